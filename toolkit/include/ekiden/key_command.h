/* Key commands: shortcuts that are gathered along the chain, nearest first. The action of a match
 * is sent from the first responder with no target; if nobody takes it, the next match is tried. */
#pragma once

#include <ekiden/responder.h>

EK_BEGIN_DECLS

/* Hears that the shortcut was pressed. */
typedef void (*ek_key_command_callback)(ek_key_command *command, void *data);

const ek_class *ek_key_command_class(void);

/* Makes a command that `responder` owns. The key is matched as by ek_press_matches(). */
ek_key_command *ek_key_command_create(ek_responder *responder, ek_keysym key,
				      ek_modifiers modifiers, const ek_action *action);
/* The same with a callback in place of an action. It always takes the key. */
ek_key_command *ek_key_command_create_callback(ek_responder *responder, ek_keysym key,
					       ek_modifiers modifiers,
					       ek_key_command_callback callback, void *data);
/* Off by default. When on, it comes before presses_began, text input and focus movement. */
void ek_key_command_set_priority(ek_key_command *command, bool priority);
/* Off by default. When on, a held key sends it again and again. */
void ek_key_command_set_repeats(ek_key_command *command, bool repeats);

/* Finds the shortcut that sends the action from this responder, as a menu shows it. The built-in
 * ones count. False, with the two untouched, if there is none. */
bool ek_responder_find_shortcut(ek_responder *responder, const ek_action *action, ek_keysym *key,
				ek_modifiers *modifiers);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_key_command_create(r, ...) ek_key_command_create(EK_RESPONDER(r), __VA_ARGS__)
#define ek_key_command_create_callback(r, ...) \
	ek_key_command_create_callback(EK_RESPONDER(r), __VA_ARGS__)
#define ek_responder_find_shortcut(r, ...) ek_responder_find_shortcut(EK_RESPONDER(r), __VA_ARGS__)
#endif
