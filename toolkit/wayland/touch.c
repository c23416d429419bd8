#include "wayland/touch.h"

#include "wayland/surface.h"

struct contact {
	int32_t id;
	uint32_t window;
};

struct eki_touch {
	struct eki_seat *seat;
	struct wl_touch *wl_touch;
	GArray *contacts; /* the fingers that are down on our windows */
	uint32_t stamp;	  /* the latest; `shape` and `frame` have none of their own */
	bool frame_open;
};

static struct contact *contact_at(const struct eki_touch *touch, unsigned index)
{
	return &g_array_index(touch->contacts, struct contact, index);
}

static bool has_contact(const struct eki_touch *touch, int32_t id)
{
	for (unsigned i = 0; i < touch->contacts->len; i++) {
		if (contact_at(touch, i)->id == id)
			return true;
	}
	return false;
}

static bool remove_contact(struct eki_touch *touch, int32_t id)
{
	for (unsigned i = 0; i < touch->contacts->len; i++) {
		if (contact_at(touch, i)->id == id) {
			g_array_remove_index_fast(touch->contacts, i);
			return true;
		}
	}
	return false;
}

static void add_to_frame(struct eki_touch *touch, uint32_t stamp, ek_input input)
{
	touch->stamp = stamp;
	touch->frame_open = true;
	eki_seat_report_at(touch->seat, stamp, input);
}

static void close_frame(struct eki_touch *touch)
{
	if (!touch->frame_open)
		return;
	touch->frame_open = false;
	eki_seat_report_at(touch->seat, touch->stamp, (ek_input){ .type = EK_INPUT_TOUCH_FRAME });
}

void eki_touch_cancel(struct eki_touch *touch)
{
	g_array_set_size(touch->contacts, 0);
	touch->frame_open = false;
	eki_seat_report(touch->seat, (ek_input){ .type = EK_INPUT_TOUCH_CANCEL });
}

static void handle_down(void *data, struct wl_touch *wl_touch, uint32_t serial, uint32_t stamp,
			struct wl_surface *surface, int32_t id, wl_fixed_t x, wl_fixed_t y)
{
	struct eki_touch *touch = data;
	struct contact contact = { .id = id, .window = eki_surface_window(surface) };

	eki_seat_note_touch(touch->seat, serial);

	/* A down that is not for us still ends an old contact with its id. */
	bool was_live = remove_contact(touch, id);
	if (contact.window)
		g_array_append_val(touch->contacts, contact);
	else if (!was_live)
		return;

	ek_input input = {
		.type = EK_INPUT_TOUCH_DOWN,
		.window = contact.window,
		.touch = { .id = id, .position = eki_point_from_fixed(x, y) },
	};
	add_to_frame(touch, stamp, input);
}

static void handle_up(void *data, struct wl_touch *wl_touch, uint32_t serial, uint32_t stamp,
		      int32_t id)
{
	struct eki_touch *touch = data;
	if (!remove_contact(touch, id))
		return;
	eki_seat_note_serial(touch->seat, serial, false);
	add_to_frame(touch, stamp, (ek_input){ .type = EK_INPUT_TOUCH_UP, .touch.id = id });

	/* weston drops its touch focus at the last up, and so sends no frame after it. */
	if (touch->contacts->len == 0)
		close_frame(touch);
}

static void handle_motion(void *data, struct wl_touch *wl_touch, uint32_t stamp, int32_t id,
			  wl_fixed_t x, wl_fixed_t y)
{
	struct eki_touch *touch = data;
	if (!has_contact(touch, id))
		return;

	ek_input input = {
		.type = EK_INPUT_TOUCH_MOTION,
		.touch = { .id = id, .position = eki_point_from_fixed(x, y) },
	};
	add_to_frame(touch, stamp, input);
}

static void handle_frame(void *data, struct wl_touch *wl_touch)
{
	close_frame(data);
}

static void handle_cancel(void *data, struct wl_touch *wl_touch)
{
	eki_touch_cancel(data);
}

static void handle_shape(void *data, struct wl_touch *wl_touch, int32_t id, wl_fixed_t major,
			 wl_fixed_t minor)
{
	struct eki_touch *touch = data;
	if (!has_contact(touch, id))
		return;

	ek_input input = {
		.type = EK_INPUT_TOUCH_SHAPE,
		.touch = { .id = id, .radius = wl_fixed_to_double(MAX(major, 0)) / 2 },
	};
	add_to_frame(touch, touch->stamp, input);
}

static void handle_orientation(void *data, struct wl_touch *wl_touch, int32_t id, wl_fixed_t angle)
{
	/* To the toolkit a contact is a circle. */
}

static const struct wl_touch_listener touch_listener = {
	.down = handle_down,
	.up = handle_up,
	.motion = handle_motion,
	.frame = handle_frame,
	.cancel = handle_cancel,
	.shape = handle_shape,
	.orientation = handle_orientation,
};

struct eki_touch *eki_touch_create(struct eki_seat *seat)
{
	struct eki_touch *touch = g_new(struct eki_touch, 1);
	*touch = (struct eki_touch){
		.seat = seat,
		.wl_touch = wl_seat_get_touch(seat->wl_seat),
		.contacts = g_array_new(false, false, sizeof(struct contact)),
	};
	wl_touch_add_listener(touch->wl_touch, &touch_listener, touch);
	return touch;
}

void eki_touch_destroy(struct eki_touch *touch)
{
	eki_touch_cancel(touch);
	if (wl_touch_get_version(touch->wl_touch) >= WL_TOUCH_RELEASE_SINCE_VERSION)
		wl_touch_release(touch->wl_touch);
	else
		wl_touch_destroy(touch->wl_touch);
	g_array_unref(touch->contacts);
	g_free(touch);
}

/* Left in the list, a contact whose up never comes would hide which up is the last. */
void eki_touch_forget_window(struct eki_touch *touch, uint32_t window)
{
	for (unsigned i = touch->contacts->len; i-- > 0;) {
		if (contact_at(touch, i)->window == window)
			g_array_remove_index_fast(touch->contacts, i);
	}
	if (touch->contacts->len == 0)
		close_frame(touch);
}
