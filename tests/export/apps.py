"""Small apps that call exported labels. Each is compiled once, and then builds every case that it is given."""

import subprocess
from base64 import b64decode

from designer.jobs.export.source import write_source
from tests.helpers import program

# A line of input has a label's number, and then names and values as UTF-16 in hexadecimal. A line of output has the
# job in Base64, or ! and why it was refused.
_JAVA = """
import java.io.*; import java.util.*;
public class Main {
    static String text(String hex) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < hex.length(); at += 4)
            text.append((char) Integer.parseInt(hex.substring(at, at + 4), 16));
        return text.toString();
    }
    static byte[] build(int label, Map<String, String> values) { switch (label) { CASES } return null; }
    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ", -1);
            Map<String, String> values = new HashMap<>();
            for (int at = 1; at < words.length; at += 2) values.put(text(words[at]), text(words[at + 1]));
            try {
                System.out.println(Base64.getEncoder().encodeToString(build(Integer.parseInt(words[0]), values)));
            } catch (IllegalArgumentException error) {
                System.out.println("!" + error.getMessage().replaceAll("[^ -~]", "?"));
            }
        }
    }
}"""
_CSHARP = """
using System; using System.Collections.Generic; using System.Text.RegularExpressions;
class App {
    static string Text(string hex) {
        return Regex.Replace(hex, "....", unit => ((char) Convert.ToInt32(unit.Value, 16)).ToString());
    }
    static byte[] Build(int label, Dictionary<string, string> values) { switch (label) { CASES } return null; }
    static void Main() {
        for (string line; (line = Console.ReadLine()) != null; ) {
            string[] words = line.Split(' ');
            var values = new Dictionary<string, string>();
            for (int at = 1; at < words.Length; at += 2) values[Text(words[at])] = Text(words[at + 1]);
            try {
                Console.WriteLine(Convert.ToBase64String(Build(int.Parse(words[0]), values)));
            } catch (ArgumentException error) {
                Console.WriteLine("!" + Regex.Replace(error.Message, "[^ -~]", "?"));
            }
        }
    }
}"""
_JAVASCRIPT = """
const text = (hex) => Buffer.from(hex, "hex").swap16().toString("utf16le");
const answers = require("fs").readFileSync(0, "ascii").split("\\n").filter(Boolean).map((line) => {
    const words = line.split(" "), values = Object.create(null);
    for (let at = 1; at < words.length; at += 2) values[text(words[at])] = text(words[at + 1]);
    try {
        const job = require("./Label" + words[0] + ".js").build(values);
        return Buffer.from(job).toString("base64");
    } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        return "!" + error.message.replace(/[^ -~]/g, "?");
    }
});
console.log(answers.join("\\n"));
"""
ENDINGS = (".java", ".cs", ".js")


def _run(folder, name, *arguments, given=""):
    done = subprocess.run([program(name), *arguments], cwd=folder, input=given, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[:3000] or done.stdout[-3000:]
    return done.stdout


def _line(number, values):
    texts = (text.encode("utf-16-be", "surrogatepass").hex() for pair in values.items() for text in pair)
    return " ".join([str(number), *texts]) + "\n"


def run_app(ending, folder, programs, cases, title="label.lbl"):
    """For each case, a program's number and its values: the job's bytes, or the reason for refusing them."""
    files = [f"Label{number}{ending}" for number in range(len(programs))]
    package = "" if ending == ".js" else "org.example"
    for name, each in zip(files, programs, strict=True):
        write_source(each, folder / name, title, package)
    calls = " ".join(f"case {at}: return org.example.Label{at}.build(values);" for at in range(len(files)))
    given = "".join(_line(*case) for case in cases)
    if ending == ".java":
        (folder / "Main.java").write_text(_JAVA.replace("CASES", calls))
        quick = "-XX:TieredStopAtLevel=1"
        _run(folder, "javac", f"-J{quick}", "--release", "8", "-encoding", "ascii", "-d", ".", "Main.java", *files)
        answers = _run(folder, "java", quick, "-cp", ".", "Main", given=given)
    elif ending == ".cs":
        (folder / "App.cs").write_text(_CSHARP.replace("CASES", calls))
        _run(folder, "mcs", "-warnaserror", "-langversion:5", "-out:app.exe", "App.cs", *files)
        answers = _run(folder, "mono", "app.exe", given=given)
    else:
        (folder / "app.js").write_text(_JAVASCRIPT, encoding="utf-8")
        answers = _run(folder, "node", "app.js", given=given)
    return [line[1:] if line.startswith("!") else b64decode(line) for line in answers.splitlines()]
