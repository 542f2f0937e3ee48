# shellcheck shell=bash
# What the steps of `make test-system` share. Source it.
# shellcheck source=scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

system=$build/system
umask 022

# confined COMMAND...: runs it unable to load a module or to restart this machine. Its mounts and
# its processes end with it.
confined() {
  unshare --mount --pid --fork --kill-child --mount-proc \
    setpriv --bounding-set=-sys_module,-sys_boot,-sys_rawio --inh-caps=-all -- "$@"
}

# in_guest COMMAND...: runs it natively in the root at $guest. That has a read-only /proc, and neither
# /sys nor this machine's disks, so no EFI partition or variable is within its reach. What would look
# for them is stood in for, so that the boot loaders' own hooks run.
in_guest() {
  # shellcheck disable=SC2016,SC2154 # for the inner shell; the caller sets $guest
  confined unshare --uts sh -ec 'mount -t proc -o ro proc "$0/proc"
    [ ! -f "$0/usr/sbin/grub-probe" ] || mount --bind "$1" "$0/usr/sbin/grub-probe"
    [ ! -f "$0/usr/bin/systemd-detect-virt" ] || mount --bind "$0/usr/bin/false" "$0/usr/bin/systemd-detect-virt"
    shift
    exec setpriv --bounding-set=-sys_admin chroot "$0" "$@"' "$guest" "$root/tests/system/prepare/grub-probe" \
    env -i PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
    SYSTEMD_RELAX_ESP_CHECKS=1 SYSTEMD_ESP_PATH=/boot/efi "$@"
}

# must COMMAND...: the same, with its output added to the guest's log.
must() {
  logged "$guest.step" in_guest "$@"
  cat "$guest.step" >>"$guest.log"
}

apt_get() {
  must apt-get --yes --no-install-recommends -o APT::Sandbox::User=root "$@"
}

# make_root SUITE FOLDER PACKAGE...: a small Debian, which is kept while the list stays the same.
make_root() {
  [[ -f $2.packages && $(<"$2.packages") == "${*:3}" ]] && return
  ((EUID == 0)) || die "making a Debian root takes root; run this with sudo"
  say "Making a Debian $1 root in ${2#"$root"/} (once)"
  rm -rf "$2" "$2.packages"
  mkdir -p "${2%/*}"
  # The kernel's package would make an initramfs that nobody boots.
  logged "$2.log" confined env INITRD=No mmdebstrap --mode=root --variant=apt --include="${*:3}" \
    --skip=chroot/mount/sys,cleanup/apt/lists --dpkgopt=force-unsafe-io \
    --dpkgopt='path-exclude=/usr/share/locale/*' --dpkgopt='path-exclude=/usr/share/doc/*' "$1" "$2"
  echo "${*:3}" >"$2.packages"
}

# new_guest NAME: makes $guest a copy of the base, and $release its kernel.
new_guest() {
  guest=$system/roots/$1
  rm -rf "$guest" "$guest.log"
  cp -a --reflink=auto "$system/roots/base" "$guest"
  mkdir -p "$guest/boot/efi"
  must passwd --delete root
  release=$(ls "$guest/lib/modules")
}

# install_ours FOLDER PACKAGE...: some of the packages that prepare/packages has built.
install_ours() {
  local name
  rm -rf "$guest/tmp/ours" && mkdir "$guest/tmp/ours"
  for name in "${@:2}"; do cp "$system/$1/$name"_*.deb "$guest/tmp/ours/$name.deb"; done
  set -- "${@:2}"
  set -- "${@/#//tmp/ours/}"
  apt_get install --fix-broken "${@/%/.deb}"
}

# Puts GRUB where grub-install would, behind the shim, as Secure Boot needs it.
lay_out_grub() {
  local folder=$guest/boot/efi/EFI
  mkdir -p "$folder"/{BOOT,debian} "$guest/boot/grub"
  cp -r "$guest/usr/lib/grub/x86_64-efi" "$guest/boot/grub/"
  cp "$guest/usr/lib/shim/shimx64.efi.signed" "$folder/debian/shimx64.efi"
  cp "$guest/usr/lib/grub/x86_64-efi-signed/grubx64.efi.signed" "$folder/debian/grubx64.efi"
  # shellcheck disable=SC2016 # these are GRUB's variables
  printf '%s\n' 'search --set=root --label root' 'set prefix=($root)/boot/grub' \
    'configfile $prefix/grub.cfg' >"$folder/debian/grub.cfg"
  cp "$folder"/debian/* "$folder/BOOT/"
  mv "$folder"/BOOT/{shimx64.efi,BOOTX64.EFI}
  must update-grub
}

remove_grub() {
  # Or its stand-in would be in dpkg's way.
  rm "$guest/usr/sbin/grub-probe"
  apt_get purge --allow-remove-essential 'grub*' 'shim*'
}

# write_disks NAME: $guest as it is now, as disks/NAME/root.img and the folder disks/NAME/esp.
write_disks() {
  local out=$system/disks/$1
  rm -rf "$out" "$guest"/var/cache/apt/{*.bin,archives/*.deb}
  mkdir -p "$out"
  # Or each boot would be a first one, and spend its time on caches.
  must setupcon --save-only
  touch "$guest"/{etc,var}/.updated
  cp -r "$guest/boot/efi" "$out/esp"
  truncate -s $(($(du -sm "$guest" | cut -f1) + 400))M "$out/root.img"
  mke2fs -q -t ext4 -L root -U "$("$root/tests/system/prepare/grub-probe" --target=fs_uuid)" \
    -d "$guest" "$out/root.img"
}

make_data_disks() {
  rm -f "$system"/{data,blank}.img
  truncate -s 32M "$system"/{data,blank}.img
  mke2fs -q -F -t ext4 "$system/data.img"
}

# encrypt NAME PASSPHRASE: a LUKS copy of that root.img, as locked.img.
encrypt() {
  local image=$system/disks/$1/locked.img
  cp "${image%/*}/root.img" "$image"
  truncate -s +32M "$image"
  printf %s "$2" | confined cryptsetup reencrypt --encrypt --batch-mode --disable-locks \
    --reduce-device-size 32M --resilience none --pbkdf pbkdf2 --pbkdf-force-iterations 1000 \
    --uuid 5ec2e700-0000-4000-8000-000000000000 --key-file - "$image"
}

# Prints what the guest's initramfs holds of ours.
our_initramfs_files() {
  in_guest lsinitramfs "/boot/initrd.img-$release" >"$guest.list" || die "the initramfs cannot be listed"
  grep -E 'triptych|fblogo|splash|bootanimation|initlogo' "$guest.list" || true
}

add_test_files() {
  cp -r "$root/tests/system/overlay/." "$guest"
  cp -r "$system/kit" "$root/art/logo.png" "$guest/root/"
  echo '/dev/disk/by-id/virtio-data /srv ext4 x-systemd.device-timeout=0 0 0' >>"$guest/etc/fstab"
  must systemctl enable work.service
}
