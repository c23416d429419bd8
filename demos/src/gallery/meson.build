# Apart from main(), for tests that drive it.
gallery_sources = files(
  'containers.c',
  'controls.c',
  'dialogs.c',
  'drag.c',
  'gallery.c',
  'landscape.c',
  'layout.c',
  'lists.c',
  'motion.c',
  'parts.c',
  'pictures.c',
  'sidebar_row.c',
  'text.c',
)
demo_sources += {'gallery': files('main.c') + gallery_sources}
