"""What COUNTRY and ENCODING select: code pages and national substitutions."""

import codecs
import re
import unicodedata
from functools import lru_cache

_DECOMPOSED = r"[\u0300-\u036f\u1160-\u11ff\u3099\u309a]"
REPLACED = "#$@[\\]^`{|}~"

# FRANCE and ITALY are as the manuals print them; the rest follow ISO 646, which those two resemble.
_NATIONAL = {
    "USA": REPLACED,
    "UK": "£$@[\\]^`{|}‾",
    "GERMANY": "#$§ÄÖÜ^`äöüß",
    "FRANCE": "£$à°ç§^µéùè¨",
    "ITALY": "£$§°çé^ùàòèì",
    "SPAIN": "£$§¡Ñ¿^`°ñç~",
    "SWEDEN": "#¤ÉÄÖÅÜéäöåü",
    "NORWAY": "#$@ÆØÅ^`æøå‾",
}
_TO_NATIONAL = {name: str.maketrans(REPLACED, letters) for name, letters in _NATIONAL.items() if name != "USA"}
_FROM_NATIONAL = {name: str.maketrans(_NATIONAL[name], REPLACED) for name in _TO_NATIONAL}

_CODE_PAGES = {
    "CP850": "cp850",
    "LATIN9": "iso8859-15",
    "CP874": "cp874",
    "CHINA": "gbk",
    "BIG5": "cp950",
    "KOREA": "cp949",
    "JAPAN-S": "cp932",
    "KATAKANA": "cp932",
    "UTF-8": "utf-8",
    "TIS18": "cp874",
    "KU42": "cp874",
    **{f"CP{page}": f"cp{page}" for page in (437, 852, 866)},
    **{f"WPC{page}": f"cp{page}" for page in range(1250, 1259)},
    **{f"ISO8859-{part}": f"iso8859-{part}" for part in (*range(1, 12), 13, 14, 15, 16)},
}
_OTHER_NAMES = {"UTF8": "utf-8", "GB2312": "gbk", "GBK": "gbk", "GB18030": "gb18030", "WINDOWS-874": "cp874"}
_OTHER_NAMES |= {f"PC{page}": f"cp{page}" for page in (437, 850, 852, 866)}
_OTHER_NAMES |= {f"{name}{page}": f"cp{page}" for name in ("CP", "WINDOWS-") for page in range(1250, 1259)}

COUNTRIES = (*_NATIONAL, *_CODE_PAGES)


def code_page(name: str) -> str | None:
    """The Python codec that a COUNTRY or ENCODING name selects, if it selects one."""
    return _CODE_PAGES.get(name) or _OTHER_NAMES.get(name)


def countries_for(codec: str) -> list[str]:
    """The names for COUNTRY that select a codec."""
    return [name for name, page in _CODE_PAGES.items() if page == codec]


@lru_cache(maxsize=64)
def has_single_byte_signs(codec: str, country: str) -> bool:
    """Whether signs such as ° and § reach the printer as one byte each."""
    return country in _TO_NATIONAL or all(len(letter.encode(codec, "ignore")) < 2 for letter in "中가あ")


def _composed(text: str) -> str:
    """macOS keeps accents apart from their letters, which no code page does."""
    return unicodedata.normalize("NFC", text) if not text.isascii() and re.search(_DECOMPOSED, text) else text


def as_printed(text: str, country: str) -> str:
    text = _composed(text)
    return text.translate(_TO_NATIONAL[country]) if country in _TO_NATIONAL else text


def as_sent(text: str, country: str) -> str:
    text = _composed(text)
    return text.translate(_FROM_NATIONAL[country]) if country in _FROM_NATIONAL else text


@lru_cache(maxsize=64)
def codec_name(name: str) -> str | None:
    """The codec for an encoding that a user names, or None if a CPCL file can't be written in it."""
    try:
        codec = codecs.lookup(code_page(name.upper()) or name).name
        if codec.startswith(("utf-16", "utf-32", "utf-8")):
            return "utf-8" if codec == "utf-8-sig" else codec
        probe = "! AZaz09\r\n"
        framed_alike = probe.encode(codec) == probe.encode() and b"\xff".decode(codec, "surrogateescape")
    except (LookupError, ValueError):
        return None
    shifting = codec.startswith(("iso2022", "utf-7", "hz")) or "escape" in codec
    return codec if framed_alike and not shifting else None
