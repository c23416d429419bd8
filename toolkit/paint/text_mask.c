#include "paint/text_mask.h"
#include "paint/fonts.h"
#include "paint/glyph_mask.h"

enum { BUDGET = 2 * 1024 * 1024 }; /* bytes */
enum { LARGEST_PREPARED = 48 };	   /* device pixels; larger glyphs would take too much memory */

struct eki_kept_mask {
	GList link; /* in `recent` */
	struct eki_kept_mask **owner;
	unsigned serial; /* of the PangoLayout; 0 for a plain line */
	double scale;
	struct eki_mask mask;
};

static GQueue recent;
static size_t total_bytes;

static size_t bytes_of(const struct eki_kept_mask *entry)
{
	return (size_t)entry->mask.stride * (size_t)(entry->mask.box.y2 - entry->mask.box.y1);
}

void eki_kept_mask_drop(struct eki_kept_mask **kept)
{
	struct eki_kept_mask *entry = g_steal_pointer(kept);

	if (!entry)
		return;
	g_queue_unlink(&recent, &entry->link);
	total_bytes -= bytes_of(entry);
	g_free(entry->mask.coverage);
	g_free(entry);
}

static bool has_color(const PangoGlyphItem *run)
{
	for (int i = 0; i < run->glyphs->num_glyphs; i++) {
		if (run->glyphs->glyphs[i].attr.is_color)
			return true;
	}
	return false;
}

bool eki_text_has_outlines(PangoLayout *layout)
{
	for (const GSList *at = pango_layout_get_lines_readonly(layout); at; at = at->next) {
		const PangoLayoutLine *line = at->data;

		for (const GSList *run = line->runs; run; run = run->next) {
			if (has_color(run->data))
				return false;
		}
	}
	return true;
}

static void add_mask(const struct eki_mask *to, const struct eki_mask *from, int dx, int dy)
{
	const eki_box placed = eki_box_shift(from->box, dx, dy);
	const eki_box both = eki_box_intersect(to->box, placed);

	for (int y = both.y1; y < both.y2; y++) {
		const uint8_t *ink = from->coverage + (size_t)(y - placed.y1) * from->stride;
		uint8_t *row = to->coverage + (size_t)(y - to->box.y1) * to->stride;

		for (int x = both.x1; x < both.x2; x++)
			row[x - to->box.x1] = MIN(255, row[x - to->box.x1] + ink[x - placed.x1]);
	}
}

/* `x` and `baseline` are in Pango's units. Returns where the run ends. */
static int add_run(const struct eki_kept_mask *entry, PangoFont *font,
		   const PangoGlyphString *glyphs, int x, int baseline)
{
	const double unit = entry->scale / PANGO_SCALE;

	for (int i = 0; i < glyphs->num_glyphs; i++) {
		const PangoGlyphInfo *glyph = &glyphs->glyphs[i];

		if (glyph->glyph != PANGO_GLYPH_EMPTY && font) {
			add_mask(&entry->mask, eki_glyph_mask(font, glyph->glyph, entry->scale),
				 eki_snap((x + glyph->geometry.x_offset) * unit),
				 eki_snap((baseline + glyph->geometry.y_offset) * unit));
		}
		x += glyph->geometry.width;
	}
	return x;
}

static void add_lines(const struct eki_kept_mask *entry, PangoLayout *layout)
{
	PangoLayoutIter *lines = pango_layout_get_iter(layout);

	do {
		const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
		PangoRectangle logical;

		pango_layout_iter_get_line_extents(lines, NULL, &logical);
		for (const GSList *link = line->runs; link; link = link->next) {
			const PangoGlyphItem *run = link->data;

			logical.x = add_run(entry, run->item->analysis.font, run->glyphs, logical.x,
					    pango_layout_iter_get_baseline(lines));
		}
	} while (pango_layout_iter_next_line(lines));
	pango_layout_iter_free(lines);
}

static bool is_current(const struct eki_kept_mask *entry, unsigned serial, double scale)
{
	return entry && entry->serial == serial && entry->scale == scale;
}

/* A mask with no coverage yet, in place of the one that was kept. */
static struct eki_kept_mask *renew(struct eki_kept_mask **kept, unsigned serial, double scale,
				   struct eki_mask blank)
{
	struct eki_kept_mask *entry = g_new(struct eki_kept_mask, 1);

	eki_kept_mask_drop(kept);
	*entry = (struct eki_kept_mask){ { .data = entry }, kept, serial, scale, blank };
	g_queue_push_head_link(&recent, &entry->link);
	total_bytes += bytes_of(entry);
	return *kept = entry;
}

static const struct eki_mask *use(struct eki_kept_mask *entry)
{
	g_queue_unlink(&recent, &entry->link);
	g_queue_push_head_link(&recent, &entry->link);
	while (total_bytes > BUDGET)
		eki_kept_mask_drop(((struct eki_kept_mask *)recent.tail->data)->owner);
	return entry->mask.coverage ? &entry->mask : NULL;
}

const struct eki_mask *eki_mask_of_layout(struct eki_kept_mask **kept, PangoLayout *layout,
					  double scale)
{
	const unsigned serial = pango_layout_get_serial(layout);
	struct eki_mask mask = { 0 };

	if (is_current(*kept, serial, scale))
		return use(*kept);

	if (eki_text_has_outlines(layout)) {
		PangoRectangle ink;

		pango_layout_get_pixel_extents(layout, &ink, NULL);
		mask = eki_mask_create(ink, scale);
	}

	struct eki_kept_mask *entry = renew(kept, serial, scale, mask);
	/* Attributes can add lines, which are no glyphs. */
	if (mask.coverage && pango_layout_get_attributes(layout)) {
		cairo_t *cairo = eki_mask_cairo(&mask, scale);

		pango_cairo_show_layout(cairo, layout);
		cairo_destroy(cairo);
	} else if (mask.coverage) {
		add_lines(entry, layout);
	}
	return use(entry);
}

const struct eki_mask *eki_mask_of_line(struct eki_kept_mask **kept,
					const struct eki_plain_line *line, double scale)
{
	PangoRectangle ink;

	if (is_current(*kept, 0, scale))
		return use(*kept);

	pango_glyph_string_extents(line->glyphs, line->analysis->font, &ink, NULL);
	ink.y += line->baseline;
	pango_extents_to_pixels(&ink, NULL);

	struct eki_kept_mask *entry = renew(kept, 0, scale, eki_mask_create(ink, scale));
	if (entry->mask.coverage)
		add_run(entry, line->analysis->font, line->glyphs, 0, line->baseline);
	return use(entry);
}

bool eki_masks_prepare_typing(ek_font font, double scale)
{
	struct eki_font *found = eki_font_find(font);

	if (!found || found->prepared_scale == scale || found->size * scale > LARGEST_PREPARED)
		return found != NULL;
	found->prepared_scale = scale;

	char ascii['~' - ' ' + 2] = "";
	struct eki_plain_line line;

	for (size_t i = 0; i + 1 < sizeof ascii; i++)
		ascii[i] = (char)(' ' + i);
	if (!eki_plain_line_init(&line, ascii, font))
		return true;
	for (int i = 0; i < line.glyphs->num_glyphs; i++)
		eki_glyph_mask(line.analysis->font, line.glyphs->glyphs[i].glyph, scale);
	eki_plain_line_finish(&line);
	return true;
}
