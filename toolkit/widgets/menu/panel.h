/* Panels: the popups that show menus. Each holds a sheet of rows in a scroll view. */
#pragma once

#include "row.h"

#include <ekiden/loop.h>
#include <ekiden/popup.h>
#include <ekiden/scroll_view.h>

enum { NO_ROW = -1 };

struct panel {
	ek_popup *popup;
	ek_scroll_view *scroll_view;
	ek_view *sheet;
	GPtrArray *rows;
	int highlighted;
	ek_weak submenu;    /* the panel that the highlighted row has open */
	ek_weak disposable; /* a menu that was made for this one showing */

	ek_timer *rest;	  /* runs until the pointer counts as resting */
	ek_point pointer; /* where it last hovered */

	/* A finger or a key opened it, perhaps under a pointer that has not moved since. */
	bool ignores_pointer;
	ek_point entry; /* where that pointer lies, in the popup */
};

EK_DECLARE_CLASS(eki_menu_popup);
#define PANEL_OF(object) \
	((struct panel *)ek_object_state(EK_OBJECT(object), eki_menu_popup_class(), __func__))

/* NULL if the menu has no items, or if it cannot show there. */
struct panel *eki_panel_open(ek_menu *menu, ek_view *view, ek_edges edge, ek_rect anchor);
/* The panel that it is a submenu of, or NULL. */
struct panel *eki_panel_parent(const struct panel *panel);
/* Takes NO_ROW. */
bool eki_panel_can_choose(const struct panel *panel, int index);
/* A change closes the submenu. */
void eki_panel_highlight(struct panel *panel, int index);
/* The highlighted row's panel, which is opened if need be. NULL if it has none. */
struct panel *eki_panel_open_submenu(struct panel *panel);
/* Closes the whole menu, and then has the highlighted row act. */
void eki_panel_choose(struct panel *panel);
/* Closes the whole menu. */
void eki_panel_close_all(struct panel *panel);

/* keys.c */
void eki_panel_press_key(struct panel *panel, const ek_press *press);
/* For a panel that a key has opened. */
void eki_panel_highlight_first(struct panel *panel);

/* pointer.c */
EK_DECLARE_CLASS(eki_menu_rows);
void eki_panel_pointer_rests(ek_timer *timer, void *data);
