/* Animation. A value changes once for each frame that its view's window shows, so what is hit is
 * what is seen. One whose view is in no shown window jumps to its end on the loop's next turn. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

/* How the speed changes on the way. */
typedef enum ek_easing {
	EK_EASE_IN_OUT,
	EK_EASE_IN,
	EK_EASE_OUT,
	EK_EASE_LINEAR,
	EK_EASE_SPRING, /* it keeps the velocity of the animation that it interrupts */
} ek_easing;

/* Wherever one is asked for, NULL stands for one that is all zero. */
typedef struct ek_timing {
	size_t size;
	ek_easing easing;
	double duration; /* in seconds, 0.25 for 0; of a spring, the time of one swing and back */
	double delay;
	double bounce; /* of a spring: from 0, which does not overshoot, to less than 1 */
	/* Called once from the loop, unless the view is destroyed; not `finished` if stopped. */
	void (*on_end)(ek_view *view, bool finished, void *data);
	void *data;
} ek_timing;

/* Each moves the property on from where it is. Setting it, or animating it again, interrupts. */
void ek_view_animate_frame(ek_view *view, ek_rect frame, const ek_timing *timing);
void ek_view_animate_transform(ek_view *view, ek_transform transform, const ek_timing *timing);
void ek_view_animate_alpha(ek_view *view, double alpha, const ek_timing *timing);
/* Stops those three where they are. */
void ek_view_stop_animations(ek_view *view);

/* Shows the value, before the frame is laid out and painted. */
typedef void (*ek_animation_callback)(ek_view *view, double value, void *data);

const ek_class *ek_animation_class(void);
/* Makes a number that rests at 0 and that the view owns. It calls back with each new value. */
ek_animation *ek_animation_create(ek_view *view, ek_animation_callback callback, void *data);
/* Moves it on from where it is, interrupting any earlier move. */
void ek_animation_start(ek_animation *animation, double to, const ek_timing *timing);
/* Stops it and puts it at that value without calling back. A spring that is started next sets out
 * with that velocity, in units a second. */
void ek_animation_set(ek_animation *animation, double value, double velocity);
/* Leaves it where it is. */
void ek_animation_stop(ek_animation *animation);
bool ek_animation_is_running(ek_animation *animation);
/* Both as of its latest frame. */
double ek_animation_value(ek_animation *animation);
double ek_animation_velocity(ek_animation *animation);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_view_animate_frame(v, ...) ek_view_animate_frame(EK_VIEW(v), __VA_ARGS__)
#define ek_view_animate_transform(v, ...) ek_view_animate_transform(EK_VIEW(v), __VA_ARGS__)
#define ek_view_animate_alpha(v, ...) ek_view_animate_alpha(EK_VIEW(v), __VA_ARGS__)
#define ek_view_stop_animations(v) ek_view_stop_animations(EK_VIEW(v))
#define ek_animation_create(v, ...) ek_animation_create(EK_VIEW(v), __VA_ARGS__)
#endif
