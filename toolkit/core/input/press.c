/* What handlers can ask of a press. */
#include "core/input/event.h"

enum {
	KEY_LEFT_TAB = 0xfe20,
	KEY_KEYPAD_ENTER = 0xff8d,
	KEY_KEYPAD_HOME = 0xff95, /* up to End, in the order of the main keys */
	KEY_KEYPAD_END = 0xff9c,
	KEY_KEYPAD_INSERT = 0xff9e,
	KEY_KEYPAD_DELETE = 0xff9f,
	KEY_KEYPAD_MULTIPLY = 0xffaa, /* up to 9, each an ASCII character plus 0xff80 */
	KEY_KEYPAD_9 = 0xffb9,
};

static const struct eki_contact *press_in(const ek_press *press, const char *call)
{
	static const struct eki_moment no_moment;
	static const struct eki_contact no_contact = { .shown = &no_moment, .press.key.code = 0 };

	if (!press)
		ek_log_client_bug(call, "the press is NULL");
	return press ? &press->contact : &no_contact;
}

uint32_t ek_press_code(const ek_press *press)
{
	return press_in(press, __func__)->press.key.code;
}

ek_keysym ek_press_keysym(const ek_press *press)
{
	return press_in(press, __func__)->press.key.keysym;
}

ek_modifiers ek_press_modifiers(const ek_press *press)
{
	return press_in(press, __func__)->press.modifiers;
}

const char *ek_press_characters(const ek_press *press)
{
	const struct eki_contact *contact = press_in(press, __func__);
	const char *characters = contact->press.key.characters;

	if (contact->press.modifiers & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER))
		return "";
	return g_unichar_iscntrl(g_utf8_get_char(characters)) ? "" : characters;
}

const char *ek_press_plain_characters(const ek_press *press)
{
	return press_in(press, __func__)->press.key.plain_characters;
}

bool ek_press_is_repeat(const ek_press *press)
{
	return press_in(press, __func__)->shown->phase == EK_PHASE_MOVED;
}

/* One name for the keys that a shortcut does not tell apart. */
static ek_keysym canonical(ek_keysym key)
{
	if (key >= 'A' && key <= 'Z')
		return key - 'A' + 'a';
	if (key >= KEY_KEYPAD_HOME && key <= KEY_KEYPAD_END)
		return key - KEY_KEYPAD_HOME + EK_KEY_HOME;
	if (key >= KEY_KEYPAD_MULTIPLY && key <= KEY_KEYPAD_9)
		return key - KEY_KEYPAD_MULTIPLY + '*';

	switch (key) {
	case KEY_LEFT_TAB:
		return EK_KEY_TAB;
	case KEY_KEYPAD_ENTER:
		return EK_KEY_RETURN;
	case KEY_KEYPAD_INSERT:
		return EK_KEY_INSERT;
	case KEY_KEYPAD_DELETE:
		return EK_KEY_DELETE;
	default:
		return key;
	}
}

static bool is_keypad(ek_keysym key)
{
	return key >= KEY_KEYPAD_ENTER && key <= KEY_KEYPAD_9;
}

bool ek_press_matches(const ek_press *press, ek_keysym key, ek_modifiers modifiers)
{
	const ek_modifiers locks = EK_MOD_CAPS_LOCK | EK_MOD_NUM_LOCK;
	const struct eki_contact *contact = press_in(press, __func__);
	const ek_input_key *given = &contact->press.key;
	const ek_modifiers held = contact->press.modifiers & ~locks;

	/* On the keypad Num Lock picks the symbol, so the key's first level says nothing. */
	bool as_typed = !given->base_keysym || is_keypad(given->keysym);
	ek_keysym base = canonical(as_typed ? given->keysym : given->base_keysym);
	ek_keysym shifted =
		canonical(given->shifted_keysym ? given->shifted_keysym : given->keysym);

	key = canonical(key);
	modifiers &= ~locks;
	if (base == key && held == modifiers)
		return true;
	/* Shift that is spent on reaching the symbol, as for Ctrl+plus, does not count. */
	return shifted != base && shifted == key && held == (modifiers | EK_MOD_SHIFT);
}
