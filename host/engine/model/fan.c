#include "engine/model/fan.h"

#include <math.h>
#include <pinhole/vector.h>
#include <stdlib.h>

/* Cosines too. A scan samples tight curves coarsely, so there a crease takes 80 degrees. */
#define CREASE_IN_SCAN 0.1736f
/* At the tip of a cone every edge is smooth, yet the mean normal suits no face: 60 degrees. */
#define FURTHEST_FROM_FACE 0.5f

/* A scan's edges are shorter than this share of the model, and bend by a greater sine than this. */
#define LONGEST_IN_SCAN 0.04f
#define FLATTEST_IN_SCAN 0.001f

/* Where more faces share an edge, each is compared with this many others. */
enum { NEIGHBOURS_TRIED = 4 };

static bool has_area(const fan_face *face) { return face->angle > 0; }

/* The common case: all faces are so close to the first that no two can form a crease. */
static bool smooth_if_flat(fan_face *faces, uint32_t count) {
  ph_vec3 sum = {0, 0, 0};
  for (uint32_t i = 0; i < count; i++) {
    if (ph_vec3_dot(faces[i].face_normal, faces[0].face_normal) < HALF_CREASE) return false;
    sum = ph_vec3_add(sum, ph_vec3_scale(faces[i].face_normal, faces[i].angle));
  }
  ph_vec3 normal = unit_or(sum, faces[0].face_normal);
  for (uint32_t i = 0; i < count; i++) faces[i].normal = normal;
  return true;
}

/* Finds the root, halving the path. *flipped says whether the face is wound against it. */
static uint32_t find_root(fan_face *faces, uint32_t face, bool *flipped) {
  *flipped = false;
  while (faces[face].parent != face) {
    const fan_face *parent = &faces[faces[face].parent];
    faces[face].flipped ^= parent->flipped;
    faces[face].parent = parent->parent;
    *flipped ^= faces[face].flipped;
    face = faces[face].parent;
  }
  return face;
}

static void join_if_smooth(fan_face *faces, uint32_t a, uint32_t b, uint32_t far_point,
                           float crease) {
  /* Faces that are wound alike run along their shared edge in opposite directions. Going by that,
   * and not by the normals, tells a flipped neighbour from the far side of a knife's edge. */
  bool flipped = (faces[a].next == far_point) == (faces[b].next == far_point);
  float cosine = ph_vec3_dot(faces[a].face_normal, faces[b].face_normal);
  if ((flipped ? -cosine : cosine) < crease) return;

  bool a_flipped, b_flipped;
  uint32_t a_root = find_root(faces, a, &a_flipped), b_root = find_root(faces, b, &b_flipped);
  if (a_root == b_root) return;
  faces[b_root].parent = a_root;
  faces[b_root].flipped = flipped ^ a_flipped ^ b_flipped;
}

static int compare_spokes(const void *first, const void *second) {
  const fan_spoke *a = first, *b = second;
  if (a->far_point != b->far_point) return a->far_point < b->far_point ? -1 : 1;
  return (a->face > b->face) - (a->face < b->face);
}

static void sort_spokes(fan_spoke *spokes, uint32_t count) {
  if (count > 32) {
    qsort(spokes, count, sizeof *spokes, compare_spokes);
    return;
  }
  for (uint32_t i = 1; i < count; i++) {
    fan_spoke spoke = spokes[i];
    uint32_t j = i;
    for (; j > 0 && spokes[j - 1].far_point > spoke.far_point; j--) spokes[j] = spokes[j - 1];
    spokes[j] = spoke;
  }
}

/* A designed shape has long edges, or flat polygons cut into triangles. A scan has neither. Where four
 * polygons meet, their cuts may all miss the point, so four faces prove nothing. */
static bool looks_scanned(const fan_face *faces, const fan_spoke *spokes, uint32_t spoke_count) {
  if (spoke_count <= 2 * 4) return false;
  for (uint32_t i = 0; i < spoke_count; i++) {
    const fan_face *face = &faces[spokes[i].face];
    if (face->reach > LONGEST_IN_SCAN * LONGEST_IN_SCAN) return false;
    if (i == 0 || spokes[i].far_point != spokes[i - 1].far_point) continue;
    ph_vec3 bend = ph_vec3_cross(face->face_normal, faces[spokes[i - 1].face].face_normal);
    if (ph_vec3_dot(bend, bend) < FLATTEST_IN_SCAN * FLATTEST_IN_SCAN) return false;
  }
  return true;
}

static void join_across_edges(fan_face *faces, uint32_t count, fan_spoke *spokes) {
  uint32_t spoke_count = 0;
  for (uint32_t i = 0; i < count; i++) {
    faces[i].parent = i;
    faces[i].flipped = false;
    faces[i].sum = (ph_vec3){0, 0, 0};
    if (!has_area(&faces[i])) continue;
    spokes[spoke_count++] = (fan_spoke){faces[i].next, i};
    spokes[spoke_count++] = (fan_spoke){faces[i].previous, i};
  }
  sort_spokes(spokes, spoke_count);
  float crease = looks_scanned(faces, spokes, spoke_count) ? CREASE_IN_SCAN : CREASE;
  for (uint32_t i = 0; i < spoke_count; i++)
    for (uint32_t j = i + 1; j < spoke_count && j <= i + NEIGHBOURS_TRIED; j++) {
      if (spokes[j].far_point != spokes[i].far_point) break;
      join_if_smooth(faces, spokes[i].face, spokes[j].face, spokes[i].far_point, crease);
    }
}

bool fan_smooth(fan_face *faces, uint32_t count, fan_spoke *spokes) {
  if (smooth_if_flat(faces, count)) return true;
  join_across_edges(faces, count, spokes);

  /* Weighting by angle makes the mean independent of how polygons were cut into triangles. */
  bool flipped;
  for (uint32_t i = 0; i < count; i++) {
    fan_face *root = &faces[find_root(faces, i, &flipped)];
    float weight = flipped ? -faces[i].angle : faces[i].angle;
    root->sum = ph_vec3_add(root->sum, ph_vec3_scale(faces[i].face_normal, weight));
  }

  ph_vec3 any_normal = {0, 0, 1};
  for (uint32_t i = 0; i < count; i++) {
    if (!has_area(&faces[i])) continue;
    ph_vec3 own = faces[i].face_normal;
    ph_vec3 sum = faces[find_root(faces, i, &flipped)].sum;
    ph_vec3 mean = unit_or(ph_vec3_scale(sum, flipped ? -1.0f : 1.0f), own);
    any_normal = faces[i].normal = ph_vec3_dot(mean, own) >= FURTHEST_FROM_FACE ? mean : own;
  }
  for (uint32_t i = 0; i < count; i++)
    if (!has_area(&faces[i])) faces[i].normal = any_normal;
  return false;
}
