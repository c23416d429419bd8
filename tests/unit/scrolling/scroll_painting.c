/* Scrolling copies pixels, and looks as if all had been painted afresh. */
#include "stage.h"

#include <stdio.h>

enum { ROW = 40, ROWS = 50 };

static ek_view *rows[ROWS];

static ek_scroll_view *add_rows(void)
{
	ek_scroll_view *scroller = add_scroller(content, 600, ROW * ROWS);

	/* The window is a spy, and no copy is made over a view that draws. */
	ek_view_set_background(scroller, EK_COLOR_SURFACE);
	for (int i = 0; i < ROWS; i++) {
		char name[8];

		snprintf(name, sizeof name, "%d", i);
		rows[i] = add_view(scroller, name, 0, i * ROW, 600, ROW);
		spy(rows[i])->records = 0;
		ek_view_set_background(rows[i], EK_RGB(0xffc080 - 0x040301 * i));
		ek_view_set_frame(ek_label_create(rows[i], name), (ek_rect){ 200, 0, 80, ROW });
	}
	next_frame();
	return scroller;
}

static void assert_looks_freshly_painted(void)
{
	const struct picture *copied = take_picture(window);

	ek_view_set_needs_display(window);
	assert_int_equal(compare_pictures(copied, take_picture(window)).pixels, 0);
}

TEST(only_the_strip_that_appears_is_drawn)
{
	ek_scroll_view *scroller = add_rows();

	ek_scroll_view_set_shows_bars(scroller, false);
	next_frame();
	for (int i = 0; i < ROWS; i++)
		spy(rows[i])->records = DRAWING;
	jump_to(scroller, 0, 60);
	next_frame();
	expect_calls("10 draw, 11 draw");
	jump_to(scroller, 0, 30);
	next_frame();
	expect_calls("0 draw, 1 draw");
}

TEST(a_bar_adds_only_the_rows_under_its_thumb)
{
	ek_scroll_view *scroller = add_rows();

	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 20000 });
	next_frame();
	for (int i = 0; i < ROWS; i++)
		spy(rows[i])->records = DRAWING;
	jump_to(scroller, 0, 4);
	next_frame();
	expect_calls("0 draw, 10 draw");
}

TEST(a_drag_a_stretch_and_a_fling_look_like_a_full_repaint_at_any_scale)
{
	static const double scales[] = { 1, 1.25, 2 };
	ek_scroll_view *scroller = add_rows();

	for (size_t i = 0; i < COUNT(scales); i++) {
		configure(window, 0, 0, scales[i]);
		jump_to(scroller, 0, 0);
		stroke(100, 100, 33.3, 77.7);
		assert_looks_freshly_painted();
		finger_move(0, 20.5, 10.25);
		assert_looks_freshly_painted();
		rest_and_lift();
		fling(300, 300, -21, -67);
		come_to_rest();
		assert_looks_freshly_painted();
	}
}
