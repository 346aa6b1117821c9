/* Ever smaller copies of a texture (Williams, 1983), each half as wide and high as the one before. */
#ifndef ENGINE_MODEL_MIPMAPS_H
#define ENGINE_MODEL_MIPMAPS_H

#include "engine/model/texture.h"

/* The shader needs them. This moves the texels, so it comes before they are lent. False if out of
 * memory, with the texture as it was. */
bool texture_add_mipmaps(texture *image, const ph_host *host);

#endif
