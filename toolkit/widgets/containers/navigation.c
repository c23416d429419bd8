#include "deck.h"
#include "navigation_bar.h"
#include "navigation_view.h"
#include "widgets/state.h"

#include <ekiden/log.h>
#include <glib.h>

struct page {
	ek_controller *controller;
	ek_weak buttons;
};

struct navigation {
	GPtrArray *pages;
	ek_weak view;
};

static void free_page(void *page)
{
	ek_weak_set(&((struct page *)page)->buttons, NULL);
	g_free(page);
}

static struct page *page_at(const struct navigation *state, size_t index)
{
	return index < state->pages->len ? state->pages->pdata[index] : NULL;
}

static size_t index_of(const struct navigation *state, const ek_controller *controller)
{
	for (size_t i = 0; i < state->pages->len; i++) {
		if (page_at(state, i)->controller == controller)
			return i;
	}
	return EK_NO_INDEX;
}

static void update_bar(const struct navigation *state)
{
	const struct page *top = page_at(state, state->pages->len - 1);

	if (state->view.object)
		eki_navigation_bar_update(eki_navigation_view_bar((ek_view *)state->view.object),
					  top ? ek_controller_title(top->controller) : "",
					  state->pages->len > 1,
					  top ? (ek_view *)top->buttons.object : NULL);
}

static void show_top(ek_navigation *navigation, enum eki_entry entry, bool discards)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	ek_dispatch_begin();
	if (state->view.object)
		eki_deck_show(eki_navigation_view_deck((ek_view *)state->view.object),
			      ek_navigation_top(navigation), entry, discards);
	update_bar(state);
	ek_dispatch_end();
}

static void navigation_init(ek_object *self)
{
	STATE_OF(navigation, self)->pages = g_ptr_array_new_with_free_func(free_page);
}

static void navigation_finish(ek_object *self)
{
	g_ptr_array_unref(STATE_OF(navigation, self)->pages);
}

static ek_view *navigation_load_view(ek_controller *self)
{
	ek_view *view = eki_navigation_view_create((ek_navigation *)self);

	ek_weak_set(&STATE_OF(navigation, self)->view, EK_OBJECT(view));
	return view;
}

static void navigation_view_did_load(ek_controller *self)
{
	show_top((ek_navigation *)self, EKI_AT_ONCE, false);
}

static ek_controller *navigation_active_child(ek_controller *self)
{
	return ek_navigation_top((ek_navigation *)self);
}

static void navigation_child_did_change(ek_controller *self, ek_controller *child)
{
	update_bar(STATE_OF(navigation, self));
}

static void navigation_did_lose(ek_controller *self, ek_controller *lost)
{
	const struct navigation *state = STATE_OF(navigation, self);
	const size_t index = index_of(state, lost);

	if (state->view.object)
		eki_deck_forget(eki_navigation_view_deck((ek_view *)state->view.object), lost);
	if (index == EK_NO_INDEX)
		return;

	ek_object *buttons = page_at(state, index)->buttons.object;
	g_ptr_array_remove_index(state->pages, (unsigned)index);
	show_top((ek_navigation *)self, EKI_AT_ONCE, false);
	ek_destroy(buttons);
}

static bool navigation_use_key(ek_responder *self, const ek_press *press)
{
	return ek_press_matches(press, EK_KEY_LEFT, EK_MOD_ALT) &&
	       !ek_controller_is_covered((ek_controller *)self) &&
	       ek_navigation_pop((ek_navigation *)self, true);
}

DEFINE_STOCK_CLASS(navigation, ek_controller,
	EK_OVERRIDE(object, .init = navigation_init, .finish = navigation_finish),
	EK_OVERRIDE(responder, .use_key = navigation_use_key),
	EK_OVERRIDE(controller,
		.load_view = navigation_load_view,
		.view_did_load = navigation_view_did_load,
		.active_child = navigation_active_child,
		.child_did_change = navigation_child_did_change,
		.did_lose = navigation_did_lose));

ek_navigation *ek_navigation_create(ek_controller *parent)
{
	return ek_new(ek_navigation, parent);
}

ek_navigation *ek_navigation_of(ek_controller *controller)
{
	do
		controller = ek_controller_parent(controller);
	while (controller && !ek_is(ek_navigation, controller));
	return (ek_navigation *)controller;
}

bool ek_navigation_push(ek_navigation *navigation, ek_controller *page, bool animated)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	if (!state || !ek_controller_add_child(EK_CONTROLLER(navigation), page))
		return false;

	struct page *added = g_new0(struct page, 1);
	added->controller = page;
	g_ptr_array_add(state->pages, added);
	show_top(navigation, animated ? EKI_FROM_RIGHT : EKI_AT_ONCE, false);
	return true;
}

/* The stack is cut before any page hears of it. The deck destroys the top page, if it has it. */
static bool keep_pages(ek_navigation *navigation, size_t count, bool animated)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	if (count < 1 || count >= state->pages->len || !ek_is_alive(EK_OBJECT(navigation)))
		return false;

	g_autoptr(GPtrArray) unwanted = g_ptr_array_new();
	for (size_t i = state->pages->len; i-- > count;) {
		if (!state->view.object || unwanted->len)
			g_ptr_array_add(unwanted, page_at(state, i)->controller);
		g_ptr_array_add(unwanted, page_at(state, i)->buttons.object);
	}
	g_ptr_array_set_size(state->pages, (int)count);

	ek_dispatch_begin();
	show_top(navigation, animated ? EKI_FROM_LEFT : EKI_AT_ONCE, true);
	for (unsigned i = 0; i < unwanted->len; i++)
		ek_destroy(unwanted->pdata[i]);
	ek_dispatch_end();
	return true;
}

bool ek_navigation_pop(ek_navigation *navigation, bool animated)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	return state && keep_pages(navigation, state->pages->len - 1, animated);
}

bool ek_navigation_pop_to(ek_navigation *navigation, ek_controller *page, bool animated)
{
	const struct navigation *state = STATE_OF(navigation, navigation);
	const size_t index = state ? index_of(state, page) : EK_NO_INDEX;

	if (state && index == EK_NO_INDEX)
		ek_log_client_bug(__func__, "the controller is not one of its pages");
	return index != EK_NO_INDEX && keep_pages(navigation, index + 1, animated);
}

size_t ek_navigation_page_count(ek_navigation *navigation)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	return state ? state->pages->len : 0;
}

ek_controller *ek_navigation_page_at(ek_navigation *navigation, size_t index)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	return state && page_at(state, index) ? page_at(state, index)->controller : NULL;
}

ek_controller *ek_navigation_top(ek_navigation *navigation)
{
	const struct navigation *state = STATE_OF(navigation, navigation);

	return state ? ek_navigation_page_at(navigation, state->pages->len - 1) : NULL;
}

/* NULL if loading the view has removed the page. */
static ek_view *buttons_of(ek_navigation *navigation, const ek_controller *controller)
{
	const struct navigation *state = STATE_OF(navigation, navigation);
	ek_view *view = (ek_view *)state->view.object;

	if (!view)
		view = ek_controller_view(EK_CONTROLLER(navigation));

	struct page *page = page_at(state, index_of(state, controller));
	if (!page || !ek_is_alive(EK_OBJECT(view)))
		return NULL;
	if (!page->buttons.object)
		ek_weak_set(&page->buttons,
			    EK_OBJECT(eki_navigation_bar_add_row(eki_navigation_view_bar(view))));

	ek_view *row = (ek_view *)page->buttons.object;
	update_bar(state);
	return ek_is_alive(EK_OBJECT(row)) ? row : NULL;
}

ek_view *ek_navigation_buttons(ek_controller *page)
{
	ek_navigation *navigation = ek_is(ek_controller, page)
					    ? ek_cast(ek_navigation, ek_controller_parent(page))
					    : NULL;

	if (!navigation || index_of(STATE_OF(navigation, navigation), page) == EK_NO_INDEX) {
		ek_log_client_bug(__func__, "the controller is no page of a navigation controller");
		return NULL;
	}

	ek_dispatch_begin();
	ek_view *row = buttons_of(navigation, page);
	ek_dispatch_end();
	return row;
}
