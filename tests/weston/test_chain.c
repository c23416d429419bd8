/* The chain demo: who hears of a touch or a key, and what its diagram shows. */
#include "expect.h"

#define FROM_ROOT(what) \
	what " root\n" what " controller\n" what " window\n" what " app\n" what " delegate\n"
#define FROM_PANEL(what) what " panel\n" FROM_ROOT(what)
#define FROM_FIELD(what) what " field\n" FROM_PANEL(what)

static const ek_point on_label = { 100, 140 }, on_field = { 300, 190 }, on_button = { 70, 250 };
static const ek_point on_panel = { 200, 370 }, on_root = { 200, 540 };
static const ek_rect field_text = { 60, 176, 200, 28 };

/* Bare spots in the boxes of the diagram. */
static const ek_point field_box = { 552, 546 }, button_box = { 672, 546 };
static const ek_point controller_box = { 432, 336 }, delegate_box = { 432, 126 };

static struct process *start_chain(void)
{
	rig_start(RIG_KIOSK);
	return rig_launch("demos/chain", NULL);
}

static void expect_whole_table(struct process *chain, void (*tap)(ek_point point))
{
	tap(on_label);
	expect_output(chain, FROM_PANEL("touches-began"));
	tap(on_panel);
	expect_output(chain, FROM_PANEL("touches-began"));
	tap(on_root);
	expect_output(chain, FROM_ROOT("touches-began"));
	tap(on_field);
	expect_output(chain, "touches-began field\n");
	rig_type("a");
	expect_output(chain, FROM_FIELD("presses-began"));
	tap(on_button);
	expect_output(chain, "touches-began button\naction save controller\n");
}

static void a_finger_reaches_each_responder_in_order(void **state)
{
	expect_whole_table(start_chain(), rig_tap);
}

static void a_mouse_reaches_each_responder_in_order(void **state)
{
	expect_whole_table(start_chain(), rig_click);
}

static void a_nested_weston_changes_nothing(void **state)
{
	rig_start(RIG_KIOSK);
	rig_nest();
	struct process *chain = rig_launch("demos/chain", NULL);
	expect_pixel(on_panel, EK_COLOR_SURFACE);

	expect_whole_table(chain, rig_tap);
	expect_pixel(controller_box, EK_COLOR_ACCENT);
	expect_whole_table(chain, rig_click);

	rig_close(); /* the window that the outer weston knows is the inner weston's */
	expect_failure(chain, "compositor");
}

static void a_key_with_no_first_responder_starts_at_the_controller(void **state)
{
	struct process *chain = start_chain();
	rig_type("a");
	expect_output(chain, "presses-began controller\npresses-began window\n"
			     "presses-began app\npresses-began delegate\n");
}

static void a_key_that_climbed_the_chain_is_typed(void **state)
{
	start_chain();
	rig_tap(on_field);
	int placeholder = ink_width(field_text, EK_COLOR_SURFACE);
	rig_type("w");
	int letter = ink_width(field_text, EK_COLOR_SURFACE);
	assert_in_range(letter, 10, placeholder / 2);

	rig_type("wwww");
	assert_in_range(ink_width(field_text, EK_COLOR_SURFACE), letter + 30, letter + 60);
}

static void the_field_goes_on_editing_after_a_tap_on_the_button(void **state)
{
	struct process *chain = start_chain();
	rig_tap(on_field);
	rig_tap(on_button);
	rig_type("a");
	expect_output(chain, "touches-began field\ntouches-began button\n"
			     "action save controller\n" FROM_FIELD("presses-began"));
}

static void each_finger_is_hit_tested_on_its_own(void **state)
{
	struct process *chain = start_chain();
	rig_touch_down(0, on_button);
	expect_output(chain, "touches-began button\n");
	rig_touch_down(1, on_root);
	expect_output(chain, FROM_ROOT("touches-began"));
	rig_touch_up(1);
	expect_output(chain, "");
	rig_touch_up(0);
	expect_output(chain, "action save controller\n");
}

static void the_diagram_lights_up_to_where_an_event_stops(void **state)
{
	start_chain();
	expect_pixel(on_root, EK_COLOR_WINDOW);
	expect_pixel(delegate_box, EK_COLOR_SURFACE);

	rig_tap(on_root);
	expect_pixel(delegate_box, EK_COLOR_ACCENT);

	rig_tap(on_field);
	expect_pixel(field_box, EK_COLOR_ACCENT);
	expect_pixel(delegate_box, EK_COLOR_SURFACE);

	rig_touch_down(0, on_button);
	expect_pixel(button_box, EK_COLOR_ACCENT);
	rig_touch_up(0);
	expect_pixel(controller_box, EK_COLOR_ACCENT);
	expect_pixel(field_box, EK_COLOR_SURFACE);
	expect_pixel(delegate_box, EK_COLOR_SURFACE);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_finger_reaches_each_responder_in_order),
		weston_test(a_mouse_reaches_each_responder_in_order),
		weston_test(a_nested_weston_changes_nothing),
		weston_test(a_key_with_no_first_responder_starts_at_the_controller),
		weston_test(a_key_that_climbed_the_chain_is_typed),
		weston_test(the_field_goes_on_editing_after_a_tap_on_the_button),
		weston_test(each_finger_is_hit_tested_on_its_own),
		weston_test(the_diagram_lights_up_to_where_an_event_stops),
	};
	return run_weston_tests(tests, argc, argv);
}
