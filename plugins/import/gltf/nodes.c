#include "import/gltf/nodes.h"

enum { MAX_NESTING = 1024, MAX_REPEATED_NODES = 1 << 16 };

typedef struct {
  uint32_t parent; /* Plus one, or zero. */
  bool is_open, has_world;
  affine world_from_node; /* Only for joints, and the nodes above them. */
} node_state;

typedef struct {
  document *doc;
  material_table *materials;
  array *placed;
  node_state *states;
  affine world_from_scene;
  uint64_t visits;
} traversal;

static affine local_transform(object node) {
  double matrix[16], translation[3] = {0, 0, 0}, rotation[4] = {0, 0, 0, 1}, scale[3] = {1, 1, 1};
  bool has_parts = get_numbers(node, "translation", translation, 3);
  has_parts |= get_numbers(node, "rotation", rotation, 4);
  has_parts |= get_numbers(node, "scale", scale, 3);
  affine parts = affine_of_parts(translation, rotation, scale);
  if (!get_numbers(node, "matrix", matrix, 16)) return parts;
  /* Some writers give both, and leave the matrix at the identity. */
  bool is_identity = true;
  for (int i = 0; i < 16; i++) is_identity &= matrix[i] == (i % 5 == 0);
  return has_parts && is_identity ? parts : affine_of_columns(matrix);
}

static bool check_depth(object node, int depth) {
  return depth <= MAX_NESTING || fault(node, "nodes nest deeper than the limit of %d", MAX_NESTING);
}

/* Upwards, since a joint need not be in the scene. */
static const affine *joint_transform(const traversal *walk, uint32_t index, int depth) {
  node_state *state = &walk->states[index];
  if (state->has_world) return &state->world_from_node;
  object node = item_at(walk->doc, NODES, index);
  if (!check_depth(node, depth)) return nullptr;
  const affine *above =
      state->parent ? joint_transform(walk, state->parent - 1, depth + 1) : &walk->world_from_scene;
  if (!above) return nullptr;
  affine local = local_transform(node);
  state->world_from_node = affine_product(above, &local);
  state->has_world = true;
  return &state->world_from_node;
}

static affine matrix_at(const accessor *matrices, uint32_t index) {
  float values[16];
  double columns[16];
  memcpy(values, matrices->data + (size_t)index * matrices->stride, sizeof values);
  for (int i = 0; i < 16; i++) columns[i] = values[i];
  return affine_of_columns(columns);
}

static const skin_pose *pose_skin(const traversal *walk, object skin) {
  if (*resolved_slot(skin)) return *resolved_slot(skin);
  const cJSON *first = get_elements(skin, "joints");
  size_t count = count_elements(first);
  const accessor *binds = get_accessor(skin, "inverseBindMatrices", 16, 16);
  if (binds && (binds->type != COMPONENT_FLOAT || binds->count < count))
    fault(skin, "it needs %zu inverse bind matrices, of floats", count);
  skin_pose *pose = document_allocate(skin.doc, 1, sizeof *pose);
  affine *matrices = document_allocate(skin.doc, count, sizeof *matrices);
  if (!pose || !matrices) return nullptr;
  pose->world_from_bind = matrices;
  for (const cJSON *each = first; each; each = each->next, pose->joint_count++) {
    object joint = element_as_item(skin, "joints", each, NODES);
    const affine *world_from_joint = joint.json ? joint_transform(walk, joint.index, 1) : nullptr;
    if (!world_from_joint) return nullptr;
    affine joint_from_bind = binds ? matrix_at(binds, pose->joint_count) : AFFINE_IDENTITY;
    matrices[pose->joint_count] = affine_product(world_from_joint, &joint_from_bind);
  }
  return *resolved_slot(skin) = pose;
}

static void read_instances(placed_mesh *placed, object node) {
  object attributes = get_object(get_extension(node, "EXT_mesh_gpu_instancing"), "attributes");
  const accessor *parts[] = {placed->translations = get_accessor(attributes, "TRANSLATION", 3, 3),
                             placed->rotations = get_accessor(attributes, "ROTATION", 4, 4),
                             placed->scales = get_accessor(attributes, "SCALE", 3, 3)};
  const accessor *first = nullptr;
  for (int i = 0; i < 3; i++) {
    if (!first) first = parts[i];
    if (parts[i] && parts[i]->count != first->count)
      fault(node, "the attributes of its instances differ in their counts");
  }
  placed->instance_count = first ? first->count : 1;
  if (get_item(attributes, "_COLOR_0", ACCESSORS).json)
    document_omit(node.doc, "the colours of instances");
}

affine instance_transform(const placed_mesh *placed, uint32_t instance) {
  const accessor *from[] = {placed->translations, placed->rotations, placed->scales};
  if (!from[0] && !from[1] && !from[2]) return placed->world_from_node;
  float read[3][4] = {{0, 0, 0, 0}, {0, 0, 0, 1}, {1, 1, 1, 0}};
  double parts[3][4];
  for (int i = 0; i < 3; i++) {
    if (from[i]) read_vectors(from[i], (selection){nullptr, instance, 1}, &read[i]);
    for (int k = 0; k < 4; k++) parts[i][k] = read[i][k];
  }
  affine local = affine_of_parts(parts[0], parts[1], parts[2]);
  return affine_product(&placed->world_from_node, &local);
}

static bool place_mesh(const traversal *walk, object node, const affine *world_from_node) {
  object item = get_item(node, "mesh", MESHES), skin = get_item(node, "skin", SKINS);
  gltf_mesh *shown = item.json ? resolve_mesh(item, walk->materials) : nullptr;
  if (!shown) return !node.doc->failed;
  placed_mesh *placed = array_add(walk->placed, sizeof *placed);
  if (!placed) return document_fail(node.doc, "out of memory");
  *placed = (placed_mesh){.mesh = shown,
                          .world_from_node = *world_from_node,
                          .weights = read_weights(node),
                          .skin = skin.json ? pose_skin(walk, skin) : nullptr};
  if (placed->weights.count == 0) placed->weights = shown->weights;
  read_instances(placed, node);
  return !node.doc->failed;
}

/* A node with two parents is against the rules, but its meaning is plain. */
static bool visit(traversal *walk, object node, const affine *world_from_parent, int depth) {
  if (!node.json || !check_depth(node, depth)) return false;
  node_state *state = &walk->states[node.index];
  if (state->is_open) return fault(node, "it is its own ancestor");
  if (++walk->visits > (uint64_t)walk->doc->counts[NODES] + MAX_REPEATED_NODES)
    return fault(node, "nodes are repeated more often than the limit of %d", MAX_REPEATED_NODES);
  if (!get_flag(get_extension(node, "KHR_node_visibility"), "visible", true)) return true;

  affine world_from_node = local_transform(node);
  world_from_node = affine_product(world_from_parent, &world_from_node);
  bool ok = place_mesh(walk, node, &world_from_node);
  state->is_open = true;
  for (const cJSON *each = get_elements(node, "children"); ok && each; each = each->next)
    ok = visit(walk, element_as_item(node, "children", each, NODES), &world_from_node, depth + 1);
  state->is_open = false;
  return ok;
}

static void find_parents(const traversal *walk) {
  for (uint32_t i = 0; i < walk->doc->counts[NODES] && !walk->doc->failed; i++) {
    object node = item_at(walk->doc, NODES, i);
    for (const cJSON *each = get_elements(node, "children"); each; each = each->next) {
      object child = element_as_item(node, "children", each, NODES);
      if (child.json) walk->states[child.index].parent = i + 1;
    }
  }
}

/* A file with no scene is a library. Its nodes are shown, or else its meshes where they lie. */
static bool visit_library(traversal *walk) {
  document *doc = walk->doc;
  for (uint32_t i = 0; i < doc->counts[NODES]; i++)
    if (!walk->states[i].parent && !visit(walk, item_at(doc, NODES, i), &walk->world_from_scene, 1))
      return false;
  for (uint32_t i = 0; doc->counts[NODES] == 0 && i < doc->counts[MESHES]; i++) {
    gltf_mesh *shown = resolve_mesh(item_at(doc, MESHES, i), walk->materials);
    placed_mesh *placed = shown ? array_add(walk->placed, sizeof *placed) : nullptr;
    if (!placed) return document_fail(doc, "out of memory");
    *placed = (placed_mesh){shown, walk->world_from_scene, shown->weights, .instance_count = 1};
  }
  return !doc->failed;
}

bool place_meshes(document *doc, material_table *materials, array *placed) {
  traversal walk = {doc, materials, placed, nullptr, AFFINE_IDENTITY, 0};
  walk.states = document_allocate(doc, doc->counts[NODES], sizeof *walk.states);
  if (!walk.states) return false;
  double centre[3] = {0, 0, 0}; /* It is given with z up. */
  if (get_numbers(get_extension(root_of(doc), "CESIUM_RTC"), "center", centre, 3))
    walk.world_from_scene =
        (affine){{{1, 0, 0, centre[0]}, {0, 1, 0, centre[2]}, {0, 0, 1, -centre[1]}}};
  find_parents(&walk);
  if (doc->counts[SCENES] == 0) return !doc->failed && visit_library(&walk);

  object scene = get_item(root_of(doc), "scene", SCENES);
  for (uint32_t i = 0; i < doc->counts[SCENES] && !get_elements(scene, "nodes"); i++)
    scene = item_at(doc, SCENES, i);
  for (const cJSON *each = get_elements(scene, "nodes"); each && !doc->failed; each = each->next)
    visit(&walk, element_as_item(scene, "nodes", each, NODES), &walk.world_from_scene, 1);
  return !doc->failed;
}
