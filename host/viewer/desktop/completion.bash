# Completion for bash. The words come from the program, so they include other people's plugins.

_pinhole_words() {
  local program=$1 word=$2 option=$3
  case $option in
    --hsr | --output) "$program" --list-plugins | awk -v kind="${option#--}" '$1 == kind {print $2}' ;;
    *)
      "$program" --list-options | awk -v option="$option" -v word="$word" '
        $1 == option && $2 ~ /\|/ { gsub(/\|/, " ", $2); print $2 }
        word ~ /^-/ { print $1 }'
      ;;
  esac
}

# Bash parts words at '=', so this joins --set KEY=VALUE again, and offers what follows the '='.
_pinhole() {
  local word=$2 option=$3 key='' at=$((COMP_CWORD - 1))
  [[ $word == = ]] && word=
  [[ $option == = ]] && option=${COMP_WORDS[--at]}
  if ((at > 0)) && [[ ${COMP_WORDS[at - 1]} == --set && ${COMP_WORDS[at + 1]} == = ]]; then
    key=$option= option=--set
  fi
  mapfile -t COMPREPLY < <(_pinhole_words "$1" "$word" "$option" 2>/dev/null | tr ' ' '\n' |
    awk -v key="$key" -v word="$key$word" '
      substr($0, 1, length(word)) == word && $0 != key { print substr($0, length(key) + 1) }')
  [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
}

complete -o default -F _pinhole pinhole
