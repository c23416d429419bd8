#include "look.h"

#include <math.h>

const struct eki_shades eki_plain_shades = { EK_COLOR_CONTROL, EK_COLOR_CONTROL_HOVER,
					     EK_COLOR_CONTROL_PRESSED, EK_COLOR_CONTROL };
const struct eki_shades eki_accent_shades = { EK_COLOR_ACCENT, EK_COLOR_ACCENT_HOVER,
					      EK_COLOR_ACCENT_PRESSED, EK_COLOR_CONTROL };
const struct eki_shades eki_destructive_shades = { EK_COLOR_DESTRUCTIVE, EK_COLOR_DESTRUCTIVE_HOVER,
						   EK_COLOR_DESTRUCTIVE_PRESSED, EK_COLOR_CONTROL };
const struct eki_shades eki_flat_shades = { EK_COLOR_CLEAR, EK_COLOR_CONTROL,
					    EK_COLOR_CONTROL_PRESSED, EK_COLOR_CLEAR };

const struct eki_shades eki_value_shades = { EK_COLOR_ACCENT, EK_COLOR_ACCENT_HOVER,
					     EK_COLOR_ACCENT_PRESSED, EK_COLOR_BORDER };

ek_color eki_shade(ek_control *control, const struct eki_shades *shades)
{
	if (!ek_control_is_enabled(control))
		return shades->disabled;
	if (ek_control_is_highlighted(control))
		return shades->pressed;
	return ek_view_is_hovered(EK_VIEW(control)) ? shades->hover : shades->rest;
}

ek_color eki_ink(ek_control *control, ek_color color)
{
	return ek_control_is_enabled(control) ? color : EK_COLOR_TEXT_DISABLED;
}

ek_color eki_knob_color(ek_control *control)
{
	return ek_color_mix(EK_COLOR_KNOB, EK_COLOR_SURFACE,
			    ek_control_is_enabled(control) ? 0 : 0.55);
}

ek_size eki_control_size(double wanted, double limit)
{
	return (ek_size){ limit < 0 ? wanted : fmin(wanted, limit), EK_CONTROL_HEIGHT };
}

double eki_text_width(ek_text_layout *text)
{
	ek_text_layout_set_width(text, EK_UNBOUNDED);
	return ek_text_layout_size(text).width;
}

void eki_draw_line(ek_painter *painter, ek_text_layout *text, ek_rect room, ek_color color)
{
	ek_text_layout_set_width(text, fmax(0, room.width));

	const ek_rect line = eki_centered(room, room.width, ek_text_layout_size(text).height);
	ek_painter_text(painter, text, (ek_point){ line.x, line.y }, color);
}

ek_rect eki_centered(ek_rect room, double width, double height)
{
	return (ek_rect){ room.x + floor((room.width - width) / 2),
			  room.y + floor((room.height - height) / 2), width, height };
}

ek_rect eki_leading(ek_rect room, double width, double height)
{
	room.width = width;
	return eki_centered(room, width, height);
}
