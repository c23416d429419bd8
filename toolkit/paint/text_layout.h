/* Shaped text, as the painter sees it. */
#pragma once

#include "paint/plain_line.h"
#include "paint/raster.h"

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

/* The shaped text, which stays the layout's. `origin` is moved to where it has to be drawn. */
PangoLayout *eki_text_layout_shape(ek_text_layout *layout, ek_point *origin);
/* The same as a plain line, which is cheaper. NULL if the text is none, or does not fit. */
const struct eki_plain_line *eki_text_layout_line(ek_text_layout *layout, ek_point *origin);
/* The same as coverage, which lasts until the next call. NULL if only cairo can paint the text. */
const struct eki_mask *eki_text_layout_mask(ek_text_layout *layout, double scale, ek_point *origin);
/* The start of the character that holds that byte, or the end of the text. */
size_t eki_text_layout_index(const ek_text_layout *layout, size_t offset);
