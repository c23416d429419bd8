/* The insides of a payload, and text as programs pass it to one another. */
#pragma once

#include <ekiden/clipboard.h>
#include <glib.h>

struct ek_payload {
	GPtrArray *types; /* strings, with a NULL after the last */
	GPtrArray *bytes; /* a GBytes for each, whose data has a NUL after its end */
};

/* Payloads are counted inside the toolkit; ek_payload_destroy() gives a count back. */
ek_payload *eki_payload_ref(ek_payload *payload);
/* NULL if it lacks that type. */
GBytes *eki_payload_find(const ek_payload *payload, const char *mime_type);

/* The best type for text among those, which end in NULL, or NULL. */
const char *eki_text_type_among(const char *const *types);
/* Valid UTF-8 with no NUL, byte-order mark or CRLF. The caller frees it. */
char *eki_text_from_bytes(const char *bytes, size_t length);
