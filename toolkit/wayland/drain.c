#include "wayland/drain.h"

#include <ekiden/log.h>
#include <errno.h>
#include <glib.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/timerfd.h>
#include <unistd.h>

enum {
	/* At 8000 Hz this lets 320 motions gather, and weston puts up with 400. */
	PATIENCE_NS = 40 * 1000 * 1000,
	/* Two and a half minutes at 1000 Hz. A handler that never returns must not eat
	 * all memory. */
	MOST_BYTES = 4 * 1024 * 1024,
	BYTES_A_READ = 4096, /* libwayland's buffer */
};

/* The thread sleeps on a timer, and not on the socket, so it takes no part in normal input. The
 * timer runs only while the loop is awake, so an idle app has none. */
struct eki_drain {
	struct wl_display *wl_display;
	struct wl_event_queue *empty_queue; /* lets us read however full the real one is */
	int timer;
	pthread_t thread;

	pthread_mutex_t lock;
	bool is_awake;	/* the loop */
	bool is_stuck;	/* it has been for too long */
	int bytes_read; /* since it woke */
	bool stops;
};

static void set_timer(const struct eki_drain *drain, long nanoseconds)
{
	timerfd_settime(drain->timer, 0, &(struct itimerspec){ .it_value.tv_nsec = nanoseconds },
			NULL);
}

/* The events only join libwayland's queue. Their listeners run on the loop, as always. False if
 * reading should not go on. */
static bool read_events(struct eki_drain *drain)
{
	int waiting = 0;

	ioctl(wl_display_get_fd(drain->wl_display), FIONREAD, &waiting);
	drain->bytes_read += CLAMP(waiting, 1, BYTES_A_READ);
	return wl_display_prepare_read_queue(drain->wl_display, drain->empty_queue) == 0 &&
	       wl_display_read_events(drain->wl_display) == 0 && drain->bytes_read < MOST_BYTES;
}

static void *run(void *data)
{
	struct eki_drain *drain = data;
	struct pollfd fds[] = { { .fd = drain->timer, .events = POLLIN },
				{ .fd = wl_display_get_fd(drain->wl_display), .events = POLLIN } };
	uint64_t expirations = 0;

	/* The lock keeps the loop from going to sleep in the middle of a read. */
	pthread_mutex_lock(&drain->lock);
	while (!drain->stops) {
		const nfds_t count = drain->is_stuck ? 2 : 1;

		pthread_mutex_unlock(&drain->lock);
		poll(fds, count, -1);
		pthread_mutex_lock(&drain->lock);
		if (read(drain->timer, &expirations, sizeof expirations) > 0)
			drain->is_stuck = true;
		else if (drain->is_stuck)
			drain->is_stuck = read_events(drain);
	}
	pthread_mutex_unlock(&drain->lock);
	return NULL;
}

/* The app's signals are for its own threads. */
static int start_thread(struct eki_drain *drain)
{
	sigset_t all, old;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &old);
	const int error = pthread_create(&drain->thread, NULL, run, drain);
	pthread_sigmask(SIG_SETMASK, &old, NULL);
	if (!error)
		pthread_setname_np(drain->thread, "ekiden-drain");
	return error;
}

static void release(struct eki_drain *drain)
{
	if (drain->timer >= 0)
		close(drain->timer);
	g_clear_pointer(&drain->empty_queue, wl_event_queue_destroy);
	pthread_mutex_destroy(&drain->lock);
	g_free(drain);
}

struct eki_drain *eki_drain_create(struct wl_display *wl_display)
{
	struct eki_drain *drain = g_new0(struct eki_drain, 1);

	drain->wl_display = wl_display;
	drain->empty_queue = wl_display_create_queue(wl_display);
	pthread_mutex_init(&drain->lock, NULL);
	drain->timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK);

	const int error = drain->timer < 0 || !drain->empty_queue ? errno : start_thread(drain);
	if (!error)
		return drain;
	ek_log_error("a handler that blocks may cost the connection: no thread can watch it: %s",
		     g_strerror(error));
	release(drain);
	return NULL;
}

void eki_drain_destroy(struct eki_drain *drain)
{
	pthread_mutex_lock(&drain->lock);
	drain->stops = true;
	set_timer(drain, 1);
	pthread_mutex_unlock(&drain->lock);
	pthread_join(drain->thread, NULL);
	release(drain);
}

void eki_drain_loop_woke(struct eki_drain *drain)
{
	pthread_mutex_lock(&drain->lock);
	if (!drain->is_awake)
		set_timer(drain, PATIENCE_NS);
	drain->is_awake = true;
	pthread_mutex_unlock(&drain->lock);
}

bool eki_drain_loop_sleeps(struct eki_drain *drain)
{
	pthread_mutex_lock(&drain->lock);
	const bool has_read = drain->bytes_read > 0;

	/* This also takes back an expiry that the thread has not seen yet. */
	set_timer(drain, 0);
	drain->is_awake = drain->is_stuck = false;
	drain->bytes_read = 0;
	pthread_mutex_unlock(&drain->lock);
	return !has_read;
}
