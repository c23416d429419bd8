/* Popups, apart from the menus that they show. */
#include "stage.h"

EK_DECLARE_CLASS(noted_popup);

static bool note_close(ek_window *self)
{
	note("%s should-close", ek_object_name(self));
	return true;
}

static void note_dispose(ek_object *self)
{
	note("%s dispose", ek_object_name(self));
}

EK_DEFINE_STATELESS_CLASS(noted_popup, ek_popup,
	EK_OVERRIDE(object, .dispose = note_dispose),
	EK_OVERRIDE(window, .should_close = note_close));

static ek_window *add_popup(ek_view *anchor, const char *name, bool passive)
{
	ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .cls = noted_popup_class(),
						    .anchor = anchor, .passive = passive));

	ek_object_set_name(popup, name);
	ek_window_set_size(popup, 100, 100);
	settle();
	return EK_WINDOW(popup);
}

POPUP_TEST(a_popup_takes_the_keys_but_is_never_key)
{
	ek_window *popup = add_popup(content, "popup", false);

	assert_int_equal(ek_window_id(popup), ek_window_id(window) + 1);
	keyboard_enter(popup);
	activate(popup);
	aim_at(popup);
	tap(10, 10);
	assert_same(ek_app_key_window(app), window);
	assert_same(key_taker(), popup);
	ek_destroy(popup);
	expect_calls("popup dispose");
	assert_same(key_taker(), window);
}

POPUP_TEST(actions_in_a_popup_search_from_the_parents_first_responder)
{
	ek_view *editor = add_view(content, "editor", 0, 0, 100, 100);

	spy(editor)->performs = true;
	make_first(editor);

	ek_window *popup = add_popup(content, "popup", false);
	ek_button *button = ek_button_create(ek_window_content(popup), "Save");
	ek_view_set_fills_parent(button, true);
	ek_control_add_target(button, EK_CONTROL_PRIMARY_ACTION, NULL, &save_action);
	aim_at(popup);
	click(10, 10);
	assert_true(ek_responder_is_first(editor));
	ek_destroy(popup);
	expect_calls("editor save, popup dispose");
}

POPUP_TEST(a_press_outside_closes_popups_from_the_top_and_does_nothing_else)
{
	add_view(content, "a", 0, 0, 100, 100);
	add_popup(ek_window_content(add_popup(content, "outer", false)), "inner", false);
	tap(50, 50);
	expect_calls("inner should-close, inner dispose, outer should-close, outer dispose");
	tap(50, 50);
	expect_calls("a began, a ended");
}

POPUP_TEST(a_new_popup_replaces_one_that_it_does_not_hang_on)
{
	add_popup(content, "old", false);

	ek_window *popup = add_popup(content, "new", false);
	expect_calls("old dispose");
	ask_to_close(popup);
	expect_calls("new should-close, new dispose");
}

POPUP_TEST(a_popup_goes_when_its_anchor_stops_showing)
{
	void (*const ways[])(ek_object *) = { hide_hook, detach_hook, ek_destroy };

	for (size_t i = 0; i < COUNT(ways); i++) {
		ek_view *holder = ek_view_create(content);
		ek_weak left = { 0 };

		ek_weak_set(&left, holder);
		add_popup(ek_view_create(holder), "popup", false);
		ways[i](EK_OBJECT(holder));
		expect_calls("popup dispose");
		ek_destroy(left.object);
	}
}

POPUP_TEST(a_popup_goes_with_its_window)
{
	add_popup(content, "popup", false);
	ek_destroy(window);
	expect_calls("popup dispose");
}

POPUP_TEST(a_passive_popup_takes_no_input_and_stays)
{
	ek_window *tip = add_popup(content, "tip", true);

	add_view(content, "a", 0, 0, 100, 100);
	assert_same(key_taker(), window);
	tap(50, 50);
	expect_calls("a began, a ended");
	assert_null(ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = ek_window_content(tip))));
	expect_client_bug("ek_popup_create");
	ek_destroy(tip);
	expect_calls("tip dispose");
}

POPUP_TEST(a_passive_popup_never_lies_over_another_popup)
{
	ek_window *early = add_popup(content, "early", true);

	assert_false(ek_view_is_hidden(early));
	ek_window *menu = add_popup(content, "menu", false);
	ek_window *late = add_popup(content, "late", true);
	ek_window *inner = add_popup(ek_window_content(menu), "inner", true);

	assert_true(ek_view_is_hidden(early));
	assert_true(ek_view_is_hidden(late));
	assert_false(ek_view_is_hidden(inner));
	ek_destroy(early);
	ek_destroy(late);
	ek_destroy(menu);
	expect_calls("early dispose, late dispose, menu dispose, inner dispose");
}

POPUP_TEST(a_popup_needs_an_anchor_that_shows)
{
	ek_view_set_hidden(content, true);
	assert_null(ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content)));
	expect_client_bug("ek_popup_create");
}

TEST(a_search_that_a_popup_hands_back_to_itself_is_a_cycle)
{
	ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content));
	ek_view *first = add_view(content, "first", 0, 0, 10, 10);

	make_first(first);
	set_next(first, popup);
	assert_null(ek_responder_target_for_action(first, &save_action, NULL));
	expect_client_bug("the search for save is back at first");
	ek_destroy(first);
	forget_calls();
}
