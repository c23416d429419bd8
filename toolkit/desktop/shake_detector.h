/* Finds shakes in accelerometer samples. It knows no time but theirs. */
#pragma once

#include <ekiden/event.h>
#include <ekiden/sensor.h>

/* Starts zeroed. */
struct eki_shake_detector {
	bool has_gravity;
	ek_sensor_sample gravity; /* as of the last sample */
	ek_sensor_sample stroke;  /* the last one, less gravity */
	unsigned strokes;	  /* in a row, each against the one before */
};

/* True if the sample begins, ends or cancels a shake, as `phase` then says. */
bool eki_shake_detector_feed(struct eki_shake_detector *detector, const ek_sensor_sample *sample,
			     ek_phase *phase);
/* Whether a shake has begun, and is not over. */
bool eki_shake_detector_is_shaking(const struct eki_shake_detector *detector);
