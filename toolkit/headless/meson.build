sources += files(
  'headless.c',
)
