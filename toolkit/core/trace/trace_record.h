/* Builds one record of the trace, as JSON and as text at once. */
#pragma once

#include "base/object.h"
#include "core/input/event.h"

#include <ekiden/debug.h>

struct eki_record {
	const char *type;
	GString *json, *text;
	GPtrArray *strings; /* what eki_record_name() has lent */
};

struct eki_record eki_record_begin(const char *type);
/* Hands it to the handlers, and frees it. */
void eki_record_send(struct eki_record *record);
void eki_record_finish(struct eki_record *record);

/* Each adds a member, or with a NULL key an element. A NULL value is null. */
void eki_record_string(struct eki_record *record, const char *key, const char *value);
void eki_record_number(struct eki_record *record, const char *key, double value);
void eki_record_bool(struct eki_record *record, const char *key, bool value);
void eki_record_object(struct eki_record *record, const char *key, ek_object *value);
void eki_record_open(struct eki_record *record, const char *key, char bracket);
void eki_record_close(struct eki_record *record, char bracket);

/* The object's description, made fit for one line of a terminal. It lasts as long as the record. */
const char *eki_record_name(struct eki_record *record, ek_object *object);
bool eki_record_is_modifier(ek_keysym key);
/* Such as "Ctrl+S", or "(text)" for a masked key. The caller frees it. */
char *eki_record_key_name(const struct eki_contact *press);
void eki_record_say(struct eki_record *record, const char *format, ...) G_GNUC_PRINTF(2, 3);
