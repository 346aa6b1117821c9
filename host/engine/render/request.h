/* What to draw, and where to put it. */
#ifndef ENGINE_RENDER_REQUEST_H
#define ENGINE_RENDER_REQUEST_H

#include "engine/camera/rig.h"
#include "engine/render/backend.h"
#include "engine/render/damage.h"

/* Beyond the ph_channels: normals in view space. Outputs take it for a colour picture. */
enum { CHANNEL_NORMAL = PH_CHANNEL_ID + 1 };

/* Rows run from the top, with no padding. Any array may be nullptr. The first three are as in a
 * ph_frame. All but the first two are of each pixel's centre, where a translucent surface counts. */
typedef struct {
  ph_rgba8 *pixels;
  ph_vec3 *linear;
  float *distances;
  ph_vec3 *normals;              /* Unit, in the scene's axes, on the side seen; or zero. */
  uint32_t *triangles, *objects; /* Or PH_NO_HIT. A triangle's index is its place in its model. */
  damage *history;               /* Of `pixels`, if nothing else writes to them. */
} frame_planes;

typedef struct {
  const backend *hsr; /* nullptr gives an empty picture. */
  const rig *cameras;
  uint32_t display; /* Only the cameras that go to it are drawn. */
  ph_surface surface;
  uint32_t channel; /* A ph_channel, or CHANNEL_NORMAL. */
  bool transparent, counts_objects;
  bool is_still; /* Worth antialiasing, where the settings leave that open. */
} frame_request;

#endif
