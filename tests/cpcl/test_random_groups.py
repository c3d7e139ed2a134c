"""Random edits with groups: other items never change, and the file alone says all that the editor shows."""

import random
import re

import pytest

import designer
from tests.cpcl.test_random_edits import generated

WORDS = ["olive", "oil", "PRINT", "{{name}}", "x", "ENDML", "B", "12.50", "a-very-long-unbroken-word", "\n"]
# With no values they can't be tested, so their objects still show.
CONDITIONS = ['name = "a!"', "NOT(ISBLANK([old price]))", ""]


def words(rng):
    return " ".join(rng.choices(WORDS, k=rng.randint(0, 6)))


def adapting(rng):
    """Spans, emphasis and the like, as a text box and a table's cell take them."""
    looks = [{"bold": 1}, {"raised": True}, {"strike": True}, {"italic": True}, {"scale": 2}, {"font": "4"}]
    spans = [[*sorted(rng.sample(range(20), 2)), rng.choice(looks)] for _ in range(rng.randint(0, 3))]
    return {"spans": spans, "emphasize": ["oil", "b"], "except_in": ["olive oil"], "collapse": rng.random() < 0.5}


def recipe(rng):
    place = {"x": rng.randint(100, 300), "y": rng.randint(0, 200)}
    frame = place | {"width": rng.randint(20, 200), "height": rng.randint(20, 120)}
    style = {"align": rng.choice(["left", "center", "right"]), "bold": rng.choice([0, 1]), "font": rng.choice("057")}
    grid = {"columns": [60, 70], "rows": [30, 40], "cells": [[words(rng), "b"], ["c", ""]]}
    return rng.choice(
        [
            ("text-box", frame | style | {"data": words(rng), "reverse": rng.random() < 0.3, "shrink": True}),
            ("text-box", frame | style | {"data": words(rng), "angle": rng.choice([0, 90, 180, 270])}),
            ("table", place | grid),
            ("text-box", frame | style | adapting(rng) | {"data": words(rng), "grow": rng.random() < 0.5}),
            ("table", place | grid | {"styles": [[0, 0, adapting(rng)]], "repeat": 1, "grow": True}),
            ("picture", frame | {"source": rng.choice(["symbol:fragile", "symbol:leaf", "{{photo}}"])}),
            ("rectangle", frame | {"radius": 8, "thickness": 2}),
            ("ellipse", frame | {"filled": rng.random() < 0.5}),
        ]
    )


def members(objects):
    return {item.uid for each in objects for item in (each.items if isinstance(each, designer.Group) else [each])}


def random_edit(rng, doc, label):
    """The edited document, and the uids of the items that the edit may change."""
    pool = [*label.objects, *(child for group in label.every_group if group.is_plain for child in group.children)]
    chosen = rng.sample(pool, min(len(pool), rng.randint(1, 3)))
    group = rng.choice(label.every_group) if label.groups else None
    edits = ["add", "add", "group", "ungroup", "edit", "move", "turn", "scale", "remove", "reorder", "paste", "when"]
    match rng.choice(edits):
        case "when" if chosen:
            edited = doc.edit(chosen[0], when=(condition := rng.choice(CONDITIONS)))
            assert edited.current(chosen[0]).when == condition
            return edited, set()
        case "group" if chosen:
            return doc.group(chosen), set()
        case "ungroup" if group:
            return doc.ungroup(group), set()
        case "edit" if group and not group.is_plain:
            changes = {"data": words(rng)} if group.kind == "text-box" else {"thickness": rng.randint(1, 4)}
            changes = {"source": "symbol:keep-dry"} if group.kind == "picture" else changes
            return doc.edit(group, **changes), members([group])
        case "move" if chosen:
            moved = doc.move(chosen, dx := rng.randint(-9, 40), dy := rng.randint(-20, 20))
            assert [moved.current(each).bounds for each in chosen] == [each.bounds.moved(dx, dy) for each in chosen]
            return moved, members(chosen)
        case "turn" if chosen:
            return doc.turn(chosen, rng.choice([90, 180, 270])), members(chosen)
        case "scale" if chosen:
            return doc.scale(chosen, 50, 10, rng.randint(50, 400), rng.randint(50, 200)), members(chosen)
        case "remove" if chosen:
            return doc.remove(chosen[0]), members(chosen[:1])
        case "reorder" if chosen:
            return doc.reorder(chosen, rng.randint(0, len(label.items))), set()
        case "paste" if chosen:
            return doc.paste(label, chosen), set()
    kind, values = recipe(rng)
    return doc.add_group(label, kind, **values), set()


def looks(doc):
    return {item.uid: (item.bounds, item.figure, item.data, item.step) for each in doc.labels for item in each.items}


def groups(doc):
    every = (group for label in doc.labels for group in label.every_group)
    return [(group.kind, group.line, group.bounds, group.recipe, group.when, len(group.items)) for group in every]


def conditions(doc):
    return [item.when for label in doc.labels for item in label.items]


def dots(doc):
    return [designer.render(label).tobytes() for label in doc.labels if not label.refusal]


@pytest.mark.parametrize("seed", range(40))
def test_random_edits(seed):
    rng = random.Random(seed)
    doc = designer.load(generated(rng), "zebra-3in")
    history = []
    for _ in range(20):
        history.append((doc, doc.to_bytes()))
        before = looks(doc)
        try:
            doc, touched = random_edit(rng, doc, rng.choice(doc.labels))
        except designer.DesignerError as error:
            assert re.search("inverse line|wholly off|usable value for [xy]", str(error))
            continue
        after, reopened = looks(doc), designer.load(doc.to_bytes(), doc.profile, doc.encoding)
        assert all(after.get(uid) == look for uid, look in before.items() if uid not in touched)
        assert list(looks(reopened).values()) == list(after.values())
        assert groups(reopened) == groups(doc) and conditions(reopened) == conditions(doc)
        assert not any(group.is_plain and "kind" in group.note for each in doc.labels for group in each.every_group)
    stripped = re.sub(rb"(?m)^;@designer.*\n", b"", doc.to_bytes())
    assert [look[:2] for look in looks(designer.load(stripped, doc.profile)).values()] == [
        look[:2] for look in looks(doc).values()
    ]
    assert dots(designer.load(stripped, doc.profile)) == dots(doc)
    # Undo returns to an earlier document, so those must be as they were.
    assert all(earlier.to_bytes() == data for earlier, data in history)
