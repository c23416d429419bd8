/* Events as handlers see them. An event and its set of touches are valid during the call; a touch
 * or a press is one object from its beginning to its last delivery, updated in place. */
#pragma once

#include <ekiden/geometry.h>
#include <ekiden/keys.h>

EK_BEGIN_DECLS

/* An event; a finger or a held button; the touches that changed together; and a held key. */
typedef struct ek_event ek_event;
typedef struct ek_touch ek_touch;
typedef struct ek_touches ek_touches;
typedef struct ek_press ek_press;

/* Each type has its own methods in responder.h. */
typedef enum ek_event_type {
	EK_EVENT_TOUCHES,
	EK_EVENT_PRESS,
	EK_EVENT_HOVER,	 /* the pointer moves with no button down */
	EK_EVENT_SCROLL, /* a wheel, or two fingers on a touchpad */
	EK_EVENT_PINCH,	 /* a touchpad's pinch and rotation */
	EK_EVENT_SHAKE,
	EK_EVENT_REMOTE, /* media keys, and the desktop's media controls */
} ek_event_type;

/* What a media key or the desktop asks of a player. */
typedef enum ek_remote_command {
	EK_REMOTE_NONE,
	EK_REMOTE_PLAY,
	EK_REMOTE_PAUSE,
	EK_REMOTE_TOGGLE,
	EK_REMOTE_STOP,
	EK_REMOTE_NEXT,
	EK_REMOTE_PREVIOUS,
	EK_REMOTE_BEGIN_SEEKING_FORWARD,
	EK_REMOTE_END_SEEKING_FORWARD,
	EK_REMOTE_BEGIN_SEEKING_BACKWARD,
	EK_REMOTE_END_SEEKING_BACKWARD,
} ek_remote_command;

/* Each run has one beginning, any moves, and one end or cancel. */
typedef enum ek_phase {
	EK_PHASE_BEGAN,
	EK_PHASE_MOVED, /* for a press: the key repeats */
	EK_PHASE_ENDED,
	EK_PHASE_CANCELLED,
} ek_phase;

/* What makes a touch. */
typedef enum ek_touch_type { EK_TOUCH_FINGER, EK_TOUCH_POINTER } ek_touch_type;

/* What kind of event it is. */
ek_event_type ek_event_get_type(const ek_event *event);
/* The phase, which all of its touches share. */
ek_phase ek_event_phase(const ek_event *event);
/* When it happened, on the clock of ek_now(). */
double ek_event_time(const ek_event *event);
/* The window that it goes to; NULL once that is destroyed. */
ek_window *ek_event_window(const ek_event *event);
/* The modifiers in effect on its seat. */
ek_modifiers ek_event_modifiers(const ek_event *event);
/* The pointer buttons held on its seat. */
ek_buttons ek_event_buttons(const ek_event *event);
/* The touches that changed; an empty set for other events. */
const ek_touches *ek_event_touches(const ek_event *event);
/* The key, or NULL for other events. */
const ek_press *ek_event_press(const ek_event *event);

/* Hover, scroll and pinch: the pointer in a view's coordinates, or the window's for NULL. */
ek_point ek_event_position(const ek_event *event, ek_view *view);
/* Scroll: how far to move on in the content, positive towards its right and bottom.
 * Pinch: how far the fingers' centre moved. Both count from the previous event. */
ek_point ek_event_delta(const ek_event *event);
/* Scroll: true for a wheel, where each step begins and ends at once and has no momentum. */
bool ek_event_is_wheel(const ek_event *event);
/* Pinch: the spread of the fingers over their spread at the beginning. */
double ek_event_scale(const ek_event *event);
/* Pinch: radians clockwise since the beginning. */
double ek_event_rotation(const ek_event *event);
/* What a remote-control event asks for; none for other events. */
ek_remote_command ek_event_remote_command(const ek_event *event);

/* How many touches the set has. */
size_t ek_touches_count(const ek_touches *touches);
/* The touches are in the order in which they came down. NULL past the end. */
const ek_touch *ek_touches_at(const ek_touches *touches, size_t index);
/* Whether the set has that touch. */
bool ek_touches_contain(const ek_touches *touches, const ek_touch *touch);

/* A finger, or a pointer button. */
ek_touch_type ek_touch_get_type(const ek_touch *touch);
/* The button that began it. It ends when that button goes up, whatever the others do. */
ek_buttons ek_touch_buttons(const ek_touch *touch);
/* What it last did. */
ek_phase ek_touch_phase(const ek_touch *touch);
/* When it last changed. */
double ek_touch_time(const ek_touch *touch);
/* 1, plus 1 for each quick lift and return near the same spot. */
int ek_touch_tap_count(const ek_touch *touch);
/* Half the width of the contact; 0 if the device does not say. */
double ek_touch_radius(const ek_touch *touch);
/* The view that it hit, wherever it is now. NULL before the hit test or once that is destroyed. */
ek_view *ek_touch_view(const ek_touch *touch);
/* Where it is in a view's coordinates, or in the window's for NULL. */
ek_point ek_touch_position(const ek_touch *touch, ek_view *view);
/* Where it was at its previous event. */
ek_point ek_touch_previous_position(const ek_touch *touch, ek_view *view);

/* Where and when it came down. */
ek_point ek_touch_start_position(const ek_touch *touch, ek_view *view);
double ek_touch_start_time(const ek_touch *touch);
/* How many positions were merged into this event; at least 1. The last is the touch's own. */
size_t ek_touch_sample_count(const ek_touch *touch);
/* A merged position, oldest first. */
ek_point ek_touch_sample_position(const ek_touch *touch, size_t index, ek_view *view);
/* When the touch was there. */
double ek_touch_sample_time(const ek_touch *touch, size_t index);

/* The evdev code of the key, which does not depend on the layout. */
uint32_t ek_press_code(const ek_press *press);
/* The symbol that the layout and the modifiers give the key. */
ek_keysym ek_press_keysym(const ek_press *press);
/* The modifiers in effect when it went down or repeated. */
ek_modifiers ek_press_modifiers(const ek_press *press);
/* What it types, in UTF-8: "" for a dead key, a control key, or with Ctrl, Alt or Super. */
const char *ek_press_characters(const ek_press *press);
/* What the key would type with no modifier. */
const char *ek_press_plain_characters(const ek_press *press);
/* Whether this is a repeat of a held key. */
bool ek_press_is_repeat(const ek_press *press);
/* Whether it is that shortcut, on any layout and whatever the locks. Give letters in lower case.
 * The keypad's Enter and arrows count as the main ones. */
bool ek_press_matches(const ek_press *press, ek_keysym key, ek_modifiers modifiers);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_event_position(event, view) ek_event_position(event, EK_VIEW(view))
#define ek_touch_position(touch, view) ek_touch_position(touch, EK_VIEW(view))
#define ek_touch_previous_position(touch, view) ek_touch_previous_position(touch, EK_VIEW(view))
#define ek_touch_sample_position(touch, i, view) ek_touch_sample_position(touch, i, EK_VIEW(view))
#define ek_touch_start_position(touch, v) ek_touch_start_position(touch, EK_VIEW(v))
#endif
