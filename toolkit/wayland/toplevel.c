#include "wayland/toplevel.h"

#include "wayland/surface.h"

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
	toplevel->pending.configure.width = MAX(width, 0);
	toplevel->pending.configure.height = MAX(height, 0);
	toplevel->pending.configure.state = 0;

	const uint32_t *state = states->data;
	for (size_t i = 0; i < states->size / sizeof(*state); i++)
		toplevel->pending.configure.state |= state_from_xdg(state[i]);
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

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const char *title)
{
	struct eki_display *display = eki_display_from_backend(backend);
	struct eki_surface *toplevel = eki_surface_create(display, window, true);

	toplevel->xdg_toplevel = xdg_surface_get_toplevel(toplevel->xdg_surface);
	xdg_toplevel_add_listener(toplevel->xdg_toplevel, &xdg_toplevel_listener, toplevel);
	send_string(toplevel, xdg_toplevel_set_title, title);
	if (display->app_id)
		send_string(toplevel, xdg_toplevel_set_app_id, display->app_id);

	/* A commit with no buffer asks for the first configure. */
	wl_surface_commit(toplevel->wl_surface);
	return toplevel;
}

void eki_toplevel_set_title(struct eki_surface *surface, const char *title)
{
	send_string(surface, xdg_toplevel_set_title, title);
}
