# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# triptych-setup --esp.

test_the_loader_gets_the_logo_the_root_and_each_newer_kernel() {
  make_debian
  setup enable "$kit" --esp /boot/efi >/dev/null
  esp=system/boot/efi
  cmp "$build/uefi/BOOTX64.EFI" $esp/EFI/BOOT/BOOTX64.EFI
  cmp "$kit/logo.bmp" "$esp/$(sed -n 's/^logo = //p' $esp/triptych.conf)"
  grep -qx 'cmdline = root=UUID=1234 ro quiet video=efifb:off' $esp/triptych.conf
  same "$(<$esp/EFI/triptych/vmlinuz)" 'kernel 6.9'

  add_kernel 6.12
  TRIPTYCH_ROOT=$PWD/system system/etc/initramfs/post-update.d/triptych
  same "$(cat $esp/EFI/triptych/{vmlinuz,initrd.img})" $'kernel 6.12\ninitrd 6.12'

  setup disable >/dev/null
  grep -qx 'cmdline = root=UUID=1234 ro quiet' $esp/triptych.conf
  [[ -f $esp/EFI/BOOT/BOOTX64.EFI && -f $esp/EFI/triptych/vmlinuz ]]
}

test_another_loader_and_the_users_own_settings_stay() {
  make_debian
  esp=system/boot/efi
  mkdir -p $esp/EFI/BOOT
  echo grub >$esp/EFI/BOOT/BOOTX64.EFI
  printf 'rotate = 90\r\n' >$esp/triptych.conf
  # shellcheck disable=SC2016 # it must stay text
  cmdline='root=/dev/sda2 a="$(b) & \1"'
  setup enable "$kit" --esp /boot/efi --cmdline "$cmdline" >/dev/null
  setup enable >/dev/null
  same "$(<$esp/EFI/BOOT/BOOTX64.EFI)" grub
  grep -q '^rotate = 90' $esp/triptych.conf
  same "$(grep ^cmdline $esp/triptych.conf)" "cmdline = $cmdline quiet video=efifb:off"
}

add_own_loader() {
  mkdir -p system/boot/efi/EFI/systemd
  echo systemd-boot >system/boot/efi/EFI/systemd/systemd-bootx64.efi
}

run_kernel_hook() {
  TRIPTYCH_ROOT=$PWD/system system/etc/initramfs/post-update.d/triptych
}

test_the_loader_starts_the_systems_own_and_gets_no_kernel() {
  make_debian
  add_own_loader
  before=$(contents system)
  setup enable "$kit" --esp /boot/efi >/dev/null
  grep -qx 'next = /EFI/systemd/systemd-bootx64.efi' system/boot/efi/triptych.conf
  same "$(ls system/boot/efi/EFI/triptych)" $'logo.bmp\ntriptychx64.efi'
  setup disable >/dev/null
  same "$(contents system)" "$before"
}

test_an_initramfs_that_only_root_may_read_is_never_copied() {
  make_debian
  chmod 600 system/boot/initrd.img-6.9
  refused 1 'only root may read it' setup enable "$kit" --esp /boot/efi
  same "$(find system/boot/efi -type f)" ''

  chmod 644 system/boot/initrd.img-6.9
  setup enable "$kit" --esp /boot/efi >/dev/null
  setup disable >/dev/null
  (umask 077 && rm system/boot/initrd.img-6.9 && echo 'the key' >system/boot/initrd.img-6.9)
  holds "$(run_kernel_hook 2>&1)" 'only root may read it'
  same "$(grep -rl 'the key' system/boot/efi)" ''
}

test_a_private_initramfs_is_copied_when_that_is_asked_for() {
  make_debian
  chmod 600 system/boot/initrd.img-6.9
  setup enable "$kit" --esp /boot/efi --copy-private >/dev/null
  cmp system/boot/initrd.img-6.9 system/boot/efi/EFI/triptych/initrd.img
}

test_a_key_that_an_earlier_release_exposed_is_wiped() {
  make_debian
  setup enable "$kit" --esp /boot/efi >/dev/null
  echo 'the key' | tee system/boot/initrd.img-6.9 >system/boot/efi/EFI/triptych/initrd.img
  chmod 600 system/boot/initrd.img-6.9
  holds "$(setup doctor || true)" 'a copy of an initramfs that only root may read'
  add_own_loader
  holds "$(setup refresh 2>&1)" 'change the key'
  same "$(grep -rl 'the key' system/boot/efi)" ''
  grep -q '^next = ' system/boot/efi/triptych.conf
}

test_an_ordinary_kernel_goes_first_and_an_older_one_is_kept() {
  make_debian
  for release in 6.12.1-amd64 6.12.1-cloud-amd64 6.13-rc2; do add_kernel $release; done
  mv system/boot/{initrd.img-6.12.1-amd64,initramfs-6.12.1-amd64.img}
  setup enable "$kit" --esp /boot/efi >/dev/null
  same "$(cat system/boot/efi/EFI/triptych/{vmlinuz,initrd.img,vmlinuz.old})" \
    $'kernel 6.12.1-amd64\ninitrd 6.12.1-amd64\nkernel 6.9'
}

test_a_system_with_no_kernel_to_copy_is_refused() {
  make_debian
  rm system/boot/initrd.img-6.9
  refused 1 'has an initramfs' setup enable "$kit" --esp /boot/efi
}

test_the_loaders_command_line_follows_the_systems() {
  make_debian
  echo 'UUID=1234 / btrfs noatime,subvol=@root 0 0' >system/etc/fstab
  setup enable "$kit" --esp /boot/efi >/dev/null
  grep -q '^cmdline = root=UUID=1234 ro rootflags=subvol=@root quiet' system/boot/efi/triptych.conf
  echo 'root=/dev/sdb1' >system/etc/kernel/cmdline
  setup refresh >/dev/null
  grep -qx 'cmdline = root=/dev/sdb1 quiet video=efifb:off' system/boot/efi/triptych.conf
}
