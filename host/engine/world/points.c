#include "engine/world/points.h"

#include <common/extremes.h>
#include <common/large_block.h>

#include "engine/core/color.h"

enum { POINTS_A_JOB = 1 << 16, SAMPLED_POINTS = 1 << 14, QUERIES = 63, NEIGHBOURS = 4 };
enum { FRAMING_POINTS = 1000 };

static const ph_vec3 PLAIN_COLOR = {0.72F, 0.68F, 0.62F}, WHITE = {1, 1, 1};

typedef struct {
  const world *flat;
  const placement *place;
  const ph_vec3 *from;
  point_set *set;
} placing;

static void place_points(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const placing *work = context;
  ph_vec3 *positions = work->set->positions;
  size_t end = lesser((job + 1) * POINTS_A_JOB, point_set_vertex_count(work->set));
  for (size_t i = job * POINTS_A_JOB; i < end; i++)
    positions[i] = world_point(work->flat, placed(work->place, work->from[i]));
}

/* One from each stretch of the file, at no regular step, which would follow a scanner's rows. */
static ph_vec3 sampled_point(const point_set *set, uint32_t i, uint32_t count) {
  uint32_t first = (uint32_t)((uint64_t)set->point_count * i / count);
  uint32_t end = (uint32_t)((uint64_t)set->point_count * (i + 1) / count);
  uint64_t hash = (i + 1ull) * 0x9E3779B97F4A7C15u;
  return set->positions[first + ((hash ^ hash >> 29) * 0x9E3779B97F4A7C15u >> 32) % (end - first)];
}

/* Squared. Points in the very same place count for nothing. Infinite if there are too few. */
static float distance_to_neighbours(const ph_vec3 *sample, uint32_t count, ph_vec3 from) {
  float nearest[NEIGHBOURS] = {INFINITY, INFINITY, INFINITY, INFINITY};
  for (uint32_t i = 0; i < count; i++) {
    ph_vec3 offset = ph_vec3_sub(sample[i], from);
    float squared = ph_vec3_dot(offset, offset);
    if (squared >= nearest[NEIGHBOURS - 1] || squared == 0) continue;
    int at = NEIGHBOURS - 1;
    for (; at > 0 && nearest[at - 1] > squared; at--) nearest[at] = nearest[at - 1];
    nearest[at] = squared;
  }
  return nearest[NEIGHBOURS - 1];
}

static int compare_floats(const void *a, const void *b) {
  return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

/* The median distance to the fourth nearest neighbour in a sample, scaled to the whole as if the
 * points lay on a surface. */
static float spacing_of(const point_set *set) {
  uint32_t count = lesser(set->point_count, (uint32_t)SAMPLED_POINTS);
  ph_vec3 *sample = count > 0 ? calloc(count, sizeof *sample) : nullptr;
  if (!sample) return 0;
  for (uint32_t i = 0; i < count; i++) sample[i] = sampled_point(set, i, count);
  float squared[QUERIES];
  for (uint32_t i = 0; i < QUERIES; i++)
    squared[i] = distance_to_neighbours(sample, count, sample[i * count / QUERIES]);
  free(sample);
  qsort(squared, QUERIES, sizeof *squared, compare_floats);
  return sqrtf(squared[QUERIES / 2] * (float)count / (float)set->point_count);
}

/* The arrays of a model that only this instance uses are moved, so that a large one is not copied. */
static bool take_arrays(point_set *to, instance *from) {
  point_set *own = &from->model.points;
  *to = *own;
  if (!from->model.is_borrowed && !from->lends_model) {
    *own = (point_set){0};
    return true;
  }
  size_t count = point_set_vertex_count(own);
  to->positions = large_resize(nullptr, count, sizeof *to->positions);
  to->colors = own->colors ? large_resize(nullptr, count, sizeof *to->colors) : nullptr;
  if (to->colors) memcpy(to->colors, own->colors, count * sizeof *to->colors);
  return to->positions && (to->colors || !own->colors);
}

bool world_add_points(world *flat, instance *instances, const ph_host *host) {
  for (uint32_t i = 0; i < flat->object_count; i++) {
    world_object *object = &flat->objects[i];
    uint32_t count = point_set_vertex_count(&instances[i].model.points);
    const ph_vec3 *positions = instances[i].model.points.positions;
    object->first_point_id = flat->point_id_count;
    if (count == 0) continue;
    if (!take_arrays(&object->points, &instances[i])) return false;
    flat->point_id_count += object->points.point_count + object->points.segment_count;
    host->parallel_for(host, (count - 1) / POINTS_A_JOB + 1, place_points,
                       &(placing){flat, &instances[i].place, positions, &object->points});
    object->point_spacing = spacing_of(&object->points);
    triple color = scene_material_of(flat->description, &object->described).color;
    object->point_color = is_set(color.x) ? linear_color(color) : PLAIN_COLOR;
    object->point_tint = is_set(color.x) ? object->point_color : WHITE;
  }
  return true;
}

/* Sorts the values. */
static float at_share(float *values, float share) {
  qsort(values, FRAMING_POINTS, sizeof *values, compare_floats);
  return values[(int)(share * FRAMING_POINTS)];
}

void world_frame_without_strays(world *flat, const ph_host *host) {
  const float kept_share = 0.9F, margin = 1.25F, least_gain = 4;
  const world_object *cloud = flat->objects;
  if (flat->description->object_count != 1 || cloud->triangle_count > 0 ||
      cloud->points.segment_count > 0 || cloud->points.point_count < FRAMING_POINTS)
    return;
  ph_vec3 sample[FRAMING_POINTS];
  float values[3][FRAMING_POINTS];
  for (uint32_t i = 0; i < FRAMING_POINTS; i++) {
    sample[i] = sampled_point(&cloud->points, i, FRAMING_POINTS);
    values[0][i] = sample[i].x, values[1][i] = sample[i].y, values[2][i] = sample[i].z;
  }
  ph_vec3 centre = {at_share(values[0], 0.5F), at_share(values[1], 0.5F),
                    at_share(values[2], 0.5F)};
  for (uint32_t i = 0; i < FRAMING_POINTS; i++) values[0][i] = ph_vec3_distance(sample[i], centre);
  float radius = margin * at_share(values[0], kept_share);
  if (!(radius > 0 && least_gain * radius < flat->framed.radius)) return;
  flat->framed = (bounding_sphere){centre, radius};
  const char *model = cloud->described.model;
  ph_warn(host, "%s: a few points lie far from the rest, and outside the view that fits those",
          model ? model : "the cloud");
}
