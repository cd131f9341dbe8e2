"""Everything that blocks. It runs on threads, and reports to the screen by the messages in `events`."""
