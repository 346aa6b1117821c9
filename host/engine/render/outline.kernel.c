#include "engine/render/outline.h"
#include "engine/shade/corner_lanes.h"
#include "engine/shade/ray_lanes.h"

#define COSINE_OF_CREASE 0.77F /* 40 degrees */
#define SINE_OF_STEP 0.6F
#define PACKED_LENGTH ((float)((1 << (NORMAL_BITS - 1)) - 1))

static void describe_faces(const world *w, size_t first, face_record *faces) {
  const size_t end = lesser(first + FACES_A_JOB, face_record_count(w));
  const int32_t last = (int32_t)w->triangle_count - 1, mask = (1 << NORMAL_BITS) - 1;
  for (size_t i = first; i < end; i += LANES) {
    ints normals = ints_of(0);
    if (i < w->triangle_count) {
      const corner_lanes corners =
          corners_of(w, ints_min(lane_numbers() + (int32_t)i, ints_of(last)));
      lanes3 n = face_of(&corners);
      n = unit_lanes(scaled(n, 1 / (floats_abs(n.x) + floats_abs(n.y) + floats_abs(n.z) + 1e-36F)));
      n = scaled(n, floats_of(PACKED_LENGTH));
      normals = (ints_round(n.x) & mask) | (ints_round(n.y) & mask) << NORMAL_BITS |
                (ints_round(n.z) & mask) << 2 * NORMAL_BITS;
    }
    for (size_t k = i; k < end && k < i + LANES; k++)
      faces[k] =
          (face_record){(uint32_t)normals[k - i],
                        k + 1 < face_record_count(w) ? object_of_id(w, (uint32_t)k) : NO_OBJECT};
  }
}

enum { ROW_ROOM = CELL_SIDE + 2 * LANES, ROWS_AHEAD = 2, WORDS_A_LINE = 16 };

/* One sample of a tile's row, and of the pixel before and after it. */
typedef struct {
  int32_t faces[ROW_ROOM], objects[ROW_ROOM];
  float depths[ROW_ROOM], normals[3][ROW_ROOM], points[3][ROW_ROOM];
  bool has_hits;
} surface_row;

typedef struct {
  const shader *s;
  const face_record *faces;
  const sample_store *store;
  ph_pixel_rect tile;
  size_t sample;
} inking;

static void copy_samples(const inking *work, uint32_t x, uint32_t y, size_t count, surface_row *row,
                         size_t to) {
  cell_samples cell = store_read(work->store, x, y);
  size_t from = work->sample * PLANE_STRIDE + place_in_cell(x, y);
  /* The store has left the cache, and the rows of a neighbouring cell are far apart. */
  const size_t ahead =
      y % CELL_SIDE + ROWS_AHEAD < CELL_SIDE ? from + ROWS_AHEAD * CELL_SIDE : from;
  for (size_t i = 0; cell.ids && i < count; i += WORDS_A_LINE) {
    __builtin_prefetch(cell.ids + ahead + i);
    __builtin_prefetch(cell.depths + ahead + i);
  }
  for (size_t i = 0; i < count; i += LANES) {
    ints_store(row->faces + to + i, cell.ids ? ints_load(cell.ids + from + i) : ints_of(-1));
    floats_store(row->depths + to + i,
                 cell.ids ? floats_load(cell.depths + from + i) : floats_of(-1));
  }
}

/* Past the edge of the store, a pixel is its own neighbour. */
static void read_row(const inking *work, int64_t wanted_y, surface_row *row) {
  const ph_pixel_rect tile = work->tile, region = work->store->region;
  const uint32_t y = (uint32_t)clamped((int32_t)wanted_y, (int32_t)region.y,
                                       (int32_t)(region.y + region.height - 1));
  copy_samples(work, tile.x > region.x ? tile.x - 1 : tile.x, y, 1, row, 0);
  copy_samples(work, tile.x, y, tile.width, row, 1);
  copy_samples(work, lesser(tile.x + tile.width, region.x + region.width - 1), y, 1, row,
               tile.width + 1);

  const shader *s = work->s;
  const uint32_t nothing = (uint32_t)face_record_count(s->subject) - 1;
  row->has_hits = false;
  for (size_t i = 0; i < tile.width + 2; i += LANES) {
    ints ids = ints_load(row->faces + i), hits = (uints)ids < nothing;
    ints faces = ints_select(hits, ids, ints_of((int32_t)nothing));
    ints_store(row->faces + i, faces);
    ints_store(row->objects + i, ints_of(NO_OBJECT));
    if (!mask_any(hits)) continue;
    row->has_hits = true;
    int32_t at[LANES];
    ints_store(at, faces * 2);
    int_pairs found = ints_gather_pairs(work->faces, at);
    ints_store(row->objects + i, found.second);
    lanes3 normal = unpack_normal((floats)found.first);
    lanes3 point =
        points_seen(&s->view->world_from_clip, s->view, columns_from((int32_t)(tile.x + i) - 1),
                    floats_of((float)y), floats_load(row->depths + i));
    floats_store(row->normals[0] + i, normal.x), floats_store(row->points[0] + i, point.x);
    floats_store(row->normals[1] + i, normal.y), floats_store(row->points[1] + i, point.y);
    floats_store(row->normals[2] + i, normal.z), floats_store(row->points[2] + i, point.z);
  }
}

LANE_FUNCTION lanes3 vectors_at(const float fields[3][ROW_ROOM], size_t i) {
  return (lanes3){floats_load(fields[0] + i), floats_load(fields[1] + i),
                  floats_load(fields[2] + i)};
}

/* Whether the first is inked for the edge between them. Of two objects, the nearer one is. Within
 * one, either will do, and always the earlier pixel gives an even line. */
LANE_FUNCTION ints is_inked(const surface_row *row, size_t i, const surface_row *other, size_t k,
                            bool is_earlier) {
  ints object = ints_load(row->objects + i), is_own = object == ints_load(other->objects + k);
  floats depth = floats_load(row->depths + i), other_depth = floats_load(other->depths + k);
  ints inked =
      (object != NO_OBJECT) & ~is_own & (is_earlier ? depth >= other_depth : depth > other_depth);
  is_own &= ints_load(row->faces + i) != ints_load(other->faces + k);
  if (!is_earlier || !mask_any(is_own)) return inked;

  /* A crease, or a step from one sheet of surface down to another. */
  lanes3 first = vectors_at(row->normals, i), second = vectors_at(other->normals, k);
  lanes3 step = minus(vectors_at(row->points, i), vectors_at(other->points, k));
  floats rise = floats_max(floats_abs(dot(first, step)), floats_abs(dot(second, step)));
  const float squared = PACKED_LENGTH * PACKED_LENGTH;
  return inked |
         (is_own & ((floats_abs(dot(first, second)) < COSINE_OF_CREASE * squared) |
                    (rise * rise > SINE_OF_STEP * SINE_OF_STEP * squared * dot(step, step))));
}

static void ink(const shader *s, const face_record *faces, const sample_store *store,
                ph_pixel_rect tile, uint32_t *inked) {
  memset(inked, 0, (size_t)tile.height * CELL_SIDE * sizeof *inked);
  surface_row rows[3] = {0};
  for (inking work = {s, faces, store, tile, 0}; work.sample < store->sample_count; work.sample++) {
    read_row(&work, (int64_t)tile.y - 1, &rows[0]);
    read_row(&work, tile.y, &rows[1]);
    for (size_t y = 0; y < tile.height; y++) {
      const surface_row *above = &rows[y % 3], *row = &rows[(y + 1) % 3];
      surface_row *below = &rows[(y + 2) % 3];
      read_row(&work, (int64_t)(tile.y + y + 1), below);
      for (size_t i = 1; row->has_hits && i <= tile.width; i += LANES) {
        ints any = is_inked(row, i, row, i + 1, true) | is_inked(row, i, below, i, true) |
                   is_inked(row, i, row, i - 1, false) | is_inked(row, i, above, i, false);
        uint32_t *to = inked + y * CELL_SIDE + i - 1;
        ints_store(to, ints_load(to) | (any & 1 << work.sample));
      }
    }
  }
}

const outline_kernels KERNEL(OUTLINE) = {describe_faces, ink};
