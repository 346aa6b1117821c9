/* Named values, described once in a table that serves scene files, the command line and saving. */
#ifndef ENGINE_SCENE_SETTINGS_H
#define ENGINE_SCENE_SETTINGS_H

#include "engine/core/failure.h"
#include "engine/core/suggest.h"

/* Each with the type of the field that it fills. */
typedef enum {
  SETTING_SWITCH,    /* bool */
  SETTING_COUNT,     /* uint32_t */
  SETTING_NUMBER,    /* double */
  SETTING_PAIR,      /* double[2] */
  SETTING_POINT,     /* triple */
  SETTING_DIRECTION, /* triple, not zero; also written as an axis, such as -z */
  SETTING_SCALE,     /* triple with no zero; also written as one number */
  SETTING_COLOR,     /* triple, in sRGB from 0 to 1; also written as one number or #rrggbb */
  SETTING_RECT,      /* double[4]: x, y, width and height inside the unit square */
  SETTING_SIZE,      /* uint32_t[2], written as WxH */
  SETTING_LAYERS,    /* uint32_t with a bit for each layer listed */
  SETTING_CHOICE,    /* uint32_t: an index into choices */
  SETTING_TEXT,      /* const char *: the text itself, not a copy */
  SETTING_PATH       /* The same, but a scene file gives it relative to itself. */
} setting_type;

/* A table ends with a nullptr name. */
typedef struct {
  const char *name;
  setting_type type;
  size_t offset;
  double low, high;           /* The range of a count, number, pair or size. */
  bool open_low, open_high;   /* Whether that end itself is left out. */
  const char *const *choices; /* Ends with nullptr. */
} setting;

/* Compares names as same_word does. */
const setting *setting_named(const setting *table, const char *name);

/* Stores the value in the struct at `fields`. A failure gives the cause, without the name. */
bool setting_parse(const setting *key, const char *text, void *fields, failure *why);

void suggest_setting(suggestion *best, const setting *table);

#endif
