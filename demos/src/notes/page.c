#include "page.h"

#include <glib.h>

const ek_action action_new = { "new" }, action_open = { "open" }, action_save = { "save" },
		action_save_as = { "save-as" }, action_close = { "close" },
		action_quit = { "quit" };
static const ek_action action_more = { "more" };

enum { TOOL_SIDE = 44, TOOLBAR_PADDING = 4, FILE_TOOLS = 3, REDO_TOOL = 4 };

static const struct {
	const ek_action *action;
	ek_icon icon;
	const char *tip;
} tools[TOOL_COUNT] = {
	{ &action_new, EK_ICON_ADD, "New (Ctrl+N)" },
	{ &action_open, EK_ICON_FOLDER, "Open (Ctrl+O)" },
	{ &action_save, EK_ICON_SAVE, "Save (Ctrl+S)" },
	{ &ek_action_undo, EK_ICON_UNDO, "Undo (Ctrl+Z)" },
	[REDO_TOOL] = { &ek_action_redo, EK_ICON_REDO, "Redo (Ctrl+Shift+Z)" },
	{ &ek_action_cut, EK_ICON_CUT, "Cut (Ctrl+X)" },
	{ &ek_action_copy, EK_ICON_COPY, "Copy (Ctrl+C)" },
	{ &ek_action_paste, EK_ICON_PASTE, "Paste (Ctrl+V)" },
	{ &action_more, EK_ICON_MORE, "More" },
};

/* The page's column. It lies in the text's chain, so it can serve the tool that opens the menu. */
struct column {
	ek_button *redo;
	ek_menu *menu;
};
EK_DECLARE_CLASS(column);

static void column_init(ek_object *self)
{
	ek_menu *menu = ek_state(column, self)->menu = ek_menu_create(self);

	ek_menu_add_action(menu, "Save As…", &action_save_as);
	ek_menu_add_separator(menu);
	ek_menu_add_action(menu, "Redo", &ek_action_redo);
	ek_menu_add_action(menu, "Select All", &ek_action_select_all);
	ek_menu_add_separator(menu);
	ek_menu_add_action(menu, "Close", &action_close);
	ek_menu_add_action(menu, "Quit", &action_quit);
}

/* A phone has room for one tool less, and Redo is in the menu too. */
static void column_layout(ek_view *self)
{
	const double needed = TOOL_COUNT * TOOL_SIDE + 2 * TOOLBAR_PADDING;

	ek_view_set_hidden(ek_state(column, self)->redo, ek_view_bounds(self).width < needed);
	ek_super(column, view)->layout(self);
}

static void column_show_menu(ek_object *self, ek_object *sender)
{
	ek_view *tool = ek_cast(ek_view, sender);

	ek_menu_show(ek_state(column, self)->menu, tool, ek_view_bounds(tool));
}

EK_DEFINE_CLASS(column, ek_stack,
	EK_OVERRIDE(object, .init = column_init),
	EK_OVERRIDE(view, .layout = column_layout),
	EK_ACTION(&action_more, column_show_menu));

static ek_button *add_tool(ek_stack *toolbar, size_t index)
{
	ek_button *tool = ek_button_create(toolbar, NULL);

	ek_object_set_name(tool, tools[index].action->name);
	ek_button_set_icon(tool, tools[index].icon);
	ek_button_set_style(tool, EK_BUTTON_STYLE_FLAT);
	ek_view_set_preferred_size(tool, (ek_size){ TOOL_SIDE, TOOL_SIDE });
	ek_view_set_tooltip(tool, tools[index].tip);
	ek_control_set_command(tool, tools[index].action);
	return tool;
}

static void add_toolbar(struct page *page, ek_stack *column)
{
	ek_stack *toolbar = ek_stack_create(column, EK_HORIZONTAL);

	ek_object_set_name(toolbar, "toolbar");
	ek_stack_set_spacing(toolbar, 0);
	ek_stack_set_padding(toolbar, (ek_insets){ TOOLBAR_PADDING, TOOLBAR_PADDING,
						   TOOLBAR_PADDING, TOOLBAR_PADDING });
	for (size_t i = 0; i < TOOL_COUNT; i++) {
		if (i == FILE_TOOLS)
			ek_stack_add_spacer(toolbar);
		page->tools[i] = add_tool(toolbar, i);
	}
}

static void add_hairline(ek_stack *column)
{
	ek_view *line = ek_view_create(column);

	ek_object_set_name(line, "hairline");
	ek_view_set_background(line, EK_COLOR_SEPARATOR);
	ek_view_set_preferred_size(line, (ek_size){ -1, 1 });
}

static void add_text(struct page *page, ek_stack *column)
{
	page->text = ek_text_view_create(column);
	ek_object_set_name(page->text, "text");
	ek_text_view_set_bordered(page->text, false);
	ek_text_view_set_accepts_tab(page->text, true);
	ek_text_view_set_placeholder(page->text, "Start typing, or drop a file here");
	ek_view_set_background(page->text, EK_COLOR_SURFACE);
	ek_view_set_preferred_size(page->text, (ek_size){ -1, 0 });
	ek_view_set_grow(page->text, 1);
}

static ek_label *add_caption(ek_stack *row, const char *name)
{
	ek_label *label = ek_label_create(row, NULL);

	ek_object_set_name(label, name);
	ek_label_set_font(label, EK_FONT_CAPTION);
	ek_label_set_color(label, EK_COLOR_TEXT_SECONDARY);
	return label;
}

static void add_status(struct page *page, ek_stack *column)
{
	ek_stack *row = ek_stack_create(column, EK_HORIZONTAL);

	ek_object_set_name(row, "status");
	ek_stack_set_spacing(row, 16);
	ek_stack_set_padding(row, (ek_insets){ 8, 16, 8, 16 });
	page->place = add_caption(row, "place");
	page->format = add_caption(row, "format");
	ek_view_set_preferred_size(page->place, (ek_size){ 0, -1 });
	ek_view_set_grow(page->place, 1);
}

void page_init(struct page *page, ek_view *parent)
{
	ek_stack *column = ek_new(column, parent);

	ek_object_set_name(column, "page");
	ek_view_set_fills_parent(column, true);
	ek_stack_set_axis(column, EK_VERTICAL);
	ek_stack_set_spacing(column, 0);
	ek_stack_set_padding(column, (ek_insets){ 0 });
	add_toolbar(page, column);
	add_hairline(column);
	add_text(page, column);
	add_hairline(column);
	add_status(page, column);
	ek_state(column, column)->redo = page->tools[REDO_TOOL];
}
