#include "fuzz/trial.h"

#include <math.h>
#include <pinhole/vector.h>
#include <stdlib.h>
#include <string.h>

#include "engine/model/build.h"
#include "support/zip_writer.h"

#define NAME "input"

typedef struct {
  ph_host host; /* First, so that a callback finds the rest. */
  failure cause;
  bool has_stray_progress;
  mesh made;
} reading;

static void run_jobs(const ph_host *host, size_t count, ph_job job, void *context) {
  (void)host;
  for (size_t i = 0; i < count; i++) job(context, i, 0);
}

/* The OBJ plugin's only jobs are its fast way. Without them, its general reader takes every line. */
static void skip_jobs(const ph_host *host, size_t count, ph_job job, void *context) {
  (void)host, (void)count, (void)job, (void)context;
}

static bool check_progress(const ph_host *host, float fraction) {
  ((reading *)host)->has_stray_progress |= !(fraction >= 0 && fraction <= 1);
  return true;
}

static void keep_failure(const ph_host *host, const char *text) {
  if (!((reading *)host)->cause.text[0]) fail(&((reading *)host)->cause, "%s", text);
}

static void ignore_warning(const ph_host *host, const char *text) { (void)host, (void)text; }

static const void *no_extension(const ph_host *host, const char *name) {
  (void)host, (void)name;
  return nullptr;
}

/* Half of all names lead to the input itself, which is so its own material library. */
static bool read_itself(const ph_source *source, const char *name, ph_bytes *bytes) {
  if (strlen(name) % 2 == 0) return false;
  *bytes = source->bytes;
  return true;
}

static const char *check_mesh(const mesh *made) {
  for (uint32_t i = 0; i < made->vertex_count; i++)
    if (!(fabsf(ph_vec3_length(made->normals[i]) - 1) < 1e-3f))
      return "a normal is not of length 1";
  for (uint32_t i = 0; i < made->triangle_count; i++) {
    ph_triangle t = made->triangles[i];
    if (t.a >= made->vertex_count || t.b >= made->vertex_count || t.c >= made->vertex_count)
      return "a vertex index is out of range";
    if (made->triangle_materials && made->triangle_materials[i] >= made->material_count)
      return "a material index is out of range";
  }
  return nullptr;
}

static const char *read_once(reading *read, const ph_plugin *importer, ph_bytes bytes, bool jobs) {
  *read = (reading){.host = {1, PH_CPU_BASELINE, jobs ? run_jobs : skip_jobs, check_progress,
                             keep_failure, ignore_warning, no_extension}};
  const ph_import_functions *functions = importer->functions;
  ph_source source = {NAME, "", bytes, read_itself};
  if (functions->probe(&source) > PH_MATCH_CONTENT) return "the probe gave no ph_match";
  const ph_model *model = functions->read(&read->host, &source);
  if (!model)
    return strncmp(read->cause.text, NAME ":", sizeof NAME) == 0
               ? nullptr
               : "a refusal does not name the file";
  failure why;
  bool accepted =
      mesh_from_extended_model(&read->made, model, model_extras_of(importer, model), nullptr, &why);
  functions->release(model);
  if (!accepted) return "the host refused the importer's model";
  if (read->cause.text[0]) return "a model came with a failure";
  return read->has_stray_progress ? "progress was not from 0 to 1" : check_mesh(&read->made);
}

static bool arrays_match(const void *a, const void *b, size_t size) {
  return a && b ? memcmp(a, b, size) == 0 : a == b;
}

static bool meshes_match(const mesh *a, const mesh *b) {
  size_t vertices = a->vertex_count, triangles = a->triangle_count;
  return vertices == b->vertex_count && triangles == b->triangle_count && a->scale == b->scale &&
         arrays_match(a->origin, b->origin, sizeof a->origin) &&
         arrays_match(a->positions, b->positions, vertices * sizeof *a->positions) &&
         arrays_match(a->normals, b->normals, vertices * sizeof *a->normals) &&
         arrays_match(a->texcoords, b->texcoords, vertices * sizeof *a->texcoords) &&
         arrays_match(a->colors, b->colors, vertices * sizeof *a->colors) &&
         arrays_match(a->triangles, b->triangles, triangles * sizeof *a->triangles) &&
         arrays_match(a->triangle_materials, b->triangle_materials, triangles * sizeof(uint32_t));
}

/* Form feeds part the text into the parts of a 3MF file, since hardly any change to a zip archive
 * passes its checksums. A tab for a space leaves each vertex and triangle to expat. */
static const char *read_as_3mf(reading *read, const ph_plugin *importer, ph_bytes text,
                               bool is_plain) {
  static const char *const names[] = {"3D/3dmodel.model",
                                      "a.model",
                                      "Metadata/model_settings.config",
                                      "Metadata/project_settings.config",
                                      "Metadata/Slic3r_PE.config",
                                      "a.png",
                                      "_rels/.rels"};
  enum { PARTS = sizeof names / sizeof *names };
  char *copy = calloc(text.size + 1, 1), *end = copy + text.size;
  if (!copy) abort();
  if (text.size > 0) memcpy(copy, text.data, text.size);
  for (char *at = copy; !is_plain && at < end; at++)
    if (strncmp(at, "<vertex ", 8) == 0 || strncmp(at, "<triangle ", 10) == 0)
      *strchr(at, ' ') = '\t';
  zip_member members[PARTS + 1] = {0};
  char *at = copy;
  for (size_t i = 0; i < PARTS && at < end; i++) {
    char *feed = memchr(at, '\f', (size_t)(end - at));
    size_t size = (size_t)((feed ? feed : end) - at);
    members[i] = (zip_member){names[i], size > 0 ? at : "", size, 0};
    at += size + 1;
  }
  ph_bytes packed = zip_of(members, 0);
  const char *broken = read_once(read, importer, packed, true);
  free((void *)packed.data);
  free(copy);
  return broken;
}

static const char *try_3mf(const ph_plugin *importer, ph_bytes text) {
  reading usual, general;
  const char *broken = read_as_3mf(&usual, importer, text, true);
  const char *also = read_as_3mf(&general, importer, text, false);
  if (!broken) broken = also;
  if (!broken && !meshes_match(&usual.made, &general.made))
    broken = "the fast way changed the mesh";
  mesh_free(&usual.made);
  mesh_free(&general.made);
  return broken;
}

const char *try_importer(const ph_plugin *importer, ph_bytes bytes) {
  const ph_import_archives *archives =
      importer->extension ? importer->extension(PH_IMPORT_ARCHIVES) : nullptr;
  if (archives) return try_archive(archives, bytes);
  if (strcmp(importer->name, "3mf") == 0 && (bytes.size == 0 || bytes.data[0] != 'P'))
    return try_3mf(importer, bytes);
  reading usual, general;
  const char *broken = read_once(&usual, importer, bytes, true);
  if (!broken && strcmp(importer->name, "obj") == 0) {
    broken = read_once(&general, importer, bytes, false);
    if (!broken && strcmp(usual.cause.text, general.cause.text) != 0)
      broken = "the fast way changed the message";
    if (!broken && !meshes_match(&usual.made, &general.made))
      broken = "the fast way changed the mesh";
    mesh_free(&general.made);
  }
  mesh_free(&usual.made);
  return broken;
}
