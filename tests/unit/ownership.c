/* Who owns an object, when it is freed, and the weak pointers to it. */
#include "fixture/fixture.h"

static ek_view *add_mortal(ek_view *parent, const char *name)
{
	ek_view *view = add_view(parent, name, 0, 0, 100, 100);

	spy(view)->records = LIFE;
	return view;
}

/* Static, so that a failed test leaves no pointer into a stack frame that is gone. */
static ek_weak weak[6];

TEST(outside_a_dispatch_an_object_is_freed_at_once)
{
	ek_destroy(add_mortal(content, "view"));
	expect_calls("view dispose, view finish");
	assert_same(ek_view_first_subview(content), NULL);
}

TEST(an_object_is_inert_at_once_and_freed_when_the_outermost_dispatch_ends)
{
	ek_view *view = add_mortal(content, "view");

	ek_dispatch_begin();
	ek_dispatch_begin();
	ek_destroy(view);
	ek_dispatch_end();
	note("%s", ek_is_alive(view) ? "alive" : "inert");
	note("%s", ek_view_first_subview(content) ? "in the tree" : "out of the tree");
	ek_dispatch_end();
	expect_calls("view dispose, inert, out of the tree, view finish");
}

TEST(an_object_that_a_handler_destroys_is_freed_after_the_event)
{
	ek_view *victim = add_mortal(content, "victim");
	ek_view *panel = add_view(content, "panel", 0, 0, 100, 100);

	on_call(add_view(panel, "inner", 0, 0, 50, 50), "began", ek_destroy, victim);
	finger_down(0, 10, 10);
	expect_calls("inner began, victim dispose, panel began, victim finish");
}

TEST(destroying_null_or_an_inert_object_does_nothing)
{
	ek_view *view = add_mortal(content, "view");

	ek_destroy(NULL);
	assert_false(ek_is_alive(NULL));
	on_call(view, "dispose", ek_destroy, view);
	ek_dispatch_begin();
	ek_destroy(view);
	ek_destroy(view);
	ek_dispatch_end();
	expect_calls("view dispose, view finish");
}

TEST(a_dispose_may_destroy_the_objects_owner)
{
	ek_view *outer = ek_view_create(content);
	ek_view *inner = add_mortal(outer, "inner");

	on_call(inner, "dispose", ek_destroy, outer);
	ek_destroy(inner);
	expect_calls("inner dispose, inner finish");
	assert_same(ek_view_first_subview(content), NULL);
}

TEST(a_finish_may_destroy_another_object)
{
	ek_view *first = add_mortal(content, "first");

	on_call(first, "finish", ek_destroy, add_mortal(content, "second"));
	ek_destroy(first);
	expect_calls("first dispose, first finish, second dispose, second finish");
}

TEST(the_app_owns_windows_and_they_their_controllers_views_and_other_objects)
{
	ek_controller *child = ek_controller_create(ek_window_root(window));
	ek_controller *sheet = ek_controller_create(NULL);
	ek_view *inner = ek_view_create(ek_controller_view(child));

	ek_controller_present(ek_window_root(window), sheet);
	ek_weak_set(&weak[0], window);
	ek_weak_set(&weak[1], ek_window_root(window));
	ek_weak_set(&weak[2], child);
	ek_weak_set(&weak[3], sheet);
	ek_weak_set(&weak[4], inner);
	ek_weak_set(&weak[5], ek_new(ek_object, inner));
	for (size_t i = 0; i < COUNT(weak); i++)
		assert_non_null(weak[i].object);
	ek_destroy(app);
	for (size_t i = 0; i < COUNT(weak); i++)
		assert_same(weak[i].object, NULL);
	assert_null(ek_app_current());
}

TEST(a_detached_view_belongs_to_the_caller)
{
	ek_view *parent = ek_view_create(content);
	ek_view *view = add_mortal(parent, "view");

	ek_view_detach(view);
	ek_destroy(parent);
	ek_destroy(app);
	expect_no_calls();
	ek_destroy(view);
	expect_calls("view dispose, view finish");
}

TEST(adding_a_subview_takes_it_from_its_old_owner)
{
	ek_view *old_parent = ek_view_create(content);
	ek_view *new_parent = ek_view_create(content);

	ek_view_add_subview(new_parent, add_mortal(old_parent, "view"));
	ek_destroy(old_parent);
	expect_no_calls();
	ek_destroy(new_parent);
	expect_calls("view dispose, view finish");
}

TEST(a_controller_keeps_its_root_view_when_the_superview_is_destroyed)
{
	ek_view *panel = ek_view_create(content);
	ek_controller *child = add_controller(ek_window_root(window), "child");
	ek_view *view = ek_controller_view(child);

	spy(view)->records = LIFE;
	ek_view_add_subview(panel, view);
	ek_destroy(panel);
	expect_no_calls();
	assert_same(ek_view_superview(view), NULL);
	assert_same(ek_view_window(view), NULL);
	ek_destroy(child);
	expect_calls("child-view dispose, child-view finish");
}

TEST(an_unfit_parent_is_a_client_bug)
{
	assert_null(ek_new(ek_view, app));
	expect_client_bug("ek_object_create");
	assert_null(ek_new(ek_window, content));
	expect_client_bug("ek_object_create");
	assert_null(ek_new(ek_controller, content));
	expect_client_bug("ek_object_create");
}

TEST(nothing_can_be_moved_into_a_destroyed_view)
{
	ek_view *doomed = ek_view_create(content);
	ek_view *view = ek_view_create(content);

	ek_dispatch_begin();
	ek_destroy(doomed);
	const bool added = ek_view_add_subview(doomed, view);
	ek_dispatch_end();
	assert_false(added);
	expect_client_bug("ek_view_add_subview");
	assert_same(ek_view_superview(view), content);
}

TEST(every_weak_pointer_to_an_object_is_cleared_as_soon_as_it_is_destroyed)
{
	ek_view *view = ek_view_create(content);

	for (size_t i = 0; i < 3; i++)
		ek_weak_set(&weak[i], view);
	assert_same(weak[1].object, view);
	ek_dispatch_begin();
	ek_destroy(view);
	const bool cleared = !weak[0].object && !weak[1].object && !weak[2].object;
	ek_dispatch_end();
	assert_true(cleared);
}

TEST(a_weak_pointer_that_was_set_anew_forgets_its_old_object)
{
	ek_view *first = ek_view_create(content);
	ek_view *second = ek_view_create(content);

	for (size_t i = 0; i < 3; i++)
		ek_weak_set(&weak[i], first);
	ek_weak_set(&weak[1], second);
	ek_destroy(first);
	assert_same(weak[0].object, NULL);
	assert_same(weak[1].object, second);
	assert_same(weak[2].object, NULL);
}

TEST(a_weak_pointer_to_an_inert_object_is_null)
{
	ek_view *view = ek_view_create(content);

	ek_weak_set(&weak[0], content);
	ek_dispatch_begin();
	ek_destroy(view);
	ek_weak_set(&weak[0], view);
	const bool cleared = !weak[0].object;
	ek_dispatch_end();
	assert_true(cleared);
}

static void note_data(void *data)
{
	note("freed %s", (const char *)data);
}

TEST(an_object_s_data_is_freed_when_it_is_replaced_and_with_the_object)
{
	char first[] = "first", second[] = "second";
	ek_view *view = ek_view_create(content);

	assert_null(ek_object_data(view));
	ek_object_set_data(view, first, note_data);
	ek_object_set_data(view, first, note_data);
	expect_no_calls();
	ek_object_set_data(view, second, note_data);
	expect_calls("freed first");

	ek_dispatch_begin();
	ek_destroy(view);
	assert_ptr_equal(ek_object_data(view), second);
	expect_no_calls();
	ek_dispatch_end();
	expect_calls("freed second");
}
