/* Tells controllers when their views come to show and when they stop. */
#include "core/windows/controller.h"
#include "core/windows/window.h"

/* Those that have appeared and care, in that order. */
static GQueue on_stage;
/* Until one that cares has loaded, changes to the view tree cost nothing. */
static bool any_cares;

static bool cares_about_appearance(const ek_controller *controller)
{
	const ek_controller_methods *methods = eki_controller_methods(controller);
	const ek_controller_methods *plain = ek_controller_class()->levels[2].methods;

	return methods->view_did_appear != plain->view_did_appear ||
	       methods->view_did_disappear != plain->view_did_disappear;
}

void eki_controller_note_loaded(const ek_controller *controller)
{
	any_cares |= cares_about_appearance(controller);
}

static bool shows(ek_controller *controller)
{
	if (!eki_alive(controller) || !eki_view_is_shown(controller->view))
		return false;
	for (ek_view *view = controller->view; view; view = view->superview) {
		if (!eki_alive(view) || (view->controller && view->controller->offstage))
			return false;
	}
	return true;
}

static ek_controller *next_to_disappear(void)
{
	for (const GList *link = on_stage.tail; link; link = link->prev) {
		if (!shows(link->data))
			return link->data;
	}
	return NULL;
}

static void appear_within(ek_view *view)
{
	ek_controller *controller = view->controller;
	struct eki_subview_walk walk;

	if (view->hidden)
		return;
	if (controller && !controller->appeared && cares_about_appearance(controller) &&
	    shows(controller)) {
		controller->appeared = true;
		g_queue_push_tail(&on_stage, controller);
		eki_controller_methods(controller)->view_did_appear(controller);
	}
	eki_subview_walk_begin(&walk, view, false);
	for (ek_view *subview = NULL; (subview = eki_subview_walk_next(&walk));)
		appear_within(subview);
	eki_subview_walk_end(&walk);
}

void eki_controllers_update_appearance(ek_view *view)
{
	if (!any_cares)
		return;

	ek_dispatch_begin();
	for (ek_controller *gone = NULL; (gone = next_to_disappear());) {
		gone->appeared = false;
		g_queue_remove(&on_stage, gone);
		eki_controller_methods(gone)->view_did_disappear(gone);
	}
	if (view && eki_view_is_shown(view))
		appear_within(view);
	ek_dispatch_end();
}
