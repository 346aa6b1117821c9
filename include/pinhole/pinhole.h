/* Pinhole: viewing math with proven contracts. This header includes the whole library. */
#ifndef PINHOLE_PINHOLE_H
#define PINHOLE_PINHOLE_H

#include "convention.h"
#include "inverse.h"
#include "matrix.h"
#include "planar.h"
#include "projection.h"
#include "rotation.h"
#include "types.h"
#include "vector.h"
#include "view.h"
#include "viewport.h"

#endif
