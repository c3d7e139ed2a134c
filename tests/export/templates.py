"""Seeded random templates, and values for them as awkward as people's."""

import designer
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.printers import fonts
from tests.helpers import cpcl, document

PLAIN = [
    *[
        "the",
        "quick",
        "Brown",
        "fox",
        "Ltd.",
        "12",
        "Main-Street",
        "well-known",
        "a-b",
        "(rear",
        "door)",
        ",",
        ";",
        "!",
        "?",
        "50%",
        "I",
        "W",
        "il",
        "'",
        "A1",
        "_x",
    ],
    *("Donaudampfschifffahrtsgesellschaftskapitän", "$1,299.00", "1234567890123456789", "x9.99", '"said so"', '"'),
    *("café", "Größe", "e\u0301te\u0301", "£5", "°C", "«", "»", "\n", "\n\n", "\r\n", "  ", "\t", "\xa0", "a\n  b"),
]
CHINESE = [
    "北京市朝阳区建国路88号",
    "，",
    "。",
    "（易碎）",
    "“急件”",
    "收件人：张三",
    "Привет",
    "①",
    "かな",
    "—",
    "…",
    "·",
]
UNICODE = [
    "😀",
    "👨\u200d👩\u200d👧",
    "𠮷野家",
    "한국어",
    "\u1112\u1161\u11ab",
    "ภาษาไทยน้ำ",
    "q\u0323",
    "\u2028",
    "€",
    "٣٤",
]
HOSTILE = [
    *("! U1 SETVAR", "!<LOGO", "a!  u1", "\nPRINT\n", "\nprint", "\nTEXT 7 0 1 1 x", "\nB Block", "\nENDML", "ENDQR"),
    *("\nendqr", "\n! 0 200", "^XA", "\x07", "\x1d", "\x7f", "[a]", "\\u0041", "{{b}}", "#", "\n;x", "\nCENTER"),
]


def text(rng, words):
    if rng.random() < 0.1:
        return rng.choice(["", " ", "\u3000"])
    chosen = [rng.choice(words) for _ in range(rng.choice([1, 2, 4, 8, 14]))]
    if rng.random() < 0.12:
        chosen.insert(rng.randrange(len(chosen) + 1), rng.choice(HOSTILE + UNICODE))
    return "".join(word + rng.choice([" ", " ", ""]) for word in chosen)


def _style(rng, profile):
    font = rng.choice(sorted(profile.fonts))
    return {
        "font": font,
        "size": rng.choice(fonts.font_sizes(profile, font)[:2]),
        "magnify": rng.choice([(0, 0), (0, 0), (2, 1), (2, 2)]),
        "align": rng.choice(["left", "center", "right"]),
        "valign": rng.choice(["top", "middle", "bottom"]),
        "angle": rng.choice([0, 0, 90, 180, 270]),
        **{name: rng.choice([0, 0, most]) for name, most in (("bold", 1), ("spacing", 2), ("padding", 5))},
        "line_spacing": rng.choice([0, 0, 3, -4]),
        **{name: rng.random() < 0.5 for name in ("shrink", "collapse")},
        **{name: rng.random() < 0.12 for name in ("reverse", "white", "underline")},
    }


def with_boxes(rng, profile, *lines):
    """Two text boxes and a table, with the variables a and b, between commands that depend on the state."""
    doc = document(*lines, "TEXT 7 0 0 0 first", profile=profile, height=900)
    for top, data in ((30, "{{a}}"), (310, "To:\n{{b}}\n\n{{a}} {{b}}\nend")):
        frame = {"x": rng.randrange(60), "y": top, "width": rng.randrange(60, 320), "height": rng.randrange(60, 260)}
        doc = doc.add_group(doc.labels[0], "text-box", data=data, **frame, **_style(rng, doc.profile))
    grid = {"columns": [90, 200], "rows": [60, 90, 90], "merges": [(2, 0, 1, 2)], "styles": [(0, 0, {"reverse": True})]}
    cells = [["No.", "{{b}}"], ["", "fixed text"], ["({{a}})"]]
    doc = doc.add_group(doc.labels[0], "table", x=20, y=590, cells=cells, **grid, **_style(rng, doc.profile))
    return doc.add(doc.labels[0], "TEXT", x=8, y=870, data="last")


def with_commands(profile, *lines):
    return document(
        *lines, "CENTER", "TEXT 7 0 0 0 <{{a}}> é", "LEFT", "ML 30", "TEXT 7 0 9 40", "{{b}}", "x", "ENDML",
        "B QR 9 200 M 2 U 3", "MA,{{a}}", "ENDQR", profile=profile,
    )  # fmt: skip


def receipt():
    return designer.load(
        b"! U1 SETLP 7 0 24\r\nDear {{a}},\r\n{{b}}\r\n! U1 SETBOLD 2\r\nThanks\r\n", profile="zebra-3in"
    )


def with_linear_barcode(name):
    return document("BARCODE-TEXT 7 0 4", f"BARCODE {name} 1 1 40 10 10 {{{{a}}}}", profile="hprt-hm-a300")


def barcode_data(rng, name):
    """The type's sample, changed a little or a lot."""
    data = list(SYMBOLOGIES[name].sample if name in SYMBOLOGIES else "https://example.org/1")
    for _ in range(rng.choice([0, 1, 2, 4])):
        data[rng.randrange(len(data))] = rng.choice("00123456789")
    match rng.randrange(8):
        case 0:
            data.insert(rng.randrange(len(data) + 1), rng.choice("aA*- é中\n\x1d$"))
        case 1:
            data = data[: rng.randrange(len(data))]
        case 2:
            data *= rng.choice([2, 900])
        case 3 | 4 | 5:
            data.insert(data.index(" ") if " " in data else len(data), rng.choice("0123456789"))
    return "".join(data)


def with_barcode_object(**keys):
    doc = document(height=900, profile="zebra-4in")
    return doc.add_group(doc.labels[0], "barcode", **{"x": 260, "y": 300, "data": "{{a}}", "retail": False, **keys})


def adapting():
    """A quantity and a place from variables, computed values, and conditions on an item, a box and a group."""
    lines = ["TEXT 7 0 {{x}} 0 {{unit}}", "TEXT 7 0 0 40 No. 1", "COUNT 1", "SETMAG 2 2", "BOX 0 80 99 99 1"]
    doc = designer.load(cpcl(*lines, quantity="{{n}}"), profile="zebra-3in")
    doc = doc.define("unit", "formula", expression="price / 4", format="0.00")
    doc = doc.edit(doc.labels[0].items[1], when="price > 5")
    doc = doc.add_group(doc.labels[0], "rectangle", x=300, y=9, width=50, height=50, when="price > 5")
    return doc.add_group(
        doc.labels[0], "text-box", x=9, y=120, width=200, height=99, data="{{a}}", bold=1, when='a <> "x"'
    )
