#include "support/polygon/canvas.h"

#include <float.h>
#include <stdatomic.h>
#include <string.h>

#include "support/hsr/adjugate.h"

/* Bounds the relative error of projecting a box in float. */
#define BOX_ROUNDING (4 * FLT_EPSILON)

/* a * j + b * k */
static matrix_row mix_rows(matrix_row a, double j, matrix_row b, double k) {
  return (matrix_row){point_add(point_scale(a.slope, j), point_scale(b.slope, k)),
                      a.offset * j + b.offset * k};
}

/* The eye is the inverse's z column. The determinant's sign says whether the view is mirrored. */
static void find_eye(camera *lens) {
  const matrix_row all[4] = {lens->x, lens->y, lens->z, lens->w};
  double rows[4][4], columns[4][4];
  static_assert(sizeof all == sizeof rows, "a row is four doubles");
  memcpy(rows, all, sizeof rows);
  double sign = adjugate(rows, columns) < 0 ? -1 : 1;

  lens->eye = point_scale((point){columns[2][0], columns[2][1], columns[2][2]}, sign);
  lens->eye_w = columns[2][3] * sign;
  uint32_t cull = lens->view->cull;
  lens->culled_winding = cull == PH_CULL_FRONT ? sign : cull == PH_CULL_BACK ? -sign : 0;
}

camera camera_of_view(const ph_view *view, const ph_geometry *geometry) {
  ph_mat4 m = view->clip_from_world;
  matrix_row x = {{m.x.x, m.y.x, m.z.x}, m.w.x}, y = {{m.x.y, m.y.y, m.z.y}, m.w.y};
  matrix_row z = {{m.x.z, m.y.z, m.z.z}, m.w.z}, w = {{m.x.w, m.y.w, m.z.w}, m.w.w};
  ph_pixel_rect region = view->region;
  camera lens = {
      .view = view,
      .geometry = geometry,
      .x = mix_rows(x, view->width / 2.0, w, (view->width - 1) / 2.0),
      .y = mix_rows(y, view->height / 2.0, w, (view->height - 1) / 2.0),
      .z = z,
      .w = w,
      .behind_near = mix_rows(w, 1, z, -1),
      .first_column = region.x / CANVAS_SIDE,
      .first_row = region.y / CANVAS_SIDE,
  };
  lens.columns = (region.x + region.width - 1) / CANVAS_SIDE + 1 - lens.first_column;
  lens.rows = (region.y + region.height - 1) / CANVAS_SIDE + 1 - lens.first_row;
  find_eye(&lens);
  return lens;
}

typedef struct {
  tile_drawer *draw;
  const void *context;
  atomic_bool has_stopped;
} tile_work;

static void run_tile(void *context, size_t index, uint32_t worker) {
  tile_work *work = context;
  if (!work->has_stopped && !work->draw(work->context, index, worker)) work->has_stopped = true;
}

bool camera_draw_tiles(const camera *lens, const ph_host *host, tile_drawer *draw,
                       const void *context) {
  tile_work work = {draw, context, false};
  host->parallel_for(host, camera_tile_count(lens), run_tile, &work);
  return !work.has_stopped;
}

static float padded_reach(double low, double high) {
  double reach = (high - low) / 2 + BOX_ROUNDING * greater(fabs(low), fabs(high));
  return (float)lesser(reach, FLT_MAX);
}

extent extent_of_bounds(bounds box) {
  point centre = point_scale(point_add(box.low, box.high), 0.5);
  return (extent){point_rounded(centre),
                  {padded_reach(box.low.x, box.high.x), padded_reach(box.low.y, box.high.y),
                   padded_reach(box.low.z, box.high.z)}};
}

static int32_t within_tile(uint32_t pixel, uint32_t start) {
  if (pixel < start) return 0;
  return pixel - start < CANVAS_SIDE ? (int32_t)(pixel - start) : CANVAS_SIDE;
}

static void set_box_matrix(canvas *tile) {
  const camera *lens = tile->lens;
  matrix_row rows[4] = {tile->x, tile->y, lens->behind_near, lens->w};
  for (int row = 0; row < 4; row++) {
    for (int column = 0; column < 4; column++) {
      double entry = column < 3 ? point_along(rows[row].slope, column) : rows[row].offset;
      tile->columns[column][row] = (float)entry;
      tile->spreads[column][row] = (float)fabs(entry);
    }
  }
  tile->spreads[3] *= BOX_ROUNDING;
}

void canvas_begin(canvas *tile, const camera *lens, size_t tile_index) {
  tile->lens = lens;
  tile->left = (lens->first_column + (uint32_t)(tile_index % lens->columns)) * CANVAS_SIDE;
  tile->top = (lens->first_row + (uint32_t)(tile_index / lens->columns)) * CANVAS_SIDE;
  tile->x = mix_rows(lens->x, 1, lens->w, -(double)tile->left);
  tile->y = mix_rows(lens->y, 1, lens->w, -(double)tile->top);
  set_box_matrix(tile);

  ph_pixel_rect asked = lens->view->region;
  window region = {within_tile(asked.x, tile->left), within_tile(asked.y, tile->top),
                   within_tile(asked.x + asked.width, tile->left),
                   within_tile(asked.y + asked.height, tile->top)};
  tile->region = region;
  tile->is_blank = true;
  for (int32_t y = 0; y < CANVAS_SIDE; y++)
    tile->open[y] = y >= region.top && y < region.bottom ? span_bits(region.left, region.right) : 0;
}

void canvas_clear(canvas *tile) {
  static_assert(PH_NO_HIT == 0xffffffff, "each byte of PH_NO_HIT is 0xff");
  memset(tile->ids, 0xff, sizeof tile->ids);
  memset(tile->depths, 0, sizeof tile->depths);
  tile->is_blank = false;
}

void canvas_put(const canvas *tile, const ph_tile_sink *sink) {
  window region = tile->region;
  int32_t first = region.top * CANVAS_STRIDE + region.left;
  ph_tile answer = {
      .rect = {tile->left + (uint32_t)region.left, tile->top + (uint32_t)region.top,
               (uint32_t)(region.right - region.left), (uint32_t)(region.bottom - region.top)},
      .stride = CANVAS_STRIDE,
      .ids = tile->is_blank ? nullptr : tile->ids + first,
      .depths = tile->depths + first,
  };
  sink->put(sink, &answer);
}
