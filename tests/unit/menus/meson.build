programs += {
  'menus_and_alerts': files('alerts.c', 'context.c', 'menus.c', 'popups.c', 'stage.c'),
}
