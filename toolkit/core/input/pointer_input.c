/* A seat's pointer: hovering, buttons as touches, scrolling and pinching. */
#include "base/geometry.h"
#include "core/app.h"
#include "core/input/seat.h"
#include "core/windows/window.h"

static ek_window *pointer_window(const struct eki_seat *seat)
{
	return (ek_window *)seat->pointer.window.object;
}

/* Sends the next event of a run, which begins if the slot is empty and leaves it when it ends. */
static void send_run(struct eki_seat *seat, struct eki_contact **slot, ek_event event)
{
	struct eki_contact *contact = *slot;

	if (!contact) {
		if (eki_phase_is_final(event.phase) || !pointer_window(seat))
			return;
		contact = *slot = eki_contact_create(event.type, pointer_window(seat));
		contact->live.position = seat->pointer.position;
		event.phase = EK_PHASE_BEGAN;
	}
	contact->live.previous = contact->live.position;
	contact->live.position = seat->pointer.position;
	eki_seat_send_one(seat, contact, event);
	if (eki_phase_is_final(event.phase))
		g_clear_pointer(slot, eki_contact_unref);
}

static void send_hover(struct eki_seat *seat, ek_phase phase)
{
	send_run(seat, &seat->pointer.hover, (ek_event){ .type = EK_EVENT_HOVER, .phase = phase });
}

static void leave(struct eki_seat *seat)
{
	const ek_event cancel = { .phase = EK_PHASE_CANCELLED, .scale = 1 };

	seat->pointer.buttons = EK_BUTTON_NONE;
	if (seat->pointer.touch) {
		seat->pointer.touch = NULL;
		eki_touches_cancel(seat, EK_TOUCH_POINTER, NULL);
	}
	send_run(seat, &seat->pointer.scroll, cancel);
	send_run(seat, &seat->pointer.pinch, cancel);
	send_hover(seat, EK_PHASE_ENDED);
	eki_hover_mark(seat, NULL);
	ek_weak_set(&seat->pointer.window, NULL);
}

static void motion(struct eki_seat *seat, const ek_input *input, bool merges)
{
	ek_window *window = eki_app_find_window(seat->app, input->window);

	if (!window)
		return;
	if (window != pointer_window(seat)) {
		leave(seat);
		ek_weak_set(&seat->pointer.window, EK_OBJECT(window));
	}
	seat->pointer.position = input->pointer.position;
	if (seat->pointer.touch)
		eki_touch_move(seat->pointer.touch, seat->pointer.position);
	if (merges)
		return;
	if (seat->pointer.touch)
		eki_touches_flush(seat, EK_TOUCH_POINTER);
	else if (!seat->pointer.buttons)
		send_hover(seat, EK_PHASE_MOVED);
}

static void button_down(struct eki_seat *seat, ek_buttons button)
{
	if (!pointer_window(seat) || !button || (seat->pointer.buttons & button))
		return;
	seat->pointer.buttons |= button;
	if (seat->pointer.touch)
		return;
	seat->pointer.touch = eki_touch_begin(seat, pointer_window(seat), EK_TOUCH_POINTER, button,
					      seat->pointer.position);
	eki_touches_flush(seat, EK_TOUCH_POINTER);
}

static void button_up(struct eki_seat *seat, ek_buttons button)
{
	struct eki_contact *touch = seat->pointer.touch;
	const struct eki_contact *hover = seat->pointer.hover;

	if (!(seat->pointer.buttons & button))
		return;
	seat->pointer.buttons &= ~button;
	if (touch && !(touch->touch.buttons & seat->pointer.buttons)) {
		seat->pointer.touch = NULL;
		eki_touch_end(seat, touch);
		eki_touches_flush(seat, EK_TOUCH_POINTER);
	}
	if (seat->pointer.buttons || !pointer_window(seat))
		return;

	/* Hovering paused while a button was down. */
	pointer_window(seat)->hover_is_stale = true;
	if (hover && !eki_point_equal(hover->live.position, seat->pointer.position))
		send_hover(seat, EK_PHASE_MOVED);
}

static void scroll(struct eki_seat *seat, const ek_input *input)
{
	ek_event event = { .type = EK_EVENT_SCROLL, .phase = EK_PHASE_MOVED };
	struct eki_contact *step = NULL;

	switch (input->scroll.kind) {
	case EK_SCROLL_WHEEL:
		event.wheel = true;
		event.delta = input->scroll.delta;
		send_run(seat, &step, event);
		event.phase = EK_PHASE_ENDED;
		event.delta = (ek_point){ 0, 0 };
		send_run(seat, &step, event);
		break;
	case EK_SCROLL_FINGERS:
		event.delta = input->scroll.delta;
		send_run(seat, &seat->pointer.scroll, event);
		break;
	case EK_SCROLL_LIFT:
		event.phase = EK_PHASE_ENDED;
		send_run(seat, &seat->pointer.scroll, event);
		break;
	}
}

static void pinch(struct eki_seat *seat, const ek_input *input)
{
	const struct eki_contact *running = seat->pointer.pinch;
	ek_event event = { .type = EK_EVENT_PINCH, .phase = input->pinch.phase };

	if (event.phase == EK_PHASE_BEGAN) {
		send_run(seat, &seat->pointer.pinch,
			 (ek_event){ .phase = EK_PHASE_CANCELLED, .scale = 1 });
		seat->pointer.pinch_scale = 1;
		seat->pointer.pinch_rotation = 0;
	} else if (!running) {
		return;
	}
	if (!eki_phase_is_final(event.phase)) {
		if (input->pinch.scale > 0)
			seat->pointer.pinch_scale = input->pinch.scale;
		seat->pointer.pinch_rotation += input->pinch.rotation;
		event.delta = input->pinch.delta;
	}
	event.scale = seat->pointer.pinch_scale;
	event.rotation = seat->pointer.pinch_rotation;
	send_run(seat, &seat->pointer.pinch, event);
}

void eki_pointer_input(struct eki_seat *seat, const ek_input *input, bool merges)
{
	switch (input->type) {
	case EK_INPUT_POINTER_MOTION:
		motion(seat, input, merges);
		break;
	case EK_INPUT_BUTTON_DOWN:
		button_down(seat, input->button);
		break;
	case EK_INPUT_BUTTON_UP:
		button_up(seat, input->button);
		break;
	case EK_INPUT_SCROLL:
		scroll(seat, input);
		break;
	case EK_INPUT_PINCH:
		pinch(seat, input);
		break;
	default:
		leave(seat);
		break;
	}
}

void eki_pointers_refresh(ek_window *window)
{
	const GPtrArray *seats = window->app->seats;

	window->hover_is_stale = false;
	for (unsigned i = 0; i < seats->len; i++) {
		struct eki_seat *seat = seats->pdata[i];
		const struct eki_contact *hover = seat->pointer.hover;

		if (hover && hover->window == window && !seat->pointer.buttons &&
		    ek_view_hit_test(EK_VIEW(window), hover->live.position, NULL) != hover->view)
			send_hover(seat, EK_PHASE_MOVED);
	}
}

static void count_hover(ek_view *view, int change)
{
	view->hovering_seats += change;
	if (view->hovering_seats == (change > 0) && eki_alive(view))
		eki_view_methods(view)->hover_changed(view);
}

void eki_hover_mark(struct eki_seat *seat, ek_view *view)
{
	GPtrArray *hovered = seat->pointer.hovered;
	const unsigned old_count = hovered->len;

	/* The new path goes behind the old. Both end at the window, and their common end stays. */
	for (; view; view = view->superview)
		g_ptr_array_add(hovered, eki_hold(view));

	unsigned left = old_count, entered = hovered->len;
	while (left > 0 && entered > old_count &&
	       hovered->pdata[left - 1] == hovered->pdata[entered - 1]) {
		left--;
		entered--;
	}

	ek_dispatch_begin();
	for (unsigned i = 0; i < left; i++)
		count_hover(hovered->pdata[i], -1);
	for (unsigned i = entered; i > old_count; i--)
		count_hover(hovered->pdata[i - 1], 1);
	for (unsigned i = 0; i < old_count; i++)
		eki_release(hovered->pdata[i]);
	g_ptr_array_remove_range(hovered, 0, old_count);
	eki_seat_update_cursor(seat);
	ek_dispatch_end();
}
