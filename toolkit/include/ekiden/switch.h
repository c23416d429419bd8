/* Switches, which a tap or a drag turns on and off. A user's change sends value changed and then
 * the primary action. A switch beats an ancestor's pan or swipe along its own axis. */
#pragma once

#include <ekiden/control.h>

EK_BEGIN_DECLS

const ek_class *ek_switch_class(void);

/* `parent` can be NULL. */
ek_switch *ek_switch_create(ek_view *parent);

/* Off by default. Setting it shows at once and sends nothing. */
bool ek_switch_is_on(ek_switch *toggle);
void ek_switch_set_on(ek_switch *toggle, bool on);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_switch_create(parent) ek_switch_create(EK_VIEW(parent))
#endif
