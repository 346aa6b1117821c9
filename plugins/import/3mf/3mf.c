/* 3MF, the 3D Manufacturing Format: XML in a zip archive, as CAD programs and slicers save it. */
#include "import/3mf/build.h"
#include "import/3mf/model_parts.h"
#include "import/3mf/slicers.h"
#include "support/import/colors.h"

typedef struct {
  ph_model model; /* First, so that the other functions find the rest. A copy of `built`. */
  const ph_model *built;
  array looks, textures;
  ph_full_material described; /* The latest that the host asked for. */
} model_3mf;

static const ph_model *finish_model(face_writer *writer) {
  document *doc = writer->doc;
  writer->model.metres_per_unit = doc->metres_per_unit;
  const ph_model *built = builder_finish(&writer->model, (ph_vec3){0, 0, 1});
  model_3mf *made = built ? malloc(sizeof *made) : nullptr;
  if (!made) {
    if (built) built_model_release(built);
    if (built) document_out_of_memory(doc);
    return nullptr;
  }
  *made = (model_3mf){*built, built, writer->looks, doc->textures, {0}};
  writer->looks = doc->textures = (array){0};
  for (int kind = 0; kind < NOTE_KINDS; kind++)
    if (doc->notes[kind][0]) ph_warn(doc->zip.host, "%s: %s", doc->zip.name, doc->notes[kind]);
  return &made->model;
}

static const ph_model *read_3mf(const ph_host *host, const ph_source *source) {
  document doc = {0};
  face_writer writer = {.doc = &doc, .model = {.host = host, .name = source->name}};
  const ph_model *model = nullptr;
  if (package_open(&doc.zip, host, source) && read_model_parts(&doc) &&
      read_slicer_settings(&doc) && add_build(&writer))
    model = finish_model(&writer);
  face_writer_free(&writer);
  document_free(&doc);
  return model;
}

static void release(const ph_model *model) {
  model_3mf *own = (model_3mf *)model;
  built_model_release(own->built);
  free(own->looks.items);
  free_textures(&own->textures);
  free(own);
}

static uint32_t probe(const ph_source *source) {
  if (is_3mf_package(source->bytes)) return PH_MATCH_CONTENT;
  return strcmp(source->suffix, "3mf") == 0 ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_full_material *material_of(const ph_model *model, uint32_t material) {
  const material_look *look =
      (const material_look *)((const model_3mf *)model)->looks.items + material;
  const texture_resource *texture = look->texture;
  bool is_physical = look->finish.kind == FINISH_METALLIC || look->finish.kind == FINISH_SPECULAR;
  if (!texture && !is_physical) return nullptr;
  ph_full_material *described = &((model_3mf *)model)->described;
  *described = ph_full_material_defaults();
  if (texture)
    described->maps[PH_MAP_COLOR] = (ph_map){.image = texture->image,
                                             .name = texture->path,
                                             .wrap_u = texture->wrap_u,
                                             .wrap_v = texture->wrap_v,
                                             .nearest = texture->nearest};
  if (look->is_decal) described->alpha_mode = PH_ALPHA_BLEND;
  if (!is_physical) return described;
  described->shading = look->finish.kind == FINISH_METALLIC ? PH_SHADING_METALLIC_ROUGHNESS
                                                            : PH_SHADING_SPECULAR_GLOSSINESS;
  described->metallic = look->finish.metallic;
  described->roughness = look->finish.roughness;
  described->specular = linear_of_bytes(look->finish.specular);
  described->glossiness = 1 - look->finish.roughness;
  return described;
}

static ph_points_and_lines lines_of(const ph_model *model) {
  const ph_import_points *points = built_model_extension(PH_IMPORT_POINTS);
  return points->of_model(((const model_3mf *)model)->built);
}

static double unit_of(const ph_model *model) {
  const ph_import_unit *unit = built_model_extension(PH_IMPORT_UNIT);
  return unit->metres_per_unit(((const model_3mf *)model)->built);
}

static const void *extension(const char *name) {
  static const ph_import_materials materials = {material_of, nullptr};
  static const ph_import_points points = {lines_of};
  static const ph_import_unit unit = {unit_of};
  if (strcmp(name, PH_IMPORT_MATERIALS) == 0) return &materials;
  if (strcmp(name, PH_IMPORT_POINTS) == 0) return &points;
  return strcmp(name, PH_IMPORT_UNIT) == 0 ? &unit : nullptr;
}

static const ph_import_functions functions = {probe, read_3mf, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "3mf",
    .summary = "3MF, with colours, textures and the projects of slicers",
    .functions = &functions,
    .extension = extension,
};
