programs += {
  'text_editing': files('editing.c', 'editors.c'),
  'text_field': files('text_field.c'),
  'text_selecting': files('editors.c', 'selecting.c'),
  'text_view': files('editors.c', 'text_view.c'),
}
