#include "app/services.h"

void eki_show_menu_by_key(ek_view *view)
{
}
