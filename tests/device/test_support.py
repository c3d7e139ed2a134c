"""Replies that pause, settings that are refused, the report, and backups."""

import json
import zipfile

import pytest

from designer.base.messages import DesignerError
from designer.cli.main import main
from designer.device import controls, everyday, settings
from designer.device.files import Files
from designer.device.protocol import get_protocol
from designer.device.traffic import Traffic
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server
from designer.printers.profiles import get_profile
from tests.device.mobile import MobilePrinter
from tests.device.peers import LABEL, Peer, printer_at, scripted

ZEBRA, SEWOO, HPRT = "zebra-3in", "sewoo-3in", "hprt-hm-a300"


@pytest.fixture
def printer(capsys):
    def run(uri, *arguments, status=0):
        assert main(["printer", "--to", uri, *map(str, arguments)]) == status
        return "".join(capsys.readouterr())

    return run


@pytest.fixture
def serve():
    servers = []

    def serve(profile):
        machine = VirtualPrinter(get_profile(profile))
        servers.append(Server(machine, 0))
        servers[-1].start()
        return machine, servers[-1].uri

    yield serve
    for server in servers:
        server.stop()


def test_lists_that_pause_are_read_to_their_end():
    with MobilePrinter() as stand_in, printer_at(stand_in.uri) as printer:
        stand_in.files = {f"F{number}.FMT": b"x" for number in range(20)}
        stand_in.settings |= {f"a.n{number}": f'say "{number}"' for number in range(20)}
        stand_in.pauses += [0.7, 0.7]
        assert Files(printer).exists("F19.FMT")
        assert {name: each.value for name, each in settings.read_all(printer).items()} == stand_in.settings


def test_a_list_that_never_ends_does_not_say_that_a_file_is_absent():
    cut = b'"\r\n- DIR E:*.* \r\n* E:LOGO.PCX      1620  \r\n'
    script = {b'! U1 do "file.dir" "E:"\r\n': cut, b'! U1 getvar "allcv"\r\n': b'"a.b : 1 \r\n'}
    printer = scripted(ZEBRA, script)[0]
    assert (Files(printer).exists("LOGO.PCX"), Files(printer).exists("B.FMT")) == (True, None)
    with pytest.raises(DesignerError, match="stopped before its end"):
        settings.read_all(printer)


def test_the_list_of_settings_has_headings_actions_and_values_that_run_on():
    text = '"ip.\r\nip.ping\r\nip.mac : 00:07 \r\nip.log : one\r\ntwo\r\nip.x :\r\na.tone : 1.0 , Choices: 0-30\r\n""'
    assert settings.parse_all(text) == {
        "ip.mac": ("00:07", ""),
        "ip.log": ("one\ntwo", ""),
        "ip.x": ("", ""),
        "a.tone": ("1.0", "0-30"),
    }


@pytest.mark.parametrize(
    ("reply", "conditions"),
    [(b"\xe0", None), (b'"', None), (b"\x11\x02", {"paper_out"}), (b"\xe0\0", set())],
)
def test_noise_is_not_a_status(reply, conditions):
    assert scripted(ZEBRA, {b"\x1bh": reply})[0].status().conditions == conditions


def test_a_zebra_that_has_been_reset_may_answer_what_looks_like_xoff():
    printer = scripted(ZEBRA, {b"\x1bh": [b"\x10", b"\x13"]})[0]
    assert [printer.status().conditions for _ in range(2)] == [set(), {"busy", "paper_out"}]


def test_zebras_file_commands_name_the_drive_and_link_os_basic_is_asked_its_own_way():
    printer, sent = scripted(ZEBRA)
    Files(printer).delete("A.FMT")
    Files(printer).rename("R:A.FMT", "B.FMT")
    Files(printer).run("B.FMT")
    assert [each for each in sent if b"FMT" in each] == [
        b'! U1 do "file.delete" "E:A.FMT"\r\n',
        b'! U1 do "file.rename" "R:A.FMT R:B.FMT"\r\n',
        b'! U1 do "file.run" "E:B.FMT"\r\n',
    ]
    basic = scripted(ZEBRA, {b'! U1 getvar "file.dir"\r\n': b'"- DIR E:*.*\r\n* E:A.FMT 5\r\n- 9 bytes free"'})[0]
    assert Files(basic).listing()[:2] == ([("A.FMT", 5)], 9)


def test_a_rejected_setting_is_an_error(printer):
    assert "did not take roll for media.type; it has label" in printer(
        "virtual:", "setvar", "media.type", "roll", status=1
    )
    assert "has no setting a.b" in printer("virtual:", "setvar", "a.b", "1", status=1)
    respelled = scripted(ZEBRA, {b'! U1 getvar "print.tone"\r\n': b'"15.0"'})[0]
    assert settings.change(respelled, "print.tone", "15") == "15.0"


def test_utilities_and_everyday_settings_are_those_of_the_model():
    def offered(name):
        return set(controls.controls_of(get_protocol(get_profile(name).protocol), get_profile(name)))

    assert {"baud", "set-clock", "switch-language"} <= offered(ZEBRA)
    assert not {"baud", "set-clock"} & offered(HPRT) and "switch-language" not in offered(SEWOO)
    for name in (ZEBRA, SEWOO, HPRT):
        assert {"paper", "darkness", "speed", "sleep"} <= everyday.rows_for(get_profile(name)).keys()


def test_the_report_has_every_setting_and_no_secret(printer, brisk, tmp_path):
    secrets = {"wlan.wpa.psk": "hunter22", "bluetooth.bluetooth_pin": "9731", "wlan.wep.key1": "0badc0de"}
    with MobilePrinter() as stand_in:
        stand_in.settings |= secrets | {"media.type": "label", "wlan.password": "opensesame"}
        stand_in.files = {"SHIP.FMT": LABEL}
        printer(stand_in.uri, "report", "-o", tmp_path / "report.txt")
    text = (tmp_path / "report.txt").read_text()
    for line in ("Status: Ready", "media.type: label", "wlan.wpa.psk: ********", f"SHIP.FMT: {len(LABEL)} bytes"):
        assert f"\n{line}" in text
    assert 'getvar "allcv"' in text
    assert not [secret for secret in (*secrets.values(), "opensesame") if secret in text]


def test_secrets_are_masked_in_traffic_however_it_is_cut(monkeypatch):
    traffic = Traffic()
    for outgoing, data in [
        (True, b'! U1 setvar "wlan.wpa.psk" "hunter1"\r\n! U1 getvar "wlan.password"\r\n'),
        (False, b'"hunter2"'),
        (True, b'{}{"wlan.wpa.psk":"hunter3"}\r\n! U1 getvar "allcv"\r\n'),
        (False, b'"media.type : label \r\nwlan.wep.key1 : hunter4 , Choices: x\r\nwlan.password : hun'),
    ]:
        traffic.record(outgoing, data)
    traffic._entries.append(traffic._entries[-1]._replace(data=b'ter5\r\n""', size=8))
    text = traffic.masked_text()
    assert "hun" not in text and "ter5" not in text and "media.type : label" in text
    assert "68 75 6e" not in traffic.masked_text(as_hex=True)


@pytest.mark.parametrize(
    ("profile", "name", "value"),
    [(ZEBRA, "media.type", "journal"), (SEWOO, "media.tof", "9"), (HPRT, "qr_version", "7")],
)
def test_one_printer_is_cloned_onto_another(printer, serve, tmp_path, profile, name, value):
    (first, source), (second, target) = serve(profile), serve(profile)
    model, archive = ("--profile", profile), tmp_path / "backup.zip"
    first.memory.write("SHIP.FMT", LABEL)
    printer(source, *model, "setvar", name, value)
    printer(source, *model, "backup", "-o", archive)
    shown = printer(target, *model, "restore", archive, status=1)
    assert "Add the file SHIP.FMT" in shown and name in shown and "--yes" in shown
    assert second.memory.sizes() == {}
    assert "confirmed: 2." in printer(target, *model, "restore", archive, "--yes")
    assert (second.memory.read("SHIP.FMT"), printer(target, *model, "getvar", name)) == (LABEL, f"{value}\n")
    assert "nothing to change" in printer(target, *model, "restore", archive)


def archive_of(path, values, files=()):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("printer.json", json.dumps({"format": 1, "settings": values}))
        for name, content in dict(files).items():
            archive.writestr(name, content)
    return path


def test_network_identity_is_restored_only_when_asked_and_a_refusal_fails(printer, tmp_path):
    values = {"ip.addr": "192.0.2.7", "device.friendly_name": "Dock", "odometer.total": "9", "media.type": "journal"}
    archive = archive_of(tmp_path / "a.zip", values)
    with MobilePrinter() as stand_in:
        stand_in.settings = dict.fromkeys(values, "old")
        assert "Network identity is left out" in printer(stand_in.uri, "restore", archive, "--yes")
        assert list(stand_in.settings.values()) == ["old", "old", "old", "journal"]
        stand_in.read_only = {"device.friendly_name"}
        assert "did not take Dock" in printer(stand_in.uri, "restore", archive, "--yes", "--network", status=1)
        assert list(stand_in.settings.values()) == ["192.0.2.7", "old", "old", "journal"]


def test_no_name_in_an_archive_is_trusted(printer, tmp_path):
    values = {'a" "b"\r\n! U1 do "device.reset': "x", "device.reset": "now", "media.type": 'x"\r\n! U1 do "file.delete'}
    names = ["files/../X.TXT", "/X.TXT", "files/Z:X.TXT", 'files/A"\r\nPRINT', "files/*.*"]
    archive = archive_of(tmp_path / "a.zip", values, dict.fromkeys(names, b"x"))
    with MobilePrinter() as stand_in:
        stand_in.settings |= {"media.type": "label", "device.reset": ""}
        assert "nothing to change" in printer(stand_in.uri, "restore", archive, "--yes")
    assert stand_in.received == b'! U1 getvar "allcv"\r\n'


def test_a_damaged_or_huge_archive_is_named(printer, tmp_path, monkeypatch):
    (tmp_path / "a.zip").write_bytes(b"PK\3\4 not really")
    assert "not a printer backup" in printer("virtual:", "restore", tmp_path / "a.zip", status=1)
    assert "not a printer backup" in printer(
        "virtual:", "restore", archive_of(tmp_path / "b.zip", {"a.b": 1}), status=1
    )
    monkeypatch.setattr("designer.base.limits.FILE_BYTES", 10_000)
    huge = archive_of(tmp_path / "c.zip", {}, {"files/A.BIN": bytes(100_000)})
    assert "holds at most" in printer("virtual:", "restore", huge, status=1)


def test_a_reports_traffic_keeps_statuses_but_no_label_data_and_no_run_of_polls():
    traffic = Traffic()
    traffic.record(True, LABEL + b"! UF A.FMT\r\nAda Lovelace\r\n\x1bh")
    for _ in range(500):
        traffic.record(False, b"\x02")
        traffic.record(True, b"\x1bh")
    text = traffic.masked_text(with_labels=False)
    assert "[label data]" in text and 1 < text.count(r"\x02") < 5
    assert not [word for word in ("Hello", "Ada", "***") if word in text]


def test_a_backup_gives_up_on_a_printer_that_hangs_after_two_questions(brisk, tmp_path, capsys):
    with Peer() as peer:
        assert main(["printer", "backup", "--to", peer.uri, "-o", str(tmp_path / "a.zip")]) == 1
    assert "does not answer" in capsys.readouterr().err
    assert peer.received == b'\x1bh! U1 getvar "no.such.setting"\r\n'
