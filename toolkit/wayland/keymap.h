/* A compiled keymap and its state: says what a key means. Key codes are evdev's. */
#pragma once

#include <ekiden/input.h>
#include <xkbcommon/xkbcommon.h>

/* As wl_keyboard.modifiers gives it. */
struct eki_xkb_masks {
	xkb_mod_mask_t depressed, latched, locked;
	xkb_layout_index_t group;
};

/* Needs no keymap. */
ek_modifiers eki_modifiers_from_masks(const struct eki_xkb_masks *masks);

/* Ends the text after its last valid character: xkbcommon cuts a long one anywhere, and encodes
 * symbols that are no characters. */
void eki_trim_characters(char *text);

/* A context that reads no files but compose tables, and prints nothing. NULL without memory. */
struct xkb_context *eki_xkb_context_create(void);

/* NULL if the text does not compile. */
struct eki_keymap *eki_keymap_create(const char *text);
void eki_keymap_destroy(struct eki_keymap *keymap);

bool eki_keymap_repeats(const struct eki_keymap *keymap, uint32_t code);
ek_input_key eki_keymap_translate(struct eki_keymap *keymap, const struct eki_xkb_masks *masks,
				  uint32_t code);
