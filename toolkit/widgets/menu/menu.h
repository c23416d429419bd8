/* What a menu holds, apart from how it shows. */
#pragma once

#include "widgets/state.h"

#include <ekiden/menu.h>
#include <glib.h>

struct menu {
	GPtrArray *items;
	ek_weak panel;
};

struct menu_item {
	ek_weak menu;
	char *title;
	ek_icon icon;
	bool checked, disabled, is_separator;
	const ek_action *action;
	ek_menu_callback callback;
	void *data;
	ek_weak submenu;
};

/* Whether it has anything but separators. */
bool eki_menu_has_items(ek_menu *menu);
/* Sends its action or calls back, unless it is disabled or destroyed. */
void eki_menu_item_perform(ek_menu_item *item);
/* ek_view_show_context_menu(), with the first item highlighted if the keys asked for it. */
void eki_context_menu_show(ek_view *view, bool by_key, ek_rect anchor);
