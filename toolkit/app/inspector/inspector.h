/* The overlay of EKIDEN_DEBUG=inspect. */
#pragma once

/* From now on Ctrl+Shift+I shows and hides it. */
void eki_inspector_start(void);
/* Does nothing if it was not started. */
void eki_inspector_stop(void);
