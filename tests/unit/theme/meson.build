programs += {
  'fonts': files('fonts.c'),
  'themes': files('contrast.c', 'schemes.c'),
  'tooltips': files('tooltips.c'),
  'under_the_pointer': files('under_the_pointer.c', '../menus/stage.c'),
}
