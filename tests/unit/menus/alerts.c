/* Alerts, and shake to undo. */
#include "stage.h"

#include <string.h>

static ek_controller *presented(void)
{
	return ek_controller_presented(ek_window_root(window));
}

static void note_choice(ek_alert *alert, void *name)
{
	note("%s%s", (const char *)name, presented() ? " too early" : "");
}

static void show_alert(const char *message)
{
	ek_alert *alert = ek_alert_create("Save changes?", message);

	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, note_choice, "cancel");
	ek_alert_add_button(alert, "Discard Everything", EK_ALERT_DESTRUCTIVE, note_choice,
			    "discard");
	ek_alert_add_button(alert, "Save", EK_ALERT_DEFAULT, note_choice, "save");
	assert_true(ek_alert_present(alert, window));
	next_frame();
}

/* The label or the button with that text, or NULL. */
static ek_view *find_text(ek_view *root, const char *text)
{
	ek_view *found = NULL;

	if ((ek_is(ek_label, root) && !strcmp(ek_label_text((ek_label *)root), text)) ||
	    (ek_is(ek_button, root) && !strcmp(ek_button_title((ek_button *)root), text)))
		return root;
	ek_for_each_subview (subview, root) {
		found = found ? found : find_text(subview, text);
	}
	return found;
}

static void tap_button(const char *title)
{
	ek_view *button = find_text(EK_VIEW(window), title);
	const ek_point middle =
		ek_view_convert_point(button, NULL, ek_rect_center(ek_view_bounds(button)));

	assert_true(ek_rect_contains(ek_view_bounds(window), middle));
	tap(middle.x, middle.y);
}

TEST(return_and_escape_choose_after_the_focus_is_back)
{
	ek_view *editor = add_view(content, "editor", 0, 0, 100, 100);

	make_first(editor);
	spy(editor)->records = FIRST;
	show_alert(NULL);
	press_key(EK_KEY_RETURN);
	expect_calls("editor resigned-first, editor became-first, save");
	show_alert(NULL);
	press_key(EK_KEY_ESCAPE);
	expect_calls("editor resigned-first, editor became-first, cancel");
	spy(editor)->records = 0;
}

TEST(nothing_behind_an_alert_gets_touches_or_shortcuts)
{
	ek_controller *root = add_controller(window, "root");

	spy(root)->performs = true;
	ek_key_command_create(root, 's', EK_MOD_NONE, &save_action);
	show_alert(NULL);
	tap(2, 2);
	press_key('s');
	expect_no_calls();
	assert_non_null(presented());
}

TEST(the_buttons_stay_in_reach_in_a_small_window)
{
	char message[4000] = "";

	memset(message, 'm', sizeof message - 1);
	configure(window, 360, 320, 0);
	show_alert(message);
	tap_button("Save");
	expect_calls("save");
}

TEST(an_alert_with_no_buttons_gets_one)
{
	assert_true(ek_alert_present(ek_alert_create("Done", NULL), window));
	assert_non_null(find_text(EK_VIEW(window), "OK"));
	press_key(EK_KEY_ESCAPE);
	assert_null(presented());
}

static void shake(void)
{
	send_input((ek_input){ .type = EK_INPUT_SHAKE, .shake = EK_PHASE_BEGAN });
	send_input((ek_input){ .type = EK_INPUT_SHAKE, .shake = EK_PHASE_ENDED });
	next_frame();
}

static void revert(ek_object *target, void *data)
{
	note("revert");
}

POPUP_TEST(a_shake_offers_to_undo_once_at_a_time)
{
	shake();
	assert_null(presented());
	ek_undo_manager_record(ek_responder_undo_manager(window),
			       EK_STRUCT(ek_undo_step, .name = "Typing", .revert = revert));
	shake();
	shake();
	assert_non_null(find_text(EK_VIEW(window), "Undo Typing"));
	assert_null(ek_controller_presented(presented()));
	hold_modifiers(EK_MOD_CTRL);
	press_key('z');
	hold_modifiers(EK_MOD_NONE);
	tap_button("Cancel");
	expect_no_calls();
	shake();
	tap_button("Undo");
	expect_calls("revert");
	assert_null(presented());
}

TEST(an_alert_cancels_a_finger_that_holds_a_button_behind_it)
{
	ek_button *button = ek_button_create(content, "Delete");

	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
	record_events(button, EK_CONTROL_TOUCH_CANCEL | EK_CONTROL_PRIMARY_ACTION);
	finger_down(0, 10, 10);
	ek_alert_present(ek_alert_create("Notice", NULL), window);
	expect_calls("cancel");
	finger_up(0);
}

static void note_recognized(ek_gesture *gesture, void *data)
{
	note("%s",
	     ek_gesture_get_state(gesture) == EK_GESTURE_CANCELLED ? "cancelled" : "recognized");
}

TEST(an_alert_stops_the_recognizers_behind_it_but_not_the_window_s)
{
	ek_gesture_on(ek_tap_create(content), note_recognized, NULL);
	ek_gesture_on(ek_pan_create(content), note_recognized, NULL);
	finger_down(0, 10, 10);
	ek_alert *alert = ek_alert_create("Notice", NULL);
	ek_alert_present(alert, window);
	finger_up(0);
	expect_no_calls();
	ek_destroy(alert);

	finger_down(0, 10, 10);
	finger_move(0, 50, 10);
	expect_calls("recognized");
	alert = ek_alert_create("Notice", NULL);
	ek_alert_present(alert, window);
	finger_move(0, 90, 10);
	finger_up(0);
	expect_calls("cancelled");
	ek_destroy(alert);

	ek_gesture_on(ek_long_press_create(window), note_recognized, NULL);
	finger_down(0, 10, 10);
	ek_alert_present(ek_alert_create("Notice", NULL), window);
	pass_time(0.6);
	expect_calls("recognized");
	finger_up(0);
	forget_calls();
}
