/* Working a window that has our own frame. Unless said otherwise, points are on the screen, since
 * the window moves. */
#pragma once

#include "expect.h"
#include "session/desk.h"

enum { SHADOW = 16, TITLE_BAR = 44 };
enum hand { MOUSE, FINGER };
enum title_button { CLOSE_BUTTON, MAXIMIZE_BUTTON, MINIMIZE_BUTTON };

/* Starts weston and the desk, whose window it puts well away from the screen's edges. */
struct process *start_desk(void);
void move_front_window(int x, int y);

/* The front window less its shadow. */
ek_rect front_geometry(void);
void expect_geometry(ek_rect geometry);
ek_point on_title(void);
ek_point on_button(enum title_button button);

void press(enum hand hand, ek_point point, int times);
void drag(enum hand hand, ek_point from, double dx, double dy);
/* The front window's content lies below its title bar, and hears each hand in the right place. */
void expect_working_content(struct process *desk);
/* The key window's title, size and state. */
void expect_description(struct process *desk, const char *line);
