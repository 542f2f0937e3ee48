# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# triptych-setup, on root folders that stand for other systems.

setup() {
  triptych-setup --root system "$@"
}

make_system() {
  mkdir -p system/etc
  cp -al "$destdir/opt" system/
}

make_debian() {
  make_system
  mkdir -p system/{etc/initramfs-tools,usr/sbin,lib/{systemd,modules/6.9},boot/efi}
  touch system/lib/systemd/systemd system/usr/sbin/update-initramfs
  echo 'updates/dkms/splashfb.ko:' >system/lib/modules/6.9/modules.dep
  printf '# / ext4\nUUID=1234 / ext4 defaults 0 1\n' >system/etc/fstab
  add_kernel 6.9
}

add_kernel() {
  echo "kernel $1" >"system/boot/vmlinuz-$1"
  echo "initrd $1" >"system/boot/initrd.img-$1"
}

# Prints every file and link under a folder, with what it holds.
contents() {
  (cd "$1" && find . \( -type l -printf '%p -> %l\n' \) -o \( -type f -exec cksum {} + \)) | sort
}

# The file that a link in the system leads to.
follow() {
  cat "system$(readlink "system/etc/$1")"
}

test_enabling_copies_the_kit_and_links_systemd_and_the_initramfs() {
  make_debian
  holds "$(setup enable "$kit")" update-initramfs
  for name in logo.bmp initlogo.rle bootanimation.zip; do
    cmp "$kit/$name" "system/etc/triptych/$name"
  done
  holds "$(follow initramfs-tools/hooks/triptych)" copy_exec
  holds "$(follow initramfs-tools/scripts/init-top/triptych)" 'splash start'
  holds "$(follow initramfs-tools/scripts/panic/triptych)" 'splash console'
  holds "$(follow systemd/system/sysinit.target.wants/triptych-start.service)" 'splash start'
  holds "$(follow systemd/system/multi-user.target.wants/triptych-quit.service)" 'splash quit'
  holds "$(follow systemd/system/reboot.target.wants/triptych-shutdown.service)" 'splash shutdown'
  holds "$(follow systemd/system/emergency.service.d/triptych.conf)" 'splash console'
  same "$(ls system/boot/efi)" ''
  status=$(setup status)
  holds "$status" 'enabled: initramfs-tools systemd'
}

test_a_busybox_system_gets_the_init_scripts_alone() {
  make_system
  mkdir system/etc/init.d
  touch system/etc/init.d/rcS
  setup enable "$kit" >/dev/null
  holds "$(follow init.d/S00triptych)" 'splash start'
  holds "$(follow init.d/S99triptych)" 'splash quit'
  same "$(ls system/etc)" $'init.d\ntriptych'
}

test_disabling_leaves_the_system_as_it_was() {
  make_debian
  before=$(contents system/etc)
  setup enable "$kit" >/dev/null
  setup enable >/dev/null
  setup disable >/dev/null
  same "$(contents system/etc)" "$before"
  same "$(setup status >/dev/null || echo $?)" 1
}

test_a_new_kit_replaces_all_of_the_old() {
  make_debian
  setup enable "$kit" >/dev/null
  mkdir still
  cp "$kit/initlogo.rle" still/
  setup enable still >/dev/null
  same "$(ls system/etc/triptych)" initlogo.rle
}

test_a_bad_kit_is_refused_and_the_old_one_stays() {
  make_debian
  setup enable "$kit" >/dev/null
  before=$(contents system/etc)
  mkdir empty
  cp -r "$kit" cut
  truncate -s 100 cut/bootanimation.zip
  refused 1 'no such folder' setup enable missing
  refused 1 'not a kit' setup enable empty
  refused 1 'not a folder' setup enable "$kit/logo.bmp"
  refused 1 'cut/bootanimation.zip: ' setup enable cut
  same "$(contents system/etc)" "$before"
}

test_wrong_usage_is_refused() {
  make_debian
  refused 2 'name a command' setup
  refused 2 'name a kit' setup enable
  refused 2 'needs a value' setup status --root ''
  refused 2 'goes with enable' setup disable --esp /boot/efi
}

test_a_system_where_nothing_would_end_the_splash_is_refused() {
  make_system
  refused 1 'neither systemd nor' setup enable "$kit"
  same "$(ls -A system/etc)" ''
}

test_a_link_out_of_the_root_is_not_followed() {
  make_debian
  mkdir outside
  ln -s "$PWD/outside" system/etc/systemd
  refused 1 'leads out of' setup enable "$kit"
  same "$(ls -A outside)" ''
}

test_a_masked_unit_stays_masked() {
  make_debian
  mkdir -p system/etc/systemd/system
  ln -s /dev/null system/etc/systemd/system/triptych-shutdown.service
  holds "$(setup enable "$kit" 2>&1)" 'is yours'
  setup disable >/dev/null
  same "$(readlink system/etc/systemd/system/triptych-shutdown.service)" /dev/null
}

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
