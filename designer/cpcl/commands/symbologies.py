"""The linear barcode types, each declared once."""

from typing import NamedTuple

from designer.cpcl.commands.declarations import EVERY

_WIDER = "a300 sewoo zebra generic"

RATIOS = {0: 15, 1: 20, 2: 25, 3: 30, 4: 35} | {tenths: tenths for tenths in range(20, 31)}


class Symbology(NamedTuple):
    """A linear barcode type, with the encoder that makes it and the models that have it."""

    title: str
    encoder: str
    sample: str
    dialects: str = _WIDER
    # Bars and spaces are narrow or wide, by the ratio, instead of whole modules.
    two_widths: bool = False
    check_option: int = 0
    add_on: int = 0
    quiet_modules: int = 10
    # For EAN and UPC, which GS1 specifies: the clear space before the first bar, where `quiet_modules` is that after.
    retail_quiet_modules: int = 0


def _retail(name: str, title: str, sample: str, before: int, after: int) -> dict[str, Symbology]:
    plain = Symbology(title, name, sample, EVERY, quiet_modules=after, retail_quiet_modules=before)
    return {name: plain} | {
        f"{name}{digits}": Symbology(
            f"{title} + {digits}",
            name,
            f"{sample} {'12345'[:digits]}",
            add_on=digits,
            quiet_modules=5,
            retail_quiet_modules=before,
        )
        for digits in (2, 5)
    }


SYMBOLOGIES: dict[str, Symbology] = {
    "128": Symbology("Code 128", "CODE128", "ABC-12345", EVERY),
    "128A": Symbology("Code 128 A", "128A", "ABC-12345"),
    "128B": Symbology("Code 128 B", "128B", "Abc-12345"),
    "128C": Symbology("Code 128 C", "128C", "12345678"),
    "UCCEAN128": Symbology("GS1-128", "GS1_128", "0112345678901231"),
    **_retail("EAN13", "EAN-13", "400638133393", 11, 7),
    **_retail("EAN8", "EAN-8", "9638507", 7, 7),
    **_retail("UPCA", "UPC-A", "03600029145", 9, 9),
    **_retail("UPCE", "UPC-E", "0425261", 9, 7),
    "39": Symbology("Code 39", "CODE39", "ABC-123", EVERY, True),
    "39C": Symbology("Code 39 mod 43", "CODE39", "ABC-123", _WIDER, True, 1),
    "F39": Symbology("Code 39 ASCII", "EXCODE39", "Abc-123", _WIDER, True),
    "F39C": Symbology("Code 39 ASCII mod 43", "EXCODE39", "Abc-123", _WIDER, True, 1),
    "93": Symbology("Code 93", "CODE93", "ABC-123", EVERY),
    "I2OF5": Symbology("ITF", "C25INTER", "12345678", _WIDER, True),
    "I2OF5C": Symbology("ITF mod 10", "C25INTER", "1234567", _WIDER, True, 1),
    "I2OF5G": Symbology("Deutsche Post", "DEUTSCHE_POST", "56310243031", _WIDER, True),
    "INDUST2OF5": Symbology("Industrial 2 of 5", "C25IND", "12345678", "a300", True),
    "CODABAR": Symbology("Codabar", "CODABAR", "A12345B", EVERY, True),
    "CODABAR16": Symbology("Codabar mod 16", "CODABAR", "A12345B", _WIDER, True, 1),
    "MSI": Symbology("MSI", "MSI_PLESSEY", "1234567", _WIDER, True),
    "MSI10": Symbology("MSI mod 10", "MSI_PLESSEY", "1234567", _WIDER, True, 1),
    "MSI1010": Symbology("MSI mod 10 10", "MSI_PLESSEY", "1234567", _WIDER, True, 2),
    "MSI1110": Symbology("MSI mod 11 10", "MSI_PLESSEY", "1234567", _WIDER, True, 4),
    "POSTNET": Symbology("POSTNET", "POSTNET", "12345"),
    "FIM": Symbology("FIM", "FIM", "A"),
}
