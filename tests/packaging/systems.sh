# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# Root folders that stand for other systems.

setup() {
  PATH=$here/stand-ins:$PATH triptych-setup --root system "$@"
}

make_system() {
  mkdir -p system/etc
  cp -al "$destdir/opt" system/
}

make_debian() {
  make_system
  mkdir -p system/{etc/initramfs-tools,usr/sbin,lib/systemd,boot/efi}
  touch system/lib/systemd/systemd system/usr/sbin/update-initramfs
  printf '# / ext4\nUUID=1234 / ext4 defaults 0 1\n' >system/etc/fstab
  add_kernel 6.9
}

# add_kernel RELEASE [OPTION...]: with our modules, and those options built in.
add_kernel() {
  mkdir -p "system/lib/modules/$1"
  echo 'updates/dkms/splashfb.ko:' >"system/lib/modules/$1/modules.dep"
  echo "kernel $1" >"system/boot/vmlinuz-$1"
  echo "initrd $1" >"system/boot/initrd.img-$1"
  (($# == 1)) || printf '\nCONFIG_%s=y\n' "${@:2}" >"system/boot/config-$1"
}

# Prints every file and link under a folder, with what it holds.
contents() {
  (cd "$1" && find . \( -type l -printf '%p -> %l\n' \) -o \( -type f -exec cksum {} + \)) | sort
}

# The file that a link in the system leads to.
follow() {
  cat "system$(readlink "system/etc/$1")"
}
