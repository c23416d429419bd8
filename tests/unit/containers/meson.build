programs += {
  'pages_and_sheets': files('appearance.c', 'navigation.c', 'page.c', 'popovers.c', 'random.c',
    'sheets.c', 'swipe.c', 'tabs.c', 'unseen.c'),
}
