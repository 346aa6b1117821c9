/* All the cameras of a scene. */
#ifndef ENGINE_CAMERA_RIG_H
#define ENGINE_CAMERA_RIG_H

#include "engine/camera/views.h"

typedef struct {
  camera cameras[MAX_CAMERAS]; /* In the order of drawing. */
  uint32_t count;
  uint32_t active; /* The one that the user moves. */
} rig;

bool rig_place(rig *placed, const world *w, failure *why);

static inline camera *rig_active(rig *all) { return &all->cameras[all->active]; }

void rig_activate_next(rig *all);

/* The first off-axis camera, or nullptr. */
const camera *rig_first_wall(const rig *all);

/* Off-axis cameras are walls around one head. Call this after the active camera has moved. */
void rig_share_head(rig *all);

/* Moves the eye of every wall, or of the active camera if there is no wall. */
void rig_move_head(rig *all, ph_vec3 eye);

/* Settings that give this camera's present view of this surface, with nothing left to fit. */
camera_settings camera_describe(const camera *c, const world *w, ph_surface surface);

#endif
