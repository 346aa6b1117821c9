#include "import/obj/chunks.h"

#include <common/extremes.h>

#include "import/obj/plain.h"

enum { CHUNK_SIZE = 1 << 17, CHUNKS_PER_THREAD = 4, MAX_CHUNKS = 64 };

/* A run that could lead to a message is left to the reader that knows each line's number. */
static bool is_harmless(const obj_reader *obj, const plain_run *run) {
  const model_builder *model = &obj->model;
  if (run->kind != PLAIN_FACE) return obj->in.point_line || !run->has_decimal_point;
  return run->highest.position <= model->positions.count &&
         run->highest.texcoord <= model->texcoords.count &&
         run->highest.normal <= model->normals.count;
}

static bool add_points(obj_reader *obj, const plain_run *run, const exact_point *points) {
  model_builder *model = &obj->model;
  size_t line = obj->in.cursor.line;
  if (run->kind == PLAIN_POSITION) {
    void *added = builder_extend(model, &model->positions, run->line_count, sizeof *points, line);
    return added && memcpy(added, points, run->line_count * sizeof *points);
  }
  size_t axes = run->kind == PLAIN_NORMAL ? 3 : 2;
  float *added = builder_extend(model, axes == 3 ? &model->normals : &model->texcoords,
                                run->line_count, axes * sizeof *added, line);
  for (size_t i = 0; added && i < run->line_count; i++)
    for (size_t axis = 0; axis < axes; axis++) added[i * axes + axis] = (float)points[i].at[axis];
  return added != nullptr;
}

static bool add_faces(obj_reader *obj, const plain_run *run, const face_corner *corners) {
  size_t line = obj->in.cursor.line;
  if (run->corner_count == 3 && run->highest.texcoord == 0 && run->highest.normal == 0)
    return builder_add_bare_triangles(&obj->model, corners, run->line_count, line);
  for (size_t i = 0; i < run->line_count; i++, corners += run->corner_count)
    if (!builder_add_face(&obj->model, corners, run->corner_count, line + i)) return false;
  return true;
}

static bool take_chunk(obj_reader *obj, const plain_chunk *chunk) {
  text_cursor *cursor = &obj->in.cursor;
  const plain_run *runs = chunk->runs.items;
  for (size_t i = 0; i < chunk->runs.count; i++) {
    const plain_run *run = &runs[i];
    if (cursor->at < run->start && !read_statements(obj, run->start)) return false;
    /* A continued line may have reached into the run. */
    if (cursor->at != run->start || !is_harmless(obj, run)) continue;
    if (run->kind == PLAIN_FACE
            ? !add_faces(obj, run, (const face_corner *)chunk->corners.items + run->first)
            : !add_points(obj, run, (const exact_point *)chunk->points.items + run->first))
      return false;
    cursor->at = run->end;
    cursor->line += run->line_count - (run->end == cursor->end);
  }
  return read_statements(obj, chunk->text.start + chunk->text.length);
}

/* Stops early at the end of the text, or at a line that is longer than a chunk. */
static size_t cut_chunks(plain_chunk *chunks, size_t most, const char *at, const char *end) {
  size_t count = 0;
  for (; count < most; count++) {
    const char *newline =
        memrchr(at, '\n', end - at < CHUNK_SIZE ? (size_t)(end - at) : CHUNK_SIZE);
    if (!newline) break;
    chunks[count].text = (text_span){at, (size_t)(newline + 1 - at)};
    at = newline + 1;
  }
  return count;
}

typedef struct {
  model_builder *model;
  plain_chunk *chunks;
  size_t count;
} wave;

/* A line has eight bytes or more. */
static void touch_room(const array *list, size_t chunk_count, size_t item_size) {
  size_t end = list->count + chunk_count * CHUNK_SIZE / 8;
  large_touch(list->items, list->count, lesser(end, list->capacity), item_size);
}

/* One thread takes the chunks afterwards, so the first job readies the memory that it will fill. */
static void read_chunk(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const wave *work = context;
  if (job > 0) {
    plain_read(&work->chunks[job - 1]);
  } else {
    touch_room(&work->model->positions, work->count, sizeof(exact_point));
    touch_room(&work->model->triangles, work->count, sizeof(ph_triangle));
  }
}

bool read_in_chunks(obj_reader *obj) {
  const ph_host *host = obj->in.host;
  text_cursor *cursor = &obj->in.cursor;
  plain_chunk chunks[MAX_CHUNKS] = {0};
  size_t most = (size_t)host->thread_count * CHUNKS_PER_THREAD;
  bool ok = true;
  while (ok && cursor->at < cursor->end) {
    size_t count =
        cut_chunks(chunks, most < MAX_CHUNKS ? most : MAX_CHUNKS, cursor->at, cursor->end);
    if (count > 0)
      host->parallel_for(host, count + 1, read_chunk, &(wave){&obj->model, chunks, count});
    else
      ok = read_statements(obj, cursor->end - cursor->at < CHUNK_SIZE ? cursor->end
                                                                      : cursor->at + CHUNK_SIZE);
    for (size_t i = 0; ok && i < count; i++) ok = take_chunk(obj, &chunks[i]);
    ok = ok && scanner_goes_on(&obj->in);
  }
  for (size_t i = 0; i < MAX_CHUNKS; i++) plain_free(&chunks[i]);
  return ok;
}
