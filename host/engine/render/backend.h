/* An HSR plugin, with the world that it has prepared. */
#ifndef ENGINE_RENDER_BACKEND_H
#define ENGINE_RENDER_BACKEND_H

#include "engine/plugins/loader.h"
#include "engine/world/world.h"

typedef struct {
  plugin code;
  const world *subject;
  void *prepared;
  double prepare_ms;
} backend;

/* Needs `code` and `subject`. Has the type of a task_work. */
bool backend_prepare(void *unprepared, services *lent, failure *why);

/* Whether one call gives all the samples of a pattern. The depth buffer may be nullptr, and a backend
 * that has no choice of formats ignores it. */
bool backend_takes_pattern(const backend *hsr, const ph_sample_pattern *pattern,
                           const ph_depth_buffer *buffer);

/* The backend must take the pattern. Any backend takes a single sample, wherever it lies. */
bool backend_render(const backend *hsr, services *lent, const ph_view *view,
                    const ph_sample_pattern *pattern, const ph_depth_buffer *buffer,
                    const ph_sample_sink *sink, failure *why);

/* Releases what was prepared and unloads the plugin. Does nothing to a zeroed backend. */
void backend_close(backend *hsr);

static inline const char *backend_name(const backend *hsr) { return hsr->code.descriptor->name; }

#endif
