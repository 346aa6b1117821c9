/* A lit, spinning torus with no floats, drawn in bands of 8 rows. It prints each frame as a PPM. */
#include <pinhole/raster.h>

int putchar(int byte); /* From libc, or from board.c. */

enum { WIDTH = 320, HEIGHT = 240, BAND = 8, FRAMES = 4 };
enum { AROUND = 32, ACROSS = 16, TURN = 256, ONE = 4096 };

typedef struct {
  int32_t x, y, z;
} vector;

static uint32_t depths[BAND * WIDTH], colours[BAND * WIDTH];
static ph_raster_vertex vertices[AROUND][ACROSS];
static uint8_t brightness[AROUND][ACROSS];

/* Bhaskara's approximation. */
static int32_t sine(int32_t angle) {
  int32_t within = angle % (TURN / 2), bulge = within * (TURN / 2 - within);
  int32_t size = 16 * ONE * bulge / (5 * TURN * TURN / 4 - 4 * bulge);
  return angle % TURN < TURN / 2 ? size : -size;
}

static int32_t cosine(int32_t angle) { return sine(angle + TURN / 4); }

/* A point on a tube of radius ONE round a ring, turned about y and then about x. */
static vector on_torus(int32_t ring, int32_t around, int32_t across, int32_t spin) {
  int32_t reach = ring + cosine(across), x = reach * cosine(around) / ONE;
  int32_t y = reach * sine(around) / ONE, z = sine(across);
  int32_t turned = (z * cosine(spin) - x * sine(spin)) / ONE;
  return (vector){(x * cosine(spin) + z * sine(spin)) / ONE,
                  (y * cosine(24) - turned * sine(24)) / ONE,
                  (y * sine(24) + turned * cosine(24)) / ONE};
}

static void project(int32_t spin) {
  for (int32_t i = 0; i < AROUND; i++) {
    for (int32_t j = 0; j < ACROSS; j++) {
      int32_t around = i * TURN / AROUND, across = j * TURN / ACROSS;
      vector p = on_torus(2 * ONE, around, across, spin);
      int32_t distance = (p.z + 9 * ONE) / 16, zoom = 300 * PH_RASTER_SUBPIXELS / 16;
      /* What is linear on the screen is not the distance, but its reciprocal. */
      vertices[i][j] =
          (ph_raster_vertex){{WIDTH / 2 * PH_RASTER_SUBPIXELS + p.x * zoom / distance,
                              HEIGHT / 2 * PH_RASTER_SUBPIXELS + p.y * zoom / distance},
                             PH_RASTER_FAR - PH_RASTER_FAR / distance * 1024};
      vector normal = on_torus(0, around + TURN / AROUND / 2, across + TURN / ACROSS / 2, spin);
      int32_t lit = -(normal.x + 2 * normal.y + 2 * normal.z) / 3;
      brightness[i][j] = (uint8_t)(40 + (lit > 0 ? lit : 0) * 210 / ONE);
    }
  }
}

static inline void draw(const ph_raster_target *band, const ph_raster_vertex *a,
                        const ph_raster_vertex *b, const ph_raster_vertex *c, uint32_t light) {
  /* These two tests only save time. */
  int32_t top = band->scissor.top * PH_RASTER_SUBPIXELS, end = top + BAND * PH_RASTER_SUBPIXELS;
  if (a->at.y < top ? b->at.y < top && c->at.y < top
                    : a->at.y > end && b->at.y > end && c->at.y > end)
    return;
  if (ph_raster_winding(a->at, b->at, c->at) > 0) return;
  ph_raster_draw(*band,
                 ph_raster_triangle_of(*a, *b, *c, light << 16 | light * 2 / 3 << 8 | light / 4));
}

static void draw_band(int32_t top) {
  ph_raster_target band = {depths, colours, {0, top, WIDTH, top + BAND}, WIDTH};
  ph_raster_clear(band);
  for (int32_t i = 0; i < AROUND; i++) {
    const ph_raster_vertex *here = vertices[i], *next = vertices[(i + 1) % AROUND];
    for (int32_t j = 0; j < ACROSS; j++) {
      int32_t k = (j + 1) % ACROSS;
      draw(&band, &here[j], &next[j], &next[k], brightness[i][j]);
      draw(&band, &here[j], &next[k], &here[k], brightness[i][j]);
    }
  }
}

int main(void) {
  for (int32_t frame = 0; frame < FRAMES; frame++) {
    project(frame * TURN / 2 / FRAMES + 8);
    for (const char *header = "P6 320 240 255\n"; *header; header++) putchar(*header);
    for (int32_t top = 0; top < HEIGHT; top += BAND) {
      draw_band(top);
      /* A display would be sent the band here. An empty pixel is white. */
      for (int32_t i = 0; i < BAND * WIDTH; i++)
        for (int32_t shift = 16; shift >= 0; shift -= 8) putchar((int)(colours[i] >> shift & 255));
    }
  }
  return 0;
}
