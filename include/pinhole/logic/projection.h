/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_PROJECTION_H
#define PINHOLE_LOGIC_PROJECTION_H

#include "../types.h"


#endif
