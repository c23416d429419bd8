/* Any handler may destroy anything. Those who survive must see what began come to an end, and the
 * sanitizers watch over the rest. */
#include "fixture/fixture.h"

enum link { LEAF, PANEL, ROOT_VIEW, CONTROLLER, WINDOW, LINK_COUNT };

static const char *const link_names[] = { "leaf", "panel", "root view", "controller", "window" };

/* Each link is followed by the next in the chain, and ends if that is destroyed. */
static ek_weak links[LINK_COUNT];

static ek_window *build_chain(void)
{
	ek_window *own = add_window("own", 100, 100);
	ek_controller *controller = add_controller(own, "controller");
	ek_view *panel = add_view(ek_controller_view(controller), "panel", 0, 0, 100, 100);

	ek_weak_set(&links[LEAF], add_view(panel, "leaf", 0, 0, 100, 100));
	ek_weak_set(&links[PANEL], panel);
	ek_weak_set(&links[ROOT_VIEW], ek_controller_view(controller));
	ek_weak_set(&links[CONTROLLER], controller);
	ek_weak_set(&links[WINDOW], own);
	for (int i = 0; i < LINK_COUNT; i++)
		spy(links[i].object)->records = 0;
	make_first(links[LEAF].object);
	aim_at(own);
	keyboard_enter(own);
	return own;
}

static const char *fault_of_survivors(enum link victim)
{
	for (int i = 0; i < LINK_COUNT; i++) {
		const struct spy *survivor = links[i].object ? spy(links[i].object) : NULL;

		if ((survivor != NULL) != (i > (int)victim))
			return "the wrong objects were destroyed";
		if (survivor && (survivor->touches_held || survivor->presses_held))
			return "a survivor did not get one end for each beginning";
	}
	if (spy(app)->touches_held || spy(app)->presses_held)
		return "the app did not get one end for each beginning";
	return NULL;
}

static void check_case(void (*script)(void), const char *call, enum link handler, enum link victim,
		       bool after_super)
{
	build_chain();
	spy(links[handler].object)->hooks_after_super = after_super;
	on_call(links[handler].object, call, ek_destroy, links[victim].object);
	script();
	next_frame();

	const char *fault = fault_of_survivors(victim);
	if (fault)
		fail_at(HERE, "the %s destroyed the %s in %s, %s super: %s", link_names[handler],
			link_names[victim], call, after_super ? "after" : "before", fault);
	expect_no_calls();
	expect_no_messages();
	ek_destroy(links[WINDOW].object);
}

static void destroy_each_link_from_each_link(void (*script)(void), const char *call)
{
	for (enum link handler = LEAF; handler < LINK_COUNT; handler++) {
		for (enum link victim = LEAF; victim < LINK_COUNT; victim++) {
			check_case(script, call, handler, victim, false);
			check_case(script, call, handler, victim, true);
		}
	}

	add_view(content, "bystander", 0, 0, 100, 100);
	aim_at(window);
	tap(10, 10);
	expect_calls("bystander began, bystander ended");
}

static void drag(void)
{
	finger_down(0, 10, 10);
	finger_move(0, 20, 20);
	finger_move(0, 30, 30);
	finger_up(0);
}

static void drag_two_fingers_and_cancel(void)
{
	ek_view_set_multiple_touch(ek_cast(ek_view, links[LEAF].object), true);
	finger_down(0, 10, 10);
	finger_down(1, 20, 20);
	cancel_fingers();
}

static void drag_mouse(void)
{
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(20, 20);
	mouse_up(EK_BUTTON_PRIMARY);
	mouse_leave();
}

static void use_touchpad(void)
{
	mouse_move(10, 10);
	touchpad_scroll(0, 1);
	touchpad_scroll(0, 1);
	touchpad_lift();
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	touchpad_pinch(EK_PHASE_ENDED, 1, 0);
	mouse_leave();
}

static void type_with_a_finger_down(void)
{
	finger_down(0, 10, 10);
	key_down('a');
	key_repeat('a');
	key_up('a');
	finger_up(0);
}

static void lose_the_keyboard(void)
{
	key_down('a');
	key_down('b');
	keyboard_leave();
}

TEST(anything_may_be_destroyed_in_touches_began)
{
	destroy_each_link_from_each_link(drag, "began");
}

TEST(anything_may_be_destroyed_in_touches_moved)
{
	destroy_each_link_from_each_link(drag, "moved");
}

TEST(anything_may_be_destroyed_in_touches_ended)
{
	destroy_each_link_from_each_link(drag, "ended");
}

TEST(anything_may_be_destroyed_in_touches_cancelled)
{
	destroy_each_link_from_each_link(drag_two_fingers_and_cancel, "cancelled");
}

TEST(anything_may_be_destroyed_in_a_mouse_drag)
{
	destroy_each_link_from_each_link(drag_mouse, "moved");
}

TEST(anything_may_be_destroyed_in_a_hover)
{
	destroy_each_link_from_each_link(drag_mouse, "hover-began");
}

TEST(anything_may_be_destroyed_in_a_scroll)
{
	destroy_each_link_from_each_link(use_touchpad, "scroll-began");
}

TEST(anything_may_be_destroyed_in_a_pinch)
{
	destroy_each_link_from_each_link(use_touchpad, "pinch-began");
}

TEST(anything_may_be_destroyed_in_presses_began)
{
	destroy_each_link_from_each_link(type_with_a_finger_down, "press-began");
}

TEST(anything_may_be_destroyed_in_presses_ended)
{
	destroy_each_link_from_each_link(type_with_a_finger_down, "press-ended");
}

TEST(anything_may_be_destroyed_in_presses_cancelled)
{
	destroy_each_link_from_each_link(lose_the_keyboard, "press-cancelled");
}

static void destroy_each_link_from(enum link handler, void (*script)(void), const char *call)
{
	for (enum link victim = LEAF; victim < LINK_COUNT; victim++)
		check_case(script, call, handler, victim, false);
}

TEST(anything_may_be_destroyed_in_send_event)
{
	destroy_each_link_from(WINDOW, drag, "send-event");
}

TEST(anything_may_be_destroyed_in_a_hit_test)
{
	destroy_each_link_from(LEAF, drag, "point-inside");
	destroy_each_link_from(PANEL, drag, "hit-test");
}

TEST(anything_may_be_destroyed_in_hover_changed)
{
	destroy_each_link_from(LEAF, drag_mouse, "hover-changed");
}

TEST(anything_may_be_destroyed_while_a_key_is_typed)
{
	destroy_each_link_from(LEAF, type_with_a_finger_down, "edit-key");
	destroy_each_link_from(LEAF, type_with_a_finger_down, "insert a");
}

static void hide_the_leaf(void)
{
	hide_hook(links[LEAF].object);
}

TEST(anything_may_be_destroyed_as_the_first_responder_resigns)
{
	destroy_each_link_from(LEAF, hide_the_leaf, "resigned-first");
}

static void resize_the_leaf(void)
{
	ek_view_set_frame(ek_cast(ek_view, links[LEAF].object), (ek_rect){ 0, 0, 50, 50 });
}

TEST(anything_may_be_destroyed_in_layout)
{
	destroy_each_link_from(LEAF, resize_the_leaf, "layout");
}

TEST(anything_may_be_destroyed_in_draw)
{
	destroy_each_link_from(LEAF, resize_the_leaf, "draw");
}

TEST(destroying_a_held_view_cancels_those_above_it_at_once)
{
	ek_view *inner =
		add_view(add_view(content, "panel", 0, 0, 100, 100), "inner", 0, 0, 50, 50);

	spy(inner)->records = 0;
	finger_down(0, 10, 10);
	ek_destroy(inner);
	expect_calls("panel began, panel cancelled");
	finger_move(0, 20, 20);
	finger_up(0);
	expect_no_calls();
}

TEST(a_view_that_is_destroyed_by_an_earlier_touch_of_the_same_frame_gets_nothing)
{
	ek_view *first = add_view(content, "first", 0, 0, 100, 100);

	on_call(first, "began", ek_destroy, add_view(content, "second", 100, 0, 100, 100));
	queue_finger_down(0, 10, 10);
	queue_finger_down(1, 110, 10);
	touch_frame();
	finger_up(1);
	finger_up(0);
	expect_calls("first began, first ended");
}

TEST(a_view_that_detaches_itself_in_began_is_cancelled_once)
{
	ek_view *view = add_view(content, "view", 0, 0, 100, 100);

	on_call(view, "began", detach_hook, view);
	drag();
	expect_calls("view began, view cancelled");
	ek_destroy(view);
}

TEST(a_view_that_detaches_itself_in_ended_is_not_cancelled_as_well)
{
	ek_view *view = add_view(add_view(content, "panel", 0, 0, 100, 100), "view", 0, 0, 50, 50);

	on_call(view, "ended", detach_hook, view);
	tap(10, 10);
	expect_calls("view began, panel began, view ended, panel cancelled");
	ek_destroy(view);
}

static void destroy_window_of(ek_control *sender, void *data)
{
	note("destroying");
	ek_destroy(ek_view_window(sender));
}

TEST(each_event_of_a_button_may_destroy_its_window)
{
	static const ek_control_events events[] = { EK_CONTROL_TOUCH_DOWN, EK_CONTROL_DRAG_INSIDE,
						    EK_CONTROL_TOUCH_UP_INSIDE,
						    EK_CONTROL_PRIMARY_ACTION };

	for (size_t i = 0; i < COUNT(events); i++) {
		ek_button *button = ek_button_create(ek_window_content(build_chain()), "Close");

		ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
		ek_control_on(button, events[i] | EK_CONTROL_PRIMARY_ACTION, destroy_window_of,
			      NULL);
		drag();
		expect_calls("destroying");
		assert_same(links[WINDOW].object, NULL);
	}
}

TEST(each_event_of_a_text_field_may_destroy_its_window)
{
	static const ek_control_events events[] = { EK_CONTROL_EDITING_BEGAN,
						    EK_CONTROL_EDITING_CHANGED,
						    EK_CONTROL_EDITING_ENDED_ON_RETURN };

	for (size_t i = 0; i < COUNT(events); i++) {
		ek_text_field *field = ek_text_field_create(ek_window_content(build_chain()));

		ek_view_set_frame(field, (ek_rect){ 0, 0, 100, 44 });
		ek_control_on(field, events[i], destroy_window_of, NULL);
		tap(10, 10);
		type_text("ab");
		press_key(EK_KEY_RETURN);
		pass_time(1);
		expect_calls("destroying");
		assert_true(ek_headless_is_idle(app));
	}
}
