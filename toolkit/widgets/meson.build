sources += files(
  'label.c',
  'stack.c',
)

subdir('containers')
subdir('controls')
subdir('frame')
subdir('list')
subdir('menu')
subdir('scroll')
subdir('text')
