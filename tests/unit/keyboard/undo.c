/* The undo manager. */
#include "stops.h"

#include <glib.h>

static ek_undo_manager *manager(void)
{
	/* The window is a spy, which performs nothing until told to. */
	spy(window)->performs = true;
	return ek_responder_undo_manager(content);
}

static void change(ek_object *target, const char *name);

/* Writes the step's name, and records the way back. */
static void revert(ek_object *target, void *name)
{
	note("%s", (const char *)name);
	change(target, name);
}

static void change(ek_object *target, const char *name)
{
	ek_undo_manager_record(manager(), EK_STRUCT(ek_undo_step, .name = name, .target = target,
						    .revert = revert, .data = g_strdup(name),
						    .free_data = g_free));
}

static void undo_all(void)
{
	while (ek_undo_manager_undo(manager()))
		note("undone");
}

TEST(steps_are_undone_newest_first_and_redone_oldest_first)
{
	change(NULL, "a");
	change(NULL, "b");
	hold_modifiers(EK_MOD_CTRL);
	type_text("zzz");
	expect_calls("b, a");
	type_text("yyy");
	expect_calls("a, b");
}

TEST(a_new_step_drops_what_could_be_redone)
{
	change(NULL, "a");
	undo_all();
	assert_string_equal(ek_undo_manager_redo_name(manager()), "a");
	change(NULL, "b");
	assert_false(ek_undo_manager_redo(manager()));
	expect_calls("a, undone");
}

TEST(nested_groups_are_one_step_with_the_first_name_and_an_empty_one_is_none)
{
	ek_undo_manager_begin_group(manager(), "Move");
	change(NULL, "a");
	ek_undo_manager_begin_group(manager(), "Inner");
	change(NULL, "b");
	ek_undo_manager_end_group(manager());
	ek_undo_manager_end_group(manager());
	ek_undo_manager_begin_group(manager(), "Empty");
	ek_undo_manager_end_group(manager());
	assert_string_equal(ek_undo_manager_undo_name(manager()), "Move");
	undo_all();
	expect_calls("b, a, undone");
	assert_string_equal(ek_undo_manager_redo_name(manager()), "Move");
	ek_undo_manager_redo(manager());
	expect_calls("a, b");
}

TEST(unbalanced_groups_are_client_bugs_that_lose_nothing)
{
	ek_undo_manager_end_group(manager());
	expect_client_bug("ek_undo_manager_end_group");
	ek_undo_manager_begin_group(manager(), NULL);
	change(NULL, "a");
	assert_false(ek_undo_manager_undo(manager()));
	expect_client_bug("ek_undo_manager_undo");
	ek_undo_manager_end_group(manager());
	undo_all();
	expect_calls("a, undone");
}

TEST(the_depth_limit_drops_the_oldest_steps)
{
	change(NULL, "a");
	change(NULL, "b");
	change(NULL, "c");
	ek_undo_manager_set_depth(manager(), 2);
	change(NULL, "d");
	undo_all();
	expect_calls("d, undone, c, undone");
}

TEST(the_steps_of_a_dead_target_are_skipped)
{
	ek_object *doomed = EK_OBJECT(ek_view_create(content));

	ek_undo_manager_begin_group(manager(), NULL);
	change(NULL, "a");
	change(doomed, "b");
	ek_undo_manager_end_group(manager());
	change(doomed, "c");
	ek_destroy(doomed);
	assert_string_equal(ek_undo_manager_undo_name(manager()), "a");
	undo_all();
	expect_calls("a, undone");
}

TEST(the_newest_step_can_grow_until_something_is_undone)
{
	change(NULL, "a");
	change(NULL, "b");
	assert_string_equal(ek_undo_manager_newest(manager(), revert), "b");
	ek_undo_manager_undo(manager());
	expect_calls("b");
	assert_null(ek_undo_manager_newest(manager(), revert));
}

TEST(undo_is_enabled_and_titled_by_the_step_that_it_would_take_back)
{
	ek_command *command = EK_STRUCT(ek_command, .action = &ek_action_undo, .title = "Undo");

	assert_null(ek_undo_manager_undo_name(manager()));
	assert_false(ek_app_validate_command(app, command, NULL));
	change(NULL, "Move");
	assert_true(ek_app_validate_command(app, command, NULL));
	assert_string_equal(command->title, "Undo Move");
}

struct canvas {
	ek_undo_manager *history;
};
EK_DECLARE_CLASS(canvas);

static ek_undo_manager *canvas_history(ek_responder *self)
{
	return ek_state(canvas, self)->history;
}

EK_DEFINE_CLASS(canvas, ek_view, EK_OVERRIDE(responder, .own_undo_manager = canvas_history));

static void destroy_target(ek_object *target, void *data)
{
	note("destroyed");
	ek_destroy(target);
}

TEST(undo_uses_the_manager_nearest_to_the_first_responder_which_a_step_may_destroy)
{
	ek_view *canvas = ek_new(canvas, content);
	ek_undo_manager *history = ek_undo_manager_create(canvas);

	ek_state(canvas, canvas)->history = history;
	make_first(add_stop(canvas, "shape", 0, 0));
	ek_undo_manager_record(history, EK_STRUCT(ek_undo_step, .target = EK_OBJECT(canvas),
						  .revert = destroy_target));
	change(NULL, "window's");
	hold_modifiers(EK_MOD_CTRL);
	type_text("zz");
	expect_calls("destroyed, window's");
}

TEST(each_window_has_its_own_manager_and_a_view_outside_has_none)
{
	ek_view *loose = ek_view_create(NULL);

	assert_ptr_not_equal(ek_responder_undo_manager(add_window("other", 100, 100)), manager());
	assert_null(ek_responder_undo_manager(loose));
	ek_destroy(loose);
}

static void note_freed(void *data)
{
	note("freed");
}

static void flip(ek_object *target, void *manager)
{
	ek_undo_manager_record(manager, EK_STRUCT(ek_undo_step, .revert = flip, .data = manager,
						  .free_data = note_freed));
}

TEST(data_that_a_step_records_again_is_freed_once_and_last)
{
	ek_undo_manager *own = ek_undo_manager_create(NULL);

	flip(NULL, own);
	assert_true(ek_undo_manager_undo(own));
	assert_true(ek_undo_manager_redo(own));
	expect_no_calls();
	ek_destroy(own);
	expect_calls("freed");
}

TEST(it_is_clean_just_where_it_was_marked)
{
	ek_undo_manager *own = ek_undo_manager_create(NULL);

	assert_true(ek_undo_manager_is_clean(own));
	flip(NULL, own);
	assert_false(ek_undo_manager_is_clean(own));
	ek_undo_manager_mark_clean(own);
	assert_null(ek_undo_manager_newest(own, flip));
	flip(NULL, own);
	assert_false(ek_undo_manager_is_clean(own));
	ek_undo_manager_undo(own);
	assert_true(ek_undo_manager_is_clean(own));
	ek_undo_manager_undo(own);
	assert_false(ek_undo_manager_is_clean(own));
	ek_undo_manager_redo(own);
	assert_true(ek_undo_manager_is_clean(own));

	/* As many steps, but other ones. */
	ek_undo_manager_undo(own);
	flip(NULL, own);
	assert_false(ek_undo_manager_is_clean(own));
	ek_destroy(own);
	expect_calls("freed, freed, freed");
}

TEST(the_user_cannot_undo_while_a_group_is_open)
{
	ek_undo_manager *nearest = ek_responder_undo_manager(window);

	flip(NULL, nearest);
	ek_undo_manager_begin_group(nearest, "Drag");
	press_with(EK_MOD_CTRL, 'z');
	assert_null(ek_undo_manager_undo_name(nearest));
	expect_no_messages();
	ek_undo_manager_end_group(nearest);
	assert_non_null(ek_undo_manager_undo_name(nearest));
	ek_undo_manager_clear(nearest);
	expect_calls("freed");
}
