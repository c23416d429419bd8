#include "core/windows/controller.h"
#include "core/keys/focus.h"

static ek_controller *owner_of(const ek_controller *controller)
{
	return controller->parent ? controller->parent : controller->presenting;
}

static ek_window *window_of(const ek_controller *controller)
{
	while (owner_of(controller))
		controller = owner_of(controller);
	return controller->root_of;
}

bool eki_controller_is_free(ek_controller *controller, const ek_controller *owner, const char *call)
{
	const char *fault = NULL;

	if (!eki_object_expect(EK_OBJECT(controller), ek_controller_class(), call))
		return false;
	if (owner && owner->responder.object.life != EKI_ALIVE)
		fault = "would belong to a destroyed controller";
	while (owner && owner != controller)
		owner = owner_of(owner);
	if (owner)
		fault = "would be its own ancestor";
	else if (controller->root_of || owner_of(controller))
		fault = "has an owner already";
	else if (!eki_alive(controller))
		fault = "is destroyed";
	if (fault)
		ek_log_client_bug(call, "%s %s", eki_name(controller), fault);
	return !fault;
}

static void leave_owner(ek_controller *controller)
{
	if (controller->root_of)
		controller->root_of->root = NULL;
	if (controller->parent)
		g_queue_remove(&controller->parent->children, controller);
	if (controller->presenting)
		controller->presenting->presented = NULL;
	controller->root_of = NULL;
	controller->parent = controller->presenting = NULL;
}

static void tell_of_loss(ek_controller *owner, ek_controller *lost)
{
	if (eki_alive(owner))
		eki_controller_methods(owner)->did_lose(owner, lost);
}

static void controller_dispose(ek_object *self)
{
	ek_controller *controller = (ek_controller *)self;
	ek_window *window = window_of(controller);
	ek_controller *owner = owner_of(controller);

	leave_owner(controller);
	eki_controllers_update_appearance(NULL);
	eki_focus_leave_modal(window, controller);
	ek_weak_set(&controller->own.first, NULL);
	ek_weak_set(&controller->own.focused, NULL);
	tell_of_loss(owner, controller);
}

static void controller_finish(ek_object *self)
{
	g_free(((ek_controller *)self)->title);
}

static bool add_child(ek_controller *controller, ek_controller *child, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(controller), ek_controller_class(), call) ||
	    !eki_controller_is_free(child, controller, call))
		return false;
	child->parent = controller;
	g_queue_push_tail(&controller->children, child);
	return true;
}

static bool controller_attach(ek_object *self, ek_object *parent, const char *call)
{
	if (ek_is(ek_window, parent))
		return ek_window_set_root((ek_window *)parent, (ek_controller *)self);
	return !parent || add_child((ek_controller *)parent, (ek_controller *)self, call);
}

static void controller_each_owned(ek_object *self, void (*visit)(ek_object *owned))
{
	const ek_controller *controller = (ek_controller *)self;

	visit(EK_OBJECT(controller->presented));
	visit(EK_OBJECT(controller->view));
	for (const GList *child = controller->children.head; child; child = child->next)
		visit(child->data);
}

static ek_controller *find_presented(const ek_controller *controller)
{
	ek_controller *found = controller->presented;

	for (const GList *child = controller->children.head; child && !found; child = child->next)
		found = find_presented(child->data);
	return eki_alive(found) ? found : NULL;
}

static ek_responder *controller_next(ek_responder *self)
{
	const ek_controller *controller = (ek_controller *)self;

	if (controller->root_of)
		return EK_RESPONDER(controller->root_of);
	if (controller->presenting)
		return EK_RESPONDER(controller->presenting);
	if (controller->view && controller->view->superview)
		return EK_RESPONDER(controller->view->superview);
	/* A page can leave the window while what it presents stays, and that still needs
	 * a chain. */
	return find_presented(controller) ? EK_RESPONDER(controller->parent) : NULL;
}

static ek_view *load_plain_view(ek_controller *self)
{
	return ek_view_create(NULL);
}

static void do_nothing(ek_controller *self)
{
}

static bool agree(ek_controller *self)
{
	return true;
}

static ek_controller *no_child(ek_controller *self)
{
	return NULL;
}

static void ignore(ek_controller *self, ek_controller *other)
{
}

static const struct eki_ownership ownership = { controller_attach, controller_each_owned };

EKI_DEFINE_CLASS(ek_controller, ek_responder, &ownership,
	EK_OVERRIDE(object, .dispose = controller_dispose, .finish = controller_finish),
	EK_OVERRIDE(responder, .next = controller_next),
	EK_INTRODUCE(ek_controller_methods,
		.load_view = load_plain_view,
		.view_did_load = do_nothing,
		.view_did_appear = do_nothing,
		.view_did_disappear = do_nothing,
		.should_dismiss = agree,
		.active_child = no_child,
		.child_did_change = ignore,
		.did_lose = ignore));

ek_controller *ek_controller_create(ek_controller *parent)
{
	return eki_object_create(ek_controller_class(), EK_OBJECT(parent), __func__);
}

static void put_in_window(ek_controller *controller)
{
	ek_window *window = window_of(controller);
	ek_view *view = controller->view;

	if (controller->parent || !eki_alive(window) || !eki_alive(view) ||
	    view->superview == eki_window_stage(window))
		return;
	ek_view_set_fills_parent(view, true);
	eki_view_insert(eki_window_stage(window), view,
			controller->root_of ? eki_window_stage(window)->first_subview : NULL,
			"ek_controller_view");
}

static void load_view(ek_controller *controller)
{
	if (controller->loading) {
		ek_log_client_bug("ek_controller_view", "%s asks for its view in load_view",
				  eki_name(controller));
		return;
	}
	controller->loading = true;
	ek_view *view = eki_controller_methods(controller)->load_view(controller);
	controller->loading = false;

	if (!ek_is(ek_view, view) || !eki_alive(view) || view->controller || view->superview ||
	    view->window) {
		ek_log_client_bug("ek_controller_view",
				  "load_view of %s must return a view that has no owner",
				  eki_name(controller));
		view = ek_view_create(NULL);
	}
	if (!eki_alive(controller)) {
		ek_destroy(EK_OBJECT(view));
		return;
	}
	controller->view = view;
	view->controller = controller;
	eki_controller_note_loaded(controller);
	controller->offstage = true;
	put_in_window(controller);
	if (eki_alive(controller))
		eki_controller_methods(controller)->view_did_load(controller);
	controller->offstage = false;
	eki_controllers_update_appearance(controller->view);
}

ek_view *ek_controller_view(ek_controller *controller)
{
	if (!eki_expect(ek_controller, controller))
		return NULL;

	ek_dispatch_begin();
	if (!controller->view && eki_alive(controller))
		load_view(controller);

	ek_view *view = controller->view;
	ek_dispatch_end();
	return view;
}

void eki_controller_show(ek_controller *controller)
{
	ek_dispatch_begin();
	if (controller->view)
		put_in_window(controller);
	else
		load_view(controller);
	ek_dispatch_end();
}

static void tell_of_change(ek_controller *child)
{
	ek_dispatch_begin();
	if (eki_alive(child->parent))
		eki_controller_methods(child->parent)->child_did_change(child->parent, child);
	ek_dispatch_end();
}

const char *ek_controller_title(ek_controller *controller)
{
	return eki_expect(ek_controller, controller) && controller->title ? controller->title : "";
}

void ek_controller_set_title(ek_controller *controller, const char *title)
{
	if (!eki_expect(ek_controller, controller))
		return;

	char *valid = g_utf8_make_valid(title ? title : "", -1);
	g_free(controller->title);
	controller->title = valid;
	tell_of_change(controller);
}

ek_icon ek_controller_icon(ek_controller *controller)
{
	return eki_expect(ek_controller, controller) ? controller->icon : EK_ICON_NONE;
}

void ek_controller_set_icon(ek_controller *controller, ek_icon icon)
{
	if (!eki_expect(ek_controller, controller))
		return;
	controller->icon = icon;
	tell_of_change(controller);
}

ek_controller *ek_controller_innermost(ek_controller *controller)
{
	if (!eki_expect(ek_controller, controller))
		return NULL;

	ek_dispatch_begin();
	while (eki_alive(controller) && controller->view) {
		ek_controller *child = eki_controller_methods(controller)->active_child(controller);

		if (!eki_alive(child) || child->parent != controller || !controller->view ||
		    !ek_view_contains(controller->view, child->view))
			break;
		controller = child;
	}
	controller = eki_alive(controller) ? controller : NULL;
	ek_dispatch_end();
	return controller;
}

bool ek_controller_add_child(ek_controller *controller, ek_controller *child)
{
	return add_child(controller, child, __func__);
}

ek_controller *ek_controller_parent(ek_controller *controller)
{
	return eki_expect(ek_controller, controller) ? controller->parent : NULL;
}

bool ek_controller_present(ek_controller *controller, ek_controller *presented)
{
	if (!eki_expect(ek_controller, controller) ||
	    !eki_controller_is_free(presented, controller, __func__))
		return false;
	if (controller->presented || !window_of(controller)) {
		ek_log_client_bug(__func__, "%s %s", eki_name(controller),
				  controller->presented ? "presents another already"
							: "is in no window");
		return false;
	}
	controller->presented = presented;
	presented->presenting = controller;

	ek_dispatch_begin();
	eki_focus_enter_modal(window_of(controller), presented);
	if (eki_alive(presented))
		eki_controller_show(presented);
	if (eki_alive(presented))
		eki_window_covered_views(window_of(presented));
	ek_dispatch_end();
	return true;
}

ek_controller *ek_controller_presented(ek_controller *controller)
{
	return eki_expect(ek_controller, controller) ? controller->presented : NULL;
}

ek_controller *ek_controller_presenting(ek_controller *controller)
{
	return eki_expect(ek_controller, controller) ? controller->presenting : NULL;
}

void ek_controller_dismiss(ek_controller *presented)
{
	if (!eki_expect(ek_controller, presented) || !eki_alive(presented))
		return;

	ek_controller *outermost = presented;
	while (outermost->parent)
		outermost = outermost->parent;
	if (!outermost->presenting) {
		ek_log_client_bug(__func__, "%s is not presented", eki_name(presented));
		return;
	}

	/* They disappear while their views are still whole. */
	ek_dispatch_begin();
	outermost->offstage = true;
	eki_controllers_update_appearance(NULL);
	ek_destroy(EK_OBJECT(outermost));
	ek_dispatch_end();
}

void ek_controller_detach(ek_controller *controller)
{
	if (!eki_expect(ek_controller, controller) || !eki_alive(controller))
		return;

	ek_window *window = window_of(controller);
	ek_controller *owner = owner_of(controller);

	ek_dispatch_begin();
	leave_owner(controller);
	for (ek_controller *presented = NULL; (presented = find_presented(controller));)
		ek_destroy(EK_OBJECT(presented));
	if (controller->view)
		ek_view_detach(controller->view);
	eki_focus_leave_modal(window, controller);
	controller->suspended = false;
	tell_of_loss(owner, controller);
	ek_dispatch_end();
}
