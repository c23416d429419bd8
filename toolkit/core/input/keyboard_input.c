/* A seat's keys. */
#include "core/app.h"
#include "core/input/seat.h"
#include "core/windows/popup.h"

static struct eki_contact *find_press(const struct eki_seat *seat, uint32_t code)
{
	for (unsigned i = 0; i < seat->presses->len; i++) {
		struct eki_contact *press = seat->presses->pdata[i];

		if (press->press.key.code == code)
			return press;
	}
	return NULL;
}

static void end_press(struct eki_seat *seat, struct eki_contact *press, ek_phase phase)
{
	eki_seat_send_one(seat, press, (ek_event){ .phase = phase });
	g_ptr_array_remove(seat->presses, press);
}

static void cancel_presses_outside(struct eki_seat *seat, const ek_window *window)
{
	for (unsigned i = 0; i < seat->presses->len;) {
		struct eki_contact *press = seat->presses->pdata[i];

		if (press->window == window)
			i++;
		else
			end_press(seat, press, EK_PHASE_CANCELLED);
	}
}

static void send_key(struct eki_seat *seat, struct eki_contact *press, const ek_input *input,
		     ek_phase phase)
{
	press->press.key = input->key;
	press->press.modifiers = seat->modifiers;
	eki_seat_send_one(seat, press, (ek_event){ .phase = phase });
}

static void key_down(struct eki_seat *seat, const ek_input *input)
{
	struct eki_contact *press = find_press(seat, input->key.code);

	if (press)
		end_press(seat, press, EK_PHASE_CANCELLED);

	ek_window *window = ek_app_key_window(seat->app);
	if (!window)
		return;
	press = eki_contact_create(EK_EVENT_PRESS, eki_window_key_taker(window));
	g_ptr_array_add(seat->presses, press);
	send_key(seat, press, input, EK_PHASE_BEGAN);
}

static void enter(struct eki_seat *seat, ek_window *window)
{
	if (!window)
		return;
	eki_app_make_key(window);
	cancel_presses_outside(seat, window);
}

void eki_keyboard_input(struct eki_seat *seat, const ek_input *input)
{
	struct eki_contact *press = NULL;

	switch (input->type) {
	case EK_INPUT_KEYBOARD_ENTER:
		enter(seat, eki_app_find_window(seat->app, input->window));
		break;
	case EK_INPUT_KEYBOARD_LEAVE:
		cancel_presses_outside(seat, NULL);
		eki_media_key_release(seat);
		seat->modifiers = EK_MOD_NONE;
		break;
	case EK_INPUT_MODIFIERS:
		seat->modifiers = input->modifiers;
		break;
	case EK_INPUT_KEY_DOWN:
		if (eki_overlay && eki_overlay->take_key(&input->key, seat->modifiers))
			break;
		if (!eki_media_key_press(seat, &input->key))
			key_down(seat, input);
		break;
	default:
		if (input->type == EK_INPUT_KEY_UP && input->key.code == seat->seek_code)
			eki_media_key_release(seat);
		press = find_press(seat, input->key.code);
		if (press && input->type == EK_INPUT_KEY_REPEAT)
			send_key(seat, press, input, EK_PHASE_MOVED);
		else if (press)
			end_press(seat, press, EK_PHASE_ENDED);
		break;
	}
}
