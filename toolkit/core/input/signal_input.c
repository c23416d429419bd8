/* Shakes and remote control, which come from no seat's devices and go to the first responder. */
#include "core/app.h"
#include "core/input/delivery.h"
#include "core/input/seat.h"

#include <ekiden/actions.h>

enum {
	KEY_PLAY = 0x1008ff14, /* the one key that most keyboards have, so it toggles */
	KEY_STOP = 0x1008ff15,
	KEY_PREVIOUS = 0x1008ff16,
	KEY_NEXT = 0x1008ff17,
	KEY_PAUSE = 0x1008ff31,
	KEY_REWIND = 0x1008ff3e,
	KEY_FORWARD = 0x1008ff97,
};

static void end_shake(struct eki_seat *seat, ek_phase phase)
{
	struct eki_contact *shake = g_steal_pointer(&seat->shake);

	if (!shake)
		return;
	eki_seat_send_one(seat, shake, (ek_event){ .phase = phase });
	if (phase == EK_PHASE_ENDED && shake->unconsumed && shake->end_unconsumed &&
	    eki_alive(shake->window) &&
	    ek_app_validate_command(seat->app, EK_STRUCT(ek_command, .action = &ek_action_undo),
				    NULL))
		seat->app->services->offer_undo(shake->window);
	eki_contact_unref(shake);
}

void eki_shake_input(struct eki_seat *seat, ek_phase phase)
{
	if (eki_phase_is_final(phase)) {
		end_shake(seat, phase);
	} else if (phase == EK_PHASE_BEGAN) {
		end_shake(seat, EK_PHASE_CANCELLED);
		if (!ek_app_key_window(seat->app))
			return;
		seat->shake = eki_contact_create(EK_EVENT_SHAKE, ek_app_key_window(seat->app));
		eki_seat_send_one(seat, seat->shake, (ek_event){ .phase = phase });
	}
}

static void send_command(struct eki_seat *seat, ek_remote_command command)
{
	ek_window *window = ek_app_key_window(seat->app);

	if (!window || command == EK_REMOTE_NONE)
		return;

	/* It is over as soon as it has begun, and nobody hears of the end. */
	struct eki_contact *contact = eki_contact_create(EK_EVENT_REMOTE, window);
	eki_seat_send_one(seat, contact, (ek_event){ .phase = EK_PHASE_BEGAN, .remote = command });
	eki_delivery_cancel(contact);
	eki_contact_unref(contact);
}

void eki_remote_input(struct eki_seat *seat, ek_remote_command command)
{
	if (seat->app->wants_remote_control)
		send_command(seat, command);
}

static ek_remote_command command_for(ek_keysym key)
{
	static const struct {
		ek_keysym key;
		ek_remote_command command;
	} keys[] = {
		{ KEY_PLAY, EK_REMOTE_TOGGLE },
		{ KEY_PAUSE, EK_REMOTE_PAUSE },
		{ KEY_STOP, EK_REMOTE_STOP },
		{ KEY_NEXT, EK_REMOTE_NEXT },
		{ KEY_PREVIOUS, EK_REMOTE_PREVIOUS },
		{ KEY_FORWARD, EK_REMOTE_BEGIN_SEEKING_FORWARD },
		{ KEY_REWIND, EK_REMOTE_BEGIN_SEEKING_BACKWARD },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
		if (keys[i].key == key)
			return keys[i].command;
	}
	return EK_REMOTE_NONE;
}

void eki_media_key_release(struct eki_seat *seat)
{
	const ek_remote_command end = seat->seek_end;

	seat->seek_end = EK_REMOTE_NONE;
	/* Even if the app wants no more, or it would seek for ever. */
	send_command(seat, end);
}

bool eki_media_key_press(struct eki_seat *seat, const ek_input_key *key)
{
	const ek_remote_command command = command_for(key->keysym);

	if (command == EK_REMOTE_NONE || !seat->app->wants_remote_control)
		return false;
	eki_media_key_release(seat);
	/* The handler of that end may have turned remote control off. */
	if (command >= EK_REMOTE_BEGIN_SEEKING_FORWARD && seat->app->wants_remote_control) {
		seat->seek_end = command + 1;
		seat->seek_code = key->code;
	}
	eki_remote_input(seat, command);
	return true;
}
