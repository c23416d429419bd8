/* Callbacks that change the very thing that the toolkit is working on. None of it is misuse. */
#include "../fixture/fixture.h"

static void disable(ek_control *control, void *data)
{
	ek_control_set_enabled(control, false);
}

static void resign(ek_control *control, void *data)
{
	ek_responder_resign_first(control);
}

TEST(a_later_handler_hears_of_the_down_before_the_cancel_that_an_earlier_one_caused)
{
	ek_button *button = ek_button_create(content, "Go");

	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 100 });
	ek_control_on(button, EK_CONTROL_TOUCH_DOWN, disable, NULL);
	record_events(button, ALL_EVENTS);
	tap(50, 50);
	expect_calls("down, cancel");
}

TEST(a_later_handler_hears_editing_begin_before_an_earlier_one_ends_it)
{
	ek_text_field *field = ek_text_field_create(content);

	ek_control_on(field, EK_CONTROL_EDITING_BEGAN, resign, NULL);
	record_events(field, ALL_EVENTS);
	assert_false(ek_responder_become_first(field));
	expect_calls("editing-began, editing-ended");
}

TEST(a_control_that_send_action_destroys_does_not_call_back)
{
	ek_button *button = ek_button_create(content, "Go");

	record_events(button, EK_CONTROL_PRIMARY_ACTION);
	on_call(app, "send-action", ek_destroy, button);
	ek_control_send(button, EK_CONTROL_PRIMARY_ACTION);
	expect_no_calls();
}

TEST(a_view_that_leaves_while_it_is_hit_tested_gets_no_touch)
{
	ek_view *view = add_view(content, "view", 0, 0, 100, 100);

	on_call(view, "point-inside", detach_hook, view);
	tap(50, 50);
	expect_no_calls();
	expect_no_messages();
	ek_destroy(view);
}

TEST(a_focused_view_that_is_squashed_flat_has_no_ring)
{
	ek_control *control = add_control(content, "control", 50, 50, 101, 100);

	press_key(EK_KEY_TAB);
	assert_true(ek_view_shows_focus(control));
	ek_view_set_transform(control, ek_transform_scale(0, 1));
	next_frame();
	forget_calls();
	assert_pixel(window, 100, 100, ek_color_resolve(EK_COLOR_WINDOW));
	expect_no_messages();
}

static void build_menu_and_hide(ek_responder *self, ek_menu *menu)
{
	note("build-menu");
	ek_menu_add_action(menu, "Save", &save_action);
	ek_view_set_hidden(ek_cast(ek_view, self), true);
}

EK_DECLARE_CLASS(shy_view);
EK_DEFINE_SIZED_CLASS(shy_view, ek_view, 0,
	EK_OVERRIDE(responder, .build_menu = build_menu_and_hide));

TEST(a_view_that_hides_while_its_menu_is_built_shows_none)
{
	ek_view_show_context_menu(ek_new(shy_view, content), (ek_rect){ 0 });
	expect_calls("build-menu");
	expect_no_messages();
}

TEST(a_view_that_is_hidden_under_a_resting_finger_shows_no_menu)
{
	ek_view *view = ek_new(shy_view, content);

	ek_view_set_fills_parent(view, true);
	ek_view_add_context_menu(view);
	finger_down(0, 50, 50);
	ek_view_set_hidden(view, true);
	pass_time(1);
	finger_up(0);
	expect_no_calls();
	expect_no_messages();
}

TEST(a_popup_whose_anchor_goes_with_the_last_popup_is_not_made)
{
	ek_view *anchor = ek_view_create(content);
	ek_popup *first = ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content));

	on_call(add_view(first, "inside", 0, 0, 9, 9), "dispose", hide_hook, anchor);
	assert_null(ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = anchor)));
	expect_no_messages();
}

static bool detach_and_agree(ek_controller *self)
{
	note("should-dismiss");
	ek_controller_detach(self);
	return true;
}

EK_DECLARE_CLASS(leaver);
EK_DEFINE_SIZED_CLASS(leaver, ek_controller, 0,
	EK_OVERRIDE(controller, .should_dismiss = detach_and_agree));

TEST(content_that_leaves_its_popover_when_asked_to_close_lives_on)
{
	ek_weak leaver = { 0 };

	ek_weak_set(&leaver, ek_new(leaver, NULL));
	ek_window_close(
		ek_popover_present(content, ek_cast(ek_controller, leaver.object), EK_EDGE_NONE));
	const bool lives = leaver.object != NULL;
	ek_destroy(leaver.object);
	assert_true(lives);
	expect_calls("should-dismiss");
	expect_no_messages();
}

TEST(what_a_draw_takes_out_of_the_window_is_not_drawn)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 100, 100);

	spy(panel)->records = DRAWING;
	spy(add_view(panel, "inner", 0, 0, 50, 50))->records = DRAWING;
	on_call(panel, "draw", detach_hook, panel);
	next_frame();
	ek_destroy(panel);
	expect_calls("panel draw");
}
