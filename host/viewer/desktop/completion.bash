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

_pinhole() {
  local word=$2 option=$3
  [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
  [[ $word == = ]] && word=
  mapfile -t COMPREPLY < <(_pinhole_words "$1" "$word" "$option" 2>/dev/null | tr ' ' '\n' |
    awk -v word="$word" 'substr($0, 1, length(word)) == word')
}

complete -o default -F _pinhole pinhole
