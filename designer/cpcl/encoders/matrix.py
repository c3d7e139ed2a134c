"""Two-dimensional codes, from their commands' options."""

from collections.abc import Mapping
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.encoders import qr
from designer.cpcl.encoders.modules import Modules, check_size, too_long, zint_modules

Options = Mapping[str, Any]

# In the order in which zint numbers them, as (rows, columns).
_DATA_MATRIX_SIZES = [
    *((side, side) for side in (*range(10, 28, 2), *range(32, 56, 4), *range(64, 112, 8), 120, 132, 144)),
    *((8, 18), (8, 32), (12, 26), (12, 36), (16, 36), (16, 48)),
]
_SQUARE_ONLY = 100
_AZTEC_PERCENTS = (10, 23, 36, 50)
_MAXICODE_LENGTH = 84
_UPS_FIELDS = (
    b"TN",
    b"SCAC",
    b"SHIPPER",
    b"PICKDAY",
    b"SHIPID",
    b"NX",
    b"WEIGH",
    b"VAL",
    b"STADDR",
    b"CITY",
    b"ST",
)
_MAXICODE_TAGS = {*_UPS_FIELDS, *b"POST CC SC UPS5 FILLC MSG LPMS HEAD EXTRA EOT GS RS".split()}


def _within(value: int, low: int, high: int) -> int:
    return min(max(value, low), high)


def _qr(data: bytes, options: Options, codec: str, modes: str) -> Modules:
    mask = int(options["mask"]) if options["mask"] not in ("", "8") else None
    if options["mode"] == "M":
        code = qr.manual(data, options["level"], mask, codec)
    else:
        code = qr.automatic(data, options["level"], mask, modes=modes)
    if options["model"] == 1:
        return code._replace(caveat=msg("QR model 1 is shown as model 2."))
    if options["mask"] == "8":
        return code._replace(caveat=msg("An unmasked QR code is shown with a mask."))
    return code


def _sewoo_qr(data: bytes, options: Options) -> Modules:
    levels = dict(zip("0123LMQH", qr.LEVELS * 2, strict=True))
    mask = options["mask"] if 0 <= options["mask"] < 8 else None
    return qr.automatic(data, levels.get(options["level"].upper(), "M"), mask, _within(options["version"], 0, 40))


def _data_matrix(data: bytes, options: Options, modes: str) -> Modules:
    size = (options["rows"] or options["columns"], options["columns"] or options["rows"])
    number = _DATA_MATRIX_SIZES.index(size) + 1 if size in _DATA_MATRIX_SIZES else 0
    code = zint_modules("DATAMATRIX", data, (-1, number, _SQUARE_ONLY), modes)
    if options["security"] != 200 or (any(size) and not number) or options["escape"]:
        return code._replace(caveat=msg("Shown as a standard ECC 200 symbol of the smallest size, without escapes."))
    return code


def _aztec(data: bytes, options: Options, modes: str) -> Modules:
    """EC is a percentage, or 101-104 for compact and 201-232 for full symbols of that many layers."""
    level = options["security"]
    if 101 <= level <= 104 or 201 <= level <= 232:
        return zint_modules("AZTEC", data, (-1, level - 100 if level < 200 else level - 196, 0), modes)
    step = next((step for step, percent in enumerate(_AZTEC_PERCENTS, 1) if percent >= (level or 23)), 4)
    return zint_modules("AZTEC", data, (step, 0, 0), modes)


def _control_character(written: bytes | None, default: int) -> bytes:
    try:
        return (
            bytes([int(written.rstrip(b"hH"), 16)])
            if written and written[:2].lower() == b"0x"
            else written or bytes([default])
        )
    except ValueError:
        return bytes([default])


def _ups_message(tags: Mapping[bytes, bytes]) -> bytes:
    group, record, end = (
        _control_character(tags.get(tag), code) for tag, code in ((b"GS", 29), (b"RS", 30), (b"EOT", 4))
    )
    fields = [tags.get(tag, b"UPSN" if tag == b"SCAC" else b"") for tag in _UPS_FIELDS]
    fields += [tags[b"EXTRA"]] if tags.get(b"EXTRA") else []
    head = tags.get(b"LPMS", b"[)>[RS]") + tags.get(b"HEAD", b"01[GS]98")
    return (head + group.join(fields) + record + end).replace(b"[GS]", group).replace(b"[RS]", record)


def _maxicode(data: bytes) -> Modules:
    tags = {}
    for line in filter(bytes.strip, data.split(b"\r\n")):
        tag, _, value = line.lstrip().replace(b"\t", b" ", 1).partition(b" ")
        if tag.upper() not in _MAXICODE_TAGS:
            raise DesignerError(msg("MaxiCode has no tag “{text}”.", text=tag.decode("latin-1")), "barcode-data")
        tags[tag.upper()] = value
    message = _ups_message(tags) if tags.get(b"UPS5", b"").strip() == b"1" else tags.get(b"MSG", b"")
    post = tags.get(b"POST", b"").strip().decode("ascii", "ignore").replace("\0", "")[:9] or "0"
    # The manual's example gives five digits where the symbol has room for three.
    codes = (
        tags.get(tag, default).strip().decode("ascii", "ignore") for tag, default in ((b"CC", b"840"), (b"SC", b"1"))
    )
    primary = post + "".join(code[-3:].zfill(3) for code in codes)
    # Changes of code set use up room, so fewer fill characters may fit.
    for length in range(max(_MAXICODE_LENGTH, len(message)), max(1, len(message)) - 1, -1):
        try:
            filled = message.ljust(length, tags.get(b"FILLC", b"")[:1] or b"!")
            return zint_modules("MAXICODE", filled, (2 if post.isdigit() else 3, 0, 0), primary=primary)
        except DesignerError as error:
            if error.reason != too_long().reason:
                raise
    raise too_long()


def encode(layout: str, data: bytes, options: Options, codec: str, modes: str = "") -> Modules:
    """`modes` are zint's, for GS1 data."""
    check_size(data)
    match layout:
        case "qr":
            return _qr(data, options, codec, modes)
        case "qrcode":
            return _sewoo_qr(data, options)
        case "pdf-417":
            return zint_modules(
                "PDF417", data, (_within(options["security"], 0, 8), _within(options["columns"], 1, 30), 0)
            )
        case "datamatrix":
            return _data_matrix(data, options, modes)
        case "aztec":
            return _aztec(data, options, modes)
    return _maxicode(data)
