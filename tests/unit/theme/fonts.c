/* The app's own fonts. */
#include "fixture/fixture.h"

#include <glib.h>

static ek_size size_in(ek_font font, const char *text)
{
	ek_label *label = ek_label_create(content, text);

	ek_label_set_font(label, font);
	return ek_view_measure(label, EK_UNBOUNDED);
}

TEST(the_same_arguments_give_the_same_font)
{
	const ek_font font = ek_font_register(NULL, 30, 0);

	assert_int_equal(ek_font_register("sans-serif", 30, 400), font);
	assert_int_not_equal(ek_font_register(NULL, 31, 0), font);
	assert_int_not_equal(ek_font_register(NULL, 30, 700), font);
	assert_int_not_equal(ek_font_register("monospace", 30, 0), font);
}

TEST(the_size_the_weight_and_the_family_all_count)
{
	const ek_size body = size_in(EK_FONT_BODY, "little");
	const ek_size large = size_in(ek_font_register(NULL, 140, 0), "little");

	assert_near(size_in(ek_font_register(NULL, 14, 0), "little").width, body.width);
	assert_in_range((int)large.height, 9 * (int)body.height, 11 * (int)body.height);
	assert_true(size_in(ek_font_register(NULL, 140, 700), "little").width > large.width);
	assert_true(size_in(ek_font_register("monospace", 140, 0), "little").width > large.width);
	assert_true(size_in(ek_font_register("No Such Family", 14, 0), "little").width > 0);
}

TEST(long_text_in_the_largest_font_keeps_a_true_width)
{
	const ek_font font = ek_font_register(NULL, 1000, 0);
	const double one = size_in(font, "W").width;

	for (size_t length = 1000; length <= 16000; length *= 2) {
		g_autofree char *text = g_strnfill(length, 'W');

		assert_true(size_in(font, text).width >= 999 * one);
	}
	next_frame();
}

TEST(a_button_and_a_field_make_room_for_their_font)
{
	const ek_font font = ek_font_register(NULL, 60, 0);
	ek_button *button = ek_button_create(content, NULL);
	ek_text_field *field = ek_text_field_create(content);

	ek_button_set_font(button, font);
	ek_button_set_title(button, "Go");
	ek_text_field_set_font(field, font);
	assert_true(ek_view_measure(button, EK_UNBOUNDED).height > size_in(font, "Go").height);
	assert_true(ek_view_measure(field, EK_UNBOUNDED).height > size_in(font, "Go").height);
}

TEST(a_font_that_cannot_be_is_a_client_bug)
{
	const double sizes[] = { 0, -3, 1001, NAN };

	for (size_t i = 0; i < COUNT(sizes); i++) {
		assert_int_equal(ek_font_register(NULL, sizes[i], 0), EK_FONT_BODY);
		expect_client_bug("size");
	}
	ek_font_register(NULL, 14, 7);
	expect_client_bug("weight");
	ek_font_register("\xff", 14, 0);
	expect_client_bug("UTF-8");
	ek_button_set_font(ek_button_create(content, NULL), 100000);
	expect_client_bug("no font 100000");
}
