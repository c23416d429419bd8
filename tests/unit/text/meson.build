programs += {'text_field': files('text_field.c')}
