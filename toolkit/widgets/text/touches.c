/* Selecting with a pointer or a finger. A finger's drag is left to whatever scrolls, unless it
 * follows a long press or holds a handle. */
#include "editor.h"
#include "widgets/shown.h"

#include <math.h>

enum { TAP_SLOP = 20, HANDLE_RADIUS = 22 };
#define SCROLL_INTERVAL 0.03

static bool start_editing(struct editor *editor)
{
	ek_responder *responder = EK_RESPONDER(editor->view);

	if (!eki_editor_is_enabled(editor) || !eki_editor_keep_preedit(editor) ||
	    !ek_responder_become_first(responder))
		return false;
	ek_view_layout_if_needed(editor->view);
	return ek_responder_is_first(responder);
}

static ek_text_range grain_at(struct editor *editor, struct caret caret, enum grain grain)
{
	struct document *document = &editor->document;
	const char next = eki_buffer_byte(&document->buffer, caret.offset);

	if (grain == BY_PARAGRAPH)
		return eki_document_paragraph_at(document, caret.offset);
	if (grain == BY_GRAPHEME)
		return (ek_text_range){ caret.offset, caret.offset };
	/* The right half of a word's last letter is still that word. */
	caret.trailing |= g_ascii_isspace(next) || g_ascii_ispunct(next);
	return eki_document_range_at(document, caret, EK_TEXT_WORD);
}

static void follow_drag(struct editor *editor);

static void keep_scrolling(ek_timer *timer, void *editor)
{
	follow_drag(editor);
}

static bool is_past_edge(const struct editor *editor, ek_point point)
{
	const ek_rect room =
		ek_rect_inset(ek_view_bounds(editor->view), TEXT_PADDING, TEXT_PADDING);

	return editor->document.wraps ? point.y < room.y || point.y > room.y + room.height
				      : point.x < room.x || point.x > room.x + room.width;
}

static void follow_drag(struct editor *editor)
{
	struct selection_drag *drag = &editor->drag;
	const ek_point at = ek_view_convert_point(NULL, editor->view, drag->point);
	const ek_point point = { at.x + drag->grip.x, at.y + drag->grip.y };

	if (!drag->active || !isfinite(point.x + point.y) || !eki_editor_keep_preedit(editor) ||
	    !drag->active)
		return;

	const struct caret caret = eki_editor_caret_at(editor, point);
	const ek_text_range unit = grain_at(editor, caret, drag->grain);
	const bool back = unit.start < drag->first.start;
	const size_t end = back ? unit.start : MAX(unit.end, drag->first.end);
	const struct selection selection = { back ? drag->first.end : drag->first.start,
					     { end, caret.trailing && end == caret.offset } };

	/* The two handles never meet, or there would be none left to hold. */
	if (editor->shows_handles && selection.anchor == end)
		return;
	/* It goes on for as long as the caret has somewhere to go. */
	if (is_past_edge(editor, point) && end != editor->selection.caret.offset) {
		if (!drag->scroll)
			drag->scroll =
				ek_timer_create(EK_OBJECT(editor->view), keep_scrolling, editor);
		ek_timer_start(drag->scroll, SCROLL_INTERVAL);
	}
	eki_editor_select(editor, selection,
			  is_past_edge(editor, point) ? REVEAL_IN_EDITOR : REVEAL_NOTHING);
}

static void begin_drag(struct editor *editor, ek_text_range first, enum grain grain, ek_point grip)
{
	editor->drag = (struct selection_drag){
		.active = true,
		.grain = grain,
		.first = first,
		.grip = grip,
		.scroll = editor->drag.scroll,
	};
}

static void drag_to(struct editor *editor, ek_point in_window)
{
	editor->drag.point = in_window;
	follow_drag(editor);
}

static void end_drag(struct editor *editor)
{
	if (editor->drag.scroll)
		ek_timer_stop(editor->drag.scroll);
	if (editor->drag.active)
		eki_editor_publish_selection(editor);
	editor->drag.active = false;
}

/* Ends a finger's drag with the menu, clear of the selection and its handles. */
static void lift_finger(struct editor *editor, ek_gesture *gesture)
{
	end_drag(editor);
	if (ek_gesture_get_state(gesture) == EK_GESTURE_ENDED &&
	    ek_responder_is_first(EK_RESPONDER(editor->view)))
		ek_view_show_context_menu(editor->view, ek_rect_inset(eki_editor_caret_rect(editor),
								      0, -HANDLE_REACH));
}

static ek_point handle_middle(struct editor *editor, bool is_end)
{
	const ek_text_range selected = selected_range(editor);

	return ek_rect_center(eki_editor_rect_of(
		editor, (struct caret){ is_end ? selected.end : selected.start, is_end }));
}

static bool touches_handle(ek_gesture *pan, const ek_touch *touch, void *data)
{
	struct editor *editor = data;

	if (!editor->shows_handles || editor->drag.active)
		return false;

	const ek_point point = ek_touch_position(touch, editor->view);
	const ek_point start = handle_middle(editor, false), end = handle_middle(editor, true);
	const double to_start =
		ek_point_distance(point, (ek_point){ start.x, start.y - HANDLE_REACH / 2.0 });
	const double to_end =
		ek_point_distance(point, (ek_point){ end.x, end.y + HANDLE_REACH / 2.0 });
	const ek_point held = to_start < to_end ? start : end;

	editor->holds_start_handle = to_start < to_end;
	editor->drag.grip = (ek_point){ held.x - point.x, held.y - point.y };
	return fmin(to_start, to_end) <= HANDLE_RADIUS;
}

static bool goes_before(ek_gesture *pan, ek_gesture *other, void *data)
{
	return ek_is(ek_pan, other) || ek_is(ek_swipe, other);
}

static void drag_handle(ek_gesture *pan, void *data)
{
	struct editor *editor = data;
	const ek_gesture_state state = ek_gesture_get_state(pan);
	const ek_text_range selected = selected_range(editor);
	const size_t fixed = editor->holds_start_handle ? selected.end : selected.start;

	if (state == EK_GESTURE_BEGAN && editor->shows_handles)
		begin_drag(editor, (ek_text_range){ fixed, fixed }, BY_GRAPHEME, editor->drag.grip);
	if (state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED)
		drag_to(editor, ek_gesture_position(pan, NULL));
	else
		lift_finger(editor, pan);
}

static void show_handles(struct editor *editor)
{
	if (!ek_responder_is_first(EK_RESPONDER(editor->view)))
		return;
	editor->shows_handles = range_length(selected_range(editor)) > 0;
	eki_editor_show_change(editor);
	if (editor->handle_pan)
		return;

	ek_gesture *pan = EK_GESTURE(editor->handle_pan = ek_pan_create(editor->view));
	ek_object_set_name(EK_OBJECT(pan), "selection-handle-drag");
	ek_gesture_set_sources(pan, EK_SOURCE_FINGER);
	ek_gesture_on(pan, drag_handle, editor);
	ek_gesture_set_delegate(pan, EK_STRUCT(ek_gesture_delegate, .data = editor,
					       .should_receive_touch = touches_handle,
					       .should_be_required_to_fail_by = goes_before));
}

static bool is_selected(const struct editor *editor, size_t offset)
{
	const ek_text_range selected = selected_range(editor);

	return range_length(selected) && offset >= selected.start && offset <= selected.end;
}

static void follow_long_press(ek_gesture *press, void *data)
{
	struct editor *editor = data;
	const ek_gesture_state state = ek_gesture_get_state(press);

	if (state == EK_GESTURE_BEGAN && start_editing(editor)) {
		const struct caret caret =
			eki_editor_caret_at(editor, ek_gesture_position(press, editor->view));

		/* On the selection it only asks for the menu. */
		if (!is_selected(editor, caret.offset))
			begin_drag(editor, grain_at(editor, caret, BY_WORD), BY_WORD,
				   (ek_point){ 0, 0 });
	}
	if (state == EK_GESTURE_BEGAN || state == EK_GESTURE_CHANGED) {
		drag_to(editor, ek_gesture_position(press, NULL));
		show_handles(editor);
	} else {
		lift_finger(editor, press);
	}
}

void eki_editor_touches_init(struct editor *editor)
{
	ek_gesture *press = EK_GESTURE(ek_long_press_create(editor->view));

	ek_object_set_name(EK_OBJECT(press), "selection-long-press");
	ek_gesture_set_sources(press, EK_SOURCE_FINGER);
	ek_gesture_on(press, follow_long_press, editor);
}

static enum grain grain_of(const ek_touch *touch)
{
	return (enum grain)((ek_touch_tap_count(touch) - 1) % (BY_PARAGRAPH + 1));
}

static void press_button(struct editor *editor, const ek_touch *touch, const ek_event *event)
{
	const ek_point point = ek_touch_position(touch, editor->view);
	const struct caret caret = eki_editor_caret_at(editor, point);
	const ek_buttons button = ek_touch_buttons(touch);
	const size_t anchor = editor->selection.anchor;

	editor->shows_handles = false;
	if (button == EK_BUTTON_PRIMARY) {
		begin_drag(editor,
			   ek_event_modifiers(event) & EK_MOD_SHIFT
				   ? (ek_text_range){ anchor, anchor }
				   : grain_at(editor, caret, grain_of(touch)),
			   grain_of(touch), (ek_point){ 0, 0 });
		drag_to(editor, ek_touch_position(touch, NULL));
		return;
	}
	if (button == EK_BUTTON_MIDDLE || !is_selected(editor, caret.offset))
		eki_editor_select(editor, (struct selection){ caret.offset, caret },
				  REVEAL_NOTHING);
	eki_editor_show_change(editor);
	if (button == EK_BUTTON_MIDDLE)
		eki_editor_paste_from(editor, EK_PRIMARY_SELECTION);
	else if (eki_shows(editor->view))
		ek_view_show_context_menu(editor->view, (ek_rect){ point.x, point.y, 0, 0 });
}

static void tap(struct editor *editor, const ek_touch *touch)
{
	const struct caret caret =
		eki_editor_caret_at(editor, ek_touch_position(touch, editor->view));

	ek_responder_show_keyboard(EK_RESPONDER(editor->view));
	if (grain_of(touch) == BY_GRAPHEME) {
		eki_editor_select(editor, (struct selection){ caret.offset, caret },
				  REVEAL_IN_EDITOR);
		return;
	}
	eki_editor_select(editor, selection_of(grain_at(editor, caret, grain_of(touch))),
			  REVEAL_NOTHING);
	show_handles(editor);
}

void eki_editor_touches_began(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));
	const ek_touch *touch = ek_touches_at(touches, 0);

	/* A touch on a subview, such as a scroll bar, is not meant for the text. */
	if (editor->touch || ek_touch_view(touch) != editor->view ||
	    ek_touch_buttons(touch) > EK_BUTTON_MIDDLE)
		return;
	editor->touch = touch;
	editor->touch_start = ek_touch_position(touch, NULL);
	if (ek_touch_get_type(touch) == EK_TOUCH_POINTER && start_editing(editor))
		press_button(editor, touch, event);
}

void eki_editor_touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	if (editor->touch && ek_touches_contain(touches, editor->touch) &&
	    ek_touch_get_type(editor->touch) == EK_TOUCH_POINTER)
		drag_to(editor, ek_touch_position(editor->touch, NULL));
}

void eki_editor_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));
	const ek_touch *touch = editor->touch;

	if (!touch || !ek_touches_contain(touches, touch))
		return;
	editor->touch = NULL;
	if (ek_touch_get_type(touch) == EK_TOUCH_POINTER)
		end_drag(editor);
	else if (ek_event_phase(event) == EK_PHASE_ENDED &&
		 ek_point_distance(ek_touch_position(touch, NULL), editor->touch_start) <=
			 TAP_SLOP &&
		 start_editing(editor))
		tap(editor, touch);
}

bool eki_editor_refuses_gesture(const struct editor *editor, ek_gesture *gesture)
{
	const ek_sources source = ek_gesture_active_source(gesture);
	ek_tap *other_tap = ek_cast(ek_tap, gesture);

	if (ek_gesture_view(gesture) == editor->view || !eki_editor_is_enabled(editor))
		return false;
	if (other_tap)
		return source != EK_SOURCE_KEYS && ek_tap_taps(other_tap) == 1 &&
		       ek_tap_fingers(other_tap) == 1;
	return source == EK_SOURCE_POINTER && editor->drag.active;
}
