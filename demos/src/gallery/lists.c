/* A short list with swipe actions, and a long one with multiple selection. */
#include <glib.h>

#include "pages.h"
#include "parts.h"

struct stage {
	const char *route, *detail;
	bool starred;
};

static const struct stage course[] = {
	{ "Otemachi to Tsurumi", "Flat, through the city", false },
	{ "Tsurumi to Totsuka", "Two hills, late in the leg", true },
	{ "Totsuka to Hiratsuka", "Down to the coast", false },
	{ "Hiratsuka to Odawara", "Rolling, beside the bay", false },
	{ "Odawara to Lake Ashi", "The mountain leg", false },
};

struct lists_page {
	struct stage stages[G_N_ELEMENTS(course)];
	size_t count;
	ek_list *list;
	ek_button *restore;
	ek_label *selected;
};

enum { STAGE_HEIGHT = 56, NUMBERS = 1000000 };

static const ek_action star = { "star" }, drop = { "remove" }, restore = { "restore" };

static size_t count_stages(ek_list *list, void *data)
{
	const struct lists_page *page = data;
	return page->count;
}

static void fill_stage(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	const struct lists_page *page = data;
	ek_list_row_set_title(row, page->stages[index].route);
	ek_list_row_set_detail(row, page->stages[index].detail);
	ek_list_row_set_icon(row, page->stages[index].starred ? EK_ICON_STAR : EK_ICON_DOCUMENT);
}

static void add_actions(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	const struct lists_page *page = data;
	ek_list_row_add_action(row, page->stages[index].starred ? "Unstar" : "Star", &star);
	ek_button_set_style(ek_list_row_add_action(row, "Delete", &drop),
			    EK_BUTTON_STYLE_DESTRUCTIVE);
}

static void star_stage(ek_object *self, ek_object *sender)
{
	struct lists_page *page = ek_state(lists_page, self);
	size_t index = ek_list_index_of(page->list, ek_cast(ek_view, sender));
	if (index == EK_NO_INDEX)
		return;
	page->stages[index].starred = !page->stages[index].starred;
	ek_list_reload_rows(page->list, index, 1);
}

static void drop_stage(ek_object *self, ek_object *sender)
{
	struct lists_page *page = ek_state(lists_page, self);
	size_t index = ek_list_index_of(page->list, ek_cast(ek_view, sender));
	if (index == EK_NO_INDEX)
		return;
	page->count--;
	for (size_t i = index; i < page->count; i++)
		page->stages[i] = page->stages[i + 1];
	ek_list_delete_rows(page->list, index, 1, true);
	ek_control_set_enabled(page->restore, true);
}

static void restore_stages(ek_object *self, ek_object *sender)
{
	struct lists_page *page = ek_state(lists_page, self);
	for (page->count = 0; page->count < G_N_ELEMENTS(course); page->count++)
		page->stages[page->count] = course[page->count];
	ek_list_reload(page->list);
	ek_control_set_enabled(page->restore, false);
}

static size_t count_numbers(ek_list *list, void *data)
{
	return NUMBERS;
}

static void fill_number(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	char text[32];
	g_snprintf(text, sizeof text, "Row %zu", index + 1);
	ek_list_row_set_title(row, text);
	g_snprintf(text, sizeof text, "0x%05zx", index + 1);
	ek_list_row_set_detail(row, text);
}

static void count_selected(ek_list *list, void *data)
{
	const struct lists_page *page = data;
	set_text(page->selected, "%zu selected", ek_list_selected_count(list));
}

static ek_list *add_list(ek_stack *section, const char *name, double height)
{
	ek_list *list = ek_list_create(section);
	ek_object_set_name(list, name);
	style_as_card(EK_VIEW(list));
	ek_view_set_preferred_size(list, (ek_size){ -1, height });
	return list;
}

static void load(ek_controller *self)
{
	struct lists_page *page = ek_state(lists_page, self);
	ek_stack *column = add_page(self);
	ek_stack *section =
		add_section(column, "Hakone course", "Swipe a row to the left, or press Right.");
	page->list = add_list(section, "Stages", STAGE_HEIGHT * (int)G_N_ELEMENTS(course));
	ek_list_set_row_height(page->list, STAGE_HEIGHT);
	ek_list_set_source(page->list,
			   EK_STRUCT(ek_list_source, .data = page, .count_rows = count_stages,
				     .fill_row = fill_stage, .add_actions = add_actions));
	page->restore = add_button(add_flow(section), "Restore deleted rows", &restore);
	restore_stages(EK_OBJECT(self), NULL);

	section = add_section(column, "A million rows", "Ctrl or Shift selects more than one.");
	ek_list *numbers = add_list(section, "Numbers", 5.5 * EK_CONTROL_HEIGHT);
	ek_list_set_selection_mode(numbers, EK_SELECTION_MULTIPLE);
	ek_list_set_source(numbers,
			   EK_STRUCT(ek_list_source, .data = page, .count_rows = count_numbers,
				     .fill_row = fill_number, .selection_changed = count_selected));
	page->selected = add_note(EK_VIEW(section), NULL);
	count_selected(numbers, page);
}

EK_DEFINE_CLASS(lists_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&star, star_stage), EK_ACTION(&drop, drop_stage),
		EK_ACTION(&restore, restore_stages));
