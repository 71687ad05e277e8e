"""From bytes to text with plain newlines."""

import codecs
import re

from checks.reading.entries import Unreadable

MAX_BYTES = 2**27
MAX_SEPARATORS = 1_000_000  # lines, and each kind of separator
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
COLOUR = re.compile(r"\x1b\[[0-9;?]{0,20}[a-zA-Z]")


def _encoding(data: bytes) -> str:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for half, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if half.count(0) * 2 > len(half):
            return encoding
    return "utf-8"


def decode(data: bytes) -> str:
    if len(data) > MAX_BYTES:
        raise Unreadable(None, f"the input is past the limit of {MAX_BYTES // 2**20} MiB")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise Unreadable(
                None, f"this looks like {encoding}, but is damaged at byte {error.start}"
            ) from error
        # Digits are the same in every 8-bit code page, so the choice affects titles and comments alone.
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    if "\0" in text:
        raise Unreadable(None, "this is a binary file; save it as text or CSV")
    text = COLOUR.sub("", text.replace("\ufeff", "")).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if max(map(text.count, "\n,;|\t[{(")) > MAX_SEPARATORS:
        raise Unreadable(
            None, f"the input is past the limit of {MAX_SEPARATORS} lines or separators of one kind"
        )
    return text
