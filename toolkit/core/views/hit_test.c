#include "base/geometry.h"
#include "core/views/subview_index.h"
#include "core/views/view.h"

bool eki_view_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	const ek_point origin = eki_view_extra(self)->origin;

	return ek_rect_contains(
		(ek_rect){ origin.x, origin.y, self->frame.width, self->frame.height }, point);
}

/* Most subviews are settled here, with no call. */
static bool surely_misses(const ek_view *view, ek_point in_superview)
{
	const double x = in_superview.x - view->frame.x;
	const double y = in_superview.y - view->frame.y;

	return !view->custom_hit && !view->transformed &&
	       !(x >= 0 && y >= 0 && x < view->frame.width && y < view->frame.height);
}

ek_view *eki_view_hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	if (self->hidden || !self->interactive ||
	    eki_view_extra(self)->alpha <= EKI_FAINTEST_HIT_ALPHA)
		return NULL;
	if (!eki_view_methods(self)->point_inside(self, point, event))
		return NULL;

	struct eki_subview_search search;
	ek_view *hit = NULL;

	eki_subview_search_point(&search, self, point);
	for (ek_view *subview = NULL; !hit && (subview = eki_subview_search_next(&search));) {
		if (surely_misses(subview, point))
			continue;

		const ek_point local = eki_view_from_superview(subview, point);
		if (eki_point_is_finite(local))
			hit = eki_view_methods(subview)->hit_test(subview, local, event);
	}
	eki_subview_search_end(&search);
	return hit ? hit : self;
}

ek_view *ek_view_hit_test(ek_view *view, ek_point point, const ek_event *event)
{
	if (!eki_expect(ek_view, view) || !eki_alive(view))
		return NULL;

	ek_dispatch_begin();
	ek_view *hit = eki_view_methods(view)->hit_test(view, point, event);
	if (!eki_alive(hit))
		hit = NULL;
	ek_dispatch_end();
	return hit;
}

bool ek_view_point_inside(ek_view *view, ek_point point, const ek_event *event)
{
	if (!eki_expect(ek_view, view) || !eki_alive(view))
		return false;

	ek_dispatch_begin();
	bool inside = eki_view_methods(view)->point_inside(view, point, event);
	ek_dispatch_end();
	return inside;
}
