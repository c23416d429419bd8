/* Target-action: explicit targets, the search along the chain, and commands. */
#include "fixture/fixture.h"

static const ek_control_events primary = EK_CONTROL_PRIMARY_ACTION;
static const ek_action unknown_action = { "unknown" };

static ek_view *row, *other_row;
static ek_control *control;

/* Two rows, with a control in the first. */
static void build_rows(void)
{
	row = add_view(content, "row", 0, 0, 400, 50);
	other_row = add_view(content, "other-row", 0, 50, 400, 50);
	control = add_control(row, "control", 0, 0, 50, 50);
}

static void note_data(ek_control *sender, void *text)
{
	note("%s from %s", (const char *)text, ek_object_name(sender));
}

static bool send_save(void)
{
	return ek_app_send_action(app, EK_STRUCT(ek_message, .action = &save_action));
}

TEST(targets_and_callbacks_are_served_in_the_order_added)
{
	build_rows();
	ek_control_add_target(control, primary, other_row, &open_action);
	ek_control_on(control, primary, note_data, "callback");
	ek_control_add_target(control, primary, row, &save_action);
	assert_true(ek_control_send(control, primary));
	expect_calls("other-row open, callback from control, row save");
	assert_same(spy(row)->last_sender, control);
}

TEST(an_entry_is_served_once_and_only_for_its_own_events)
{
	build_rows();
	ek_control_add_target(control, primary | EK_CONTROL_VALUE_CHANGED, row, &save_action);
	assert_false(ek_control_send(control, EK_CONTROL_TOUCH_DOWN));
	assert_true(ek_control_send(control, primary | EK_CONTROL_VALUE_CHANGED));
	expect_calls("row save");
}

TEST(removing_takes_only_the_given_events_from_the_matching_entries)
{
	static char kept[] = "kept", dropped[] = "dropped";

	build_rows();
	ek_control_add_target(control, primary | EK_CONTROL_VALUE_CHANGED, row, &save_action);
	ek_control_add_target(control, primary, row, &open_action);
	ek_control_on(control, primary, note_data, kept);
	ek_control_on(control, primary, note_data, dropped);
	ek_control_remove_target(control, primary, row, &save_action);
	ek_control_off(control, primary, note_data, dropped);
	ek_control_send(control, primary);
	expect_calls("row open, kept from control");
	ek_control_send(control, EK_CONTROL_VALUE_CHANGED);
	expect_calls("row save");
}

TEST(an_action_passes_the_controls_send_action_and_then_the_apps)
{
	build_rows();
	spy(control)->records = spy(app)->records = SENDS;
	ek_control_add_target(control, primary, row, &save_action);
	ek_control_send(control, primary);
	expect_calls("control send-action, app send-action, row save");
}

TEST(the_control_or_the_app_can_hold_an_action_back)
{
	build_rows();
	spy(app)->records = spy(app)->consumes = SENDS;
	ek_control_add_target(control, primary, row, &save_action);
	assert_false(ek_control_send(control, primary));
	expect_calls("app send-action");
	spy(control)->consumes = SENDS;
	assert_false(ek_control_send(control, primary));
	expect_no_calls();
}

TEST(a_dead_targets_entry_goes_away_and_does_not_turn_into_a_nil_target)
{
	build_rows();
	spy(row)->performs = true;
	ek_control_add_target(control, primary, other_row, &save_action);
	ek_destroy(other_row);
	assert_false(ek_control_send(control, primary));
	expect_no_calls();
}

TEST(a_target_that_an_earlier_one_destroys_is_skipped)
{
	build_rows();
	ek_control_add_target(control, primary, row, &save_action);
	ek_control_add_target(control, primary, other_row, &save_action);
	ek_control_add_target(control, primary, row, &open_action);
	on_call(row, "save", ek_destroy, other_row);
	ek_control_send(control, primary);
	expect_calls("row save, row open");
}

TEST(a_control_that_an_action_destroys_sends_no_more)
{
	build_rows();
	ek_control_add_target(control, primary, row, &save_action);
	ek_control_add_target(control, primary, row, &open_action);
	on_call(row, "save", ek_destroy, control);
	assert_true(ek_control_send(control, primary));
	expect_calls("row save");
}

static void run_once(ek_control *sender, void *data)
{
	note("once");
	ek_control_off(sender, primary, run_once, data);
}

TEST(an_entry_that_removes_itself_does_not_disturb_the_next)
{
	build_rows();
	ek_control_on(control, primary, run_once, NULL);
	ek_control_add_target(control, primary, row, &save_action);
	ek_control_send(control, primary);
	ek_control_send(control, primary);
	expect_calls("once, row save, row save");
}

TEST(a_target_that_does_not_implement_the_action_is_a_client_bug)
{
	build_rows();
	ek_control_add_target(control, primary, row, &unknown_action);
	expect_client_bug("ek_control_add_target");
	assert_false(ek_control_send(control, primary));
}

TEST(a_nil_target_is_searched_from_the_control_and_not_from_the_first_responder)
{
	build_rows();
	spy(row)->performs = spy(other_row)->performs = true;
	make_first(other_row);
	ek_control_add_target(control, primary, NULL, &save_action);
	assert_true(ek_control_send(control, primary));
	expect_calls("row save");
	spy(control)->performs = true;
	assert_true(ek_control_send(control, primary));
	expect_calls("control save");
}

TEST(a_control_can_be_set_to_search_from_the_first_responder)
{
	build_rows();
	spy(row)->performs = spy(other_row)->performs = true;
	make_first(other_row);
	ek_control_add_target(control, primary, NULL, &save_action);
	ek_control_set_targets_first_responder(control, true);
	assert_true(ek_control_send(control, primary));
	expect_calls("other-row save");
}

TEST(a_message_with_no_target_or_start_is_searched_from_the_key_windows_first_responder)
{
	ek_window *other = add_window("other", 100, 100);
	ek_view *elsewhere = add_view(ek_window_content(other), "elsewhere", 0, 0, 10, 10);

	build_rows();
	spy(row)->performs = spy(elsewhere)->performs = true;
	make_first(control);
	make_first(elsewhere);
	assert_true(send_save());
	keyboard_enter(other);
	assert_true(send_save());
	expect_calls("row save, elsewhere save");
}

TEST(with_no_first_responder_the_search_starts_at_the_topmost_controller)
{
	ek_controller *root = add_controller(window, "root");
	ek_controller *sheet = add_controller(NULL, "sheet");

	spy(ek_controller_view(root))->performs = true;
	spy(root)->performs = spy(sheet)->performs = true;
	assert_true(send_save());
	ek_controller_present(root, sheet);
	assert_true(send_save());
	expect_calls("root save, sheet save");
}

TEST(with_no_window_the_search_still_reaches_the_delegate)
{
	spy(add_delegate("delegate"))->performs = true;
	ek_destroy(window);
	assert_true(send_save());
	expect_calls("delegate save");
}

TEST(a_message_can_name_its_target_or_the_start_of_the_search)
{
	build_rows();
	spy(row)->performs = true;
	assert_true(ek_app_send_action(app, EK_STRUCT(ek_message, .action = &open_action,
						      .start = EK_RESPONDER(control))));
	assert_true(ek_app_send_action(app, EK_STRUCT(ek_message, .action = &save_action,
						      .target = EK_OBJECT(other_row),
						      .sender = EK_OBJECT(row))));
	expect_calls("row open, other-row save");
	assert_same(spy(other_row)->last_sender, row);
}

TEST(the_target_is_the_first_on_the_way_that_says_yes_and_a_no_is_not_a_veto)
{
	build_rows();
	spy(control)->records = spy(row)->records = QUESTIONS;
	spy(window)->records = spy(app)->records = QUESTIONS;
	spy(window)->performs = spy(app)->performs = true;
	assert_same(ek_responder_target_for_action(control, &save_action, NULL), window);
	expect_calls("control can-perform, row can-perform, window can-perform");
}

EK_DECLARE_CLASS(document);

static void document_save(ek_object *self, ek_object *sender)
{
	note("document save");
}

static void document_validate(ek_responder *self, ek_command *command)
{
	command->title = "Save Letter";
	command->checked = true;
}

EK_DEFINE_STATELESS_CLASS(document, ek_view, EK_ACTION(&save_action, document_save),
			  EK_OVERRIDE(responder, .validate_command = document_validate));

TEST(by_default_a_responder_can_perform_what_its_class_implements)
{
	ek_view *document = ek_new(document, content);
	ek_view *inner = ek_view_create(document);

	assert_same(ek_responder_target_for_action(inner, &save_action, NULL), document);
	assert_same(ek_responder_target_for_action(inner, &open_action, NULL), NULL);
}

TEST(an_action_is_known_by_its_address_and_not_by_its_name)
{
	static const ek_action namesake = { "save" };
	ek_view *document = ek_new(document, content);

	assert_true(ek_object_implements(document, &save_action));
	assert_false(ek_object_implements(document, &namesake));
}

EK_DECLARE_CLASS(broker);

static ek_responder *broker_target(ek_responder *self, const ek_action *action, ek_object *sender)
{
	if (action == &save_action)
		return EK_RESPONDER(other_row);
	return ek_super(broker, responder)->target_for_action(self, action, sender);
}

EK_DEFINE_STATELESS_CLASS(broker, ek_view,
			  EK_OVERRIDE(responder, .target_for_action = broker_target));

TEST(target_for_action_can_be_overridden_anywhere_on_the_way)
{
	build_rows();
	spy(row)->performs = true;
	ek_view *broker = ek_new(broker, row);

	ek_view_add_subview(broker, control);
	ek_control_add_target(control, primary, NULL, &save_action);
	ek_control_add_target(control, primary, NULL, &open_action);
	ek_control_send(control, primary);
	expect_calls("other-row save, row open");
}

TEST(a_send_reports_that_nobody_took_it)
{
	build_rows();
	ek_control_add_target(control, primary, NULL, &save_action);
	assert_false(ek_control_send(control, primary));
	assert_false(send_save());
}

TEST(a_command_is_enabled_exactly_when_somebody_would_take_it)
{
	ek_command *command = EK_STRUCT(ek_command, .action = &save_action, .title = "Save");

	build_rows();
	spy(row)->performs = true;
	assert_false(ek_app_validate_command(app, command, NULL));
	make_first(control);
	assert_true(ek_app_validate_command(app, command, NULL));
	assert_string_equal(command->title, "Save");
	assert_false(command->checked);
}

TEST(only_the_target_of_a_command_may_change_its_title_and_check_mark)
{
	ek_command *command = EK_STRUCT(ek_command, .action = &save_action, .title = "Save");
	ek_view *inner = add_view(ek_new(document, content), "inner", 0, 0, 10, 10);

	make_first(inner);
	spy(inner)->performs = true;
	assert_true(ek_app_validate_command(app, command, NULL));
	assert_string_equal(command->title, "Save");

	spy(inner)->performs = false;
	assert_true(ek_app_validate_command(app, command, NULL));
	assert_string_equal(command->title, "Save Letter");
	assert_true(command->checked);
}
