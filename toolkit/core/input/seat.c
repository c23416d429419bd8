#include "core/input/seat.h"
#include "base/clock.h"
#include "core/app.h"
#include "core/arbitration/gesture.h"
#include "core/input/delivery.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

struct eki_seat *eki_seat_get(ek_app *app, uint32_t id)
{
	for (unsigned i = 0; i < app->seats->len; i++) {
		struct eki_seat *seat = app->seats->pdata[i];

		if (seat->id == id)
			return seat;
	}

	struct eki_seat *seat = g_new0(struct eki_seat, 1);
	seat->app = app;
	seat->id = id;
	seat->touches = g_ptr_array_new_with_free_func((GDestroyNotify)eki_contact_unref);
	seat->presses = g_ptr_array_new_with_free_func((GDestroyNotify)eki_contact_unref);
	seat->lifts = g_array_new(false, false, sizeof(struct eki_lift));
	seat->pointer.hovered = g_ptr_array_new();
	g_ptr_array_add(app->seats, seat);
	return seat;
}

void eki_seat_free(struct eki_seat *seat)
{
	eki_hover_mark(seat, NULL);
	ek_weak_set(&seat->pointer.window, NULL);
	g_clear_pointer(&seat->shake, eki_contact_unref);
	g_clear_pointer(&seat->pointer.hover, eki_contact_unref);
	g_clear_pointer(&seat->pointer.scroll, eki_contact_unref);
	g_clear_pointer(&seat->pointer.pinch, eki_contact_unref);
	g_ptr_array_unref(seat->pointer.hovered);
	g_ptr_array_unref(seat->touches);
	g_ptr_array_unref(seat->presses);
	g_array_unref(seat->lifts);
	g_free(seat);
}

void eki_seat_send(struct eki_seat *seat, ek_event *event)
{
	const ek_touches *contacts = &event->contacts;

	event->type = contacts->items[0]->type;
	event->window = contacts->items[0]->window;
	event->seat = seat;
	event->modifiers = seat->modifiers;
	event->buttons = seat->pointer.buttons;
	for (size_t i = 0; i < contacts->count; i++) {
		contacts->items[i]->live.phase = event->phase;
		event->time = MAX(event->time, contacts->items[i]->live.time);
	}

	if (eki_view_is_shown(EK_VIEW(event->window))) {
		EKI_TRACE(event(event));
		seat->was_routed = false;
		eki_app_methods(seat->app)->send_event(seat->app, event);
		if (!seat->was_routed)
			EKI_TRACE(dropped(event));
	}
	if (!eki_phase_is_final(event->phase))
		return;

	/* An override of send_event may have dropped the end, which is owed all the same. */
	eki_delivery_pause();
	for (size_t i = 0; i < contacts->count; i++) {
		eki_gestures_abandon(contacts->items[i]);
		if (contacts->items[i]->for_responders)
			eki_delivery_cancel(contacts->items[i]);
	}
	eki_delivery_resume();
}

void eki_seat_send_one(struct eki_seat *seat, struct eki_contact *contact, ek_event event)
{
	contact->live.time = eki_clock_now();
	event.contacts = (ek_touches){ 1, &contact };
	eki_seat_send(seat, &event);
}
