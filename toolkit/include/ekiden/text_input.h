/* Taking text from input methods and on-screen keyboards. A view does so by becoming the first
 * responder and overriding `insert_text`, `describe_text`, `set_preedit` and `delete_surrounding`,
 * as the stock editors do. */
#pragma once

#include <ekiden/responder.h>
#include <ekiden/text_layout.h>

EK_BEGIN_DECLS

/* What the text is for, so that an on-screen keyboard can show fitting keys. */
typedef enum ek_text_purpose {
	EK_PURPOSE_NORMAL,
	EK_PURPOSE_DIGITS,
	EK_PURPOSE_NUMBER,
	EK_PURPOSE_PHONE,
	EK_PURPOSE_URL,
	EK_PURPOSE_EMAIL,
	EK_PURPOSE_NAME,
	/* The text of these two is never sent to an input method, traced or recorded. */
	EK_PURPOSE_PASSWORD,
	EK_PURPOSE_PIN,
} ek_text_purpose;

/* It comes zeroed but for its size. */
struct ek_text_state {
	size_t size;
	ek_text_purpose purpose;
	bool multiline;
	/* Valid UTF-8 around the caret, without the preedit, or NULL. It needs no terminator, and
	 * must last until the responder is next called. The toolkit cuts it to what can be sent. */
	const char *text;
	size_t length;
	size_t cursor, anchor; /* the ends of the selection, in bytes of `text` */
	ek_rect caret;	       /* in the bounds of the responder's view */
	ek_font font;	       /* of typed text, whose glyphs are then drawn ahead of the keys */
};

/* Says that `describe_text` has a new answer. It is asked again before the next frame. */
void ek_responder_invalidate_text(ek_responder *responder);
/* Says that the responder has ended its preedit by itself, so the input method must
 * start afresh. */
void ek_responder_reset_input_method(ek_responder *responder);
/* Asks for the on-screen keyboard again, as when an editor that is first already is tapped. */
void ek_responder_show_keyboard(ek_responder *responder);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_responder_invalidate_text(r) ek_responder_invalidate_text(EK_RESPONDER(r))
#define ek_responder_reset_input_method(r) ek_responder_reset_input_method(EK_RESPONDER(r))
#define ek_responder_show_keyboard(r) ek_responder_show_keyboard(EK_RESPONDER(r))
#endif
