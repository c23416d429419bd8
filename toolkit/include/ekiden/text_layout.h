/* Shaped text. It is shaped when first measured or drawn, and kept until something changes. */
#pragma once

#include <ekiden/geometry.h>

EK_BEGIN_DECLS

typedef struct ek_text_layout ek_text_layout;

typedef enum ek_font {
	EK_FONT_BODY,	 /* the system sans at 14 px */
	EK_FONT_STRONG,	 /* the same, heavier */
	EK_FONT_CAPTION, /* 12 px */
	EK_FONT_TITLE,	 /* 20 px, heavier */
	EK_FONT_MONO,	 /* the system monospace at 13 px */
} ek_font;

/* Makes an empty layout in the body font. The caller destroys it. */
ek_text_layout *ek_text_layout_create(void);
/* Takes NULL. */
void ek_text_layout_destroy(ek_text_layout *layout);

/* Plain text, never markup. It is copied, with invalid UTF-8 repaired; NULL is "". Setting returns
 * whether it changed. */
const char *ek_text_layout_text(const ek_text_layout *layout);
bool ek_text_layout_set_text(ek_text_layout *layout, const char *text);
/* One of the theme's fonts. */
void ek_text_layout_set_font(ek_text_layout *layout, ek_font font);
/* The room for each line; negative, the default, is no limit. */
void ek_text_layout_set_width(ek_text_layout *layout, double width);
/* Whether a line that is too long wraps or, the default, ends in an ellipsis. */
void ek_text_layout_set_wraps(ek_text_layout *layout, bool wraps);
/* Where lines sit in that room. The start is the right for right-to-left text. */
void ek_text_layout_set_align(ek_text_layout *layout, ek_align align);

/* The size of the shaped text. Empty text is one line high. */
ek_size ek_text_layout_size(ek_text_layout *layout);
/* A rectangle of no width where a caret before that byte of the text stands. */
ek_rect ek_text_layout_caret(ek_text_layout *layout, size_t offset);

EK_END_DECLS
