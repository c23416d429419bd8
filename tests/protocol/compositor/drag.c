#include "drag.h"

struct drag drag;

static struct wl_resource *device_of(struct seat *seat)
{
	return server_get(&wl_data_device_interface, seat);
}

static void forbid_after_finish(const struct request *request)
{
	if (request->resource == drag.offer && drag.finished)
		server_violation("an offer was used after its finish");
}

static void handle_accept(const struct request *request)
{
	if (request->resource == drag.offer)
		drag.accepted = request->args[1].s != NULL;
}

static void handle_set_actions(const struct request *request)
{
	const uint32_t actions = request->args[0].u, preferred = request->args[1].u;
	const uint32_t shared = actions & drag.source_actions;

	if ((preferred & ~actions) || (preferred & (preferred - 1)))
		server_violation("the preferred action is not one of the actions");
	if (request->resource != drag.offer || drag.dropped)
		return;
	drag.action = preferred & shared ? preferred : shared & -shared;
	wl_data_offer_send_action(drag.offer, drag.action);
}

static void handle_finish(const struct request *request)
{
	if (request->resource != drag.offer)
		return;
	if (!drag.dropped || !drag.accepted || !drag.action)
		server_violation("an offer was finished without a drop, a type and an action");
	drag.finished = true;
}

static void handle_offer_destroy(const struct request *request)
{
	if (request->resource == drag.offer)
		drag.offer = NULL;
}

static void handle_start_drag(const struct request *request)
{
	struct wl_resource *icon = request_object(request, 2);
	drag.icon = icon ? wl_resource_get_user_data(icon) : NULL;
}

struct wl_global *drags_start(int version)
{
	drag = (struct drag){ 0 };
	server_hook("wl_data_offer.accept", forbid_after_finish);
	server_hook("wl_data_offer.receive", forbid_after_finish);
	server_hook("wl_data_offer.set_actions", forbid_after_finish);
	server_hook("wl_data_offer.finish", forbid_after_finish);
	server_hook("wl_data_offer.accept", handle_accept);
	server_hook("wl_data_offer.set_actions", handle_set_actions);
	server_hook("wl_data_offer.finish", handle_finish);
	server_hook("wl_data_offer.destroy", handle_offer_destroy);
	server_hook("wl_data_device.start_drag", handle_start_drag);
	return selection_add_version(EK_CLIPBOARD, version);
}

void drag_allow(uint32_t actions)
{
	drag.source_actions = actions;
	if (wl_resource_get_version(drag.offer) >= WL_DATA_OFFER_SOURCE_ACTIONS_SINCE_VERSION)
		wl_data_offer_send_source_actions(drag.offer, actions);
}

uint32_t drag_enter(struct seat *seat, struct surface *surface, double x, double y,
		    const char *types, uint32_t actions)
{
	g_auto(GStrv) list = g_strsplit(types, " ", -1);
	const uint32_t serial = server_serial();

	drag.offer = server_create(&wl_data_offer_interface, device_of(seat));
	drag.accepted = drag.dropped = drag.finished = false;
	drag.action = 0;
	wl_data_device_send_data_offer(device_of(seat), drag.offer);
	for (char **type = list; *type; type++)
		wl_data_offer_send_offer(drag.offer, *type);

	if (!drag.tells_actions_after_enter)
		drag_allow(actions);
	wl_data_device_send_enter(device_of(seat), serial, surface_resource(surface),
				  wl_fixed_from_double(x), wl_fixed_from_double(y), drag.offer);
	if (drag.tells_actions_after_enter)
		drag_allow(actions);
	return serial;
}

void drag_enter_without_offer(struct seat *seat, struct surface *surface)
{
	wl_data_device_send_enter(device_of(seat), server_serial(), surface_resource(surface), 0, 0,
				  NULL);
}

void drag_motion(struct seat *seat, double x, double y)
{
	wl_data_device_send_motion(device_of(seat), server_stamp(), wl_fixed_from_double(x),
				   wl_fixed_from_double(y));
}

void drag_leave(struct seat *seat)
{
	wl_data_device_send_leave(device_of(seat));
}

void drag_drop(struct seat *seat)
{
	drag.dropped = true;
	wl_data_device_send_drop(device_of(seat));
}
