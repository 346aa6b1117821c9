/* How drags and the keys that have a direction move the active camera. */
#ifndef VIEWER_NAVIGATION_H
#define VIEWER_NAVIGATION_H

#include "viewer/content.h"

typedef struct {
  bool is_turntable; /* Or else a trackball. */
  bool was_chosen;   /* By an option or a key, so that it holds for every file. */
  bool is_walking;
  float pace; /* A walker's step, over the model's radius. */
} navigation;

navigation navigation_of(const options *asked);

/* Call for the first content, and for each that replaces it. */
void navigation_enter(navigation *moves, content *shown, ph_surface surface);

void navigation_start_walking(navigation *moves, content *shown, ph_surface surface);

/* Ends a walk, or else changes between the trackball and the turntable. */
void navigation_toggle(navigation *moves, content *shown);

/* In pixels. */
void navigation_drag(const navigation *moves, content *shown, ph_surface surface, ph_vec2 from,
                     ph_vec2 to);

/* By the wheel's steps. A walker goes forwards instead. */
void navigation_zoom(const navigation *moves, content *shown, ph_surface surface, ph_vec3 towards,
                     float steps);

/* False if the key is not one that moves the camera. */
bool navigation_key(navigation *moves, content *shown, ph_surface surface, const ph_event *event);

#endif
