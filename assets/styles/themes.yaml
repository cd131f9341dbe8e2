# The fields of a Textual theme. `quiet` and `faint` are text styles for secondary text and for rules;
# `rule` is the colour of borders.
dark:
  primary: "#6cc7bd"
  secondary: "#82aaf0"
  accent: "#eeb868"
  success: "#9ccf7f"
  warning: "#e8a05c"
  error: "#ef7d85"
  foreground: "#dde1e8"
  background: "#14171d"
  surface: "#1b1f27"
  panel: "#272d39"
  variables:
    quiet: "#929bad"
    faint: "#636d80"
    rule: "#363e4e"
    block-cursor-foreground: "#14171d"

light:
  dark: false
  primary: "#0b7169"
  secondary: "#2b5fb8"
  accent: "#9c5a00"
  success: "#37761f"
  warning: "#b04e0a"
  error: "#bd2c3c"
  foreground: "#23272f"
  background: "#fbf9f4"
  surface: "#f2efe7"
  panel: "#e7e3d8"
  variables:
    quiet: "#626875"
    faint: "#8f939b"
    rule: "#d2cdc0"
    block-cursor-foreground: "#fbf9f4"

plain:
  ansi: true
  primary: ansi_cyan
  secondary: ansi_blue
  accent: ansi_yellow
  success: ansi_green
  warning: ansi_yellow
  error: ansi_red
  foreground: ansi_default
  background: ansi_default
  surface: ansi_default
  panel: ansi_default
  boost: ansi_default
  variables:
    quiet: dim
    faint: dim
    rule: ansi_bright_black
    ansi-background: ansi_default
    ansi-foreground: ansi_default
    border-blurred: ansi_bright_black
    block-cursor-foreground: ansi_default
    block-cursor-background: ansi_default
    block-cursor-text-style: reverse
    input-cursor-foreground: ansi_default
    input-cursor-background: ansi_default
    input-cursor-text-style: reverse
    input-selection-background: ansi_bright_blue
    input-selection-foreground: ansi_black
    screen-selection-background: ansi_bright_blue
    screen-selection-foreground: ansi_black
