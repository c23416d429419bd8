/* What handlers can ask of an event and of its touches. */
#include "core/input/event.h"
#include "base/clock.h"
#include "core/views/view.h"

/* What stands in for NULL, once that is reported, so that every getter has an answer. */
static const ek_event no_event;
static const struct eki_moment no_moment;
static const struct eki_contact no_contact = { .shown = &no_moment };

static const ek_event *event_in(const ek_event *event, const char *call)
{
	if (!event)
		ek_log_client_bug(call, "the event is NULL");
	return event ? event : &no_event;
}

static const struct eki_contact *touch_in(const ek_touch *touch, const char *call)
{
	if (!touch)
		ek_log_client_bug(call, "the touch is NULL");
	return touch ? &touch->contact : &no_contact;
}

static ek_point locate(ek_point in_window, ek_view *view, const char *call)
{
	if (!view || !eki_object_expect(EK_OBJECT(view), ek_view_class(), call))
		return in_window;
	return ek_view_convert_point(NULL, view, in_window);
}

ek_event_type ek_event_get_type(const ek_event *event)
{
	return event_in(event, __func__)->type;
}

ek_phase ek_event_phase(const ek_event *event)
{
	return event_in(event, __func__)->phase;
}

double ek_event_time(const ek_event *event)
{
	return eki_seconds(event_in(event, __func__)->time);
}

ek_window *ek_event_window(const ek_event *event)
{
	ek_window *window = event_in(event, __func__)->window;

	return eki_alive(window) ? window : NULL;
}

ek_modifiers ek_event_modifiers(const ek_event *event)
{
	return event_in(event, __func__)->modifiers;
}

ek_buttons ek_event_buttons(const ek_event *event)
{
	return event_in(event, __func__)->buttons;
}

const ek_touches *ek_event_touches(const ek_event *event)
{
	event = event_in(event, __func__);
	return event->type == EK_EVENT_TOUCHES ? &event->contacts : &no_event.contacts;
}

const ek_press *ek_event_press(const ek_event *event)
{
	event = event_in(event, __func__);
	return event->type == EK_EVENT_PRESS ? (const ek_press *)event->contacts.items[0] : NULL;
}

ek_point ek_event_position(const ek_event *event, ek_view *view)
{
	const ek_touches *contacts = &event_in(event, __func__)->contacts;
	const struct eki_contact *contact = contacts->count ? contacts->items[0] : &no_contact;

	return locate(contact->shown->position, view, __func__);
}

ek_point ek_event_delta(const ek_event *event)
{
	return event_in(event, __func__)->delta;
}

bool ek_event_is_wheel(const ek_event *event)
{
	return event_in(event, __func__)->wheel;
}

double ek_event_scale(const ek_event *event)
{
	event = event_in(event, __func__);
	return event->type == EK_EVENT_PINCH ? event->scale : 1;
}

double ek_event_rotation(const ek_event *event)
{
	return event_in(event, __func__)->rotation;
}

ek_remote_command ek_event_remote_command(const ek_event *event)
{
	return event_in(event, __func__)->remote;
}

size_t ek_touches_count(const ek_touches *touches)
{
	return touches ? touches->count : 0;
}

const ek_touch *ek_touches_at(const ek_touches *touches, size_t index)
{
	return touches && index < touches->count ? (const ek_touch *)touches->items[index] : NULL;
}

bool ek_touches_contain(const ek_touches *touches, const ek_touch *touch)
{
	for (size_t i = 0; i < ek_touches_count(touches); i++) {
		if (ek_touches_at(touches, i) == touch)
			return true;
	}
	return false;
}

ek_touch_type ek_touch_get_type(const ek_touch *touch)
{
	return touch_in(touch, __func__)->touch.type;
}

ek_buttons ek_touch_buttons(const ek_touch *touch)
{
	return touch_in(touch, __func__)->touch.buttons;
}

ek_phase ek_touch_phase(const ek_touch *touch)
{
	return touch_in(touch, __func__)->shown->phase;
}

double ek_touch_time(const ek_touch *touch)
{
	return eki_seconds(touch_in(touch, __func__)->shown->time);
}

int ek_touch_tap_count(const ek_touch *touch)
{
	return touch_in(touch, __func__)->touch.tap_count;
}

double ek_touch_radius(const ek_touch *touch)
{
	return touch_in(touch, __func__)->shown->radius;
}

ek_view *ek_touch_view(const ek_touch *touch)
{
	ek_view *view = touch_in(touch, __func__)->view;

	return eki_alive(view) ? view : NULL;
}

ek_point ek_touch_position(const ek_touch *touch, ek_view *view)
{
	return locate(touch_in(touch, __func__)->shown->position, view, __func__);
}

ek_point ek_touch_previous_position(const ek_touch *touch, ek_view *view)
{
	return locate(touch_in(touch, __func__)->shown->previous, view, __func__);
}

ek_point ek_touch_start_position(const ek_touch *touch, ek_view *view)
{
	return locate(touch_in(touch, __func__)->touch.down_position, view, __func__);
}

double ek_touch_start_time(const ek_touch *touch)
{
	return eki_seconds(touch_in(touch, __func__)->touch.down_time);
}

/* A touch keeps only the samples before its own position. */
static size_t earlier_samples(const struct eki_moment *moment)
{
	return moment->samples && moment->phase == EK_PHASE_MOVED ? moment->samples->len : 0;
}

static struct eki_sample sample_at(const ek_touch *touch, size_t index, const char *call)
{
	const struct eki_moment *moment = touch_in(touch, call)->shown;

	if (index < earlier_samples(moment))
		return g_array_index(moment->samples, struct eki_sample, index);
	if (index > earlier_samples(moment))
		ek_log_client_bug(call, "the touch has no sample %zu", index);
	return (struct eki_sample){ moment->position, moment->time };
}

size_t ek_touch_sample_count(const ek_touch *touch)
{
	return earlier_samples(touch_in(touch, __func__)->shown) + 1;
}

ek_point ek_touch_sample_position(const ek_touch *touch, size_t index, ek_view *view)
{
	return locate(sample_at(touch, index, __func__).position, view, __func__);
}

double ek_touch_sample_time(const ek_touch *touch, size_t index)
{
	return eki_seconds(sample_at(touch, index, __func__).time);
}
