/* Shaped text, as the painter sees it. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

/* The shaped text, which stays the layout's. `origin` is moved to where it has to be drawn. */
PangoLayout *eki_text_layout_shape(ek_text_layout *layout, ek_point *origin);
