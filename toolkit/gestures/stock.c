#include "stock.h"

bool eki_count_is_valid(int count, int most, const char *call)
{
	if (count < 1 || count > most)
		ek_log_client_bug(call, "%d is not from 1 to %d", count, most);
	return count >= 1 && count <= most;
}

bool eki_gesture_has_begun(ek_gesture *gesture)
{
	const ek_gesture_state state = ek_gesture_claimed_state(gesture);

	return state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED;
}

void eki_gesture_advance(ek_gesture *gesture, bool ready)
{
	if (eki_gesture_has_begun(gesture))
		ek_gesture_set_state(gesture, EK_GESTURE_CHANGED);
	else if (ready)
		ek_gesture_set_state(gesture, EK_GESTURE_BEGAN);
}

void eki_gesture_conclude(ek_gesture *gesture)
{
	if (eki_gesture_has_begun(gesture))
		ek_gesture_set_state(gesture, EK_GESTURE_ENDED);
	else
		ek_gesture_give_up(gesture, "lifted before it began");
}

void eki_gesture_follow(ek_gesture *gesture, const ek_event *event, bool ready)
{
	if (ek_event_phase(event) == EK_PHASE_CANCELLED)
		ek_gesture_give_up(gesture, "its input was cancelled");
	else if (ek_event_phase(event) == EK_PHASE_ENDED)
		eki_gesture_conclude(gesture);
	else
		eki_gesture_advance(gesture, ready);
}

void eki_gesture_limit_touches(ek_gesture *gesture, int most)
{
	for (const ek_touch *extra = NULL; (extra = ek_gesture_touch_at(gesture, (size_t)most));)
		ek_gesture_ignore_touch(gesture, extra);
}

ek_point eki_convert_shift(ek_view *from, ek_view *to, ek_point shift)
{
	const ek_point start = ek_view_convert_point(from, to, (ek_point){ 0, 0 });
	const ek_point end = ek_view_convert_point(from, to, shift);

	return (ek_point){ end.x - start.x, end.y - start.y };
}

bool eki_anchors_add(struct eki_anchors *anchors, const ek_touches *touches, int most)
{
	for (size_t i = 0; i < ek_touches_count(touches); i++) {
		if (anchors->count >= most)
			return false;
		anchors->items[anchors->count].touch = ek_touches_at(touches, i);
		anchors->items[anchors->count++].position =
			ek_touch_position(ek_touches_at(touches, i), NULL);
	}
	return true;
}

bool eki_anchors_hold(const struct eki_anchors *anchors, const ek_touches *touches, double reach)
{
	for (int i = 0; i < anchors->count; i++) {
		const ek_touch *touch = anchors->items[i].touch;
		const size_t samples =
			ek_touches_contain(touches, touch) ? ek_touch_sample_count(touch) : 0;

		for (size_t j = 0; j < samples; j++) {
			if (ek_point_distance(ek_touch_sample_position(touch, j, NULL),
					      anchors->items[i].position) > reach)
				return false;
		}
	}
	return true;
}
