"""The reader: forms that people have, refusals, and properties."""

import json
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DIGITS, VALUES, b_file

from checks.conformance.reference import Reference
from checks.conformance.verify import verify
from checks.errors import UsageError
from checks.reading import Unreadable, decoding, read

REFERENCE = Reference((1, 1), seed=1)
BIG = DIGITS[400]


def pairs(text, n=None):
    return [
        (entry.n, entry.digits) for entry in read(text.encode() if isinstance(text, str) else text, n).entries
    ]


def wrap(digits, width, glue):
    return glue.join(textwrap.wrap(digits, width))


def grouped(digits, mark):
    return f"{int(digits):,}".replace(",", mark)


VALUE_FORMS = [
    lambda d: d,
    lambda d: f"\n  +{d};  \n\n",
    lambda d: f"{d}.",
    lambda d: f'"{d}"',
    lambda d: f"# a comment \\\n{d} # another",
    lambda d: f"The answer is:\n{d}",
    lambda d: f"N = 400\n{d}",
    lambda d: f"? f(400)\ntime = 12 ms.\n%1 = \x1b[0;33m{d}\x1b[0m\nGoodbye!",
    lambda d: f"In[1]:= f[400]\n\nOut[1]= {wrap(d, 70, chr(92) + chr(10) + ' ' + chr(10) + '>    ')}",
    lambda d: f"(%i1) f(400);\n(%o1) {wrap(d, 70, chr(92) + chr(10))}\n(%i2) ",
    lambda d: f"> w := f(400);\nw := {wrap(d, 70, chr(92) + chr(10) + '    ')}",
    lambda d: f"gap> {d}\ngap> ",
    lambda d: f"result =\n\n{d}",
    lambda d: f"x = {wrap(d, 70, chr(10))}",
    lambda d: wrap(d, 70, "\n"),
    lambda d: f"{d[:40]}\n{wrap(d[40:], 56, chr(10))}",
    lambda d: f"\\seqsplit{{{wrap(d, 70, '%' + chr(10))}.}}",
    lambda d: (
        f"\\section*{{Appendix}}\nIn 2025, a 264-digit number:\n\n\\seqsplit{{{d}.}}\n\\end{{document}}"
    ),
    lambda d: f"${grouped(d, chr(92) + ',')}$",
    lambda d: wrap(d, 5, " "),
    lambda d: "\n".join(wrap(line, 10, " ") for line in textwrap.wrap(d, 50)),
    *(lambda d, mark=mark: grouped(d, mark) for mark in (",", ".", " ", "_", "'", "\u00a0", "\u202f", "{,}")),
]
LIST_FORMS = [
    "\n".join,
    ",".join,
    ", ".join,
    " ".join,
    "\t".join,
    ",\n".join,
    lambda v: textwrap.fill(", ".join(v), 70, break_long_words=False) + ".",
    lambda v: "omega(n)\n" + "\n".join(f'"{grouped(d, ",")}"' for d in v),
    lambda v: "\n".join(grouped(d, ",") for d in v),
    lambda v: f"L := [{', '.join(v)}];",
    lambda v: f"Out[3]= {{{', '.join(v)}}}",
    lambda v: f"%1 = [{', '.join(v)}]~",
    lambda v: wrap(f"[{','.join(v)}]", 60, "\\\n"),
    lambda v: "\n".join(f"%{k} = {d}" for k, d in enumerate(v, 1)),
    lambda v: "[ " + "\n  , \n".join(v) + " ]",
    lambda v: json.dumps(v),
    lambda v: json.dumps(list(map(int, v)), indent=2),
]
TABLE_FORMS = [
    lambda rows: "".join(f"{n} {d}\n" for n, d in rows),
    lambda rows: "# b-file\n\n" + "".join(f"  {n:>4}   {d} \n\n" for n, d in rows),
    lambda rows: "n,omega\n" + "".join(f"{n},{d}\n" for n, d in rows),
    lambda rows: "Values of ω, 2025,\n,\nindex;result\n" + "".join(f"{n};{d};\n" for n, d in rows) + ";;\n",
    lambda rows: "".join(f"{n}, {d},\n" for n, d in rows),
    lambda rows: "n\tω(n)\n" + "".join(f"{n}\t{grouped(d, ' ')}\n" for n, d in rows),
    lambda rows: '"n","value"\n' + "".join(f'"{n}","{grouped(d, ",")}"\n' for n, d in rows),
    lambda rows: "".join(f"{n} {grouped(d, ',')}\n" for n, d in rows),
    lambda rows: ",n,omega,seconds\n" + "".join(f"{k},{n},{d},0.5\n" for k, (n, d) in enumerate(rows)),
    lambda rows: "omega n\n" + "".join(f"{d} {n}\n" for n, d in rows),
    lambda rows: "| n | a(n) |\n|---|---:|\n" + "".join(f"| {n} | {d} |\n" for n, d in rows),
    lambda rows: "".join(f"{n}: {d}\n" for n, d in rows),
    lambda rows: "".join(
        f"omega({n}) = {wrap(d, 30, chr(10))};\n" if len(d) <= 30 else f"w[{n}] := {d}:\n" for n, d in rows
    ),
    lambda rows: "".join(f"[{n}, {d}]\n" for n, d in rows),
    lambda rows: "{" + ", ".join(f"{{{n}, {d}}}" for n, d in rows) + "}",
    lambda rows: json.dumps({n: int(d) for n, d in rows}, indent=1),
    lambda rows: json.dumps([{"n": n, "value": d} for n, d in rows], indent=1),
]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("form", VALUE_FORMS)
def test_one_value(form):
    text = form(BIG)
    stated = any(words in text for words in ("N = 400", "f(400)", "f[400]"))
    assert pairs(text) == [(400 if stated else None, BIG)]


@pytest.mark.parametrize("form", LIST_FORMS)
@pytest.mark.parametrize("indices", [range(40), range(3), range(100, 106)])
def test_lists(form, indices):
    assert pairs(form([DIGITS[n] for n in indices])) == [(None, DIGITS[n]) for n in indices]


@pytest.mark.parametrize("form", TABLE_FORMS)
@pytest.mark.parametrize("indices", [range(60), range(2), range(100, 106)])
def test_tables(form, indices):
    rows = [(n, DIGITS[n]) for n in indices]
    assert pairs(form(rows)) == rows


@settings(max_examples=300)
@given(
    st.sampled_from(TABLE_FORMS),
    st.dictionaries(st.integers(0, 99), st.integers(1, 10**90).map(str), min_size=2, max_size=8),
    st.sampled_from(ENCODINGS),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_round_trips(form, rows, encoding, newline):
    assert pairs(form(list(rows.items())).replace("\n", newline).encode(encoding)) == list(rows.items())


def test_a_legacy_code_page():
    assert pairs("n;résultat\n5;1\u00a0121\n6;5\u00a0025\n\x1a".encode("cp1252")) == [
        (5, "1121"),
        (6, "5025"),
    ]


@pytest.mark.parametrize(
    ("text", "n", "expected"),
    [
        ("5 1121", None, [(5, "1121")]),
        ("5,1121", None, [(5, "1121")]),
        ("0 1", None, [(0, "1")]),
        ("13, 55", None, [(None, "13"), (None, "55")]),
        ("4 249", 4, [(4, "249")]),
        ("1,121", 5, [(None, "1121")]),
        ("omega(10^1) = 2088687", None, [(10, "2088687")]),
        (f"a(400) =\n{wrap(BIG, 60, chr(10))}", None, [(400, BIG)]),
        (wrap(BIG, 132, "\n"), 400, [(None, BIG)]),
        (f"{DIGITS[100]}\n{DIGITS[101]}\n{DIGITS[102]}", 100, [(None, DIGITS[n]) for n in (100, 101, 102)]),
        ('{"n": 5, "omega": 1121, "by": "me"}', None, [(5, "1121")]),
        ("```csv\nn\tomega\tnote\n0\t1\tchecked\n1\t3\tchecked\n```", None, [(0, "1"), (1, "3")]),
        ("\n".join("7" * width for width in (78, 79, 77, 78, 77, 79)), None, [(None, "7" * 468)]),
        (
            "\n".join("7" * w for w in (70, 71, 71, 72, 9)),
            None,
            [(None, "7" * w) for w in (70, 71, 71, 72, 9)],
        ),
        ("-0012", None, [(None, "-12")]),
        ("1 3\n1 3\n2 13", None, [(1, "3"), (2, "13")]),
    ],
)
def test_small_cases(text, n, expected):
    assert pairs(text, n) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the input is empty"),
        ("# only this\n", "apart from comments"),
        ("hello", "line 1: there is no number, only text"),
        ("[]", "the list is empty"),
        ("[{}]", "the list is empty"),
        ("[1, 3, {}, 55]", "mixes values and lists"),
        ("0 1\n20 8.01145E+12", "line 2: scientific notation"),
        ("6.75*10^6590", "scientific notation"),
        ("6.75*^6590", "scientific notation"),
        ("1e5", "scientific notation"),
        ("1121.0", "floating-point"),
        ("1.121", "floating-point"),
        ("675076...425131", "digits are left out"),
        ("1, 3, 13, …", "digits are left out"),
        ("Out[1]= 6750<<6500>>5131", "digits are left out"),
        ("w := 6750[...6391 digits...]5131", "digits are left out"),
        ("<integer 675...131 (6591 digits)>", "digits are left out"),
        ("%1 = 67507[+++]", "digits are left out"),
        ("1 3\n2 13\n1 4", "line 3: n = 1 has a different value on line 1"),
        ("4 249", "may be one number in groups, or two"),
        (wrap(BIG, 132, "\n"), "may be two values or one"),
        ("O 1\n1 3", "line 1"),
        ("n,omega\nNaN,1\n1,3", "line 2: an index must be"),
        ("n,omega\n#DIV/0!,1\n1,3", "line 2: a spreadsheet's error"),
        ("0 1 checked\n1 3", "line 1"),
        ('[{"n": 0, "value": 1},\n{"n": 1, "value": null}]', "line 2: this is not a whole number"),
        ("0 1\n1 3\nsee above\n2 13", "line 3"),
        ("0 1\n1\n2 13", "line 2: expected an index and a value"),
        ("0,1,7\n1,3,7", "add a header"),
        ("n,omega\n5,1,121", "line 2: expected the 2 columns"),
        ("n,omega,x\n5,,7", "line 2: a value is missing"),
        ("1, 3, 13,\n55, 249\n1121", "line 2: a comma is missing"),
        ("n omega\n-1 0\n0 1", "line 2"),
        ("[[-1, 0], [0, 1]]", "an index must be a whole number"),
        ("2000001 5\n0 1", "past the limit of 2000000"),
        ("123\\\n", "ends with a backslash"),
        ("a(1) =\na(2) = 13", "line 1: this label has no value"),
        ("a(1): 3\na(2): NaN\na(3): 55", "line 2: this label has no value"),
        ("a(5) = 1121\na(5) mod 1000 = 121", "line 2: n = 5 has a different value"),
        ("? w(4)\n%1 = 249\n? factor(%)\n[3 1]\n[83 1]", "line 3 asks for something computed"),
        ("a(1) = 3, 13, 55", "expected one value"),
        ("1\na(1) = 3", "line 2: this value has an index"),
        ("[1, 3", "not closed"),
        ("[1, 3}", "closes nothing"),
        ("[1,, 3]", "a value is missing"),
        ("[1, 3\n13]", "line 2: a comma is missing"),
        ("[1, 3] 13", "follows the list"),
        ("[1, [2, 13]]", "mixes values and lists"),
        ("[[1, 2, 3], [4, 5]]", "must each be a pair"),
        ("[[[1, 3], [2, 13]], [[3, 55]]]", "nested too deeply"),
        ('{"n": 5,\n"value": }', "line 2: a value is missing"),
        ('{"n": 5, "n": 6, "value": 1}', 'one number named "n"'),
        ('{"n": 5, "value": 1.121e3}', "scientific notation"),
        ('{"n": 5, "value": ' + "[" * 100000, "nested too deeply"),
        (b"PK\x03\x04\x00abcdefgh", "binary file"),
        (b"\xff\xfe1\x002", "damaged at byte"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_refusals_name_the_line_and_the_cause(text, message):
    with pytest.raises(Unreadable) as refusal:
        pairs(text)
    assert message in str(refusal.value)


def test_limits(monkeypatch):
    with pytest.raises(Unreadable, match="limit of 1000000 lines"):
        read(b"1\n" * 1_000_001)
    with pytest.raises(Unreadable, match="limit of 1000000 gaps"):
        read(b"1 " * 1_000_002)
    monkeypatch.setattr(decoding, "MAX_BYTES", 2**20)
    with pytest.raises(Unreadable, match="limit of 1 MiB"):
        read(b"1" * (2**20 + 1))


def test_long_numbers_do_not_count_as_text():
    values = [f"{'7' * 999}{n:04}{'7' * 999}" for n in range(5000)]  # alike at both ends
    text = "".join(f"omega({n}) = {value} (2 ms)\n" for n, value in enumerate(values))
    assert pairs(text) == list(enumerate(values))


def test_too_much_text_is_refused_before_any_is_read():
    with pytest.raises(Unreadable, match="limit of 100000 lines or 4000000 characters"):
        read(b"an unexplained 7 here\n" + b"x 1 " * 2_100_000)


def test_nothing_is_passed_over_in_silence():
    notes = read(b"My run\n# one\nn,omega,time\n1,3,9\n1,3,9\n2,13,9 # two\n").notes
    assert [note[:22] for note in notes] == [
        "line 1 was taken for a",
        "line 3 was taken for a",
        "comments, prompts or o",
        "only the columns 'n' a",
        "1 row repeated an earl",
    ]
    assert notes[2].endswith("2 of the lines: 2, 6")


FRAGMENTS = [
    *'0179,;.|\t\n\n  []{}()\\"#=:-e$%>n',
    "000",
    "a(1)",
    "Out[1]=",
    "n,omega\n",
    '{"n":',
    "\\seqsplit{",
    "1" * 20,
]


@settings(max_examples=1500)
@given(
    st.binary() | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map(lambda parts: "".join(parts).encode())
)
def test_any_bytes_are_read_or_refused(data):
    try:
        reading = read(data)
    except Unreadable as refusal:
        assert str(refusal).isascii()
    else:
        assert reading.digest or reading.entries
        assert all(entry.digits.lstrip("-").isdigit() for entry in reading.entries)


@settings(max_examples=150)
@given(st.data(), st.integers(1, 9))
def test_no_changed_digit_ever_passes(data, change):
    """A digit of a value is changed before the file is laid out, so that comments stay out of it."""
    indices = data.draw(st.sampled_from([range(12), range(1, 8), range(98, 103), [400]]))
    values, place = [DIGITS[n] for n in indices], data.draw(st.integers(0, len(indices) - 1))
    at, old = data.draw(st.integers(0, len(values[place]) - 1)), values[place]
    values[place] = f"{old[:at]}{(int(old[at]) + change) % 10}{old[at + 1 :]}"
    if len(values) == 1:
        text = data.draw(st.sampled_from(VALUE_FORMS))(values[0])
    elif data.draw(st.booleans()):
        text = data.draw(st.sampled_from(LIST_FORMS))(values)
    else:
        text = data.draw(st.sampled_from(TABLE_FORMS))(list(zip(indices, values, strict=True)))
    try:
        passed = verify(read(text.encode()), None, REFERENCE).passed
    except UsageError:
        passed = False
    assert not passed


def test_a_whole_b_file():
    assert {n: int(digits) for n, digits in pairs(b_file(range(1001)))} == VALUES
