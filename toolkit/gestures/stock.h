/* What the stock recognizers share. They see only the public API. */
#pragma once

#include <ekiden/class.h>
#include <ekiden/log.h>
#include <ekiden/loop.h>
#include <ekiden/recognizers.h>
#include <math.h>

/* The `struct name` of an ek_name; NULL, with a client bug, for anything else. */
#define STATE_OF(name, object) \
	((struct name *)ek_object_state(EK_OBJECT(object), ek_##name##_class(), __func__))

#define DEFINE_STOCK_CLASS(name, parent, ...) \
	EK_DEFINE_SIZED_CLASS(ek_##name, parent, sizeof(struct name), __VA_ARGS__)

enum { MOST_FINGERS = 10 };

/* False, with a client bug in `call`, unless the count is from 1 to `most`. */
bool eki_count_is_valid(int count, int most, const char *call);
bool eki_gesture_has_begun(ek_gesture *gesture);
/* Changed if it has begun; else began if it is `ready`. */
void eki_gesture_advance(ek_gesture *gesture, bool ready);
/* Ended if it has begun, else failed. */
void eki_gesture_conclude(ek_gesture *gesture);
/* Takes the state that follows from the phase of a scroll, a pinch or a hover. */
void eki_gesture_follow(ek_gesture *gesture, const ek_event *event, bool ready);
/* Has it ignore the newest of its touches past the `most`. */
void eki_gesture_limit_touches(ek_gesture *gesture, int most);
/* A shift in one view's coordinates as one in another's. */
ek_point eki_convert_shift(ek_view *from, ek_view *to, ek_point shift);

/* One step of a recognizer's touches. */
struct eki_stride {
	double time;
	const ek_point *positions; /* in the window, oldest touch first */
	ek_point shift;		   /* of their centre */
};

typedef bool (*eki_stride_handler)(ek_gesture *gesture, const struct eki_stride *stride);

/* Goes through merged motion in the order in which it happened, so that a slow app recognizes what
 * a fast one would. True if the handler said so for any step. */
bool eki_replay_motion(ek_gesture *gesture, const ek_touches *moved, eki_stride_handler handler);

/* Where touches came down, to tell how far each has strayed. */
struct eki_anchors {
	int count;
	struct {
		const ek_touch *touch;
		ek_point position;
	} items[MOST_FINGERS];
};

/* False if that would make more than `most`. */
bool eki_anchors_add(struct eki_anchors *anchors, const ek_touches *touches, int most);
/* Merged samples count, so a stall cannot hide a trip out and back. */
bool eki_anchors_hold(const struct eki_anchors *anchors, const ek_touches *touches, double reach);

/* The speed of a value, from its recent past. */
struct eki_speedometer {
	size_t count; /* of all that were ever added */
	struct {
		double time;
		ek_point value;
	} samples[32];
};

/* `change` is since the last call. */
void eki_speedometer_add(struct eki_speedometer *meter, double time, ek_point change);
ek_point eki_speedometer_read(const struct eki_speedometer *meter, double now);
