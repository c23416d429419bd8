#include "wayland/compose.h"

#include "wayland/keymap.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <xkbcommon/xkbcommon-compose.h>

/* From the environment, since an app need not have called setlocale(). The tables of other
 * encodings than UTF-8 lack most sequences, or have results that are no text to us. */
static const char *user_locale(void)
{
	static const char *const variables[] = { "LC_ALL", "LC_CTYPE", "LANG" };

	for (size_t i = 0; i < G_N_ELEMENTS(variables); i++) {
		const char *locale = getenv(variables[i]);
		if (locale && locale[0])
			return strcasestr(locale, ".utf") ? locale : "C.UTF-8";
	}
	return "C.UTF-8";
}

static struct xkb_compose_state *load_state(void)
{
	struct xkb_context *context = eki_xkb_context_create();
	if (!context)
		return NULL;

	struct xkb_compose_table *table =
		xkb_compose_table_new_from_locale(context, user_locale(), 0);
	if (!table)
		table = xkb_compose_table_new_from_locale(context, "C.UTF-8", 0);
	struct xkb_compose_state *state = table ? xkb_compose_state_new(table, 0) : NULL;

	xkb_compose_table_unref(table);
	xkb_context_unref(context);
	return state;
}

/* The table has thousands of lines, which somebody who types plain Latin never waits for. Arabic
 * and Khmer need it for single keys that stand for two characters. */
static bool may_start_sequence(xkb_keysym_t keysym)
{
	bool dead = keysym >= XKB_KEY_dead_grave && keysym <= XKB_KEY_dead_longsolidusoverlay;
	return dead || keysym == XKB_KEY_Multi_key || xkb_keysym_to_utf32(keysym) > 0xff;
}

void eki_compose_finish(struct eki_compose *compose)
{
	xkb_compose_state_unref(compose->state);
}

void eki_compose_reset(struct eki_compose *compose)
{
	if (compose->state)
		xkb_compose_state_reset(compose->state);
}

enum eki_compose_result eki_compose_feed(struct eki_compose *compose, ek_input_key *key)
{
	if (!compose->loaded && may_start_sequence(key->keysym)) {
		compose->state = load_state();
		compose->loaded = true;
	}
	if (!compose->state ||
	    xkb_compose_state_feed(compose->state, key->keysym) == XKB_COMPOSE_FEED_IGNORED)
		return EKI_COMPOSE_PASSED;

	enum xkb_compose_status status = xkb_compose_state_get_status(compose->state);
	if (status == XKB_COMPOSE_NOTHING)
		return EKI_COMPOSE_PASSED;
	if (status == XKB_COMPOSE_CANCELLED &&
	    (key->keysym == XKB_KEY_BackSpace || key->keysym == XKB_KEY_Escape))
		return EKI_COMPOSE_TAKEN_BACK;

	/* This is empty until the sequence is complete. */
	xkb_compose_state_get_utf8(compose->state, key->characters, sizeof(key->characters));
	eki_trim_characters(key->characters);
	return EKI_COMPOSE_USED;
}
