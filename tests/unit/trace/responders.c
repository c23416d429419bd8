/* Hops, actions, key commands and the first responder. */
#include "story.h"

static void do_nothing(ek_key_command *command, void *data)
{
}

TEST(each_hop_is_listed_up_to_the_consumer_and_moves_have_no_words)
{
	spy(add_box(add_box(content, "outer", 0, 0, 99, 99), "inner", 0, 0, 99, 99))->consumes = 0;
	listen_to_trace();
	finger_down(0, 50, 50);
	finger_move(0, 60, 50);
	expect_story("touch began at (50, 50) in window\n"
		     "  hit inner\n"
		     "  began: inner > outer; consumed by outer\n");
	expect_json("select(.type == \"deliver\") | [.phase, .path[], .consumer] | join(\" \")",
		    "\"began inner outer outer\" \"moved inner outer outer\"");
}

TEST(a_key_command_shows_who_was_asked_and_who_took_its_action)
{
	ek_view *page = add_box(content, "page", 0, 0, 99, 99);

	make_first(add_box(page, "canvas", 0, 0, 99, 99));
	spy(page)->performs = true;
	ek_key_command_create(window, 's', EK_MOD_CTRL, &save_action);
	keyboard_enter(window);
	listen_to_trace();
	press_with(EK_MOD_CTRL, 's');
	expect_told(
		"  key commands: asked canvas, page, content, root, window, app; found in window\n"
		"  action save from ek_key_command: asked canvas, page; page took it\n"
		"  taken in key commands\n");
	press_with(EK_MOD_CTRL, 'j');
	expect_told("window, app; none has its own for this key\n  nobody took the key\n");
}

TEST(a_priority_command_with_a_callback_shows_its_owner)
{
	ek_key_command_set_priority(
		ek_key_command_create_callback(app, EK_KEY_F1, 0, do_nothing, NULL), true);
	keyboard_enter(window);
	listen_to_trace();
	key_down(EK_KEY_F1);
	expect_story("key began: F1 in window\n"
		     "  priority key commands: asked root, window, app; found in app\n"
		     "  taken in priority key commands\n");
}

TEST(a_refused_first_responder_shows_who_refused)
{
	ek_view *a = add_box(content, "a", 0, 0, 9, 9), *b = add_box(content, "b", 0, 0, 9, 9);

	listen_to_trace();
	make_first(a);
	expect_story("  first-responder: from nobody to a\n  focus: from nobody to a\n");
	ek_responder_become_first(b);
	expect_story("  first-responder: not to b, because b cannot become first\n");
	spy(b)->can_become_first = true;
	spy(a)->refuses = "can-resign";
	ek_responder_become_first(b);
	expect_story("  first-responder: not to b, because a will not resign\n");
	spy(a)->refuses = "should-move-focus";
	ek_responder_become_first(b);
	expect_story("  focus: not to b, because a vetoes the move\n");
	ek_view_set_hidden(b, true);
	ek_responder_become_first(b);
	expect_story("  first-responder: not to b, because b is hidden or in no window\n");
	expect_json("select(.type == \"focus\") | .refused_by | values", "\"b\" \"a\" \"a\" \"b\"");
}

TEST(a_held_capital_is_told_once)
{
	const ek_keysym left_shift = 0xffe1;

	keyboard_enter(window);
	listen_to_trace();
	key_down(left_shift);
	hold_key('A', 3);
	key_up(left_shift);
	expect_story("key began: (text) in window\n"
		     "  began: root > window > app; nobody consumed it\n"
		     "  key commands: asked root, window, app; none has its own for this key\n"
		     "  nobody took the key\n");
}

TEST(an_event_that_send_event_keeps_is_told)
{
	listen_to_trace();
	spy(window)->consumes = SENDS;
	finger_down(0, 50, 50);
	expect_story("touch began at (50, 50) in window\n"
		     "  kept by the app's or the window's send_event\n");
}
