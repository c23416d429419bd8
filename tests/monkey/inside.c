#include "inside.h"

#include "core/app.h"
#include "core/arbitration/gesture.h"
#include "core/input/seat.h"
#include "core/windows/controller.h"
#include "core/windows/popup.h"
#include "core/windows/window.h"

size_t window_count(void)
{
	return ek_app_current() ? ek_app_current()->windows->len : 0;
}

ek_window *window_at(size_t index)
{
	return index < window_count() ? ek_app_current()->windows->pdata[index] : NULL;
}

ek_window *window_with_id(uint32_t id)
{
	for (size_t i = 0; window_at(i); i++) {
		if (window_at(i)->id == id)
			return window_at(i);
	}
	return NULL;
}

ek_responder *held_first_responder(ek_window *window)
{
	return window->first_responder;
}

ek_view *held_focused_view(ek_window *window)
{
	return window->focused;
}

void force_first_responder(ek_window *window, ek_responder *responder)
{
	responder->object.holds++;
	window->first_responder = responder;
}

ek_view *loaded_view(ek_controller *controller)
{
	return controller->view;
}

ek_controller *present_root(ek_window *window)
{
	return window->root;
}

bool has_owner(ek_controller *controller)
{
	return controller->root_of || controller->parent || controller->presenting;
}

ek_window *owning_window(ek_controller *controller)
{
	while (controller->parent || controller->presenting)
		controller = controller->parent ? controller->parent : controller->presenting;
	return controller->root_of;
}

bool shows(ek_view *view)
{
	if (!ek_is_alive(view) || !ek_is_alive(view->window))
		return false;
	while (view && !view->hidden)
		view = view->superview;
	return !view;
}

bool is_passive(ek_window *window)
{
	return window->parent && ((ek_popup *)window)->passive;
}

ek_gesture *next_gesture(ek_view *view, ek_gesture *gesture)
{
	if (gesture)
		return gesture->next;
	return view->extra ? view->extra->gestures : NULL;
}

const char *held_input(void)
{
	const ek_app *app = ek_app_current();

	for (unsigned i = 0; i < app->seats->len; i++) {
		const struct eki_seat *seat = app->seats->pdata[i];

		if (seat->touches->len || seat->pointer.touch)
			return "a touch";
		if (seat->presses->len)
			return "a press";
		if (seat->pointer.hover || seat->pointer.scroll || seat->pointer.pinch ||
		    seat->shake)
			return "a hover, a scroll, a pinch or a shake";
	}
	return app->drags.sources || app->drags.drops ? "a drag" : NULL;
}

uint32_t last_read(void)
{
	return ek_app_current()->clipboards.last_request;
}

bool is_subclass(const ek_class *cls, const ek_class *ancestor)
{
	return eki_class_is(cls, ancestor);
}

const char *class_name(const ek_class *cls)
{
	return cls->info->name;
}
