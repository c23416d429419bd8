/* What an editor asks of a text layout: carets, boundaries and selections. */
#include "paint/text_layout.h"

#include <ekiden/log.h>
#include <math.h>

/* Pango counts 1024ths of a pixel in an int. */
#define FARTHEST 2e6
/* How wide a selected line break shows. */
enum { BREAK_WIDTH = 4 };

/* A byte of the shaped text. */
struct spot {
	PangoLayout *shaped;
	const char *text;
	int index;
	double left; /* where the shaped text is drawn */
};

static bool find(struct spot *spot, ek_text_layout *layout, size_t offset, const char *call)
{
	ek_point origin = { 0, 0 };

	if (!layout) {
		ek_log_client_bug(call, "the text layout is NULL");
		return false;
	}
	spot->shaped = eki_text_layout_shape(layout, &origin);
	spot->text = pango_layout_get_text(spot->shaped); /* which may lack the end */
	spot->index = (int)strnlen(spot->text, eki_text_layout_index(layout, offset));
	spot->left = origin.x;
	return true;
}

static PangoLayoutLine *line_at(const struct spot *spot)
{
	const GSList *at = pango_layout_get_lines_readonly(spot->shaped);

	while (at->next && ((const PangoLayoutLine *)at->next->data)->start_index <= spot->index)
		at = at->next;
	return at->data;
}

static ek_rect caret_at(const struct spot *spot)
{
	PangoRectangle caret;

	pango_layout_get_cursor_pos(spot->shaped, spot->index, &caret, NULL);
	return (ek_rect){ spot->left + pango_units_to_double(caret.x),
			  pango_units_to_double(caret.y), 0, pango_units_to_double(caret.height) };
}

static bool is_plain(ek_text_layout *layout)
{
	return layout && eki_text_layout_line(layout, &(ek_point){ 0, 0 });
}

static ek_rect plain_caret(ek_text_layout *layout, size_t offset)
{
	ek_point origin = { 0, 0 };
	const struct eki_plain_line *line = eki_text_layout_line(layout, &origin);
	const int x = eki_plain_line_caret(line, ek_text_layout_text(layout),
					   eki_text_layout_index(layout, offset));

	return (ek_rect){ origin.x + pango_units_to_double(x), 0, 0,
			  pango_units_to_double(line->height) };
}

ek_rect ek_text_layout_caret(ek_text_layout *layout, size_t offset)
{
	struct spot spot;

	if (is_plain(layout))
		return plain_caret(layout, offset);
	return find(&spot, layout, offset, __func__) ? caret_at(&spot) : (ek_rect){ 0 };
}

ek_rect ek_text_layout_trailing_caret(ek_text_layout *layout, size_t offset)
{
	struct spot spot;
	PangoRectangle line;

	if (is_plain(layout))
		return plain_caret(layout, offset);
	if (!find(&spot, layout, offset, __func__))
		return (ek_rect){ 0 };

	const PangoLayoutLine *lower = line_at(&spot);
	if (lower->start_index != spot.index || lower->is_paragraph_start)
		return caret_at(&spot);

	PangoLayoutIter *iter = pango_layout_get_iter(spot.shaped);
	do
		pango_layout_iter_get_line_extents(iter, NULL, &line);
	while (pango_layout_iter_next_line(iter) &&
	       pango_layout_iter_get_line_readonly(iter) != lower);
	pango_layout_iter_free(iter);

	const int end = line.x + (lower->resolved_dir == PANGO_DIRECTION_RTL ? 0 : line.width);
	return (ek_rect){ spot.left + pango_units_to_double(end), pango_units_to_double(line.y), 0,
			  pango_units_to_double(line.height) };
}

static int to_units(double pixels)
{
	return pango_units_from_double(fmax(-FARTHEST, fmin(pixels, FARTHEST)));
}

static size_t past_characters(const struct spot *spot, int index, int count)
{
	return (size_t)(g_utf8_offset_to_pointer(spot->text + index, count) - spot->text);
}

size_t ek_text_layout_offset_at(ek_text_layout *layout, ek_point point)
{
	struct spot spot;
	PangoRectangle box;
	int index = 0, trailing = 0;

	if (!find(&spot, layout, 0, __func__))
		return 0;

	PangoLayoutIter *iter = pango_layout_get_iter(spot.shaped);
	do
		pango_layout_iter_get_line_extents(iter, NULL, &box);
	while (box.y + box.height <= to_units(point.y) && pango_layout_iter_next_line(iter));
	PangoLayoutLine *line = pango_layout_iter_get_line_readonly(iter);
	pango_layout_iter_free(iter);

	/* Past the end of a wrapped line, Pango would stop a character short. */
	const int x = to_units(point.x - spot.left - pango_units_to_double(box.x));
	if (line->resolved_dir == PANGO_DIRECTION_RTL ? x < 0 : x >= box.width)
		return (size_t)line->start_index + (size_t)line->length;
	pango_layout_line_x_to_index(line, x, &index, &trailing);
	return past_characters(&spot, index, trailing);
}

static bool is_boundary(const PangoLogAttr *attribute, ek_text_unit unit)
{
	return attribute->is_cursor_position &&
	       (unit == EK_TEXT_GRAPHEME || attribute->is_word_boundary);
}

static ek_text_range segment_at(const struct spot *spot, ek_text_unit unit)
{
	int count = 0;
	const PangoLogAttr *attributes = pango_layout_get_log_attrs_readonly(spot->shaped, &count);
	const int last = count - 1;

	if (last <= 0)
		return (ek_text_range){ 0, 0 };

	const int at = (int)g_utf8_pointer_to_offset(spot->text, spot->text + spot->index);
	int start = MIN(at, last - 1), end = start + 1;
	while (start > 0 && !is_boundary(&attributes[start], unit))
		start--;
	while (end < last && !is_boundary(&attributes[end], unit))
		end++;
	return (ek_text_range){ past_characters(spot, spot->index, start - at),
				past_characters(spot, spot->index, end - at) };
}

ek_text_range ek_text_layout_range_at(ek_text_layout *layout, size_t offset, ek_text_unit unit)
{
	struct spot spot;

	if (unit > EK_TEXT_LINE) {
		ek_log_client_bug(__func__, "there is no unit %d", unit);
		return (ek_text_range){ 0, 0 };
	}
	if (!find(&spot, layout, offset, __func__))
		return (ek_text_range){ 0, 0 };
	if (unit != EK_TEXT_LINE)
		return segment_at(&spot, unit);

	const PangoLayoutLine *line = line_at(&spot);
	return (ek_text_range){ (size_t)line->start_index,
				(size_t)line->start_index + (size_t)line->length };
}

static bool is_all_left_to_right(const PangoLayoutLine *line)
{
	for (const GSList *run = line->runs; run; run = run->next) {
		if (((const PangoGlyphItem *)run->data)->item->analysis.level != 0)
			return false;
	}
	return line->resolved_dir != PANGO_DIRECTION_RTL;
}

size_t ek_text_layout_step(ek_text_layout *layout, size_t offset, ek_edges toward)
{
	struct spot spot;
	int index = 0, trailing = 0;

	if (toward != EK_EDGE_LEFT && toward != EK_EDGE_RIGHT) {
		ek_log_client_bug(__func__, "a step goes to the left or to the right");
		return offset;
	}
	if (!find(&spot, layout, offset, __func__))
		return offset;

	/* Pango's own way takes time by the square of the line's length. */
	if (is_all_left_to_right(line_at(&spot))) {
		if (toward == EK_EDGE_RIGHT)
			return segment_at(&spot, EK_TEXT_GRAPHEME).end;
		if (spot.index)
			spot.index = (int)past_characters(&spot, spot.index, -1);
		return segment_at(&spot, EK_TEXT_GRAPHEME).start;
	}
	pango_layout_move_cursor_visually(spot.shaped, true, spot.index, 0,
					  toward == EK_EDGE_RIGHT ? 1 : -1, &index, &trailing);
	return index < 0 || index == G_MAXINT ? (size_t)spot.index
					      : past_characters(&spot, index, trailing);
}

bool ek_text_layout_is_right_to_left(ek_text_layout *layout, size_t offset)
{
	struct spot spot;

	return !is_plain(layout) && find(&spot, layout, offset, __func__) &&
	       line_at(&spot)->resolved_dir == PANGO_DIRECTION_RTL;
}

struct selection {
	int start, end;
	double left;
	ek_rect_callback callback;
	void *data;
};

static void report(const struct selection *selection, const PangoRectangle *line, int from, int to)
{
	if (from < to)
		selection->callback((ek_rect){ selection->left + pango_units_to_double(from),
					       pango_units_to_double(line->y),
					       pango_units_to_double(to - from),
					       pango_units_to_double(line->height) },
				    selection->data);
}

/* Moves on to the next line, and returns whether there is one. */
static bool report_line(const struct selection *selection, PangoLayoutIter *iter)
{
	PangoLayoutLine *line = pango_layout_iter_get_line_readonly(iter);
	const int end = line->start_index + line->length;
	const int from = MAX(selection->start, line->start_index), to = MIN(selection->end, end);
	PangoRectangle box;
	int *edges = NULL, count = 0;

	pango_layout_iter_get_line_extents(iter, NULL, &box);
	if (from < to)
		pango_layout_line_get_x_ranges(line, from, to, &edges, &count);
	for (int i = 0; i < 2 * count; i += 2)
		report(selection, &box, edges[i], edges[i + 1]);
	g_free(edges);

	if (!pango_layout_iter_next_line(iter))
		return false;
	if (selection->start <= end && end < selection->end &&
	    pango_layout_iter_get_line_readonly(iter)->is_paragraph_start) {
		const int width = BREAK_WIDTH * PANGO_SCALE;
		const int x =
			box.x + (line->resolved_dir == PANGO_DIRECTION_RTL ? -width : box.width);

		report(selection, &box, x, x + width);
	}
	return true;
}

void ek_text_layout_for_each_rect(ek_text_layout *layout, ek_text_range range,
				  ek_rect_callback callback, void *data)
{
	struct spot spot;

	if (!callback) {
		ek_log_client_bug(__func__, "the callback is NULL");
		return;
	}
	if (!find(&spot, layout, range.start, __func__))
		return;

	const struct selection selection = { spot.index,
					     (int)eki_text_layout_index(layout, range.end),
					     spot.left, callback, data };
	PangoLayoutIter *iter = pango_layout_get_iter(spot.shaped);
	while (report_line(&selection, iter))
		continue;
	pango_layout_iter_free(iter);
}
