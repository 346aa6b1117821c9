/* Pinhole: viewing math with proven contracts. This header includes the whole library. */
#ifndef PINHOLE_PINHOLE_H
#define PINHOLE_PINHOLE_H

#include "affine.h"
#include "convention.h"
#include "culling.h"
#include "inverse.h"
#include "matrix.h"
#include "planar.h"
#include "plane.h"
#include "pose.h"
#include "project.h"
#include "projection.h"
#include "rotation.h"
#include "transform.h"
#include "types.h"
#include "vector.h"
#include "view.h"
#include "viewport.h"

#endif
