"""A file that names one member of the family does not pass as another."""

import pytest

from omega import omega

FORMS = [
    "$ omega 7 --eps={a},{b}\n{value}",
    "$ ./mine --eps {a},{b} 7\n{value}",
    "eps = ({a}, {b})\nomega(7) = {value}",
    "ε1 = {a}, ε2 = {b}\nomega(7) = {value}",
    "# (eps1, eps2) = ({a}, {b})\n7 {value}",
    "# e1={a}, e2={b}\n7 {value}",
    "omega(7, {a}, {b}) = {value}",
    "? w(7, [{a}, {b}])\n%1 = {value}",
    ">>> omega(7, eps=({a}, {b}))\n{value}",
    ">>> def omega(n, eps=(1, 1)): pass\n>>> omega(7, eps=({a}, {b}))\n{value}",
    '{{"n": 7, "eps": [{a}, {b}], "omega": {value}}}',
    '{{\n"n": 7,\n"epsilon": [\n{a},\n{b}\n],\n"omega": {value}\n}}',
    '{{\n"n": 7,\n"e1": {a},\n"e2": {b},\n"omega": {value}\n}}',
    '{{\n"results": [\n{{\n"n": 7,\n"eps": [\n{a},\n{b}\n],\n"omega": {value}\n}}\n]\n}}',
    "n,eps1,eps2,omega\n7,{a},{b},{value}",
    "n\te1\te2\tomega\n7\t{a}\t{b}\t{value}",
    'n,eps,omega\n7,"({a}, {b})",{value}',
]


@pytest.mark.parametrize("eps", [(-1, 2), (1, 2)])
@pytest.mark.parametrize("form", FORMS)
def test_a_stated_epsilon_is_honoured(check, form, eps):
    a, b = eps
    right, of_omega = (form.format(a=a, b=b, value=value) for value in (omega(7, eps=eps), omega(7)))
    assert check("verify", "-", stdin=of_omega).is_refusal("another eps than (1, 1)")
    assert check("verify", "-", stdin=right).is_refusal("give --eps=")
    assert check("verify", "-", f"--eps={a},{b}", stdin=right).status == 0
    assert check("verify", "-", f"--eps={a},{b}", stdin=of_omega).status == 1


def test_the_flag_for_sterns_triangle_states_an_epsilon(check):
    assert check("verify", "-", stdin=f"$ omega 7 --stern\n{omega(7)}").is_refusal("--eps=0,0")


def test_one_row_of_another_epsilon_is_refused(check):
    table = f"n,e1,e2,omega\n6,1,1,{omega(6)}\n7,1,2,{omega(7)}"
    assert check("verify", "-", stdin=table).is_refusal("line 3")


def test_a_tolerance_is_no_epsilon(check):
    assert check("verify", "-", stdin=f"# eps = 1e-9, eps2 = 0.5\n7 {omega(7)}").status == 0
