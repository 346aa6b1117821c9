/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_GEOMETRY_H
#define PINHOLE_LOGIC_GEOMETRY_H

#include "../types.h"


#endif
