#include "wayland/display.h"

#include "base/clock.h"
#include "wayland/activation.h"
#include "wayland/cursor.h"
#include "wayland/drain.h"
#include "wayland/popup.h"
#include "wayland/registry.h"
#include "wayland/seat.h"
#include "wayland/surface.h"
#include "wayland/text_input.h"
#include "wayland/toplevel.h"
#include "wayland/wayland.h"

#include <ekiden/log.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>

/* libwayland reads 4 KiB at a time. This many reads empty a full socket, and a compositor that
 * writes as fast as we read still cannot keep the loop from turning. */
enum { MAX_READS_PER_TURN = 64 };

/* The text of a protocol error is to be had only from libwayland's log, which has no user data. */
static _Thread_local char last_wayland_log[512];

__attribute__((format(printf, 1, 0))) static void keep_wayland_log(const char *format, va_list args)
{
	g_vsnprintf(last_wayland_log, sizeof(last_wayland_log), format, args);
	g_strchomp(g_strdelimit(last_wayland_log, "\r\n", ' '));
}

static void report_no_compositor(int error)
{
	const char *name = getenv("WAYLAND_DISPLAY");
	if (!name)
		name = "wayland-0";

	if (getenv("WAYLAND_SOCKET"))
		ek_log_error("cannot connect to a Wayland compositor: WAYLAND_SOCKET is no socket");
	else if (name[0] != '/' && !getenv("XDG_RUNTIME_DIR"))
		ek_log_error("cannot connect to a Wayland compositor: XDG_RUNTIME_DIR is not set");
	else
		ek_log_error("cannot connect to a Wayland compositor at \"%s\": %s", name,
			     g_strerror(error));
}

static void report_loss(struct eki_display *display, int error)
{
	if (display->lost)
		return;
	display->lost = true;

	/* An error on wl_display itself gives EINVAL or ENOMEM, and is known by its interface. */
	const struct wl_interface *culprit = NULL;
	wl_display_get_protocol_error(display->wl_display, &culprit, NULL);
	bool closed = error == EPIPE || error == ECONNRESET;

	if (error == EPROTO || culprit)
		ek_log_error("the Wayland compositor reports a protocol error: %s",
			     last_wayland_log);
	else if (closed)
		ek_log_error("lost the connection to the Wayland compositor");
	else
		ek_log_error("lost the connection to the Wayland compositor: %s",
			     last_wayland_log[0] ? last_wayland_log : g_strerror(error));
}

static bool has_unread(const struct eki_display *display)
{
	struct pollfd socket = { .fd = display->backend.fd, .events = POLLIN };
	return poll(&socket, 1, 0) > 0;
}

/* Asking costs a system call. What a short read leaves gets the next turn, which is soon enough
 * unless a timer would outrun it. */
static bool may_have_more(int events)
{
	return events >= 32 || eki_timers_next() <= eki_clock_read();
}

/* How many events there were, or -1. */
static int read_and_dispatch(struct wl_display *wl_display)
{
	/* Preparing fails while events are queued; they are dispatched first. */
	int queued = 0;
	while (wl_display_prepare_read(wl_display) != 0) {
		int count = wl_display_dispatch_pending(wl_display);
		if (count < 0)
			return -1;
		queued += count;
	}

	int count = wl_display_read_events(wl_display) < 0
			    ? -1
			    : wl_display_dispatch_pending(wl_display);
	return count < 0 ? -1 : queued + count;
}

static bool display_read(struct eki_backend *backend)
{
	struct eki_display *display = eki_display_from_backend(backend);

	for (int i = 0; i < MAX_READS_PER_TURN && !display->lost; i++) {
		eki_fd_reserve_lend(&display->reserve);
		int count = read_and_dispatch(display->wl_display);
		eki_fd_reserve_fill(&display->reserve);
		if (count < 0)
			report_loss(display, wl_display_get_error(display->wl_display));
		else if (!may_have_more(count) || !has_unread(display))
			break;
	}
	eki_timeline_deliver(&display->timeline);
	return !display->lost;
}

static enum eki_flush send_requests(struct eki_display *display)
{
	if (wl_display_flush(display->wl_display) >= 0)
		return EKI_FLUSH_DONE;

	/* A request that found the socket full leaves EAGAIN as the error for good. */
	int error = errno;
	if (error == EAGAIN && wl_display_get_error(display->wl_display) == 0)
		return EKI_FLUSH_BLOCKED;

	/* A compositor that hangs up may have said why. */
	if (error == EPIPE)
		display_read(&display->backend);
	report_loss(display, error);
	return EKI_FLUSH_FAILED;
}

static enum eki_flush display_flush(struct eki_backend *backend)
{
	struct eki_display *display = eki_display_from_backend(backend);
	if (display->lost)
		return EKI_FLUSH_FAILED;

	enum eki_flush result = send_requests(display);
	eki_fd_reserve_fill(&display->reserve);
	if (result != EKI_FLUSH_DONE || !display->has_presented)
		return result;

	/* The frame is on its way, so slow work holds nothing up. */
	struct eki_seat *seat;
	wl_list_for_each (seat, &display->seats, link)
		eki_seat_catch_up(seat);
	return send_requests(display);
}

static void handle_farewell(void *is_answered, struct wl_callback *callback, uint32_t serial)
{
	*(bool *)is_answered = true;
}

/* A compositor drops what it has not read when a client hangs up, and weston 10 crashes if that
 * leaves it a submenu to clear away. So this is a round trip, but one that a frozen compositor
 * cannot make last. Shutting the socket down would put an error in the compositor's log. */
static void say_goodbye(struct wl_display *wl_display)
{
	enum { PATIENCE_MS = 100 };
	static const struct wl_callback_listener listener = { .done = handle_farewell };
	struct pollfd socket = { .fd = wl_display_get_fd(wl_display), .events = POLLIN };
	/* Its own queue, so that no other listener runs in a display that is half gone. */
	struct wl_event_queue *queue = wl_display_create_queue(wl_display);
	struct wl_callback *callback = wl_display_sync(wl_display);
	bool is_answered = false;

	wl_proxy_set_queue((struct wl_proxy *)callback, queue);
	wl_callback_add_listener(callback, &listener, &is_answered);
	for (int i = 0; i < MAX_READS_PER_TURN && !is_answered; i++) {
		if (wl_display_flush(wl_display) < 0 || poll(&socket, 1, PATIENCE_MS) <= 0 ||
		    wl_display_prepare_read_queue(wl_display, queue) < 0 ||
		    wl_display_read_events(wl_display) < 0 ||
		    wl_display_dispatch_queue_pending(wl_display, queue) < 0)
			break;
	}
	wl_callback_destroy(callback);
	wl_event_queue_destroy(queue);
}

static void display_loop_woke(struct eki_backend *backend)
{
	struct eki_display *display = eki_display_from_backend(backend);
	if (display->drain)
		eki_drain_loop_woke(display->drain);
}

static bool display_loop_sleeps(struct eki_backend *backend)
{
	struct eki_display *display = eki_display_from_backend(backend);

	/* No input comes before there is something to see. */
	if (display->has_presented && !display->has_tried_drain) {
		display->has_tried_drain = true;
		display->drain = eki_drain_create(display->wl_display);
	}
	return !display->drain || eki_drain_loop_sleeps(display->drain);
}

static void display_destroy(struct eki_backend *backend)
{
	struct eki_display *display = eki_display_from_backend(backend);

	g_clear_pointer(&display->drain, eki_drain_destroy);
	eki_cursor_themes_finish(display);
	ek_destroy(display->transfers);
	eki_selection_set(backend, EK_CLIPBOARD, NULL);
	eki_selection_set(backend, EK_PRIMARY_SELECTION, NULL);
	eki_fd_reserve_empty(&display->reserve);
	eki_registry_finish(display);
	say_goodbye(display->wl_display);
	wl_display_disconnect(display->wl_display);
	eki_timeline_finish(&display->timeline);
	g_free(display->launch_token);
	g_free(display->app_id);
	g_free(display);
}

static const struct eki_backend_ops display_ops = {
	.destroy = display_destroy,
	.read = display_read,
	.flush = display_flush,
	.loop_woke = display_loop_woke,
	.loop_sleeps = display_loop_sleeps,
	.surface_create = eki_toplevel_create,
	.surface_destroy = eki_surface_destroy,
	.surface_set_wishes = eki_toplevel_set_wishes,
	.surface_request = eki_toplevel_request,
	.surface_set_outline = eki_surface_set_outline,
	.cursor_set = eki_seat_set_cursor,
	.surface_acquire = eki_surface_acquire,
	.surface_present = eki_surface_present,
	.popup_create = eki_popup_create,
	.popup_is_dismissed = eki_popup_is_dismissed,
	.clipboard_set = eki_selection_set,
	.clipboard_read = eki_selection_read,
	.text_input_set = eki_text_inputs_set,
};

/* Until the end, this is the only round trip that the back end waits for. */
static bool bind_globals(struct eki_display *display)
{
	eki_registry_init(display);
	if (wl_display_roundtrip(display->wl_display) < 0) {
		report_loss(display, wl_display_get_error(display->wl_display));
		return false;
	}

	const char *missing = eki_registry_missing_global(display);
	if (missing) {
		ek_log_error("the Wayland compositor lacks %s, which is needed to show a window",
			     missing);
		return false;
	}
	return true;
}

struct eki_backend *eki_wayland_create(const char *app_id)
{
	last_wayland_log[0] = '\0';
	wl_log_set_handler_client(keep_wayland_log);

	struct wl_display *wl_display = wl_display_connect(NULL);
	if (!wl_display) {
		report_no_compositor(errno);
		return NULL;
	}

	struct eki_display *display = g_new0(struct eki_display, 1);
	display->backend.ops = &display_ops;
	display->backend.fd = wl_display_get_fd(wl_display);
	display->wl_display = wl_display;
	display->app_id = app_id ? g_utf8_make_valid(app_id, -1) : NULL;
	eki_timeline_init(&display->timeline);
	eki_activation_take_token(display);

	if (!bind_globals(display)) {
		display_destroy(&display->backend);
		return NULL;
	}
	return &display->backend;
}
