/* Names a key for the trace, and masks what the user types. */
#include "core/trace/trace.h"
#include "core/trace/trace_record.h"

enum { BACK_TAB = 0xfe20, FIRST_MODIFIER = 0xffe1, LAST_MODIFIER = 0xffee, FUNCTION_KEYS = 35 };

bool eki_record_is_modifier(ek_keysym key)
{
	return key >= FIRST_MODIFIER && key <= LAST_MODIFIER;
}

static bool is_function_key(ek_keysym key)
{
	return key >= EK_KEY_F1 && key < EK_KEY_F1 + FUNCTION_KEYS;
}

static const char *special_key_name(ek_keysym key)
{
	static const struct {
		ek_keysym key;
		const char *name;
	} names[] = {
		{ EK_KEY_BACKSPACE, "Backspace" },
		{ EK_KEY_TAB, "Tab" },
		{ EK_KEY_RETURN, "Return" },
		{ EK_KEY_ESCAPE, "Escape" },
		{ EK_KEY_HOME, "Home" },
		{ EK_KEY_LEFT, "Left" },
		{ EK_KEY_UP, "Up" },
		{ EK_KEY_RIGHT, "Right" },
		{ EK_KEY_DOWN, "Down" },
		{ EK_KEY_PAGE_UP, "PageUp" },
		{ EK_KEY_PAGE_DOWN, "PageDown" },
		{ EK_KEY_END, "End" },
		{ EK_KEY_INSERT, "Insert" },
		{ EK_KEY_MENU, "Menu" },
		{ EK_KEY_DELETE, "Delete" },
		{ BACK_TAB, "Tab" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		if (names[i].key == key)
			return names[i].name;
	}
	return NULL;
}

static void append_key(GString *name, const struct eki_contact *press)
{
	const ek_input_key *key = &press->press.key;
	const ek_keysym base = key->base_keysym ? key->base_keysym : key->keysym;

	if (special_key_name(key->keysym))
		g_string_append(name, special_key_name(key->keysym));
	else if (is_function_key(key->keysym))
		g_string_append_printf(name, "F%u", key->keysym - EK_KEY_F1 + 1);
	else if (base == ' ')
		g_string_append(name, "Space");
	else if (*ek_press_characters((const ek_press *)press))
		g_string_append(name, ek_press_characters((const ek_press *)press));
	else if (base < 0x7f && g_ascii_isgraph(base))
		g_string_append_c(name, g_ascii_toupper((char)base));
	else
		g_string_append_printf(name, "0x%x", key->keysym);
}

/* A key that types nothing may still be part of a character, as a dead key is. */
static bool may_be_text(const struct eki_contact *press)
{
	const ek_keysym key = press->press.key.keysym;

	return !special_key_name(key) && !is_function_key(key) &&
	       (*ek_press_characters((const ek_press *)press) ||
		!(press->press.modifiers & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER)));
}

char *eki_record_key_name(const struct eki_contact *press)
{
	const ek_modifiers held = press->press.modifiers;
	const ek_keysym key = press->press.key.keysym;

	if (eki_record_is_modifier(key))
		return g_strdup("(modifier)");
	if (may_be_text(press) && (!eki_trace_shows_text || press->press.secret))
		return g_strdup("(text)");

	GString *name = g_string_new(NULL);
	g_string_append_printf(name, "%s%s%s%s", held & EK_MOD_CTRL ? "Ctrl+" : "",
			       held & EK_MOD_ALT ? "Alt+" : "", held & EK_MOD_SUPER ? "Super+" : "",
			       held & EK_MOD_SHIFT ? "Shift+" : "");
	append_key(name, press);
	return g_string_free(name, false);
}
