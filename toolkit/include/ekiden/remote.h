/* Remote control: media keys and the desktop's media controls. */
#pragma once

#include <ekiden/app.h>

EK_BEGIN_DECLS

/* While the app wants remote control, the commands go to the first responder's `remote_control`.
 * Otherwise, as at first, media keys are plain presses. */
bool ek_app_wants_remote_control(ek_app *app);
void ek_app_set_wants_remote_control(ek_app *app, bool wants);

EK_END_DECLS
