#include "wayland/text_input.h"

#include "wayland/keyboard.h"

void eki_text_inputs_update(struct eki_seat *seat)
{
	const struct eki_display *display = seat->display;

	if (!display->text_inputs_v3)
		g_clear_pointer(&seat->text_input_v3, eki_text_input_v3_destroy);
	else if (!seat->text_input_v3)
		seat->text_input_v3 = eki_text_input_v3_create(seat);

	if (!display->text_inputs_v1 || display->text_inputs_v3)
		g_clear_pointer(&seat->text_input_v1, eki_text_input_v1_destroy);
	else if (!seat->text_input_v1)
		seat->text_input_v1 = eki_text_input_v1_create(seat);
}

void eki_text_inputs_finish(struct eki_seat *seat)
{
	g_clear_pointer(&seat->text_input_v3, eki_text_input_v3_destroy);
	g_clear_pointer(&seat->text_input_v1, eki_text_input_v1_destroy);
}

void eki_text_inputs_sync(struct eki_display *display)
{
	struct eki_seat *seat;
	wl_list_for_each (seat, &display->seats, link) {
		if (seat->text_input_v3)
			eki_text_input_v3_sync(seat->text_input_v3);
		if (seat->text_input_v1)
			eki_text_input_v1_sync(seat->text_input_v1);
	}
}

void eki_text_inputs_set(struct eki_backend *backend, const struct eki_text_report *report)
{
	struct eki_display *display = eki_display_from_backend(backend);
	struct eki_seat *seat;

	wl_list_for_each (seat, &display->seats, link) {
		if (seat->keyboard && report->session != display->text.session)
			eki_keyboard_note_new_responder(seat->keyboard);
	}
	display->text = *report;
	eki_text_inputs_sync(display);
	display->text.wants_keyboard = display->text.edited_by_method = false;
}

bool eki_text_reports_agree(const struct eki_text_report *a, const struct eki_text_report *b)
{
	return a->purpose == b->purpose && a->multiline == b->multiline &&
	       memcmp(&a->caret, &b->caret, sizeof(a->caret)) == 0 && a->has_text == b->has_text &&
	       a->cursor == b->cursor && a->anchor == b->anchor && strcmp(a->text, b->text) == 0;
}
