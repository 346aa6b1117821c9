/* Saving a scene as a scene file. */
#ifndef ENGINE_SCENE_WRITE_H
#define ENGINE_SCENE_WRITE_H

#include "engine/scene/scene.h"

/* Writes the scene with these settings and cameras in place of its own, to the first of STEM.ini,
 * STEM-2.ini and so on that does not exist, and gives that name. Paths are absolute, so the file
 * may be moved. */
bool scene_save(const scene *description, scene_settings whole, const camera_settings *cameras,
                uint32_t camera_count, const char *stem, char *name, size_t name_size,
                failure *why);

#endif
