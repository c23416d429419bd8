#include "selection.h"

#include "check.h"

#include "primary-selection-unstable-v1-server.h"

#include <fcntl.h>
#include <unistd.h>

static struct selection {
	bool primary;
	GQueue pipes;
	struct seat *asked_seat, *source_seat;
	GString *source_types; /* also the user data of the newest source */
} selection;

static void handle_get_device(const struct request *request)
{
	wl_resource_set_user_data(request->created,
				  wl_resource_get_user_data(request_object(request, 1)));
}

static void free_string(void *string)
{
	g_string_free(string, true);
}

static void handle_create_source(const struct request *request)
{
	selection.source_types = g_string_new("");
	server_own(selection.source_types, free_string);
	wl_resource_set_user_data(request->created, selection.source_types);
}

static void handle_offer(const struct request *request)
{
	GString *types = wl_resource_get_user_data(request->resource);
	g_string_append_printf(types, "%s%s", types->len ? " " : "", request->args[0].s);
}

static void handle_set_selection(const struct request *request)
{
	selection.source_seat = wl_resource_get_user_data(request->resource);
}

static void handle_receive(const struct request *request)
{
	selection.asked_seat = wl_resource_get_user_data(request->resource);
	g_queue_push_tail(&selection.pipes, GINT_TO_POINTER(request->args[1].h));
}

static void close_pipes(void *data)
{
	while (selection.pipes.length > 0)
		close(selection_take_pipe());
}

struct wl_global *selection_add_version(ek_clipboard clipboard, int version)
{
	selection = (struct selection){ .primary = clipboard == EK_PRIMARY_SELECTION };
	server_own(NULL, close_pipes);

	server_hook("wl_data_device_manager.get_data_device", handle_get_device);
	server_hook("wl_data_device_manager.create_data_source", handle_create_source);
	server_hook("wl_data_device.set_selection", handle_set_selection);
	server_hook("wl_data_source.offer", handle_offer);
	server_hook("wl_data_offer.receive", handle_receive);
	server_hook("zwp_primary_selection_device_manager_v1.get_device", handle_get_device);
	server_hook("zwp_primary_selection_device_manager_v1.create_source", handle_create_source);
	server_hook("zwp_primary_selection_device_v1.set_selection", handle_set_selection);
	server_hook("zwp_primary_selection_source_v1.offer", handle_offer);
	server_hook("zwp_primary_selection_offer_v1.receive", handle_receive);

	const struct wl_interface *manager =
		selection.primary ? &zwp_primary_selection_device_manager_v1_interface
				  : &wl_data_device_manager_interface;
	return server_add_global(manager, version, NULL, NULL);
}

struct wl_global *selection_add(ek_clipboard clipboard)
{
	return selection_add_version(clipboard, clipboard == EK_CLIPBOARD ? 3 : 1);
}

static void offer_primary(struct seat *seat, char **types)
{
	struct wl_resource *device = server_get(&zwp_primary_selection_device_v1_interface, seat);
	struct wl_resource *offer = NULL;
	if (types) {
		offer = server_create(&zwp_primary_selection_offer_v1_interface, device);
		zwp_primary_selection_device_v1_send_data_offer(device, offer);
		for (; *types; types++)
			zwp_primary_selection_offer_v1_send_offer(offer, *types);
	}
	zwp_primary_selection_device_v1_send_selection(device, offer);
}

static void offer_clipboard(struct seat *seat, char **types)
{
	struct wl_resource *device = server_get(&wl_data_device_interface, seat);
	struct wl_resource *offer = NULL;
	if (types) {
		offer = server_create(&wl_data_offer_interface, device);
		wl_data_device_send_data_offer(device, offer);
		for (; *types; types++)
			wl_data_offer_send_offer(offer, *types);
	}
	wl_data_device_send_selection(device, offer);
}

void selection_offer(struct seat *seat, const char *types)
{
	g_auto(GStrv) list = types ? g_strsplit(types, " ", -1) : NULL;
	if (selection.primary)
		offer_primary(seat, list);
	else
		offer_clipboard(seat, list);
}

struct seat *selection_asked_seat(void)
{
	return selection.asked_seat;
}

int selection_take_pipe(void)
{
	assert_true(selection.pipes.length > 0);
	int fd = GPOINTER_TO_INT(g_queue_pop_head(&selection.pipes));
	assert_int_equal(fcntl(fd, F_SETFL, O_NONBLOCK), 0);
	return fd;
}

const char *selection_source_types(void)
{
	assert_non_null(selection.source_types);
	return selection.source_types->str;
}

struct seat *selection_source_seat(void)
{
	return selection.source_seat;
}

struct wl_resource *selection_source(void)
{
	return server_get(selection.primary ? &zwp_primary_selection_source_v1_interface
					    : &wl_data_source_interface,
			  selection.source_types);
}

int selection_ask(const char *type)
{
	int ends[2];
	assert_int_equal(pipe2(ends, O_CLOEXEC), 0);
	assert_int_equal(fcntl(ends[0], F_SETFL, O_NONBLOCK), 0);
	if (selection.primary)
		zwp_primary_selection_source_v1_send_send(selection_source(), type, ends[1]);
	else
		wl_data_source_send_send(selection_source(), type, ends[1]);
	close(ends[1]);
	return ends[0];
}

void selection_cancel(void)
{
	if (selection.primary)
		zwp_primary_selection_source_v1_send_cancelled(selection_source());
	else
		wl_data_source_send_cancelled(selection_source());
}
