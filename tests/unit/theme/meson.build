programs += {
  'themes': files('contrast.c', 'schemes.c'),
}
