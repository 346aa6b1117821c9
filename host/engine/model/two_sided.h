/* SketchUp and others save a surface with two looks as two faces in one place, wound opposite ways.
 * Depth cannot part those, so each is made single-sided. */
#ifndef ENGINE_MODEL_TWO_SIDED_H
#define ENGINE_MODEL_TWO_SIDED_H

#include "engine/model/mesh.h"

/* Gives such triangles single-sided copies of their materials. The two faces may be cut into
 * triangles differently. False if out of memory. */
bool separate_fronts_from_backs(mesh *made);

#endif
