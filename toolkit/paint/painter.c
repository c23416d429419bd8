/* Drawing: upright rectangles go to the raster code, and everything else to cairo. */
#include "paint/painter.h"
#include "base/color.h"
#include "base/geometry.h"
#include "paint/text_layout.h"
#include "paint/text_mask.h"

#include <glib.h>

/* Past this scale the bitmap of one glyph would take megabytes. */
enum { LARGEST_BITMAP_SCALE = 32 };

static void add_box(cairo_t *cairo, eki_box box)
{
	cairo_rectangle(cairo, box.x1, box.y1, MAX(0, box.x2 - box.x1), MAX(0, box.y2 - box.y1));
}

static cairo_t *create_cairo(const ek_painter *painter, cairo_surface_t *target)
{
	cairo_t *cairo = cairo_create(target);
	int count = 0;
	const eki_box *boxes = pixman_region32_rectangles(painter->region, &count);

	for (int i = 0; i < count; i++)
		add_box(cairo, boxes[i]);
	cairo_clip(cairo);
	return cairo;
}

static void take_back_cairo(ek_painter *painter)
{
	cairo_t *cairo = g_steal_pointer(&painter->lent);

	if (cairo && cairo_status(cairo))
		ek_log_client_bug("ek_painter_cairo", "drawing failed: %s",
				  cairo_status_to_string(cairo_status(cairo)));
	cairo_destroy(cairo);
}

/* In device pixels, clipped only by the region and the layers. */
static cairo_t *bare_cairo(ek_painter *painter)
{
	take_back_cairo(painter);
	if (!painter->cairo) {
		cairo_surface_t *surface = cairo_image_surface_create_for_data(
			(unsigned char *)painter->raster.pixels, CAIRO_FORMAT_ARGB32,
			painter->raster.width, painter->height, painter->raster.width * 4);

		painter->cairo = create_cairo(painter, surface);
		cairo_surface_destroy(surface);
	}
	if (!painter->cairo_has_pixels)
		cairo_surface_mark_dirty(cairo_get_target(painter->cairo));
	painter->cairo_has_pixels = true;
	return painter->cairo;
}

void eki_painter_finish(ek_painter *painter)
{
	take_back_cairo(painter);
	g_clear_slist(&painter->known_to_app, (GDestroyNotify)cairo_destroy);
	if (!painter->cairo)
		return;
	if (cairo_status(painter->cairo))
		ek_log_error("cannot paint: %s",
			     cairo_status_to_string(cairo_status(painter->cairo)));
	/* A view may have kept a reference, and the pixels are about to go. */
	cairo_surface_finish(cairo_get_target(painter->cairo));
	g_clear_pointer(&painter->cairo, cairo_destroy);
}

bool eki_painter_go_direct(ek_painter *painter)
{
	if (painter->layers || !painter->placement.upright)
		return false;
	if (painter->cairo_has_pixels)
		cairo_surface_flush(cairo_get_target(painter->cairo));
	painter->cairo_has_pixels = false;
	return true;
}

static void use_matrix(cairo_t *cairo, const struct eki_placement *placement)
{
	const ek_transform m = placement->matrix;

	cairo_set_matrix(cairo, &(cairo_matrix_t){ m.xx, m.yx, m.xy, m.yy,
						   placement->upright ? eki_round(m.x0) : m.x0,
						   placement->upright ? eki_round(m.y0) : m.y0 });
}

/* Cairo's coordinates wrap at eight million pixels, so what lies far out of sight is cut off. */
static ek_rect crop(ek_painter *painter, ek_rect rect, double margin)
{
	return eki_rect_intersect(rect,
				  ek_rect_inset(ek_painter_dirty_rect(painter), -margin, -margin));
}

static cairo_t *lend_cairo(ek_painter *painter, ek_color color)
{
	cairo_t *cairo = create_cairo(painter, cairo_get_group_target(bare_cairo(painter)));

	painter->lent = cairo;
	/* The clips outside a group apply when that is painted. */
	for (const GSList *layer = painter->layers; layer && layer->data; layer = layer->next) {
		cairo_append_path(cairo, layer->data);
		cairo_clip(cairo);
	}
	add_box(cairo, painter->clip);
	cairo_clip(cairo);
	use_matrix(cairo, &painter->placement);
	if (painter->has_slanted_clip) {
		const ek_rect clip = crop(painter, painter->slanted_clip, 0);

		cairo_rectangle(cairo, clip.x, clip.y, clip.width, clip.height);
		cairo_clip(cairo);
	}

	color = ek_color_resolve(color);
	cairo_set_source_rgba(cairo, (color >> 16 & 0xff) / 255.0, (color >> 8 & 0xff) / 255.0,
			      (color & 0xff) / 255.0, (color >> 24) / 255.0);
	return cairo;
}

static bool is_usable(const ek_painter *painter, bool finite, const char *call)
{
	if (!painter || !finite) {
		ek_log_client_bug(call, painter ? "the geometry has a NaN or an infinity"
						: "the painter is NULL");
	}
	return painter && finite;
}

cairo_t *ek_painter_cairo(ek_painter *painter, ek_color color)
{
	if (!is_usable(painter, true, __func__))
		return NULL;

	/* The app will draw on whatever it gets, so it gets a context all the same. */
	eki_color_check(color, __func__);
	cairo_t *cairo = cairo_reference(lend_cairo(painter, color));
	painter->known_to_app = g_slist_prepend(painter->known_to_app, cairo);
	return cairo;
}

struct eki_shape eki_painter_shape(const ek_painter *painter, ek_rect rect, double radius,
				   double thickness)
{
	const double scale = painter->placement.matrix.xx;
	const eki_box box = eki_placed_box(&painter->placement, rect);
	const int half = MIN(box.x2 - box.x1, box.y2 - box.y1) / 2;
	const int corner = eki_snap(radius * scale);
	/* A line never vanishes, and at 1.5 a hairline stays a hairline. */
	const int rim = thickness > 0 ? MAX(1, eki_snap(thickness * scale - 0.25)) : 0;

	return (struct eki_shape){ box, CLAMP(corner, 0, MAX(half, 0)), rim };
}

static void add_rounded_rect(cairo_t *cairo, ek_rect r, double radius)
{
	radius = fmin(radius, fmin(r.width, r.height) / 2);
	if (radius <= 0) {
		cairo_rectangle(cairo, r.x, r.y, r.width, r.height);
		return;
	}
	cairo_new_sub_path(cairo);
	cairo_arc(cairo, r.x + r.width - radius, r.y + radius, radius, -G_PI_2, 0);
	cairo_arc(cairo, r.x + r.width - radius, r.y + r.height - radius, radius, 0, G_PI_2);
	cairo_arc(cairo, r.x + radius, r.y + r.height - radius, radius, G_PI_2, G_PI);
	cairo_arc(cairo, r.x + radius, r.y + radius, radius, G_PI, 3 * G_PI_2);
	cairo_close_path(cairo);
}

/* Leaves the path of the shape, and the matrix at identity. */
static void add_shape(ek_painter *painter, cairo_t *cairo, ek_rect rect, double radius,
		      double thickness)
{
	if (painter->placement.upright) {
		const struct eki_shape shape = eki_painter_shape(painter, rect, radius, thickness);

		rect = (ek_rect){ shape.box.x1, shape.box.y1, shape.box.x2 - shape.box.x1,
				  shape.box.y2 - shape.box.y1 };
		radius = shape.radius;
		thickness = shape.thickness;
		cairo_identity_matrix(cairo);
	} else {
		radius = fmax(0, fmin(radius, fmin(rect.width, rect.height) / 2));
		rect = crop(painter, rect, 2 * (radius + thickness));
		use_matrix(cairo, &painter->placement);
	}
	add_rounded_rect(cairo, rect, radius);
	if (thickness > 0)
		add_rounded_rect(cairo, ek_rect_inset(rect, thickness, thickness),
				 radius - thickness);
	cairo_identity_matrix(cairo);
}

static void paint_shape(ek_painter *painter, ek_rect rect, double radius, double thickness,
			ek_color color)
{
	color = ek_color_resolve(color);
	if (!color || rect.width <= 0 || rect.height <= 0)
		return;

	if (eki_painter_go_direct(painter)) {
		const struct eki_shape shape = eki_painter_shape(painter, rect, radius, thickness);
		int count = 0;
		const eki_box *boxes = pixman_region32_rectangles(painter->region, &count);

		for (int i = 0; i < count; i++) {
			eki_raster_shape(&painter->raster, &shape,
					 eki_box_intersect(boxes[i], painter->clip), color);
		}
		return;
	}

	cairo_t *cairo = lend_cairo(painter, color);
	add_shape(painter, cairo, rect, radius, thickness);
	cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
	cairo_fill(cairo);
}

static bool is_finite(ek_rect rect, double more)
{
	return isfinite(rect.x + rect.y + rect.width + rect.height + more);
}

void ek_painter_fill(ek_painter *painter, ek_rect rect, double radius, ek_color color)
{
	if (is_usable(painter, is_finite(rect, radius), __func__) &&
	    eki_color_check(color, __func__))
		paint_shape(painter, rect, radius, 0, color);
}

void ek_painter_outline(ek_painter *painter, ek_rect rect, double radius, double width,
			ek_color color)
{
	if (is_usable(painter, is_finite(rect, radius + width), __func__) &&
	    eki_color_check(color, __func__) && width > 0)
		paint_shape(painter, rect, radius, width, color);
}

/* False if only cairo can paint this text. */
static bool blend_text(ek_painter *painter, ek_text_layout *text, ek_point origin, ek_color color)
{
	const ek_transform matrix = painter->placement.matrix;
	const struct eki_mask *mask = eki_painter_go_direct(painter)
					      ? eki_text_layout_mask(text, matrix.xx, &origin)
					      : NULL;
	const ek_transform at =
		ek_transform_then(ek_transform_translation(origin.x, origin.y), matrix);
	int count = 0;
	const eki_box *boxes = pixman_region32_rectangles(painter->region, &count);

	for (int i = 0; mask && i < count; i++) {
		eki_raster_mask(&painter->raster, mask, eki_snap(at.x0), eki_snap(at.y0),
				eki_box_intersect(boxes[i], painter->clip),
				ek_color_resolve(color));
	}
	return mask != NULL;
}

static bool wants_outlines(ek_transform m)
{
	/* Cairo puts each glyph on a whole pixel, which makes a slanted line wobble. */
	return m.xy != 0 || m.yx != 0 || fmax(fabs(m.xx), fabs(m.yy)) > LARGEST_BITMAP_SCALE;
}

void ek_painter_text(ek_painter *painter, ek_text_layout *text, ek_point origin, ek_color color)
{
	if (!is_usable(painter, eki_point_is_finite(origin), __func__) ||
	    !eki_color_check(color, __func__) || !*ek_text_layout_text(text) ||
	    blend_text(painter, text, origin, color))
		return;

	PangoLayout *shaped = eki_text_layout_shape(text, &origin);
	struct eki_placement at = painter->placement;

	at.matrix = ek_transform_then(ek_transform_translation(origin.x, origin.y), at.matrix);

	cairo_t *cairo = lend_cairo(painter, color);
	use_matrix(cairo, &at);
	cairo_move_to(cairo, 0, 0);
	if (wants_outlines(at.matrix) && eki_text_has_outlines(shaped)) {
		pango_cairo_layout_path(cairo, shaped);
		cairo_fill(cairo);
	} else {
		pango_cairo_show_layout(cairo, shaped);
	}
}

void ek_painter_clip(ek_painter *painter, ek_rect rect)
{
	if (!is_usable(painter, is_finite(rect, 0), __func__))
		return;
	painter->clip = eki_box_intersect(painter->clip, eki_placed_box(&painter->placement, rect));
	if (painter->placement.upright)
		return;
	painter->slanted_clip =
		painter->has_slanted_clip ? eki_rect_intersect(painter->slanted_clip, rect) : rect;
	painter->has_slanted_clip = true;
}

ek_rect ek_painter_dirty_rect(ek_painter *painter)
{
	ek_transform inverse;

	if (!is_usable(painter, true, __func__) || eki_box_is_empty(painter->clip) ||
	    !ek_transform_invert(painter->placement.matrix, &inverse))
		return (ek_rect){ 0 };

	const eki_box box = painter->clip;
	return ek_transform_rect(inverse,
				 (ek_rect){ box.x1, box.y1, box.x2 - box.x1, box.y2 - box.y1 });
}

static cairo_t *begin_layer(ek_painter *painter)
{
	cairo_t *cairo = bare_cairo(painter);

	painter->layers = g_slist_prepend(painter->layers, NULL);
	cairo_save(cairo);
	return cairo;
}

void eki_painter_begin_group(ek_painter *painter)
{
	cairo_t *cairo = begin_layer(painter);

	add_box(cairo, painter->clip);
	cairo_clip(cairo);
	cairo_push_group(cairo);
}

void eki_painter_begin_clip(ek_painter *painter, ek_rect rect, double radius)
{
	cairo_t *cairo = begin_layer(painter);

	add_shape(painter, cairo, rect, radius, 0);
	painter->layers->data = cairo_copy_path(cairo);
	cairo_clip(cairo);
}

void eki_painter_paint_group(ek_painter *painter, double alpha)
{
	cairo_t *cairo = bare_cairo(painter);

	cairo_pop_group_to_source(cairo);
	cairo_paint_with_alpha(cairo, alpha);
}

void eki_painter_end_layer(ek_painter *painter)
{
	cairo_restore(bare_cairo(painter));
	cairo_path_destroy(painter->layers->data);
	painter->layers = g_slist_delete_link(painter->layers, painter->layers);
}
