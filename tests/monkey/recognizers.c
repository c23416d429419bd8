/* Random recognizers: the stock ones, and a plain one that takes any legal step. */
#include "chance.h"
#include "mischief.h"
#include "scene.h"
#include "spies.h"

static void take_any_step(ek_gesture *self, bool must_finish)
{
	static const ek_gesture_state openings[] = { EK_GESTURE_BEGAN, EK_GESTURE_BEGAN,
						     EK_GESTURE_ENDED, EK_GESTURE_FAILED };
	const ek_gesture_state claim = ek_gesture_claimed_state(self);

	if (claim >= EK_GESTURE_ENDED)
		return;
	if (must_finish && one_in(app_dice, 2))
		ek_gesture_set_state(self, EK_GESTURE_ENDED);
	else if (must_finish || one_in(app_dice, 20))
		ek_gesture_give_up(self, "a whim");
	else if (claim != EK_GESTURE_POSSIBLE)
		ek_gesture_set_state(self, EK_GESTURE_CHANGED);
	else if (one_in(app_dice, 6))
		ek_gesture_set_state(self, ANY_OF(app_dice, openings));
}

static void touches_changed(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	const ek_gesture_methods *stock = STOCK(self, gesture);
	const ek_gesture_touches_handler handlers[] = { stock->touches_began, stock->touches_moved,
							stock->touches_ended,
							stock->touches_cancelled };

	note_call(self, __func__);
	handlers[ek_event_phase(event)](self, touches, event);
	if (actor_of(self)->cls == spy_class(ek_gesture_class()))
		take_any_step(self, ek_gesture_touch_count(self) == 0);
	meddle(self);
}

static void reset(ek_gesture *self)
{
	note_call(self, __func__);
	STOCK(self, gesture)->reset(self);
	meddle(self);
}

static bool can_prevent(ek_gesture *self, ek_gesture *other)
{
	note_call(self, __func__);
	const bool can = STOCK(self, gesture)->can_prevent(self, other);
	meddle(self);
	return can;
}

const ek_gesture_methods spy_gesture_methods = {
	.size = sizeof spy_gesture_methods,
	.touches_began = touches_changed,
	.touches_moved = touches_changed,
	.touches_ended = touches_changed,
	.touches_cancelled = touches_changed,
	.reset = reset,
	.can_prevent = can_prevent,
};

static void recognized(ek_gesture *self, void *data)
{
	const ek_gesture_state state = ek_gesture_get_state(self);
	const bool is_discrete = state == EK_GESTURE_ENDED && !is_open(actor_of(self), "gesture");

	note_call(self, __func__);
	if (!is_discrete)
		book(self, "gesture", self, (ek_phase)(state - EK_GESTURE_BEGAN));
	if (state == EK_GESTURE_CHANGED)
		meddle(self);
	else
		meddle_often(self);
}

static bool rarely(ek_gesture *gesture, const char *question)
{
	note_call(gesture, question);
	meddle(gesture);
	return one_in(app_dice, 5);
}

static bool should_receive_touch(ek_gesture *gesture, const ek_touch *touch, void *data)
{
	return !rarely(gesture, __func__);
}

static bool should_receive_press(ek_gesture *gesture, const ek_press *press, void *data)
{
	return !rarely(gesture, __func__);
}

static bool should_begin(ek_gesture *gesture, void *data)
{
	return !rarely(gesture, __func__);
}

static bool should_relate(ek_gesture *gesture, ek_gesture *other, void *data)
{
	return rarely(gesture, __func__);
}

static const ek_gesture_delegate delegate = {
	.size = sizeof delegate,
	.should_receive_touch = should_receive_touch,
	.should_receive_press = should_receive_press,
	.should_begin = should_begin,
	.should_recognize_simultaneously = should_relate,
	.should_require_failure_of = should_relate,
	.should_be_required_to_fail_by = should_relate,
};

static void vary(ek_gesture *gesture)
{
	if (ek_is(ek_tap, gesture)) {
		ek_tap_set_taps(ek_cast(ek_tap, gesture), between(app_dice, 1, 2));
		if (one_in(app_dice, 3))
			ek_tap_set_key(ek_cast(ek_tap, gesture), ' ', EK_MOD_NONE);
	} else if (ek_is(ek_edge_pan, gesture)) {
		ek_edge_pan_set_edges(ek_cast(ek_edge_pan, gesture), between(app_dice, 1, 15));
	} else if (ek_is(ek_pan, gesture) && one_in(app_dice, 2)) {
		ek_gesture_set_sources(gesture, ek_gesture_sources(gesture) | EK_SOURCE_WHEEL |
							EK_SOURCE_TOUCHPAD_SCROLL);
	} else if (ek_is(ek_swipe, gesture)) {
		ek_swipe_set_directions(ek_cast(ek_swipe, gesture), between(app_dice, 1, 15));
	}
	ek_gesture_set_cancels_touches(gesture, !one_in(app_dice, 4));
	ek_gesture_set_delays_began(gesture, one_in(app_dice, 5));
	ek_gesture_set_delays_ended(gesture, !one_in(app_dice, 4));
}

void grow_recognizer(ek_view *view)
{
	static const ek_class_getter classes[] = {
		ek_gesture_class,  ek_tap_class,   ek_tap_class,   ek_long_press_class,
		ek_pan_class,	   ek_swipe_class, ek_pinch_class, ek_rotation_class,
		ek_edge_pan_class, ek_hover_class,
	};
	ek_gesture *other = any_actor(ek_gesture_class(), view);
	ek_gesture *gesture = spy_create(ANY_OF(app_dice, classes)(), NULL);

	vary(gesture);
	ek_gesture_on(gesture, recognized, NULL);
	if (one_in(app_dice, 4))
		ek_gesture_add_target(gesture, NULL, &spy_action);
	if (one_in(app_dice, 3))
		ek_gesture_set_delegate(gesture, &delegate);
	if (other && one_in(app_dice, 2))
		ek_gesture_require_failure(gesture, other);
	ek_view_add_gesture(view, gesture);
}
