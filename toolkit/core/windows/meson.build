sources += files(
  'appearance.c',
  'controller.c',
  'popup.c',
  'window.c',
  'window_actions.c',
  'window_requests.c',
  'window_size.c',
)
