/* Menus: lists of commands that show in a popup. The first responder stays where it is while one is
 * open, and the menu has closed by the time that the chosen item acts. A menu shows its items as
 * they were when it opened. */
#pragma once

#include <ekiden/gesture.h>
#include <ekiden/icon.h>

EK_BEGIN_DECLS

/* Hears that the item was chosen. */
typedef void (*ek_menu_callback)(ek_menu_item *item, void *data);

const ek_class *ek_menu_class(void);
const ek_class *ek_menu_item_class(void);

/* Makes an empty menu that ends with `owner`; with a NULL owner the caller destroys it. */
ek_menu *ek_menu_create(ek_object *owner);

/* The menu owns its items; ek_destroy() removes one. Titles are copied, with invalid UTF-8
 * repaired. This item sends the action to whoever takes it, searching from the first responder, and
 * is enabled only if somebody would. That responder may change its title and check mark. */
ek_menu_item *ek_menu_add_action(ek_menu *menu, const char *title, const ek_action *action);
/* This one calls back instead. */
ek_menu_item *ek_menu_add_callback(ek_menu *menu, const char *title, ek_menu_callback callback,
				   void *data);
/* This one opens its own menu, ek_menu_item_submenu(), and is disabled while that is empty. */
ek_menu_item *ek_menu_add_submenu(ek_menu *menu, const char *title);
/* A line between groups. It does not show at either end of the menu, or beside another. */
void ek_menu_add_separator(ek_menu *menu);

/* Opens it below a rectangle of the view's bounds. False if it has no items, and with a client bug
 * if the view does not show. */
bool ek_menu_show(ek_menu *menu, ek_view *view, ek_rect anchor);
/* Closes it and its submenus, if it is open. */
void ek_menu_close(ek_menu *menu);
/* Whether it shows. */
bool ek_menu_is_open(ek_menu *menu);

/* The title that it was given. NULL is "". */
const char *ek_menu_item_title(ek_menu_item *item);
void ek_menu_item_set_title(ek_menu_item *item, const char *title);
/* None by default. */
void ek_menu_item_set_icon(ek_menu_item *item, ek_icon icon);
/* Off by default. Choosing the item does not change it. */
bool ek_menu_item_is_checked(ek_menu_item *item);
void ek_menu_item_set_checked(ek_menu_item *item, bool checked);
/* On by default. Off disables it, whoever would take its action. */
void ek_menu_item_set_enabled(ek_menu_item *item, bool enabled);
/* The menu that it opens, or NULL. */
ek_menu *ek_menu_item_submenu(ek_menu_item *item);

/* Has each responder from the view up the chain add a group of items in its `build_menu`, and shows
 * them, if there are any, at a rectangle of the view's bounds. */
void ek_view_show_context_menu(ek_view *view, ek_rect anchor);
/* Has a right press or a finger's long press on the view do that. The view owns the recognizer. */
ek_gesture *ek_view_add_context_menu(ek_view *view);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_menu_create(owner) ek_menu_create(EK_OBJECT(owner))
#define ek_menu_show(menu, v, ...) ek_menu_show(menu, EK_VIEW(v), __VA_ARGS__)
#define ek_view_show_context_menu(v, ...) ek_view_show_context_menu(EK_VIEW(v), __VA_ARGS__)
#define ek_view_add_context_menu(v) ek_view_add_context_menu(EK_VIEW(v))
#endif
