"""The files in cases/. Those in captured/ are real output; the rest are model-written.

A .short file holds many small cases with a line of ~~~ between them. In it <<n>> stands for the digits of ω(n),
<<n!>> for them with a wrong last digit, and <<#n>> for their SHA-256.
"""

import re
from hashlib import sha256
from pathlib import Path

import pytest
from support import DIGITS

import golden

CASES = Path(__file__).parent / "cases"
GOLDEN = {digits.encode() for digits in DIGITS.values()}


def files(folder):
    paths = sorted((CASES / folder).rglob("*.*"))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


def digits_for(match):
    is_hash, n, is_wrong = match.groups()
    digits = golden.published_digits() if n == "10000" else DIGITS[int(n)]
    digits = digits[:-1] + str((int(digits[-1]) + bool(is_wrong)) % 10)
    return sha256(digits.encode()).hexdigest() if is_hash else digits


def filled(case):
    return re.sub(r"<<(#?)(\d+)(!?)>>", digits_for, case)


def cases_in(name):
    return (CASES / f"{name}.short").read_text(encoding="utf-8").split("\n~~~\n")


def short_cases(name):
    cases = cases_in(name)
    return pytest.mark.parametrize("text", list(map(filled, cases)), ids=[ascii(c)[:80] for c in cases])


@files("must-pass")
def test_must_pass(path, judge, passes):
    data = path.read_bytes()
    assert judge(data).passed
    # The values are found without the reader, so that one which it passes over is noticed.
    ends = [match.end() for match in re.finditer(rb"(?<![\d.])\d{3,}", data) if match[0] in GOLDEN]
    ends = ends or [match.end() for match in re.finditer(rb"\d{16,}", data)]
    assert ends
    for end in {*ends[:2], *ends[::5], *ends[-2:]}:
        assert not passes(data[: end - 1] + b"0" + data[end:]), data[end - 20 : end]


@files("must-not-pass")
def test_must_not_pass(path, passes):
    assert not passes(path.read_bytes(), name=path.name)


@short_cases("must-pass")
def test_short_must_pass(text, judge):
    assert judge(text).passed


@short_cases("must-not-pass")
def test_short_must_not_pass(text, passes):
    assert not passes(text)


@pytest.mark.usefixtures("untraced")
def test_right_files_in_bulk(passes):
    cases = cases_in("bulk/right")
    assert [case for case in cases if not passes(filled(case))] == []
    changed = {re.sub(r"(?s)(.*<<\d+)>>", r"\1!>>", case) for case in cases} - set(cases)
    assert len(changed) > 800
    assert [case for case in changed if passes(filled(case))] == []


@pytest.mark.usefixtures("untraced")
def test_false_files_in_bulk(passes):
    assert [case for case in cases_in("bulk/false") if passes(filled(case))] == []
