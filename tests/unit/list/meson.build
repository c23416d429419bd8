programs += {
  'list_sides': files('sides.c'),
  'lists': files('actions.c', 'changes.c', 'keys.c', 'model.c', 'rows.c', 'selection.c'),
}
