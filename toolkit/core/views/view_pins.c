/* Frames that follow the edges of the superview. */
#include "core/views/view.h"

#include <math.h>

enum {
	SIDES = EK_EDGE_LEFT | EK_EDGE_RIGHT,
	ENDS = EK_EDGE_TOP | EK_EDGE_BOTTOM,
	ALL_EDGES = SIDES | ENDS,
};

static ek_edges pinned_edges(const ek_view *view)
{
	return view->pinned ? view->extra->pinned_edges : (ek_edges)ALL_EDGES;
}

static double offset_in_room(double spare, bool pinned_at_start, bool pinned_at_end)
{
	if (pinned_at_start == pinned_at_end)
		return floor(spare / 2);
	return pinned_at_start ? 0 : spare;
}

void eki_view_follow_pins(ek_view *view)
{
	const ek_view *superview = view->superview;
	const ek_edges edges = pinned_edges(view);
	const ek_insets insets = view->pinned ? view->extra->pin_insets : (ek_insets){ 0 };
	const ek_size room = { fmax(0, superview->frame.width - insets.left - insets.right),
			       fmax(0, superview->frame.height - insets.top - insets.bottom) };
	const double most = eki_view_extra(view)->max_width;
	ek_size size = { most < 0 ? room.width : fmin(room.width, most), room.height };

	if (edges != (ek_edges)ALL_EDGES) {
		const ek_size asked = ek_view_measure(view, size.width);

		/* Measuring runs app code. */
		if (!view->pinned || view->superview != superview)
			return;
		if ((edges & SIDES) != SIDES)
			size.width = fmin(size.width, asked.width);
		if ((edges & ENDS) != ENDS)
			size.height = fmin(size.height, asked.height);
	}

	const double x = offset_in_room(room.width - size.width, edges & EK_EDGE_LEFT,
					edges & EK_EDGE_RIGHT);
	const double y = offset_in_room(room.height - size.height, edges & EK_EDGE_TOP,
					edges & EK_EDGE_BOTTOM);
	eki_view_move(view, (ek_rect){ insets.left + x, insets.top + y, size.width, size.height });
}

void eki_view_fill_parent(ek_view *view)
{
	view->superview->may_have_filling_subview = true;
	if (pinned_edges(view) == (ek_edges)ALL_EDGES)
		eki_view_follow_pins(view);
	else
		ek_view_set_needs_layout(view);
}

static void set_following(ek_view *view, bool follows, bool pinned)
{
	view->fills_parent = follows;
	view->pinned = pinned;
	if (follows && view->superview)
		eki_view_fill_parent(view);
	/* What a view asks for may depend on whether it fills, as a stack's padding does. */
	if (eki_view_overrides(view, measure))
		ek_view_invalidate_size(view);
}

bool ek_view_fills_parent(ek_view *view)
{
	return eki_expect(ek_view, view) && view->fills_parent && !view->pinned;
}

void ek_view_set_fills_parent(ek_view *view, bool fills)
{
	if (eki_view_may_place(view, true, __func__) &&
	    (view->fills_parent != fills || view->pinned))
		set_following(view, fills, false);
}

void ek_view_pin(ek_view *view, ek_edges edges, ek_insets insets)
{
	const double extent =
		fabs(insets.top) + fabs(insets.right) + fabs(insets.bottom) + fabs(insets.left);

	if (!eki_view_may_place(view, isfinite(extent), __func__))
		return;
	if (edges & ~ALL_EDGES) {
		ek_log_client_bug(__func__, "%#x is no set of edges", (unsigned)edges);
		return;
	}

	const bool fills = edges == (ek_edges)ALL_EDGES && extent == 0;
	if (!fills) {
		eki_view_ensure_extra(view)->pinned_edges = edges;
		view->extra->pin_insets = insets;
	}
	eki_view_interrupt(view, EKI_ANIMATED_FRAME);
	set_following(view, true, !fills);
}
