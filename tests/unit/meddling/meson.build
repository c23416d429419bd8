programs += {'meddling_callbacks': files('meddling.c')}
