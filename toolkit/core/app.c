/* The application object and its delegate. */
#include "core/app.h"
#include "core/input/event.h"
#include "core/input/seat.h"
#include "core/windows/popup.h"
#include "core/windows/window.h"

static ek_app *current;
/* What the app that is being made starts with, so that a subclass's `init` can use it. */
static const ek_app *blueprint;

static void app_init(ek_object *self)
{
	ek_app *app = (ek_app *)self;

	app->windows = g_ptr_array_new();
	app->seats = g_ptr_array_new_with_free_func((GDestroyNotify)eki_seat_free);
	if (!blueprint)
		return;
	app->backend = blueprint->backend;
	app->loop = blueprint->loop;
	app->services = blueprint->services;
	blueprint = NULL;
	current = app;
}

static void app_dispose(ek_object *self)
{
	ek_app *app = (ek_app *)self;

	ek_weak_set(&app->delegate, NULL);
	for (unsigned i = 0; i < app->windows->len; i++)
		eki_window_drop_surface(app->windows->pdata[i]);
	if (current == app)
		current = NULL;
	if (app->services)
		app->services->shut_down(app);
}

static void app_finish(ek_object *self)
{
	ek_app *app = (ek_app *)self;

	g_ptr_array_unref(app->windows);
	g_ptr_array_unref(app->seats);
	eki_clipboards_finish(&app->clipboards);
	eki_drags_finish(&app->drags);
}

static bool app_attach(ek_object *self, ek_object *parent, const char *call)
{
	if (self != EK_OBJECT(current))
		ek_log_client_bug(call, "an app is made with ek_app_create_with");
	return self == EK_OBJECT(current);
}

static void app_each_owned(ek_object *self, void (*visit)(ek_object *owned))
{
	const GPtrArray *windows = ((ek_app *)self)->windows;

	for (unsigned i = 0; i < windows->len; i++)
		visit(windows->pdata[i]);
}

static ek_responder *app_next(ek_responder *self)
{
	ek_object *delegate = ((ek_app *)self)->delegate.object;

	if (ek_is(ek_view, delegate) || ek_is(ek_controller, delegate) || ek_is(ek_app, delegate))
		return NULL;
	return ek_cast(ek_responder, delegate);
}

static void send_event(ek_app *self, const ek_event *event)
{
	ek_window *window = ek_event_window(event);

	if (window)
		eki_window_methods(window)->send_event(window, event);
}

static const struct eki_ownership ownership = { app_attach, app_each_owned };

EKI_DEFINE_CLASS(ek_app, ek_responder, &ownership,
	EK_OVERRIDE(object, .init = app_init, .dispose = app_dispose, .finish = app_finish),
	EK_OVERRIDE(responder, .next = app_next),
	EK_INTRODUCE(ek_app_methods, .send_event = send_event, .send_action = eki_app_perform));

static void do_nothing(ek_app_delegate *self, ek_app *app)
{
}

static bool should_quit(ek_app_delegate *self, ek_app *app)
{
	return true;
}

EK_DEFINE_STATELESS_CLASS(ek_app_delegate, ek_responder,
	EK_INTRODUCE(ek_app_delegate_methods,
		.did_launch = do_nothing,
		.should_quit = should_quit,
		.will_quit = do_nothing));

ek_app *eki_app_create(const ek_class *cls, struct eki_backend *backend, struct eki_loop *loop,
		       const struct eki_services *services)
{
	const ek_app parts = { .backend = backend, .loop = loop, .services = services };

	blueprint = &parts;
	ek_app *app = eki_object_create(cls, NULL, "ek_app_create_with");
	blueprint = NULL;
	return app;
}

ek_app *ek_app_current(void)
{
	return eki_alive(current) ? current : NULL;
}

ek_object *ek_app_get_delegate(ek_app *app)
{
	return eki_expect(ek_app, app) ? app->delegate.object : NULL;
}

void ek_app_set_delegate(ek_app *app, ek_object *delegate)
{
	if (eki_expect(ek_app, app) && eki_alive(app))
		ek_weak_set(&app->delegate, delegate);
}

ek_window *eki_app_find_window(const ek_app *app, uint32_t id)
{
	for (unsigned i = 0; i < app->windows->len; i++) {
		ek_window *window = app->windows->pdata[i];

		if (window->id == id)
			return eki_alive(window) ? window : NULL;
	}
	return NULL;
}

void eki_app_make_key(ek_window *window)
{
	eki_window_toplevel(window)->key_rank = ++window->app->last_key_rank;
}

ek_window *ek_app_key_window(ek_app *app)
{
	ek_window *key = NULL;

	for (unsigned i = 0; eki_expect(ek_app, app) && i < app->windows->len; i++) {
		ek_window *window = app->windows->pdata[i];

		if (!window->parent && eki_view_is_shown(EK_VIEW(window)) &&
		    (!key || window->key_rank > key->key_rank))
			key = window;
	}
	return key;
}

static bool is_listed(ek_window *window)
{
	return eki_alive(window) && !window->parent;
}

size_t ek_app_window_count(ek_app *app)
{
	size_t count = 0;

	for (unsigned i = 0; eki_expect(ek_app, app) && i < app->windows->len; i++)
		count += is_listed(app->windows->pdata[i]);
	return count;
}

ek_window *ek_app_window_at(ek_app *app, size_t index)
{
	for (unsigned i = 0; eki_expect(ek_app, app) && i < app->windows->len; i++) {
		if (is_listed(app->windows->pdata[i]) && index-- == 0)
			return app->windows->pdata[i];
	}
	return NULL;
}

double ek_app_last_input_time(ek_app *app)
{
	return eki_expect(ek_app, app) ? app->last_input_time : 0;
}
