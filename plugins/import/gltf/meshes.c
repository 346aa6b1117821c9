#include "import/gltf/meshes.h"

#include <common/extremes.h>

#include "import/gltf/draco.h"

enum { MOST_WANTED = ATTRIBUTE_COUNT + 2 * MAX_JOINT_SETS };

typedef struct {
  wanted_attribute items[MOST_WANTED];
  size_t count;
} wanted_list;

/* A set below 0 is no part of the name. */
static void want(wanted_list *list, const char *name, long long set, uint32_t fewest, uint32_t most,
                 const accessor **found) {
  wanted_attribute *added = &list->items[list->count++];
  *added = (wanted_attribute){.fewest = fewest, .most = most, .found = found};
  if (set < 0)
    (void)snprintf(added->name, sizeof added->name, "%s", name);
  else
    (void)snprintf(added->name, sizeof added->name, "%s_%u", name, (unsigned)set);
}

/* The first texture coordinates are kept in any case, for a texture that a scene gives. */
static void want_surface(wanted_list *list, const material_use *material, const accessor **found) {
  want(list, "POSITION", -1, 3, 3, &found[POSITION]);
  want(list, "NORMAL", -1, 3, 3, &found[NORMAL]);
  want(list, "COLOR_0", -1, 3, 4, &found[COLOR]);
  want(list, "TEXCOORD", material ? (long long)material->sets[0] : 0, 2, 3, &found[TEXCOORD]);
  if (material && material->set_count > 1)
    want(list, "TEXCOORD", (long long)material->sets[1], 2, 3, &found[SECOND_TEXCOORD]);
  if (material && material->has_normal_map) want(list, "TANGENT", -1, 3, 4, &found[TANGENT]);
}

static void want_joints(wanted_list *list, object attributes, primitive *made) {
  for (uint32_t set = 0; set <= MAX_JOINT_SETS; set++) {
    char name[] = "JOINTS_0";
    name[sizeof name - 2] = (char)('0' + set);
    if (!get_item(attributes, name, ACCESSORS).json) return;
    if (set == MAX_JOINT_SETS) break;
    want(list, "JOINTS", set, 1, 4, &made->joints[set]);
    want(list, "WEIGHTS", set, 1, 4, &made->weights[set]);
  }
  document_omit(attributes.doc, "more than 32 joints to a vertex");
}

/* Finds those that are still missing. Each must reach as far as the positions do. */
static bool find_wanted(const wanted_list *list, object attributes,
                        const accessor *const *positions) {
  for (const wanted_attribute *each = list->items; each < list->items + list->count; each++) {
    if (!*each->found)
      *each->found = get_accessor(attributes, each->name, each->fewest, each->most);
    if (*each->found && *positions && (*each->found)->count < (*positions)->count)
      return fault(attributes, "%s has %u elements, but there are %u positions", each->name,
                   (*each->found)->count, (*positions)->count);
  }
  return !attributes.doc->failed;
}

static bool list_targets(primitive *made, object given) {
  const cJSON *first = get_elements(given, "targets");
  if (!first) return true;
  made->targets = document_allocate(given.doc, count_elements(first), sizeof *made->targets);
  for (const cJSON *each = first; made->targets && each; each = each->next)
    made->targets[made->target_count++].json = element_as_object(given, "targets", each).json;
  return made->targets != nullptr;
}

/* Leaves a primitive with no corners if it draws nothing. */
static bool resolve_primitive(primitive *made, object given, material_table *materials) {
  object attributes = get_object(given, "attributes");
  if (!get_item(attributes, "POSITION", ACCESSORS).json) {
    document_omit(given.doc, "primitives that have no positions");
    return !given.doc->failed;
  }
  uint64_t mode = get_size(given, "mode", MODE_TRIANGLES);
  if (mode > MODE_TRIANGLE_FAN)
    return fault(given, "the mode %llu is unknown", (unsigned long long)mode);
  object material = get_item(given, "material", MATERIALS);
  if (material.json) made->material = use_material(materials, material);

  wanted_list wanted = {.count = 0};
  want_surface(&wanted, made->material, made->attributes);
  want_joints(&wanted, attributes, made);
  const accessor *indices = nullptr;
  if (!decompress_draco(given, wanted.items, wanted.count, &indices) ||
      !find_wanted(&wanted, attributes, &made->attributes[POSITION]))
    return false;
  if (indices && mode >= MODE_TRIANGLES) mode = MODE_TRIANGLES;
  if (!indices) indices = get_accessor(given, "indices", 1, 1);

  while (made->joint_set_count < MAX_JOINT_SETS && made->joints[made->joint_set_count] &&
         made->weights[made->joint_set_count])
    made->joint_set_count++;
  if (mode < MODE_TRIANGLES && made->material && made->material->set_count > 0)
    document_omit(given.doc, "textures on points and lines");
  return !given.doc->failed && list_targets(made, given) &&
         resolve_topology(&made->shape, given, (primitive_mode)mode, indices,
                          made->attributes[POSITION]->count);
}

morph_weights read_weights(object owner) {
  size_t count = count_elements(get_elements(owner, "weights"));
  double *values = count ? document_allocate(owner.doc, count, sizeof *values) : nullptr;
  if (!values || !get_numbers(owner, "weights", values, count)) return (morph_weights){nullptr, 0};
  return (morph_weights){values, (uint32_t)count};
}

gltf_mesh *resolve_mesh(object item, material_table *materials) {
  if (*resolved_slot(item)) return *resolved_slot(item);
  document *doc = item.doc;
  const cJSON *first = get_elements(item, "primitives");
  gltf_mesh *made = document_allocate(doc, 1, sizeof *made);
  primitive *primitives = document_allocate(doc, count_elements(first), sizeof *primitives);
  if (!made || !primitives) return nullptr;
  *made = (gltf_mesh){item, primitives, 0, read_weights(item)};
  for (const cJSON *each = first; each; each = each->next) {
    primitive read = {0};
    if (!resolve_primitive(&read, element_as_object(item, "primitives", each), materials))
      return nullptr;
    if (read.shape.corner_count > 0) primitives[made->primitive_count++] = read;
  }
  return *resolved_slot(item) = made;
}

bool resolve_targets(const gltf_mesh *owner, primitive *part, morph_weights weights) {
  for (uint32_t i = 0; i < lesser(part->target_count, weights.count); i++) {
    morph_target *target = &part->targets[i];
    if (weights.values[i] == 0 || target->is_resolved) continue;
    target->is_resolved = true;
    object given = owner->item;
    given.json = target->json;
    wanted_list wanted = {.count = 0};
    want_surface(&wanted, part->material, target->offsets);
    if (!find_wanted(&wanted, given, &part->attributes[POSITION])) return false;
  }
  return true;
}
