sources += files(
  'commands.c',
  'mask.c',
  'parse.c',
  'player.c',
  'recorder.c',
  'records.c',
  'words.c',
)
