sources += files(
  'frame.c',
  'title_bar.c',
)
