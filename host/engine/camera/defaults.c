#include "engine/camera/defaults.h"

enum { STILL_SAMPLE_POWER = 2 };

/* With this much of it black, a model loses its outline against the usual background. */
static const float SHARE_THAT_VANISHES = 0.25F;
static const triple BEHIND_A_BLACK_MODEL = {0.6, 0.62, 0.66};

camera_settings settled(const camera_settings *given, const world *w, bool is_still) {
  const bool is_recent = !scene_is_version_1(w->description);
  camera_settings chosen = *given;
  if (chosen.sample_power == SAMPLES_AUTO)
    chosen.sample_power = is_recent && is_still ? STILL_SAMPLE_POWER : 0;
  /* Only light from an environment goes far above white. */
  if (chosen.tone_map == TONE_AUTO)
    chosen.tone_map = is_recent && w->surroundings.texels ? TONE_NEUTRAL : TONE_NONE;
  const triple change = triple_sub(chosen.background, camera_defaults().background);
  if (w->black_share > SHARE_THAT_VANISHES && !chosen.has_background && largest_of(change) == 0)
    chosen.background = BEHIND_A_BLACK_MODEL;
  return chosen;
}
