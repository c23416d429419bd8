/* Drags that start in the app. */
#include "stage.h"

static const ek_rect right = { 200, 0, 200, 200 };
static const ek_drag_operations either = EK_DRAG_COPY | EK_DRAG_MOVE;

static ek_view *hover_over_bin(void)
{
	ek_view *bin = add_bin(content, "bin", right, either);

	lift_card();
	mouse_move(210, 10);
	expect_calls("bin entered");
	return bin;
}

TEST(a_mouse_moves_a_card_to_a_bin)
{
	add_card(either);
	hover_over_bin();
	mouse_move(230, 40);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin moved 30 40, bin dropped move, bin exited, text hello, end move");
	click(10, 10);
	expect_calls("card began, card ended");
}

TEST(control_asks_for_a_copy)
{
	add_card(either);
	hover_over_bin();
	hold_modifiers(EK_MOD_CTRL);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin dropped copy, bin exited, text hello, end copy");
}

TEST(a_finger_drags_after_resting)
{
	add_card(EK_DRAG_NONE);
	add_bin(content, "bin", right, either);
	finger_down(0, 10, 10);
	pass_time(0.39);
	expect_calls("card began");
	pass_time(0.02);
	expect_calls("card cancelled");
	finger_move(0, 210, 10);
	finger_up(0);
	expect_calls("bin entered, bin dropped copy, bin exited, text hello, end copy");
}

TEST(a_finger_that_moves_at_once_drags_nothing)
{
	add_card(either);
	finger_down(0, 10, 10);
	finger_move(0, 30, 10);
	pass_time(1);
	finger_up(0);
	expect_calls("card began, card moved, card ended");
}

TEST(the_target_is_the_first_up_the_chain_with_an_allowed_operation)
{
	ek_view *outer = add_bin(content, "outer", right, EK_DRAG_COPY);

	add_bin(outer, "mover", (ek_rect){ 0, 0, 50, 50 }, EK_DRAG_MOVE);
	add_bin(outer, "copier", (ek_rect){ 50, 0, 50, 50 }, EK_DRAG_COPY);
	add_card(EK_DRAG_COPY);
	lift_card();
	mouse_move(210, 10);
	mouse_move(260, 10);
	mouse_move(100, 300);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("outer entered, outer exited, copier entered, copier exited, end none");
}

TEST(a_lost_pointer_cancels_the_drag)
{
	add_card(either);
	hover_over_bin();
	mouse_leave();
	expect_calls("bin exited, end none");
}

TEST(escape_cancels_the_drag)
{
	add_card(either);
	hover_over_bin();
	press_key(EK_KEY_ESCAPE);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin exited, end none");
}

TEST(a_destroyed_target_takes_nothing)
{
	add_card(either);
	ek_destroy(hover_over_bin());
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("end none");
}

TEST(a_hidden_target_is_exited_and_takes_nothing)
{
	add_card(either);
	ek_view_set_hidden(hover_over_bin(), true);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin exited, end none");
}

TEST(the_data_outlives_its_source)
{
	ek_view *card = add_card(either);

	hover_over_bin();
	ek_destroy(card);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin dropped move, bin exited, text hello");
}

TEST(the_window_can_go_in_mid_drag)
{
	add_card(either);
	hover_over_bin();
	ek_destroy(window);
	settle();
	expect_no_calls();
}

static void destroy_on_exit(ek_object *target, bool is_over, void *victim)
{
	note("%s", is_over ? "over" : "off");
	if (!is_over)
		ek_destroy(victim);
}

static void fail_on_text(ek_object *reader, const char *text, void *data)
{
	fail();
}

TEST(a_move_fails_if_its_reader_goes_before_the_data_comes)
{
	ek_view *bin = ek_view_create(content);

	ek_view_set_frame(bin, right);
	ek_responder_accept_drops(bin, EK_STRUCT(ek_drop_options, .operations = EK_DRAG_MOVE,
						 .on_text = fail_on_text,
						 .on_hover = destroy_on_exit, .data = bin));
	add_card(either);
	lift_card();
	mouse_move(210, 10);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("over, off, end none");
}

TEST(misuse_is_a_client_bug)
{
	assert_false(ek_drag_start(content, NULL, ek_payload_create(), NULL));
	expect_client_bug("ek_drag_start");
	assert_null(ek_view_make_draggable(content, NULL, NULL));
	expect_client_bug("ek_view_make_draggable");
	ek_responder_accept_drops(content, EK_STRUCT(ek_drop_options, .mime_type = "image/png"));
	expect_client_bug("ek_responder_accept_drops");
}

TEST(a_drag_whose_place_another_has_taken_ends_when_it_is_let_go)
{
	add_card(either);
	hover_over_bin();
	drag_in("image/png", 100, 300);
	send_input((ek_input){ .type = EK_INPUT_DRAG_LEAVE });
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("bin exited, end none");
}

static ek_payload *leave_and_provide(ek_view *source, ek_point point, void *data)
{
	ek_view_detach(source);
	note("provided");
	return ek_payload_create();
}

TEST(a_provider_that_takes_its_view_away_starts_no_drag)
{
	ek_view *card = ek_view_create(content);

	ek_view_set_frame(card, (ek_rect){ 0, 0, 50, 50 });
	ek_view_make_draggable(card, leave_and_provide, NULL);
	finger_down(0, 10, 10);
	pass_time(1);
	expect_calls("provided");
	expect_no_messages();
	ek_destroy(card);
}
