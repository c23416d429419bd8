/* Controls that work as menu items do, and the update observers that they stand on. */
#include "fixture/fixture.h"

#include <glib.h>

static ek_button *add_tool(ek_view *parent, const ek_action *action)
{
	ek_button *tool = ek_button_create(parent, "Tool");

	ek_view_set_frame(tool, (ek_rect){ 100, 100, 120, 44 });
	ek_control_set_command(tool, action);
	settle();
	return tool;
}

static ek_view *add_editor(ek_view *parent)
{
	ek_view *editor = add_view(parent, "editor", 0, 0, 50, 50);

	make_first(editor);
	spy(editor)->performs = true;
	spy(editor)->records = ACTIONS;
	return editor;
}

TEST(a_command_is_enabled_while_somebody_would_take_it)
{
	ek_button *tool = add_tool(content, &save_action);
	assert_false(ek_control_is_enabled(tool));

	ek_view *editor = add_editor(content);
	settle();
	assert_true(ek_control_is_enabled(tool));
	tap(110, 110);
	expect_calls("editor save");

	spy(editor)->performs = false;
	settle();
	assert_false(ek_control_is_enabled(tool));
	pass_time(1);
	assert_true(ek_headless_is_idle(app));
}

TEST(a_new_command_replaces_the_old_and_null_ends_it)
{
	ek_view *editor = add_editor(content);
	ek_button *tool = add_tool(content, &save_action);

	ek_control_set_command(tool, &open_action);
	tap(110, 110);
	expect_calls("editor open");
	ek_control_set_command(tool, NULL);
	tap(110, 110);
	spy(editor)->performs = false;
	settle();
	assert_true(ek_control_is_enabled(tool));
}

TEST(a_command_in_another_window_follows_that_window)
{
	ek_view *other = ek_window_content(add_window("other", 300, 300));

	add_editor(other);
	activate(window);
	assert_true(ek_control_is_enabled(add_tool(other, &save_action)));
	assert_false(ek_control_is_enabled(add_tool(content, &save_action)));
}

TEST(a_command_behind_an_alert_stays_as_it_was)
{
	add_editor(content);
	ek_button *tool = add_tool(content, &save_action);

	ek_alert_present(ek_alert_create("Notice", NULL), window);
	settle();
	assert_true(ek_control_is_enabled(tool));
}

TEST(whoever_is_asked_about_a_command_may_destroy_its_window)
{
	ek_view *editor = add_editor(content);

	add_tool(content, &save_action);
	on_call(editor, "can-perform", ek_destroy, window);
	settle();
	assert_int_equal(ek_app_window_count(app), 0);
}

static void note_update(ek_object *owner, void *victim)
{
	note("%s update", ek_object_name(owner));
	ek_destroy(victim);
}

TEST(an_update_comes_after_the_input_and_before_the_frame)
{
	ek_view *view = add_view(content, "a", 0, 0, 50, 50);

	pass_time(1);
	spy(view)->records = TOUCHES | DRAWING;
	ek_object *observer = ek_update_observer_create(view, note_update, NULL);
	ek_view_set_needs_display(view);
	finger_down(0, 10, 10);
	ek_destroy(observer);
	expect_calls("a began, a update, a draw");
	finger_up(0);
	expect_calls("a ended");
}

static gboolean let_perform(void *editor)
{
	spy(editor)->performs = true;
	return G_SOURCE_REMOVE;
}

TEST(a_command_follows_a_change_that_another_glib_source_makes)
{
	ek_view *editor = add_editor(content);

	spy(editor)->performs = false;
	ek_button *tool = add_tool(content, &save_action);
	pass_time(1);
	g_idle_add(let_perform, editor);
	settle();
	assert_true(ek_control_is_enabled(tool));
}

TEST(an_update_may_destroy_the_observers_and_their_owners)
{
	ek_view *first = add_view(content, "a", 0, 0, 50, 50);
	ek_view *second = add_view(first, "b", 0, 0, 50, 50);

	ek_update_observer_create(first, note_update, first);
	ek_update_observer_create(second, note_update, NULL);
	pass_time(1);
	expect_calls("a update");
	assert_null(ek_update_observer_create(content, NULL, NULL));
	expect_client_bug("ek_update_observer_create");
}
