/* Frames, bounds and transforms, and conversion between views. */
#include "base/geometry.h"
#include "core/views/damage.h"
#include "core/views/placement.h"
#include "core/views/view.h"

#include <ekiden/window.h>

static const ek_point nowhere = { NAN, NAN };

bool eki_view_may_place(ek_view *view, bool valid, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call))
		return false;
	if (!valid) {
		ek_log_client_bug(call,
				  "the geometry for %s has a NaN, an infinity or a negative size",
				  eki_name(view));
		return false;
	}
	if (ek_is(ek_window, view)) {
		ek_log_client_bug(call, "the compositor places a window; see ek_window_set_size");
		return false;
	}
	return true;
}

ek_rect ek_view_frame(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->frame : (ek_rect){ 0 };
}

void eki_view_move(ek_view *view, ek_rect frame)
{
	const bool resizes = frame.width != view->frame.width || frame.height != view->frame.height;

	if (!resizes && frame.x == view->frame.x && frame.y == view->frame.y)
		return;

	eki_damage_subtree(view);
	view->frame = frame;
	if (resizes && view->first_subview)
		eki_spill_forget(view);
	eki_spill_note_subview(view);
	if (resizes) {
		ek_view *subview = view->may_have_filling_subview ? view->first_subview : NULL;

		for (; subview; subview = subview->next) {
			if (subview->fills_parent)
				eki_view_fill_parent(subview);
		}
		ek_view_set_needs_layout(view);
	}
	eki_damage_subtree(view);
}

void ek_view_set_frame(ek_view *view, ek_rect frame)
{
	if (!eki_view_may_place(view, eki_rect_is_valid(frame), __func__))
		return;
	eki_view_interrupt(view, EKI_ANIMATED_FRAME);

	const bool filled = view->fills_parent && !view->pinned;
	view->fills_parent = view->pinned = false;
	eki_view_move(view, frame);
	if (filled && eki_view_overrides(view, measure))
		eki_view_recheck_size(view);
}

ek_rect ek_view_bounds(ek_view *view)
{
	if (!eki_expect(ek_view, view))
		return (ek_rect){ 0 };

	ek_point origin = eki_view_extra(view)->origin;
	return (ek_rect){ origin.x, origin.y, view->frame.width, view->frame.height };
}

void ek_view_set_bounds_origin(ek_view *view, ek_point origin)
{
	if (!eki_view_may_place(view, eki_point_is_finite(origin), __func__) ||
	    eki_point_equal(origin, eki_view_extra(view)->origin))
		return;

	const bool copied = eki_damage_scroll(view, origin);
	if (!copied)
		eki_damage_subtree(view);
	eki_view_ensure_extra(view)->origin = origin;
	if (!view->clips)
		eki_spill_forget(view);
	if (!copied)
		eki_damage_subtree(view);
}

ek_transform ek_view_transform(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->transform
					 : ek_transform_identity();
}

static bool transform_equal(ek_transform a, ek_transform b)
{
	return a.xx == b.xx && a.yx == b.yx && a.xy == b.xy && a.yy == b.yy && a.x0 == b.x0 &&
	       a.y0 == b.y0;
}

void ek_view_set_transform(ek_view *view, ek_transform transform)
{
	const ek_transform t = transform;
	const bool finite = isfinite(t.xx + t.yx + t.xy + t.yy + t.x0 + t.y0);

	if (!eki_view_may_place(view, finite, __func__))
		return;
	eki_view_interrupt(view, EKI_ANIMATED_TRANSFORM);
	if (transform_equal(transform, eki_view_extra(view)->transform))
		return;

	eki_damage_subtree(view);
	eki_view_ensure_extra(view)->transform = transform;
	view->transformed = !transform_equal(transform, ek_transform_identity());
	eki_spill_note_subview(view);
	eki_damage_subtree(view);
}

ek_transform eki_view_frame_transform(const ek_view *view)
{
	const ek_rect frame = view->frame;

	if (!view->transformed)
		return ek_transform_translation(frame.x, frame.y);

	ek_transform about_center =
		ek_transform_then(ek_transform_translation(-frame.width / 2, -frame.height / 2),
				  view->extra->transform);
	about_center.x0 += frame.x + frame.width / 2;
	about_center.y0 += frame.y + frame.height / 2;
	return about_center;
}

ek_point eki_view_from_superview(const ek_view *view, ek_point point)
{
	const ek_point origin = eki_view_extra(view)->origin;
	ek_transform inverse;

	if (!view->transformed)
		point = (ek_point){ point.x - view->frame.x, point.y - view->frame.y };
	else if (ek_transform_invert(eki_view_frame_transform(view), &inverse))
		point = ek_transform_point(inverse, point);
	else
		return nowhere;
	return (ek_point){ point.x + origin.x, point.y + origin.y };
}

/* From the view's bounds to an ancestor's; NULL is the top of the tree. */
static ek_transform transform_up(const ek_view *view, const ek_view *ancestor)
{
	ek_transform total = ek_transform_identity();

	for (; view && view != ancestor && view->superview; view = view->superview) {
		const ek_point origin = eki_view_extra(view)->origin;

		total.x0 -= origin.x;
		total.y0 -= origin.y;
		total = ek_transform_then(total, eki_view_frame_transform(view));
	}
	return total;
}

static const ek_view *common_ancestor(const ek_view *a, const ek_view *b)
{
	const ek_view *from_a = a, *from_b = b;

	/* Each climbs its own path and then the other's, so both arrive together. */
	while (from_a != from_b) {
		from_a = from_a ? from_a->superview : b;
		from_b = from_b ? from_b->superview : a;
	}
	return from_a;
}

static bool transform_between(ek_view *from, ek_view *to, ek_transform *result, const char *call)
{
	const ek_view *ancestor = NULL;
	ek_transform down;

	if ((from && !eki_object_expect(EK_OBJECT(from), ek_view_class(), call)) ||
	    (to && !eki_object_expect(EK_OBJECT(to), ek_view_class(), call)))
		return false;
	if (from && to) {
		ancestor = common_ancestor(from, to);
		if (!ancestor) {
			ek_log_client_bug(call, "%s and %s are not in one tree", eki_name(from),
					  eki_name(to));
			return false;
		}
	}
	if (!ek_transform_invert(transform_up(to, ancestor), &down))
		return false;
	*result = ek_transform_then(transform_up(from, ancestor), down);
	return true;
}

ek_point ek_view_convert_point(ek_view *from, ek_view *to, ek_point point)
{
	ek_transform transform;

	if (!transform_between(from, to, &transform, __func__))
		return nowhere;
	return ek_transform_point(transform, point);
}

ek_rect ek_view_convert_rect(ek_view *from, ek_view *to, ek_rect rect)
{
	ek_transform transform;

	if (!transform_between(from, to, &transform, __func__))
		return (ek_rect){ NAN, NAN, NAN, NAN };
	return ek_transform_rect(transform, rect);
}
