/* A menu by mouse and finger: the sheet that shows a panel's rows. */
#include "panel.h"

#include <math.h>

/* Seconds of rest before a row's submenu opens, and before a pointer that was heading for an open
 * one counts as having stopped short. */
static const double OPEN_DELAY = 0.15, AIM_DELAY = 0.3;
/* Pixels up or down for each one sideways, on the steepest path that heads for a submenu. */
enum { STEEPEST_AIM = 3 };

static struct panel *panel_of(ek_responder *sheet)
{
	return PANEL_OF(ek_view_window((ek_view *)sheet));
}

static int row_at(const struct panel *panel, ek_point point)
{
	ek_view *popup = EK_VIEW(panel->popup);

	/* A held button can take the pointer over rows that are scrolled out of sight. */
	if (!ek_rect_contains(ek_view_bounds(popup),
			      ek_view_convert_point(panel->sheet, popup, point)))
		return NO_ROW;
	for (unsigned i = 0; i < panel->rows->len; i++) {
		const struct row *row = panel->rows->pdata[i];

		if (ek_rect_contains(ek_rect_inset(row->frame, -MENU_PADDING, 0), point))
			return (int)i;
	}
	return NO_ROW;
}

void eki_panel_pointer_rests(ek_timer *timer, void *data)
{
	struct panel *panel = data;

	eki_panel_highlight(panel, row_at(panel, panel->pointer));
	eki_panel_open_submenu(panel);
}

/* The compositor may have put the submenu on either side. */
static bool heads_for_submenu(const struct panel *panel, ek_point to)
{
	return fabs(to.x - panel->pointer.x) * STEEPEST_AIM >= fabs(to.y - panel->pointer.y);
}

static void hover(struct panel *panel, ek_point point, bool enters)
{
	const int index = row_at(panel, point);

	if (panel->submenu.object) {
		ek_timer_start(panel->rest, AIM_DELAY);
		if (enters || heads_for_submenu(panel, point))
			panel->pointer = point;
		/* A step this short says nothing about its direction. */
		if (ek_point_distance(point, panel->pointer) <= STEEPEST_AIM)
			return;
	}
	panel->pointer = point;
	if (index != panel->highlighted || !ek_timer_is_running(panel->rest))
		ek_timer_start(panel->rest, OPEN_DELAY);
	eki_panel_highlight(panel, index);
}

static void see_if_pointer_moved(struct panel *panel, const ek_event *event)
{
	const ek_point point = ek_event_position(event, NULL);

	if (ek_event_phase(event) == EK_PHASE_BEGAN)
		panel->entry = point;
	else if (ek_event_phase(event) == EK_PHASE_MOVED &&
		 ek_point_distance(point, panel->entry) > 0)
		panel->ignores_pointer = false;
}

static void sheet_hovered(ek_responder *self, const ek_event *event)
{
	struct panel *panel = panel_of(self);

	see_if_pointer_moved(panel, event);
	if (panel->ignores_pointer)
		return;
	if (ek_event_phase(event) <= EK_PHASE_MOVED) {
		hover(panel, ek_event_position(event, panel->sheet),
		      ek_event_phase(event) == EK_PHASE_BEGAN);
		return;
	}
	ek_timer_stop(panel->rest);
	if (!panel->submenu.object)
		eki_panel_highlight(panel, NO_ROW);
}

static void sheet_touches_moved(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	struct panel *panel = panel_of(self);
	const ek_point point = ek_touch_position(ek_touches_at(touches, 0), panel->sheet);

	ek_timer_stop(panel->rest);
	eki_panel_highlight(panel, row_at(panel, point));
}

static void sheet_touches_began(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	sheet_touches_moved(self, touches, event);
	/* The press has closed the submenu that hovering opened, which must not blink. */
	if (ek_touch_get_type(ek_touches_at(touches, 0)) == EK_TOUCH_POINTER)
		eki_panel_open_submenu(panel_of(self));
}

static void sheet_touches_ended(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	struct panel *panel = panel_of(self);

	sheet_touches_moved(self, touches, event);
	if (!eki_panel_open_submenu(panel))
		eki_panel_choose(panel);
}

static void sheet_touches_cancelled(ek_responder *self, const ek_touches *touches,
				    const ek_event *event)
{
	struct panel *panel = panel_of(self);

	if (!panel->submenu.object)
		eki_panel_highlight(panel, NO_ROW);
}

static void sheet_draw(ek_view *self, ek_painter *painter)
{
	const struct panel *panel = panel_of(EK_RESPONDER(self));
	const ek_rect dirty = ek_painter_dirty_rect(painter);

	for (unsigned i = 0; i < panel->rows->len; i++) {
		const struct row *row = panel->rows->pdata[i];

		if (row->frame.y < dirty.y + dirty.height &&
		    row->frame.y + row->frame.height > dirty.y)
			eki_row_draw(row, painter, (int)i == panel->highlighted);
	}
}

/* The rows are no views, so the highlighted one speaks for them. */
static const char *sheet_caption(ek_view *self)
{
	const struct panel *panel = panel_of(EK_RESPONDER(self));
	const struct row *row =
		panel->highlighted == NO_ROW ? NULL : panel->rows->pdata[panel->highlighted];

	return row && row->title ? ek_text_layout_text(row->title) : NULL;
}

EK_DEFINE_STATELESS_CLASS(eki_menu_rows, ek_view,
	EK_OVERRIDE(responder,
		.touches_began = sheet_touches_began,
		.touches_moved = sheet_touches_moved,
		.touches_ended = sheet_touches_ended,
		.touches_cancelled = sheet_touches_cancelled,
		.hovered = sheet_hovered),
	EK_OVERRIDE(view, .caption = sheet_caption, .draw = sheet_draw));
