sources += files(
  'remote.c',
)
