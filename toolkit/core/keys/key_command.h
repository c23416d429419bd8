/* Running key commands. */
#pragma once

#include "core/responder.h"

/* Tries the matching commands of one kind from `start` upward. True if one took the key. */
bool eki_key_commands_run(ek_responder *start, const ek_press *press, bool priority);
/* The name of the action that an ordinary command has for the key, or NULL. Nothing is sent. */
const char *eki_key_commands_peek(ek_responder *start, const ek_press *press);
