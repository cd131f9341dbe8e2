"""The `wenlu` command: a module for each subcommand."""
