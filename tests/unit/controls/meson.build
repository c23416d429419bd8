programs += {
  'button': files('button.c'),
  'tracking': files('tracking.c'),
}
