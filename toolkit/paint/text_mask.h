/* Shaped text as coverage. Painting that again is a blend, with no trip through Pango or cairo. */
#pragma once

#include "paint/raster.h"

#include <pango/pangocairo.h>

/* The mask of a layout at that scale, with its box counted from the layout's origin. It lasts until
 * the next call. NULL for text that is too large, or has pictures in colours of their own. */
const struct eki_mask *eki_text_mask(PangoLayout *layout, double scale);
/* False for text with emoji, which are pictures. */
bool eki_text_has_outlines(const char *text);
