/* The app's loop: one GLib source that reads, handles input, paints and flushes. */
#pragma once

#include "core/app.h"

#include <pthread.h>

struct eki_loop {
	GSource source;
	ek_app *app;
	void *fd_tag;
	GSource *sentry;
	bool running; /* ek_app_run() is on the stack */
	bool turning; /* so is a turn */
	bool quitting;
	bool lost;    /* the compositor is gone */
	bool blocked; /* its socket was full at the last flush */
	bool had_window;
	bool has_unseen_events; /* read while app code blocked */
	bool woke_for_others;	/* whose callbacks may have changed what update observers watch */
	bool replaying;		/* the player takes the turns */
	struct eki_player *player;
	int status;
	/* Not a GAsyncQueue, whose lock an app under ThreadSanitizer would not be seen to take. */
	pthread_mutex_t posts_lock;
	GQueue posts;
};

struct eki_loop *eki_loop_create(void);
void eki_loop_start(struct eki_loop *loop, ek_app *app);
/* Runs what is still posted. The memory lasts as long as a reference to the source. */
void eki_loop_stop(struct eki_loop *loop);
/* Whether a turn would do anything without waiting. */
bool eki_loop_has_work(struct eki_loop *loop);
void eki_loop_turn(struct eki_loop *loop);
/* The same, with the timers that are due by `now`. */
void eki_loop_turn_at(struct eki_loop *loop, int64_t now);
