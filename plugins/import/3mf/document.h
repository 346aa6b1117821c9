/* What the parts of a 3MF file say, with its references not yet followed. */
#ifndef IMPORT_3MF_DOCUMENT_H
#define IMPORT_3MF_DOCUMENT_H

#include "import/3mf/package.h"
#include "support/import/builder.h"

/* Filaments count from 1. */
enum { FILAMENT_INHERITED = 0, MAX_FILAMENTS = 254, FILAMENT_UNPRINTED = 255, MAX_LAYERS = 8 };

/* The upper rows of an affine matrix. */
typedef struct {
  double at[3][4];
} transform;

#define IDENTITY ((transform){{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}})

/* A component of an object, or an item of the build. */
typedef struct {
  uint32_t part, id;
  transform parent_from_object;
  uint8_t filament;
  bool is_printable;
} object_use;

/* An entry of a property group for each corner. The id is PH_NO_INDEX for the object's own. */
typedef struct {
  uint32_t group_id, entries[3];
} face_properties;

typedef struct {
  uint32_t triangle;
  size_t start, length; /* In the object's paint_codes. */
} painted_triangle;

/* All that an object and its components make. Doubles, since the counts can pass any integer. */
typedef struct {
  double triangles, vertices, uses;
  uint32_t height;
  enum { UNCOUNTED, BEING_COUNTED, COUNTED } state;
} object_size;

typedef struct {
  uint32_t part, id;
  array vertices;   /* exact_point */
  array triangles;  /* ph_triangle, in range */
  array properties; /* face_properties, up to the last triangle that has any */
  array beams;      /* ph_line_ends, in range */
  array components; /* object_use */
  face_properties own_properties;
  bool is_printable;
  bool has_planned_parts; /* Of a stack of slices. */

  /* From a slicer. */
  uint8_t filament;
  uint8_t *triangle_filaments; /* Or nullptr. */
  array painted, paint_codes;

  object_size size;
} object;

typedef enum {
  GROUP_BASE_MATERIALS, /* base_material */
  GROUP_COLORS,         /* ph_rgba8 */
  GROUP_TEXCOORDS,      /* ph_vec2 */
  GROUP_LAYERS,         /* layer_entries */
  GROUP_FINISHES        /* finish */
} group_kind;

typedef struct {
  ph_rgba8 color;
  uint32_t finishes_id;
} base_material;

typedef struct {
  uint32_t of_layer[MAX_LAYERS];
} layer_entries;

/* 3MF's display properties. */
typedef struct {
  enum { FINISH_PLAIN, FINISH_METALLIC, FINISH_SPECULAR, FINISH_TRANSLUCENT } kind;
  float metallic, roughness;
  ph_rgba8 specular;
} finish;

typedef struct {
  group_kind kind;
  array entries;
  uint32_t finishes_id;           /* Or PH_NO_INDEX. */
  uint32_t texture_id;            /* Of texture coordinates. */
  uint32_t layer_ids[MAX_LAYERS]; /* Of layers, from the lowest. */
  bool multiplies[MAX_LAYERS];    /* Otherwise a layer is mixed in by its alpha. */
  uint32_t layer_count;
} property_group;

typedef struct {
  char *path;
  uint32_t wrap_u, wrap_v;
  bool nearest, was_read, has_alpha;
  ph_bytes image; /* No bytes if it is missing. */
} texture_resource;

typedef enum { RESOURCE_OBJECT, RESOURCE_GROUP, RESOURCE_TEXTURE, RESOURCE_PART } resource_kind;

/* Each is one warning, which waits for the end so that a broken file gives one line. */
typedef enum {
  NOTE_UNKNOWN_SHAPE,
  NOTE_BEAMS,
  NOTE_SLICES,
  NOTE_PROPERTY,
  NOTE_TEXTURE,
  NOTE_LAYERS,
  NOTE_FINISH,
  NOTE_PAINT,
  NOTE_NEGATIVE_VOLUME,
  NOTE_UNPRINTABLE,
  NOTE_KINDS
} note_kind;

typedef struct {
  package zip;
  uint32_t root_part;
  double metres_per_unit;
  array objects, groups, textures; /* object, property_group, texture_resource */
  index_map resources;
  array parts;           /* uint32_t: the model parts to read, each once. */
  array items;           /* object_use */
  array filament_colors; /* ph_rgba8 */
  char notes[NOTE_KINDS][256];
} document;

/* Adds a zeroed resource, which hides any earlier one with its id. nullptr if out of memory. */
void *document_add(document *doc, resource_kind kind, uint32_t part, uint32_t id);

/* nullptr if there is none. */
void *document_find(const document *doc, resource_kind kind, uint32_t part, uint32_t id);

/* Adds a model part to those to be read. False after ph_fail. */
bool document_plan_to_read(document *doc, uint32_t part);

/* The first of each kind is kept. */
PH_PRINTF_LIKE(3, 4) void document_note(document *doc, note_kind kind, const char *format, ...);

/* Calls ph_fail. */
bool document_out_of_memory(const document *doc);

void free_textures(array *textures);
void document_free(document *doc);

/* "#RRGGBB" or "#RRGGBBAA", before anything else. False if it is neither. */
bool parse_color(const char *text, ph_rgba8 *color);

#endif
