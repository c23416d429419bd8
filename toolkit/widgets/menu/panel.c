#include "panel.h"
#include "widgets/shown.h"

#include <ekiden/focus.h>
#include <ekiden/log.h>
#include <math.h>

/* A longer menu scrolls, as does one that the compositor has no room for. */
enum { MOST_HEIGHT = 720 };

static void panel_dispose(ek_object *self)
{
	ek_destroy(PANEL_OF(self)->disposable.object);
}

static void panel_finish(ek_object *self)
{
	struct panel *panel = PANEL_OF(self);

	ek_weak_set(&panel->submenu, NULL);
	ek_weak_set(&panel->disposable, NULL);
	g_clear_pointer(&panel->rows, g_ptr_array_unref);
}

/* Keys stop here, so that no shortcut changes what the rows were validated against. */
static void panel_send_event(ek_window *self, const ek_event *event)
{
	if (ek_event_get_type(event) != EK_EVENT_PRESS)
		ek_super(eki_menu_popup, window)->send_event(self, event);
	else if (ek_event_phase(event) <= EK_PHASE_MOVED)
		eki_panel_press_key(PANEL_OF(self), ek_event_press(event));
}

EK_DEFINE_SIZED_CLASS(eki_menu_popup, ek_popup, sizeof(struct panel),
	EK_OVERRIDE(object, .dispose = panel_dispose, .finish = panel_finish),
	EK_OVERRIDE(window, .send_event = panel_send_event));

static void close_submenu(ek_scroll_view *scroll_view, void *data)
{
	const struct panel *panel = data;

	ek_destroy(panel->submenu.object);
}

static struct panel *fill(ek_popup *popup, GPtrArray *rows)
{
	struct panel *panel = PANEL_OF(popup);
	const ek_size size = eki_rows_place(rows, ek_popup_is_for_finger(popup));

	panel->popup = popup;
	panel->rows = g_ptr_array_ref(rows);
	panel->highlighted = NO_ROW;
	panel->ignores_pointer = ek_popup_is_for_finger(popup);
	panel->rest = ek_timer_create(EK_OBJECT(popup), eki_panel_pointer_rests, panel);
	ek_window_set_size(EK_WINDOW(popup), (int)size.width, (int)fmin(size.height, MOST_HEIGHT));

	ek_scroll_view *scroll_view = ek_scroll_view_create(ek_window_content(EK_WINDOW(popup)));
	panel->scroll_view = scroll_view;
	panel->sheet = ek_new(eki_menu_rows, scroll_view);
	ek_view_set_frame(panel->sheet, (ek_rect){ 0, 0, size.width, size.height });
	ek_scroll_view_set_content_size(scroll_view, size);
	ek_scroll_view_set_bounces(scroll_view, false);
	ek_scroll_view_set_scroll_callback(scroll_view, close_submenu, panel);
	ek_view_layout_if_needed(EK_VIEW(popup));
	return panel;
}

/* Where a key would start its search for a command. */
static ek_responder *shortcut_start(ek_view *view)
{
	/* A popup whose anchor has been destroyed is about to follow it. */
	while (ek_is(ek_popup, ek_view_window(view)) &&
	       ek_popup_anchor((ek_popup *)ek_view_window(view)))
		view = ek_popup_anchor((ek_popup *)ek_view_window(view));

	ek_window *window = ek_view_window(view);
	if (window && ek_window_focused_view(window))
		return EK_RESPONDER(ek_window_focused_view(window));
	if (window && ek_window_first_responder(window))
		return ek_window_first_responder(window);
	return EK_RESPONDER(view);
}

struct panel *eki_panel_open(ek_menu *menu, ek_view *view, ek_edges edge, ek_rect anchor)
{
	if (!eki_menu_has_items(menu) || !eki_shows(view))
		return NULL;

	g_autoptr(GPtrArray) rows = eki_rows_create(menu, shortcut_start(view));
	if (!eki_menu_has_items(menu) || !eki_shows(view))
		return NULL;

	ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .cls = eki_menu_popup_class(),
						    .anchor = view, .rect = anchor, .edge = edge));
	if (!ek_is_alive(EK_OBJECT(menu)))
		ek_destroy(EK_OBJECT(popup));
	if (!ek_is_alive(EK_OBJECT(popup)))
		return NULL;
	ek_weak_set(&STATE_OF(menu, menu)->panel, EK_OBJECT(popup));
	return fill(popup, rows);
}

bool ek_menu_show(ek_menu *menu, ek_view *view, ek_rect anchor)
{
	if (!STATE_OF(menu, menu))
		return false;
	if (!ek_is(ek_view, view) || !eki_shows(view)) {
		ek_log_client_bug(__func__, "the anchor is no view that shows in a window");
		return false;
	}

	ek_dispatch_begin();
	struct panel *panel = eki_panel_open(menu, view, EK_EDGE_BOTTOM, anchor);
	if (panel && ek_view_shows_focus(view))
		eki_panel_highlight_first(panel);
	ek_dispatch_end();
	return panel != NULL;
}

struct panel *eki_panel_parent(const struct panel *panel)
{
	ek_view *anchor = ek_popup_anchor(panel->popup);

	return ek_is(eki_menu_rows, anchor) ? PANEL_OF(ek_view_window(anchor)) : NULL;
}

static struct panel *outermost(struct panel *panel)
{
	while (eki_panel_parent(panel))
		panel = eki_panel_parent(panel);
	return panel;
}

bool eki_panel_can_choose(const struct panel *panel, int index)
{
	const struct row *row = index == NO_ROW ? NULL : panel->rows->pdata[index];

	return row && row->enabled && row->item.object;
}

static void repaint_highlighted(const struct panel *panel)
{
	if (panel->highlighted == NO_ROW)
		return;

	const struct row *row = panel->rows->pdata[panel->highlighted];
	ek_view_set_needs_display_in(panel->sheet, row->frame);
}

void eki_panel_highlight(struct panel *panel, int index)
{
	if (!eki_panel_can_choose(panel, index))
		index = NO_ROW;
	if (index == panel->highlighted)
		return;
	repaint_highlighted(panel);
	panel->highlighted = index;
	repaint_highlighted(panel);
	ek_destroy(panel->submenu.object);
}

struct panel *eki_panel_open_submenu(struct panel *panel)
{
	if (panel->submenu.object)
		return PANEL_OF(panel->submenu.object);
	if (!eki_panel_can_choose(panel, panel->highlighted))
		return NULL;

	/* Its first row lines up with this one. */
	const struct row *row = panel->rows->pdata[panel->highlighted];
	struct panel *submenu =
		eki_panel_open(ek_menu_item_submenu((ek_menu_item *)row->item.object), panel->sheet,
			       EK_EDGE_RIGHT, ek_rect_inset(row->frame, 0, -MENU_PADDING));
	if (submenu)
		ek_weak_set(&panel->submenu, EK_OBJECT(submenu->popup));
	return submenu;
}

void eki_panel_close_all(struct panel *panel)
{
	ek_destroy(EK_OBJECT(outermost(panel)->popup));
}

void eki_panel_choose(struct panel *panel)
{
	if (!eki_panel_can_choose(panel, panel->highlighted))
		return;

	const struct row *row = panel->rows->pdata[panel->highlighted];
	ek_menu_item *item = (ek_menu_item *)row->item.object;
	if (row->has_submenu)
		return;

	/* The item is the sender, so its menu has to outlive the panel. */
	ek_object *disposable = outermost(panel)->disposable.object;
	ek_weak_set(&outermost(panel)->disposable, NULL);
	eki_panel_close_all(panel);
	eki_menu_item_perform(item);
	ek_destroy(disposable);
}
