/* The vertices of a world that is being cut, with each attribute that the whole one has. */
#ifndef ENGINE_INSPECT_SECTION_VERTICES_H
#define ENGINE_INSPECT_SECTION_VERTICES_H

#include "engine/inspect/cap.h"

/* Gives a copy of a world empty arrays of its own. False if out of memory. Free them either way. */
bool allocate_vertices(world *cut, size_t capacity);
void free_vertices(world *cut);

void copy_vertices(world *cut, const world *whole, uint32_t first, uint32_t count);

/* On the edge between two of its vertices. Returns the new one. */
uint32_t add_cut_vertex(world *cut, cutting_plane plane, uint32_t kept, uint32_t lost);
void add_cap_vertex(world *cut, cutting_plane plane, ph_vec2 at);

/* Replaces a borrowed set with a copy of what is kept. False if out of memory. Free it either way. */
bool cut_points_and_lines(point_set *set, cutting_plane plane);

#endif
