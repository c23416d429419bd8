#include "control.h"
#include "look.h"
#include "slide.h"

#include <ekiden/animation.h>
#include <ekiden/switch.h>
#include <glib.h>
#include <math.h>

enum { WIDTH = 48, HEIGHT = 28, RIM = 3, TRAVEL = WIDTH - HEIGHT, PRESSED_STRETCH = 4 };
#define GLIDE_TIME 0.18

struct toggle {
	ek_animation *knob; /* from 0 for off to 1 for on */
	struct eki_slide slide;
	bool on;
	bool dragged; /* too far for a tap: where the knob is let go decides */
};

/* STATE_OF() cannot name a struct after a keyword. */
#define TOGGLE_OF(object) \
	((struct toggle *)ek_object_state(EK_OBJECT(object), ek_switch_class(), __func__))

static const struct eki_shades off_shades = { EK_COLOR_BORDER, EK_COLOR_TEXT_DISABLED,
					      EK_COLOR_TEXT_DISABLED, EK_COLOR_CONTROL };

static void knob_moved(ek_view *view, double value, void *data)
{
	ek_view_set_needs_display(view);
}

static void switch_init(ek_object *self)
{
	TOGGLE_OF(self)->knob = ek_animation_create((ek_view *)self, knob_moved, NULL);
}

static ek_size switch_measure(ek_view *self, double width)
{
	return eki_control_size(WIDTH, width);
}

static void switch_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const double position = ek_animation_value(TOGGLE_OF(self)->knob);
	const double stretch = ek_control_is_highlighted(control) ? PRESSED_STRETCH : 0;
	const ek_rect track = eki_leading(ek_view_bounds(self), WIDTH, HEIGHT);
	ek_rect knob = ek_rect_inset(track, RIM, RIM);

	knob.x += position * (TRAVEL - stretch);
	knob.width = knob.height + stretch;
	ek_painter_fill(painter, track, HEIGHT / 2.0,
			ek_color_mix(eki_shade(control, &off_shades),
				     eki_shade(control, &eki_value_shades), position));
	ek_painter_fill(painter, knob, HEIGHT / 2.0, eki_knob_color(control));
}

static bool switch_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	*rect = eki_leading(*rect, WIDTH, HEIGHT);
	*radius = HEIGHT / 2.0;
	return true;
}

static void place_knob(ek_control *self, double position)
{
	ek_animation_set(TOGGLE_OF(self)->knob, position, 0);
	ek_view_set_needs_display(EK_VIEW(self));
}

static void turn(ek_control *self, bool on)
{
	struct toggle *state = TOGGLE_OF(self);
	const bool changes = on != state->on;

	state->on = on;
	if (changes || ek_animation_value(state->knob) != on)
		ek_animation_start(
			state->knob, on,
			EK_STRUCT(ek_timing, .easing = EK_EASE_OUT, .duration = GLIDE_TIME));
	if (changes)
		eki_control_send_change(self);
}

static double dragged_position(const struct toggle *state)
{
	return CLAMP(state->on + state->slide.shift.x / TRAVEL, 0, 1);
}

static bool switch_begin_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	eki_slide_begin(&TOGGLE_OF(self)->slide, self, touch);
	return true;
}

static bool switch_continue_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	struct toggle *state = TOGGLE_OF(self);

	if (!eki_slide_follow(&state->slide, self, touch))
		return false;
	if (state->slide.is_sideways) {
		state->dragged |= fabs(state->slide.shift.x) > TRAVEL / 2.0;
		place_knob(self, dragged_position(state));
	}
	return true;
}

static void switch_end_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	const struct toggle *state = TOGGLE_OF(self);

	turn(self, state->dragged ? dragged_position(state) > 0.5 : state->on);
}

static void switch_cancel_tracking(ek_control *self)
{
	TOGGLE_OF(self)->dragged = false;
	turn(self, TOGGLE_OF(self)->on);
}

static void switch_activate(ek_control *self)
{
	if (!TOGGLE_OF(self)->dragged)
		turn(self, !TOGGLE_OF(self)->on);
}

/* `activate` may or may not follow `end_tracking`, so a drag is forgotten only after both. */
static void switch_touches_ended(ek_responder *self, const ek_touches *touches,
				 const ek_event *event)
{
	ek_super(ek_switch, responder)->touches_ended(self, touches, event);
	if (!ek_control_is_tracking((ek_control *)self))
		TOGGLE_OF(self)->dragged = false;
}

static bool switch_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	return !eki_slide_beats(&TOGGLE_OF(self)->slide, (ek_control *)self, gesture) &&
	       ek_super(ek_switch, view)->gesture_should_begin(self, gesture);
}

EK_DEFINE_SIZED_CLASS(ek_switch, ek_control, sizeof(struct toggle),
	EK_OVERRIDE(object, .init = switch_init),
	EK_OVERRIDE(responder, .touches_ended = switch_touches_ended),
	EK_OVERRIDE(view,
		.measure = switch_measure,
		.draw = switch_draw,
		.shape_focus_ring = switch_shape_focus_ring,
		.hover_changed = ek_view_set_needs_display,
		.gesture_should_begin = switch_gesture_should_begin),
	EK_OVERRIDE(control,
		.begin_tracking = switch_begin_tracking,
		.continue_tracking = switch_continue_tracking,
		.end_tracking = switch_end_tracking,
		.cancel_tracking = switch_cancel_tracking,
		.activate = switch_activate));

ek_switch *ek_switch_create(ek_view *parent)
{
	return ek_new(ek_switch, parent);
}

bool ek_switch_is_on(ek_switch *toggle)
{
	const struct toggle *state = TOGGLE_OF(toggle);

	return state && state->on;
}

void ek_switch_set_on(ek_switch *toggle, bool on)
{
	struct toggle *state = TOGGLE_OF(toggle);

	if (!state || state->on == on)
		return;
	state->on = on;
	place_knob(EK_CONTROL(toggle), on);
}
