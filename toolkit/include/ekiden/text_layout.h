/* Shaped text. It is shaped when first measured or drawn, and kept until something changes. */
#pragma once

#include <ekiden/geometry.h>

EK_BEGIN_DECLS

/* Text with its font and its room. */
typedef struct ek_text_layout ek_text_layout;

/* One of those below, or one from ek_font_register(). */
typedef uint32_t ek_font;

/* The stock fonts. */
enum {
	EK_FONT_BODY,	 /* the system sans at 14 px */
	EK_FONT_STRONG,	 /* the same, heavier */
	EK_FONT_CAPTION, /* 12 px */
	EK_FONT_TITLE,	 /* 20 px, heavier */
	EK_FONT_MONO,	 /* the system monospace at 13 px */
};

/* A font for as long as the program runs; the same arguments give the same one. `family` is NULL
 * for the system sans, and one that is not installed gets a substitute. `size` is from 1 to 1000
 * px. `weight` is from 100 to 1000 as in CSS, or 0 for normal. After a client bug, EK_FONT_BODY. */
ek_font ek_font_register(const char *family, double size, int weight);

/* The bytes of UTF-8 from `start` up to, but without, `end`. */
typedef struct ek_text_range {
	size_t start, end;
} ek_text_range;

/* The pieces that editors move and select by. */
typedef enum ek_text_unit {
	EK_TEXT_GRAPHEME, /* what a reader takes for one character */
	EK_TEXT_WORD,	  /* a word, or a piece of what lies between two */
	EK_TEXT_LINE,	  /* as it is wrapped, without its line break */
} ek_text_unit;

/* Makes an empty layout in the body font. The caller destroys it. */
ek_text_layout *ek_text_layout_create(void);
/* Takes NULL. */
void ek_text_layout_destroy(ek_text_layout *layout);

/* Plain text, never markup. It is copied, with invalid UTF-8 repaired; NULL is "". Setting returns
 * whether it changed. */
const char *ek_text_layout_text(const ek_text_layout *layout);
bool ek_text_layout_set_text(ek_text_layout *layout, const char *text);
/* EK_FONT_BODY by default. */
ek_font ek_text_layout_font(const ek_text_layout *layout);
void ek_text_layout_set_font(ek_text_layout *layout, ek_font font);
/* The room for each line; negative, the default, is no limit. */
void ek_text_layout_set_width(ek_text_layout *layout, double width);
/* Whether a line that is too long wraps or, the default, ends in an ellipsis. */
void ek_text_layout_set_wraps(ek_text_layout *layout, bool wraps);
/* Where lines sit in that room. The start is the right for right-to-left text. */
void ek_text_layout_set_align(ek_text_layout *layout, ek_align align);
/* Underlines that part of the text, in place of the last, until the text changes. */
void ek_text_layout_set_underline(ek_text_layout *layout, ek_text_range range);

/* The size of the shaped text. Empty text is one line high. */
ek_size ek_text_layout_size(ek_text_layout *layout);

/* The rest is for editors. An offset past the end counts as the end, and one inside a character as
 * the start of that. */

/* A rectangle of no width where a caret before that byte of the text stands. */
ek_rect ek_text_layout_caret(ek_text_layout *layout, size_t offset);
/* The same, but where a line wraps it stands at the end of the upper line. */
ek_rect ek_text_layout_trailing_caret(ek_text_layout *layout, size_t offset);
/* The place for a caret that is nearest to the point. */
size_t ek_text_layout_offset_at(ek_text_layout *layout, ek_point point);
/* Where a caret goes for one step to the left or right on the screen; `offset` if the text ends. */
size_t ek_text_layout_step(ek_text_layout *layout, size_t offset, ek_edges toward);
/* The unit that holds that byte. At the end of the text, the last one. */
ek_text_range ek_text_layout_range_at(ek_text_layout *layout, size_t offset, ek_text_unit unit);
/* Whether the paragraph that holds that byte reads from the right. */
bool ek_text_layout_is_right_to_left(ek_text_layout *layout, size_t offset);

/* Gets one rectangle, in the layout's coordinates. */
typedef void (*ek_rect_callback)(ek_rect rect, void *data);

/* Calls back with each rectangle that a selection of the range covers. Mixed directions can make
 * several in a line. The callback must not change the layout. */
void ek_text_layout_for_each_rect(ek_text_layout *layout, ek_text_range range,
				  ek_rect_callback callback, void *data);

EK_END_DECLS
