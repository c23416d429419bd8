#include "framed.h"

void move_front_window(int x, int y)
{
	rig_command(&(struct command){ COMMAND_MOVE, .x = x - SHADOW, .y = y - SHADOW });
	rig_settle();
}

struct process *start_desk(void)
{
	rig_start(RIG_DESKTOP);
	struct process *desk = rig_launch(DESK_PROGRAM, NULL);
	move_front_window(300, 300);
	return desk;
}

ek_rect front_geometry(void)
{
	const struct compat_box box = rig_status().window;
	const int shadow = box.width == RIG_DESKTOP_WIDTH ? 0 : SHADOW;

	return ek_rect_inset((ek_rect){ box.x, box.y, box.width, box.height }, shadow, shadow);
}

static bool has_geometry(ek_rect wanted, ek_rect *now)
{
	*now = front_geometry();
	return now->x == wanted.x && now->y == wanted.y && now->width == wanted.width &&
	       now->height == wanted.height;
}

void expect_geometry(ek_rect geometry)
{
	ek_rect now;

	WAIT_UNTIL(has_geometry(geometry, &now),
		   "the window is %g x %g at %g, %g, not %g x %g at %g, %g\n%s", now.width,
		   now.height, now.x, now.y, geometry.width, geometry.height, geometry.x,
		   geometry.y, process_errors(rig_program(0)));
	rig_settle();
}

ek_point on_title(void)
{
	return (ek_point){ front_geometry().x + 60, front_geometry().y + TITLE_BAR / 2.0 };
}

ek_point on_button(enum title_button button)
{
	const ek_rect window = front_geometry();

	return (ek_point){ window.x + window.width - 22 - 40 * button, on_title().y };
}

static void put(enum hand hand, ek_point point)
{
	rig_command(&(struct command){ hand == MOUSE ? COMMAND_POINTER_MOTION : COMMAND_TOUCH_DOWN,
				       .x = point.x, .y = point.y });
	rig_command(&(struct command){ hand == MOUSE ? COMMAND_BUTTON : COMMAND_TOUCH_FRAME,
				       BTN_LEFT, .pressed = true });
}

static void slide(enum hand hand, ek_point point)
{
	rig_command(
		&(struct command){ hand == MOUSE ? COMMAND_POINTER_MOTION : COMMAND_TOUCH_MOTION,
				   .x = point.x, .y = point.y });
	if (hand == FINGER)
		rig_command(&(struct command){ .type = COMMAND_TOUCH_FRAME });
	rig_settle();
}

static void lift(enum hand hand)
{
	if (hand == MOUSE) {
		rig_command(&(struct command){ COMMAND_BUTTON, BTN_LEFT, .pressed = false });
	} else {
		rig_command(&(struct command){ .type = COMMAND_TOUCH_UP });
		rig_command(&(struct command){ .type = COMMAND_TOUCH_FRAME });
	}
}

void press(enum hand hand, ek_point point, int times)
{
	for (int i = 0; i < times; i++) {
		put(hand, point);
		lift(hand);
	}
	rig_settle();
}

void drag(enum hand hand, ek_point from, double dx, double dy)
{
	enum { STEPS = 2, RUN_UP = 20 };

	/* weston moves a window by what a finger travels once the drag is recognized. */
	if (hand == FINGER && ek_rect_contains(front_geometry(), from)) {
		put(hand, (ek_point){ from.x - RUN_UP, from.y });
		slide(hand, from);
	} else {
		put(hand, from);
		rig_settle();
	}
	for (int step = 1; step <= STEPS; step++)
		slide(hand, (ek_point){ from.x + dx * step / STEPS, from.y + dy * step / STEPS });
	lift(hand);
	rig_settle();
}

void expect_working_content(struct process *desk)
{
	const ek_rect window = front_geometry();

	for (enum hand hand = MOUSE; hand <= FINGER; hand++) {
		press(hand, (ek_point){ window.x + 30, window.y + TITLE_BAR + 40 }, 1);
		expect_output(desk, "touch 30 40\n");
	}
}

void expect_description(struct process *desk, const char *line)
{
	rig_type("i");
	expect_output(desk, line);
}
