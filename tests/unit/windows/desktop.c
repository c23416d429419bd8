#include "desktop.h"

void configure_framed(ek_window *target, int width, int height, ek_window_state state)
{
	send_input((ek_input){
		.type = EK_INPUT_CONFIGURE,
		.window = ek_window_id(target),
		.configure = { width, height, .state = state, .needs_frame = true },
	});
	next_frame();
}

ek_rect content_rect(ek_window *target)
{
	ek_view *view = ek_window_content(target);

	next_frame();
	return ek_view_convert_rect(view, NULL, ek_view_bounds(view));
}
