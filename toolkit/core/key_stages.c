#include "core/key_stages.h"
#include "core/forward.h"
#include "core/window.h"

static bool offer_as_text(ek_responder *editor, const ek_press *press)
{
	const ek_responder_methods *methods = eki_responder_methods(editor);
	const char *text = ek_press_characters(press);

	if (methods->edit_key(editor, press))
		return true;
	return *text && eki_alive(editor) && methods->insert_text(editor, text);
}

void eki_key_run_stages(ek_responder *first, const ek_event *event)
{
	const struct eki_contact *contact = event->contacts.items[0];

	if (event->phase == EK_PHASE_BEGAN)
		eki_forward_start(first, event);
	if (!contact->unconsumed || !contact->for_responders || !eki_alive(event->window))
		return;

	ek_responder *editor = ek_window_first_responder(event->window);
	if (editor)
		offer_as_text(editor, ek_event_press(event));
}
