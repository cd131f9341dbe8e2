"""The command line, the terminal UI and speech: the one place that wires everything together."""
