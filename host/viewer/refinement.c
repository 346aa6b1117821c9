#include "viewer/refinement.h"

#include "engine/camera/defaults.h"
#include "engine/core/clock.h"

/* Longer than a key takes to repeat, or a wheel between steps. */
enum { STILL_MS = 200 };

/* FNV-1a by words, of what keys and the pointer change. */
static uint64_t hash_of(const rig *all) {
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (const camera *c = all->cameras; c < all->cameras + all->count; c++) {
    const float pose[] = {c->target.x,      c->target.y,      c->target.z,
                          c->facing.back.x, c->facing.back.y, c->facing.back.z,
                          c->facing.up.x,   c->facing.up.y,   c->facing.up.z,
                          c->distance,      c->zoom,          (float)c->settings.projection};
    uint32_t words[sizeof pose / sizeof *pose];
    memcpy(words, pose, sizeof words);
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
      hash = (hash ^ words[i]) * UINT64_C(0x100000001b3);
  }
  return hash;
}

/* Character cells are far coarser than any sample, and a still picture in them costs nothing. */
static bool can_be_refined(const session *s) {
  const rig *all = &s->shown->cameras;
  bool is_sharper = false;
  for (const camera *c = all->cameras; c < all->cameras + all->count; c++)
    is_sharper |= settled(&c->settings, &s->shown->subject, true).sample_power >
                  settled(&c->settings, &s->shown->subject, false).sample_power;
  return is_sharper && s->hsr.prepared && s->asked->channel == PH_CHANNEL_COLOR &&
         !display_takes_labels(&s->out);
}

bool refinement_begin_frame(refinement *r, const session *s, ph_surface surface,
                            bool keeps_moving) {
  refinement now = {INFINITY,       false,         hash_of(&s->shown->cameras),
                    s->hsr.subject, surface.width, surface.height};
  if (keeps_moving || !can_be_refined(s)) {
    *r = (refinement){.due_at = INFINITY};
    return false;
  }
  now.has_moved = now.cameras_hash != r->cameras_hash || now.subject != r->subject ||
                  now.width != r->width || now.height != r->height;
  bool is_waiting = isfinite(r->due_at) && now_ms() < r->due_at;
  if (is_waiting) now.due_at = r->due_at;
  *r = now;
  return !now.has_moved && !is_waiting;
}

void refinement_end_frame(refinement *r) {
  if (r->has_moved) r->due_at = now_ms() + STILL_MS;
}
