# shellcheck shell=bash
# What the steps of `make test-system` share. Source it.
# shellcheck source=scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

kernel=${KERNEL:-6.12}
system=$build/system/$kernel
guest=$system/root
umask 022

# confined COMMAND...: runs it unable to load a module or to restart this machine. Its mounts and
# its processes end with it.
confined() {
  unshare --mount --pid --fork --kill-child --mount-proc \
    setpriv --bounding-set=-sys_module,-sys_boot,-sys_rawio --inh-caps=-all -- "$@"
}

# in_guest COMMAND...: runs it in the guest's root, natively. It has a read-only /proc, and neither
# /sys nor this machine's disks, so no EFI partition or variable is within its reach.
in_guest() {
  # shellcheck disable=SC2016 # for the inner shell
  confined unshare --net --uts sh -ec 'mount -t proc -o ro proc "$0/proc"
    exec setpriv --bounding-set=-sys_admin chroot "$0" "$@"' "$guest" \
    env -i PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
}

# Prints each file and link that has a say in the guest's boot.
boot_configuration() {
  (cd "$guest" && find boot etc usr/lib/{systemd,udev,modules-load.d} usr/share/initramfs-tools \
    \( -type l -printf '%p -> %l\n' \) -o \( -type f -exec cksum {} + \)) | sort
}

# Prints what the guest's initramfs holds of ours.
our_initramfs_files() {
  in_guest sh -c 'lsinitramfs /boot/initrd.img-*' >"$system/initramfs.list" ||
    die "the initramfs cannot be listed"
  grep -E 'triptych|fblogo|splash|bootanimation|initlogo' "$system/initramfs.list" || true
}
