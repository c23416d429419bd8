#include "paint/text_mask.h"
#include "paint/glyph_mask.h"

enum { BUDGET = 2 * 1024 * 1024 }; /* bytes */

/* It hangs on its PangoLayout, and goes with it. */
struct entry {
	GList link; /* in `recent` */
	PangoLayout *layout;
	unsigned serial;
	double scale;
	struct eki_mask mask;
	size_t bytes;
};

static GQueue recent;
static size_t total_bytes;

static GQuark entry_key(void)
{
	static GQuark key;

	if (!key)
		key = g_quark_from_static_string("ekiden-text-mask");
	return key;
}

static void free_entry(void *data)
{
	struct entry *entry = data;

	g_queue_unlink(&recent, &entry->link);
	total_bytes -= entry->bytes;
	g_free(entry->mask.coverage);
	g_free(entry);
}

bool eki_text_has_outlines(const char *text)
{
	for (; *text; text = g_utf8_next_char(text)) {
		if (g_unichar_type(g_utf8_get_char(text)) == G_UNICODE_OTHER_SYMBOL)
			return false;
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
static int add_run(const struct entry *entry, const PangoGlyphItem *run, int x, int baseline)
{
	const double unit = entry->scale / PANGO_SCALE;

	for (int i = 0; i < run->glyphs->num_glyphs; i++) {
		const PangoGlyphInfo *glyph = &run->glyphs->glyphs[i];

		if (glyph->glyph != PANGO_GLYPH_EMPTY && run->item->analysis.font) {
			add_mask(&entry->mask,
				 eki_glyph_mask(run->item->analysis.font, glyph->glyph,
						entry->scale),
				 eki_snap((x + glyph->geometry.x_offset) * unit),
				 eki_snap((baseline + glyph->geometry.y_offset) * unit));
		}
		x += glyph->geometry.width;
	}
	return x;
}

static void add_glyphs(const struct entry *entry)
{
	PangoLayoutIter *lines = pango_layout_get_iter(entry->layout);

	do {
		const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
		PangoRectangle logical;

		pango_layout_iter_get_line_extents(lines, NULL, &logical);
		for (const GSList *run = line->runs; run; run = run->next)
			logical.x = add_run(entry, run->data, logical.x,
					    pango_layout_iter_get_baseline(lines));
	} while (pango_layout_iter_next_line(lines));
	pango_layout_iter_free(lines);
}

static void render(struct entry *entry)
{
	PangoRectangle ink;

	if (!eki_text_has_outlines(pango_layout_get_text(entry->layout)))
		return;
	pango_layout_get_pixel_extents(entry->layout, &ink, NULL);
	entry->mask = eki_mask_create(ink, entry->scale);
	entry->bytes =
		(size_t)entry->mask.stride * (size_t)(entry->mask.box.y2 - entry->mask.box.y1);
	if (!entry->mask.coverage)
		return;

	/* Attributes can add lines, which are no glyphs. */
	if (pango_layout_get_attributes(entry->layout)) {
		cairo_t *cairo = eki_mask_cairo(&entry->mask, entry->scale);

		pango_cairo_show_layout(cairo, entry->layout);
		cairo_destroy(cairo);
	} else {
		add_glyphs(entry);
	}
}

const struct eki_mask *eki_text_mask(PangoLayout *layout, double scale)
{
	struct entry *entry = g_object_get_qdata(G_OBJECT(layout), entry_key());

	if (entry && entry->serial == pango_layout_get_serial(layout) && entry->scale == scale) {
		g_queue_unlink(&recent, &entry->link);
	} else {
		entry = g_new(struct entry, 1);
		*entry = (struct entry){ .link.data = entry, .layout = layout, .scale = scale };
		render(entry);
		entry->serial = pango_layout_get_serial(layout);
		total_bytes += entry->bytes;
		g_object_set_qdata_full(G_OBJECT(layout), entry_key(), entry, free_entry);
	}
	g_queue_push_head_link(&recent, &entry->link);
	while (total_bytes > BUDGET)
		g_object_set_qdata(G_OBJECT(((struct entry *)recent.tail->data)->layout),
				   entry_key(), NULL);
	return entry->mask.coverage ? &entry->mask : NULL;
}
