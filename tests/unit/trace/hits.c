/* Why a view did not get a touch, and where the views are. */
#include "story.h"

#define SKIPPED "select(.type == \"hit\") | .skipped[] | [.view, .reason, .by] | join(\" \")"

TEST(each_skipped_view_has_its_reason)
{
	add_box(content, "behind", 0, 0, 100, 100);
	add_box(content, "target", 0, 0, 100, 100);
	add_box(content, "elsewhere", 200, 0, 100, 100);
	add_box(add_box(content, "small", 0, 0, 9, 9), "stray", 0, 0, 100, 100);
	ek_view_set_alpha(add_box(content, "faint", 0, 0, 100, 100), 0);
	ek_view_set_interactive(add_box(content, "off", 0, 0, 100, 100), false);
	ek_view *gone = add_box(content, "gone", 0, 0, 100, 100);
	add_box(gone, "child", 0, 0, 100, 100);
	ek_view_set_hidden(gone, true);
	spy(add_box(content, "round", 0, 0, 100, 100))->refuses = "point-inside";

	listen_to_trace();
	tap(50, 50);
	expect_told("  hit target\n"
		    "    passed over round: it says no in its hit_test or point_inside\n"
		    "    passed over child: its ancestor gone is hidden\n"
		    "    passed over gone: it is hidden\n"
		    "    passed over off: it has interaction off\n"
		    "    passed over faint: it is transparent\n"
		    "    passed over stray: it lies outside its ancestor small\n"
		    "    passed over behind: target covers it\n"
		    "  began");
	expect_json(SKIPPED, "\"round overridden \" \"child hidden gone\" \"gone hidden \" "
			     "\"off interaction-off \" \"faint transparent \" "
			     "\"stray outside-ancestor small\" \"behind covered target\"");
}

TEST(a_clipped_view_does_not_show_there_and_is_not_mentioned)
{
	ek_view *small = add_box(content, "small", 0, 0, 9, 9);

	add_box(small, "stray", 0, 0, 100, 100);
	ek_view_set_clips(small, true);
	listen_to_trace();
	tap(50, 50);
	expect_json("select(.type == \"hit\") | .skipped", "[]");
}

TEST(an_app_can_ask_with_no_touch)
{
	add_box(content, "a", 0, 0, 100, 100);
	ek_view_set_hidden(add_box(content, "b", 0, 0, 100, 100), true);

	char *lines = ek_window_explain_hit(window, (ek_point){ 50, 50 });
	assert_string_equal(lines, "  hit a\n    passed over b: it is hidden\n");
	free(lines);
}

TEST(a_second_finger_is_told_why_it_was_shut_out)
{
	add_box(content, "a", 0, 0, 100, 100);
	ek_view_set_exclusive_touch(add_box(content, "b", 100, 0, 100, 100), true);
	listen_to_trace();
	finger_down(0, 50, 50);
	finger_down(1, 60, 50);
	finger_down(2, 150, 50);
	expect_told("  not for a: it has a touch already, and multiple touch is off\n");
	expect_told("  not for b: a has a touch, and one of the two is exclusive\n");
}

TEST(the_tree_comes_after_a_change_and_not_after_a_repaint)
{
	listen_to_trace();
	ek_view *inner = add_box(add_box(content, "outer", 10, 20, 99, 99), "inner", 1, 2, 30, 40);
	next_frame();
	ek_view_set_needs_display(inner);
	next_frame();
	ek_view_set_frame(inner, (ek_rect){ 5, 5, 30, 40 });
	next_frame();
	ek_view_set_hidden(inner, true);
	next_frame();
	expect_json("select(.type == \"tree\") | .views[] | select(.name == \"inner\") | "
		    "[.class, .frame.x, .frame.y, .frame.width, .frame.height, .hidden]",
		    "[\"spy_view\",11,22,30,40,false] [\"spy_view\",15,25,30,40,false] "
		    "[\"spy_view\",15,25,30,40,true]");
}

static void tap_and_type_in_a_crowd(void)
{
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);
	ek_view *off = add_view(content, "off", 0, 0, 100, 100);

	ek_view_set_interactive(add_view(off, "inner", 0, 0, 100, 100), false);
	spy(off)->refuses = "point-inside";
	make_first(a);
	spy(a)->records = spy(off)->records = USUAL | HIT_TESTS | QUESTIONS | TEXT | WIDGET_KEYS;
	tap(50, 50);
	press_key('x');
	expect_calls(
		"off hit-test, off point-inside, a hit-test, a point-inside, a began, a ended, "
		"a press-began, a edit-key, a insert x, a use-key, a press-ended");
	spy(a)->records = spy(off)->records = 0;
	ek_destroy(a);
	ek_destroy(off);
}

TEST(tracing_changes_no_routing)
{
	tap_and_type_in_a_crowd();
	listen_to_trace();
	tap_and_type_in_a_crowd();
	expect_told("passed over inner");
}
