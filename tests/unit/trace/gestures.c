/* Each recognizer's fate, and its cause. */
#include "story.h"

#define FATES \
	"select(.type == \"gesture\") | [.gesture, .state, .cause, .other | values] | join(\"/\")"

static ek_view *add_pad(void)
{
	listen_to_trace();
	return add_box(content, "pad", 0, 0, 300, 300);
}

static bool refuse(ek_gesture *gesture, void *data)
{
	return false;
}

static bool hide_touch(ek_gesture *gesture, const ek_touch *touch, void *data)
{
	return false;
}

TEST(a_drag_fails_a_tap_and_runs_a_pan)
{
	ek_view *pad = add_pad();

	ek_tap_create(pad);
	ek_pan_create(pad);
	ek_pinch_create(pad);
	finger_down(0, 50, 50);
	finger_move(0, 150, 50);
	finger_move(0, 160, 50);
	finger_up(0);
	expect_told("  ek_tap on pad: failed, moved too far\n");
	expect_told("  ek_pinch on pad: failed, lost to ek_pan\n");
	expect_json(FATES, "\"ek_tap/failed/moved too far\" \"ek_pan/began\" "
			   "\"ek_pinch/failed/lost to/ek_pan\" \"ek_pan/ended\"");
}

TEST(a_delegate_that_refuses_is_blamed)
{
	ek_view *pad = add_pad();

	ek_gesture_set_delegate(named("shy", ek_tap_create(pad)),
				EK_STRUCT(ek_gesture_delegate, .should_begin = refuse));
	ek_gesture_set_delegate(named("blind", ek_tap_create(pad)),
				EK_STRUCT(ek_gesture_delegate, .should_receive_touch = hide_touch));
	tap(50, 50);
	expect_told("  blind on pad: left out, its delegate hides this input\n");
	expect_told("  shy on pad: failed, refused by its delegate\n");
}

TEST(a_control_that_keeps_its_tap_is_blamed)
{
	ek_view *pad = add_pad();

	add_button(pad, "OK", 0, 0, 100, 100);
	ek_tap_create(pad);
	tap(50, 50);
	expect_told("  ek_tap on pad: failed, refused by the hit view ek_button \"OK\"\n");
}

TEST(a_running_recognizer_is_cancelled_with_a_cause)
{
	ek_pan *pan = ek_pan_create(add_pad());

	finger_down(0, 50, 50);
	finger_move(0, 150, 50);
	cancel_fingers();
	finger_down(0, 50, 50);
	finger_move(0, 150, 50);
	ek_gesture_set_enabled(pan, false);
	expect_json(FATES, "\"ek_pan/began\" \"ek_pan/cancelled/its input was cancelled\" "
			   "\"ek_pan/began\" \"ek_pan/cancelled/it was disabled\"");
}

TEST(a_double_tap_says_how_it_went_wrong)
{
	ek_gesture *twice = named("twice", ek_tap_create(add_pad()));

	ek_tap_set_taps((ek_tap *)twice, 2);
	tap(50, 50);
	tap(250, 50);
	finger_down(0, 50, 50);
	finger_down(1, 60, 50);
	cancel_fingers();
	finger_down(0, 50, 50);
	pass_time(1);
	expect_json(FATES, "\"twice/failed/too far from the last tap\" "
			   "\"twice/failed/too many fingers\" \"twice/failed/held too long\"");
}

TEST(a_scroll_view_that_takes_over_names_its_pan)
{
	ek_scroll_view *scroller = ek_scroll_view_create(content);

	ek_view_set_frame(scroller, (ek_rect){ 0, 0, 200, 200 });
	ek_scroll_view_set_content_size(scroller, (ek_size){ 200, 900 });
	add_box(EK_VIEW(scroller), "row", 0, 0, 200, 200);
	next_frame();
	listen_to_trace();
	finger_down(0, 50, 150);
	finger_move(0, 50, 50);
	expect_told("  began is held back from row until eki_touch_delay decides\n");
	expect_told("  scroll-pan on ek_scroll_view: began\n");
}

TEST(a_recognizer_whose_view_leaves_says_so)
{
	ek_view *pad = add_pad();

	ek_tap_create(pad);
	finger_down(0, 50, 50);
	ek_view_detach(pad);
	settle();
	expect_json(FATES, "\"ek_tap/failed/it or its view has left the window\"");
	ek_destroy(pad);
}

TEST(swipes_and_edge_pans_say_why_they_fail)
{
	ek_view *pad = add_pad();

	ek_swipe_create(pad);
	ek_edge_pan_create(pad, EK_EDGE_LEFT);
	tap(150, 50);
	finger_down(0, 150, 50);
	pass_time(2);
	expect_told("  ek_edge_pan on pad: failed, did not start at its edge\n");
	expect_told("  ek_swipe on pad: failed, lifted too soon\n");
	expect_told("  ek_swipe on pad: failed, too slow\n");
}
