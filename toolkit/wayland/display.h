/* The connection to the compositor, and all that its windows and seats share. */
#pragma once

#include "core/backend.h"
#include "wayland/timeline.h"

#include <wayland-client.h>

struct eki_display {
	struct eki_backend backend;
	struct wl_display *wl_display;
	char *app_id;
	struct eki_timeline timeline;
	bool has_presented; /* slow set-up waits for the first frame */
	bool lost;

	struct wl_registry *registry;
	struct wl_compositor *compositor;
	struct wl_shm *shm;
	struct xdg_wm_base *wm_base;
	struct zwp_pointer_gestures_v1 *gestures; /* can be NULL */
	uint32_t gestures_name;
	struct wl_list seats; /* eki_seat.link */

	struct wl_cursor_theme *cursor_theme; /* NULL until a pointer enters */
};

static inline struct eki_display *eki_display_from_backend(struct eki_backend *backend)
{
	struct eki_display *display = wl_container_of(backend, display, backend);
	return display;
}
