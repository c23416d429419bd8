/* Raw samples, which go straight to the handler that asked. */
#include "base/object.h"
#include "desktop/sampler.h"

struct ek_sensor {
	ek_object object;
	struct eki_sampler *sampler;
	ek_sensor_callback callback;
	ek_sensor_failure_callback failure_callback;
	void *data, *failure_data;
};

static void sensor_dispose(ek_object *self)
{
	g_clear_pointer(&((ek_sensor *)self)->sampler, eki_sampler_stop);
}

EKI_DEFINE_CLASS(ek_sensor, ek_object, NULL, EK_OVERRIDE(object, .dispose = sensor_dispose));

static void handle_sample(void *data, const ek_sensor_sample *sample)
{
	ek_sensor *sensor = data;

	ek_dispatch_begin();
	sensor->callback(sensor, sample, sensor->data);
	ek_dispatch_end();
}

static void handle_failure(void *data, const char *message, bool is_absent)
{
	ek_sensor *sensor = data;

	ek_dispatch_begin();
	ek_log_error("%s", message);
	if (eki_alive(sensor) && sensor->failure_callback)
		sensor->failure_callback(sensor, sensor->failure_data);
	ek_dispatch_end();
}

static const char *request_fault(ek_sensor_kind kind, double rate, ek_sensor_callback callback)
{
	if (kind > EK_SENSOR_MAGNETOMETER)
		return "there is no such kind of sensor";
	if (!(rate >= 0.001 && rate <= 1000))
		return "the rate is not from 0.001 to 1000 samples a second";
	return callback ? NULL : "the callback is NULL";
}

ek_sensor *ek_sensor_create(ek_object *owner, ek_sensor_kind kind, double rate,
			    ek_sensor_callback callback, void *data)
{
	static const struct eki_sampler_listener listener = { handle_sample, handle_failure };
	const char *fault = request_fault(kind, rate, callback);

	if (fault) {
		ek_log_client_bug(__func__, "%s", fault);
		return NULL;
	}

	ek_sensor *sensor = eki_object_create(ek_sensor_class(), owner, __func__);
	if (!sensor)
		return NULL;
	sensor->callback = callback;
	sensor->data = data;
	sensor->sampler = eki_sampler_start(kind, rate, &listener, sensor);
	return sensor;
}

void ek_sensor_set_failure_callback(ek_sensor *sensor, ek_sensor_failure_callback callback,
				    void *data)
{
	if (!eki_expect(ek_sensor, sensor))
		return;
	sensor->failure_callback = callback;
	sensor->failure_data = data;
}
