/* Motion: raw samples from the kernel's IIO sensors, and shakes. */
#pragma once

#include <ekiden/app.h>

EK_BEGIN_DECLS

/* What is measured, and in which unit. */
typedef enum ek_sensor_kind {
	EK_SENSOR_ACCELEROMETER, /* metres a second squared, gravity included */
	EK_SENSOR_GYROSCOPE,	 /* radians a second */
	EK_SENSOR_MAGNETOMETER,	 /* teslas */
} ek_sensor_kind;

/* One reading. */
typedef struct ek_sensor_sample {
	double time;	/* when it was read, on the clock of ek_now() unless the app is headless */
	double x, y, z; /* along the computer's axes, not the chip's */
} ek_sensor_sample;

/* Runs on the loop. `sample` is valid during the call. */
typedef void (*ek_sensor_callback)(ek_sensor *sensor, const ek_sensor_sample *sample, void *data);
typedef void (*ek_sensor_failure_callback)(ek_sensor *sensor, void *data);

const ek_class *ek_sensor_class(void);
/* Reads `rate` samples a second, from 0.001 to 1000, until the sensor or its `owner` is destroyed.
 * If there is no such device, or it fails, the cause is logged once and the samples end. */
ek_sensor *ek_sensor_create(ek_object *owner, ek_sensor_kind kind, double rate,
			    ek_sensor_callback callback, void *data);
/* Hears of that end, which never comes before the loop's next turn. NULL removes it. */
void ek_sensor_set_failure_callback(ek_sensor *sensor, ek_sensor_failure_callback callback,
				    void *data);

/* Off by default. When on, the accelerometer is read, and shakes go to the first responder's
 * `shaken`. Having no accelerometer is no error. Turning it off cancels a shake under way. */
bool ek_app_detects_shakes(ek_app *app);
void ek_app_set_detects_shakes(ek_app *app, bool detects);
/* Queues a shake that begins and ends, whether or not the app detects them. */
void ek_app_post_shake(ek_app *app);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_sensor_create(owner, ...) ek_sensor_create(EK_OBJECT(owner), __VA_ARGS__)
#endif
