#include "user.h"

#include "chance.h"
#include "inside.h"

#include <math.h>

enum { SEATS = 2, FINGERS = 3, BUTTONS = 4 };

struct spot {
	uint32_t window;
	ek_point at;
};

static struct seat {
	uint32_t id;
	struct spot fingers[FINGERS], pointer;
} seats[SEATS], *seat;

static struct script *script;

static const ek_keysym keys[] = {
	'a',
	'c',
	'v',
	'x',
	'z',
	'k',
	0xe9,
	' ',
	' ',
	EK_KEY_TAB,
	EK_KEY_TAB,
	EK_KEY_TAB,
	EK_KEY_RETURN,
	EK_KEY_RETURN,
	EK_KEY_ESCAPE,
	EK_KEY_ESCAPE,
	EK_KEY_BACKSPACE,
	EK_KEY_DELETE,
	EK_KEY_LEFT,
	EK_KEY_RIGHT,
	EK_KEY_UP,
	EK_KEY_DOWN,
	EK_KEY_DOWN,
	EK_KEY_HOME,
	EK_KEY_END,
	EK_KEY_PAGE_UP,
	EK_KEY_PAGE_DOWN,
	EK_KEY_MENU,
};

static int roll(int least, int most)
{
	return between(user_dice, least, most);
}

static bool chance(int count)
{
	return one_in(user_dice, count);
}

/* A script cannot name a window that has gone. */
static void send(ek_input input)
{
	input.seat = seat->id;
	if (!input.window || window_with_id(input.window))
		script_send(script, input);
}

static void send_bare(ek_input_type type)
{
	send((ek_input){ .type = type });
}

/* Most input comes faster than frames do, which keeps painting from taking all the time. */
static void pause_briefly(void)
{
	if (chance(4))
		script_wait(script, roll(1, 4));
}

static void pause_long(void)
{
	static const int lengths[] = { 17, 17, 17, 40, 40, 160, 360, 520 };

	script_wait(script, ANY_OF(user_dice, lengths));
}

static ek_window *any_window(void)
{
	ek_window *window = window_at(chance(2) ? window_count() - 1
						: (size_t)below(user_dice, window_count()));

	return window && is_passive(window) ? window_at(0) : window;
}

static uint32_t any_window_id(void)
{
	ek_window *window = any_window();

	return window ? ek_window_id(window) : UINT32_MAX;
}

static struct spot any_spot(void)
{
	ek_window *window = any_window();

	if (!window)
		return (struct spot){ .window = UINT32_MAX };

	ek_view *view = any_view_in(user_dice, window);
	ek_rect rect = ek_view_convert_rect(view, NULL, ek_view_bounds(view));
	if (!ek_rect_contains(ek_view_bounds(window), ek_rect_center(rect)))
		rect = ek_view_bounds(window);

	const double x = floor(rect.x + rect.width * roll(0, 20) / 20);
	const double y = floor(rect.y + rect.height * roll(0, 20) / 20);
	return (struct spot){ ek_window_id(window), { x + 0.5, y + 0.25 } };
}

static ek_point any_step(void)
{
	const int reach = chance(2) ? 6 : 30;
	const double x = chance(3) ? 0 : roll(-reach, reach);

	return (ek_point){ x, chance(3) ? 0 : roll(-reach, reach) };
}

static void shift(struct spot *spot, ek_point by)
{
	spot->at = (ek_point){ spot->at.x + by.x, spot->at.y + by.y };
}

static void send_finger(ek_input_type type, int id)
{
	const struct spot *finger = &seat->fingers[id];

	send((ek_input){ .type = type,
			 .window = type == EK_INPUT_TOUCH_DOWN ? finger->window : 0,
			 .touch = { id, finger->at, 0 } });
	if (!chance(6))
		send_bare(EK_INPUT_TOUCH_FRAME);
	pause_briefly();
}

static void move_pointer(void)
{
	send((ek_input){ .type = EK_INPUT_POINTER_MOTION,
			 .window = seat->pointer.window ? seat->pointer.window : UINT32_MAX,
			 .pointer.position = seat->pointer.at });
}

static void hover(void)
{
	seat->pointer = any_spot();
	move_pointer();
}

static void send_button(ek_input_type type, ek_buttons button)
{
	send((ek_input){ .type = type, .button = button });
	pause_briefly();
}

static ek_buttons any_button(void)
{
	return chance(5) ? 1U << below(user_dice, BUTTONS) : EK_BUTTON_PRIMARY;
}

/* A tap, a double tap, a long press or a drag, which now and then stays down. */
static void stroke_finger(void)
{
	const int id = below(user_dice, FINGERS);
	const ek_point step = any_step();

	seat->fingers[id] = any_spot();
	for (int taps = chance(6) ? 2 : 1; taps > 0; taps--) {
		send_finger(EK_INPUT_TOUCH_DOWN, id);
		if (chance(30))
			pause_long();
		for (int moves = chance(2) ? 0 : roll(1, 8); moves > 0; moves--) {
			shift(&seat->fingers[id], step);
			send_finger(EK_INPUT_TOUCH_MOTION, id);
		}
		if (!chance(12))
			send_finger(EK_INPUT_TOUCH_UP, id);
	}
}

static void stroke_pointer(void)
{
	const ek_buttons button = any_button();
	const ek_point step = any_step();

	hover();
	for (int clicks = chance(6) ? 2 : 1; clicks > 0; clicks--) {
		send_button(EK_INPUT_BUTTON_DOWN, button);
		for (int moves = chance(3) ? roll(1, 6) : 0; moves > 0; moves--) {
			shift(&seat->pointer, step);
			move_pointer();
		}
		if (!chance(15))
			send_button(EK_INPUT_BUTTON_UP, button);
	}
}

static void spread_fingers(void)
{
	seat->fingers[0] = seat->fingers[1] = any_spot();
	shift(&seat->fingers[1], any_step());
	for (int id = 0; id < 2; id++)
		send_finger(EK_INPUT_TOUCH_DOWN, id);
	for (int moves = roll(1, 8); moves > 0; moves--) {
		shift(&seat->fingers[moves % 2], any_step());
		send_finger(EK_INPUT_TOUCH_MOTION, moves % 2);
	}
	for (int id = 0; id < 2; id++)
		send_finger(EK_INPUT_TOUCH_UP, id);
}

/* One step of any finger or button, whether or not it is down. */
static void fidget(void)
{
	const int id = below(user_dice, FINGERS);

	shift(&seat->fingers[id], any_step());
	if (chance(3))
		send_button(EK_INPUT_BUTTON_UP, any_button());
	else
		send_finger(roll(EK_INPUT_TOUCH_MOTION, EK_INPUT_TOUCH_UP), id);
}

static void scroll(void)
{
	const ek_scroll_kind kind = chance(2) ? EK_SCROLL_WHEEL : EK_SCROLL_FINGERS;
	const ek_point step = any_step();

	hover();
	for (int count = roll(1, 4); count > 0; count--) {
		send((ek_input){ .type = EK_INPUT_SCROLL, .scroll = { kind, step } });
		pause_briefly();
	}
	if (!chance(5))
		send((ek_input){ .type = EK_INPUT_SCROLL, .scroll.kind = EK_SCROLL_LIFT });
}

static void pinch(void)
{
	static const ek_phase phases[] = { EK_PHASE_BEGAN, EK_PHASE_MOVED, EK_PHASE_MOVED,
					   EK_PHASE_ENDED };

	for (size_t i = 0; i < G_N_ELEMENTS(phases); i++) {
		ek_input input = { .type = EK_INPUT_PINCH, .pinch.delta = any_step() };

		input.pinch.phase = chance(10) ? (ek_phase)roll(0, EK_PHASE_CANCELLED) : phases[i];
		input.pinch.scale = roll(1, 12) / 4.0;
		input.pinch.rotation = roll(-2, 2) / 4.0;
		send(input);
	}
}

static void type_key(void)
{
	static const ek_modifiers chords[] = { EK_MOD_CTRL, EK_MOD_CTRL, EK_MOD_SHIFT, EK_MOD_ALT,
					       EK_MOD_CTRL | EK_MOD_SHIFT };
	const uint32_t index = below(user_dice, G_N_ELEMENTS(keys));
	const ek_modifiers modifiers = chance(4) ? ANY_OF(user_dice, chords) : EK_MOD_NONE;
	ek_input_key key = { .code = index + 1, .keysym = keys[index] };

	if (key.keysym <= 0xff)
		g_unichar_to_utf8(key.keysym, key.characters);
	if (modifiers)
		send((ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers });
	send((ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	while (chance(5))
		send((ek_input){ .type = EK_INPUT_KEY_REPEAT, .key = key });
	if (!chance(10))
		send((ek_input){ .type = EK_INPUT_KEY_UP, .key.code = key.code });
	if (modifiers && !chance(10))
		send_bare(EK_INPUT_MODIFIERS);
}

static void use_input_method(void)
{
	ek_input input = { .type = EK_INPUT_TEXT, .window = any_window_id() };

	input.text.delete_before = chance(4);
	input.text.commit = chance(2) ? "ab" : NULL;
	input.text.preedit = chance(2) ? "é" : NULL;
	send(input);
}

static void move_keyboard(void)
{
	if (chance(2))
		send_bare(EK_INPUT_KEYBOARD_LEAVE);
	send((ek_input){ .type = EK_INPUT_KEYBOARD_ENTER, .window = any_window_id() });
}

static void answer_read(void)
{
	send((ek_input){ .type = EK_INPUT_DATA,
			 .data = { last_read(), chance(5) ? NULL : "x\ny", 3 } });
}

static void drag_from_outside(void)
{
	struct spot spot = any_spot();

	send((ek_input){ .type = EK_INPUT_DRAG_ENTER,
			 .window = spot.window,
			 .drag = { 1, EK_DRAG_COPY, spot.at, false, "text/plain" } });
	for (int moves = roll(0, 4); moves > 0; moves--) {
		shift(&spot, any_step());
		send((ek_input){ .type = EK_INPUT_DRAG_MOTION,
				 .drag = { 1, EK_DRAG_COPY, .position = spot.at } });
	}
	if (chance(3))
		return;
	send((ek_input){ .type = EK_INPUT_DRAG_DROP, .drag.operations = EK_DRAG_COPY });
	answer_read();
}

static void copy_elsewhere(void)
{
	send((ek_input){ .type = EK_INPUT_OFFER, .offer = { roll(0, 1), false, "text/plain" } });
}

static void shake(void)
{
	send((ek_input){ .type = EK_INPUT_SHAKE, .shake = EK_PHASE_BEGAN });
	send((ek_input){ .type = EK_INPUT_SHAKE, .shake = roll(0, EK_PHASE_CANCELLED) });
}

static void use_remote(void)
{
	send((ek_input){ .type = EK_INPUT_REMOTE, .remote = roll(EK_REMOTE_PLAY, EK_REMOTE_NEXT) });
}

static void cancel_fingers(void)
{
	send_bare(EK_INPUT_TOUCH_CANCEL);
}

/* What the Wayland back end sends when a seat goes. */
static void unplug(void)
{
	send_bare(EK_INPUT_TOUCH_CANCEL);
	send_bare(EK_INPUT_POINTER_LEAVE);
	send_bare(EK_INPUT_KEYBOARD_LEAVE);
	send_bare(EK_INPUT_DRAG_LEAVE);
}

static void resize(void)
{
	static const int widths[] = { 0, 1, 120, 200, 200, 240, 360, 360, 360, 720 };
	static const double scales[] = { 1, 1, 1, 1, 1, 1, 1, 1.25 };
	ek_input input = { .type = EK_INPUT_CONFIGURE, .window = any_window_id() };

	input.configure.width = ANY_OF(user_dice, widths);
	input.configure.height = chance(10) ? roll(0, 1) : roll(120, 260);
	input.configure.scale = ANY_OF(user_dice, scales);
	input.configure.state = chance(2) ? EK_WINDOW_TILED : (ek_window_state)roll(0, 15);
	input.configure.needs_frame = chance(4);
	send(input);
}

static void ask_to_close(void)
{
	send((ek_input){ .type = EK_INPUT_CLOSE, .window = any_window_id() });
}

/* Without a cancel for fingers and keys, which would hide an end that went missing. */
static void let_go(void)
{
	for (int id = 0; id < FINGERS; id++)
		send((ek_input){ .type = EK_INPUT_TOUCH_UP, .touch.id = id });
	send_bare(EK_INPUT_TOUCH_FRAME);
	for (int bit = 0; bit < BUTTONS; bit++)
		send((ek_input){ .type = EK_INPUT_BUTTON_UP, .button = 1U << bit });
	for (uint32_t code = 1; code <= G_N_ELEMENTS(keys); code++)
		send((ek_input){ .type = EK_INPUT_KEY_UP, .key.code = code });
	send((ek_input){ .type = EK_INPUT_SHAKE, .shake = EK_PHASE_CANCELLED });
	send_bare(EK_INPUT_POINTER_LEAVE);
	send_bare(EK_INPUT_DRAG_LEAVE);
}

void user_play(struct script *notes, size_t events)
{
	static const struct act {
		int weight;
		void (*make)(void);
	} acts[] = {
		{ 120, stroke_finger },
		{ 90, stroke_pointer },
		{ 15, spread_fingers },
		{ 60, fidget },
		{ 30, hover },
		{ 20, scroll },
		{ 6, pinch },
		{ 150, type_key },
		{ 15, use_input_method },
		{ 6, move_keyboard },
		{ 6, drag_from_outside },
		{ 2, copy_elsewhere },
		{ 6, answer_read },
		{ 2, shake },
		{ 2, use_remote },
		{ 8, cancel_fingers },
		{ 5, unplug },
		{ 3, resize },
		{ 1, ask_to_close },
		{ 12, pause_long },
	};

	script = notes;
	for (uint32_t i = 0; i < SEATS; i++)
		seats[i] = (struct seat){ .id = i + 1 };
	while (script->events < events) {
		const struct act *act = ANY_WEIGHTED(user_dice, acts);

		seat = &seats[chance(6)];
		act->make();
		if (!window_count())
			pause_long();
	}
	for (seat = seats; seat < seats + SEATS; seat++)
		let_go();
}
