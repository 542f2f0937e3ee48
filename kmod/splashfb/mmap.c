// SPDX-License-Identifier: MIT
/* Mappings are filled in on a fault, so that the pixels can move while they are mapped. */
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "splashfb.h"

/* One mmap() call. Forks and splits of its area share it. */
struct splashfb_mapping {
	struct list_head node;
	struct splashfb *fb;
	struct address_space *space;
	unsigned int areas;
};

void splashfb_unmap_all(struct splashfb *fb)
{
	struct splashfb_mapping *mapping;

	lockdep_assert_held(&fb->lock);
	list_for_each_entry(mapping, &fb->mappings, node)
		unmap_mapping_range(mapping->space, 0, 0, 1);
}

/* The display cannot read what the processor has encrypted. */
static pgprot_t hardware_protection(const struct vm_area_struct *vma)
{
	return pgprot_decrypted(pgprot_writecombine(vma->vm_page_prot));
}

static vm_fault_t insert_page(struct splashfb *fb, struct vm_area_struct *vma,
			      unsigned long address)
{
	pgoff_t page = vma->vm_pgoff + ((address - vma->vm_start) >> PAGE_SHIFT);

	if (page >= splashfb_span(&fb->mode) >> PAGE_SHIFT)
		return VM_FAULT_SIGBUS;
	if (!fb->in_ram && !fb->detached)
		return vmf_insert_pfn_prot(vma, address, PHYS_PFN(fb->mode.base) + page,
					   hardware_protection(vma));
	if (!fb->ram)
		return VM_FAULT_SIGBUS;
	return vmf_insert_pfn(vma, address, vmalloc_to_pfn(fb->ram + (page << PAGE_SHIFT)));
}

/* Whoever touches one page is about to draw a frame, so map them all in one fault. */
static vm_fault_t splashfb_vm_fault(struct vm_fault *vmf)
{
	struct vm_area_struct *vma = vmf->vma;
	struct splashfb_mapping *mapping = vma->vm_private_data;
	struct splashfb *fb = mapping->fb;
	unsigned long address;
	vm_fault_t result;

	mutex_lock(&fb->lock);
	result = insert_page(fb, vma, vmf->address);
	for (address = vma->vm_start; address < vma->vm_end; address += PAGE_SIZE)
		if (insert_page(fb, vma, address) != VM_FAULT_NOPAGE)
			break;
	mutex_unlock(&fb->lock);
	return result;
}

static void splashfb_vm_open(struct vm_area_struct *vma)
{
	struct splashfb_mapping *mapping = vma->vm_private_data;
	struct splashfb *fb = mapping->fb;

	mutex_lock(&fb->lock);
	if (!mapping->areas++)
		list_add(&mapping->node, &fb->mappings);
	mutex_unlock(&fb->lock);
}

static void splashfb_vm_close(struct vm_area_struct *vma)
{
	struct splashfb_mapping *mapping = vma->vm_private_data;
	struct splashfb *fb = mapping->fb;

	mutex_lock(&fb->lock);
	if (!--mapping->areas) {
		list_del(&mapping->node);
		kfree(mapping);
	}
	mutex_unlock(&fb->lock);
}

static const struct vm_operations_struct splashfb_vm_ops = {
	.open = splashfb_vm_open,
	.close = splashfb_vm_close,
	.fault = splashfb_vm_fault,
};

int splashfb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct splashfb *fb = info->par;
	pgoff_t pages = splashfb_span(&fb->mode) >> PAGE_SHIFT;
	struct splashfb_mapping *mapping;

	if (vma->vm_pgoff >= pages || vma_pages(vma) > pages - vma->vm_pgoff)
		return -EINVAL;
	/* Device memory cannot be copied on write. */
	if ((vma->vm_flags & (VM_SHARED | VM_MAYWRITE)) == VM_MAYWRITE) {
		if (vma->vm_flags & VM_WRITE)
			return -EINVAL;
		vm_flags_clear(vma, VM_MAYWRITE);
	}

	mapping = kzalloc(sizeof(*mapping), GFP_KERNEL);
	if (!mapping)
		return -ENOMEM;
	mapping->fb = fb;
	mapping->space = vma->vm_file->f_mapping;

	vm_flags_set(vma, VM_IO | VM_PFNMAP | VM_DONTEXPAND | VM_DONTDUMP);
	vma->vm_private_data = mapping;
	vma->vm_ops = &splashfb_vm_ops;
	splashfb_vm_open(vma);
	return 0;
}
