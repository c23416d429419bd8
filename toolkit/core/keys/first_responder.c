/* Who is a window's first responder. */
#include "core/keys/focus.h"
#include "core/trace/trace.h"
#include "core/windows/controller.h"

ek_view *eki_responder_view(ek_responder *responder)
{
	const ek_controller *controller = ek_cast(ek_controller, responder);

	return controller ? controller->view : ek_cast(ek_view, responder);
}

/* The window in which it could be first, or NULL. */
static ek_window *window_showing(ek_responder *responder)
{
	ek_view *view = eki_alive(responder) ? eki_responder_view(responder) : NULL;

	return eki_view_is_shown(view) ? view->window : NULL;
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

static bool refuse(ek_responder *to, ek_responder *refuser, const char *how)
{
	EKI_TRACE(focus_refused("first-responder", EK_OBJECT(to), EK_OBJECT(refuser), how));
	return false;
}

static void hand_over(ek_window *window, ek_responder *to)
{
	ek_responder *from = window->first_responder;

	EKI_TRACE(focus("first-responder", EK_OBJECT(from), EK_OBJECT(to)));
	window->first_responder = NULL;
	window->first_responder_changes++;
	if (eki_alive(from))
		eki_responder_methods(from)->did_resign_first(from);
	eki_release(from);

	/* The one who resigned may have chosen a successor, or taken ours away. */
	if (to && !window->first_responder && window_showing(to) == window) {
		window->first_responder = eki_hold(to);
		eki_responder_methods(to)->did_become_first(to);
	}
}

bool eki_first_responder_pass(ek_window *window, ek_responder *to, bool force)
{
	if (window->first_responder == to)
		return true;

	ek_dispatch_begin();
	bool passed = force || holder_lets_go(window);
	if (!passed)
		refuse(to, window->first_responder, "will not resign");
	passed = passed && (!to || window_showing(to) == window);
	if (passed && window->first_responder != to)
		hand_over(window, to);
	passed = passed && (!to || window->first_responder == to);
	ek_dispatch_end();
	return passed;
}

void eki_first_responder_drop_stray(ek_window *window)
{
	if (window->first_responder && window_showing(window->first_responder) != window)
		eki_first_responder_pass(window, NULL, true);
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

	ek_controller *presented = eki_focus_scope(window)->controller;
	ek_controller *top = presented ? presented : ek_window_root(window);
	return top ? EK_RESPONDER(ek_controller_innermost(top)) : NULL;
}

bool ek_responder_is_first(ek_responder *responder)
{
	const ek_view *view =
		eki_expect(ek_responder, responder) ? eki_responder_view(responder) : NULL;

	return view && view->window && ek_window_first_responder(view->window) == responder;
}

/* A view takes the focus along. A controller leaves it where it is, if that is in its own view. */
static ek_view *focus_for(ek_window *window, ek_responder *responder)
{
	ek_view *focused = ek_window_focused_view(window);

	if (ek_is(ek_view, responder))
		return (ek_view *)responder;
	return ek_view_contains(eki_responder_view(responder), focused) ? focused : NULL;
}

bool ek_responder_become_first(ek_responder *responder)
{
	if (!eki_expect(ek_responder, responder))
		return false;

	ek_window *window = window_showing(responder);
	if (!window)
		return refuse(responder, responder, "is hidden or in no window");
	if (!ek_view_contains(eki_focus_scope(window), eki_responder_view(responder)))
		return refuse(responder, EK_RESPONDER(eki_focus_scope(window)->controller),
			      "is presented over it");

	ek_dispatch_begin();
	ek_view *focus = focus_for(window, responder);
	if ((window->first_responder == responder ||
	     eki_responder_methods(responder)->can_become_first(responder) ||
	     refuse(responder, responder, "cannot become first")) &&
	    eki_focus_may_move(window, focus) && eki_first_responder_pass(window, responder, false))
		eki_focus_put(window, focus);

	const bool first = ek_responder_is_first(responder);
	ek_dispatch_end();
	return first;
}

static bool resign(ek_window *window, bool force)
{
	ek_dispatch_begin();
	const bool had_focus = EK_RESPONDER(window->focused) == window->first_responder;
	const bool resigned = eki_first_responder_pass(window, NULL, force);
	if (resigned && had_focus && !window->first_responder)
		eki_focus_put(window, NULL);
	ek_dispatch_end();
	return resigned;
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
