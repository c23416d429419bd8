/* Carets and boundaries in a whole document, from those of its blocks. */
#include "document.h"

static size_t shaped_end(struct place place)
{
	return place.start + place.block->length - place.block->tail;
}

static size_t shown_length(const struct document *document, const char *text, size_t length)
{
	return document->masked ? (size_t)g_utf8_strlen(text, (gssize)length) * strlen(MASK_DOT)
				: length;
}

size_t eki_document_index(struct document *document, struct place place, size_t offset)
{
	const ek_text_range before = { place.start, CLAMP(offset, place.start, shaped_end(place)) };

	return shown_length(document, eki_buffer_peek(&document->buffer, before),
			    range_length(before));
}

static size_t offset_of(struct document *document, struct place place, size_t index)
{
	const ek_text_range all = { place.start, shaped_end(place) };
	const char *text = eki_buffer_peek(&document->buffer, all);
	size_t length = index;

	if (document->masked) {
		length = 0;
		for (size_t dots = index / strlen(MASK_DOT); dots && length < range_length(all);
		     dots--)
			length = (size_t)(g_utf8_next_char(text + length) - text);
	}
	/* A preedit makes the layout longer than the text. */
	return eki_buffer_align(&document->buffer, MIN(all.start + length, all.end));
}

ek_point eki_document_corner(const struct document *document, struct place place)
{
	return document->wraps ? (ek_point){ 0, place.position } : (ek_point){ place.position, 0 };
}

ek_rect eki_document_caret_rect(struct document *document, struct caret caret, size_t into_preedit)
{
	const struct place place = eki_document_seek(document, caret);
	const ek_point corner = eki_document_corner(document, place);
	const size_t index =
		eki_document_index(document, place, caret.offset) +
		(into_preedit ? shown_length(document, document->preedit, into_preedit) : 0);
	const ek_rect rect = caret.trailing
				     ? ek_text_layout_trailing_caret(place.block->layout, index)
				     : ek_text_layout_caret(place.block->layout, index);

	return (ek_rect){ corner.x + rect.x, corner.y + rect.y, 0, rect.height };
}

struct caret eki_document_caret_at(struct document *document, ek_point point)
{
	const struct place place =
		eki_document_seek_position(document, document->wraps ? point.y : point.x);
	const ek_point corner = eki_document_corner(document, place);
	const ek_point within = { point.x - corner.x, point.y - corner.y };
	const size_t index = ek_text_layout_offset_at(place.block->layout, within);
	const size_t offset = offset_of(document, place, index);

	return (struct caret){ offset, offset > place.start &&
					       (offset == shaped_end(place) ||
						ek_text_layout_caret(place.block->layout, index).y >
							within.y) };
}

ek_text_range eki_document_range_at(struct document *document, struct caret caret,
				    ek_text_unit unit)
{
	/* The words of a password are as secret as its letters. */
	if (unit == EK_TEXT_LINE ? !document->wraps : unit == EK_TEXT_WORD && document->masked)
		return (ek_text_range){ 0, document->buffer.length };
	if (caret.trailing && caret.offset &&
	    eki_buffer_byte(&document->buffer, caret.offset - 1) != '\n')
		caret.offset = eki_buffer_align(&document->buffer, caret.offset - 1);

	const struct place place =
		eki_document_seek(document, (struct caret){ caret.offset, false });
	if (unit != EK_TEXT_LINE && place.block->tail && caret.offset >= shaped_end(place))
		return (ek_text_range){ shaped_end(place), place.start + place.block->length };

	const ek_text_range range = ek_text_layout_range_at(
		place.block->layout, eki_document_index(document, place, caret.offset), unit);
	return (ek_text_range){ offset_of(document, place, range.start),
				offset_of(document, place, range.end) };
}

ek_text_range eki_document_paragraph_at(const struct document *document, size_t offset)
{
	const struct text_buffer *buffer = &document->buffer;
	ek_text_range range = { offset, offset };

	while (range.start && eki_buffer_byte(buffer, range.start - 1) != '\n')
		range.start--;
	while (range.end < buffer->length && eki_buffer_byte(buffer, range.end++) != '\n')
		continue;
	return range;
}

bool eki_document_is_right_to_left(struct document *document, size_t offset)
{
	const struct place place = eki_document_seek(document, (struct caret){ offset, false });

	return ek_text_layout_is_right_to_left(place.block->layout,
					       eki_document_index(document, place, offset));
}

static bool is_in_word(struct document *document, size_t offset)
{
	const gunichar character = g_utf8_get_char(
		eki_buffer_peek(&document->buffer, (ek_text_range){ offset, offset + 1 }));

	return !g_unichar_isspace(character) && !g_unichar_ispunct(character);
}

size_t eki_document_skip(struct document *document, size_t offset, ek_text_unit unit, bool forward)
{
	const struct text_buffer *buffer = &document->buffer;

	while (forward ? offset < buffer->length : offset > 0) {
		const size_t at = forward ? offset : eki_buffer_align(buffer, offset - 1);

		if (unit == EK_TEXT_GRAPHEME || is_in_word(document, at)) {
			const ek_text_range range =
				eki_document_range_at(document, (struct caret){ at, false }, unit);

			return forward ? range.end : range.start;
		}
		offset = forward ? at + (size_t)g_utf8_skip[(guchar)eki_buffer_byte(buffer, at)]
				 : at;
	}
	return offset;
}

size_t eki_document_step(struct document *document, size_t offset, ek_edges toward)
{
	const struct place place = eki_document_seek(document, (struct caret){ offset, false });
	const size_t index = eki_document_index(document, place, offset);
	const size_t next = ek_text_layout_step(place.block->layout, index, toward);

	if (next != index)
		return offset_of(document, place, next);
	if ((toward == EK_EDGE_RIGHT) != eki_document_is_right_to_left(document, offset))
		return place.block->link.next ? place.start + place.block->length : offset;
	return place.start ? eki_document_skip(document, place.start, EK_TEXT_GRAPHEME, false)
			   : offset;
}
