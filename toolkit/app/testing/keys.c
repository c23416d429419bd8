/* Keys, text and shortcuts. */
#include "core/windows/popup.h"
#include "kit.h"
#include "widgets/menu/row.h"

#include <ekiden/debug.h>

/* XKB gives a character beyond Latin-1 this bit and its code point as a keysym. */
enum { UNICODE_KEYSYM = 0x01000000, FIRST_NAMED_KEY = 0xff00, LAST_NAMED_KEY = 0xffff };

static gunichar character_of(ek_keysym key)
{
	if (key & UNICODE_KEYSYM)
		return g_unichar_validate(key - UNICODE_KEYSYM) ? key - UNICODE_KEYSYM : 0;
	return key <= 0xff ? key : 0;
}

static ek_keysym key_of(gunichar character)
{
	return character <= 0xff ? character : UNICODE_KEYSYM | character;
}

static ek_input_key describe_key(ek_keysym keysym)
{
	const gunichar character = character_of(keysym);
	/* Any code will do that tells the keys of one test apart. */
	ek_input_key key = { .code = keysym % 509, .keysym = keysym };

	if (character) {
		g_unichar_to_utf8(g_unichar_tolower(character), key.plain_characters);
		if (!(eki_test_modifiers() & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER)))
			g_unichar_to_utf8(character, key.characters);
	}
	return key;
}

static bool key_step(ek_input_type type, ek_keysym key, const char *call)
{
	if (!eki_test_is_ready(call))
		return false;
	eki_test_send((ek_input){ .type = type, .key = describe_key(key) });
	return true;
}

bool ek_test_key_down(ek_keysym key)
{
	return key_step(EK_INPUT_KEY_DOWN, key, __func__);
}

bool ek_test_key_repeat(ek_keysym key)
{
	return key_step(EK_INPUT_KEY_REPEAT, key, __func__);
}

bool ek_test_key_up(ek_keysym key)
{
	return key_step(EK_INPUT_KEY_UP, key, __func__);
}

static void hold(ek_modifiers modifiers)
{
	if (modifiers != eki_test_modifiers())
		eki_test_send((ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers });
}

/* Presses and releases the key, with these modifiers on top of those that are held. */
static void strike(ek_keysym keysym, ek_modifiers modifiers)
{
	const ek_modifiers held = eki_test_modifiers();
	const gunichar character = character_of(keysym);

	hold(held | modifiers);

	ek_input_key key = describe_key(keysym);
	key.base_keysym = character ? key_of(g_unichar_tolower(character)) : keysym;
	eki_test_send((ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	eki_test_send((ek_input){ .type = EK_INPUT_KEY_UP, .key = key });
	hold(held);
}

static bool has_keys(ek_view *view)
{
	ek_window *window = view->window;

	if (view == EK_VIEW(window))
		return true;
	return eki_window_key_taker(eki_window_toplevel(window)) == window &&
	       ek_view_contains(view, ek_cast(ek_view, window->first_responder));
}

static bool take_keys(ek_view *view, const char *call)
{
	if (has_keys(view))
		return eki_test_window_is_open(view, call);
	if (!eki_test_reaches(view, ek_rect_center(eki_test_box(view)), call))
		return false;
	if (ek_responder_become_first(EK_RESPONDER(view)))
		return true;

	g_autofree char *name = ek_object_describe(EK_OBJECT(view));
	ek_log_error("%s: %s cannot become the first responder", call, name);
	return false;
}

static bool aim_keys(ek_view *view, const char *call)
{
	if (!eki_test_prepare(view, call))
		return false;

	const uint32_t window = eki_window_toplevel(view->window)->id;

	ek_dispatch_begin();
	const bool taken = take_keys(view, call);
	ek_dispatch_end();
	if (taken)
		eki_test_send((ek_input){ .type = EK_INPUT_KEYBOARD_ENTER, .window = window });
	return taken;
}

static bool can_be_typed(const char *text)
{
	if (!text || !g_utf8_validate(text, -1, NULL))
		return false;
	for (; *text; text = g_utf8_next_char(text)) {
		if (g_unichar_iscntrl(g_utf8_get_char(text)) && *text != '\n' && *text != '\t')
			return false;
	}
	return true;
}

bool ek_test_type(ek_view *view, const char *text)
{
	if (!eki_test_require(can_be_typed(text),
			      "the text is NULL, invalid UTF-8 or has a control character",
			      __func__))
		return false;

	/* It may be a view's own text, which the first key would free. */
	g_autofree char *copy = g_strdup(text);
	if (!aim_keys(view, __func__))
		return false;
	for (const char *rest = copy; *rest; rest = g_utf8_next_char(rest)) {
		const gunichar character = g_utf8_get_char(rest);

		if (character == '\n' || character == '\t')
			strike(character == '\n' ? EK_KEY_RETURN : EK_KEY_TAB, EK_MOD_NONE);
		else
			strike(key_of(character),
			       g_unichar_isupper(character) ? EK_MOD_SHIFT : EK_MOD_NONE);
	}
	eki_test_wait(EKI_TEST_PAUSE);
	return true;
}

/* Takes one modifier and its plus off the front, if there is one. */
static ek_modifiers take_modifier(const char **text)
{
	static const struct {
		const char *prefix;
		ek_modifiers modifier;
	} known[] = {
		{ "Ctrl+", EK_MOD_CTRL },
		{ "Shift+", EK_MOD_SHIFT },
		{ "Alt+", EK_MOD_ALT },
		{ "Super+", EK_MOD_SUPER },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(known); i++) {
		if (g_ascii_strncasecmp(*text, known[i].prefix, strlen(known[i].prefix)) == 0) {
			*text += strlen(known[i].prefix);
			return known[i].modifier;
		}
	}
	return EK_MOD_NONE;
}

static bool is_spelled(ek_keysym key, const char *name)
{
	g_autofree char *spelling = eki_shortcut_text(key, EK_MOD_NONE);

	return spelling && g_ascii_strcasecmp(spelling, name) == 0;
}

/* 0 if there is no such key. */
static ek_keysym parse_key(const char *name, bool shifted)
{
	const gunichar first = g_utf8_get_char(name);

	if (g_utf8_strlen(name, -1) == 1 && g_unichar_isgraph(first))
		return key_of(shifted ? g_unichar_toupper(first) : g_unichar_tolower(first));
	for (ek_keysym key = FIRST_NAMED_KEY; key <= LAST_NAMED_KEY; key++) {
		if (is_spelled(key, name))
			return key;
	}
	return is_spelled(' ', name) ? ' ' : 0;
}

bool ek_test_press(ek_view *view, const char *shortcut)
{
	ek_modifiers modifiers = EK_MOD_NONE;
	const char *name = shortcut;

	if (!eki_test_require(shortcut && g_utf8_validate(shortcut, -1, NULL),
			      "the shortcut is NULL or invalid UTF-8", __func__))
		return false;
	for (ek_modifiers next = EK_MOD_NONE; (next = take_modifier(&name));)
		modifiers |= next;

	const ek_keysym key = parse_key(name, modifiers & EK_MOD_SHIFT);
	if (!key) {
		ek_log_client_bug(__func__, "\"%s\" in \"%s\" is no key", name, shortcut);
		return false;
	}
	if (!aim_keys(view, __func__))
		return false;
	strike(key, modifiers);
	eki_test_wait(EKI_TEST_PAUSE);
	return true;
}
