/* Which cursor each pointer shows. */
#include "core/app.h"
#include "core/input/seat.h"

void eki_seat_update_cursor(struct eki_seat *seat)
{
	const GPtrArray *hovered = seat->pointer.hovered;
	struct eki_backend *backend = seat->app->backend;
	ek_cursor cursor = EK_CURSOR_INHERIT;

	for (unsigned i = 0; i < hovered->len && cursor == EK_CURSOR_INHERIT; i++) {
		if (eki_alive(hovered->pdata[i]))
			cursor = eki_view_extra(hovered->pdata[i])->cursor;
	}
	if (cursor == seat->pointer.cursor || !backend || !backend->ops->cursor_set)
		return;
	seat->pointer.cursor = cursor;
	backend->ops->cursor_set(backend, seat->id, MAX(cursor, EK_CURSOR_DEFAULT));
}

ek_cursor ek_view_cursor(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->cursor : EK_CURSOR_INHERIT;
}

void ek_view_set_cursor(ek_view *view, ek_cursor cursor)
{
	if (!eki_expect(ek_view, view) || cursor == eki_view_extra(view)->cursor)
		return;
	if (cursor > EK_CURSOR_NW_RESIZE) {
		ek_log_client_bug(__func__, "there is no cursor %d", cursor);
		return;
	}
	eki_view_ensure_extra(view)->cursor = cursor;

	const ek_app *app = view->hovering_seats ? ek_app_current() : NULL;
	for (unsigned i = 0; app && i < app->seats->len; i++)
		eki_seat_update_cursor(app->seats->pdata[i]);
}
