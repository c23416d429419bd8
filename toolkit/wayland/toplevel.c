#include "wayland/toplevel.h"

#include "wayland/seat.h"
#include "wayland/swapchain.h"

#include "xdg-shell-client.h"

#include <string.h>

enum {
	/* A message of over 4096 bytes ends the connection, ours or that of a taskbar. */
	MAX_STRING_BYTES = 2048,
	/* Past this many, their extents cost both sides less and cannot fill the socket. */
	MAX_DAMAGE_RECTS = 256,
};

struct configure {
	int32_t width, height;
	ek_window_state state;
};

struct toplevel {
	struct eki_display *display;
	uint32_t window;
	struct wl_surface *wl_surface;
	struct xdg_surface *xdg_surface;
	struct xdg_toplevel *xdg_toplevel;
	struct wl_callback *frame_callback;
	struct eki_swapchain swapchain;

	struct configure pending; /* takes effect at xdg_surface.configure */
	uint32_t configure_serial;
	bool owes_ack;
};

/* Its address marks the wl_surfaces whose user data is a toplevel. */
static const char *const toplevel_tag = "ekiden-toplevel";

static struct toplevel *toplevel_from_surface(struct eki_surface *surface)
{
	return (struct toplevel *)surface;
}

uint32_t eki_toplevel_window(struct wl_surface *wl_surface)
{
	if (!wl_surface || wl_proxy_get_tag((struct wl_proxy *)wl_surface) != &toplevel_tag)
		return 0;
	const struct toplevel *toplevel = wl_surface_get_user_data(wl_surface);
	return toplevel->window;
}

static void report(struct toplevel *toplevel, ek_input input)
{
	input.window = toplevel->window;
	eki_timeline_add(&toplevel->display->timeline, input);
}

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
	struct toplevel *toplevel = data;
	toplevel->pending = (struct configure){ .width = MAX(width, 0), .height = MAX(height, 0) };

	const uint32_t *state = states->data;
	for (size_t i = 0; i < states->size / sizeof(*state); i++)
		toplevel->pending.state |= state_from_xdg(state[i]);
}

static void handle_close(void *data, struct xdg_toplevel *xdg_toplevel)
{
	report(data, (ek_input){ .type = EK_INPUT_CLOSE });
}

static const struct xdg_toplevel_listener xdg_toplevel_listener = {
	.configure = handle_toplevel_configure,
	.close = handle_close,
};

static void handle_configure(void *data, struct xdg_surface *xdg_surface, uint32_t serial)
{
	struct toplevel *toplevel = data;
	toplevel->configure_serial = serial;
	toplevel->owes_ack = true;

	ek_input input = { .type = EK_INPUT_CONFIGURE };
	input.configure.width = toplevel->pending.width;
	input.configure.height = toplevel->pending.height;
	input.configure.state = toplevel->pending.state;
	report(toplevel, input);
}

static const struct xdg_surface_listener xdg_surface_listener = {
	.configure = handle_configure,
};

static void handle_frame_done(void *data, struct wl_callback *callback, uint32_t stamp)
{
	struct toplevel *toplevel = data;
	g_clear_pointer(&toplevel->frame_callback, wl_callback_destroy);
	report(toplevel, (ek_input){ .type = EK_INPUT_FRAME });
}

static const struct wl_callback_listener frame_listener = {
	.done = handle_frame_done,
};

/* Sends as many whole characters of valid UTF-8 as fit. */
static void send_string(struct toplevel *toplevel,
			void (*request)(struct xdg_toplevel *xdg_toplevel, const char *text),
			const char *text)
{
	const char *end = NULL;
	g_utf8_validate_len(text, strnlen(text, MAX_STRING_BYTES), &end);
	char *cut = g_strndup(text, end - text);
	request(toplevel->xdg_toplevel, cut);
	g_free(cut);
}

/* Lets the compositor skip what lies behind. It clips the region, so once serves every size. */
static void declare_opaque(struct toplevel *toplevel)
{
	struct wl_region *region = wl_compositor_create_region(toplevel->display->compositor);
	wl_region_add(region, 0, 0, INT32_MAX, INT32_MAX);
	wl_surface_set_opaque_region(toplevel->wl_surface, region);
	wl_region_destroy(region);
}

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const char *title)
{
	struct eki_display *display = eki_display_from_backend(backend);
	struct toplevel *toplevel = g_new0(struct toplevel, 1);
	toplevel->display = display;
	toplevel->window = window;
	eki_swapchain_init(&toplevel->swapchain, display->shm);

	toplevel->wl_surface = wl_compositor_create_surface(display->compositor);
	wl_proxy_set_tag((struct wl_proxy *)toplevel->wl_surface, &toplevel_tag);
	wl_surface_set_user_data(toplevel->wl_surface, toplevel);
	declare_opaque(toplevel);

	toplevel->xdg_surface = xdg_wm_base_get_xdg_surface(display->wm_base, toplevel->wl_surface);
	xdg_surface_add_listener(toplevel->xdg_surface, &xdg_surface_listener, toplevel);
	toplevel->xdg_toplevel = xdg_surface_get_toplevel(toplevel->xdg_surface);
	xdg_toplevel_add_listener(toplevel->xdg_toplevel, &xdg_toplevel_listener, toplevel);
	send_string(toplevel, xdg_toplevel_set_title, title);
	if (display->app_id)
		send_string(toplevel, xdg_toplevel_set_app_id, display->app_id);

	/* A commit with no buffer asks for the first configure. */
	wl_surface_commit(toplevel->wl_surface);
	return (struct eki_surface *)toplevel;
}

void eki_toplevel_destroy(struct eki_surface *surface)
{
	struct toplevel *toplevel = toplevel_from_surface(surface);

	struct eki_seat *seat;
	wl_list_for_each (seat, &toplevel->display->seats, link)
		eki_seat_forget_window(seat, toplevel->window);

	g_clear_pointer(&toplevel->frame_callback, wl_callback_destroy);
	xdg_toplevel_destroy(toplevel->xdg_toplevel);
	xdg_surface_destroy(toplevel->xdg_surface);
	wl_surface_destroy(toplevel->wl_surface);
	eki_swapchain_finish(&toplevel->swapchain);
	g_free(toplevel);
}

void eki_toplevel_set_title(struct eki_surface *surface, const char *title)
{
	send_string(toplevel_from_surface(surface), xdg_toplevel_set_title, title);
}

bool eki_toplevel_acquire(struct eki_surface *surface, int width, int height,
			  struct eki_canvas *canvas)
{
	struct toplevel *toplevel = toplevel_from_surface(surface);
	return eki_swapchain_acquire(&toplevel->swapchain, width, height, canvas);
}

static void send_damage(struct wl_surface *wl_surface, const pixman_region32_t *damage)
{
	int count = 0;
	const pixman_box32_t *boxes = pixman_region32_rectangles(damage, &count);
	if (count > MAX_DAMAGE_RECTS) {
		boxes = pixman_region32_extents(damage);
		count = 1;
	}

	/* At scale 1 the two requests mean the same. */
	bool in_buffer =
		wl_surface_get_version(wl_surface) >= WL_SURFACE_DAMAGE_BUFFER_SINCE_VERSION;
	for (const pixman_box32_t *box = boxes; box < boxes + count; box++) {
		int32_t width = box->x2 - box->x1;
		int32_t height = box->y2 - box->y1;
		if (in_buffer)
			wl_surface_damage_buffer(wl_surface, box->x1, box->y1, width, height);
		else
			wl_surface_damage(wl_surface, box->x1, box->y1, width, height);
	}
}

void eki_toplevel_present(struct eki_surface *surface, const pixman_region32_t *damage)
{
	struct toplevel *toplevel = toplevel_from_surface(surface);

	if (toplevel->owes_ack)
		xdg_surface_ack_configure(toplevel->xdg_surface, toplevel->configure_serial);
	toplevel->owes_ack = false;

	if (damage) {
		struct wl_buffer *buffer = eki_swapchain_present(&toplevel->swapchain, damage);
		wl_surface_attach(toplevel->wl_surface, buffer, 0, 0);
		send_damage(toplevel->wl_surface, damage);
		toplevel->display->has_presented = true;
	}
	if (!toplevel->frame_callback) {
		toplevel->frame_callback = wl_surface_frame(toplevel->wl_surface);
		wl_callback_add_listener(toplevel->frame_callback, &frame_listener, toplevel);
	}
	wl_surface_commit(toplevel->wl_surface);
}
