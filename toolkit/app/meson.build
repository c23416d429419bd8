sources += files(
  'frames.c',
  'loop.c',
  'run.c',
)
