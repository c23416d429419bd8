/* Finding views, and refusing those that a user could not get at. */
#include "../fixture/fixture.h"

/* The journal must stay empty, which the fixture checks. */
#define expect_unreachable(view, why) \
	do { \
		const double before = ek_now(); \
		assert_false(ek_test_tap(view)); \
		expect_error(why); \
		assert_near(ek_now(), before); \
	} while (0)

static ek_window *open_popup(bool passive)
{
	ek_popup *popup =
		ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content, .passive = passive));

	ek_window_set_size(popup, 100, 100);
	return EK_WINDOW(popup);
}

TEST(a_view_is_found_by_name_or_caption_in_any_window)
{
	ek_view *a = add_view(ek_window_content(add_window("other", 99, 99)), "a", 0, 0, 9, 9);
	ek_button *button = ek_button_create(ek_window_content(open_popup(false)), "Save");

	assert_same(ek_test_find("a"), a);
	assert_same(ek_test_find("Save"), button);
	assert_null(ek_test_find_in(window, "a"));
	expect_error("no view has the name or caption \"a\"");
	assert_null(ek_test_find("ek_button"));
	expect_error("no view has");
	assert_null(ek_test_find(NULL));
	expect_client_bug("ek_test_find");
}

TEST(two_equal_matches_are_an_error)
{
	ek_view *first = add_view(content, "a", 0, 0, 9, 9);
	ek_view *second = add_view(content, "a", 20, 0, 9, 9);

	ek_label_create(content, "a");
	assert_null(ek_test_find("a"));
	expect_error("2 views match: a at (0, 0) in window 1, a at (20, 0) in window 1");
	assert_int_equal(ek_test_count("a"), 3);
	ek_view_set_hidden(first, true);
	assert_same(ek_test_find("a"), second);
	assert_int_equal(ek_test_count("a"), 2);
}

TEST(a_covered_view_is_refused_by_every_act)
{
	ek_view *save = add_view(content, "save", 0, 0, 100, 100);

	spy(save)->can_become_first = true;
	add_view(content, "veil", 0, 0, 400, 400);
	assert_false(ek_test_double_tap(save));
	expect_error("ek_test_double_tap: cannot reach save: at (50, 50): hit veil; ");
	assert_false(ek_test_click(save, EK_BUTTON_PRIMARY));
	expect_error("cannot reach save");
	assert_false(ek_test_long_press(save, 1));
	expect_error("cannot reach save");
	assert_false(ek_test_drag(save, (ek_point){ 50, 0 }));
	expect_error("cannot reach save");
	assert_false(ek_test_pinch(save, 2));
	expect_error("cannot reach save");
	assert_false(ek_test_scroll(save, (ek_point){ 0, 50 }));
	expect_error("cannot reach save");
	assert_false(ek_test_type(save, "x"));
	expect_error("cannot reach save");
	assert_false(ek_test_press(save, "Ctrl+S"));
	expect_error("cannot reach save");
	expect_unreachable(save, "passed over save: veil covers it");
}

TEST(each_cause_of_a_miss_is_named)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 100, 100);
	ek_view *a = add_view(parent, "a", 0, 0, 50, 50);

	ek_view_set_hidden(a, true);
	expect_unreachable(ek_test_find("a"), "passed over a: it is hidden");
	ek_view_set_hidden(a, false);
	ek_view_set_interactive(parent, false);
	expect_unreachable(a, "its ancestor parent has interaction off");
	ek_view_set_interactive(parent, true);
	ek_view_set_frame(a, (ek_rect){ 200, 0, 50, 50 });
	expect_unreachable(a, "it lies outside its ancestor parent");
	ek_view_set_frame(a, (ek_rect){ 0, 0, 0, 50 });
	expect_unreachable(a, "it has no size");
	ek_view_set_hidden(window, true);
	expect_unreachable(a, "its window is hidden");
	ek_view_detach(a);
	expect_unreachable(a, "in no window");
	ek_destroy(a);
	expect_unreachable(NULL, "there is no view");
}

TEST(a_view_must_be_scrolled_into_sight)
{
	ek_scroll_view *scroller = ek_scroll_view_create(content);
	ek_view *a = add_view(scroller, "a", 0, 200, 100, 600);

	ek_object_set_name(scroller, "scroller");
	ek_view_set_frame(scroller, (ek_rect){ 0, 0, 200, 100 });
	ek_scroll_view_set_content_size(scroller, (ek_size){ 200, 800 });
	expect_unreachable(a, "it is out of sight in scroller");
	assert_true(ek_test_scroll(scroller, (ek_point){ 0, 144 }) && ek_test_settle());
	assert_point(ek_scroll_view_offset(scroller), 0, 144);
	assert_true(ek_test_tap(a));
	expect_calls("a began, a ended");
}

TEST(a_view_behind_a_modal_is_refused)
{
	ek_view *a = add_view(content, "a", 0, 0, 50, 50);

	assert_true(ek_controller_present(ek_window_root(window),
					  ek_object_create(ek_controller_class(), NULL)));
	expect_unreachable(a, "cannot reach a: at (25, 25): hit ");
}

TEST(an_open_popup_alone_takes_touches)
{
	ek_view *a = add_view(content, "a", 0, 0, 50, 50);
	ek_view *tip = add_view(ek_window_content(open_popup(true)), "tip", 0, 0, 50, 50);

	expect_unreachable(tip, "its popup takes no input");

	ek_view *item = add_view(ek_window_content(open_popup(false)), "item", 0, 0, 50, 50);
	expect_unreachable(a, "a popup is open");
	assert_true(ek_test_tap(item));
	expect_calls("item began, item ended");
}
