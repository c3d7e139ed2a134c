import copy
import pickle
from decimal import Decimal

from designer.cpcl.computed.cells import TypedCell, cache_key

THOUSANDS, DECIMALS = TypedCell("1,299", Decimal(1299)), TypedCell("1,299", Decimal("1.299"))


def test_a_cell_is_its_shown_text():
    assert f"{THOUSANDS}" == THOUSANDS == "1,299"
    assert {"1,299": "found"}[THOUSANDS] == "found"


def test_cells_that_show_two_values_alike_are_kept_apart():
    assert THOUSANDS != DECIMALS
    assert len({THOUSANDS, DECIMALS}) == 2
    assert len({cache_key(each) for each in (THOUSANDS, DECIMALS, "1,299")}) == 3


def test_a_copy_keeps_the_value():
    assert copy.deepcopy(THOUSANDS).value == pickle.loads(pickle.dumps(THOUSANDS)).value == 1299
