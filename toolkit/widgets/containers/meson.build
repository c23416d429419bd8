sources += files(
  'alert.c',
  'alert_view.c',
  'deck.c',
  'modal.c',
  'navigation.c',
  'navigation_bar.c',
  'navigation_view.c',
  'popover.c',
  'sheet.c',
  'sheet_view.c',
  'tabs.c',
  'tabs_view.c',
)
