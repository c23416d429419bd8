sources += files(
  'trace.c',
  'trace_hit.c',
  'trace_key_name.c',
  'trace_record.c',
)
