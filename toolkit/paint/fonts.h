/* The theme's fonts. Nothing is loaded before there is text to show. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

#define EKI_FONT_COUNT (EK_FONT_MONO + 1)

/* Pango sets fontconfig up on a thread of its own, while we wait for the compositor. */
void eki_fonts_start_loading(void);
/* Both stay the toolkit's. */
PangoContext *eki_font_context(void);
const PangoFontDescription *eki_font_description(ek_font font);
