"""Prices, dates and their formats, as people write them."""

from datetime import datetime
from decimal import Decimal

import pytest

from designer import DesignerError
from designer.cpcl.computed.amounts import read_amount, write_amount
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.dates import read_date, write_date
from designer.cpcl.computed.definitions import make_definition
from designer.cpcl.computed.values import Values

# A Monday, in a week that most calendars count to 2027, on the 362nd day of the year.
NOW = datetime(2026, 12, 28, 15, 7, 9)


def computed(cell, kind, **options):
    return Values({"x": cell}, {"v": make_definition(kind, {"source": "x", **options})}, NOW, {})


def each(expected, *texts):
    return [(text, expected) for text in texts]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *each("12", "12,-", "12.-", "12,–", "12.—", "12,--", "12,=", "€ 12,-", "12,- €", "Fr. 12.–", "12:-", "12:- kr"),
        *each("12", "Rs. 12/-", "12/=", "kr. 12,-", "12,- Kč", "12 Euro", "12 руб.", "R$ 12", "RM12", "+12", "12."),
        *each("1299", "1.299,-", "1,299.-", "1'299.–", "1 299,-", "¥1,299", "￥1,299-", "1,299円", "₩1,299"),
        *each("12000", "Rp 12.000", "12.000 ₫", "12.000 Ft"),
        *each("12.5", "12€50", "12 € 50", "12:50 kr", "12,50EUR", "١٢٫٥", "1.25E+1", "1,25E+01", "125e-1"),
        *each("1200", "1.2E+03", "1,2E+03", "1.2e3", "1.200E+03"),
        *each("-12", "-12,-", "12-", "12,00-", "–12", "−12", "-€12", "€-12", "($12.00)", "$(12)", "12.00- EUR"),
        *each("0.99", "99¢", ".99", ",99"),
        ("-.50", "-0.5"),
        ("Rs.99.50/-", "99.5"),
        ("1,23,456.50", "123456.5"),
    ],
)
@pytest.mark.parametrize("locale", ["", "de", "en"])
def test_a_price(text, expected, locale):
    assert read_amount(text, locale) == Decimal(expected)


@pytest.mark.parametrize(
    "text", ["12,50,-", "--12", "-12-", "(-12)", "5$ 100$", "12€5", "12-15", "1E+999", "12:50", ".", "€", "1.2E", "12²"]
)
def test_what_is_no_price_is_refused(text):
    with pytest.raises(DesignerError, match="not a number"):
        read_amount(text, "de")


@pytest.mark.parametrize(
    ("text", "locale"),
    [("10 T€", "de"), ("5 MIO", "de"), ("2K$", ""), ("50 Rp.", ""), ("Rp. 50", "de_CH"), ("Rs-50", ""), ("MRP-50", "")],
)
def test_a_unit_or_a_dash_that_would_change_the_price_is_refused(text, locale):
    assert computed(text, "number", locale=locale).problem("v")


@pytest.mark.parametrize(("cell", "count"), [("12.50", 1), ("11.99", 1), ("12.00", 0), ("11.999", 0)])
@pytest.mark.parametrize("pattern", ["Fr. 0.–", "#,##0.-", "Rs. 0/-"])
def test_a_dash_for_the_cents_hides_none(pattern, cell, count):
    formula = Values({"x": cell}, {"v": make_definition("formula", {"expression": "x", "format": pattern})}, NOW, {})
    for values in (computed(cell, "number", format=pattern), formula):
        assert values["v"] and len(values.doubts()) == count


def test_an_empty_cell_that_overrules_a_computed_value_is_reported():
    values = Values({"best": ""}, {"best": make_definition("date", {"days": 3})}, NOW, {})
    values.require(["best"])
    assert ["best prints blank" in str(each.reason) for each in values.doubts()] == [True]


@pytest.mark.parametrize("text", ["-,50", "–.50", "Fr. -.50", "--,50 €"])
def test_a_dash_for_no_francs_is_never_taken_for_a_minus(text):
    with pytest.raises(DesignerError, match="a minus or a zero"):
        read_amount(text)


@pytest.mark.parametrize(
    ("pattern", "locale", "expected"),
    [
        ("0,00", "de", "1234,52"),
        ("0,00", "", "1234,52"),
        ("0,0", "en", "1234,5"),
        ("0,### kg", "de", "1234,52 kg"),
        ("0,000 kg", "de", "1234,520 kg"),
        ("#.##0,00", "de", "1.234,52"),
        ("#.##0,00 €", "", "1.234,52 €"),
        ("#.##0", "de", "1.235"),
        ("#.##0,-", "de", "1.235,-"),
        ("# ##0,00 zł", "pl", "1 234,52 zł"),
        ("# ##0.00", "", "1 234.52"),
        ("#'##0.00", "", "1'234.52"),
        ("#,##0.00", "de", "1.234,52"),
        ("#,##0", "de", "1.235"),
        ("#,##,##0.00", "", "1,234.52"),
        ("Rs. 0.00", "", "Rs. 1234.52"),
        ("Rs.0.00", "", "Rs.1234.52"),
        ("0.00 kr.", "da", "1234,52 kr."),
        ("0.00EUR", "", "1234.52EUR"),
        ("0.00 €/100 g", "", "1234.52 €/100 g"),
        ("2 for $0.00", "", "2 for $1234.52"),
        ('0.0 "kg"', "", "1234.5 kg"),
        ("0.00\\ [$€-407]", "", "1234.52 €"),
        ("0'%'", "", "1235%"),
        ("0,00 € inkl. 19% MwSt.", "de", "1234,52 € inkl. 19% MwSt."),
        ("-20 % 0.00", "", "-20 % 1234.52"),
        ("#,##0円(税込10%)", "ja", "1,235円(税込10%)"),
        ("0 % of 50", "", "123452 % of 50"),
        ("%0", "tr", "%123452"),
        ("\\#,##0", "ja", "\\1,235"),
        ("\\#0", "", "#1235"),
        ("#,000 kg", "de", "1234,520 kg"),
        ("0.05", "", "1234.50"),
        ("Fr. #'##0.05", "de_CH", "Fr. 1'234.50"),
        ("¤¤ 0.00", "en_GB", "GBP 1234.52"),
        ("0.00E0", "", "1.23E3"),
        ("@@@", "", "1230"),
        ("0.00 [kg] *", "", "1234.52 [kg] *"),
        ("0.00;", "", "1234.52"),
    ],
)
def test_a_number_format(pattern, locale, expected):
    assert write_amount(Decimal("1234.52"), pattern, locale) == expected


def test_signs_and_steps_of_five_cents():
    assert [write_amount(Decimal(-5), pattern) for pattern in ("$0,00", "0.00;(0.00)")] == ["-$5,00", "(5.00)"]
    assert [write_amount(Decimal(text), "0.05") for text in ("1.024", "1.025", "1.98")] == ["1.00", "1.05", "2.00"]


@pytest.mark.parametrize(
    ("pattern", "offer"),
    [
        ("9.99", "0.00"),
        ("0.99", "0.00"),
        ("$12.50", "$0.00"),
        ("1.234,56 €", "#.##0,00 €"),
        ("%.3f", "0.000"),
        ("{:.1f}", "0.0"),
        ("N2", "0.00"),
        ("0,000", "0.000"),
        ("000-000", "#,##0.00"),
        ("0.00_)", "#,##0.00"),
        ("0.0.0", "#,##0.00"),
    ],
)
def test_a_doubtful_number_format_is_refused_with_the_right_one(pattern, offer):
    with pytest.raises(DesignerError) as refusal:
        write_amount(Decimal(1), pattern)
    assert str(refusal.value).endswith(f" {offer}.")


@pytest.mark.parametrize(
    ("text", "locale"),
    [
        *[(text, locale) for text in ("26/03/04", "26.3.4", "26-03-04", "260304") for locale in ("ja", "zh_TW", "ko")],
        *[
            (text, "")
            for text in (
                "26年3月4日",
                "26년 3월 4일",
                "２０２６／０３／０４",
                "令和8年3月4日",
                "R8.3.4",
                "民國115年3月4日",
            )
        ],
        *[(text, "") for text in ("2026-W10-3", "Wed Mar 4 00:00:00 2026", "Wed Mar 04 2026 00:00:00 GMT+0100")],
        ("26. 3. 4.", "ko"),
        ("26. 03. 04.", "hu"),
        ("26. márc. 4.", "hu"),
        ("26-03-04", "sv"),
        ("115/03/04", "zh_TW"),
        ("4/3/2569", "th"),
        ("4/3/69", "th"),
        ("04/03/26", "en_GB"),
        ("03/04/26", "en_US"),
        ("4-Mar-26", "ja"),
        ("4. Mrz 26", "de"),
    ],
)
def test_a_date(text, locale):
    assert read_date(text, locale) == datetime(2026, 3, 4)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "2026-03-04 3:07 p.m.",
            "4 Mar 2026, 3:07\u202fPM",
            "2026/3/4 午後3:07",
            "2026年3月4日15時07分",
            "4.3.2026 15h07",
        ),
        *("2026. 3. 4. 오후 3:07", "20260304150700", "15:07 4.3.2026", "2026-03-04 15:07:00.000+01"),
    ],
)
def test_a_time(text):
    assert read_date(text) == datetime(2026, 3, 4, 15, 7)


@pytest.mark.parametrize(
    ("clock", "hour"),
    [
        *each(20, "晚上8:00", "저녁 8:00", "8:00 오후", "8:00 下午", "8:00 nachm."),
        *[("中午1:00", 13), ("中午12:00", 12), ("中午11:00", 11), ("凌晨12:00", 0), ("12:00 午前", 0)],
    ],
)
def test_the_part_of_the_day_counts(clock, hour):
    assert read_date(f"2026/3/4 {clock}") == datetime(2026, 3, 4, hour)


@pytest.mark.parametrize(
    ("cell", "locale"), [("26.12.28", "de"), ("04.03.26", ""), ("H20.08.01", "ja"), ("4/3/69", "th"), ("1.1.2070", "")]
)
def test_a_plain_date_is_not_doubted(cell, locale):
    values = computed(cell, "date", locale=locale)
    assert values["v"] and not values.doubts()


@pytest.mark.parametrize(("text", "locale"), [("26/03/04", "en_CA"), ("04.03.26", "sv"), ("260304", "de")])
def test_a_year_that_could_stand_at_either_end_is_refused(text, locale):
    assert "v" not in computed(text, "date", locale=locale)


@pytest.mark.parametrize(
    ("cell", "options", "text", "doubt"),
    [
        ("26/12/28", {}, "2028-12-26", "year last"),
        ("26. 12. 28.", {}, "2028-12-26", "year last"),
        ("２６／１２／２８", {}, "2028-12-26", "year last"),
        ("7/4/76", {"locale": "en_US"}, "2076-07-04", "four digits"),
        ("08.03.04", {"locale": "ja"}, "2008-03-04", "four digits"),
        ("26-03-04", {"locale": "de"}, "2004-03-26", "four digits"),
        ("03.04.2026", {"locale": "en_US"}, "2026-04-03", "day first"),
        ("2026-03-04 10:20", {"format": "mm"}, "20", "the month is MM"),
    ],
)
def test_a_doubtful_reading_is_reported(cell, options, text, doubt):
    values = computed(cell, "date", **options)
    assert values["v"] == text
    assert [doubt in str(each.reason) for each in values.doubts()] == [True]


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        *each("28/12/2026", "DD/MM/YYYY", "dd/mm/yyyy", "d/m/Y", "JJ/MM/AAAA", "dd/mm/aaaa", "GG/MM/AAAA", "%d/%m/%Y"),
        *each("28.12.2026", "dd.MM.YYYY", "TT.MM.JJJJ", "tt.mm.jjjj", "ДД.ММ.ГГГГ", "DD.MM.RRRR", "GG.AA.YYYY"),
        *each("261228", "YYMMDD", "yymmdd", "ÅÅMMDD", "JJMMTT", "AAMMJJ"),
        *each("15:07", "HH:MM", "hh:mm", "HH:mm", "HH24:MI", "hh:nn", "%H:%M"),
        *each("3:07 PM", "h:mm a", "h:mm AM/PM", "H:MM am/pm", "h:mm tt", "h:mm A", "h:mm aa"),
        *each("2026-12-28 15:07:09", "YYYY-MM-DD HH:MM:SS", "yyyy-mm-dd hh:mm:ss"),
        *each("28-Dec-26", "dd-mmm-yy", "DD-MMM-YY", "DD-MON-YY"),
        *each("26362", "yyDDD", "YYDDD", "yyddd"),
        ("YYYYMMDDHHMMSS", "20261228150709"),
        ("yyyy-MM-ddTHH:mm", "2026-12-28T15:07"),
        ("HH:mm dd/mm", "15:07 28/12"),
        ("HH MM/dd", "15 12/28"),
        ("HHhmm", "15h07"),
        *[(f"{word} dd.MM.yy", f"{word} 28.12.26") for word in ("MHD", "MHD:", "BB", "MD", "M:", "L")],
        ("MHD TT.MM.JJ", "MHD 28.12.26"),
        ("W ww", "W 01"),
        ("M d", "12 28"),
        ("TTTT, T. MMMM JJJJ", "Monday, 28. December 2026"),
        *each("15:07 28.12.26", "hh:mm TT.MM.JJ", "SS:MM T.M.JJ", "H:i d.m.yy"),
        *each("26362", "JJTTT", "YYJJJ"),
        ("yyyy/m/d(aaa) h:mm", "2026/12/28(Mon) 15:07"),
        ("h:mm aaa", "3:07 PM"),
        ("h時 m月d日", "15時 12月28日"),
        ("上午/下午h:mm", "PM3:07"),
        ("[$-409]d\\-mmm\\-yy;@", "28-Dec-26"),
        ("mm:ss", "07:09"),
        ("mm/yy", "12/26"),
        ("dddd, mmmm d", "Monday, December 28"),
        ("DDD DD MMM", "Mon 28 Dec"),
        ("YYYY", "2026"),
        ("DD", "28"),
        ("D", "362"),
        ("yyww", "2701"),
        ("YYWW", "2701"),
        ("Use by dd.MM.", "Use by 28.12."),
        ("Best before: d MMM", "Best before: 28 Dec"),
        ("EXP MM/YY", "EXP 12/26"),
        ("d de MMMM", "28 de December"),
        ("MMM 'yy", "Dec '26"),
        ("'L'yyDDD 'o''clock'", "L26362 o'clock"),
        ('yyyy"年"m"月"d"日"', "2026年12月28日"),
        ("YYYY年MM月DD日", "2026年12月28日"),
        ("Gy/M/dE ah:mm", "AD2026/12/28Mon PM3:07"),
        ("uuuuMMdd", "20261228"),
        ("Short", "12/28/26"),
    ],
)
def test_a_date_format(pattern, expected):
    assert write_date(NOW, pattern) == expected


@pytest.mark.parametrize("locale", ["de", "de_DE", "fr", "nl", "sv", "pl", "en_GB"])
def test_a_european_language_alone_counts_weeks_as_iso_8601_does(locale):
    for day in (NOW, datetime(2027, 1, 1), datetime(2027, 1, 4), datetime(2027, 3, 3), datetime(2024, 12, 30)):
        year, week, _ = day.isocalendar()
        assert write_date(day, "yyww", locale) == f"{year % 100}{week:02}"


@pytest.mark.parametrize("pattern", ["LyyDDD", "EXPddMMyy"])
def test_text_that_runs_into_the_fields_is_refused(pattern):
    with pytest.raises(DesignerError, match="single quotation marks"):
        write_date(NOW, pattern)


def test_the_year_of_an_era_is_refused():
    with pytest.raises(DesignerError, match="era"):
        write_date(NOW, "ggge年m月d日", "ja")


def test_a_date_in_another_order_names_the_locale():
    with pytest.raises(DesignerError, match="locale en_GB, which takes 28 for the month"):
        read_date("12/28/2026", "en_GB")


def test_a_time_alone_never_prints_as_a_day():
    assert computed("3:07 PM", "date", format="HH:mm")["v"] == "15:07"
    assert "no date" in str(computed("15:07", "date").problem("v").reason)


def test_a_typed_cell_is_never_read_back_from_its_text():
    values = computed(TypedCell("1.299", Decimal(1299)), "number", locale="de")
    assert (values["v"], values["x"], values.doubts()) == ("1299,00", "1.299", [])
    assert computed(TypedCell("Mar-26", datetime(2026, 3, 4)), "date")["v"] == "2026-03-04"
    assert "holds a date" in str(computed(TypedCell("1.5", datetime(2026, 5, 1)), "number").problem("v").reason)


@pytest.mark.parametrize(("options", "count"), [({"locale": "fr"}, 1), ({"format": "0,00"}, 1), ({"locale": "en"}, 0)])
def test_a_point_before_three_digits_is_doubted_beside_a_decimal_comma(options, count):
    values = computed("1.299", "number", **options)
    assert values["v"] in ("1.30", "1,30") and len(values.doubts()) == count


@pytest.mark.parametrize(
    ("pattern", "locale", "expected"),
    [
        ("JJ/MM", "fr_BE", "28/12"),
        ("DLC jj/mm hh:mm aa", "fr", "DLC 28/12 03:07 PM"),
        ("MM/JJ", "de", "12/26"),
        ("GG.AA", "tr", "28.12"),
        ("AA/YY", "tr", "12/26"),
        ("HH.NN. HH:mm", "hu", "12.28. 15:07"),
        ("ÉÉÉÉ.HH.NN", "", "2026.12.28"),
        *[(pattern, "", "28.12.2026") for pattern in ("PP.KK.VVVV", "pp.kk.aaaa", "ZZ.LL.AAAA", "ДД.ММ.РРРР")],
    ],
)
def test_a_format_in_the_initials_of_its_language(pattern, locale, expected):
    assert write_date(NOW, pattern, locale) == expected


def test_initials_that_need_their_language_are_not_guessed():
    assert "day or the year" in str(computed("2026-03-05", "date", format="JJ/MM").problem("v").reason)
    values = computed("2026-03-05", "date", format="GG.AA")
    assert values["v"] and "the month is MM" in str(values.doubts()[0].reason)


def test_a_percentage_is_a_source_for_a_format_with_a_percent_sign():
    assert computed("12.5 %", "number", format="0%")["v"] == "13%"


def gs1_field(code, text, **given):
    definitions = {"g": make_definition("gs1", {"fields": {code: text}})}
    definitions |= {name: make_definition("number", {"source": name[1:], "format": "0"}) for name in ("_p", "_c")}
    values = Values(given, definitions, NOW, {})
    return values["g"].partition(")")[2], len(values.doubts())


@pytest.mark.parametrize(
    ("code", "text", "cell", "expected"),
    [
        ("3932", "978{{_p}}", "12", ("9781200", 0)),
        ("3912", "{{_c}}{{_p}}", "12.5", ("9781250", 0)),
        ("3910", "978{{_p}}", "12", ("97812", 0)),
        ("3922", "{{p}}", "12,50 €", ("1250", 0)),
        ("3922", "{{p}}", "12", ("12", 1)),
        ("3103", "{{p}}", "001250", ("001250", 0)),
        ("3103", "{{p}}", TypedCell("1.3 kg", Decimal("1.25")), ("001250", 0)),
        ("17", "{{p}}", TypedCell("040326", datetime(2026, 3, 4)), ("260304", 0)),
    ],
)
def test_a_gs1_field_gets_its_own_form_of_a_value(code, text, cell, expected):
    assert gs1_field(code, text, p=cell, c="978") == expected


def in_gs1_field(code, kind, **options):
    definitions = {"g": make_definition("gs1", {"fields": {code: "{{v}}"}}), "v": make_definition(kind, options)}
    return Values({"grams": "250"}, definitions, NOW, {})


@pytest.mark.parametrize(
    ("code", "pattern", "data"),
    [("10", "'L'yyDDD", "L26362"), ("10", "ddMMyy", "281226"), ("10", "d MMM y", "261228"), ("17", "ddMMyy", "261228")],
)
def test_a_lot_that_is_a_date_scans_as_it_reads(code, pattern, data):
    assert in_gs1_field(code, "date", format=pattern)["g"] == f"({code}){data}"


def test_grams_are_not_taken_for_kilograms_in_silence():
    values = in_gs1_field("3103", "number", source="grams", format="000000")
    assert values["g"] and "“000250” becomes 250000" in str(values.doubts()[0].reason)
    bare = Values({"v": "250"}, {"g": values.definitions["g"]}, NOW, {})
    assert "use a computed number" in str(bare.problem("g").reason)


@pytest.mark.parametrize(
    ("text", "locale"),
    [
        ("{} 28 Dec 2026", "en"),
        ("{}, 28.12.2026 15:07", "de"),
        ("{} 28/12/2026", "fr"),
        ("2026年12月28日（{}）", "ja"),
        ("2026年12月28日{}", "zh"),
        ("2026. 12. 28. ({})", "ko"),
    ],
)
def test_a_weekday_must_be_the_dates(text, locale):
    right, wrong = {
        "en": ("Mon", "Tuesday"),
        "de": ("Mo.", "Do."),
        "fr": ("lundi", "mardi"),
        "ja": ("月", "日"),
        "zh": ("星期一", "周三"),
        "ko": ("월", "화"),
    }[locale]
    assert read_date(text.format(right), locale).date() == NOW.date()
    with pytest.raises(DesignerError, match=r"weekday .* is not that of 2026-12-28"):
        read_date(text.format(wrong), locale)


def test_a_month_is_not_taken_for_a_weekday():
    assert read_date("4 mar 2026", "es") == datetime(2026, 3, 4)


@pytest.mark.parametrize(
    ("time", "hour"),
    [("noon", 12), ("at 12 noon", 12), ("12:00 Midday", 12), ("3pm", 15), ("11 a.m.", 11), ("7:00 in the evening", 19)],
)
def test_times_in_words(time, hour):
    assert read_date(f"28 Dec 2026 {time}") == datetime(2026, 12, 28, hour)


@pytest.mark.parametrize("text", ["28 Dec 2026 midnight", "12:00 midnight, 2026-12-28", "28 Dec 11pm"])
def test_a_time_that_leaves_the_day_open_is_refused(text):
    assert read_date("midnight").hour == read_date("12:00 midnight").hour == 0
    with pytest.raises(DesignerError):
        read_date(text)


@pytest.mark.parametrize(
    ("pattern", "day", "expected"),
    [
        ("Do MMMM YYYY", 1, "1st December 2026"),
        ("MMM Do", 22, "Dec 22nd"),
        ("ddd, do MMM", 23, "Wed, 23rd Dec"),
        ("DDth MMM", 12, "12th Dec"),
        ("Do not use after d MMM", 3, "Do not use after 3 Dec"),
        ("do MM.yyyy", 3, "do 12.2026"),
    ],
)
def test_the_day_as_an_ordinal(pattern, day, expected):
    assert write_date(NOW.replace(day=day), pattern) == expected


def test_an_ordinal_is_refused_in_other_languages():
    with pytest.raises(DesignerError, match="only written in English"):
        write_date(NOW, "Do MMMM", "pl")
