/* What an installation gives to shells and file managers, tried through their own programs. */
#include <stdio.h>

#include "adoption/user.h"

TestSuite(desktop, .init = user_installs);

/* Each shell's `offer LINE` prints the words that it would complete that line with. */
static const char BASH[] =
    ". \"$PREFIX/share/bash-completion/completions/pinhole\"\n"
    "offer() { read -ra COMP_WORDS <<<\"${1//=/ = }\"; [[ $1 != *' ' ]] || COMP_WORDS+=('')\n"
    "  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
    "  _pinhole pinhole \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\" || true\n"
    "  printf '%s\\n' \"${COMPREPLY[@]}\"; }\n";

static const char FISH[] =
    "offer() { HOME=$PWD fish --no-config -c 'source $argv[1]; complete -C $argv[2]' \\\n"
    "  \"$PREFIX/share/fish/vendor_completions.d/pinhole.fish\" \"$1\" | cut -f1; }\n";

/* zsh completes only on a terminal. Its compadd is wrapped, to write the matches down. */
static const char ZSH[] =
    "cat >.zshrc <<'END'\n"
    "fpath=($PREFIX/share/zsh/site-functions $fpath); autoload compinit; compinit -u\n"
    "compadd() { local -a found\n"
    "  ((${@[(I)-[ODA]]})) || { builtin compadd -O found \"$@\"; print -rl -- $found >>offered }\n"
    "  builtin compadd \"$@\" }\n"
    "finish() { kill -9 $$ }; comppostfuncs=(finish); PS1=ready\n"
    "END\n"
    "offer() { : >offered; ZDOTDIR=$PWD TERM=xterm timeout 60 zsh -fc 'zmodload zsh/zpty\n"
    "  zpty shell zsh -di; zpty -r shell line \"*ready*\"; zpty -wn shell \"$1\"$'\"'\\t'\"'\n"
    "  zpty -r shell' zsh \"$1\" >/dev/null || true; cat offered; }\n";

static void expect_completion(const char *shell) {
  char script[4096];
  snprintf(
      script, sizeof script,
      "%s"
      "words() { offer \"$1\" | sed '/^$/d; s/.*=//' | sort -u | xargs; }\n"
      "[ \"$(words 'pinhole --')\" = \"$(pinhole --list-options | cut -d' ' -f1 | sort | xargs)\" "
      "] ||"
      "  { echo 'not every option'; exit 1; }\n"
      "for line in '--projection ca' '--projection=cab' '--hsr ray' 'a.obj --set graphics=si'; do\n"
      "  printf '%%s;' \"$(words \"pinhole $line\")\"; done | sed 's/^/</'",
      shell);
  expect_script(script, "<cabinet cavalier;cabinet;raycast;sixel;");
}

Test(desktop, bash_completes) { expect_completion(BASH); }
Test(desktop, fish_completes) { expect_completion(FISH); }
Test(desktop, zsh_completes) { expect_completion(ZSH); }

Test(desktop, each_model_format_has_a_type_that_the_thumbnailer_takes) {
  expect_script(
      "cp " ASSIMP_MODELS "/{PLY/cube.ply,PLY/cube_binary.ply,Collada/duck.dae,FBX/spider.fbx} .\n"
      "cp " ASSIMP_MODELS "/{OFF/Cube.off,3MF/box.3mf,3DS/fels.3ds,STL/Wuson.stl} .\n"
      "cp cube.ply UPPER.PLY; echo '1 2 3' | tee a.xyz >a.pts\n"
      "for file in *.{ply,PLY,dae,fbx,off,3mf,3ds,stl,obj,xyz,pts}; do\n"
      "  type=$(XDG_DATA_HOME=$PWD XDG_DATA_DIRS=$PREFIX/share:/usr/share \\\n"
      "    gio info -a standard::content-type \"$file\" | sed -n 's/.*::content-type: //p')\n"
      "  tr '=;' '\\n' <\"$PREFIX/share/thumbnailers/pinhole.thumbnailer\" | grep -qxF \"$type\" "
      "||\n"
      "    { echo \"$file is $type\"; exit 1; }\n"
      "done",
      nullptr);
}
