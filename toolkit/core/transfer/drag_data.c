/* What a target can ask of a drop, and the reads of its data. */
#include "core/app.h"
#include "core/input/input_queue.h"
#include "core/transfer/drag_uri_list.h"
#include "core/windows/window.h"

struct reading {
	ek_drop *drop;	   /* counted */
	ek_object *reader; /* held */
	struct eki_drop_wish wish;
};

static bool expect_drop(const ek_drop *drop, const char *call)
{
	if (!drop)
		ek_log_client_bug(call, "the drop is NULL");
	return drop != NULL;
}

static bool has(const ek_drop *drop, const char *mime_type)
{
	return mime_type && g_strv_contains((const char *const *)drop->types, mime_type);
}

bool ek_drop_has(const ek_drop *drop, const char *mime_type)
{
	return expect_drop(drop, __func__) && has(drop, mime_type);
}

bool ek_drop_has_text(const ek_drop *drop)
{
	return expect_drop(drop, __func__) && eki_text_type_among((const char *const *)drop->types);
}

bool ek_drop_has_files(const ek_drop *drop)
{
	return expect_drop(drop, __func__) && has(drop, EKI_URI_LIST);
}

ek_point ek_drop_position(const ek_drop *drop, ek_view *view)
{
	if (!expect_drop(drop, __func__))
		return (ek_point){ 0, 0 };
	if (!view || !eki_alive(drop->window))
		return drop->position;
	return ek_view_convert_point(EK_VIEW(drop->window), view, drop->position);
}

ek_drag_operations ek_drop_operation(const ek_drop *drop)
{
	return expect_drop(drop, __func__) ? drop->operation : EK_DRAG_NONE;
}

ek_view *ek_drop_source(const ek_drop *drop)
{
	return expect_drop(drop, __func__) && eki_alive(drop->source) ? drop->source : NULL;
}

const char *eki_drop_type_for(const ek_drop *drop, const struct eki_drop_wish *wish)
{
	if (wish->on_data && has(drop, wish->mime_type))
		return wish->mime_type;
	if (wish->on_files && ek_drop_has_files(drop))
		return EKI_URI_LIST;
	return wish->on_text ? eki_text_type_among((const char *const *)drop->types) : NULL;
}

static void give_files(const struct reading *reading, const char *bytes, size_t length)
{
	const struct eki_drop_wish *wish = &reading->wish;
	g_autofree char *problem = NULL;
	g_autoptr(GPtrArray) paths = eki_uri_list_read(bytes ? bytes : "", length, &problem);

	/* A browser's link is a list with no file in it, and text as well. */
	if (bytes && !paths->len && wish->on_text && ek_drop_has_text(reading->drop)) {
		eki_drop_read(
			reading->drop, reading->reader,
			&(struct eki_drop_wish){ .on_text = wish->on_text, .data = wish->data });
		return;
	}
	if (problem)
		ek_log_error("%s", problem);
	reading->drop->has_failed |= problem || !paths->len;
	if (paths->len || wish->hears_failure)
		wish->on_files(reading->reader, (const char *const *)paths->pdata, paths->len,
			       wish->data);
}

static void give(ek_object *unused, const void *bytes, size_t length, void *data)
{
	const struct reading *reading = data;
	const struct eki_drop_wish *wish = &reading->wish;
	const bool reader_is_gone = reading->reader && !eki_alive(reading->reader);

	reading->drop->has_failed |= !bytes || reader_is_gone;
	if (reader_is_gone || (!bytes && !wish->hears_failure))
		return;
	if (wish->on_data) {
		wish->on_data(reading->reader, bytes, length, wish->data);
	} else if (wish->on_files) {
		give_files(reading, bytes, length);
	} else {
		g_autofree char *text = bytes ? eki_text_from_bytes(bytes, length) : NULL;

		wish->on_text(reading->reader, text, wish->data);
	}
}

static void free_reading(void *data)
{
	struct reading *reading = data;

	eki_release(reading->reader);
	eki_drop_unref(reading->drop);
	g_free(reading);
}

void eki_drop_read(ek_drop *drop, ek_object *reader, const struct eki_drop_wish *wish)
{
	if (!eki_alive(drop->app))
		return;

	const char *type = eki_drop_type_for(drop, wish);
	struct reading *reading = g_new(struct reading, 1);

	*reading = (struct reading){ eki_drop_ref(drop), eki_hold(reader), *wish };
	if (type && type != wish->mime_type)
		reading->wish.on_data = NULL;
	if (type && !ek_drop_has_files(drop))
		reading->wish.on_files = NULL;

	GBytes *own_bytes = type && drop->payload ? eki_payload_find(drop->payload, type) : NULL;
	const uint32_t request = eki_read_await(drop->app, own_bytes, give, reading, free_reading);
	struct eki_backend *backend = drop->app->backend;

	if (!type || own_bytes)
		eki_input_post(EK_STRUCT(ek_input, .type = EK_INPUT_DATA, .data.request = request));
	else if (backend->drag_ops)
		backend->drag_ops->read(backend, drop->offer, type, request);
}

static void read_for_app(ek_drop *drop, ek_object *reader, struct eki_drop_wish wish,
			 const char *call)
{
	wish.hears_failure = true;
	if (!drop || !drop->is_dropped)
		ek_log_client_bug(call, "nothing has been dropped");
	else if (!wish.on_data && !wish.on_files && !wish.on_text)
		ek_log_client_bug(call, "the callback is NULL");
	else
		eki_drop_read(drop, reader, &wish);
}

void ek_drop_read(ek_drop *drop, const char *mime_type, ek_object *reader,
		  ek_data_callback callback, void *data)
{
	const struct eki_drop_wish wish = { mime_type, .on_data = callback, .data = data };

	read_for_app(drop, reader, wish, __func__);
}

void ek_drop_read_text(ek_drop *drop, ek_object *reader, ek_text_callback callback, void *data)
{
	read_for_app(drop, reader, (struct eki_drop_wish){ .on_text = callback, .data = data },
		     __func__);
}

void ek_drop_read_files(ek_drop *drop, ek_object *reader, ek_files_callback callback, void *data)
{
	read_for_app(drop, reader, (struct eki_drop_wish){ .on_files = callback, .data = data },
		     __func__);
}
