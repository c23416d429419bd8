#include "wayland/activation.h"

#include "wayland/seat.h"

#include "xdg-activation-v1-client.h"

#include <stdlib.h>

/* A longer one would end the connection. */
enum { MAX_TOKEN_BYTES = 2048 };

void eki_activation_take_token(struct eki_display *display)
{
	const char *token = getenv("XDG_ACTIVATION_TOKEN");
	if (!token)
		return;
	if (*token && strlen(token) < MAX_TOKEN_BYTES)
		display->launch_token = g_strdup(token);
	/* It serves once, so children must not inherit it. */
	unsetenv("XDG_ACTIVATION_TOKEN");
}

void eki_activate_at_launch(struct eki_surface *surface)
{
	struct eki_display *display = surface->display;
	if (display->launch_token && display->activation)
		xdg_activation_v1_activate(display->activation, display->launch_token,
					   surface->wl_surface);
	g_clear_pointer(&display->launch_token, g_free);
}

static void handle_done(void *data, struct xdg_activation_token_v1 *proxy, const char *token)
{
	struct eki_surface *surface = data;
	if (surface->display->activation && strlen(token) < MAX_TOKEN_BYTES)
		xdg_activation_v1_activate(surface->display->activation, token,
					   surface->wl_surface);
	eki_activation_finish(surface);
}

static const struct xdg_activation_token_v1_listener token_listener = {
	.done = handle_done,
};

void eki_activate(struct eki_surface *surface)
{
	struct eki_display *display = surface->display;
	if (!display->activation || surface->token)
		return;

	surface->token = xdg_activation_v1_get_activation_token(display->activation);
	xdg_activation_token_v1_add_listener(surface->token, &token_listener, surface);

	const struct eki_seat *seat = display->last_seat;
	const struct eki_surface *asking =
		seat ? eki_surface_find(display, seat->last_window) : NULL;
	if (seat)
		xdg_activation_token_v1_set_serial(surface->token, seat->serial, seat->wl_seat);
	if (asking)
		xdg_activation_token_v1_set_surface(surface->token, asking->wl_surface);
	xdg_activation_token_v1_commit(surface->token);
}

void eki_activation_finish(struct eki_surface *surface)
{
	g_clear_pointer(&surface->token, xdg_activation_token_v1_destroy);
}
