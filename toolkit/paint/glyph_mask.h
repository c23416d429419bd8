/* The coverage of single glyphs, from which new text is put together without cairo. */
#pragma once

#include "paint/raster.h"

#include <pango/pangocairo.h>

/* Its box counts from the glyph's origin. It lasts until the next call. */
const struct eki_mask *eki_glyph_mask(PangoFont *font, PangoGlyph glyph, double scale);

/* An empty mask over that ink, in logical pixels, at that scale. Its coverage is NULL if it would
 * be too large, and is else the caller's to free. */
struct eki_mask eki_mask_create(PangoRectangle ink, double scale);
/* Draws into the mask, in logical pixels. The caller destroys it. */
cairo_t *eki_mask_cairo(const struct eki_mask *mask, double scale);
