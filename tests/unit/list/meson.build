programs += {
  'lists': files('actions.c', 'changes.c', 'keys.c', 'model.c', 'rows.c', 'selection.c'),
}
