#include "deck.h"
#include "tabs_view.h"
#include "widgets/state.h"

#include <ekiden/log.h>
#include <glib.h>

struct tabs {
	GPtrArray *pages;
	size_t selected;
	ek_weak view;
};

static ek_controller *tabs_active_child(ek_controller *self)
{
	return ek_tabs_page_at((ek_tabs *)self, STATE_OF(tabs, self)->selected);
}

static void update(ek_controller *self)
{
	const struct tabs *state = STATE_OF(tabs, self);

	ek_dispatch_begin();
	if (state->view.object)
		eki_tabs_view_update((ek_view *)state->view.object, (ek_tabs *)self);
	if (state->view.object)
		eki_deck_show(eki_tabs_view_deck((ek_view *)state->view.object),
			      tabs_active_child(self), EKI_AT_ONCE, false);
	ek_dispatch_end();
}

static void tabs_init(ek_object *self)
{
	*STATE_OF(tabs, self) =
		(struct tabs){ .pages = g_ptr_array_new(), .selected = EK_NO_INDEX };
}

static void tabs_finish(ek_object *self)
{
	g_ptr_array_unref(STATE_OF(tabs, self)->pages);
}

static ek_view *tabs_load_view(ek_controller *self)
{
	ek_view *view = eki_tabs_view_create();

	ek_weak_set(&STATE_OF(tabs, self)->view, EK_OBJECT(view));
	return view;
}

static void tabs_child_did_change(ek_controller *self, ek_controller *child)
{
	update(self);
}

/* The next page takes the place of a selected one, or else the one before. */
static void tabs_did_lose(ek_controller *self, ek_controller *lost)
{
	struct tabs *state = STATE_OF(tabs, self);
	unsigned index = 0;

	if (!g_ptr_array_find(state->pages, lost, &index))
		return;
	g_ptr_array_remove_index(state->pages, index);
	if (state->pages->len == 0)
		state->selected = EK_NO_INDEX;
	else if (index < state->selected || state->selected == state->pages->len)
		state->selected--;
	if (state->view.object)
		eki_deck_forget(eki_tabs_view_deck((ek_view *)state->view.object), lost);
	update(self);
}

static bool tabs_use_key(ek_responder *self, const ek_press *press)
{
	const struct tabs *state = STATE_OF(tabs, self);
	const size_t count = state->pages->len;
	const bool on = ek_press_matches(press, EK_KEY_PAGE_DOWN, EK_MOD_CTRL);
	const bool back = ek_press_matches(press, EK_KEY_PAGE_UP, EK_MOD_CTRL);

	if (!(on || back) || count < 2 || ek_controller_is_covered((ek_controller *)self))
		return false;
	ek_tabs_set_selected((ek_tabs *)self, (state->selected + (on ? 1 : count - 1)) % count);
	return true;
}

DEFINE_STOCK_CLASS(tabs, ek_controller,
	EK_OVERRIDE(object, .init = tabs_init, .finish = tabs_finish),
	EK_OVERRIDE(responder, .use_key = tabs_use_key),
	EK_OVERRIDE(controller,
		.load_view = tabs_load_view,
		.view_did_load = update,
		.active_child = tabs_active_child,
		.child_did_change = tabs_child_did_change,
		.did_lose = tabs_did_lose));

ek_tabs *ek_tabs_create(ek_controller *parent)
{
	return ek_new(ek_tabs, parent);
}

size_t ek_tabs_add(ek_tabs *tabs, ek_controller *page)
{
	struct tabs *state = STATE_OF(tabs, tabs);

	if (!state || !ek_controller_add_child(EK_CONTROLLER(tabs), page))
		return EK_NO_INDEX;

	const size_t index = state->pages->len;
	g_ptr_array_add(state->pages, page);
	if (index == 0)
		state->selected = 0;
	update(EK_CONTROLLER(tabs));
	return index;
}

size_t ek_tabs_page_count(ek_tabs *tabs)
{
	const struct tabs *state = STATE_OF(tabs, tabs);

	return state ? state->pages->len : 0;
}

ek_controller *ek_tabs_page_at(ek_tabs *tabs, size_t index)
{
	const struct tabs *state = STATE_OF(tabs, tabs);

	return state && index < state->pages->len ? state->pages->pdata[index] : NULL;
}

size_t ek_tabs_selected(ek_tabs *tabs)
{
	const struct tabs *state = STATE_OF(tabs, tabs);

	return state ? state->selected : EK_NO_INDEX;
}

void ek_tabs_set_selected(ek_tabs *tabs, size_t index)
{
	struct tabs *state = STATE_OF(tabs, tabs);

	if (!state || !ek_is_alive(EK_OBJECT(tabs)))
		return;
	if (!ek_tabs_page_at(tabs, index)) {
		ek_log_client_bug(__func__, "there is no page %zu among %u", index,
				  state->pages->len);
		return;
	}
	state->selected = index;
	update(EK_CONTROLLER(tabs));
}
