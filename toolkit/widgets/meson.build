sources += files(
  'label.c',
  'stack.c',
  'text_field.c',
)

subdir('controls')
subdir('list')
subdir('scroll')
