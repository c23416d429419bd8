/* The Menu key. */
#include "app/services.h"
#include "widgets/menu/menu.h"

#include <ekiden/text_input.h>

/* The caret of an editor, else the middle of the view. */
static ek_rect find_anchor(ek_view *view)
{
	const ek_responder_methods *methods =
		ek_object_methods_at(EK_OBJECT(view), ek_responder_class());
	ek_text_state text = { .size = sizeof text };

	if (methods->describe_text(EK_RESPONDER(view), &text))
		return text.caret;

	const ek_point middle = ek_rect_center(ek_view_bounds(view));
	return (ek_rect){ middle.x, middle.y, 0, 0 };
}

void eki_show_menu_by_key(ek_view *view)
{
	eki_context_menu_show(view, true, find_anchor(view));
}
