/* The share of a load's progress that goes to the importer comes first, and that of textures last. */
#ifndef ENGINE_MODEL_PROGRESS_H
#define ENGINE_MODEL_PROGRESS_H

#define PROGRESS_BEFORE_VERTICES 0.55f
#define PROGRESS_AFTER_SMOOTH 0.75f
#define PROGRESS_AFTER_VERTICES 0.9f

#endif
