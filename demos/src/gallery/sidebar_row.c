#include "sidebar_row.h"

#include <math.h>

struct sidebar_row {
	ek_list *list;
	ek_text_layout *title;
	ek_icon icon;
};

enum { INDENT = 12 };

void sidebar_row_fill(ek_list_row *row, ek_list *list, const char *title, ek_icon icon)
{
	struct sidebar_row *state = ek_state(sidebar_row, row);
	state->list = list;
	state->icon = icon;
	ek_text_layout_set_text(state->title, title);
	ek_view_set_needs_display(row);
}

static void draw(ek_view *self, ek_painter *painter)
{
	const struct sidebar_row *row = ek_state(sidebar_row, self);
	size_t index = ek_list_index_of(row->list, self);
	bool selected = index != EK_NO_INDEX && ek_list_is_selected(row->list, index);
	ek_rect pill = ek_rect_inset(ek_view_bounds(self), EK_GRID, 2);
	if (selected || ek_view_is_hovered(self))
		ek_painter_fill(painter, pill, EK_CORNER_RADIUS,
				selected ? EK_COLOR_SELECTION : EK_COLOR_CONTROL);

	ek_rect icon = { pill.x + INDENT, pill.y, EK_ICON_SIZE, pill.height };
	ek_painter_icon(painter, row->icon, icon,
			selected ? EK_COLOR_ACCENT : EK_COLOR_TEXT_SECONDARY);
	double top = pill.y + floor((pill.height - ek_text_layout_size(row->title).height) / 2);
	ek_painter_text(painter, row->title, (ek_point){ icon.x + icon.width + INDENT, top },
			EK_COLOR_TEXT);
}

static void init(ek_object *self)
{
	ek_state(sidebar_row, self)->title = ek_text_layout_create();
}

static void finish(ek_object *self)
{
	ek_text_layout_destroy(ek_state(sidebar_row, self)->title);
}

EK_DEFINE_CLASS(sidebar_row, ek_list_row, EK_OVERRIDE(object, .init = init, .finish = finish),
		EK_OVERRIDE(view, .draw = draw));
