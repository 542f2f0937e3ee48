# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# The man pages and bash completion.

page() {
  groff -man -Tascii -P-cbou -rLL=500n -ww "$top/share/man/man"?/"$1".?
}

# offers WORD...: prints what Tab offers for the last word.
offers() {
  local registered
  # shellcheck source=/dev/null
  . "$top/share/bash-completion/completions/$1"
  read -r _ _ registered _ < <(complete -p "$1")
  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
  "$registered" "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
  echo "${COMPREPLY[*]}"
}

test_every_program_has_a_page_that_renders_cleanly_with_each_option() {
  for program in "$top"/{,s}bin/*; do
    name=${program##*/}
    text=$(page "$name" 2>warnings)
    same "$(<warnings)" ''
    holds "$text" "$name - "
    holds "$text" 'EXIT STATUS'
    for option in $("$program" --help | grep -oE -- '--[a-z-]+'); do
      holds "$text" "$option"
    done
  done
}

test_a_page_has_a_section_for_each_subcommand() {
  text=$(page bootart)
  holds "$text" $'\nBOOTART BUILD\n'
  holds "$text" '--background COLOR'
  holds "$text" 'bootart build logo.png -o kit --size 1280x800'
}

test_commands_complete() {
  same "$(offers bootart b)" build
  same "$(offers splashctl q)" quit
  same "$(offers triptych-setup '')" 'enable disable doctor refresh status'
}

test_the_options_of_the_chosen_command_complete() {
  same "$(offers rle565 encode in.png --dit)" --dither
  same "$(offers rle565 info --dit)" ''
  same "$(offers bootanimation --dae)" --daemon
  same "$(offers initlogo --unl)" --unlink
}

test_values_complete() {
  same "$(offers rle565 encode --dither '')" 'none ordered floyd-steinberg'
  same "$(offers bootanimation --display = d)" drm
  same "$(offers initlogo --rotate 2)" 270
}
