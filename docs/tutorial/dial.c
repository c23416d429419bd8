/* A ring that a finger turns. */
#include "dial.h"

#include <cairo.h>
#include <math.h>

enum { SIDE = 280, RADIUS = 120, THICKNESS = 16, REACH = 32 };

/* The ring starts at the lower left, and runs clockwise to the lower right. */
#define TURN 6.283185307179586
#define START (0.375 * TURN)
#define SWEEP (0.75 * TURN)

struct dial {
	double value;
};

double dial_value(ek_control *dial)
{
	return ek_state(dial, dial)->value;
}

void dial_set_value(ek_control *dial, double value)
{
	ek_state(dial, dial)->value = fmin(fmax(value, 0), 1);
	ek_view_set_needs_display(dial);
}

static ek_size dial_measure(ek_view *self, double width)
{
	return (ek_size){ SIDE, SIDE };
}

static void draw_arc(ek_painter *painter, ek_point center, double share, ek_color color)
{
	cairo_t *cairo = ek_painter_cairo(painter, color);

	cairo_set_line_width(cairo, THICKNESS);
	cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
	cairo_arc(cairo, center.x, center.y, RADIUS, START, START + share * SWEEP);
	cairo_stroke(cairo);
}

static void dial_draw(ek_view *self, ek_painter *painter)
{
	const ek_point center = ek_rect_center(ek_view_bounds(self));
	const bool enabled = ek_control_is_enabled(ek_cast(ek_control, self));

	draw_arc(painter, center, 1, EK_COLOR_CONTROL);
	draw_arc(painter, center, ek_state(dial, self)->value,
		 enabled ? EK_COLOR_ACCENT : EK_COLOR_BORDER);
}

static bool dial_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	const ek_point center = ek_rect_center(ek_view_bounds(self));

	return fabs(ek_point_distance(point, center) - RADIUS) < REACH;
}

static bool dial_follow(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	const ek_point center = ek_rect_center(ek_view_bounds(self));
	const ek_point at = ek_touch_position(touch, self);
	const double from_top = atan2(at.x - center.x, center.y - at.y);

	dial_set_value(self, 0.5 + from_top / SWEEP);
	ek_control_send(self, EK_CONTROL_VALUE_CHANGED);
	return true;
}

/* The two buttons serve the keyboard. */
static bool dial_can_focus(ek_view *self)
{
	return false;
}

EK_DEFINE_CLASS(dial, ek_control,
	EK_OVERRIDE(view,
		.measure = dial_measure,
		.draw = dial_draw,
		.point_inside = dial_point_inside,
		.can_focus = dial_can_focus),
	EK_OVERRIDE(control, .begin_tracking = dial_follow, .continue_tracking = dial_follow));
