# shellcheck shell=bash
# What the project's scripts share. Source it.

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
build=${TRIPTYCH_BUILD:-$root/build}
# Debian keeps depmod, modprobe and sfdisk off an ordinary user's PATH.
PATH=$PATH:/usr/sbin:/sbin

say() {
  printf '==> %s\n' "$*"
}

die() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
  exit 1
}

has_apt() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# The newest Debian release whose programs run with this machine's C library.
native_suite() {
  if printf '%s\n' 'glibc 2.38' "$(getconf GNU_LIBC_VERSION)" | sort -VC; then
    echo trixie
  else
    echo bookworm
  fi
}

# cross_triplet ARCH: what the cross compiler of one of the boards' architectures is called.
cross_triplet() {
  case $1 in
  armhf) echo arm-linux-gnueabihf ;;
  arm64) echo aarch64-linux-gnu ;;
  esac
}

# packages_in GROUP|+PACKAGE...: the lines of scripts/packages/GROUP.txt. Each is a Debian package,
# then a command or a header by which a system without apt is seen to have it. @GROUP is a list too.
packages_in() {
  local group package evidence
  for group; do
    if [[ $group == +* ]]; then
      echo "${group#+} ${group#+}"
      continue
    fi
    while read -r package evidence; do
      case $package in
      '' | '#'*) ;;
      @*) packages_in "${package#@}" ;;
      *) echo "$package ${evidence:-$package}" ;;
      esac
    done <"$root/scripts/packages/$group.txt"
  done
}

# logged FILE COMMAND...: shows a noisy command's output only if it fails.
logged() {
  local log=$1
  shift
  mkdir -p "$(dirname "$log")"
  "$@" >"$log" 2>&1 || {
    tail -n 40 "$log" >&2
    die "$1 failed; the whole output is in $log"
  }
}

# Sets $scratch to a folder under build/ that is removed when the script ends.
make_scratch() {
  mkdir -p "$build"
  scratch=$(mktemp -d "$build/scratch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
}

# project_files [PATH...]: the files that git tracks, or would track, from the project's root.
project_files() {
  local file
  git -C "$root" ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
    if [[ -f $root/$file ]]; then echo "$file"; fi
  done
}

# Hands CORPUS=, a folder of real files, on to tests and benchmarks.
use_corpus() {
  [[ -n ${CORPUS:-} ]] || return 0
  [[ -d $CORPUS ]] || die "CORPUS=$CORPUS: no such folder"
  TRIPTYCH_CORPUS=$(realpath "$CORPUS")
  export TRIPTYCH_CORPUS
}
