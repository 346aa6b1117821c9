/* Which point of the world shows at a pixel. It asks no backend, and works in doubles. */
#ifndef ENGINE_INSPECT_PICK_H
#define ENGINE_INSPECT_PICK_H

#include "engine/camera/projector.h"

typedef struct {
  const world *subject;
  const camera_settings *settings; /* For its layers and culling. */
  projector view;
  const ph_host *host;
} picker;

/* False if nothing is there. */
bool pick_surface(const picker *p, ph_vec2 pixel, triple *point);

/* The same, but it takes the nearest visible vertex instead, if one is within `reach`: that many
 * pixels across and down. Points, and the ends of lines, are vertices too. */
bool pick_vertex_or_surface(const picker *p, ph_vec2 pixel, ph_vec2 reach, triple *point);

#endif
