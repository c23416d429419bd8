/* The recognizer behind ek_view_make_draggable(). A finger must rest first, so that one which moves
 * at once still scrolls. */
#include "base/object.h"

#include <ekiden/drag.h>
#include <ekiden/gesture.h>
#include <ekiden/loop.h>

enum { POINTER_REACH = 6, FINGER_REACH = 10 };
#define FINGER_REST 0.4 /* seconds: less than a context menu waits */

struct eki_drag_gesture {
	ek_drag_provider provider;
	ek_drag_options options;
	ek_weak picture;
	ek_timer *rest;
	ek_point origin, point; /* where the touch came down, in the window and in the view */
	ek_payload *payload;	/* from the claim until it is granted */
};
EK_DECLARE_CLASS(eki_drag_gesture);

static void claim(ek_gesture *self)
{
	struct eki_drag_gesture *state = ek_state(eki_drag_gesture, self);

	if (ek_gesture_claimed_state(self) != EK_GESTURE_POSSIBLE)
		return;
	state->payload = state->provider(ek_gesture_view(self), state->point, state->options.data);
	/* The provider may have ended the attempt. */
	if (eki_alive(self) && ek_gesture_active_source(self))
		ek_gesture_set_state(self, state->payload ? EK_GESTURE_BEGAN : EK_GESTURE_FAILED);
	else
		g_clear_pointer(&state->payload, ek_payload_destroy);
}

static void handle_rest(ek_timer *timer, void *self)
{
	claim(self);
}

static void start_drag(ek_gesture *self, void *data)
{
	struct eki_drag_gesture *state = ek_state(eki_drag_gesture, self);
	const ek_touch *touch = ek_gesture_touch_at(self, 0);

	if (ek_gesture_get_state(self) != EK_GESTURE_BEGAN || !touch || !state->payload)
		return;
	state->options.picture = (ek_view *)state->picture.object;
	ek_drag_start(ek_gesture_view(self), touch, g_steal_pointer(&state->payload),
		      &state->options);
}

static void touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct eki_drag_gesture *state = ek_state(eki_drag_gesture, self);
	const ek_touch *touch = ek_touches_at(touches, 0);

	if (ek_gesture_touch_count(self) > 1) {
		ek_gesture_give_up(self, "too many touches");
		return;
	}
	state->origin = ek_touch_position(touch, NULL);
	state->point = ek_touch_position(touch, ek_gesture_view(self));
	if (ek_touch_get_type(touch) == EK_TOUCH_FINGER)
		ek_timer_start(state->rest, FINGER_REST);
}

static void touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	const ek_touch *touch = ek_touches_at(touches, 0);
	const double distance = ek_point_distance(ek_state(eki_drag_gesture, self)->origin,
						  ek_touch_position(touch, NULL));

	if (ek_touch_get_type(touch) == EK_TOUCH_POINTER && distance >= POINTER_REACH)
		claim(self);
	else if (distance > FINGER_REACH)
		ek_gesture_give_up(self, "moved before it had rested");
}

static void touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	ek_gesture_give_up(self, "lifted");
}

static void reset(ek_gesture *self)
{
	struct eki_drag_gesture *state = ek_state(eki_drag_gesture, self);

	ek_timer_stop(state->rest);
	g_clear_pointer(&state->payload, ek_payload_destroy);
}

static void init(ek_object *self)
{
	ek_state(eki_drag_gesture, self)->rest = ek_timer_create(self, handle_rest, self);
}

static void finish(ek_object *self)
{
	ek_weak_set(&ek_state(eki_drag_gesture, self)->picture, NULL);
	ek_payload_destroy(ek_state(eki_drag_gesture, self)->payload);
}

EK_DEFINE_CLASS(eki_drag_gesture, ek_gesture,
	EK_OVERRIDE(object, .init = init, .finish = finish),
	EK_OVERRIDE(gesture,
		.touches_began = touches_began,
		.touches_moved = touches_moved,
		.touches_ended = touches_ended,
		.reset = reset));

ek_gesture *ek_view_make_draggable(ek_view *view, ek_drag_provider provider,
				   const ek_drag_options *options)
{
	ek_drag_options copy = { .size = sizeof copy };

	if (!eki_expect(ek_view, view) || !eki_alive(view) ||
	    (options && !ek_struct_read(&copy, sizeof copy, options, __func__)))
		return NULL;
	if (!provider) {
		ek_log_client_bug(__func__, "the provider is NULL");
		return NULL;
	}

	ek_gesture *self = ek_new(eki_drag_gesture, view);
	struct eki_drag_gesture *state = ek_state(eki_drag_gesture, self);

	state->provider = provider;
	state->options = copy;
	ek_weak_set(&state->picture, EK_OBJECT(copy.picture));
	ek_gesture_on(self, start_drag, NULL);
	return self;
}
