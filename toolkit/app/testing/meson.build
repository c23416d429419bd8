sources += files(
  'find.c',
  'gestures.c',
  'keys.c',
  'parts.c',
  'pictures.c',
  'reach.c',
  'steps.c',
)
