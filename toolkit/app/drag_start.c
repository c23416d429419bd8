/* Starts a drag, with a picture of a view as its icon. */
#include "core/transfer/drag.h"
#include "core/transfer/payload.h"
#include "paint/render.h"

#include <cairo.h>
#include <math.h>

/* A larger icon would hide where it is going. */
enum { MAX_ICON_SIDE = 400 };
#define ICON_OPACITY 0.85

/* Paints that part of the window afresh, as the buffer on show is not ours to read. */
static cairo_surface_t *paint_part(ek_window *window, eki_box box)
{
	cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, box.x2, box.y2);
	uint32_t *pixels = (uint32_t *)cairo_image_surface_get_data(image);
	const struct eki_canvas canvas = { box.x2, box.y2, pixels, .shown = pixels };
	pixman_region32_t region;

	if (!pixels)
		return image;
	pixman_region32_init_with_extents(&region, &box);
	eki_render_region(window, &canvas, &region);
	pixman_region32_fini(&region);
	cairo_surface_mark_dirty(image);
	return image;
}

static void clip_to_round_box(cairo_t *cairo, eki_box box, double radius)
{
	radius = MIN(radius, MIN(box.x2 - box.x1, box.y2 - box.y1) / 2.0);
	cairo_arc(cairo, box.x2 - radius, box.y1 + radius, radius, -G_PI_2, 0);
	cairo_arc(cairo, box.x2 - radius, box.y2 - radius, radius, 0, G_PI_2);
	cairo_arc(cairo, box.x1 + radius, box.y2 - radius, radius, G_PI_2, G_PI);
	cairo_arc(cairo, box.x1 + radius, box.y1 + radius, radius, G_PI, 3 * G_PI_2);
	cairo_clip(cairo);
}

static void fill_icon(struct eki_drag_icon *icon, ek_view *view, eki_box whole, eki_box part)
{
	const double radius = eki_view_extra(view)->corner_radius * icon->scale;
	cairo_surface_t *painted = paint_part(view->window, part);

	icon->pixels = g_new0(uint32_t, (size_t)icon->pixel_width * icon->pixel_height);

	cairo_surface_t *image = cairo_image_surface_create_for_data(
		(unsigned char *)icon->pixels, CAIRO_FORMAT_ARGB32, icon->pixel_width,
		icon->pixel_height, icon->pixel_width * 4);
	cairo_t *cairo = cairo_create(image);

	cairo_translate(cairo, -part.x1, -part.y1);
	clip_to_round_box(cairo, whole, radius);
	cairo_set_source_surface(cairo, painted, 0, 0);
	cairo_paint_with_alpha(cairo, ICON_OPACITY);
	cairo_destroy(cairo);
	cairo_surface_destroy(image);
	cairo_surface_destroy(painted);
}

/* The part of the view that shows around the touch. The caller frees the pixels. */
static struct eki_drag_icon make_icon(ek_view *view, ek_point touch)
{
	struct eki_location location;

	if (!eki_view_is_shown(view) || !eki_view_locate(view, &location))
		return (struct eki_drag_icon){ 0 };

	const double scale = view->window->scale;
	const eki_box whole = eki_placed_box(&location.frame, eki_view_own_rect(view));
	const eki_box shown = eki_box_intersect(whole, location.clip);
	if (eki_box_is_empty(shown))
		return (struct eki_drag_icon){ 0 };

	const int x = CLAMP(eki_snap(touch.x * scale), shown.x1, shown.x2);
	const int y = CLAMP(eki_snap(touch.y * scale), shown.y1, shown.y2);
	const int side = eki_snap(MAX_ICON_SIDE * scale);
	const int left = MAX(shown.x1, MIN(x - side / 2, shown.x2 - side));
	const int top = MAX(shown.y1, MIN(y - side / 2, shown.y2 - side));
	const eki_box part =
		eki_box_intersect(shown, (eki_box){ left, top, left + side, top + side });
	struct eki_drag_icon icon = {
		.width = (int)ceil((part.x2 - part.x1) / scale),
		.height = (int)ceil((part.y2 - part.y1) / scale),
		.scale = scale,
		.hot_x = eki_snap((x - left) / scale),
		.hot_y = eki_snap((y - top) / scale),
	};

	icon.pixel_width = eki_snap(icon.width * scale);
	icon.pixel_height = eki_snap(icon.height * scale);
	fill_icon(&icon, view, whole, part);
	return icon;
}

static bool is_sound(const ek_touch *touch, const ek_payload *payload,
		     const ek_drag_options *options, const char *call)
{
	if (!touch || !payload || !payload->types->len) {
		ek_log_client_bug(call, "it needs a touch, and a payload with something in it");
		return false;
	}
	if (options->operations & ~EKI_DRAG_ANY) {
		ek_log_client_bug(call, "the operations are copy and move");
		return false;
	}
	return !options->picture ||
	       eki_object_expect(EK_OBJECT(options->picture), ek_view_class(), call);
}

bool ek_drag_start(ek_view *source, const ek_touch *touch, ek_payload *payload,
		   const ek_drag_options *options)
{
	ek_drag_options copy = { 0 };

	if (!eki_expect(ek_view, source) ||
	    (options && !ek_struct_read(&copy, sizeof copy, options, __func__)) ||
	    !is_sound(touch, payload, &copy, __func__)) {
		ek_payload_destroy(payload);
		return false;
	}

	ek_dispatch_begin();
	const struct eki_drag_icon icon =
		make_icon(copy.picture ? copy.picture : source, ek_touch_position(touch, NULL));
	const bool started = eki_drag_begin(source, touch, payload, &copy, &icon);
	g_free(icon.pixels);
	ek_dispatch_end();
	return started;
}
