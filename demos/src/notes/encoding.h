/* Between the bytes of a file and the text of an editor, which is UTF-8 with LF for line ends. */
#pragma once

#include <glib.h>

enum encoding {
	ENCODING_UTF8,
	ENCODING_UTF8_BOM,
	ENCODING_UTF16_LE,
	ENCODING_UTF16_BE,
};

enum line_end { END_LF, END_CRLF, END_CR, END_KINDS };

/* A text, and all that it takes to write its bytes again. */
struct contents {
	enum encoding encoding;
	char *text;
	size_t length;
	GByteArray *line_ends;	  /* the kind of each LF in the text */
	enum line_end last_usual; /* so that a text cut down to one line remembers */
};

/* NULL, with the cause, for bytes that are not text for certain. */
struct contents *contents_decode(const char *bytes, size_t length, GError **error);
/* The same file with a new text. Lines that stayed keep their ends; others get the usual one. */
struct contents *contents_revise(const struct contents *old, const char *text);
GString *contents_encode(const struct contents *contents);
/* Such as "UTF-16 LE · CRLF". */
char *contents_describe(const struct contents *contents);
/* Takes NULL. */
void contents_free(struct contents *contents);
