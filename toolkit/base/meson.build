sources += files(
  'class.c',
  'clock.c',
  'color.c',
  'geometry.c',
  'log.c',
  'object.c',
  'observer.c',
  'timer.c',
  'version.c',
  'watch.c',
)
