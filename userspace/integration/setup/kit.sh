# shellcheck shell=sh disable=SC2154 # triptych-setup sets $root and $kit
# The system's own copy of the kit.

kit_folder=/etc/triptych
kit_names='logo.bmp logo2.bmp kernel.bmp initlogo.rle bootanimation.zip bootanimation-dark.zip
  shutdownanimation.zip shutdownanimation-dark.zip'

kit_files() {
  for name in $kit_names; do
    if [ -f "$1/$name" ]; then echo "$name"; fi
  done
}

# The reason is the first error that bootart lists.
check_kit_file() {
  [ -r "$1" ] || die "$1: cannot be read"
  [ -s "$1" ] || die "$1: the file is empty"
  command -v bootart >/dev/null || return 0
  report=$(bootart check -- "$1" 2>&1) && return
  cause=$(printf '%s\n' "$report" | sed -n 's/.*error: //p' | head -n 1)
  die "$1: ${cause:-it cannot be shown}; see 'bootart check'"
}

check_kit() {
  need_inside_root $kit_folder
  if [ -z "$kit" ]; then
    kit=$root$kit_folder
    [ -n "$(kit_files "$kit")" ] || refuse_usage "name a kit; 'bootart build' makes one"
  fi
  [ -e "$kit" ] || die "$kit: no such folder"
  [ -d "$kit" ] || die "$kit: not a folder; 'bootart build' makes a kit from a picture"
  [ -n "$(kit_files "$kit")" ] ||
    die "$kit: not a kit, as it has no logo.bmp, initlogo.rle or bootanimation.zip"
  for file in $(kit_files "$kit"); do
    check_kit_file "$kit/$file"
  done
}

# All of it is copied before any of the old kit goes.
copy_kit() {
  staged=$(mktemp -d "$root/etc/.triptych.XXXXXX")
  trap 'rm -rf "$staged"' EXIT
  for file in $(kit_files "$kit"); do
    install -m 644 -- "$kit/$file" "$staged/" 2>/dev/null ||
      die "$kit/$file: cannot be copied to $root/etc; is the disk full?"
  done
  remove_kit
  install -d "$root$kit_folder"
  mv "$staged"/* "$root$kit_folder/"
}

remove_kit() {
  need_inside_root $kit_folder
  for name in $kit_names; do
    rm -f "$root$kit_folder/$name"
  done
  rmdir "$root$kit_folder" 2>/dev/null || true
}
