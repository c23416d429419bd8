/* What the inspector draws in place: outlines, names, areas and touches. */
#include "app/inspector/scene.h"
#include "core/app.h"
#include "core/input/seat.h"

#include <cairo.h>
#include <math.h>

enum { TAG_HEIGHT = 18, TAG_PADDING = 5, WIDEST_TAG = 180, MOST_TAGS = 64, TOUCH_RADIUS = 20 };
/* A view with no name shows its class if it is at least this large. */
enum { ROOMY_WIDTH = 120, ROOMY_HEIGHT = 64 };

/* A view that shows. */
struct sight {
	ek_view *view;
	struct eki_placement frame;
	eki_box clip;
	ek_rect visible; /* in the window */
};

struct tags {
	int count;
	ek_rect taken[MOST_TAGS];
};

static ek_rect to_rect(eki_box box, double scale)
{
	return (ek_rect){ box.x1 / scale, box.y1 / scale, (box.x2 - box.x1) / scale,
			  (box.y2 - box.y1) / scale };
}

static void gather(GArray *sights, ek_view *view, const struct eki_placement *outer, eki_box clip)
{
	if (view->hidden)
		return;

	const struct eki_placement frame = eki_place_frame(view, outer);
	const struct eki_placement bounds = eki_place_bounds(view, &frame);
	const eki_box box =
		eki_box_intersect(clip, eki_placed_box(&frame, eki_view_own_rect(view)));
	const struct sight sight = { view, frame, clip, to_rect(box, view->window->scale) };

	if (eki_box_is_empty(box) && view->clips)
		return;
	if (!eki_box_is_empty(box) && view->superview)
		g_array_append_val(sights, sight);
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		gather(sights, subview, &bounds, view->clips ? box : clip);
}

static void outline(const struct eki_scene *scene, const struct sight *sight, double width,
		    ek_color color)
{
	const ek_rect own = eki_view_own_rect(sight->view);
	const double scale = scene->window->scale;

	if (sight->frame.upright) {
		ek_painter_outline(scene->painter, sight->visible, 0, width, color);
		return;
	}

	const ek_point corners[] = {
		{ 0, 0 }, { own.width, 0 }, { own.width, own.height }, { 0, own.height }
	};
	const ek_rect clip = to_rect(sight->clip, scale);
	cairo_t *cairo = ek_painter_cairo(scene->painter, color);

	cairo_rectangle(cairo, clip.x, clip.y, clip.width, clip.height);
	cairo_clip(cairo);
	for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
		const ek_point at = ek_transform_point(sight->frame.matrix, corners[i]);

		cairo_line_to(cairo, eki_snap(at.x) / scale, eki_snap(at.y) / scale);
	}
	cairo_close_path(cairo);
	cairo_set_line_width(cairo, width);
	cairo_stroke(cairo);
}

static void fill_region(const struct eki_scene *scene, const pixman_region32_t *region,
			double scale, ek_color color)
{
	int count = 0;
	const eki_box *boxes = pixman_region32_rectangles(region, &count);

	for (int i = 0; i < count; i++)
		ek_painter_fill(scene->painter, to_rect(boxes[i], scale), 0, color);
}

/* A wash with a solid rim, which is what remains of the region without its inside. */
static void mark_region(const struct eki_scene *scene, const pixman_region32_t *region,
			double scale, ek_color color)
{
	static const int steps[][2] = { { 2, 2 }, { -2, 2 }, { 2, -2 }, { -2, -2 } };
	pixman_region32_t inside, other;

	pixman_region32_init(&inside);
	pixman_region32_init(&other);
	pixman_region32_copy(&inside, region);
	for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
		pixman_region32_copy(&other, region);
		pixman_region32_translate(&other, steps[i][0], steps[i][1]);
		pixman_region32_intersect(&inside, &inside, &other);
	}
	pixman_region32_subtract(&other, region, &inside);
	fill_region(scene, &inside, scale, ek_color_with_alpha(color, 0.2));
	fill_region(scene, &other, scale, color);
	pixman_region32_fini(&inside);
	pixman_region32_fini(&other);
}

static bool claim(struct tags *tags, ek_rect rect)
{
	for (int i = 0; i < tags->count; i++) {
		const ek_rect other = ek_rect_inset(tags->taken[i], -2, -2);

		if (rect.x < other.x + other.width && other.x < rect.x + rect.width &&
		    rect.y < other.y + other.height && other.y < rect.y + rect.height)
			return false;
	}
	tags->taken[tags->count++] = rect;
	return true;
}

/* Astride the top edge, by choice at the right, where text is rarest. A name that finds no room is
 * left out. */
static void tag(const struct eki_scene *scene, struct tags *tags, const struct sight *sight,
		ek_color fill, ek_color ink)
{
	if (tags->count == MOST_TAGS)
		return;
	ek_text_layout_set_text(scene->text, eki_name(sight->view));

	const ek_rect view = sight->visible;
	const ek_size size = ek_text_layout_size(scene->text);
	const double width = ceil(size.width) + 2 * TAG_PADDING;
	const double ends[] = { MAX(view.x, view.x + view.width - width), view.x };

	for (size_t i = 0; size.height < 2 * TAG_HEIGHT && i < G_N_ELEMENTS(ends); i++) {
		const ek_rect rect = { MIN(ends[i], scene->window->view.frame.width - width),
				       MAX(0, view.y - TAG_HEIGHT + 4), width, TAG_HEIGHT };
		const ek_point origin = { rect.x + TAG_PADDING,
					  rect.y + (TAG_HEIGHT - size.height) / 2 };

		if (claim(tags, rect)) {
			ek_painter_fill(scene->painter, rect, 4, fill);
			ek_painter_text(scene->painter, scene->text, origin, ink);
			return;
		}
	}
}

/* In the order in which they get room for a name. */
enum rank { RANK_HIT, RANK_FIRST, RANK_NAMED, RANK_ROOMY, RANK_NONE };

static enum rank rank_of(const struct eki_scene *scene, const struct sight *sight)
{
	const ek_object *object = &sight->view->responder.object;

	if (object == scene->hit->view.object)
		return RANK_HIT;
	if (&sight->view->responder == scene->window->first_responder)
		return RANK_FIRST;
	if (eki_name(sight->view) != object->cls->info->name)
		return RANK_NAMED;
	if (object->cls != ek_view_class() && sight->visible.width >= ROOMY_WIDTH &&
	    sight->visible.height >= ROOMY_HEIGHT)
		return RANK_ROOMY;
	return RANK_NONE;
}

static void draw_names(const struct eki_scene *scene, const GArray *sights)
{
	static const ek_color fills[] = { EKI_INK_HIT, EKI_INK_FIRST, EK_RGB(0x5b4bd5),
					  EK_RGB(0x565b73) };
	struct tags tags = { 0 };

	ek_text_layout_set_font(scene->text, EK_FONT_CAPTION);
	ek_text_layout_set_width(scene->text, WIDEST_TAG);
	for (enum rank rank = RANK_HIT; rank < RANK_NONE; rank++) {
		for (unsigned i = sights->len; i-- > 0;) {
			const struct sight *sight = &g_array_index(sights, struct sight, i);

			if (rank_of(scene, sight) == rank)
				tag(scene, &tags, sight, fills[rank],
				    rank < RANK_NAMED ? EKI_INK_CARD : EKI_INK_TEXT);
		}
	}
}

static void draw_touch(const struct eki_scene *scene, ek_point at)
{
	const ek_rect disc = { at.x - TOUCH_RADIUS, at.y - TOUCH_RADIUS, 2 * TOUCH_RADIUS,
			       2 * TOUCH_RADIUS };
	const ek_rect dot = ek_rect_inset(disc, TOUCH_RADIUS - 3, TOUCH_RADIUS - 3);

	ek_painter_fill(scene->painter, disc, TOUCH_RADIUS,
			ek_color_with_alpha(EKI_INK_TOUCH, 0.45));
	ek_painter_outline(scene->painter, disc, TOUCH_RADIUS, 3, EKI_INK_TEXT);
	ek_painter_outline(scene->painter, disc, TOUCH_RADIUS, 1, EKI_INK_CARD);
	ek_painter_fill(scene->painter, dot, 3, EKI_INK_CARD);
}

static void draw_touches(const struct eki_scene *scene)
{
	const GPtrArray *seats = scene->window->app->seats;

	for (unsigned i = 0; i < seats->len; i++) {
		const struct eki_seat *seat = seats->pdata[i];

		for (unsigned j = 0; j < seat->touches->len; j++) {
			const struct eki_contact *touch = seat->touches->pdata[j];

			if (touch->window == scene->window)
				draw_touch(scene, touch->live.position);
		}
	}
}

void eki_scene_draw_marks(const struct eki_scene *scene)
{
	ek_window *window = scene->window;
	const struct eki_placement placement = eki_place_window(window->scale);
	g_autoptr(GArray) sights = g_array_new(false, false, sizeof(struct sight));

	gather(sights, &window->view, &placement, eki_placed_box(&placement, window->view.frame));
	for (unsigned i = 0; i < sights->len; i++)
		outline(scene, &g_array_index(sights, struct sight, i), 1,
			ek_color_with_alpha(EKI_INK_OUTLINE, 0.6));
	mark_region(scene, scene->repainted, window->scale, EKI_INK_REPAINT);
	mark_region(scene, &scene->hit->region, 1, EKI_INK_HIT);
	for (unsigned i = 0; i < sights->len; i++) {
		const struct sight *sight = &g_array_index(sights, struct sight, i);

		if (&sight->view->responder == window->first_responder)
			outline(scene, sight, 2, EKI_INK_FIRST);
	}
	draw_names(scene, sights);
	draw_touches(scene);
}
