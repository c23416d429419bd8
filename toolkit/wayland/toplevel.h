/* A window on the screen: an xdg_toplevel. All but the last are operations of core/backend.h. */
#pragma once

#include "wayland/display.h"

struct eki_surface *eki_toplevel_create(struct eki_backend *backend, uint32_t window,
					const char *title);
void eki_toplevel_destroy(struct eki_surface *surface);
void eki_toplevel_set_title(struct eki_surface *surface, const char *title);
bool eki_toplevel_acquire(struct eki_surface *surface, int width, int height,
			  struct eki_canvas *canvas);
void eki_toplevel_present(struct eki_surface *surface, const pixman_region32_t *damage);

/* The window that a surface shows. 0 for NULL, which is how an event names a surface that we have
 * destroyed, and for a surface that is no window. */
uint32_t eki_toplevel_window(struct wl_surface *wl_surface);
