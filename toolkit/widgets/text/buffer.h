/* Bytes with a gap where they were last changed, so that typing moves none of them. */
#pragma once

#include <ekiden/text_layout.h>

/* It starts zeroed. */
struct text_buffer {
	char *bytes;
	size_t length; /* without the gap */
	size_t gap_start, gap_size;
};

static inline size_t range_length(ek_text_range range)
{
	return range.end - range.start;
}

void eki_buffer_finish(struct text_buffer *buffer);
/* `text` must not lie in the buffer. */
void eki_buffer_replace(struct text_buffer *buffer, ek_text_range range, const char *text,
			size_t length);

/* NUL at the end. */
char eki_buffer_byte(const struct text_buffer *buffer, size_t offset);
/* The start of the character that holds that byte. */
size_t eki_buffer_align(const struct text_buffer *buffer, size_t offset);
/* The range in one piece with no terminator, valid until the buffer is next used. */
const char *eki_buffer_peek(struct text_buffer *buffer, ek_text_range range);
/* A string for the caller to free. */
char *eki_buffer_copy(struct text_buffer *buffer, ek_text_range range);
/* All of it as a string, valid until it changes. */
const char *eki_buffer_string(struct text_buffer *buffer);
