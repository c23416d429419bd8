/* Taps on parts of stock widgets that are no views. */
#include "kit.h"
#include "widgets/menu/panel.h"

#include <ekiden/segmented.h>

bool ek_test_tap_segment(ek_view *view, const char *title)
{
	if (!eki_test_require(title, "the title is NULL", __func__) ||
	    !eki_test_prepare(view, __func__) || !eki_expect(ek_segmented, view))
		return false;

	ek_segmented *segmented = (ek_segmented *)view;
	const ek_rect bounds = ek_view_bounds(view);
	const size_t count = ek_segmented_count(segmented);
	for (size_t i = 0; i < count; i++) {
		const ek_point middle = { bounds.width * ((double)i + 0.5) / (double)count,
					  bounds.height / 2 };

		if (g_str_equal(ek_segmented_title(segmented, i), title))
			return eki_test_tap_at(view, middle, __func__);
	}
	ek_log_error("%s: no segment has the title \"%s\"", __func__, title);
	return false;
}

static const struct panel *innermost_panel(const ek_app *app)
{
	for (unsigned i = app ? app->windows->len : 0; i-- > 0;) {
		if (ek_is(eki_menu_popup, app->windows->pdata[i]))
			return PANEL_OF(app->windows->pdata[i]);
	}
	return NULL;
}

bool ek_test_tap_menu_item(const char *title)
{
	if (!eki_test_is_ready(__func__) || !eki_test_require(title, "the title is NULL", __func__))
		return false;
	eki_test_wait(0);

	const struct panel *panel = innermost_panel(ek_app_current());
	const char *fault = panel ? "the menu has no such item" : "no menu is open";
	for (unsigned i = 0; panel && i < panel->rows->len; i++) {
		const struct row *row = panel->rows->pdata[i];

		if (!row->title || !g_str_equal(ek_text_layout_text(row->title), title))
			continue;
		if (eki_panel_can_choose(panel, (int)i))
			return eki_test_tap_at(panel->sheet, ek_rect_center(row->frame), __func__);
		fault = "it is disabled";
	}
	ek_log_error("%s: cannot tap \"%s\": %s", __func__, title, fault);
	return false;
}
