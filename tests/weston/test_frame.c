/* Our own frame, worked by mouse and by finger. */
#include "framed.h"

static const ek_rect start = { 300, 300, DESK_WIDTH, TITLE_BAR + DESK_HEIGHT };
static const ek_rect screen = { 0, 0, RIG_DESKTOP_WIDTH, RIG_DESKTOP_HEIGHT };

#define BY_EACH_HAND(name) \
	static void name(enum hand hand); \
	static void name##_by_mouse(void **state) \
	{ \
		name(MOUSE); \
	} \
	static void name##_by_finger(void **state) \
	{ \
		name(FINGER); \
	} \
	static void name(enum hand hand)
#define each_hand_test(name) weston_test(name##_by_mouse), weston_test(name##_by_finger)

BY_EACH_HAND(the_title_moves_the_window)
{
	struct process *desk = start_desk();

	for (int i = 1; i <= 2; i++) {
		drag(hand, on_title(), 100, -60);
		expect_geometry((ek_rect){ start.x + 100 * i, start.y - 60 * i, start.width,
					   start.height });
	}
	expect_working_content(desk);
}

/* `x` and `y` are -1, 0 or 1, and choose the edge. It goes outwards by `distance`. */
static void pull_edge(enum hand hand, int x, int y, int distance)
{
	const ek_rect window = front_geometry();
	const ek_point middle = ek_rect_center(window);

	drag(hand,
	     (ek_point){ middle.x + x * (window.width / 2 + 6),
			 middle.y + y * (window.height / 2 + 6) },
	     x * distance, y * distance);
}

static void expect_edge_to_follow(enum hand hand, int x, int y, int distance)
{
	const ek_rect old = front_geometry();

	pull_edge(hand, x, y, distance);
	expect_geometry((ek_rect){ old.x - (x < 0) * distance, old.y - (y < 0) * distance,
				   old.width + x * x * distance, old.height + y * y * distance });
}

static void each_edge_and_corner_resizes_by_mouse(void **state)
{
	struct process *desk = start_desk();

	for (int y = -1; y <= 1; y++) {
		for (int x = -1; x <= 1; x++) {
			if (x || y)
				expect_edge_to_follow(MOUSE, x, y, 40);
		}
	}
	expect_edge_to_follow(MOUSE, -1, -1, -20);
	expect_edge_to_follow(MOUSE, 1, 1, -20);
	expect_working_content(desk);
	expect_description(desk, "Desk 600 400\n");
}

static void the_right_and_bottom_edges_resize_by_finger(void **state)
{
	struct process *desk = start_desk();

	expect_edge_to_follow(FINGER, 1, 0, 40);
	expect_edge_to_follow(FINGER, 0, 1, 40);
	expect_edge_to_follow(FINGER, 1, 1, -20);
	expect_description(desk, "Desk 420 220\n");
	/* This edge is the compositor's to move, and weston does so only for a mouse. */
	pull_edge(FINGER, -1, 0, 40);
	expect_working_content(desk);
}

BY_EACH_HAND(a_resize_stops_at_the_limits)
{
	struct process *desk = start_desk();

	rig_type("l");
	pull_edge(hand, 1, 1, 100);
	expect_geometry((ek_rect){ start.x, start.y, DESK_MAX_WIDTH, TITLE_BAR + DESK_MAX_HEIGHT });
	pull_edge(hand, 1, 1, -140);
	expect_geometry((ek_rect){ start.x, start.y, DESK_MIN_WIDTH, TITLE_BAR + DESK_MIN_HEIGHT });
	expect_working_content(desk);
}

static void a_size_by_finger_outlasts_one_by_mouse_and_maximizing(void **state)
{
	start_desk();
	expect_edge_to_follow(MOUSE, 1, 1, 40);
	expect_edge_to_follow(FINGER, 1, 1, 40);

	const ek_rect resized = front_geometry();
	press(FINGER, on_button(MAXIMIZE_BUTTON), 1);
	expect_geometry(screen);
	press(FINGER, on_button(MAXIMIZE_BUTTON), 1);
	expect_geometry(resized);
}

BY_EACH_HAND(the_button_maximizes_and_restores)
{
	struct process *desk = start_desk();

	press(hand, on_button(MAXIMIZE_BUTTON), 1);
	expect_geometry(screen);
	expect_description(desk, "Desk 1280 856 maximized\n");
	expect_working_content(desk);
	press(hand, on_button(MAXIMIZE_BUTTON), 1);
	expect_geometry(start);
	expect_working_content(desk);
}

BY_EACH_HAND(two_presses_on_the_title_maximize_and_restore)
{
	struct process *desk = start_desk();

	press(hand, on_title(), 2);
	expect_geometry(screen);
	expect_working_content(desk);
	press(hand, on_title(), 2);
	expect_geometry(start);
	expect_working_content(desk);
}

BY_EACH_HAND(the_button_minimizes)
{
	struct process *desk = start_desk();

	press(hand, on_button(MINIMIZE_BUTTON), 1);
	WAIT_UNTIL(!rig_status().has_window, "the window still shows");
	/* weston's switcher brings it back. */
	rig_keys(KEY_LEFTMETA, KEY_TAB);
	expect_geometry(start);
	expect_working_content(desk);
}

BY_EACH_HAND(the_button_closes_unless_the_app_refuses)
{
	struct process *desk = start_desk();

	rig_type("r");
	press(hand, on_button(CLOSE_BUTTON), 1);
	expect_output(desk, "close refused\n");
	expect_working_content(desk);
	press(hand, on_button(CLOSE_BUTTON), 1);
	expect_clean_exit(desk);
}

static void a_window_menu_that_never_comes_leaves_the_mouse_working(void **state)
{
	struct process *desk = start_desk();

	rig_point((ek_point){ 80, SHADOW + 20 });
	rig_button_down(BTN_RIGHT);
	rig_button_up(BTN_RIGHT);
	expect_working_content(desk);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		each_hand_test(the_title_moves_the_window),
		weston_test(each_edge_and_corner_resizes_by_mouse),
		weston_test(the_right_and_bottom_edges_resize_by_finger),
		each_hand_test(a_resize_stops_at_the_limits),
		weston_test(a_size_by_finger_outlasts_one_by_mouse_and_maximizing),
		each_hand_test(the_button_maximizes_and_restores),
		each_hand_test(two_presses_on_the_title_maximize_and_restore),
		each_hand_test(the_button_minimizes),
		each_hand_test(the_button_closes_unless_the_app_refuses),
		weston_test(a_window_menu_that_never_comes_leaves_the_mouse_working),
	};
	return run_weston_tests(tests, argc, argv);
}
