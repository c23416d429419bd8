/* Menus and their items. */
#include "menu.h"
#include "widgets/controls/icon.h"

#include <ekiden/app.h>
#include <ekiden/log.h>

static void menu_init(ek_object *self)
{
	STATE_OF(menu, self)->items = g_ptr_array_new();
}

static void menu_dispose(ek_object *self)
{
	ek_menu_close((ek_menu *)self);
}

static void menu_finish(ek_object *self)
{
	struct menu *state = STATE_OF(menu, self);

	ek_weak_set(&state->panel, NULL);
	g_ptr_array_unref(state->items);
}

DEFINE_STOCK_CLASS(menu, ek_object,
	EK_OVERRIDE(object, .init = menu_init, .dispose = menu_dispose, .finish = menu_finish));

static void item_dispose(ek_object *self)
{
	struct menu_item *state = STATE_OF(menu_item, self);

	if (state->menu.object)
		g_ptr_array_remove(STATE_OF(menu, state->menu.object)->items, self);
	ek_weak_set(&state->menu, NULL);
	ek_weak_set(&state->submenu, NULL);
}

static void item_finish(ek_object *self)
{
	g_free(STATE_OF(menu_item, self)->title);
}

DEFINE_STOCK_CLASS(menu_item, ek_object,
	EK_OVERRIDE(object, .dispose = item_dispose, .finish = item_finish));

ek_menu *ek_menu_create(ek_object *owner)
{
	return ek_new(ek_menu, owner);
}

static ek_menu_item *add_item(ek_menu *menu, const char *title, struct menu_item fields,
			      const char *call)
{
	struct menu *state = ek_object_state(EK_OBJECT(menu), ek_menu_class(), call);
	ek_menu_item *item = state ? ek_new(ek_menu_item, menu) : NULL;

	if (!item)
		return NULL;
	*STATE_OF(menu_item, item) = fields;
	ek_weak_set(&STATE_OF(menu_item, item)->menu, EK_OBJECT(menu));
	ek_menu_item_set_title(item, title);
	g_ptr_array_add(state->items, item);
	return item;
}

ek_menu_item *ek_menu_add_action(ek_menu *menu, const char *title, const ek_action *action)
{
	if (!action) {
		ek_log_client_bug(__func__, "the action is NULL");
		return NULL;
	}
	return add_item(menu, title, (struct menu_item){ .action = action }, __func__);
}

ek_menu_item *ek_menu_add_callback(ek_menu *menu, const char *title, ek_menu_callback callback,
				   void *data)
{
	if (!callback) {
		ek_log_client_bug(__func__, "the callback is NULL");
		return NULL;
	}
	return add_item(menu, title, (struct menu_item){ .callback = callback, .data = data },
			__func__);
}

ek_menu_item *ek_menu_add_submenu(ek_menu *menu, const char *title)
{
	ek_menu_item *item = add_item(menu, title, (struct menu_item){ 0 }, __func__);

	if (item)
		ek_weak_set(&STATE_OF(menu_item, item)->submenu,
			    EK_OBJECT(ek_menu_create(EK_OBJECT(item))));
	return item;
}

void ek_menu_add_separator(ek_menu *menu)
{
	add_item(menu, NULL, (struct menu_item){ .is_separator = true }, __func__);
}

bool eki_menu_has_items(ek_menu *menu)
{
	const GPtrArray *items = ek_is_alive(EK_OBJECT(menu)) ? STATE_OF(menu, menu)->items : NULL;

	for (unsigned i = 0; items && i < items->len; i++) {
		if (!STATE_OF(menu_item, items->pdata[i])->is_separator)
			return true;
	}
	return false;
}

void ek_menu_close(ek_menu *menu)
{
	const struct menu *state = STATE_OF(menu, menu);

	if (state)
		ek_destroy(state->panel.object);
}

bool ek_menu_is_open(ek_menu *menu)
{
	const struct menu *state = STATE_OF(menu, menu);

	return state && state->panel.object;
}

void eki_menu_item_perform(ek_menu_item *item)
{
	const struct menu_item *state = STATE_OF(menu_item, item);

	if (!ek_is_alive(EK_OBJECT(item)) || state->disabled)
		return;
	if (state->callback)
		state->callback(item, state->data);
	else if (state->action && ek_app_current())
		ek_app_send_action(ek_app_current(), EK_STRUCT(ek_message, .action = state->action,
							       .sender = EK_OBJECT(item)));
}

const char *ek_menu_item_title(ek_menu_item *item)
{
	const struct menu_item *state = STATE_OF(menu_item, item);

	return state && state->title ? state->title : "";
}

void ek_menu_item_set_title(ek_menu_item *item, const char *title)
{
	struct menu_item *state = STATE_OF(menu_item, item);

	if (!state)
		return;

	char *valid = g_utf8_make_valid(title ? title : "", -1);
	g_free(state->title);
	state->title = valid;
}

void ek_menu_item_set_icon(ek_menu_item *item, ek_icon icon)
{
	struct menu_item *state = STATE_OF(menu_item, item);

	if (state && eki_icon_check(icon, __func__))
		state->icon = icon;
}

bool ek_menu_item_is_checked(ek_menu_item *item)
{
	const struct menu_item *state = STATE_OF(menu_item, item);

	return state && state->checked;
}

void ek_menu_item_set_checked(ek_menu_item *item, bool checked)
{
	struct menu_item *state = STATE_OF(menu_item, item);

	if (state)
		state->checked = checked;
}

void ek_menu_item_set_enabled(ek_menu_item *item, bool enabled)
{
	struct menu_item *state = STATE_OF(menu_item, item);

	if (state)
		state->disabled = !enabled;
}

ek_menu *ek_menu_item_submenu(ek_menu_item *item)
{
	const struct menu_item *state = STATE_OF(menu_item, item);

	return state ? (ek_menu *)state->submenu.object : NULL;
}
