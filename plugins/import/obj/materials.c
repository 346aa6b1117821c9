#include "import/obj/materials.h"

#include <common/path.h>
#include <limits.h>

#include "import/obj/mtl_meaning.h"

enum { MAX_LIBRARIES = 4096, MAX_WARNINGS = 8 };

typedef struct {
  char *name;
  const uint8_t *data; /* The host gives a file the same bytes under any name. */
} library;

typedef struct {
  obj_reader *obj;
  const ph_source *source;
  array libraries, definitions;
  bool out_of_memory, lacks_library, lacks_material;
  int warnings;
  char omitted[128]; /* Statements, each after a space. */
} material_finder;

static bool may_warn(material_finder *finder) { return finder->warnings++ < MAX_WARNINGS; }

static bool read_named(const material_finder *finder, const char *name, ph_bytes *bytes) {
  return finder->source->read_beside(finder->source, name, bytes);
}

static bool is_loaded(const material_finder *finder, ph_bytes bytes) {
  const library *libraries = finder->libraries.items;
  for (size_t i = 0; i < finder->libraries.count; i++)
    if (libraries[i].data == bytes.data) return true;
  return false;
}

/* Returns whether there is such a file. */
static bool load_library(material_finder *finder, text_span written) {
  char name[PATH_MAX];
  if (written.length >= sizeof name) return false;
  (void)snprintf(name, sizeof name, "%.*s", (int)written.length, written.start);
  ph_bytes bytes;
  if (!read_named(finder, name, &bytes)) return false;
  if (is_loaded(finder, bytes)) return true;
  if (finder->libraries.count == MAX_LIBRARIES) return false;

  library *added = array_add(&finder->libraries, sizeof *added);
  if (added) *added = (library){strdup(name), bytes.data};
  if (!added || !added->name ||
      !mtl_read(&finder->definitions, finder->obj->in.host, added->name, bytes))
    finder->out_of_memory = true;
  return true;
}

/* One name with spaces in it, or several names. */
static bool load_listed(material_finder *finder, text_span names) {
  if (load_library(finder, names)) return true;
  bool found = false;
  text_cursor cursor = text_cursor_of(names);
  for (text_span word; (word = text_read_word(&cursor)).length > 0;)
    found |= word.length < names.length && load_library(finder, word);
  return found;
}

/* People rename a model and its library together, and the name inside stays. */
static bool load_namesake(material_finder *finder) {
  const char *file = file_name_of(finder->source->name), *dot = extension_of(file);
  if (!*dot) return false;
  char name[PATH_MAX];
  (void)snprintf(name, sizeof name, "%.*s.mtl", (int)(dot - file), file);
  return load_library(finder, (text_span){name, strlen(name)});
}

static void load_libraries(material_finder *finder) {
  const mention *mentions = finder->obj->libraries.items;
  for (size_t i = 0; i < finder->obj->libraries.count; i++) {
    if (load_listed(finder, mentions[i].word) || load_namesake(finder)) continue;
    finder->lacks_library = true;
    if (may_warn(finder))
      scanner_warn(&finder->obj->in, mentions[i].line, "cannot read the material library '%.*s'",
                   SHOWN(mentions[i].word));
  }
  if (finder->obj->libraries.count == 0) finder->lacks_library = !load_namesake(finder);
}

/* Each order refines the one before, so one sorted array can be searched by any of them. */
static int by_letters(const void *a, const void *b) {
  return strcasecmp(((const mtl_definition *)a)->name, ((const mtl_definition *)b)->name);
}

static int by_name(const void *a, const void *b) {
  int order = by_letters(a, b);
  return order ? order
               : strcmp(((const mtl_definition *)a)->name, ((const mtl_definition *)b)->name);
}

static int by_name_and_order(const void *a, const void *b) {
  size_t first = ((const mtl_definition *)a)->order, second = ((const mtl_definition *)b)->order;
  int order = by_name(a, b);
  return order ? order : (first > second) - (first < second);
}

/* Of several with one name, the first counts. */
static void sort_definitions(array *list) {
  if (list->count == 0) return;
  mtl_definition *definitions = list->items;
  qsort(definitions, list->count, sizeof *definitions, by_name_and_order);
  size_t kept = 1;
  for (size_t i = 1; i < list->count; i++) {
    if (by_name(&definitions[kept - 1], &definitions[i]) != 0)
      definitions[kept++] = definitions[i];
    else
      mtl_free(&definitions[i]);
  }
  list->count = kept;
}

static mtl_definition *find_definition(material_finder *finder, text_span name) {
  const array *list = &finder->definitions;
  if (list->count == 0) return nullptr;
  mtl_definition key = {.name = text_to_utf8(name)};
  if (!key.name) {
    finder->out_of_memory = true;
    return nullptr;
  }
  mtl_definition *found = bsearch(&key, list->items, list->count, sizeof key, by_name);
  if (!found) found = bsearch(&key, list->items, list->count, sizeof key, by_letters);
  free(key.name);
  return found;
}

static bool read_beside_library(const material_finder *finder, const char *library_name,
                                const char *name, ph_bytes *bytes) {
  char path[PATH_MAX];
  int length = (int)(foreign_file_name_of(library_name) - library_name);
  (void)snprintf(path, sizeof path, "%.*s%s", length, library_name, name);
  return read_named(finder, path, bytes);
}

static ph_bytes read_texture(material_finder *finder, const mtl_definition *definition,
                             const mtl_map *map) {
  const char *name = map->name;
  ph_bytes bytes = {nullptr, 0};
  if ((name[0] == '/' && read_named(finder, name, &bytes)) ||
      read_beside_library(finder, definition->library, name, &bytes) ||
      read_beside_library(finder, definition->library, foreign_file_name_of(name), &bytes))
    return bytes;
  if (may_warn(finder))
    ph_warn(finder->obj->in.host, "%s:%zu: cannot read the texture '%s'", definition->library,
            map->line, name);
  return (ph_bytes){nullptr, 0};
}

static void note_omitted(material_finder *finder, const char *statement) {
  size_t used = strlen(finder->omitted);
  for (const char *at = finder->omitted; (at = strstr(at, statement)); at++)
    if (at[-1] == ' ') return;
  (void)snprintf(finder->omitted + used, sizeof finder->omitted - used, "%s %s", used ? "," : "",
                 statement);
}

static bool add_to_model(material_finder *finder, mtl_definition *definition) {
  model_builder *model = &finder->obj->model;
  ph_bytes images[PH_MAP_COUNT] = {{0}};
  for (ph_map_kind kind = 0; kind < PH_MAP_COUNT; kind++)
    if (mtl_map_of(definition, kind))
      images[kind] = read_texture(finder, definition, mtl_map_of(definition, kind));
  if (definition->omitted) note_omitted(finder, definition->omitted);
  ph_material plain = mtl_material(definition, images[PH_MAP_COLOR]);
  ph_full_material full = mtl_full_material(definition, images, &plain);
  bool ok = builder_add_full_material(model, plain, &full);
  if (ok) definition->index = (uint32_t)model->materials.count - 1;
  finder->out_of_memory |= !ok;
  return ok;
}

/* nullptr if the faces get no material. */
static const mtl_definition *use_material(material_finder *finder, const mention *use) {
  mtl_definition *definition = find_definition(finder, use->word);
  if (!definition) {
    /* A missing library has had its warning. Blender writes "(null)" or "None" for no material. */
    bool explained = finder->lacks_material || text_is(use->word, "(null)") ||
                     text_is(use->word, "none") ||
                     (finder->lacks_library && finder->obj->libraries.count > 0);
    if (!explained) {
      scanner_warn(&finder->obj->in, use->line, "the material '%.*s' is not defined",
                   SHOWN(use->word));
      finder->lacks_material = true;
    }
    return nullptr;
  }
  return definition->index != PH_NO_INDEX || add_to_model(finder, definition) ? definition
                                                                              : nullptr;
}

static void assign_to_triangles(material_finder *finder) {
  model_builder *model = &finder->obj->model;
  const mention *uses = finder->obj->material_uses.items;
  size_t use_count = finder->obj->material_uses.count, count = model->triangles.count;
  uint32_t *indices = calloc(count, sizeof *indices);
  finder->out_of_memory |= !indices;
  if (!indices) return;

  size_t triangle = 0;
  bool all_first = uses[0].first_triangle == 0;
  while (triangle < uses[0].first_triangle) indices[triangle++] = PH_NO_INDEX;
  for (size_t i = 0; i < use_count; i++) {
    size_t end = i + 1 < use_count ? uses[i + 1].first_triangle : count;
    if (triangle == end) continue;
    const mtl_definition *definition = use_material(finder, &uses[i]);
    uint32_t index = definition ? definition->index : PH_NO_INDEX;
    all_first &= index == 0;
    while (triangle < end) indices[triangle++] = index;
  }
  if (all_first || model->materials.count == 0)
    free(indices);
  else
    model->triangle_materials = indices;
}

/* Some scanners write a library of one textured material, and no "usemtl". */
static void use_sole_texture(material_finder *finder) {
  mtl_definition *sole = finder->definitions.items;
  if (finder->definitions.count == 1 && mtl_map_of(sole, PH_MAP_COLOR) &&
      finder->obj->model.texcoord_indices.some_present)
    add_to_model(finder, sole);
}

static void color_points_and_lines(material_finder *finder) {
  model_builder *model = &finder->obj->model;
  const mention *uses = finder->obj->material_uses.items;
  for (size_t i = 0; i < finder->obj->material_uses.count; i++) {
    const mtl_definition *definition = find_definition(finder, uses[i].word);
    ph_rgba8 color = {0};
    if (definition) color = bytes_of_linear(mtl_material(definition, (ph_bytes){0}).color);
    finder->out_of_memory |= !builder_color_from(model, uses[i].first_points, color);
  }
}

bool assign_materials(obj_reader *obj, const ph_source *source) {
  if (builder_is_cloud(&obj->model) || obj->libraries.count + obj->material_uses.count == 0)
    return true;
  material_finder finder = {.obj = obj, .source = source};
  load_libraries(&finder);
  sort_definitions(&finder.definitions);
  if (obj->material_uses.count > 0 && obj->model.triangles.count > 0) assign_to_triangles(&finder);
  if (obj->material_uses.count == 0) use_sole_texture(&finder);
  builder_unify_shading(&obj->model);
  if (finder.omitted[0]) ph_warn(obj->in.host, "%s: drawn without%s", source->name, finder.omitted);
  if (obj->model.points.count + obj->model.segments.count > 0 && obj->model.colors.count == 0)
    color_points_and_lines(&finder);

  mtl_definition *definitions = finder.definitions.items;
  for (size_t i = 0; i < finder.definitions.count; i++) mtl_free(&definitions[i]);
  free(definitions);
  library *libraries = finder.libraries.items;
  for (size_t i = 0; i < finder.libraries.count; i++) free(libraries[i].name);
  free(libraries);
  return !finder.out_of_memory || ph_fail(obj->in.host, "%s: out of memory", source->name);
}
