/* A menu by keys. */
#include "panel.h"

static void go_to(struct panel *panel, int index)
{
	if (index == NO_ROW)
		return;

	const struct row *row = panel->rows->pdata[index];
	eki_panel_highlight(panel, index);
	ek_scroll_view_scroll_to(panel->scroll_view, ek_rect_inset(row->frame, 0, -MENU_PADDING),
				 false);
}

static gunichar initial(const char *text)
{
	return g_unichar_tolower(g_utf8_get_char(text));
}

/* The next row that way which can be chosen and, unless `letter` is 0, starts with it. It wraps,
 * and from NO_ROW it starts at an end. */
static int find_row(const struct panel *panel, int from, int step, gunichar letter)
{
	const int count = (int)panel->rows->len;
	int index = from == NO_ROW && step < 0 ? 0 : from;

	for (int tried = 0; tried < count; tried++) {
		index = (index + step + count) % count;

		const struct row *row = panel->rows->pdata[index];
		if (eki_panel_can_choose(panel, index) &&
		    (!letter || initial(ek_text_layout_text(row->title)) == letter))
			return index;
	}
	return NO_ROW;
}

void eki_panel_highlight_first(struct panel *panel)
{
	panel->ignores_pointer = true;
	go_to(panel, find_row(panel, NO_ROW, 1, 0));
}

static bool enter_submenu(struct panel *panel)
{
	struct panel *submenu = eki_panel_open_submenu(panel);

	if (submenu)
		eki_panel_highlight_first(submenu);
	return submenu != NULL;
}

static bool is_key(const ek_press *press, ek_keysym key)
{
	return ek_press_matches(press, key, EK_MOD_NONE);
}

/* These do not repeat, or one long press would run through several menus. */
static void open_or_close(struct panel *panel, const ek_press *press)
{
	if (is_key(press, EK_KEY_RETURN) || is_key(press, ' ')) {
		if (!enter_submenu(panel))
			eki_panel_choose(panel);
	} else if (is_key(press, EK_KEY_RIGHT)) {
		enter_submenu(panel);
	} else if (is_key(press, EK_KEY_ESCAPE) ||
		   (is_key(press, EK_KEY_LEFT) && eki_panel_parent(panel))) {
		ek_destroy(EK_OBJECT(panel->popup));
	} else if (is_key(press, EK_KEY_MENU)) {
		eki_panel_close_all(panel);
	}
}

void eki_panel_press_key(struct panel *panel, const ek_press *press)
{
	const gunichar letter = initial(ek_press_characters(press));

	ek_timer_stop(panel->rest);
	if (is_key(press, EK_KEY_DOWN) || is_key(press, EK_KEY_TAB))
		go_to(panel, find_row(panel, panel->highlighted, 1, 0));
	else if (is_key(press, EK_KEY_UP) || ek_press_matches(press, EK_KEY_TAB, EK_MOD_SHIFT))
		go_to(panel, find_row(panel, panel->highlighted, -1, 0));
	else if (is_key(press, EK_KEY_HOME) || is_key(press, EK_KEY_PAGE_UP))
		go_to(panel, find_row(panel, NO_ROW, 1, 0));
	else if (is_key(press, EK_KEY_END) || is_key(press, EK_KEY_PAGE_DOWN))
		go_to(panel, find_row(panel, NO_ROW, -1, 0));
	else if (g_unichar_isgraph(letter))
		go_to(panel, find_row(panel, panel->highlighted, 1, letter));
	else if (!ek_press_is_repeat(press))
		open_or_close(panel, press);
}
