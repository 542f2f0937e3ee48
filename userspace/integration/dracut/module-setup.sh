#!/bin/bash
# Puts the splash in dracut's initramfs. triptych-setup links this folder into dracut's modules.d.
# shellcheck disable=SC2154 # dracut sets $initdir, $moddir and $systemdsystemunitdir

check() {
  [[ -d ${dracutsysrootdir:-}/etc/triptych ]]
}

depends() {
  :
}

installkernel() {
  local driver
  hostonly='' instmods fblogo splashfb evdev
  # Should splashfb not load, a password prompt still has this machine's own display drivers.
  for driver in /sys/module/drm/holders/*; do
    if [[ -e $driver ]]; then hostonly='' instmods "${driver##*/}"; fi
  done
}

install_units() {
  local units=@PREFIX@/share/triptych/systemd unit
  inst_simple $units/triptych-start.service "$systemdsystemunitdir/triptych-start.service"
  mkdir -p "$initdir$systemdsystemunitdir/sysinit.target.wants"
  ln -sf ../triptych-start.service "$initdir$systemdsystemunitdir/sysinit.target.wants/"
  inst_simple $units/ask-password.conf \
    "$systemdsystemunitdir/systemd-ask-password-console.service.d/triptych.conf"
  for unit in emergency rescue dracut-emergency; do
    inst_simple $units/console.conf "$systemdsystemunitdir/$unit.service.d/triptych.conf"
  done
}

install() {
  local name file
  inst_multiple @PREFIX@/bin/bootanimation @PREFIX@/lib/triptych/splash modprobe sleep grep
  for name in initlogo splashctl psplash-write; do
    ln -sf bootanimation "$initdir@PREFIX@/bin/$name"
  done
  while read -r file; do
    inst_simple "$file"
  done < <(@PREFIX@/lib/triptych/splash files)

  if dracut_module_included systemd; then
    install_units
  else
    inst_hook pre-udev 05 "$moddir/triptych-start.sh"
    inst_hook emergency 05 "$moddir/triptych-console.sh"
    # dracut's own scripts ask through this name.
    dracut_module_included plymouth || ln -sf @PREFIX@/bin/bootanimation "$initdir/usr/bin/plymouth"
  fi
}
