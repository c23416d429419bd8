/* Gesture recognizers. Those of the hit view and of its superviews get each event before the view
 * does; the first to recognize wins, and the rest fail. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

/* Discrete: possible, then ended or failed. Continuous: possible, then failed or began; changed any
 * number of times; then ended or cancelled. */
typedef enum ek_gesture_state {
	EK_GESTURE_POSSIBLE,
	EK_GESTURE_BEGAN,
	EK_GESTURE_CHANGED,
	EK_GESTURE_ENDED,
	EK_GESTURE_CANCELLED,
	EK_GESTURE_FAILED,
} ek_gesture_state;

/* A mask. One attempt takes one of these, whichever comes first. */
typedef enum ek_sources {
	EK_SOURCE_NONE = 0,
	EK_SOURCE_FINGER = 1 << 0,
	EK_SOURCE_POINTER = 1 << 1, /* with a button down */
	EK_SOURCE_KEYS = 1 << 2,
	EK_SOURCE_HOVER = 1 << 3,
	EK_SOURCE_WHEEL = 1 << 4,
	EK_SOURCE_TOUCHPAD_SCROLL = 1 << 5,
	EK_SOURCE_TOUCHPAD_PINCH = 1 << 6,
} ek_sources;
EK_MASK_(ek_sources);

/* Hears that it has recognized, changed or stopped: ask for its state. */
typedef void (*ek_gesture_callback)(ek_gesture *gesture, void *data);

/* Each hook can be NULL. */
typedef struct ek_gesture_delegate {
	size_t size;
	ek_object *owner; /* if set, the hooks go when it is destroyed */
	void *data;
	/* No hides the touch or the press from the recognizer for good. */
	bool (*should_receive_touch)(ek_gesture *gesture, const ek_touch *touch, void *data);
	bool (*should_receive_press)(ek_gesture *gesture, const ek_press *press, void *data);
	/* No turns recognition into failure. */
	bool (*should_begin)(ek_gesture *gesture, void *data);
	/* A yes from either one's delegate lets the two run together. */
	bool (*should_recognize_simultaneously)(ek_gesture *gesture, ek_gesture *other, void *data);
	/* Requirements for one attempt, asked when the two first share a touch. */
	bool (*should_require_failure_of)(ek_gesture *gesture, ek_gesture *other, void *data);
	bool (*should_be_required_to_fail_by)(ek_gesture *gesture, ek_gesture *other, void *data);
} ek_gesture_delegate;

const ek_class *ek_gesture_class(void);

/* Gives the recognizer to the view, and takes it from any other. */
bool ek_view_add_gesture(ek_view *view, ek_gesture *gesture);
/* Takes it from its view, as if disabled, and hands it to the caller. */
void ek_gesture_detach(ek_gesture *gesture);
/* The view that owns it, or NULL. */
ek_view *ek_gesture_view(ek_gesture *gesture);

/* Calls back in every state but possible and failed. Callbacks and targets go in the
 * order added. */
void ek_gesture_on(ek_gesture *gesture, ek_gesture_callback callback, void *data);
void ek_gesture_off(ek_gesture *gesture, ek_gesture_callback callback, void *data);
/* Sends the action at those times: to `target`, which is weak and must implement it, or for NULL to
 * the first responder from the recognizer's view upwards that can perform it. */
void ek_gesture_add_target(ek_gesture *gesture, ek_object *target, const ek_action *action);
void ek_gesture_remove_target(ek_gesture *gesture, ek_object *target, const ek_action *action);

/* The struct is copied. NULL removes the delegate. */
void ek_gesture_set_delegate(ek_gesture *gesture, const ek_gesture_delegate *delegate);
/* Has it wait for `other` to fail, and fail if that recognizes. False, with a client bug, if that
 * would make a cycle. */
bool ek_gesture_require_failure(ek_gesture *gesture, ek_gesture *other);

/* It stays possible while it waits for another to fail. */
ek_gesture_state ek_gesture_get_state(ek_gesture *gesture);
/* What drives this attempt; none between attempts. */
ek_sources ek_gesture_active_source(ek_gesture *gesture);
/* The modifiers at its latest event. */
ek_modifiers ek_gesture_modifiers(ek_gesture *gesture);
/* The centre of its touches, or the pointer, in a view's coordinates or the window's for NULL. */
ek_point ek_gesture_position(ek_gesture *gesture, ek_view *view);
/* Its touches that are still down, oldest first. NULL past the end. */
size_t ek_gesture_touch_count(ek_gesture *gesture);
const ek_touch *ek_gesture_touch_at(ek_gesture *gesture, size_t index);

/* Disabling cancels it if it had begun, and else fails it. */
bool ek_gesture_is_enabled(ek_gesture *gesture);
void ek_gesture_set_enabled(ek_gesture *gesture, bool enabled);
/* What it listens to. Fingers and the pointer, unless its class says otherwise. */
ek_sources ek_gesture_sources(ek_gesture *gesture);
void ek_gesture_set_sources(ek_gesture *gesture, ek_sources sources);
/* The pointer buttons that it takes; the primary one by default. */
ek_buttons ek_gesture_buttons(ek_gesture *gesture);
void ek_gesture_set_buttons(ek_gesture *gesture, ek_buttons buttons);

/* On by default: when it recognizes, the view gets cancelled and nothing more. */
void ek_gesture_set_cancels_touches(ek_gesture *gesture, bool cancels);
/* Off by default. When on, the view gets nothing while the recognizer is undecided. */
void ek_gesture_set_delays_began(ek_gesture *gesture, bool delays);
/* On by default: the view does not get ended while the recognizer is undecided. */
void ek_gesture_set_delays_ended(ek_gesture *gesture, bool delays);

/* The rest is for those who write recognizers. */

/* Gets those of its touches that changed. */
typedef void (*ek_gesture_touches_handler)(ek_gesture *self, const ek_touches *touches,
					   const ek_event *event);
/* Gets a key, if keys are among its sources. */
typedef void (*ek_gesture_press_handler)(ek_gesture *self, const ek_press *press,
					 const ek_event *event);

/* By default a cancelled event makes it give up, and the other events do nothing. A recognizer that
 * is still undecided or running 3 s after its last touch went up is a client bug, and
 * is stopped. */
typedef struct ek_gesture_methods {
	size_t size;
	ek_gesture_touches_handler touches_began, touches_moved, touches_ended, touches_cancelled;
	ek_gesture_press_handler presses_began, presses_ended, presses_cancelled;
	void (*hovered)(ek_gesture *self, const ek_event *event);
	void (*scrolled)(ek_gesture *self, const ek_event *event);
	void (*pinched)(ek_gesture *self, const ek_event *event);
	/* The attempt is over and its touches are up: forget it, and stop any timer. */
	void (*reset)(ek_gesture *self);
	/* Yes by default. A no from either side lets the two run together. */
	bool (*can_prevent)(ek_gesture *self, ek_gesture *other);
	bool (*can_be_prevented)(ek_gesture *self, ek_gesture *other);
} ek_gesture_methods;

/* Takes the next step. One that the states above do not allow is a client bug. Once the recognizer
 * has lost or been disabled, this does nothing until it resets. */
void ek_gesture_set_state(ek_gesture *gesture, ek_gesture_state state);
/* The last state that it set. This runs ahead of ek_gesture_get_state() while it waits. */
ek_gesture_state ek_gesture_claimed_state(ek_gesture *gesture);
/* Sets cancelled if it has begun, failed if it is undecided, and else nothing. `cause` is a
 * few words for the trace, such as "moved too far", or NULL. */
void ek_gesture_give_up(ek_gesture *gesture, const char *cause);
/* It hears no more of that touch or press, and no longer holds it up or cancels it. */
void ek_gesture_ignore_touch(ek_gesture *gesture, const ek_touch *touch);
void ek_gesture_ignore_press(ek_gesture *gesture, const ek_press *press);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_view_add_gesture(v, g) ek_view_add_gesture(EK_VIEW(v), EK_GESTURE(g))
#define ek_gesture_add_target(g, target, action) \
	ek_gesture_add_target(EK_GESTURE(g), EK_OBJECT(target), action)
#define ek_gesture_remove_target(g, target, action) \
	ek_gesture_remove_target(EK_GESTURE(g), EK_OBJECT(target), action)
#define ek_gesture_require_failure(g, other) \
	ek_gesture_require_failure(EK_GESTURE(g), EK_GESTURE(other))
#define ek_gesture_position(g, view) ek_gesture_position(EK_GESTURE(g), EK_VIEW(view))
#define ek_gesture_detach(g) ek_gesture_detach(EK_GESTURE(g))
#define ek_gesture_view(g) ek_gesture_view(EK_GESTURE(g))
#define ek_gesture_get_state(g) ek_gesture_get_state(EK_GESTURE(g))
#define ek_gesture_active_source(g) ek_gesture_active_source(EK_GESTURE(g))
#define ek_gesture_modifiers(g) ek_gesture_modifiers(EK_GESTURE(g))
#define ek_gesture_touch_count(g) ek_gesture_touch_count(EK_GESTURE(g))
#define ek_gesture_is_enabled(g) ek_gesture_is_enabled(EK_GESTURE(g))
#define ek_gesture_sources(g) ek_gesture_sources(EK_GESTURE(g))
#define ek_gesture_buttons(g) ek_gesture_buttons(EK_GESTURE(g))
#define ek_gesture_claimed_state(g) ek_gesture_claimed_state(EK_GESTURE(g))
#define ek_gesture_give_up(g, cause) ek_gesture_give_up(EK_GESTURE(g), cause)
#define ek_gesture_on(g, ...) ek_gesture_on(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_off(g, ...) ek_gesture_off(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_delegate(g, ...) ek_gesture_set_delegate(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_touch_at(g, ...) ek_gesture_touch_at(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_enabled(g, ...) ek_gesture_set_enabled(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_sources(g, ...) ek_gesture_set_sources(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_buttons(g, ...) ek_gesture_set_buttons(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_cancels_touches(g, ...) \
	ek_gesture_set_cancels_touches(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_delays_began(g, ...) ek_gesture_set_delays_began(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_delays_ended(g, ...) ek_gesture_set_delays_ended(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_set_state(g, ...) ek_gesture_set_state(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_ignore_touch(g, ...) ek_gesture_ignore_touch(EK_GESTURE(g), __VA_ARGS__)
#define ek_gesture_ignore_press(g, ...) ek_gesture_ignore_press(EK_GESTURE(g), __VA_ARGS__)
#endif
