/* A seat's touches: their changes gather until a frame, then go out as one event for each phase. */
#include "base/clock.h"
#include "core/app.h"
#include "core/input/seat.h"
#include "core/windows/window.h"

enum {
	TAP_PAUSE = 350000, /* microseconds */
	TAP_REACH_FINGER = 30,
	TAP_REACH_POINTER = 5,
	MOST_SAMPLES = 8192, /* eight seconds of a 1000 Hz device in one event */
};

static int count_taps(const struct eki_seat *seat, const struct eki_contact *touch)
{
	double nearest =
		touch->touch.type == EK_TOUCH_FINGER ? TAP_REACH_FINGER : TAP_REACH_POINTER;
	int count = 1;

	for (unsigned i = 0; i < seat->lifts->len; i++) {
		const struct eki_lift *lift = &g_array_index(seat->lifts, struct eki_lift, i);
		const double distance =
			ek_point_distance(lift->sample.position, touch->live.position);

		if (lift->type == touch->touch.type && lift->buttons == touch->touch.buttons &&
		    lift->window == touch->window->id && distance <= nearest &&
		    touch->live.time - lift->sample.time <= TAP_PAUSE) {
			nearest = distance;
			count = lift->tap_count + 1;
		}
	}
	return count;
}

static void note_lift(struct eki_seat *seat, const struct eki_contact *touch)
{
	const struct eki_lift lift = {
		.type = touch->touch.type,
		.buttons = touch->touch.buttons,
		.window = touch->window->id,
		.sample = { touch->touch.next.position, touch->touch.up_time },
		.tap_count = touch->touch.tap_count,
	};

	/* Fingers that were down together lift as one tap; whatever lifted before is forgotten. */
	for (unsigned i = seat->lifts->len; i-- > 0;) {
		if (g_array_index(seat->lifts, struct eki_lift, i).sample.time <=
		    touch->touch.down_time)
			g_array_remove_index(seat->lifts, i);
	}
	g_array_append_val(seat->lifts, lift);
}

struct eki_contact *eki_touch_begin(struct eki_seat *seat, ek_window *window, ek_touch_type type,
				    ek_buttons buttons, ek_point position)
{
	struct eki_contact *touch = eki_contact_create(EK_EVENT_TOUCHES, window);

	touch->live.position = touch->live.previous = touch->touch.down_position = position;
	touch->live.time = touch->touch.down_time = eki_clock_now();
	touch->touch.type = type;
	touch->touch.buttons = buttons;
	touch->touch.next = (struct eki_sample){ position, touch->live.time };
	touch->touch.tap_count = count_taps(seat, touch);
	touch->touch.pending[EK_PHASE_BEGAN] = true;
	g_ptr_array_add(seat->touches, touch);
	eki_app_make_key(window);
	return touch;
}

void eki_touch_move(struct eki_contact *touch, ek_point position)
{
	GArray *samples = touch->live.samples;

	if (!touch->touch.pending[EK_PHASE_MOVED])
		g_array_set_size(samples, 0);
	else if (samples->len < MOST_SAMPLES)
		g_array_append_val(samples, touch->touch.next);
	touch->touch.next = (struct eki_sample){ position, eki_clock_now() };
	touch->touch.pending[EK_PHASE_MOVED] = true;
}

void eki_touch_end(struct eki_seat *seat, struct eki_contact *touch)
{
	touch->touch.pending[EK_PHASE_ENDED] = true;
	touch->touch.up_time = eki_clock_now();
	note_lift(seat, touch);
}

static void advance(struct eki_contact *touch, ek_phase phase)
{
	struct eki_moment *live = &touch->live;

	touch->touch.pending[phase] = false;
	live->previous = live->position;
	if (phase == EK_PHASE_MOVED) {
		live->position = touch->touch.next.position;
		live->time = touch->touch.next.time;
	} else if (phase != EK_PHASE_BEGAN) {
		live->time = touch->touch.up_time;
	}
}

/* Sends the touches of one window that wait with that phase. False if there were none. */
static bool send_phase(struct eki_seat *seat, ek_touch_type type, ek_phase phase)
{
	struct eki_contact *items[EKI_MAX_TOUCHES];
	size_t count = 0;

	for (unsigned i = 0; i < seat->touches->len && count < EKI_MAX_TOUCHES; i++) {
		struct eki_contact *touch = seat->touches->pdata[i];

		if (touch->touch.type == type && touch->touch.pending[phase] &&
		    (!count || touch->window == items[0]->window)) {
			advance(touch, phase);
			items[count++] = touch;
		}
	}
	if (!count)
		return false;

	eki_seat_send(seat, &(ek_event){ .phase = phase, .contacts = { count, items } });
	for (size_t i = 0; i < count && eki_phase_is_final(phase); i++)
		g_ptr_array_remove(seat->touches, items[i]);
	return true;
}

void eki_touches_flush(struct eki_seat *seat, ek_touch_type type)
{
	for (ek_phase phase = EK_PHASE_BEGAN; phase <= EK_PHASE_ENDED; phase++) {
		while (send_phase(seat, type, phase))
			continue;
	}
}

void eki_touches_cancel(struct eki_seat *seat, ek_touch_type type, const struct eki_contact *only)
{
	for (unsigned i = seat->touches->len; i-- > 0;) {
		struct eki_contact *touch = seat->touches->pdata[i];

		if (touch->touch.type != type || (only && touch != only))
			continue;
		touch->touch.pending[EK_PHASE_CANCELLED] = true;
		touch->touch.up_time = eki_clock_now();
		/* Nobody has heard of it. */
		if (touch->touch.pending[EK_PHASE_BEGAN])
			g_ptr_array_remove_index(seat->touches, i);
	}
	g_array_set_size(seat->lifts, 0);
	while (send_phase(seat, type, EK_PHASE_CANCELLED))
		continue;
}

static struct eki_contact *find_finger(const struct eki_seat *seat, int32_t id)
{
	for (unsigned i = 0; i < seat->touches->len; i++) {
		struct eki_contact *touch = seat->touches->pdata[i];

		if (touch->touch.type == EK_TOUCH_FINGER && touch->touch.id == id)
			return touch;
	}
	return NULL;
}

void eki_fingers_forget_orphans(struct eki_seat *seat)
{
	for (unsigned i = seat->touches->len; i-- > 0;) {
		const struct eki_contact *touch = seat->touches->pdata[i];

		if (touch->touch.type == EK_TOUCH_FINGER &&
		    !eki_view_is_shown(EK_VIEW(touch->window)))
			g_ptr_array_remove_index(seat->touches, i);
	}
}

static bool any_waits(const struct eki_seat *seat, ek_phase phase)
{
	for (unsigned i = 0; i < seat->touches->len; i++) {
		if (((const struct eki_contact *)seat->touches->pdata[i])->touch.pending[phase])
			return true;
	}
	return false;
}

static void finger_down(struct eki_seat *seat, const ek_input *input)
{
	/* A finger that lifted earlier in this frame makes way first, with its id and its view. */
	if (any_waits(seat, EK_PHASE_ENDED))
		eki_touches_flush(seat, EK_TOUCH_FINGER);

	const struct eki_contact *old = find_finger(seat, input->touch.id);
	if (old)
		eki_touches_cancel(seat, EK_TOUCH_FINGER, old);
	eki_fingers_forget_orphans(seat);

	ek_window *window = eki_app_find_window(seat->app, input->window);
	if (!window || seat->touches->len >= EKI_MAX_TOUCHES)
		return;

	struct eki_contact *touch = eki_touch_begin(seat, window, EK_TOUCH_FINGER,
						    EK_BUTTON_PRIMARY, input->touch.position);
	touch->touch.id = input->touch.id;
	touch->live.radius = input->touch.radius;
}

static void finger_change(struct eki_seat *seat, const ek_input *input)
{
	struct eki_contact *touch = find_finger(seat, input->touch.id);

	if (!touch || touch->touch.pending[EK_PHASE_ENDED])
		return;
	if (input->type == EK_INPUT_TOUCH_SHAPE || input->touch.radius > 0)
		touch->live.radius = input->touch.radius;
	if (input->type == EK_INPUT_TOUCH_MOTION)
		eki_touch_move(touch, input->touch.position);
	else if (input->type == EK_INPUT_TOUCH_UP)
		eki_touch_end(seat, touch);
}

void eki_finger_input(struct eki_seat *seat, const ek_input *input, bool merges)
{
	switch (input->type) {
	case EK_INPUT_TOUCH_DOWN:
		finger_down(seat, input);
		break;
	case EK_INPUT_TOUCH_FRAME:
		if (!merges || any_waits(seat, EK_PHASE_BEGAN) || any_waits(seat, EK_PHASE_ENDED))
			eki_touches_flush(seat, EK_TOUCH_FINGER);
		break;
	case EK_INPUT_TOUCH_CANCEL:
		eki_touches_cancel(seat, EK_TOUCH_FINGER, NULL);
		break;
	default:
		finger_change(seat, input);
		break;
	}
}
