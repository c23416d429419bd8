/* Text stays sound where Pango's numbers give out, at about two million pixels. */
#include "fixture/fixture.h"

#include <glib.h>

enum { RANGE = 2097152 };

static ek_text_layout *create_repeated(const char *piece, int count)
{
	ek_text_layout *layout = ek_text_layout_create();
	g_autoptr(GString) text = g_string_new("");

	for (int i = 0; i < count; i++)
		g_string_append(text, piece);
	ek_text_layout_set_font(layout, EK_FONT_TITLE);
	ek_text_layout_set_text(layout, text->str);
	return layout;
}

static void expect_sound_end(ek_text_layout *layout)
{
	const ek_size size = ek_text_layout_size(layout);
	const ek_rect end = ek_text_layout_caret(layout, SIZE_MAX);

	assert_in_range(size.width, 1, RANGE);
	assert_in_range(size.height, 1, RANGE);
	assert_in_range(end.x, 0, size.width);
	assert_in_range(end.y + end.height, size.height - 1, size.height);
}

TEST(a_line_that_is_too_wide_to_measure_is_cut_and_still_gets_its_ellipsis)
{
	ek_text_layout *layout = create_repeated("W", 150000);

	expect_sound_end(layout);
	assert_true(ek_text_layout_size(layout).width > RANGE / 4.0);
	ek_text_layout_set_width(layout, 300);
	assert_in_range(ek_text_layout_size(layout).width, 250, 300);
	assert_int_equal(strlen(ek_text_layout_text(layout)), 150000);
	ek_text_layout_destroy(layout);
}

TEST(text_that_wraps_to_too_many_lines_is_cut)
{
	ek_text_layout *layout = create_repeated(
		"WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW\n",
		1130);
	const double whole = ek_text_layout_size(layout).height;

	ek_text_layout_set_wraps(layout, true);
	ek_text_layout_set_width(layout, 1);
	expect_sound_end(layout);
	ek_text_layout_set_width(layout, -1);
	assert_near(ek_text_layout_size(layout).height, whole);
	ek_text_layout_destroy(layout);
}

TEST(text_wraps_in_less_room_than_a_space_takes)
{
	ek_text_layout *layout = ek_text_layout_create();

	ek_text_layout_set_text(layout, "\u05d0word \u0301\u05d0\u65e5\u0644");
	const double line = ek_text_layout_size(layout).height;
	ek_text_layout_set_wraps(layout, true);
	for (int width = 0; width < 8; width++) {
		ek_text_layout_set_width(layout, width);
		assert_true(ek_text_layout_size(layout).height > 6 * line);
	}
	ek_text_layout_destroy(layout);
}
