#include "stock.h"

/* The samples of one touch that are still to come. */
struct track {
	const ek_touch *touch;
	size_t next, count;
};

static double next_time(const struct track *track)
{
	return track->next < track->count ? ek_touch_sample_time(track->touch, track->next)
					  : INFINITY;
}

/* Moves on the tracks whose samples come first. False if none has any left. */
static bool advance(struct track *tracks, ek_point *positions, size_t count,
		    struct eki_stride *stride)
{
	*stride = (struct eki_stride){ .time = INFINITY, .positions = positions };
	for (size_t i = 0; i < count; i++)
		stride->time = fmin(stride->time, next_time(&tracks[i]));
	if (isinf(stride->time))
		return false;

	for (size_t i = 0; i < count; i++) {
		if (next_time(&tracks[i]) > stride->time)
			continue;

		const ek_point from = positions[i];
		positions[i] = ek_touch_sample_position(tracks[i].touch, tracks[i].next++, NULL);
		stride->shift.x += (positions[i].x - from.x) / (double)count;
		stride->shift.y += (positions[i].y - from.y) / (double)count;
	}
	return true;
}

bool eki_replay_motion(ek_gesture *gesture, const ek_touches *moved, eki_stride_handler handler)
{
	const size_t count = ek_gesture_touch_count(gesture);
	struct track tracks[count + 1];
	ek_point positions[count + 1];
	struct eki_stride stride;
	bool any = false;

	for (size_t i = 0; i < count; i++) {
		const ek_touch *touch = ek_gesture_touch_at(gesture, i);
		const bool has_moved = ek_touches_contain(moved, touch);

		tracks[i] =
			(struct track){ touch, 0, has_moved ? ek_touch_sample_count(touch) : 0 };
		positions[i] = has_moved ? ek_touch_previous_position(touch, NULL)
					 : ek_touch_position(touch, NULL);
	}
	while (ek_gesture_claimed_state(gesture) < EK_GESTURE_ENDED &&
	       advance(tracks, positions, count, &stride))
		any |= handler(gesture, &stride);
	return any;
}
