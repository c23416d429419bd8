programs += {
  'menus_and_alerts': files('alert_focus.c', 'alerts.c', 'context.c', 'menus.c', 'popups.c', 'stage.c'),
}
