"""Work out seeded random formulas, sound and damaged, in 2 GB: `python -m scripts.fuzz_formulas [COUNT] [SEED]`.

Each must give a text or a `DesignerError` that can be shown. Anything else ends the run, and names the formula.
"""

import random
import sys
from datetime import datetime
from decimal import Decimal

from designer.base.messages import DesignerError
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.conditions import column_test
from designer.cpcl.computed.definitions import FormulaDefinition
from designer.cpcl.computed.functions import FUNCTIONS
from designer.cpcl.computed.operands import LONGEST_TEXT
from designer.cpcl.computed.values import RunPosition, Values

_MEMORY = 2 << 30
_TEXTS = (
    "",
    "12,-",
    "1,234",
    "31.12.9999",
    "0001-01-01",
    "15:07",
    "-0",
    "1E+59",
    "1e-59",
    "٣",
    "no",
    "ß" * 6000,
    "9" * 40,
)
_TYPED = (Decimal("1e300"), Decimal("1e-300"), Decimal(0), datetime.max, datetime.min)
_CELLS = {f"c{at}": cell for at, cell in enumerate((*_TEXTS, *(TypedCell("x", value) for value in _TYPED)))}
_FORMATS = ("", "", "0.00", "#.##0,05", "0%", "0.0E0", "@@", "¤0", "dd/mm/yy", "hh:mm z", "ww Q", "long", "'", "0;0")
_ATOMS = (*_CELLS, "v", "w", "0", "1", "-2", "2.5", "1E29", "1E-29", "TRUE", *(f'"{each}"' for each in _FORMATS))
_OPERATORS = ("+", "-", "*", "/", "&", "=", "<>", "<", ">=")
_NOISE = "()[]{}\"'“”,;.%=<>&|^eE09 \n\x00\ud800é²٣"


def _formula(chance: random.Random, depth: int) -> str:
    if not depth or chance.random() < 0.2:
        return chance.choice(_ATOMS)
    if chance.random() < 0.4:
        return f"({_formula(chance, depth - 1)} {chance.choice(_OPERATORS)} {_formula(chance, depth - 1)})"
    function = chance.choice(list(FUNCTIONS.values()))
    count = chance.choice([count for count in range(6) if function.takes(count)])
    return f"{function.name}({', '.join(_formula(chance, depth - 1) for _ in range(count))})"


def _damaged(chance: random.Random, text: str) -> str:
    start = chance.randrange(len(text))
    end = start + chance.randrange(4)
    return (
        text[:start]
        + chance.choice((chance.choice(_NOISE), text[start : end + 9] * chance.randrange(300)))
        + text[end:]
    )


def _try(chance: random.Random, text: str) -> None:
    definition = FormulaDefinition(text, chance.choice(_FORMATS), chance.choice(("", "de_DE", "ja")))
    definitions = {"v": definition, "w": FormulaDefinition("c1 * 2")}
    values = Values(_CELLS, definitions, datetime(2026, 1, 31), {}, RunPosition(lines=[{"c0": "1"}, {"c0": "2"}]))
    column_test(text)
    values.condition(text)
    try:
        values.require(["v"])
        assert len(values.get("v", "")) <= LONGEST_TEXT
    except DesignerError as error:
        assert str(error)


def main(count: int = 100_000, seed: int = 0) -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    chance = random.Random(seed)
    for _ in range(count):
        text = _formula(chance, chance.randint(1, 4))
        text = _damaged(chance, text) if chance.random() < 0.3 else text
        try:
            _try(chance, text)
        except Exception as error:
            error.add_note(f"The formula was {text!a}")
            raise


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
