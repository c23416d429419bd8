#include "buffer.h"

#include <glib.h>

enum { LEAST_GAP = 64 };

void eki_buffer_finish(struct text_buffer *buffer)
{
	g_free(buffer->bytes);
}

static void move_gap(struct text_buffer *buffer, size_t to)
{
	const size_t from = buffer->gap_start, gap = buffer->gap_size;

	if (to < from)
		memmove(buffer->bytes + to + gap, buffer->bytes + to, from - to);
	else if (to > from)
		memmove(buffer->bytes + from, buffer->bytes + from + gap, to - from);
	buffer->gap_start = to;
}

/* The gap always keeps a byte for the terminator. */
static void make_room(struct text_buffer *buffer, size_t length)
{
	if (buffer->gap_size > length)
		return;

	const size_t gap = length + LEAST_GAP + (buffer->length + length) / 8;
	buffer->bytes = g_realloc(buffer->bytes, buffer->length + gap);

	char *gap_start = buffer->bytes + buffer->gap_start;
	memmove(gap_start + gap, gap_start + buffer->gap_size, buffer->length - buffer->gap_start);
	buffer->gap_size = gap;
}

void eki_buffer_replace(struct text_buffer *buffer, ek_text_range range, const char *text,
			size_t length)
{
	move_gap(buffer, CLAMP(buffer->gap_start, range.start, range.end));
	buffer->gap_start = range.start;
	buffer->gap_size += range_length(range);
	buffer->length -= range_length(range);

	make_room(buffer, length);
	memcpy(buffer->bytes + buffer->gap_start, text, length);
	buffer->gap_start += length;
	buffer->gap_size -= length;
	buffer->length += length;
}

static const char *address_of(const struct text_buffer *buffer, size_t offset)
{
	if (offset >= buffer->length)
		return "";
	return buffer->bytes + offset + (offset < buffer->gap_start ? 0 : buffer->gap_size);
}

char eki_buffer_byte(const struct text_buffer *buffer, size_t offset)
{
	return *address_of(buffer, offset);
}

size_t eki_buffer_align(const struct text_buffer *buffer, size_t offset)
{
	while ((eki_buffer_byte(buffer, offset) & 0xc0) == 0x80)
		offset--;
	return offset;
}

const char *eki_buffer_peek(struct text_buffer *buffer, ek_text_range range)
{
	if (range.start < buffer->gap_start && buffer->gap_start < range.end)
		move_gap(buffer, range.end);
	return address_of(buffer, range.start);
}

char *eki_buffer_copy(struct text_buffer *buffer, ek_text_range range)
{
	return g_strndup(eki_buffer_peek(buffer, range), range_length(range));
}

const char *eki_buffer_string(struct text_buffer *buffer)
{
	if (!buffer->length)
		return "";
	move_gap(buffer, buffer->length);
	buffer->bytes[buffer->length] = '\0';
	return buffer->bytes;
}
