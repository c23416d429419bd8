/* Users keep these names in their files: add to them, and never change or remove one. */
#include "app/replay/records.h"
#include "core/input/input_queue.h"

enum form {
	UNSIGNED,
	SIGNED,
	SIDE,
	KEYSYM,
	NUMBER,
	TIME,
	SCALE,
	POINT,
	FLAG,
	CHOICE,
	SET,
	CHARS,
	STRING,
	BYTES
};

struct field {
	const char *name;
	enum form form;
	size_t offset, size;
	const char *const *names; /* of a choice's values, or of a set's bits */
};

#define FIELD(name, form, member, names) \
	{ \
		name, form, offsetof(ek_input, member), sizeof(((ek_input *)NULL)->member), names \
	}

const char *const eki_button_names[] = {
	"primary", "secondary", "middle", "back", "forward", NULL
};
const char *const eki_modifier_names[] = { "shift",	"ctrl",	    "alt", "super",
					   "caps-lock", "num-lock", NULL };
static const char *const phases[] = { "began", "moved", "ended", "cancelled", NULL };
static const char *const scrolls[] = { "wheel", "fingers", "lift", NULL };
static const char *const states[] = { "activated", "maximized", "fullscreen", "tiled", NULL };
static const char *const clipboards[] = { "clipboard", "primary", NULL };
static const char *const operations[] = { "copy", "move", NULL };
static const char *const commands[] = { "none",
					"play",
					"pause",
					"toggle",
					"stop",
					"next",
					"previous",
					"begin-seeking-forward",
					"end-seeking-forward",
					"begin-seeking-backward",
					"end-seeking-backward",
					NULL };

static const struct field common[] = {
	FIELD("time", TIME, time, NULL),
	FIELD("seat", UNSIGNED, seat, NULL),
	FIELD("window", UNSIGNED, window, NULL),
	{ 0 },
};
static const struct field none[] = { { 0 } };
static const struct field touch[] = {
	FIELD("id", SIGNED, touch.id, NULL),
	FIELD("at", POINT, touch.position, NULL),
	FIELD("radius", NUMBER, touch.radius, NULL),
	{ 0 },
};
static const struct field pointer[] = { FIELD("at", POINT, pointer.position, NULL), { 0 } };
static const struct field button[] = { FIELD("button", SET, button, eki_button_names), { 0 } };
static const struct field scroll[] = {
	FIELD("kind", CHOICE, scroll.kind, scrolls),
	FIELD("by", POINT, scroll.delta, NULL),
	{ 0 },
};
static const struct field pinch[] = {
	FIELD("phase", CHOICE, pinch.phase, phases),
	FIELD("by", POINT, pinch.delta, NULL),
	FIELD("scale", NUMBER, pinch.scale, NULL),
	FIELD("rotation", NUMBER, pinch.rotation, NULL),
	{ 0 },
};
static const struct field modifiers[] = { FIELD("held", SET, modifiers, eki_modifier_names),
					  { 0 } };
static const struct field key[] = {
	FIELD("code", UNSIGNED, key.code, NULL),
	FIELD("keysym", KEYSYM, key.keysym, NULL),
	FIELD("base", KEYSYM, key.base_keysym, NULL),
	FIELD("shifted", KEYSYM, key.shifted_keysym, NULL),
	FIELD("text", CHARS, key.characters, NULL),
	FIELD("plain", CHARS, key.plain_characters, NULL),
	{ 0 },
};
static const struct field key_up[] = { FIELD("code", UNSIGNED, key.code, NULL), { 0 } };
static const struct field configure[] = {
	FIELD("width", SIDE, configure.width, NULL),
	FIELD("height", SIDE, configure.height, NULL),
	FIELD("scale", SCALE, configure.scale, NULL),
	FIELD("state", SET, configure.state, states),
	FIELD("needs-frame", FLAG, configure.needs_frame, NULL),
	{ 0 },
};
static const struct field shake[] = { FIELD("phase", CHOICE, shake, phases), { 0 } };
static const struct field remote[] = { FIELD("command", CHOICE, remote, commands), { 0 } };
static const struct field text[] = {
	FIELD("delete-before", UNSIGNED, text.delete_before, NULL),
	FIELD("delete-after", UNSIGNED, text.delete_after, NULL),
	FIELD("commit", STRING, text.commit, NULL),
	FIELD("preedit", STRING, text.preedit, NULL),
	FIELD("cursor-start", SIGNED, text.cursor_start, NULL),
	FIELD("cursor-end", SIGNED, text.cursor_end, NULL),
	{ 0 },
};
static const struct field offer[] = {
	FIELD("on", CHOICE, offer.clipboard, clipboards),
	FIELD("ours", FLAG, offer.is_ours, NULL),
	FIELD("types", STRING, offer.types, NULL),
	{ 0 },
};
static const struct field data[] = {
	FIELD("request", UNSIGNED, data.request, NULL),
	FIELD("bytes", BYTES, data.bytes, NULL),
	{ 0 },
};
/* Only an enter has the first two. */
static const struct field drag[] = {
	FIELD("ours", FLAG, drag.is_ours, NULL),
	FIELD("types", STRING, drag.types, NULL),
	FIELD("id", UNSIGNED, drag.id, NULL),
	FIELD("at", POINT, drag.position, NULL),
	FIELD("operations", SET, drag.operations, operations),
	{ 0 },
};

static const struct {
	const char *name;
	const struct field *fields;
} kinds[] = {
	[EK_INPUT_TOUCH_DOWN] = { "touch-down", touch },
	[EK_INPUT_TOUCH_MOTION] = { "touch-motion", touch },
	[EK_INPUT_TOUCH_SHAPE] = { "touch-shape", touch },
	[EK_INPUT_TOUCH_UP] = { "touch-up", touch },
	[EK_INPUT_TOUCH_FRAME] = { "touch-frame", none },
	[EK_INPUT_TOUCH_CANCEL] = { "touch-cancel", none },
	[EK_INPUT_POINTER_MOTION] = { "pointer-motion", pointer },
	[EK_INPUT_POINTER_LEAVE] = { "pointer-leave", none },
	[EK_INPUT_BUTTON_DOWN] = { "button-down", button },
	[EK_INPUT_BUTTON_UP] = { "button-up", button },
	[EK_INPUT_SCROLL] = { "scroll", scroll },
	[EK_INPUT_PINCH] = { "pinch", pinch },
	[EK_INPUT_KEYBOARD_ENTER] = { "keyboard-enter", none },
	[EK_INPUT_KEYBOARD_LEAVE] = { "keyboard-leave", none },
	[EK_INPUT_MODIFIERS] = { "modifiers", modifiers },
	[EK_INPUT_KEY_DOWN] = { "key-down", key },
	[EK_INPUT_KEY_REPEAT] = { "key-repeat", key },
	[EK_INPUT_KEY_UP] = { "key-up", key_up },
	[EK_INPUT_CONFIGURE] = { "configure", configure },
	[EK_INPUT_CLOSE] = { "close", none },
	[EK_INPUT_FRAME] = { "frame", none },
	[EK_INPUT_SHAKE] = { "shake", shake },
	[EK_INPUT_REMOTE] = { "remote", remote },
	[EK_INPUT_TEXT] = { "text", text },
	[EK_INPUT_OFFER] = { "offer", offer },
	[EK_INPUT_DATA] = { "data", data },
	[EK_INPUT_DRAG_ENTER] = { "drag-enter", drag },
	[EK_INPUT_DRAG_MOTION] = { "drag-motion", drag + 2 },
	[EK_INPUT_DRAG_LEAVE] = { "drag-leave", drag + 2 },
	[EK_INPUT_DRAG_DROP] = { "drag-drop", drag + 2 },
	[EK_INPUT_DRAG_END] = { "drag-end", drag + 2 },
};

static uint32_t read_choice(struct eki_words *words, const char *const names[])
{
	const int index = eki_words_choose(words, names);

	if (index < 0) {
		g_autofree char *list = g_strjoinv(" or ", (char **)names);

		eki_words_expected(words, list);
	}
	return (uint32_t)MAX(index, 0);
}

static uint32_t read_set(struct eki_words *words, const char *const names[])
{
	uint32_t set = 1U << read_choice(words, names);

	for (int bit; (bit = eki_words_choose(words, names)) >= 0;)
		set |= 1U << bit;
	return set;
}

static void read_string(struct eki_words *words, const struct field *field, ek_input *input)
{
	void *value = (char *)input + field->offset;

	if (field->form == BYTES) {
		GString *bytes = eki_words_bytes(words);

		input->data.length = bytes->len;
		input->data.bytes = g_string_free(bytes, false);
	} else if (field->form == STRING) {
		*(char **)value = eki_words_string(words);
	} else {
		g_autofree char *string = eki_words_string(words);

		if (g_strlcpy(value, string, field->size) >= field->size ||
		    !g_utf8_validate(string, -1, NULL))
			eki_words_fail(words, "%s takes at most %zu bytes of UTF-8", field->name,
				       field->size - 1);
	}
}

static void read_value(struct eki_words *words, const struct field *field, ek_input *input)
{
	void *value = (char *)input + field->offset;

	switch (field->form) {
	case UNSIGNED:
	case KEYSYM:
		*(uint32_t *)value = (uint32_t)eki_words_integer(words, 0, UINT32_MAX);
		break;
	case SIGNED:
		*(int32_t *)value = (int32_t)eki_words_integer(words, INT32_MIN, INT32_MAX);
		break;
	case SIDE:
		*(int32_t *)value = (int32_t)eki_words_integer(words, 0, INT32_MAX);
		break;
	case TIME:
		*(double *)value = eki_words_number(words, 0, EKI_LATEST_TIME);
		break;
	case SCALE:
		*(double *)value = eki_words_number(words, EKI_SMALLEST_SCALE, EKI_LARGEST_SCALE);
		break;
	case NUMBER:
	case POINT:
		for (size_t i = 0; i < field->size / sizeof(double); i++)
			((double *)value)[i] =
				eki_words_number(words, -EKI_LARGEST_NUMBER, EKI_LARGEST_NUMBER);
		break;
	case FLAG:
		*(bool *)value = true;
		break;
	case CHOICE:
		*(uint32_t *)value = read_choice(words, field->names);
		break;
	case SET:
		*(uint32_t *)value = read_set(words, field->names);
		break;
	default:
		read_string(words, field, input);
	}
}

/* `seen` has a bit for each of the fields. */
static bool read_field(struct eki_words *words, const struct field *fields, unsigned *seen,
		       ek_input *input)
{
	for (unsigned i = 0; fields[i].name; i++) {
		if (!eki_words_accept(words, fields[i].name))
			continue;
		if (*seen & 1U << i)
			eki_words_fail(words, "%s is given twice", fields[i].name);
		else
			read_value(words, &fields[i], input);
		*seen |= 1U << i;
		return true;
	}
	return false;
}

/* What no field's own range rules out. NULL if there is nothing. */
static const char *fault_of(const ek_input *input)
{
	const bool is_button =
		input->type == EK_INPUT_BUTTON_DOWN || input->type == EK_INPUT_BUTTON_UP;
	const bool is_outcome =
		input->type == EK_INPUT_DRAG_DROP || input->type == EK_INPUT_DRAG_END;

	if (is_button && __builtin_popcount(input->button) != 1)
		return "needs one button, as in \"button primary\"";
	if (is_outcome && __builtin_popcount(input->drag.operations) > 1)
		return "takes at most one operation";
	return eki_input_is_sound(input) ? NULL : "cannot have these values";
}

bool eki_record_read(struct eki_words *words, ek_input *input, bool *alone)
{
	unsigned type = 0, seen_common = 0, seen = 0;

	while (!eki_words_accept(words, kinds[type].name)) {
		if (++type == G_N_ELEMENTS(kinds))
			return false;
	}
	input->size = sizeof *input;
	input->type = type;
	while (eki_words_remain(words)) {
		if (eki_words_accept(words, "alone")) {
			*alone = true;
		} else if (!read_field(words, common, &seen_common, input) &&
			   !read_field(words, kinds[type].fields, &seen, input)) {
			g_autofree char *what = g_strconcat("a field of ", kinds[type].name, NULL);

			eki_words_expected(words, what);
		}
	}
	if (fault_of(input))
		eki_words_fail(words, "%s %s", kinds[type].name, fault_of(input));
	return true;
}

static void write_value(GString *line, const struct field *field, const ek_input *input)
{
	const void *value = (const char *)input + field->offset;

	switch (field->form) {
	case UNSIGNED:
		g_string_append_printf(line, " %u", *(const uint32_t *)value);
		break;
	case KEYSYM:
		g_string_append_printf(line, " 0x%x", *(const uint32_t *)value);
		break;
	case SIGNED:
	case SIDE:
		g_string_append_printf(line, " %d", *(const int32_t *)value);
		break;
	case FLAG:
		break;
	case CHOICE:
		g_string_append_printf(line, " %s", field->names[*(const uint32_t *)value]);
		break;
	case SET:
		for (unsigned bit = 0; field->names[bit]; bit++) {
			if (*(const uint32_t *)value & 1U << bit)
				g_string_append_printf(line, " %s", field->names[bit]);
		}
		break;
	case CHARS:
		eki_write_bytes(line, value, strlen(value));
		break;
	case STRING:
		eki_write_bytes(line, *(char *const *)value, strlen(*(char *const *)value));
		break;
	case BYTES:
		eki_write_bytes(line, input->data.bytes, input->data.length);
		break;
	default:
		for (size_t i = 0; i < field->size / sizeof(double); i++)
			eki_write_number(line, ((const double *)value)[i]);
	}
}

static bool is_left_out(const struct field *field, const ek_input *input)
{
	static const ek_point zero;
	const char *value = (const char *)input + field->offset;

	if (field->form == CHOICE)
		return false;
	return memcmp(value, &zero, field->form == CHARS ? 1 : field->size) == 0;
}

static void write_fields(GString *line, const struct field *field, const ek_input *input)
{
	for (; field->name; field++) {
		if (is_left_out(field, input))
			continue;
		g_string_append_printf(line, " %s", field->name);
		write_value(line, field, input);
	}
}

void eki_record_write(GString *line, const ek_input *input, bool alone)
{
	g_string_append(line, kinds[input->type].name);
	write_fields(line, kinds[input->type].fields, input);
	write_fields(line, common, input);
	if (alone)
		g_string_append(line, " alone");
}
