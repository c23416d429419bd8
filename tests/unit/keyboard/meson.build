programs += {
  'keys': files('control_keys.c', 'focus.c', 'key_stages.c', 'ring.c', 'scroll_keys.c',
    'signals.c', 'undo.c'),
}
