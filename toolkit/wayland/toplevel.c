#include "wayland/toplevel.h"

#include "wayland/activation.h"
#include "wayland/seat.h"
#include "wayland/surface.h"

#include "xdg-decoration-unstable-v1-client.h"
#include "xdg-shell-client.h"

#include <string.h>

/* A message of over 4096 bytes ends the connection, ours or that of a taskbar. */
enum { MAX_STRING_BYTES = 2048 };

static ek_window_state state_from_xdg(uint32_t state)
{
	switch (state) {
	case XDG_TOPLEVEL_STATE_ACTIVATED:
		return EK_WINDOW_ACTIVATED;
	case XDG_TOPLEVEL_STATE_MAXIMIZED:
		return EK_WINDOW_MAXIMIZED;
	case XDG_TOPLEVEL_STATE_FULLSCREEN:
		return EK_WINDOW_FULLSCREEN;
	case XDG_TOPLEVEL_STATE_TILED_LEFT:
	case XDG_TOPLEVEL_STATE_TILED_RIGHT:
	case XDG_TOPLEVEL_STATE_TILED_TOP:
	case XDG_TOPLEVEL_STATE_TILED_BOTTOM:
		return EK_WINDOW_TILED;
	default:
		return 0;
	}
}

static void handle_toplevel_configure(void *data, struct xdg_toplevel *xdg_toplevel, int32_t width,
				      int32_t height, struct wl_array *states)
{
	struct eki_surface *toplevel = data;
	toplevel->pending.width = MAX(width, 0);
	toplevel->pending.height = MAX(height, 0);
	toplevel->pending.state = 0;

	const uint32_t *state = states->data;
	for (size_t i = 0; i < states->size / sizeof(*state); i++)
		toplevel->pending.state |= state_from_xdg(state[i]);
}

static void handle_close(void *data, struct xdg_toplevel *xdg_toplevel)
{
	eki_surface_report(data, (ek_input){ .type = EK_INPUT_CLOSE });
}

static const struct xdg_toplevel_listener xdg_toplevel_listener = {
	.configure = handle_toplevel_configure,
	.close = handle_close,
};

/* Sends as many whole characters of valid UTF-8 as fit. */
static void send_string(struct eki_surface *toplevel,
			void (*request)(struct xdg_toplevel *xdg_toplevel, const char *text),
			const char *text)
{
	const char *end = NULL;
	g_utf8_validate_len(text, strnlen(text, MAX_STRING_BYTES), &end);
	char *cut = g_strndup(text, end - text);
	request(toplevel->xdg_toplevel, cut);
	g_free(cut);
}

static void handle_decoration(void *data, struct zxdg_toplevel_decoration_v1 *decoration,
			      uint32_t mode)
{
	struct eki_surface *toplevel = data;
	toplevel->pending.needs_frame = mode != ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE;
}

static const struct zxdg_toplevel_decoration_v1_listener decoration_listener = {
	.configure = handle_decoration,
};

static void ask_for_frame(struct eki_surface *toplevel, bool framed)
{
	if (toplevel->decoration)
		zxdg_toplevel_decoration_v1_set_mode(
			toplevel->decoration,
			framed ? ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE
			       : ZXDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE);
}

void eki_toplevel_set_wishes(struct eki_surface *surface, const struct eki_wishes *wishes)
{
	struct xdg_toplevel *xdg_toplevel = surface->xdg_toplevel;
	const struct eki_wishes old = surface->wishes;

	if (g_strcmp0(wishes->title, old.title) != 0)
		send_string(surface, xdg_toplevel_set_title, wishes->title);
	if (wishes->parent != old.parent)
		xdg_toplevel_set_parent(xdg_toplevel,
					wishes->parent ? wishes->parent->xdg_toplevel : NULL);
	if (wishes->min_width != old.min_width || wishes->min_height != old.min_height)
		xdg_toplevel_set_min_size(xdg_toplevel, wishes->min_width, wishes->min_height);
	if (wishes->max_width != old.max_width || wishes->max_height != old.max_height)
		xdg_toplevel_set_max_size(xdg_toplevel, wishes->max_width, wishes->max_height);
	if (wishes->framed != old.framed || !old.title)
		ask_for_frame(surface, wishes->framed);

	surface->wishes = *wishes;
	surface->wishes.title = g_strdup(wishes->title);
	g_free((char *)old.title);
}

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const struct eki_wishes *wishes, ek_window_state state)
{
	struct eki_display *display = eki_display_from_backend(backend);
	struct eki_surface *toplevel = eki_surface_create(display, window);

	toplevel->xdg_toplevel = xdg_surface_get_toplevel(toplevel->xdg_surface);
	xdg_toplevel_add_listener(toplevel->xdg_toplevel, &xdg_toplevel_listener, toplevel);

	/* The frame is ours until the compositor confirms that it draws one. */
	toplevel->pending.needs_frame = true;
	if (display->decorations) {
		toplevel->decoration = zxdg_decoration_manager_v1_get_toplevel_decoration(
			display->decorations, toplevel->xdg_toplevel);
		zxdg_toplevel_decoration_v1_add_listener(toplevel->decoration, &decoration_listener,
							 toplevel);
	}
	eki_toplevel_set_wishes(toplevel, wishes);
	if (display->app_id)
		send_string(toplevel, xdg_toplevel_set_app_id, display->app_id);
	if (state & EK_WINDOW_MAXIMIZED)
		xdg_toplevel_set_maximized(toplevel->xdg_toplevel);
	if (state & EK_WINDOW_FULLSCREEN)
		xdg_toplevel_set_fullscreen(toplevel->xdg_toplevel, NULL);

	/* A commit with no buffer asks for the first configure. */
	wl_surface_commit(toplevel->wl_surface);
	return toplevel;
}

void eki_toplevel_finish(struct eki_surface *surface)
{
	eki_activation_finish(surface);
	g_clear_pointer(&surface->decoration, zxdg_toplevel_decoration_v1_destroy);
	g_clear_pointer(&surface->xdg_toplevel, xdg_toplevel_destroy);
	g_free((char *)surface->wishes.title);
}

static uint32_t edges_to_xdg(ek_edges edges)
{
	return (edges & EK_EDGE_TOP ? XDG_TOPLEVEL_RESIZE_EDGE_TOP : 0) |
	       (edges & EK_EDGE_BOTTOM ? XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM : 0) |
	       (edges & EK_EDGE_LEFT ? XDG_TOPLEVEL_RESIZE_EDGE_LEFT : 0) |
	       (edges & EK_EDGE_RIGHT ? XDG_TOPLEVEL_RESIZE_EDGE_RIGHT : 0);
}

static void hand_over_touch(struct eki_surface *surface, const struct eki_request *request)
{
	struct eki_seat *seat = surface->display->last_seat;
	if (!seat)
		return;

	if (request->type == EKI_REQUEST_MOVE)
		xdg_toplevel_move(surface->xdg_toplevel, seat->wl_seat, seat->touch_serial);
	else if (request->type == EKI_REQUEST_RESIZE)
		xdg_toplevel_resize(surface->xdg_toplevel, seat->wl_seat, seat->touch_serial,
				    edges_to_xdg(request->edges));
	else
		xdg_toplevel_show_window_menu(surface->xdg_toplevel, seat->wl_seat,
					      seat->press_serial, request->x, request->y);
	eki_seat_cancel_touches(seat);
}

void eki_toplevel_request(struct eki_surface *surface, const struct eki_request *request)
{
	struct xdg_toplevel *xdg_toplevel = surface->xdg_toplevel;

	if (request->type == EKI_REQUEST_MAXIMIZE && request->on)
		xdg_toplevel_set_maximized(xdg_toplevel);
	else if (request->type == EKI_REQUEST_MAXIMIZE)
		xdg_toplevel_unset_maximized(xdg_toplevel);
	else if (request->type == EKI_REQUEST_FULLSCREEN && request->on)
		xdg_toplevel_set_fullscreen(xdg_toplevel, NULL);
	else if (request->type == EKI_REQUEST_FULLSCREEN)
		xdg_toplevel_unset_fullscreen(xdg_toplevel);
	else if (request->type == EKI_REQUEST_MINIMIZE)
		xdg_toplevel_set_minimized(xdg_toplevel);
	else if (request->type == EKI_REQUEST_ACTIVATE)
		eki_activate(surface);
	else
		hand_over_touch(surface, request);
}
