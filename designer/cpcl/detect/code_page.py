"""Guess the code page of a label or a table that declares none.

Both may hold only a few words, too few for a statistical detector, so each page is scored by how ordinary its reading
looks in the languages that use it. chardet helps to decide between readings that look nearly as good.
"""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

_SELDOM_WRITTEN = ((0x220, 0x2AF), (0x340, 0x373), (0x460, 0x48F), (0x500, 0x58F), (0x700, 0x7FF))
# Azerbaijani and many African languages do write some of those letters, among others.
_LATIN_WORD = re.compile("[a-z][\u0220-\u02af]|[\u0220-\u02af][a-z]")
_SAMPLE_BYTES = 4096
_MOST_LINES = 2000
_ASCII = bytes(range(128))
# Differences of cost, in nats: a reading that costs 4 more is 55 times less likely.
_DOUBTFUL, _WORTH_ASKING = 4.0, 12.0
_CHARDET_WEIGHT = 1.5
# Text in a code page is valid UTF-8 only while it has few different letters.
_MOST_BY_CHANCE = 12
# The costs of an ASCII character, and of any other, in a text that no one code page holds.
_PLAIN, _STRAY = 3.0, 12.0
# A sign that stands where it belongs is that much less surprising, and a price far less: ¥12, but 3楼.
_SIGN_IN_PLACE = re.compile(r"(?<!\w)(?<!\d )[¥£±§]|[Φφ]\d|\d ?[kM]?[°¢µΩ½¼¾]|\w · \w")
_PRICE = re.compile(r"(?<!\w)[¥£](?=[\d{\[\\%$@])")
_SIGN_BONUS = 4.5


class CodePageGuess(NamedTuple):
    """The likeliest code page."""

    encoding: str
    # One that gives other text and is nearly as likely, which makes the guess doubtful.
    rival: str = ""


def is_chinese_by_chance(raw: bytes) -> bool:
    """A word or two of GBK can happen to be valid UTF-8, for a mixture of signs that no one writes."""
    text = raw[:_SAMPLE_BYTES].decode("utf-8", "replace")
    if _LATIN_WORD.search(text):
        return False
    codes = [ord(letter) for letter in text if not letter.isascii()]
    odd = any(low <= code <= high for code in codes for low, high in _SELDOM_WRITTEN)
    armenian = all(0x531 <= code <= 0x58F for code in codes)
    return (
        odd
        and not armenian
        and len(codes) <= 6
        and max(codes) < 0x800
        and "\ufffd" not in raw.decode("gb2312", "replace")
    )


def mixes_scripts(raw: bytes) -> bool:
    """Whether UTF-8 has characters of two scripts side by side, outside any Latin word."""
    runs = re.findall(r"(?<![A-Za-z])[^\x00-\x7f]{2,}+(?![A-Za-z])", raw[:_SAMPLE_BYTES].decode("utf-8", "replace"))
    scripts = (
        {unicodedata.name(letter, "?").split()[0].replace("MODIFIER", "LATIN") for letter in run} for run in runs
    )
    return any(len(each) > 1 for each in scripts)


def _sample(lines: Iterable[bytes]) -> bytes:
    """Different lines, led by those with a byte not seen before: one letter may be all that tells two pages apart."""
    seen, telling, others = set(_ASCII), list[bytes](), list[bytes]()
    for line in dict.fromkeys(line[:_SAMPLE_BYTES] for line in islice(lines, _MOST_LINES)):
        (others if seen.issuperset(line) else telling).append(line)
        seen.update(line)
    sample = b""
    for line in telling + others:
        if len(sample) < _SAMPLE_BYTES:
            sample += line + b"\n"
    return sample


def _cost(text: str, page: str) -> float:
    """In the likeliest of the page's languages. It is infinite for a page of which none is known."""
    from designer.cpcl.detect.code_page_costs import SingleByteText, double_byte_cost
    from designer.cpcl.detect.code_page_languages import ALPHABETS, SYLLABARIES

    if found := [double_byte_cost(text, each) + each.rarity for each in SYLLABARIES if page in each.code_pages]:
        return min(found)
    reading = SingleByteText(text, page)
    return min((reading.cost(each) + each.rarity for each in ALPHABETS if page in each.code_pages), default=math.inf)


def _costs(sample: bytes) -> dict[str, float]:
    """The cost of each different reading, under the name of the first page that gives it."""
    from designer.cpcl.detect.code_page_languages import CODE_PAGES

    names: dict[str, str] = {}
    costs: dict[str, float] = {}
    for page, rarity in CODE_PAGES.items():
        text = sample.decode(page, "replace")
        name = names.setdefault(text, page)
        costs[name] = min(costs.get(name, math.inf), _cost(text, page) + rarity)
    return costs


def _second_opinion(sample: bytes, pages: list[str]) -> dict[str, float]:
    """Costs from chardet, which knows the pairs of letters that each language has."""
    import chardet

    # It warns unless the page that it falls back on is among them.
    asked = {"cp1252", *(page.replace("euc_jp", "euc_jis_2004") for page in pages)}
    results = chardet.detect_all(sample, ignore_threshold=True, compat_names=False, include_encodings=asked)
    trust = {
        sample.decode(each["encoding"], "replace"): each["confidence"] for each in reversed(results) if each["encoding"]
    }
    floor = max(trust.values(), default=0) / 10 or 1
    return {
        page: -_CHARDET_WEIGHT * math.log(max(floor, trust.get(sample.decode(page, "replace"), 0))) for page in pages
    }


@lru_cache(maxsize=16)
def _weigh(sample: bytes, expected: str) -> CodePageGuess:
    costs = _costs(sample)
    least = min(costs.values())
    close = [page for page, cost in costs.items() if cost < least + _WORTH_ASKING]
    if len(close) == 1:
        return CodePageGuess(close[0])
    costs = {page: costs[page] + cost for page, cost in _second_opinion(sample, close).items()}
    best, second = sorted(close, key=costs.__getitem__)[:2]
    for page in (page for page in close if expected and costs[page] - costs[best] < _DOUBTFUL):
        if sample.decode(page, "replace") == sample.decode(expected, "replace"):
            return CodePageGuess(page)
    return CodePageGuess(best, second if costs[second] - costs[best] < _DOUBTFUL else "")


def weigh_code_pages(lines: Iterable[bytes], expected: str = "") -> CodePageGuess:
    """The likeliest code page of lines that are not UTF-8, and whether there is doubt. `expected` wins a tie."""
    return _weigh(_sample(lines), expected)


def _unicode_cost(text: str) -> float:
    """In the likeliest language of all."""
    from designer.cpcl.detect.code_page_languages import CODE_PAGES

    holding = (page for page in CODE_PAGES if text.encode(page, "ignore").decode(page, "ignore") == text)
    unknown = sum(_PLAIN if letter.isascii() else _STRAY for letter in text)
    signs = len(_SIGN_IN_PLACE.findall(text)) + 2 * len(_PRICE.findall(text))
    return min([unknown, *(_cost(text, page) for page in holding)]) - _SIGN_BONUS * signs


@lru_cache(maxsize=16)
def _weigh_against_utf8(sample: bytes, declared: str) -> CodePageGuess:
    unicode, paged = sample.decode("utf-8", "replace"), sample.decode(declared, "replace")
    if "\ufffd" in paged or sum(not letter.isascii() for letter in set(unicode)) > _MOST_BY_CHANCE:
        return CodePageGuess("utf-8")
    lead = _unicode_cost(unicode) - _cost(paged, declared)
    best, second = (declared, "utf-8") if lead > 0 else ("utf-8", declared)
    return CodePageGuess(best, second if abs(lead) < _DOUBTFUL / 2 else "")


def weigh_against_utf8(lines: Iterable[bytes], declared: str) -> CodePageGuess:
    """For valid UTF-8 under a declared code page: a template that a program converts, or that page by chance."""
    return _weigh_against_utf8(_sample(lines), declared)


def guess_code_page(lines: list[bytes]) -> str:
    return weigh_code_pages(lines).encoding
