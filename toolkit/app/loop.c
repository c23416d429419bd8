#include "app/loop.h"
#include "app/frames.h"
#include "app/replay/player.h"
#include "app/replay/recorder.h"
#include "base/clock.h"
#include "base/observer.h"
#include "core/backend.h"
#include "core/input/input_queue.h"
#include "headless/headless.h"

struct post {
	void (*function)(void *data);
	void *data;
};

void ek_app_post(ek_app *app, void (*function)(void *data), void *data)
{
	if (!eki_expect(ek_app, app))
		return;
	if (!function || !app->loop) {
		ek_log_client_bug(__func__,
				  function ? "the app is destroyed" : "the function is NULL");
		return;
	}

	struct eki_loop *loop = app->loop;
	struct post *post = g_memdup2(&(struct post){ function, data }, sizeof *post);
	pthread_mutex_lock(&loop->posts_lock);
	g_queue_push_tail(&loop->posts, post);
	pthread_mutex_unlock(&loop->posts_lock);
	g_main_context_wakeup(NULL);
}

static unsigned count_posts(struct eki_loop *loop)
{
	pthread_mutex_lock(&loop->posts_lock);
	const unsigned count = loop->posts.length;
	pthread_mutex_unlock(&loop->posts_lock);
	return count;
}

static struct post *take_post(struct eki_loop *loop)
{
	pthread_mutex_lock(&loop->posts_lock);
	struct post *post = g_queue_pop_head(&loop->posts);
	pthread_mutex_unlock(&loop->posts_lock);
	return post;
}

/* Only those that wait now, so that a function which posts itself lets input through. */
static void run_posts(struct eki_loop *loop)
{
	for (unsigned count = count_posts(loop); count > 0; count--) {
		g_autofree struct post *post = take_post(loop);

		if (!post)
			break;
		ek_dispatch_begin();
		post->function(post->data);
		ek_dispatch_end();
	}
}

static void lose_compositor(struct eki_loop *loop)
{
	loop->lost = loop->quitting = true;
	loop->status = 1;
	g_source_remove_unix_fd(&loop->source, g_steal_pointer(&loop->fd_tag));
}

static void flush(struct eki_loop *loop)
{
	struct eki_backend *backend = loop->app->backend;
	const enum eki_flush result = loop->lost ? EKI_FLUSH_DONE : backend->ops->flush(backend);
	const bool blocked = result == EKI_FLUSH_BLOCKED;

	if (result == EKI_FLUSH_FAILED) {
		lose_compositor(loop);
	} else if (blocked != loop->blocked && loop->fd_tag) {
		loop->blocked = blocked;
		g_source_modify_unix_fd(&loop->source, loop->fd_tag,
					blocked ? G_IO_IN | G_IO_OUT : G_IO_IN);
	}
}

static void quit_if_no_window_is_left(struct eki_loop *loop)
{
	ek_app *app = loop->app;
	const bool had_window = loop->had_window;

	loop->had_window = app->windows->len > 0;
	if (!had_window || loop->had_window || loop->quitting || !loop->running)
		return;

	ek_app_delegate *delegate = ek_cast(ek_app_delegate, app->delegate.object);
	const ek_app_delegate_methods *methods =
		ek_object_methods_at(EK_OBJECT(delegate), ek_app_delegate_class());
	ek_dispatch_begin();
	if (!delegate || methods->should_quit(delegate, app))
		loop->quitting = true;
	ek_dispatch_end();
}

static GQueue update_observers;

ek_object *ek_update_observer_create(ek_object *owner, ek_observer_callback callback, void *data)
{
	return eki_observer_create(&update_observers, owner, callback, data, __func__);
}

void eki_loop_turn(struct eki_loop *loop)
{
	/* Taken before the read, so that no timer outruns an event that is still on the socket. */
	eki_loop_turn_at(loop, eki_clock_read());
}

void eki_loop_turn_at(struct eki_loop *loop, int64_t now)
{
	ek_app *app = eki_hold(loop->app);

	g_source_ref(&loop->source);
	loop->turning = true;
	loop->has_unseen_events = loop->woke_for_others = false;
	if (!loop->lost && !app->backend->ops->read(app->backend))
		lose_compositor(loop);
	if (eki_recording)
		eki_recorder_turn(now);
	eki_input_handle(app, now);
	run_posts(loop);
	if (eki_alive(app))
		eki_observers_call(&update_observers);
	if (eki_alive(app) && !loop->lost)
		eki_frames_run(app);
	if (eki_alive(app))
		flush(loop);
	/* Only now, so that the frame does not wait for it. It is flushed before the
	 * loop sleeps. */
	if (eki_alive(app) && !loop->lost)
		eki_text_input_update(app);
	if (eki_alive(app))
		quit_if_no_window_is_left(loop);
	if (eki_recording)
		eki_recorder_release_clock();
	loop->turning = false;
	g_source_unref(&loop->source);
	eki_release(app);
}

bool eki_loop_has_work(struct eki_loop *loop)
{
	ek_app *app = loop->app;

	return eki_input_is_waiting() || eki_timers_next() <= eki_clock_read() ||
	       count_posts(loop) > 0 ||
	       (!loop->lost && (eki_frames_are_due(app) || eki_text_input_is_due(app))) ||
	       loop->had_window != (app->windows->len > 0);
}

static gboolean source_prepare(GSource *source, int *timeout)
{
	struct eki_loop *loop = (struct eki_loop *)source;

	if (loop->turning)
		return false;
	if (eki_recording)
		eki_recorder_release_clock();

	const bool was_lost = loop->lost;
	const int64_t wait = eki_timers_next() - eki_clock_read();

	/* Another source's callback may have made requests since our last turn. */
	flush(loop);
	if (eki_timers_next() != EKI_NEVER && !eki_backend_is_headless(loop->app->backend))
		*timeout = (int)CLAMP((wait + 999) / 1000, 0, G_MAXINT);
	return loop->replaying || loop->has_unseen_events || loop->lost != was_lost ||
	       (loop->woke_for_others && update_observers.length) || eki_loop_has_work(loop);
}

static gboolean source_check(GSource *source)
{
	struct eki_loop *loop = (struct eki_loop *)source;

	/* GLib dispatches for a ready fd anyway. */
	if (loop->turning || (loop->fd_tag && g_source_query_unix_fd(source, loop->fd_tag)))
		return false;
	loop->woke_for_others = true;
	return eki_loop_has_work(loop);
}

static gboolean source_dispatch(GSource *source, GSourceFunc callback, void *data)
{
	struct eki_loop *loop = (struct eki_loop *)source;

	/* A library that a handler calls may spin GLib's loop; our turns still do not nest. */
	if (loop->turning)
		return G_SOURCE_CONTINUE;
	if (loop->replaying)
		eki_player_step(loop->player, loop);
	else
		eki_loop_turn(loop);
	return G_SOURCE_CONTINUE;
}

static void source_finalize(GSource *source)
{
	g_clear_pointer(&((struct eki_loop *)source)->player, eki_player_free);
	pthread_mutex_destroy(&((struct eki_loop *)source)->posts_lock);
}

/* It tells the back end when GLib sleeps. GLib asks only the most urgent sources if one is ready,
 * and any source's callback may block, so this one is the most urgent of all. */
struct sentry {
	GSource source;
	struct eki_loop *loop;
};

static gboolean sentry_prepare(GSource *source, int *timeout)
{
	struct eki_loop *loop = ((struct sentry *)source)->loop;
	struct eki_backend *backend = loop->app->backend;

	/* A loop that a handler spins takes no turns, so for us that handler still blocks. */
	if (!loop->turning && !backend->ops->loop_sleeps(backend))
		loop->has_unseen_events = true;
	return false;
}

static gboolean sentry_check(GSource *source)
{
	struct eki_backend *backend = ((struct sentry *)source)->loop->app->backend;

	backend->ops->loop_woke(backend);
	return false;
}

static void post_sentry(struct eki_loop *loop)
{
	static GSourceFuncs functions = { .prepare = sentry_prepare, .check = sentry_check };

	loop->sentry = g_source_new(&functions, sizeof(struct sentry));
	((struct sentry *)loop->sentry)->loop = loop;
	g_source_set_priority(loop->sentry, G_MININT);
	g_source_set_static_name(loop->sentry, "ekiden sentry");
	g_source_attach(loop->sentry, NULL);
}

struct eki_loop *eki_loop_create(void)
{
	static GSourceFuncs functions = {
		.prepare = source_prepare,
		.check = source_check,
		.dispatch = source_dispatch,
		.finalize = source_finalize,
	};
	struct eki_loop *loop = (struct eki_loop *)g_source_new(&functions, sizeof *loop);

	pthread_mutex_init(&loop->posts_lock, NULL);
	/* Or GLib would take our fd out of its set for each turn, and wake itself to say so. */
	g_source_set_can_recurse(&loop->source, true);
	g_source_set_static_name(&loop->source, "ekiden");
	return loop;
}

void eki_loop_start(struct eki_loop *loop, ek_app *app)
{
	loop->app = app;
	if (app->backend->fd >= 0)
		loop->fd_tag = g_source_add_unix_fd(&loop->source, app->backend->fd, G_IO_IN);
	g_source_attach(&loop->source, NULL);
	if (app->backend->ops->loop_sleeps)
		post_sentry(loop);
}

void eki_loop_stop(struct eki_loop *loop)
{
	while (count_posts(loop) > 0)
		run_posts(loop);
	loop->quitting = true;
	if (loop->sentry)
		g_source_destroy(loop->sentry);
	g_clear_pointer(&loop->sentry, g_source_unref);
	if (loop->app)
		g_source_destroy(&loop->source);
	g_source_unref(&loop->source);
}
