#include "cli/about.h"

#include "core/messages.h"
#include "plugins/catalog.h"

void print_help(void) {
  fputs("Usage: pinhole [MODEL | -] [options]\n"
        "Shows a 3D model in the terminal, or draws it to a file. No file: a built-in scene.\n"
        "\n"
        "Output\n"
        "  -o FILE                write a .png, .ppm, .pfm or .txt\n"
        "  --output NAME|PATH.so  ascii (default), image, null\n"
        "  --size WxH             pixels; cells for text\n"
        "  --channel NAME         color (default), depth, id\n"
        "  --frames N             draw N frames, then exit\n"
        "  --spin DEGREES         orbit the target by that much a frame\n"
        "  --set KEY=VALUE        a setting for the output plugin\n"
        "\n"
        "Camera, in the file's own coordinates (default: fit the model)\n"
        "  --eye X,Y,Z  --target X,Y,Z  --up X,Y,Z\n"
        "  --projection NAME      perspective (default), ortho\n"
        "  --fov DEGREES          vertical\n"
        "  --near D  --far D\n"
        "\n"
        "Drawing\n"
        "  --hsr NAME|PATH.so     zbuffer (default), bsp, raycast\n"
        "  --threads N            default: one for each CPU\n"
        "  --cpu LEVEL            use at most baseline, avx2 or avx512\n"
        "  --stats                end with one line of JSON on stderr\n"
        "\n"
        "  --list-plugins  --help  --version\n"
        "\n"
        "Drag to turn, wheel to zoom, Tab for the next backend, ? for all keys, q to quit.\n",
        stdout);
}

void print_version(void) { printf("pinhole %s (plugin ABI %u)\n", PINHOLE_VERSION, PH_PLUGIN_ABI); }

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
