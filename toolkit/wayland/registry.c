#include "wayland/registry.h"

#include "wayland/output.h"
#include "wayland/seat.h"

#include "fractional-scale-v1-client.h"
#include "pointer-gestures-unstable-v1-client.h"
#include "primary-selection-unstable-v1-client.h"
#include "text-input-unstable-v1-client.h"
#include "text-input-unstable-v3-client.h"
#include "viewporter-client.h"
#include "xdg-activation-v1-client.h"
#include "xdg-decoration-unstable-v1-client.h"
#include "xdg-shell-client.h"

#include <ekiden/log.h>
#include <string.h>

/* The newest versions whose events all have listeners here. */
enum {
	COMPOSITOR_VERSION = 4, /* damage_buffer */
	SHM_VERSION = 1,
	OUTPUT_VERSION = 3,  /* release */
	WM_BASE_VERSION = 2, /* tiled states */
	SEAT_VERSION = 8,    /* axis_value120 */
};

struct global {
	struct wl_registry *registry;
	uint32_t name;
	const char *interface;
	uint32_t version;
};

/* The registry's user data. */
struct globals {
	struct eki_display *display;
	GArray *spares; /* struct global: optional ones of a kind that we had already */
};

static bool global_is(const struct global *global, const struct wl_interface *interface)
{
	return strcmp(global->interface, interface->name) == 0;
}

/* Until something else is put there, the user data of a bound object is the name of its global. */
static void *global_bind(const struct global *global, const struct wl_interface *interface,
			 uint32_t our_version)
{
	struct wl_proxy *proxy = wl_registry_bind(global->registry, global->name, interface,
						  MIN(global->version, our_version));
	wl_proxy_set_user_data(proxy, GUINT_TO_POINTER(global->name));
	return proxy;
}

static bool is_bound_to(void *proxy, uint32_t name)
{
	return proxy && GPOINTER_TO_UINT(wl_proxy_get_user_data(proxy)) == name;
}

static void handle_ping(void *data, struct xdg_wm_base *wm_base, uint32_t serial)
{
	xdg_wm_base_pong(wm_base, serial);
}

static const struct xdg_wm_base_listener wm_base_listener = {
	.ping = handle_ping,
};

/* A global that turns a feature on for as long as it is there. */
struct optional {
	const struct wl_interface *interface;
	size_t field; /* of struct eki_display */
	uint32_t version;
	/* Its destructor request, and the version that brought that; 0 if it has none. */
	uint32_t destructor, destructor_since;
};

#define OPTIONAL(type, member, ...) \
	{ \
		&type##_interface, offsetof(struct eki_display, member), __VA_ARGS__ \
	}

static const struct optional optionals[] = {
	OPTIONAL(zwp_pointer_gestures_v1, gestures, 2, ZWP_POINTER_GESTURES_V1_RELEASE, 2),
	OPTIONAL(zxdg_decoration_manager_v1, decorations, 1, ZXDG_DECORATION_MANAGER_V1_DESTROY, 1),
	OPTIONAL(xdg_activation_v1, activation, 1, XDG_ACTIVATION_V1_DESTROY, 1),
	OPTIONAL(wp_viewporter, viewporter, 1, WP_VIEWPORTER_DESTROY, 1),
	OPTIONAL(wp_fractional_scale_manager_v1, fractional_scales, 1,
		 WP_FRACTIONAL_SCALE_MANAGER_V1_DESTROY, 1),
	OPTIONAL(wl_data_device_manager, data_devices, 3, 0, 0),
	OPTIONAL(zwp_primary_selection_device_manager_v1, primary_devices, 1,
		 ZWP_PRIMARY_SELECTION_DEVICE_MANAGER_V1_DESTROY, 1),
	OPTIONAL(zwp_text_input_manager_v1, text_inputs_v1, 1, 0, 0),
	OPTIONAL(zwp_text_input_manager_v3, text_inputs_v3, 1, ZWP_TEXT_INPUT_MANAGER_V3_DESTROY,
		 1),
};

static struct wl_proxy *optional_proxy(const struct eki_display *display,
				       const struct optional *optional)
{
	struct wl_proxy *proxy = NULL;
	memcpy(&proxy, (const char *)display + optional->field, sizeof(proxy));
	return proxy;
}

static void set_optional(struct eki_display *display, const struct optional *optional,
			 struct wl_proxy *proxy)
{
	struct wl_proxy *old = optional_proxy(display, optional);
	memcpy((char *)display + optional->field, &proxy, sizeof(proxy));

	struct eki_seat *seat;
	wl_list_for_each (seat, &display->seats, link)
		eki_seat_globals_changed(seat);

	if (old && optional->destructor_since &&
	    wl_proxy_get_version(old) >= optional->destructor_since)
		wl_proxy_marshal_flags(old, optional->destructor, NULL, wl_proxy_get_version(old),
				       WL_MARSHAL_FLAG_DESTROY);
	else if (old)
		wl_proxy_destroy(old);
}

static void bind_if_optional(struct globals *globals, struct global global)
{
	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++) {
		const struct optional *optional = &optionals[i];
		if (!global_is(&global, optional->interface))
			continue;

		global.interface = optional->interface->name; /* outlasts the event */
		if (optional_proxy(globals->display, optional))
			g_array_append_val(globals->spares, global);
		else
			set_optional(globals->display, optional,
				     global_bind(&global, optional->interface, optional->version));
	}
}

static void remove_if_optional(struct globals *globals, uint32_t name)
{
	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++) {
		if (is_bound_to(optional_proxy(globals->display, &optionals[i]), name))
			set_optional(globals->display, &optionals[i], NULL);
	}

	g_autoptr(GArray) spares = globals->spares;
	globals->spares = g_array_new(false, false, sizeof(struct global));
	for (unsigned i = 0; i < spares->len; i++) {
		if (g_array_index(spares, struct global, i).name != name)
			bind_if_optional(globals, g_array_index(spares, struct global, i));
	}
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
			  const char *interface, uint32_t version)
{
	struct eki_display *display = ((struct globals *)data)->display;
	const struct global *global = &(struct global){ registry, name, interface, version };

	if (global_is(global, &wl_compositor_interface) && !display->compositor) {
		display->compositor =
			global_bind(global, &wl_compositor_interface, COMPOSITOR_VERSION);
	} else if (global_is(global, &wl_shm_interface) && !display->shm) {
		display->shm = global_bind(global, &wl_shm_interface, SHM_VERSION);
	} else if (global_is(global, &xdg_wm_base_interface) && !display->wm_base) {
		display->wm_base = global_bind(global, &xdg_wm_base_interface, WM_BASE_VERSION);
		xdg_wm_base_add_listener(display->wm_base, &wm_base_listener,
					 GUINT_TO_POINTER(name));
	} else if (global_is(global, &wl_seat_interface)) {
		eki_seat_add(display, global_bind(global, &wl_seat_interface, SEAT_VERSION), name);
	} else if (global_is(global, &wl_output_interface)) {
		eki_output_add(display, global_bind(global, &wl_output_interface, OUTPUT_VERSION),
			       name);
	} else {
		bind_if_optional(data, *global);
	}
}

/* Requests to a global that has gone are ignored, so no new surface or buffer would ever exist. */
static void give_up_if_required(struct eki_display *display, uint32_t name)
{
	void *const required[] = { display->compositor, display->shm, display->wm_base };

	for (size_t i = 0; i < G_N_ELEMENTS(required) && !display->lost; i++) {
		if (!is_bound_to(required[i], name))
			continue;
		ek_log_error("the Wayland compositor withdrew %s, which is needed to show a window",
			     wl_proxy_get_class(required[i]));
		display->lost = true;
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
	struct eki_display *display = ((struct globals *)data)->display;
	give_up_if_required(display, name);
	eki_outputs_remove(display, name);
	remove_if_optional(data, name);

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
	struct globals *globals = g_new(struct globals, 1);
	*globals = (struct globals){ display, g_array_new(false, false, sizeof(struct global)) };

	wl_list_init(&display->seats);
	wl_list_init(&display->surfaces);
	wl_list_init(&display->outputs);
	display->registry = wl_display_get_registry(display->wl_display);
	wl_registry_add_listener(display->registry, &registry_listener, globals);
}

void eki_registry_finish(struct eki_display *display)
{
	struct eki_seat *seat, *next;
	wl_list_for_each_safe (seat, next, &display->seats, link)
		eki_seat_remove(seat);

	for (size_t i = 0; i < G_N_ELEMENTS(optionals); i++)
		set_optional(display, &optionals[i], NULL);
	eki_outputs_remove(display, 0);
	g_clear_pointer(&display->wm_base, xdg_wm_base_destroy);
	g_clear_pointer(&display->shm, wl_shm_destroy);
	g_clear_pointer(&display->compositor, wl_compositor_destroy);

	struct globals *globals = wl_registry_get_user_data(display->registry);
	g_array_unref(globals->spares);
	g_free(globals);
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
