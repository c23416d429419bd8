#include "core/views/animation.h"
#include "base/clock.h"
#include "core/views/view.h"

#define USUAL_DURATION 0.25

/* The `on_end` of an interrupted animation waits here, so that no setter ever calls app code. */
struct notice {
	ek_view *view; /* held */
	ek_timing timing;
};

static GQueue running, notices;

static void unschedule(ek_animation *animation)
{
	g_queue_unlink(&running, &animation->link);
	animation->link.data = NULL;
}

static void interrupt(ek_animation *animation)
{
	if (!animation->link.data)
		return;
	unschedule(animation);
	if (animation->timing.on_end && eki_alive(animation->view)) {
		const struct notice notice = { eki_hold(animation->view), animation->timing };

		g_queue_push_tail(&notices, g_memdup2(&notice, sizeof notice));
	}
}

static void animation_dispose(ek_object *self)
{
	interrupt((ek_animation *)self);
}

EKI_DEFINE_CLASS(ek_animation, ek_object, NULL, EK_OVERRIDE(object, .dispose = animation_dispose));

ek_animation *eki_animation_create(ek_view *view, int count,
				   void (*apply)(ek_animation *animation, bool last),
				   const char *call)
{
	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call))
		return NULL;

	ek_animation *animation = eki_object_create(ek_animation_class(), EK_OBJECT(view), call);
	if (animation) {
		animation->view = view;
		animation->count = count;
		animation->apply = apply;
	}
	return animation;
}

static bool read_timing(ek_timing *timing, const ek_timing *given, const char *call)
{
	*timing = (ek_timing){ 0 };
	if (given && !ek_struct_read(timing, sizeof *timing, given, call))
		return false;
	if (timing->easing > EK_EASE_SPRING || !(timing->bounce >= 0 && timing->bounce < 1) ||
	    !(timing->duration >= 0 && timing->delay >= 0 &&
	      timing->duration + timing->delay < 1e9)) {
		ek_log_client_bug(call,
				  "the timing's easing, duration, delay or bounce is out of range");
		return false;
	}
	if (timing->duration == 0)
		timing->duration = USUAL_DURATION;
	return true;
}

bool eki_animation_start(ek_animation *animation, const ek_timing *timing, const double *ends,
			 const char *call)
{
	ek_timing copy;

	for (int i = 0; i < animation->count; i++) {
		if (!isfinite(ends[i])) {
			ek_log_client_bug(call, "the end has a NaN or an infinity");
			return false;
		}
	}
	if (!read_timing(&copy, timing, call) || !eki_alive(animation) || !animation->apply)
		return false;

	interrupt(animation);
	animation->timing = copy;
	animation->start_time = eki_clock_now() + eki_micros(copy.delay);
	for (int i = 0; i < animation->count; i++) {
		animation->ends[i] = ends[i];
		animation->starts[i] = (struct eki_motion){ animation->values[i] - ends[i],
							    animation->velocities[i] };
	}
	animation->link.data = animation;
	g_queue_push_tail_link(&running, &animation->link);
	return true;
}

static const ek_window *stage_of(const ek_animation *animation)
{
	ek_window *window = animation->view->window;

	return eki_view_is_shown(EK_VIEW(window)) ? window : NULL;
}

bool eki_animations_are_running(const ek_window *window)
{
	for (const GList *link = running.head; link; link = link->next) {
		if (stage_of(link->data) == window)
			return true;
	}
	return !window && notices.length;
}

static bool advance(ek_animation *animation, double elapsed)
{
	bool goes_on = false;

	for (int i = 0; i < animation->count; i++) {
		struct eki_motion now;

		goes_on |= eki_ease(&animation->timing, animation->starts[i], elapsed, &now);
		animation->values[i] = animation->ends[i] + now.offset;
		animation->velocities[i] = now.velocity;
	}
	return goes_on;
}

static void step(ek_animation *animation, int64_t time, bool jumps)
{
	if (!jumps && time < animation->start_time)
		return;

	const ek_timing timing = animation->timing;
	const bool last = jumps || !advance(animation, eki_seconds(time - animation->start_time));

	if (last) {
		memcpy(animation->values, animation->ends, sizeof animation->values);
		memset(animation->velocities, 0, sizeof animation->velocities);
		unschedule(animation);
	}
	animation->applying = true;
	animation->apply(animation, last);
	animation->applying = false;
	if (last && timing.on_end && eki_alive(animation->view))
		timing.on_end(animation->view, true, timing.data);
}

void eki_animations_send_notices(void)
{
	for (unsigned left = notices.length; left && notices.length; left--) {
		struct notice *notice = g_queue_pop_head(&notices);

		ek_dispatch_begin();
		if (eki_alive(notice->view))
			notice->timing.on_end(notice->view, false, notice->timing.data);
		ek_dispatch_end();
		eki_release(notice->view);
		g_free(notice);
	}
}

void eki_animations_step(const ek_window *window)
{
	/* A callback can start and stop others, so this goes by a list of its own. */
	static GPtrArray *due;

	if (!running.head)
		return;

	const int64_t time = eki_clock_read();
	if (!due)
		due = g_ptr_array_new();
	for (const GList *link = running.head; link; link = link->next) {
		if (stage_of(link->data) == window)
			g_ptr_array_add(due, link->data);
	}

	ek_dispatch_begin();
	eki_clock_pin(time);
	for (unsigned i = 0; i < due->len; i++) {
		ek_animation *animation = due->pdata[i];

		if (animation->link.data)
			step(animation, time, !window);
	}
	eki_clock_unpin();
	g_ptr_array_set_size(due, 0);
	ek_dispatch_end();
}

static void call_back(ek_animation *animation, bool last)
{
	animation->callback(animation->view, animation->values[0], animation->data);
}

ek_animation *ek_animation_create(ek_view *view, ek_animation_callback callback, void *data)
{
	if (!callback) {
		ek_log_client_bug(__func__, "the callback is NULL");
		return NULL;
	}

	ek_animation *animation = eki_animation_create(view, 1, call_back, __func__);
	if (animation) {
		animation->callback = callback;
		animation->data = data;
	}
	return animation;
}

void ek_animation_start(ek_animation *animation, double to, const ek_timing *timing)
{
	if (eki_expect(ek_animation, animation))
		eki_animation_start(animation, timing, &to, __func__);
}

void ek_animation_set(ek_animation *animation, double value, double velocity)
{
	if (!eki_expect(ek_animation, animation))
		return;
	if (!isfinite(value) || !isfinite(velocity)) {
		ek_log_client_bug(__func__, "the value or the velocity is a NaN or an infinity");
		return;
	}
	interrupt(animation);
	animation->values[0] = value;
	animation->velocities[0] = velocity;
}

void ek_animation_stop(ek_animation *animation)
{
	if (!eki_expect(ek_animation, animation))
		return;
	interrupt(animation);
	memset(animation->velocities, 0, sizeof animation->velocities);
}

bool ek_animation_is_running(ek_animation *animation)
{
	return eki_expect(ek_animation, animation) && animation->link.data;
}

double ek_animation_value(ek_animation *animation)
{
	return eki_expect(ek_animation, animation) ? animation->values[0] : 0;
}

double ek_animation_velocity(ek_animation *animation)
{
	return eki_expect(ek_animation, animation) ? animation->velocities[0] : 0;
}
