/* The control class, and how it tracks a touch. */
#include "control.h"

#include <ekiden/focus.h>
#include <ekiden/recognizers.h>

enum { FINGER_REACH = 70 };

static bool is_inside(ek_control *control, const ek_touch *touch, const ek_event *event)
{
	ek_view *view = EK_VIEW(control);
	const ek_point point = ek_touch_position(touch, view);

	if (ek_touch_get_type(touch) == EK_TOUCH_FINGER &&
	    ek_rect_contains(ek_rect_inset(ek_view_bounds(view), -FINGER_REACH, -FINGER_REACH),
			     point))
		return true;
	return ek_view_point_inside(view, point, event);
}

static void set_highlighted(ek_control *control, bool highlighted)
{
	struct control *state = STATE_OF(control, control);

	if (state->highlighted != highlighted)
		ek_view_set_needs_display(EK_VIEW(control));
	state->highlighted = highlighted;
}

static void stop_tracking(ek_control *control)
{
	STATE_OF(control, control)->tracked = NULL;
	set_highlighted(control, false);
}

static void cancel(ek_control *control)
{
	if (!STATE_OF(control, control)->tracked || !ek_is_alive(EK_OBJECT(control)))
		return;
	ek_dispatch_begin();
	stop_tracking(control);
	control_methods(control)->cancel_tracking(control);
	ek_control_send(control, EK_CONTROL_TOUCH_CANCEL);
	ek_dispatch_end();
}

/* A handler may have disabled or destroyed the control in the meantime. */
static bool still_tracks(ek_control *control, const ek_touch *touch)
{
	return ek_is_alive(EK_OBJECT(control)) && STATE_OF(control, control)->tracked == touch;
}

static void control_touches_began(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	ek_control *control = (ek_control *)self;
	struct control *state = STATE_OF(control, self);
	const ek_touch *touch = ek_touches_at(touches, 0);

	if (state->disabled || state->tracked || ek_touch_buttons(touch) != EK_BUTTON_PRIMARY)
		return;
	if (!control_methods(control)->begin_tracking(control, touch, event) || state->disabled)
		return;

	state->tracked = touch;
	set_highlighted(control, true);
	ek_control_send(control, EK_CONTROL_TOUCH_DOWN);
	if (ek_touch_tap_count(touch) > 1 && still_tracks(control, touch))
		ek_control_send(control, EK_CONTROL_TOUCH_DOWN_REPEAT);
}

static void control_touches_moved(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	ek_control *control = (ek_control *)self;
	const struct control *state = STATE_OF(control, self);
	const ek_touch *touch = state->tracked;

	if (!touch || !ek_touches_contain(touches, touch))
		return;
	if (!control_methods(control)->continue_tracking(control, touch, event))
		cancel(control);
	if (!still_tracks(control, touch))
		return;

	const bool inside = is_inside(control, touch, event);
	if (inside != state->highlighted) {
		set_highlighted(control, inside);
		ek_control_send(control, inside ? EK_CONTROL_DRAG_ENTER : EK_CONTROL_DRAG_EXIT);
	}
	if (still_tracks(control, touch))
		ek_control_send(control, inside ? EK_CONTROL_DRAG_INSIDE : EK_CONTROL_DRAG_OUTSIDE);
}

static void control_touches_ended(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	ek_control *control = (ek_control *)self;
	const struct control *state = STATE_OF(control, self);
	const ek_touch *touch = state->tracked;

	if (!touch || !ek_touches_contain(touches, touch))
		return;

	const bool inside = is_inside(control, touch, event);
	if (!still_tracks(control, touch))
		return;
	stop_tracking(control);
	control_methods(control)->end_tracking(control, touch, event);
	ek_control_send(control, inside ? EK_CONTROL_TOUCH_UP_INSIDE : EK_CONTROL_TOUCH_UP_OUTSIDE);
	if (inside && ek_is_alive(EK_OBJECT(control)) && !state->disabled)
		control_methods(control)->activate(control);
}

static void control_touches_cancelled(ek_responder *self, const ek_touches *touches,
				      const ek_event *event)
{
	if (ek_touches_contain(touches, STATE_OF(control, self)->tracked))
		cancel((ek_control *)self);
}

/* A control beats an ancestor's plain tap. */
static bool control_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	ek_tap *tap = ek_cast(ek_tap, gesture);

	if (tap && ek_tap_taps(tap) == 1 && ek_tap_fingers(tap) == 1 &&
	    ek_gesture_view(gesture) != self &&
	    ek_gesture_active_source(gesture) != EK_SOURCE_KEYS &&
	    (ek_gesture_buttons(gesture) & EK_BUTTON_PRIMARY) && !STATE_OF(control, self)->disabled)
		return false;
	return ek_super(ek_control, view)->gesture_should_begin(self, gesture);
}

static void control_finish(ek_object *self)
{
	eki_control_free_entries(STATE_OF(control, self));
}

static bool keep_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
	return true;
}

static void end_tracking(ek_control *self, const ek_touch *touch, const ek_event *event)
{
}

static void do_nothing(ek_control *self)
{
}

static bool control_can_focus(ek_view *self)
{
	return !STATE_OF(control, self)->disabled;
}

bool eki_control_takes_keys(ek_control *control)
{
	return ek_view_is_focused(EK_VIEW(control)) && !STATE_OF(control, control)->disabled;
}

/* A control with nothing to activate leaves the two keys to others, such as a dialog. */
static bool control_use_key(ek_responder *self, const ek_press *press)
{
	ek_control *control = (ek_control *)self;

	if (!eki_control_takes_keys(control) || control_methods(control)->activate == do_nothing ||
	    !(ek_press_matches(press, ' ', EK_MOD_NONE) ||
	      ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE)))
		return ek_super(ek_control, responder)->use_key(self, press);
	if (!ek_press_is_repeat(press) && !ek_control_is_tracking(control))
		control_methods(control)->activate(control);
	return true;
}

static bool send_to_app(ek_control *self, const ek_message *message)
{
	return ek_app_current() && ek_app_send_action(ek_app_current(), message);
}

DEFINE_STOCK_CLASS(control, ek_view,
	EK_OVERRIDE(object, .finish = control_finish),
	EK_OVERRIDE(responder,
		.touches_began = control_touches_began,
		.touches_moved = control_touches_moved,
		.touches_ended = control_touches_ended,
		.touches_cancelled = control_touches_cancelled,
		.use_key = control_use_key),
	EK_OVERRIDE(view,
		.gesture_should_begin = control_gesture_should_begin,
		.can_focus = control_can_focus),
	EK_INTRODUCE(ek_control_methods,
		.begin_tracking = keep_tracking,
		.continue_tracking = keep_tracking,
		.end_tracking = end_tracking,
		.cancel_tracking = do_nothing,
		.activate = do_nothing,
		.send_action = send_to_app));

bool ek_control_is_enabled(ek_control *control)
{
	const struct control *state = STATE_OF(control, control);

	return state && !state->disabled;
}

void ek_control_set_enabled(ek_control *control, bool enabled)
{
	struct control *state = STATE_OF(control, control);

	if (!state || state->disabled == !enabled)
		return;
	state->disabled = !enabled;
	ek_view_set_needs_display(EK_VIEW(control));
	if (enabled)
		return;

	ek_dispatch_begin();
	cancel(control);
	if (ek_responder_is_first(EK_RESPONDER(control)))
		ek_view_end_editing(EK_VIEW(control), true);
	ek_view_invalidate_focus(EK_VIEW(control));
	ek_dispatch_end();
}

bool ek_control_is_tracking(ek_control *control)
{
	const struct control *state = STATE_OF(control, control);

	return state && state->tracked;
}

bool ek_control_is_highlighted(ek_control *control)
{
	const struct control *state = STATE_OF(control, control);

	return state && state->highlighted;
}
