/* Where Tab and the arrows take the focus. */
#include "core/keys/focus.h"

#include <math.h>

struct stops {
	GPtrArray *views; /* in the order of the tree */
	const ek_view *anchor;
	int anchor_place; /* how many stops come before the anchor; -1 if it was not met */
};

static void gather(struct stops *stops, ek_view *view)
{
	struct eki_subview_walk walk;

	if (view == stops->anchor)
		stops->anchor_place = (int)stops->views->len;
	if (view->hidden || !eki_alive(view) || !view->interactive ||
	    eki_view_extra(view)->alpha <= EKI_FAINTEST_HIT_ALPHA)
		return;
	if (eki_view_methods(view)->can_focus(view)) {
		if (ek_view_contains(view, (ek_view *)stops->anchor)) {
			stops->anchor = view;
			stops->anchor_place = (int)stops->views->len;
		}
		g_ptr_array_add(stops->views, view);
		return;
	}
	eki_subview_walk_begin(&walk, view, false);
	for (ek_view *subview = NULL; (subview = eki_subview_walk_next(&walk));)
		gather(stops, subview);
	eki_subview_walk_end(&walk);
}

static ek_view *in_order(const struct stops *stops, bool forwards)
{
	const int count = (int)stops->views->len;
	int place = stops->anchor_place;

	if (place < 0)
		place = forwards ? 0 : count - 1;
	else if (!forwards)
		place--;
	else if (place < count && stops->views->pdata[place] == stops->anchor)
		place++;
	return stops->views->pdata[(place + count) % count];
}

/* The view's place in the window, turned so that the move goes to the right. */
static ek_rect turned_rect(ek_view *view, ek_focus_move move)
{
	ek_rect r = ek_view_convert_rect(view, NULL, ek_view_bounds(view));

	if (move == EK_FOCUS_UP || move == EK_FOCUS_DOWN)
		r = (ek_rect){ r.y, r.x, r.height, r.width };
	if (move == EK_FOCUS_UP || move == EK_FOCUS_LEFT)
		r.x = -r.x - r.width;
	return r;
}

/* Infinite unless `to` lies to the right. Straying sideways costs more than going on, so the focus
 * keeps to its row or column; the centres only break ties. */
static double distance(ek_rect from, ek_rect to)
{
	const ek_point start = ek_rect_center(from), end = ek_rect_center(to);
	const double ahead = fmax(0, to.x - from.x - from.width);
	const double aside = fmax(to.y - from.y - from.height, from.y - to.y - to.height);

	if (!(to.x >= start.x && end.x > from.x + from.width))
		return INFINITY;
	return ahead + (aside >= 0 ? 16 + 4 * aside : 0) + fabs(to.y - from.y) / 1000;
}

static bool overlap(ek_rect a, ek_rect b)
{
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
	       b.y < a.y + a.height;
}

/* Whether a view that does not hold `from`, such as another scroll view, clips all of it away. */
static bool is_out_of_sight(ek_view *view, ek_view *from)
{
	for (ek_view *outer = view->superview; outer && !ek_view_contains(outer, from);
	     outer = outer->superview) {
		if (outer->clips &&
		    !overlap(ek_view_convert_rect(view, outer, ek_view_bounds(view)),
			     ek_view_bounds(outer)))
			return true;
	}
	return false;
}

static ek_view *nearest_within(ek_view *area, const struct stops *stops, ek_view *from,
			       ek_focus_move move)
{
	const ek_rect start = turned_rect(from, move);
	double least = INFINITY;
	ek_view *found = NULL;

	for (unsigned i = 0; i < stops->views->len; i++) {
		ek_view *stop = stops->views->pdata[i];

		if (!eki_view_is_shown(stop) || !ek_view_contains(area, stop))
			continue;

		const double cost = distance(start, turned_rect(stop, move));
		if (cost < least && !is_out_of_sight(stop, from)) {
			least = cost;
			found = stop;
		}
	}
	return found;
}

/* The focus leaves a scroll view only after the last view that it could scroll to. */
static ek_view *nearest(const struct stops *stops, ek_view *from, ek_focus_move move)
{
	ek_view *found = NULL;

	for (ek_view *area = from->superview; area && !found; area = area->superview) {
		if (area->clips || !area->superview)
			found = nearest_within(area, stops, from, move);
	}
	return found;
}

ek_view *eki_focus_search(ek_window *window, ek_focus_move move)
{
	g_autoptr(GPtrArray) views = g_ptr_array_new();
	ek_view *focused = ek_window_focused_view(window);
	/* Tab goes on from where the focus last was, even if that view has given it up. */
	struct stops stops = { views, (ek_view *)window->tab_anchor.object, -1 };

	gather(&stops, eki_focus_scope(window));
	if (!views->len)
		return NULL;
	if (move == EK_FOCUS_NEXT || move == EK_FOCUS_PREVIOUS)
		return in_order(&stops, move == EK_FOCUS_NEXT);
	return focused ? nearest(&stops, focused, move) : NULL;
}
