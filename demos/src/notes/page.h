/* What a note's window shows: a toolbar, the text and a status line. */
#pragma once

#include <ekiden/ekiden.h>

extern const ek_action action_new, action_open, action_save, action_save_as, action_close,
	action_quit;

enum { TOOL_COUNT = 9, PAGE_MIN_WIDTH = 360, PAGE_MIN_HEIGHT = 320 };

struct page {
	ek_button *tools[TOOL_COUNT];
	ek_text_view *text;
	ek_label *place, *format;
};

void page_init(struct page *page, ek_view *parent);
