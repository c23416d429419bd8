#include "app/replay/mask.h"
#include "app/replay/script.h"
#include "core/input/seat.h"
#include "core/windows/popup.h"

enum { PLACEHOLDER = 'x', LONGEST_PLACEHOLDER = 4096 };

/* Keys that are known to type nothing, by their XKB ranges. Any other counts as text. */
static bool is_function_key(ek_keysym keysym)
{
	const bool is_keypad_text = keysym == 0xff80 || (keysym >= 0xffaa && keysym <= 0xffbd);
	const bool is_iso_function = keysym >= 0xfe01 && keysym <= 0xfe34;
	const bool is_media_key = keysym >> 16 == 0x1008;

	return (keysym >> 8 == 0xff && !is_keypad_text) || is_iso_function || is_media_key;
}

static bool is_typing(const ek_input_key *key, ek_modifiers modifiers, ek_window *window)
{
	if (is_function_key(key->keysym) || modifiers & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER))
		return false;
	if (key->keysym != ' ')
		return true;

	/* Outside an editor, Space presses a control. */
	ek_responder *first = window ? window->first_responder : NULL;
	ek_text_state state = { .size = sizeof state };
	return first && eki_alive(first) &&
	       eki_responder_methods(first)->describe_text(first, &state);
}

static struct eki_held_key *find_key(struct eki_mask *mask, const ek_input *input)
{
	struct eki_held_key *unused = NULL;

	for (struct eki_held_key *key = mask->keys; key < mask->keys + EKI_MASK_KEYS; key++) {
		if (key->is_down && key->seat == input->seat && key->code == input->key.code)
			return key;
		if (!key->is_down && !unused)
			unused = key;
	}
	return input->type == EK_INPUT_KEY_DOWN ? unused : NULL;
}

/* A masked key's code tells only which of the held keys it is, so that its release finds it. */
static void mask_key(struct eki_mask *mask, ek_input *input, bool hides)
{
	struct eki_held_key *held = find_key(mask, input);
	ek_input_key *key = &input->key;

	if (held && input->type == EK_INPUT_KEY_DOWN)
		*held = (struct eki_held_key){ true, hides, input->seat, key->code };
	if (held && input->type == EK_INPUT_KEY_UP)
		held->is_down = false;
	if (!held || held->is_masked) {
		key->code =
			EKI_UNKNOWN_KEY_CODE + (uint32_t)(held ? held - mask->keys : EKI_MASK_KEYS);
		hides = true;
	}
	if (hides) {
		*key = (ek_input_key){ .code = key->code,
				       .keysym = PLACEHOLDER,
				       .characters = { *key->characters ? PLACEHOLDER : 0 },
				       .plain_characters = { PLACEHOLDER } };
	}
}

/* Byte for byte, since an input method counts in bytes. */
static void mask_string(const char *string)
{
	if (string)
		memset((char *)string, PLACEHOLDER, strlen(string));
}

static void release_keys(struct eki_mask *mask, uint32_t seat)
{
	for (int i = 0; i < EKI_MASK_KEYS; i++)
		mask->keys[i].is_down &= mask->keys[i].seat != seat;
}

static bool edits_secret(ek_window *window)
{
	return window && eki_alive(window) && eki_window_edits_secret(window);
}

void eki_mask_apply(struct eki_mask *mask, ek_app *app, ek_input *input)
{
	const bool is_key = input->type >= EK_INPUT_KEY_DOWN && input->type <= EK_INPUT_KEY_UP;
	const ek_modifiers modifiers = is_key ? eki_seat_get(app, input->seat)->modifiers : 0;
	ek_window *window = ek_app_key_window(app);
	ek_window *taker = window ? eki_window_key_taker(window) : NULL;
	ek_window *edited =
		input->type == EK_INPUT_TEXT ? eki_app_find_window(app, input->window) : NULL;
	const bool hides = !mask->opted_out || edits_secret(window) ||
			   (taker != window && edits_secret(taker)) || edits_secret(edited);

	/* A paste can be answered after the focus has left the field that asked for it. */
	if (hides || mask->was_secret)
		mask->last_secret_read = app->clipboards.last_request;
	mask->was_secret = hides;

	if (is_key) {
		mask_key(mask, input,
			 hides && input->type != EK_INPUT_KEY_UP &&
				 is_typing(&input->key, modifiers, taker));
	} else if (input->type == EK_INPUT_KEYBOARD_LEAVE) {
		release_keys(mask, input->seat);
	} else if (input->type == EK_INPUT_TEXT && hides) {
		mask_string(input->text.commit);
		mask_string(input->text.preedit);
	} else if (input->type == EK_INPUT_DATA && input->data.bytes &&
		   (hides || input->data.request <= mask->last_secret_read)) {
		input->data.length = MIN(input->data.length, LONGEST_PLACEHOLDER);
		memset((void *)input->data.bytes, PLACEHOLDER, input->data.length);
	}
}
