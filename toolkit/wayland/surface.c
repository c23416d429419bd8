#include "wayland/surface.h"

#include "wayland/activation.h"
#include "wayland/output.h"
#include "wayland/seat.h"
#include "wayland/toplevel.h"

#include "xdg-shell-client.h"

/* Past this many, their extents cost both sides less and cannot fill the socket. */
enum { MAX_DAMAGE_RECTS = 256 };

/* Its address marks the wl_surfaces whose user data is an eki_surface. */
static const char *const surface_tag = "ekiden-surface";

uint32_t eki_surface_window(struct wl_surface *wl_surface)
{
	if (!wl_surface || wl_proxy_get_tag((struct wl_proxy *)wl_surface) != &surface_tag)
		return 0;
	const struct eki_surface *surface = wl_surface_get_user_data(wl_surface);
	return surface->window;
}

struct eki_surface *eki_surface_find(struct eki_display *display, uint32_t window)
{
	struct eki_surface *surface;
	wl_list_for_each (surface, &display->surfaces, link) {
		if (surface->window == window)
			return surface;
	}
	return NULL;
}

bool eki_surface_convert_box(struct eki_display *display, uint32_t window, uint32_t ancestor,
			     pixman_box32_t *box)
{
	while (window != ancestor) {
		const struct eki_surface *popup = eki_surface_find(display, window);
		if (!popup || !popup->is_placed)
			return false;

		/* A popup's place counts from its parent's geometry, which leaves out a shadow. */
		const struct eki_surface *parent = eki_surface_find(display, popup->parent);
		int32_t x = popup->x + (parent ? parent->shown_outline.geometry.x1 : 0);
		int32_t y = popup->y + (parent ? parent->shown_outline.geometry.y1 : 0);
		*box = (pixman_box32_t){ box->x1 + x, box->y1 + y, box->x2 + x, box->y2 + y };
		window = popup->parent;
	}
	return true;
}

void eki_surface_report(struct eki_surface *surface, ek_input input)
{
	input.window = surface->window;
	eki_timeline_add(&surface->display->timeline, input);
}

static void handle_configure(void *data, struct xdg_surface *xdg_surface, uint32_t serial)
{
	struct eki_surface *surface = data;
	surface->configure_serial = serial;
	surface->owes_ack = true;
	surface->configured = true;
	surface->configure.configure.width = surface->pending.width;
	surface->configure.configure.height = surface->pending.height;
	surface->configure.configure.state = surface->pending.state;
	surface->configure.configure.needs_frame = surface->pending.needs_frame;
	eki_surface_report(surface, surface->configure);
}

static const struct xdg_surface_listener xdg_surface_listener = {
	.configure = handle_configure,
};

static void handle_frame_done(void *data, struct wl_callback *callback, uint32_t stamp)
{
	struct eki_surface *surface = data;
	g_clear_pointer(&surface->frame_callback, wl_callback_destroy);
	eki_surface_report(surface, (ek_input){ .type = EK_INPUT_FRAME });
}

static const struct wl_callback_listener frame_listener = {
	.done = handle_frame_done,
};

static void create_proxies(struct eki_surface *surface)
{
	struct eki_display *display = surface->display;

	surface->wl_surface = wl_compositor_create_surface(display->compositor);
	wl_proxy_set_tag((struct wl_proxy *)surface->wl_surface, &surface_tag);
	eki_scale_init(surface);

	surface->xdg_surface = xdg_wm_base_get_xdg_surface(display->wm_base, surface->wl_surface);
	xdg_surface_add_listener(surface->xdg_surface, &xdg_surface_listener, surface);
}

static void destroy_proxies(struct eki_surface *surface)
{
	struct eki_seat *seat;
	wl_list_for_each (seat, &surface->display->seats, link)
		eki_seat_forget_window(seat, surface->window);

	g_clear_pointer(&surface->frame_callback, wl_callback_destroy);
	eki_scale_finish(surface);
	eki_toplevel_finish(surface);
	g_clear_pointer(&surface->xdg_popup, xdg_popup_destroy);
	xdg_surface_destroy(surface->xdg_surface);
	wl_surface_destroy(surface->wl_surface);
}

struct eki_surface *eki_surface_create(struct eki_display *display, uint32_t window)
{
	struct eki_surface *surface = g_new0(struct eki_surface, 1);
	surface->display = display;
	surface->window = window;
	surface->configure.type = EK_INPUT_CONFIGURE;
	wl_list_insert(&display->surfaces, &surface->link);
	eki_swapchain_init(&surface->swapchain, display->shm);
	surface->shown_outline.scale = 1;
	create_proxies(surface);
	return surface;
}

void eki_surface_renew(struct eki_surface *surface)
{
	const double scale = surface->configure.configure.scale;

	destroy_proxies(surface);
	create_proxies(surface);
	surface->configure.configure.scale = scale;
}

void eki_surface_destroy(struct eki_surface *surface)
{
	destroy_proxies(surface);
	eki_swapchain_finish(&surface->swapchain);
	wl_list_remove(&surface->link);
	g_free(surface);
}

static bool box_equal(pixman_box32_t a, pixman_box32_t b)
{
	return a.x1 == b.x1 && a.y1 == b.y1 && a.x2 == b.x2 && a.y2 == b.y2;
}

void eki_surface_set_outline(struct eki_surface *surface, const struct eki_outline *outline)
{
	bool opaque = box_equal(outline->opaque,
				(pixman_box32_t){ 0, 0, outline->width, outline->height });

	surface->outline = *outline;
	eki_swapchain_set_format(&surface->swapchain,
				 opaque ? WL_SHM_FORMAT_XRGB8888 : WL_SHM_FORMAT_ARGB8888);
}

static void send_outline(struct eki_surface *surface)
{
	const pixman_box32_t geometry = surface->outline.geometry, opaque = surface->outline.opaque;

	eki_scale_apply(surface, &surface->outline);
	if (!box_equal(geometry, surface->shown_outline.geometry))
		xdg_surface_set_window_geometry(surface->xdg_surface, geometry.x1, geometry.y1,
						geometry.x2 - geometry.x1,
						geometry.y2 - geometry.y1);
	/* This lets the compositor skip what lies behind. */
	if (!box_equal(opaque, surface->shown_outline.opaque)) {
		struct wl_region *region =
			wl_compositor_create_region(surface->display->compositor);
		wl_region_add(region, opaque.x1, opaque.y1, opaque.x2 - opaque.x1,
			      opaque.y2 - opaque.y1);
		wl_surface_set_opaque_region(surface->wl_surface, region);
		wl_region_destroy(region);
	}
	surface->shown_outline = surface->outline;
}

bool eki_surface_acquire(struct eki_surface *surface, int width, int height,
			 struct eki_canvas *canvas)
{
	return eki_swapchain_acquire(&surface->swapchain, width, height, canvas);
}

static void send_damage(const struct eki_surface *surface, const pixman_region32_t *damage)
{
	struct wl_surface *wl_surface = surface->wl_surface;
	int count = 0;
	const pixman_box32_t *boxes = pixman_region32_rectangles(damage, &count);
	if (count > MAX_DAMAGE_RECTS) {
		boxes = pixman_region32_extents(damage);
		count = 1;
	}

	/* At scale 1 the two requests mean the same. */
	bool in_buffer =
		wl_surface_get_version(wl_surface) >= WL_SURFACE_DAMAGE_BUFFER_SINCE_VERSION;
	if (!in_buffer && surface->outline.scale != 1) {
		wl_surface_damage(wl_surface, 0, 0, INT32_MAX, INT32_MAX);
		return;
	}
	for (const pixman_box32_t *box = boxes; box < boxes + count; box++) {
		int32_t width = box->x2 - box->x1;
		int32_t height = box->y2 - box->y1;
		if (in_buffer)
			wl_surface_damage_buffer(wl_surface, box->x1, box->y1, width, height);
		else
			wl_surface_damage(wl_surface, box->x1, box->y1, width, height);
	}
}

void eki_surface_present(struct eki_surface *surface, const pixman_region32_t *damage)
{
	if (surface->owes_ack)
		xdg_surface_ack_configure(surface->xdg_surface, surface->configure_serial);
	surface->owes_ack = false;

	if (damage) {
		struct wl_buffer *buffer = eki_swapchain_present(&surface->swapchain, damage);
		wl_surface_attach(surface->wl_surface, buffer, 0, 0);
		send_outline(surface);
		send_damage(surface, damage);
		surface->display->has_presented = true;
	}
	if (!surface->frame_callback) {
		surface->frame_callback = wl_surface_frame(surface->wl_surface);
		wl_callback_add_listener(surface->frame_callback, &frame_listener, surface);
	}
	wl_surface_commit(surface->wl_surface);
	if (damage && surface->xdg_toplevel)
		eki_activate_at_launch(surface);
}
