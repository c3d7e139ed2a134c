"""What text in each language looks like, for telling code pages apart. The figures are round estimates."""

from typing import NamedTuple


class Alphabet(NamedTuple):
    """A language that is written in a single-byte code page."""

    name: str
    code_pages: tuple[str, ...]
    # Its letters outside ASCII, by how many of a thousand letters each one is.
    letters: dict[float, str]
    # A pattern for what its words, in lower case and between spaces, hardly ever have.
    misspelt: str
    # And one for what they often have.
    typical: str = ""
    # How much less often than the commonest we expect to meet it, in nats.
    rarity: float = 1.5
    is_latin: bool = True


class Syllabary(NamedTuple):
    """A language that is written in a double-byte code page, whose rows hold the most used characters first."""

    code_pages: tuple[str, ...]
    # The page whose codes `rows` gives.
    ordered_by: str
    common: frozenset[str]
    # The first and last code of a run, and the cost of a character in it, in nats.
    rows: tuple[tuple[int, int, float], ...]
    rarity: float = 1
    # A pattern for each alphabet that is also written in this page, since its printers are sold where that is used.
    alphabets: tuple[str, ...] = ()


# Each page, with how much rarer it is than its language's usual one. Of pages that read alike, the first is named.
CODE_PAGES = {
    **dict.fromkeys(("cp1252", "gbk", "cp1250", "cp1251", "cp1254", "cp1257", "cp1253", "cp1255", "cp1256"), 0),
    **dict.fromkeys(("cp874", "cp950", "cp949", "cp932", "cp1258"), 0),
    **dict.fromkeys(("gb18030", "cp850", "iso8859-2", "cp866"), 3),
    **dict.fromkeys(("cp852", "mac-roman", "iso8859-15", "iso8859-7"), 5),
    **dict.fromkeys(("cp857", "koi8-r", "cp737", "cp862", "euc_jp", "iso8859-5", "iso8859-6"), 7),
}
_WESTERN = ("cp1252", "cp850", "mac-roman", "iso8859-15")
_CENTRAL = ("cp1250", "iso8859-2", "cp852")
_CYRILLIC = ("cp1251", "cp866", "koi8-r", "iso8859-5")
_THAI_MARKS = "\u0e31\u0e34-\u0e3a\u0e47"
_THAI_TONES = "\u0e48-\u0e4c"
_GREEK_STRESSED = "άέήίόύώ"

ALPHABETS = (
    Alphabet(
        "German", _WESTERN, {8: "äü", 5: "ö", 3: "ß", 0.3: "é"},
        misspelt="[^aeiouäöü]ß|[aeiou][äöü]|[äöü][aioäöü]", typical="ch|ei|e[nr] |tz|ck|[äöü]h", rarity=0,
    ),
    Alphabet(
        "French", _WESTERN, {22: "é", 5: "è", 3: "à", 2: "ê", 1: "âçôî", 0.6: "œ", 0.3: "ëïûù"},
        misspelt="[kw]|ç[^aouàâû]|[èêâîôû][ aeiouyj]|à[^ ]|[^ lj]à|ù[^ ]|[^o]ù|[^aeiou][ëï]|î[^tlnmc]|û[^tlrnmc]"
        "|œ[^uidn]|è[^ ]{1,3}[^ es] |[âêîû][^ ]*[iujo]s? ",
        typical="[^ ]es? |ou|ai|eu|ch|qu", rarity=0,
    ),
    Alphabet(
        "Spanish", _WESTERN, {8: "óí", 5: "áé", 4: "ñ", 2: "ú", 0.2: "ü"},
        misspelt="[kw]|ñ[^aeiouáéíóú]|[^aeiouáéíóú ]ñ|[áéíóú][^ ]*[áéíóú]", typical="[ao]s? |ón |ez |ll|qu", rarity=0,
    ),
    Alphabet(
        "Portuguese", _WESTERN, {9: "ã", 6: "ç", 5: "áé", 3: "íóê", 1.5: "úõ", 0.8: "âôà"},
        misspelt="[kwy]|ã[^oes ]|õ[^e]|ç[^aouãõáâóôú]| ç|â[^nm]|à[^ s]|[^ ]à|ê[^nms vlr]",
        typical="[ao]s? |ão|õe|ês|[âê][nm]|[nl]h", rarity=0.5,
    ),
    Alphabet(
        "Italian", _WESTERN, {3: "àè", 1.5: "òùìé"}, misspelt="[jkwxy]|[àèìòù][^ ]", typical="[àèìòù] ", rarity=0.5
    ),
    Alphabet(
        "Catalan", _WESTERN, {5: "óéà", 3: "èíò", 1: "çúïü"},
        misspelt="[kw]|[àèò][^ ]*[àèòéíóú]|[èò][aeou]| [èò]|ç[^aouàó ]", rarity=3,
    ),
    Alphabet("Dutch", _WESTERN, {1.5: "ëé", 0.5: "ïèöü"}, misspelt="[^aeiou][ëï]|è[^r]", typical="ij|aa|oo|en "),
    Alphabet(
        "Swedish and Finnish", _WESTERN, {25: "ä", 12: "åö", 0.3: "é"},
        misspelt="[qwz]|å[aeiouäöå]|[aeiou]å", typical="e[nrt] |ää|ll|tt|kk", rarity=0.5,
    ),
    Alphabet(
        "Danish and Norwegian", _WESTERN, {11: "åø", 8: "æ", 0.3: "é"},
        misspelt="[qwxz]|[åøæ][aouåøæ]|[aiou][åøæ]", typical="e[nrt]? |sk|[øæ][dlrg]", rarity=0.5,
    ),
    Alphabet(
        "Icelandic", _WESTERN, {35: "ð", 14: "áíþ", 8: "óæöú", 3: "éý"},
        misspelt="[cqwz]|[^aeiouyáéíóúýæörgf]ð|[^ ]þ", typical="[ui]r |nn ", rarity=7,
    ),
    Alphabet(
        "Western names of many countries", _WESTERN,
        {6: "é", 2.5: "áäöüóí", 1: "ñçèãøåßú", 0.4: "àâêëîïôæòõ", 0.15: "ùûìœšžý"},
        misspelt="ñ[^aeiouáéíóú]|õ[^e]|ã[^oes ]|[ìù][^ ]|[èê][aeiouí]|[åøæ][aiouáí]|[aeiou][øæ]|ç[^aouãõ]",
        typical="ão|õe|sen |ez |ch",
    ),
    Alphabet(
        "Polish", _CENTRAL, {22: "ł", 10: "ąęó", 8: "żś", 4: "ćń", 1: "ź"},
        misspelt="[qvx]| [ąęń]|[ńśćź][aeiouyąęó]|ł[ił]|[aeouy][ąęó]|[ąę][aeiouymnrj]|ó |[^aeiouyó]ń|[^aeiouyąęóśź ]ć",
        typical="[scrd]z|w|ie|y|k[ai] ",
    ),
    Alphabet(
        "Czech", _CENTRAL, {28: "í", 22: "á", 13: "ěéř", 10: "čžýš", 5: "ů", 1: "úňť", 0.4: "ďó"},
        misspelt="[qwx]|[^bdfmnptv]ě| [ůýň]|[aeiouáéíýě][ůýáéí]|[řčšžj][ýy]|[ýůě][aeiouy]|[ňťď][eiěí]"
        "|[^aeiouyáéíýůúě]ř[^aeiouáéíů]|[^aeiouyáéíýůúěbdfhkmptvz ]ř",
        typical="ov|[ýáí] |ř[eií]|[čš]k|ou|ice",
    ),
    Alphabet(
        "Slovak", _CENTRAL, {20: "á", 11: "íýč", 9: "šžéú", 4: "ľť", 1.5: "ňôďäó", 0.2: "ĺŕ"},
        misspelt="[qwx]| ý|[^mpbv]ä|[aeouáéíý][ýáéí]|[čšžj][ýy]|ý[aeiouy]|[ľňťď][eií]|[^bcdfghkmpstvzšž][ĺŕ]",
        typical="ov|[ýá] |[čš]k|i[ae]", rarity=2.5,
    ),
    Alphabet(
        "Hungarian", _CENTRAL, {35: "áé", 10: "öóő", 6: "íü", 3: "úű"},
        misspelt="[qwx]|[aeiou][őű]", typical="sz|[gn]y|[cz]s|[öőüű][^ ]*[eéöőüű]", rarity=2,
    ),
    Alphabet(
        "Croatian and Slovene", _CENTRAL, {12: "čš", 8: "ćž", 2: "đ"},
        misspelt="[qwxy]|đ[^aeiour]|ć[^aeioun ]|[^aeioušr ]ć", typical="ić|[ln]j|ij|ic[ae]|ov", rarity=2,
    ),
    Alphabet(
        "Romanian", _CENTRAL, {32: "ă", 12: "şţî", 8: "â"},
        misspelt="[kqwy]|[^ e]î|î[^nmlşţi]| [âă]|â |ţ[^aeiouăâ ]|ă[aeoă]", typical="ă |şt|ţ[ia]|ul |ân|scu", rarity=2.5,
    ),
    Alphabet(
        "Turkish", ("cp1254", "cp857"), {48: "ı", 18: "şü", 11: "çğ", 8: "ö", 7: "İ", 0.4: "âî"},
        misspelt="[qwx]|[^aeıiouöüâİ]ğ|[aeıiouöü][ıöü]|[ıöü][aeıiouöü]|[eiöü][^ aeıiouöü]*ı|ö |ia|[^aeıiouöüâİr ]ş",
        typical="[aı][^ aeıiouöü]{1,2}ı|[öü][^ aeıiouöü]{1,2}[üe]|l[ae]r|y|ğ[ıiuü]",
    ),
    Alphabet(
        "Lithuanian", ("cp1257",), {17: "ėš", 11: "ų", 8: "ž", 5: "ąįūč", 2: "ę"},
        misspelt="[qwx]|ų[^ ]|[^ ]į[^ ]|[aeouy][ėūų]|č[^ieėy]", typical="[aiuyė]s |ai|i[auųū]|ė |uo", rarity=2.5,
    ),
    Alphabet(
        "Latvian", ("cp1257",), {38: "ā", 18: "īē", 12: "š", 5: "ūņļ", 2: "žķč", 1: "ģ"},
        misspelt="[qwxy]|[aeou][āēīū]|[āēīū][aeouāēīū]", typical="[^eo]s |ie|[āēī]j|ņ[aš]", rarity=2.5,
    ),
    Alphabet(
        "Estonian", ("cp1257",), {13: "äõ", 8: "ü", 3: "ö", 0.5: "šž"},
        misspelt="[cqwxyz]|õ ", typical="õ[iuh]|aa|ii|uu|[iu] ", rarity=3,
    ),
    Alphabet(
        "Vietnamese", ("cp1258",),
        {45: "\u0301\u0300\u0323", 22: "\u0309đươôêâ", 12: "àá", 6: "\u0303ăóíúù", 2: "éè"},
        misspelt="[fjwz]|[^ ]{9}|[^aeiouyươôêâă][\u0300-\u0323]|[^ ]đ|[^ ][bdklqsvx]", typical="n[gh]", rarity=5,
    ),
    Alphabet(
        "Russian and its neighbours",
        _CYRILLIC,
        {
            90: "оае", 65: "ин", 50: "трслвк", 28: "мдпу", 16: "яыьгзб", 11: "чйі", 8: "хжшц", 4: "ющф", 2: "эёъїєј",
            0.3: "ґўљњћђџ",
        },
        " [ьыъ]|[аеиоуыэюяьъй][ьыъ]|[^аеиіоуыэюяёїє ]й|[^аеиіоуыэюяёїєьъ ]{5}|[аеиоуыэюя]{3}|[жшчщц][яюэ]|[гкхжшчщ]ы"
        "| [^аеиіоуыэюяёїєъ ]{4,} |[^ аеоу]э",
        rarity=0.5,
        is_latin=False,
    ),
    Alphabet(
        "Greek",
        ("cp1253", "iso8859-7", "cp737"),
        {
            100: "α", 75: "οτι", 58: "εν", 42: "ρσκπυςημλ", 19: "άίέόγδ", 13: "ήωύχθφ", 8: "ώβ", 4: "ξζ", 1.5: "ψϊ",
            0.1: "ϋΐΰ",
        },
        f"ς[^ ]| ς|[{_GREEK_STRESSED}][^ ]*[{_GREEK_STRESSED}]|[^ ]{{2}}[βγδζθκλμξπρστφχψ] |[βγδζθκλμνξπρστφχψ]{{4}}"
        "|[βγδζθκπτφχ][βζκπξψ](?<!γκ)",
        is_latin=False,
    ),
    Alphabet(
        "Hebrew",
        ("cp1255", "cp862"),
        {105: "יו", 75: "ה", 58: "לרת", 48: "אבמש", 28: "נםעדח", 20: "קכפס", 13: "גןטצ", 8: "ז", 3: "ךףץ"},
        "[ךםןףץ][^ ]| [ךםןףץ]|[^ ][כמנצ] ",
        is_latin=False,
    ),
    Alphabet(
        "Arabic and Persian",
        ("cp1256", "iso8859-6"),
        {
            130: "ا", 100: "ل", 68: "يم", 52: "ورن", 34: "بتةدع", 22: "سفهقكح", 13: "أجش", 8: "صطخزىإ",
            4: "ضغثذئء", 1.5: "ظآؤپچگک", 0.3: "ژ",
        },
        "[ةى][^ ]| [ةىئؤء]|اا|[^ لبوفك]إ",
        is_latin=False,
    ),
    Alphabet(
        "Thai",
        ("cp874",),
        {
            62: "านร",
            42: "อกเง\u0e48ม\u0e49\u0e31",
            28: "ยวล\u0e35ดท\u0e34สต",
            17: "ะปบคหแพขจไ",
            10: "ช\u0e38\u0e39ใ\u0e37\u0e47โ\u0e4cำ",
            5: "\u0e36ผถซศณธ",
            2: "ษญภฟฐฉฝ",
            0.4: "ฮฤฎฏฒฑฬฆฌๆฯ\u0e4a\u0e4b",
        },
        f"[^ก-ฮ][{_THAI_MARKS}]|[^ก-ฮ{_THAI_MARKS}][{_THAI_TONES}]|[เ-ไ][^ก-ฮ]|[^ก-ฮ{_THAI_TONES}][าำ]"
        f"|[^ก-ฮา{_THAI_TONES}]ะ|\u0e31[ ะาำเ-ไ]|[ก-ฮ]{{7}}",
        rarity=3,
        is_latin=False,
    ),
)  # fmt: skip

_COMMON_HAN = frozenset(
    "的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自之过家学对可里后小么心多天而能好"
    "收件寄发货单号址电话名称品数量重价格金额元日月期间编码订快递运费物流省市区县路街镇村室楼公司店产保质条存批次规型"
    "北京海广州深圳东南西江山张李王刘陈三测试打印标签文字体客户联备注签验合计总付款包装箱仓库新华世界欢迎谢光临商超服务"
    "于着作用行所然事成方经法如都同现当没动面起看定分还进部其些主样理本前开但因只从想实者意无力与长把机十民第此已工使"
    "情明性知全又关点正业外将两高由问很最并手应向头美相见被利二等或制加表内信化老给位度门常通教儿原水口入平活安特各"
    "色白红黑蓝绿黄金木纸布衣服鞋毛油米肉果茶酒食料器车具钢材科技限园阳河湖州城杨周吴林一四五六七八九百千万"
    "這來國個說們為時會對後發貨單號電話稱數價額間編碼訂遞運費區縣鎮樓產質條規臺台灣廣東張劉陳測試標籤體戶聯備計總裝歡謝務繁"
)
_COMMON_HANGUL = frozenset(
    "이다는의에을를가하고지한로기서사은도리자대어시인수일아나정해적부있주보전상제들구국그라스만장게원소과동성화우여거면"
    "내경신회문조비계공연위마용무요관생미중개유세오치모선방학실간물저드소재분금니트러습말안진영명까산행업통체없발결식당"
    "품격량번호배송받울특별강남역테헤란길층택판매날짜입출합녕감홍김박최벨프린터험글민광천종처름코바객운착불편점류포함"
)

SYLLABARIES = (
    Syllabary(
        ("gbk", "gb18030"),
        "gb2312",
        _COMMON_HAN,
        (
            (0xB0A1, 0xD7FE, 8.6),
            (0xA1A1, 0xA1FE, 8),
            (0xA3A1, 0xA3FE, 7.5),
            (0xD8A1, 0xF7FE, 12),
            # Greek letters in units and sizes, and vowels with accents.
            (0xA6A1, 0xA6D8, 10),
            (0xA8A1, 0xA8BA, 8),
        ),
        0,
        ("[А-яЁё]", "[Α-ω]"),
    ),
    Syllabary(("cp950",), "cp950", _COMMON_HAN, ((0xA440, 0xC67E, 8.9), (0xA140, 0xA1FE, 8.5), (0xC940, 0xF9D5, 13.5))),
    Syllabary(("cp949",), "euc_kr", _COMMON_HANGUL, ((0xB0A1, 0xC8FE, 8.8), (0xA1A1, 0xA3FE, 9))),
    Syllabary(
        ("cp932", "euc_jp"),
        "cp932",
        _COMMON_HAN,
        (
            (0x829F, 0x8396, 5.5),
            (0x889F, 0x9872, 8.6),
            (0x815B, 0x815B, 5),
            (0x8140, 0x829A, 8),
            (0xA6, 0xDF, 4.8),
            (0x989F, 0xEAA4, 13),
        ),
    ),
)
