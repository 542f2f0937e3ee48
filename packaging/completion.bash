# shellcheck shell=bash
# Bash completion for each of Triptych's programs. It reads --help, and so is never out of date.

_triptych_commands() {
  sed -nE '/^(Subc|C)ommands:/,/^$/s/^  ([a-z][a-z0-9-]*).*/\1/p' <<<"$1"
}

# One line for each option: its names with commas between, its value's name or -, and its help.
_triptych_options() {
  sed -nE '/^Options:/,/^$/{s/ REQUIRED//; s/^  (-[^ ]*) ([^ ]+) */\1 \2 /p; t; s/^  (-[^ ]*) */\1 - /p}' <<<"$1"
}

# The words of a help text that is a list, like "center (the default), cover or stretch".
_triptych_choices() {
  local text list='^[a-z0-9-]+(, [a-z0-9-]+)* or [a-z0-9-]+$'
  text=$(sed -E 's/ \([^)]*\)//g' <<<"$1")
  [[ $text =~ $list ]] && text=${text/ or / } && echo "${text//,/}"
}

_triptych_offer() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2")
}

_triptych_offer_value() {
  local value=$1 about=$2 word=$3
  case $value in
  DEG) _triptych_offer '0 90 180 270' "$word" ;;
  DIR | KIT) compopt -o dirnames 2>/dev/null ;;
  FILE | OUT* | PATH | PICTURE | CONTAINER) compopt -o default 2>/dev/null ;;
  *) _triptych_offer "$(_triptych_choices "$about")" "$word" ;;
  esac
}

_triptych() {
  local program=${1/#\~\//$HOME/} word=$2 before=$3
  local help commands typed names value about options=''
  COMPREPLY=()
  # Bash splits --fit=cover at the sign.
  if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
    word=''
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  help=$("$program" --help 2>/dev/null </dev/null) || return 0
  commands=$(_triptych_commands "$help")
  for typed in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ -n $typed && $'\n'$commands$'\n' == *$'\n'"$typed"$'\n'* ]] || continue
    [[ $help == *Subcommands:* ]] && help=$("$program" "$typed" --help 2>/dev/null </dev/null)
    commands=''
  done

  while read -r names value about; do
    if [[ $value != - && ,$names, == *,"$before",* ]]; then
      _triptych_offer_value "$value" "$about" "$word"
      return 0
    fi
    options+=" ${names##*,}"
  done < <(_triptych_options "$help")

  if [[ $word == -* ]]; then
    _triptych_offer "$options" "$word"
  elif [[ -n $commands ]]; then
    _triptych_offer "$commands" "$word"
  else
    compopt -o default 2>/dev/null
  fi
  return 0
}

# It is installed under each program's name.
complete -F _triptych "${BASH_SOURCE[0]##*/}"
