/* The classic puzzles, each with the whole account that its author would read. */
#include "story.h"

#define BEGAN "touch began at (50, 50) in window\n"
#define ENDED "touch ended at (50, 50) in window\n"
#define UNCONSUMED "content > root > window > app; nobody consumed it\n"

TEST(a_clear_view_on_top)
{
	add_button(content, "Save", 0, 0, 100, 100);
	ek_view_set_frame(ek_view_create(content), (ek_rect){ 0, 0, 200, 200 });
	listen_to_trace();
	finger_down(0, 50, 50);
	expect_story(BEGAN
		     "  hit ek_view\n"
		     "    ek_view is invisible, and took this from ek_button \"Save\" behind it\n"
		     "  began: ek_view > " UNCONSUMED);
	expect_json("select(.type == \"hit\") | [.view, .invisible, .skipped[].reason]",
		    "[\"ek_view\",true,\"covered\"]");
}

TEST(a_button_outside_its_parent)
{
	add_button(add_box(content, "bar", 0, 0, 100, 20), "Save", 0, 30, 100, 40);
	listen_to_trace();
	finger_down(0, 50, 50);
	expect_story(BEGAN "  hit content\n"
			   "    passed over ek_button \"Save\": it lies outside its ancestor bar\n"
			   "  began: " UNCONSUMED);
}

TEST(a_label_with_interaction_off)
{
	ek_label *label = ek_label_create(content, "Tap me");

	ek_view_set_frame(label, (ek_rect){ 0, 0, 100, 100 });
	ek_tap_create(EK_VIEW(label));
	listen_to_trace();
	finger_down(0, 50, 50);
	expect_story(BEGAN "  hit content\n"
			   "    passed over ek_label \"Tap me\": it has interaction off\n"
			   "  began: " UNCONSUMED);
}

TEST(a_recognizer_that_cancelled_the_touch)
{
	add_box(content, "canvas", 0, 0, 100, 100);
	ek_tap_create(content);
	listen_to_trace();
	tap(50, 50);
	expect_story(BEGAN "  hit canvas\n"
			   "  began: canvas; consumed by canvas\n" ENDED
			   "  ek_tap on content: recognized\n"
			   "  ek_tap takes the input away from canvas\n"
			   "  cancelled: canvas; consumed by canvas\n");
}

TEST(a_single_tap_waiting_on_a_double_tap)
{
	ek_view *photo = add_box(content, "photo", 0, 0, 100, 100);
	ek_tap *once = ek_tap_create(photo), *twice = ek_tap_create(photo);

	ek_tap_set_taps(twice, 2);
	ek_gesture_require_failure(once, twice);
	listen_to_trace();
	tap(50, 50);
	expect_story(BEGAN "  hit photo\n"
			   "  began: photo; consumed by photo\n" ENDED
			   "  ek_tap on photo: waiting for ek_tap (2 taps)\n"
			   "  ended is held back from photo until ek_tap (2 taps) decides\n");
	pass_time(1);
	expect_story("  ek_tap (2 taps) on photo: failed, the next tap did not come\n"
		     "  ek_tap on photo: recognized\n"
		     "  ek_tap takes the input away from photo\n"
		     "  cancelled: photo; consumed by photo\n");
}

TEST(an_action_that_nobody_implements)
{
	ek_control_add_target(add_button(content, "Save", 0, 0, 100, 100),
			      EK_CONTROL_PRIMARY_ACTION, NULL, &save_action);
	listen_to_trace();
	tap(50, 50);
	expect_told(
		"  action save from ek_button \"Save\": asked ek_button \"Save\", content, root, "
		"window, app; nobody can perform it\n");
	expect_json("select(.type == \"action\") | [.action, .target, .asked[-1]]",
		    "[\"save\",null,\"app\"]");
}

TEST(a_shortcut_swallowed_on_the_way)
{
	ek_view *canvas = add_box(content, "canvas", 0, 0, 100, 100);

	make_first(canvas);
	spy(canvas)->consumes = PRESSES;
	ek_key_command_create(window, 's', EK_MOD_CTRL, &save_action);
	keyboard_enter(window);
	listen_to_trace();
	hold_modifiers(EK_MOD_CTRL);
	key_down('s');
	expect_story("key began: Ctrl+S in window\n"
		     "  began: canvas; consumed by canvas\n"
		     "  taken by canvas in presses_began\n"
		     "    so it never reached the key command for save\n");
}
