sources += files(
  'carry_over.c',
  'focus_ring.c',
  'fonts.c',
  'glyph_mask.c',
  'painter.c',
  'plain_line.c',
  'raster.c',
  'render.c',
  'text_geometry.c',
  'text_layout.c',
  'text_mask.c',
  'theme.c',
)
