"""A value after ! UF is in the code page of the command that it goes into."""

import pytest

import designer
from designer.cpcl.edits.format_uses import field_values, set_field_value
from designer.jobs.replacing import Search, find, replace

WORDS = {"CP850": ("cp850", "Käse Ø"), "LATIN9": ("iso8859-15", "Œuf 5€"), "BIG5": ("big5", "乳酪")}


def stored(*countries):
    fields = [f"COUNTRY {name}\r\nT 7 0 10 {10 + 40 * at} \\\\\r\n" for at, name in enumerate(countries)]
    before = b"! 0 200 200 100 1\r\nCOUNTRY LATIN9\r\nT 7 0 0 0 caf\xe9\r\nPRINT\r\n"
    form = f"! DF A.FMT\r\n! 0 200 200 200 1\r\n{''.join(fields)}PRINT\r\n! UF A.FMT\r\n".encode()
    return before + form + b"".join(WORDS[name][1].encode(WORDS[name][0]) + b"\r\n" for name in countries)


@pytest.mark.parametrize("countries", [("CP850",), ("LATIN9", "CP850"), ("BIG5", "LATIN9")])
def test_values_are_read_in_the_code_page_of_their_field(countries):
    document = designer.load(stored(*countries))
    use, words = document.labels[-1], [WORDS[name][1] for name in countries]
    assert [item.printed for item in use.items] == words
    assert field_values(document, use) == words
    assert [each.text for each in find(document, Search(words[0]))] == words[:1]


def test_a_value_is_written_in_the_code_page_of_its_field():
    document = designer.load(stored("CP850", "LATIN9"))
    assert set_field_value(document, document.labels[-1], 0, "Öl").to_bytes().endswith(b"\x99l\r\n\xbcuf 5\xa4\r\n")
    assert replace(document, Search("Käse"), "Öl").document.to_bytes().endswith(b"\x99l \x9d\r\n\xbcuf 5\xa4\r\n")


def test_a_stored_format_prints_the_dots_of_the_plain_label():
    plain = b"! 0 200 200 200 1\r\nCOUNTRY CP850\r\nT 7 0 10 10 K\x84se \x9d\r\nPRINT\r\n"
    use = designer.load(stored("CP850"), "zebra-3in").labels[-1]
    assert designer.render(use).tobytes() == designer.render(designer.load(plain, "zebra-3in").labels[0]).tobytes()
