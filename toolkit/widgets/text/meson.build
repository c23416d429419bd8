sources += files(
  'actions.c',
  'buffer.c',
  'display.c',
  'document.c',
  'editor.c',
  'history.c',
  'keys.c',
  'navigation.c',
  'settings.c',
  'text_field.c',
  'text_view.c',
  'touches.c',
)
