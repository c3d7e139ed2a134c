"""Code that builds CPCL, in the languages and styles that programs for mobile printers are written in."""

import re

import pytest

import designer
from designer.cpcl import clipboard
from designer.cpcl.programs.reading import read_program
from designer.importers.importing import import_label
from designer.importers.sources import source_format
from designer.jobs.variables import variables
from tests.helpers import ROOT

WANTED = ["! 0 200 200 300 1", "TEXT 4 0 10 20 Hi {{name}}!", "BARCODE 128 1 1 50 10 90 {{id}}", "PRINT"]
PROGRAMS = {
    "java joined": r"""
        String cpcl = "! 0 200 200 300 1\r\n" // "TEXT 4 0 0 0 old\r\n"
            + "TEXT 4 0 10 20 Hi " + user.getName().toUpperCase() + "!\r\n"
            + "BARCODE 128 1 1 50 10 " + (top + 70) + " " + order.getId() + "\r\n" + "PRINT\r\n";
        out.write(cpcl.getBytes("GBK"));""".replace("String cpcl", "final int top = 20; String cpcl"),
    "java format": r"""
        private static final String NL = "\r\n";
        void print(OutputStream os) throws IOException {
            int y = 20;
            try {
                os.write(("! 0 200 200 300 1" + NL).getBytes());
                os.write(String.format(Locale.US, "TEXT 4 0 %d %d Hi %s!%n", 10, y, name).getBytes());
                y += 70;
                os.write(MessageFormat.format("BARCODE 128 1 1 50 10 {0} {1}\n", y, map.get("id")).getBytes());
                os.write("PRINT\r\n".getBytes());
            } catch (IOException e) { Log.e("Print", "failed " + e); }
        }""",
    "java text block": '''
        return """
            ! 0 200 200 300 1
            TEXT 4 0 10 20 Hi %s!
            BARCODE 128 1 1 50 10 90 %s
            PRINT
            """.formatted(name, id);''',
    "java template": r"""
        String t = "! 0 200 200 300 1\r\nTEXT 4 0 10 20 Hi #N#!\r\nBARCODE 128 1 1 50 10 90 #I#\r\nPRINT\r\n";
        t = t.replace("#N#", name).replace("#I#", String.valueOf(id));""",
    "java helper": r"""
        send("! 0 200 200 300 1"); send("TEXT 4 0 10 20 Hi " + name + "!");
        send("BARCODE 128 1 1 50 10 90 " + id); send("PRINT");""",
    "java with its own functions": r"""
        private static String text(int x, int y, String s) { return "TEXT 4 0 " + x + " " + y + " " + s; }
        static void line(StringBuilder to, String s) { to.append(s).append("\r\n"); }
        String build(Order o) {
            StringBuilder sb = new StringBuilder();
            line(sb, "! 0 200 200 300 1");
            line(sb, text(10, 20, "Hi " + o.name + "!"));
            line(sb, "BARCODE 128 1 1 50 10 90 " + o.id);
            line(sb, "PRINT");
            return sb.toString();
        }
        void print() { out.write(build(order).getBytes()); }""",
    "python with its own function": r"""
def barcode(y, data):
    s = f"BARCODE 128 1 1 50 10 {y} {data}\r\n"
    return s
link = socket.socket()
s = "TEXT 4 0 10 20 Hi %(who)s!\r\n" % {"who": name}
link.sendall(b"! 0 200 200 300 1\r\n" + (s + barcode(90, id)).encode())
link.sendall(b"PRINT\r\n")""",
    "kotlin": r"""
        fun label(o: Order, name: String): ByteArray = buildString {
            append("! 0 200 200 300 1\r\n")
            append("TEXT 4 0 10 20 Hi $name!\r\n")
            appendLine("BARCODE 128 1 1 50 10 90 ${o.id}")
            append("PRINT\r\n")
        }.toByteArray()""",
    "kotlin raw": '''
        val cpcl: String = """
            |! 0 200 200 300 1
            |TEXT 4 0 10 20 Hi $name!
            |BARCODE 128 1 1 50 10 90 ${order.id}
            |PRINT
        """.trimMargin()''',
    "c#": r"""
        public string Build(Order o)
        {
            var sb = new StringBuilder();
            sb.AppendLine("! 0 200 200 300 1");
            sb.AppendLine($"TEXT 4 0 10 20 Hi {name}!");
            sb.AppendFormat("BARCODE 128 1 1 50 {0} 90 {1}", 10, id).Append(Environment.NewLine);
            sb.Append("PRINT" + Environment.NewLine);
            return sb.ToString();
        }""",
    "c# verbatim": 'var s = $@"! 0 200 200 300 1\nTEXT 4 0 10 20 Hi {name}!\nBARCODE 128 1 1 50 10 90 {id}\nPRINT";',
    "javascript": r"""
        const build = (o) => {
          let s = '! 0 200 200 300 1\r\n'
          s += `TEXT 4 0 10 20 Hi ${o.name || ''}!\r\n`
          s += 'BARCODE 128 1 1 50 10 90 ' + o['id'] + '\r\n'
          return s + 'PRINT\r\n'
        }""",
    "javascript array": r"""
        const lines = ["! 0 200 200 300 1", "TEXT 4 0 10 20 Hi " + name + "!"];
        lines.push(`BARCODE 128 1 1 50 10 90 ${id}`, "PRINT");
        socket.write(lines.join("\r\n") + "\r\n");""",
    "python": r'''
def label(name, order):
    """Build the label."""
    lines = ["! 0 200 200 300 1"]  # the header
    lines.append(f"TEXT 4 0 10 20 Hi {name}!")
    lines += ["BARCODE 128 1 1 50 10 %d %s" % (90, order["id"]), "PRINT"]
    return "\r\n".join(lines).encode("gbk")''',
    "python format": r"""
cpcl = ("! 0 200 200 300 1\r\n"
        "TEXT 4 0 10 20 Hi {}!\r\n"
        "BARCODE 128 1 1 50 10 90 {code}\r\n"
        "PRINT\r\n").format(name, code=order.id)""",
    "php": r"""<?php
        $s = "! 0 200 200 300 1\r\n";
        $s .= "TEXT 4 0 10 20 Hi $name!\r\n";
        $s .= "BARCODE 128 1 1 50 10 90 ".$order->id."\r\n";
        $s .= 'PRINT' . PHP_EOL;""",
    "swift": r"""
        var s = "! 0 200 200 300 1\r\n"
        s += "TEXT 4 0 10 20 Hi \(name)!\r\n"
        s += String(format: "BARCODE 128 1 1 50 10 90 %@\r\nPRINT\r\n", order.id)""",
    "dart": r"""
        final b = StringBuffer();
        b.writeln('! 0 200 200 300 1'); b.writeln('TEXT 4 0 10 20 Hi $name!');
        b.write('BARCODE 128 1 1 50 10 90 ${o.id}\r\nPRINT\r\n');""",
    "visual basic": """
        Dim s As String = "! 0 200 200 300 1" & vbCrLf
        s &= "TEXT 4 0 10 20 Hi " & name & "!" & vbCrLf
        s = s & "BARCODE 128 1 1 50 10 90 " & id & Chr(13) & Chr(10) & _
            "PRINT" & vbCrLf""",
    "c": r"""
        sprintf(buffer, "! 0 200 200 300 1\r\nTEXT 4 0 10 20 Hi %s!\r\nBARCODE 128 1 1 50 10 90 %s\r\nPRINT\r\n",
                name, order->id);""",
    "c++": r"""
        out << "! 0 200 200 300 1\r\n" << "TEXT 4 0 10 20 Hi " << name << "!" << std::endl;
        out << "BARCODE 128 1 1 50 10 90 " << id << "\r\nPRINT\r\n";""",
    "go": r"""
        s := fmt.Sprintf("! 0 200 200 300 1\r\nTEXT 4 0 10 20 Hi %s!\r\n", name)
        s += "BARCODE 128 1 1 50 10 90 " + id + "\r\nPRINT\r\n" """,
    "java in an activity": r"""
        public class Main extends Activity {
            @Override protected void onCreate(Bundle b) {
                button.setOnClickListener(v -> doPrint());
                retry.setOnClickListener(new OnClickListener() { public void onClick(View v) { doPrint(); } });
            }
            private boolean doPrint() {
                if (out == null) { Toast.makeText(this, "No printer", 0).show(); return false; }
                String job = build(current);
                Log.d(TAG, job);
                int status = sdk.output(job);
                return sendData(job.getBytes("GBK"));
            }
            private String build(Map<String, String> row) {
                if (row == null) return null;
                StringBuffer sb = new StringBuffer("! 0 200 200 300 1").append(SEP);
                addToHistory(row);
                sb.append("TEXT 4 0 10 20 Hi ").append(row.get("name")).append('!').append(SEP);
                sb.append("BARCODE 128 1 1 50 10 90 ").append(row.get("id")).append(SEP);
                return sb.append("PRINT").append(SEP).toString();
            }
            private boolean sendData(byte[] data) {
                for (int i = 0; i < data.length; i += 20) { out.write(data, i, Math.min(20, data.length - i)); }
                return true;
            }
            private static final String TAG = "Main", SEP = "\r\n";
        }""",
    "java in a thread": r"""
        new Thread(new Runnable() { public void run() {
            link.open();
            link.write(("! 0 200 200 300 1\r\nTEXT 4 0 10 20 Hi " + name + "!\r\n").getBytes());
            link.write(("BARCODE 128 1 1 50 10 90 " + id + "\r\nPRINT\r\n").getBytes());
            link.close();
        } }).start();""",
    "kotlin apply": r"""
        val sb = StringBuilder("! 0 200 200 300 1\r\n")
        sb.apply { append("TEXT 4 0 10 20 Hi $name!\r\n") }
        with(sb) { append("BARCODE 128 1 1 50 10 90 ${o.id}\r\n") }
        sb.append("PRINT\r\n")
        out.use { it.write(sb.toString().toByteArray(Charsets.UTF_8)) }""",
    "typescript request": r"""
        async function go(o: Order): Promise<void> {
          const job: string = `! 0 200 200 300 1\nTEXT 4 0 10 20 Hi ${o.name}!\nBARCODE 128 1 1 50 10 90 ${o.id}\n`;
          const res = await fetch(url, { method: 'POST', body: job + 'PRINT\n' });
          if (!res.ok) throw new Error(await res.text());
        }""",
    "php list": r"""<?php
        $lines = array('! 0 200 200 300 1');
        $lines[] = "TEXT 4 0 10 20 Hi $o[name]!";
        $lines[] = "BARCODE 128 1 1 50 10 90 {$o['id']}";
        $lines[] = 'PRINT';
        fwrite($fp, implode("\r\n", $lines) . "\r\n");""",
    "visual basic with comments": """
        Dim sb As New StringBuilder()
        sb.AppendLine("! 0 200 200 300 1")
        ' sb.AppendLine("TEXT 4 0 0 0 old")
        sb.AppendLine("TEXT 4 0 10 20 Hi " & name & "!") ' it's the buyer's
        sb.AppendLine("BARCODE 128 1 1 50 10 90 " & id)
        sb.AppendLine("PRINT")""",
    "c buffers": r"""
        char job[512], line[64];
        strcpy(job, "! 0 200 200 300 1\r\n");
        snprintf(line, sizeof(line), "TEXT 4 0 10 20 Hi %s!\r\n", name);
        strcat(job, line); strcat(job, "BARCODE 128 1 1 50 10 90 "); strcat(job, id); strcat(job, "\r\nPRINT\r\n");
        write(fd, job, strlen(job));""",
    "go builder": r"""
        var b strings.Builder
        b.WriteString("! 0 200 200 300 1\r\n")
        fmt.Fprintf(&b, "TEXT 4 0 10 20 Hi %s!\r\nBARCODE 128 1 1 50 10 90 %s\r\n", name, id)
        b.WriteString("PRINT\r\n")
        _, err := conn.Write([]byte(b.String()))
        if err != nil { return err }""",
}


def lines(code):
    return read_program(code).cpcl.splitlines()


def losses(code):
    return [(each.line, each.message) for each in read_program(code).remarks if each.severity != "info"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("language", PROGRAMS)
def test_each_expression_becomes_a_variable(language, line_end):
    code = PROGRAMS[language].replace("\n", line_end)
    assert (lines(code), losses(code), source_format(code.encode())) == (WANTED, [], "code")


def test_a_method_keeps_its_size_and_lists_its_condition():
    document, remarks = import_label(ROOT / "tests/cases/labels/builder.java")
    (label,) = document.labels
    assert (label.width, label.height) == (576, 400)
    assert [(each.values["y"], each.data) for each in label.items] == [
        (20, "Order {{id}}"), (80, "{{name}}"), (120, "{{street}}"), (160, "{{weight}} kg"), (80, "FRAGILE"),
        (240, "{{id}}"),
    ]  # fmt: skip
    assert [(each.lines, "o.fragile" in each.message) for each in remarks if each.is_loss] == [((11,), True)]


@pytest.mark.parametrize(
    "code",
    [
        's = "";\nif (a) { s += "T 7 0 0 0 yes\\n"; }\nelse { s += "T 7 0 0 0 no\\n"; }\ns += "T 7 0 0 30 both\\n";',
        's = "";\nif (a) s += "T 7 0 0 0 yes\\n";\nelse s += "T 7 0 0 0 no\\n";\ns += "T 7 0 0 30 both\\n";',
        'def f():\n  if a: s += "T 7 0 0 0 yes\\n"\n  else: s += "T 7 0 0 0 no\\n"\n  s += "T 7 0 0 30 both\\n"',
        'def f():\n  if a:\n   s = "T 7 0 0 0 yes\\n"\n  else:\n   s = "T 7 0 0 0 no\\n"\n  s += "T 7 0 0 30 both\\n"',
        'switch (a) { case 1: s += "T 7 0 0 0 yes\\n"; break;\ndefault: s += "T 7 0 0 0 no\\n"; }\n'
        's += "T 7 0 0 30 both\\n";',
        'Dim s = ""\nIf a Then\n s &= "T 7 0 0 0 yes" & vbLf\nElse\n s &= "T 7 0 0 0 no" & vbLf\nEnd If\n'
        's &= "T 7 0 0 30 both"',
        's = "";\ns += a ? "T 7 0 0 0 yes\\n" :\n "T 7 0 0 0 no\\n";\ns += "T 7 0 0 30 both\\n";',
    ],
)
def test_one_branch_is_kept_and_the_other_is_listed(code):
    assert lines(code) == ["T 7 0 0 0 yes", "T 7 0 0 30 both"]
    (_, kept), (_, skipped) = losses(code)
    assert "always printed" in kept and "0 no" in skipped


def test_what_the_code_does_not_show_is_listed():
    code = r"""sb.append("! 0 200 200 300 1\r\n");
        sb.append(logo());
        for (Item i : items) {
            sb.append("TEXT 7 0 0 0 " + i.name + String.format(" %.2f", i.price) + "\r\n");
        }
        sb.append("EG 2 2 0 0 " + hex + "\r\nPRINT\r\n");"""
    assert lines(code) == ["! 0 200 200 300 1", "TEXT 7 0 0 0 {{name}} {{price}}", "PRINT"]
    found = losses(code)
    assert [line for line, _ in found] == [2, 3, 4, 6]
    assert all(word in text for word, (_, text) in zip(("logo()", "once", ".2f", "hex"), found, strict=True))


def test_constants_are_samples_in_data_and_values_elsewhere():
    program = read_program('String shop = "Ünal"; int x = 8; s = "T 7 0 " + x * 2 + " 0 " + shop + " " + x;')
    assert (program.cpcl, program.samples) == ("T 7 0 16 0 {{shop}} {{x}}\r\n", {"shop": "Ünal", "x": "8"})


def test_a_sum_is_not_named_as_its_part():
    assert lines('s = "T 7 0 0 0 " + (o.qty + 1)') == ["T 7 0 0 0 {{qty_plus_1}}"]


def printed(expression, before=""):
    """The program that prints an expression, and its text with the samples filled in."""
    program = read_program(f'{before}\ns = "T 7 0 0 0 " + ({expression})')
    text = program.cpcl.removeprefix("T 7 0 0 0 ").strip()
    for name, sample in program.samples.items():
        text = text.replace("{{" + name + "}}", sample)
    return program, text


@pytest.mark.parametrize(
    ("before", "expression", "text"),
    [
        ("", "8 / 2", "4"),
        ("", "7 / 2.0", "3.5"),
        ("", "7f / 2", "3.5"),
        ("", "(double) 7 / 2", "3.5"),
        ("", "1.5 * 2 / 2", "1.5"),
        ("", "1 / 32.0", "0.03125"),
        ("", "7 // 2", "3"),
        ("y = -7 // 2", "y", "-4"),
        ("let y = 7 // 2 mm", "y", "7"),
        ("", "7 % 4", "3"),
        ("", "2 * -3", "-6"),
        ("", "(int) (7 * 0.5)", "3"),
        ("", "int(3.7) + Math.ceil(0.2)", "4"),
        ("", '"" + (char) 65', "A"),
        ("", "str(1) + str(2)", "12"),
        ("", "String.valueOf(1) + 2", "12"),
        ("", "Integer.valueOf(1) + 2", "3"),
        ("", '"n" & 1 + 2', "n3"),
        ("y = 3; y *= 4; y -= 2; y /= 5; ++y;", "y", "3"),
        ("y = 10;", '(y += 30) + "," + y', "40,40"),
        ("n = 1;", 'n++ + "," + n', "1,2"),
        ('t = "No. "; t += 5;', "t", "No. 5"),
    ],
)
def test_arithmetic_on_which_languages_agree_is_worked_out(before, expression, text):
    program, found = printed(expression, before)
    assert (found, [each for each in program.remarks if each.severity != "info"]) == (text, [])


@pytest.mark.parametrize(
    ("before", "expression"),
    [
        ("", "7 / 2"),
        ("", "7 / 2 * 2"),
        ("", "int(7 / 2 * 2)"),
        ("", "-7 % 3"),
        ("", "010"),
        ("double w = 7; half = w / 2;", "half + 1"),
        ('t = 7 / 2 + "";', "t"),
        ("w = 7; w /= 2;", "w"),
        ("if (big) n = 1; else n = 2;", "n"),
        ("n = 1; if (big) ++n;", "n"),
        ("n = 0; for (Item i : items) { n++; }", "n"),
    ],
)
def test_a_number_in_doubt_is_a_variable_without_a_sample(before, expression):
    program, text = printed(expression, before)
    assert re.fullmatch(r"\{\{\w+\}\}", text)
    assert ["depends on" in each.message for each in program.remarks if each.severity != "info"] == [True]


def test_a_position_in_doubt_is_taken_as_whole_and_listed():
    code = 's = "T 7 0 " + (576 - 101) / 2 + " 0 a";'
    ((_, message),) = losses(code)
    assert lines(code) == ["T 7 0 237 0 a"] and "(576-101)/2" in message.replace(" ", "") and "237" in message


@pytest.mark.parametrize(
    "expression",
    ["2 ** 3", "2 ^ 3", "1 << 3", "8 >> 1", "6 & 3", "n & 0xFF", "4 | 1", "7 Mod 2", "7 ~/ 2", "7 \\ 2", "2 < 3", "~5",
     ".5", "1e3", "1e-3", "1_000", "0b11", '"5" * 2', '"5" - 2', "(255).toString(16)", "12345678901234567", "-n"],
)  # fmt: skip
def test_an_operator_that_is_not_followed_gives_no_number(expression):
    _, text = printed(expression, "n = count();")
    assert re.fullmatch(r"\{\{\w+\}\}", text) and text != "{{n}}"


@pytest.mark.parametrize("start", ["", "total = 0;", "total = deposit();"])
def test_a_running_total_is_not_named_as_what_is_added_to_it(start):
    assert printed("total", start + "total += item.price;")[1] == "{{total}}"


def test_a_list_of_any_type_holds_lines():
    code = 'List<String> l = new ArrayList<String>(); l.add("T 7 0 0 0 a"); l.add("T 7 0 0 30 b");'
    assert lines(code + r'send(String.join("\r\n", l));') == ["T 7 0 0 0 a", "T 7 0 0 30 b"]


def test_a_function_that_calls_itself_ends():
    with pytest.raises(designer.DesignerError, match="limit"):
        read_program('void f() { s += "T 7 0 0 0 a\\n";' + "f();" * 9 + "} f();")


def test_pythons_bytes_are_text():
    assert lines(repr("T 24 0 0 0 地址\r\n".encode("gbk"))) == ["T 24 0 0 0 地址"]


def test_different_expressions_get_different_names():
    assert lines('s = "T 7 0 0 0 " + a.name + b.name + " " + a.name') == ["T 7 0 0 0 {{name}}{{name2}} {{name}}"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk"])
def test_the_code_may_be_in_any_encoding(encoding):
    code = 's = "! 0 200 200 99 1\\r\\nTEXT 24 0 0 0 收件人地址：" + name + "\\u00e9\\r\\nPRINT\\r\\n";'
    saved = import_label(code.encode(encoding)).document.to_bytes()
    assert designer.load(saved).labels[0].items[0].data == "收件人地址：{{name}}é"


def test_a_few_pasted_lines_keep_their_expressions():
    code = 'sb.append("TEXT 7 0 20 80 ").append(o.getName()).append("\\r\\n");'
    profile = designer.load(b"").profile
    assert [each.data for each in clipboard.from_text(code, profile)] == ["{{name}}"]
    assert import_label(code.encode()).document.labels[0].items[0].data == "{{name}}"


def test_the_word_print_in_a_text_does_not_end_a_label():
    document = import_label(rb'sb.append("TEXT 7 0 0 0 DO NOT PRINT " + id + "\r\n");').document
    assert document.to_bytes().endswith(b"\r\nPRINT\r\n")


def test_a_text_that_doubles_is_refused():
    with pytest.raises(designer.DesignerError) as raised:
        read_program('s = "TEXT 7 0 0 0 a\\n";' + "s = s + s;" * 60)
    assert raised.value.code == "too-large"


@pytest.mark.parametrize("code", ["(" * 5000, "{" * 5000, "a." * 5000, '"', "x = 1 / 0;", "if (", "x = ;", "}", "f(,)"])
def test_broken_code_holds_no_label(code):
    assert lines(code) == []


BUILDER = r'sb.Append("! 0 200 200 99 1\r\n"); sb.Append("TEXT 4 0 0 0 old\r\n"); %s sb.Append("PRINT\r\n"); %s'


@pytest.mark.parametrize(
    ("code", "text"),
    [
        (BUILDER % ("", 'Log.d(TAG, "job: " + sb); send(sb.toString());'), "old"),
        (BUILDER % ("show(sb);", "show(sb); send(sb);"), "old"),
        (BUILDER % ('sb.Replace("old", "new");', "return sb;"), "new"),
        (BUILDER % ("", r'sb.Replace("old", @"C:\new");'), r"C:\new"),
        (BUILDER % ("", 'sb.Replace("old", "-".repeat(3) + "=" * 2);'), "---=="),
        (r'sb.append("TEXT 4 0 0 0 a\r\nPRINT\r\n"); sb.insert(0, "! 0 200 200 99 1\r\n"); send(sb);', "a"),
    ],
)
def test_a_builder_that_is_logged_or_changed_in_place_is_one_label(code, text):
    found = read_program(code)
    assert (found.cpcl.splitlines(), found.remarks) == (["! 0 200 200 99 1", f"TEXT 4 0 0 0 {text}", "PRINT"], [])


@pytest.mark.parametrize(
    ("step", "word"),
    [
        ("sb.delete(3, 9);", "delete"),
        (r'sb.append(String.format("TEXT 4 0 0 40 %.2f\r\n", 3.5));', ".2f"),
        (r'sb.append(String.format("TEXT 4 0 0 40 %x\r\n", id));', "“x”"),
        (r'sb.Append($"TEXT 4 0 0 40 {42:D5}\r\n");', "D5"),
        (r'o.note?.let { sb.append("TEXT 4 0 0 40 $it\r\n") };', "let"),
        (r'other.append("TEXT 4 0 0 40 a\r\n");', "skipped"),
        (r'sb.append("TEXT 4 0 0 40 " + price.toFixed(2) + "\r\n");', "toFixed"),
        ("int height = drawLogo(sb, 10);", "drawLogo"),
        ("new Logo(sb).Draw();", "Logo"),
        ("addLogo();", "addLogo"),
        ("sb.write(13);", "write"),
        (r'sb.append("TEXT 4 0 0 40 %d\r\n" % 3.5);', "“d”"),
    ],
)
def test_a_step_that_is_not_followed_is_a_loss(step, word):
    (loss,) = import_label((BUILDER % (step, "")).encode()).losses
    assert word in loss.message and loss.lines == (1,)


@pytest.mark.parametrize("step", ["emit(logo)", "printlogo()"])
def test_a_line_from_elsewhere_among_those_that_are_sent_is_listed(step):
    ((line, message),) = losses(f'emit("! 0 200 200 99 1");\n{step};\nemit("PRINT");\n{step};')
    assert line == 2 and "logo" in message


def test_a_job_that_is_sent_twice_is_two_labels():
    assert lines(r'job = "! 0 200 200 99 1\nPRINT\n"; send(job); send(job);').count("PRINT") == 2


def test_code_that_nests_calls_and_blocks_deeply_is_listed():
    function = r'void f%d() { s += "T 7 0 0 0 a\n";' + "if (a) {" * 48 + "x = (((((f%d())))));" + "}" * 49
    assert losses("".join(function % (number, number + 1) for number in range(9)) + "f0();")


def test_a_loss_of_code_needs_a_yes():
    imported = import_label(ROOT / "tests/cases/labels/builder.java")
    assert [each.lines for each in imported.grave_losses] == [(11,)]


def test_braces_in_the_text_of_code_stay_text():
    document = import_label((BUILDER % (r'sb.Append("TEXT 4 0 0 40 {{id}} " + id + "\r\n");', "")).encode()).document
    assert b"40 {{id}} {{id2}}\r\n" in document.to_bytes()
    assert [each.name for each in variables(document)] == ["id2"]
