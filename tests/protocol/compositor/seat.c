#include "seat.h"

#include "check.h"

#include "pointer-gestures-unstable-v1-server.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

static struct wl_resource *touch_of(struct seat *seat)
{
	return server_get(&wl_touch_interface, seat);
}

static struct wl_resource *pointer_of(struct seat *seat)
{
	return server_get(&wl_pointer_interface, seat);
}

static struct wl_resource *pinch_of(struct seat *seat)
{
	return server_get(&zwp_pointer_gesture_pinch_v1_interface, seat);
}

static struct wl_resource *keyboard_of(struct seat *seat)
{
	return server_get(&wl_keyboard_interface, seat);
}

static void introduce_seat(struct wl_resource *resource)
{
	const struct seat *seat = wl_resource_get_user_data(resource);
	if (wl_resource_get_version(resource) >= WL_SEAT_NAME_SINCE_VERSION)
		wl_seat_send_name(resource, "scripted");
	wl_seat_send_capabilities(resource, seat->capabilities);
}

/* Or a slow machine would repeat the keys of tests that are about something else. */
static void turn_repeat_off(const struct request *request)
{
	if (wl_resource_get_version(request->created) >= WL_KEYBOARD_REPEAT_INFO_SINCE_VERSION)
		wl_keyboard_send_repeat_info(request->created, 0, 0);
}

static void handle_set_cursor(const struct request *request)
{
	struct seat *seat = wl_resource_get_user_data(request->resource);
	struct wl_resource *surface = request_object(request, 1);
	seat->cursor = surface ? wl_resource_get_user_data(surface) : NULL;
}

static void free_seat(void *data)
{
	struct seat *seat = data;
	xkb_state_unref(seat->xkb);
	g_free(seat);
}

struct seat *seat_add(int version, uint32_t capabilities)
{
	struct seat *seat = g_new0(struct seat, 1);
	seat->capabilities = capabilities;
	seat->global = server_add_global(&wl_seat_interface, version, seat, introduce_seat);
	server_own(seat, free_seat);
	server_hook("wl_seat.get_keyboard", turn_repeat_off);
	server_hook("wl_pointer.set_cursor", handle_set_cursor);
	return seat;
}

void seat_set_capabilities(struct seat *seat, uint32_t capabilities)
{
	seat->capabilities = capabilities;
	wl_seat_send_capabilities(server_get(&wl_seat_interface, seat), capabilities);
}

void seat_remove(struct seat *seat)
{
	wl_global_remove(seat->global);
}

void show_at_scale(struct surface *surface, int scale)
{
	server_add_global(&wl_output_interface, 3, surface, NULL);
	while (!server_find(&wl_output_interface, surface))
		g_main_context_iteration(NULL, true);

	struct wl_resource *output = server_get(&wl_output_interface, surface);
	wl_output_send_scale(output, scale);
	wl_output_send_done(output);
	wl_surface_send_enter(surface_resource(surface), output);
}

void touch_down(struct seat *seat, struct surface *surface, int id, double x, double y)
{
	wl_touch_send_down(touch_of(seat), server_serial(), server_stamp(),
			   surface_resource(surface), id, wl_fixed_from_double(x),
			   wl_fixed_from_double(y));
}

void touch_motion(struct seat *seat, int id, double x, double y)
{
	wl_touch_send_motion(touch_of(seat), server_stamp(), id, wl_fixed_from_double(x),
			     wl_fixed_from_double(y));
}

void touch_shape(struct seat *seat, int id, double major, double minor)
{
	wl_touch_send_shape(touch_of(seat), id, wl_fixed_from_double(major),
			    wl_fixed_from_double(minor));
}

void touch_up(struct seat *seat, int id)
{
	wl_touch_send_up(touch_of(seat), server_serial(), server_stamp(), id);
}

void touch_frame(struct seat *seat)
{
	wl_touch_send_frame(touch_of(seat));
}

void touch_cancel(struct seat *seat)
{
	wl_touch_send_cancel(touch_of(seat));
}

uint32_t pointer_enter(struct seat *seat, struct surface *surface, double x, double y)
{
	uint32_t serial = server_serial();
	wl_pointer_send_enter(pointer_of(seat), serial, surface_resource(surface),
			      wl_fixed_from_double(x), wl_fixed_from_double(y));
	return serial;
}

void pointer_leave(struct seat *seat, struct surface *surface)
{
	wl_pointer_send_leave(pointer_of(seat), server_serial(), surface_resource(surface));
}

void pointer_motion(struct seat *seat, double x, double y)
{
	wl_pointer_send_motion(pointer_of(seat), server_stamp(), wl_fixed_from_double(x),
			       wl_fixed_from_double(y));
}

void pointer_press(struct seat *seat, uint32_t button)
{
	wl_pointer_send_button(pointer_of(seat), server_serial(), server_stamp(), button,
			       WL_POINTER_BUTTON_STATE_PRESSED);
}

void pointer_release(struct seat *seat, uint32_t button)
{
	wl_pointer_send_button(pointer_of(seat), server_serial(), server_stamp(), button,
			       WL_POINTER_BUTTON_STATE_RELEASED);
}

void pointer_axis(struct seat *seat, uint32_t axis, double distance)
{
	wl_pointer_send_axis(pointer_of(seat), server_stamp(), axis,
			     wl_fixed_from_double(distance));
}

void pointer_axis_source(struct seat *seat, enum wl_pointer_axis_source source)
{
	wl_pointer_send_axis_source(pointer_of(seat), source);
}

void pointer_axis_discrete(struct seat *seat, uint32_t axis, int clicks)
{
	wl_pointer_send_axis_discrete(pointer_of(seat), axis, clicks);
}

void pointer_axis_value120(struct seat *seat, uint32_t axis, int value120)
{
	wl_pointer_send_axis_value120(pointer_of(seat), axis, value120);
}

void pointer_axis_stop(struct seat *seat, uint32_t axis)
{
	wl_pointer_send_axis_stop(pointer_of(seat), server_stamp(), axis);
}

void pointer_frame(struct seat *seat)
{
	wl_pointer_send_frame(pointer_of(seat));
}

static void handle_get_pinch(const struct request *request)
{
	wl_resource_set_user_data(request->created,
				  wl_resource_get_user_data(request_object(request, 1)));
}

struct wl_global *gestures_add(void)
{
	server_hook("zwp_pointer_gestures_v1.get_pinch_gesture", handle_get_pinch);
	return server_add_global(&zwp_pointer_gestures_v1_interface,
				 zwp_pointer_gestures_v1_interface.version, NULL, NULL);
}

void pinch_begin(struct seat *seat, struct surface *surface)
{
	zwp_pointer_gesture_pinch_v1_send_begin(pinch_of(seat), server_serial(), server_stamp(),
						surface_resource(surface), 2);
}

void pinch_update(struct seat *seat, double dx, double dy, double scale, double degrees)
{
	zwp_pointer_gesture_pinch_v1_send_update(
		pinch_of(seat), server_stamp(), wl_fixed_from_double(dx), wl_fixed_from_double(dy),
		wl_fixed_from_double(scale), wl_fixed_from_double(degrees));
}

void pinch_end(struct seat *seat, bool cancelled)
{
	zwp_pointer_gesture_pinch_v1_send_end(pinch_of(seat), server_serial(), server_stamp(),
					      cancelled);
}

void keyboard_keymap(struct seat *seat, enum wl_keyboard_keymap_format format, const char *text,
		     size_t length, size_t size)
{
	int fd = memfd_create("keymap", MFD_CLOEXEC | MFD_ALLOW_SEALING);
	assert_int_equal(write(fd, text, length), length);
	assert_int_equal(fcntl(fd, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_SHRINK | F_SEAL_GROW), 0);
	wl_keyboard_send_keymap(keyboard_of(seat), format, fd, size);
	close(fd);
}

void keyboard_layout(struct seat *seat, const char *layout, const char *variant,
		     const char *options)
{
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_ENVIRONMENT_NAMES);
	struct xkb_rule_names names = { .layout = layout, .variant = variant, .options = options };
	struct xkb_keymap *keymap = xkb_keymap_new_from_names(context, &names, 0);
	assert_non_null(keymap);
	xkb_state_unref(seat->xkb);
	seat->xkb = xkb_state_new(keymap);

	char *text = xkb_keymap_get_as_string(keymap, XKB_KEYMAP_FORMAT_TEXT_V1);
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, text, strlen(text), strlen(text));
	free(text);
	xkb_keymap_unref(keymap);
	xkb_context_unref(context);
}

void keyboard_repeat_info(struct seat *seat, int rate, int delay_ms)
{
	wl_keyboard_send_repeat_info(keyboard_of(seat), rate, delay_ms);
}

void keyboard_enter(struct seat *seat, struct surface *surface, uint32_t held_key)
{
	struct wl_array keys = { .data = &held_key, .size = held_key ? sizeof(held_key) : 0 };
	wl_keyboard_send_enter(keyboard_of(seat), server_serial(), surface_resource(surface),
			       &keys);
}

void keyboard_leave(struct seat *seat, struct surface *surface)
{
	wl_keyboard_send_leave(keyboard_of(seat), server_serial(), surface_resource(surface));
}

void keyboard_modifiers(struct seat *seat, uint32_t depressed, uint32_t locked, uint32_t group)
{
	if (seat->xkb)
		xkb_state_update_mask(seat->xkb, depressed, 0, locked, 0, 0, group);
	wl_keyboard_send_modifiers(keyboard_of(seat), server_serial(), depressed, 0, locked, group);
}

static void send_key(struct seat *seat, uint32_t code, bool down)
{
	wl_keyboard_send_key(keyboard_of(seat), server_serial(), server_stamp(), code,
			     down ? WL_KEYBOARD_KEY_STATE_PRESSED : WL_KEYBOARD_KEY_STATE_RELEASED);

	struct xkb_state *xkb = seat->xkb;
	if (xkb && xkb_state_update_key(xkb, code + 8, down ? XKB_KEY_DOWN : XKB_KEY_UP))
		wl_keyboard_send_modifiers(
			keyboard_of(seat), server_serial(),
			xkb_state_serialize_mods(xkb, XKB_STATE_MODS_DEPRESSED),
			xkb_state_serialize_mods(xkb, XKB_STATE_MODS_LATCHED),
			xkb_state_serialize_mods(xkb, XKB_STATE_MODS_LOCKED),
			xkb_state_serialize_layout(xkb, XKB_STATE_LAYOUT_EFFECTIVE));
}

void key_down(struct seat *seat, uint32_t code)
{
	send_key(seat, code, true);
}

void key_up(struct seat *seat, uint32_t code)
{
	send_key(seat, code, false);
}

void key_tap(struct seat *seat, uint32_t code)
{
	key_down(seat, code);
	key_up(seat, code);
}
