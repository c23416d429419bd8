#include "app/services.h"

void eki_offer_undo(ek_window *window)
{
}
