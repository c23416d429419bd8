foreach topic : ['animation', 'scroll_content', 'scroll_motion', 'scroll_painting', 'scroll_touches']
  programs += {topic: files(topic + '.c', 'stage.c')}
endforeach
