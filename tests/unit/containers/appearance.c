/* When controllers appear and disappear. */
#include "page.h"

static ek_controller *add_page(ek_controller *parent, const char *name)
{
	ek_controller *child = make_page(name);

	ek_controller_add_child(parent, child);
	ek_view_add_subview(ek_controller_view(parent), ek_controller_view(child));
	return child;
}

static ek_controller *show_nested(void)
{
	ek_controller *outer = add_page(ek_window_root(window), "outer");

	add_page(outer, "inner");
	forget_calls();
	return outer;
}

TEST(outer_controllers_appear_first_and_disappear_last)
{
	ek_controller *outer = make_page("outer");

	add_page(outer, "inner");
	forget_calls();
	ek_window_set_root(window, outer);
	expect_calls("outer appear, inner appear");
	ek_view_detach(ek_controller_view(outer));
	expect_calls("inner disappear, outer disappear");
}

TEST(a_controller_appears_only_after_it_has_filled_its_view)
{
	ek_window_set_root(window, make_page("a"));
	expect_calls("a load, a appear");
}

TEST(a_destroyed_controller_still_disappears)
{
	ek_destroy(EK_OBJECT(show_nested()));
	expect_calls("inner disappear, outer disappear, outer gone, inner gone");
}

TEST(controllers_disappear_with_their_window)
{
	ek_window *other = add_window("other", 100, 100);

	ek_window_set_root(other, make_page("a"));
	ek_destroy(EK_OBJECT(other));
	expect_calls("a load, a appear, a disappear, a gone");
}

TEST(a_controller_whose_view_is_destroyed_disappears)
{
	ek_destroy(EK_OBJECT(ek_controller_view(show_nested())));
	expect_calls("inner disappear, outer disappear");
}

TEST(a_move_counts_only_if_it_changes_whether_the_view_shows)
{
	ek_view *view = ek_controller_view(show_nested());
	ek_view *hidden = ek_view_create(content);

	ek_view_set_hidden(hidden, true);
	ek_view_add_subview(ek_view_create(content), view);
	expect_no_calls();
	ek_view_add_subview(hidden, view);
	expect_calls("inner disappear, outer disappear");
	ek_view_add_subview(content, view);
	expect_calls("outer appear, inner appear");
}

static void leave(ek_controller *page)
{
	ek_view_detach(ek_controller_view(page));
}

TEST(a_child_hears_nothing_if_its_parent_leaves_as_it_appears)
{
	ek_controller *outer = show_nested();

	leave(outer);
	forget_calls();
	ek_state(page, outer)->on_appear = leave;
	ek_view_add_subview(content, ek_controller_view(outer));
	expect_calls("outer appear, outer disappear");
}

TEST(a_title_is_copied_and_repaired)
{
	ek_controller *root = ek_window_root(window);

	assert_string_equal(ek_controller_title(root), "");
	ek_controller_set_title(root, "a\xff");
	ek_controller_set_title(root, ek_controller_title(root));
	assert_string_equal(ek_controller_title(root), "a\xef\xbf\xbd");
}
