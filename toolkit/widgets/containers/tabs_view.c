#include "tabs_view.h"
#include "deck.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/look.h"

#include <ekiden/class.h>
#include <math.h>

enum { BAR_HEIGHT = 56, MARGIN = 6, MARK_HEIGHT = 2, NARROW_INSET = 4, CAPTION_HEIGHT = 18 };

struct eki_tab {
	struct eki_caption caption;
	size_t index;
	bool selected;
};

struct eki_tabs_view {
	ek_view *bar, *deck;
};

EK_DECLARE_CLASS(eki_tab);
EK_DECLARE_CLASS(eki_tab_bar);
EK_DECLARE_CLASS(eki_tabs_view);

static bool is_narrow(ek_view *bar)
{
	return ek_view_frame(bar).width < EKI_WIDE;
}

static void tab_finish(ek_object *self)
{
	ek_text_layout_destroy(ek_state(eki_tab, self)->caption.title);
}

static void draw_stacked(const struct eki_caption *caption, ek_painter *painter, ek_rect room,
			 ek_color ink)
{
	const ek_rect both = eki_centered(room, room.width, EK_ICON_SIZE + 2 + CAPTION_HEIGHT);

	ek_painter_icon(painter, caption->icon,
			eki_centered((ek_rect){ both.x, both.y + 1, both.width, EK_ICON_SIZE },
				     EK_ICON_SIZE, EK_ICON_SIZE),
			ink);
	eki_draw_line(painter, caption->title,
		      (ek_rect){ both.x, both.y + EK_ICON_SIZE + 2, both.width, CAPTION_HEIGHT },
		      ink);
}

static void tab_draw(ek_view *self, ek_painter *painter)
{
	const struct eki_tab *state = ek_state(eki_tab, self);
	const ek_rect bounds = ek_view_bounds(self);
	const ek_color ink = state->selected ? EK_COLOR_ACCENT : EK_COLOR_TEXT_SECONDARY;

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS,
			eki_shade((ek_control *)self, &eki_flat_shades));
	if (is_narrow(ek_view_superview(self)) && state->caption.title && state->caption.icon)
		draw_stacked(&state->caption, painter, bounds, ink);
	else
		eki_caption_draw(&state->caption, painter, bounds, ink);
}

static void tab_activate(ek_control *self)
{
	ek_view *root = ek_view_superview(ek_view_superview(EK_VIEW(self)));

	ek_tabs_set_selected((ek_tabs *)ek_view_controller(root), ek_state(eki_tab, self)->index);
}

static const char *tab_caption(ek_view *self)
{
	return eki_caption_title(&ek_state(eki_tab, self)->caption);
}

EK_DEFINE_CLASS(eki_tab, ek_control,
	EK_OVERRIDE(object, .finish = tab_finish),
	EK_OVERRIDE(view, .caption = tab_caption, .draw = tab_draw, .hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control, .activate = tab_activate));

/* In a narrow bar the tabs share the width equally; in a wide one, by what they need. */
static double width_wanted(ek_view *tab, bool narrow)
{
	struct eki_caption *caption = &ek_state(eki_tab, tab)->caption;

	eki_caption_set_font(caption, narrow ? EK_FONT_CAPTION : EK_FONT_BODY);
	return narrow ? EKI_WIDE : ceil(eki_caption_room(caption));
}

static void bar_layout(ek_view *self)
{
	const bool narrow = is_narrow(self);
	const double inset = narrow ? NARROW_INSET : MARGIN;
	const ek_rect room = ek_rect_inset(ek_view_bounds(self), inset, inset);
	double total = 0;

	ek_for_each_subview (tab, self)
		total += width_wanted(tab, narrow);

	const double scale = fmin(1, room.width / fmax(total, 1));
	double x = room.x + (room.width - total * scale) / 2;
	ek_for_each_subview (tab, self) {
		const double end = x + width_wanted(tab, narrow) * scale;

		ek_view_set_frame(
			tab, (ek_rect){ round(x), room.y, round(end) - round(x), room.height });
		x = end;
	}
	ek_view_set_needs_display(self);
}

/* A hairline faces the page, and a mark on it shows the selection by more than colour. */
static void bar_draw(ek_view *self, ek_painter *painter)
{
	const ek_rect bounds = ek_view_bounds(self);
	const bool narrow = is_narrow(self);

	ek_painter_fill(painter, (ek_rect){ 0, narrow ? 0 : bounds.height - 1, bounds.width, 1 }, 0,
			EK_COLOR_SEPARATOR);
	ek_for_each_subview (tab, self) {
		const ek_rect span = ek_rect_inset(ek_view_frame(tab), 2 * EK_GRID, 0);

		if (ek_state(eki_tab, tab)->selected)
			ek_painter_fill(painter,
					(ek_rect){ span.x, narrow ? 0 : bounds.height - MARK_HEIGHT,
						   span.width, MARK_HEIGHT },
					0, EK_COLOR_ACCENT);
	}
}

EK_DEFINE_STATELESS_CLASS(eki_tab_bar, ek_view,
	EK_OVERRIDE(responder, .next = eki_bar_next),
	EK_OVERRIDE(view, .layout = bar_layout, .draw = bar_draw));

static void view_layout(ek_view *self)
{
	const struct eki_tabs_view *state = ek_state(eki_tabs_view, self);
	const ek_rect bounds = ek_view_bounds(self);
	const bool narrow = bounds.width < EKI_WIDE;
	const double rest = fmax(0, bounds.height - BAR_HEIGHT);

	ek_view_set_frame(state->bar, (ek_rect){ 0, narrow ? rest : 0, bounds.width, BAR_HEIGHT });
	ek_view_set_frame(state->deck, (ek_rect){ 0, narrow ? 0 : BAR_HEIGHT, bounds.width, rest });
	/* Tab goes by the order of the subviews, which has to be that on the screen. */
	if (narrow != (ek_view_last_subview(self) == state->bar))
		ek_view_insert_subview(self, state->bar, narrow ? NULL : state->deck);
}

EK_DEFINE_CLASS(eki_tabs_view, ek_view, EK_OVERRIDE(view, .layout = view_layout));

ek_view *eki_tabs_view_create(void)
{
	ek_view *view = ek_new(eki_tabs_view, NULL);
	struct eki_tabs_view *state = ek_state(eki_tabs_view, view);

	state->bar = ek_new(eki_tab_bar, view);
	state->deck = eki_deck_create(view);
	ek_view_set_background(state->bar, EK_COLOR_SURFACE);
	return view;
}

ek_view *eki_tabs_view_deck(ek_view *view)
{
	return ek_state(eki_tabs_view, view)->deck;
}

void eki_tabs_view_update(ek_view *view, ek_tabs *tabs)
{
	ek_view *bar = ek_state(eki_tabs_view, view)->bar;
	ek_view *tab = ek_view_first_subview(bar);

	for (size_t i = 0; i < ek_tabs_page_count(tabs); i++, tab = ek_view_next_sibling(tab)) {
		if (!tab)
			tab = ek_new(eki_tab, bar);

		struct eki_tab *state = ek_state(eki_tab, tab);
		eki_caption_set_title(&state->caption,
				      ek_controller_title(ek_tabs_page_at(tabs, i)));
		state->caption.icon = ek_controller_icon(ek_tabs_page_at(tabs, i));
		state->index = i;
		state->selected = i == ek_tabs_selected(tabs);
	}
	ek_view_set_needs_layout(bar);
	/* Pages go one at a time, so at most one tab is left over. */
	ek_destroy(EK_OBJECT(tab));
}
