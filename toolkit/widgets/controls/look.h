/* What the stock controls share of their look. */
#pragma once

#include <ekiden/control.h>
#include <ekiden/painter.h>

/* The colour of one part in each state. */
struct eki_shades {
	ek_color rest, hover, pressed, disabled;
};

extern const struct eki_shades eki_plain_shades, eki_accent_shades, eki_destructive_shades,
	eki_flat_shades;
/* The accent where it shows a value, which must still be readable when disabled. */
extern const struct eki_shades eki_value_shades;

/* The one for the control's present state. */
ek_color eki_shade(ek_control *control, const struct eki_shades *shades);
/* That colour for text and icons, unless the control is disabled. */
ek_color eki_ink(ek_control *control, ek_color color);
ek_color eki_knob_color(ek_control *control);

/* The answer to `measure` of a control that would like that width. */
ek_size eki_control_size(double wanted, double limit);
/* How wide the text is when nothing limits it. */
double eki_text_width(ek_text_layout *text);
/* Fits the text to the width of `room`, and draws it halfway down. */
void eki_draw_line(ek_painter *painter, ek_text_layout *text, ek_rect room, ek_color color);
/* A rectangle of that size in the middle of `room`, a whole number of pixels from its corner. */
ek_rect eki_centered(ek_rect room, double width, double height);
/* The same, but against the left edge. */
ek_rect eki_leading(ek_rect room, double width, double height);
