/* The focus of pages that are away, and of what a presented controller covers. */
#include "core/keys/focus.h"
#include "core/windows/controller.h"

bool ek_controller_is_covered(ek_controller *controller)
{
	ek_view *view = eki_expect(ek_controller, controller) ? controller->view : NULL;

	return view && view->window && !ek_view_contains(eki_focus_scope(view->window), view);
}

ek_controller *eki_controller_over(const ek_view *view)
{
	if (!view || !view->window)
		return NULL;
	while (view && view->superview != eki_window_stage(view->window))
		view = view->superview;
	for (view = view ? view->next : NULL; view; view = view->next) {
		if (eki_alive(view->controller) && view->controller->presenting && !view->hidden)
			return view->controller;
	}
	return NULL;
}

/* Where the focus of the controller's surroundings is kept; NULL if its window has it. */
static struct eki_kept_focus *keeper_for(const ek_controller *controller)
{
	for (ek_controller *outer = controller->parent; outer; outer = outer->parent) {
		if (outer->suspended)
			return &outer->own;
	}

	ek_controller *modal = eki_controller_over(controller->view);
	return modal ? &modal->covered : NULL;
}

static bool lies_in(ek_view *view, ek_object *responder)
{
	return view && ek_view_contains(view, eki_responder_view((ek_responder *)responder));
}

static void move_weak(ek_weak *to, ek_weak *from)
{
	if (from->object)
		ek_weak_set(to, from->object);
	ek_weak_set(from, NULL);
}

/* Empties `kept`: into another keeper if there is one, else to those whom it names if `wanted`. */
static void give_back(struct eki_kept_focus *kept, struct eki_kept_focus *keeper, bool wanted)
{
	if (keeper) {
		move_weak(&keeper->first, &kept->first);
		move_weak(&keeper->focused, &kept->focused);
		return;
	}

	ek_responder *first = (ek_responder *)kept->first.object;
	ek_view *focused = (ek_view *)kept->focused.object;

	ek_weak_set(&kept->first, NULL);
	ek_weak_set(&kept->focused, NULL);
	if (wanted && first)
		ek_responder_become_first(first);
	if (wanted && eki_alive(focused))
		ek_view_focus(focused);
}

static void take_from_window(ek_controller *controller, ek_window *window)
{
	const bool has_first = lies_in(controller->view, EK_OBJECT(window->first_responder));

	if (lies_in(controller->view, EK_OBJECT(window->focused)))
		ek_weak_set(&controller->own.focused, EK_OBJECT(window->focused));
	if (has_first) {
		ek_weak_set(&controller->own.first, EK_OBJECT(window->first_responder));
		eki_first_responder_pass(window, NULL, true);
	}
	if (lies_in(controller->view, EK_OBJECT(window->focused)))
		eki_focus_put(window, NULL);
}

void ek_controller_suspend_focus(ek_controller *controller)
{
	if (!eki_expect(ek_controller, controller) || !eki_alive(controller))
		return;

	struct eki_kept_focus *keeper = keeper_for(controller);

	ek_dispatch_begin();
	controller->suspended = true;
	if (keeper && lies_in(controller->view, keeper->first.object))
		move_weak(&controller->own.first, &keeper->first);
	if (keeper && lies_in(controller->view, keeper->focused.object))
		move_weak(&controller->own.focused, &keeper->focused);
	if (controller->view && controller->view->window)
		take_from_window(controller, controller->view->window);
	ek_dispatch_end();
}

void ek_controller_resume_focus(ek_controller *controller)
{
	if (!eki_expect(ek_controller, controller) || !eki_alive(controller))
		return;

	ek_view *view = controller->view;
	const ek_window *window = view ? view->window : NULL;

	ek_dispatch_begin();
	controller->suspended = false;
	give_back(&controller->own, keeper_for(controller),
		  window && !lies_in(view, EK_OBJECT(window->first_responder)) &&
			  !lies_in(view, EK_OBJECT(window->focused)));
	ek_dispatch_end();
}

void eki_focus_enter_modal(ek_window *window, ek_controller *presented)
{
	ek_weak_set(&presented->covered.first, EK_OBJECT(window->first_responder));
	ek_weak_set(&presented->covered.focused, EK_OBJECT(window->focused));
	eki_first_responder_pass(window, NULL, true);
	eki_focus_put(window, NULL);
	ek_weak_set(&window->tab_anchor, NULL);
}

void eki_focus_leave_modal(ek_window *window, ek_controller *presented)
{
	struct eki_kept_focus *kept = &presented->covered;
	ek_object *behind = kept->first.object ? kept->first.object : kept->focused.object;
	/* One that goes from under another leaves that one to give the focus back. */
	ek_controller *heir = eki_controller_over(eki_responder_view((ek_responder *)behind));

	give_back(kept, heir ? &heir->covered : NULL,
		  eki_alive(window) && !eki_alive(window->first_responder) &&
			  !eki_alive(window->focused));
}
