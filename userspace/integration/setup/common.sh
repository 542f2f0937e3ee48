# shellcheck shell=sh
# Messages, and the system being changed. $root is its folder, and empty for the running one.

warn() {
  printf 'triptych-setup: %s\n' "$*" >&2
}

die() {
  warn "$@"
  exit 1
}

refuse_usage() {
  warn "$1; see 'triptych-setup --help'"
  exit 2
}

settle_root() {
  [ -n "$root" ] || return 0
  [ -d "$root/etc" ] || die "$root: not a system's root folder, as it has no etc"
  root=$(realpath -- "$root")
  root=${root%/}
}

need_write_access() {
  [ -w "$root/etc" ] || die "$root/etc: permission denied; run this as root"
}

# An absolute link in another system's tree points into ours.
need_inside_root() {
  [ -n "$root" ] || return 0
  inside=$1
  while [ -n "$inside" ] && [ ! -L "$root$inside" ]; do inside=${inside%/*}; done
  [ -n "$inside" ] || return 0
  case $(realpath -m -- "$root$1")/ in
  "$root"/*) ;;
  *) die "$root$inside: a link leads out of $root; make it relative" ;;
  esac
}

# Sets $prefix to where that system has Triptych.
find_prefix() {
  for prefix in @PREFIX@ /usr /usr/local; do
    [ -f "$root$prefix/lib/triptych/splash" ] && return
  done
  die "${root:-/}: Triptych is not installed there; use its packages, or make install DESTDIR="
}

has_initramfs_tools() {
  [ -d "$root/etc/initramfs-tools" ] && [ -e "$root/usr/sbin/update-initramfs" ]
}

kernels_with_modules() {
  for folder in "$root"/lib/modules/*; do
    if grep -qs '/splashfb\.ko' "$folder/modules.dep"; then echo "${folder##*/}"; fi
  done
}
