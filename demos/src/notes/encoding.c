#include "encoding.h"

#include <stdbool.h>
#include <string.h>

static const struct {
	const char *name, *bytes;
} line_ends[] = {
	[END_LF] = { "LF", "\n" },
	[END_CRLF] = { "CRLF", "\r\n" },
	[END_CR] = { "CR", "\r" },
};

static const struct {
	const char *name, *mark, *charset;
} encodings[] = {
	[ENCODING_UTF8] = { "UTF-8", "", NULL },
	[ENCODING_UTF8_BOM] = { "UTF-8 with BOM", "\xef\xbb\xbf", NULL },
	[ENCODING_UTF16_LE] = { "UTF-16 LE", "\xff\xfe", "UTF-16LE" },
	[ENCODING_UTF16_BE] = { "UTF-16 BE", "\xfe\xff", "UTF-16BE" },
};

#define refuse(error, ...) \
	g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_ILLEGAL_SEQUENCE, __VA_ARGS__)

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t mark_length)
{
	return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

static enum encoding detect(const char *bytes, size_t length)
{
	for (enum encoding e = ENCODING_UTF8_BOM; e < G_N_ELEMENTS(encodings); e++) {
		if (starts_with(bytes, length, encodings[e].mark, strlen(encodings[e].mark)))
			return e;
	}
	return ENCODING_UTF8;
}

static size_t line_of(const char *text, const char *at)
{
	size_t line = 1;

	for (; text < at; text++)
		line += *text == '\n' || (*text == '\r' && text[1] != '\n');
	return line;
}

static bool check_utf8(const char *bytes, size_t length, GError **error)
{
	const char *bad = memchr(bytes, '\0', length);

	if (bad)
		refuse(error,
		       "Line %zu has a NUL: this is not text, or is UTF-16 with no byte-order mark",
		       line_of(bytes, bad));
	else if (g_utf8_validate_len(bytes, length, &bad))
		return true;
	else
		refuse(error,
		       "Line %zu is not valid UTF-8 (byte 0x%02X): convert the file to UTF-8",
		       line_of(bytes, bad), (guint8)*bad);
	return false;
}

static char *from_utf16(const char *bytes, size_t *length, const char *charset, GError **error)
{
	if (*length % 2) {
		refuse(error, "It is marked as UTF-16 but has an odd number of bytes");
		return NULL;
	}

	char *text = g_convert(bytes, (gssize)*length, "UTF-8", charset, NULL, length, NULL);
	if (!text)
		refuse(error, "It is marked as UTF-16 but has half of a surrogate pair");
	return text;
}

static struct contents *contents_new(enum encoding encoding, char *text)
{
	struct contents *contents = g_new(struct contents, 1);

	*contents = (struct contents){ encoding, text, strlen(text), g_byte_array_new(), END_LF };
	return contents;
}

static void add_line_end(struct contents *contents, enum line_end end)
{
	g_byte_array_append(contents->line_ends, &(guint8){ end }, 1);
}

static void take_out_line_ends(struct contents *contents)
{
	char *to = contents->text;

	for (const char *from = to; *from; from++) {
		if (*from != '\r' && *from != '\n') {
			*to++ = *from;
			continue;
		}

		const enum line_end end = *from == '\n'	    ? END_LF
					  : from[1] == '\n' ? END_CRLF
							    : END_CR;
		add_line_end(contents, end);
		from += end == END_CRLF;
		*to++ = '\n';
	}
	*to = '\0';
	contents->length = (size_t)(to - contents->text);
}

struct contents *contents_decode(const char *bytes, size_t length, GError **error)
{
	if (starts_with(bytes, length, "\xff\xfe\0\0", 4) ||
	    starts_with(bytes, length, "\0\0\xfe\xff", 4)) {
		refuse(error, "It is UTF-32: convert the file to UTF-8");
		return NULL;
	}

	const enum encoding encoding = detect(bytes, length);
	g_autofree char *converted = NULL;

	bytes += strlen(encodings[encoding].mark);
	length -= strlen(encodings[encoding].mark);
	if (encodings[encoding].charset) {
		converted = from_utf16(bytes, &length, encodings[encoding].charset, error);
		bytes = converted;
	}
	if (!bytes || !check_utf8(bytes, length, error))
		return NULL;

	struct contents *contents = contents_new(encoding, g_strndup(bytes, length));
	take_out_line_ends(contents);
	return contents;
}

static enum line_end usual_end(const struct contents *contents, bool *mixed)
{
	size_t counts[END_KINDS] = { 0 };
	enum line_end usual = contents->last_usual;

	for (size_t i = 0; i < contents->line_ends->len; i++)
		counts[contents->line_ends->data[i]]++;
	for (enum line_end end = END_LF; end < END_KINDS; end++) {
		if (counts[end] > counts[usual])
			usual = end;
	}
	*mixed = counts[usual] != contents->line_ends->len;
	return usual;
}

/* Lines before the first change and after the last are matched by place, and those between by
 * their text. */
static void keep_mixed_ends(const struct contents *old, struct contents *revised)
{
	g_auto(GStrv) before = g_strsplit(old->text, "\n", -1);
	g_auto(GStrv) after = g_strsplit(revised->text, "\n", -1);
	g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal);
	guint8 *old_ends = old->line_ends->data, *ends = revised->line_ends->data;
	size_t first = 0, old_count = old->line_ends->len, count = revised->line_ends->len;

	for (; first < MIN(old_count, count) && g_str_equal(before[first], after[first]); first++)
		ends[first] = old_ends[first];
	while (first < MIN(old_count, count) &&
	       g_str_equal(before[old_count - 1], after[count - 1]))
		ends[--count] = old_ends[--old_count];

	for (size_t i = first; i < old_count; i++)
		g_hash_table_insert(known, before[i], &old_ends[i]);
	for (size_t i = first; i < count; i++) {
		const guint8 *end = g_hash_table_lookup(known, after[i]);

		/* With no line added or removed, this is an old line that was edited. */
		if (count == old_count && (!end || g_str_equal(before[i], after[i])))
			end = &old_ends[i];
		if (end)
			ends[i] = *end;
	}
}

struct contents *contents_revise(const struct contents *old, const char *text)
{
	struct contents *revised = contents_new(old->encoding, g_strdup(text));
	bool mixed;
	const enum line_end usual = usual_end(old, &mixed);

	revised->last_usual = usual;
	for (const char *at = text; (at = strchr(at, '\n')); at++)
		add_line_end(revised, usual);
	if (mixed)
		keep_mixed_ends(old, revised);
	return revised;
}

static GString *with_line_ends(const struct contents *contents)
{
	GString *text = g_string_new(NULL);
	const char *line = contents->text;

	for (size_t i = 0; i < contents->line_ends->len; i++) {
		const char *end = strchr(line, '\n');
		enum line_end kind = contents->line_ends->data[i];

		g_string_append_len(text, line, end - line);
		/* A pasted CRLF needs no second CR; and an LF would merge with a CR line end. */
		if (end > line && end[-1] == '\r')
			kind = END_LF;
		else if (kind == END_LF && text->len && text->str[text->len - 1] == '\r')
			kind = END_CR;
		g_string_append(text, line_ends[kind].bytes);
		line = end + 1;
	}
	return g_string_append(text, line);
}

GString *contents_encode(const struct contents *contents)
{
	GString *bytes = with_line_ends(contents);
	const char *charset = encodings[contents->encoding].charset;

	if (charset) {
		size_t length = 0;
		g_autofree char *converted = g_convert(bytes->str, (gssize)bytes->len, charset,
						       "UTF-8", NULL, &length, NULL);

		/* The text is valid, and this charset was there when the file was read. */
		g_assert(converted);
		g_string_append_len(g_string_truncate(bytes, 0), converted, (gssize)length);
	}
	return g_string_prepend(bytes, encodings[contents->encoding].mark);
}

char *contents_describe(const struct contents *contents)
{
	bool mixed;
	const enum line_end usual = usual_end(contents, &mixed);

	return g_strdup_printf("%s · %s", encodings[contents->encoding].name,
			       mixed ? "mixed line ends" : line_ends[usual].name);
}

void contents_free(struct contents *contents)
{
	if (!contents)
		return;
	g_free(contents->text);
	g_byte_array_unref(contents->line_ends);
	g_free(contents);
}
