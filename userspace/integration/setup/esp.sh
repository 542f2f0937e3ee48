# shellcheck shell=sh disable=SC2154 # triptych-setup sets $root, $prefix and $kit_folder
# The UEFI loader on the EFI system partition. $esp is where that system mounts it.

loader=triptychx64.efi
kernel_hooks='/etc/initramfs/post-update.d/triptych /etc/kernel/postrm.d/zz-triptych'

recorded_esp() {
  cat "$root$kit_folder/esp" 2>/dev/null || true
}

# The running kernel's arguments say nothing about another system.
present_cmdline() {
  if [ -f "$root/etc/kernel/cmdline" ]; then
    tr '\n' ' ' <"$root/etc/kernel/cmdline"
  elif [ -z "$root" ] && ! ischroot 2>/dev/null; then
    sed -E 's/(^| )(BOOT_IMAGE|initrd)=[^ ]*//g' /proc/cmdline
  else
    awk '$1 !~ /^#/ && $2 == "/" { print "root=" $1, "ro" }' "$root/etc/fstab" 2>/dev/null || true
  fi
}

check_esp() {
  esp=${esp:-$(recorded_esp)}
  [ -n "$esp" ] || return 0
  case $esp in
  /*) ;;
  *) refuse_usage "--esp: '$esp' is not an absolute path, such as /boot/efi" ;;
  esac
  [ -d "$root$esp" ] || die "$root$esp: no such folder; mount the EFI partition there"
  for folder in "$esp/EFI/triptych" "$esp/EFI/BOOT" $kernel_hooks; do
    need_inside_root "$folder"
  done
  [ -f "$root$prefix/lib/triptych/$loader" ] ||
    die "$root$prefix/lib/triptych/$loader: no such file; install triptych-uefi"
  if [ -z "$cmdline" ] && [ -f "$root$esp/triptych.conf" ]; then
    cmdline=$(sed -n 's/^ *cmdline *= *//p' "$root$esp/triptych.conf" | tr -d '\r' | tail -n 1)
  fi
  cmdline=$(printf '%s' "${cmdline:-$(present_cmdline)}" | tr '\n' ' ' | sed 's/^ *//; s/ *$//')
  [ -n "$cmdline" ] || die "$root/etc/fstab: names no root; give --cmdline 'root=...'"
}

# set_key KEY VALUE: every other line of triptych.conf is the user's, and stays.
set_key() {
  settings=$root$esp/triptych.conf
  {
    grep -sv "^ *$1 *=" "$settings" || true
    printf '%s = %s\n' "$1" "$2"
  } >"$settings.new"
  mv "$settings.new" "$settings"
}

add_argument() {
  case " $cmdline " in
  *" $1 "*) ;;
  # What follows "--" is for init.
  *' -- '*) cmdline="${cmdline%% -- *} $1 -- ${cmdline#* -- }" ;;
  *) cmdline="$cmdline $1" ;;
  esac
}

copy_whole() {
  cp "$1" "$2.new"
  mv "$2.new" "$2"
}

# Firmware with no boot entry starts BOOTX64.EFI. Another loader of that name stays.
copy_loader() {
  own=$root$esp/EFI/triptych/$loader fallback=$root$esp/EFI/BOOT/BOOTX64.EFI
  if [ ! -e "$fallback" ] || cmp -s "$fallback" "$own"; then
    mkdir -p "${fallback%/*}"
    copy_whole "$root$prefix/lib/triptych/$loader" "$fallback"
  fi
  copy_whole "$root$prefix/lib/triptych/$loader" "$own"
  printf '%s\n' "To have the firmware start the loader, once:" \
    "  efibootmgr --create --disk DISK --part N --label Triptych --loader '\\EFI\\triptych\\$loader'"
}

set_logo() {
  if [ -f "$2/$1.bmp" ]; then
    copy_whole "$2/$1.bmp" "$root$esp/EFI/triptych/$1.bmp"
    set_key "$1" "EFI/triptych/$1.bmp"
  else
    rm -f "$root$esp/EFI/triptych/$1.bmp"
    set_key "$1" ''
  fi
}

set_up_esp() {
  [ -n "$esp" ] || return 0
  mkdir -p "$root$esp/EFI/triptych"
  printf '%s\n' "$esp" >"$root$kit_folder/esp"
  for hook in $kernel_hooks; do
    install -D "$root$prefix/share/triptych/uefi/copy-kernel" "$root$hook"
  done
  TRIPTYCH_ROOT=$root "$parts/../uefi/copy-kernel"

  add_argument quiet
  if [ -n "$(kernels_with_modules)" ]; then
    add_argument video=efifb:off
  else
    warn "no kernel has splashfb, so the kernel will clear the loader's logo; install triptych-dkms"
  fi
  set_key kernel EFI/triptych/vmlinuz
  set_key initrd EFI/triptych/initrd.img
  set_key cmdline "$cmdline"
  set_logo logo "$root$kit_folder"
  set_logo logo2 "$root$kit_folder"
  copy_loader
}

# The loader may be all that starts this system, so it stays, and goes on getting new kernels.
quieten_esp() {
  esp=$(recorded_esp)
  [ -n "$esp" ] || return 0
  need_inside_root "$esp/EFI/triptych"
  if [ ! -f "$root$esp/triptych.conf" ]; then
    warn "$root$esp/triptych.conf: no such file, so the loader's settings are as they were"
    return
  fi
  set_logo logo /nonexistent
  set_logo logo2 /nonexistent
  sed -i '/^ *cmdline *=/s/ video=efifb:off//' "$root$esp/triptych.conf"
  echo "The loader stays in $root$esp, and shows no logo. triptych-setup(8) says how to remove it."
}
