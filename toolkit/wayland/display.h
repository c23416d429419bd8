/* The connection to the compositor, and all that its windows and seats share. */
#pragma once

#include "core/backend.h"
#include "wayland/fds.h"
#include "wayland/timeline.h"

#include <wayland-client.h>

struct eki_display {
	struct eki_backend backend;
	struct wl_display *wl_display;
	char *app_id;
	struct eki_timeline timeline;
	bool has_presented; /* slow set-up waits for the first frame */
	bool lost;
	struct eki_drain *drain; /* started after the first frame; NULL if that failed */
	bool has_tried_drain;

	struct wl_registry *registry;
	struct wl_compositor *compositor;
	struct wl_shm *shm;
	struct xdg_wm_base *wm_base;

	/* Each of these is NULL while the compositor lacks it. */
	struct zwp_pointer_gestures_v1 *gestures;
	struct zxdg_decoration_manager_v1 *decorations;
	struct xdg_activation_v1 *activation;
	struct wp_viewporter *viewporter;
	struct wp_fractional_scale_manager_v1 *fractional_scales;
	struct wl_data_device_manager *data_devices;
	struct zwp_primary_selection_device_manager_v1 *primary_devices;
	struct zwp_text_input_manager_v1 *text_inputs_v1;
	struct zwp_text_input_manager_v3 *text_inputs_v3;

	struct wl_list seats; /* eki_seat.link */
	struct wl_list outputs;
	struct wl_list surfaces;    /* eki_surface.link */
	struct eki_seat *last_seat; /* the one that was last used, or NULL */

	/* For each ek_clipboard: what we offer, and the offer of some seat that reads go to. */
	struct eki_source *sources[2];
	struct eki_offer *offers[2];
	ek_object *transfers; /* owns those under way; made at first need */
	struct eki_fd_reserve reserve;
	struct eki_text_report text;

	struct wl_cursor_theme *plain_cursors; /* loaded if no theme has a cursor */
	char *launch_token;
};

static inline struct eki_display *eki_display_from_backend(struct eki_backend *backend)
{
	struct eki_display *display = wl_container_of(backend, display, backend);
	return display;
}
