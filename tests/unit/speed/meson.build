programs += {
  'fast_paths': files('fast_paths.c'),
  'plain_lines': files('plain_lines.c'),
  'steady_state': files('steady_state.c', 'allocations.c'),
}
