#include "wayland/keymap.h"

#include <glib.h>
#include <linux/input-event-codes.h>
#include <string.h>

/* XKB's key codes are evdev's plus this. */
enum { EVDEV_OFFSET = 8 };

/* Every keymap starts with the eight modifiers of X11, in this order. AltGr is Mod5. */
enum {
	MASK_SHIFT = 1 << 0,
	MASK_CAPS_LOCK = 1 << 1,
	MASK_CTRL = 1 << 2,
	MASK_ALT = 1 << 3,
	MASK_NUM_LOCK = 1 << 4,
	MASK_SUPER = 1 << 6,
	MASK_COMMAND = MASK_CTRL | MASK_ALT | MASK_SUPER,
};

struct eki_keymap {
	struct xkb_keymap *xkb;
	struct xkb_state *state; /* set anew for each question */
};

static xkb_mod_mask_t effective_mask(const struct eki_xkb_masks *masks)
{
	return masks->depressed | masks->latched | masks->locked;
}

ek_modifiers eki_modifiers_from_masks(const struct eki_xkb_masks *masks)
{
	xkb_mod_mask_t mask = effective_mask(masks);
	return (mask & MASK_SHIFT ? EK_MOD_SHIFT : 0) | (mask & MASK_CTRL ? EK_MOD_CTRL : 0) |
	       (mask & MASK_ALT ? EK_MOD_ALT : 0) | (mask & MASK_SUPER ? EK_MOD_SUPER : 0) |
	       (mask & MASK_CAPS_LOCK ? EK_MOD_CAPS_LOCK : 0) |
	       (mask & MASK_NUM_LOCK ? EK_MOD_NUM_LOCK : 0);
}

static void discard_log(struct xkb_context *context, enum xkb_log_level level, const char *format,
			va_list args)
{
	/* One fault makes a dozen lines here; our callers report it in one. */
}

struct xkb_context *eki_xkb_context_create(void)
{
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
	if (context)
		xkb_context_set_log_fn(context, discard_log);
	return context;
}

struct eki_keymap *eki_keymap_create(const char *text)
{
	struct xkb_context *context = eki_xkb_context_create();
	if (!context)
		return NULL;

	struct eki_keymap *keymap = g_new0(struct eki_keymap, 1);
	keymap->xkb = xkb_keymap_new_from_string(context, text, XKB_KEYMAP_FORMAT_TEXT_V1,
						 XKB_KEYMAP_COMPILE_NO_FLAGS);
	xkb_context_unref(context);
	if (keymap->xkb)
		keymap->state = xkb_state_new(keymap->xkb);
	if (!keymap->state)
		g_clear_pointer(&keymap, eki_keymap_destroy);
	return keymap;
}

void eki_keymap_destroy(struct eki_keymap *keymap)
{
	xkb_state_unref(keymap->state);
	xkb_keymap_unref(keymap->xkb);
	g_free(keymap);
}

bool eki_keymap_repeats(const struct eki_keymap *keymap, uint32_t code)
{
	return xkb_keymap_key_repeats(keymap->xkb, code + EVDEV_OFFSET);
}

static xkb_keysym_t look_up(struct eki_keymap *keymap, uint32_t code, xkb_mod_mask_t mask,
			    xkb_layout_index_t group)
{
	xkb_state_update_mask(keymap->state, mask, 0, 0, 0, 0, group);
	return xkb_state_key_get_one_sym(keymap->state, code + EVDEV_OFFSET);
}

void eki_trim_characters(char *text)
{
	const char *end = NULL;
	g_utf8_validate(text, -1, &end);
	text[end - text] = '\0';
}

/* Of the state as the last look_up() left it. A key can have several symbols, and types them all.
 * Writes nothing for a control character. */
static void write_characters(const struct eki_keymap *keymap, uint32_t code, char *text,
			     size_t size)
{
	xkb_state_key_get_utf8(keymap->state, code + EVDEV_OFFSET, text, size);
	eki_trim_characters(text);
	if (g_unichar_iscntrl(g_utf8_get_char(text)))
		text[0] = '\0';
}

/* Judged by a key that is a letter on every layout. The key itself will not do: Greek and Hebrew
 * have ASCII punctuation where Ctrl+Q belongs. */
static bool is_latin(struct eki_keymap *keymap, xkb_layout_index_t group)
{
	return xkb_keysym_to_utf32(look_up(keymap, KEY_D, 0, group)) < 0x80;
}

/* The symbol at that place on a US keyboard; none outside its four rows of characters. */
static xkb_keysym_t us_keysym(uint32_t code, bool shift)
{
	static const struct {
		uint32_t first;
		const char *plain, *shifted;
	} rows[] = {
		{ KEY_1, "1234567890-=", "!@#$%^&*()_+" },
		{ KEY_Q, "qwertyuiop[]", "QWERTYUIOP{}" },
		{ KEY_A, "asdfghjkl;'`", "ASDFGHJKL:\"~" },
		{ KEY_BACKSLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
		const char *symbols = shift ? rows[i].shifted : rows[i].plain;
		if (code >= rows[i].first && code - rows[i].first < strlen(symbols))
			return (unsigned char)symbols[code - rows[i].first];
	}
	return XKB_KEY_NoSymbol;
}

/* Shortcuts are named in Latin letters: those of this layout, of another one, or of a US one. */
static xkb_keysym_t shortcut_keysym(struct eki_keymap *keymap, uint32_t code, xkb_mod_mask_t mask,
				    xkb_layout_index_t group)
{
	xkb_keysym_t on_us = us_keysym(code, mask & MASK_SHIFT);
	if (on_us == XKB_KEY_NoSymbol || is_latin(keymap, group))
		return look_up(keymap, code, mask, group);

	for (xkb_layout_index_t other = 0; other < xkb_keymap_num_layouts(keymap->xkb); other++) {
		if (is_latin(keymap, other))
			return look_up(keymap, code, mask, other);
	}
	return on_us;
}

ek_input_key eki_keymap_translate(struct eki_keymap *keymap, const struct eki_xkb_masks *masks,
				  uint32_t code)
{
	xkb_mod_mask_t mask = effective_mask(masks);
	/* Num Lock and AltGr stay: they choose which symbol the user means. */
	xkb_mod_mask_t level = mask & ~(MASK_COMMAND | MASK_CAPS_LOCK);

	ek_input_key key = { .code = code };
	key.base_keysym = shortcut_keysym(keymap, code, level & ~MASK_SHIFT, masks->group);
	key.shifted_keysym = shortcut_keysym(keymap, code, level, masks->group);

	key.keysym = look_up(keymap, code, mask, masks->group);
	if (!(mask & MASK_COMMAND))
		write_characters(keymap, code, key.characters, sizeof(key.characters));
	look_up(keymap, code, 0, masks->group);
	write_characters(keymap, code, key.plain_characters, sizeof(key.plain_characters));
	return key;
}
