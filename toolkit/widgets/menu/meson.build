sources += files(
  'context.c',
  'keys.c',
  'menu.c',
  'panel.c',
  'pointer.c',
  'row.c',
  'shortcut.c',
)
