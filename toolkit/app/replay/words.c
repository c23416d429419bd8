#include "app/replay/words.h"

#include <math.h>

enum { LONGEST_QUOTATION = 40 };

static const char escape_letters[] = "\\\"nrt", escaped_bytes[] = "\\\"\n\r\t";

void eki_words_fail(struct eki_words *words, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (!words->error)
		words->error = g_strdup_vprintf(format, arguments);
	va_end(arguments);
	words->next = words->end;
}

static bool is_space(const char *character)
{
	const gunichar code = g_utf8_get_char(character);

	return code == '\t' || g_unichar_type(code) == G_UNICODE_SPACE_SEPARATOR;
}

bool eki_words_remain(struct eki_words *words)
{
	while (words->next < words->end && is_space(words->next))
		words->next = g_utf8_next_char(words->next);
	return words->next < words->end && *words->next != '#';
}

static size_t word_length(struct eki_words *words)
{
	if (!eki_words_remain(words))
		return 0;

	const char *end = words->next;
	while (end < words->end && !is_space(end))
		end = g_utf8_next_char(end);
	return (size_t)(end - words->next);
}

char *eki_words_take(struct eki_words *words)
{
	const size_t length = word_length(words);

	words->next += length;
	return g_strndup(words->next - length, length);
}

void eki_words_expected(struct eki_words *words, const char *what)
{
	g_autofree char *word = eki_words_take(words);
	g_autoptr(GString) found = g_string_new(NULL);

	if (*word)
		eki_write_bytes(found, word, MIN(strlen(word), LONGEST_QUOTATION));
	eki_words_fail(words, "expected %s, found%s", what,
		       *word ? found->str : " the end of the line");
}

bool eki_words_accept(struct eki_words *words, const char *word)
{
	const size_t length = word_length(words);

	if (length != strlen(word) || g_ascii_strncasecmp(words->next, word, length) != 0)
		return false;
	words->next += length;
	return true;
}

int eki_words_choose(struct eki_words *words, const char *const names[])
{
	for (int i = 0; names[i]; i++) {
		if (eki_words_accept(words, names[i]))
			return i;
	}
	return -1;
}

static double take_number(struct eki_words *words, double min, double max, bool whole)
{
	const char *start = words->next;
	g_autofree char *word = eki_words_take(words);
	char *end;
	const double number = g_ascii_strtod(word, &end);

	if (*word && !*end && number >= min && number <= max && (!whole || number == floor(number)))
		return number;

	char least[G_ASCII_DTOSTR_BUF_SIZE];
	g_autofree char *what =
		g_strdup_printf("a %s from %s to %.0f", whole ? "whole number" : "number",
				g_ascii_dtostr(least, sizeof least, min), max);
	words->next = start;
	eki_words_expected(words, what);
	return 0;
}

double eki_words_number(struct eki_words *words, double min, double max)
{
	return take_number(words, min, max, false);
}

gint64 eki_words_integer(struct eki_words *words, gint64 min, gint64 max)
{
	return (gint64)take_number(words, (double)min, (double)max, true);
}

static char take_escape(struct eki_words *words)
{
	const char *escape = words->next;
	const char *letter = escape < words->end ? strchr(escape_letters, *escape) : NULL;

	if (letter) {
		words->next++;
		return escaped_bytes[letter - escape_letters];
	}
	if (words->end - escape >= 3 && *escape == 'x' && g_ascii_isxdigit(escape[1]) &&
	    g_ascii_isxdigit(escape[2])) {
		words->next += 3;
		return (char)(g_ascii_xdigit_value(escape[1]) * 16 +
			      g_ascii_xdigit_value(escape[2]));
	}
	eki_words_fail(words, "a backslash must start \\\\, \\\", \\n, \\r, \\t or \\xHH");
	return 0;
}

GString *eki_words_bytes(struct eki_words *words)
{
	GString *bytes = g_string_new(NULL);

	if (!eki_words_remain(words) || *words->next != '"') {
		eki_words_expected(words, "a string in straight double quotes");
		return bytes;
	}
	for (words->next++; words->next < words->end;) {
		char byte = *words->next++;

		if (byte == '"')
			return bytes;
		if (byte == '\\')
			byte = take_escape(words);
		g_string_append_c(bytes, byte);
	}
	eki_words_fail(words, "the string has no closing quote");
	return bytes;
}

char *eki_words_string(struct eki_words *words)
{
	GString *bytes = eki_words_bytes(words);

	if (strlen(bytes->str) != bytes->len)
		eki_words_fail(words, "this string cannot hold \\x00");
	return g_string_free(bytes, false);
}

void eki_write_number(GString *line, double number)
{
	char digits[G_ASCII_DTOSTR_BUF_SIZE];

	/* Fifteen digits read better, and are nearly always enough. */
	g_ascii_formatd(digits, sizeof digits, "%.15g", number);
	if (g_ascii_strtod(digits, NULL) != number)
		g_ascii_dtostr(digits, sizeof digits, number);
	g_string_append_printf(line, " %s", digits);
}

void eki_write_bytes(GString *line, const char *bytes, size_t length)
{
	g_string_append(line, " \"");
	for (const char *end = bytes + length; bytes < end;) {
		const char *special = *bytes ? strchr(escaped_bytes, *bytes) : NULL;
		const gunichar code = g_utf8_get_char_validated(bytes, end - bytes);
		int size = 1;

		if (special) {
			g_string_append_printf(line, "\\%c",
					       escape_letters[special - escaped_bytes]);
		} else if (g_unichar_validate(code) && g_unichar_isprint(code)) {
			size = g_unichar_to_utf8(code, NULL);
			g_string_append_len(line, bytes, size);
		} else {
			g_string_append_printf(line, "\\x%02x", (unsigned char)*bytes);
		}
		bytes += size;
	}
	g_string_append_c(line, '"');
}
