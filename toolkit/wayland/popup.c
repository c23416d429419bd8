#include "wayland/popup.h"

#include "wayland/seat.h"
#include "wayland/surface.h"
#include "wayland/text_input.h"

#include "xdg-shell-client.h"

static void take_role(struct eki_surface *surface);

static void handle_configure(void *data, struct xdg_popup *xdg_popup, int32_t x, int32_t y,
			     int32_t width, int32_t height)
{
	struct eki_surface *surface = data;
	surface->pending.width = MAX(width, 0);
	surface->pending.height = MAX(height, 0);
	surface->is_placed = true;
	surface->x = x;
	surface->y = y;
	eki_text_inputs_sync(surface->display);
}

static const struct eki_seat *grabbed_seat(const struct eki_surface *popup)
{
	const struct eki_seat *seat;
	wl_list_for_each (seat, &popup->display->seats, link) {
		if (seat->name == popup->grab_seat)
			return seat;
	}
	return NULL;
}

/* weston grants a grab only for its latest key, even if that is a release. Such a key reaches us
 * before the refusal does. Each try takes new input, so this cannot spin. */
static void handle_done(void *data, struct xdg_popup *xdg_popup)
{
	struct eki_surface *surface = data;
	const struct eki_seat *seat = grabbed_seat(surface);

	if (!surface->configured && seat && seat->input_serial != surface->grab_serial) {
		surface->grab_serial = seat->input_serial;
		eki_surface_renew(surface);
		take_role(surface);
	} else {
		surface->is_dismissed = true;
		eki_surface_find(surface->display, surface->parent)->dismissed_popup =
			surface->window;
		eki_surface_report(surface, (ek_input){ .type = EK_INPUT_CLOSE });
	}
}

/* One that never showed, though it asked for no grab, would only be dismissed again. */
bool eki_popup_is_dismissed(const struct eki_surface *surface)
{
	return surface->is_dismissed && (surface->grab_seat || surface->swapchain.frames);
}

static const struct xdg_popup_listener popup_listener = {
	.configure = handle_configure,
	.popup_done = handle_done,
};

/* The protocol numbers anchors and gravities alike. */
static uint32_t towards(ek_edges edges)
{
	static const uint32_t values[] = {
		[EK_EDGE_TOP] = XDG_POSITIONER_ANCHOR_TOP,
		[EK_EDGE_RIGHT] = XDG_POSITIONER_ANCHOR_RIGHT,
		[EK_EDGE_BOTTOM] = XDG_POSITIONER_ANCHOR_BOTTOM,
		[EK_EDGE_LEFT] = XDG_POSITIONER_ANCHOR_LEFT,
		[EK_EDGE_TOP | EK_EDGE_LEFT] = XDG_POSITIONER_ANCHOR_TOP_LEFT,
		[EK_EDGE_TOP | EK_EDGE_RIGHT] = XDG_POSITIONER_ANCHOR_TOP_RIGHT,
		[EK_EDGE_BOTTOM | EK_EDGE_LEFT] = XDG_POSITIONER_ANCHOR_BOTTOM_LEFT,
		[EK_EDGE_BOTTOM | EK_EDGE_RIGHT] = XDG_POSITIONER_ANCHOR_BOTTOM_RIGHT,
	};
	return values[edges];
}

/* The parent may have grown since the frame that the compositor knows. */
static pixman_box32_t within_geometry(pixman_box32_t box, const struct eki_surface *parent)
{
	const pixman_box32_t geometry = parent->shown_outline.geometry;

	box.x2 = MIN(box.x2, geometry.x2 - geometry.x1);
	box.y2 = MIN(box.y2, geometry.y2 - geometry.y1);
	box.x1 = MIN(box.x1, box.x2 - 1);
	box.y1 = MIN(box.y1, box.y2 - 1);
	return box;
}

static void position(struct xdg_positioner *positioner, const struct eki_popup_placement *placement)
{
	ek_edges side = placement->edge;
	bool beside = side == EK_EDGE_LEFT || side == EK_EDGE_RIGHT;
	if (!beside && side != EK_EDGE_TOP)
		side = EK_EDGE_BOTTOM;

	/* To line up at one end of the side, it starts there and grows towards the other. */
	ek_edges start = beside ? EK_EDGE_TOP : EK_EDGE_LEFT;
	ek_edges end = beside ? EK_EDGE_BOTTOM : EK_EDGE_RIGHT;
	if (placement->align == EK_ALIGN_CENTER)
		start = end = EK_EDGE_NONE;
	bool from_end = placement->align == EK_ALIGN_END;

	const pixman_box32_t *anchor = &placement->anchor;
	xdg_positioner_set_size(positioner, placement->width, placement->height);
	xdg_positioner_set_anchor_rect(positioner, anchor->x1, anchor->y1, anchor->x2 - anchor->x1,
				       anchor->y2 - anchor->y1);
	xdg_positioner_set_anchor(positioner, towards(side | (from_end ? end : start)));
	xdg_positioner_set_gravity(positioner, towards(side | (from_end ? start : end)));
	xdg_positioner_set_constraint_adjustment(
		positioner, XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_X |
				    XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_Y |
				    XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_RESIZE_Y |
				    (beside ? XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_FLIP_X
					    : XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_FLIP_Y));
}

static void take_role(struct eki_surface *surface)
{
	struct eki_display *display = surface->display;
	const struct eki_surface *parent = eki_surface_find(display, surface->parent);

	struct xdg_positioner *positioner = xdg_wm_base_create_positioner(display->wm_base);
	surface->placement.anchor = within_geometry(surface->placement.anchor, parent);
	position(positioner, &surface->placement);
	surface->xdg_popup =
		xdg_surface_get_popup(surface->xdg_surface, parent->xdg_surface, positioner);
	xdg_positioner_destroy(positioner);
	xdg_popup_add_listener(surface->xdg_popup, &popup_listener, surface);

	const struct eki_seat *seat = grabbed_seat(surface);
	if (seat)
		xdg_popup_grab(surface->xdg_popup, seat->wl_seat, surface->grab_serial);
	if (!surface->placement.grabs) {
		struct wl_region *nothing = wl_compositor_create_region(display->compositor);
		wl_surface_set_input_region(surface->wl_surface, nothing);
		wl_region_destroy(nothing);
	}
	wl_surface_commit(surface->wl_surface);
}

struct eki_surface *eki_popup_create(struct eki_surface *parent, uint32_t window,
				     const struct eki_popup_placement *placement)
{
	struct eki_surface *surface = eki_surface_create(parent->display, window);
	surface->parent = parent->window;
	surface->placement = *placement;
	surface->configure.configure.scale = parent->configure.configure.scale;

	/* A popup can hand on only the grab that it has, and gets none back that was taken away. */
	const struct eki_seat *seat =
		parent->xdg_popup ? grabbed_seat(parent) : parent->display->last_seat;
	if (placement->grabs && seat && parent->dismissed_popup != window) {
		surface->grab_seat = seat->name;
		/* Most compositors want the serial of a press or a down, not of its release. */
		surface->grab_serial = seat->press_serial;
	}
	take_role(surface);
	return surface;
}
