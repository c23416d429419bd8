/* Any change at any moment, also from within the pages' own callbacks. */
#include "page.h"

#include <glib.h>

struct actor {
	bool shown;
};

EK_DECLARE_CLASS(actor);

static GRand *dice;
static int nesting, on_stage, unpaired;
static ek_weak tabs, navigation;

static int roll(int sides)
{
	return g_rand_int_range(dice, 0, sides);
}

static ek_controller *any_page(ek_navigation *stack)
{
	return ek_navigation_page_at(stack, roll(ek_navigation_page_count(stack) + 1));
}

static void change_something(void)
{
	ek_navigation *stack = (ek_navigation *)navigation.object;
	ek_controller *page = stack ? any_page(stack) : NULL;
	ek_controller *sheet = stack ? ek_controller_presented(stack) : NULL;
	const int choice = stack ? roll(12) : -1;

	if (choice >= 0 && choice < 4)
		ek_navigation_push(stack, ek_new(actor, NULL), roll(3));
	else if (choice == 4 || choice == 5)
		ek_navigation_pop(stack, roll(3));
	else if (choice == 6 && page)
		ek_navigation_pop_to(stack, page, roll(2));
	else if (choice == 7)
		ek_destroy(EK_OBJECT(page));
	else if (choice == 8)
		ek_tabs_set_selected((ek_tabs *)tabs.object, roll(4) == 0);
	else if (choice == 9 && sheet)
		ek_sheet_dismiss(sheet);
	else if (choice == 9)
		ek_sheet_present(stack, ek_new(actor, NULL));
	else if (choice == 10 && page)
		ek_button_create(ek_navigation_buttons(page), "x");
	else if (choice == 11)
		ek_window_move_focus(window, EK_FOCUS_NEXT);
}

static void meddle(void)
{
	if (nesting++ < 2 && roll(4) == 0)
		change_something();
	nesting--;
}

static void actor_did_load(ek_controller *self)
{
	ek_button_create(ek_controller_view(self), "x");
	meddle();
}

static void set_shown(ek_controller *self, bool shown)
{
	unpaired += ek_state(actor, self)->shown == shown;
	ek_state(actor, self)->shown = shown;
	on_stage += shown ? 1 : -1;
	meddle();
}

static void actor_did_appear(ek_controller *self)
{
	set_shown(self, true);
}

static void actor_did_disappear(ek_controller *self)
{
	set_shown(self, false);
}

static void actor_did_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
	meddle();
}

EK_DEFINE_CLASS(actor, ek_controller,
	EK_OVERRIDE(responder, .did_move_focus = actor_did_move_focus),
	EK_OVERRIDE(controller,
		.view_did_load = actor_did_load,
		.view_did_appear = actor_did_appear,
		.view_did_disappear = actor_did_disappear));

static void expect_only_the_top_page(ek_navigation *stack)
{
	nesting = 2;
	ek_destroy(EK_OBJECT(ek_controller_presented(stack)));
	ek_tabs_set_selected((ek_tabs *)tabs.object, 0);
	finish_sliding();
	assert_int_equal(on_stage, ek_navigation_page_count(stack) > 0);
	if (ek_navigation_page_count(stack) > 0)
		assert_rect(place_of(ek_navigation_top(stack)), 0, BAR, 400, 400 - 2 * BAR);
	nesting = 0;
}

static void play(void)
{
	ek_tabs *root = ek_tabs_create(NULL);
	ek_navigation *stack = ek_navigation_create(NULL);

	ek_tabs_add(root, stack);
	ek_tabs_add(root, ek_new(actor, NULL));
	ek_window_set_root(window, root);
	ek_weak_set(&tabs, EK_OBJECT(root));
	ek_weak_set(&navigation, EK_OBJECT(stack));
	for (int step = 1; step <= 50; step++) {
		const bool swipes = roll(8) == 0;

		if (swipes)
			drag_finger((ek_point){ 5, 200 }, (ek_point){ roll(400), 200 }, 0.02);
		change_something();
		if (swipes)
			finger_up(0);
		pass_time(roll(3) * 0.02);
		if (step % 20 == 0)
			expect_only_the_top_page(stack);
	}
	ek_destroy(EK_OBJECT(root));
}

TEST(any_changes_keep_the_callbacks_paired_and_end_with_the_top_page_showing)
{
	for (unsigned seed = 1; seed <= 25; seed++) {
		dice = g_rand_new_with_seed(seed);
		play();
		g_rand_free(dice);
		assert_int_equal(on_stage, 0);
		assert_int_equal(unpaired, 0);
	}
}
