"""How surprising a text is in a language: the negative logarithm of its probability, in nats.

Every cost covers the same bytes, so costs can be compared between code pages of one byte and of two.
"""

import math
import re
import unicodedata
from collections import Counter
from functools import cache

from designer.cpcl.detect.code_page_languages import Alphabet, Syllabary

_ASCII = 3.0
_FOREIGN_LETTER, _RARE_IDEOGRAPH, _NOT_TEXT = 11.0, 15.0, 20.0
_MISSPELT, _MIXED_SCRIPTS, _MIXED_CASE, _CAPITALS, _SIGN_IN_WORD = 4.0, 6.0, 6.0, 1.2, 5.0
_TYPICAL = 1.2
_LETTER, _SHORTEST_WORD = 3.3, 3
_USUAL_ACCENTS = 0.08
_SIGNS = {
    **dict.fromkeys("§¥¢±µ·ª¹¼¾÷¡¿•‚‹›´‰؛؟־׳״\u200e\u200f", 9.0),
    **dict.fromkeys("©®™²³½×«»—‘“”„…№₪฿،", 7.0),
    **dict.fromkeys("€£°º–’\xa0", 5.0),
}
# Signs that don't touch a letter on that side. Powers follow only a unit.
_MISPLACED_SIGN = re.compile(
    r"(?<=[^\W\d])(?:[£¥¢§±¼½¾÷¹¿¡«„‚©¶¦¬¤¨¯¸]|(?<![mM])[²³])|[£¥¢§±¼½¾÷¹²³®™»¶¦¬¤¨¯¸‰†‡](?=[^\W\d])"
    r"|(?<=[^\W\d])[°ºªµ•…‘“”‹›©×](?=[^\W\d])"
)
_MIXED = re.compile("[a-z][^ a-z]|[^ a-z][a-z]")
_ACCENTS_IN_A_ROW = re.compile("[^ a-z\u0300-\u0323](?=[^ a-z\u0300-\u0323]{2})| [^ a-zàèéáíåđ]{1,2}(?= )")
_UNSTRESSED_GREEK = re.compile("(?=.{0,30}[αεηιουω][^αεηιουω]{1,4}[αεηιουω])[Α-Ωα-ω][α-ω]{2,30}")
_LATIN_LETTER = re.compile("[à-öø-ǜ]")
_SINGLE_LETTER = re.compile(" [^ ](?= )")
_INSIDE_A_WORD = re.compile(r"[A-Za-z](?=[^\W\x00-\x7f](?![^\x00-\x7f]))|(?<![^\x00-\x7f])[^\W\x00-\x7f](?=[A-Za-z])")


def _is_letter(character: str) -> bool:
    return unicodedata.category(character) in ("Ll", "Lu", "Lo", "Mn") and character not in "ªºµƒ"


@cache
def _word_pattern(code_page: str) -> re.Pattern[str]:
    letters = filter(_is_letter, bytes(range(128, 256)).decode(code_page, "ignore"))
    return re.compile(f"[A-Za-z{''.join(letters)}]+")


def _sign_cost(sign: str) -> float:
    is_text = sign != "\ufffd" and sign.isprintable() and not "\u2500" <= sign <= "\u25a0"
    return _SIGNS.get(sign, 13.0 if is_text else _NOT_TEXT)


def _case_cost(word: str) -> float:
    word = word.replace("ß", "")
    if word.istitle() or word == word.lower():
        return 0
    return _CAPITALS if word.isupper() else _MIXED_CASE


def _lacks_greek_stress(word: str) -> bool:
    """Except in capitals, a Greek word of two syllables has an accent."""
    return bool(_UNSTRESSED_GREEK.fullmatch(word))


def _lower(word: str) -> str:
    """Python would write the Turkish capital as two characters."""
    return "İ".join([part.lower() for part in word.split("İ")])


def _letter_costs(language: Alphabet) -> dict[str, float]:
    shares = {letter: share / 1000 for share, letters in language.letters.items() for letter in letters}
    # Only words with accents are sampled, so a language must not win merely by having many of them.
    scale = (_USUAL_ACCENTS / sum(shares.values())) ** 0.7 if language.is_latin else 1
    return {letter: -math.log(share * scale) for letter, share in shares.items()}


class SingleByteText:
    """A sample as one single-byte page reads it, with what all of that page's languages make of it."""

    def __init__(self, text: str, code_page: str) -> None:
        words = [word for word in _word_pattern(code_page).findall(text) if not word.isascii()]
        signs = [sign for sign in text if not sign.isascii() and not _is_letter(sign)]
        self._words = f" {_lower('  '.join(words))} "
        self._letters = Counter(letter for letter in self._words if not letter.isascii())
        self._shared_cost = (
            _ASCII * len(text.encode("ascii", "ignore"))
            + sum(map(_sign_cost, signs))
            + _SIGN_IN_WORD * len(_MISPLACED_SIGN.findall(text))
            + sum(map(_case_cost, words))
        )
        self._latin_cost = _MISSPELT * len(_ACCENTS_IN_A_ROW.findall(self._words))
        self._other_cost = _MIXED_SCRIPTS * len(_MIXED.findall(self._words))
        self._other_cost += _MISSPELT * len(_SINGLE_LETTER.findall(self._words))
        self._other_cost += _MISSPELT * sum(map(_lacks_greek_stress, words))

    def cost(self, language: Alphabet) -> float:
        costs = _letter_costs(language)
        return (
            self._shared_cost
            + (self._latin_cost if language.is_latin else self._other_cost)
            + sum(count * costs.get(letter, _FOREIGN_LETTER) for letter, count in self._letters.items())
            + _MISSPELT * len(re.findall(language.misspelt, self._words))
            - _TYPICAL * len(re.findall(language.typical, self._words) if language.typical else ())
        )


def _character_cost(character: str, language: Syllabary) -> float:
    if character.isascii():
        return _ASCII
    if character in language.common:
        return 6.0
    if character == "\ufffd" or not (character.isprintable() or character == "\u3000"):
        return _NOT_TEXT + _ASCII
    code = int.from_bytes(character.encode(language.ordered_by, "ignore"))
    return next((cost for first, last, cost in language.rows if first <= code <= last), _RARE_IDEOGRAPH)


def double_byte_cost(text: str, language: Syllabary) -> float:
    cost = 0.0
    for alphabet in language.alphabets:
        # A whole word shows that the alphabet is in use, and its letters are then no rarer than in its own code page.
        if re.search(f"{alphabet}{{{_SHORTEST_WORD}}}", text):
            words = re.findall(f"{alphabet}+", text)
            cost += _MIXED_SCRIPTS + sum(_LETTER * len(word) + _case_cost(word) for word in words)
            text = re.sub(alphabet, "", text)
    cost += sum(count * _character_cost(character, language) for character, count in Counter(text).items())
    # One such character inside a Latin word is more likely an accented letter and its neighbour.
    return cost + _MIXED_SCRIPTS * len(_INSIDE_A_WORD.findall(_LATIN_LETTER.sub("a", text)))
