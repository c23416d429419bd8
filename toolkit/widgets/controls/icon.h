#pragma once

#include <ekiden/icon.h>

enum { EKI_LAST_STOCK_ICON = EK_ICON_MOON };

/* False, with a client bug in `call`, unless it is none, a stock icon or a registered one. */
bool eki_icon_check(ek_icon icon, const char *call);
/* Adds the outline of a stock icon to the path. */
void eki_icon_trace(struct _cairo *cairo, ek_icon icon);
