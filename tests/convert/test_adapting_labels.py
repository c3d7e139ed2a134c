"""Convert keeps all that makes a label adapt."""

import random

import pytest

import designer
from designer.jobs.convert import convert
from tests.cpcl.test_random_groups import CONDITIONS, recipe
from tests.helpers import document

KEYS = ("collapse", "emphasize", "except_in", "grow", "repeat", "source")
# A span's font is the one thing about it that has to change with the printer.
LOOKS = ("bold", "italic", "strike", "raised", "scale")


def adapting(keys):
    spans = [(start, stop, [look.get(name) for name in LOOKS]) for start, stop, look in keys.get("spans", ())]
    return [keys.get(name) for name in KEYS], spans


def cells(table):
    return [adapting({**table, **own}) for *_, own in table.get("styles", ())]


def all_that_adapts(doc):
    return [(each.kind, each.when, adapting(each.recipe), cells(each.recipe)) for each in doc.labels[0].groups]


@pytest.mark.parametrize("seed", range(12))
def test_random_objects_adapt_as_before(seed):
    rng, doc = random.Random(seed), document(height=400)
    for _ in range(4):
        kind, values = recipe(rng)
        doc = doc.add_group(doc.labels[0], kind, **values)
        doc = doc.edit(doc.labels[0].groups[-1], when=rng.choice(CONDITIONS))
    target = rng.choice(["hprt-hm-a300", "generic-300dpi", "sewoo-2in"])
    converted = convert(doc, target, rng.choice([None, (384, 300)]), rng.choice([0, 0, 90])).document
    assert all_that_adapts(designer.load(converted.to_bytes())) == all_that_adapts(doc)
