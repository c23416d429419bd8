/* An alert's buttons by the keyboard focus. */
#include "stage.h"

static void note_choice(ek_alert *alert, void *name)
{
	note("%s", (const char *)name);
}

TEST(return_chooses_the_focused_button)
{
	ek_alert *alert = ek_alert_create("Save changes?", NULL);

	ek_alert_add_button(alert, "Cancel", EK_ALERT_CANCEL, note_choice, "cancel");
	ek_alert_add_button(alert, "Discard", EK_ALERT_DESTRUCTIVE, note_choice, "discard");
	ek_alert_add_button(alert, "Save", EK_ALERT_DEFAULT, note_choice, "save");
	assert_true(ek_alert_present(alert, window));
	press_key(EK_KEY_TAB);
	press_key(EK_KEY_TAB);
	press_key(EK_KEY_RETURN);
	expect_calls("discard");
}
