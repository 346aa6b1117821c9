/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_ROTATION_H
#define PINHOLE_LOGIC_ROTATION_H

#include "../types.h"


#endif
