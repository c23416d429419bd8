foreach topic : ['grid', 'growing', 'layout_cost', 'pins', 'stack']
  programs += {topic: files(topic + '.c', 'blocks.c')}
endforeach
programs += {'repaint_widgets': files('repaint_widgets.c')}
