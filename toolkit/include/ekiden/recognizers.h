/* The stock recognizers. Each belongs to the view that it is made for, which can be NULL. A view
 * given to a getter names the coordinates of the answer; NULL is the window's. */
#pragma once

#include <ekiden/gesture.h>

EK_BEGIN_DECLS

/* Tap, discrete. A touch may move 20 px (a pointer 5) and be held 0.75 s, and taps may be 0.35 s
 * apart. It never prevents a tap that needs more taps. */
const ek_class *ek_tap_class(void);
ek_tap *ek_tap_create(ek_view *view);
/* Both are 1 by default. */
int ek_tap_taps(ek_tap *tap);
void ek_tap_set_taps(ek_tap *tap, int taps);
int ek_tap_fingers(ek_tap *tap);
void ek_tap_set_fingers(ek_tap *tap, int fingers);
/* Has it take presses of that key too, while the first responder is in its view. 0 is none. */
void ek_tap_set_key(ek_tap *tap, ek_keysym key, ek_modifiers modifiers);

/* Long press, continuous. It begins once the touch has stayed within 10 px for long enough. */
const ek_class *ek_long_press_class(void);
ek_long_press *ek_long_press_create(ek_view *view);
/* 0.5 s by default. */
void ek_long_press_set_duration(ek_long_press *press, double seconds);
/* 1 by default. */
void ek_long_press_set_fingers(ek_long_press *press, int fingers);

/* Pan, continuous. It begins after 10 px (a pointer 3), and does not jump when a finger joins or
 * leaves. Add the wheel or the touchpad to its sources to have them move it as a finger would. */
const ek_class *ek_pan_class(void);
ek_pan *ek_pan_create(ek_view *view);
/* From 1 to any number by default. Fingers past the most are ignored. */
void ek_pan_set_fingers(ek_pan *pan, int fewest, int most);
/* How far it has moved since the touch came down, or since this was set. */
ek_point ek_pan_translation(ek_pan *pan, ek_view *view);
void ek_pan_set_translation(ek_pan *pan, ek_view *view, ek_point translation);
/* Pixels a second over the last 0.1 s; 0 if it came to rest before it ended. */
ek_point ek_pan_velocity(ek_pan *pan, ek_view *view);

/* Edge pan: a pan that starts within 20 px of one of those edges of its view. */
const ek_class *ek_edge_pan_class(void);
ek_edge_pan *ek_edge_pan_create(ek_view *view, ek_edges edges);
void ek_edge_pan_set_edges(ek_edge_pan *pan, ek_edges edges);

/* Swipe, discrete: 50 px along and at most 50 across, within 0.5 s. Add the touchpad's scrolling to
 * its sources to take that too. */
const ek_class *ek_swipe_class(void);
ek_swipe *ek_swipe_create(ek_view *view);
/* The edges that it may head for; the right one by default. */
void ek_swipe_set_directions(ek_swipe *swipe, ek_edges directions);
/* 1 by default. */
void ek_swipe_set_fingers(ek_swipe *swipe, int fingers);
/* The edge that it headed for, once it has recognized. */
ek_edges ek_swipe_direction(ek_swipe *swipe);

/* Pinch, continuous, by two fingers or a touchpad. It begins when the spread has changed by
 * 8 px. */
const ek_class *ek_pinch_class(void);
ek_pinch *ek_pinch_create(ek_view *view);
/* The spread over that at the start, or since this was set. */
double ek_pinch_scale(ek_pinch *pinch);
void ek_pinch_set_scale(ek_pinch *pinch, double scale);
/* How much the scale grows in a second. */
double ek_pinch_velocity(ek_pinch *pinch);

/* Rotation, continuous, by two fingers or a touchpad. It begins after 5 degrees. */
const ek_class *ek_rotation_class(void);
ek_rotation *ek_rotation_create(ek_view *view);
/* Radians clockwise since the start, or since this was set. It goes on past a half turn. */
double ek_rotation_angle(ek_rotation *rotation);
void ek_rotation_set_angle(ek_rotation *rotation, double radians);
/* Radians a second. */
double ek_rotation_velocity(ek_rotation *rotation);

/* Hover, continuous: from when a pointer enters the view or its subviews until it leaves them. It
 * pauses while a button is down, and is in conflict with nothing. */
const ek_class *ek_hover_class(void);
ek_hover *ek_hover_create(ek_view *view);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_tap_create(view) ek_tap_create(EK_VIEW(view))
#define ek_long_press_create(view) ek_long_press_create(EK_VIEW(view))
#define ek_pan_create(view) ek_pan_create(EK_VIEW(view))
#define ek_edge_pan_create(view, edges) ek_edge_pan_create(EK_VIEW(view), edges)
#define ek_swipe_create(view) ek_swipe_create(EK_VIEW(view))
#define ek_pinch_create(view) ek_pinch_create(EK_VIEW(view))
#define ek_rotation_create(view) ek_rotation_create(EK_VIEW(view))
#define ek_hover_create(view) ek_hover_create(EK_VIEW(view))
#define ek_pan_set_fingers(pan, ...) ek_pan_set_fingers(EK_PAN(pan), __VA_ARGS__)
#define ek_pan_translation(pan, view) ek_pan_translation(EK_PAN(pan), EK_VIEW(view))
#define ek_pan_set_translation(pan, view, ...) \
	ek_pan_set_translation(EK_PAN(pan), EK_VIEW(view), __VA_ARGS__)
#define ek_pan_velocity(pan, view) ek_pan_velocity(EK_PAN(pan), EK_VIEW(view))
#endif
