/* A text file as it was last read or written. Errors give the cause, and not the file's name. */
#pragma once

#include "encoding.h"

#include <stdbool.h>
#include <sys/stat.h>

enum { MAX_FILE_MIB = 64 };

struct document {
	char *path; /* absolute; NULL until it has a name */
	struct contents *contents;
	struct stat status; /* zeroed while there is no file */
};

enum conflict {
	CONFLICT_NONE,
	CONFLICT_OTHER_FILE,
	CONFLICT_CHANGED_ON_DISK,
};

/* An empty one with no name. */
struct document *document_new(void);
/* A name that does not exist yet gives an empty one. */
struct document *document_open(const char *path, GError **error);
/* Takes NULL. */
void document_free(struct document *document);

/* For display, so it is valid UTF-8. */
char *document_name(const struct document *document);
/* Whether `path` leads to its file, by whatever links. */
bool document_is_at(const struct document *document, const char *path);

/* What saving to `path` would overwrite that the user has not seen. */
enum conflict document_conflict(const struct document *document, const char *path);
/* Replaces the file whole or not at all. On success the document has that text and path. */
bool document_save(struct document *document, const char *text, const char *path, GError **error);
/* Writes the text to a new private file, and returns its path. */
char *document_rescue(const struct document *document, const char *text, GError **error);
