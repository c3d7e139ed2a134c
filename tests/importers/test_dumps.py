"""Hex dumps and logs give back the bytes that were sent."""

import base64

import pytest

import designer
from designer.importers.dumps import read_dump
from designer.importers.importing import import_label
from tests.helpers import ROOT, cpcl

# Its text has letters that look like hex, bytes above 127, and rows that repeat.
JOB = cpcl(
    "TEXT 7 0 0 0 12 34 AB CD face 0123456789", "TEXT 24 0 0 40 地址", "TEXT 7 0 0 80 " + "=" * 71, encoding="gbk"
)


def rows(write, size=16):
    return "\n".join(write(at, JOB[at : at + size]) for at in range(0, len(JOB), size)) + "\n"


def letters(row):
    return "".join(chr(byte) if 32 <= byte < 127 else "." for byte in row)


def canonical(at, row):
    if at and row == JOB[at - 16 : at]:
        return "*"
    return f"{at:08x}  {row[:8].hex(' '):<23}  {row[8:].hex(' '):<23}  |{letters(row)}|"


def swapped(at, row):
    return f"{at:07x} " + " ".join(row[each : each + 2].ljust(2, b"\0")[::-1].hex() for each in range(0, len(row), 2))


def logged(at, row):
    sent = f"12-25 04:06:{at // 20:02}.{at:03}  4211  {98 + at // 20:>4} D Bt: write {len(row)} bytes: {row.hex(' ')}"
    return sent + "\n12-25 04:06:11.000  4211  4260 D Bt: read 1 bytes: 00"


DUMPS = {
    "xxd": rows(lambda at, row: f"{at:08x}: {row.hex(' ', -2):<39}  {letters(row)}"),
    "xxd -p": rows(lambda at, row: row.hex(), 30),
    "hexdump -C": rows(canonical) + f"{len(JOB):08x}\n",
    "hexdump": rows(swapped) + f"{len(JOB):07x}\n",
    "od": rows(lambda at, row: f"{at:07o} {row.hex(' ')}") + f"{len(JOB):07o}\n",
    "wireshark": rows(lambda at, row: f"{at:04x}   {row.hex(' '):<47}   {letters(row)}"),
    "powershell": "Path: x\n\n" + rows(lambda at, row: f"{at:08X}   {row.hex(' ').upper():<47}  {letters(row)}"),
    "pairs": rows(lambda at, row: row.hex(" ").upper()),
    "one line": JOB.hex(),
    "logcat": rows(logged, 20),
    "coloured": rows(lambda at, row: f"\x1b[32mD/Bt: {row.hex(' ')}\x1b[0m"),
    "a byte over": rows(lambda at, row: f"[10:15:{at % 60:02}] TX -> {row.hex(' ')}", len(JOB) - 1),
    "nrf connect": rows(lambda at, row: f"V\t10:15:02.{at:03}\tWriting, value: (0x) {row.hex('-').upper()}", 20),
    "wrapped": "2026-01-05 10:15:02 INFO sent: " + rows(lambda at, row: row.hex(" ")),
    "c array": "byte[] job = {\n" + rows(lambda at, row: "  " + " ".join(f"0x{byte:02X}," for byte in row)) + "};",
    "escapes": "".join(f"\\x{byte:02x}" for byte in JOB),
    "java array": "I/System.out: " + str([byte - 256 * (byte > 127) for byte in JOB]),
    "no zeros": "D/Bt: " + " ".join(f"{byte:x}" for byte in JOB),
    "nsdata": "2026-01-05 10:15:02.100 App[77:1234] write <" + JOB.hex(" ", -4) + ">",
    "base64": '10:15:02 POST {"data": "' + base64.b64encode(JOB).decode() + '"}',
    "base64 lines": base64.encodebytes(JOB).decode(),
}


@pytest.mark.parametrize("form", DUMPS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_the_bytes_come_back(form, line_end):
    document, remarks = import_label(DUMPS[form].replace("\n", line_end).encode())
    assert (document.to_bytes(), remarks) == (JOB, ())


def test_a_log_of_bytes_is_named_and_imports():
    path = ROOT / "tests/cases/labels/hex-log.txt"
    assert "import" in designer.load(path).diagnostics[0].message
    (label,) = import_label(path).document.labels
    assert (label.width, label.height, label.items[0].data, len(label.items)) == (576, 480, "Order 1042", 6)


def test_a_log_of_the_commands_loses_its_prefixes():
    job = cpcl("TEXT 7 0 0 0 Due: 10:15:00")
    head = "01-05 10:15:02.100  42  43 D Printer: "
    text = head + "sending " + f"\n{head}".join(job.decode().splitlines()) + f"\n{head}done\n"
    assert import_label(text.encode()).document.to_bytes() == job


def test_long_answers_are_left_out_and_listed():
    dump = read_dump(f"TX: {JOB.hex(' ')}\nRX: {b'firmware 1.0'.hex(' ')}\n")
    assert (dump.data, [each.lines for each in dump.remarks]) == (JOB, [(2,)])


def test_logged_zpl_is_imported_too():
    document = import_label(b"^XA^FO9,9^A0,30^FDHello^FS^XZ".hex(" ").encode()).document
    assert document.labels[0].groups[0].recipe["data"] == "Hello"


def test_other_bytes_are_no_label():
    assert read_dump(b"Dear Sir, I write to you".hex(" ")) is None


def test_a_dump_that_claims_gigabytes_is_refused():
    with pytest.raises(designer.DesignerError) as raised:
        import_label(f"00000000  {JOB[:16].hex(' ')}\n*\nfffffff0  00\n".encode())
    assert raised.value.code == "too-large"


def test_a_missing_row_is_reported_and_not_made_up():
    lines = DUMPS["xxd"].splitlines()
    data, (remark,) = read_dump("\n".join(lines[:3] + lines[4:]))
    assert (data, remark.lines, remark.code) == (JOB[:48] + JOB[64:], (3,), "content-lost")


FIRST, SECOND = (cpcl(f"TEXT 7 0 0 0 Order {number}", "TEXT 7 0 0 40 Weight 12.50 kg") for number in (1, 2))
BOTH = FIRST + SECOND


def parts(data=BOTH, size=20):
    return [data[at : at + size] for at in range(0, len(data), size)]


def log(write=lambda at, row: f"D/BT: {row.hex(' ')}", **third):
    """`third` says what becomes of the third line, which is in the middle of the first label."""
    lines = [f"10:00:01.{at:03} {write(at, row)}" for at, row in enumerate(parts())]
    lines[2] = third["change"](lines[2]) if third else lines[2]
    return "\n".join(lines)


def mixed(one, other):
    pairs = zip(parts(FIRST), parts(SECOND), strict=True)
    return "".join(f"10:00:01 TX {one}: {a.hex(' ')}\n10:00:01 TX {other}: {b.hex(' ')}\n" for a, b in pairs)


def text_log(change):
    lines = [f"10:00:01 D/BT: {line}" for line in BOTH.decode().splitlines()]
    return "\n".join([*lines[:2], change(lines[2]), *lines[3:]])


SURE = {
    "length in decimal": log(lambda at, row: f"TX {len(row):02} {row.hex(' ')}"),
    "length in hex": log(lambda at, row: f"TX {len(row):02x} {row.hex(' ')}"),
    "length before decimal bytes": log(lambda at, row: f"TX {len(row)} {' '.join(map(str, row))}"),
    "length after": log(lambda at, row: f"TX {row.hex(' ')} ({len(row)} bytes)"),
    "column of text": log(lambda at, row: f"TX {row.hex(' ')}  |{letters(row)}|"),
    "no zeros": log(lambda at, row: "TX: " + " ".join(f"{byte:x}" for byte in row)),
    "another level": log(change=lambda line: line.replace("D/", "W/")),
    "level in words": log(lambda at, row: f"[{'WARN' if at == 2 else 'DEBUG':<5}] tx {row.hex(' ')}"),
    "threads take turns": log(lambda at, row: f"D/BT({4000 + at % 2}): {row.hex(' ')}"),
    "answers": log(lambda at, row: f">> {row.hex(' ')}\n10:00:02.000 << 4f 4b"),
    "echoes": log(lambda at, row: f"sending: {row.hex(' ')}\n10:00:02.000 sent: {row.hex(' ')}"),
    "two printers": mixed("dock1", "dock2"),
    "two addresses": mixed("10.0.0.7", "10.0.0.8"),
    "two printers' text": "".join(
        f"10:00:01 dock1: {a}\n10:00:01 dock2: {b}\n"
        for a, b in zip(FIRST.decode().splitlines(), SECOND.decode().splitlines(), strict=True)
    ),
}
DOUBTFUL = {
    "dots": log(change=lambda line: line[:-12] + " ..."),
    "dots that touch": log(change=lambda line: line[:-12] + "..."),
    "dots in the middle": log(change=lambda line: line[:-24] + " … " + line[-5:]),
    "truncated": log(change=lambda line: line[:-12] + " [truncated]"),
    "half a byte": log(change=lambda line: line[:-13]),
    "a row of dots": log(change=lambda line: "..."),
    "identical lines": log(change=lambda line: "10:00:01.002 I/chatty: uid=10 identical 1 line"),
    "fewer than stated": log(lambda at, row: f"{len(row)} bytes: {row.hex(' ')}", change=lambda line: line[:-12]),
    "fewer than the column": log(lambda at, row: f"TX {len(row):02} {row.hex(' ')}", change=lambda line: line[:-12]),
    "fewer than in brackets": log(lambda at, row: f"TX[{len(row)}] {row.hex(' ')}", change=lambda line: line[:-12]),
    "numbered rows": log(lambda at, row: f"TX {at + 1:02} {row.hex(' ')}"),
    "a message that starts as a byte": log(change=lambda line: line + "\n10:00:01.002 D/BT: 12 jobs wait"),
    "a retry": log(change=lambda line: line + "\n" + line.replace("D/", "W/")),
    "a short row at another level": log(change=lambda line: line + "\n10:00:01.002 I/BT: 4f 4b"),
    "other words": log(change=lambda line: line.replace("BT:", "BT: again:")),
    "a few bytes with other words": log(change=lambda line: line[:-6] + "\n10:00:01.002 D/BT: rest: " + line[-5:]),
    "printers with names": mixed("left", "right"),
    "printers without names": mixed("", ""),
    "no end": log().rpartition("\n")[0].rpartition("\n")[0],
    "text with dots": text_log(lambda line: line[:-6] + "..."),
    "text at another level": text_log(lambda line: line.replace("D/", "W/")),
    "text with another tag": text_log(lambda line: line.replace("BT", "Scale")),
    "a dump's row twice": "\n".join(DUMPS["xxd"].splitlines()[at] for at in (0, 1, 2, 2, *range(3, 11))),
}


@pytest.mark.parametrize("form", SURE)
def test_a_log_with_one_meaning_is_read_as_meant(form):
    result = import_label(SURE[form].encode())
    assert (result.document.to_bytes(), result.grave_losses) == (BOTH, [])


@pytest.mark.parametrize("form", DOUBTFUL)
def test_a_log_that_may_not_show_the_job_needs_a_yes(form):
    assert import_label(DOUBTFUL[form].encode()).grave_losses
