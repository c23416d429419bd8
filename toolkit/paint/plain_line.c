#include "paint/plain_line.h"
#include "paint/fonts.h"

/* Each holds the one before. Pango gives text with no letter another script than text with one. */
enum repertoire { NO_LETTERS, ASCII, LATIN, OTHER };

enum { LAST_LATIN = 0x17f };

/* How Pango sets a repertoire in one of our fonts. */
struct eki_plain_setting {
	bool is_known;
	PangoItem *item; /* NULL if it takes more than one font */
	PangoRectangle logical;
};

static enum repertoire repertoire_of(gunichar character)
{
	if (character >= ' ' && character <= '~')
		return g_ascii_isalpha(character) ? ASCII : NO_LETTERS;
	return character >= 0xc0 && character <= LAST_LATIN && g_unichar_isalpha(character) ? LATIN
											    : OTHER;
}

static PangoGlyphString *shape(const char *text, int length, const PangoAnalysis *analysis)
{
	PangoGlyphString *glyphs = pango_glyph_string_new();

	pango_shape_with_flags(text, length, NULL, 0, analysis, glyphs,
			       PANGO_SHAPE_ROUND_POSITIONS);
	return glyphs;
}

static GList *itemize_all(enum repertoire repertoire, ek_font font)
{
	g_autoptr(GString) all = g_string_new(NULL);
	PangoAttrList *attributes = pango_attr_list_new();

	for (gunichar character = 0; character <= LAST_LATIN; character++) {
		if (repertoire_of(character) <= repertoire)
			g_string_append_unichar(all, character);
	}
	pango_attr_list_insert(attributes, pango_attr_font_desc_new(eki_font_description(font)));

	GList *items =
		pango_itemize(eki_font_context(), all->str, 0, (int)all->len, attributes, NULL);
	pango_attr_list_unref(attributes);
	return items;
}

static const struct eki_plain_setting *setting_of(enum repertoire repertoire, ek_font font)
{
	struct eki_font *found = eki_font_find(font);

	if (!found->plain_settings)
		found->plain_settings = g_new0(struct eki_plain_setting, OTHER);

	struct eki_plain_setting *setting = &found->plain_settings[repertoire];
	if (setting->is_known)
		return setting;

	GList *items = itemize_all(repertoire, font);
	PangoItem *first = items->data;
	if (!items->next && first->analysis.font) {
		PangoGlyphString *digit = shape("0", 1, &first->analysis);

		pango_glyph_string_extents(digit, first->analysis.font, NULL, &setting->logical);
		pango_glyph_string_free(digit);
		setting->item = pango_item_copy(first);
	}
	g_list_free_full(items, (GDestroyNotify)pango_item_free);
	setting->is_known = true;
	return setting;
}

bool eki_plain_line_init(struct eki_plain_line *line, const char *text, ek_font font)
{
	const size_t longest = eki_font_safe_length(font);
	enum repertoire needed = NO_LETTERS;
	const char *end = text;

	for (; *end; end = g_utf8_next_char(end)) {
		const enum repertoire repertoire = repertoire_of(g_utf8_get_char(end));

		if (repertoire == OTHER || (size_t)(end - text) >= longest)
			return false;
		needed = MAX(needed, repertoire);
	}

	const struct eki_plain_setting *setting = end > text ? setting_of(needed, font) : NULL;
	if (!setting || !setting->item)
		return false;
	line->analysis = &setting->item->analysis;
	line->glyphs = shape(text, (int)(end - text), line->analysis);
	line->width = pango_glyph_string_get_width(line->glyphs);
	line->height = setting->logical.height;
	line->baseline = -setting->logical.y;
	return true;
}

void eki_plain_line_finish(struct eki_plain_line *line)
{
	g_clear_pointer(&line->glyphs, pango_glyph_string_free);
}

int eki_plain_line_caret(const struct eki_plain_line *line, const char *text, size_t index)
{
	int x = line->width;

	if (text[index])
		pango_glyph_string_index_to_x(line->glyphs, text, (int)strlen(text), line->analysis,
					      (int)index, false, &x);
	return x;
}
