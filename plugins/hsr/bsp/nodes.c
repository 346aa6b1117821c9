#include "nodes.h"

#include <string.h>

/* A longer list would seldom fit in a packet once it is split. */
enum { LONGEST_TWIG_LIST = 13 };

static void shift_run(twig_plane *by, uint32_t start, uint32_t end, int32_t places) {
  for (uint32_t i = start; i < end; i++) by->shifts[i] = (int8_t)places;
}

/* `spare` is how many more polygons may be split. */
static bool grow(partitioner *cutter, polygon_list list, twig *made, size_t *spare) {
  if (list.count == 0) return true;
  partition parts;
  if (!partition_list(cutter, list, &parts)) return false;
  size_t splits = parts.front.count + parts.on.count + parts.back.count - list.count;
  if (splits > *spare) return false;
  *spare -= splits;

  uint32_t start = made->fragment_count;
  if (!grow(cutter, parts.front, made, spare)) return false;
  uint32_t on_start = made->fragment_count;
  for (size_t i = 0; i < parts.on.count; i++)
    made->fragments[made->fragment_count++] = parts.on.items[i];
  uint32_t back_start = made->fragment_count;
  if (!grow(cutter, parts.back, made, spare)) return false;
  uint32_t end = made->fragment_count;
  if (parts.on.count == list.count) return true;

  int32_t front = (int32_t)(on_start - start), on = (int32_t)parts.on.count;
  int32_t back = (int32_t)(end - back_start);
  twig_plane *added = &made->planes[made->plane_count++];
  *added = (twig_plane){.plane = parts.plane};
  shift_run(added, start, on_start, on + back);
  shift_run(added, on_start, back_start, back - front);
  shift_run(added, back_start, end, -front - on);
  return true;
}

bool twig_build(partitioner *cutter, polygon_list list, double budget, twig *made) {
  size_t room = (size_t)lesser(budget, PACKET_SIZE);
  if (list.count > LONGEST_TWIG_LIST || list.count > room) return false;
  size_t spare = room - list.count;
  made->fragment_count = made->plane_count = 0;
  return grow(cutter, list, made, &spare);
}

static node *new_node(node_store *store, node_kind kind, size_t contents_size) {
  node *made = arena_take(&store->memory, sizeof *made + contents_size);
  if (made) *made = (node){.kind = kind};
  store->size.nodes++;
  return made;
}

static void measure(node_store *store, const polygon *pieces, size_t count, bounds *box) {
  store->size.fragments += count;
  for (size_t i = 0; i < count; i++) {
    corner room[3];
    polygon_bound(polygon_open(store->geometry, pieces[i], room), box);
    store->size.fragment_triangles += pieces[i].corner_count - 2;
  }
}

static size_t size_of_packet(const polygon *pieces, uint32_t count) {
  return packet_size(count, packet_cut_count(pieces, count));
}

node *plane_node(node_store *store, const partition *parts, bounds *box) {
  polygon_list on = parts->on;
  size_t size = 0;
  for (size_t i = 0; i < on.count; i += PACKET_SIZE)
    size += size_of_packet(on.items + i, packet_share(on.count - i));
  node *made = new_node(store, NODE_PLANE, size);
  if (!made) return nullptr;
  measure(store, on.items, on.count, box);

  made->plane = parts->plane;
  packet *next = (packet *)made->contents;
  for (size_t i = 0; i < on.count; i += PACKET_SIZE, made->count++) {
    packet_fill(next, store->geometry, on.items + i, packet_share(on.count - i));
    next = (packet *)packet_after(next);
  }
  return made;
}

node *twig_node(node_store *store, const twig *small, bounds *box) {
  size_t planes_size = small->plane_count * sizeof(twig_plane);
  node *made = new_node(store, NODE_TWIG,
                        planes_size + size_of_packet(small->fragments, small->fragment_count));
  if (!made) return nullptr;
  measure(store, small->fragments, small->fragment_count, box);

  made->count = small->plane_count;
  memcpy(made->contents, small->planes, planes_size);
  packet_fill((packet *)(made->contents + planes_size), store->geometry, small->fragments,
              small->fragment_count);
  return made;
}

node *deferred_node(node_store *store, polygon_list list, bounds *box) {
  node *made = new_node(store, NODE_DEFERRED, list.count * sizeof(polygon));
  if (!made) return nullptr;
  measure(store, list.items, list.count, box);
  store->size.deferred_fragments += list.count;

  made->count = (uint32_t)list.count;
  polygon *kept = (polygon *)made->contents;
  for (size_t i = 0; i < list.count; i++) {
    kept[i] = list.items[i];
    if (!kept[i].corners) continue;
    size_t size = kept[i].corner_count * sizeof(corner);
    corner *corners = arena_take(&store->memory, size);
    if (!corners) return nullptr;
    kept[i].corners = memcpy(corners, kept[i].corners, size);
  }
  return made;
}
