#include "viewer/about.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/messages.h"
#include "viewer/option_table.h"
#include "viewer/output_settings.h"

void print_help(void) {
  fputs("Usage: pinhole [MODEL... | FOLDER | SCENE.ini | -] [options]\n"
        "Shows 3D models in the terminal, or draws them to files. ? lists the keys.\n"
        "\n"
        "Output\n"
        "  -o FILE                .png, .jpg, .gif, .ppm, .pfm or .txt; - is a PNG on\n"
        "                         stdout; %n is each model's name, as in -o 'out/%n.png'\n"
        "  --output NAME|PATH.so  ascii, chafa (default if it has pixels), fbdev, image\n"
        "  --size WxH|N           pixels; cells for text\n"
        "  --channel NAME         color (default), depth, id, normal\n"
        "  --transparent          leave the background clear\n"
        "  --frames N             draw N frames, orbiting by --spin DEGREES each\n"
        "  --set KEY=VALUE        a setting for the output plugin\n"
        "  --connect N=FILE|NAME  send the cameras of display N there\n"
        "Asking\n"
        "  --info [--json]        counts, size, area, volume and faults, and no picture\n"
        "  --section z=0.2        cut away z above 0.2, with a cap; x, y and -z likewise\n"
        "  --axes  --grid         draw the axes; a grid, with its spacing\n"
        "Camera, in the file's own coordinates (default: fit the model)\n"
        "  --eye X,Y,Z  --target X,Y,Z  --up X,Y,Z  --near D  --far D\n"
        "  --azimuth DEGREES  --elevation DEGREES\n"
        "  --fov DEGREES          vertical; or --horizontal-fov, --focal-length MM\n"
        "  --projection NAME      perspective (default), ortho, isometric, dimetric,\n"
        "                         trimetric, cavalier, cabinet, one-point, two-point,\n"
        "                         three-point, front, back, left, right, top, bottom,\n"
        "                         four-view (--no-labels), physical, off-axis\n"
        "  --stereo NAME          side-by-side, anaglyph\n"
        "  --camera NAME          show only that camera of the scene\n"
        "  --head FILE|-          move the eye to each 'x y z' line as it comes\n"
        "  --turntable  --walk    drags keep the model upright; start as a walker\n"
        "Look (--list-options has the rest: each key of a scene's [scene] and [camera])\n"
        "  --color COLOR  --background COLOR   rrggbb, or a name such as white\n"
        "  --shadow  --mirror     add a floor that takes a shadow, or reflects\n"
        "  --self-shadow  --ambient-occlusion  shadows on the model; darker creases\n"
        "  --environment F.hdr    light from a panorama; --exposure STOPS, --tone-map\n"
        "  --samples N            1, 2, 4, 8 or 16 a pixel; a still takes 4\n"
        "  --edges NAME           outline, mesh, wireframe\n"
        "Drawing\n"
        "  --hsr NAME|PATH.so     zbuffer (default), bsp, raycast, painter, proven\n"
        "  --compare A,B          show two backends, and count the pixels that differ\n"
        "  --confine              a model may read only the files under its own folder\n"
        "  --threads N  --cpu baseline|avx2|avx512  --stats\n"
        "Other\n"
        "  --config FILE          defaults, not ~/.config/pinhole/config.ini\n"
        "  --no-config            no defaults\n"
        "  --check-plugin PATH.so try a plugin's rules, each for --check-timeout SECONDS\n"
        "  --list-plugins  --list-options  --help  --version\n",
        stdout);
}

void print_version(void) { printf("pinhole %s (plugin ABI %u)\n", PINHOLE_VERSION, PH_PLUGIN_ABI); }

static void print_option(const setting *key) {
  static const char *const values[] = {
      [SETTING_SWITCH] = "",      [SETTING_COUNT] = " N",        [SETTING_NUMBER] = " NUMBER",
      [SETTING_PAIR] = " X,Y",    [SETTING_POINT] = " X,Y,Z",    [SETTING_DIRECTION] = " X,Y,Z",
      [SETTING_SCALE] = " X,Y,Z", [SETTING_COLOR] = " COLOR",    [SETTING_RECT] = " X,Y,W,H",
      [SETTING_SIZE] = " WxH",    [SETTING_LAYERS] = " N,N,...", [SETTING_CHOICE] = " ",
      [SETTING_TEXT] = " TEXT",   [SETTING_PATH] = " FILE"};
  bool is_set = strcmp(key->name, "set") == 0;
  printf("--%s%s", key->name, is_set ? "" : values[key->type]);
  if (is_set) print_output_settings();
  for (size_t i = 0; key->choices && key->choices[i]; i++)
    printf("%s%s", i ? "|" : "", key->choices[i]);
  putchar('\n');
}

void print_options(void) {
  for (const setting *const *table = LONG_OPTIONS; *table; table++)
    for (const setting *key = *table; key->name; key++) {
      const setting *const *owner = LONG_OPTIONS;
      while (!setting_named(*owner, key->name)) owner++;
      if (owner == table) print_option(key);
    }
}

static void print_plugin(const plugin *loaded) {
  const ph_plugin *about = loaded->descriptor;
  char summary[256];
  make_printable(summary, sizeof summary, about->summary ? about->summary : "");
  printf("%-7s %-9s %s\n", plugin_kind_name(about->kind), about->name, summary);
}

void print_plugins(void) {
  catalog found = catalog_scan();
  for (size_t i = 0; i < found.count; i++) {
    plugin loaded;
    failure why;
    if (plugin_load(&loaded, found.paths[i], ANY_PLUGIN_KIND, &why))
      print_plugin(&loaded);
    else
      message("warning: %s", why.text);
    plugin_unload(&loaded);
  }
  catalog_free(&found);
}
