#include "wayland/selection.h"

#include "wayland/drag.h"
#include "wayland/offer.h"
#include "wayland/seat.h"
#include "wayland/surface.h"

#include "primary-selection-unstable-v1-client.h"

static void announce(struct eki_seat *seat, struct eki_offer *offer)
{
	g_clear_pointer(&seat->selections.announced, eki_offer_destroy);
	seat->selections.announced = offer;
}

static void drop_offer(struct eki_seat *seat, ek_clipboard clipboard)
{
	struct eki_display *display = seat->display;
	struct eki_offer *offer = g_steal_pointer(&seat->selections.offers[clipboard]);

	if (!offer)
		return;
	/* Only `cancelled` says that our own selection has gone. */
	if (display->offers[clipboard] == offer && offer->is_ours)
		display->offers[clipboard] = NULL;
	else if (display->offers[clipboard] == offer)
		eki_offer_report(display, clipboard, NULL);
	eki_offer_destroy(offer);
}

static void select_offer(struct eki_seat *seat, ek_clipboard clipboard, struct eki_offer *offer)
{
	struct eki_selections *selections = &seat->selections;

	if (offer && offer == selections->offers[clipboard])
		return;
	drop_offer(seat, clipboard);
	if (!offer || offer != selections->announced)
		return;

	/* A clipboard manager brings old contents back with all their types, our mark too. */
	offer->is_ours = offer->is_ours && seat->display->sources[clipboard];
	selections->offers[clipboard] = g_steal_pointer(&selections->announced);

	/* That of a seat which is not in use waits for eki_selections_prefer(). */
	const struct eki_seat *in_use = seat->display->last_seat;
	if (!in_use || in_use == seat || !in_use->selections.offers[clipboard])
		eki_offer_report(seat->display, clipboard, offer);
}

void eki_selections_prefer(struct eki_seat *seat)
{
	struct eki_display *display = seat->display;

	for (ek_clipboard board = EK_CLIPBOARD; board <= EK_PRIMARY_SELECTION; board++) {
		struct eki_offer *offer = seat->selections.offers[board];
		if (offer && offer != display->offers[board] &&
		    (!offer->is_ours || display->sources[board]))
			eki_offer_report(display, board, offer);
	}
}

static void handle_data_offer(void *data, struct wl_data_device *device,
			      struct wl_data_offer *wl_offer)
{
	announce(data, eki_offer_create(wl_offer, NULL));
}

static void handle_selection(void *data, struct wl_data_device *device,
			     struct wl_data_offer *wl_offer)
{
	select_offer(data, EK_CLIPBOARD, wl_offer ? wl_data_offer_get_user_data(wl_offer) : NULL);
}

static void handle_enter(void *data, struct wl_data_device *device, uint32_t serial,
			 struct wl_surface *surface, wl_fixed_t x, wl_fixed_t y,
			 struct wl_data_offer *wl_offer)
{
	struct eki_seat *seat = data;
	struct eki_offer **announced = &seat->selections.announced;

	eki_drag_leave(seat);
	if (wl_offer && wl_data_offer_get_user_data(wl_offer) == *announced)
		eki_drag_enter(seat, g_steal_pointer(announced), serial,
			       eki_surface_window(surface), eki_point_from_fixed(x, y));
}

static void handle_motion(void *data, struct wl_data_device *device, uint32_t stamp, wl_fixed_t x,
			  wl_fixed_t y)
{
	eki_drag_motion(data, stamp, eki_point_from_fixed(x, y));
}

static void handle_leave(void *data, struct wl_data_device *device)
{
	eki_drag_leave(data);
}

static void handle_drop(void *data, struct wl_data_device *device)
{
	eki_drag_drop(data);
}

static const struct wl_data_device_listener data_device_listener = {
	.data_offer = handle_data_offer,
	.enter = handle_enter,
	.leave = handle_leave,
	.motion = handle_motion,
	.drop = handle_drop,
	.selection = handle_selection,
};

static void handle_primary_offer(void *data, struct zwp_primary_selection_device_v1 *device,
				 struct zwp_primary_selection_offer_v1 *offer)
{
	announce(data, eki_offer_create(NULL, offer));
}

static void handle_primary_selection(void *data, struct zwp_primary_selection_device_v1 *device,
				     struct zwp_primary_selection_offer_v1 *offer)
{
	select_offer(data, EK_PRIMARY_SELECTION,
		     offer ? zwp_primary_selection_offer_v1_get_user_data(offer) : NULL);
}

static const struct zwp_primary_selection_device_v1_listener primary_device_listener = {
	.data_offer = handle_primary_offer,
	.selection = handle_primary_selection,
};

static void release_data_device(struct wl_data_device *device)
{
	if (wl_data_device_get_version(device) >= WL_DATA_DEVICE_RELEASE_SINCE_VERSION)
		wl_data_device_release(device);
	else
		wl_data_device_destroy(device);
}

static const struct eki_drag_ops drag_ops = {
	.start = eki_drag_source_start,
	.stop = eki_drag_source_stop,
	.answer = eki_drag_offer_answer,
	.read = eki_drag_offer_read,
	.finish = eki_drag_offer_finish,
};

static void drop_data_device(struct eki_seat *seat)
{
	eki_drag_offers_finish(seat);
	eki_drag_sources_finish(seat);
	drop_offer(seat, EK_CLIPBOARD);
	g_clear_pointer(&seat->selections.data_device, release_data_device);
}

void eki_selections_update(struct eki_seat *seat)
{
	struct eki_selections *selections = &seat->selections;
	struct eki_display *display = seat->display;

	display->backend.drag_ops = &drag_ops;
	if (!display->data_devices) {
		drop_data_device(seat);
	} else if (!selections->data_device) {
		selections->data_device = wl_data_device_manager_get_data_device(
			display->data_devices, seat->wl_seat);
		wl_data_device_add_listener(selections->data_device, &data_device_listener, seat);
	}

	if (!display->primary_devices) {
		drop_offer(seat, EK_PRIMARY_SELECTION);
		g_clear_pointer(&selections->primary_device,
				zwp_primary_selection_device_v1_destroy);
	} else if (!selections->primary_device) {
		selections->primary_device = zwp_primary_selection_device_manager_v1_get_device(
			display->primary_devices, seat->wl_seat);
		zwp_primary_selection_device_v1_add_listener(selections->primary_device,
							     &primary_device_listener, seat);
	}
}

void eki_selections_finish(struct eki_seat *seat)
{
	announce(seat, NULL);
	drop_data_device(seat);
	drop_offer(seat, EK_PRIMARY_SELECTION);
	g_clear_pointer(&seat->selections.primary_device, zwp_primary_selection_device_v1_destroy);
}

void eki_selection_set(struct eki_backend *backend, ek_clipboard clipboard, ek_payload *payload)
{
	struct eki_display *display = eki_display_from_backend(backend);
	const struct eki_seat *seat = display->last_seat;
	struct eki_source *old = g_steal_pointer(&display->sources[clipboard]);

	/* With no seat or no global, it is still there for this app. */
	if (payload && seat && clipboard == EK_CLIPBOARD && seat->selections.data_device) {
		display->sources[clipboard] = eki_source_create(display, clipboard, payload);
		wl_data_device_set_selection(seat->selections.data_device,
					     display->sources[clipboard]->wl_source, seat->serial);
	} else if (payload && seat && clipboard != EK_CLIPBOARD &&
		   seat->selections.primary_device) {
		display->sources[clipboard] = eki_source_create(display, clipboard, payload);
		zwp_primary_selection_device_v1_set_selection(
			seat->selections.primary_device,
			display->sources[clipboard]->primary_source, seat->serial);
	}

	/* What was there is history, so its end is no news. */
	if (payload)
		display->offers[clipboard] = NULL;

	/* Only now, so that the selection is never empty in between. */
	g_clear_pointer(&old, eki_source_destroy);
}

void eki_selection_read(struct eki_backend *backend, ek_clipboard clipboard, const char *mime_type,
			uint32_t request)
{
	struct eki_display *display = eki_display_from_backend(backend);

	eki_offer_read(display, display->offers[clipboard], mime_type, request);
}
