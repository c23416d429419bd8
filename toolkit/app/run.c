/* Puts an app together, runs it, and takes it apart. */
#include "app/environment.h"
#include "app/loop.h"
#include "app/replay/player.h"
#include "app/replay/recorder.h"
#include "app/services.h"
#include "base/clock.h"
#include "core/input/input_queue.h"
#include "core/views/animation.h"
#include "desktop/portal.h"
#include "headless/headless.h"
#include "paint/text_mask.h"
#include "paint/theme.h"
#include "wayland/wayland.h"
#include "widgets/frame/frame.h"

#include <ekiden/headless.h>

static void shut_down(ek_app *app)
{
	eki_animations_send_notices();
	/* Its player, if it has one, must outlast the back end. */
	GSource *source = g_source_ref(&app->loop->source);
	eki_loop_stop(app->loop);
	app->loop = NULL;
	app->backend->ops->destroy(app->backend);
	app->backend = NULL;
	g_source_unref(source);
	eki_input_discard();
	eki_theme_reset();
	eki_recorder_stop();
	eki_debug_stop_trace();
}

static struct eki_frame_metrics measure_frame(ek_window_state state)
{
	const double shadow = eki_frame_shadow(state);

	return (struct eki_frame_metrics){ .border.top = EKI_TITLE_BAR_HEIGHT,
					   .shadow = { shadow, shadow, shadow, shadow } };
}

static const struct eki_services services = {
	.shut_down = shut_down,
	.show_menu = eki_show_menu_by_key,
	.offer_undo = eki_offer_undo,
	.prepare_typing = eki_masks_prepare_typing,
	.create_frame = eki_frame_create,
	.measure_frame = measure_frame,
	.update_frame = eki_frame_update,
};

static const char *options_fault(const ek_app_options *options)
{
	if (ek_app_current())
		return "a process has one app at a time";
	if (!options->id || !*options->id)
		return "the app needs an id";
	if (options->cls && !eki_class_is(options->cls, ek_app_class()))
		return "the class is no subclass of ek_app";
	return NULL;
}

static struct eki_backend *create_backend(const ek_app_options *options, struct eki_player *player)
{
	if (player)
		return eki_player_create_backend(player);
	return options->headless ? eki_headless_create() : eki_wayland_create(options->id);
}

static struct eki_loop *create_loop(struct eki_player *player)
{
	struct eki_loop *loop = eki_loop_create();

	loop->player = player;
	loop->replaying = player != NULL;
	/* A replay always has work, and must not starve the app's idle sources. */
	if (player)
		g_source_set_priority(&loop->source, G_PRIORITY_DEFAULT_IDLE);
	return loop;
}

static void follow_scheme(ek_app *app, bool dark)
{
	eki_recorder_scheme(dark);
	eki_theme_set_desktop_dark(app, dark);
}

static ek_app *create(const ek_app_options *options, const char *call)
{
	if (options_fault(options)) {
		ek_log_client_bug(call, "%s", options_fault(options));
		return NULL;
	}

	struct eki_player *player;
	if (!eki_player_open(&player))
		return NULL;

	eki_clock_use(NULL);
	struct eki_backend *backend = create_backend(options, player);
	if (!backend) {
		eki_input_discard();
		return NULL;
	}

	eki_debug_start_trace();
	eki_recorder_start(backend);
	ek_app *app = eki_app_create(options->cls ? options->cls : ek_app_class(), backend,
				     create_loop(player), &services);
	if (app) {
		app->id = g_intern_string(options->id);
		eki_loop_start(app->loop, app);
		eki_portal_follow_scheme(app, follow_scheme);
	}
	return app;
}

ek_app *ek_app_create(const char *id)
{
	return create(EK_STRUCT(ek_app_options, .id = id), __func__);
}

ek_app *ek_app_create_with(const ek_app_options *options)
{
	ek_app_options copy;

	return ek_struct_read(&copy, sizeof copy, options, __func__) ? create(&copy, __func__)
								     : NULL;
}

/* NULL, with a client bug, if the loop cannot be entered now. */
static struct eki_loop *enter_loop(ek_app *app, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(app), ek_app_class(), call))
		return NULL;
	if (!eki_alive(app) || app->loop->turning) {
		ek_log_client_bug(call,
				  eki_alive(app) ? "loops do not nest" : "the app is destroyed");
		return NULL;
	}
	eki_hold(app);
	return (struct eki_loop *)g_source_ref(&app->loop->source);
}

static void leave_loop(struct eki_loop *loop)
{
	eki_release(loop->app);
	g_source_unref(&loop->source);
}

static void tell_delegate(ek_app *app, bool launched)
{
	ek_app_delegate *delegate = ek_cast(ek_app_delegate, app->delegate.object);
	const ek_app_delegate_methods *methods =
		ek_object_methods_at(EK_OBJECT(delegate), ek_app_delegate_class());

	ek_dispatch_begin();
	if (delegate)
		(launched ? methods->did_launch : methods->will_quit)(delegate, app);
	ek_dispatch_end();
}

static void iterate(const struct eki_loop *loop)
{
	/* With nothing else to do, the virtual clock jumps to the next timer. */
	if (!eki_backend_is_headless(loop->app->backend) || eki_timers_next() == EKI_NEVER)
		g_main_context_iteration(NULL, true);
	else if (!g_main_context_iteration(NULL, false))
		eki_headless_set_time(eki_timers_next());
}

int ek_app_run(ek_app *app)
{
	struct eki_loop *loop = enter_loop(app, __func__);

	if (!loop)
		return 1;
	if (loop->running) {
		ek_log_client_bug(__func__, "loops do not nest");
		leave_loop(loop);
		return 1;
	}

	loop->running = loop->had_window = true;
	tell_delegate(app, true);
	while (!loop->quitting)
		iterate(loop);
	tell_delegate(app, false);

	const int status = loop->status;
	loop->running = false;
	loop->quitting = loop->lost;
	loop->status = loop->lost;
	leave_loop(loop);
	return status;
}

void ek_app_quit(ek_app *app, int status)
{
	if (!eki_expect(ek_app, app) || !app->loop || app->loop->lost)
		return;
	app->loop->quitting = true;
	app->loop->status = status;
}

static bool is_headless(const ek_app *app, const char *call)
{
	if (!eki_backend_is_headless(app->backend))
		ek_log_client_bug(call, "the app is not headless");
	return eki_backend_is_headless(app->backend);
}

static void settle(struct eki_loop *loop)
{
	while (eki_alive(loop->app) && g_main_context_iteration(NULL, false))
		continue;
}

void ek_headless_advance(ek_app *app, double seconds)
{
	if (!(seconds >= 0 && seconds < 1e9)) {
		ek_log_client_bug(__func__, "%g is no time to wait", seconds);
		return;
	}

	struct eki_loop *loop = enter_loop(app, __func__);
	if (!loop)
		return;
	if (is_headless(app, __func__)) {
		const int64_t end = eki_clock_read() + eki_micros(seconds);

		settle(loop);
		while (eki_alive(app) && eki_clock_read() < end) {
			eki_headless_set_time(MIN(eki_timers_next(), end));
			settle(loop);
		}
	}
	leave_loop(loop);
}

bool ek_headless_is_idle(ek_app *app)
{
	return eki_expect(ek_app, app) && is_headless(app, __func__) &&
	       eki_timers_next() == EKI_NEVER && !eki_loop_has_work(app->loop);
}
