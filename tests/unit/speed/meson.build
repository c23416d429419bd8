programs += {
  'fast_paths': files('fast_paths.c'),
  'steady_state': files('steady_state.c', 'allocations.c'),
}
