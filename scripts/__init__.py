"""Commands that regenerate the derived files in assets/ and docs/."""
