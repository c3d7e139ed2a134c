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
