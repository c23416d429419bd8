sources += files(
  'grid.c',
  'room.c',
  'stack.c',
  'tracks.c',
)
