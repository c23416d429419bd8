/* The stages of a key, and key commands. */
#include "stops.h"

#define KEYS (PRESSES | TEXT | WIDGET_KEYS | ACTIONS)

static ek_view *panel, *editor;

static void add_editor(enum topic records)
{
	panel = add_view(content, "panel", 0, 0, 200, 200);
	editor = add_stop(panel, "editor", 0, 0);
	make_first(editor);
	spy(panel)->records = spy(editor)->records = records;
}

static bool note_press(ek_gesture *gesture, const ek_press *press, void *data)
{
	note("recognizer");
	return false;
}

static void note_tap(ek_gesture *gesture, void *data)
{
	note("recognized");
}

TEST(a_key_that_nobody_takes_passes_all_seven_stages_in_order)
{
	add_editor(KEYS);

	ek_tap *tap = ek_tap_create(panel);
	ek_tap_set_key(tap, EK_KEY_TAB, EK_MOD_NONE);
	ek_gesture_set_delegate(tap,
				EK_STRUCT(ek_gesture_delegate, .should_receive_press = note_press));
	ek_key_command_set_priority(
		ek_key_command_create(panel, EK_KEY_TAB, EK_MOD_NONE, &save_action), true);
	spy(app)->records = QUESTIONS;
	spy(add_stop(content, "next", 0, 300))->records = FOCUS;
	spy(window)->refuses = "should-move-focus";
	add_command(panel, "ordinary", EK_KEY_TAB);
	press_key(EK_KEY_TAB);
	expect_calls("recognizer, app can-perform, editor press-began, panel press-began, "
		     "editor edit-key, editor use-key, panel use-key, next should-move-focus, "
		     "ordinary, editor press-ended, panel press-ended");
}

TEST(a_tap_that_delays_its_key_keeps_it_from_the_later_stages)
{
	add_editor(TEXT | WIDGET_KEYS);

	ek_tap *tap = ek_tap_create(panel);
	ek_tap_set_key(tap, 'k', EK_MOD_NONE);
	ek_gesture_set_delays_began(tap, true);
	ek_gesture_on(tap, note_tap, NULL);
	add_command(panel, "ordinary", 'k');
	press_key('k');
	expect_calls("recognized");
}

TEST(a_priority_command_keeps_the_key_and_its_repeats_from_all_later_stages)
{
	add_editor(KEYS);

	ek_key_command *command = add_command(panel, "priority", 'k');
	ek_key_command_set_priority(command, true);
	hold_key('k', 2);
	expect_calls("priority");
	ek_key_command_set_repeats(command, true);
	hold_key('k', 2);
	expect_calls("priority, priority, priority");
}

TEST(each_stage_that_takes_a_key_is_its_last)
{
	add_editor(KEYS);
	add_command(panel, "ordinary", 'k');
	spy(editor)->consumes = PRESSES;
	hold_key('k', 1);
	expect_calls("editor press-began, editor press-ended");

	spy(panel)->records = spy(editor)->records = TEXT | WIDGET_KEYS;
	spy(editor)->consumes = 0;
	spy(editor)->refuses = "insert k";
	press_key('k');
	expect_calls("editor edit-key, editor insert k");
	spy(editor)->refuses = "use-key";
	press_key('k');
	expect_calls("editor edit-key, editor insert k, editor use-key");
}

TEST(a_key_that_moves_the_focus_is_no_command_and_repeats)
{
	add_editor(0);
	add_stop(content, "b", 0, 100);

	ek_view *last = add_stop(content, "c", 0, 200);
	add_command(content, "ordinary", EK_KEY_DOWN);
	hold_key(EK_KEY_DOWN, 1);
	assert_focus(last);
	expect_no_calls();
	press_key(EK_KEY_DOWN);
	expect_calls("ordinary");
}

TEST(a_held_key_repeats_text_and_widget_keys_and_only_commands_that_ask)
{
	add_editor(0);
	spy(editor)->records = KEYS;

	ek_key_command *command = add_command(panel, "ordinary", EK_KEY_F1);
	hold_key(EK_KEY_F1, 1);
	expect_calls("editor press-began, editor edit-key, editor use-key, ordinary, "
		     "editor edit-key, editor use-key, editor press-ended");
	spy(editor)->records = 0;
	ek_key_command_set_repeats(command, true);
	hold_key(EK_KEY_F1, 1);
	expect_calls("ordinary, ordinary");
}

TEST(the_nearest_command_wins_and_a_destroyed_one_is_gone)
{
	add_editor(0);
	add_command(panel, "far", 'k');

	ek_key_command *near = add_command(editor, "near", 'k');
	press_key('k');
	ek_destroy(near);
	press_key('k');
	expect_calls("near, far");
}

TEST(who_declares_a_command_and_who_performs_it_can_differ)
{
	add_editor(ACTIONS);
	spy(editor)->performs = true;

	ek_key_command *command = ek_key_command_create(app, 's', EK_MOD_CTRL, &save_action);
	press_with(EK_MOD_CTRL, 's');
	expect_calls("editor save");
	assert_same(spy(editor)->last_sender, command);
}

TEST(with_no_performer_the_next_match_is_tried)
{
	static const ek_action unknown = { "unknown" };

	add_editor(ACTIONS);
	spy(panel)->performs = true;
	ek_key_command_create(editor, 'o', EK_MOD_CTRL, &unknown);
	ek_key_command_create(window, 'o', EK_MOD_CTRL, &open_action);
	press_with(EK_MOD_CTRL, 'o');
	expect_calls("panel open");
}

static void destroy_view(ek_key_command *command, void *view)
{
	ek_destroy(view);
}

TEST(a_command_may_destroy_its_window)
{
	ek_window *other = add_window("other", 100, 100);

	keyboard_enter(other);
	ek_key_command_create_callback(other, 'w', EK_MOD_NONE, destroy_view, other);
	hold_key('w', 1);
	assert_same(ek_app_key_window(app), window);
}

TEST(a_command_with_no_key_or_no_action_is_a_client_bug)
{
	assert_null(ek_key_command_create(content, 0, EK_MOD_CTRL, &save_action));
	expect_client_bug("ek_key_command_create");
	assert_null(ek_key_command_create(content, 's', EK_MOD_CTRL, NULL));
	expect_client_bug("ek_key_command_create");
}

EK_DECLARE_CLASS(document);

#define NOTE_ACTION(name) \
	static void note_##name(ek_object *self, ek_object *sender) \
	{ \
		note(#name); \
	}

NOTE_ACTION(cut)
NOTE_ACTION(copy)
NOTE_ACTION(paste)
NOTE_ACTION(select_all)
NOTE_ACTION(undo)
NOTE_ACTION(redo)

static bool willing(ek_responder *self)
{
	return true;
}

EK_DEFINE_STATELESS_CLASS(document, ek_view,
	EK_OVERRIDE(responder, .can_become_first = willing),
	EK_ACTION(&ek_action_cut, note_cut),
	EK_ACTION(&ek_action_copy, note_copy),
	EK_ACTION(&ek_action_paste, note_paste),
	EK_ACTION(&ek_action_select_all, note_select_all),
	EK_ACTION(&ek_action_undo, note_undo),
	EK_ACTION(&ek_action_redo, note_redo));

TEST(the_usual_shortcuts_are_built_in)
{
	ek_responder_become_first(ek_new(document, content));
	hold_modifiers(EK_MOD_CTRL);
	type_text("xcvazy");
	expect_calls("cut, copy, paste, select_all, undo, redo");
	hold_key('c', 1);
	hold_key('z', 1);
	expect_calls("copy, undo, undo");
	press_with(EK_MOD_CTRL | EK_MOD_SHIFT, 'Z');
	press_with(EK_MOD_SHIFT, EK_KEY_DELETE);
	press_with(EK_MOD_CTRL, EK_KEY_INSERT);
	press_with(EK_MOD_SHIFT, EK_KEY_INSERT);
	expect_calls("redo, cut, copy, paste");
}

TEST(an_apps_command_comes_before_a_built_in_one_also_in_a_menu)
{
	ek_keysym key = 0;
	ek_modifiers modifiers = EK_MOD_NONE;

	ek_responder_become_first(ek_new(document, content));
	ek_key_command_create(window, 'y', EK_MOD_CTRL, &ek_action_paste);
	press_with(EK_MOD_CTRL, 'y');
	expect_calls("paste");
	assert_true(ek_responder_find_shortcut(content, &ek_action_paste, &key, &modifiers));
	assert_int_equal(key, 'y');
	assert_true(ek_responder_find_shortcut(content, &ek_action_copy, &key, &modifiers));
	assert_int_equal(key, 'c');
	assert_int_equal(modifiers, EK_MOD_CTRL);
	assert_false(ek_responder_find_shortcut(content, &save_action, &key, &modifiers));
}
