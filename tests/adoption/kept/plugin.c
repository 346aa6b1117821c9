/* A backend for ABI 1. It spells the ABI out for itself, so it is the same binary whatever the
 * headers become. It tries every triangle at every pixel. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct {
  const float (*positions)[3];
  const uint32_t (*triangles)[3], *parts;
  uint32_t position_count, triangle_count, part_count;
} geometry;

typedef struct {
  float clip_from_world[4][4], world_from_clip[4][4];
  uint32_t width, height, left, top, columns, rows, cull;
  const bool *hidden_parts;
} view;

typedef struct {
  uint32_t x, y, width, height;
  size_t stride;
  const uint32_t *ids;
  const float *depths;
} tile;

typedef struct sink {
  void (*put)(const struct sink *to, const tile *finished);
} sink;

static void *prepare(const void *host, const geometry *given) {
  (void)host;
  geometry *kept = malloc(sizeof *kept);
  if (kept) *kept = *given;
  return kept;
}

/* Negative for a miss. */
static float depth_of(const geometry *g, uint32_t id, const view *v, double x, double y) {
  double clip[3][4], total = 0, z = 0, w = 0, weights[3];
  for (int corner = 0; corner < 3; corner++)
    for (int row = 0; row < 4; row++) {
      clip[corner][row] = v->clip_from_world[3][row];
      for (int axis = 0; axis < 3; axis++)
        clip[corner][row] +=
            (double)v->clip_from_world[axis][row] * g->positions[g->triangles[id][corner]][axis];
    }
  for (int i = 0; i < 3; i++) {
    const double *a = clip[(i + 1) % 3], *b = clip[(i + 2) % 3];
    weights[i] = (a[0] - x * a[3]) * (b[1] - y * b[3]) - (a[1] - y * a[3]) * (b[0] - x * b[3]);
    total += weights[i];
  }
  for (int i = 0; i < 3; i++) {
    if (!(weights[i] / total >= 0)) return -1;
    z += weights[i] / total * clip[i][2];
    w += weights[i] / total * clip[i][3];
  }
  return z >= 0 && z <= w ? (float)(z / w) : -1;
}

static bool render(const void *host, void *prepared, const view *v, const sink *to) {
  (void)host;
  const geometry *g = prepared;
  for (uint32_t y = v->top; y < v->top + v->rows; y++)
    for (uint32_t x = v->left; x < v->left + v->columns; x++) {
      uint32_t nearest = UINT32_MAX;
      float greatest = -1;
      for (uint32_t id = 0; id < g->triangle_count; id++) {
        if (v->hidden_parts && v->hidden_parts[g->parts ? g->parts[id] : 0]) continue;
        float depth =
            depth_of(g, id, v, (2.0 * x + 1) / v->width - 1, (2.0 * y + 1) / v->height - 1);
        if (depth > greatest) greatest = depth, nearest = id;
      }
      to->put(to, &(tile){x, y, 1, 1, 1, &nearest, &greatest});
    }
  return true;
}

static const struct {
  void *(*prepare)(const void *, const geometry *);
  bool (*render)(const void *, void *, const view *, const sink *);
  void (*release)(void *);
} functions = {prepare, render, free};

const struct descriptor {
  uint32_t abi, size, kind;
  const char *name, *summary;
  const void *functions, *extension;
} pinhole_plugin = {1,   sizeof(struct descriptor), 1, "kept", "A plugin for ABI 1", &functions,
                    NULL};
