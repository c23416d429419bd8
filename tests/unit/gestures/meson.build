foreach topic : [
  'arbitration',
  'delivery',
  'interruption',
  'pan',
  'random',
  'states',
  'tap',
  'two_fingers',
]
  programs += {'gesture_' + topic: files(topic + '.c', 'puppet.c')}
endforeach
