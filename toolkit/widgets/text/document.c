/* Cutting text into blocks, finding them and shaping them. */
#include "document.h"

#include <math.h>

enum {
	LEAST_BLOCK = 64,
	LONGEST_WHOLE_PARAGRAPH = 4096,
	PIECE = 1024, /* of a longer one */
	MOST_SHAPED = 256,
	GUESSED_BYTE_WIDTH = 7,
	GUESSED_LINE_HEIGHT = 17,
};

static double guess_extent(const struct document *document, const struct block *block)
{
	const double width = (double)block->length * GUESSED_BYTE_WIDTH;

	if (!document->wraps)
		return width;
	return GUESSED_LINE_HEIGHT *
	       (block->paragraphs + floor(width / fmax(document->width, 8 * GUESSED_BYTE_WIDTH)));
}

/* Whether the character can be in one grapheme with a neighbour. */
static bool may_join(const char *text)
{
	const gunichar character = g_utf8_get_char(text);
	const GUnicodeBreakType type = g_unichar_break_type(character);

	return g_unichar_ismark(character) || g_unichar_iszerowidth(character) ||
	       type == G_UNICODE_BREAK_EMOJI_MODIFIER ||
	       type == G_UNICODE_BREAK_REGIONAL_INDICATOR || type == G_UNICODE_BREAK_HANGUL_L_JAMO;
}

/* A piece ends after a space if it can, else between graphemes, else between characters. */
static size_t piece_length(const char *text)
{
	const char *end = g_utf8_find_prev_char(text, text + PIECE), *fallback = NULL;

	for (const char *at = end; at > text + PIECE / 2; at = g_utf8_prev_char(at)) {
		if (may_join(at) || may_join(g_utf8_prev_char(at)))
			continue;
		if (at[-1] == ' ')
			return (size_t)(at - text);
		if (!fallback)
			fallback = at;
	}
	return (size_t)((fallback ? fallback : end) - text);
}

static struct block *cut_block(const char *text, size_t available)
{
	struct block *block = g_new0(struct block, 1);
	size_t length = 0;

	do {
		const size_t rest = available - length;
		const char *end = memchr(text + length, '\n', MIN(rest, LONGEST_WHOLE_PARAGRAPH));

		block->paragraphs++;
		if (end)
			length = (size_t)(end + 1 - text);
		else
			length += rest <= LONGEST_WHOLE_PARAGRAPH ? rest
								  : piece_length(text + length);
	} while (length < MIN(available, LEAST_BLOCK));

	block->link.data = block->shaped_link.data = block;
	block->length = (unsigned)length;
	if (length && text[length - 1] == '\n')
		block->tail = length > 1 && text[length - 2] == '\r' ? 2 : 1;
	return block;
}

/* Makes blocks of the range, before `next` or for NULL at the end. */
static void add_blocks(struct document *document, ek_text_range range, GList *next)
{
	const char *text = eki_buffer_peek(&document->buffer, range);
	size_t rest = range_length(range);
	const struct block *last = NULL;

	while (rest || (!next && (!last || last->tail))) {
		struct block *block = cut_block(text, rest);

		block->extent = guess_extent(document, block);
		document->extent += block->extent;
		g_queue_insert_before_link(&document->blocks, next, &block->link);
		text += block->length;
		rest -= block->length;
		last = block;
	}
}

static void unshape(struct document *document, struct block *block)
{
	if (block->layout)
		g_queue_unlink(&document->shaped, &block->shaped_link);
	g_clear_pointer(&block->layout, ek_text_layout_destroy);
}

static void remove_block(struct document *document, struct block *block)
{
	unshape(document, block);
	g_queue_unlink(&document->blocks, &block->link);
	document->extent -= block->extent;
	g_free(block);
}

void eki_document_init(struct document *document, bool wraps)
{
	*document = (struct document){ .wraps = wraps };
	add_blocks(document, (ek_text_range){ 0, 0 }, NULL);
	document->finger.block = document->blocks.head->data;
}

void eki_document_finish(struct document *document)
{
	while (document->blocks.head)
		remove_block(document, document->blocks.head->data);
	eki_buffer_finish(&document->buffer);
	g_free(document->preedit);
}

static bool go_back(struct place *place)
{
	if (!place->block->link.prev)
		return false;
	place->block = place->block->link.prev->data;
	place->start -= place->block->length;
	place->position -= place->block->extent;
	return true;
}

static bool go_on(struct place *place)
{
	if (!place->block->link.next)
		return false;
	place->start += place->block->length;
	place->position += place->block->extent;
	place->block = place->block->link.next->data;
	return true;
}

static void point_at(struct document *document, struct caret caret)
{
	struct place *finger = &document->finger;

	while (caret.offset < finger->start && go_back(finger))
		continue;
	while (caret.offset >= finger->start + finger->block->length && go_on(finger))
		continue;
	if (caret.trailing && caret.offset == finger->start && go_back(finger) &&
	    finger->block->tail)
		go_on(finger);
}

static void point_at_position(struct document *document, double position)
{
	struct place *finger = &document->finger;

	while (position < finger->position && go_back(finger))
		continue;
	while (position >= finger->position + finger->block->extent && go_on(finger))
		continue;
}

void eki_document_replace(struct document *document, ek_text_range range, const char *text)
{
	const size_t length = strlen(text);

	point_at(document, (struct caret){ range.start, true });

	GList *before = document->finger.block->link.prev, *next = &document->finger.block->link;
	ek_text_range recut = { document->finger.start, document->finger.start };
	while (next && recut.end <= range.end) {
		struct block *block = next->data;

		next = next->next;
		recut.end += block->length;
		remove_block(document, block);
	}
	eki_buffer_replace(&document->buffer, range, text, length);
	recut.end = recut.end - range_length(range) + length;
	add_blocks(document, recut, next);
	document->finger.block = (before ? before->next : document->blocks.head)->data;
}

void eki_document_set_preedit(struct document *document, size_t offset, const char *text)
{
	if (document->preedit) {
		point_at(document, (struct caret){ document->preedit_offset, false });
		unshape(document, document->finger.block);
		g_clear_pointer(&document->preedit, g_free);
	}
	if (text) {
		point_at(document, (struct caret){ offset, false });
		unshape(document, document->finger.block);
		document->preedit = g_strdup(text);
		document->preedit_offset = offset;
	}
}

void eki_document_set_origin(struct document *document, double origin)
{
	document->finger.position += origin - document->origin;
	document->origin = origin;
}

void eki_document_restyle(struct document *document)
{
	point_at_position(document, document->pin);
	document->extent = 0;
	for (GList *link = document->blocks.head; link; link = link->next) {
		struct block *block = link->data;

		if (block == document->finger.block)
			document->origin = document->finger.position - document->extent;
		unshape(document, block);
		block->extent = guess_extent(document, block);
		document->extent += block->extent;
	}
}

static ek_text_layout *create_layout(struct document *document, struct place place)
{
	const size_t end = place.start + place.block->length, at = document->preedit_offset;
	const bool composing =
		document->preedit && at >= place.start && (at < end || !place.block->link.next);
	const ek_text_range range = { place.start, end - place.block->tail };
	g_autoptr(GString) text = g_string_new_len(eki_buffer_peek(&document->buffer, range),
						   (gssize)range_length(range));
	const size_t index = MIN(at, range.end) - place.start;
	ek_text_layout *layout = ek_text_layout_create();

	if (composing)
		g_string_insert(text, (gssize)index, document->preedit);
	if (document->masked) {
		long count = g_utf8_strlen(text->str, -1);

		for (g_string_truncate(text, 0); count > 0; count--)
			g_string_append(text, MASK_DOT);
	}
	ek_text_layout_set_text(layout, text->str);
	ek_text_layout_set_font(layout, document->font);
	ek_text_layout_set_wraps(layout, document->wraps);
	ek_text_layout_set_width(layout, document->wraps && document->width ? document->width : -1);
	if (composing && !document->masked)
		ek_text_layout_set_underline(
			layout, (ek_text_range){ index, index + strlen(document->preedit) });
	return layout;
}

static struct place shape_at_finger(struct document *document)
{
	struct block *block = document->finger.block;

	if (block->layout) {
		g_queue_unlink(&document->shaped, &block->shaped_link);
	} else {
		block->layout = create_layout(document, document->finger);
		block->serial = ++document->last_serial;

		const ek_size size = ek_text_layout_size(block->layout);
		const double growth = (document->wraps ? size.height : size.width) - block->extent;
		if (block->link.next && document->finger.position + block->extent <= document->pin)
			eki_document_set_origin(document, document->origin - growth);
		block->extent += growth;
		document->extent += growth;
	}
	g_queue_push_tail_link(&document->shaped, &block->shaped_link);
	if (document->shaped.length > MOST_SHAPED)
		unshape(document, document->shaped.head->data);
	return document->finger;
}

struct place eki_document_seek(struct document *document, struct caret caret)
{
	point_at(document, caret);
	return shape_at_finger(document);
}

struct place eki_document_seek_position(struct document *document, double position)
{
	for (bool was_shaped = false; !was_shaped; shape_at_finger(document)) {
		point_at_position(document, position);
		was_shaped = document->finger.block->layout != NULL;
	}
	return document->finger;
}

bool eki_document_advance(struct document *document, struct place *place, double limit)
{
	if (!place->block->link.next || place->position + place->block->extent >= limit)
		return false;
	*place = eki_document_seek(document,
				   (struct caret){ place->start + place->block->length, false });
	return true;
}
