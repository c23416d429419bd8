sources += files(
  'alert.c',
  'alert_view.c',
)
