"""Formulas. The expected values are worked out by hand, or with exact fractions."""

import math
import random
import subprocess
import sys
from datetime import datetime
from decimal import Decimal
from fractions import Fraction

import pytest

import designer
from designer.base.messages import Problem
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.conditions import TESTS, ColumnTest, column_test
from designer.cpcl.computed.definitions import make_definition
from designer.cpcl.computed.formulas import FormulaError, looks_like_formula, names_in, parse
from designer.cpcl.computed.values import RunPosition, Values
from designer.jobs.build import build_job
from designer.jobs.variables import unfilled
from tests.helpers import ROOT, cpcl, document

NOW = datetime(2026, 1, 31, 9, 30)
ROW = {
    "price": "12.95",
    "was": "9,50 €",
    "grams": "250",
    "item": "00042",
    "shelf life": "30",
    "made": "27.02.2028",
    "name": "  Crème   brûlée ",
    "offer": "Yes",
    "empty": "",
    "discount": "20 %",
    "big": TypedCell("1,299", Decimal(1299)),
    "code": TypedCell("00042", Decimal(42)),
    "nothing": TypedCell("", Decimal(0)),
    "day": TypedCell("03/04/26", datetime(2026, 3, 4)),
}


def values(given=ROW, position=RunPosition(), **formulas):  # noqa: B008
    options = {name: each if isinstance(each, dict) else {"expression": each} for name, each in formulas.items()}
    return Values(given, {name: make_definition("formula", each) for name, each in options.items()}, NOW, {}, position)


def result(expression, given=ROW, **options):
    made = values(given, v={"expression": expression, **options})
    made.require(["v"])
    return made["v"]


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("price / grams * 1000", "51.8"),
        ("=1 + 2 * 3 - 4 / 8", "6.5"),
        ("(1 + 2) * -3", "-9"),
        ("10 - 2 - 3 & 8 / 4 / 2", "51"),
        ("0.1 + 0.2 = 0.3", "TRUE"),
        ("2 / 3", "0.6666666667"),
        ("INT(1 / 3 * 3) & ROUND(1 / 3 * 1.5) & (1 / 3 * 3 - 1 = 0)", "11TRUE"),
        ("123456789012345678 * 1000 + 1", "123456789012345678001"),
        ("price * (1 - discount)", "10.36"),
        ("200 × 19% ÷ 2 − 1.5E1", "4"),
        ("{{price}} - was", "3.45"),
        ('"20" & item & TEXT(price * 100, "00000")', "200004201295"),
        ('"say ""hi"" " & \'it\'\'s \' & “curly”', 'say "hi" it\'s curly'),
        ("big * 2 & code & code + 1 & nothing + 1", "259800042431"),
        ("TODAY() + [shelf life]", "2026-03-02"),
        ("2 + made", "2028-02-29"),
        ("day - 4", "2026-02-28"),
        ("day - TODAY()", "32"),
        ("NOW() + 1 / 24", "2026-01-31 10:30"),
        ('day + "8:15"', "2026-03-04 08:15"),
        ('EDATE(TODAY(), 1) & " " & EDATE("20280229", -12)', "2026-02-28 2027-02-28"),
        ('TEXT(day, "dd/mm/yyyy") & TEXT(made, " mmm ") & TEXT(day, "mm")', "04/03/2026 Feb 03"),
        ('IF(grams < 5, "LOW", "") & if(offer; "a"; "b") & IF(empty, 1)', "a"),
        ('IF(ISBLANK(empty), "none", 1 / empty)', "none"),
        ("AND(NOT(ISBLANK(empty)), empty > 5) & OR(TRUE(), 1 / 0)", "FALSETRUE"),
        ('SWITCH(offer, "no", 1, "YES", 2, 3) & SWITCH(grams, 1, "a", "b") & SWITCH(item, 42, "c")', "2bc"),
        ("ROUND(2.675, 2) & ROUND(-2.5) & ROUND(1250, -2)", "2.68-31300"),
        ("ROUNDUP(2.001, 2) & ROUNDUP(-2.1) & ROUNDDOWN(-2.9) & ROUNDDOWN(price, 1)", "2.01-3-212.9"),
        ("INT(-2.1) & MOD(-7, 3) & MOD(7, -3) & MOD(price, 1) & ABS(-4)", "-32-20.954"),
        ("MIN(price, was, 10) & MAX(big, grams) & MIN(day, made)", "9.512992026-03-04"),
        ("VALUE(item) & VALUE(was) & VALUE(big)", "429.51299"),
        ('LEFT("abc") & LEFT("abc", 9) & RIGHT("abc", 2) & RIGHT("abc", 0) & MID("abcde", 2, 3)', "aabcbcbcd"),
        ("LEN(item) & UPPER(TRIM(name)) & LOWER(offer)", "5CRÈME BRÛLÉEyes"),
        ('SUBSTITUTE("a-b-c", "-", "") & SUBSTITUTE("a-b-c", "-", "+", 2) & SUBSTITUTE("a", "-", "+", 2)', "abca-b+ca"),
        ('COPY() & COPIES() & ROW() & ROWS() & " " & SUM(price * 2, 1)', "1111 26.9"),
    ],
)
def test_a_formula(expression, expected):
    assert result(expression) == expected


@pytest.mark.parametrize(
    ("expression", "options", "expected"),
    [
        ("price / grams * 1000", {"format": "#,##0.00 €", "locale": "de"}, "51,80 €"),
        ("price / 2", {"locale": "de"}, "6,475"),
        ("big", {"format": "0.00", "locale": "de"}, "1299,00"),
        ("IF(offer, was, price)", {"format": "0.00"}, "9.50"),
        ('IF(offer, "FREE", price)', {"format": "0.00"}, "FREE"),
        ('"EUR " & grams', {"format": "0.00"}, "EUR 250"),
        ("LEFT(was, 3)", {"format": "0.00"}, "9.50"),
        ("TRIM(made)", {"format": "yyMMdd"}, "280227"),
        ('"Until " & made', {"format": "yyMMdd"}, "Until 27.02.2028"),
        ("empty", {"format": "0.00"}, ""),
        ("made", {"format": "d MMMM", "locale": "fr"}, "27 février"),
        ("day + 1", {"format": "short", "locale": "en_GB"}, "05/03/2026"),
        ("code", {}, "00042"),
    ],
)
def test_a_format(expression, options, expected):
    assert result(expression, **options) == expected


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        *[(text, True) for text in ('offer = "yes"', "offer", "offer = TRUE", "was < price", "grams > 30", "", "day")],
        *[(text, True) for text in ('price = "12.950"', "item = 42", 'code = "42"', 'code = "00042"', 'empty = ""')],
        *[(text, True) for text in ("made > day", 'day = "4 Mar 2026"', '"apple" < "Banana"', '"ABC12" < "XYZ3"')],
        *[(text, True) for text in ('CONTAINS(name, "CRÈME")', "offer != 5", '"EUR 9" < "EUR 12"', "big >= 1299")],
        *[(text, True) for text in ('TODAY() = "20260131"', 'made = "2028-02-27"')],
        *[(text, False) for text in ("empty", "0", '"No"', '" FALSE "', '"0,00 €"', "nothing", "ISBLANK(nothing)")],
        *[(text, False) for text in ("empty = 0", 'item = "42"', '"ABC12" = "XYZ12"', "day = 5", "1 / 3 * 3 - 1")],
        ("unknown = 1", None),
        ("OR(offer, unknown)", True),
    ],
)
def test_a_condition(condition, expected):
    assert values().condition(condition) is expected


@pytest.mark.parametrize("word", ["FALSCH", "ONWAAR", "FAŁSZ", "FALSKT", "EPÄTOSI", "YANLIŞ", "ЛОЖЬ", "ΨΕΥΔΕΣ"])
def test_a_spreadsheets_false_in_its_own_language(word):
    assert values({"x": word}).condition("x") is False


def test_a_bad_condition_is_a_problem():
    assert [type(values().condition(text)) for text in ("empty > 5", "offer =")] == [Problem, Problem]


@pytest.mark.parametrize(
    ("formula", "cell", "doubt"),
    [
        *[("x", word, "counts as true") for word in ("N", "nie", "N/A", "☐", "hayır", "아니요")],
        *[("x > " + other, cell, "as texts") for cell, other in (("9 kg", '"12 kg"'), ("Mar-26", '"Apr-26"'))],
        ('x > "01/2026"', "12/2025", "as texts"),
        ("x + 30 > 0", "20260131", "EDATE"),
        ("x - 10% = 49.9", "50", "(1 - 10%)"),
    ],
)
def test_a_likely_slip_is_reported(formula, cell, doubt):
    made = values({"x": cell})
    assert made.condition(formula) is True
    assert [doubt in str(each.reason) for each in made.doubts()] == [True]


@pytest.mark.parametrize("formula", ["50 * (1 - 10%) = 45", "x + 2% = 0.21", "1 + x + 2% = 1.21", "9 - 9 * 10% = 8.1"])
def test_a_percentage_that_is_used_rightly_is_not_doubted(formula):
    made = values({"x": "19%"})
    assert made.condition(formula) is True and not made.doubts()


@pytest.mark.parametrize(
    ("expression", "part", "cause"),
    [
        ("price * empty", "empty", "is empty"),
        ("empty + 1", "empty", "is empty"),
        ("MAX(1, empty)", "empty", "is empty"),
        ("1 + (empty < 5)", "empty < 5", "ISBLANK"),
        ("price / (grams - 250)", "(grams - 250)", "divided by 0"),
        ("MOD(1, 0)", "MOD(1, 0)", "divided by 0"),
        ("2 * offer", "offer", "“Yes” is not a number"),
        ("offer > price", "offer > price", "“Yes” is not a number"),
        ("day * 2", "day", "not a number"),
        ("day + made", "day + made", "Two dates"),
        ('"01/02/2026" + 1', '"01/02/2026"', "day or the month first"),
        ('"1,234" > 5', '"1,234" > 5', "thousands or decimals"),
        ("day + 9999999", "day + 9999999", "years 1 to 9999"),
        ('SWITCH(offer, "no", 1)', "offer", "no case for “Yes”"),
        ("MID(name, 0, 1)", "MID(name, 0, 1)", "counted from 1"),
        ('TEXT(5, "dd.MM.")', 'TEXT(5, "dd.MM.")', "a date's format"),
        ("1E20 * 1E20", "1E20 * 1E20", "limit of 30 digits"),
        ("price *", "*", "missing after"),
        ("IF(a, , 1)", ",", "missing before"),
        ("ROUND(price, 2", "(", "never closed"),
        ("price)", ")", "never opened"),
        ('1 & "abc', '"abc', "never closed"),
        ("1 + [shelf", "[shelf", "never closed"),
        ("TODAY() + shelf life", "shelf life", "[shelf life]"),
        ('price "kg"', '"kg"', "operator is missing"),
        ("price * 1,19", ",", "with a point"),
        ("ROUND(price * 1,19; 2)", ",", "with a point"),
        ("RUOND(1)", "RUOND", "did you mean ROUND?"),
        ("1 + MID(name, 2)", "MID(name, 2)", "MID(text, start, count)"),
        ("a > 1 and b", "and", "AND(first, second)"),
        ("1 < a < 5", "<", "two values at a time"),
        ("€ & price", "€", "quotation marks"),
        ('__import__("os")', "__import__", "no function"),
    ],
)
def test_a_mistake_is_pointed_at(expression, part, cause):
    with pytest.raises(FormulaError) as caught:
        values().result_of(make_definition("formula", {"expression": expression}))
    assert expression[slice(*caught.value.span)] == part
    assert cause in str(caught.value)
    assert f"character {caught.value.span[0] + 1} " in str(caught.value) or f"“{part}”" in str(caught.value)


def test_a_cell_that_does_not_fit_the_format_is_refused():
    with pytest.raises(designer.DesignerError, match="“Yes” is not a number"):
        result("offer", format="0.00")


@pytest.mark.parametrize(
    "expression",
    [
        "1+" * 1000 + "1",
        "(" * 33 + "1" + ")" * 33,
        "1E99",
        "SUBSTITUTE(" * 9 + '"aaaaaaaaaa"' + ', "a", "aaaaaaaaaa")' * 9,
    ],
)
def test_the_limits(expression):
    problem = values(v=expression).problem("v")
    assert problem.code == "too-large" and "limit" in str(problem.reason)


def test_the_longest_and_deepest_formulas_work_or_are_refused():
    assert result("1+" * 999 + "1") == "1000"
    assert result("-" * 1999 + "1") == "-1"
    chain = {f"v{at}": "ABS(0=0&1+1*-" * 32 + f"v{at + 1}" + ")" * 32 for at in range(9)}
    assert values({"v9": "1"}, **chain).problem("v0").code == "too-large"


def test_values_build_on_each_other_with_their_types():
    made = values(
        unit={"expression": "10 / 3", "format": "0.0"},
        best={"expression": "TODAY() + 1", "format": "MMM"},
        v='unit * 3 & " " & unit & " " & best + 28',
    )
    assert made["v"] == "10 3.3 2026-03-01"
    assert "from itself" in str(values(a="b + 1", b="SUM(a)").problem("a").reason)


def test_the_run():
    lines = [{"qty": str(number), "each": "0.10"} for number in range(1, 101)]
    made = values(
        lines[0],
        RunPosition(2, 5, 3, 4, lines),
        box='COPY() & " of " & COPIES() & ", " & ROW() & "/" & ROWS()',
        amount="qty * each",
        total="SUM(amount)",
        check="SUM(SUM(SUM(SUM(SUM(amount / total))) / 10000)) / 100",
    )
    assert [made[name] for name in ("box", "total", "check")] == ["2 of 5, 3/4", "505", "100"]
    assert [made.having(lines[9])[name] for name in ("amount", "total")] == ["1", "505"]
    assert made.run_functions(["amount"]) == set()
    assert made.run_functions(["check"], ["box = TODAY()"]) == {"SUM", "COPY", "COPIES", "ROW", "ROWS", "NOW"}
    assert made.having({"box": "1"}).run_functions(["box"]) == set()
    broken = made.at(RunPosition(lines=[lines[0], {"qty": "", "each": "1"}]))
    assert "Line 2 of the label" in str(broken.problem("total").reason)


def test_a_formula_on_a_label():
    doc = document("TEXT 7 0 0 0 {{unit}} {{code}}")
    doc = doc.define("unit", "formula", expression="price / grams * 1000", format="0.00")
    doc = doc.define("kg", "formula", expression="grams / 1000").define("code", "gs1", fields={"3103": "{{kg}}"})
    doc = designer.load(doc.to_bytes())
    assert [each.name for each in unfilled(doc)] == ["price", "grams"]
    assert build_job(doc, values={"price": "1.99", "grams": "125"}) == cpcl("TEXT 7 0 0 0 15.92 (3103)000125")
    with pytest.raises(designer.DesignerError, match=r"unit can't be computed.*grams.*divided by 0"):
        build_job(doc, values={"price": "1.99", "grams": "0"})


@pytest.mark.parametrize(
    "options",
    [{}, {"expression": "v + 1"}, {"expression": "1 +"}, {"expression": "1", "format": "9.99"}, {"expression": 5}],
)
def test_a_bad_formula_is_not_defined(options):
    with pytest.raises(designer.DesignerError):
        document().define("v", "formula", **options)


def test_names_and_formulas_are_told_apart():
    assert names_in("a + [b c] * ROUND(a) & {{d}} & TRUE") == ("a", "b c", "d") and names_in("a +") == ()
    assert all(map(looks_like_formula, ["price / weight", "=a", "a - b", "upper(name)", "today+30"]))
    assert not any(map(looks_like_formula, ["best-before", "unit price", "weight (kg)", "no."]))


@pytest.mark.parametrize("test", TESTS)
@pytest.mark.parametrize(("column", "value"), [("a", "yes"), ("unit price", "-1.5"), ("true", '0"7'), ("w [g]", "100")])
def test_a_column_test_is_read_back_from_its_formula(test, column, value):
    made = ColumnTest(column, test, value if "{value}" in test else "")
    assert column_test(made.formula) == made
    assert parse(made.formula).names == (column,)


def test_other_formulas_are_no_column_tests():
    assert not any(map(column_test, ["a = b", "1 = a", "AND(a, b)", "a =", "", "a + 1 > 2", "a = TRUE"]))


def random_sum(chance, depth):
    """A formula, and its exact value."""
    if not depth:
        text = f"{chance.randint(1, 9999) / 100:.2f}"
        return text, Fraction(text)
    (left, first), (right, second) = random_sum(chance, depth - 1), random_sum(chance, chance.randrange(depth))
    exact = {"+": first + second, "-": first - second, "*": first * second, **({"/": first / second} if second else {})}
    sign = chance.choice(list(exact))
    return f"({left} {sign} {right})", exact[sign]


def test_random_arithmetic_rounds_as_exact_fractions_do():
    chance = random.Random(1)
    for _ in range(500):
        formula, exact = random_sum(chance, 3)
        cents = math.floor(abs(exact) * 100 + Fraction(1, 2)) * (1 if exact > 0 else -1)
        assert Fraction(result(formula, format="0.00")) == Fraction(cents, 100), formula
        assert int(result(f"INT({formula})")) == math.floor(exact), formula


def test_random_formulas_give_a_value_or_a_reason_within_2_gb():
    subprocess.run([sys.executable, "-m", "scripts.fuzz_formulas", "4000"], cwd=ROOT, check=True)
