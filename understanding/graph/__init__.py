"""Every kind of utterance becomes one kind of graph here."""
