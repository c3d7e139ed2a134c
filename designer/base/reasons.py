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


class UnknownFont(Message):
    """A font whose letters are not known for sure, such as a file on the printer."""

    @property
    def font(self) -> str:
        return str(self.values["font"])


class LackedFont(UnknownFont):
    """The printer does not have a font, or that size of it."""


class NeededFile(Message):
    """The label names a picture or a format, which the printer has to hold."""

    @property
    def name(self) -> str:
        return str(self.values["name"])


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
