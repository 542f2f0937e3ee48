# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# triptych-setup's kit and links.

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
  holds "$(follow systemd/system/getty@tty1.service.d/triptych.conf)" Wants=triptych-console.service
  holds "$(follow systemd/system/triptych-console.service)" 'splash getty'
  # With any of these, systemd drops a display manager from two boots in three.
  same "$(follow systemd/system/triptych-console.service | sed -nE '/^(BindsTo|PartOf|Requi)/p')" ''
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
  echo 'no picture' >notes.txt
  cp -r "$kit" cut
  truncate -s 100 cut/bootanimation.zip
  refused 1 'no such folder' setup enable missing
  refused 1 'not a kit' setup enable empty
  refused 1 'notes.txt: ' setup enable notes.txt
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

test_a_picture_or_a_zip_becomes_a_kit_for_this_screen() {
  make_debian
  mkdir -p system/sys/class/drm/card0-eDP-1
  echo connected >system/sys/class/drm/card0-eDP-1/status
  printf '320x200\n160x100\n' >system/sys/class/drm/card0-eDP-1/modes
  for art in "$root/art/logo.png" "$kit/bootanimation.zip"; do
    holds "$(setup enable "$art")" 'Made a kit for 320x200.'
    holds "$(rle565 info system/etc/triptych/initlogo.rle)" 320x200
    setup disable >/dev/null
  done
}

test_the_firmwares_logo_stays_where_it_is() {
  make_debian
  bgrt=system/sys/firmware/acpi/bgrt
  refused 1 'publishes no logo' setup enable --firmware-logo
  mkdir -p $bgrt
  # 565 has no such colour.
  ppmmake '#bec3d0' 20 10 | ppmtobmp -bpp 24 2>/dev/null >$bgrt/image
  echo 150 >$bgrt/xoffset
  echo 33 >$bgrt/yoffset
  setup enable --firmware-logo --size 320x200 >/dev/null
  bmptopnm -quiet $bgrt/image | pnmpad -black -left 150 -right 150 -top 33 -bottom 157 >expected.ppm
  for stage in logo.bmp initlogo.rle bootanimation.zip; do
    bootart preview system/etc/triptych/$stage --screen 320x200 -o screen.png >/dev/null
    pngtopnm screen.png | cmp - expected.ppm
  done
}

test_a_dry_run_prints_each_change_and_makes_none() {
  make_debian
  echo 'root=/dev/sda2' >system/boot/cmdline.txt
  before=$(contents system)
  planned=$(setup enable "$kit" --dry-run | sed -n 's/^would //p')
  same "$(contents system)" "$before"
  same "$(setup enable "$kit" | grep -E '^(write|link) ')" "$planned"
}

test_a_failure_undoes_every_change() {
  make_debian
  echo 'root=/dev/sda2' >system/boot/cmdline.txt
  # The last thing that it writes cannot be written.
  mkdir -p system/var/lib/triptych/words
  before=$(contents system)
  refused 1 var/lib/triptych/words setup enable "$kit"
  same "$(contents system)" "$before"
}

test_dracut_gets_its_module() {
  make_debian
  rm -r system/etc/initramfs-tools system/usr/sbin/update-initramfs
  mkdir -p system/usr/lib/dracut/modules.d
  touch system/usr/sbin/dracut
  holds "$(setup enable "$kit")" 'dracut --force'
  holds "$(cat "system$(readlink system/usr/lib/dracut/modules.d/50triptych)/module-setup.sh")" instmods
}

test_the_doctor_names_each_gap_and_its_remedy() {
  make_debian
  echo 'root=/dev/sda2' >system/boot/cmdline.txt
  holds "$(setup doctor || echo "status $?")" $'the splash is off; run'
  setup enable "$kit" >/dev/null
  setup doctor >/dev/null

  add_kernel 6.12
  : >system/lib/modules/6.12/modules.dep
  touch system/usr/sbin/plymouthd
  rm system/etc/systemd/system/emergency.service.d/triptych.conf
  report=$(setup doctor || echo "status $?")
  holds "$report" 'status 1'
  holds "$report" '6.12 has no modules of ours; install its headers'
  holds "$report" 'has video=efifb:off, though'
  holds "$report" 'emergency.service.d/triptych.conf is missing'
  holds "$report" 'Plymouth is installed'
}
