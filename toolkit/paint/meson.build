sources += files(
  'focus_ring.c',
  'fonts.c',
  'painter.c',
  'raster.c',
  'render.c',
  'text_geometry.c',
  'text_layout.c',
  'theme.c',
)
