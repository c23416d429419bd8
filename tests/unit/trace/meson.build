programs += {
  'explain': files('file.c', 'gestures.c', 'hits.c', 'names.c', 'puzzles.c', 'responders.c',
    'story.c'),
}
