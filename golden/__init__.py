"""The golden files, and a loader that refuses any that does not match SHA256SUMS. See docs/golden.md."""

import json
from hashlib import sha256
from pathlib import Path
from typing import Any

FORMAT = 1
DIRECTORY = Path(__file__).parent
SUMS = "SHA256SUMS"
PUBLISHED = "omega-10000.txt"
B_FILE = "b-omega.txt"
VECTORS = "vectors.json"
INTERMEDIATES = "intermediates.json"
SCHEMA = "schema.json"
FILES = (B_FILE, INTERMEDIATES, PUBLISHED, SCHEMA, VECTORS)


class GoldenError(Exception):
    """A golden file is missing or damaged."""


def _bytes(name: str) -> bytes:
    try:
        return (DIRECTORY / name).read_bytes()
    except OSError as error:
        raise GoldenError(f"cannot read the golden file {name}: {error.strerror}") from error


def recorded_hash(name: str) -> str:
    for line in _bytes(SUMS).decode("ascii", "replace").splitlines():
        digest, _, listed = line.partition("  ")
        if listed == name:
            return digest
    raise GoldenError(f"the golden file {SUMS} is damaged: it does not list {name}")


def read(name: str) -> str:
    content = _bytes(name)
    if sha256(content).hexdigest() != recorded_hash(name):
        raise GoldenError(f"the golden file {name} is damaged: it does not match {SUMS}")
    return content.decode()


def require_intact() -> None:
    for name in FILES:
        read(name)


def published_digits() -> str:
    """ω(10000), from the appendix of the paper."""
    return read(PUBLISHED).rstrip("\n")


def b_file() -> dict[int, str]:
    """The digits of ω(n) for n = 0..1000."""
    return {int(n): digits for n, digits in map(str.split, read(B_FILE).splitlines())}


def document(name: str) -> dict[str, Any]:
    """One of the JSON files."""
    content: dict[str, Any] = json.loads(read(name))
    if content.get("format") != FORMAT:
        raise GoldenError(
            f"the golden file {name} has format {content.get('format')}; this release reads {FORMAT}"
        )
    return content


def vectors(eps: tuple[int, int] = (1, 1)) -> dict[int, dict[str, Any]]:
    """The vectors of one member of the family, by n."""
    return {vector["n"]: vector for vector in document(VECTORS)["vectors"] if tuple(vector["eps"]) == eps}
