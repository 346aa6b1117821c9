/* Matching an outline to the characters that are drawn with one stroke, by chamfer distance: how
 * far each point of either is from the other. */
#include <common/extremes.h>
#include <math.h>

#include "outline.h"

/* A character as the line that it suggests, through three points. Its x is from the centre of the
 * cell and its y from the top, in pixels. */
typedef struct {
  char character;
  point start, bend, end;
  float handicap; /* Keeps a showy character for the shapes that need it. */
} stroke;

static const stroke strokes[] = {
    {'|', {0, 0.5f}, {0, 4}, {0, 7.5f}, 0},
    {'/', {1.7f, 0.7f}, {0, 4}, {-1.7f, 7.3f}, 0},
    {'\\', {-1.7f, 0.7f}, {0, 4}, {1.7f, 7.3f}, 0},
    {'/', {1.8f, 2}, {0, 4}, {-1.8f, 6}, 0.5f},
    {'\\', {-1.8f, 2}, {0, 4}, {1.8f, 6}, 0.5f},
    {'(', {1, 0.5f}, {-0.7f, 4}, {1, 7.5f}, 0.05f},
    {')', {-1, 0.5f}, {0.7f, 4}, {-1, 7.5f}, 0.05f},
    {'<', {1.5f, 2}, {-1.5f, 4.2f}, {1.5f, 6.4f}, 0.2f},
    {'>', {-1.5f, 2}, {1.5f, 4.2f}, {-1.5f, 6.4f}, 0.2f},
    {'^', {-1.7f, 5}, {0, 1.5f}, {1.7f, 5}, 1},
    {'"', {-1.5f, 1.7f}, {0, 1.7f}, {1.5f, 1.7f}, 0},
    {'-', {-1.5f, 3.3f}, {0, 3.3f}, {1.5f, 3.3f}, 0},
    {'-', {-1.5f, 4.2f}, {0, 4.2f}, {1.5f, 4.2f}, 0},
    {'_', {-1.5f, 7.5f}, {0, 7.5f}, {1.5f, 7.5f}, 0},
    {'.', {-1.2f, 6}, {0, 6}, {1.2f, 6}, 0},
    {'.', {-1, 5}, {0, 6.2f}, {1, 7.5f}, 0},
    {',', {1, 5}, {0, 6.2f}, {-1, 7.5f}, 0},
    {'\'', {0.9f, 0.5f}, {0, 1.9f}, {-0.9f, 3.3f}, 0},
    {'`', {-0.9f, 0.5f}, {0, 1.9f}, {0.9f, 3.3f}, 0},
};

/* Fewer points only graze the cell. A worse match is a tangle, which its brightness shows better. */
enum { FEWEST_POINTS = 3, SAMPLES = 9 };
static const float WORST_MATCH = 4;

static point point_along(const stroke *line, int sample) {
  float t = 2 * (float)sample / (SAMPLES - 1) - 1;
  point end = t < 0 ? line->start : line->end;
  return (point){line->bend.x + fabsf(t) * (end.x - line->bend.x),
                 line->bend.y + fabsf(t) * (end.y - line->bend.y)};
}

/* The mean squared distance from the outline to the stroke, plus that from the stroke back. */
static float mismatch(const outline *found, float centre_x, const stroke *line) {
  point samples[SAMPLES];
  float from_sample[SAMPLES];
  for (int s = 0; s < SAMPLES; s++) {
    samples[s] = point_along(line, s);
    from_sample[s] = INFINITY;
  }
  float there = 0, back = 0;
  for (size_t p = 0; p < found->count; p++) {
    float from_point = INFINITY;
    for (int s = 0; s < SAMPLES; s++) {
      float dx = found->points[p].x - centre_x - samples[s].x;
      float dy = found->points[p].y - samples[s].y;
      from_point = lesser(from_point, dx * dx + dy * dy);
      from_sample[s] = lesser(from_sample[s], dx * dx + dy * dy);
    }
    there += from_point;
  }
  for (int s = 0; s < SAMPLES; s++) back += from_sample[s];
  return there / (float)found->count + back / SAMPLES;
}

char stroke_like(const outline *found) {
  if (found->count < FEWEST_POINTS) return 0;
  /* Characters come high and low, but not left and right: so centre the outline sideways. */
  float centre_x = 0;
  for (size_t p = 0; p < found->count; p++) centre_x += found->points[p].x / (float)found->count;

  char best = 0;
  float least = WORST_MATCH;
  for (size_t i = 0; i < sizeof strokes / sizeof *strokes; i++) {
    float cost = mismatch(found, centre_x, &strokes[i]) + strokes[i].handicap;
    if (cost < least) {
      least = cost;
      best = strokes[i].character;
    }
  }
  return best;
}
