#include "popup.h"

#include "check.h"

struct popups popups;

static struct popup *popup_of(const struct surface *surface)
{
	for (unsigned i = 0; i < popups.all->len; i++) {
		if (popup_at(i)->surface == surface && !popup_at(i)->gone)
			return popup_at(i);
	}
	return NULL;
}

static bool has_popup_on_it(const struct surface *surface)
{
	for (unsigned i = 0; i < popups.all->len; i++) {
		if (popup_at(i)->parent == surface && !popup_at(i)->gone)
			return true;
	}
	return false;
}

static struct surface *topmost_grab(void)
{
	for (unsigned i = popups.all->len; i-- > 0;) {
		if (popup_at(i)->grab && !popup_at(i)->gone)
			return popup_at(i)->surface;
	}
	return NULL;
}

static void handle_create_positioner(const struct request *request)
{
	struct popup *popup = g_new0(struct popup, 1);
	server_own(popup, g_free);
	wl_resource_set_user_data(request->created, popup);
}

static void handle_set_size(const struct request *request)
{
	struct popup *popup = wl_resource_get_user_data(request->resource);
	popup->width = request->args[0].i;
	popup->height = request->args[1].i;
}

static void handle_set_anchor_rect(const struct request *request)
{
	struct popup *popup = wl_resource_get_user_data(request->resource);
	popup->anchor_x = request->args[0].i;
	popup->anchor_y = request->args[1].i;
	popup->anchor_width = request->args[2].i;
	popup->anchor_height = request->args[3].i;
}

static void handle_get_popup(const struct request *request)
{
	struct popup *popup = wl_resource_get_user_data(request_object(request, 2));
	popup->surface = wl_resource_get_user_data(request->resource);
	popup->parent = wl_resource_get_user_data(request_object(request, 1));
	g_ptr_array_add(popups.all, popup);

	if (popup->parent->frames == 0)
		server_violation("a popup was made before its parent was mapped");
	if (MIN(popup->width, popup->height) < 1 ||
	    MIN(popup->anchor_width, popup->anchor_height) < 1)
		server_violation("a popup or its anchor rectangle is empty");
	if (MIN(popup->anchor_x, popup->anchor_y) < 0 ||
	    popup->anchor_x + popup->anchor_width > popup->parent->width ||
	    popup->anchor_y + popup->anchor_height > popup->parent->height)
		server_violation("an anchor rectangle reaches outside the parent");
}

static void handle_grab(const struct request *request)
{
	struct popup *popup = popup_of(wl_resource_get_user_data(request->resource));
	const struct popup *parent = popup_of(popup->parent);
	struct seat *seat = wl_resource_get_user_data(request_object(request, 0));

	if (popup->configured)
		server_violation("a popup grabbed after its first commit");
	if (topmost_grab() != (parent ? parent->surface : NULL) || (parent && parent->grab != seat))
		server_violation("a popup grabbed that does not hang on the seat's topmost grab");
	popup->grab = seat;
}

static void handle_commit(const struct request *request)
{
	struct popup *popup = popup_of(wl_resource_get_user_data(request->resource));
	if (popup && popup->surface->frames > 0 && !popup->surface->acked)
		server_violation("a popup committed a buffer before it acked a configure");
	if (!popup || popup->configured)
		return;

	popup->configured = true;
	if (popups.refuses_all || (popup->grab && popups.refuses_grabs)) {
		popup_dismiss(popup);
		return;
	}
	xdg_popup_send_configure(server_get(&xdg_popup_interface, popup->surface), popup->anchor_x,
				 popup->anchor_y + popup->anchor_height, popup->width,
				 popup->height);
	xdg_surface_send_configure(server_get(&xdg_surface_interface, popup->surface),
				   server_serial());
}

static void handle_role_destroy(const struct request *request)
{
	const struct surface *surface = wl_resource_get_user_data(request->resource);
	if (has_popup_on_it(surface))
		server_violation("a window was destroyed before a popup that hangs on it");
	if (popup_of(surface))
		popup_of(surface)->gone = true;
}

void popups_start(void)
{
	popups = (struct popups){ .all = g_ptr_array_new() };
	server_own(popups.all, (GDestroyNotify)g_ptr_array_unref);
	server_hook("xdg_wm_base.create_positioner", handle_create_positioner);
	server_hook("xdg_positioner.set_size", handle_set_size);
	server_hook("xdg_positioner.set_anchor_rect", handle_set_anchor_rect);
	server_hook("xdg_surface.get_popup", handle_get_popup);
	server_hook("xdg_popup.grab", handle_grab);
	server_hook("wl_surface.commit", handle_commit);
	server_hook("xdg_popup.destroy", handle_role_destroy);
	server_hook("xdg_toplevel.destroy", handle_role_destroy);
}

struct popup *popup_at(unsigned index)
{
	assert_true(index < popups.all->len);
	return popups.all->pdata[index];
}

void popup_dismiss(const struct popup *popup)
{
	xdg_popup_send_popup_done(server_get(&xdg_popup_interface, popup->surface));
}
