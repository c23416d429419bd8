#include "paint/text_layout.h"
#include "paint/fonts.h"
#include "paint/text_mask.h"

#include <ekiden/log.h>
#include <math.h>

/* Pango counts 1024ths of a pixel in an int. */
#define WIDEST_ROOM 1e6
#define LONGEST_SIDE (2e6 * PANGO_SCALE)

struct ek_text_layout {
	char *text; /* NULL for none */
	ek_font font;
	ek_align align;
	bool wraps;
	double room;
	ek_text_range underline;

	/* These are made when needed, and go at a change. A plain line serves where it can. */
	struct eki_plain_line line;
	PangoLayout *shaped;
	struct eki_kept_mask *mask;
	ek_size natural;       /* with no limit on the width */
	bool mixes_directions; /* its paragraphs start from different sides */
	unsigned checked;      /* the serial of `shaped` when it was last found to be in range */
	bool is_cut_to_room;   /* `shaped` lacks text that another room or wrapping might hold */
};

static void unshape(ek_text_layout *layout)
{
	eki_plain_line_finish(&layout->line);
	g_clear_object(&layout->shaped);
	eki_kept_mask_drop(&layout->mask);
}

static bool is_layout(const ek_text_layout *layout, const char *call)
{
	if (!layout)
		ek_log_client_bug(call, "the text layout is NULL");
	return layout != NULL;
}

ek_text_layout *ek_text_layout_create(void)
{
	ek_text_layout *layout = g_new0(ek_text_layout, 1);

	layout->room = -1;
	return layout;
}

void ek_text_layout_destroy(ek_text_layout *layout)
{
	if (!layout)
		return;
	unshape(layout);
	g_free(layout->text);
	g_free(layout);
}

const char *ek_text_layout_text(const ek_text_layout *layout)
{
	return is_layout(layout, __func__) && layout->text ? layout->text : "";
}

bool ek_text_layout_set_text(ek_text_layout *layout, const char *text)
{
	if (!is_layout(layout, __func__))
		return false;

	char *valid = text && *text ? g_utf8_make_valid(text, -1) : NULL;
	if (g_strcmp0(valid, layout->text) == 0) {
		g_free(valid);
		return false;
	}
	g_free(layout->text);
	layout->text = valid;
	if (valid)
		eki_fonts_start_loading();
	layout->underline = (ek_text_range){ 0, 0 };
	unshape(layout);
	return true;
}

ek_font ek_text_layout_font(const ek_text_layout *layout)
{
	return is_layout(layout, __func__) ? layout->font : EK_FONT_BODY;
}

void ek_text_layout_set_font(ek_text_layout *layout, ek_font font)
{
	if (!is_layout(layout, __func__) || layout->font == font)
		return;
	if (!eki_font_find(font)) {
		ek_log_client_bug(__func__, "there is no font %u", font);
		return;
	}
	layout->font = font;
	unshape(layout);
}

static void set_room(ek_text_layout *layout, double room, bool wraps)
{
	if (layout->is_cut_to_room && (room != layout->room || wraps != layout->wraps))
		unshape(layout);
	layout->room = room;
	layout->wraps = wraps;
}

void ek_text_layout_set_width(ek_text_layout *layout, double width)
{
	if (isnan(width))
		ek_log_client_bug(__func__, "the width is not a number");
	else if (is_layout(layout, __func__))
		set_room(layout, width > WIDEST_ROOM ? -1 : width, layout->wraps);
}

void ek_text_layout_set_wraps(ek_text_layout *layout, bool wraps)
{
	if (is_layout(layout, __func__))
		set_room(layout, layout->room, wraps);
}

void ek_text_layout_set_align(ek_text_layout *layout, ek_align align)
{
	if (!is_layout(layout, __func__) || layout->align == align)
		return;
	layout->align = align;
	unshape(layout);
}

void ek_text_layout_set_underline(ek_text_layout *layout, ek_text_range range)
{
	if (!is_layout(layout, __func__))
		return;
	layout->underline = (ek_text_range){ eki_text_layout_index(layout, range.start),
					     eki_text_layout_index(layout, range.end) };
	unshape(layout);
}

size_t eki_text_layout_index(const ek_text_layout *layout, size_t offset)
{
	const char *text = ek_text_layout_text(layout);

	offset = strnlen(text, offset);
	while (offset && (text[offset] & 0xc0) == 0x80)
		offset--;
	return offset;
}

static void add_underline(PangoLayout *shaped, ek_text_range range)
{
	PangoAttrList *list = pango_attr_list_new();
	PangoAttribute *line = pango_attr_underline_new(PANGO_UNDERLINE_SINGLE);

	line->start_index = (unsigned)range.start;
	line->end_index = (unsigned)range.end;
	pango_attr_list_insert(list, line);
	pango_layout_set_attributes(shaped, list);
	pango_attr_list_unref(list);
}

static bool mixes_directions(PangoLayout *shaped)
{
	for (const GSList *at = pango_layout_get_lines_readonly(shaped); at->next; at = at->next) {
		const PangoLayoutLine *line = at->data, *next = at->next->data;

		if (line->resolved_dir != next->resolved_dir)
			return true;
	}
	return false;
}

static ek_size size_of(PangoLayout *shaped)
{
	int width = 0, height = 0;

	pango_layout_get_pixel_size(shaped, &width, &height);
	return (ek_size){ width, height };
}

/* Pango's own sum can overflow. */
static double width_of(const PangoLayoutLine *line)
{
	double width = 0;

	for (const GSList *run = line->runs; run; run = run->next) {
		const PangoGlyphString *glyphs = ((const PangoGlyphItem *)run->data)->glyphs;

		for (int i = 0; i < glyphs->num_glyphs; i++)
			width += glyphs->glyphs[i].geometry.width;
	}
	return width;
}

/* About where the text leaves Pango's range, or SIZE_MAX. */
static size_t find_overflow(PangoLayout *shaped)
{
	double bottom = 0;

	for (const GSList *at = pango_layout_get_lines_readonly(shaped); at; at = at->next) {
		PangoLayoutLine *line = at->data;
		const double width = width_of(line);
		PangoRectangle box;

		if (width > LONGEST_SIDE)
			return line->start_index + (size_t)(line->length * (LONGEST_SIDE / width));
		pango_layout_line_get_extents(line, NULL, &box);
		bottom += box.height;
		if (bottom > LONGEST_SIDE)
			return (size_t)line->start_index - 1;
	}
	return SIZE_MAX;
}

/* Leaves out the end of a text that is too wide or tall. Returns whether it did. */
static bool cut_to_range(ek_text_layout *layout)
{
	const size_t safe = eki_font_safe_length(layout->font);
	bool has_cut = false;

	if (layout->checked == pango_layout_get_serial(layout->shaped) ||
	    strnlen(ek_text_layout_text(layout), safe) < safe)
		return false;
	for (size_t end; (end = find_overflow(layout->shaped)) != SIZE_MAX; has_cut = true) {
		/* A little more goes, since the guess is rough and each one costs a shaping. */
		pango_layout_set_text(layout->shaped, layout->text,
				      (int)eki_text_layout_index(layout, end - end / 64));
	}
	layout->checked = pango_layout_get_serial(layout->shaped);
	return has_cut;
}

static void shape_freely(ek_text_layout *layout)
{
	if (layout->shaped)
		return;

	PangoLayout *shaped = pango_layout_new(eki_font_context());
	pango_layout_set_font_description(shaped, eki_font_description(layout->font));
	if (layout->align == EK_ALIGN_CENTER)
		pango_layout_set_alignment(shaped, PANGO_ALIGN_CENTER);
	else if (layout->align == EK_ALIGN_END)
		pango_layout_set_alignment(shaped, PANGO_ALIGN_RIGHT);
	pango_layout_set_text(shaped, layout->text ? layout->text : "", -1);
	if (layout->underline.start < layout->underline.end)
		add_underline(shaped, layout->underline);
	layout->shaped = shaped;
	layout->checked = 0;
	layout->is_cut_to_room = false;
	cut_to_range(layout);
	layout->natural = size_of(shaped);
	layout->mixes_directions = mixes_directions(shaped);
}

static void measure(ek_text_layout *layout)
{
	if (layout->line.glyphs || layout->shaped)
		return;
	if (layout->text && layout->underline.start >= layout->underline.end &&
	    eki_plain_line_init(&layout->line, layout->text, layout->font))
		layout->natural = (ek_size){ PANGO_PIXELS_CEIL(layout->line.width),
					     PANGO_PIXELS_CEIL(layout->line.height) };
	else
		shape_freely(layout);
}

static bool fits(const ek_text_layout *layout)
{
	return layout->room < 0 || layout->natural.width <= layout->room;
}

/* The part of the spare room that lies to the left. */
static double indent(const ek_text_layout *layout, bool right_to_left)
{
	const double spare = layout->room < 0 ? 0 : layout->room - layout->natural.width;

	if (layout->align == EK_ALIGN_CENTER)
		return floor(spare / 2);
	return (layout->align == EK_ALIGN_END) != right_to_left ? floor(spare) : 0;
}

const struct eki_plain_line *eki_text_layout_line(ek_text_layout *layout, ek_point *origin)
{
	measure(layout);
	if (!layout->line.glyphs || !fits(layout))
		return NULL;
	origin->x += indent(layout, false);
	return &layout->line;
}

PangoLayout *eki_text_layout_shape(ek_text_layout *layout, ek_point *origin)
{
	measure(layout);
	shape_freely(layout);

	/* Text that fits is placed by hand, since a new width would have Pango shape it again. */
	if (fits(layout) && (layout->room < 0 || !layout->mixes_directions)) {
		pango_layout_set_width(layout->shaped, -1);

		const PangoLayoutLine *first = pango_layout_get_line_readonly(layout->shaped, 0);
		origin->x += indent(layout, first->resolved_dir == PANGO_DIRECTION_RTL);
	} else {
		/* Pango 1.50 can abort if it falls back from words in less room than a space takes.
		 */
		const bool is_narrow = layout->room < eki_font_find(layout->font)->size;

		pango_layout_set_wrap(layout->shaped,
				      is_narrow ? PANGO_WRAP_CHAR : PANGO_WRAP_WORD_CHAR);
		pango_layout_set_width(layout->shaped, pango_units_from_double(layout->room));
		pango_layout_set_ellipsize(layout->shaped, layout->wraps ? PANGO_ELLIPSIZE_NONE
									 : PANGO_ELLIPSIZE_END);
		layout->is_cut_to_room |= cut_to_range(layout);
	}
	return layout->shaped;
}

const struct eki_mask *eki_text_layout_mask(ek_text_layout *layout, double scale, ek_point *origin)
{
	const struct eki_plain_line *line = eki_text_layout_line(layout, origin);

	return line ? eki_mask_of_line(&layout->mask, line, scale)
		    : eki_mask_of_layout(&layout->mask, eki_text_layout_shape(layout, origin),
					 scale);
}

ek_size ek_text_layout_size(ek_text_layout *layout)
{
	ek_point origin = { 0, 0 };

	if (!is_layout(layout, __func__))
		return (ek_size){ 0, 0 };
	measure(layout);
	return fits(layout) ? layout->natural : size_of(eki_text_layout_shape(layout, &origin));
}
