sources += files(
  'arbiter.c',
  'gesture.c',
  'gesture_actions.c',
  'gesture_input.c',
  'requirement.c',
)
