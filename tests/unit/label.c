/* Labels, and the text layouts behind them. No test depends on which fonts are installed. */
#include "fixture/fixture.h"

#define REPLACEMENT "\xef\xbf\xbd"

static ek_label *add_label(const char *text)
{
	ek_label *label = ek_label_create(content, text);

	ek_view_set_frame(label, (ek_rect){ 100, 100, 200, 100 });
	return label;
}

static ek_size size_of(const char *text)
{
	return ek_view_measure(ek_label_create(content, text), EK_UNBOUNDED);
}

/* The box around the pixels that the label paints. */
static ek_rect ink_of(ek_label *label)
{
	ek_view_set_hidden(label, true);
	const struct picture *without = take_picture(window);
	ek_view_set_hidden(label, false);
	const struct difference ink = compare_pictures(without, take_picture(window));

	assert_true(ink.pixels > 0);
	return ink.box;
}

TEST(the_text_is_copied_and_null_is_empty)
{
	char text[] = "Text";
	ek_label *label = add_label(text);

	text[0] = 'N';
	assert_string_equal(ek_label_text(label), "Text");
	ek_label_set_text(label, ek_label_text(label) + 1);
	assert_string_equal(ek_label_text(label), "ext");
	ek_label_set_text(label, NULL);
	assert_string_equal(ek_label_text(label), "");
}

TEST(invalid_utf8_is_repaired_wherever_text_is_set)
{
	static const char broken[] = "a\xff"
				     "z\xe2";
	static const char repaired[] = "a" REPLACEMENT "z" REPLACEMENT;
	ek_stack *column = ek_stack_create(content, EK_VERTICAL);
	ek_text_field *field = ek_text_field_create(column);

	assert_string_equal(ek_label_text(ek_label_create(column, broken)), repaired);
	assert_string_equal(ek_button_title(ek_button_create(column, broken)), repaired);
	ek_text_field_set_placeholder(ek_text_field_create(column), broken);
	ek_text_field_set_text(field, broken);
	assert_string_equal(ek_text_field_text(field), repaired);
	ek_window_set_title(window, broken);
	assert_string_equal(ek_window_title(window), repaired);
	next_frame();
}

TEST(markup_and_percent_signs_stay_text)
{
	static const char text[] = "<b>%s%n</b> &amp; <";

	assert_string_equal(ek_label_text(add_label(text)), text);
	assert_true(size_of("<b>x</b>").width > 3 * size_of("x").width);
	assert_true(size_of("&amp;").width > 2 * size_of("&").width);
	assert_true(size_of("%%").width > 1.5 * size_of("%").width);
}

TEST(a_percent_sign_in_a_name_stays_text_in_a_message)
{
	ek_view *view = add_view(content, "100%s%n", 0, 0, 10, 10);

	ek_view_add_subview(view, view);
	expect_client_bug("100%s%n");
}

TEST(a_label_asks_for_the_size_of_its_text)
{
	assert_true(size_of("Much longer").width > size_of("Short").width);
	assert_true(size_of("Two\nlines").height > 1.5 * size_of("One").height);
	assert_near(size_of("").height, size_of("One").height);
}

TEST(a_larger_font_asks_for_more_room)
{
	ek_label *label = add_label("Heading");

	ek_label_set_font(label, EK_FONT_TITLE);
	assert_true(ek_view_measure(label, EK_UNBOUNDED).width > size_of("Heading").width);
	ek_label_set_font(label, EK_FONT_CAPTION);
	assert_true(ek_view_measure(label, EK_UNBOUNDED).width < size_of("Heading").width);
}

TEST(a_long_line_is_cut_short_unless_the_label_wraps)
{
	ek_label *label = add_label("Far too many words to fit on one line of such a narrow label");
	const double line = size_of("One").height;

	assert_near(ek_view_measure(label, 100).height, line);
	assert_true(ek_view_measure(label, 100).width <= 100);
	assert_true(ink_of(label).height <= line);
	ek_label_set_wraps(label, true);
	assert_true(ek_view_measure(label, 100).height > 2 * line);
	assert_true(ink_of(label).height > line);
}

TEST(text_is_centred_vertically_and_aligned_as_asked)
{
	ek_label *label = add_label("HH");

	assert_in_range(lround(ek_rect_center(ink_of(label)).y), 147, 153);
	assert_in_range(lround(ink_of(label).x), 100, 103);
	ek_label_set_align(label, EK_ALIGN_CENTER);
	assert_in_range(lround(ek_rect_center(ink_of(label)).x), 197, 203);
	ek_label_set_align(label, EK_ALIGN_END);
	const ek_rect ink = ink_of(label);
	assert_in_range(lround(ink.x + ink.width), 297, 300);
}

TEST(right_to_left_text_starts_at_the_right)
{
	assert_true(ink_of(add_label("\u05e9\u05dc\u05d5\u05dd")).x > 200);
}

TEST(a_new_text_or_colour_is_painted_and_damages_no_more_than_the_label)
{
	ek_label *label = add_label("Before");
	const struct picture *first = take_picture(window);

	ek_label_set_text(label, "After");
	const struct picture *second = take_picture(window);
	assert_true(compare_pictures(first, second).pixels > 0);
	assert_in_range(ek_headless_damaged_pixels(window), 1, 200 * 100);
	ek_label_set_color(label, EK_COLOR_DESTRUCTIVE);
	assert_true(compare_pictures(second, take_picture(window)).pixels > 0);
}

TEST(a_layout_reports_whether_its_text_changed_and_where_a_caret_stands)
{
	ek_text_layout *layout = ek_text_layout_create();

	assert_true(ek_text_layout_set_text(layout, "one two"));
	assert_false(ek_text_layout_set_text(layout, "one two"));
	assert_near(ek_text_layout_caret(layout, 0).x, 0);
	assert_near(ek_text_layout_caret(layout, 3).width, 0);
	assert_true(ek_text_layout_caret(layout, 3).x > 0);
	assert_true(ek_text_layout_caret(layout, 7).x > ek_text_layout_caret(layout, 3).x);
	ek_text_layout_destroy(layout);
}
