/* What toplevels and popups share: an xdg_surface with its buffers and its frame callback. */
#pragma once

#include "wayland/display.h"
#include "wayland/swapchain.h"

struct eki_surface {
	struct wl_list link;
	struct eki_display *display;
	uint32_t window;
	struct wl_surface *wl_surface;
	struct xdg_surface *xdg_surface;
	/* Its role is one of these. */
	struct xdg_toplevel *xdg_toplevel;
	struct xdg_popup *xdg_popup;
	struct wl_callback *frame_callback;
	struct eki_swapchain swapchain;

	/* A toplevel's. */
	struct eki_wishes wishes; /* as last sent, with a title of its own */
	struct zxdg_toplevel_decoration_v1 *decoration;
	struct xdg_activation_token_v1 *token;

	GPtrArray *outputs; /* that it is on */
	struct wp_viewport *viewport;
	struct wp_fractional_scale_v1 *fraction;
	bool has_fraction; /* a fractional scale has come, and outputs no longer count */
	struct eki_outline outline, shown_outline;

	/* What the role has heard, which takes effect at xdg_surface.configure. */
	struct {
		int32_t width, height;
		ek_window_state state;
		bool needs_frame;
	} pending;
	ek_input configure; /* the last one, to repeat when only the scale changes */
	bool configured;
	uint32_t configure_serial;
	bool owes_ack;

	/* Of a popup. */
	uint32_t parent; /* a window */
	struct eki_popup_placement placement;
	bool is_placed;
	int32_t x, y;	    /* in the parent */
	uint32_t grab_seat; /* a name, or 0 */
	uint32_t grab_serial;
	bool is_dismissed;

	uint32_t dismissed_popup; /* the window that was last dismissed from this one */
};

/* The caller gives it its role and commits. */
struct eki_surface *eki_surface_create(struct eki_display *display, uint32_t window);
/* Starts a popup that was never configured over, with a wl_surface that has no role yet. */
void eki_surface_renew(struct eki_surface *surface);
void eki_surface_report(struct eki_surface *surface, ek_input input);

/* Operations of core/backend.h. */
void eki_surface_destroy(struct eki_surface *surface);
void eki_surface_set_outline(struct eki_surface *surface, const struct eki_outline *outline);
bool eki_surface_acquire(struct eki_surface *surface, int width, int height,
			 struct eki_canvas *canvas);
void eki_surface_present(struct eki_surface *surface, const pixman_region32_t *damage);

/* The window that a surface shows. 0 for NULL, which is how an event names a surface that we have
 * destroyed, and for a surface that is no window. */
uint32_t eki_surface_window(struct wl_surface *wl_surface);
/* Moves a box of a window into `ancestor`. False if that is neither it nor one that it hangs on. */
bool eki_surface_convert_box(struct eki_display *display, uint32_t window, uint32_t ancestor,
			     pixman_box32_t *box);
/* NULL if that window is not on the screen. */
struct eki_surface *eki_surface_find(struct eki_display *display, uint32_t window);
