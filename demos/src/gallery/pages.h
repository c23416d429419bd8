/* The pages. Each is a controller that fills its view when that is first needed. */
#pragma once

#include <ekiden/ekiden.h>

EK_DECLARE_CLASS(controls_page);
EK_DECLARE_CLASS(text_page);
EK_DECLARE_CLASS(lists_page);
EK_DECLARE_CLASS(pictures_page);
EK_DECLARE_CLASS(layout_page);
EK_DECLARE_CLASS(containers_page);
EK_DECLARE_CLASS(dialogs_page);
EK_DECLARE_CLASS(motion_page);
EK_DECLARE_CLASS(drag_page);
