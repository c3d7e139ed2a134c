"""Random templates with their rows, and what comes of them by every path."""

import io
import random
from datetime import datetime
from typing import NamedTuple

from PIL import Image
from pypdf import PdfReader

import designer
from designer.cpcl.computed.values import RunPosition
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.stream import Stream

NOW = datetime(2026, 12, 28, 15, 7)
MODELS = ["zebra-3in", "zebra-2in", "hprt-hm-a400", "hprt-hm-a300", "hprt-hm-t3", "sewoo-3in", "generic-300dpi"]
NAMES = [
    "Tea",
    "Extra Virgin Olive Oil",
    "Zoë Müller",
    "a@b [c]",
    "PRINT",
    "x",
    "",
    "12 Mulberry Lane",
    "No. 7",
    "{{a}}",
]
NAMES += ["two\nlines", "W" * 30, "中文", "50% off!", "a\\b"]
STATES = ["SETMAG 2 2", "SETMAG 0 0", "SETBOLD 1", "SETBOLD 0", "SETSP 2", "CENTER", "RIGHT", "LEFT", "BT 7 0 2"]
STATES += ["COUNTRY GERMANY", "COUNTRY CP850", "SETMAG {{n}} 1", "UNDERLINE ON"]
ITEMS = [
    "T 7 0 {x} {y} {text}",
    "T 4 0 {x} {y} {text}",
    "T 0 1 {x} {y} fixed",
    "VT 7 0 {x} {y} {text}",
    "T 7 0 {x} {y} BOX 09\r\nCOUNT 1",
    "T 7 0 {x} {y} {text} 1{{{{n}}}}\r\nCOUNT -2",
    "T 7 0 {{{{n}}}} {y} placed",
    "ML 26\r\nT 7 0 {x} {y}\r\n{text}\r\nsecond\r\nENDML",
    "B 128 1 1 30 {x} {y} {code}",
    "B 128 1 1 30 {x} {y} A{{{{n}}}}8\r\nCOUNT 1",
    "B QR {x} {y} U 2\r\nMA,{code}\r\nENDQR",
    "B UCCEAN128 0 1 30 {x} {y} {{{{gs1}}}}",
    "B EAN13 1 1 30 {x} {y} {{{{ean}}}}",
    "BOX {x} {y} 200 190 2",
    "VB 128 1 1 20 {x} 198 12",
    "L {x} {y} {x} 195 2",
    "IL {x} {y} 250 {y} 20",
    "CG 1 2 {x} {y} \x0a\x0d",
]
TEXTS = ["{{a}}", "To {{a}}", "{{a}}/{{n}}", "SN {{sn}}", "{{best}} {{price}}", "No {{down}}", "{{nth}}", "{{unit}}"]
CODES = ["{{lot}}", "SN{{sn}}", "{{lot}}-{{n}}"]
CONDITIONS = ["n > 1", 'lot = "l1"', "NOT(ISBLANK(a))", "COPY() = 1", "MOD(sn, 2)"]
EMPHASIS = {"emphasize": ["tea", "oil", "olive"], "except_in": ["virgin olive"]}
SPANS = [[0, 2, {"strike": True, "scale": 2}], [3, 8, {"raised": True}]]
GROWING = {"grow": True, "repeat": 1}
RECEIPT = ["Hello {{a}}", "No. {{sn}}", "plain", "", "! U1 SETLP 7 0 24", "! U1 SETLP 0 2 18", "! U1 SETBOLD 1"]
RECEIPT += ["! U1 SETMAG 2 2", "! U1 CENTER", "! U1 LMARGIN 20", "! U1 B 128 1 1 30 0 0 {{lot}}", "! U1 SETSP 1"]
# The paper moves past the tallest letters, as it must for the next receipt not to run into them.
FEED = ["end", "", "", ""]


class Case(NamedTuple):
    document: designer.Document
    rows: list[dict[str, str]]
    copies: int | None
    # For each row, the further lines of its label.
    more_lines: list[list[dict[str, str]]]

    def lines(self, number):
        return [self.rows[number], *self.more_lines[number]] if any(self.more_lines) else []


def _lines(chance, count):
    for _ in range(count):
        if chance.random() < 0.3:
            yield chance.choice(STATES)
        place = {"x": chance.randrange(0, 150), "y": chance.randrange(0, 170)}
        yield chance.choice(ITEMS).format(text=chance.choice(TEXTS), code=chance.choice(CODES), **place)
    if chance.random() < 0.4:
        yield chance.choice(STATES)


def _label(chance, *lines):
    quantity = chance.choice(["1", "1", "1", "2", "3", "{{n}}"])
    ending = "POPRINT" if chance.random() < 0.05 and not lines else "PRINT"
    return [f"! 0 200 200 200 {quantity}", "PW 300", *_lines(chance, chance.randrange(1, 4)), *lines, ending]


def _section(chance):
    kind = chance.choices(["label", "receipt", "format"], [6, 1, 1])[0]
    if kind == "receipt":
        return ["! U1 SETLF 4" if chance.random() < 0.5 else "! U1 SETLP 7 0 24", *chance.sample(RECEIPT, 4), *FEED]
    if kind == "format":
        return ["! DF T.FMT", *_label(chance, "T 7 0 5 170 \\\\"), "! UF T.FMT", chance.choice(TEXTS)]
    return _label(chance)


def _recipe(chance):
    place = {"x": chance.randrange(0, 100), "y": chance.randrange(0, 100)}
    text = chance.choice(TEXTS)
    style = chance.choice([{}, {"typeface": "Arimo", "points": 8}, {"font": "4", "shrink": True}, {"bold": True}])
    style |= chance.choice([{}, {"align": "right"}, {"align": "center"}, {"angle": 90}, {"reverse": True}])
    return chance.choice(
        [
            ("text-box", {"width": 150, "height": 80, "data": text, **style, **place}),
            ("text-box", {"width": 190, "height": 30, "data": text, **place}),
            ("table", {"columns": [90, 90], "rows": [30, 50], "cells": [["A", text], ["{{n}}", "B"]], **place}),
            ("barcode", {"type": "EAN13", "data": "{{ean}}", "module": 2, **place}),
            ("barcode", {"type": "128", "data": chance.choice(CODES), "module": 1, **place}),
            ("barcode", {"type": "UCCEAN128", "data": "{{gs1}}", "module": 1, **place}),
            ("text-box", {"width": 90, "height": 24, "data": text, "grow": True, **style, **place}),
            ("text-box", {"width": 150, "height": 72, "data": "{{a}}\n{{lot}}", "collapse": True, **place}),
            ("text-box", {"width": 150, "height": 60, "data": text, **EMPHASIS, **place}),
            (
                "text-box",
                {"width": 150, "height": 60, "data": "at {{n}}", "spans": SPANS, **place},
            ),
            (
                "table",
                {"columns": [70, 70], "rows": [28, 28], "cells": [["A", "B"], [text, "{{n}}"]], **GROWING, **place},
            ),
            ("picture", {"width": 40, "height": 40, "source": "{{mark}}", **place}),
            ("rectangle", {"width": 200, "height": 130, "radius": 9, **place}),
            ("ellipse", {"width": 60, "height": 40, **place}),
        ]
    )


def _row(chance):
    return {
        "a": chance.choice(NAMES if chance.random() < 0.3 else NAMES[:3]),
        "n": str(chance.randrange(1, 4)),
        "lot": chance.choice(["L1", "0042", "ab9"]),
        "ean": f"4006381333{chance.randrange(100):02d}",
    }


def random_case(seed):
    chance = random.Random(seed)
    lines = [line for _ in range(chance.choice([1, 1, 1, 2, 3])) for line in _section(chance)]
    doc = designer.load("".join(line + "\r\n" for line in lines).encode(), chance.choice(MODELS))
    doc = doc.define("sn", "counter", start=chance.choice([1, 9, 98]), digits=2)
    doc = doc.define("down", "counter", start=500, step=-5)
    doc = doc.define("best", "date", days=30, format="dd.MM.yy").define("price", "number", source="n")
    doc = doc.define("nth", "formula", expression='COPY() & "/" & COPIES()')
    doc = doc.define("unit", "formula", expression="10 / n", format="0.00")
    doc = doc.define("mark", "formula", expression='IF(n > 1, "symbol:keep-dry", "")')
    doc = doc.define("gs1", "gs1", fields=chance.choice([{"10": "{{lot}}"}, {"10": "{{lot}}", "21": "{{sn}}"}]))
    for number in [number for number, label in enumerate(doc.labels) if label.editable]:
        for _ in range(chance.choice([0, 1, 1, 2])):
            kind, recipe = _recipe(chance)
            doc = doc.add_group(doc.labels[number], kind, **recipe)
        for each in doc.labels[number].objects:
            doc = doc.edit(each, when=chance.choice(CONDITIONS)) if chance.random() < 0.2 else doc
    rows = [_row(chance) for _ in range(chance.choice([2, 3]))]
    copies, more_lines = chance.choice([None, None, None, 2]), [[] for _ in rows]
    if seed % 3 == 0 and doc.labels[-1].editable:
        cells = [["{{lot}}", "B"], ["{{a}}", "{{unit}}"], ["Sum", "{{total}}"]]
        doc = doc.define("total", "formula", expression="SUM(n)")
        table = {"x": 10, "y": chance.randrange(100), "columns": [120, 70], "rows": [28] * 3, "cells": cells}
        doc = doc.add_group(doc.labels[-1], "table", repeat=1, grow=chance.random() < 0.8, **table)
        more_lines = [[_row(chance) for _ in range(chance.randrange(4))] for _ in rows]
    return Case(designer.load(doc.to_bytes(), doc.profile).at(NOW), rows, copies, more_lines)


def previewed(case):
    """What the canvas shows for each row and copy. The counters are stepped here, by arithmetic."""
    pages, numbers = [], {"sn": case.document.setup.computed["sn"].start, "down": 500}
    for at, row in enumerate(case.rows):
        doc = case.document.with_values(row)
        has_quantities = all(label.editable for label in doc.labels if label.prints)
        repeats = 1 if has_quantities else case.copies or 1
        for repeat in range(1, repeats + 1):
            filled = doc.with_setup(counters=dict(numbers), position=RunPosition(repeat, repeats, lines=case.lines(at)))
            for number in [number for number, label in enumerate(filled.labels) if label.prints]:
                if case.copies and has_quantities:
                    filled = filled.configure(filled.labels[number], quantity=case.copies)
            for label in (label for label in filled.labels if label.prints):
                pages += [designer.render(label, copy) for copy in range(label.quantity)]
                shown = filled.setup.filled.needed_for(label.variable_names)
                numbers["sn"] += label.quantity * ("sn" in shown)
                numbers["down"] -= 5 * label.quantity * ("down" in shown)
    return pages


def printed(jobs, profile):
    """What one virtual printer makes of some jobs, each on a connection of its own."""
    printer, pages = VirtualPrinter(profile), []
    printer.output.on_print = lambda paper: pages.append(designer.render(paper.label, paper.copy))
    for job in jobs:
        stream = Stream(printer)
        stream.feed(job)
        stream.end()
    return pages


def pdf_pages(data):
    return [page.images[0].image.convert("1") for page in PdfReader(io.BytesIO(data)).pages]


def paper(pages):
    """The pages as one strip, since a printer does not cut between one receipt and the next."""
    strip = Image.new("1", (max(page.width for page in pages), sum(page.height for page in pages)), 255)
    top = 0
    for page in pages:
        strip.paste(page, (0, top))
        top += page.height
    return strip
