sources += files(
  'action.c',
  'app.c',
  'chain.c',
  'responder.c',
  'undo.c',
)

subdir('arbitration')
subdir('input')
subdir('keys')
subdir('trace')
subdir('transfer')
subdir('views')
subdir('windows')
