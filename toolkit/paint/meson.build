sources += files(
  'fonts.c',
  'painter.c',
  'raster.c',
  'render.c',
  'text_layout.c',
)
