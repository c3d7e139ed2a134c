"""Reasons that a fix or a conversion acts on, where the public code of the problem does not tell them apart.

Each is made from a message, as in `OutOfRange(*msg(...))`, and reads and translates as that message does.
"""

from designer.base.messages import Message


class LackedCommand(Message):
    """The printer does not have a command, or a type of barcode."""

    @property
    def command(self) -> str:
        return str(self.values["command"])


class OtherSpelling(LackedCommand):
    """The printer has the same command under another name."""

    @property
    def spelling(self) -> str:
        return str(self.values["spelling"])


class LackedFont(Message):
    """The printer does not have a font, or that size of it."""


class OutOfRange(Message):
    """A number is outside what its parameter takes."""

    @property
    def parameter(self) -> str:
        return str(self.values["parameter"])


class WrongCheckDigit(Message):
    """A number's last digit does not follow from the others."""

    @property
    def expected(self) -> str:
        return str(self.values["expected"])
