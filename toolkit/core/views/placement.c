#include "core/views/placement.h"
#include "base/geometry.h"
#include "core/views/subview_index.h"
#include "core/windows/window.h"

#include <glib.h>

/* Far off any screen, and still inside cairo's 24-bit coordinates. */
enum { FARTHEST = 1 << 22 };

double eki_round(double position)
{
	/* The extra keeps a half, give or take rounding, from going either way by chance. */
	return floor(position + 0.500001);
}

static int clamp_pixel(double position)
{
	return position > -FARTHEST ? (position < FARTHEST ? (int)position : FARTHEST) : -FARTHEST;
}

int eki_snap(double position)
{
	return clamp_pixel(eki_round(position));
}

struct eki_placement eki_place_window(double scale)
{
	return (struct eki_placement){ ek_transform_scale(scale, scale), true };
}

struct eki_placement eki_place_frame(const ek_view *view, const struct eki_placement *outer)
{
	struct eki_placement placement = *outer;

	if (outer->upright && !view->transformed) {
		placement.matrix.x0 += view->frame.x * outer->matrix.xx;
		placement.matrix.y0 += view->frame.y * outer->matrix.yy;
		return placement;
	}

	const ek_transform own = eki_view_frame_transform(view);
	return (struct eki_placement){ ek_transform_then(own, outer->matrix),
				       outer->upright && eki_transform_is_shift(own) };
}

struct eki_placement eki_place_bounds(const ek_view *view, const struct eki_placement *frame)
{
	struct eki_placement placement = *frame;

	if (!view->extra)
		return placement;

	const ek_point origin = view->extra->origin;
	if (frame->upright) {
		/* Whole pixels, so that scrolling can be a copy. */
		placement.matrix.x0 -= eki_round(origin.x * frame->matrix.xx);
		placement.matrix.y0 -= eki_round(origin.y * frame->matrix.yy);
	} else {
		placement.matrix = ek_transform_then(ek_transform_translation(-origin.x, -origin.y),
						     frame->matrix);
	}
	return placement;
}

eki_box eki_placed_box(const struct eki_placement *placement, ek_rect rect)
{
	const ek_transform *m = &placement->matrix;

	if (placement->upright) {
		return (eki_box){ eki_snap(m->x0 + rect.x * m->xx),
				  eki_snap(m->y0 + rect.y * m->yy),
				  eki_snap(m->x0 + (rect.x + rect.width) * m->xx),
				  eki_snap(m->y0 + (rect.y + rect.height) * m->yy) };
	}

	rect = ek_transform_rect(*m, rect);
	return (eki_box){ clamp_pixel(floor(rect.x) - 1), clamp_pixel(floor(rect.y) - 1),
			  clamp_pixel(ceil(rect.x + rect.width) + 1),
			  clamp_pixel(ceil(rect.y + rect.height) + 1) };
}

static eki_box box_union(eki_box a, eki_box b)
{
	if (eki_box_is_empty(a) || eki_box_is_empty(b))
		return eki_box_is_empty(a) ? b : a;
	return (eki_box){ MIN(a.x1, b.x1), MIN(a.y1, b.y1), MAX(a.x2, b.x2), MAX(a.y2, b.y2) };
}

eki_box eki_placed_extent(ek_view *view, const struct eki_placement *frame)
{
	eki_box extent = eki_placed_box(frame, eki_view_own_rect(view));

	if (!eki_spills(view))
		return extent;

	const struct eki_placement bounds = eki_place_bounds(view, frame);
	for (ek_view *subview = view->first_subview; subview; subview = subview->next) {
		const struct eki_placement inner = eki_place_frame(subview, &bounds);

		extent = box_union(extent, eki_placed_extent(subview, &inner));
	}
	return extent;
}

bool eki_view_locate(const ek_view *view, struct eki_location *location)
{
	const ek_view *superview = view->superview;

	if (view->hidden)
		return false;
	if (!superview) {
		location->frame = eki_place_window(view->window->scale);
		location->clip = eki_placed_box(&location->frame, view->frame);
		return view == EK_VIEW(view->window);
	}
	if (!eki_view_locate(superview, location))
		return false;
	if (superview->clips) {
		location->clip = eki_box_intersect(
			location->clip,
			eki_placed_box(&location->frame, eki_view_own_rect(superview)));
	}

	const struct eki_placement bounds = eki_place_bounds(superview, &location->frame);
	location->frame = eki_place_frame(view, &bounds);
	return !eki_box_is_empty(location->clip);
}

static bool lies_within_superview(const ek_view *view)
{
	const ek_view *superview = view->superview;

	return !view->transformed &&
	       eki_point_equal(eki_view_extra(superview)->origin, (ek_point){ 0, 0 }) &&
	       eki_rect_encloses(eki_view_own_rect(superview), view->frame);
}

bool eki_spills(ek_view *view)
{
	if (view->clips)
		return false;
	if (view->spill == EKI_SPILL_UNKNOWN) {
		ek_view *subview = view->first_subview;

		while (subview && lies_within_superview(subview) && !eki_spills(subview))
			subview = subview->next;
		view->spill = subview ? EKI_SPILL_YES : EKI_SPILL_NO;
	}
	return view->spill == EKI_SPILL_YES;
}

void eki_spill_forget(ek_view *view)
{
	do {
		view->spill = EKI_SPILL_UNKNOWN;
		eki_subview_index_note_move(view);
		view = view->superview;
	} while (view && !view->clips);
}

void eki_spill_note_subview(ek_view *subview)
{
	ek_view *view = subview->superview;

	eki_subview_index_note_move(subview);
	if (!view || view->clips)
		return;
	if (view->spill != EKI_SPILL_NO || !lies_within_superview(subview) ||
	    (subview->spill != EKI_SPILL_NO && !subview->clips))
		eki_spill_forget(view);
}

void eki_region_add(pixman_region32_t *region, eki_box box)
{
	if (!eki_box_is_empty(box)) {
		pixman_region32_union_rect(region, region, box.x1, box.y1,
					   (unsigned)(box.x2 - box.x1),
					   (unsigned)(box.y2 - box.y1));
	}
}

void eki_region_remove(pixman_region32_t *region, eki_box box)
{
	pixman_region32_t hole;

	if (eki_box_is_empty(box))
		return;
	pixman_region32_init_with_extents(&hole, &box);
	pixman_region32_subtract(region, region, &hole);
	pixman_region32_fini(&hole);
}

bool eki_placement_is_degenerate(const struct eki_placement *placement)
{
	const ek_transform m = placement->matrix;

	return !placement->upright && !(fabs(m.xx * m.yy - m.xy * m.yx) > 1e-8 &&
					fabs(m.xx) + fabs(m.xy) + fabs(m.yx) + fabs(m.yy) < 4096);
}
