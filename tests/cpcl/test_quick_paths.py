"""The short cuts that keep a large label quick give what reading it afresh would."""

import random

import pytest

import designer
from designer.base.sequences import as_splice, differing, spliced
from designer.cpcl.listing import CodeListing
from tests.helpers import cpcl

LINES = [
    "T 7 0 10 10 a1", "T 7 0 10 40 7\r\nCOUNT 1", "T 7 0 10 70 7\r\nCOUNT 0", "B 128 0 1 20 10 100 123",
    "B EAN13 1 1 20 10 130 400638133393", "BOX 5 5 90 90 2", "SETMAG 2 2", "CENTER", "COUNTRY FRANCE",
    "SETBOLD 99 T 7 0 5 5 shared", "BOX 1 1 9 9 1 L 1 1 9 1 1", "ML 30\r\nT 7 0 9 9\r\na\r\nENDML", "; note", "",
    ';@designer item {"name": "named"}', "T 7 0 10 10 {{who}}", "T 99 0 900 10 off",
]  # fmt: skip


def text_box_lines():
    blank = designer.load(cpcl())
    box = blank.add_group(blank.labels[0], "text-box", x=10, y=10, width=150, height=60, data="Some words to wrap")
    return box.to_bytes().decode().splitlines()[1:-1]


def meaning(document):
    items = [
        [(item.line, item.bounds, item.printed, item.step, dict(item.note)) for item in label.items]
        for label in document.labels
    ]
    return items, sorted((each.line, each.code, str(each.reason)) for each in document.diagnostics)


def retyped(line, chance):
    at = chance.randint(0, len(line)) if chance.random() < 0.5 else len(line)
    return (
        line[: max(0, at - 1)] + line[at:] if chance.random() < 0.4 else line[:at] + chance.choice("07 x.") + line[at:]
    )


@pytest.mark.parametrize("seed", range(30))
def test_typing_in_the_code_means_what_reopening_the_file_would(seed):
    chance = random.Random(seed)
    lines = [*chance.choices(LINES, k=8), *(text_box_lines() if seed % 3 == 0 else [])]
    document = designer.load(cpcl(*lines), "zebra-3in", "utf-8")
    listing = CodeListing(document)
    shown = listing.text()
    for _ in range(25):
        number = chance.randrange(1, len(shown) - 2)
        document = listing.edited(number, number, [retyped(shown[number], chance)])
        for first, replaced, lines in listing.follow(document):
            shown[first : first + replaced] = lines
        reopened = designer.load(document.to_bytes(), "zebra-3in", "utf-8")
        assert meaning(document) == meaning(reopened)
        assert shown == CodeListing(reopened).text()


def test_typing_in_one_item_does_not_read_the_label_again():
    document = designer.load(cpcl("T 7 0 0 0 a", "T 7 0 0 30 b"))
    edited = CodeListing(document).edited(2, 2, ["T 7 0 0 30 bc"])
    assert edited.reading is edited.foreseen
    assert [item.data for item in edited.labels[0].items] == ["a", "bc"]


@pytest.mark.parametrize("seed", range(10))
def test_what_differs_between_related_long_sequences_is_found_exactly(seed):
    chance = random.Random(seed)
    family = [tuple(object() for _ in range(1500))]
    for _ in range(40):
        source = chance.choice(family[-3:])
        start = chance.choice([0, 700, 701, len(source) - 2])
        stop = start + chance.randint(0, 2)
        new = [object() for _ in range(chance.randint(0, 2))] + [*source[start:stop]][: chance.randint(0, 1)]
        family.append(spliced(source, start, stop, new))
        assert family[-1] == (*source[:start], *new, *source[stop:])
        before, after = chance.choice(family[-4:]), family[-1]
        first, old_stop, new_stop = differing(before, after)
        assert (*before[:first], *after[first:new_stop], *before[old_stop:]) == after
        if first < old_stop and first < new_stop:
            assert before[first] is not after[first]
            assert before[old_stop - 1] is not after[new_stop - 1]


def test_replacements_make_the_shortest_splice():
    assert as_splice("abcdef", {4: "E", 1: "B"}) == (1, 5, ["B", "c", "d", "E"])
