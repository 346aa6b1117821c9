/* Wavefront OBJ: a statement on each line, with faces that index earlier or later vertices. */
#include "import/obj/chunks.h"
#include "import/obj/materials.h"

static bool check_reach(const obj_reader *obj, index_reach reach, size_t count, const char *noun) {
  if (reach.highest <= count) return true;
  return scanner_fail(&obj->in, reach.line, "%s index %u is out of range: the file has %zu", noun,
                      reach.highest, count);
}

/* Some exporters write "f 1/1/1" though they wrote no texture coordinates or normals at all. */
static bool check_indices(const obj_reader *obj) {
  const model_builder *model = &obj->model;
  return check_reach(obj, obj->position_reach, model->positions.count, "vertex") &&
         (model->texcoords.count == 0 ||
          check_reach(obj, obj->texcoord_reach, model->texcoords.count, "texture coordinate")) &&
         (model->normals.count == 0 ||
          check_reach(obj, obj->normal_reach, model->normals.count, "normal"));
}

static bool check_has_vertices(const obj_reader *obj) {
  if (obj->model.positions.count > 0 || !obj->unknown.line) return true;
  return scanner_fail(&obj->in, obj->unknown.line,
                      "'%.*s' is not an OBJ statement, and there are no faces to draw",
                      SHOWN(obj->unknown.word));
}

/* A mesh's file that was cut before its faces looks like a cloud, but may promise more. */
static void warn_of_lost_faces(const obj_reader *obj) {
  if (obj->undrawn.line || (obj->model.texcoords.count == 0 && obj->material_uses.count == 0))
    return;
  scanner_warn(&obj->in, obj->in.cursor.line,
               "the file ends with no faces, so its vertices are drawn as points");
}

/* Warnings wait for the end, so that a broken file gives one line. */
static void warn_of_skipped(const obj_reader *obj, bool is_cloud) {
  if (obj->unknown.line)
    scanner_warn(&obj->in, obj->unknown.line, "skipped '%.*s', which is not an OBJ statement",
                 SHOWN(obj->unknown.word));
  if (obj->undrawn.line)
    scanner_warn(&obj->in, obj->undrawn.line, "free-form curves and surfaces are not drawn%s",
                 is_cloud ? ", only their control points" : "");
}

static const ph_model *read_obj(const ph_host *host, const ph_source *source) {
  obj_reader obj = {.model = {.host = host, .name = source->name}};
  const ph_model *model = nullptr;
  bool is_cloud = false;
  if (scanner_open(&obj.in, host, source->name, source->bytes) && read_in_chunks(&obj) &&
      check_indices(&obj) && check_has_vertices(&obj) && scanner_check_commas(&obj.in) &&
      colors_give_to_vertices(&obj.colors, &obj.model) && assign_materials(&obj, source)) {
    is_cloud = builder_is_cloud(&obj.model);
    if (is_cloud && obj.model.positions.count > 0) warn_of_lost_faces(&obj);
    model = builder_finish(&obj.model, (ph_vec3){0, 1, 0});
  }
  if (model) warn_of_skipped(&obj, is_cloud);

  builder_free(&obj.model);
  scanner_close(&obj.in);
  free(obj.colors.given.items);
  free(obj.corners.items);
  free(obj.libraries.items);
  free(obj.material_uses.items);
  return model;
}

/* OBJ has no signature. It is a file that comes to a vertex by way of OBJ statements alone. */
static bool starts_like_obj(text_cursor cursor) {
  for (; cursor.at < cursor.end; text_next_line(&cursor)) {
    text_span keyword = text_read_word(&cursor);
    if (text_is(keyword, "v"))
      return text_has_word(&cursor) && text_read_number(cursor.at, cursor.end, true).end;
    if (keyword.length > 0 && !is_obj_statement(keyword)) return false;
  }
  return false;
}

static uint32_t probe(const ph_source *source) {
  decoded_text head;
  bool known = decode_head(&head, source->bytes) && starts_like_obj(text_cursor_of(head.text));
  free(head.copy);
  if (known) return PH_MATCH_CONTENT;
  return strcmp(source->suffix, "obj") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_import_functions functions = {probe, read_obj, built_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "obj",
    .summary = "Wavefront OBJ, with MTL materials",
    .functions = &functions,
    .extension = built_model_extension,
};
