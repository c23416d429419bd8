sources += files(
  'button.c',
  'control.c',
  'control_actions.c',
  'icon.c',
  'icon_paths.c',
  'look.c',
)
