/* Scroll views: their subviews are the content, and their bounds origin is the offset. A finger,
 * the wheel, the touchpad and the scroll bars move them; a mouse drag does not. They scroll along
 * each axis on which the content is the larger. The bars are subviews, kept on top. */
#pragma once

#include <ekiden/recognizers.h>

EK_BEGIN_DECLS

/* What a subclass of a scroll view can override. */
typedef struct ek_scroll_view_methods {
	size_t size;
	/* The offset or the zoom changed. By default it calls the callback below. */
	void (*did_scroll)(ek_scroll_view *self);
	/* Whether the content has to wait 0.15 s for this finger. By default, the setting below. */
	bool (*should_delay_touch)(ek_scroll_view *self, const ek_touch *touch);
	/* Whether a pan may take a touch that `view` already has. By default, the setting below. */
	bool (*should_cancel_touches)(ek_scroll_view *self, ek_view *view);
} ek_scroll_view_methods;

/* Hears that the offset or the zoom has changed. */
typedef void (*ek_scroll_callback)(ek_scroll_view *scroll_view, void *data);

const ek_class *ek_scroll_view_class(void);

/* `parent` can be NULL. It fills its parent until it is given a frame. */
ek_scroll_view *ek_scroll_view_create(ek_view *parent);

/* The size of the area that can be brought into sight, from (0, 0). */
ek_size ek_scroll_view_content_size(ek_scroll_view *scroll_view);
void ek_scroll_view_set_content_size(ek_scroll_view *scroll_view, ek_size size);
/* Keeps a subview as long along that axis as it asks to be, at least as large as the scroll view,
 * and as the content size. NULL stops that. */
void ek_scroll_view_set_content(ek_scroll_view *scroll_view, ek_view *content, ek_axis axis);

/* It lies outside the content only while the user pulls past an edge. */
ek_point ek_scroll_view_offset(ek_scroll_view *scroll_view);
/* Goes as near as the content allows. */
void ek_scroll_view_set_offset(ek_scroll_view *scroll_view, ek_point offset, bool animated);
/* Scrolls as little as it takes to show a rectangle of the content. */
void ek_scroll_view_scroll_to(ek_scroll_view *scroll_view, ek_rect rect, bool animated);
/* Whether it is being dragged or is still moving. */
bool ek_scroll_view_is_scrolling(ek_scroll_view *scroll_view);
/* Replaces the callback, which can be NULL. */
void ek_scroll_view_set_scroll_callback(ek_scroll_view *scroll_view, ek_scroll_callback callback,
					void *data);

/* Off by default. When on, it comes to rest at multiples of its own size and shows no bars. */
void ek_scroll_view_set_paging(ek_scroll_view *scroll_view, bool paging);
/* All on by default. */
void ek_scroll_view_set_bounces(ek_scroll_view *scroll_view, bool bounces);
void ek_scroll_view_set_shows_bars(ek_scroll_view *scroll_view, bool shows);
void ek_scroll_view_set_delays_touches(ek_scroll_view *scroll_view, bool delays);
void ek_scroll_view_set_cancels_touches(ek_scroll_view *scroll_view, bool cancels);

/* Lets a pinch scale a subview at (0, 0) within those limits, through its transform. The content
 * size follows it. NULL stops that. */
void ek_scroll_view_set_zoom_view(ek_scroll_view *scroll_view, ek_view *view, double least,
				  double most);
/* 1 by default. Setting it keeps the middle of what shows in place. */
double ek_scroll_view_zoom(ek_scroll_view *scroll_view);
void ek_scroll_view_set_zoom(ek_scroll_view *scroll_view, double zoom);

/* Its own recognizer, for requirements or to be disabled. Leave its delegate as it is. */
ek_pan *ek_scroll_view_pan(ek_scroll_view *scroll_view);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_scroll_view_create(parent) ek_scroll_view_create(EK_VIEW(parent))
#define ek_scroll_view_set_content(s, content, axis) \
	ek_scroll_view_set_content(EK_SCROLL_VIEW(s), EK_VIEW(content), axis)
#define ek_scroll_view_set_zoom_view(s, view, ...) \
	ek_scroll_view_set_zoom_view(EK_SCROLL_VIEW(s), EK_VIEW(view), __VA_ARGS__)
#define ek_scroll_view_content_size(s) ek_scroll_view_content_size(EK_SCROLL_VIEW(s))
#define ek_scroll_view_offset(s) ek_scroll_view_offset(EK_SCROLL_VIEW(s))
#define ek_scroll_view_is_scrolling(s) ek_scroll_view_is_scrolling(EK_SCROLL_VIEW(s))
#define ek_scroll_view_zoom(s) ek_scroll_view_zoom(EK_SCROLL_VIEW(s))
#define ek_scroll_view_pan(s) ek_scroll_view_pan(EK_SCROLL_VIEW(s))
#define ek_scroll_view_set_content_size(s, ...) \
	ek_scroll_view_set_content_size(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_offset(s, ...) ek_scroll_view_set_offset(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_scroll_to(s, ...) ek_scroll_view_scroll_to(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_scroll_callback(s, ...) \
	ek_scroll_view_set_scroll_callback(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_paging(s, ...) ek_scroll_view_set_paging(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_bounces(s, ...) \
	ek_scroll_view_set_bounces(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_shows_bars(s, ...) \
	ek_scroll_view_set_shows_bars(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_delays_touches(s, ...) \
	ek_scroll_view_set_delays_touches(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_cancels_touches(s, ...) \
	ek_scroll_view_set_cancels_touches(EK_SCROLL_VIEW(s), __VA_ARGS__)
#define ek_scroll_view_set_zoom(s, ...) ek_scroll_view_set_zoom(EK_SCROLL_VIEW(s), __VA_ARGS__)
#endif
