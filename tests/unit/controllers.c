/* Root, child and presented controllers, and the windows that hold them. */
#include "fixture/fixture.h"

static ek_controller *add_mortal(ek_object *parent, const char *name)
{
	ek_controller *controller = add_controller(parent, name);

	spy(controller)->records = LIFE;
	return controller;
}

static ek_controller *present(ek_controller *presenter, const char *name)
{
	ek_controller *presented = add_mortal(NULL, name);

	assert_true(ek_controller_present(presenter, presented));
	return presented;
}

TEST(a_window_starts_with_a_plain_root_controller_whose_view_fills_it)
{
	ek_window *plain = ek_window_create(app, "Title", 320, 160);

	settle();
	assert_string_equal(ek_window_title(plain), "Title");
	assert_int_equal(ek_window_id(plain), ek_window_id(window) + 1);
	assert_same(ek_view_controller(ek_window_content(plain)), ek_window_root(plain));
	assert_same(ek_view_superview(ek_window_content(plain)), plain);
	assert_rect(ek_view_frame(ek_window_content(plain)), 0, 0, 320, 160);
}

TEST(a_root_view_is_loaded_once_at_first_need_and_again_after_it_was_destroyed)
{
	ek_controller *child = add_controller(ek_window_root(window), "child");

	spy(child)->records = PLACEMENT;
	ek_view *view = ek_controller_view(child);
	assert_same(ek_controller_view(child), view);
	assert_string_equal(ek_object_name(view), "child-view");
	expect_calls("child view-did-load");
	ek_destroy(view);
	expect_no_calls();
	assert_same(ek_view_controller(ek_controller_view(child)), child);
	expect_calls("child view-did-load");
}

TEST(a_new_root_destroys_the_old_one_and_fills_the_window)
{
	add_mortal(EK_OBJECT(window), "old");
	ek_controller *root = add_controller(window, "new");

	expect_calls("old dispose, old finish");
	settle();
	assert_same(ek_window_root(window), root);
	assert_same(ek_window_content(window), ek_controller_view(root));
	assert_rect(ek_view_frame(ek_controller_view(root)), 0, 0, WINDOW_SIDE, WINDOW_SIDE);
}

TEST(a_controller_made_with_a_window_as_its_parent_is_the_root)
{
	ek_controller *root = ek_new(ek_controller, window);

	assert_same(ek_window_root(window), root);
}

TEST(a_plain_root_takes_the_place_of_one_that_was_destroyed)
{
	ek_destroy(add_controller(window, "root"));
	add_view(ek_window_content(window), "view", 0, 0, 50, 50);
	assert_false(ek_is(spy_controller, ek_window_root(window)));
	spy(window)->records = USUAL;
	finger_down(0, 10, 10);
	expect_calls("view began, window began");
}

TEST(a_destroyed_content_view_is_loaded_again_into_the_window)
{
	ek_destroy(content);
	add_view(ek_window_content(window), "view", 0, 0, 50, 50);
	finger_down(0, 10, 10);
	expect_calls("view began");
}

TEST(a_detached_root_belongs_to_the_caller_and_can_be_another_windows_root)
{
	ek_controller *root = add_mortal(EK_OBJECT(window), "root");
	ek_window *other = add_window("other", 100, 100);

	ek_controller_detach(root);
	assert_same(ek_view_window(ek_controller_view(root)), NULL);
	assert_ptr_not_equal(ek_window_root(window), root);
	ek_destroy(window);
	assert_true(ek_window_set_root(other, root));
	assert_same(ek_view_window(ek_controller_view(root)), other);
}

TEST(a_child_ends_with_its_parent)
{
	ek_controller *parent = ek_controller_create(NULL);
	ek_controller *child = add_mortal(EK_OBJECT(parent), "child");

	assert_same(ek_controller_parent(child), parent);
	assert_same(ek_controller_presenting(child), NULL);
	ek_destroy(parent);
	expect_calls("child dispose, child finish");
}

TEST(a_controller_that_has_an_owner_cannot_be_given_another)
{
	ek_controller *root = ek_window_root(window);
	ek_controller *child = ek_controller_create(root);

	assert_false(ek_controller_add_child(ek_controller_create(root), child));
	expect_client_bug("ek_controller_add_child");
	assert_false(ek_controller_present(root, child));
	expect_client_bug("ek_controller_present");
	assert_false(ek_window_set_root(window, child));
	expect_client_bug("ek_window_set_root");
	assert_same(ek_controller_parent(child), root);
	assert_same(ek_window_root(window), root);
}

TEST(a_controller_cannot_be_its_own_ancestor)
{
	ek_controller *top = ek_controller_create(NULL);

	assert_false(ek_controller_add_child(top, top));
	expect_client_bug("ek_controller_add_child");
	assert_false(ek_controller_add_child(ek_controller_create(top), top));
	expect_client_bug("ek_controller_add_child");
	ek_destroy(top);
}

TEST(a_presented_view_covers_the_whole_window_also_after_a_resize)
{
	ek_controller *root = ek_window_root(window);
	ek_controller *sheet = present(root, "sheet");

	add_view(content, "beneath", 0, 0, 600, 600);
	assert_same(ek_controller_presented(root), sheet);
	assert_same(ek_controller_presenting(sheet), root);
	assert_same(ek_controller_parent(sheet), NULL);
	configure(window, 500, 450, 0);
	next_frame();
	assert_rect(ek_view_frame(ek_controller_view(sheet)), 0, 0, 500, 450);
	tap(490, 440);
	expect_calls("sheet-view began, sheet-view ended");
}

TEST(dismissing_destroys_the_controller_and_uncovers_what_was_beneath)
{
	add_view(content, "beneath", 0, 0, 100, 100);
	ek_controller_dismiss(present(ek_window_root(window), "sheet"));
	expect_calls("sheet dispose, sheet finish");
	assert_same(ek_controller_presented(ek_window_root(window)), NULL);
	tap(10, 10);
	expect_calls("beneath began, beneath ended");
}

TEST(dismissing_takes_along_what_the_controller_presents)
{
	ek_controller *sheet = present(ek_window_root(window), "sheet");

	present(sheet, "alert");
	spy(sheet)->records = 0;
	ek_controller_dismiss(sheet);
	expect_calls("alert dispose, alert finish");
	assert_same(ek_view_last_subview(window), content);
}

TEST(presenting_twice_or_from_outside_a_window_is_a_client_bug)
{
	ek_controller *sheet = present(ek_window_root(window), "sheet");
	ek_controller *homeless = ek_controller_create(NULL);
	ek_controller *second = ek_controller_create(NULL);

	assert_false(ek_controller_present(ek_window_root(window), second));
	expect_client_bug("ek_controller_present");
	assert_false(ek_controller_present(homeless, second));
	expect_client_bug("ek_controller_present");
	assert_same(ek_controller_presented(ek_window_root(window)), sheet);
	ek_destroy(homeless);
	ek_destroy(second);
}

TEST(detaching_takes_the_view_out_of_the_tree_and_dismisses_what_a_child_presents)
{
	ek_controller *child = ek_controller_create(ek_window_root(window));
	ek_controller *grandchild = ek_controller_create(child);

	ek_view_add_subview(content, ek_controller_view(child));
	ek_view_add_subview(ek_controller_view(child), ek_controller_view(grandchild));
	present(grandchild, "sheet");
	ek_controller_detach(child);
	expect_calls("sheet dispose, sheet finish");
	assert_same(ek_controller_parent(child), NULL);
	assert_same(ek_view_first_subview(content), NULL);
	ek_destroy(child);
}

TEST(a_request_to_close_destroys_the_window_unless_it_refuses)
{
	spy(window)->records = RUNNING | LIFE;
	spy(window)->refuses = "should-close";
	ask_to_close(window);
	expect_calls("window should-close");
	spy(window)->refuses = NULL;
	ask_to_close(window);
	expect_calls("window should-close, window dispose, window finish");
}

TEST(a_configure_sets_the_size_and_the_scale_and_zero_leaves_the_choice_to_the_window)
{
	configure(window, 640, 480, 1.5);
	next_frame();
	assert_rect(ek_view_frame(content), 0, 0, 640, 480);
	assert_near(ek_window_scale(window), 1.5);
	assert_true(ek_window_set_size(window, 300, 200));
	configure(window, 0, 0, 0);
	next_frame();
	assert_rect(ek_view_frame(content), 0, 0, 300, 200);
	assert_near(ek_window_scale(window), 1.5);
}

TEST(a_side_of_zero_shows_as_one)
{
	ek_window *tiny = ek_window_create(app, NULL, 0, 0);

	settle();
	assert_rect(ek_view_bounds(tiny), 0, 0, 1, 1);
	assert_string_equal(ek_window_title(tiny), "");
}

TEST(a_negative_or_huge_size_is_refused)
{
	assert_null(ek_window_create(app, "Title", -1, 100));
	expect_error("-1 x 100");
	assert_false(ek_window_set_size(window, 100, EK_MAX_WINDOW_SIDE + 1));
	expect_error("100 x 16385");
	next_frame();
	assert_rect(ek_view_bounds(window), 0, 0, WINDOW_SIDE, WINDOW_SIDE);
}
