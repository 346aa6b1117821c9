/* A world with all that lies beyond a plane cut away, and its solids capped. Since it is only other
 * geometry, every backend and effect shows it. */
#ifndef ENGINE_INSPECT_SECTION_H
#define ENGINE_INSPECT_SECTION_H

#include "engine/inspect/inspection.h"

/* Zeroed, it cuts nothing. */
typedef struct {
  int side;        /* 1 cuts away what is above the plane, and -1 what is below. */
  uint32_t axis;   /* 0, 1 or 2. */
  double position; /* In the file's coordinates. UNSET: through the middle. */
} section_plane;

static inline bool same_section(section_plane a, section_plane b) {
  return a.side == b.side && a.axis == b.axis &&
         (a.position == b.position || (!is_set(a.position) && !is_set(b.position)));
}

/* Never UNSET. */
double section_position(section_plane plane, const world *whole);

/* The new world borrows the textures of the whole one, and has its bounds, so that cameras see the
 * two alike. A floor that a setting adds is not cut. nullptr on failure. */
world *section_create(const world *whole, const inspection *solids, section_plane plane,
                      services *lent, failure *why);
void section_destroy(world *cut);

#endif
