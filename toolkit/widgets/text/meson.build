sources += files(
  'text_field.c',
)
