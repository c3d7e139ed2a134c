"""The patterns that an export checks barcode data with, against the encoders that a merge asks."""

import random
import re

import pytest

from designer.base.messages import DesignerError
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.encoders import linear
from designer.jobs.export import rules
from tests.export.templates import barcode_data


def _refuses(rule, text):
    found = [each[0].strip() for each in re.finditer(rule.pattern, text)]
    if rule.weights and found:
        return sum(int(digit) * int(weight) for digit, weight in zip(found[0], rule.weights, strict=True)) % 10 != 0
    return len(found) > rule.allowed


def _is_encoded(name, text):
    try:
        linear.encode(SYMBOLOGIES[name], text.encode("latin-1"))
    except DesignerError:
        return False
    return True


@pytest.mark.parametrize("name", SYMBOLOGIES)
def test_a_type_takes_the_data_that_its_encoder_does(name):
    rng = random.Random(name)
    texts = [re.sub("[\n中]", "", barcode_data(rng, name)).strip() for _ in range(150)]
    texts += ["".join(rng.choices("0000123456789", k=rng.randrange(15))) for _ in range(150)]
    accepted = {text for text in texts if not any(_refuses(rule, text) for rule in rules.linear_data(name))}
    assert accepted and accepted == {text for text in texts if _is_encoded(name, text)}
