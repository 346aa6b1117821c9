/* Vocabulary for contracts. */
#ifndef PINHOLE_LOGIC_INVERSE_H
#define PINHOLE_LOGIC_INVERSE_H

#include "../types.h"


#endif
