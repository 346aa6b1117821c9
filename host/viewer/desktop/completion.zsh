#compdef pinhole
# The words come from the program, so they include other people's plugins.

local program=${words[1]} option=${words[CURRENT - 1]}
local -a lines choices
lines=(${(f)"$(${~${(Q)program}} --list-options 2>/dev/null)"})
if [[ $PREFIX == --*=* ]]; then
  option=${PREFIX%%=*}
  compset -P 1 '*='
elif [[ $PREFIX == -* ]]; then
  choices=(${lines/ /:})
  _describe option choices
  return
fi

local value=${${(M)lines:#$option *}#* }
case $option in
  --hsr | --output)
    lines=(${(f)"$(${~${(Q)program}} --list-plugins 2>/dev/null)"})
    setopt localoptions extendedglob
    choices=(${${${(M)lines:#${option#--} *}##${option#--} ##}/ ##/:})
    _describe plugin choices || _files -g '*.so'
    ;;
  *)
    if [[ $value == *'|'* ]]; then
      choices=(${(s:|:)value})
      compadd -S '' -- ${(M)choices:#*=}
      compadd -- ${choices:#*=}
    elif [[ -z $value || $value == (TEXT|FILE) ]]; then
      _files
    else
      _message "$value"
    fi
    ;;
esac
