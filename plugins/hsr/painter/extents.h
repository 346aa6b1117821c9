/* A triangle's extents on the screen and in depth. Nearer is greater. */
#ifndef PAINTER_EXTENTS_H
#define PAINTER_EXTENTS_H

#include "support/polygon/canvas.h"

typedef struct {
  uint16_t left, top, right, bottom; /* As in a window. */
  float nearest, farthest;
  uint32_t triangle;
} extents;

static inline window extents_window(const extents *of) {
  return (window){of->left, of->top, of->right, of->bottom};
}

static inline void extents_set_window(extents *of, window area) {
  of->left = (uint16_t)area.left;
  of->top = (uint16_t)area.top;
  of->right = (uint16_t)area.right;
  of->bottom = (uint16_t)area.bottom;
}

#endif
