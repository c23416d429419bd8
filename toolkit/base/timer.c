#include "base/clock.h"
#include "base/object.h"

#include <glib.h>

/* About 3,000 years: far enough to mean never, and near enough not to overflow. */
#define LONGEST_DELAY 1e11

struct ek_timer {
	ek_object object;
	ek_timer_callback callback;
	void *data;
	int64_t deadline;
	int64_t interval; /* 0 for a single shot */
	GList link;	  /* in `running`, with its data set while it is there */
};

static GQueue running; /* by deadline, then in the order started */
static bool firing;

static void unschedule(ek_timer *timer)
{
	if (timer->link.data)
		g_queue_unlink(&running, &timer->link);
	timer->link.data = NULL;
}

static void schedule(ek_timer *timer, int64_t deadline, int64_t interval)
{
	unschedule(timer);
	if (!eki_alive(timer) || !timer->callback)
		return;

	/* A timer that sets a timer must not chase a backlog, or it would starve the loop. */
	timer->deadline = firing ? MAX(deadline, eki_clock_read() + 1) : deadline;
	timer->interval = interval;
	timer->link.data = timer;

	GList *before = running.tail;
	while (before && ((const ek_timer *)before->data)->deadline > timer->deadline)
		before = before->prev;
	g_queue_insert_after_link(&running, before, &timer->link);
}

int64_t eki_timers_next(void)
{
	return running.head ? ((const ek_timer *)running.head->data)->deadline : EKI_NEVER;
}

void eki_timers_run(void)
{
	const int64_t now = eki_clock_now();

	ek_dispatch_begin();
	while (eki_timers_next() <= now) {
		ek_timer *timer = running.head->data;

		unschedule(timer);
		if (timer->interval) {
			int64_t beats = (eki_clock_read() - timer->deadline) / timer->interval + 1;

			schedule(timer, timer->deadline + beats * timer->interval, timer->interval);
		}
		firing = true;
		timer->callback(timer, timer->data);
		firing = false;
	}
	ek_dispatch_end();
}

static void timer_dispose(ek_object *self)
{
	unschedule((ek_timer *)self);
}

EKI_DEFINE_CLASS(ek_timer, ek_object, NULL, EK_OVERRIDE(object, .dispose = timer_dispose));

ek_timer *ek_timer_create(ek_object *owner, ek_timer_callback callback, void *data)
{
	if (!callback) {
		ek_log_client_bug(__func__, "the callback is NULL");
		return NULL;
	}

	ek_timer *timer = eki_object_create(ek_timer_class(), owner, __func__);
	if (timer) {
		timer->callback = callback;
		timer->data = data;
	}
	return timer;
}

static void start(ek_timer *timer, double seconds, bool repeats, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(timer), ek_timer_class(), call))
		return;
	if (!isfinite(seconds) || seconds < 0 || (repeats && seconds == 0)) {
		ek_log_client_bug(call, "%g is no time to wait", seconds);
		return;
	}

	int64_t delay = MAX(1, eki_micros(fmin(seconds, LONGEST_DELAY)));
	schedule(timer, eki_clock_now() + delay, repeats ? delay : 0);
}

void ek_timer_start(ek_timer *timer, double delay)
{
	start(timer, delay, false, __func__);
}

void ek_timer_start_repeating(ek_timer *timer, double interval)
{
	start(timer, interval, true, __func__);
}

void eki_timer_start_at(ek_timer *timer, int64_t deadline)
{
	schedule(timer, deadline, 0);
}

void ek_timer_stop(ek_timer *timer)
{
	if (eki_expect(ek_timer, timer))
		unschedule(timer);
}

bool ek_timer_is_running(ek_timer *timer)
{
	return eki_expect(ek_timer, timer) && timer->link.data;
}
