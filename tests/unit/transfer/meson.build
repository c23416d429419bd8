programs += {
  'transfers': files('clipboard.c', 'input_method.c'),
}
