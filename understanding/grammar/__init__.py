"""From YAML grammars to the compiled network."""
