/* What plugins of every kind owe. */
#include <dirent.h>
#include <string.h>

#include "check/cases.h"

size_t count_entries(const char *folder) {
  size_t count = 0;
  DIR *listing = opendir(folder);
  if (!listing) return 0;
  while (readdir(listing)) count++;
  closedir(listing);
  return count;
}

static bool check_summary(candidate *c, failure *why) {
  const char *summary = c->code.descriptor->summary;
  if (!summary || !*summary) return fail(why, "there is none");
  for (const unsigned char *at = (const unsigned char *)summary; *at; at++)
    if (*at < ' ') return fail(why, "it has a control character");
  return true;
}

static bool check_extensions(candidate *c, failure *why) {
  static const char *const unknown[] = {"", "pinhole.", "pinhole.hsr.counters/0", "other.thing/1"};
  for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++)
    if (plugin_extension(&c->code, unknown[i]))
      return fail(why, "it has a table for the unknown name '%s'", unknown[i]);

  const ph_hsr_counters *counters = plugin_extension(&c->code, PH_HSR_COUNTERS);
  const ph_hsr_quadrics *quadrics = plugin_extension(&c->code, PH_HSR_QUADRICS);
  const ph_hsr_depth_formats *formats = plugin_extension(&c->code, PH_HSR_DEPTH_FORMATS);
  const ph_import_texture_uses *uses = plugin_extension(&c->code, PH_IMPORT_TEXTURE_USES);
  const ph_import_images *images = plugin_extension(&c->code, PH_IMPORT_IMAGES);
  const ph_import_materials *materials = plugin_extension(&c->code, PH_IMPORT_MATERIALS);
  const ph_import_points *points = plugin_extension(&c->code, PH_IMPORT_POINTS);
  const ph_import_unit *length = plugin_extension(&c->code, PH_IMPORT_UNIT);
  const ph_import_archives *archives = plugin_extension(&c->code, PH_IMPORT_ARCHIVES);
  if (archives && !(archives->probe && archives->open && archives->extract && archives->release))
    return fail(why, "a function of %s is NULL", PH_IMPORT_ARCHIVES);
  const char *lacking = counters && !counters->read            ? PH_HSR_COUNTERS
                        : quadrics && !quadrics->prepare       ? PH_HSR_QUADRICS
                        : formats && !formats->render          ? PH_HSR_DEPTH_FORMATS
                        : uses && !uses->of_material           ? PH_IMPORT_TEXTURE_USES
                        : materials && !materials->of_material ? PH_IMPORT_MATERIALS
                        : points && !points->of_model          ? PH_IMPORT_POINTS
                        : length && !length->metres_per_unit   ? PH_IMPORT_UNIT
                        : images && !(images->probe && images->measure && images->decode)
                            ? PH_IMPORT_IMAGES
                            : nullptr;
  return !lacking || fail(why, "a function of %s is NULL", lacking);
}

const plugin_case COMMON_CASES[] = {
    {"the summary is one line", check_summary},
    {"extensions are whole, and unknown ones are declined", check_extensions},
    {0},
};
