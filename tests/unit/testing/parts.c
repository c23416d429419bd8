/* Taps on points, segments and menu items. */
#include "../fixture/fixture.h"

TEST(a_tap_lands_at_the_point_of_the_view)
{
	ek_view *a = add_view(content, "a", 100, 100, 100, 100);

	assert_true(ek_test_tap_at(a, (ek_point){ 5, 90 }));
	expect_calls("a began, a ended");
	assert_point(spy(a)->last.touch.position, 5, 90);
	assert_false(ek_test_tap_at(a, (ek_point){ -5, 90 }));
	expect_error("cannot reach a");
}

TEST(a_segment_is_tapped_by_its_title)
{
	ek_segmented *mode = ek_segmented_create(ek_stack_create(content, EK_VERTICAL));

	ek_segmented_add(mode, "Heat", EK_ICON_NONE);
	ek_segmented_add(mode, "Cool", EK_ICON_NONE);
	ek_segmented_add(mode, "Off", EK_ICON_NONE);
	assert_int_equal(ek_test_count("Heat"), 0);
	assert_true(ek_test_tap_segment(mode, "Off"));
	assert_int_equal(ek_segmented_selected(mode), 2);
	assert_false(ek_test_tap_segment(mode, "Dry"));
	expect_error("no segment has the title \"Dry\"");
}

static void note_item(ek_menu_item *item, void *data)
{
	note("%s", ek_menu_item_title(item));
}

TEST(a_menu_item_is_tapped_by_its_title_and_not_found_as_a_view)
{
	ek_menu *menu = ek_menu_create(window);

	ek_menu_add_callback(menu, "First", note_item, NULL);
	ek_menu_item_set_enabled(ek_menu_add_callback(menu, "Second", note_item, NULL), false);
	ek_menu_add_callback(ek_menu_item_submenu(ek_menu_add_submenu(menu, "More")), "Inner",
			     note_item, NULL);
	assert_false(ek_test_tap_menu_item("First"));
	expect_error("no menu is open");

	ek_menu_show(menu, content, (ek_rect){ 10, 10, 1, 1 });
	assert_true(ek_test_press(window, "Down"));
	assert_int_equal(ek_test_count("First"), 0);
	assert_false(ek_test_tap_menu_item("Second"));
	expect_error("it is disabled");
	assert_true(ek_test_tap_menu_item("First"));
	expect_calls("First");

	ek_menu_show(menu, content, (ek_rect){ 10, 10, 1, 1 });
	assert_true(ek_test_tap_menu_item("More"));
	assert_false(ek_test_tap_menu_item("First"));
	expect_error("no such item");
	assert_true(ek_test_tap_menu_item("Inner"));
	expect_calls("Inner");
}
