sources += files(
  'bar.c',
  'input.c',
  'motion.c',
  'scroll_view.c',
  'zoom.c',
)
