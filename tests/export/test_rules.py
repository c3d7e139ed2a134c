"""The patterns that an export checks barcode data with, against the encoders that a merge asks."""

import random
import re

import pytest

from designer.base.messages import DesignerError
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.encoders import linear, matrix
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


@pytest.mark.parametrize("name", ["128", "UCCEAN128"])
@pytest.mark.parametrize("letters", ["1", "1A", "a\x1d\xe9\x81", "aA1\x1d\xe9\xc1"])
def test_near_its_limit_code_128_takes_nothing_that_its_encoder_refuses(name, letters):
    rng = random.Random(1)
    texts = ["1" + "".join(rng.choices(letters, k=length)) for length in [*range(40, 62), *range(95, 205)] * 3]
    accepted = [text for text in texts if not any(_refuses(rule, text) for rule in rules.linear_data(name))]
    assert accepted and [text for text in accepted if not _is_encoded(name, text)] == []


def test_the_longest_mixed_data_that_is_accepted_fits_a_data_matrix():
    options = {"rows": 0, "columns": 0, "security": 200, "escape": ""}
    *_, capacity = rules.matrix_data("datamatrix", options)
    rng = random.Random(1)
    for letters in ("a\xe9", "aA1\x1d\xe9", "1\xe9\xff", "Aa\xe9\xff\xfe"):
        for _ in range(5):
            text = "".join(rng.choices(letters, k=1560))
            longest = next(text[:end] for end in range(1560, 1400, -1) if not _refuses(capacity, text[:end]))
            assert matrix.encode("datamatrix", longest.encode("latin-1"), options, "latin-1")
