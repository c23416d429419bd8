sources += files(
  'bar.c',
  'input.c',
  'keys.c',
  'motion.c',
  'scroll_view.c',
  'zoom.c',
)
