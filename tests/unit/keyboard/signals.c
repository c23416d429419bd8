/* Shakes and remote control, from their input records on. */
#include "stops.h"

enum { KEY_PLAY = 0x1008ff14, KEY_NEXT = 0x1008ff17, KEY_FORWARD = 0x1008ff97 };

static ek_view *panel, *player;

static void add_player(void)
{
	panel = add_view(content, "panel", 0, 0, 100, 100);
	player = add_stop(panel, "player", 0, 0);
	make_first(player);
	spy(panel)->records = spy(player)->records = SIGNALS | PRESSES;
}

static void shake(ek_phase phase)
{
	send_input((ek_input){ .type = EK_INPUT_SHAKE, .shake = phase });
}

static void remote(ek_remote_command command)
{
	send_input((ek_input){ .type = EK_INPUT_REMOTE, .remote = command });
}

TEST(a_shake_climbs_from_the_first_responder_and_not_from_the_focus)
{
	add_player();
	ek_view_focus(add_stop(content, "button", 200, 0));
	shake(EK_PHASE_BEGAN);
	shake(EK_PHASE_ENDED);
	expect_calls(
		"player shake-began, panel shake-began, player shake-ended, panel shake-ended");
}

TEST(a_shake_ends_once_at_those_who_saw_it_begin)
{
	add_player();
	spy(player)->consumes = SIGNALS;
	shake(EK_PHASE_ENDED);
	shake(EK_PHASE_BEGAN);
	shake(EK_PHASE_BEGAN);
	ek_responder_resign_first(player);
	shake(EK_PHASE_CANCELLED);
	expect_calls("player shake-began, player shake-cancelled, player shake-began, "
		     "player shake-cancelled");
}

TEST(remote_control_flows_only_while_the_app_wants_it)
{
	add_player();
	remote(EK_REMOTE_PLAY);
	expect_no_calls();
	ek_app_set_wants_remote_control(app, true);
	for (ek_remote_command c = EK_REMOTE_PLAY; c <= EK_REMOTE_END_SEEKING_BACKWARD; c++) {
		remote(c);
		expect_calls("player remote-control, panel remote-control");
		assert_int_equal(spy(panel)->last.remote, c);
	}
	ek_app_set_wants_remote_control(app, false);
	remote(EK_REMOTE_PLAY);
	expect_no_calls();
}

TEST(a_media_key_is_a_press_until_the_app_wants_remote_control_and_then_never_repeats)
{
	add_player();
	spy(panel)->records = 0;
	press_key(KEY_PLAY);
	expect_calls("player press-began, player press-ended");
	ek_app_set_wants_remote_control(app, true);
	hold_key(KEY_PLAY, 2);
	expect_calls("player remote-control");
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_TOGGLE);
	press_key(KEY_NEXT);
	expect_calls("player remote-control");
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_NEXT);
}

TEST(seeking_ends_when_its_key_goes_up_or_the_keyboard_leaves)
{
	add_player();
	spy(panel)->records = 0;
	ek_app_set_wants_remote_control(app, true);
	key_down(KEY_FORWARD);
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_BEGIN_SEEKING_FORWARD);
	key_up(KEY_FORWARD);
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_END_SEEKING_FORWARD);
	expect_calls("player remote-control, player remote-control");
	key_down(KEY_FORWARD);
	keyboard_leave();
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_END_SEEKING_FORWARD);
	key_up(KEY_FORWARD);
	expect_calls("player remote-control, player remote-control");
}

TEST(seeking_ends_even_if_remote_control_is_turned_off_while_its_key_is_held)
{
	add_player();
	spy(panel)->records = 0;
	ek_app_set_wants_remote_control(app, true);
	key_down(KEY_FORWARD);
	ek_app_set_wants_remote_control(app, false);
	key_repeat(KEY_FORWARD);
	key_up(KEY_FORWARD);
	assert_int_equal(spy(player)->last.remote, EK_REMOTE_END_SEEKING_FORWARD);
	expect_calls("player remote-control, player remote-control");
	press_key(KEY_FORWARD);
	expect_calls("player press-began, player press-ended");
}
