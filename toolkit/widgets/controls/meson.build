sources += files(
  'button.c',
  'control.c',
  'control_actions.c',
)
