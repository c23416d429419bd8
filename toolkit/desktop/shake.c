/* Shakes from the accelerometer and from the app, as input records. */
#include "core/backend.h"
#include "desktop/part.h"
#include "desktop/sampler.h"
#include "desktop/shake_detector.h"

#include <ekiden/loop.h>

/* Seats that no compositor's take, so that one kind of shake does not end the other. */
static const uint32_t detected_seat = UINT32_MAX, posted_seat = UINT32_MAX - 1;

static const double sample_rate = 50;
/* A shake whose samples stop for this many seconds is cancelled. */
static const double longest_silence = 1;

struct eki_shakes {
	ek_object object;
	struct eki_sampler *sampler;
	struct eki_shake_detector detector;
	ek_timer *silence;
};

static void shakes_dispose(ek_object *self)
{
	g_clear_pointer(&((struct eki_shakes *)self)->sampler, eki_sampler_stop);
}

EK_DECLARE_CLASS(eki_shakes);
EKI_DEFINE_CLASS(eki_shakes, ek_object, NULL, EK_OVERRIDE(object, .dispose = shakes_dispose));

static void send_phase(uint32_t seat, ek_phase phase)
{
	eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_SHAKE, .seat = seat, .shake = phase));
}

static void cancel_shake(struct eki_shakes *shakes)
{
	if (eki_shake_detector_is_shaking(&shakes->detector))
		send_phase(detected_seat, EK_PHASE_CANCELLED);
	shakes->detector = (struct eki_shake_detector){ 0 };
	ek_timer_stop(shakes->silence);
}

static void handle_silence(ek_timer *timer, void *shakes)
{
	cancel_shake(shakes);
}

static void handle_sample(void *data, const ek_sensor_sample *sample)
{
	struct eki_shakes *shakes = data;
	ek_phase phase;

	if (eki_shake_detector_feed(&shakes->detector, sample, &phase))
		send_phase(detected_seat, phase);
	if (eki_shake_detector_is_shaking(&shakes->detector))
		ek_timer_start(shakes->silence, longest_silence);
	else
		ek_timer_stop(shakes->silence);
}

static void handle_failure(void *shakes, const char *message, bool is_absent)
{
	cancel_shake(shakes);
	if (!is_absent)
		ek_log_error("%s", message);
}

bool ek_app_detects_shakes(ek_app *app)
{
	return eki_expect(ek_app, app) && eki_app_find_part(app, eki_shakes_class());
}

void ek_app_set_detects_shakes(ek_app *app, bool detects)
{
	static const struct eki_sampler_listener listener = { handle_sample, handle_failure };

	if (!eki_expect(ek_app, app) || !eki_alive(app))
		return;

	struct eki_shakes *shakes = eki_app_find_part(app, eki_shakes_class());
	if (detects && !shakes) {
		shakes = ek_new(eki_shakes, app);
		shakes->silence = ek_timer_create(&shakes->object, handle_silence, shakes);
		shakes->sampler =
			eki_sampler_start(EK_SENSOR_ACCELEROMETER, sample_rate, &listener, shakes);
	} else if (!detects && shakes) {
		cancel_shake(shakes);
		ek_destroy(&shakes->object);
	}
}

void ek_app_post_shake(ek_app *app)
{
	if (!eki_expect(ek_app, app) || !eki_alive(app))
		return;
	send_phase(posted_seat, EK_PHASE_BEGAN);
	send_phase(posted_seat, EK_PHASE_ENDED);
}
