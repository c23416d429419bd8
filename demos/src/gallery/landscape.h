/* Pictures for the gallery, drawn so that it needs no files. */
#pragma once

#include <ekiden/ekiden.h>

enum daytime { DAWN, NOON, DUSK, DAYTIMES };

/* An image view of a mountain at that time of day. */
ek_image_view *add_landscape(ek_view *parent, enum daytime time);
