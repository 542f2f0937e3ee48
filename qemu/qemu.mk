# Bootable images, the filmed demo, and a shell to try things in.
.PHONY: image demo shell demo-choices demo-setup pc-parts

# These reach the scripts through the environment, so that a file's name is never shell text.
$(foreach name,ART ANIMATION KIT,$(eval override $(name) := $$(value $(name))))
export ART ANIMATION KIT BOARD KERNEL

demo-choices:
	@qemu/demo/run check

# All at once, so that apt and sudo run once.
demo-setup:
	@scripts/setup programs qemu $(if $(filter pc,$(BOARD)),kmod uefi) \
		$(if $(filter-out 0,$(WINDOW)),window)

pc-parts: modules loader
	@scripts/fetch-kernel $(KERNEL)

image: demo-choices demo-setup programs $(or $(filter vexpress raspi3 virt,$(BOARD)),pc)-parts
	@qemu/demo/run image

demo: image
	@qemu/demo/run film

shell: demo-choices demo-setup programs pc-parts
	@qemu/demo/run shell
