#include "core/windows/window.h"
#include "core/app.h"
#include "core/arbitration/gesture.h"
#include "core/backend.h"
#include "core/input/delivery.h"
#include "core/input/route.h"
#include "core/keys/focus.h"
#include "core/windows/controller.h"
#include "core/windows/popup.h"
#include "core/windows/window_actions.h"

#include <ekiden/actions.h>

static void window_init(ek_object *self)
{
	ek_window *window = (ek_window *)self;

	window->view.window = window;
	window->view.background = EK_COLOR_WINDOW;
	window->title = g_strdup("");
	eki_damage_init(&window->damage);
	eki_damage_init(&window->last_damage);
	window->framed = true;
	eki_window_size_init(window);
}

void eki_window_drop_surface(ek_window *window)
{
	/* Popups have to go from the top. */
	for (unsigned i = window->surface ? window->app->windows->len : 0; i-- > 0;) {
		ek_window *other = window->app->windows->pdata[i];

		if (other->parent == window)
			eki_window_drop_surface(other);
	}

	struct eki_surface *surface = g_steal_pointer(&window->surface);
	if (surface) {
		eki_window_tell_dialogs(window);
		window->app->backend->ops->surface_destroy(surface);
	}
	window->configured = window->mapped = window->owes_commit = window->awaits_frame = false;
	window->damage.everything = true;
}

static void window_dispose(ek_object *self)
{
	ek_window *window = (ek_window *)self;

	eki_window_drop_surface(window);
	ek_weak_set(&window->tab_anchor, NULL);
	ek_weak_set(&window->dialog_parent, NULL);
	if (window->app)
		g_ptr_array_remove(window->app->windows, window);
}

static void window_finish(ek_object *self)
{
	ek_window *window = (ek_window *)self;

	eki_damage_finish(&window->damage);
	eki_damage_finish(&window->last_damage);
	eki_release(window->undo_manager);
	g_free(window->command_title);
	g_free(window->title);
}

static bool window_attach(ek_object *self, ek_object *parent, const char *call)
{
	ek_window *window = (ek_window *)self;

	if (!eki_object_expect(parent, ek_app_class(), call))
		return false;
	if (ek_is(ek_popup, self) && !eki_alive(window->parent)) {
		ek_log_client_bug(call, "a popup is made with ek_popup_create, on a living window");
		return false;
	}
	window->app = (ek_app *)parent;
	window->id = ++window->app->last_window_id;
	g_ptr_array_add(window->app->windows, window);
	return true;
}

static void window_each_owned(ek_object *self, void (*visit)(ek_object *owned))
{
	const ek_window *window = (ek_window *)self;

	for (unsigned i = 0; window->app && i < window->app->windows->len; i++) {
		if (((ek_window *)window->app->windows->pdata[i])->parent == window)
			visit(window->app->windows->pdata[i]);
	}
	visit(EK_OBJECT(window->root));
	eki_view_ownership.each_owned(self, visit);
}

static ek_responder *window_next(ek_responder *self)
{
	return EK_RESPONDER(((ek_window *)self)->app);
}

static const char *window_caption(ek_view *self)
{
	return ((ek_window *)self)->title;
}

static bool should_close(ek_window *self)
{
	return !self->close_callback || self->close_callback(self, self->close_data);
}

static void do_nothing(ek_window *self)
{
}

static const struct eki_ownership ownership = { window_attach, window_each_owned };

EKI_DEFINE_CLASS(ek_window, ek_view, &ownership,
	EK_OVERRIDE(object,
		.init = window_init,
		.dispose = window_dispose,
		.finish = window_finish),
	EK_OVERRIDE(responder,
		.next = window_next,
		.can_perform_action = eki_window_can_perform,
		.validate_command = eki_window_validate_command,
		.own_undo_manager = eki_window_own_undo_manager),
	EK_OVERRIDE(view, .caption = window_caption),
	EK_ACTION(&ek_action_undo, eki_window_undo),
	EK_ACTION(&ek_action_redo, eki_window_redo),
	EK_ACTION(&ek_action_show_menu, eki_window_show_menu),
	EK_INTRODUCE(ek_window_methods,
		.send_event = eki_route_event,
		.should_close = should_close,
		.state_changed = do_nothing));

ek_window *ek_window_create(ek_app *app, const char *title, int width, int height)
{
	if (!eki_window_size_fits(width, height, 1))
		return NULL;

	ek_window *window = eki_object_create(ek_window_class(), EK_OBJECT(app), __func__);
	if (window) {
		ek_window_set_title(window, title);
		ek_window_set_size(window, width, height);
	}
	return window;
}

uint32_t ek_window_id(ek_window *window)
{
	return eki_expect(ek_window, window) ? window->id : 0;
}

const char *ek_window_title(ek_window *window)
{
	return eki_expect(ek_window, window) ? window->title : "";
}

void ek_window_set_title(ek_window *window, const char *title)
{
	if (!eki_expect(ek_window, window))
		return;

	char *valid = g_utf8_make_valid(title ? title : "", -1);
	g_free(window->title);
	window->title = valid;
	eki_window_send_wishes(window);
}

bool ek_window_close(ek_window *window)
{
	if (!eki_expect(ek_window, window))
		return false;

	ek_dispatch_begin();
	const bool closes = !eki_alive(window) || eki_window_methods(window)->should_close(window);
	if (closes)
		ek_destroy(EK_OBJECT(window));
	ek_dispatch_end();
	return closes;
}

void ek_window_set_close_callback(ek_window *window, ek_close_callback callback, void *data)
{
	if (!eki_expect(ek_window, window))
		return;
	window->close_callback = callback;
	window->close_data = data;
}

ek_controller *ek_window_root(ek_window *window)
{
	if (!eki_expect(ek_window, window))
		return NULL;
	if (!window->root && eki_alive(window))
		ek_window_set_root(window, ek_controller_create(NULL));
	return window->root;
}

bool ek_window_set_root(ek_window *window, ek_controller *root)
{
	if (!eki_expect(ek_window, window) || !eki_controller_is_free(root, NULL, __func__))
		return false;
	if (!eki_alive(window)) {
		ek_log_client_bug(__func__, "the window is destroyed");
		return false;
	}

	ek_controller *old = window->root;
	if (old)
		old->root_of = NULL;
	window->root = root;
	root->root_of = window;

	ek_dispatch_begin();
	ek_destroy(EK_OBJECT(old));
	if (eki_alive(root))
		eki_controller_show(root);
	ek_dispatch_end();
	return true;
}

ek_view *ek_window_content(ek_window *window)
{
	if (!eki_expect(ek_window, window))
		return NULL;

	ek_controller *root = ek_window_root(window);
	if (!root)
		return NULL;
	if (root->view && !root->view->superview)
		eki_controller_show(root);
	return ek_controller_view(root);
}

void eki_window_lost_views(ek_window *window)
{
	window->losses++;
	eki_delivery_pause();
	eki_delivery_cancel_strays();
	eki_arbiter_drop_strays();
	eki_popups_drop_strays(window);
	eki_focus_drop_stray(window);
	eki_delivery_resume();
}

void eki_window_covered_views(const ek_window *window)
{
	eki_delivery_pause();
	eki_delivery_cancel_covered(window);
	eki_arbiter_stop_covered(window);
	eki_delivery_resume();
}
