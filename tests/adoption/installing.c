#include <glib.h>
#include <string.h>

#include "adoption/user.h"

/* Lists the plugins in the tree that the program at $1 does not have. */
#define MISSING_PLUGINS                                                                            \
  "missing() { \"$1\" --list-plugins >list; for folder in "                                        \
  "\"$TREE\"/plugins/{hsr,output,import}/*\n"                                                      \
  "do grep -qE \"^[a-z]+ +${folder##*/} \" list || printf '%s ' \"${folder##*/}\"; done; }\n"

TestSuite(installed, .init = user_installs);
TestSuite(packed, .init = user_arrives);

Test(installed, runs_from_any_folder_with_every_plugin) {
  expect_script(
      MISSING_PLUGINS
      "[ -z \"$(missing pinhole)\" ]\n"
      "ln -s \"$PREFIX/bin/pinhole\" link && ./link model.obj -o out.png && head -c4 out.png",
      "PNG");
}

Test(installed, uninstalls_all_but_the_users_own_plugin) {
  expect_script("touch \"$PREFIX/lib/pinhole/mine.so\"\n" MAKE "uninstall >log\n"
                "[ \"$(cd \"$PREFIX\" && find . ! -type d)\" = ./lib/pinhole/mine.so ]\n"
                "[ ! -e \"$PREFIX/include/pinhole\" ]",
                nullptr);
}

Test(installed, man_page_is_sound_and_has_each_option_of_the_help) {
  expect_script(
      "groff -man -ww -Tascii -rLL=500n -P-cbou \"$PREFIX/share/man/man1/pinhole.1\" >page 2>log\n"
      "[ ! -s log ] && [ \"$(pinhole --help | wc -l)\" -le 48 ] || exit 1\n"
      "for option in $(pinhole --help | grep -oE -- '--[a-z-]+'); do\n"
      "  grep -q -- \"$option\" page || { echo \"no $option\"; exit 1; }\n"
      "done",
      nullptr);
}

Test(installed, completes_options_choices_and_plugins) {
  expect_script(". \"$PREFIX/share/bash-completion/completions/pinhole\"\n"
                "offer() { _pinhole pinhole \"$2\" \"$1\"; printf '%s;' \"${COMPREPLY[*]}\"; }\n"
                "offer pinhole --proj; offer --projection ca; offer --hsr ray; offer pinhole mo",
                "--projection;cavalier cabinet;raycast;;");
}

/* Read as a file manager reads it. */
Test(installed, thumbnailer_entry_draws_a_png_of_that_size) {
  GKeyFile *entry = g_key_file_new();
  cr_assert(g_key_file_load_from_file(
      entry, scratch_path("prefix/share/thumbnailers/pinhole.thumbnailer").text, 0, nullptr));
  char **words = nullptr,
       *command = g_key_file_get_string(entry, "Thumbnailer Entry", "Exec", nullptr);
  cr_assert(command && g_shell_parse_argv(command, nullptr, &words, nullptr));
  file_path model = scratch_text("it's a $(model).obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  file_path thumbnail = scratch_path(".thumbnail.x1");
  for (char **word = words; *word; word++)
    if (**word == '%')
      *word = g_strdup((*word)[1] == 'i' ? model.text : (*word)[1] == 'o' ? thumbnail.text : "96");
  int status = -1;
  cr_assert(g_spawn_sync(nullptr, words, nullptr, G_SPAWN_SEARCH_PATH, nullptr, nullptr, nullptr,
                         nullptr, &status, nullptr));
  cr_assert_eq(status, 0);
  char *png = read_whole_file(thumbnail.text, nullptr);
  cr_expect_arr_eq(png + 12, "IHDR\0\0\0\x60\0\0\0\x60\x08\x06", 14, "not 96x96 with alpha");
  free(png);
}

Test(packed, destdir_is_in_no_installed_file) {
  expect_script(MAKE "install PREFIX=/opt/ph DESTDIR=\"$PWD/sta ge\"\n"
                     "if grep -rl 'sta ge' 'sta ge'; then exit 1; fi\n"
                     "cat 'sta ge/opt/ph/share/pkgconfig/pinhole.pc'",
                "prefix=/opt/ph\n");
}

Test(packed, deb_has_every_plugin_and_names_its_libraries) {
  expect_script(
      MAKE "deb\n" MISSING_PLUGINS
           "deb=$(cd \"$TREE\" && realpath \"$(ls -t \"$BUILT\"/pinhole_*.deb | sed -n 1p)\")\n"
           "export LD_LIBRARY_PATH=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)\n"
           "dpkg-deb -x \"$deb\" root && [ -z \"$(missing root/usr/bin/pinhole)\" ] || exit 1\n"
           "dpkg-deb -f \"$deb\" Depends",
      "libassimp");
}

TestSuite(dist, .init = user_arrives);

Test(dist, builds_with_the_users_tools_and_no_library) {
  expect_script(
      MAKE
      "dist\n"
      "(cd \"$TREE\" && cat \"$(ls -t \"$BUILT\"/pinhole-*.tar.gz | sed -n 1p)\") | tar -xz\n"
      "make -s -j2 -C pinhole-* install PREFIX=\"$PWD/here\" PKG_CONFIG=false CC=clang-22 \\\n"
      "  CFLAGS='-O0 -frecord-command-line' LDFLAGS=-Wl,-rpath,/my/libs >log 2>&1\n"
      "rm -r pinhole-*\n"
      "for left_out in 'the assimp plugin' 'the chafa plugin' 'scene files' 'writing PNG'; do\n"
      "  grep -q \"Left out $left_out\" log\n"
      "done\n"
      "for file in here/bin/pinhole here/lib/pinhole/*.so; do\n"
      "  grep -aq 'clang.* -O0' \"$file\"; grep -aq /my/libs \"$file\"\n"
      "done\n"
      "here/bin/pinhole model.obj --shadow --size 40x30 -o out.ppm && head -c 8 out.ppm",
      "P6\n40 30");
}
