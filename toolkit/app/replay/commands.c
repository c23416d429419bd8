/* The short commands of a script, each spelled out as records and waits. */
#include "app/replay/parser.h"
#include "app/replay/records.h"

/* Scripts rely on these, so they are part of the format. */
#define PRESS_TIME 0.05
#define DRAG_TIME 0.25
#define KEY_TIME 0.01
enum { DRAG_STEPS = 16 };

enum { UNICODE_KEYSYMS = 0x1000000, FUNCTION_KEYS = 35 };

static const struct {
	const char *name;
	ek_keysym keysym;
} named_keys[] = {
	{ "backspace", EK_KEY_BACKSPACE },
	{ "tab", EK_KEY_TAB },
	{ "return", EK_KEY_RETURN },
	{ "enter", EK_KEY_RETURN },
	{ "escape", EK_KEY_ESCAPE },
	{ "home", EK_KEY_HOME },
	{ "end", EK_KEY_END },
	{ "left", EK_KEY_LEFT },
	{ "up", EK_KEY_UP },
	{ "right", EK_KEY_RIGHT },
	{ "down", EK_KEY_DOWN },
	{ "page-up", EK_KEY_PAGE_UP },
	{ "page-down", EK_KEY_PAGE_DOWN },
	{ "insert", EK_KEY_INSERT },
	{ "delete", EK_KEY_DELETE },
	{ "menu", EK_KEY_MENU },
	{ "space", ' ' },
	{ "hash", '#' },
};

static void add(struct eki_parser *parser, ek_input input)
{
	input.size = sizeof input;
	input.window = parser->window;
	eki_parser_add(parser, (struct eki_step){ EKI_STEP_INPUT, .input = input });
}

static void add_touch(struct eki_parser *parser, ek_input_type type, ek_point point)
{
	add(parser, (ek_input){ .type = type, .touch.position = point });
	add(parser, (ek_input){ .type = EK_INPUT_TOUCH_FRAME });
}

static ek_point read_point(struct eki_parser *parser)
{
	const double x = eki_words_number(&parser->words, -EKI_LARGEST_NUMBER, EKI_LARGEST_NUMBER);
	const double y = eki_words_number(&parser->words, -EKI_LARGEST_NUMBER, EKI_LARGEST_NUMBER);

	return (ek_point){ x, y };
}

static double read_duration(struct eki_parser *parser, double usual)
{
	return eki_words_accept(&parser->words, "for")
		       ? eki_words_number(&parser->words, 0, EKI_LARGEST_NUMBER)
		       : usual;
}

static void read_tap(struct eki_parser *parser)
{
	const ek_point point = read_point(parser);

	add_touch(parser, EK_INPUT_TOUCH_DOWN, point);
	eki_parser_wait(parser, read_duration(parser, PRESS_TIME));
	add_touch(parser, EK_INPUT_TOUCH_UP, point);
	eki_parser_wait(parser, PRESS_TIME);
}

static void read_hover(struct eki_parser *parser)
{
	add(parser,
	    (ek_input){ .type = EK_INPUT_POINTER_MOTION, .pointer.position = read_point(parser) });
}

static void read_click(struct eki_parser *parser)
{
	read_hover(parser);

	const int bit = eki_words_choose(&parser->words, eki_button_names);
	const ek_buttons button = bit < 0 ? EK_BUTTON_PRIMARY : 1U << bit;
	add(parser, (ek_input){ .type = EK_INPUT_BUTTON_DOWN, .button = button });
	eki_parser_wait(parser, read_duration(parser, PRESS_TIME));
	add(parser, (ek_input){ .type = EK_INPUT_BUTTON_UP, .button = button });
	eki_parser_wait(parser, PRESS_TIME);
}

static void read_drag(struct eki_parser *parser)
{
	const ek_point from = read_point(parser);
	const ek_point to = read_point(parser);
	const double duration = read_duration(parser, DRAG_TIME);

	add_touch(parser, EK_INPUT_TOUCH_DOWN, from);
	for (int i = 1; i <= DRAG_STEPS; i++) {
		eki_parser_wait(parser, duration / DRAG_STEPS);
		add_touch(parser, EK_INPUT_TOUCH_MOTION,
			  (ek_point){ from.x + (to.x - from.x) * i / DRAG_STEPS,
				      from.y + (to.y - from.y) * i / DRAG_STEPS });
	}
	add_touch(parser, EK_INPUT_TOUCH_UP, to);
	eki_parser_wait(parser, PRESS_TIME);
}

static void add_key(struct eki_parser *parser, ek_input_key key, ek_modifiers modifiers)
{
	key.code = EKI_UNKNOWN_KEY_CODE;
	if (modifiers)
		add(parser, (ek_input){ .type = EK_INPUT_MODIFIERS, .modifiers = modifiers });
	add(parser, (ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	add(parser, (ek_input){ .type = EK_INPUT_KEY_UP, .key.code = key.code });
	if (modifiers)
		add(parser, (ek_input){ .type = EK_INPUT_MODIFIERS });
	eki_parser_wait(parser, KEY_TIME);
}

static ek_keysym keysym_of(gunichar character)
{
	return character <= 0xff ? character : UNICODE_KEYSYMS + character;
}

static ek_input_key key_that_types(gunichar character)
{
	ek_input_key key = { .keysym = keysym_of(character),
			     .base_keysym = keysym_of(g_unichar_tolower(character)) };

	g_unichar_to_utf8(character, key.characters);
	g_unichar_to_utf8(character, key.plain_characters);
	return key;
}

/* Its keysym is 0 if there is no such key. The name is in lower case. */
static ek_input_key find_key(const char *name, bool shifted)
{
	const gunichar first = g_utf8_get_char(name);
	guint64 number;

	if (g_utf8_strlen(name, -1) == 1 && !g_unichar_iscntrl(first))
		return key_that_types(shifted ? g_unichar_toupper(first) : first);
	if (first == 'f' &&
	    g_ascii_string_to_unsigned(name + 1, 10, 1, FUNCTION_KEYS, &number, NULL))
		return (ek_input_key){ .keysym = EK_KEY_F1 + (ek_keysym)number - 1 };
	for (size_t i = 0; i < G_N_ELEMENTS(named_keys); i++) {
		const ek_keysym keysym = named_keys[i].keysym;

		if (g_str_equal(name, named_keys[i].name))
			return keysym <= 0xff ? key_that_types(keysym)
					      : (ek_input_key){ .keysym = keysym };
	}
	return (ek_input_key){ 0 };
}

static ek_modifiers take_modifier(const char **chord)
{
	for (unsigned bit = 0; eki_modifier_names[bit]; bit++) {
		const size_t length = strlen(eki_modifier_names[bit]);

		if (strncmp(*chord, eki_modifier_names[bit], length) == 0 &&
		    (*chord)[length] == '+') {
			*chord += length + 1;
			return 1U << bit;
		}
	}
	return EK_MOD_NONE;
}

static void read_key(struct eki_parser *parser)
{
	struct eki_words ahead = parser->words;
	g_autofree char *word = eki_words_take(&ahead);
	g_autofree char *chord = g_ascii_strdown(word, -1);
	const char *name = chord;
	ek_modifiers modifiers = EK_MOD_NONE;

	for (ek_modifiers next; (next = take_modifier(&name));)
		modifiers |= next;

	ek_input_key key = find_key(name, modifiers & EK_MOD_SHIFT);
	if (!key.keysym) {
		eki_words_expected(&parser->words, "a key, such as a, return or ctrl+shift+z");
		return;
	}
	if (modifiers & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER))
		key.characters[0] = 0;
	parser->words = ahead;
	add_key(parser, key, modifiers);
}

static void read_type(struct eki_parser *parser)
{
	g_autofree char *text = eki_words_string(&parser->words);

	if (!g_utf8_validate(text, -1, NULL))
		eki_words_fail(&parser->words, "the text is not UTF-8");
	for (const char *at = text; *at && !parser->words.error; at = g_utf8_next_char(at)) {
		const gunichar character = g_utf8_get_char(at);

		if (character == '\n' || character == '\t')
			add_key(parser, find_key(character == '\n' ? "return" : "tab", false), 0);
		else if (g_unichar_iscntrl(character))
			eki_words_fail(&parser->words, "no key types U+%04X", character);
		else
			add_key(parser, key_that_types(character), 0);
	}
}

static void read_wait(struct eki_parser *parser)
{
	eki_parser_wait(parser, eki_words_number(&parser->words, 0, EKI_LARGEST_NUMBER));
}

static void read_resize(struct eki_parser *parser)
{
	ek_input input = { sizeof input, EK_INPUT_CONFIGURE, .window = parser->window };

	input.configure.width = (int32_t)eki_words_integer(&parser->words, 1, EK_MAX_WINDOW_SIDE);
	input.configure.height = (int32_t)eki_words_integer(&parser->words, 1, EK_MAX_WINDOW_SIDE);
	if (eki_words_accept(&parser->words, "scale"))
		input.configure.scale =
			eki_words_number(&parser->words, EKI_SMALLEST_SCALE, EKI_LARGEST_SCALE);
	eki_parser_add(parser, (struct eki_step){ EKI_STEP_RESIZE, .input = input });
}

bool eki_command_read(struct eki_parser *parser)
{
	static const struct {
		const char *name;
		void (*read)(struct eki_parser *parser);
	} commands[] = {
		{ "tap", read_tap },   { "hover", read_hover },	  { "click", read_click },
		{ "drag", read_drag }, { "key", read_key },	  { "type", read_type },
		{ "wait", read_wait }, { "resize", read_resize },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
		if (eki_words_accept(&parser->words, commands[i].name)) {
			commands[i].read(parser);
			return true;
		}
	}
	return false;
}
