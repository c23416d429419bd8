sources += files(
  'context_menu.c',
  'frames.c',
  'loop.c',
  'run.c',
  'shake_to_undo.c',
)
