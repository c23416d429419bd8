/* An icon and a title, centred as one: the face of a button or of a segment. */
#pragma once

#include <ekiden/icon.h>

struct eki_caption {
	ek_text_layout *title; /* NULL while it is empty */
	ek_icon icon;
	ek_font font;
};

const char *eki_caption_title(const struct eki_caption *caption);
/* Returns whether it changed. */
bool eki_caption_set_title(struct eki_caption *caption, const char *title);
/* Returns whether it changed, which a font that there is not does not. */
bool eki_caption_set_font(struct eki_caption *caption, ek_font font);
/* That of a control around it. */
double eki_caption_height(const struct eki_caption *caption);
/* The width that it asks for, with its padding. */
double eki_caption_room(const struct eki_caption *caption);
void eki_caption_draw(const struct eki_caption *caption, ek_painter *painter, ek_rect room,
		      ek_color ink);
