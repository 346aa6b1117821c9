/* PLY, the Stanford polygon format: a header in text, then tables in text or binary. */
#include <limits.h>

#include "import/ply/tables.h"
#include "support/import/points.h"

enum { MAX_TEXTURES = 4096, MAX_WARNINGS = 8 };

/* A material for each texture, as MeshLab and photogrammetry programs name them. */
static bool add_textures(ply_reader *ply, const ph_source *source) {
  const ply_remark *textures = ply->header.textures.items;
  if (ply->header.textures.count > MAX_TEXTURES)
    return scanner_fail(&ply->in, textures[MAX_TEXTURES].line,
                        "there are more textures than the limit of %d", MAX_TEXTURES);
  int warnings = 0;
  for (size_t i = 0; i < ply->header.textures.count; i++) {
    char name[PATH_MAX];
    size_t length = textures[i].name.length < sizeof name ? textures[i].name.length : 0;
    (void)snprintf(name, sizeof name, "%.*s", (int)length, textures[i].name.start);
    ph_material material = {.color = {1, 1, 1}, .opacity = 1};
    if (!source->read_beside(source, name, &material.texture)) {
      material = (ph_material){.color = PLAIN_GREY, .opacity = 1};
      if (warnings++ < MAX_WARNINGS)
        scanner_warn(&ply->in, textures[i].line, "cannot read the texture '%s'", name);
    }
    if (!builder_add_material(&ply->model, material,
                              (ph_texture_use){.name = name, .alpha_mode = PH_ALPHA_OPAQUE}))
      return builder_out_of_memory(&ply->model);
  }
  ply->model.triangle_materials = ply->texture_numbers.items;
  ply->texture_numbers = (array){0};
  return true;
}

/* Exporters write the same colours in several ways at once, so only the finest counts. */
static bool add_colors(ply_reader *ply, const ph_source *source) {
  if (ply->header.textures.count > 0 && ply->model.texcoords.count > 0)
    return add_textures(ply, source);
  if (ply->vertex_colors.given.count > 0)
    return colors_give_to_vertices(&ply->vertex_colors, &ply->model);
  return colors_give_to_triangles(&ply->face_colors, &ply->model);
}

/* Warnings wait for the end, so that a broken file gives one line. */
static void warn_of_skipped(ply_reader *ply) {
  if (ply->header.unknown.line)
    scanner_warn(&ply->in, ply->header.unknown.line, "skipped '%.*s', which is not a PLY keyword",
                 SHOWN(ply->header.unknown.name));
  builder_warn_of_unplaced(&ply->model, ply->unplaced_count, ply->unplaced_place);
  if (ply->has_splats)
    ph_warn(ply->in.host, "%s: Gaussian splats are drawn as points, at their centres",
            ply->in.name);
  ply_warn_of_surplus(&ply->rows);
}

static const ph_model *read_ply(const ph_host *host, const ph_source *source) {
  ply_reader ply = {.model = {.host = host, .name = source->name}};
  ply.rows = (ply_rows){.in = &ply.in, .model = &ply.model, .file = source->bytes};
  const ph_model *model = nullptr;
  bool ok = scanner_open(&ply.in, host, source->name, source->bytes) &&
            ply_read_header(&ply.header, &ply.in);
  ply.model.binary = ply.header.format != PLY_TEXT;
  if (ok && ply_rows_open(&ply.rows, &ply.header) && ply_read_tables(&ply) &&
      scanner_check_commas(&ply.in) && add_colors(&ply, source))
    model = builder_finish(&ply.model, (ph_vec3){0, 1, 0});
  if (model) warn_of_skipped(&ply);

  builder_free(&ply.model);
  ply_rows_close(&ply.rows);
  ply_free_header(&ply.header);
  scanner_close(&ply.in);
  free(ply.vertex_colors.given.items);
  free(ply.face_colors.given.items);
  free(ply.corners.items);
  free(ply.texture_numbers.items);
  return model;
}

static uint32_t probe(const ph_source *source) {
  decoded_text head;
  bool decoded = decode_head(&head, source->bytes);
  text_cursor cursor = text_cursor_of(head.text);
  bool known = decoded && ply_take_signature(&cursor);
  free(head.copy);
  if (known) return PH_MATCH_CONTENT;
  return strcmp(source->suffix, "ply") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_import_functions functions = {probe, read_ply, built_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "ply",
    .summary = "PLY, in text or binary",
    .functions = &functions,
    .extension = built_model_extension,
};
