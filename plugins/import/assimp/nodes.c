#include "import/assimp/nodes.h"

#include <common/srgb.h>
#include <pinhole/vector.h>

#include "import/assimp/materials.h"
#include "support/import/colors.h"
#include "support/import/points.h"

enum { MAX_NESTING = 1024 };

/* The upper rows of an affine matrix. In doubles, since nodes may carry map coordinates. */
typedef struct {
  double at[3][4];
} placement;

typedef struct {
  material_context context;
  model_builder model;
  material_link *links;     /* For each of the scene's materials. */
  array triangle_materials; /* uint32_t */
  array corners;            /* Of the face being added. */
  bool has_colors;
} flattener;

static bool refuse(const flattener *work, const struct aiMesh *mesh, const char *cause) {
  return ph_fail(work->model.host, "%s: mesh '%s': %s", work->model.name, mesh->mName.data, cause);
}

static placement place_child(const placement *world_from_parent, const struct aiMatrix4x4 *m) {
  const double parent_from_child[4][4] = {{m->a1, m->a2, m->a3, m->a4},
                                          {m->b1, m->b2, m->b3, m->b4},
                                          {m->c1, m->c2, m->c3, m->c4},
                                          {0, 0, 0, 1}};
  placement world_from_child = {0};
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++)
      for (int k = 0; k < 4; k++)
        world_from_child.at[row][column] +=
            world_from_parent->at[row][k] * parent_from_child[k][column];
  return world_from_child;
}

/* Where the axes of normals go, up to a factor. */
typedef struct {
  ph_vec3 x, y, z;
  bool mirrors;
} normal_axes;

static normal_axes normal_axes_of(const placement *m) {
  ph_vec3 axes[3];
  double size = 0;
  for (int i = 0; i < 9; i++) size = fmax(size, fabs(m->at[i / 3][i % 3]));
  for (int i = 0; i < 3; i++)
    axes[i] = (ph_vec3){(float)(m->at[0][i] / size), (float)(m->at[1][i] / size),
                        (float)(m->at[2][i] / size)};
  ph_vec3 x = ph_vec3_cross(axes[1], axes[2]);
  return (normal_axes){x, ph_vec3_cross(axes[2], axes[0]), ph_vec3_cross(axes[0], axes[1]),
                       ph_vec3_dot(x, axes[0]) < 0};
}

static bool add_positions(flattener *work, const struct aiMesh *mesh, const placement *m) {
  if (mesh->mNumVertices > MAX_VERTICES - work->model.positions.count)
    return refuse(work, mesh, "there are more vertices than the limit");
  exact_point *points = array_extend(&work->model.positions, mesh->mNumVertices, sizeof *points);
  if (!points) return builder_out_of_memory(&work->model);
  for (unsigned i = 0; i < mesh->mNumVertices; i++) {
    struct aiVector3D p = mesh->mVertices[i];
    for (int axis = 0; axis < 3; axis++) {
      const double *row = m->at[axis];
      points[i].at[axis] = row[0] * p.x + row[1] * p.y + row[2] * p.z + row[3];
      if (!isfinite(points[i].at[axis])) return refuse(work, mesh, "a coordinate is not finite");
    }
  }
  return true;
}

static bool add_normals(flattener *work, const struct aiMesh *mesh, const normal_axes *axes) {
  ph_vec3 *normals = array_extend(&work->model.normals, mesh->mNumVertices, sizeof *normals);
  for (unsigned i = 0; normals && i < mesh->mNumVertices; i++) {
    struct aiVector3D n = mesh->mNormals[i];
    normals[i] = ph_vec3_add(ph_vec3_add(ph_vec3_scale(axes->x, n.x), ph_vec3_scale(axes->y, n.y)),
                             ph_vec3_scale(axes->z, n.z));
  }
  return normals != nullptr;
}

static bool add_texcoords(flattener *work, const struct aiVector3D *given, unsigned count) {
  ph_vec2 *texcoords = array_extend(&work->model.texcoords, count, sizeof *texcoords);
  for (unsigned i = 0; texcoords && i < count; i++)
    texcoords[i] = (ph_vec2){given[i].x, given[i].y};
  return texcoords != nullptr;
}

static uint8_t to_byte(double level, bool linear) {
  level = fmin(fmax(level, 0), 1);
  return (uint8_t)((linear ? srgb_of_linear(level) : level) * 255 + 0.5);
}

/* For an AMF mesh with no colours, assimp makes them all zero. */
static bool is_colored(const struct aiMesh *mesh) {
  for (unsigned i = 0; mesh->mColors[0] && i < mesh->mNumVertices; i++) {
    struct aiColor4D c = mesh->mColors[0][i];
    if (c.r != 0 || c.g != 0 || c.b != 0 || c.a != 0) return true;
  }
  return false;
}

static bool add_colors(flattener *work, const struct aiMesh *mesh) {
  ph_rgba8 *colors = array_extend(&work->model.colors, mesh->mNumVertices, sizeof *colors);
  bool linear = work->context.format.is_gltf, colored = is_colored(mesh);
  for (unsigned i = 0; colors && i < mesh->mNumVertices; i++) {
    struct aiColor4D c = colored ? mesh->mColors[0][i] : (struct aiColor4D){1, 1, 1, 1};
    colors[i] = (ph_rgba8){to_byte(c.r, linear), to_byte(c.g, linear), to_byte(c.b, linear), 255};
  }
  return colors != nullptr;
}

static uint32_t offset_index(uint32_t first, unsigned index) {
  return first == PH_NO_INDEX ? PH_NO_INDEX : first + index;
}

/* `first` holds the indices of the mesh's first vertex. A mirror reverses the winding. */
static bool add_faces(flattener *work, const struct aiMesh *mesh, face_corner first,
                      bool mirrored) {
  for (unsigned f = 0; f < mesh->mNumFaces; f++) {
    const struct aiFace *face = &mesh->mFaces[f];
    unsigned count = face->mNumIndices;
    if (count == 0) continue;
    work->corners.count = 0;
    face_corner *corners = array_extend(&work->corners, count, sizeof *corners);
    if (!corners) return builder_out_of_memory(&work->model);
    for (unsigned i = 0; i < count; i++) {
      unsigned index = face->mIndices[mirrored ? count - 1 - i : i];
      if (index >= mesh->mNumVertices) return refuse(work, mesh, "a vertex index is out of range");
      corners[i] = (face_corner){first.position + index, offset_index(first.texcoord, index),
                                 offset_index(first.normal, index)};
    }
    if (!builder_add_primitive(&work->model, corners, count, 0)) return false;
  }
  for (unsigned i = 0; mesh->mNumFaces == 0 && i < mesh->mNumVertices; i++)
    if (!builder_add_point(&work->model, first.position + i, 0)) return false;
  return true;
}

static const material_link *link_of(flattener *work, const struct aiMesh *mesh) {
  static const material_link none = {.is_known = true, .index = PH_NO_INDEX};
  const struct aiScene *scene = work->context.scene;
  if (mesh->mMaterialIndex >= scene->mNumMaterials) return &none;
  material_link *link = &work->links[mesh->mMaterialIndex];
  return link->is_known ||
                 link_material(link, scene->mMaterials[mesh->mMaterialIndex], &work->context)
             ? link
             : nullptr;
}

static bool add_mesh(flattener *work, const struct aiMesh *mesh, const placement *world_from_mesh) {
  if (mesh->mNumVertices == 0 || !mesh->mVertices) return true;
  const material_link *link = link_of(work, mesh);
  if (!link) return false;
  model_builder *model = &work->model;
  const struct aiVector3D *texcoords =
      link->is_textured && link->channel < AI_MAX_NUMBER_OF_TEXTURECOORDS
          ? mesh->mTextureCoords[link->channel]
          : nullptr;
  bool has_normals = mesh->mNormals && !work->context.format.lacks_normals;
  face_corner first = {(uint32_t)model->positions.count,
                       texcoords ? (uint32_t)model->texcoords.count : PH_NO_INDEX,
                       has_normals ? (uint32_t)model->normals.count : PH_NO_INDEX};
  normal_axes axes = normal_axes_of(world_from_mesh);
  ph_rgba8 line_color = {0};
  if (link->index != PH_NO_INDEX && !is_colored(mesh))
    line_color = bytes_of_linear(((const ph_material *)model->materials.items)[link->index].color);
  if (!builder_color_from(model, builder_marker(model), line_color) ||
      !add_positions(work, mesh, world_from_mesh) || !add_faces(work, mesh, first, axes.mirrors))
    return false;
  bool ok = (!has_normals || add_normals(work, mesh, &axes)) &&
            (!texcoords || add_texcoords(work, texcoords, mesh->mNumVertices)) &&
            (!work->has_colors || add_colors(work, mesh));

  /* Outside glTF, a vertex colour replaces the material's. */
  bool replaced = is_colored(mesh) && !work->context.format.is_gltf && !link->is_textured;
  while (ok && work->triangle_materials.count < model->triangles.count) {
    uint32_t *added = array_add(&work->triangle_materials, sizeof *added);
    if (added) *added = replaced ? 0 : link->index;
    ok = added != nullptr;
  }
  return ok || builder_out_of_memory(model);
}

static bool add_node(flattener *work, const struct aiNode *node, const placement *world_from_node,
                     int depth) {
  const struct aiScene *scene = work->context.scene;
  if (depth > MAX_NESTING)
    return ph_fail(work->model.host, "%s: nodes are nested deeper than the limit of %d",
                   work->model.name, MAX_NESTING);
  for (unsigned i = 0; i < node->mNumMeshes; i++)
    if (node->mMeshes[i] < scene->mNumMeshes &&
        !add_mesh(work, scene->mMeshes[node->mMeshes[i]], world_from_node))
      return false;
  for (unsigned i = 0; i < node->mNumChildren; i++) {
    placement world_from_child = place_child(world_from_node, &node->mChildren[i]->mTransformation);
    if (!add_node(work, node->mChildren[i], &world_from_child, depth + 1)) return false;
  }
  return true;
}

static int32_t stated_or(const struct aiMetadata *data, const char *key, int32_t fallback) {
  for (unsigned i = 0; data && i < data->mNumProperties; i++)
    if (strcmp(data->mKeys[i].data, key) == 0 && data->mValues[i].mType == AI_INT32)
      return *(const int32_t *)data->mValues[i].mData;
  return fallback;
}

/* FBX states its up axis. A root that converts sends the file's to +y. */
static ph_vec3 up_of(const struct aiScene *scene, format_traits format) {
  int32_t axis = stated_or(scene->mMetaData, "UpAxis", format.z_up ? 2 : -1);
  float sign = stated_or(scene->mMetaData, "UpAxisSign", 1) < 0 ? -1 : 1;
  if (axis >= 0 && axis < 3)
    return (ph_vec3){axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0};
  const struct aiMatrix4x4 *root = &scene->mRootNode->mTransformation;
  return format.root_converts ? ph_vec3_normalize((ph_vec3){root->b1, root->b2, root->b3}).value
                              : (ph_vec3){0, 1, 0};
}

/* FBX states its unit in centimetres. Collada's root scales to metres. */
static double unit_of(const struct aiScene *scene, format_traits format) {
  const struct aiMetadata *data = scene->mMetaData;
  for (unsigned i = 0; data && i < data->mNumProperties; i++) {
    if (strcmp(data->mKeys[i].data, "UnitScaleFactor") != 0) continue;
    if (data->mValues[i].mType == AI_DOUBLE) return *(const double *)data->mValues[i].mData / 100;
    if (data->mValues[i].mType == AI_FLOAT) return *(const float *)data->mValues[i].mData / 100.0;
  }
  const struct aiMatrix4x4 *root = &scene->mRootNode->mTransformation;
  return format.root_has_unit ? ph_vec3_length((ph_vec3){root->a1, root->a2, root->a3}) : 0;
}

static bool add_scene(flattener *work) {
  static const placement identity = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
  const struct aiScene *scene = work->context.scene;
  for (unsigned i = 0; i < scene->mNumMeshes; i++)
    work->has_colors |= is_colored(scene->mMeshes[i]);
  /* Material 0 is then the one that leaves vertex colours as they are. */
  ph_material white = {.color = {1, 1, 1}, .opacity = 1};
  work->links = calloc(scene->mNumMaterials + 1, sizeof *work->links);
  if (!work->links ||
      (work->has_colors && !builder_add_material(&work->model, white, (ph_texture_use){0})))
    return builder_out_of_memory(&work->model);

  placement world_from_root = work->context.format.root_converts
                                  ? identity
                                  : place_child(&identity, &scene->mRootNode->mTransformation);
  if (!add_node(work, scene->mRootNode, &world_from_root, 0)) return false;
  builder_unify_shading(&work->model);
  work->model.metres_per_unit = unit_of(scene, work->context.format);
  work->model.triangle_materials = work->triangle_materials.items;
  work->triangle_materials = (array){0};
  return true;
}

const ph_model *flatten_scene(const ph_host *host, const ph_source *source,
                              const struct aiScene *scene, format_traits format) {
  flattener work = {.model = {.host = host, .name = source->name}};
  work.context =
      (material_context){.scene = scene, .source = source, .format = format, .model = &work.model};
  const ph_model *model =
      add_scene(&work) ? builder_finish(&work.model, up_of(scene, format)) : nullptr;
  builder_free(&work.model);
  free(work.links);
  free(work.triangle_materials.items);
  free(work.corners.items);
  return model;
}
