#include "control.h"
#include "look.h"
#include "slide.h"

#include <ekiden/log.h>
#include <ekiden/slider.h>
#include <glib.h>
#include <math.h>

enum { NATURAL_WIDTH = 200, KNOB = 24, TRACK = 4, TAP_SLOP = 20 };
/* How much of the range a key moves. With a step, an arrow moves by that. */
#define ARROW_SHARE 0.01
#define PAGE_SHARE 0.1

struct slider {
	double value, minimum, maximum, step;
	struct eki_slide slide;
	double grip; /* where the knob's middle goes before the touch has moved */
	bool holds_knob;
};

static void slider_init(ek_object *self)
{
	STATE_OF(slider, self)->maximum = 1;
}

static double nearest_allowed(const struct slider *state, double value)
{
	value = CLAMP(value, state->minimum, state->maximum);
	if (state->step == 0)
		return value;

	const double stepped =
		state->minimum + round((value - state->minimum) / state->step) * state->step;
	if (!isfinite(stepped))
		return value;
	return state->maximum - value <= fabs(stepped - value) ? state->maximum
							       : fmin(stepped, state->maximum);
}

/* Returns whether it changed. */
static bool take_value(ek_view *self, double value)
{
	struct slider *state = STATE_OF(slider, self);

	value = nearest_allowed(state, value);
	if (value == state->value)
		return false;
	state->value = value;
	ek_view_set_needs_display(self);
	return true;
}

/* All that the user does to the slider comes through here. */
static void change(ek_control *self, double value)
{
	if (take_value(EK_VIEW(self), value))
		eki_control_send_change(self);
}

/* The line along which the knob's middle runs. */
static ek_rect course(ek_view *self)
{
	return ek_rect_inset(ek_view_bounds(self), KNOB / 2.0, 0);
}

static double knob_middle(ek_view *self)
{
	const struct slider *state = STATE_OF(slider, self);
	const double span = state->maximum - state->minimum;
	const ek_rect line = course(self);

	return line.x + (span > 0 ? (state->value - state->minimum) / span * line.width : 0);
}

static void move_knob(ek_control *self)
{
	const struct slider *state = STATE_OF(slider, self);
	const ek_rect line = course(EK_VIEW(self));

	if (line.width <= 0)
		return;

	const double share = (state->grip + state->slide.shift.x - line.x) / line.width;
	change(self, share >= 1 ? state->maximum
				: state->minimum + share * (state->maximum - state->minimum));
}

static ek_size slider_measure(ek_view *self, double width)
{
	return eki_control_size(NATURAL_WIDTH, width);
}

static ek_rect knob_rect(ek_view *self)
{
	ek_rect knob = eki_leading(ek_view_bounds(self), KNOB, KNOB);

	knob.x = knob_middle(self) - KNOB / 2.0;
	return knob;
}

static bool slider_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	*rect = knob_rect(self);
	*radius = KNOB / 2.0;
	return true;
}

static void slider_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const bool held = ek_control_is_tracking(control);
	const bool lit = held || (ek_view_is_hovered(self) && ek_control_is_enabled(control));
	const ek_color accent =
		held ? eki_value_shades.pressed : eki_shade(control, &eki_value_shades);
	const ek_rect bounds = ek_view_bounds(self);
	ek_rect track = eki_leading(bounds, bounds.width, TRACK);
	const ek_rect knob = knob_rect(self);

	ek_painter_fill(painter, track, TRACK / 2.0,
			ek_control_is_enabled(control) ? EK_COLOR_CONTROL_PRESSED
						       : EK_COLOR_CONTROL);
	track.width = knob_middle(self) - track.x;
	ek_painter_fill(painter, track, TRACK / 2.0, accent);
	ek_painter_fill(painter, knob, KNOB / 2.0, eki_knob_color(control));
	ek_painter_outline(painter, knob, KNOB / 2.0, 1, EK_COLOR_BORDER);

	const double rim = lit && !held ? 5 : 6;
	ek_painter_fill(painter, ek_rect_inset(knob, rim, rim), KNOB / 2.0, accent);
}

static bool is_finger(const ek_touch *touch)
{
	return ek_touch_get_type(touch) == EK_TOUCH_FINGER;
}

static bool slider_begin_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	struct slider *state = STATE_OF(slider, self);
	const double middle = knob_middle(EK_VIEW(self));
	const double reach = (is_finger(touch) ? EK_CONTROL_HEIGHT : KNOB) / 2.0;

	eki_slide_begin(&state->slide, self, touch);
	state->holds_knob = fabs(state->slide.start.x - middle) <= reach;
	state->grip = state->holds_knob ? middle : state->slide.start.x;
	return isfinite(state->grip);
}

/* A pointer cannot be about to scroll, so the knob comes to it as soon as touch down is sent. */
static void slider_touches_began(ek_responder *self, const ek_touches *touches,
				 const ek_event *event)
{
	ek_control *control = (ek_control *)self;

	ek_super(ek_slider, responder)->touches_began(self, touches, event);

	const ek_touch *touch = STATE_OF(control, self)->tracked;
	if (touch && ek_touches_contain(touches, touch) && !is_finger(touch) &&
	    !STATE_OF(slider, self)->holds_knob)
		move_knob(control);
}

static bool slider_continue_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	struct slider *state = STATE_OF(slider, self);
	const double before = state->slide.shift.x;

	if (!eki_slide_follow(&state->slide, self, touch))
		return false;
	if (state->slide.is_sideways || (!is_finger(touch) && state->slide.shift.x != before))
		move_knob(self);
	return true;
}

static void slider_end_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	const struct slider *state = STATE_OF(slider, self);
	const ek_point shift = state->slide.shift;

	if (is_finger(touch) && !state->slide.is_sideways && !state->holds_knob &&
	    hypot(shift.x, shift.y) <= TAP_SLOP)
		move_knob(self);
	/* The knob looks held wherever the touch has strayed, and not only while highlighted. */
	ek_view_set_needs_display(EK_VIEW(self));
}

static void slider_cancel_tracking(ek_control *self)
{
	ek_view_set_needs_display(EK_VIEW(self));
}

static bool slider_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	return !eki_slide_beats(&STATE_OF(slider, self)->slide, (ek_control *)self, gesture) &&
	       ek_super(ek_slider, view)->gesture_should_begin(self, gesture);
}

/* A maximum that is off the steps is a stop of its own, so a move down from it rounds up first. */
static double value_after(const struct slider *state, double share)
{
	const double distance = share * (state->maximum - state->minimum);

	if (state->step == 0)
		return state->value + distance;

	const double many = fmax(1, round(fabs(distance) / state->step));
	const double steps = copysign(fabs(share) <= ARROW_SHARE ? 1 : many, share);
	const double place = (state->value - state->minimum) / state->step;
	const double from = state->value == state->maximum ? ceil(place - 1e-9) : round(place);
	const double value = state->minimum + (from + steps) * state->step;
	return isfinite(value) ? value : state->value + distance;
}

static bool slider_use_key(ek_responder *self, const ek_press *press)
{
	static const struct {
		ek_keysym key;
		double share; /* of the range; twice that is sure to reach an end */
	} moves[] = {
		{ EK_KEY_LEFT, -ARROW_SHARE },
		{ EK_KEY_RIGHT, ARROW_SHARE },
		{ EK_KEY_DOWN, -ARROW_SHARE },
		{ EK_KEY_UP, ARROW_SHARE },
		{ EK_KEY_HOME, -2 },
		{ EK_KEY_END, 2 },
		{ EK_KEY_PAGE_DOWN, -PAGE_SHARE },
		{ EK_KEY_PAGE_UP, PAGE_SHARE },
	};
	ek_control *control = (ek_control *)self;

	for (size_t i = 0; i < G_N_ELEMENTS(moves) && eki_control_takes_keys(control); i++) {
		if (ek_press_matches(press, moves[i].key, EK_MOD_NONE)) {
			change(control, value_after(STATE_OF(slider, self), moves[i].share));
			return true;
		}
	}
	return ek_super(ek_slider, responder)->use_key(self, press);
}

DEFINE_STOCK_CLASS(slider, ek_control,
	EK_OVERRIDE(object, .init = slider_init),
	EK_OVERRIDE(responder, .touches_began = slider_touches_began, .use_key = slider_use_key),
	EK_OVERRIDE(view,
		.measure = slider_measure,
		.draw = slider_draw,
		.shape_focus_ring = slider_shape_focus_ring,
		.hover_changed = ek_view_set_needs_display,
		.gesture_should_begin = slider_gesture_should_begin),
	EK_OVERRIDE(control,
		.begin_tracking = slider_begin_tracking,
		.continue_tracking = slider_continue_tracking,
		.end_tracking = slider_end_tracking,
		.cancel_tracking = slider_cancel_tracking));

ek_slider *ek_slider_create(ek_view *parent)
{
	return ek_new(ek_slider, parent);
}

double ek_slider_value(ek_slider *slider)
{
	const struct slider *state = STATE_OF(slider, slider);

	return state ? state->value : 0;
}

void ek_slider_set_value(ek_slider *slider, double value)
{
	if (!STATE_OF(slider, slider))
		return;
	if (isnan(value))
		ek_log_client_bug(__func__, "the value is NaN");
	else
		take_value(EK_VIEW(slider), value);
}

double ek_slider_minimum(ek_slider *slider)
{
	const struct slider *state = STATE_OF(slider, slider);

	return state ? state->minimum : 0;
}

double ek_slider_maximum(ek_slider *slider)
{
	const struct slider *state = STATE_OF(slider, slider);

	return state ? state->maximum : 0;
}

void ek_slider_set_range(ek_slider *slider, double minimum, double maximum)
{
	struct slider *state = STATE_OF(slider, slider);

	if (!state)
		return;
	if (!isfinite(maximum - minimum) || minimum > maximum) {
		ek_log_client_bug(__func__, "%g to %g is not a finite range that runs upwards",
				  minimum, maximum);
		return;
	}
	state->minimum = minimum;
	state->maximum = maximum;
	take_value(EK_VIEW(slider), state->value);
	ek_view_set_needs_display(EK_VIEW(slider));
}

double ek_slider_step(ek_slider *slider)
{
	const struct slider *state = STATE_OF(slider, slider);

	return state ? state->step : 0;
}

void ek_slider_set_step(ek_slider *slider, double step)
{
	struct slider *state = STATE_OF(slider, slider);

	if (!state)
		return;
	if (!isfinite(step) || step < 0) {
		ek_log_client_bug(__func__, "the step is %g, and must be finite and 0 or more",
				  step);
		return;
	}
	state->step = step;
	take_value(EK_VIEW(slider), state->value);
}
