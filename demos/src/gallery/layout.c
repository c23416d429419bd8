/* Stacks, a grid and pins. */
#include "pages.h"
#include "parts.h"

struct layout_page {
	ek_stack *row;
};

static const ek_action align = { "align" };

static void align_row(ek_object *self, ek_object *sender)
{
	static const ek_align aligns[] = { EK_ALIGN_FILL, EK_ALIGN_START, EK_ALIGN_CENTER,
					   EK_ALIGN_END };
	ek_stack_set_align(ek_state(layout_page, self)->row,
			   aligns[ek_segmented_selected(ek_cast(ek_segmented, sender))]);
}

static void add_stack(struct layout_page *page, ek_stack *card)
{
	page->row = ek_stack_create(card, EK_HORIZONTAL);
	ek_view_set_preferred_size(page->row, (ek_size){ -1, 9 * EK_GRID });
	add_tile(EK_VIEW(page->row), "Fixed");
	ek_view_set_grow(add_tile(EK_VIEW(page->row), "Grow 1"), 1);
	ek_view_set_grow(add_tile(EK_VIEW(page->row), "Grow 2"), 2);
	ek_stack_set_spacing(card, 2 * EK_GRID);
	add_choice(EK_VIEW(card), "Alignment",
		   (const char *[]){ "Fill", "Top", "Middle", "Bottom", NULL }, &align);
}

static void add_grid(ek_stack *card)
{
	enum { COLUMNS = 3 };
	ek_grid *grid = ek_grid_create(card, COLUMNS);
	for (int column = 0; column < COLUMNS; column++)
		ek_grid_set_column_grow(grid, column, 1);
	ek_view_set_span(add_tile(EK_VIEW(grid), "Header"), EK_HORIZONTAL, COLUMNS);
	ek_view_set_span(add_tile(EK_VIEW(grid), "Side"), EK_VERTICAL, 2);
	ek_view_set_span(add_tile(EK_VIEW(grid), "Content"), EK_HORIZONTAL, 2);
	add_tile(EK_VIEW(grid), "Left");
	add_tile(EK_VIEW(grid), "Right");
}

static void add_pins(ek_stack *section)
{
	const ek_insets insets = { 16, 16, 16, 16 };
	ek_view *board = ek_view_create(section);
	style_as_card(board);
	ek_view_set_preferred_size(board, (ek_size){ -1, 23 * EK_GRID });
	ek_view_pin(add_tile(board, "Top left"), EK_EDGE_TOP | EK_EDGE_LEFT, insets);
	ek_view_pin(add_tile(board, "Top right"), EK_EDGE_TOP | EK_EDGE_RIGHT, insets);
	ek_view_pin(add_tile(board, "Centre"), EK_EDGE_NONE, insets);
	ek_view_pin(add_tile(board, "Bottom"), EK_EDGE_LEFT | EK_EDGE_BOTTOM | EK_EDGE_RIGHT,
		    insets);
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	add_stack(ek_state(layout_page, self),
		  add_card(column, "Stack", "Growing views share the room that is left."));
	add_grid(add_card(column, "Grid", "A view can span columns and rows."));
	add_pins(add_section(column, "Pins", "Resize the window to see them hold."));
}

EK_DEFINE_CLASS(layout_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&align, align_row));
