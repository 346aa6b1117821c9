/* The frame while its cameras are drawn onto it, one after another. */
#ifndef ENGINE_RENDER_FILM_H
#define ENGINE_RENDER_FILM_H

#include "engine/render/pass.h"

/* Arrays are the size of the frame. */
typedef struct {
  uint32_t width, height;
  ph_channel channel;
  bool transparent;
  ph_vec4 *colors; /* Linear. Alpha is coverage; unless transparent, the background is mixed in. */
  ph_vec4 *sums;   /* Of the present shot's samples. */
  float
      *distances; /* To what each pixel shows, in the scene's units. NULL if nothing needs them. */
  float *tested;  /* The same since depth was last cleared. NULL with `distances`. */
} film;

/* Fills the whole frame with a colour and no coverage. */
void film_clear(const film *frame, const ph_host *host, ph_vec3 background);

/* Adds one of a shot's samples. The last one lays the shot on the frame. */
void film_expose(const film *frame, const pass *p, uint32_t sample, uint32_t sample_count);

/* `linear` may be NULL. */
void film_develop(const film *frame, const ph_host *host, ph_rgba8 *pixels, float *linear);

#endif
