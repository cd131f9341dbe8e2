"""Slot and frame accuracy on recorded questions, by sound and from the best text's characters alone.

    python -m benchmarks.speech_accuracy ../shared/eval

It uses the data, settings and recogniser in WENLU_HOME, and the scoring rules of the folder's score.py.
"""

from argparse import ArgumentParser
from pathlib import Path

from benchmarks.evaluation import Evaluation
from frontends.settings import load_settings
from frontends.speech import prepare, recognise_file
from frontends.wiring import load_agents, load_engine, make_setup
from understanding import Hypotheses

SETS = ("speech-clean", "speech-noisy", "speech-spliced")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds score.py and sets/")
    parser.add_argument("--limit", type=int, help="only the first N rows of each set")
    args = parser.parse_args()
    evaluation, settings = Evaluation(args.folder), load_settings()
    by_sound = load_engine(load_agents(make_setup(offline=True)))
    by_characters = by_sound._variant(by_sound=False)
    print(f"recogniser: {prepare(None, settings, offline=True)}")
    for name in SETS:
        rows = evaluation.rows(name)[: args.limit]
        heard = [recognise_file(evaluation.sets / row["request"]["audio"], None, settings, True) for row in rows]
        best = [Hypotheses(each.hypotheses[:1]) for each in heard]
        print(f"{name}, {len(rows)} clips")
        for label, result in (
            ("all texts, by sound", evaluation.score(by_sound, rows, heard)),
            ("best text, by sound", evaluation.score(by_sound, rows, best)),
            ("best text, by characters", evaluation.score(by_characters, rows, best)),
        ):
            print(f"  {label:<26}slots {result.slots:5.1f}  frame {result.frames:5.1f}", flush=True)


if __name__ == "__main__":
    main()
