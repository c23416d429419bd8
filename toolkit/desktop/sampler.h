/* Reads a sensor on a thread of its own, and hands the samples to the loop. */
#pragma once

#include <ekiden/sensor.h>

struct eki_sampler;

/* Both run on the loop, and may stop the sampler. */
struct eki_sampler_listener {
	void (*sample)(void *data, const ek_sensor_sample *sample);
	/* The last call. `is_absent`: there is no such device, rather than a broken one. */
	void (*failed)(void *data, const char *message, bool is_absent);
};

struct eki_sampler *eki_sampler_start(ek_sensor_kind kind, double rate,
				      const struct eki_sampler_listener *listener, void *data);
/* No call follows. It does not wait for the thread, which may be stuck in a driver. */
void eki_sampler_stop(struct eki_sampler *sampler);
