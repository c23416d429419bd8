#include "seat_events.h"

#include "pointer-gestures-unstable-v1-server.h"

enum { SEATS = 2, NEWEST_VERSION = 8 };
enum ending { LIFT, UNPLUG, REMOVE, ENDINGS };

/* A whole layout would take most of each run to compile. */
static const char keymap[] =
	"xkb_keymap { xkb_keycodes { <A> = 38; <D> = 48; <S> = 50; <T> = 23; <E> = 9; <R> = 36;"
	"  <B> = 22; <M> = 135; <L> = 116; <P> = 172; };"
	"xkb_types { type \"ONE_LEVEL\" { modifiers = none; };"
	"  type \"ALPHABETIC\" { modifiers = Shift; map[Shift] = 2; }; };"
	"xkb_compat { interpret Any { repeat = true; }; };"
	"xkb_symbols { key <A> { repeat = true, [a, A], [Cyrillic_ef, Cyrillic_EF] };"
	"  key <D> { [dead_acute] }; key <S> { [Shift_L] }; key <T> { [Tab] };"
	"  key <E> { [Escape] }; key <R> { [Return] }; key <B> { repeat = true, [BackSpace] };"
	"  key <M> { [Menu] }; key <L> { [Down] }; key <P> { [XF86AudioPlay] }; }; };";

static const uint32_t keys[] = { KEY_A,	   KEY_APOSTROPHE, KEY_LEFTSHIFT, KEY_TAB,
				 KEY_ESC,  KEY_ENTER,	   KEY_BACKSPACE, KEY_COMPOSE,
				 KEY_DOWN, KEY_PLAYPAUSE,  KEY_RESERVED,  UINT32_MAX };
static const uint32_t buttons[] = { BTN_LEFT, BTN_RIGHT, BTN_MIDDLE, BTN_SIDE, BTN_BACK, BTN_TASK };
static const int32_t fingers[] = { 0, 1, 2, INT32_MIN };
static const int32_t amounts[] = { 0, 1, -1, 2, 10, -10, 120, -120, INT32_MAX, INT32_MIN };

static struct seat *seats[SEATS]; /* NULL while it is not there */
static struct seat **current;
static enum ending ending;

static bool has(const struct wl_interface *interface, int version)
{
	struct wl_resource *resource = *current ? server_find(interface, *current) : NULL;

	return resource && wl_resource_get_version(resource) >= version;
}

/* As much of one of the amounts as a wl_fixed_t holds. */
static double take_distance(void)
{
	const double amount = TAKE_FROM(amounts);

	return CLAMP(amount, wl_fixed_to_double(INT32_MIN), wl_fixed_to_double(INT32_MAX));
}

/* The digits are tenths of the stage. */
static double take_coordinate(void)
{
	const unsigned byte = take(256), tens = byte % 10, ones = byte / 10 % 10;

	return byte < 200 ? tens * 10 + ones : take_distance();
}

static ek_point take_point(void)
{
	const double x = take_coordinate();

	return (ek_point){ x, take_coordinate() };
}

static void switch_seat(void)
{
	current = &seats[current == seats];
}

static void add_or_remove_seat(void)
{
	if (*current)
		seat_remove(g_steal_pointer(current));
	else
		*current = seat_add(NEWEST_VERSION - (int)take(NEWEST_VERSION), SEAT_ALL);
}

static void send_capabilities(void)
{
	const uint32_t capabilities = take(SEAT_ALL + 1);

	if (has(&wl_seat_interface, 1))
		seat_set_capabilities(*current, capabilities);
}

static void send_touch_down(void)
{
	struct surface *surface = take_surface();
	const int32_t id = TAKE_FROM(fingers);
	const ek_point point = take_point();

	if (surface && has(&wl_touch_interface, 1))
		touch_down(*current, surface, id, point.x, point.y);
}

static void send_touch_motion(void)
{
	const int32_t id = TAKE_FROM(fingers);
	const ek_point point = take_point();

	if (has(&wl_touch_interface, 1))
		touch_motion(*current, id, point.x, point.y);
}

static void send_touch_shape(void)
{
	const int32_t id = TAKE_FROM(fingers);
	const double axis = take_distance();

	if (has(&wl_touch_interface, WL_TOUCH_SHAPE_SINCE_VERSION))
		touch_shape(*current, id, axis, axis);
}

static void send_touch_up(void)
{
	const int32_t id = TAKE_FROM(fingers);

	if (has(&wl_touch_interface, 1))
		touch_up(*current, id);
}

static void send_touch_frame(void)
{
	if (has(&wl_touch_interface, 1))
		touch_frame(*current);
}

static void send_touch_cancel(void)
{
	if (has(&wl_touch_interface, 1))
		touch_cancel(*current);
}

static void send_pointer_enter(void)
{
	struct surface *surface = take_surface();
	const ek_point point = take_point();

	if (surface && has(&wl_pointer_interface, 1))
		pointer_enter(*current, surface, point.x, point.y);
}

static void send_pointer_leave(void)
{
	struct surface *surface = take_surface();

	if (surface && has(&wl_pointer_interface, 1))
		pointer_leave(*current, surface);
}

static void send_pointer_motion(void)
{
	const ek_point point = take_point();

	if (has(&wl_pointer_interface, 1))
		pointer_motion(*current, point.x, point.y);
}

static void send_button(void)
{
	const uint32_t button = TAKE_FROM(buttons);
	const bool pressed = take(2);

	if (has(&wl_pointer_interface, 1))
		(pressed ? pointer_press : pointer_release)(*current, button);
}

/* The third axis does not exist. */
static void send_axis(void)
{
	const uint32_t axis = take(3);
	const double distance = take_distance();

	if (has(&wl_pointer_interface, 1))
		pointer_axis(*current, axis, distance);
}

static void send_axis_clicks(void)
{
	const uint32_t axis = take(3);
	const int32_t amount = TAKE_FROM(amounts);

	if (has(&wl_pointer_interface, WL_POINTER_AXIS_VALUE120_SINCE_VERSION))
		pointer_axis_value120(*current, axis, amount);
	else if (has(&wl_pointer_interface, WL_POINTER_AXIS_DISCRETE_SINCE_VERSION))
		pointer_axis_discrete(*current, axis, amount);
}

static void send_axis_source(void)
{
	const uint32_t source = take(WL_POINTER_AXIS_SOURCE_WHEEL_TILT + 2);

	if (has(&wl_pointer_interface, WL_POINTER_AXIS_SOURCE_SINCE_VERSION))
		pointer_axis_source(*current, source);
}

static void send_axis_stop(void)
{
	const uint32_t axis = take(3);

	if (has(&wl_pointer_interface, WL_POINTER_AXIS_STOP_SINCE_VERSION))
		pointer_axis_stop(*current, axis);
}

static void send_pointer_frame(void)
{
	if (has(&wl_pointer_interface, WL_POINTER_FRAME_SINCE_VERSION))
		pointer_frame(*current);
}

static void send_pinch_begin(void)
{
	struct surface *surface = take_surface();

	if (surface && has(&zwp_pointer_gesture_pinch_v1_interface, 1))
		pinch_begin(*current, surface);
}

static void send_pinch_update(void)
{
	const double distance = take_distance(), scale = take_distance(), turn = take_distance();

	if (has(&zwp_pointer_gesture_pinch_v1_interface, 1))
		pinch_update(*current, distance, distance, scale, turn);
}

static void send_pinch_end(void)
{
	const bool cancelled = take(2);

	if (has(&zwp_pointer_gesture_pinch_v1_interface, 1))
		pinch_end(*current, cancelled);
}

static void send_keymap(void)
{
	enum { SOUND, CUT, NONE, KINDS };
	const unsigned kind = take(KINDS);

	if (has(&wl_keyboard_interface, 1))
		keyboard_keymap(*current,
				kind == NONE ? WL_KEYBOARD_KEYMAP_FORMAT_NO_KEYMAP
					     : WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1,
				keymap, kind == CUT ? sizeof keymap / 2 : sizeof keymap,
				sizeof keymap);
}

static void send_keyboard_enter(void)
{
	struct surface *surface = take_surface();

	if (surface && has(&wl_keyboard_interface, 1))
		keyboard_enter(*current, surface, KEY_A);
}

static void send_keyboard_leave(void)
{
	struct surface *surface = take_surface();

	if (surface && has(&wl_keyboard_interface, 1))
		keyboard_leave(*current, surface);
}

static void send_key(void)
{
	const uint32_t code = TAKE_FROM(keys);
	const bool pressed = take(2);

	if (has(&wl_keyboard_interface, 1))
		(pressed ? key_down : key_up)(*current, code);
}

static void send_modifiers(void)
{
	const uint32_t mask = take(256), group = take(6);

	if (has(&wl_keyboard_interface, 1))
		keyboard_modifiers(*current, mask, 0, group);
}

static void send_repeat_info(void)
{
	const int32_t rate = TAKE_FROM(amounts), delay = TAKE_FROM(amounts);

	if (has(&wl_keyboard_interface, WL_KEYBOARD_REPEAT_INFO_SINCE_VERSION))
		keyboard_repeat_info(*current, rate, delay);
}

const struct operation seat_operations[] = {
	{ '.', turn_loop },	     { 'w', let_time_pass },	   { 't', shift_stamps },
	{ 'z', toggle_stall },	     { 'X', close_second_window }, { 'D', dismiss_popup },
	{ 'S', switch_seat },	     { 'A', add_or_remove_seat },  { 'C', send_capabilities },
	{ 'd', send_touch_down },    { 'm', send_touch_motion },   { 's', send_touch_shape },
	{ 'u', send_touch_up },	     { 'f', send_touch_frame },	   { 'c', send_touch_cancel },
	{ 'e', send_pointer_enter }, { 'l', send_pointer_leave },  { 'p', send_pointer_motion },
	{ 'b', send_button },	     { 'a', send_axis },	   { 'v', send_axis_clicks },
	{ 'o', send_axis_source },   { 'x', send_axis_stop },	   { 'F', send_pointer_frame },
	{ '<', send_pinch_begin },   { '=', send_pinch_update },   { '>', send_pinch_end },
	{ 'K', send_keymap },	     { 'E', send_keyboard_enter }, { 'L', send_keyboard_leave },
	{ 'k', send_key },	     { 'M', send_modifiers },	   { 'R', send_repeat_info },
};
const size_t seat_operation_count = G_N_ELEMENTS(seat_operations);

void seats_start(void)
{
	memset(seats, 0, sizeof seats);
	current = seats;
	add_or_remove_seat();
	ending = take(ENDINGS);
}

static void lift_all(void)
{
	struct surface *surface = take_surface();

	for (size_t i = 0; i < G_N_ELEMENTS(fingers) && has(&wl_touch_interface, 1); i++)
		touch_up(*current, fingers[i]);
	send_touch_frame();
	if (has(&wl_pointer_interface, 1))
		pointer_leave(*current, surface);
	send_pointer_frame();
	if (has(&wl_keyboard_interface, 1))
		keyboard_leave(*current, surface);
}

void seats_finish(void)
{
	for (current = seats; current < seats + SEATS; current++) {
		if (*current && ending == LIFT)
			lift_all();
		else if (*current && ending == UNPLUG)
			seat_set_capabilities(*current, 0);
		else if (*current)
			seat_remove(*current);
	}
}
