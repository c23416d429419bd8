/* A scroll view's recognizers: the pan, and the one that delays the content's touches. */
#include "scroll.h"

#include <ekiden/input.h>
#include <ekiden/loop.h>

#define CONTENT_DELAY 0.15
#define RUBBER 0.55
enum { FINGER_SLOP = 10 };

/* It never wins. It only holds the content's touches back while it is undecided. */
struct eki_touch_delay {
	ek_timer *timer;
};
EK_DECLARE_CLASS(eki_touch_delay);

static void delay_time_out(ek_timer *timer, void *delay)
{
	ek_gesture_give_up(delay, "the delay is over");
}

static void delay_init(ek_object *self)
{
	ek_state(eki_touch_delay, self)->timer = ek_timer_create(self, delay_time_out, self);
	ek_gesture_set_delays_began((ek_gesture *)self, true);
}

static bool can_scroll(ek_view *view)
{
	return ek_gesture_is_enabled(EK_GESTURE(STATE_OF(scroll_view, view)->pan)) &&
	       (eki_scroll_limit(view, EK_HORIZONTAL) > 0 ||
		eki_scroll_limit(view, EK_VERTICAL) > 0);
}

static void delay_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	ek_view *view = ek_gesture_view(self);
	ek_timer *timer = ek_state(eki_touch_delay, self)->timer;

	if (eki_scroll_is_coasting(view))
		eki_scroll_halt(view);
	if (ek_gesture_active_source(self) != EK_SOURCE_FINGER || !can_scroll(view) ||
	    !scroll_methods(view)->should_delay_touch((ek_scroll_view *)view,
						      ek_touches_at(touches, 0)))
		ek_gesture_give_up(self, "this touch needs no delay");
	else if (!ek_timer_is_running(timer))
		ek_timer_start(timer, CONTENT_DELAY);
}

static void delay_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	ek_gesture_give_up(self, "lifted");
}

/* A touch may have caught the content past an edge or between pages, and never dragged it. */
static void delay_reset(ek_gesture *self)
{
	ek_view *view = ek_gesture_view(self);

	ek_timer_stop(ek_state(eki_touch_delay, self)->timer);
	if (!view || ek_scroll_view_is_scrolling((ek_scroll_view *)view))
		return;
	eki_scroll_release(view, EK_HORIZONTAL, 0);
	eki_scroll_release(view, EK_VERTICAL, 0);
}

EK_DEFINE_CLASS(eki_touch_delay, ek_gesture,
	EK_OVERRIDE(object, .init = delay_init),
	EK_OVERRIDE(gesture,
		.touches_began = delay_touches_began,
		.touches_ended = delay_touches_ended,
		.reset = delay_reset));

static double stretch(double pull, double viewport)
{
	return pull == 0 ? 0 : RUBBER * pull * viewport / (RUBBER * fabs(pull) + viewport);
}

static double unstretch(double shown, double viewport)
{
	return shown * viewport / (RUBBER * fmax(viewport - fabs(shown), 1));
}

void eki_scroll_rebase_drag(ek_view *view)
{
	for (ek_axis axis = EK_HORIZONTAL; axis <= EK_VERTICAL; axis++) {
		const double offset = eki_scroll_offset(view, axis);
		const double within = clamp(offset, 0, eki_scroll_limit(view, axis));

		STATE_OF(scroll_view, view)->axes[axis].pulled =
			within + unstretch(offset - within, eki_scroll_viewport(view, axis));
	}
}

static double pull(ek_view *view, ek_axis which, double shift, bool stretches)
{
	struct scroll_axis *axis = &STATE_OF(scroll_view, view)->axes[which];
	const double limit = eki_scroll_limit(view, which);
	const double within = clamp(axis->pulled - shift, 0, limit);

	axis->pulled = stretches && limit > 0 ? axis->pulled - shift : within;
	return within + stretch(axis->pulled - within, eki_scroll_viewport(view, which));
}

static void drag(ek_view *view, ek_point shift, bool stretches)
{
	eki_scroll_show(view, (ek_point){ pull(view, EK_HORIZONTAL, shift.x, stretches),
					  pull(view, EK_VERTICAL, shift.y, stretches) });
}

static ek_axis main_axis(ek_point shift)
{
	return fabs(shift.x) > fabs(shift.y) ? EK_HORIZONTAL : EK_VERTICAL;
}

/* A fine wheel reports a click in several steps, which together turn one page. */
static void turn_by_wheel(ek_view *view, ek_point shift)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	const ek_axis axis = main_axis(shift);
	const double step = -along(shift, axis);
	const double travel = step + (step * state->wheel_travel > 0 ? state->wheel_travel : 0);
	const double pages = trunc(travel / EK_WHEEL_STEP);

	state->wheel_travel = travel - pages * EK_WHEEL_STEP;
	if (pages != 0)
		eki_scroll_turn_pages(view, axis, pages);
}

static void begin_drag(ek_view *view, ek_point shift, ek_sources source)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	const double length = hypot(shift.x, shift.y);
	/* The content starts from where the pan did, and does not jump to catch up. */
	const double share =
		source == EK_SOURCE_FINGER ? fmax(0, 1 - FINGER_SLOP / fmax(length, 1)) : 1;

	if (source == EK_SOURCE_WHEEL && state->paging) {
		turn_by_wheel(view, shift);
		return;
	}
	eki_scroll_halt(view);
	eki_scroll_rebase_drag(view);
	state->dragging = source != EK_SOURCE_WHEEL;
	drag(view, (ek_point){ shift.x * share, shift.y * share },
	     state->dragging && state->bounces);
}

static void follow_pan(ek_gesture *gesture, void *view)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	const ek_gesture_state phase = ek_gesture_get_state(gesture);
	const ek_point shift = ek_pan_translation(state->pan, view);
	const ek_point velocity =
		phase == EK_GESTURE_ENDED ? ek_pan_velocity(state->pan, view) : (ek_point){ 0, 0 };

	ek_pan_set_translation(state->pan, NULL, (ek_point){ 0, 0 });
	if (!isfinite(shift.x + shift.y + velocity.x + velocity.y)) {
		state->dragging = false;
	} else if (phase == EK_GESTURE_BEGAN) {
		begin_drag(view, shift, ek_gesture_active_source(gesture));
	} else if (phase == EK_GESTURE_CHANGED) {
		drag(view, shift, state->bounces);
	} else if (state->dragging) {
		state->dragging = false;
		eki_scroll_release(view, EK_HORIZONTAL, -velocity.x);
		eki_scroll_release(view, EK_VERTICAL, -velocity.y);
	}
}

static bool can_move(ek_view *view, ek_pan *pan)
{
	const ek_point shift = ek_pan_translation(pan, view);
	const ek_axis axis = main_axis(shift);
	/* A wheel that turns back has to undo the page that is still on its way. */
	const double offset = ek_gesture_active_source(EK_GESTURE(pan)) == EK_SOURCE_WHEEL &&
					      STATE_OF(scroll_view, view)->paging
				      ? eki_scroll_destination(view, axis)
				      : eki_scroll_offset(view, axis);

	return can_scroll(view) && eki_scroll_limit(view, axis) > 0 &&
	       (along(shift, axis) > 0 ? offset > 0 : offset < eki_scroll_limit(view, axis));
}

static bool outer_can_move(ek_view *view, ek_pan *pan)
{
	for (view = ek_view_superview(view); view; view = ek_view_superview(view)) {
		if (ek_is(ek_scroll_view, view) && can_move(view, pan))
			return true;
	}
	return false;
}

/* Once the delay is over the content has the touch, and may get to keep it. */
static bool may_take_touch(ek_view *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);
	const ek_touch *touch = ek_gesture_touch_at(EK_GESTURE(state->pan), 0);
	ek_view *holder = touch ? ek_touch_view(touch) : NULL;

	return !holder || holder == view ||
	       ek_gesture_get_state(state->delay) != EK_GESTURE_FAILED ||
	       scroll_methods(view)->should_cancel_touches((ek_scroll_view *)view, holder);
}

static bool pan_should_begin(ek_gesture *gesture, void *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);
	const ek_axis axis = main_axis(ek_pan_translation(state->pan, view));
	/* At its edge it stretches, unless a scroll view around it has somewhere to go. */
	const bool stretches = state->bounces && eki_scroll_limit(view, axis) > 0 &&
			       ek_gesture_active_source(gesture) != EK_SOURCE_WHEEL &&
			       !outer_can_move(view, state->pan);
	const bool zooms = state->zoom_view.object && ek_gesture_touch_count(gesture) > 1;

	return (can_move(view, state->pan) || stretches || zooms) && may_take_touch(view);
}

static bool runs_with_own_pinch(ek_gesture *gesture, ek_gesture *other, void *view)
{
	return other == EK_GESTURE(STATE_OF(scroll_view, view)->pinch);
}

void eki_scroll_input_init(ek_view *view)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	ek_gesture *pan = EK_GESTURE(state->pan = ek_pan_create(view));

	ek_object_set_name(EK_OBJECT(pan), "scroll-pan");
	state->delay = ek_new(eki_touch_delay, view);
	ek_gesture_set_sources(pan, EK_SOURCE_FINGER | EK_SOURCE_WHEEL | EK_SOURCE_TOUCHPAD_SCROLL);
	ek_gesture_on(pan, follow_pan, view);
	ek_gesture_set_delegate(
		pan, EK_STRUCT(ek_gesture_delegate, .data = view, .should_begin = pan_should_begin,
			       .should_recognize_simultaneously = runs_with_own_pinch));
}
