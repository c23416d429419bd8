#include "row.h"
#include "widgets/controls/look.h"

#include <ekiden/key_command.h>
#include <math.h>

enum {
	ROW_HEIGHT = 32,
	SEPARATOR_HEIGHT = 9,
	MARGIN = 12,
	COLUMN = EK_ICON_SIZE + EK_GRID,
	SHORTCUT_GAP = 24,
	MARK_SIZE = 16,
	LEAST_WIDTH = 160,
	MOST_WIDTH = 360,
};

static void free_row(void *data)
{
	struct row *row = data;

	ek_weak_set(&row->item, NULL);
	ek_text_layout_destroy(row->title);
	ek_text_layout_destroy(row->shortcut);
	g_free(row);
}

static ek_text_layout *create_text(const char *text)
{
	ek_text_layout *layout = ek_text_layout_create();

	ek_text_layout_set_text(layout, text);
	return layout;
}

static ek_text_layout *find_shortcut(ek_responder *start, const ek_action *action)
{
	ek_keysym key = 0;
	ek_modifiers modifiers = EK_MOD_NONE;

	if (!ek_is_alive(EK_OBJECT(start)) ||
	    !ek_responder_find_shortcut(start, action, &key, &modifiers))
		return NULL;

	g_autofree char *text = eki_shortcut_text(key, modifiers);
	return text ? create_text(text) : NULL;
}

static struct row *create_row(ek_menu_item *item, ek_responder *shortcut_start)
{
	const struct menu_item *state = STATE_OF(menu_item, item);
	/* A copy, since the target may rename the item. */
	g_autofree char *title = g_strdup(state->title);
	ek_command command = { sizeof command, state->action, title, state->checked };
	struct row *row = g_new0(struct row, 1);
	bool works = state->callback || eki_menu_has_items(ek_menu_item_submenu(item));

	if (state->action && ek_app_current())
		works = ek_app_validate_command(ek_app_current(), &command, EK_OBJECT(item));
	ek_weak_set(&row->item, EK_OBJECT(item));
	row->title = create_text(command.title);
	row->shortcut = state->action ? find_shortcut(shortcut_start, state->action) : NULL;
	row->icon = state->icon;
	row->enabled = works && !state->disabled;
	row->checked = command.checked;
	row->has_submenu = state->submenu.object != NULL;
	return row;
}

GPtrArray *eki_rows_create(ek_menu *menu, ek_responder *shortcut_start)
{
	g_autoptr(GPtrArray) items = g_ptr_array_copy(STATE_OF(menu, menu)->items, NULL, NULL);
	GPtrArray *rows = g_ptr_array_new_with_free_func(free_row);
	bool owes_separator = false;

	for (unsigned i = 0; i < items->len; i++) {
		if (!ek_is_alive(items->pdata[i]))
			continue;
		if (STATE_OF(menu_item, items->pdata[i])->is_separator) {
			owes_separator = rows->len > 0;
			continue;
		}
		if (owes_separator)
			g_ptr_array_add(rows, g_new0(struct row, 1));
		owes_separator = false;
		g_ptr_array_add(rows, create_row(items->pdata[i], shortcut_start));
	}
	return rows;
}

/* The room that the right end of the row needs. */
static double trailer_width(const struct row *row)
{
	if (row->shortcut)
		return SHORTCUT_GAP + ceil(ek_text_layout_size(row->shortcut).width);
	return row->has_submenu ? COLUMN : 0;
}

/* Check marks and icons share a column, unless a row has both. */
static double title_indent(const GPtrArray *rows)
{
	int columns = 0;

	for (unsigned i = 0; i < rows->len; i++) {
		const struct row *row = rows->pdata[i];

		columns = MAX(columns, row->checked + (row->icon != EK_ICON_NONE));
	}
	return MARGIN + columns * COLUMN;
}

ek_size eki_rows_place(GPtrArray *rows, bool for_finger)
{
	const double indent = title_indent(rows);
	const double height = for_finger ? EK_CONTROL_HEIGHT : ROW_HEIGHT;
	double width = LEAST_WIDTH, y = MENU_PADDING;

	for (unsigned i = 0; i < rows->len; i++) {
		struct row *row = rows->pdata[i];

		/* A finger has no use for shortcuts, and its screen is often narrow. */
		if (for_finger)
			g_clear_pointer(&row->shortcut, ek_text_layout_destroy);
		if (row->title)
			width = fmax(width, indent + ceil(eki_text_width(row->title)) +
						    trailer_width(row) + MARGIN + 2 * MENU_PADDING);
	}
	width = fmin(width, MOST_WIDTH);
	for (unsigned i = 0; i < rows->len; i++) {
		struct row *row = rows->pdata[i];

		row->indent = indent;
		row->frame = (ek_rect){ MENU_PADDING, y, width - 2 * MENU_PADDING,
					row->title ? height : SEPARATOR_HEIGHT };
		y += row->frame.height;
	}
	return (ek_size){ width, y + MENU_PADDING };
}

static ek_rect slice(const struct row *row, double x, double width)
{
	return (ek_rect){ row->frame.x + x, row->frame.y, fmax(width, 0), row->frame.height };
}

void eki_row_draw(const struct row *row, ek_painter *painter, bool highlighted)
{
	const double end = row->frame.width - MARGIN;
	ek_color ink = row->enabled ? EK_COLOR_TEXT : EK_COLOR_TEXT_DISABLED;
	ek_color faint = row->enabled ? EK_COLOR_TEXT_SECONDARY : EK_COLOR_TEXT_DISABLED;

	if (!row->title) {
		ek_painter_fill(painter, eki_centered(row->frame, end - MARGIN, 1), 0,
				EK_COLOR_SEPARATOR);
		return;
	}
	if (highlighted) {
		ek_painter_fill(painter, row->frame, EK_CORNER_RADIUS - MENU_PADDING,
				EK_COLOR_ACCENT);
		ink = faint = EK_COLOR_ON_ACCENT;
	}
	if (row->checked)
		ek_painter_icon(painter, EK_ICON_CHECK, slice(row, MARGIN, EK_ICON_SIZE), ink);
	if (row->icon)
		ek_painter_icon(painter, row->icon, slice(row, row->indent - COLUMN, EK_ICON_SIZE),
				faint);
	eki_draw_line(painter, row->title,
		      slice(row, row->indent, end - row->indent - trailer_width(row)), ink);
	if (row->shortcut) {
		const ek_size size = ek_text_layout_size(row->shortcut);
		const ek_rect place = eki_leading(slice(row, end - ceil(size.width), size.width),
						  size.width, size.height);

		ek_painter_text(painter, row->shortcut, (ek_point){ place.x, place.y }, faint);
	} else if (row->has_submenu) {
		ek_painter_icon(painter, EK_ICON_CHEVRON_RIGHT,
				slice(row, end + MENU_PADDING - MARK_SIZE, MARK_SIZE), faint);
	}
}
