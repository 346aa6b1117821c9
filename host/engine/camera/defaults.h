/* What a camera does where its settings leave it open. A scene of version 1 keeps the plainest
 * choices. Anything else gets those that show it best. */
#ifndef ENGINE_CAMERA_DEFAULTS_H
#define ENGINE_CAMERA_DEFAULTS_H

#include "engine/world/world.h"

/* With the samples, tone map and background chosen. Only a still picture is antialiased. */
camera_settings settled(const camera_settings *given, const world *w, bool is_still);

#endif
