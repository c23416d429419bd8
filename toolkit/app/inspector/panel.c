/* The inspector's card: why the hit, who is first, and how the recognizers fare. */
#include "app/inspector/scene.h"
#include "core/arbitration/gesture.h"

#include <ekiden/debug.h>
#include <math.h>

enum { WIDTH = 344, PADDING = 12, MARGIN = 8, INDENT = 16, GAP = 8, DOT = 8, ROW_GAP = 2 };
enum { MOST_REASONS = 5, LONGEST_CHAIN = 16, MOST_LIVE = 5, SMALLEST_WINDOW = 200 };

struct row {
	ek_text_layout *text;
	ek_color ink;
	ek_color dot; /* only a heading has one */
};

struct card {
	GArray *rows;
	double width;
};

static void finish_row(void *data)
{
	ek_text_layout_destroy(((struct row *)data)->text);
}

static void add_row(const struct card *card, const char *text, ek_color ink, ek_color dot)
{
	const struct row row = { ek_text_layout_create(), ink, dot };

	ek_text_layout_set_text(row.text, text);
	ek_text_layout_set_font(row.text, EK_FONT_CAPTION);
	ek_text_layout_set_wraps(row.text, true);
	ek_text_layout_set_width(row.text, card->width - 2 * PADDING - INDENT);
	g_array_append_val(card->rows, row);
}

static void add_heading(const struct card *card, const char *text, ek_color ink)
{
	add_row(card, text, ink, ink);
}

static void add_line(const struct card *card, const char *text, ek_color ink)
{
	add_row(card, text, ink, EK_COLOR_CLEAR);
}

static void add_hit(const struct card *card, const struct eki_scene *scene)
{
	if (!scene->has_probe) {
		add_heading(card, "Hit test", EKI_INK_HIT);
		add_line(card, "Point at a view, or touch it", EKI_INK_QUIET);
		return;
	}

	g_autofree char *heading =
		g_strdup_printf("Hit test at %.0f, %.0f", scene->probe.x, scene->probe.y);
	g_autofree char *account = ek_window_explain_hit(scene->window, scene->probe);
	g_autofree char *plain = eki_without_captions(account);
	g_auto(GStrv) lines = g_strsplit(plain, "\n", -1);

	add_heading(card, heading, EKI_INK_HIT);
	for (int i = 0; lines[i] && i <= MOST_REASONS; i++) {
		const bool is_cut = i == MOST_REASONS && lines[i + 1];

		add_line(card, is_cut ? "and more" : g_strstrip(lines[i]),
			 i ? EKI_INK_QUIET : EKI_INK_TEXT);
	}
}

static void add_chain(const struct card *card, const ek_window *window)
{
	ek_responder *responder = window->first_responder;

	add_heading(card, "First responder", EKI_INK_FIRST);
	if (!eki_alive(responder)) {
		add_line(card, "None", EKI_INK_QUIET);
		return;
	}

	g_autoptr(GString) chain = g_string_new(eki_name(responder));
	/* The limit also ends a cycle. */
	for (int i = 0; i < LONGEST_CHAIN && eki_alive(responder); i++) {
		responder = ek_responder_next(responder);
		if (responder)
			g_string_append_printf(chain, " › %s", eki_name(responder));
	}
	if (responder)
		g_string_append(chain, " …");
	add_line(card, chain->str, EKI_INK_TEXT);
}

static void add_recognizers(const struct card *card, const struct eki_scene *scene)
{
	const GPtrArray *active = eki_arbiter_active();

	add_heading(card, "Recognizers", EKI_INK_TOUCH);

	const unsigned before = card->rows->len;
	for (unsigned i = 0; active && i < active->len && card->rows->len < before + MOST_LIVE;
	     i++) {
		ek_gesture *gesture = active->pdata[i];

		if (!eki_alive(gesture) || !gesture->view ||
		    gesture->view->window != scene->window ||
		    eki_gesture_state_is_final(gesture->state))
			continue;

		g_autofree char *line =
			g_strdup_printf("%s on %s: %s", eki_name(gesture), eki_name(gesture->view),
					eki_gesture_has_won(gesture) ? "running" : "possible");
		add_line(card, line, EKI_INK_TEXT);
	}

	const bool has_live = card->rows->len > before;
	for (const GList *link = scene->fates->head; link; link = link->next)
		add_line(card, link->data, has_live ? EKI_INK_QUIET : EKI_INK_TEXT);
	if (card->rows->len == before)
		add_line(card, "None at work", EKI_INK_QUIET);
}

static double space_above(const struct row *row, unsigned index)
{
	if (index == 0)
		return 0;
	return row->dot ? GAP : ROW_GAP;
}

static double measure(const struct card *card)
{
	double height = 2 * PADDING;

	for (unsigned i = 0; i < card->rows->len; i++) {
		const struct row *row = &g_array_index(card->rows, struct row, i);

		height += space_above(row, i) + ceil(ek_text_layout_size(row->text).height);
	}
	return height;
}

/* At the bottom right, or in the first other corner that keeps clear of the probe. */
static ek_rect place(const struct eki_scene *scene, ek_rect room, ek_size size)
{
	const double right = room.x + room.width - size.width;
	const double bottom = MAX(room.y, room.y + room.height - size.height);
	const ek_point corners[] = { { right, bottom }, { room.x, bottom }, { right, room.y } };
	ek_rect rect = { 0 };

	for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
		rect = (ek_rect){ corners[i].x, corners[i].y, size.width, size.height };
		if (!scene->has_probe ||
		    !ek_rect_contains(ek_rect_inset(rect, -2 * MARGIN, -2 * MARGIN), scene->probe))
			break;
	}
	return rect;
}

static void draw(const struct card *card, ek_painter *painter, ek_rect rect)
{
	double y = rect.y + PADDING;

	ek_painter_fill(painter, rect, EK_CORNER_RADIUS, EKI_INK_CARD);
	ek_painter_outline(painter, rect, EK_CORNER_RADIUS, 1,
			   ek_color_with_alpha(EKI_INK_TEXT, 0.2));
	for (unsigned i = 0; i < card->rows->len; i++) {
		const struct row *row = &g_array_index(card->rows, struct row, i);
		const double height = ceil(ek_text_layout_size(row->text).height);

		y += space_above(row, i);
		ek_painter_fill(painter,
				(ek_rect){ rect.x + PADDING, y + (height - DOT) / 2, DOT, DOT },
				DOT / 2.0, row->dot);
		ek_painter_text(painter, row->text, (ek_point){ rect.x + PADDING + INDENT, y },
				row->ink);
		y += height;
	}
}

void eki_scene_draw_panel(const struct eki_scene *scene)
{
	const eki_box box = eki_box_inset(eki_window_outline(scene->window).geometry, MARGIN);
	const ek_rect room = { box.x1, box.y1, box.x2 - box.x1, box.y2 - box.y1 };

	/* It would hide all of a menu or a tooltip. */
	if (scene->window->parent || room.width < SMALLEST_WINDOW)
		return;

	g_autoptr(GArray) rows = g_array_new(false, false, sizeof(struct row));
	const struct card card = { rows, MIN(WIDTH, room.width) };

	g_array_set_clear_func(rows, finish_row);
	add_hit(&card, scene);
	add_chain(&card, scene->window);
	add_recognizers(&card, scene);
	draw(&card, scene->painter, place(scene, room, (ek_size){ card.width, measure(&card) }));
}
