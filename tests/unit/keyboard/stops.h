/* What the tests of the focus share. */
#pragma once

#include "fixture/fixture.h"

#define assert_focus(view) assert_same(ek_window_focused_view(window), view)

/* A focusable spy of 40 by 40 that records nothing. */
static inline ek_view *add_stop(ek_view *parent, const char *name, double x, double y)
{
	ek_view *view = add_view(parent, name, x, y, 40, 40);

	spy(view)->can_focus = true;
	spy(view)->records = 0;
	return view;
}

/* Presses the key that often, and writes where the focus is after each. */
static inline void travel(ek_modifiers modifiers, ek_keysym key, int times)
{
	for (int i = 0; i < times; i++) {
		press_with(modifiers, key);

		ek_view *focused = ek_window_focused_view(window);
		note("%s", focused ? ek_object_name(focused) : "nobody");
	}
}

static inline void tab(int times)
{
	travel(EK_MOD_NONE, EK_KEY_TAB, times);
}

static inline void note_text(ek_key_command *command, void *text)
{
	note("%s", (const char *)text);
}

/* A key command that writes its name. */
static inline ek_key_command *add_command(ek_view *view, const char *name, ek_keysym key)
{
	return ek_key_command_create_callback(view, key, EK_MOD_NONE, note_text, (void *)name);
}

/* It fills the window's top 200 px, and has content of that height. */
static inline ek_scroll_view *add_tall_scroller(double height)
{
	ek_scroll_view *scroller = ek_scroll_view_create(content);

	ek_object_set_name(scroller, "scroller");
	ek_view_set_frame(scroller, (ek_rect){ 0, 0, WINDOW_SIDE, 200 });
	ek_scroll_view_set_content_size(scroller, (ek_size){ WINDOW_SIDE, height });
	ek_scroll_view_set_shows_bars(scroller, false);
	return scroller;
}
