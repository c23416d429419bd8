/* A drag from this app, from its start to the word of its end. */
#include "base/clock.h"
#include "core/app.h"
#include "core/input/seat.h"
#include "core/windows/window.h"

#include <ekiden/loop.h>

static void free_drag(void *data)
{
	struct eki_drag *drag = data;

	ek_destroy(EK_OBJECT(drag->takeover));
	eki_contact_unref(drag->touch);
	ek_payload_destroy(drag->payload);
	eki_release(drag->view);
	g_free(drag);
}

void eki_drags_finish(struct eki_drags *drags)
{
	g_clear_slist(&drags->drops, (GDestroyNotify)eki_drop_unref);
	g_clear_slist(&drags->sources, free_drag);
}

struct eki_drag *eki_drag_of_seat(const ek_app *app, uint32_t seat)
{
	for (const GSList *link = app->drags.sources; link; link = link->next) {
		struct eki_drag *drag = link->data;

		if (drag->seat == seat && !drag->is_dropped)
			return drag;
	}
	return NULL;
}

void eki_drag_end(ek_app *app, uint32_t id, ek_drag_operations operation)
{
	const GSList *link = app->drags.sources;

	while (link && ((const struct eki_drag *)link->data)->id != id)
		link = link->next;
	if (!link || !eki_alive(app))
		return;

	struct eki_drag *drag = link->data;
	app->drags.sources = g_slist_remove(app->drags.sources, drag);
	if (!drag->is_local)
		app->backend->drag_ops->stop(app->backend, id);
	if (drag->options.on_end && eki_alive(drag->view))
		drag->options.on_end(drag->view, operation & drag->options.operations,
				     drag->options.data);
	free_drag(drag);
}

/* Plays the compositor's part for a local drag, which may have ended when this returns. */
static void report(ek_app *app, const struct eki_drag *drag, ek_input_type type, ek_point position)
{
	const ek_input input = {
		.type = type,
		.seat = drag->seat,
		.window = drag->touch->window->id,
		.drag.operations = drag->options.operations,
		.drag.position = position,
		.drag.is_ours = true,
	};

	eki_drop_input(app, &input);
}

/* Runs once the handler that started the drag has returned, and before the next record. */
static void take_touch_over(ek_timer *timer, void *data)
{
	const struct eki_drag *drag = data;
	ek_app *app = ek_app_current();

	if (!app)
		return;

	struct eki_seat *seat = eki_seat_get(app, drag->seat);
	if (seat->pointer.touch == drag->touch)
		seat->pointer.touch = NULL;
	eki_touches_cancel(seat, drag->touch->touch.type, drag->touch);
	if (drag->is_local && eki_alive(app))
		report(app, drag, EK_INPUT_DRAG_ENTER, drag->touch->touch.next.position);
}

static const struct eki_seat *seat_holding(const ek_app *app, const struct eki_contact *touch)
{
	for (unsigned i = 0; i < app->seats->len; i++) {
		const struct eki_seat *seat = app->seats->pdata[i];

		if (g_ptr_array_find(seat->touches, touch, NULL))
			return seat;
	}
	return NULL;
}

static bool hand_to_compositor(ek_app *app, const struct eki_drag *drag,
			       const struct eki_drag_icon *icon)
{
	const struct eki_drag_request request = {
		.id = drag->id,
		.seat = drag->seat,
		.origin = drag->touch->window->surface,
		.payload = drag->payload,
		.operations = drag->options.operations,
		.icon = icon,
	};

	return app->backend->drag_ops && app->backend->drag_ops->start(app->backend, &request);
}

static bool can_carry(const ek_app *app, const struct eki_seat *seat,
		      const struct eki_contact *touch)
{
	if (!seat || !touch->window->surface || touch->touch.pending[EK_PHASE_ENDED] ||
	    eki_phase_is_final(touch->live.phase))
		return false;

	/* One that the compositor carries has cancelled all older touches, so it is over. */
	const struct eki_drag *running = eki_drag_of_seat(app, seat->id);
	return !running ||
	       (!running->is_local && running->touch->touch.down_time < touch->touch.down_time);
}

bool eki_drag_begin(ek_view *view, const ek_touch *touch, ek_payload *payload,
		    const ek_drag_options *options, const struct eki_drag_icon *icon)
{
	struct eki_contact *contact = (struct eki_contact *)&touch->contact;
	ek_app *app = ek_app_current();
	const struct eki_seat *seat = app ? seat_holding(app, contact) : NULL;

	if (!eki_view_is_shown(view) || !can_carry(app, seat, contact)) {
		ek_payload_destroy(payload);
		return false;
	}

	struct eki_drag *older = eki_drag_of_seat(app, seat->id);
	if (older)
		older->is_dropped = true;

	struct eki_drag *drag = g_new(struct eki_drag, 1);
	*drag = (struct eki_drag){
		.id = ++app->drags.last_id,
		.seat = seat->id,
		.view = eki_hold(view),
		.payload = payload,
		.options = *options,
		.touch = eki_contact_ref(contact),
		.takeover = ek_timer_create(NULL, take_touch_over, drag),
	};
	if (!drag->options.operations)
		drag->options.operations = EK_DRAG_COPY;
	drag->is_local = !hand_to_compositor(app, drag, icon);
	app->drags.sources = g_slist_prepend(app->drags.sources, drag);
	eki_timer_start_at(drag->takeover, eki_clock_now());
	return true;
}

enum step { STEP_NONE, STEP_MOVE, STEP_LIFT, STEP_CANCEL };

static enum step step_of(const struct eki_contact *touch, const ek_input *input)
{
	const bool by_finger = touch->touch.type == EK_TOUCH_FINGER;

	switch (input->type) {
	case EK_INPUT_TOUCH_DOWN:
		return by_finger && input->touch.id == touch->touch.id ? STEP_CANCEL : STEP_NONE;
	case EK_INPUT_TOUCH_MOTION:
		return by_finger && input->touch.id == touch->touch.id ? STEP_MOVE : STEP_NONE;
	case EK_INPUT_TOUCH_UP:
		return by_finger && input->touch.id == touch->touch.id ? STEP_LIFT : STEP_NONE;
	case EK_INPUT_TOUCH_CANCEL:
		return by_finger ? STEP_CANCEL : STEP_NONE;
	case EK_INPUT_POINTER_MOTION:
		if (by_finger)
			return STEP_NONE;
		return input->window == touch->window->id ? STEP_MOVE : STEP_CANCEL;
	case EK_INPUT_BUTTON_UP:
		return !by_finger && input->button == touch->touch.buttons ? STEP_LIFT : STEP_NONE;
	case EK_INPUT_POINTER_LEAVE:
		return by_finger ? STEP_NONE : STEP_CANCEL;
	case EK_INPUT_KEY_DOWN:
		return input->key.keysym == EK_KEY_ESCAPE ? STEP_CANCEL : STEP_NONE;
	default:
		return STEP_NONE;
	}
}

/* Another program's drag on the same seat takes a local one's place. */
static bool is_over_a_window(const ek_app *app, const struct eki_drag *drag)
{
	for (const GSList *link = app->drags.drops; link; link = link->next) {
		if (((const ek_drop *)link->data)->drag_id == drag->id)
			return true;
	}
	return false;
}

void eki_drag_observe(ek_app *app, const ek_input *input)
{
	struct eki_drag *drag = eki_drag_of_seat(app, input->seat);
	const enum step step = drag ? step_of(drag->touch, input) : STEP_NONE;

	if (step == STEP_NONE)
		return;

	const uint32_t id = drag->id;
	if (!drag->is_local) {
		/* No word comes of a drag whose touch was up before the compositor heard of it, nor
		 * from weston of one whose finger never moved. */
		if (!drag->has_begun && (step == STEP_LIFT || input->type == EK_INPUT_TOUCH_DOWN))
			eki_drag_end(app, id, EK_DRAG_NONE);
	} else if (step == STEP_MOVE) {
		report(app, drag, EK_INPUT_DRAG_MOTION,
		       input->type == EK_INPUT_TOUCH_MOTION ? input->touch.position
							    : input->pointer.position);
	} else if (step == STEP_LIFT && is_over_a_window(app, drag)) {
		report(app, drag, EK_INPUT_DRAG_DROP, (ek_point){ 0, 0 });
	} else {
		eki_drop_input(app, &(ek_input){ .type = EK_INPUT_DRAG_END, .drag.id = id });
	}
}
