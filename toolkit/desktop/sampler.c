#include "desktop/sampler.h"
#include "base/clock.h"
#include "core/app.h"
#include "desktop/iio.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

/* A loop that falls further behind than this many samples loses the oldest. */
enum { BACKLOG = 256 };

/* No lock or count here is GLib's, since ThreadSanitizer cannot see those. */
struct eki_sampler {
	atomic_int holders; /* the thread and the source */
	const struct eki_sampler_listener *listener;
	void *data;
	char *devices;
	ek_sensor_kind kind;
	int64_t period;

	pthread_mutex_t lock; /* guards the rest, and is never held during a read */
	pthread_cond_t stopping;
	GSource *source; /* NULL once it is stopped */
	ek_sensor_sample samples[BACKLOG];
	size_t count;
	char *failure;
	bool is_absent;
};

static void release(void *data)
{
	struct eki_sampler *sampler = data;

	if (--sampler->holders > 0)
		return;
	pthread_mutex_destroy(&sampler->lock);
	pthread_cond_destroy(&sampler->stopping);
	g_free(sampler->devices);
	g_free(sampler->failure);
	g_free(sampler);
}

static void queue_sample(struct eki_sampler *sampler, const ek_sensor_sample *sample)
{
	pthread_mutex_lock(&sampler->lock);
	if (sampler->count == BACKLOG)
		memmove(sampler->samples, sampler->samples + 1, --sampler->count * sizeof *sample);
	sampler->samples[sampler->count++] = *sample;
	if (sampler->source)
		g_source_set_ready_time(sampler->source, 0);
	pthread_mutex_unlock(&sampler->lock);
}

/* Takes the message. */
static void queue_failure(struct eki_sampler *sampler, char *message, bool is_absent)
{
	pthread_mutex_lock(&sampler->lock);
	sampler->failure = message;
	sampler->is_absent = is_absent;
	if (sampler->source)
		g_source_set_ready_time(sampler->source, 0);
	pthread_mutex_unlock(&sampler->lock);
}

static void queue_error(struct eki_sampler *sampler, const char *cause)
{
	const char *name = eki_iio_name(sampler->kind);

	queue_failure(sampler, g_strdup_printf("cannot read the %s: %s", name, cause), false);
}

/* False once the sampler is stopped. */
static bool sleep_until(struct eki_sampler *sampler, int64_t time)
{
	const struct timespec end = { .tv_sec = time / G_USEC_PER_SEC,
				      .tv_nsec = time % G_USEC_PER_SEC * 1000 };

	pthread_mutex_lock(&sampler->lock);
	while (sampler->source &&
	       pthread_cond_timedwait(&sampler->stopping, &sampler->lock, &end) == 0)
		continue;

	const bool goes_on = sampler->source != NULL;
	pthread_mutex_unlock(&sampler->lock);
	return goes_on;
}

static void read_until_stopped(struct eki_sampler *sampler, const struct eki_iio *iio,
			       GError **error)
{
	for (int64_t beat = g_get_monotonic_time(); sleep_until(sampler, beat);) {
		ek_sensor_sample sample = { .time = eki_seconds(g_get_monotonic_time()) };

		if (!eki_iio_read(iio, &sample, error))
			return;
		queue_sample(sampler, &sample);
		/* Beats that a slow read missed are skipped. */
		beat += ((g_get_monotonic_time() - beat) / sampler->period + 1) * sampler->period;
	}
}

static void *run_thread(void *data)
{
	struct eki_sampler *sampler = data;
	g_autofree char *device = eki_iio_find(sampler->devices, sampler->kind);
	g_autoptr(GError) error = NULL;
	struct eki_iio iio = { 0 };

	if (!device) {
		queue_failure(sampler,
			      g_strdup_printf("there is no %s in %s", eki_iio_name(sampler->kind),
					      sampler->devices),
			      true);
	} else if (eki_iio_open(&iio, device, sampler->kind, &error)) {
		read_until_stopped(sampler, &iio, &error);
	}
	if (error)
		queue_error(sampler, error->message);
	eki_iio_clear(&iio);
	release(sampler);
	return NULL;
}

/* GLib holds the source, and through it the sampler, for as long as this runs. */
static gboolean deliver(GSource *source, GSourceFunc callback, void *data)
{
	struct eki_sampler *sampler = data;
	ek_sensor_sample samples[BACKLOG];

	pthread_mutex_lock(&sampler->lock);
	const size_t count = sampler->count;
	const char *failure = sampler->failure;
	memcpy(samples, sampler->samples, count * sizeof *samples);
	sampler->count = 0;
	g_source_set_ready_time(source, -1);
	pthread_mutex_unlock(&sampler->lock);

	for (size_t i = 0; i < count && sampler->source; i++)
		sampler->listener->sample(sampler->data, &samples[i]);
	if (failure && sampler->source)
		sampler->listener->failed(sampler->data, failure, sampler->is_absent);
	return G_SOURCE_CONTINUE;
}

/* With every signal blocked, so that the app's own threads get them. */
static void start_thread(struct eki_sampler *sampler)
{
	pthread_t thread;
	sigset_t all, before;

	sampler->holders++;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	const int error = pthread_create(&thread, NULL, run_thread, sampler);
	pthread_sigmask(SIG_SETMASK, &before, NULL);

	if (error) {
		sampler->holders--;
		queue_error(sampler, g_strerror(error));
		return;
	}
	pthread_setname_np(thread, "ekiden-sensor");
	pthread_detach(thread);
}

static void init_monotonic(pthread_cond_t *condition)
{
	pthread_condattr_t attributes;

	pthread_condattr_init(&attributes);
	pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
	pthread_cond_init(condition, &attributes);
	pthread_condattr_destroy(&attributes);
}

struct eki_sampler *eki_sampler_start(ek_sensor_kind kind, double rate,
				      const struct eki_sampler_listener *listener, void *data)
{
	static GSourceFuncs functions = { .dispatch = deliver };
	struct eki_sampler *sampler = g_new0(struct eki_sampler, 1);
	const char *sysfs = secure_getenv("EKIDEN_SYSFS");

	sampler->holders = 1;
	sampler->listener = listener;
	sampler->data = data;
	sampler->devices =
		g_build_filename(sysfs && *sysfs ? sysfs : "/sys", "bus/iio/devices", NULL);
	sampler->kind = kind;
	sampler->period = eki_micros(1 / rate);
	pthread_mutex_init(&sampler->lock, NULL);
	init_monotonic(&sampler->stopping);
	sampler->source = g_source_new(&functions, sizeof(GSource));
	g_source_set_callback(sampler->source, NULL, sampler, release);
	g_source_attach(sampler->source, NULL);
	/* A recording brings its own shakes. */
	if (!ek_app_current() || !ek_app_current()->backend->is_replay)
		start_thread(sampler);
	return sampler;
}

void eki_sampler_stop(struct eki_sampler *sampler)
{
	pthread_mutex_lock(&sampler->lock);
	GSource *source = g_steal_pointer(&sampler->source);
	pthread_cond_signal(&sampler->stopping);
	pthread_mutex_unlock(&sampler->lock);
	g_source_destroy(source);
	g_source_unref(source);
}
