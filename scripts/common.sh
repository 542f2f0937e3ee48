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

is_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_CODENAME=bookworm' /etc/os-release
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
