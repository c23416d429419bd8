#include "desktop/sampler.h"
#include "base/clock.h"
#include "core/app.h"
#include "desktop/iio.h"

#include <signal.h>
#include <stdlib.h>

/* A loop that falls further behind than this many samples loses the oldest. */
enum { BACKLOG = 256 };

/* The thread and the loop each hold a reference to the source. */
struct eki_sampler {
	GSource source;
	const struct eki_sampler_listener *listener;
	void *data;
	char *devices;
	ek_sensor_kind kind;
	int64_t period;

	GMutex lock; /* guards the rest, and is never held during a read */
	GCond stopping;
	bool stopped;
	ek_sensor_sample samples[BACKLOG];
	size_t count;
	char *failure;
	bool is_absent;
};

static void queue_sample(struct eki_sampler *sampler, const ek_sensor_sample *sample)
{
	g_mutex_lock(&sampler->lock);
	if (sampler->count == BACKLOG)
		memmove(sampler->samples, sampler->samples + 1, --sampler->count * sizeof *sample);
	sampler->samples[sampler->count++] = *sample;
	if (!sampler->stopped)
		g_source_set_ready_time(&sampler->source, 0);
	g_mutex_unlock(&sampler->lock);
}

/* Takes the message. */
static void queue_failure(struct eki_sampler *sampler, char *message, bool is_absent)
{
	g_mutex_lock(&sampler->lock);
	sampler->failure = message;
	sampler->is_absent = is_absent;
	if (!sampler->stopped)
		g_source_set_ready_time(&sampler->source, 0);
	g_mutex_unlock(&sampler->lock);
}

static void queue_error(struct eki_sampler *sampler, const GError *error)
{
	const char *name = eki_iio_name(sampler->kind);

	queue_failure(sampler, g_strdup_printf("cannot read the %s: %s", name, error->message),
		      false);
}

/* False once the sampler is stopped. */
static bool sleep_until(struct eki_sampler *sampler, int64_t time)
{
	g_mutex_lock(&sampler->lock);
	while (!sampler->stopped && g_cond_wait_until(&sampler->stopping, &sampler->lock, time))
		continue;

	const bool goes_on = !sampler->stopped;
	g_mutex_unlock(&sampler->lock);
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
		queue_error(sampler, error);
	eki_iio_clear(&iio);
	g_source_unref(&sampler->source);
	return NULL;
}

static gboolean deliver(GSource *source, GSourceFunc callback, void *data)
{
	struct eki_sampler *sampler = (struct eki_sampler *)source;
	ek_sensor_sample samples[BACKLOG];

	g_mutex_lock(&sampler->lock);
	const size_t count = sampler->count;
	const char *failure = sampler->failure;
	memcpy(samples, sampler->samples, count * sizeof *samples);
	sampler->count = 0;
	g_source_set_ready_time(source, -1);
	g_mutex_unlock(&sampler->lock);

	for (size_t i = 0; i < count && !g_source_is_destroyed(source); i++)
		sampler->listener->sample(sampler->data, &samples[i]);
	if (failure && !g_source_is_destroyed(source))
		sampler->listener->failed(sampler->data, failure, sampler->is_absent);
	return failure ? G_SOURCE_REMOVE : G_SOURCE_CONTINUE;
}

static void finalize(GSource *source)
{
	struct eki_sampler *sampler = (struct eki_sampler *)source;

	g_mutex_clear(&sampler->lock);
	g_cond_clear(&sampler->stopping);
	g_free(sampler->devices);
	g_free(sampler->failure);
}

/* With every signal blocked, so that the app's own threads get them. */
static void start_thread(struct eki_sampler *sampler)
{
	g_autoptr(GError) error = NULL;
	sigset_t all, before;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	GThread *thread = g_thread_try_new("ekiden-sensor", run_thread,
					   g_source_ref(&sampler->source), &error);
	pthread_sigmask(SIG_SETMASK, &before, NULL);

	if (thread) {
		g_thread_unref(thread);
	} else {
		queue_error(sampler, error);
		g_source_unref(&sampler->source);
	}
}

struct eki_sampler *eki_sampler_start(ek_sensor_kind kind, double rate,
				      const struct eki_sampler_listener *listener, void *data)
{
	static GSourceFuncs functions = { .dispatch = deliver, .finalize = finalize };
	struct eki_sampler *sampler =
		(struct eki_sampler *)g_source_new(&functions, sizeof *sampler);
	const char *sysfs = secure_getenv("EKIDEN_SYSFS");

	sampler->listener = listener;
	sampler->data = data;
	sampler->devices =
		g_build_filename(sysfs && *sysfs ? sysfs : "/sys", "bus/iio/devices", NULL);
	sampler->kind = kind;
	sampler->period = eki_micros(1 / rate);
	g_mutex_init(&sampler->lock);
	g_cond_init(&sampler->stopping);
	g_source_attach(&sampler->source, NULL);
	/* A recording brings its own shakes. */
	if (!ek_app_current() || !ek_app_current()->backend->is_replay)
		start_thread(sampler);
	return sampler;
}

void eki_sampler_stop(struct eki_sampler *sampler)
{
	g_mutex_lock(&sampler->lock);
	sampler->stopped = true;
	g_cond_signal(&sampler->stopping);
	g_mutex_unlock(&sampler->lock);
	g_source_destroy(&sampler->source);
	g_source_unref(&sampler->source);
}
