#include "core/transfer/payload.h"

#include <ekiden/log.h>

static const char *const text_types[] = { "text/plain;charset=utf-8", "UTF8_STRING", "text/plain" };

ek_payload *ek_payload_create(void)
{
	ek_payload *payload = g_rc_box_new(ek_payload);

	payload->types = g_ptr_array_new_null_terminated(1, g_free, true);
	payload->bytes = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
	return payload;
}

ek_payload *eki_payload_ref(ek_payload *payload)
{
	return g_rc_box_acquire(payload);
}

static void finish(void *data)
{
	const ek_payload *payload = data;

	g_ptr_array_unref(payload->types);
	g_ptr_array_unref(payload->bytes);
}

void ek_payload_destroy(ek_payload *payload)
{
	if (payload)
		g_rc_box_release_full(payload, finish);
}

GBytes *eki_payload_find(const ek_payload *payload, const char *mime_type)
{
	unsigned index = 0;

	if (!g_ptr_array_find_with_equal_func(payload->types, mime_type, g_str_equal, &index))
		return NULL;
	return payload->bytes->pdata[index];
}

static void put(ek_payload *payload, const char *mime_type, GBytes *bytes)
{
	unsigned index = 0;

	if (g_ptr_array_find_with_equal_func(payload->types, mime_type, g_str_equal, &index)) {
		g_ptr_array_remove_index(payload->types, index);
		g_ptr_array_remove_index(payload->bytes, index);
	}
	g_ptr_array_add(payload->types, g_strdup(mime_type));
	g_ptr_array_add(payload->bytes, g_bytes_ref(bytes));
}

static bool is_mime_type(const char *type)
{
	size_t length = 0;

	while (type && g_ascii_isprint(type[length]))
		length++;
	return length > 0 && length < 256 && !type[length];
}

void ek_payload_add(ek_payload *payload, const char *mime_type, const void *bytes, size_t length)
{
	if (!payload || !is_mime_type(mime_type) || (length && !bytes)) {
		ek_log_client_bug(__func__, "it needs a payload, 1 to 255 bytes of ASCII as the "
					    "type, and data");
		return;
	}

	g_autoptr(GBytes) copy =
		g_string_free_to_bytes(g_string_new_len(length ? bytes : "", (gssize)length));
	put(payload, mime_type, copy);
}

void ek_payload_add_text(ek_payload *payload, const char *text)
{
	if (!payload) {
		ek_log_client_bug(__func__, "the payload is NULL");
		return;
	}

	char *valid = g_utf8_make_valid(text ? text : "", -1);
	g_autoptr(GBytes) copy = g_bytes_new_take(valid, strlen(valid));
	for (size_t i = 0; i < G_N_ELEMENTS(text_types); i++)
		put(payload, text_types[i], copy);
}

const char *eki_text_type_among(const char *const *types)
{
	for (size_t i = 0; types && i < G_N_ELEMENTS(text_types); i++) {
		for (const char *const *type = types; *type; type++) {
			if (g_ascii_strcasecmp(*type, text_types[i]) == 0)
				return *type;
		}
	}
	return NULL;
}

char *eki_text_from_bytes(const char *bytes, size_t length)
{
	static const char mark[] = "\xef\xbb\xbf";

	if (length >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0) {
		bytes += strlen(mark);
		length -= strlen(mark);
	}
	/* Some programs send a C string's terminator along. */
	if (length && !bytes[length - 1])
		length--;

	char *text = g_utf8_make_valid(bytes, (gssize)length);
	char *end = text;
	for (const char *from = text; *from; from++) {
		if (from[0] != '\r' || from[1] != '\n')
			*end++ = *from;
	}
	*end = '\0';
	return text;
}
