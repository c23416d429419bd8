/* Shaped text, as the painter sees it. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

/* The shaped text, which stays the layout's. `origin` is moved to where it has to be drawn. */
PangoLayout *eki_text_layout_shape(ek_text_layout *layout, ek_point *origin);
/* The start of the character that holds that byte, or the end of the text. */
size_t eki_text_layout_index(const ek_text_layout *layout, size_t offset);
