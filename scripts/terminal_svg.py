"""A Textual screen as SVG, with every character on its cell.

Rich's own export spaces text by its length in characters, which shifts whatever follows a wide one. Here rules,
bars and braille are drawn as shapes too, so that they join up in any font.
"""

import re
from collections.abc import Iterator
from html import escape
from typing import Any

from rich.cells import cell_len
from rich.color import Color
from rich.segment import Segment
from rich.style import Style
from textual._context import visible_screen_stack
from textual.app import App
from textual.strip import Strip

CELL, LINE, FONT, MARGIN = 9, 20, 15, 12
_FONTS = "'DejaVu Sans Mono',Menlo,Consolas,'Noto Sans CJK TC','PingFang TC','Microsoft JhengHei',monospace"
_RULES = {"─": 1.0, "━": 3.0, "┄": 1.0}
_PATHS = {
    "│": "M4.5 0v20",
    "┃": "M3.5 0v20m1 0v-20m1 0v20",
    "┊": "M4.5 1v3m0 3v3m0 4v3",
    "├": "M4.5 0v20M4.5 10.5H9",
    "╭": "M9 10.5q-4.5 0-4.5 4.5v5",
    "╮": "M0 10.5q4.5 0 4.5 4.5v5",
    "╰": "M9 10.5q-4.5 0-4.5-4.5v-6",
    "╯": "M0 10.5q4.5 0 4.5-4.5v-6",
}
_BARS = "▁▂▃▄▅▆▇█"
_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))
_PIECES = re.compile(r"[!-~]+|([─━┄▁-█])\1*|\S")


def screen_strips(app: App[Any]) -> list[Strip]:
    """Textual has no public way to get at a screen's cells."""
    with app._context():
        visible_screen_stack.set(app._background_screens)
        return app.screen._compositor.render_strips()


def screen_svg(app: App[Any]) -> str:
    theme = app.current_theme
    paper, ink = ("#000000", "#d0d0d0") if theme.ansi else (str(theme.background), str(theme.foreground))
    backs, fronts = [], []
    for line, strip in enumerate(screen_strips(app)):
        x, y = 0, line * LINE
        for text, style, _ in Segment.simplify(_visual(segment) for segment in strip):
            style, width = style or Style(), cell_len(text) * CELL
            front, back = _hex(style.color, ink), _hex(style.bgcolor, paper)
            front, back = (back, front) if style.reverse else (front, back)
            if back != paper:
                backs.append(f'<rect x="{x}" y="{y}" width="{width}" height="{LINE}" fill="{back}"/>')
            if text.strip():
                fronts.append(f'<g fill="{front}"{_looks(style)}>{"".join(_pieces(text, x, y, front))}</g>')
            x += width
    width, height = app.size.width * CELL + 2 * MARGIN, app.size.height * LINE + 2 * MARGIN
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
            f'height="{height}" font-family="{_FONTS}" font-size="{FONT}" xml:lang="zh-TW">',
            f'<rect width="{width}" height="{height}" rx="10" fill="{paper}"/>',
            f'<g transform="translate({MARGIN} {MARGIN})"><g shape-rendering="crispEdges">',
            *backs,
            "</g>",
            *fronts,
            "</g></svg>\n",
        ]
    )


def _visual(segment: Segment) -> Segment:
    return Segment(segment.text, segment.style.clear_meta_and_links() if segment.style else None)


def _hex(colour: Color | None, default: str) -> str:
    return default if colour is None or colour.is_default else colour.get_truecolor().hex


def _looks(style: Style) -> str:
    looks = {
        ' font-weight="bold"': style.bold,
        ' font-style="italic"': style.italic,
        ' text-decoration="underline"': style.underline,
        ' opacity=".6"': style.dim,
    }
    return "".join(look for look, applies in looks.items() if applies)


def _pieces(text: str, left: int, y: int, colour: str) -> Iterator[str]:
    for found in _PIECES.finditer(text):
        piece, x = found[0], left + cell_len(text[: found.start()]) * CELL
        first, width = piece[0], cell_len(piece) * CELL
        if first in _RULES:
            dashes = ' stroke-dasharray="2 2.5"' if first == "┄" else ""
            yield f'<path d="M{x} {y + 10.5}h{width}" stroke="{colour}" stroke-width="{_RULES[first]}"{dashes}/>'
        elif first in _PATHS:
            yield f'<path transform="translate({x} {y})" d="{_PATHS[first]}" fill="none" stroke="{colour}"/>'
        elif first in _BARS:
            height = (_BARS.index(first) + 1) * LINE / 8
            yield f'<rect x="{x}" y="{y + LINE - height}" width="{width}" height="{height}"/>'
        elif "\u2800" <= first <= "\u28ff":
            dots = (dot for bit, dot in enumerate(_DOTS) if ord(first) >> bit & 1)
            yield from (f'<circle cx="{x + 2.25 + 4.5 * i}" cy="{y + 2.5 + 5 * j}" r="1.4"/>' for i, j in dots)
        elif len(piece) > 1:
            yield f'<text x="{x}" y="{y + FONT}" textLength="{width}">{escape(piece)}</text>'
        else:
            size = f' font-size="{FONT + 1}"' if width > CELL else ""
            yield f'<text x="{x + width / 2}" y="{y + FONT}" text-anchor="middle"{size}>{escape(piece)}</text>'
