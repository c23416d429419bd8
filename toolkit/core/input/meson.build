sources += files(
  'contact.c',
  'delivery.c',
  'event.c',
  'forward.c',
  'input_queue.c',
  'keyboard_input.c',
  'pointer_input.c',
  'press.c',
  'route.c',
  'seat.c',
  'signal_input.c',
  'touch_input.c',
)
