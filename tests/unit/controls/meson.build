programs += {
  'button': files('button.c'),
  'commands': files('commands.c'),
  'control_contests': files('contests.c'),
  'control_values': files('values.c'),
  'icons': files('icons.c'),
  'image_view': files('image_view.c'),
  'slider': files('slider.c'),
  'tracking': files('tracking.c'),
}
