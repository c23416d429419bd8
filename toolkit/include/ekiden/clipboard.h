/* The clipboard and the primary selection. Nothing here blocks. */
#pragma once

#include <ekiden/object.h>

EK_BEGIN_DECLS

/* Which of the two. */
typedef enum ek_clipboard {
	EK_CLIPBOARD,
	EK_PRIMARY_SELECTION, /* what was last selected, which a middle click pastes */
} ek_clipboard;

/* The most bytes that a read accepts. */
enum { EK_MAX_TRANSFER = 64 * 1024 * 1024 };

/* One thing in several forms, each under its MIME type. */
typedef struct ek_payload ek_payload;

/* Makes an empty one. The caller destroys it or gives it away. */
ek_payload *ek_payload_create(void);
/* Takes NULL. */
void ek_payload_destroy(ek_payload *payload);
/* Both copy. Text goes under all the types that other programs know it by. */
void ek_payload_add(ek_payload *payload, const char *mime_type, const void *bytes, size_t length);
void ek_payload_add_text(ek_payload *payload, const char *text);

/* Takes the payload and offers it to all programs. NULL withdraws what this app offered. */
void ek_clipboard_set(ek_clipboard clipboard, ek_payload *payload);
void ek_clipboard_set_text(ek_clipboard clipboard, const char *text);

/* Whether it holds that type, or text of any type, as far as the compositor has said. */
bool ek_clipboard_has(ek_clipboard clipboard, const char *mime_type);
bool ek_clipboard_has_text(ek_clipboard clipboard);

/* `bytes` is followed by a NUL and valid during the call. It is NULL if there is nothing of that
 * type or, with the cause logged, if the owner stalls for 5 s or sends too much. */
typedef void (*ek_data_callback)(ek_object *reader, const void *bytes, size_t length, void *data);
/* `text` is valid UTF-8 with no byte-order mark and with LF for CRLF, or NULL in the same cases. */
typedef void (*ek_text_callback)(ek_object *reader, const char *text, void *data);

/* Each calls back once, from the loop, unless `reader` or the app is destroyed first. `reader` can
 * be NULL. */
void ek_clipboard_read(ek_clipboard clipboard, const char *mime_type, ek_object *reader,
		       ek_data_callback callback, void *data);
void ek_clipboard_read_text(ek_clipboard clipboard, ek_object *reader, ek_text_callback callback,
			    void *data);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_clipboard_read(clipboard, type, reader, ...) \
	ek_clipboard_read(clipboard, type, EK_OBJECT(reader), __VA_ARGS__)
#define ek_clipboard_read_text(clipboard, reader, ...) \
	ek_clipboard_read_text(clipboard, EK_OBJECT(reader), __VA_ARGS__)
#endif
