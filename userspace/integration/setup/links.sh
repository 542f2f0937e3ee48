# shellcheck shell=sh disable=SC2154 # triptych-setup sets $root and $prefix
# The links in /etc by which each init system comes to run the splash.

# Lines of: who reads the link, the link, and its target under share/triptych.
all_links() {
  units=/etc/systemd/system
  echo initramfs-tools /etc/initramfs-tools/hooks/triptych initramfs-tools/hook
  for stage in init-top init-premount init-bottom panic; do
    echo initramfs-tools "/etc/initramfs-tools/scripts/$stage/triptych" "initramfs-tools/$stage"
  done
  for pair in start:sysinit quit:multi-user \
    shutdown:poweroff shutdown:reboot shutdown:halt shutdown:kexec; do
    unit=triptych-${pair%:*}.service
    echo systemd "$units/$unit" "systemd/$unit"
    echo systemd "$units/${pair#*:}.target.wants/$unit" "systemd/$unit"
  done
  for unit in getty@tty1 emergency rescue systemd-ask-password-console; do
    echo systemd "$units/$unit.service.d/triptych.conf" systemd/console.conf
  done
  echo busybox /etc/init.d/S00triptych busybox/S00triptych
  echo busybox /etc/init.d/S99triptych busybox/S99triptych
}

has_systemd() {
  [ -e "$root/lib/systemd/systemd" ] || [ -e "$root/usr/lib/systemd/systemd" ]
}

# Debian's sysvinit has an rcS too, which runs /etc/rcS.d instead.
has_busybox_init() {
  [ -f "$root/etc/init.d/rcS" ] && [ ! -d "$root/etc/rcS.d" ]
}

wanted_links() {
  all_links | while read -r user link target; do
    case $user in
    initramfs-tools) has_initramfs_tools || continue ;;
    systemd) has_systemd || continue ;;
    busybox) has_busybox_init || continue ;;
    esac
    echo "$user $link $target"
  done
}

is_our_link() {
  [ -L "$root$1" ] || return
  case $(readlink "$root$1") in
  */share/triptych/*) ;;
  *) return 1 ;;
  esac
}

present_links() {
  all_links | while read -r user link _; do
    if is_our_link "$link"; then echo "$user $link"; fi
  done
}

check_links() {
  has_systemd || has_busybox_init ||
    die "${root:-/}: has neither systemd nor busybox's /etc/init.d/rcS, so nothing would end the splash"
  for link in $(wanted_links | cut -d' ' -f2); do
    need_inside_root "${link%/*}"
  done
}

# A file that the user has put in a link's place, or a mask, stays.
make_links() {
  wanted_links | while read -r _ link target; do
    if ! is_our_link "$link" && { [ -e "$root$link" ] || [ -L "$root$link" ]; }; then
      warn "$root$link: is yours, and stays"
      continue
    fi
    [ -d "$root${link%/*}" ] || mkdir -p "$root${link%/*}"
    ln -sfn "$prefix/share/triptych/$target" "$root$link"
  done
}

remove_links() {
  for link in $(present_links | cut -d' ' -f2); do
    need_inside_root "${link%/*}"
    rm -f "$root$link"
    case ${link%/*} in
    *.wants | *.service.d) rmdir "$root${link%/*}" 2>/dev/null || true ;;
    esac
  done
}
