/* One line of Latin text in one font, as most labels and fields hold. It needs no search for fonts,
 * directions or breaks, so it goes straight to the shaper, with the result that a
 * PangoLayout has. */
#pragma once

#include <ekiden/text_layout.h>
#include <pango/pango.h>

struct eki_plain_line {
	PangoGlyphString *glyphs; /* NULL while there is no line */
	PangoAnalysis *analysis;
	int width, height, baseline; /* in Pango's units */
};

/* False, with no line made, if the text is not that simple. */
bool eki_plain_line_init(struct eki_plain_line *line, const char *text, ek_font font);
void eki_plain_line_finish(struct eki_plain_line *line);
/* Where a caret before that byte of the line's text stands, in Pango's units. */
int eki_plain_line_caret(const struct eki_plain_line *line, const char *text, size_t index);
