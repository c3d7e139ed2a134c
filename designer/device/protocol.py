"""What a family of printers understands, read from resources/protocols."""

import re
from dataclasses import dataclass, field
from functools import cache

from designer.base.messages import DesignerError, msg
from designer.printers.profiles import protocol_data


@dataclass(frozen=True)
class Setting:
    """A named setting. `use` holds "get", "set" and "do"; `virtual` is its value on the virtual printer."""

    use: list[str]
    virtual: str | None = None
    choices: list[str] = field(default_factory=list)
    longest: int | None = None
    highest: int | None = None
    # What the choices stand for, where they don't say it themselves.
    meanings: dict[str, str] = field(default_factory=dict)
    # Values that read back as another.
    reads_as: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Protocol:
    """`requests` are byte templates by name. `facts` lists, for each, the requests or $settings to try."""

    requests: dict[str, str]
    facts: dict[str, list[str]]
    parameters: dict[str, Setting]
    status_length: int
    powered_off: str
    alerts: dict[str, int]
    identity_prefix: str
    drive: str
    binary_files: bool
    quoted_files: bool
    # The bit of the status byte that says that the printer has restarted. "acknowledge-reset" clears it.
    reset_mask: int = 0
    silent_while_printing: bool = False
    # A pattern for the end of the reply to the "marker" request.
    marker_reply: str = ""
    # For each everyday setting that the model has, its name in `parameters`.
    everyday: dict[str, str] = field(default_factory=dict)

    def request(self, action: str, /, **values: bytes) -> bytes:
        """The bytes of a request. The caller has made sure that the values can't end it early."""
        if action not in self.requests:
            raise DesignerError(msg("This printer model has no {action} command.", action=action))
        template = self.requests[action].encode("latin-1")
        return re.sub(rb"\{([a-z]+)\}", lambda slot: values[slot[1].decode()], template)


@cache
def get_protocol(name: str) -> Protocol:
    common, own = protocol_data("_common"), protocol_data(name)
    values = common | own | {part: common[part] | own[part] for part in ("requests", "facts")}
    values["parameters"] = {key: Setting(**each) for key, each in own["parameters"].items()}
    return Protocol(**values)
