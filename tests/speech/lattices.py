def paths_through(lattice):
    """Each text that a lattice spells, with its best score."""
    reached = {0: {(): 0.0}}
    for arc in sorted(lattice.arcs, key=lambda arc: arc.start):
        ends = reached.setdefault(arc.end, {})
        for words, score in reached[arc.start].items():
            longer = (*words, arc.label) if arc.label else words
            ends[longer] = max(score + arc.score, ends.get(longer, float("-inf")))
    return {" ".join(words): score for words, score in reached[max(reached)].items()}
