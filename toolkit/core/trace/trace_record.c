#include "core/trace/trace_record.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

#include <ekiden/loop.h>
#include <math.h>

enum { LONGEST_CAPTION = 40 };

struct handler {
	ek_trace_handler function;
	void *data;
};

bool eki_tracing, eki_trace_shows_text;
static GArray *handlers;

void ek_trace_add_handler(ek_trace_handler handler, void *data)
{
	const struct handler entry = { handler, data };

	if (!handler) {
		ek_log_client_bug(__func__, "the handler is NULL");
		return;
	}
	if (!handlers)
		handlers = g_array_new(false, false, sizeof entry);
	g_array_append_val(handlers, entry);
	eki_tracing = true;
}

void ek_trace_remove_handler(ek_trace_handler handler, void *data)
{
	for (unsigned i = handlers ? handlers->len : 0; i-- > 0;) {
		const struct handler *entry = &g_array_index(handlers, struct handler, i);

		if (entry->function == handler && entry->data == data)
			g_array_remove_index(handlers, i);
	}
	eki_tracing = handlers && handlers->len;
}

char *ek_object_describe(ek_object *object)
{
	if (!eki_expect(ek_object, object))
		return g_strdup("");

	const char *name = ek_object_name(object);
	ek_view *view = eki_alive(object) ? ek_cast(ek_view, object) : NULL;
	const char *caption = view && name == object->cls->info->name
				      ? eki_view_methods(view)->caption(view)
				      : NULL;
	if (!caption || !*caption)
		return g_strdup(name);

	g_autofree char *valid = g_utf8_make_valid(caption, (gssize)strnlen(caption, 256));
	const bool is_long = g_utf8_strlen(valid, -1) > LONGEST_CAPTION;
	if (is_long)
		*g_utf8_offset_to_pointer(valid, LONGEST_CAPTION) = '\0';
	return g_strdup_printf("%s \"%s%s\"", name, valid, is_long ? "…" : "");
}

struct eki_record eki_record_begin(const char *type)
{
	struct eki_record record = { type, g_string_new("{"), g_string_new(NULL),
				     g_ptr_array_new_with_free_func(g_free) };

	eki_record_string(&record, "type", type);
	eki_record_number(&record, "time", ek_now());
	return record;
}

void eki_record_finish(struct eki_record *record)
{
	g_string_free(record->json, true);
	g_string_free(record->text, true);
	g_ptr_array_unref(record->strings);
}

void eki_record_send(struct eki_record *record)
{
	eki_record_close(record, '}');

	const ek_trace_record whole = { sizeof whole, record->type, record->json->str,
					record->text->str };
	for (unsigned i = 0; handlers && i < handlers->len; i++) {
		const struct handler entry = g_array_index(handlers, struct handler, i);

		entry.function(&whole, entry.data);
	}
	eki_record_finish(record);
}

static void add_quoted(GString *json, const char *text)
{
	g_autofree char *valid = g_utf8_make_valid(text, -1);

	g_string_append_c(json, '"');
	for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
		const gunichar c = g_utf8_get_char(at);

		/* Some readers also break lines at the last two, and at one of the controls. */
		if (g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029)
			g_string_append_printf(json, "\\u%04x", c);
		else if (c == '"' || c == '\\')
			g_string_append_printf(json, "\\%c", (char)c);
		else
			g_string_append_unichar(json, c);
	}
	g_string_append_c(json, '"');
}

static GString *add_key(struct eki_record *record, const char *key)
{
	GString *json = record->json;

	if (!strchr("{[", json->str[json->len - 1]))
		g_string_append_c(json, ',');
	if (key)
		g_string_append_printf(json, "\"%s\":", key);
	return json;
}

void eki_record_string(struct eki_record *record, const char *key, const char *value)
{
	if (value)
		add_quoted(add_key(record, key), value);
	else
		g_string_append(add_key(record, key), "null");
}

void eki_record_number(struct eki_record *record, const char *key, double value)
{
	char digits[G_ASCII_DTOSTR_BUF_SIZE];

	g_string_append(add_key(record, key),
			isfinite(value) ? g_ascii_formatd(digits, sizeof digits, "%.13g", value)
					: "null");
}

void eki_record_bool(struct eki_record *record, const char *key, bool value)
{
	g_string_append(add_key(record, key), value ? "true" : "false");
}

void eki_record_object(struct eki_record *record, const char *key, ek_object *value)
{
	char *description = value ? ek_object_describe(value) : NULL;

	eki_record_string(record, key, description);
	g_free(description);
}

void eki_record_open(struct eki_record *record, const char *key, char bracket)
{
	g_string_append_c(add_key(record, key), bracket);
}

void eki_record_close(struct eki_record *record, char bracket)
{
	g_string_append_c(record->json, bracket);
}

const char *eki_record_name(struct eki_record *record, ek_object *object)
{
	char *name = object ? ek_object_describe(object) : g_strdup("nobody");

	for (char *at = name; *at; at = g_utf8_next_char(at)) {
		if (g_unichar_iscntrl(g_utf8_get_char(at)))
			memset(at, ' ', (size_t)(g_utf8_next_char(at) - at));
	}
	g_ptr_array_add(record->strings, name);
	return name;
}

void eki_record_say(struct eki_record *record, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	g_string_append_vprintf(record->text, format, arguments);
	va_end(arguments);
}
