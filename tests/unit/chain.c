/* The responder chain: who follows whom, and how events climb it. */
#include "fixture/fixture.h"

#include <string.h>

static ek_controller *root;
static ek_view *root_view, *panel;

/* panel > root-view > root > window > app > delegate, all of them recording. */
static void build_chain(void)
{
	root = add_controller(window, "root");
	root_view = ek_controller_view(root);
	panel = add_view(root_view, "panel", 0, 0, 200, 200);
	add_delegate("delegate");
	spy(window)->records = spy(app)->records = USUAL;
	settle();
}

TEST(a_views_next_is_its_superview)
{
	build_chain();
	assert_same(ek_responder_next(panel), root_view);
	ek_view_detach(panel);
	assert_same(ek_responder_next(panel), NULL);
	ek_destroy(panel);
}

TEST(a_root_views_next_is_its_controller)
{
	build_chain();
	assert_same(ek_responder_next(root_view), root);
}

TEST(a_root_controllers_next_is_the_window)
{
	build_chain();
	assert_same(ek_responder_next(root), window);
}

TEST(a_presented_controllers_next_is_the_presenting_one)
{
	build_chain();
	ek_controller *sheet = add_controller(NULL, "sheet");

	assert_same(ek_responder_next(sheet), NULL);
	assert_true(ek_controller_present(root, sheet));
	assert_same(ek_responder_next(sheet), root);
	finger_down(0, 10, 10);
	expect_calls("sheet-view began, sheet began, root began, window began, app began, "
		     "delegate began");
}

TEST(a_child_controllers_next_is_the_superview_of_its_view)
{
	build_chain();
	ek_controller *child = add_controller(root, "child");

	ek_view_add_subview(panel, ek_controller_view(child));
	assert_same(ek_responder_next(child), panel);
	spy(root)->consumes = TOUCHES;
	finger_down(0, 10, 10);
	expect_calls("child-view began, child began, panel began, root-view began, root began");
}

TEST(the_window_is_followed_by_the_app_and_that_by_its_delegate)
{
	assert_same(ek_responder_next(window), app);
	assert_same(ek_responder_next(app), NULL);
	ek_app_delegate *delegate = add_delegate("delegate");
	assert_same(ek_responder_next(app), delegate);
	assert_same(ek_responder_next(delegate), NULL);
}

TEST(a_plain_responder_as_delegate_follows_the_app)
{
	ek_responder *responder = ek_new(ek_responder, app);

	ek_app_set_delegate(app, responder);
	assert_same(ek_responder_next(app), responder);
}

TEST(a_delegate_that_is_a_view_a_controller_the_app_or_no_responder_does_not_follow_the_app)
{
	ek_object *const delegates[] = { EK_OBJECT(content), EK_OBJECT(ek_window_root(window)),
					 EK_OBJECT(app), ek_new(ek_object, app) };

	for (size_t i = 0; i < COUNT(delegates); i++) {
		ek_app_set_delegate(app, delegates[i]);
		assert_same(ek_app_get_delegate(app), delegates[i]);
		assert_same(ek_responder_next(app), NULL);
	}
}

TEST(the_delegate_is_weak)
{
	ek_destroy(add_delegate("delegate"));
	assert_same(ek_app_get_delegate(app), NULL);
	assert_same(ek_responder_next(app), NULL);
}

TEST(every_phase_of_a_touch_climbs_the_whole_chain)
{
	build_chain();
	finger_down(0, 10, 10);
	expect_calls("panel began, root-view began, root began, window began, app began, "
		     "delegate began");
	finger_move(0, 20, 20);
	expect_calls("panel moved, root-view moved, root moved, window moved, app moved, "
		     "delegate moved");
	finger_up(0);
	expect_calls("panel ended, root-view ended, root ended, window ended, app ended, "
		     "delegate ended");
	finger_down(0, 10, 10);
	forget_calls();
	cancel_fingers();
	expect_calls("panel cancelled, root-view cancelled, root cancelled, window cancelled, "
		     "app cancelled, delegate cancelled");
}

TEST(responders_that_override_nothing_forward_every_kind_of_event)
{
	spy(add_delegate("delegate"))->records |= HOVER;
	ek_view_set_frame(ek_view_create(content), (ek_rect){ 0, 0, 100, 100 });
	mouse_move(10, 10);
	tap(10, 10);
	press_key('a');
	touchpad_scroll(0, 1);
	touchpad_lift();
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	expect_calls("delegate hover-began, delegate began, delegate ended, delegate press-began, "
		     "delegate press-ended, delegate scroll-began, delegate scroll-ended, "
		     "delegate pinch-began");
}

TEST(a_handler_consumes_by_not_calling_super)
{
	build_chain();
	spy(root_view)->consumes = TOUCHES;
	tap(10, 10);
	expect_calls("panel began, root-view began, panel ended, root-view ended");
}

TEST(controls_consume_their_touches)
{
	build_chain();
	add_control(panel, "control", 0, 0, 50, 50);
	finger_down(0, 10, 10);
	finger_move(0, 20, 20);
	finger_up(0);
	finger_down(0, 10, 10);
	cancel_fingers();
	expect_calls("control began, control moved, control ended, control began, "
		     "control cancelled");
}

TEST(next_can_be_overridden)
{
	build_chain();
	set_next(panel, app);
	finger_down(0, 10, 10);
	expect_calls("panel began, app began, delegate began");
}

TEST(a_null_next_ends_the_chain)
{
	build_chain();
	set_next(panel, NULL);
	tap(10, 10);
	expect_calls("panel began, panel ended");
}

static void skip_to_the_app(ek_object *responder)
{
	set_next(responder, app);
}

TEST(the_chain_is_computed_at_each_step)
{
	build_chain();
	on_call(panel, "began", skip_to_the_app, root_view);
	finger_down(0, 10, 10);
	expect_calls("panel began, root-view began, app began, delegate began");
}

static void expect_cycle_of(const char *first, const char *second)
{
	assert_non_null(strstr(expect_client_bug(first), second));
}

TEST(a_cycle_is_a_client_bug_that_names_its_members_and_ends_a_touchs_walk)
{
	ek_view *ping = add_view(content, "ping", 0, 0, 100, 100);
	ek_view *pong = add_view(ping, "pong", 0, 0, 100, 100);

	set_next(ping, pong);
	finger_down(0, 10, 10);
	expect_calls("pong began, ping began");
	expect_cycle_of("ping", "pong");

	set_next(ping, NULL);
	finger_up(0);
	expect_calls("pong ended, ping ended");
}

TEST(a_cycle_ends_the_search_for_a_target)
{
	ek_view *ping = add_view(content, "ping", 0, 0, 100, 100);
	ek_view *pong = add_view(ping, "pong", 0, 0, 100, 100);
	ek_view *tail = add_view(pong, "tail", 0, 0, 100, 100);

	set_next(ping, pong);
	assert_same(ek_responder_target_for_action(tail, &save_action, NULL), NULL);
	expect_cycle_of("ping", "pong");
}

TEST(a_responder_that_is_its_own_next_gets_a_key_once)
{
	ek_view *loop = add_view(content, "loop", 0, 0, 100, 100);

	make_first(loop);
	set_next(loop, loop);
	key_down('a');
	expect_calls("loop press-began");
	expect_client_bug("loop");
	set_next(loop, NULL);
}

TEST(the_app_and_then_the_window_see_an_event_before_the_hit_test)
{
	ek_view *view = add_view(content, "view", 0, 0, 100, 100);

	spy(app)->records = spy(window)->records = SENDS;
	spy(view)->records |= HIT_TESTS;
	finger_down(0, 10, 10);
	expect_calls("app send-event, window send-event, view hit-test, view point-inside, "
		     "view began");
}

static void expect_one_event_at_app_and_window(void)
{
	expect_calls("app send-event, window send-event");
}

TEST(the_app_and_the_window_see_every_kind_of_event)
{
	spy(app)->records = spy(window)->records = SENDS;
	finger_down(0, 10, 10);
	expect_one_event_at_app_and_window();
	finger_move(0, 20, 20);
	expect_one_event_at_app_and_window();
	cancel_fingers();
	expect_one_event_at_app_and_window();
	key_down('a');
	expect_one_event_at_app_and_window();
	key_up('a');
	expect_one_event_at_app_and_window();
	mouse_move(10, 10);
	expect_one_event_at_app_and_window();
	touchpad_scroll(0, 1);
	expect_one_event_at_app_and_window();
	touchpad_lift();
	expect_one_event_at_app_and_window();
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	expect_one_event_at_app_and_window();
}

TEST(the_app_can_drop_events)
{
	add_view(content, "view", 0, 0, 100, 100);
	spy(app)->consumes = SENDS;
	spy(window)->records = SENDS;
	tap(10, 10);
	press_key('a');
	expect_no_calls();
}

TEST(a_touch_whose_beginning_the_window_dropped_reaches_no_view)
{
	add_view(content, "view", 0, 0, 100, 100);
	spy(window)->consumes = SENDS;
	finger_down(0, 10, 10);
	spy(window)->consumes = 0;
	finger_move(0, 20, 20);
	finger_up(0);
	expect_no_calls();
}

TEST(a_touch_or_press_whose_end_the_app_dropped_is_cancelled)
{
	make_first(add_view(content, "view", 0, 0, 100, 100));
	finger_down(0, 10, 10);
	key_down('a');
	spy(app)->consumes = SENDS;
	finger_up(0);
	key_up('a');
	expect_calls("view began, view press-began, view cancelled, view press-cancelled");
}
