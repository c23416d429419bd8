# All but main(), which the tests drive on the headless back end.
notes_sources = files('document.c', 'encoding.c', 'note.c', 'notes.c', 'page.c', 'picker.c',
  'saving.c')
notes_includes = include_directories('.')

demo_sources += {
  'notes': files('main.c') + notes_sources,
}
