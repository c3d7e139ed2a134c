"""Random edit sequences: no edit disturbs another item, and the file always means what the editor shows."""

import random

import pytest

import designer
from tests.helpers import corpus, cpcl

STATE = [
    "CENTER",
    "CENTER 300",
    "RIGHT",
    "RIGHT 400",
    "LEFT",
    "SETMAG 2 2",
    "SETMAG 0 0",
    "SETBOLD 1",
    "SETBOLD 0",
    "SETSP 0.5",
    "BT 7 0 0.5",
    "BT OFF",
    "PATTERN 103",
    "IN-MILLIMETERS",
    "IN-DOTS",
    "IN-CENTIMETERS",
    "IN-INCHES",
    "COUNTRY FRANCE",
    "COUNTRY CP850",
    "UNDERLINE ON",
    "; comment",
    "",
    "WHAT 1",
    "PW 500",
    "PREFEED 2",
]
ITEMS = [
    "T 7 0 {} {} a@1",
    "VT 4 0 {} {} up",
    "T180 0 3 {} {} 7\r\nCOUNT 1",
    "T270 5 0 {} {} down",
    "BOX {} {} 3 3 0.1",
    "L {} {} 2.5 1 0.1",
    "IL {0} {1} 3 {1} 1",
    "B 128 0 1 1 {} {} 123",
    "VB 39 0 1 1 {} {} A",
    "B QR {} {}\r\nMA,q\r\nENDQR",
    "ML 1\r\nT 7 0 {} {}\r\na\r\nbcd\r\nENDML",
    "CONCAT {} {}\r\n7 0 0.2 a\r\n4 0 0 b\r\nENDCONCAT",
    "CG 1 2 {} {} \r\n",
    "EG 1 1 {} {} F0",
    "ST A.CSF 9 9 {} {} s",
]
CHANGES = {
    "text": [{"bold": 2}, {"bold": 0}, {"spacing": 3}, {"underline": True}, {"justify": "CENTER"}, {"justify": "LEFT"},
             {"country": "GERMANY"}, {"step": 2}, {"step": None}],
    "barcode": [{"justify": "RIGHT"}, {"data": "4711"}, {"angle": 90}],
    "box": [{"thickness": 4}], "line": [{"thickness": 2}], "image": [{"name": "logo"}],
}  # fmt: skip


def generated(rng):
    def line():
        return (
            rng.choice(STATE)
            if rng.random() < 0.5
            else rng.choice(ITEMS).format(rng.randint(0, 3), rng.randint(0, 30) / 10)
        )

    return b"".join(cpcl(*(line() for _ in range(14)), "T 7 0 1 1 z", height=30) for _ in range(rng.randint(1, 2)))


def looks(doc):
    return {
        item.uid: (item.bounds, item.figure, item.data, item.step, item.name)
        for each in doc.labels
        for item in each.items
    }


def sizes(doc):
    return [(each.width, each.height, each.quantity) for each in doc.labels]


def random_edit(rng, doc, label, item):
    match rng.choice(["move", "move", "edit", "edit", "remove", "reorder", "paste", "add", "rotate"]):
        case "move" if item.movable:
            dx, dy = rng.choice([0, rng.randint(-400, 400)]), rng.randint(-50, 50)
            moved = doc.move(item, dx, dy)
            assert moved.current(item).bounds == item.bounds.moved(dx, dy)
            return moved, item
        case "edit":
            return doc.edit(item, **rng.choice(CHANGES[item.kind])), item
        case "remove":
            return doc.remove(item), item
        case "reorder":
            return doc.reorder(item, rng.randint(0, len(label.items))), None
        case "paste":
            pasted = doc.paste(label, item)
            (copy,) = (look for uid, look in looks(pasted).items() if uid not in looks(doc))
            assert copy == looks(doc)[item.uid]
            return pasted, None
        case "add":
            return doc.add(label, "TEXT", x=5, y=7, data="new", magnify=(2, 1)), None
    return doc.rotate(item), item


def exercise(data, rng, edits):
    doc = original = designer.load(data)
    for _ in range(edits):
        if not (labels := [each for each in doc.labels if each.editable and each.items]):
            break
        label = rng.choice(labels)
        before = looks(doc)
        doc, touched = random_edit(rng, doc, label, rng.choice(label.items))
        after, reloaded = looks(doc), designer.load(doc.to_bytes(), doc.profile, doc.encoding)
        before.pop(touched and touched.uid, None)
        assert {uid: after.get(uid) for uid in before} == before
        assert list(looks(reloaded).values()) == list(after.values())
        assert [i.line for each in reloaded.labels for i in each.items] == [
            i.line for each in doc.labels for i in each.items
        ]
        assert sizes(reloaded) == sizes(doc) == sizes(original)
    assert original.to_bytes() == data


@pytest.mark.parametrize("seed", range(60))
def test_generated_labels(seed):
    rng = random.Random(seed)
    exercise(generated(rng), rng, 25)


def test_the_corpus():
    for path in corpus():
        exercise(path.read_bytes(), random.Random(path.name), 12)
