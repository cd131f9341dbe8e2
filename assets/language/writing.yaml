# Signs that end a clause.
breaks: ",.;:?!。、…()"
# Signs that are tokens when they stand between digits.
number_signs: ":/.-~"
# Endings that do not change a word for matching.
clitics: ["'s"]
# The language of text written in each script.
scripts: {han: zh, latin: en}
