"""Find the words that a text box makes bold wherever they stand, such as the allergens in a list of ingredients."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import Problem, msg

# The 14 groups of Annex II to Regulation (EU) 1169/2011, in English, with the foods that it names under each and
# some everyday ones. It is a list to start from: whoever prints the label answers for it.
EU_ALLERGENS = (
    "gluten", "*wheat*", "rye", "barley", "oat", "oatmeal", "spelt", "kamut", "khorasan",
    "crustacean", "crab", "lobster", "prawn", "shrimp",
    "egg",
    "*fish*", "anchovy", "cod", "salmon", "tuna",
    "peanut", "groundnut",
    "soy*",
    "*milk*", "lactose", "whey", "butter", "cheese", "cream", "yoghurt", "yogurt",
    "nut", "almond", "hazelnut", "walnut", "cashew", "pecan", "Brazil nut", "pistachio", "macadamia", "Queensland nut",
    "celery", "celeriac",
    "mustard",
    "sesame",
    "sulphur dioxide", "sulfur dioxide", "*sulphite", "*sulfite",
    "lupin",
    "mollusc", "clam", "mussel", "oyster", "scallop", "squid",
)  # fmt: skip
# What holds one of those words, and is not that allergen.
EU_ALLERGEN_EXCEPTIONS = (
    "buckwheat", "coconut milk", "coconut cream", "cocoa butter", "shea butter", "butter bean", "butternut",
    "cream of tartar", "cyclam*", "oyster mushroom", "pine nut",
)  # fmt: skip

# Latin, Greek and Cyrillic: the scripts in which a word stands alone. Others attach particles, or have no spaces.
_LETTER = r"[a-z\u00df-\u00f6\u00f8-\u024f\u0370-\u052f]"
# Arabic and Hebrew words take prefixes, and a mark belongs to its letter, so these are never left behind.
_ATTACHED = r"[\u0591-\u05f2\u0620-\u065f\u066e-\u06d3]"
_ACCENT = re.compile(r"[\u0300-\u036f\u00ad]")
_ANY_GAP = r"[\s-]+"
# A line break or a dash may part two ingredients, as in "coconut - milk", so an exception never reaches across one.
_GAP_IN_EXCEPTION = "(?: +|-)"
_SHORTEST_WITH_PLURAL = 3
# Shorter words, such as "oat" and "nut", are inside too many others to mean anything there.
_SHORTEST_IN_COMPOUND = 4


class Emphasis(NamedTuple):
    """Where the words are in a text, and a warning for each longer word that holds one of them."""

    places: list[tuple[int, int]]
    doubts: list[Problem]


@lru_cache(maxsize=4096)
def _folded_letter(letter: str) -> str:
    """Capitals often go without their accents, so those don't count either."""
    folded = _ACCENT.sub("", unicodedata.normalize("NFKD", letter).casefold())
    return folded.replace("œ", "oe").replace("ı", "i").replace("’", "'")


def _folded(text: str) -> tuple[str, Sequence[int]]:
    """The text as it is compared, and for each of its characters, and its end, the index in `text`."""
    if text.isascii():
        return text.lower(), range(len(text) + 1)
    letters = list(map(_folded_letter, text))
    return "".join(letters), [*(index for index, folded in enumerate(letters) for _ in folded), len(text)]


def _with_plural(word: str, gap: str) -> str:
    """The pattern for a word or a phrase, in the singular and the plural."""
    ending = ""
    if len(word) >= _SHORTEST_WITH_PLURAL and "a" <= word[-1] <= "z":
        if stem := re.fullmatch(r"(.+[^aeiou])(?:y|ies)", word, re.DOTALL):
            word, ending = stem[1], "(?:y|ie?s?)"
        else:
            is_plural = len(word) > _SHORTEST_WITH_PLURAL and word[-1] == "s" != word[-2]
            word, ending = word[:-1] if is_plural else word, "(?:e?s)?"
    return gap.join(map(re.escape, re.split(_ANY_GAP, word))) + ending


@lru_cache(maxsize=64)
def _pattern(words: tuple[str, ...], gap: str = _ANY_GAP) -> re.Pattern[str]:
    """Longer words first, so that a phrase is found whole. A star stands for the rest of a compound."""
    whole, inner = [], []
    for written in sorted(words, key=len, reverse=True):
        if not (word := _folded(written.strip("* "))[0]):
            continue
        end = f"(?!{_LETTER})" if re.match(_LETTER, word[-1]) else f"{_ATTACHED}*"
        rest = _with_plural(word, gap) + (f"{_LETTER}*" if written.endswith("*") else "") + end
        if not re.match(_LETTER, word[0]):
            inner.append(f"{_ATTACHED}{{0,8}}?{rest}" if re.match(_ATTACHED, word[0]) else rest)
        else:
            whole.append(f"{_LETTER}*?{rest}" if written.startswith("*") else rest)
    return re.compile("|".join([f"(?<!{_LETTER})(?:{'|'.join(whole) or '(?!)'})", *inner]))


@lru_cache(maxsize=64)
def _compounds(words: tuple[str, ...]) -> re.Pattern[str]:
    """Longer words that hold one of these."""
    stems = (_folded(word)[0] for word in words)
    known = "|".join(stem for stem in stems if re.fullmatch(f"{_LETTER}{{{_SHORTEST_IN_COMPOUND},}}", stem)) or "(?!)"
    return re.compile(f"(?<!{_LETTER}){_LETTER}*?({known}){_LETTER}*")


def find_emphasis(text: str, words: tuple[str, ...], exceptions: tuple[str, ...]) -> Emphasis:
    folded, origins = _folded(text)
    # An exception is blanked out, so that nothing is found in it.
    folded = _pattern(exceptions, _GAP_IN_EXCEPTION).sub(lambda match: "\0" * len(match[0]), folded)
    places = []

    def take(match: re.Match[str]) -> str:
        start, stop = origins[match.start()], origins[match.end()]
        while stop < len(text) and unicodedata.category(text[stop])[0] == "M":
            stop += 1
        places.append((start, stop))
        return "\0" * len(match[0])

    doubts = []
    for match in _compounds(words).finditer(_pattern(words).sub(take, folded)):
        about = {"text": text[origins[match.start()] : origins[match.end()]], "word": match[1]}
        reason = msg("“{text}” holds “{word}”, but is not bold. List it with the words, or the exceptions.", **about)
        doubts.append(Problem("warning", "not-emphasized", reason))
    return Emphasis(places, doubts)
