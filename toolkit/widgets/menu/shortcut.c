/* Shortcuts as a menu spells them. */
#include "row.h"

enum { LAST_FUNCTION_KEY = EK_KEY_F1 + 34, UNICODE_KEYSYMS = 0x1000000 };

static const char *key_name(ek_keysym key)
{
	static const struct {
		ek_keysym key;
		const char *name;
	} names[] = {
		{ ' ', "Space" },
		{ EK_KEY_BACKSPACE, "Backspace" },
		{ EK_KEY_TAB, "Tab" },
		{ EK_KEY_RETURN, "Enter" },
		{ EK_KEY_ESCAPE, "Esc" },
		{ EK_KEY_HOME, "Home" },
		{ EK_KEY_LEFT, "Left" },
		{ EK_KEY_UP, "Up" },
		{ EK_KEY_RIGHT, "Right" },
		{ EK_KEY_DOWN, "Down" },
		{ EK_KEY_PAGE_UP, "Page Up" },
		{ EK_KEY_PAGE_DOWN, "Page Down" },
		{ EK_KEY_END, "End" },
		{ EK_KEY_INSERT, "Insert" },
		{ EK_KEY_MENU, "Menu" },
		{ EK_KEY_DELETE, "Delete" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		if (names[i].key == key)
			return names[i].name;
	}
	return NULL;
}

char *eki_shortcut_text(ek_keysym key, ek_modifiers modifiers)
{
	const gunichar character = key <= 0xff ? key : key - UNICODE_KEYSYMS;
	GString *text = g_string_new(NULL);

	g_string_printf(text, "%s%s%s%s", modifiers & EK_MOD_SUPER ? "Super+" : "",
			modifiers & EK_MOD_CTRL ? "Ctrl+" : "",
			modifiers & EK_MOD_ALT ? "Alt+" : "",
			modifiers & EK_MOD_SHIFT ? "Shift+" : "");
	if (key_name(key))
		g_string_append(text, key_name(key));
	else if (key >= EK_KEY_F1 && key <= LAST_FUNCTION_KEY)
		g_string_append_printf(text, "F%u", key - EK_KEY_F1 + 1);
	else if (g_unichar_validate(character) && g_unichar_isgraph(character))
		g_string_append_unichar(text, g_unichar_toupper(character));
	else
		return g_string_free(text, true);
	return g_string_free(text, false);
}
