#include "modal.h"

#include <ekiden/class.h>
#include <math.h>

static ek_controller *outside_closing_sheet(ek_controller *controller)
{
	for (ek_controller *outer = controller; outer; outer = ek_controller_parent(outer)) {
		if (eki_sheet_is_closing(outer))
			return ek_controller_presenting(outer);
	}
	return controller;
}

/* A sheet that is leaving would take the newcomer along, so it goes at once. */
bool eki_present_on_top(ek_controller *presenter, ek_controller *presented)
{
	const bool was_alive = ek_is_alive(EK_OBJECT(presenter));

	ek_dispatch_begin();
	presenter = outside_closing_sheet(presenter);
	for (ek_controller *above = NULL; (above = ek_controller_presented(presenter));) {
		if (eki_sheet_is_closing(above))
			ek_controller_dismiss(above);
		else
			presenter = above;
	}

	/* It is not the caller's fault if a handler of the dismissal has destroyed the presenter.
	 */
	const bool shown = (!was_alive || ek_is_alive(EK_OBJECT(presenter))) &&
			   ek_controller_present(presenter, presented);
	ek_dispatch_end();
	return shown;
}

bool eki_content_agrees_to_close(ek_controller *content)
{
	for (ek_controller *asked = ek_controller_innermost(content); ek_is_alive(EK_OBJECT(asked));
	     asked = ek_controller_parent(asked)) {
		const ek_controller_methods *methods =
			ek_object_methods_at(EK_OBJECT(asked), ek_controller_class());

		if (!methods->should_dismiss(asked))
			return false;
		if (asked == content)
			break;
	}
	return true;
}

ek_size eki_content_size(ek_view *view, double width)
{
	ek_size size = ek_view_measure(view, width);

	if (size.height > 0)
		return size;
	ek_for_each_subview (subview, view) {
		if (ek_view_fills_parent(subview) && !ek_view_is_hidden(subview)) {
			const ek_size inner = eki_content_size(subview, width);

			size.width = fmax(size.width, inner.width);
			size.height = fmax(size.height, inner.height);
		}
	}
	return size;
}
