/* Context menus. */
#include "stage.h"

struct contributor {
	ek_object *victim;
};

EK_DECLARE_CLASS(contributor);

static void contribute(ek_responder *self, ek_menu *menu)
{
	add_items(menu, ek_object_name(self));
	ek_destroy(ek_state(contributor, self)->victim);
}

static bool can_focus(ek_view *self)
{
	return true;
}

static bool describe_text(ek_responder *self, ek_text_state *state)
{
	state->caret = (ek_rect){ 20, 10, 0, 16 };
	return true;
}

EK_DEFINE_CLASS(contributor, ek_view,
	EK_OVERRIDE(responder, .build_menu = contribute, .describe_text = describe_text),
	EK_OVERRIDE(view, .can_focus = can_focus));

static ek_view *add_contributor(ek_view *parent, const char *name)
{
	ek_view *view = ek_new(contributor, parent);

	ek_object_set_name(view, name);
	ek_view_set_frame(view, (ek_rect){ 0, 0, 100, 100 });
	return view;
}

POPUP_TEST(each_responder_up_the_chain_adds_a_group)
{
	ek_view *inner =
		add_contributor(ek_view_create(add_contributor(content, "outer")), "inner");

	ek_view_show_context_menu(inner, (ek_rect){ 0 });
	assert_near(height_of(aim_at_popup()), 2 * PADDING + 2 * ROW + SEPARATOR);
	click(50, row_y(1) + SEPARATOR);
	expect_calls("outer");
}

POPUP_TEST(a_context_menu_with_no_items_does_not_show)
{
	ek_view_show_context_menu(content, (ek_rect){ 0 });
	assert_same(key_taker(), window);
}

POPUP_TEST(a_contributor_may_destroy_the_view)
{
	ek_view *outer = add_contributor(content, "outer");
	ek_view *inner = add_contributor(outer, "inner");

	ek_state(contributor, outer)->victim = EK_OBJECT(inner);
	ek_view_show_context_menu(inner, (ek_rect){ 0 });
	assert_same(key_taker(), window);
}

POPUP_TEST(a_right_press_opens_it_and_its_release_chooses_nothing)
{
	ek_view_add_context_menu(add_contributor(content, "a"));
	mouse_move(50, 50);
	mouse_down(EK_BUTTON_PRIMARY);
	pass_time(1);
	mouse_up(EK_BUTTON_PRIMARY);
	assert_same(key_taker(), window);

	mouse_down(EK_BUTTON_SECONDARY);
	assert_near(height_of(aim_at_popup()), 2 * PADDING + ROW);
	mouse_move(10, row_y(0));
	mouse_up(EK_BUTTON_SECONDARY);
	expect_no_calls();
	click(10, row_y(0));
	expect_calls("a");
}

POPUP_TEST(a_long_press_opens_that_of_the_innermost_view)
{
	ek_view *outer = add_contributor(content, "outer");

	ek_view_add_context_menu(outer);
	ek_view_add_context_menu(add_contributor(outer, "inner"));
	finger_down(1, 50, 50);
	pass_time(0.4);
	assert_same(key_taker(), window);
	pass_time(0.2);
	finger_up(1);
	assert_near(height_of(aim_at_popup()), 2 * PADDING + 2 * FINGER_ROW + SEPARATOR);
	tap(50, 20);
	expect_calls("inner");
}

POPUP_TEST(the_menu_key_opens_that_of_the_focused_view_with_a_row_highlighted)
{
	ek_view *view = add_contributor(content, "a");

	tap(200, 200);
	assert_true(ek_view_focus(view));
	press_key(EK_KEY_MENU);
	assert_same(ek_popup_anchor((ek_popup *)aim_at_popup()), view);
	press_key(EK_KEY_RETURN);
	expect_calls("a");
	assert_true(ek_view_is_focused(view));
}

POPUP_TEST(a_second_seat_s_right_press_leaves_the_first_one_s_alone)
{
	ek_view_add_context_menu(content);
	for (uint32_t seat = 1; seat <= 2; seat++) {
		use_seat(seat);
		mouse_move(50, 50);
		mouse_down(EK_BUTTON_SECONDARY);
	}
	expect_no_messages();
}
