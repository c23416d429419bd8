sources += files(
  'first_responder.c',
  'focus.c',
  'focus_search.c',
  'kept_focus.c',
  'key_command.c',
  'key_stages.c',
  'text_input.c',
)
