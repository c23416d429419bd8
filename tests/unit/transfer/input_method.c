#include "../fixture/fixture.h"

#include <string.h>

/* Its text is "añb€c", with the b selected. */
struct slate {
	size_t cursor;
	int calls_to_live; /* then it destroys its window; 0 for never */
};
EK_DECLARE_CLASS(slate);

static void count_call(ek_responder *self)
{
	if (--ek_state(slate, self)->calls_to_live == 0)
		ek_destroy(ek_view_window((ek_view *)self));
}

static bool describe_text(ek_responder *self, ek_text_state *state)
{
	state->text = "añb€c";
	state->length = strlen(state->text);
	state->anchor = 3;
	state->cursor = ek_state(slate, self)->cursor;
	return true;
}

static bool insert_text(ek_responder *self, const char *text)
{
	note("insert %s", text);
	count_call(self);
	return true;
}

static void set_preedit(ek_responder *self, const char *text, int cursor_start, int cursor_end)
{
	note("preedit '%s' %d %d", text, cursor_start, cursor_end);
	count_call(self);
}

static void delete_surrounding(ek_responder *self, size_t before, size_t after)
{
	note("delete %zu %zu", before, after);
	count_call(self);
}

static bool always(ek_responder *self)
{
	return true;
}

EK_DEFINE_CLASS(slate, ek_view,
		EK_OVERRIDE(responder, .can_become_first = always, .describe_text = describe_text,
			    .insert_text = insert_text, .set_preedit = set_preedit,
			    .delete_surrounding = delete_surrounding));

static struct slate *add_slate(ek_window *to)
{
	ek_view *view = ek_new(slate, ek_window_content(to));
	ek_state(slate, view)->cursor = 4;
	ek_responder_become_first(view);
	aim_at(to);
	return ek_state(slate, view);
}

static void edit(uint32_t before, uint32_t after)
{
	send_input((ek_input){ .type = EK_INPUT_TEXT, .text = { before, after, "x", "yz", 1, 2 } });
}

TEST(an_edit_applies_in_order_around_the_selection)
{
	add_slate(window);
	edit(2, 3);
	expect_calls("preedit '' -1 -1, delete 2 3, insert x, preedit 'yz' 1 2");
}

TEST(a_deletion_that_splits_a_character_or_leaves_the_text_is_skipped)
{
	static const uint32_t ranges[][2] = { { 1, 0 }, { 0, 2 }, { 4, 0 }, { 0, 5 } };
	add_slate(window);
	for (size_t i = 0; i < COUNT(ranges); i++) {
		edit(ranges[i][0], ranges[i][1]);
		expect_calls("preedit '' -1 -1, insert x, preedit 'yz' 1 2");
	}
}

TEST(an_invalid_preedit_is_repaired_and_loses_its_cursor)
{
	add_slate(window);
	send_input((ek_input){ .type = EK_INPUT_TEXT, .text.preedit = "\xffz" });
	expect_calls("preedit '' -1 -1, preedit '\uFFFDz' -1 -1");
}

TEST(an_editor_may_destroy_its_window_at_any_step_of_an_edit)
{
	static const char *const calls[] = {
		"preedit '' -1 -1",
		"preedit '' -1 -1, delete 2 0",
		"preedit '' -1 -1, delete 2 0, insert x",
	};
	for (size_t i = 0; i < COUNT(calls); i++) {
		add_slate(ek_window_create(app, "Doomed", 50, 50))->calls_to_live = (int)i + 1;
		edit(2, 0);
		expect_calls(calls[i]);
	}
}

TEST(a_selection_inside_a_character_is_a_client_bug)
{
	add_slate(window)->cursor = 2;
	edit(0, 0);
	expect_client_bug("describe_text");
	expect_calls("preedit '' -1 -1, insert x, preedit 'yz' 1 2");
}
