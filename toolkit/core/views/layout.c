/* The sizes that views ask for, and layout where something changed. */
#include "base/geometry.h"
#include "core/views/view.h"
#include "core/windows/window.h"

/* A layout can ask for another; one that still does after this many rounds never stops. */
enum { MOST_ROUNDS = 32 };

static ek_size ask_class(ek_view *view, double width)
{
	struct eki_measurement *kept = NULL;

	if (!eki_view_overrides(view, measure) || !eki_alive(view))
		return (ek_size){ 0, 0 };
	if (view->first_subview) {
		kept = &eki_view_ensure_extra(view)->measured[width >= 0];
		if (kept->known && kept->width == width)
			return kept->size;
	}

	ek_size size = eki_view_methods(view)->measure(view, width);
	if (!eki_rect_is_valid((ek_rect){ 0, 0, size.width, size.height })) {
		ek_log_client_bug("ek_view_measure", "%s asks for %g x %g", eki_name(view),
				  size.width, size.height);
		size = (ek_size){ 0, 0 };
	}
	if (kept)
		*kept = (struct eki_measurement){ true, width, size };
	return size;
}

/* Of two limits, where a negative one is none. */
static double narrower(double a, double b)
{
	return b >= 0 && (a < 0 || b < a) ? b : a;
}

ek_size ek_view_measure(ek_view *view, double width)
{
	if (!eki_expect(ek_view, view))
		return (ek_size){ 0, 0 };
	if (isnan(width)) {
		ek_log_client_bug(__func__, "the width is not a number");
		return (ek_size){ 0, 0 };
	}

	const double most = eki_view_extra(view)->max_width;
	ek_size size = eki_view_extra(view)->preferred_size;
	if (size.width >= 0)
		size.width = narrower(size.width, most);
	if (size.width >= 0 && size.height >= 0)
		return size;
	if (width < 0 || isinf(width))
		width = EK_UNBOUNDED;
	width = narrower(width, narrower(size.width, most));

	ek_dispatch_begin();
	ek_size own = ask_class(view, width);
	ek_dispatch_end();
	return (ek_size){ size.width < 0 ? narrower(own.width, most) : size.width,
			  size.height < 0 ? own.height : size.height };
}

static void forget_measurements(ek_view *view)
{
	if (view->extra)
		view->extra->measured[0].known = view->extra->measured[1].known = false;
}

void eki_view_subviews_changed(ek_view *view)
{
	/* The change climbs for as long as sizes can depend on what is inside. */
	for (; view; view = view->superview) {
		forget_measurements(view);
		ek_view_set_needs_layout(view);
		if (!eki_view_overrides(view, measure))
			break;
	}
}

void ek_view_invalidate_size(ek_view *view)
{
	if (!eki_expect(ek_view, view))
		return;
	forget_measurements(view);
	ek_view_set_needs_layout(view);
	eki_view_subviews_changed(view->superview);
}

static bool repeats_answer(ek_view *view, struct eki_measurement old)
{
	const ek_size size = old.known ? ask_class(view, old.width) : old.size;

	return size.width == old.size.width && size.height == old.size.height;
}

void eki_view_recheck_size(ek_view *view)
{
	const struct eki_measurement unbounded = eki_view_extra(view)->measured[0];
	const struct eki_measurement bounded = eki_view_extra(view)->measured[1];

	forget_measurements(view);
	ek_view_set_needs_layout(view);
	ek_dispatch_begin();
	if (!view->first_subview || !repeats_answer(view, unbounded) ||
	    !repeats_answer(view, bounded))
		ek_view_invalidate_size(view);
	ek_dispatch_end();
}

void eki_view_note_layout_below(ek_view *view)
{
	for (; view && !view->needs_layout_below; view = view->superview)
		view->needs_layout_below = true;
}

void ek_view_set_needs_layout(ek_view *view)
{
	if (!eki_expect(ek_view, view) || view->needs_layout)
		return;
	if (!view->pinned && !eki_view_overrides(view, layout))
		return;
	view->needs_layout = true;
	eki_view_note_layout_below(view->superview);
}

static bool is_due(const ek_view *view)
{
	return view->needs_layout || view->needs_layout_below;
}

/* With `run` false it only forgets what was due. */
static void lay_out(ek_view *view, bool run)
{
	if (view->needs_layout) {
		if (run && view->pinned && view->superview)
			eki_view_follow_pins(view);
		view->needs_layout = false;
		if (run && eki_alive(view))
			eki_view_methods(view)->layout(view);
	}
	if (!view->needs_layout_below)
		return;

	struct eki_subview_walk walk;

	view->needs_layout_below = false;
	eki_subview_walk_begin(&walk, view, false);
	for (ek_view *subview = NULL; (subview = eki_subview_walk_next(&walk));) {
		if (is_due(subview))
			lay_out(subview, run);
	}
	eki_subview_walk_end(&walk);
}

void ek_view_layout_if_needed(ek_view *view)
{
	if (!eki_expect(ek_view, view))
		return;

	ek_dispatch_begin();
	for (int round = 0; round < MOST_ROUNDS && is_due(view); round++)
		lay_out(view, true);
	if (is_due(view)) {
		ek_log_client_bug(__func__, "the layout in %s keeps asking for another",
				  eki_name(view));
		lay_out(view, false);
	}
	ek_dispatch_end();
}
