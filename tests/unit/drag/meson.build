programs += {
  'drags': files('files.c', 'outside.c', 'stage.c', 'within.c'),
}
