#include <libweston/libweston.h>
#include <libweston/version.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "compat.h"

/* libweston exports these for its back ends, and declares them in no installed header. */
void weston_seat_init(struct weston_seat *, struct weston_compositor *, const char *name);
void weston_seat_release(struct weston_seat *);
int weston_seat_init_keyboard(struct weston_seat *, struct xkb_keymap *);
void weston_seat_init_pointer(struct weston_seat *);
void weston_seat_init_touch(struct weston_seat *);
void weston_seat_update_keymap(struct weston_seat *, struct xkb_keymap *);
struct weston_touch_device *
weston_touch_create_touch_device(struct weston_touch *, const char *name, void *,
				 const struct weston_touch_device_ops *);
void weston_touch_device_destroy(struct weston_touch_device *);
void notify_key(struct weston_seat *, const struct timespec *, uint32_t code,
		enum wl_keyboard_key_state, enum weston_key_state_update);
void notify_button(struct weston_seat *, const struct timespec *, int32_t code,
		   enum wl_pointer_button_state);
void notify_axis(struct weston_seat *, const struct timespec *, struct weston_pointer_axis_event *);
void notify_axis_source(struct weston_seat *, uint32_t source);
void notify_pointer_frame(struct weston_seat *);
void notify_touch_frame(struct weston_touch_device *);

static struct weston_seat seat;
static struct weston_touch_device *touchscreen;

static const struct timespec *now(void)
{
	static struct timespec time;
	clock_gettime(CLOCK_MONOTONIC, &time);
	return &time;
}

static struct weston_output *only_output(void)
{
	struct weston_output *output;
	return wl_container_of(seat.compositor->output_list.next, output, link);
}

#if WESTON_VERSION_MAJOR >= 14

void notify_motion_absolute(struct weston_seat *, const struct timespec *,
			    struct weston_coord_global);
void notify_touch_normalized(struct weston_touch_device *, const struct timespec *, int id,
			     const struct weston_coord_global *,
			     const struct weston_point2d_device_normalized *, int type);

/* Only the start of a struct that is private. */
struct weston_renderer {
	int (*read_pixels)(struct weston_output *, const struct pixel_format_info *, void *pixels,
			   uint32_t x, uint32_t y, uint32_t width, uint32_t height);
};
#define SCREEN_FORMAT seat.compositor->read_format

void compat_touch(int type, int finger, double x, double y)
{
	const struct weston_coord_global point = { { x, y } };
	notify_touch_normalized(touchscreen, now(), finger, type == WL_TOUCH_UP ? NULL : &point,
				NULL, type);
}

static void move_pointer(double x, double y)
{
	notify_motion_absolute(&seat, now(), (struct weston_coord_global){ { x, y } });
}

static void move_view(struct weston_view *view, double x, double y)
{
	weston_view_set_position(view, (struct weston_coord_global){ { x, y } });
}

static void find_corner(struct weston_view *view, float *x, float *y)
{
	weston_view_update_transform(view);
	const struct weston_coord_global corner =
		weston_coord_surface_to_global(view, weston_coord_surface(0, 0, view->surface));
	*x = (float)corner.c.x;
	*y = (float)corner.c.y;
}

#else

void notify_motion_absolute(struct weston_seat *, const struct timespec *, double x, double y);
void notify_touch_normalized(struct weston_touch_device *, const struct timespec *, int id,
			     double x, double y, const struct weston_point2d_device_normalized *,
			     int type);

#define SCREEN_FORMAT PIXMAN_a8r8g8b8

void compat_touch(int type, int finger, double x, double y)
{
	notify_touch_normalized(touchscreen, now(), finger, x, y, NULL, type);
}

static void move_pointer(double x, double y)
{
	notify_motion_absolute(&seat, now(), x, y);
}

static void move_view(struct weston_view *view, double x, double y)
{
	weston_view_set_position(view, x, y);
}

static void find_corner(struct weston_view *view, float *x, float *y)
{
	weston_view_to_global_float(view, 0, 0, x, y);
}

#endif

static void unplug(struct wl_listener *listener, void *compositor)
{
	weston_touch_device_destroy(touchscreen);
	weston_seat_release(&seat);
}

struct wl_display *compat_start(struct weston_compositor *compositor)
{
	weston_seat_init(&seat, compositor, "rig");
	weston_seat_init_pointer(&seat);
	if (weston_seat_init_keyboard(&seat, NULL) < 0)
		return NULL;
	weston_seat_init_touch(&seat);
	touchscreen = weston_touch_create_touch_device(seat.touch_state, "rig", NULL, NULL);

	static struct wl_listener shutdown = { .notify = unplug };
	wl_signal_add(&compositor->destroy_signal, &shutdown);
	return compositor->wl_display;
}

void compat_exit(void)
{
	weston_compositor_exit(seat.compositor);
}

void compat_touch_frame(void)
{
	notify_touch_frame(touchscreen);
}

/* weston's own cancel path tells the client nothing, so this sends the event itself. */
void compat_touch_cancel(void)
{
	struct wl_resource *resource;
	wl_resource_for_each (resource, &seat.touch_state->focus_resource_list)
		wl_touch_send_cancel(resource);
	seat.touch_state->num_tp = 0;
	weston_touch_set_focus(seat.touch_state, NULL);
}

void compat_pointer_motion(double x, double y)
{
	move_pointer(x, y);
	notify_pointer_frame(&seat);
}

void compat_pointer_button(int code, bool pressed)
{
	notify_button(&seat, now(), code, pressed);
	notify_pointer_frame(&seat);
}

void compat_pointer_axis(enum wl_pointer_axis_source source, enum wl_pointer_axis axis,
			 double amount)
{
	struct weston_pointer_axis_event event = { .axis = axis, .value = amount };
	if (source == WL_POINTER_AXIS_SOURCE_WHEEL) {
		/* As weston's libinput back end reports a click. */
		event.value = 10 * amount;
		event.has_discrete = true;
		event.discrete = (int32_t)amount;
	}
	notify_axis_source(&seat, source);
	notify_axis(&seat, now(), &event);
	notify_pointer_frame(&seat);
}

void compat_key(int code, bool pressed)
{
	notify_key(&seat, now(), code, pressed, STATE_UPDATE_AUTOMATIC);
}

bool compat_set_layout(const char *layout)
{
	struct xkb_keymap *keymap = xkb_keymap_new_from_names(
		seat.compositor->xkb_context, &(struct xkb_rule_names){ .layout = layout }, 0);
	if (!keymap)
		return false;
	weston_seat_update_keymap(&seat, keymap);
	xkb_keymap_unref(keymap);
	return true;
}

static bool is_window(struct weston_surface *surface)
{
	return surface && surface->role_name && strncmp(surface->role_name, "xdg_", 4) == 0;
}

bool compat_is_window(struct wl_resource *surface)
{
	return is_window(wl_resource_get_user_data(surface));
}

static struct weston_view *find_front(bool (*matches)(struct weston_surface *))
{
	struct weston_view *view;
	wl_list_for_each (view, &seat.compositor->view_list, link)
		if (matches(view->surface))
			return view;
	return NULL;
}

static bool get_box(struct weston_view *view, struct compat_box *box)
{
	if (!view)
		return false;
	float x, y;
	find_corner(view, &x, &y);
	*box = (struct compat_box){ x, y, view->surface->width, view->surface->height };
	return true;
}

bool compat_front_window(struct compat_box *box)
{
	return get_box(find_front(is_window), box);
}

bool compat_move_front_window(double x, double y)
{
	struct weston_view *view = find_front(is_window);
	if (!view)
		return false;
	move_view(view, x, y);
	weston_compositor_schedule_repaint(seat.compositor);
	return true;
}

int compat_count_popups(void)
{
	int count = 0;
	struct weston_view *view;
	wl_list_for_each (view, &seat.compositor->view_list, link)
		count += is_window(view->surface) && !strcmp(view->surface->role_name, "xdg_popup");
	return count;
}

/* It has no role to know it by. */
static bool is_input_panel(struct weston_surface *surface)
{
	char label[32];
	return surface->get_label && surface->get_label(surface, label, sizeof label) > 0 &&
	       strcmp(label, "input panel") == 0;
}

bool compat_input_panel(struct compat_box *box)
{
	return get_box(find_front(is_input_panel), box);
}

bool compat_is_repainting(void)
{
	return only_output()->repaint_status != REPAINT_NOT_SCHEDULED;
}

uint32_t *compat_read_screen(int *width, int *height)
{
	struct weston_output *output = only_output();
	int w = *width = output->current_mode->width, h = *height = output->current_mode->height;
	uint32_t *pixels = calloc((size_t)w * h, sizeof *pixels);
	if (!pixels ||
	    seat.compositor->renderer->read_pixels(output, SCREEN_FORMAT, pixels, 0, 0, w, h) < 0) {
		free(pixels);
		return NULL;
	}

	bool upside_down = seat.compositor->capabilities & WESTON_CAP_CAPTURE_YFLIP;
	for (int y = 0; upside_down && y < h / 2; y++) {
		for (int x = 0; x < w; x++) {
			uint32_t top = pixels[y * w + x];
			pixels[y * w + x] = pixels[(h - 1 - y) * w + x];
			pixels[(h - 1 - y) * w + x] = top;
		}
	}
	return pixels;
}
