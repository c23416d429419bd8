#include "round.h"
#include "compositor/popup.h"
#include "compositor/selection.h"
#include "host.h"
#include "kiosk.h"

#include <unistd.h>

#define TEXT_TYPE "text/plain;charset=utf-8"

enum { STEPS = 60, STEPS_A_FRAME = 15, MIDDLE = KIOSK_WIDTH / 2 };

static void end_step(int step)
{
	if (step % STEPS_A_FRAME == 0)
		exchange();
}

static void point(double x, double y)
{
	pointer_motion(host.seat, x, y);
	pointer_frame(host.seat);
}

static void click(uint32_t button, double y)
{
	point(MIDDLE, y);
	pointer_press(host.seat, button);
	pointer_frame(host.seat);
	pointer_release(host.seat, button);
	pointer_frame(host.seat);
}

static void press_with_ctrl(uint32_t key)
{
	key_down(host.seat, KEY_LEFTCTRL);
	key_tap(host.seat, key);
	key_up(host.seat, KEY_LEFTCTRL);
}

static void hover_and_slide(void)
{
	for (int step = 0; step < STEPS; step++) {
		point(step, (double)step * KIOSK_HEIGHT / STEPS);
		end_step(step);
	}
	point(MIDDLE, KIOSK_SLIDER_Y);
	pointer_press(host.seat, BTN_LEFT);
	for (int step = 0; step < STEPS; step++) {
		point(2 * step, KIOSK_SLIDER_Y);
		end_step(step);
	}
	pointer_release(host.seat, BTN_LEFT);
	pointer_frame(host.seat);
}

static void scroll_and_pinch(void)
{
	point(MIDDLE, KIOSK_LIST_Y);
	for (int step = 0; step < STEPS / 2; step++) {
		pointer_axis_source(host.seat, WL_POINTER_AXIS_SOURCE_FINGER);
		pointer_axis(host.seat, VERTICAL, 3);
		pointer_frame(host.seat);
		end_step(step);
	}
	pointer_axis_stop(host.seat, VERTICAL);
	pointer_frame(host.seat);

	pinch_begin(host.seat, host.main);
	pinch_update(host.seat, 1, 1, 1.5, 10);
	pinch_end(host.seat, false);
}

static void drag_fingers(bool is_cancelled)
{
	touch_down(host.seat, host.main, 0, MIDDLE, KIOSK_HEIGHT - 10);
	touch_down(host.seat, host.main, 1, MIDDLE, KIOSK_SLIDER_Y);
	touch_frame(host.seat);
	for (int step = 0; step < STEPS; step++) {
		touch_motion(host.seat, 0, MIDDLE, KIOSK_HEIGHT - 10 - step);
		touch_motion(host.seat, 1, MIDDLE + step, KIOSK_SLIDER_Y);
		touch_frame(host.seat);
		end_step(step);
	}
	if (is_cancelled) {
		touch_cancel(host.seat);
		return;
	}
	touch_up(host.seat, 0);
	touch_up(host.seat, 1);
	touch_frame(host.seat);
}

static bool shows_popup(unsigned index)
{
	return index < popups.all->len && popup_at(index)->surface->frames > 0;
}

/* The first item is chosen after a look into the submenu. */
static void use_menus(bool is_dismissed_first)
{
	if (is_dismissed_first) {
		click(BTN_RIGHT, KIOSK_LIST_Y);
		EXCHANGE_UNTIL(shows_popup(0));
		popup_dismiss(popup_at(0));
		EXCHANGE_UNTIL(popup_at(0)->gone);
		g_ptr_array_set_size(popups.all, 0);
		host.menus++;
	}
	click(BTN_RIGHT, KIOSK_LIST_Y);
	EXCHANGE_UNTIL(shows_popup(0));
	key_tap(host.seat, KEY_END);
	key_tap(host.seat, KEY_RIGHT);
	EXCHANGE_UNTIL(shows_popup(1));
	key_tap(host.seat, KEY_LEFT);
	key_tap(host.seat, KEY_HOME);
	key_tap(host.seat, KEY_ENTER);
	EXCHANGE_UNTIL(popup_at(0)->gone && popup_at(1)->gone);
	g_ptr_array_set_size(popups.all, 0);
	host.menus += 2;
}

static bool read_to_end(int fd, GString *text)
{
	char chunk[64];
	ssize_t length;

	while ((length = read(fd, chunk, sizeof chunk)) > 0)
		g_string_append_len(text, chunk, length);
	return length == 0;
}

static bool field_copies(const char *wanted)
{
	g_autoptr(GString) text = g_string_new("");

	press_with_ctrl(KEY_A);
	press_with_ctrl(KEY_C);
	EXCHANGE_UNTIL(server_count(&wl_data_source_interface) == 1);
	const int fd = selection_ask(TEXT_TYPE);
	EXCHANGE_UNTIL(read_to_end(fd, text));
	close(fd);
	selection_cancel();
	EXCHANGE_UNTIL(server_count(&wl_data_source_interface) == 0);
	host.transfers++;
	return g_str_equal(text->str, wanted);
}

/* The menu has emptied the field, so it holds what is typed and pasted here and no more. */
static void type_paste_and_copy(int number)
{
	g_autofree char *pasted = g_strdup_printf("%08d", number);
	g_autofree char *whole = g_strconcat("asdfg", pasted, NULL);

	click(BTN_LEFT, KIOSK_FIELD_Y);
	for (uint32_t key = KEY_A; key <= KEY_H; key++)
		key_tap(host.seat, key);
	key_tap(host.seat, KEY_BACKSPACE);

	host.is_asked_to_paste = false;
	selection_offer(host.seat, TEXT_TYPE);
	press_with_ctrl(KEY_V);
	EXCHANGE_UNTIL(host.is_asked_to_paste);
	const int fd = selection_take_pipe();
	assert_int_equal(write(fd, pasted, strlen(pasted)), strlen(pasted));
	close(fd);
	host.transfers++;

	/* The kiosk reads the text, sees its end and inserts it, each in a turn of its loop. */
	for (int turn = 0; turn < 4; turn++)
		exchange();
	assert_true(field_copies(whole));
}

static void visit_window(int number)
{
	const struct surface *last = shell.newest_toplevel;

	click(BTN_LEFT, KIOSK_BUTTON_Y);
	EXCHANGE_UNTIL(shell.newest_toplevel != last && shell.newest_toplevel->frames > 0);

	struct surface *surface = shell.newest_toplevel;
	const int width = surface->width;
	keyboard_leave(host.seat, host.main);
	keyboard_enter(host.seat, surface, 0);
	key_tap(host.seat, KEY_A);
	surface_configure(surface, 200 + number % 50, 100, XDG_TOPLEVEL_STATE_ACTIVATED);
	EXCHANGE_UNTIL(surface->width != width);

	/* It closes with a finger and a key still down. */
	touch_down(host.seat, surface, 0, 80, 90);
	touch_frame(host.seat);
	key_down(host.seat, KEY_S);
	surface_close(surface);
	EXCHANGE_UNTIL(!surface_resource(surface));
	touch_up(host.seat, 0);
	touch_frame(host.seat);
	key_up(host.seat, KEY_S);
	keyboard_enter(host.seat, host.main, 0);
	host.windows++;
}

static void replug_pointer_and_touch(void)
{
	seat_set_capabilities(host.seat, SEAT_KEYBOARD);
	EXCHANGE_UNTIL(!server_find(&wl_touch_interface, host.seat));
	seat_set_capabilities(host.seat, SEAT_ALL);
	EXCHANGE_UNTIL(server_find(&wl_touch_interface, host.seat) &&
		       server_find(&wl_pointer_interface, host.seat));
	exchange();
}

void play_round(int number)
{
	replug_pointer_and_touch();
	pointer_enter(host.seat, host.main, 0, 0);
	pointer_frame(host.seat);
	scroll_and_pinch();
	drag_fingers(number % 2);
	hover_and_slide();
	use_menus(number % 2);
	type_paste_and_copy(number);
	visit_window(number);
	pointer_leave(host.seat, host.main);
	pointer_frame(host.seat);
}
