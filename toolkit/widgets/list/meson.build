sources += files(
  'changes.c',
  'keys.c',
  'list.c',
  'ranges.c',
  'row.c',
  'selection.c',
  'swipe.c',
  'tiling.c',
)
