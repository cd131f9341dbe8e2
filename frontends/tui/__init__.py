"""The terminal UI."""

import os

# With the Kitty keyboard protocol, Textual garbles an input method's commit of five or more characters.
# It reads the variable as it is imported.
os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
