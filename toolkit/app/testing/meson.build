sources += files(
  'find.c',
  'gestures.c',
  'keys.c',
  'pictures.c',
  'reach.c',
  'steps.c',
)
