#include "wayland/drag_icon.h"

#include "viewporter-client.h"

static void set_scale(struct eki_icon_surface *surface, struct eki_display *display,
		      const struct eki_drag_icon *icon)
{
	struct wl_surface *wl_surface = surface->wl_surface;

	if (display->viewporter) {
		surface->viewport = wp_viewporter_get_viewport(display->viewporter, wl_surface);
		wp_viewport_set_destination(surface->viewport, icon->width, icon->height);
	} else if (icon->scale == (int)icon->scale &&
		   wl_surface_get_version(wl_surface) >=
			   WL_SURFACE_SET_BUFFER_SCALE_SINCE_VERSION) {
		wl_surface_set_buffer_scale(wl_surface, (int)icon->scale);
	}
}

void eki_icon_surface_init(struct eki_icon_surface *surface, struct eki_display *display,
			   const struct eki_drag_icon *icon)
{
	const int width = icon->pixel_width, height = icon->pixel_height;
	struct eki_canvas canvas;

	*surface = (struct eki_icon_surface){ 0 };
	eki_swapchain_init(&surface->swapchain, display->shm);
	eki_swapchain_set_format(&surface->swapchain, WL_SHM_FORMAT_ARGB8888);
	if (!icon->pixels || !eki_swapchain_acquire(&surface->swapchain, width, height, &canvas))
		return;
	memcpy(canvas.pixels, icon->pixels, (size_t)width * height * sizeof(uint32_t));

	surface->wl_surface = wl_compositor_create_surface(display->compositor);
	if (icon->scale != 1)
		set_scale(surface, display, icon);
}

void eki_icon_surface_show(struct eki_icon_surface *surface, const struct eki_drag_icon *icon)
{
	pixman_region32_t all;

	if (!surface->wl_surface)
		return;
	pixman_region32_init_rect(&all, 0, 0, icon->pixel_width, icon->pixel_height);
	/* From version 5, which we do not bind, the offset has a request of its own. */
	wl_surface_attach(surface->wl_surface, eki_swapchain_present(&surface->swapchain, &all),
			  -icon->hot_x, -icon->hot_y);
	wl_surface_damage(surface->wl_surface, 0, 0, INT32_MAX, INT32_MAX);
	wl_surface_commit(surface->wl_surface);
	pixman_region32_fini(&all);
}

void eki_icon_surface_finish(struct eki_icon_surface *surface)
{
	g_clear_pointer(&surface->viewport, wp_viewport_destroy);
	g_clear_pointer(&surface->wl_surface, wl_surface_destroy);
	eki_swapchain_finish(&surface->swapchain);
}
