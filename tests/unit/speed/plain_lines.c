/* A line of Latin text skips PangoLayout. With a line break after it the same line does not, and
 * the two must agree. */
#include "fixture/fixture.h"

#include <glib.h>

enum { LINES = 150, LONGEST = 12, ROOM = 351 };

struct sheet {
	ek_text_layout *text;
};
EK_DECLARE_CLASS(sheet);

static void sheet_draw(ek_view *self, ek_painter *painter)
{
	ek_painter_text(painter, ek_state(sheet, self)->text, (ek_point){ 9.3, 8 }, EK_COLOR_TEXT);
}

EK_DEFINE_CLASS(sheet, ek_view, EK_OVERRIDE(view, .draw = sheet_draw));

static char *random_line(GRand *dice)
{
	static const char *const alphabets[] = { "0123456789 .,:-+()#*", "fil AVTo.Wa( )_j",
						 "fiÉèßŁżĳǆÿ× ſA1" };
	const char *alphabet = alphabets[g_rand_int_range(dice, 0, COUNT(alphabets))];
	GString *line = g_string_new(NULL);

	for (int count = g_rand_int_range(dice, 1, LONGEST + 1); count > 0; count--) {
		const int pick = g_rand_int_range(dice, 0, (int)g_utf8_strlen(alphabet, -1));

		g_string_append_unichar(line,
					g_utf8_get_char(g_utf8_offset_to_pointer(alphabet, pick)));
	}
	return g_string_free(line, false);
}

static ek_text_layout *lay_out(const char *line, const char *tail, unsigned style)
{
	g_autofree char *text = g_strconcat(line, tail, NULL);
	ek_text_layout *layout = ek_text_layout_create();

	ek_text_layout_set_text(layout, text);
	ek_text_layout_set_font(layout, style % (EK_FONT_MONO + 1));
	ek_text_layout_set_align(layout, style % 2 ? EK_ALIGN_START : EK_ALIGN_END);
	ek_text_layout_set_width(layout, style % 3 ? ROOM : -1);
	return layout;
}

static void for_each_pair(int count, void (*compare)(ek_text_layout *plain, ek_text_layout *full))
{
	g_autoptr(GRand) dice = g_rand_new_with_seed(1);

	for (int i = 0; i < count; i++) {
		g_autofree char *line = random_line(dice);
		ek_text_layout *plain = lay_out(line, "", i), *full = lay_out(line, "\n", i);

		compare(plain, full);
		ek_text_layout_destroy(plain);
		ek_text_layout_destroy(full);
	}
}

static void compare_geometry(ek_text_layout *plain, ek_text_layout *full)
{
	const char *text = ek_text_layout_text(plain);
	const ek_size size = ek_text_layout_size(plain), both = ek_text_layout_size(full);

	if (size.width != both.width || 2 * size.height != both.height)
		fail_msg("\"%s\" measures %g x %g", text, size.width, size.height);
	for (size_t offset = 0; offset <= strlen(text); offset++) {
		const ek_rect a = ek_text_layout_caret(plain, offset);
		const ek_rect b = ek_text_layout_caret(full, offset);

		if (a.x != b.x || a.y != b.y || a.height != b.height)
			fail_msg("\"%s\" has caret %zu at %g, not %g", text, offset, a.x, b.x);
	}
}

TEST(a_plain_line_has_the_size_and_carets_of_a_full_layout)
{
	for_each_pair(LINES, compare_geometry);
}

static void compare_pixels(ek_text_layout *plain, ek_text_layout *full)
{
	ek_view *sheet = ek_new(sheet, content);
	const struct picture *blank = take_picture(window);

	ek_view_set_frame(sheet, (ek_rect){ 0, 0, WINDOW_SIDE, 60 });
	ek_state(sheet, sheet)->text = plain;
	const struct picture *fast = take_picture(window);

	ek_state(sheet, sheet)->text = full;
	ek_view_set_needs_display(sheet);
	assert_int_equal(compare_pictures(fast, take_picture(window)).pixels, 0);
	assert_int_not_equal(compare_pictures(fast, blank).pixels, 0);
	ek_destroy(sheet);
	free_pictures();
}

TEST(a_plain_line_has_the_pixels_of_a_full_layout)
{
	for_each_pair(LINES / 5, compare_pixels);
}
