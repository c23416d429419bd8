/* The text view: lines and pages, long texts, damage, and random edits against a plain string. */
#include "editors.h"

#include <glib.h>

#define assert_caret(view, offset) assert_range(ek_text_view_selection(view), offset, offset)

static char *repeated(const char *part, size_t length)
{
	GString *text = g_string_new(NULL);

	while (text->len < length)
		g_string_append(text, part);
	return g_string_free(text, false);
}

static void assert_caret_shows(ek_text_view *view)
{
	const ek_rect caret = ek_text_view_caret(view, ek_text_view_selection(view).end);

	assert_true(ek_rect_contains(ek_view_bounds(view), ek_rect_center(caret)));
}

static void assert_damage_was_enough(void)
{
	const struct picture *shown = take_picture(window);

	ek_view_set_needs_display(content);
	assert_int_equal(compare_pictures(shown, take_picture(window)).pixels, 0);
}

TEST(up_and_down_keep_their_column_and_end_at_the_ends)
{
	ek_text_view *view = editing_view("00000\n0\n00000");

	ek_text_view_set_selection(view, (ek_text_range){ 4, 4 });
	press_key(EK_KEY_DOWN);
	assert_caret(view, 7);
	press_key(EK_KEY_DOWN);
	assert_caret(view, 12);
	press_key(EK_KEY_DOWN);
	assert_caret(view, 13);
	press_key(EK_KEY_PAGE_UP);
	assert_caret(view, 0);
}

TEST(end_stays_on_a_wrapped_line)
{
	g_autofree char *text = repeated("word ", 200);
	ek_text_view *view = editing_view(text);

	press_key(EK_KEY_END);
	const size_t end = ek_text_view_selection(view).end;
	assert_in_range(end, 20, 80);
	press_key(EK_KEY_END);
	assert_caret(view, end);
	press_key(EK_KEY_HOME);
	assert_caret(view, 0);
}

TEST(return_breaks_the_line_and_tab_is_typed_only_on_request)
{
	ek_text_view *view = editing_view("");

	press_key(EK_KEY_RETURN);
	press_key(EK_KEY_TAB);
	ek_text_view_set_accepts_tab(view, true);
	press_key(EK_KEY_TAB);
	assert_string_equal(ek_text_view_text(view), "\n\t");
}

TEST(ten_megabytes_can_be_edited_at_both_ends_also_as_one_paragraph)
{
	static const char *const parts[] = { "A line of a very long text.\n", "WWW words " };

	for (size_t i = 0; i < COUNT(parts); i++) {
		g_autofree char *text = repeated(parts[i], 10 << 20);
		g_autofree char *expected = g_strconcat("<", text, ">", NULL);
		ek_text_view *view = editing_view(text);

		chord(EK_MOD_CTRL, EK_KEY_END);
		type_text(">");
		assert_caret_shows(view);
		press_key(EK_KEY_PAGE_UP);
		assert_caret_shows(view);
		assert_damage_was_enough();
		chord(EK_MOD_CTRL, EK_KEY_HOME);
		type_text("<");
		assert_near(ek_text_view_caret(view, 0).y, 12);
		assert_near(ek_scroll_view_offset(view).y, 0);
		assert_true(strcmp(ek_text_view_text(view), expected) == 0);
		ek_destroy(view);
	}
}

TEST(scrolling_up_through_new_text_moves_it_evenly_and_reaches_the_start)
{
	g_autofree char *text = repeated("WWWW WWWW WWWW WWWW WWWW WWWW WWWW\n", 3000);
	ek_text_view *view = editing_view(text);

	chord(EK_MOD_CTRL, EK_KEY_END);
	next_frame();
	mouse_move(100, 100);

	double y = ek_text_view_caret(view, SIZE_MAX).y - ek_scroll_view_offset(view).y;
	for (int steps = 0; ek_scroll_view_offset(view).y > 0; steps++) {
		wheel(0, -48);

		const double now =
			ek_text_view_caret(view, SIZE_MAX).y - ek_scroll_view_offset(view).y;
		assert_true(now - y == 48 || ek_scroll_view_offset(view).y == 0);
		assert_true(steps < 200);
		y = now;
	}
	assert_near(ek_text_view_caret(view, 0).y, 12);
	assert_damage_was_enough();
}

TEST(a_key_damages_only_the_lines_around_it)
{
	g_autofree char *text = repeated("A line that is short enough.\n", 3000);

	editing_view(text);
	type_text("a");
	next_frame();
	assert_in_range(ek_headless_damaged_pixels(window), 1, 300 * 70);
}

static size_t random_offset(GRand *random, const GString *text)
{
	const int count = (int)g_utf8_strlen(text->str, -1);

	return (size_t)(g_utf8_offset_to_pointer(text->str,
						 g_rand_int_range(random, 0, count + 1)) -
			text->str);
}

/* Makes one step of undo, in the view and in the string. */
static void edit_at_random(GRand *random, ek_text_view *view, GString *model)
{
	static const char *const parts[] = {
		"word ", "\n", "\u05d0\u05d1 ", "\u65e5", "a\nb", "x"
	};
	const char *part = parts[g_rand_int_range(random, 0, COUNT(parts))];
	const int way = g_rand_int_range(random, 0, 4);
	const size_t a = random_offset(random, model);
	const size_t b = g_rand_int_range(random, 0, 3) ? a : random_offset(random, model);
	g_autofree char *text = repeated(part, g_rand_int_range(random, 0, 5) ? 1 : 5000);

	ek_text_view_set_selection(view, (ek_text_range){ a, b });
	if (way == 0) {
		ek_text_view_replace(view, (ek_text_range){ a, b }, text);
	} else if (way == 1) {
		ek_clipboard_set_text(EK_CLIPBOARD, text);
		chord(EK_MOD_CTRL, 'v');
	} else if (way == 2 && a != b) {
		press_key(EK_KEY_BACKSPACE);
		*text = '\0';
	} else {
		compose(NULL, "z");
		compose(text, NULL);
	}
	g_string_erase(model, (gssize)MIN(a, b), (gssize)(MAX(a, b) - MIN(a, b)));
	g_string_insert(model, (gssize)MIN(a, b), text);
}

TEST(random_edits_and_their_undo_agree_with_a_plain_string)
{
	static const ek_keysym moves[] = { EK_KEY_LEFT,	    EK_KEY_RIGHT, EK_KEY_UP,
					   EK_KEY_DOWN,	    EK_KEY_END,	  EK_KEY_PAGE_UP,
					   EK_KEY_PAGE_DOWN };
	g_autoptr(GRand) random = g_rand_new_with_seed(20240229);
	g_autoptr(GString) model = g_string_new(NULL);
	g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);
	ek_text_view *view = editing_view("");

	for (int i = 0; i < 150; i++) {
		g_ptr_array_add(states, g_strdup(model->str));
		edit_at_random(random, view, model);
		assert_true(strcmp(ek_text_view_text(view), model->str) == 0);
		assert_damage_was_enough();
		chord(g_rand_boolean(random) ? EK_MOD_SHIFT : EK_MOD_NONE,
		      moves[g_rand_int_range(random, 0, COUNT(moves))]);
		assert_damage_was_enough();
	}
	for (unsigned i = states->len; i-- > 0;) {
		chord(EK_MOD_CTRL, 'z');
		assert_true(strcmp(ek_text_view_text(view), states->pdata[i]) == 0);
	}
	for (unsigned i = 0; i < states->len; i++)
		chord(EK_MOD_CTRL, 'y');
	assert_true(strcmp(ek_text_view_text(view), model->str) == 0);
}

TEST(a_text_view_takes_a_font_and_can_be_read_only_but_holds_no_password)
{
	ek_text_view *page = ek_text_view_create(content);

	ek_text_view_set_text(page, "text");
	ek_text_view_set_font(page, ek_font_register(NULL, 60, 0));
	next_frame();
	assert_true(ek_text_view_caret(page, 0).height >= 60);

	ek_text_view_set_read_only(page, true);
	assert_true(ek_text_view_is_read_only(page));
	ek_responder_become_first(page);
	type_text("more");
	assert_string_equal(ek_text_view_text(page), "text");

	ek_text_view_set_purpose(page, EK_PURPOSE_PASSWORD);
	expect_client_bug("ek_text_view_set_purpose");
}
