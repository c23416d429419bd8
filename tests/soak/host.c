#include "host.h"
#include "compositor/popup.h"
#include "compositor/selection.h"
#include "kiosk.h"
#include "session/session.h"

#include <unistd.h>

struct host host;

static struct wl_protocol_logger *event_counter;
static bool has_pong;

static void count_event(void *data, enum wl_protocol_logger_type direction,
			const struct wl_protocol_logger_message *message)
{
	static const char *const devices[] = { "wl_pointer", "wl_keyboard", "wl_touch", NULL };

	host.events += direction == WL_PROTOCOL_LOGGER_EVENT &&
		       g_strv_contains(devices, wl_resource_get_class(message->resource)) &&
		       !g_str_equal(message->message->name, "frame");
}

static void handle_pong(const struct request *request)
{
	has_pong = true;
}

static void handle_receive(const struct request *request)
{
	host.is_asked_to_paste = true;
}

/* A script keeps each surface to its end, which thousands of pictures would not survive. */
static void handle_surface_destroy(const struct request *request)
{
	struct surface *surface = wl_resource_get_user_data(request->resource);

	surface_finish_frames(surface);
	g_clear_pointer(&surface->picture, g_free);
}

static void serve(void)
{
	g_main_context_iteration(NULL, true);
	if (server.violation)
		rig_fail("%s", server.violation);
	if (!server.client)
		rig_fail("the kiosk is gone:\n%s", process_errors(host.kiosk));
}

static void start_compositor(void)
{
	server_start();
	/* With no frame from the compositor, windows get ours. */
	shell_start(wl_compositor_interface.version, "zxdg_decoration_manager_v1");
	shell.withholds_frames = true;
	popups_start();
	gestures_add();
	selection_add(EK_CLIPBOARD);
	host.seat = seat_add(8, SEAT_ALL);
	server_hook("xdg_wm_base.pong", handle_pong);
	server_hook("wl_surface.destroy", handle_surface_destroy);
	server_hook("wl_data_offer.receive", handle_receive);
	event_counter = wl_display_add_protocol_logger(server.display, count_event, NULL);
}

void host_start(const char *argument)
{
	host = (struct host){ 0 };
	session_start(NULL);
	start_compositor();
	g_unsetenv("WAYLAND_SOCKET");
	rig_setenv("WAYLAND_SOCKET", "3");
	/* Or GLib's slice allocator would hide a small leak until it filled a page. */
	rig_setenv("G_SLICE", "always-malloc");
	/* With no sanitizer, glibc would count the free blocks that it caches as in use. */
	rig_setenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0");
	host.kiosk = session_serve((const char *[]){ KIOSK_PATH, argument, NULL },
				   (struct process_options){ .extra = server.client_fd });
	close(server.client_fd);

	while (!shell.newest_toplevel || !shell.newest_toplevel->frames)
		serve();
	host.main = shell.newest_toplevel;
	EXCHANGE_UNTIL(server_find(&wl_keyboard_interface, host.seat));
	keyboard_repeat_info(host.seat, 0, 0);
}

void host_finish(void)
{
	surface_close(host.main);
	while (server.client)
		g_main_context_iteration(NULL, true);
	expect_clean_exit(host.kiosk);
}

int host_stop(void **state)
{
	session_stop();
	g_clear_pointer(&event_counter, wl_protocol_logger_destroy);
	if (server.display)
		server_stop();
	return 0;
}

void exchange(void)
{
	surface_finish_frames(host.main);
	surface_finish_frames(shell.newest_toplevel);
	for (unsigned i = 0; i < popups.all->len; i++)
		surface_finish_frames(popup_at(i)->surface);

	has_pong = false;
	xdg_wm_base_send_ping(server_get(&xdg_wm_base_interface, NULL), server_serial());
	while (!has_pong)
		serve();
	g_ptr_array_set_size(server.requests, 0);
}

void exchange_before(int64_t deadline, const char *condition)
{
	if (g_get_monotonic_time() > deadline)
		rig_fail("never came true: %s\n%s", condition, process_errors(host.kiosk));
	exchange();
}

bool host_is_still(void)
{
	return host.main->callbacks->len == 0;
}

static enum wl_iterator_result count_object(struct wl_resource *resource, void *count)
{
	++*(int *)count;
	return WL_ITERATOR_CONTINUE;
}

int host_count_objects(void)
{
	int count = 0;

	wl_client_for_each_resource(server.client, count_object, &count);
	return count;
}
