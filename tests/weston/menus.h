/* Working menus under weston. An open menu is the front window, so points count from it. */
#pragma once

#include "rig/rig.h"

void expect_popups(int count);

/* Each waits for the menu, and ends with nothing held. */
void open_by_right_click(ek_point point);
void open_by_long_press(ek_point point);
void open_by_key(void);

/* On a row of the front menu. Padding and separators are too thin to move this off it. */
ek_point on_row(int row, int rows);
/* A point of the window that lies behind the menu. */
ek_point behind_menu(struct compat_box window, ek_point point);
