#include "wayland/drag_icon.h"

#include "viewporter-client.h"

static void attach(struct wl_surface *wl_surface, struct wl_buffer *buffer, int x, int y)
{
	if (wl_surface_get_version(wl_surface) < WL_SURFACE_OFFSET_SINCE_VERSION) {
		wl_surface_attach(wl_surface, buffer, x, y);
	} else {
		wl_surface_attach(wl_surface, buffer, 0, 0);
		wl_surface_offset(wl_surface, x, y);
	}
	wl_surface_damage(wl_surface, 0, 0, INT32_MAX, INT32_MAX);
}

void eki_icon_surface_init(struct eki_icon_surface *surface, struct eki_display *display,
			   const struct eki_drag_icon *icon)
{
	const int width = icon->pixel_width, height = icon->pixel_height;
	struct eki_canvas canvas;
	pixman_region32_t all;

	*surface = (struct eki_icon_surface){ 0 };
	eki_swapchain_init(&surface->swapchain, display->shm);
	eki_swapchain_set_format(&surface->swapchain, WL_SHM_FORMAT_ARGB8888);
	if (!icon->pixels || !eki_swapchain_acquire(&surface->swapchain, width, height, &canvas))
		return;
	memcpy(canvas.pixels, icon->pixels, (size_t)width * height * sizeof(uint32_t));

	surface->wl_surface = wl_compositor_create_surface(display->compositor);
	if (icon->scale != (int)icon->scale && display->viewporter) {
		surface->viewport =
			wp_viewporter_get_viewport(display->viewporter, surface->wl_surface);
		wp_viewport_set_destination(surface->viewport, icon->width, icon->height);
	} else if (icon->scale > 1 && icon->scale == (int)icon->scale) {
		wl_surface_set_buffer_scale(surface->wl_surface, (int)icon->scale);
	}

	pixman_region32_init_rect(&all, 0, 0, width, height);
	attach(surface->wl_surface, eki_swapchain_present(&surface->swapchain, &all), -icon->hot_x,
	       -icon->hot_y);
	pixman_region32_fini(&all);
}

void eki_icon_surface_finish(struct eki_icon_surface *surface)
{
	g_clear_pointer(&surface->viewport, wp_viewport_destroy);
	g_clear_pointer(&surface->wl_surface, wl_surface_destroy);
	eki_swapchain_finish(&surface->swapchain);
}
