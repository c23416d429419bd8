programs += {
  'lists': files('actions.c', 'changes.c', 'model.c', 'rows.c', 'selection.c'),
}
