/* What the tests of menus share. */
#pragma once

#include "../fixture/fixture.h"

enum { PADDING = 4, ROW = 32, FINGER_ROW = 44, SEPARATOR = 9 };

/* Swaps the app for one that key_taker() can ask, with a window that has the stock actions. */
void set_stage(void);

#define POPUP_TEST(name) \
	static void name##_body(void); \
	TEST(name) \
	{ \
		set_stage(); \
		name##_body(); \
	} \
	static void name##_body(void)

/* The window that a key goes to, found by pressing one that means nothing. */
ek_window *key_taker(void);
/* The same, which must be a popup. The steps that follow are aimed at it. */
ek_window *aim_at_popup(void);
/* The middle of a row, if no separator is above it. */
double row_y(int index);
double height_of(ek_window *shown);

/* Writes the item's title to the journal. */
void note_item(ek_menu_item *item, void *data);
/* Items that do so, one for each title before the NULL. */
void add_items(ek_menu *menu, const char *const *titles);
#define add_items(menu, ...) add_items(menu, (const char *const[]){ __VA_ARGS__, NULL })
