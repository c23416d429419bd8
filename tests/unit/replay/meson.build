programs += {
  'recording': files('recording.c', 'stage.c'),
  'scripts': files('scripts.c', 'stage.c'),
}
