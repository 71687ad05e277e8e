"""Long numbers are set aside while the words around them are read, so that patterns meet short lines."""

import re

from checks.reading.entries import Line

KEPT, WIDTH = 25, 65  # more digits at each end than a message shows; one more in all than a SHA-256
LONG = re.compile(rf"(?<![0-9])[0-9]{{{WIDTH},}}+")
WIDE_GAP = re.compile(r"(?<! ) {100,}+")
LABELLED = re.compile(r"\[(?:,|\[\d+\]\]$|[\d:]+,?\] )")  # by R, or by a clock


def is_figures(text: str) -> bool:
    """Such a line meets no pattern."""
    is_bare = text.isascii() and not text.encode().translate(None, b'0123456789 \t,;:[]{}()"')
    return is_bare and not LABELLED.match(text) and not (text.endswith(")") and "  (" in text[-7:])


class StandIns(dict[str, str]):
    def _stand_in(self, match: re.Match[str]) -> str:
        short = f"{match[0][:KEPT]}{len(self):0{WIDTH - 2 * KEPT}}{match[0][-KEPT:]}"
        self[short] = match[0]
        return short

    def shortened(self, line: Line) -> Line:
        is_kept = len(line.text) < WIDTH or is_figures(line.text)
        return line if is_kept else Line(line.number, WIDE_GAP.sub("  ", LONG.sub(self._stand_in, line.text)))

    def restored(self, line: Line) -> Line:
        return Line(line.number, LONG.sub(lambda m: self.get(m[0], m[0]), line.text)) if self else line
