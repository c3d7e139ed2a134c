"""GS1 identifiers that must, or must not, go together.

The rules are those of GS1's General Specifications, as its Barcode Syntax Dictionary states them. They hold for all
the barcodes of a label taken together, since a logistics label spreads its fields over several.
"""

import re
from collections.abc import Collection, Iterator
from functools import cache

from designer.base.messages import Message, msg

# In the tables, n stands for any digit. (03) is a GTIN as (01) is.
_TRADE_ITEM = "01 02 03 8006 8026"
_MEASURE = "30 31nn 32nn 35nn 36nn"
# Identifiers, and those of which each needs one. An identifier may have several rows.
_NEEDS = (
    ("02 8026", "37"),
    ("37 403 43nn", "00"),
    ("37", "02 8026"),
    ("10 11 13 15 16 20 240 241 242 422 7001", _TRADE_ITEM),
    ("17", f"{_TRADE_ITEM} 255"),
    ("12 391n 415", "8020"),
    ("21 250 251 7020 7021 7240 8012", "01 03 8006"),
    ("22 235 243 337n 392n 7004 71n 8001 8200", "01 03"),
    ("250", "21"),
    ("254", "414"),
    ("30 31nn 32nn 350n 351n 352n 356n 357n 360n 361n 364n 365n 366n", "01 02 03"),
    ("330n 331n 332n 333n 334n 335n 336n 34nn 353n 354n 355n 362n 363n 367n 368n 369n 8009", "00 01 03"),
    ("390n", "255 8020"),
    ("392n 393n 395n", _MEASURE),
    ("394n 8111", "255"),
    ("423 424 425 426 427 7002 7003 7005 7006 7007 7008 7009 7010 7011 703n 8005 8008", "01 02 03"),
    ("427", "422"),
    ("4303", "4302"),
    ("4313", "4312"),
    ("7004", "10"),
    ("7020", "416"),
    ("7022", "7021"),
    ("723n", "01 03 8004"),
    ("7241 7242 8019", "8017 8018"),
    ("8007 8020", "415"),
    ("8011", "8010"),
)
# Identifiers, and those that none of them may stand beside.
_EXCLUDES = (
    ("01", "02 03 37 8006"),
    ("21", "235"),
    ("255", "01 02 415 8006 8020 8026"),
    ("390n", "391n 394n 8111"),
    ("392n", "393n"),
    ("394n", "8111"),
    ("395n", "392n 393n 8005"),
    ("420", "421"),
    ("421", "4307"),
    ("422 423 424 425", "426"),
    ("4330", "4331"),
    ("4332", "4333"),
    ("8006", "37"),
    ("8017", "8018"),
    ("8026", "02 8006"),
)
# One measure or amount may not be given twice, with different numbers of decimals.
_WITH_DECIMALS = "31nn 32nn 33nn 34nn 35nn 36nn 39nn"


@cache
def _pattern(identifiers: str) -> re.Pattern[str]:
    return re.compile(identifiers.replace("n", r"\d").replace(" ", "|"))


def _among(identifiers: str, codes: Collection[str]) -> list[str]:
    return [code for code in codes if _pattern(identifiers).fullmatch(code)]


def pairing_faults(codes: Collection[str], has_plain_gtin: bool = False) -> Iterator[tuple[str, Message]]:
    """Each identifier that breaks a rule, and how. With `has_plain_gtin`, an EAN, UPC or ITF-14 stands for (01)."""
    if not codes:
        return
    clashes = [
        (code, other) for some, others in _EXCLUDES for code in _among(some, codes) for other in _among(others, codes)
    ]
    scaled = _among(_WITH_DECIMALS, codes)
    clashes += [(code, other) for code in scaled for other in scaled if code < other and code[:3] == other[:3]]
    for code, other in clashes:
        yield code, msg("GS1 does not allow ({code}) together with ({other}).", code=code, other=other)
    present = [*codes, "01"] if has_plain_gtin else codes
    for some, partners in _NEEDS:
        for code in _among(some, codes):
            if not _among(partners, present):
                listed = ", ".join(f"({each})" for each in partners.split())
                yield (
                    code,
                    msg("GS1 field ({code}) needs one of these on its label: {others}.", code=code, others=listed),
                )
