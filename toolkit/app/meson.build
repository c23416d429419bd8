sources += files(
  'context_menu.c',
  'drag_gesture.c',
  'drag_start.c',
  'environment.c',
  'frames.c',
  'loop.c',
  'run.c',
  'shake_to_undo.c',
)

subdir('inspector')
subdir('replay')
subdir('testing')
