#include "paint/glyph_mask.h"

#include <math.h>

enum { LARGEST_MASK = 256 * 1024 /* bytes */, MOST_GLYPHS = 1024 /* of one font */ };

struct glyph {
	PangoGlyph id;
	double scale;
	struct eki_mask mask;
};

struct eki_mask eki_mask_create(PangoRectangle ink, double scale)
{
	/* Hinting at another scale can move an edge by a pixel or so. */
	const eki_box box = { eki_snap(floor((ink.x - 2) * scale)),
			      eki_snap(floor((ink.y - 2) * scale)),
			      eki_snap(ceil((ink.x + ink.width + 2) * scale)),
			      eki_snap(ceil((ink.y + ink.height + 2) * scale)) };
	const int width = box.x2 - box.x1, height = box.y2 - box.y1;

	if ((double)width * height > LARGEST_MASK || MAX(width, height) > G_MAXINT16)
		return (struct eki_mask){ 0 };

	/* Cairo wants each row to start on a word. */
	const int stride = (width + 3) / 4 * 4;
	return (struct eki_mask){ box, stride, g_malloc0((size_t)stride * height) };
}

cairo_t *eki_mask_cairo(const struct eki_mask *mask, double scale)
{
	const eki_box box = mask->box;
	cairo_surface_t *surface = cairo_image_surface_create_for_data(
		mask->coverage, CAIRO_FORMAT_A8, box.x2 - box.x1, box.y2 - box.y1, mask->stride);
	cairo_t *cairo = cairo_create(surface);

	cairo_surface_destroy(surface);
	cairo_set_matrix(cairo, &(cairo_matrix_t){ scale, 0, 0, scale, -box.x1, -box.y1 });
	return cairo;
}

static unsigned hash_glyph(const void *glyph)
{
	return ((const struct glyph *)glyph)->id;
}

static gboolean glyphs_equal(const void *one, const void *other)
{
	const struct glyph *a = one, *b = other;

	return a->id == b->id && a->scale == b->scale;
}

static void free_glyph(void *glyph)
{
	g_free(((struct glyph *)glyph)->mask.coverage);
	g_free(glyph);
}

/* Narrows the box to the ink. The margin that drawing needed would be blended at every use. */
static void trim(struct eki_mask *mask)
{
	const int width = mask->box.x2 - mask->box.x1, height = mask->box.y2 - mask->box.y1;
	eki_box ink = { width, height, 0, 0 };

	for (int i = 0; i < height * mask->stride; i++) {
		const int x = i % mask->stride, y = i / mask->stride;

		if (mask->coverage[i])
			ink = (eki_box){ MIN(ink.x1, x), MIN(ink.y1, y), MAX(ink.x2, x + 1),
					 y + 1 };
	}
	if (eki_box_is_empty(ink))
		ink = (eki_box){ 0 };

	const int stride = ink.x2 - ink.x1;
	for (int y = ink.y1; y < ink.y2; y++) {
		memmove(mask->coverage + (size_t)(y - ink.y1) * stride,
			mask->coverage + (size_t)y * mask->stride + ink.x1, (size_t)stride);
	}
	mask->box = eki_box_shift(ink, mask->box.x1, mask->box.y1);
	mask->stride = stride;
}

static struct glyph *render(PangoFont *font, PangoGlyph id, double scale)
{
	struct glyph *glyph = g_new(struct glyph, 1);
	PangoRectangle ink;

	pango_font_get_glyph_extents(font, id, &ink, NULL);
	pango_extents_to_pixels(&ink, NULL);
	*glyph = (struct glyph){ id, scale, eki_mask_create(ink, scale) };
	if (glyph->mask.coverage) {
		PangoGlyphInfo info = { .glyph = id };
		PangoGlyphString string = { .num_glyphs = 1, .glyphs = &info };
		cairo_t *cairo = eki_mask_cairo(&glyph->mask, scale);

		pango_cairo_show_glyph_string(cairo, font, &string);
		cairo_destroy(cairo);
		trim(&glyph->mask);
	}
	return glyph;
}

static GHashTable *glyphs_of(PangoFont *font)
{
	static GQuark key;

	if (!key)
		key = g_quark_from_static_string("ekiden-glyph-masks");

	GHashTable *glyphs = g_object_get_qdata(G_OBJECT(font), key);
	if (!glyphs) {
		glyphs = g_hash_table_new_full(hash_glyph, glyphs_equal, free_glyph, NULL);
		g_object_set_qdata_full(G_OBJECT(font), key, glyphs,
					(GDestroyNotify)g_hash_table_unref);
	}
	return glyphs;
}

const struct eki_mask *eki_glyph_mask(PangoFont *font, PangoGlyph glyph, double scale)
{
	GHashTable *glyphs = glyphs_of(font);
	struct glyph *found =
		g_hash_table_lookup(glyphs, &(struct glyph){ .id = glyph, .scale = scale });

	if (!found) {
		if (g_hash_table_size(glyphs) >= MOST_GLYPHS)
			g_hash_table_remove_all(glyphs);
		found = render(font, glyph, scale);
		g_hash_table_add(glyphs, found);
	}
	return &found->mask;
}
