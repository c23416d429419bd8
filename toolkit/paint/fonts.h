/* The stock fonts and the app's. Nothing is loaded before there is text to show. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pangocairo.h>

struct eki_font {
	const char *family; /* static or interned */
	double size;
	int weight;
	/* Both are made at first need, and kept. */
	PangoFontDescription *description;
	struct eki_plain_setting *plain_settings;
	double prepared_scale; /* at which its glyphs were last drawn ahead of typing */
};

/* NULL if there is no such font. */
struct eki_font *eki_font_find(ek_font font);

/* So few bytes stay within Pango's range, whatever they are and however they wrap. */
size_t eki_font_safe_length(ek_font font);

/* Pango sets fontconfig up on a thread of its own, while we wait for the compositor. */
void eki_fonts_start_loading(void);
/* Both stay the toolkit's. */
PangoContext *eki_font_context(void);
const PangoFontDescription *eki_font_description(ek_font font);
