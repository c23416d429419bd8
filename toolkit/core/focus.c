#include "core/focus.h"
#include "core/controller.h"

ek_view *eki_responder_view(ek_responder *responder)
{
	const ek_controller *controller = ek_cast(ek_controller, responder);

	return controller ? controller->view : ek_cast(ek_view, responder);
}

/* The window in which it could be first, or NULL. */
static ek_window *window_showing(ek_responder *responder)
{
	const ek_view *view = eki_alive(responder) ? eki_responder_view(responder) : NULL;

	return eki_view_is_shown(view) ? view->window : NULL;
}

static void hand_over(ek_window *window, ek_responder *to)
{
	ek_responder *from = window->first_responder;

	ek_dispatch_begin();
	window->first_responder = NULL;
	if (eki_alive(from))
		eki_responder_methods(from)->did_resign_first(from);
	eki_release(from);

	/* The one who resigned may have chosen a successor, or taken ours away. */
	if (to && !window->first_responder && window_showing(to) == window) {
		window->first_responder = eki_hold(to);
		eki_responder_methods(to)->did_become_first(to);
	}
	ek_dispatch_end();
}

void eki_focus_drop_stray(ek_window *window)
{
	if (window->first_responder && window_showing(window->first_responder) != window)
		hand_over(window, NULL);
}

ek_responder *ek_window_first_responder(ek_window *window)
{
	return eki_expect(ek_window, window) && eki_alive(window->first_responder)
		       ? window->first_responder
		       : NULL;
}

ek_responder *eki_focus_first_recipient(ek_window *window)
{
	if (eki_alive(window->first_responder))
		return window->first_responder;
	for (const ek_view *view = window->view.last_subview; view; view = view->previous) {
		if (view->controller && view->controller->presenting)
			return EK_RESPONDER(view->controller);
	}
	return EK_RESPONDER(ek_window_root(window));
}

static bool holder_lets_go(const ek_window *window)
{
	ek_responder *holder = window->first_responder;

	if (!eki_alive(holder))
		return true;
	/* If answering passed the status to another, that one was not asked. */
	return eki_responder_methods(holder)->can_resign_first(holder) &&
	       (window->first_responder == holder || !window->first_responder);
}

bool ek_responder_is_first(ek_responder *responder)
{
	const ek_view *view =
		eki_expect(ek_responder, responder) ? eki_responder_view(responder) : NULL;

	return view && view->window && ek_window_first_responder(view->window) == responder;
}

bool ek_responder_become_first(ek_responder *responder)
{
	ek_window *window = eki_expect(ek_responder, responder) ? window_showing(responder) : NULL;

	if (!window || window->first_responder == responder)
		return window != NULL;

	ek_dispatch_begin();
	if (eki_responder_methods(responder)->can_become_first(responder) &&
	    holder_lets_go(window) && window_showing(responder) == window &&
	    window->first_responder != responder)
		hand_over(window, responder);

	const bool first = ek_responder_is_first(responder);
	ek_dispatch_end();
	return first;
}

static bool resign(ek_window *window, bool force)
{
	ek_dispatch_begin();
	const bool resigns = force || holder_lets_go(window);
	if (resigns)
		hand_over(window, NULL);
	ek_dispatch_end();
	return resigns;
}

bool ek_responder_resign_first(ek_responder *responder)
{
	if (!eki_expect(ek_responder, responder))
		return false;
	return !ek_responder_is_first(responder) ||
	       resign(eki_responder_view(responder)->window, false);
}

bool ek_view_end_editing(ek_view *view, bool force)
{
	if (!eki_expect(ek_view, view))
		return false;
	if (!view->window ||
	    !ek_view_contains(view, eki_responder_view(view->window->first_responder)))
		return true;
	return resign(view->window, force);
}
