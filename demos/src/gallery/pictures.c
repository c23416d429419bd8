/* Image views in scroll views that zoom and page, and the stock icons. */
#include "landscape.h"
#include "pages.h"
#include "parts.h"

struct pictures_page {
	ek_scroll_view *zoomer, *pager;
	ek_slider *zoom;
	ek_segmented *time;
};

enum { PICTURE_HEIGHT = 200, MOST_ZOOM = 4 };

static const ek_action zoom = { "zoom" }, turn = { "turn" };

/* An album keeps its pictures side by side, each as large as itself. */
struct album {
	double width; /* at the last layout */
};
EK_DECLARE_CLASS(album);

static void album_layout(ek_view *self)
{
	struct album *album = ek_state(album, self);
	ek_rect bounds = ek_view_bounds(self);
	if (bounds.width != album->width) {
		double shown = album->width > 0 ? bounds.x / album->width : 0, x = 0;
		album->width = bounds.width;
		ek_scroll_view *scroll = ek_cast(ek_scroll_view, self);
		ek_scroll_view_set_zoom(scroll, 1);
		ek_for_each_subview (picture, self) {
			if (!ek_is(ek_image_view, picture))
				continue;
			ek_view_set_frame(picture, (ek_rect){ x, 0, bounds.width, PICTURE_HEIGHT });
			x += bounds.width;
		}
		ek_scroll_view_set_content_size(scroll, (ek_size){ x, PICTURE_HEIGHT });
		ek_scroll_view_set_offset(scroll, (ek_point){ shown * bounds.width, 0 }, false);
	}
	ek_super(album, view)->layout(self);
}

EK_DEFINE_CLASS(album, ek_scroll_view, EK_OVERRIDE(view, .layout = album_layout));

struct glyph {
	ek_icon icon;
};
EK_DECLARE_CLASS(glyph);

static void glyph_draw(ek_view *self, ek_painter *painter)
{
	ek_painter_icon(painter, ek_state(glyph, self)->icon,
			ek_rect_inset(ek_view_bounds(self), EK_GRID, EK_GRID), EK_COLOR_TEXT);
}

EK_DEFINE_CLASS(glyph, ek_view, EK_OVERRIDE(view, .draw = glyph_draw));

static void set_zoom(ek_object *self, ek_object *sender)
{
	struct pictures_page *page = ek_state(pictures_page, self);
	ek_scroll_view_set_zoom(page->zoomer, ek_slider_value(page->zoom));
}

static void follow_zoom(ek_scroll_view *zoomer, void *slider)
{
	ek_slider_set_value(slider, ek_scroll_view_zoom(zoomer));
}

static void turn_page(ek_object *self, ek_object *sender)
{
	struct pictures_page *page = ek_state(pictures_page, self);
	double x = (double)ek_segmented_selected(page->time) * ek_view_bounds(page->pager).width;
	ek_scroll_view_set_offset(page->pager, (ek_point){ x, 0 }, true);
}

static void follow_page(ek_scroll_view *pager, void *segmented)
{
	ek_rect bounds = ek_view_bounds(pager);
	int nearest = bounds.width > 0 ? (int)(bounds.x / bounds.width + 0.5) : 0;
	if (nearest >= 0 && nearest < DAYTIMES)
		ek_segmented_set_selected(segmented, nearest);
}

static ek_scroll_view *add_album(ek_stack *section, const char *name)
{
	ek_scroll_view *album = ek_new(album, section);
	ek_object_set_name(album, name);
	ek_view_set_corner_radius(album, EK_CORNER_RADIUS);
	ek_view_set_preferred_size(album, (ek_size){ -1, PICTURE_HEIGHT });
	return album;
}

static void add_zoomer(struct pictures_page *page, ek_stack *section)
{
	page->zoomer = add_album(section, "Zoomer");
	ek_image_view *picture = add_landscape(EK_VIEW(page->zoomer), NOON);
	ek_scroll_view_set_zoom_view(page->zoomer, picture, 1, MOST_ZOOM);

	ek_stack *row = add_row(section);
	ek_label_create(row, "Zoom");
	page->zoom = ek_slider_create(row);
	ek_object_set_name(page->zoom, "Zoom");
	ek_view_set_grow(page->zoom, 1);
	ek_slider_set_range(page->zoom, 1, MOST_ZOOM);
	ek_control_add_target(page->zoom, EK_CONTROL_VALUE_CHANGED, NULL, &zoom);
	ek_scroll_view_set_scroll_callback(page->zoomer, follow_zoom, page->zoom);
}

static void add_pager(struct pictures_page *page, ek_stack *section)
{
	page->pager = add_album(section, "Pager");
	ek_scroll_view_set_paging(page->pager, true);
	for (enum daytime time = DAWN; time < DAYTIMES; time++)
		add_landscape(EK_VIEW(page->pager), time);
	page->time = add_choice(EK_VIEW(section), "Time of day",
				(const char *[]){ "Dawn", "Noon", "Dusk", NULL }, &turn);
	ek_scroll_view_set_scroll_callback(page->pager, follow_page, page->time);
}

static void add_icons(ek_view *flow)
{
	enum { SIDE = EK_ICON_SIZE + 2 * EK_GRID };
	for (ek_icon icon = EK_ICON_ADD; icon <= EK_ICON_MOON; icon++) {
		ek_view *glyph = ek_new(glyph, flow);
		ek_state(glyph, glyph)->icon = icon;
		ek_view_set_preferred_size(glyph, (ek_size){ SIDE, SIDE });
	}
}

static void load(ek_controller *self)
{
	struct pictures_page *page = ek_state(pictures_page, self);
	ek_stack *column = add_page(self);
	add_pager(page, add_section(column, "Paging", "Swipe sideways."));
	add_zoomer(page, add_section(column, "Zooming", "Pinch, or use the slider."));
	add_icons(add_flow(add_card(column, "Icons", NULL)));
}

EK_DEFINE_CLASS(pictures_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&zoom, set_zoom), EK_ACTION(&turn, turn_page));
