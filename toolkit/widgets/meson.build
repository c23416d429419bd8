sources += files(
  'label.c',
)

subdir('containers')
subdir('controls')
subdir('frame')
subdir('layout')
subdir('list')
subdir('menu')
subdir('scroll')
subdir('text')
