"""Small ZPL labels. Places and sizes are worked out from ZPL's documentation."""

import base64
import io
import zlib

import pytest
from PIL import Image, ImageOps

import designer
from designer.importers.importing import import_label
from designer.importers.model import BARCODE_LOST
from designer.jobs.variables import variables
from tests.helpers import ink, ink_box, scan

FOUR_INCH = "zebra-4in"


def imported(fields, profile=FOUR_INCH, **choices):
    fields = fields if isinstance(fields, bytes) else fields.encode()
    return import_label(b"^XA^PW800^LL600" + fields + b"^XZ", profile, **choices)


def picture(fields, copy=0, **choices):
    # Saved and opened again, as a user would have it.
    return designer.render(designer.load(imported(fields, **choices).document.to_bytes()).labels[0], copy)


def box(fields):
    return ink_box(picture(fields))


def texts(fields):
    return [each.recipe["data"] for each in imported(fields).document.labels[0].groups if each.kind == "text-box"]


def losses(fields):
    return [each.message for each in imported(fields).losses]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("^FO10,20^GB100,50,3^FS", (10, 20, 100, 50)),
        ("^FO10,20^GB100,0,3^FS", (10, 20, 100, 3)),
        ("^FO10,20^GB,,7^FS", (10, 20, 7, 7)),
        ("^FT10,80^GB100,50,3^FS", (10, 30, 100, 50)),
        ("^FO200,20,1^GB100,50,3^FS", (100, 20, 100, 50)),
        ("^LH5,7^LS-20^LT10^FO10,20^GB100,50,3^FS", (35, 37, 100, 50)),
        ("^MUm^FO2.5,5^GB10,2,0.5^FS", (20, 40, 80, 16)),
        ("^MUd,200,600^FO10,20^GB30,10,1^FS", (30, 60, 90, 30)),
        ("^POI^FO10,20^GB100,50,3^FS", (690, 530, 100, 50)),
        ("^fo 10, 20\r\n^gb100.9,\r\n50,3,B,8^fs", (10, 20, 100, 50)),
        ("^CC+ +CD;+FO10;20+GB100;50;3+FS+CC^", (10, 20, 100, 50)),
        ("^FO10,-20^GB100,50,3^FS", (10, 20, 100, 50)),
        ("^FO10,20^GC60,4^FS", (10, 20, 60, 60)),
        ("^FO10,20^GE90,40,4^FS", (10, 20, 90, 40)),
        ("^FO10,20^GD90,40,4^FS", (10, 20, 94, 40)),
        ("^FO700,20^GB900,5,5^FS", (700, 20, 100, 5)),
    ],
)
def test_shapes_stand_where_a_printer_puts_them(fields, expected):
    assert box(fields) == expected


def test_diagonals_lean_as_they_are_told():
    assert (0, 39) in ink(picture("^FO0,0^GD90,40,4,B,R^FS")) and (0, 0) in ink(picture("^FO0,0^GD90,40,4,B,L^FS"))


def test_a_model_that_can_print_upside_down_keeps_the_label_upright_to_edit():
    (label,) = imported("^POI^FO10,20^GB100,50,3^FS", "hprt-hm-a400").document.labels
    assert (label.items[0].bounds, ink_box(designer.render(label))) == ((10, 20, 100, 50), (690, 530, 100, 50))


def test_white_rubs_out_and_reverse_swaps():
    black = {(x, y) for x in range(20) for y in range(10)}
    other = {(x + 10, y) for x, y in black}
    for second, expected in (("^GB20,10,10,W", black - other), ("^FR^GB20,10,10", black ^ other)):
        assert ink(picture(f"^FO0,0^GB20,10,10^FS^FO10,0{second}^FS")) == expected
    assert ink(picture("^FO0,0^GB20,10,10^FS^LRY^FO10,0^GB20,10,10^FS")) == black ^ other
    assert ink(picture("^FO0,0^GB4,1^FS^FO0,0^FR^GFA,1,1,1,3C^FS")) == {(0, 0), (1, 0), (4, 0), (5, 0)}


def test_reversed_text_is_white_on_black_and_black_on_white():
    ground, word = "^FO0,0^GB300,80,80^FS", "^FO20,20^A0N,40^FR^FDWord^FS"
    assert ink(picture(ground + word)) == ink(picture(ground)) - ink(picture(word)) != ink(picture(ground))


ROWS = bytes.fromhex("FFFF FFFF F000 0FFF 0000")
DOTS = {(x, y) for y in range(5) for x in range(16) if int.from_bytes(ROWS[2 * y : 2 * y + 2]) >> 15 - x & 1}


def png():
    stream = io.BytesIO()
    Image.frombytes("1", (16, 5), ROWS, "raw", "1;I").save(stream, "PNG")
    return b"~DYR:A,P,P,%d,,:B64:%b:0000" % (stream.tell(), base64.b64encode(stream.getvalue()))


@pytest.mark.parametrize(
    "fields",
    [
        b"^GFA,10,10,2," + ROWS.hex("\n", 2).encode(),
        b"^GFA,10,10,2,JF:F,0!,",
        b"^GFB,10,10,2," + ROWS,
        b"^GFA,10,10,2,:B64:" + base64.b64encode(ROWS) + b":1234",
        b"^GFA,10,10,2,:Z64:" + base64.b64encode(zlib.compress(ROWS)) + b":1234",
        b"~DGR:LOGO.GRF,10,2," + ROWS.hex().encode() + b"^XGlogo.grf,1,1",
        png() + b"^IMR:A.PNG",
    ],
)
def test_pictures_in_every_packing(fields):
    assert ink(picture(b"^FO0,0" + fields + b"^FS")) == DOTS


def test_a_binary_picture_may_hold_what_looks_like_commands():
    assert box(b"^FO0,0^GFB,4,4,4,^XZ\xff^FS") == (1, 0, 31, 1)


def test_a_stored_picture_is_magnified():
    assert box(f"~DGA,10,2,{ROWS.hex()}^FO8,8^XGA,3,2^FS") == (8, 8, 48, 8)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        # The scalable font's capitals and its baseline are three quarters of its height, and a digit 0.48 of its width.
        ("^FO100,100^A0N,80,50^FD1000^FS", (100, 100, 96, 60)),
        ("^FT100,160^A0N,80,50^FD1000^FS", (100, 100, 96, 60)),
        ("^FO100,100^A0R,80,50^FD1000^FS", (120, 100, 60, 96)),
        ("^FO100,100^A0I,80,50^FD1000^FS", (100, 120, 96, 60)),
        ("^FWB^FO100,100^A0,80,50^FD1000^FS", (100, 100, 60, 96)),
        ("^FT200,200^A0B,80,50^FD1000^FS", (140, 104, 60, 96)),
        ("^CF0,80,50^FO400,100,1^FD1000^FS", (304, 100, 96, 60)),
        ("^CF0,80,50^FT100,160^FD10^FS^FT^FD00^FS", (100, 100, 96, 60)),
        ("^CF0,80,50^FO100,100^FB300,1,0,R^FD1000^FS", (304, 100, 96, 60)),
        ("^CF0,80,50^FO100,100^FB300,1,0,C^FD1000\\&^FS", (202, 100, 96, 60)),
        ("^CF0,80,50^FO100,100^FB150,3,10^FD1000 1000^FS", (100, 100, 96, 150)),
        ("^CF0,80,50^FT100,340^FB150,3,10^FD1000\\&1000^FS", (100, 100, 96, 150)),
        # Font D has a pitch of 12 and capitals of 14, and grows by whole multiples.
        ("^FO100,100^ADN,40,21^FDHHHH^FS", (100, 100, 96, 28)),
    ],
)
def test_text_has_its_place_and_size(fields, expected):
    x, y, width, height = box(fields)
    edges = (expected[0], expected[1], expected[0] + expected[2], expected[1] + expected[3])
    # Letters leave a little room on either side.
    assert (x, y, x + width, y + height) == pytest.approx(edges, abs=4)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("^FH^FD_5Ea_7e, b~c", "^a~, b~c"),
        ("^CI28^FH\\^FD\\C5\\81\\C3\\B3d\\C5\\BA", "Łódź"),
        ("^CI27^FH^FD_80 5", "€ 5"),
        ("^CI13^FH^FDM_81ller", "Müller"),
        ("^CI33^FH^FD_C4_E0", "Да"),
        ("^CI0,156,35^FD#5", "£5"),
        ("^CI0,21,36^FD$5", "€5"),
        ("^FVKöln", "Köln"),
        ("^ABN^FDlower", "LOWER"),
        ("^GSN,20,20^FDB", "©"),
    ],
)
def test_text_is_read_in_its_character_set(fields, expected):
    assert texts(f"^FO9,9{fields}^FS") == [expected]


@pytest.mark.parametrize("printer_fonts", [False, True])
@pytest.mark.parametrize("text", ["{{price}} [a] \\\\ ${b}", '! U1 setvar "a" "b"', "!<DATE", "PRINT"])
def test_imported_text_stays_text(text, printer_fonts):
    from designer.jobs.build import build_job

    fields = f"^CF0,30^FO9,9^FD{text}^FS^FO9,90^BCN,50,N^FD{text}^FS"
    document = designer.load(imported(fields, printer_fonts=printer_fonts).document.to_bytes())
    (label,) = document.labels
    assert (variables(document), label.groups[0].recipe["data"]) == ([], text)
    job = build_job(document)
    assert b"! U1" not in job and b"!<" not in job and job.splitlines().count(b"PRINT") == 1
    assert [each.text for each in scan(designer.render(label))] == [text]


def test_a_gap_between_letters_does_not_widen_them():
    (spaced,) = imported("^FO9,9^A0,40^FPH,20^FD1000^FS").document.labels[0].groups
    assert spaced.recipe["stretch"] < 1.1 and spaced.recipe["spacing"] == pytest.approx(20, abs=3)


def test_a_crop_keeps_a_part_of_the_label():
    (label,) = imported("^FO9,9^GB9,9^FS^FO410,310^GB9,9^FS", crop=(0.5, 0.5, 1, 1)).document.labels
    assert (label.width, label.height, [each.bounds for each in label.items]) == (400, 300, [(10, 10, 9, 9)])


def test_printer_fonts_make_text_commands():
    (label,) = imported("^FO20,20^A0N,30,30^FDHello there^FS", printer_fonts=True).document.labels
    assert [(each.kind, each.data) for each in label.items] == [("text", "Hello there")]
    assert label.items[0].bounds.width < 160


SSCC = b"00123456789012345675"
CODES = [
    ("^BCN,80,N^FDAb1234", "]C0", b"Ab1234"),
    ("^BCN,80,N^FD>;1234>6x>0y", "]C0", b"1234x>y"),
    ("^BCN,80,N^FD>;12D34", "]C0", b"1234"),
    ("^BCN,80,N^FD>935473637", "]C0", b"CODE"),
    ("^BCN,80,N^FD>;>81012>82134", "]C1", b"1012\x1d2134"),
    ("^BCN,80,N,N,Y^FD>;>80012345678901234567", "]C1", SSCC),
    ("^BCN,80,N,N,N,U^FD0012345678901234567", "]C1", SSCC),
    ("^BCN,80,N,N,N,D^FD(00) 1 2345678 901234567", "]C1", SSCC),
    ("^BCN,80,N,N,N,D^FD(10)AB>8(21)7", "]C1", b"10AB\x1d217"),
    ("^BCR,80,Y,N,N,A^FH^FDa_09b", "]C0", b"a\tb"),
    ("^B3B,N,80^FDab-1", "]A0", b"AB-1"),
    ("^B3N,Y,80^FDA1", "]A1", b"A1B"),
    ("^B2I,80^FD1234567", "]I0", b"01234567"),
    ("^BAN,80^FDAB12", "]G0", b"AB12"),
    ("^BKN,N,80,N,N,B,C^FD123456", "]F0", b"B123456C"),
    ("^BEN,80^FD400638133393", "]E0", b"4006381333931"),
    ("^B8N,80^FD9638507", "]E4", b"96385074"),
    ("^BUN,80^FD3600029145", "]E0", b"0036000291452"),
    ("^B9N,80^FD4210000526", "]E0", b"0042100005264"),
    ("^BQN,2,4^FDQA,a,b", "]Q1", b"a,b"),
    ("^BQN,2,4^FDHM,B0003a,bc", "]Q1", b"a,b"),
    ("^BQN,2,4^FDD03048F,LM,N012,AAB,B0002,x", "]Q1", b"012AB,x"),
    ("^BQN,2,4^FH^FDMA,a_0Ab_FF", "]Q1", b"a\nb\xff"),
    ("^BXN,4,200^FDplain", "]d1", b"plain"),
    ("^BXR,4,200,,,,_^FD_1010950110153000310A_121B_d033", "]d2", b"010950110153000310A\x1d21B!"),
    ("^B7N,8,2,3^FH^FDa_1Db\\&c", "]L2", b"a\x1db\r\nc"),
    ("^BON,4^FDAztec", "]z0", b"Aztec"),
    ("^BFN,6^FDMicro", "]L2", b"Micro"),
    ("^BRN,1,3^FD0950110153000", "]e0", b"0109501101530003"),
    (
        "^BD2^FH^FD001840152382802[)>_1E01_1D961Z1_1E_04",
        "]U1",
        b"[)>\x1e01\x1d96152382802\x1d840\x1d001\x1d1Z1\x1e\x04",
    ),
]


@pytest.mark.parametrize("profile", [FOUR_INCH, "hprt-hm-a300", "generic-300dpi"])
@pytest.mark.parametrize(("field", "identifier", "data"), CODES)
def test_a_barcode_keeps_its_type_its_bytes_and_its_fnc1(field, identifier, data, profile):
    result = imported(f"^FO60,60{field}^FS", profile)
    image = designer.render(designer.load(result.document.to_bytes()).labels[0])
    assert [(each.symbology_identifier, each.bytes) for each in scan(image)] == [(identifier, data)]
    assert result.losses == []


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        # Start, the characters and the check take 11 modules each, and the stop 13.
        ("^BY3^FO50,40^BCN,80,N^FD1234^FS", (50, 40, 3 * 79, 80)),
        ("^BY3^FO50,40^BCN,80,N,N,N,A^FD1234^FS", (50, 40, 3 * 57, 80)),
        ("^BY3,3,70^FT150,400^BCB,,N^FD1234^FS", (80, 400 - 237, 70, 237)),
        # Three characters of six narrow and three wide elements, and two gaps. 3 x 2.5 is cut down to 7.
        ("^BY3,2.5^FO50,40^B3N,N,80,N^FDA^FS", (50, 40, 3 * (18 + 21) + 6, 80)),
        ("^FO50,40^BQN,2,5^FDLA,1^FS", (50, 50, 105, 105)),
        ("^FO50,40^BXN,5,200,18,18^FD1^FS", (50, 40, 90, 90)),
    ],
)
def test_a_barcode_has_its_place_and_size(fields, expected):
    assert box(fields) == expected


def test_a_caption_is_text_below_or_above():
    assert texts("^FO50,90^BCN,80^FD>;>81234^FS") == ["1234"]
    assert box("^FO50,90^BCN,80,Y,Y^FD1234^FS")[1] < 80


def test_bars_that_the_label_draws_itself_become_a_barcode():
    row = picture("^BY3^FO50,0^BCN,1,N^FDBars^FS").convert("L").tobytes()[:800]
    bars = "".join(f"^FO{x},40^GB1,90,1^FS" for x, dot in enumerate(row) if not dot)
    (label,) = imported(bars).document.labels
    assert [(each.kind, each.recipe["data"]) for each in label.objects] == [("barcode", "Bars")]


@pytest.mark.parametrize("field", ["^B4N^FDCode 49", "^BEN^FDabc^FS^FO0,0^B3^FDÄ", "^BY1^BC,50^FD" + "x" * 90])
def test_a_barcode_that_is_lost_says_so(field):
    assert [each.code for each in imported(f"^FO9,200^FDText^FS^FO9,9{field}^FS").lost_barcodes] == [BARCODE_LOST]


FORMAT = '^XA^DFR:F.ZPL^FS^CF0,30^FO9,9^FN1"Ship to"^FS^FO40,60^BCN,60,N^FN2^FS^XZ'


def recall(name, code):
    return f"^XA^XFR:F.ZPL^FS^FN1^FD{name}^FS^FN2^FD{code}^FS^XZ"


def test_numbered_fields_are_variables():
    for source, values in ((FORMAT, {}), (FORMAT + recall("Ann", "A1"), {"Ship to": "Ann", "field2": "A1"})):
        document = designer.load(import_label(source.encode()).document.to_bytes())
        assert ([each.name for each in variables(document)], document.setup.values) == (["Ship to", "field2"], values)
        (label,) = document.with_values({"Ship to": "Bo", "field2": "B-22"}).labels
        assert [each.text for each in scan(designer.render(label))] == ["B-22"]


def test_each_recall_of_a_format_is_a_label_with_its_own_data():
    labels = import_label((FORMAT + recall("Ann", "A1") + recall("Bo", "B2")).encode()).document.labels
    assert [[each.recipe["data"] for each in label.groups] for label in labels] == [["Ann", "A1"], ["Bo", "B2"]]


@pytest.mark.parametrize(
    ("field", "third"),
    [
        ("^SNA008Z,5,Y", "A018Z"),
        ("^SN0020,-1,N", "18"),
        ("^FDN0099^SFdddd,1", "N0101"),
        ("^FD100-01^SFddd%%%,5%%%", "110-01"),
        ("^FD100-01^SFddd%%%,5000", "110-01"),
    ],
)
def test_a_serial_number_counts(field, third):
    fields = f"^FO40,40^BCN,60{field}^FS^PQ3"
    assert [each.text for each in scan(picture(fields, copy=2))] == [third]
    assert imported(fields).document.labels[0].quantity == 3


def test_each_label_counts_from_its_own_start():
    label = b"^XA^FO40,40^BCN,60^SN001,1,Y^FS^PQ2^XZ"
    run = designer.run(import_label(label * 2).document)
    assert [scan(each)[0].text for each in run.images()] == ["001", "002", "001", "002"]


@pytest.mark.parametrize("field", ["^FDAA^SFAA,1", "^XFR:GONE.ZPL", "^FE#^FD#1#", "^RFW,H^FD1234", "^CI14^FH^FD_B5_D8"])
def test_what_makes_a_label_say_something_else_needs_agreement(field):
    assert imported(f"^FO9,9^FDa^FS^FO9,50{field}^FS").grave_losses


def test_the_data_for_an_rfid_tag_is_not_printed():
    assert len(imported("^FO9,9^FDa^FS^RFW,H^FD1234^FS").document.labels[0].objects) == 1


def test_set_up_and_unknown_commands_are_listed_with_their_lines():
    remarks = imported("\n^MD20~SD15\n^FO9,9^FDa^FS\n^QQ1\n^MD5\n^XGR:GONE.GRF^FS").remarks
    assert [(each.is_loss, each.lines, each.message.split()[0]) for each in remarks] == [
        (True, (4,), "^QQ"), (True, (6,), "^XG"), (False, (2, 5), "^MD"), (False, (2,), "~SD"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("^MCN^FDfixed^FS^FO0,50^FV1^FS|^FO0,50^FV2^FS^MCY|^FDlast^FS", [["fixed", "1"], ["fixed", "2"], ["last"]]),
        ("^MCN^FDa^FS|^FO0,50^FDb^FS|^FO0,90^FV^FS", [["a"], ["a", "b"], ["a", "b"]]),
        ("^MCN^FDa^FS|^MD5|^MCY|^FDb^FS", [["a"], ["b"]]),
        ("^DFF^FO0,0^FN1^FS|^MCN^XFF^FN1^FV1^FS|^XFF^FN1^FV2^FS", [["1"], ["2"]]),
        ("^FDform^FS^ISR:BG.GRF,N|^ILR:BG.GRF^FO0,50^FDJo^FS", [["form", "Jo"]]),
        ("^FDform^FS^ISR:BG.GRF^FO0,90^FDonce^FS|^ILBG^FDJo^FS", [["form", "once"], ["form", "Jo"]]),
        ("^FDold^FS^ISBG,N|^FDnew^FS^ISBG,N|^IMBG^FS", [["new"]]),
    ],
)
def test_what_a_label_keeps_of_those_before(fields, expected):
    result = imported(fields.replace("|", "^XZ^XA"))
    assert [[each.recipe["data"] for each in label.groups] for label in result.document.labels] == expected
    assert not result.losses


@pytest.mark.parametrize(("recall", "corner"), [("^FO50,60^ILA", (10, 20)), ("^FO50,60^XGA^FS", (60, 80))])
def test_a_saved_label_is_loaded_at_the_corner_and_recalled_at_the_field(recall, corner):
    assert box("^FO10,20^GB100,50,3^FS^ISA,N^XZ^XA" + recall) == (*corner, 100, 50)


def test_settings_last_and_a_label_of_settings_is_no_page():
    source = b"^XA^LH10,10^PW400^XZ^XA^FO0,0^GB5,5,5^FS^XZ^XA^FO5,0^GB5,5,5^FS^XZ"
    assert [(each.width, each.items[0].bounds.x) for each in import_label(source).document.labels] == [
        (400, 10),
        (400, 15),
    ]
    assert import_label(source, page=2).document.labels[0].items[0].bounds.x == 15


def test_a_label_keeps_its_millimetres_at_another_resolution():
    source = b"^XA^PW600^LL300^FO120,60^GB240,120,12^FS^XZ"
    (label,) = import_label(source, FOUR_INCH, dpi=300).document.labels
    assert (label.width, label.height, label.items[0].bounds) == (400, 200, (80, 40, 160, 80))


@pytest.mark.parametrize(
    ("page", "size", "expected"),
    [
        ("^PW800^LL1200^FO0,0^GB800,1200,8", None, (576, 864, (0, 0, 576, 864))),
        ("^PW800^LL400^FO0,0^GB800,400,8", None, (400, 800, (0, 0, 400, 800))),
        ("^PW800^LL1200^FO0,0^GB400,100,8", None, (576, 1200, (0, 0, 400, 100))),
        ("^PW800^LL1200^FO0,0^GB800,1200,8", (500, 600), (500, 600, (50, 0, 400, 600))),
    ],
)
def test_it_shrinks_turns_or_loses_its_margin_only_to_fit(page, size, expected):
    (label,) = import_label(f"^XA{page}^FS^XZ".encode(), "zebra-3in", size).document.labels
    assert (label.width, label.height, ink_box(designer.render(label))) == expected


def test_a_barcode_keeps_two_dots_a_module_where_there_is_room():
    fields = "^FO0,0^GB800,600,2^FS^FO200,60^BCN,80,N^FDRoom^FS^FO20,300^B7N,10,2,16^FD" + "Data " * 30 + "^FS"
    result = imported(fields, "zebra-3in", turn=0)
    assert [each.recipe["module"] for each in result.document.labels[0].groups] == [2, 2]
    assert len(scan(ImageOps.crop(designer.render(result.document.labels[0]), 4))) == 2


@pytest.mark.parametrize(
    "source",
    [
        b"^XA^GFA,999999999,999999999,9999,FF^FS^XZ",
        b"^XA" + b"^GFA,6000000,6000000,6000000,!^FS" * 9 + b"^XZ",
        b"^XA^FO1,1^GB9,9^FS^XZ" * 501,
        b"^XA" + b"^FO1,1^GB9,9^FS" * 5001 + b"^XZ",
        b"^XA^PW800" + b"^FO0,0^GB800,32000,800^FS" * 30 + b"^XZ",
        b"^XA^FD" + b"a" * 10001 + b"^FS^XZ",
        b"^XA^DFA" + b"^FX" * 3000 + b"^XZ^XA" + b"^XFA" * 400 + b"^XZ",
    ],
    ids=range(7),
)  # fmt: skip
def test_too_much_is_refused(source):
    with pytest.raises(designer.DesignerError, match="limit") as raised:
        import_label(source)
    assert raised.value.code == "too-large"


def test_a_packed_picture_gives_no_more_than_it_declares():
    bomb = base64.b64encode(zlib.compress(b"\xff" * 20_000_000)).decode()
    assert box(f"^FO0,0^GFA,4,4,2,:Z64:{bomb}:0000^FS") == (0, 0, 16, 2)


def test_what_lies_outside_the_label_is_reported():
    assert [each.split(" lies ")[0] for each in losses("^FO900,9^FDfar^FS^FO900,9^GB9,9^FS")] == [
        "The text “far”", "A shape or picture",
    ]  # fmt: skip


def test_damage_is_reported():
    assert "damaged" in losses("^FO0,0^FDa^FS^GFA,4,4,2,:Z64:AAAA:0^FS")[0]
    assert "less data" in losses("^FO0,0^GFB,400,400,2,ab^FS")[0]
    assert "cut short" in import_label(b"^XA^FO9,9^FDa^FS^FO9").losses[0].message
    with pytest.raises(designer.DesignerError, match="prints nothing"):
        import_label(b"^XA^MD10^XZ")


@pytest.mark.parametrize("width", [90, 190])
def test_reversed_text_that_leaves_its_ground_keeps_every_digit(width):
    ground, word = f"^FO0,0^GB{width},80,80^FS", "^FO20,20^A0N,40^FR^FD1234567890^FS"
    assert ink(picture(ground + word)) == ink(picture(ground)) ^ ink(picture(word))


def test_a_sign_of_a_national_set_is_reported():
    assert "national" in losses("^CI2^FO9,9^FD#5^FS")[0] and not losses("^CI2^FO9,9^FD5^FS")


@pytest.mark.parametrize(
    ("fields", "is_grave"),
    [
        ("^FC%^FDUse by %d/%m^FS", True),
        ("^CI28^FDनमस्ते^FS", True),
        ("^FDa^FS^PQ2000", True),
        ("^SN01^FS^PQ4,0,2", True),
        ("^FD01^FS^PQ4,0,2", False),
        ("^FDa^FS^XGR:LOGO.GRF^FS", False),
        ("^FDa^FS^ILR:FORM.GRF", True),
        ("^FDa^FS^ISR:A.GRF,N^XZ^XA^FDb^FS^XGR:A.GRF,2,2^FS", True),
        ("^SN01^FS^ISR:A.GRF,N^XZ^XA^ILR:A.GRF", True),
        ("^SN01^FS^MCN^XZ^XA^FO9,90^FVa^FS", True),
    ],
)
def test_a_loss_is_grave_if_the_label_would_say_something_else(fields, is_grave):
    result = imported("^FO9,9" + fields)
    assert result.losses and bool(result.grave_losses) == is_grave
