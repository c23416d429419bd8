#include "paint/render.h"
#include "core/views/subview_index.h"
#include "paint/carry_over.h"
#include "paint/focus_ring.h"
#include "paint/painter.h"

#include <math.h>

enum { COVER_CANDIDATES = 8 };

static void paint_view(ek_painter *painter, ek_view *view, const struct eki_placement *outer);

static void paint_each_subview(ek_painter *painter, ek_view *view,
			       const struct eki_placement *frame)
{
	const struct eki_placement bounds = eki_place_bounds(view, frame);
	const eki_box clip = painter->clip;
	struct eki_subview_search search;

	/* A subview's box can reach two pixels past its frame, through rounding and smoothing. */
	painter->placement = bounds;
	painter->clip = eki_box_inset(clip, -2);
	eki_subview_search_rect(&search, view, ek_painter_dirty_rect(painter));
	painter->clip = clip;
	for (ek_view *subview = NULL; (subview = eki_subview_search_next(&search));)
		paint_view(painter, subview, &bounds);
	eki_subview_search_end(&search);
}

static void paint_clipped_subviews(ek_painter *painter, ek_view *view,
				   const struct eki_placement *frame)
{
	const ek_rect own = eki_view_own_rect(view);
	const double radius = eki_view_extra(view)->corner_radius;

	painter->placement = *frame;
	if (frame->upright && radius == 0) {
		paint_each_subview(painter, view, frame);
	} else if (eki_painter_go_direct(painter)) {
		const struct eki_shape shape = eki_painter_shape(painter, own, radius, 0);
		uint32_t *kept = eki_raster_keep_corners(&painter->raster, &shape, painter->clip);

		paint_each_subview(painter, view, frame);
		painter->placement = *frame;
		eki_painter_go_direct(painter);
		eki_raster_restore_corners(&painter->raster, &shape, painter->clip, kept);
	} else {
		eki_painter_begin_clip(painter, own, radius);
		paint_each_subview(painter, view, frame);
		eki_painter_end_layer(painter);
	}
}

static void draw(ek_painter *painter, ek_view *view, const struct eki_placement *frame)
{
	const eki_box clip = painter->clip;

	painter->placement = eki_place_bounds(view, frame);
	painter->has_slanted_clip = !frame->upright;
	painter->slanted_clip = ek_view_bounds(view);
	eki_view_methods(view)->draw(view, painter);
	painter->has_slanted_clip = false;
	painter->clip = clip;
}

/* `own` is the part of the view's own rectangle that needs painting. */
static void paint_contents(ek_painter *painter, ek_view *view, const struct eki_placement *frame,
			   eki_box own)
{
	const eki_box outer_clip = painter->clip;

	if (view == painter->cover)
		painter->cover = NULL;
	painter->clip = own;
	if (!eki_box_is_empty(own) && !painter->cover) {
		painter->placement = *frame;
		ek_painter_fill(painter, eki_view_own_rect(view),
				eki_view_extra(view)->corner_radius,
				eki_view_painted_background(view));
		if (eki_view_overrides(view, draw) && eki_alive(view))
			draw(painter, view, frame);
	}

	if (view->first_subview && view->clips) {
		paint_clipped_subviews(painter, view, frame);
	} else if (view->first_subview) {
		painter->clip = outer_clip;
		paint_each_subview(painter, view, frame);
	}

	if (view->extra && !eki_box_is_empty(own)) {
		painter->clip = own;
		painter->placement = *frame;
		ek_painter_outline(painter, eki_view_own_rect(view), view->extra->corner_radius,
				   view->extra->border_width, view->extra->border_color);
	}
	painter->clip = outer_clip;
}

static void paint_faded(ek_painter *painter, ek_view *view, const struct eki_placement *frame,
			eki_box own)
{
	const double alpha = eki_view_extra(view)->alpha;

	painter->placement = *frame;
	if (eki_painter_go_direct(painter)) {
		uint32_t *kept = eki_raster_keep(&painter->raster, painter->clip);

		paint_contents(painter, view, frame, own);
		painter->placement = *frame;
		eki_painter_go_direct(painter);
		eki_raster_fade(&painter->raster, painter->clip, kept, alpha);
	} else {
		eki_painter_begin_group(painter);
		paint_contents(painter, view, frame, own);
		eki_painter_paint_group(painter, alpha);
		eki_painter_end_layer(painter);
	}
}

static eki_box dirty_part(const ek_painter *painter, eki_box box)
{
	box = eki_box_intersect(box, painter->clip);
	if (eki_box_is_empty(box) ||
	    pixman_region32_contains_rectangle(painter->region, &box) == PIXMAN_REGION_OUT)
		return (eki_box){ 0 };
	return box;
}

static void paint_view(ek_painter *painter, ek_view *view, const struct eki_placement *outer)
{
	/* A `draw` may have taken it out of the window, with an ancestor. */
	if (view->hidden || !view->window ||
	    (painter->cover && !ek_view_contains(view, painter->cover)))
		return;

	const struct eki_placement frame = eki_place_frame(view, outer);
	const eki_box own = dirty_part(painter, eki_placed_box(&frame, eki_view_own_rect(view)));
	const double alpha = eki_view_extra(view)->alpha;

	if ((eki_box_is_empty(own) && !eki_spills(view)) || alpha == 0 ||
	    eki_placement_is_degenerate(&frame))
		return;
	if (alpha == 1) {
		paint_contents(painter, view, &frame, own);
		return;
	}

	const eki_box outer_clip = painter->clip;
	painter->clip = dirty_part(painter, eki_placed_extent(view, &frame));
	if (!eki_box_is_empty(painter->clip))
		paint_faded(painter, view, &frame, own);
	painter->clip = outer_clip;
}

/* The frontmost view whose opaque background hides all that lies behind it in the box. It looks
 * only at the top few subviews of each view, which is where such a view tends to be. */
static ek_view *find_cover(ek_view *view, const struct eki_placement *outer, eki_box box)
{
	const struct eki_placement frame = eki_place_frame(view, outer);
	const struct eki_view_extra *extra = eki_view_extra(view);

	if (view->hidden || !frame.upright || extra->alpha < 1 || extra->corner_radius > 0 ||
	    !eki_box_encloses(eki_placed_box(&frame, eki_view_own_rect(view)), box))
		return NULL;

	const struct eki_placement bounds = eki_place_bounds(view, &frame);
	ek_view *subview = view->last_subview;
	for (int i = 0; subview && i < COVER_CANDIDATES; i++, subview = subview->previous) {
		ek_view *cover = find_cover(subview, &bounds, box);

		if (cover)
			return cover;
	}
	return ek_color_resolve(eki_view_painted_background(view)) >> 24 == 0xff ? view : NULL;
}

/* Where no opaque background will be painted, the buffer still holds some older frame. */
static void clear_uncovered(const ek_window *window, const ek_painter *painter)
{
	const eki_box opaque = eki_window_outline(window).opaque;
	pixman_region32_t bare;
	int count = 0;

	pixman_region32_init(&bare);
	pixman_region32_copy(&bare, painter->region);
	eki_region_remove(&bare,
			  eki_placed_box(&painter->placement,
					 (ek_rect){ opaque.x1, opaque.y1, opaque.x2 - opaque.x1,
						    opaque.y2 - opaque.y1 }));

	const eki_box *box = pixman_region32_rectangles(&bare, &count);
	for (; count > 0; count--, box++) {
		pixman_fill(painter->raster.pixels, painter->raster.width, 32, box->x1, box->y1,
			    box->x2 - box->x1, box->y2 - box->y1, 0);
	}
	pixman_region32_fini(&bare);
}

void eki_render_region(ek_window *window, const struct eki_canvas *canvas,
		       const pixman_region32_t *region)
{
	const struct eki_placement placement = eki_place_window(window->scale);
	ek_painter painter = {
		.raster = { canvas->pixels, canvas->width },
		.height = canvas->height,
		.region = region,
		.clip = *pixman_region32_extents(region),
		.placement = placement,
	};

	painter.cover = find_cover(&window->view, &placement, painter.clip);
	if (!painter.cover)
		clear_uncovered(window, &painter);
	paint_view(&painter, &window->view, &placement);
	eki_focus_ring_paint(window, &painter);
	eki_painter_finish(&painter);
}

eki_renderer eki_render = eki_render_views;

void eki_render_views(ek_window *window, const struct eki_canvas *canvas,
		      pixman_region32_t *changed)
{
	/* What a `draw` damages belongs to the next frame. */
	struct eki_damage damage = window->damage;
	const eki_box all = { 0, 0, canvas->width, canvas->height };

	eki_damage_init(&window->damage);
	if (damage.everything || !canvas->shown) {
		pixman_region32_reset(&damage.repaint, &all);
	} else {
		eki_carry_over(canvas, &damage, &window->last_damage);
		eki_region_add(changed, damage.scrolled);
	}
	pixman_region32_union(changed, changed, &damage.repaint);
	if (pixman_region32_not_empty(&damage.repaint))
		eki_render_region(window, canvas, &damage.repaint);
	eki_damage_finish(&window->last_damage);
	window->last_damage = damage;
}
