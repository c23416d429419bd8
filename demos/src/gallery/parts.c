#include "parts.h"

#include <glib.h>

enum { MAX_COLUMN_WIDTH = 640 };

EK_DECLARE_CLASS(flow);

static ek_size arrange_flow(ek_view *flow, double width, bool place)
{
	ek_point at = { 0, 0 };
	ek_size used = { 0, 0 };
	ek_for_each_subview (subview, flow) {
		ek_size size = ek_view_measure(subview, width);
		if (at.x > 0 && width >= 0 && at.x + size.width > width)
			at = (ek_point){ 0, used.height + EK_GRID };
		if (place)
			ek_view_set_frame(subview,
					  (ek_rect){ at.x, at.y, size.width, size.height });
		used.width = MAX(used.width, at.x + size.width);
		used.height = MAX(used.height, at.y + size.height);
		at.x += size.width + EK_GRID;
	}
	return used;
}

static ek_size flow_measure(ek_view *self, double width)
{
	return arrange_flow(self, width, false);
}

static void flow_layout(ek_view *self)
{
	arrange_flow(self, ek_view_bounds(self).width, true);
}

EK_DEFINE_STATELESS_CLASS(flow, ek_view,
			  EK_OVERRIDE(view, .measure = flow_measure, .layout = flow_layout));

ek_stack *add_page(ek_controller *controller)
{
	ek_scroll_view *scroll = ek_scroll_view_create(ek_controller_view(controller));
	ek_object_set_name(scroll, "page");
	ek_view_set_background(scroll, EK_COLOR_WINDOW);
	ek_stack *margin = ek_stack_create(scroll, EK_VERTICAL);
	ek_stack_set_padding(margin, (ek_insets){ 24, 16, 24, 16 });
	ek_stack *column = ek_stack_create(margin, EK_VERTICAL);
	ek_view_set_max_width(column, MAX_COLUMN_WIDTH);
	ek_stack_set_spacing(column, 3 * EK_GRID);
	ek_scroll_view_set_content(scroll, margin, EK_VERTICAL);
	return column;
}

ek_stack *add_section(ek_stack *page, const char *heading, const char *hint)
{
	ek_stack *section = ek_stack_create(page, EK_VERTICAL);
	ek_object_set_name(section, heading);
	ek_stack *header = ek_stack_create(section, EK_VERTICAL);
	ek_stack_set_spacing(header, 2);
	ek_label_set_font(ek_label_create(header, heading), EK_FONT_STRONG);
	if (hint)
		add_note(EK_VIEW(header), hint);
	return section;
}

void style_as_card(ek_view *view)
{
	ek_view_set_background(view, EK_COLOR_SURFACE);
	ek_view_set_border(view, 1, EK_COLOR_SEPARATOR);
	ek_view_set_corner_radius(view, EK_CORNER_RADIUS);
}

ek_stack *add_card(ek_stack *page, const char *heading, const char *hint)
{
	ek_stack *card = ek_stack_create(add_section(page, heading, hint), EK_VERTICAL);
	ek_stack_set_padding(card, (ek_insets){ 16, 16, 16, 16 });
	style_as_card(EK_VIEW(card));
	return card;
}

ek_stack *add_row(ek_stack *column)
{
	ek_stack *row = ek_stack_create(column, EK_HORIZONTAL);
	ek_stack_set_align(row, EK_ALIGN_CENTER);
	ek_view_set_preferred_size(row, (ek_size){ -1, EK_CONTROL_HEIGHT });
	return row;
}

ek_stack *add_titled_row(ek_stack *column, const char *title)
{
	ek_stack *row = add_row(column);
	ek_view_set_grow(ek_label_create(row, title), 1);
	return row;
}

ek_view *add_flow(ek_stack *column)
{
	return ek_new(flow, column);
}

void add_separator(ek_stack *column)
{
	ek_view *line = ek_view_create(column);
	ek_view_set_background(line, EK_COLOR_SEPARATOR);
	ek_view_set_preferred_size(line, (ek_size){ -1, 1 });
}

ek_label *add_note(ek_view *parent, const char *text)
{
	ek_label *note = ek_label_create(parent, text);
	ek_label_set_color(note, EK_COLOR_TEXT_SECONDARY);
	ek_label_set_wraps(note, true);
	return note;
}

ek_button *add_button(ek_view *parent, const char *title, const ek_action *action)
{
	ek_button *button = ek_button_create(parent, title);
	ek_object_set_name(button, title);
	ek_control_add_target(button, EK_CONTROL_PRIMARY_ACTION, NULL, action);
	return button;
}

ek_button *add_icon_button(ek_view *parent, const char *title, ek_icon icon,
			   const ek_action *action)
{
	ek_button *button = add_button(parent, title, action);
	ek_button_set_title(button, NULL);
	ek_button_set_icon(button, icon);
	ek_button_set_style(button, EK_BUTTON_STYLE_FLAT);
	ek_view_set_tooltip(button, title);
	return button;
}

ek_segmented *add_choice(ek_view *parent, const char *name, const char *const titles[],
			 const ek_action *action)
{
	ek_segmented *choice = ek_segmented_create(parent);
	ek_object_set_name(choice, name);
	for (; *titles; titles++)
		ek_segmented_add(choice, *titles, EK_ICON_NONE);
	ek_control_add_target(choice, EK_CONTROL_VALUE_CHANGED, NULL, action);
	return choice;
}

ek_view *add_tile(ek_view *parent, const char *title)
{
	ek_stack *tile = ek_stack_create(parent, EK_HORIZONTAL);
	ek_object_set_name(tile, title);
	ek_stack_set_padding(tile, (ek_insets){ 12, 12, 12, 12 });
	ek_view_set_background(tile, EK_COLOR_SELECTION);
	ek_view_set_corner_radius(tile, EK_CORNER_RADIUS);
	ek_label *label = ek_label_create(tile, title);
	ek_label_set_align(label, EK_ALIGN_CENTER);
	ek_view_set_grow(label, 1);
	return EK_VIEW(tile);
}

void set_text(ek_label *label, const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	char *text = g_strdup_vprintf(format, arguments);
	va_end(arguments);
	ek_label_set_text(label, text);
	g_free(text);
}
