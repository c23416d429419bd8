#include "wayland/pinch.h"

#include "wayland/surface.h"

#include "pointer-gestures-unstable-v1-client.h"

struct eki_pinch {
	struct eki_seat *seat;
	struct zwp_pointer_gesture_pinch_v1 *gesture;
	bool active;
	double scale; /* `end` does not repeat it */
};

static ek_input pinch_record(const struct eki_pinch *pinch, ek_phase phase)
{
	return (ek_input){
		.type = EK_INPUT_PINCH,
		.pinch = { .phase = phase, .scale = pinch->scale },
	};
}

static void cancel(struct eki_pinch *pinch)
{
	if (pinch->active)
		eki_seat_report(pinch->seat, pinch_record(pinch, EK_PHASE_CANCELLED));
	pinch->active = false;
}

static void handle_begin(void *data, struct zwp_pointer_gesture_pinch_v1 *gesture, uint32_t serial,
			 uint32_t stamp, struct wl_surface *surface, uint32_t fingers)
{
	struct eki_pinch *pinch = data;
	cancel(pinch);
	if (!eki_surface_window(surface))
		return;

	pinch->active = true;
	pinch->scale = 1;
	eki_seat_report_at(pinch->seat, stamp, pinch_record(pinch, EK_PHASE_BEGAN));
}

static void handle_update(void *data, struct zwp_pointer_gesture_pinch_v1 *gesture, uint32_t stamp,
			  wl_fixed_t dx, wl_fixed_t dy, wl_fixed_t scale, wl_fixed_t degrees)
{
	struct eki_pinch *pinch = data;
	if (!pinch->active)
		return;

	pinch->scale = wl_fixed_to_double(scale);
	ek_input input = pinch_record(pinch, EK_PHASE_MOVED);
	input.pinch.delta = eki_point_from_fixed(dx, dy);
	input.pinch.rotation = wl_fixed_to_double(degrees) * G_PI / 180;
	eki_seat_report_at(pinch->seat, stamp, input);
}

static void handle_end(void *data, struct zwp_pointer_gesture_pinch_v1 *gesture, uint32_t serial,
		       uint32_t stamp, int32_t cancelled)
{
	struct eki_pinch *pinch = data;
	if (!pinch->active)
		return;

	pinch->active = false;
	ek_phase phase = cancelled ? EK_PHASE_CANCELLED : EK_PHASE_ENDED;
	eki_seat_report_at(pinch->seat, stamp, pinch_record(pinch, phase));
}

static const struct zwp_pointer_gesture_pinch_v1_listener pinch_listener = {
	.begin = handle_begin,
	.update = handle_update,
	.end = handle_end,
};

struct eki_pinch *eki_pinch_create(struct eki_seat *seat, struct wl_pointer *wl_pointer)
{
	struct eki_pinch *pinch = g_new0(struct eki_pinch, 1);
	pinch->seat = seat;
	pinch->gesture =
		zwp_pointer_gestures_v1_get_pinch_gesture(seat->display->gestures, wl_pointer);
	zwp_pointer_gesture_pinch_v1_add_listener(pinch->gesture, &pinch_listener, pinch);
	return pinch;
}

void eki_pinch_destroy(struct eki_pinch *pinch)
{
	cancel(pinch);
	zwp_pointer_gesture_pinch_v1_destroy(pinch->gesture);
	g_free(pinch);
}
