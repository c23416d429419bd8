/* The surface that goes with a drag. */
#pragma once

#include "wayland/display.h"
#include "wayland/swapchain.h"

struct eki_icon_surface {
	struct wl_surface *wl_surface; /* NULL if there is no icon */
	struct wp_viewport *viewport;
	struct eki_swapchain swapchain;
};

void eki_icon_surface_init(struct eki_icon_surface *surface, struct eki_display *display,
			   const struct eki_drag_icon *icon);
/* Only once the surface has its role, which is what gives an offset its meaning. */
void eki_icon_surface_show(struct eki_icon_surface *surface, const struct eki_drag_icon *icon);
void eki_icon_surface_finish(struct eki_icon_surface *surface);
