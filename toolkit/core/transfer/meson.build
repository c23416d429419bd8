sources += files(
  'clipboard.c',
  'drag_data.c',
  'drag_handler.c',
  'drag_source.c',
  'drag_target.c',
  'drag_uri_list.c',
  'payload.c',
)
