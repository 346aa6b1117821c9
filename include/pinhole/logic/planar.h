/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_PLANAR_H
#define PINHOLE_LOGIC_PLANAR_H

#include "../types.h"


#endif
