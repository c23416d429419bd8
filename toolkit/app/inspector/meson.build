sources += files(
  'captions.c',
  'hit_area.c',
  'inspector.c',
  'marks.c',
  'panel.c',
)
