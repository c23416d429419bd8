/* The words, numbers and quoted strings of a line, read and written alike in every locale. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* After the first fault every read gives nothing, so a caller checks once, at the line's end. */
struct eki_words {
	const char *next, *end;
	char *error;
};

void eki_words_fail(struct eki_words *words, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Fails with "expected WHAT", and with the word that is there instead. */
void eki_words_expected(struct eki_words *words, const char *what);
bool eki_words_remain(struct eki_words *words);
/* Each takes the next word only if it matches. `names` ends with NULL; -1 is no match. */
bool eki_words_accept(struct eki_words *words, const char *word);
int eki_words_choose(struct eki_words *words, const char *const names[]);
/* The caller frees these two. The second is never NULL. */
char *eki_words_take(struct eki_words *words);
GString *eki_words_bytes(struct eki_words *words);
/* A quoted string with no NUL in it, which the caller frees. */
char *eki_words_string(struct eki_words *words);
double eki_words_number(struct eki_words *words, double min, double max);
gint64 eki_words_integer(struct eki_words *words, gint64 min, gint64 max);

/* Each puts a space first. */
void eki_write_number(GString *line, double number);
void eki_write_bytes(GString *line, const char *bytes, size_t length);
