"""The second look on its own, with a guesser that confirms one value and overlooks all the rest."""

import pytest
from support import DIGITS, b_file

from checks.conformance.reference import Reference
from checks.conformance.second_look import require_no_objection
from checks.reading import Entry, Reading, Unreadable
from checks.reading.entries import Line
from omega import omega

REFERENCE = Reference((1, 1), seed=1)


def look(text, *, worked_out=False):
    lines = [Line(k, line) for k, line in enumerate(f"{text}\n{DIGITS[50]}".split("\n"), 1)]
    confirmed = {50: Entry(None if worked_out else 50, DIGITS[50], len(lines))}
    require_no_objection(
        Reading([], [], reader="free", text=lines), confirmed, REFERENCE, worked_out=worked_out
    )


@pytest.mark.parametrize(
    ("false", "true", "objection"),
    [
        ("~> omega(60)\nx", "~> omega(50)\nx", "line 1: this asks for n = 60"),
        ("~> y\ninf", "~> y\ninfo", "line 2: this stands in the place of a value"),
        (
            "we find omega(5) = 1122",
            "we find omega(5) = 1121",
            "line 1: this seems to state a value for n = 5",
        ),
        (f"omega(1234) = {omega(1234) + 10**400}", f"omega(1234) = {omega(1234)}", "a value for n = 1234"),
        ("see 1 3 13 56", "see 1 3 13 59", "the value at n = 3"),
        ("about 43109308", "about 43109307", "the value at n = 12"),
    ],
    ids=lambda text: text[:25],
)
def test_each_rule(false, true, objection):
    look(true)
    with pytest.raises(Unreadable, match=objection):
        look(false)


@pytest.mark.parametrize("text", ["steps: 60", "Run 51", "# 100", "$ ./mine 1e2", "n = 10,000"])
def test_only_an_index_that_was_worked_out_can_be_lost(text):
    look(text)
    with pytest.raises(Unreadable, match="give --n"):
        look(text, worked_out=True)


@pytest.mark.parametrize(
    "name",
    [
        "omega_10000.txt",
        "omega10000",
        "OMEGA-999.TXT",
        "w(100).out",
        "n=1001.txt",
        "my_omega_10k.txt.gz",
        "10000.txt",
        "result_10000.txt",
        "omega_10000_2025-06-01.txt",
        "omega_10_000.txt",
        *("omega.10000.txt", "10000_omega.txt", "answer_10000_final.txt", "myomega10000.txt", "out_999.txt"),
        *("omega_run2_10000.txt", "gp_10000.out", "omega_10000_digits.txt"),
        "omega_10000_8threads.txt",
    ],
)
def test_a_name_that_states_another_index(passes, name):
    assert not passes(DIGITS[1000], name=name)
    assert not passes(f"1000 {DIGITS[1000]}", name=name)


@pytest.mark.parametrize(
    "name",
    [
        *(
            "omega_1000.txt",
            "omega_1e3.txt",
            "run2.txt",
            "omega2.txt",
            "omega (2).txt",
            "omega_v12.txt",
            "42.txt",
        ),
        *("omega_2025-06-01.txt", "omega_20250601.txt", "omega_2025.txt", "slurm-123456.out", "b123456.txt"),
        *("omega_10000/mine.txt", "run100.txt", "draw_100.txt"),
        *("omega-12-05-2024.txt", "omega_240501.txt", "omega_659_digits.txt", "seed_5000.txt", "run999.txt"),
        *("omega.48213.out", "cs1001.txt", "result_5000_iters.txt", "2026-12-24_2000.txt"),
    ],
)
def test_a_name_that_does_not(passes, name):
    assert passes(DIGITS[1000], name=name)


def test_a_table_may_be_the_start_of_what_its_name_promises(passes):
    assert passes(b_file(range(30)), name="omega_10000.txt")
    assert passes("1, 3, 13, 55, 249", name="omega_5.txt")
    assert not passes("1, 3, 13, 55, 249", name="omega_100.txt")
