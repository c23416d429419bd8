/* Rows: the items of an open menu, as the chain had them when it opened. */
#pragma once

#include "menu.h"

/* The room around the rows. */
enum { MENU_PADDING = 4 };

struct row {
	ek_weak item;
	ek_text_layout *title; /* NULL for a separator */
	ek_text_layout *shortcut;
	ek_icon icon;
	bool enabled, checked, has_submenu;
	ek_rect frame;
	double indent; /* of the title */
};

/* An array of `struct row` that frees them. It asks the chain, so anything may be destroyed. */
GPtrArray *eki_rows_create(ek_menu *menu, ek_responder *shortcut_start);
/* Gives each its frame, and returns the size of them all. */
ek_size eki_rows_place(GPtrArray *rows, bool for_finger);
void eki_row_draw(const struct row *row, ek_painter *painter, bool highlighted);

/* Such as "Ctrl+Shift+Z", for the caller to free. NULL for a key that has no name. */
char *eki_shortcut_text(ek_keysym key, ek_modifiers modifiers);
