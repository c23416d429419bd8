/* Which view has a window's keyboard focus. */
#include "core/keys/focus.h"
#include "base/geometry.h"
#include "core/app.h"
#include "core/input/seat.h"
#include "core/trace/trace.h"
#include "core/windows/controller.h"

/* Room that is scrolled into sight around a view, for its ring. */
enum { REVEAL_MARGIN = 8 };

ek_view *eki_focus_scope(ek_window *window)
{
	for (ek_view *view = eki_window_stage(window)->last_subview; view; view = view->previous) {
		if (eki_alive(view->controller) && view->controller->presenting && !view->hidden)
			return view;
	}
	return EK_VIEW(window);
}

ek_view *ek_window_focused_view(ek_window *window)
{
	return eki_expect(ek_window, window) && eki_alive(window->focused) ? window->focused : NULL;
}

ek_responder *eki_focus_key_recipient(ek_window *window)
{
	return eki_alive(window->focused) ? EK_RESPONDER(window->focused)
					  : eki_focus_first_recipient(window);
}

static void add_chain(GPtrArray *audience, ek_view *view)
{
	struct eki_walk walk;

	if (!eki_alive(view))
		return;
	eki_walk_begin(&walk, EK_RESPONDER(view));
	for (ek_responder *r = EK_RESPONDER(view); r; r = eki_walk_next(r)) {
		/* Those that both chains share come last, so each hears before its ancestors. */
		g_ptr_array_remove(audience, r);
		g_ptr_array_add(audience, r);
	}
	eki_walk_end(&walk);
}

static GPtrArray *gather_audience(ek_view *from, ek_view *to)
{
	GPtrArray *audience = g_ptr_array_new();

	add_chain(audience, from);
	add_chain(audience, to);
	return audience;
}

bool eki_focus_may_move(ek_window *window, ek_view *to)
{
	ek_view *from = ek_window_focused_view(window);
	bool allowed = true;

	if (from == to)
		return true;

	ek_dispatch_begin();
	g_autoptr(GPtrArray) audience = gather_audience(from, to);
	for (unsigned i = 0; i < audience->len && allowed; i++) {
		ek_responder *asked = audience->pdata[i];

		allowed = !eki_alive(asked) ||
			  eki_responder_methods(asked)->should_move_focus(asked, from, to);
		if (!allowed)
			EKI_TRACE(focus_refused("focus", EK_OBJECT(to), EK_OBJECT(asked),
						"vetoes the move"));
	}
	ek_dispatch_end();
	return allowed;
}

static void repaint_focused(const ek_window *window)
{
	if (eki_alive(window->focused))
		ek_view_set_needs_display(window->focused);
}

static bool is_touched(ek_view *view)
{
	const GPtrArray *seats = view->window->app->seats;

	for (unsigned i = 0; i < seats->len; i++) {
		const GPtrArray *touches = ((const struct eki_seat *)seats->pdata[i])->touches;

		for (unsigned j = 0; j < touches->len; j++) {
			ek_view *touched = ((const struct eki_contact *)touches->pdata[j])->view;

			if (eki_alive(touched) && ek_view_contains(view, touched))
				return true;
		}
	}
	return false;
}

void eki_focus_put(ek_window *window, ek_view *to)
{
	if (to && !(eki_view_is_shown(to) && to->window == window))
		to = NULL;
	if (window->focused == to)
		return;

	ek_dispatch_begin();
	ek_view *from = ek_window_focused_view(window);
	EKI_TRACE(focus("focus", EK_OBJECT(from), EK_OBJECT(to)));
	repaint_focused(window);
	eki_release(window->focused);
	window->focused = eki_hold(to);
	window->ring_is_stale = true;
	repaint_focused(window);
	if (to)
		ek_weak_set(&window->tab_anchor, EK_OBJECT(to));

	g_autoptr(GPtrArray) audience = gather_audience(from, to);
	for (unsigned i = 0; i < audience->len && window->focused == to; i++) {
		ek_responder *told = audience->pdata[i];

		if (eki_alive(told))
			eki_responder_methods(told)->did_move_focus(told, from, to);
	}
	/* A view that took the focus at a touch must not jump from under it. */
	if (to && window->focused == to && eki_view_is_shown(to) && !is_touched(to)) {
		ek_view_layout_if_needed(EK_VIEW(window));
		if (to->superview)
			ek_view_reveal(to->superview,
				       ek_rect_inset(to->frame, -REVEAL_MARGIN, -REVEAL_MARGIN));
	}
	ek_dispatch_end();
}

/* When the focused view can no longer have it, the focus goes back to the first responder. */
static void retreat(ek_window *window)
{
	ek_view *first = ek_cast(ek_view, window->first_responder);

	ek_dispatch_begin();
	const bool takes_it = eki_alive(first) && first != window->focused &&
			      eki_view_methods(first)->can_focus(first);
	eki_focus_put(window, takes_it ? first : NULL);
	ek_dispatch_end();
}

void eki_focus_drop_stray(ek_window *window)
{
	const ek_view *focused = window->focused;

	eki_first_responder_drop_stray(window);
	if (focused && focused == window->focused &&
	    !(eki_view_is_shown(focused) && focused->window == window))
		retreat(window);
}

void eki_focus_show(ek_window *window, bool shown)
{
	if (window->shows_focus == shown)
		return;
	window->shows_focus = shown;
	window->ring_is_stale = true;
	/* A view with no ring, such as an editor, looks the same either way unless it asked. */
	if (window->focus_look_matters)
		repaint_focused(window);
}

static ek_responder *nearest_willing(ek_view *view)
{
	struct eki_walk walk;
	ek_responder *found = EK_RESPONDER(view);

	eki_walk_begin(&walk, found);
	while (found && !(eki_responder_view(found) &&
			  eki_responder_methods(found)->can_become_first(found)))
		found = eki_walk_next(found);
	eki_walk_end(&walk);
	return found;
}

static bool take_focus(ek_view *view)
{
	ek_window *window = view->window;

	if (!eki_view_methods(view)->can_focus(view) || !eki_focus_may_move(window, view) ||
	    !eki_view_is_shown(view) || view->window != window)
		return false;

	ek_responder *willing = nearest_willing(view);
	if (willing && ek_view_contains(eki_focus_scope(window), eki_responder_view(willing)) &&
	    !eki_first_responder_pass(window, willing, false))
		return false;
	eki_focus_put(window, view);
	return window->focused == view;
}

bool ek_view_focus(ek_view *view)
{
	if (!eki_expect(ek_view, view) || !eki_view_is_shown(view) ||
	    !ek_view_contains(eki_focus_scope(view->window), view))
		return false;

	ek_dispatch_begin();
	const bool focused = view->window->focused == view || take_focus(view);
	ek_dispatch_end();
	return focused;
}

bool ek_view_is_focused(ek_view *view)
{
	return eki_expect(ek_view, view) && view->window && view->window->focused == view;
}

bool ek_view_shows_focus(ek_view *view)
{
	if (!eki_expect(ek_view, view) || !ek_view_is_focused(view))
		return false;
	view->window->focus_look_matters = true;
	return view->window->shows_focus;
}

void ek_view_invalidate_focus(ek_view *view)
{
	if (!eki_expect(ek_view, view) || !ek_view_is_focused(view))
		return;

	ek_dispatch_begin();
	view->window->ring_is_stale = true;
	if (!eki_view_methods(view)->can_focus(view) && ek_view_is_focused(view))
		retreat(view->window);
	ek_dispatch_end();
}

/* What lies within the bounds, which is a piece of their edge for a rectangle outside them. */
static ek_rect nearest_part(ek_rect rect, ek_rect bounds)
{
	const double right = bounds.x + bounds.width, bottom = bounds.y + bounds.height;
	const double x = CLAMP(rect.x, bounds.x, right), y = CLAMP(rect.y, bounds.y, bottom);

	return (ek_rect){ x, y, CLAMP(rect.x + rect.width, x, right) - x,
			  CLAMP(rect.y + rect.height, y, bottom) - y };
}

void ek_view_reveal(ek_view *view, ek_rect rect)
{
	if (!eki_expect(ek_view, view))
		return;
	if (!eki_rect_is_valid(rect)) {
		ek_log_client_bug(__func__,
				  "the rectangle has a NaN, an infinity or a negative size");
		return;
	}

	ek_dispatch_begin();
	for (; view && eki_alive(view) && eki_rect_is_valid(rect); view = view->superview) {
		eki_view_methods(view)->reveal(view, rect);
		/* What this view clips away, no ancestor can bring into sight. */
		if (view->clips)
			rect = nearest_part(rect, ek_view_bounds(view));
		if (view->superview)
			rect = ek_view_convert_rect(view, view->superview, rect);
	}
	ek_dispatch_end();
}

bool ek_window_move_focus(ek_window *window, ek_focus_move move)
{
	if (!eki_expect(ek_window, window) || !eki_view_is_shown(EK_VIEW(window)))
		return false;

	ek_dispatch_begin();
	ek_view_layout_if_needed(EK_VIEW(window));

	ek_view *to = eki_focus_search(window, move);
	const bool moved = to && to != window->focused && ek_view_focus(to);
	if (to && eki_alive(window))
		eki_focus_show(window, true);
	ek_dispatch_end();
	return moved;
}
