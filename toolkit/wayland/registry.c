#include "wayland/registry.h"

#include "wayland/seat.h"

#include "pointer-gestures-unstable-v1-client.h"
#include "xdg-shell-client.h"

#include <string.h>

/* The newest versions whose events all have listeners here. */
enum {
	COMPOSITOR_VERSION = 4, /* damage_buffer */
	SHM_VERSION = 1,
	WM_BASE_VERSION = 2,  /* tiled states */
	SEAT_VERSION = 8,     /* axis_value120 */
	GESTURES_VERSION = 2, /* release */
};

struct global {
	struct wl_registry *registry;
	uint32_t name;
	const char *interface;
	uint32_t version;
};

static bool global_is(const struct global *global, const struct wl_interface *interface)
{
	return strcmp(global->interface, interface->name) == 0;
}

static void *global_bind(const struct global *global, const struct wl_interface *interface,
			 uint32_t our_version)
{
	return wl_registry_bind(global->registry, global->name, interface,
				MIN(global->version, our_version));
}

static void handle_ping(void *data, struct xdg_wm_base *wm_base, uint32_t serial)
{
	xdg_wm_base_pong(wm_base, serial);
}

static const struct xdg_wm_base_listener wm_base_listener = {
	.ping = handle_ping,
};

static void set_gestures(struct eki_display *display, struct zwp_pointer_gestures_v1 *gestures)
{
	struct zwp_pointer_gestures_v1 *old = display->gestures;
	display->gestures = gestures;

	struct eki_seat *seat;
	wl_list_for_each (seat, &display->seats, link)
		eki_seat_gestures_changed(seat);

	if (!old)
		return;
	if (zwp_pointer_gestures_v1_get_version(old) >=
	    ZWP_POINTER_GESTURES_V1_RELEASE_SINCE_VERSION)
		zwp_pointer_gestures_v1_release(old);
	else
		zwp_pointer_gestures_v1_destroy(old);
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
			  const char *interface, uint32_t version)
{
	struct eki_display *display = data;
	const struct global *global = &(struct global){ registry, name, interface, version };

	if (global_is(global, &wl_compositor_interface) && !display->compositor) {
		display->compositor =
			global_bind(global, &wl_compositor_interface, COMPOSITOR_VERSION);
	} else if (global_is(global, &wl_shm_interface) && !display->shm) {
		display->shm = global_bind(global, &wl_shm_interface, SHM_VERSION);
	} else if (global_is(global, &xdg_wm_base_interface) && !display->wm_base) {
		display->wm_base = global_bind(global, &xdg_wm_base_interface, WM_BASE_VERSION);
		xdg_wm_base_add_listener(display->wm_base, &wm_base_listener, NULL);
	} else if (global_is(global, &wl_seat_interface)) {
		eki_seat_add(display, global_bind(global, &wl_seat_interface, SEAT_VERSION), name);
	} else if (global_is(global, &zwp_pointer_gestures_v1_interface) && !display->gestures) {
		display->gestures_name = name;
		set_gestures(display, global_bind(global, &zwp_pointer_gestures_v1_interface,
						  GESTURES_VERSION));
	}
}

/* The object of a required global stays valid when the global goes, and we keep using it. */
static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
	struct eki_display *display = data;

	if (display->gestures && name == display->gestures_name)
		set_gestures(display, NULL);

	struct eki_seat *seat, *next;
	wl_list_for_each_safe (seat, next, &display->seats, link) {
		if (seat->name == name)
			eki_seat_remove(seat);
	}
}

static const struct wl_registry_listener registry_listener = {
	.global = handle_global,
	.global_remove = handle_global_remove,
};

void eki_registry_init(struct eki_display *display)
{
	wl_list_init(&display->seats);
	display->registry = wl_display_get_registry(display->wl_display);
	wl_registry_add_listener(display->registry, &registry_listener, display);
}

void eki_registry_finish(struct eki_display *display)
{
	struct eki_seat *seat, *next;
	wl_list_for_each_safe (seat, next, &display->seats, link)
		eki_seat_remove(seat);

	set_gestures(display, NULL);
	g_clear_pointer(&display->wm_base, xdg_wm_base_destroy);
	g_clear_pointer(&display->shm, wl_shm_destroy);
	g_clear_pointer(&display->compositor, wl_compositor_destroy);
	g_clear_pointer(&display->registry, wl_registry_destroy);
}

const char *eki_registry_missing_global(const struct eki_display *display)
{
	if (!display->compositor)
		return wl_compositor_interface.name;
	if (!display->shm)
		return wl_shm_interface.name;
	if (!display->wm_base)
		return xdg_wm_base_interface.name;
	return NULL;
}
