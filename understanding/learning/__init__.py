"""Learning word categories and patterns from sentences, to propose additions to a grammar."""
