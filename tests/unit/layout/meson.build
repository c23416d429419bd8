programs += {'stack': files('stack.c')}
