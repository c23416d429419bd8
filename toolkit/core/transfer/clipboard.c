#include "core/transfer/clipboard.h"
#include "core/app.h"
#include "core/backend.h"
#include "core/input/input_queue.h"

struct read {
	uint32_t request;
	bool has_reader;
	ek_weak reader;
	GBytes *own_bytes; /* our own offer is served from memory */
	ek_data_callback on_data;
	ek_text_callback on_text;
	void *data;
	GDestroyNotify release;
};

static void free_read(void *data)
{
	struct read *read = data;

	ek_weak_set(&read->reader, NULL);
	g_bytes_unref(read->own_bytes);
	if (read->release)
		read->release(read->data);
	g_free(read);
}

void eki_clipboards_finish(struct eki_clipboards *clipboards)
{
	g_queue_clear_full(&clipboards->reads, free_read);
	for (size_t i = 0; i < G_N_ELEMENTS(clipboards->boards); i++) {
		ek_payload_destroy(clipboards->boards[i].own);
		g_strfreev(clipboards->boards[i].types);
	}
}

static struct eki_clipboard *board_for(ek_clipboard clipboard, const char *call)
{
	if (ek_app_current() && clipboard <= EK_PRIMARY_SELECTION)
		return &ek_app_current()->clipboards.boards[clipboard];
	ek_log_client_bug(call, "there is no app, or no such clipboard");
	return NULL;
}

static const char *const *types_of(const struct eki_clipboard *board)
{
	if (!board)
		return NULL;
	return board->is_ours ? (const char *const *)board->own->types->pdata
			      : (const char *const *)board->types;
}

static void set(ek_clipboard clipboard, ek_payload *payload, const char *call)
{
	struct eki_clipboard *board = board_for(clipboard, call);

	if (!board || (!payload && !board->is_ours)) {
		ek_payload_destroy(payload);
		return;
	}
	ek_payload_destroy(board->own);
	g_clear_pointer(&board->types, g_strfreev);
	board->own = payload;
	board->is_ours = payload != NULL;

	struct eki_backend *backend = ek_app_current()->backend;
	if (backend->ops->clipboard_set)
		backend->ops->clipboard_set(backend, clipboard, payload);
}

void ek_clipboard_set(ek_clipboard clipboard, ek_payload *payload)
{
	set(clipboard, payload, __func__);
}

void ek_clipboard_set_text(ek_clipboard clipboard, const char *text)
{
	ek_payload *payload = ek_payload_create();

	ek_payload_add_text(payload, text);
	set(clipboard, payload, __func__);
}

bool ek_clipboard_has(ek_clipboard clipboard, const char *mime_type)
{
	const char *const *types = types_of(board_for(clipboard, __func__));

	return types && mime_type && g_strv_contains(types, mime_type);
}

bool ek_clipboard_has_text(ek_clipboard clipboard)
{
	return eki_text_type_among(types_of(board_for(clipboard, __func__))) != NULL;
}

static struct read *add_read(ek_app *app, struct read pattern)
{
	struct read *read = g_memdup2(&pattern, sizeof pattern);

	read->request = ++app->clipboards.last_request;
	g_queue_push_tail(&app->clipboards.reads, read);
	return read;
}

uint32_t eki_read_await(ek_app *app, GBytes *own_bytes, ek_data_callback callback, void *data,
			GDestroyNotify release)
{
	const struct read pattern = {
		.own_bytes = own_bytes ? g_bytes_ref(own_bytes) : NULL,
		.on_data = callback,
		.data = data,
		.release = release,
	};

	return add_read(app, pattern)->request;
}

static void start_read(ek_clipboard clipboard, const char *mime_type, ek_object *reader,
		       struct read pattern, const char *call)
{
	const struct eki_clipboard *board = board_for(clipboard, call);

	if (board && !pattern.on_data && !pattern.on_text)
		ek_log_client_bug(call, "the callback is NULL");
	if (!board || (!pattern.on_data && !pattern.on_text))
		return;
	if (pattern.on_text)
		mime_type = eki_text_type_among(types_of(board));

	ek_app *app = ek_app_current();
	struct read *read = add_read(app, pattern);
	const bool offered = ek_clipboard_has(clipboard, mime_type);

	read->has_reader = reader != NULL;
	ek_weak_set(&read->reader, reader);
	if (offered && board->is_ours)
		read->own_bytes = g_bytes_ref(eki_payload_find(board->own, mime_type));

	/* Even an answer that is known now comes from the loop, so callers have one case. */
	if (!offered || board->is_ours)
		eki_input_post(
			EK_STRUCT(ek_input, .type = EK_INPUT_DATA, .data.request = read->request));
	else if (app->backend->ops->clipboard_read)
		app->backend->ops->clipboard_read(app->backend, clipboard, mime_type,
						  read->request);
}

void ek_clipboard_read(ek_clipboard clipboard, const char *mime_type, ek_object *reader,
		       ek_data_callback callback, void *data)
{
	start_read(clipboard, mime_type, reader, (struct read){ .on_data = callback, .data = data },
		   __func__);
}

void ek_clipboard_read_text(ek_clipboard clipboard, ek_object *reader, ek_text_callback callback,
			    void *data)
{
	start_read(clipboard, NULL, reader, (struct read){ .on_text = callback, .data = data },
		   __func__);
}

static void answer(const struct read *read, const char *bytes, size_t length)
{
	if (read->own_bytes) {
		bytes = g_bytes_get_data(read->own_bytes, &length);
		bytes = length ? bytes : "";
	}
	if (read->has_reader && !read->reader.object)
		return;
	if (read->on_data) {
		read->on_data(read->reader.object, bytes, length, read->data);
		return;
	}

	g_autofree char *text = bytes ? eki_text_from_bytes(bytes, length) : NULL;
	read->on_text(read->reader.object, text, read->data);
}

static void take_offer(struct eki_clipboard *board, const ek_input *input)
{
	g_clear_pointer(&board->types, g_strfreev);
	board->is_ours = input->offer.is_ours && board->own;
	if (!input->offer.is_ours && input->offer.types)
		board->types = g_strsplit(input->offer.types, "\n", -1);
}

void eki_clipboard_input(ek_app *app, const ek_input *input)
{
	if (input->type == EK_INPUT_OFFER) {
		take_offer(&app->clipboards.boards[input->offer.clipboard], input);
		return;
	}
	for (GList *link = app->clipboards.reads.head; link; link = link->next) {
		struct read *read = link->data;

		if (read->request == input->data.request) {
			g_queue_delete_link(&app->clipboards.reads, link);
			answer(read, input->data.bytes, input->data.bytes ? input->data.length : 0);
			free_read(read);
			return;
		}
	}
}
