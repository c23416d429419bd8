/* The theme's fonts. Nothing is loaded before the first text is shaped. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

/* Both stay the toolkit's. */
PangoContext *eki_font_context(void);
const PangoFontDescription *eki_font_description(ek_font font);
