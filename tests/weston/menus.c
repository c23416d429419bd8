#include "menus.h"

#include <glib.h>

#include "expect.h"

enum { LONG_PRESS = 700 * G_TIME_SPAN_MILLISECOND };

void expect_popups(int count)
{
	WAIT_UNTIL(rig_status().popups == count, "%d popups show, not %d:\n%s", rig_status().popups,
		   count, process_errors(rig_program(0)));
	rig_settle();
}

void open_by_right_click(ek_point point)
{
	rig_point(point);
	rig_button_down(BTN_RIGHT);
	expect_popups(1);
	rig_button_up(BTN_RIGHT);
	expect_popups(1);
}

void open_by_long_press(ek_point point)
{
	/* An editor shows nothing until the lift. This is the gesture, not a wait for the program,
	 * which judges it by the times of the events. */
	rig_touch_down(0, point);
	g_usleep(LONG_PRESS);
	rig_touch_up(0);
	expect_popups(1);
}

void open_by_key(void)
{
	rig_key_down(KEY_COMPOSE);
	expect_popups(1);
	rig_key_up(KEY_COMPOSE);
	expect_popups(1);
}

ek_point on_row(int row, int rows)
{
	struct compat_box menu = rig_status().window;
	return (ek_point){ menu.width / 2.0, (row + 0.5) * menu.height / rows };
}

ek_point behind_menu(struct compat_box window, ek_point point)
{
	struct compat_box menu = rig_status().window;
	return (ek_point){ point.x + window.x - menu.x, point.y + window.y - menu.y };
}
