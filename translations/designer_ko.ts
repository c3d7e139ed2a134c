<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="ko" sourcelanguage="en">
  <context>
    <name>designer</name>
    <message>
      <source>Columns {numbers} are all called “{name}”; give the one you mean by its number.</source>
      <translation>{numbers}열의 이름이 모두 “{name}”입니다. 열 번호로 지정하세요.</translation>
    </message>
    <message>
      <source>The table has no column “{name}”; it has {columns}.</source>
      <translation>표에 “{name}” 열이 없습니다. 있는 열: {columns}.</translation>
    </message>
    <message>
      <source>The label has no variable {name}; it has {names}.</source>
      <translation>라벨에 변수 {name}이(가) 없습니다. 있는 변수: {names}.</translation>
    </message>
    <message>
      <source>The table has no column for {names} (it has {columns}); use --map NAME=COLUMN or --set NAME=VALUE.</source>
      <translation>표에 {names}에 해당하는 열이 없습니다(있는 열: {columns}). --map NAME=COLUMN 또는 --set NAME=VALUE를 사용하세요.</translation>
    </message>
    <message>
      <source>{path} has no variables to fill; write them as in {example}.</source>
      <translation>{path}에 채울 변수가 없습니다. {example} 형식으로 쓰세요.</translation>
    </message>
    <message>
      <source>The table was read as {encoding}; if that is wrong, use --data-encoding.</source>
      <translation>표를 {encoding}(으)로 읽었습니다. 틀렸다면 --data-encoding을 사용하세요.</translation>
    </message>
    <message>
      <source>No row is left from row {number} on.</source>
      <translation>{number}행부터는 남은 행이 없습니다.</translation>
    </message>
    <message>
      <source>{problem} Nothing was merged; --skip-refused leaves the row out.</source>
      <translation>{problem} 병합하지 않았습니다. --skip-refused를 쓰면 이 행을 건너뜁니다.</translation>
    </message>
    <message>
      <source>{problem} Also refused: row {rows}. Nothing was merged; --check says why, and --skip-refused leaves them out.</source>
      <translation>{problem} {rows}행도 거부되었습니다. 병합하지 않았습니다. --check로 이유를 보고 --skip-refused로 건너뛸 수 있습니다.</translation>
    </message>
    <message>
      <source>{count} more rows have problems; --check lists them.</source>
      <translation>{count}개 행에 문제가 더 있습니다. --check로 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>The printer has another file called {name}; add --yes to replace it.</source>
      <translation>프린터에 이름이 {name}인 다른 파일이 있습니다. 바꾸려면 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>취소했습니다.</translation>
    </message>
    <message>
      <source>{cause} The rows before {row} were sent; resume with --from-row {row}.</source>
      <translation>{cause} {row}행 앞까지 보냈습니다. --from-row {row}(으)로 이어서 보내세요.</translation>
    </message>
    <message>
      <source>Rows: {count}. Refused: {refused}. With a warning: {warned}.</source>
      <translation>행: {count}. 거부: {refused}. 경고: {warned}.</translation>
    </message>
    <message>
      <source>Rows merged: {count}.</source>
      <translation>병합한 행: {count}.</translation>
    </message>
    <message>
      <source>Nothing was sent, because line {line} changes the printer ({cause}); add --yes to send it.</source>
      <translation>{line}번째 줄이 프린터를 변경하므로({cause}) 보내지 않았습니다. 보내려면 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>{path} holds CPCL commands but no label to draw.</source>
      <translation>{path}에 CPCL 명령은 있지만 그릴 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>There is no label {number}; the file has {count}.</source>
      <translation>{number}번째 라벨이 없습니다. 파일에는 {count}개가 있습니다.</translation>
    </message>
    <message>
      <source>Sent {size} bytes to {name}.</source>
      <translation>{name}(으)로 {size}바이트를 보냈습니다.</translation>
    </message>
    <message>
      <source>{names} will print unfilled; use --set NAME=VALUE.</source>
      <translation>{names}이(가) 채워지지 않은 채 인쇄됩니다. --set NAME=VALUE를 사용하세요.</translation>
    </message>
    <message>
      <source>Qt can't start ({cause}); the README lists the libraries it needs.</source>
      <translation>Qt를 시작할 수 없습니다({cause}). 필요한 라이브러리는 README에 있습니다.</translation>
    </message>
    <message>
      <source>There is no display for the window; the subcommands in --help need none.</source>
      <translation>창을 띄울 디스플레이가 없습니다. --help의 하위 명령에는 필요하지 않습니다.</translation>
    </message>
    <message>
      <source>{command} does not take “{text}”.</source>
      <translation>{command}은(는) “{text}”을(를) 받지 않습니다.</translation>
    </message>
    <message>
      <source>The {printer} does not take {command}.</source>
      <translation>{printer}은(는) {command}을(를) 지원하지 않습니다.</translation>
    </message>
    <message>
      <source>{command} lacks its {name}.</source>
      <translation>{command}에 {name} 매개변수가 없습니다.</translation>
    </message>
    <message>
      <source>{command} has no {name} “{text}”.</source>
      <translation>{command}의 {name}에 “{text}”은(는) 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a number; it reads as {number}.</source>
      <translation>“{text}”은(는) 숫자가 아니므로 {number}(으)로 읽습니다.</translation>
    </message>
    <message>
      <source>{name} in {command} must be at least {low}, not {value}.</source>
      <translation>{command}의 {name}은(는) {value}이(가) 아니라 {low} 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>{name} in {command} must be from {low} to {high}, not {value}.</source>
      <translation>{command}의 {name}은(는) {value}이(가) 아니라 {low}~{high} 사이여야 합니다.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>길이</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>값</translation>
    </message>
    <message>
      <source>Time (1/8 s)</source>
      <translation>시간(1/8초)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>이름</translation>
    </message>
    <message>
      <source>End</source>
      <translation>끝</translation>
    </message>
    <message>
      <source>Starts a label.</source>
      <translation>라벨을 시작합니다.</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>오프셋</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>해상도</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>높이</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>수량</translation>
    </message>
    <message>
      <source>Starts a session of utility commands, ended by PRINT.</source>
      <translation>PRINT로 끝나는 유틸리티 명령 세션을 시작합니다.</translation>
    </message>
    <message>
      <source>Runs the one command that follows on the line.</source>
      <translation>같은 줄에 이어지는 명령 하나를 실행합니다.</translation>
    </message>
    <message>
      <source>Stores what follows, up to PRINT or END, as a file.</source>
      <translation>PRINT 또는 END까지의 내용을 파일로 저장합니다.</translation>
    </message>
    <message>
      <source>Prints a stored format; each following line fills one field.</source>
      <translation>저장된 서식을 인쇄합니다. 이어지는 각 줄이 필드 하나를 채웁니다.</translation>
    </message>
    <message>
      <source>Stores a binary file.</source>
      <translation>바이너리 파일을 저장합니다.</translation>
    </message>
    <message>
      <source>Ends the session and prints.</source>
      <translation>세션을 끝내고 인쇄합니다.</translation>
    </message>
    <message>
      <source>Ends the label and prints it turned by 180 degrees.</source>
      <translation>라벨을 끝내고 180도 돌려 인쇄합니다.</translation>
    </message>
    <message>
      <source>Ends the session without printing.</source>
      <translation>인쇄하지 않고 세션을 끝냅니다.</translation>
    </message>
    <message>
      <source>Abandons the session.</source>
      <translation>세션을 중단합니다.</translation>
    </message>
    <message>
      <source>Steps the number that ends the previous text or barcode on each copy.</source>
      <translation>한 장마다 앞의 텍스트나 바코드 끝의 숫자를 증감합니다.</translation>
    </message>
    <message>
      <source>Count by</source>
      <translation>증감값</translation>
    </message>
    <message>
      <source>Measures in dots.</source>
      <translation>도트 단위를 씁니다.</translation>
    </message>
    <message>
      <source>Measures in millimetres.</source>
      <translation>밀리미터 단위를 씁니다.</translation>
    </message>
    <message>
      <source>Measures in centimetres.</source>
      <translation>센티미터 단위를 씁니다.</translation>
    </message>
    <message>
      <source>Measures in inches.</source>
      <translation>인치 단위를 씁니다.</translation>
    </message>
    <message>
      <source>Starts fields at their x.</source>
      <translation>필드를 x 위치에서 시작합니다.</translation>
    </message>
    <message>
      <source>Centres fields between their x and the end.</source>
      <translation>필드를 x와 끝 사이의 가운데에 맞춥니다.</translation>
    </message>
    <message>
      <source>Ends fields at the end.</source>
      <translation>필드를 끝에 맞춥니다.</translation>
    </message>
    <message>
      <source>Sets the width of the page.</source>
      <translation>페이지 너비를 설정합니다.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>너비</translation>
    </message>
    <message>
      <source>Magnifies text, in later labels too; 0 0 cancels.</source>
      <translation>텍스트를 확대하며 다음 라벨에도 적용됩니다. 0 0은 취소입니다.</translation>
    </message>
    <message>
      <source>Thickens text.</source>
      <translation>텍스트를 굵게 합니다.</translation>
    </message>
    <message>
      <source>Bold</source>
      <translation>굵게</translation>
    </message>
    <message>
      <source>Adds space between characters.</source>
      <translation>글자 사이에 간격을 넣습니다.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>자간</translation>
    </message>
    <message>
      <source>Underlines text.</source>
      <translation>텍스트에 밑줄을 긋습니다.</translation>
    </message>
    <message>
      <source>Underline</source>
      <translation>밑줄</translation>
    </message>
    <message>
      <source>Prints the data under linear barcodes; OFF stops it.</source>
      <translation>1차원 바코드 아래에 데이터를 인쇄합니다. OFF는 중지입니다.</translation>
    </message>
    <message>
      <source>Fills straight lines and scalable text with a pattern.</source>
      <translation>직선과 가변 크기 텍스트를 무늬로 채웁니다.</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>무늬</translation>
    </message>
    <message>
      <source>Sets how dark watermarks are; 0 is solid.</source>
      <translation>워터마크의 농도를 설정합니다. 0은 단색입니다.</translation>
    </message>
    <message>
      <source>Shade</source>
      <translation>음영</translation>
    </message>
    <message>
      <source>Turns scalable text counter-clockwise, in degrees.</source>
      <translation>가변 크기 텍스트를 반시계 방향으로 돌립니다(도 단위).</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>각도</translation>
    </message>
    <message>
      <source>Groups fonts; text in font FG takes the largest that fits.</source>
      <translation>글꼴을 묶습니다. FG 글꼴의 텍스트는 들어가는 가장 큰 글꼴을 씁니다.</translation>
    </message>
    <message>
      <source>Font</source>
      <translation>글꼴</translation>
    </message>
    <message>
      <source>Selects a national character set or a code page.</source>
      <translation>국가별 문자 집합이나 코드 페이지를 선택합니다.</translation>
    </message>
    <message>
      <source>Character set</source>
      <translation>문자 집합</translation>
    </message>
    <message>
      <source>Selects the encoding of text.</source>
      <translation>텍스트의 인코딩을 선택합니다.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>인코딩</translation>
    </message>
    <message>
      <source>Feeds to the top of the next label after printing.</source>
      <translation>인쇄 후 다음 라벨의 맨 위까지 급지합니다.</translation>
    </message>
    <message>
      <source>Prints on continuous paper, ignoring marks and gaps.</source>
      <translation>마크와 갭을 무시하고 연속 용지에 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints on labels with marks or gaps.</source>
      <translation>마크나 갭이 있는 라벨지에 인쇄합니다.</translation>
    </message>
    <message>
      <source>Finds labels by their gaps.</source>
      <translation>갭으로 라벨을 찾습니다.</translation>
    </message>
    <message>
      <source>Finds labels by their black marks.</source>
      <translation>블랙 마크로 라벨을 찾습니다.</translation>
    </message>
    <message>
      <source>Sets the darkness of this label.</source>
      <translation>이 라벨의 농도를 설정합니다.</translation>
    </message>
    <message>
      <source>Darkness</source>
      <translation>농도</translation>
    </message>
    <message>
      <source>Sets the darkness until it is changed.</source>
      <translation>바꿀 때까지 유지되는 농도를 설정합니다.</translation>
    </message>
    <message>
      <source>Sets the top speed.</source>
      <translation>최고 속도를 설정합니다.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>속도</translation>
    </message>
    <message>
      <source>Divides a receipt into pages of this height.</source>
      <translation>영수증을 이 높이의 페이지로 나눕니다.</translation>
    </message>
    <message>
      <source>Feeds before printing.</source>
      <translation>인쇄 전에 급지합니다.</translation>
    </message>
    <message>
      <source>Feeds after printing.</source>
      <translation>인쇄 후에 급지합니다.</translation>
    </message>
    <message>
      <source>Draws the paper back before printing.</source>
      <translation>인쇄 전에 용지를 되감습니다.</translation>
    </message>
    <message>
      <source>Advances the label to the tear bar after a delay.</source>
      <translation>잠시 후 라벨을 절취선까지 내보냅니다.</translation>
    </message>
    <message>
      <source>Waits for the feed key between copies.</source>
      <translation>한 장마다 급지 키를 기다립니다.</translation>
    </message>
    <message>
      <source>Waits until each label is taken.</source>
      <translation>라벨을 가져갈 때까지 기다립니다.</translation>
    </message>
    <message>
      <source>Cancels PACE and AUTO-PACE.</source>
      <translation>PACE와 AUTO-PACE를 취소합니다.</translation>
    </message>
    <message>
      <source>Pauses after each label.</source>
      <translation>라벨마다 잠시 멈춥니다.</translation>
    </message>
    <message>
      <source>Sounds the beeper.</source>
      <translation>버저를 울립니다.</translation>
    </message>
    <message>
      <source>Tightens the liner before printing.</source>
      <translation>인쇄 전에 이형지를 당깁니다.</translation>
    </message>
    <message>
      <source>Tightens the liner after printing.</source>
      <translation>인쇄 후에 이형지를 당깁니다.</translation>
    </message>
    <message>
      <source>Sets what the feed key does.</source>
      <translation>급지 키의 동작을 설정합니다.</translation>
    </message>
    <message>
      <source>Sets what happens to a label when the paper runs out.</source>
      <translation>용지가 떨어졌을 때 라벨을 어떻게 할지 설정합니다.</translation>
    </message>
    <message>
      <source>Sets how far a form feed searches, and how far past the mark it stops.</source>
      <translation>폼 피드의 탐색 거리와 마크를 지나 멈출 거리를 설정합니다.</translation>
    </message>
    <message>
      <source>Sets the distance from the top of the label to its mark or gap.</source>
      <translation>라벨 맨 위에서 마크나 갭까지의 거리를 설정합니다.</translation>
    </message>
    <message>
      <source>Cuts the paper.</source>
      <translation>용지를 자릅니다.</translation>
    </message>
    <message>
      <source>Sets where the paper is cut.</source>
      <translation>용지를 자를 위치를 설정합니다.</translation>
    </message>
    <message>
      <source>Switches the liner rewinder.</source>
      <translation>이형지 리와인더를 켜거나 끕니다.</translation>
    </message>
    <message>
      <source>Prints the label again after an error.</source>
      <translation>오류 후 라벨을 다시 인쇄합니다.</translation>
    </message>
    <message>
      <source>Selects red (0) or black (1) on two-colour models.</source>
      <translation>2색 모델에서 빨강(0) 또는 검정(1)을 선택합니다.</translation>
    </message>
    <message>
      <source>Brackets a job that is printed in several parts.</source>
      <translation>여러 부분으로 인쇄하는 작업을 묶습니다.</translation>
    </message>
    <message>
      <source>Sets the font and line height of receipts.</source>
      <translation>영수증의 글꼴과 줄 높이를 설정합니다.</translation>
    </message>
    <message>
      <source>Line height</source>
      <translation>줄 높이</translation>
    </message>
    <message>
      <source>Sets the line height of receipts.</source>
      <translation>영수증의 줄 높이를 설정합니다.</translation>
    </message>
    <message>
      <source>Moves to a position on a receipt.</source>
      <translation>영수증의 한 위치로 이동합니다.</translation>
    </message>
    <message>
      <source>Moves by a distance on a receipt.</source>
      <translation>영수증에서 일정 거리만큼 이동합니다.</translation>
    </message>
    <message>
      <source>Sets the left margin of receipts.</source>
      <translation>영수증의 왼쪽 여백을 설정합니다.</translation>
    </message>
    <message>
      <source>Turns the characters of receipts.</source>
      <translation>영수증의 글자를 돌립니다.</translation>
    </message>
    <message>
      <source>Sets the pause after which a receipt prints.</source>
      <translation>영수증을 인쇄하기까지의 대기 시간을 설정합니다.</translation>
    </message>
    <message>
      <source>Reports the firmware version.</source>
      <translation>펌웨어 버전을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Reports the firmware checksum.</source>
      <translation>펌웨어 체크섬을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Lists the stored files.</source>
      <translation>저장된 파일을 나열합니다.</translation>
    </message>
    <message>
      <source>Sends a stored text file back.</source>
      <translation>저장된 텍스트 파일을 돌려보냅니다.</translation>
    </message>
    <message>
      <source>Deletes a stored file.</source>
      <translation>저장된 파일을 삭제합니다.</translation>
    </message>
    <message>
      <source>Sets the serial speed.</source>
      <translation>직렬 통신 속도를 설정합니다.</translation>
    </message>
    <message>
      <source>Switches the printer off when idle; 0 never does.</source>
      <translation>유휴 상태이면 프린터를 끕니다. 0은 끄지 않습니다.</translation>
    </message>
    <message>
      <source>Sets the ALERT message or ALARM for a low battery.</source>
      <translation>배터리 부족 시의 ALERT 메시지나 ALARM을 설정합니다.</translation>
    </message>
    <message>
      <source>Sets the line terminator.</source>
      <translation>줄 끝 문자를 설정합니다.</translation>
    </message>
    <message>
      <source>Sets the clock, as hh:mm:ss.</source>
      <translation>시각을 hh:mm:ss로 설정합니다.</translation>
    </message>
    <message>
      <source>Sets the date, as mm-dd-yyyy.</source>
      <translation>날짜를 mm-dd-yyyy로 설정합니다.</translation>
    </message>
    <message>
      <source>Reports the time.</source>
      <translation>시각을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Reports the date.</source>
      <translation>날짜를 알려 줍니다.</translation>
    </message>
    <message>
      <source>Sets how a paper jam is detected.</source>
      <translation>용지 걸림 감지 방법을 설정합니다.</translation>
    </message>
    <message>
      <source>Changes a setting.</source>
      <translation>설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>Reports a setting.</source>
      <translation>설정 값을 알려 줍니다.</translation>
    </message>
    <message>
      <source>Runs a named action.</source>
      <translation>지정한 동작을 실행합니다.</translation>
    </message>
    <message>
      <source>Known by name only.</source>
      <translation>이름만 알려져 있습니다.</translation>
    </message>
    <message>
      <source>Printers take commands in capitals only; Send corrects this.</source>
      <translation>프린터는 대문자 명령만 받습니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>Printers want no indentation and spaces between fields; Send corrects this.</source>
      <translation>프린터는 들여쓰기 없이 공백으로 구분한 필드를 요구합니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>This block has no closing line; Send adds one.</source>
      <translation>이 블록에 닫는 줄이 없습니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>{command} is kept and sent, but not previewed.</source>
      <translation>{command}은(는) 유지되고 전송되지만 미리 보기에는 나오지 않습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a CPCL command; it is kept.</source>
      <translation>“{text}”은(는) CPCL 명령이 아닙니다. 그대로 유지됩니다.</translation>
    </message>
    <message>
      <source>This text is outside any label; it is kept but not sent.</source>
      <translation>이 텍스트는 라벨 밖에 있습니다. 유지되지만 보내지 않습니다.</translation>
    </message>
    <message>
      <source>The file ends in NUL or Ctrl-Z bytes; they are kept but not sent.</source>
      <translation>파일이 NUL 또는 Ctrl-Z 바이트로 끝납니다. 유지되지만 보내지 않습니다.</translation>
    </message>
    <message>
      <source>Lines end in {end}, where the printer needs CR LF; Send corrects this.</source>
      <translation>줄이 {end}(으)로 끝나지만 프린터에는 CR LF가 필요합니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>The last line has no line end, so the printer would wait for it; Send adds one.</source>
      <translation>마지막 줄에 줄 끝이 없어 프린터가 기다리게 됩니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>The label has no PRINT; Send adds one.</source>
      <translation>라벨에 PRINT가 없습니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>The label has no header; Send adds one.</source>
      <translation>라벨에 시작 줄이 없습니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>Printers don't read UTF-16 or a byte-order mark; Send converts the file.</source>
      <translation>프린터는 UTF-16이나 BOM을 읽지 못합니다. 보낼 때 변환됩니다.</translation>
    </message>
    <message>
      <source>The item is not in a label of this document that can be edited.</source>
      <translation>이 항목은 이 문서의 편집 가능한 라벨에 없습니다.</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>크기</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>텍스트</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>데이터</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>모듈</translation>
    </message>
    <message>
      <source>End X</source>
      <translation>끝 X</translation>
    </message>
    <message>
      <source>End Y</source>
      <translation>끝 Y</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>두께</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>그림</translation>
    </message>
    <message>
      <source>Prints a linear barcode.</source>
      <translation>1차원 바코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>종류</translation>
    </message>
    <message>
      <source>Narrow bar</source>
      <translation>좁은 바</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>비율</translation>
    </message>
    <message>
      <source>Barcode</source>
      <translation>바코드</translation>
    </message>
    <message>
      <source>Prints several lines with the text command that follows.</source>
      <translation>이어지는 텍스트 명령으로 여러 줄을 인쇄합니다.</translation>
    </message>
    <message>
      <source>QR code</source>
      <translation>QR 코드</translation>
    </message>
    <message>
      <source>Prints a QR code. Its data starts with the level and mode, as in MA,text.</source>
      <translation>QR 코드를 인쇄합니다. 데이터는 MA,text처럼 수준과 모드로 시작합니다.</translation>
    </message>
    <message>
      <source>QR model</source>
      <translation>QR 모델</translation>
    </message>
    <message>
      <source>Prints a QR code in Sewoo's syntax.</source>
      <translation>Sewoo 구문으로 QR 코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>버전</translation>
    </message>
    <message>
      <source>Error correction</source>
      <translation>오류 정정</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>마스크</translation>
    </message>
    <message>
      <source>Prints a PDF-417 code.</source>
      <translation>PDF-417 코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Row height</source>
      <translation>행 높이</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>열 수</translation>
    </message>
    <message>
      <source>Prints a MaxiCode from one tag a line: POST, CC, SC, MSG or the UPS5 tags.</source>
      <translation>한 줄에 태그 하나씩(POST, CC, SC, MSG 또는 UPS5 태그) MaxiCode를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints a Data Matrix code.</source>
      <translation>Data Matrix 코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>행</translation>
    </message>
    <message>
      <source>Escape character</source>
      <translation>이스케이프 문자</translation>
    </message>
    <message>
      <source>Prints an Aztec code.</source>
      <translation>Aztec 코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints a GS1 DataBar code.</source>
      <translation>GS1 DataBar 코드를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints one line of text.</source>
      <translation>텍스트 한 줄을 인쇄합니다.</translation>
    </message>
    <message>
      <source>Reverse text</source>
      <translation>반전 텍스트</translation>
    </message>
    <message>
      <source>Prints white text on black.</source>
      <translation>검은 바탕에 흰 글자를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Watermark</source>
      <translation>워터마크</translation>
    </message>
    <message>
      <source>Prints grey text, as dark as BACKGROUND says.</source>
      <translation>BACKGROUND의 농도로 회색 텍스트를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Wrapped text</source>
      <translation>줄 바꿈 텍스트</translation>
    </message>
    <message>
      <source>Prints text wrapped to a width.</source>
      <translation>너비에 맞춰 줄을 바꾼 텍스트를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Line spacing</source>
      <translation>줄 간격</translation>
    </message>
    <message>
      <source>Joined text</source>
      <translation>연결 텍스트</translation>
    </message>
    <message>
      <source>Joins runs of text; each line holds a font, a size, an offset and the text.</source>
      <translation>텍스트 조각을 잇습니다. 각 줄은 글꼴, 크기, 오프셋, 텍스트입니다.</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>조각</translation>
    </message>
    <message>
      <source>Scaled text</source>
      <translation>가변 크기 텍스트</translation>
    </message>
    <message>
      <source>Prints text in a scalable font, sized in points.</source>
      <translation>가변 크기 글꼴로 텍스트를 인쇄합니다(포인트 단위).</translation>
    </message>
    <message>
      <source>Width (pt)</source>
      <translation>너비(pt)</translation>
    </message>
    <message>
      <source>Height (pt)</source>
      <translation>높이(pt)</translation>
    </message>
    <message>
      <source>Fitted text</source>
      <translation>맞춤 텍스트</translation>
    </message>
    <message>
      <source>Prints text in a scalable font, stretched to fill a window.</source>
      <translation>가변 크기 글꼴의 텍스트를 영역에 맞게 늘여 인쇄합니다.</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>상자</translation>
    </message>
    <message>
      <source>Draws a rectangle.</source>
      <translation>사각형을 그립니다.</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>선</translation>
    </message>
    <message>
      <source>Draws a line at any angle.</source>
      <translation>임의의 각도로 선을 그립니다.</translation>
    </message>
    <message>
      <source>Inverse line</source>
      <translation>반전 선</translation>
    </message>
    <message>
      <source>Swaps black and white in what was drawn before it.</source>
      <translation>앞서 그린 내용의 흑백을 뒤집습니다.</translation>
    </message>
    <message>
      <source>Prints a bitmap given in hex; the width is in bytes.</source>
      <translation>16진수 비트맵을 인쇄합니다. 너비는 바이트 단위입니다.</translation>
    </message>
    <message>
      <source>Prints a bitmap given in binary; the width is in bytes.</source>
      <translation>바이너리 비트맵을 인쇄합니다. 너비는 바이트 단위입니다.</translation>
    </message>
    <message>
      <source>Prints a black and white PCX picture that follows, or the file !&lt;NAME.</source>
      <translation>이어지는 흑백 PCX 그림이나 !&lt;NAME 파일을 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints an LZO-compressed bitmap.</source>
      <translation>LZO로 압축한 비트맵을 인쇄합니다.</translation>
    </message>
    <message>
      <source>This text stands for folded data; copy its whole line, or copy the item on the canvas.</source>
      <translation>이 텍스트는 접힌 데이터를 나타냅니다. 줄 전체를 복사하거나 캔버스에서 항목을 복사하세요.</translation>
    </message>
    <message>
      <source>Only a label with its own header can be edited here; use the code pane.</source>
      <translation>시작 줄이 있는 라벨만 여기서 편집할 수 있습니다. 코드 창을 사용하세요.</translation>
    </message>
    <message>
      <source>An unclosed block would swallow the lines after it; close it in the code pane first.</source>
      <translation>닫히지 않은 블록이 뒤의 줄을 삼키게 됩니다. 먼저 코드 창에서 닫으세요.</translation>
    </message>
    <message>
      <source>{value} is not a usable value for {name}.</source>
      <translation>{value}은(는) {name}에 쓸 수 없는 값입니다.</translation>
    </message>
    <message>
      <source>The item on line {line} has no fixed position to change.</source>
      <translation>{line}번째 줄의 항목에는 바꿀 수 있는 고정 위치가 없습니다.</translation>
    </message>
    <message>
      <source>{command} has no property {name}.</source>
      <translation>{command}에는 {name} 속성이 없습니다.</translation>
    </message>
    <message>
      <source>This text would not read back. Convert the file to UTF-8 in the label settings.</source>
      <translation>이 텍스트는 다시 열 때 제대로 읽히지 않습니다. 라벨 설정에서 파일을 UTF-8로 변환하세요.</translation>
    </message>
    <message>
      <source>It must be from {low} to {high}.</source>
      <translation>{low}~{high} 사이여야 합니다.</translation>
    </message>
    <message>
      <source>“{name}” is not an encoding that a CPCL file can have.</source>
      <translation>“{name}”은(는) CPCL 파일에 쓸 수 있는 인코딩이 아닙니다.</translation>
    </message>
    <message>
      <source>{command} does not draw anything.</source>
      <translation>{command}은(는) 아무것도 그리지 않습니다.</translation>
    </message>
    <message>
      <source>The picture on line {line} can't be copied as text.</source>
      <translation>{line}번째 줄의 그림은 텍스트로 복사할 수 없습니다.</translation>
    </message>
    <message>
      <source>The printer would take a line of this data for a command.</source>
      <translation>프린터가 이 데이터의 한 줄을 명령으로 받아들이게 됩니다.</translation>
    </message>
    <message>
      <source>The file's encoding, {encoding}, has no “{text}”. Convert the file to UTF-8 in the label settings.</source>
      <translation>파일의 인코딩 {encoding}에 “{text}”이(가) 없습니다. 라벨 설정에서 파일을 UTF-8로 변환하세요.</translation>
    </message>
    <message>
      <source>This data must be a single line.</source>
      <translation>이 데이터는 한 줄이어야 합니다.</translation>
    </message>
    <message>
      <source>Text can't hold control characters.</source>
      <translation>텍스트에 제어 문자를 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>{command} can't be turned by {angle} degrees.</source>
      <translation>{command}은(는) {angle}도로 돌릴 수 없습니다.</translation>
    </message>
    <message>
      <source>QR data must start with a level, a mode and a comma, as in MA,text.</source>
      <translation>QR 데이터는 MA,text처럼 수준, 모드, 쉼표로 시작해야 합니다.</translation>
    </message>
    <message>
      <source>{type} takes {counts} digits, not {count}.</source>
      <translation>{type}에는 {count}자리가 아니라 {counts}자리 숫자가 필요합니다.</translation>
    </message>
    <message>
      <source>{type} can't hold “{text}”.</source>
      <translation>{type}에는 “{text}”을(를) 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>The check digit should be {expected}, not {given}.</source>
      <translation>체크 디지트는 {given}이(가) 아니라 {expected}이어야 합니다.</translation>
    </message>
    <message>
      <source>The add-on takes {count} digits.</source>
      <translation>부가 코드에는 {count}자리 숫자가 필요합니다.</translation>
    </message>
    <message>
      <source>UPC-E starts with 0 or 1.</source>
      <translation>UPC-E는 0 또는 1로 시작합니다.</translation>
    </message>
    <message>
      <source>Code 128 C takes an even number of digits.</source>
      <translation>Code 128 C에는 짝수 자리의 숫자가 필요합니다.</translation>
    </message>
    <message>
      <source>Codabar starts and ends with A, B, C or D; A is shown.</source>
      <translation>Codabar는 A, B, C, D로 시작하고 끝납니다. A로 표시합니다.</translation>
    </message>
    <message>
      <source>QR model 1 is shown as model 2.</source>
      <translation>QR 모델 1은 모델 2로 표시합니다.</translation>
    </message>
    <message>
      <source>An unmasked QR code is shown with a mask.</source>
      <translation>마스크 없는 QR 코드는 마스크를 적용해 표시합니다.</translation>
    </message>
    <message>
      <source>Shown as a standard ECC 200 symbol of the smallest size, without escapes.</source>
      <translation>이스케이프 없이 가장 작은 표준 ECC 200 심볼로 표시합니다.</translation>
    </message>
    <message>
      <source>MaxiCode has no tag “{text}”.</source>
      <translation>MaxiCode에 “{text}” 태그가 없습니다.</translation>
    </message>
    <message>
      <source>The barcode has no data.</source>
      <translation>바코드에 데이터가 없습니다.</translation>
    </message>
    <message>
      <source>The data is too long for this barcode.</source>
      <translation>이 바코드에 담기에는 데이터가 너무 깁니다.</translation>
    </message>
    <message>
      <source>The barcode can't hold this data: {cause}.</source>
      <translation>바코드에 이 데이터를 담을 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>“{text}” is not a QR segment: N digits, A capitals, K kanji, or B with a 4-digit byte count.</source>
      <translation>“{text}”은(는) QR 세그먼트가 아닙니다: N 숫자, A 대문자, K 한자, 또는 B와 4자리 바이트 수.</translation>
    </message>
    <message>
      <source>An A segment holds only capitals, digits and a few signs; it is shown as bytes.</source>
      <translation>A 세그먼트에는 대문자, 숫자, 일부 기호만 들어갑니다. 바이트로 표시합니다.</translation>
    </message>
    <message>
      <source>The label is {width} x {height} dots; the limit is {most_width} x {most_height}.</source>
      <translation>라벨이 {width} x {height}도트입니다. 한도는 {most_width} x {most_height}입니다.</translation>
    </message>
    <message>
      <source>The label has more than the limit of {limit:,} statements.</source>
      <translation>라벨의 명령문이 한도인 {limit:,}개를 넘습니다.</translation>
    </message>
    <message>
      <source>The quantity is {quantity}; printers take 1 to {most}.</source>
      <translation>수량이 {quantity}입니다. 프린터는 1~{most}을(를) 받습니다.</translation>
    </message>
    <message>
      <source>The height is 0; the preview fits the items.</source>
      <translation>높이가 0입니다. 미리 보기는 항목에 맞춥니다.</translation>
    </message>
    <message>
      <source>COUNT must follow text or a barcode that ends in a number.</source>
      <translation>COUNT는 숫자로 끝나는 텍스트나 바코드 뒤에 와야 합니다.</translation>
    </message>
    <message>
      <source>There is no barcode type “{text}”.</source>
      <translation>“{text}” 바코드 종류는 없습니다.</translation>
    </message>
    <message>
      <source>The data ends in a space, which the barcode will hold.</source>
      <translation>데이터가 공백으로 끝나며 이 공백도 바코드에 들어갑니다.</translation>
    </message>
    <message>
      <source>The options lack their keywords: {syntax}</source>
      <translation>옵션에 키워드가 없습니다: {syntax}</translation>
    </message>
    <message>
      <source>The picture is larger than the limit of {width} x {height} dots.</source>
      <translation>그림이 한도인 {width} x {height}도트보다 큽니다.</translation>
    </message>
    <message>
      <source>The picture has {found} bytes of data where its size needs {needed}.</source>
      <translation>그림의 크기에는 {needed}바이트가 필요하지만 데이터는 {found}바이트입니다.</translation>
    </message>
    <message>
      <source>The picture's data is not all hexadecimal.</source>
      <translation>그림 데이터에 16진수가 아닌 것이 있습니다.</translation>
    </message>
    <message>
      <source>{name} is not in the label's folder; the printer must have it.</source>
      <translation>라벨 폴더에 {name}이(가) 없습니다. 프린터에 있어야 합니다.</translation>
    </message>
    <message>
      <source>The data is not a PCX picture.</source>
      <translation>데이터가 PCX 그림이 아닙니다.</translation>
    </message>
    <message>
      <source>The PCX picture is not black and white.</source>
      <translation>PCX 그림이 흑백이 아닙니다.</translation>
    </message>
    <message>
      <source>The printer's encoding, {encoding}, can't carry “{text}”.</source>
      <translation>프린터의 인코딩 {encoding}(으)로는 “{text}”을(를) 보낼 수 없습니다.</translation>
    </message>
    <message>
      <source>Some bytes here are not {encoding}; they are sent as they are.</source>
      <translation>여기의 일부 바이트는 {encoding}이(가) 아닙니다. 그대로 보냅니다.</translation>
    </message>
    <message>
      <source>The font {font} is a file on the printer; a stand-in is shown.</source>
      <translation>{font} 글꼴은 프린터에 있는 파일입니다. 대체 글꼴로 표시합니다.</translation>
    </message>
    <message>
      <source>The {printer} has no font {font}.</source>
      <translation>{printer}에는 글꼴 {font}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Font {font} has no size {size}.</source>
      <translation>글꼴 {font}에는 크기 {size}이(가) 없습니다.</translation>
    </message>
    <message>
      <source>Font group {group} is not defined.</source>
      <translation>글꼴 그룹 {group}이(가) 정의되지 않았습니다.</translation>
    </message>
    <message>
      <source>A comment is not allowed inside CONCAT.</source>
      <translation>CONCAT 안에는 주석을 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>A run needs a font, a size, an offset and text: “{text}”.</source>
      <translation>조각에는 글꼴, 크기, 오프셋, 텍스트가 필요합니다: “{text}”.</translation>
    </message>
    <message>
      <source>That would damage the folded data. Delete its whole line, or edit it on the canvas.</source>
      <translation>접힌 데이터가 손상됩니다. 줄 전체를 지우거나 캔버스에서 편집하세요.</translation>
    </message>
    <message>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>파일이 한도인 {limit}MB보다 큽니다.</translation>
    </message>
    <message>
      <source>Line {line}: {cause}</source>
      <translation>{line}번째 줄: {cause}</translation>
    </message>
    <message>
      <source>There is no profile {id}; choose from {known}.</source>
      <translation>{id} 프로필이 없습니다. 다음에서 고르세요: {known}.</translation>
    </message>
    <message>
      <source>The format {name} is not in this file; the printer must have it.</source>
      <translation>이 파일에 {name} 서식이 없습니다. 프린터에 있어야 합니다.</translation>
    </message>
    <message>
      <source>The uses of formats come to more than the limit of {limit:,} statements.</source>
      <translation>서식 사용을 모두 합하면 한도인 명령문 {limit:,}개를 넘습니다.</translation>
    </message>
    <message>
      <source>The format {name} has {needed} fields, but {given} values follow.</source>
      <translation>{name} 서식의 필드는 {needed}개인데 값은 {given}개입니다.</translation>
    </message>
    <message>
      <source>This is a NiceLabel or ZebraDesigner binary (an OLE file), not CPCL.</source>
      <translation>CPCL이 아니라 NiceLabel 또는 ZebraDesigner 바이너리(OLE 파일)입니다.</translation>
    </message>
    <message>
      <source>This is a ZIP archive, such as a NiceLabel .nlbl or an Office file, not CPCL.</source>
      <translation>CPCL이 아니라 ZIP 압축 파일(NiceLabel .nlbl, Office 파일 등)입니다.</translation>
    </message>
    <message>
      <source>This is a PDF document, not CPCL.</source>
      <translation>CPCL이 아니라 PDF 문서입니다.</translation>
    </message>
    <message>
      <source>This is an XML document, not CPCL.</source>
      <translation>CPCL이 아니라 XML 문서입니다.</translation>
    </message>
    <message>
      <source>This is a {format} picture, not CPCL.</source>
      <translation>CPCL이 아니라 {format} 그림입니다.</translation>
    </message>
    <message>
      <source>This is {language}, another printer language, not CPCL.</source>
      <translation>CPCL이 아니라 다른 프린터 언어인 {language}입니다.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
      <source>This is a binary file, not CPCL.</source>
      <translation>CPCL이 아니라 바이너리 파일입니다.</translation>
    </message>
    <message>
      <source>This is text with no CPCL in it; a label starts with a line such as ! 0 200 200 400 1.</source>
      <translation>CPCL이 없는 텍스트입니다. 라벨은 ! 0 200 200 400 1 같은 줄로 시작합니다.</translation>
    </message>
    <message>
      <source>The package {name} is missing; install the program again.</source>
      <translation>{name} 패키지가 없습니다. 프로그램을 다시 설치하세요.</translation>
    </message>
    <message>
      <source>Can't write {path}: {cause}.</source>
      <translation>{path}에 쓸 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>Can't read {path}: {cause}.</source>
      <translation>{path}을(를) 읽을 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>The output would replace {path}; choose another name.</source>
      <translation>출력이 {path}을(를) 덮어쓰게 됩니다. 다른 이름을 고르세요.</translation>
    </message>
    <message>
      <source>{target} is not a host and port; write it like 192.168.1.50:9100.</source>
      <translation>{target}은(는) 호스트와 포트가 아닙니다. 192.168.1.50:9100처럼 쓰세요.</translation>
    </message>
    <message>
      <source>This connection can't take {name}={value}; check the value, or use one of: {known}.</source>
      <translation>이 연결에는 {name}={value}을(를) 쓸 수 없습니다. 값을 확인하거나 다음을 사용하세요: {known}.</translation>
    </message>
    <message>
      <source>"{uri}" is not a saved printer or an address like these: {forms}</source>
      <translation>“{uri}”은(는) 저장된 프린터도, 다음과 같은 주소도 아닙니다: {forms}</translation>
    </message>
    <message>
      <source>From the start of the first H to the start of the last</source>
      <translation>첫 H의 시작부터 마지막 H의 시작까지</translation>
    </message>
    <message>
      <source>Length of the barcode</source>
      <translation>바코드의 길이</translation>
    </message>
    <message>
      <source>The bar is solid, with no white lines</source>
      <translation>막대가 흰 줄 없이 꽉 차 있음</translation>
    </message>
    <message>
      <source>Length of the ruler</source>
      <translation>눈금자의 길이</translation>
    </message>
    <message>
      <source>Outer width of the box</source>
      <translation>상자의 바깥 너비</translation>
    </message>
    <message>
      <source>Gap between the corner and the QR code</source>
      <translation>모서리와 QR 코드 사이의 간격</translation>
    </message>
    <message>
      <source>No printer setting gives {length} mm for row {row}; measure it again.</source>
      <translation>{row}행이 {length}mm가 되는 프린터 설정은 없습니다. 다시 재어 보세요.</translation>
    </message>
    <message>
      <source>{name} takes one of: {known}.</source>
      <translation>{name}에 쓸 수 있는 값: {known}.</translation>
    </message>
    <message>
      <source>This connection is one-way; use a network, serial or Bluetooth one to get answers.</source>
      <translation>단방향 연결입니다. 응답을 받으려면 네트워크, 직렬, 블루투스 연결을 사용하세요.</translation>
    </message>
    <message>
      <source>The printer dropped the connection; check it and try again.</source>
      <translation>프린터가 연결을 끊었습니다. 확인하고 다시 시도하세요.</translation>
    </message>
    <message>
      <source>The printer dropped the connection before it had read the job; check what it printed.</source>
      <translation>프린터가 작업을 다 읽기 전에 연결을 끊었습니다. 인쇄된 내용을 확인하세요.</translation>
    </message>
    <message>
      <source>The printer's reply doesn't end; check the printer model and the baud rate.</source>
      <translation>프린터의 응답이 끝나지 않습니다. 모델과 전송 속도를 확인하세요.</translation>
    </message>
    <message>
      <source>{sent} of {total} bytes</source>
      <translation>{total}바이트 중 {sent}바이트</translation>
    </message>
    <message>
      <source>{size} bytes</source>
      <translation>{size}바이트</translation>
    </message>
    <message>
      <source>{cause} after {amount}; check what was printed, and switch the printer off and on to clear the unfinished job before you send again.</source>
      <translation>{amount} 전송 후 {cause}. 인쇄된 내용을 확인하고, 다시 보내기 전에 프린터를 껐다 켜서 남은 작업을 지우세요.</translation>
    </message>
    <message>
      <source>{cause} after {amount}; check what was printed before you send again.</source>
      <translation>{amount} 전송 후 {cause}. 다시 보내기 전에 인쇄된 내용을 확인하세요.</translation>
    </message>
    <message>
      <source>Sending was cancelled</source>
      <translation>보내기가 취소되었습니다</translation>
    </message>
    <message>
      <source>The printer stopped taking data</source>
      <translation>프린터가 데이터를 받지 않습니다</translation>
    </message>
    <message>
      <source>The printer dropped the connection</source>
      <translation>프린터가 연결을 끊었습니다</translation>
    </message>
    <message>
      <source>{cause}; check its paper, cover and cable, then try again.</source>
      <translation>{cause}. 용지, 덮개, 케이블을 확인하고 다시 시도하세요.</translation>
    </message>
    <message>
      <source>The printer will drop whatever it has not printed yet.</source>
      <translation>프린터가 아직 인쇄하지 않은 내용을 버립니다.</translation>
    </message>
    <message>
      <source>Set the clock from this computer</source>
      <translation>이 컴퓨터의 시각으로 맞추기</translation>
    </message>
    <message>
      <source>Find labels by</source>
      <translation>라벨 감지 방법</translation>
    </message>
    <message>
      <source>Switch off when idle (seconds, 0 for never)</source>
      <translation>유휴 시 끄기(초, 0은 끄지 않음)</translation>
    </message>
    <message>
      <source>Baud rate</source>
      <translation>전송 속도</translation>
    </message>
    <message>
      <source>A serial connection will stop working until its baud rate is changed to match.</source>
      <translation>전송 속도를 똑같이 바꿀 때까지 직렬 연결이 동작하지 않습니다.</translation>
    </message>
    <message>
      <source>Switch off after (minutes)</source>
      <translation>자동 끄기(분)</translation>
    </message>
    <message>
      <source>Stand by after (minutes)</source>
      <translation>자동 대기(분)</translation>
    </message>
    <message>
      <source>Never stand by or switch off</source>
      <translation>대기하거나 끄지 않기</translation>
    </message>
    <message>
      <source>Switch to CPCL</source>
      <translation>CPCL로 전환</translation>
    </message>
    <message>
      <source>Print the printer's own report</source>
      <translation>프린터 자체 보고서 인쇄</translation>
    </message>
    <message>
      <source>Keep the settings after switching off</source>
      <translation>전원을 꺼도 설정 유지</translation>
    </message>
    <message>
      <source>Reset the label count</source>
      <translation>라벨 카운트 초기화</translation>
    </message>
    <message>
      <source>The count can't be restored.</source>
      <translation>카운트는 되돌릴 수 없습니다.</translation>
    </message>
    <message>
      <source>Read the CCL code</source>
      <translation>CCL 코드 읽기</translation>
    </message>
    <message>
      <source>Set the CCL code</source>
      <translation>CCL 코드 설정</translation>
    </message>
    <message>
      <source>Labels that start with ! print as plain text until the code is ! again.</source>
      <translation>코드를 다시 !로 바꿀 때까지 !로 시작하는 라벨은 일반 텍스트로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Restart the printer</source>
      <translation>프린터 다시 시작</translation>
    </message>
    <message>
      <source>Switch the printer off</source>
      <translation>프린터 끄기</translation>
    </message>
    <message>
      <source>{name} takes one ASCII character.</source>
      <translation>{name}에는 ASCII 문자 하나가 필요합니다.</translation>
    </message>
    <message>
      <source>The printer did not list its files; check the printer model.</source>
      <translation>프린터가 파일 목록을 보내지 않았습니다. 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>The printer sent nothing for {name}; check the name in its list of files.</source>
      <translation>프린터가 {name}의 내용을 보내지 않았습니다. 파일 목록에서 이름을 확인하세요.</translation>
    </message>
    <message>
      <source>Only {got} of the {size} bytes of {name} arrived; try again.</source>
      <translation>{name}의 {size}바이트 중 {got}바이트만 도착했습니다. 다시 시도하세요.</translation>
    </message>
    <message>
      <source>{name} arrived cut short; check the connection and try again.</source>
      <translation>{name}이(가) 잘려서 도착했습니다. 연결을 확인하고 다시 시도하세요.</translation>
    </message>
    <message>
      <source>{name} did not read back as it was sent; check the free space and upload it again.</source>
      <translation>{name}을(를) 다시 읽은 내용이 보낸 것과 다릅니다. 남은 공간을 확인하고 다시 올리세요.</translation>
    </message>
    <message>
      <source>This printer model stores text files only; put pictures into the label instead.</source>
      <translation>이 모델은 텍스트 파일만 저장합니다. 그림은 라벨 안에 넣으세요.</translation>
    </message>
    <message>
      <source>The printer has no file {name}.</source>
      <translation>프린터에 {name} 파일이 없습니다.</translation>
    </message>
    <message>
      <source>The printer still has {name}; it may be a protected file.</source>
      <translation>프린터에 {name}이(가) 아직 있습니다. 보호된 파일일 수 있습니다.</translation>
    </message>
    <message>
      <source>Stored {name} and read it back.</source>
      <translation>{name}을(를) 저장하고 다시 읽어 확인했습니다.</translation>
    </message>
    <message>
      <source>Sent {name}, but could not read it back to check it.</source>
      <translation>{name}을(를) 보냈지만 다시 읽어 확인하지는 못했습니다.</translation>
    </message>
    <message>
      <source>{name} is not a letter of a proportional font of this printer.</source>
      <translation>{name}은(는) 이 프린터의 가변 폭 글꼴에 있는 글자가 아닙니다.</translation>
    </message>
    <message>
      <source>You have no permission to use {port}; join the group that owns it (on Linux usually dialout for serial ports and lp for USB printers) and log in again.</source>
      <translation>{port}을(를) 사용할 권한이 없습니다. 소유 그룹(Linux에서 직렬 포트는 보통 dialout, USB 프린터는 lp)에 가입하고 다시 로그인하세요.</translation>
    </message>
    <message>
      <source>{port} is in use; close the program that has it open.</source>
      <translation>{port}이(가) 사용 중입니다. 이를 연 프로그램을 닫으세요.</translation>
    </message>
    <message>
      <source>Can't open {port} ({cause}); check the name, and that the printer is on and plugged in or paired.</source>
      <translation>{port}을(를) 열 수 없습니다({cause}). 이름과 프린터의 전원, 연결 또는 페어링을 확인하세요.</translation>
    </message>
    <message>
      <source>{name} has nothing to print to; check that it is the printer.</source>
      <translation>{name}에 인쇄할 통로가 없습니다. 프린터가 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>Bluetooth is not available ({cause}); check that this computer has an adapter and that it is on.</source>
      <translation>블루투스를 쓸 수 없습니다({cause}). 이 컴퓨터에 어댑터가 있고 켜져 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>Can't connect to {name}; check that it is on, near, and not connected to another device.</source>
      <translation>{name}에 연결할 수 없습니다. 켜져 있고 가까이 있으며 다른 기기에 연결되지 않았는지 확인하세요.</translation>
    </message>
    <message>
      <source>Can't search the network; check that this computer is connected to one.</source>
      <translation>네트워크를 검색할 수 없습니다. 이 컴퓨터가 네트워크에 연결되었는지 확인하세요.</translation>
    </message>
    <message>
      <source>The print queue {name} did not take the job ({cause}); check it in the system's printer settings.</source>
      <translation>인쇄 대기열 {name}이(가) 작업을 받지 않았습니다({cause}). 시스템의 프린터 설정에서 확인하세요.</translation>
    </message>
    <message>
      <source>The print system's {program} command is missing or doesn't answer; install and start CUPS.</source>
      <translation>인쇄 시스템의 {program} 명령이 없거나 응답하지 않습니다. CUPS를 설치하고 시작하세요.</translation>
    </message>
    <message>
      <source>{host} refused the connection on port {port}; check the address and the port (usually 9100, or 6101 on older Zebra printers).</source>
      <translation>{host}이(가) {port} 포트 연결을 거부했습니다. 주소와 포트(보통 9100, 구형 Zebra는 6101)를 확인하세요.</translation>
    </message>
    <message>
      <source>The name {host} was not found; check it, or use the printer's IP address.</source>
      <translation>{host} 이름을 찾을 수 없습니다. 이름을 확인하거나 프린터의 IP 주소를 사용하세요.</translation>
    </message>
    <message>
      <source>Can't reach {host} ({cause}); check that the printer is on and on this network.</source>
      <translation>{host}에 연결할 수 없습니다({cause}). 프린터가 켜져 있고 이 네트워크에 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>모델</translation>
    </message>
    <message>
      <source>Serial number</source>
      <translation>일련번호</translation>
    </message>
    <message>
      <source>Firmware</source>
      <translation>펌웨어</translation>
    </message>
    <message>
      <source>Checksum</source>
      <translation>체크섬</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>배터리</translation>
    </message>
    <message>
      <source>Label count</source>
      <translation>라벨 카운트</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>날짜</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>시각</translation>
    </message>
    <message>
      <source>Command language</source>
      <translation>명령 언어</translation>
    </message>
    <message>
      <source>The printer is not ready ({state}); put that right and send again.</source>
      <translation>프린터가 준비되지 않았습니다({state}). 해결한 뒤 다시 보내세요.</translation>
    </message>
    <message>
      <source>The printer gave no value for {name}; check the name and the printer model.</source>
      <translation>프린터가 {name}의 값을 보내지 않았습니다. 이름과 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>Actions take no value on this printer model; leave it empty.</source>
      <translation>이 모델의 동작에는 값이 없습니다. 비워 두세요.</translation>
    </message>
    <message>
      <source>{value} can't be sent as a value; leave out quotes, line ends, commands and characters that the printer lacks.</source>
      <translation>{value}은(는) 값으로 보낼 수 없습니다. 따옴표, 줄 바꿈, 명령, 프린터에 없는 문자를 빼세요.</translation>
    </message>
    <message>
      <source>The printer's language is {language}, so it may not print CPCL.</source>
      <translation>프린터의 언어가 {language}이므로 CPCL을 인쇄하지 못할 수 있습니다.</translation>
    </message>
    <message>
      <source>{name} is not the name of a setting; they look like media.type.</source>
      <translation>{name}은(는) 설정 이름이 아닙니다. 설정 이름은 media.type과 같은 형태입니다.</translation>
    </message>
    <message>
      <source>{name} takes at most {most} characters.</source>
      <translation>{name}은(는) 최대 {most}자입니다.</translation>
    </message>
    <message>
      <source>{name} takes a whole number from {low} to {high}.</source>
      <translation>{name}에는 {low}~{high} 사이의 정수가 필요합니다.</translation>
    </message>
    <message>
      <source>This printer model has no {action} command.</source>
      <translation>이 모델에는 {action} 명령이 없습니다.</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>작업 중</translation>
    </message>
    <message>
      <source>Out of paper</source>
      <translation>용지 없음</translation>
    </message>
    <message>
      <source>Cover open</source>
      <translation>덮개 열림</translation>
    </message>
    <message>
      <source>Battery low</source>
      <translation>배터리 부족</translation>
    </message>
    <message>
      <source>Switched off</source>
      <translation>꺼짐</translation>
    </message>
    <message>
      <source>Paper jam</source>
      <translation>용지 걸림</translation>
    </message>
    <message>
      <source>Label not taken</source>
      <translation>라벨을 가져가지 않음</translation>
    </message>
    <message>
      <source>Paper low</source>
      <translation>용지 부족</translation>
    </message>
    <message>
      <source>No ribbon</source>
      <translation>리본 없음</translation>
    </message>
    <message>
      <source>Status unknown</source>
      <translation>상태 알 수 없음</translation>
    </message>
    <message>
      <source>Ready</source>
      <translation>준비됨</translation>
    </message>
    <message>
      <source>Some saved printers could not be read; their file is kept as it is.</source>
      <translation>저장된 프린터 일부를 읽을 수 없습니다. 파일은 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Give the printer a name that is not an address.</source>
      <translation>주소가 아닌 이름을 프린터에 붙이세요.</translation>
    </message>
    <message>
      <source>An offset can be at most {most} dots.</source>
      <translation>오프셋은 최대 {most}도트입니다.</translation>
    </message>
    <message>
      <source>No printer is saved as {name}.</source>
      <translation>{name}(으)로 저장된 프린터가 없습니다.</translation>
    </message>
    <message>
      <source>Only a label can be stored as a format; this is a receipt or a format's use.</source>
      <translation>라벨만 서식으로 저장할 수 있습니다. 이것은 영수증이거나 서식 사용입니다.</translation>
    </message>
    <message>
      <source>A format has fields only in text and barcodes; give {names} a value.</source>
      <translation>포맷에서는 텍스트와 바코드에만 필드를 쓸 수 있습니다. {names}에 값을 지정하세요.</translation>
    </message>
    <message>
      <source>Type pairs of hex digits such as 1b 68, or text that the printer's encoding has.</source>
      <translation>1b 68 같은 16진수 쌍이나 프린터 인코딩에 있는 텍스트를 입력하세요.</translation>
    </message>
    <message>
      <source>{name} can't be a file name on the printer; use letters, digits and a dot.</source>
      <translation>{name}은(는) 프린터의 파일 이름이 될 수 없습니다. 영문자, 숫자, 점을 사용하세요.</translation>
    </message>
    <message>
      <source>{name} doesn't fit the printer; use up to 8 letters or digits, a dot and up to 3 more, like {like}.</source>
      <translation>{name}은(는) 프린터에 맞지 않습니다. {like}처럼 영문자나 숫자 8자 이내, 점, 3자 이내로 쓰세요.</translation>
    </message>
    <message>
      <source>Line {line} holds the terminator PRINT or END, so the printer would run the rest instead of storing it; split the file there.</source>
      <translation>{line}번째 줄에 종료어 PRINT 또는 END가 있어 프린터가 나머지를 저장하지 않고 실행하게 됩니다. 거기서 파일을 나누세요.</translation>
    </message>
    <message>
      <source>Can't listen on port {port}, which is in use or reserved; choose another.</source>
      <translation>{port} 포트는 사용 중이거나 예약되어 있어 열 수 없습니다. 다른 포트를 고르세요.</translation>
    </message>
    <message>
      <source>Copies must be from {low} to {high}.</source>
      <translation>매수는 {low}~{high} 사이여야 합니다.</translation>
    </message>
    <message>
      <source>{count} variables have no value and would print as they are written: {names}</source>
      <translation>변수 {count}개에 값이 없어 쓰인 그대로 인쇄됩니다: {names}</translation>
    </message>
    <message>
      <source>{name} has no value, so it would print as it is written.</source>
      <translation>{name}에 값이 없어 쓰인 그대로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Mark as plain text</source>
      <translation>일반 텍스트로 표시</translation>
    </message>
    <message>
      <source>Only the first {count} barcodes were scanned.</source>
      <translation>처음 {count}개의 바코드만 스캔했습니다.</translation>
    </message>
    <message>
      <source>{item} has {gap} clear dots beside it; scanners need {needed}.</source>
      <translation>{item} 옆의 여백이 {gap}도트입니다. 스캐너에는 {needed}도트가 필요합니다.</translation>
    </message>
    <message>
      <source>{item} did not scan, even by itself; try a higher ratio or longer data.</source>
      <translation>{item}은(는) 단독으로도 스캔되지 않습니다. 비율을 높이거나 데이터를 늘려 보세요.</translation>
    </message>
    <message>
      <source>{item} does not scan: it is cut off, or something is on it or too near.</source>
      <translation>{item}이(가) 스캔되지 않습니다. 잘렸거나 다른 것이 겹치거나 너무 가깝습니다.</translation>
    </message>
    <message>
      <source>The header says {value} dots an inch, which the {printer} does not print.</source>
      <translation>시작 줄의 해상도는 인치당 {value}도트이지만 {printer}은(는) 이를 지원하지 않습니다.</translation>
    </message>
    <message>
      <source>Use the nearest valid value</source>
      <translation>가장 가까운 유효한 값 사용</translation>
    </message>
    <message>
      <source>The label has {count} COUNT commands; printers take {most}.</source>
      <translation>라벨에 COUNT 명령이 {count}개 있습니다. 프린터는 {most}개까지 받습니다.</translation>
    </message>
    <message>
      <source>On copy {copy}, after COUNT: {cause}</source>
      <translation>{copy}번째 사본(COUNT 적용 후): {cause}</translation>
    </message>
    <message>
      <source>COUNT takes {item} below zero before the last copy.</source>
      <translation>마지막 사본 전에 COUNT로 인해 {item}이(가) 0보다 작아집니다.</translation>
    </message>
    <message>
      <source>Remove {command}</source>
      <translation>{command} 제거</translation>
    </message>
    <message>
      <source>TONE and CONTRAST can't be used together.</source>
      <translation>TONE과 CONTRAST는 함께 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>PREFEED draws back {dots} dots, more than the label's {height}; the paper may slip out.</source>
      <translation>PREFEED가 라벨 높이 {height}보다 긴 {dots}도트를 되감습니다. 용지가 빠질 수 있습니다.</translation>
    </message>
    <message>
      <source>{kind} “{text}”</source>
      <translation>{kind} “{text}”</translation>
    </message>
    <message>
      <source>{problem} Other lines like it: {lines}.</source>
      <translation>{problem} 비슷한 줄: {lines}.</translation>
    </message>
    <message>
      <source>Print exactly as previewed</source>
      <translation>미리 보기 그대로 인쇄</translation>
    </message>
    <message>
      <source>Correct the check digit</source>
      <translation>체크 디지트 고치기</translation>
    </message>
    <message>
      <source>Add PRINT</source>
      <translation>PRINT 추가</translation>
    </message>
    <message>
      <source>Move the comment out</source>
      <translation>주석을 밖으로 옮기기</translation>
    </message>
    <message>
      <source>End every line with CR LF</source>
      <translation>모든 줄을 CR LF로 끝내기</translation>
    </message>
    <message>
      <source>Write the commands in capitals</source>
      <translation>명령을 대문자로 쓰기</translation>
    </message>
    <message>
      <source>Turn this text into a picture</source>
      <translation>이 텍스트를 그림으로 바꾸기</translation>
    </message>
    <message>
      <source>Write it as Send does</source>
      <translation>보낼 때처럼 쓰기</translation>
    </message>
    <message>
      <source>Move it onto the label</source>
      <translation>라벨 안으로 옮기기</translation>
    </message>
    <message>
      <source>{item} runs {dots} dots past the end of the print head.</source>
      <translation>{item}이(가) 프린트 헤드 끝을 {dots}도트 넘습니다.</translation>
    </message>
    <message>
      <source>{item} runs {dots} dots off the label.</source>
      <translation>{item}이(가) 라벨을 {dots}도트 벗어납니다.</translation>
    </message>
    <message>
      <source>{item} is outside the label and won't print.</source>
      <translation>{item}은(는) 라벨 밖에 있어 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>The label is {width} dots wide; the {printer} prints {most}.</source>
      <translation>라벨 너비가 {width}도트입니다. {printer}은(는) {most}도트까지 인쇄합니다.</translation>
    </message>
    <message>
      <source>Use the printer's width</source>
      <translation>프린터의 너비 사용</translation>
    </message>
    <message>
      <source>{item} overlaps {other} on line {line}.</source>
      <translation>{item}이(가) {line}번째 줄의 {other}와(과) 겹칩니다.</translation>
    </message>
    <message>
      <source>The job is {size:,} bytes and will take about {seconds} seconds on this connection.</source>
      <translation>작업이 {size:,}바이트이며 이 연결에서는 약 {seconds}초가 걸립니다.</translation>
    </message>
    <message>
      <source>An escape command changes the printer's settings.</source>
      <translation>이스케이프 명령이 프린터 설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>This stores a file on the printer, replacing any of the same name.</source>
      <translation>프린터에 파일을 저장하며 같은 이름의 파일을 덮어씁니다.</translation>
    </message>
    <message>
      <source>{command} resets the printer or deletes from it.</source>
      <translation>{command}은(는) 프린터를 초기화하거나 내용을 삭제합니다.</translation>
    </message>
    <message>
      <source>{command} changes the printer's settings.</source>
      <translation>{command}은(는) 프린터 설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>The label can't be stored as a format: {cause}</source>
      <translation>라벨을 서식으로 저장할 수 없습니다: {cause}</translation>
    </message>
    <message>
      <source>A name has up to 8 letters or digits, and up to 3 after a dot.</source>
      <translation>이름은 영문자나 숫자 8자 이내, 점 뒤는 3자 이내입니다.</translation>
    </message>
    <message>
      <source>The file must hold one label that ends in PRINT.</source>
      <translation>파일에는 PRINT로 끝나는 라벨 하나만 있어야 합니다.</translation>
    </message>
    <message>
      <source>It has a variable outside the label, or two backslashes that are not a field.</source>
      <translation>라벨 밖에 변수가 있거나 필드가 아닌 백슬래시 두 개가 있습니다.</translation>
    </message>
    <message>
      <source>COUNT would start again with each copy.</source>
      <translation>COUNT가 한 장마다 처음부터 다시 시작하게 됩니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a number of copies from 0 to {most}.</source>
      <translation>“{text}”은(는) 0~{most} 사이의 매수가 아닙니다.</translation>
    </message>
    <message>
      <source>“{text}” is not among rows 1 to {count}; write rows as in 1-20, 35.</source>
      <translation>“{text}”은(는) 1~{count}행에 없습니다. 1-20, 35처럼 쓰세요.</translation>
    </message>
    <message>
      <source>It has more cells than the header; a value with a separator in it needs quotation marks.</source>
      <translation>머리글보다 셀이 많습니다. 구분 문자가 든 값에는 따옴표가 필요합니다.</translation>
    </message>
    <message>
      <source>Row {row} (line {line} of the table): {cause}</source>
      <translation>{row}행(표의 {line}번째 줄): {cause}</translation>
    </message>
    <message>
      <source>The file has no label that prints.</source>
      <translation>파일에 인쇄되는 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>The value of {name} can't be printed: {reason}</source>
      <translation>{name}의 값을 인쇄할 수 없습니다: {reason}</translation>
    </message>
    <message>
      <source>The printer would take it for a command.</source>
      <translation>프린터가 이를 명령으로 받아들이게 됩니다.</translation>
    </message>
    <message>
      <source>It holds a line end or a control character.</source>
      <translation>줄 바꿈이나 제어 문자가 들어 있습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>“{text}”은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>It must be one word.</source>
      <translation>한 단어여야 합니다.</translation>
    </message>
    <message>
      <source>A comma would start a new segment of this manual-mode QR code.</source>
      <translation>이 수동 모드 QR 코드에서는 쉼표가 새 세그먼트를 시작합니다.</translation>
    </message>
    <message>
      <source>Line {line} of the table is not {encoding}; name its encoding, or save it as UTF-8.</source>
      <translation>표의 {line}번째 줄은 {encoding}이(가) 아닙니다. 인코딩을 지정하거나 UTF-8로 저장하세요.</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} of the table is never closed.</source>
      <translation>표의 {line}번째 줄에 닫히지 않은 따옴표가 있습니다.</translation>
    </message>
    <message>
      <source>{path} is damaged, protected or not a table; save it as CSV, XLSX or ODS.</source>
      <translation>{path}은(는) 손상되었거나 보호되어 있거나 표가 아닙니다. CSV, XLSX, ODS로 저장하세요.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”; choose from {names}.</source>
      <translation>“{name}” 시트가 없습니다. 다음에서 고르세요: {names}.</translation>
    </message>
    <message>
      <source>{path} has no rows of data under a header.</source>
      <translation>{path}의 머리글 아래에 데이터 행이 없습니다.</translation>
    </message>
    <message>
      <source>The formula in cell {cell} has no result; open the file in a spreadsheet and save it.</source>
      <translation>{cell} 셀의 수식에 결과가 없습니다. 스프레드시트에서 파일을 열어 저장하세요.</translation>
    </message>
    <message>
      <source>The table is longer than the limit of {limit:,} rows; split it.</source>
      <translation>표가 한도인 {limit:,}행보다 깁니다. 나누어 주세요.</translation>
    </message>
    <message>
      <source>The table is wider than the limit of {limit:,} columns.</source>
      <translation>표가 한도인 {limit:,}열보다 넓습니다.</translation>
    </message>
    <message>
      <source>The table is too large to read: the limit is {cells:,} cells or {size} MB, unpacked.</source>
      <translation>표가 너무 커서 읽을 수 없습니다. 한도는 셀 {cells:,}개 또는 압축을 푼 크기 {size}MB입니다.</translation>
    </message>
    <message>
      <source>The file ends in the middle of the data on line {line}.</source>
      <translation>파일이 {line}번째 줄의 데이터 중간에서 끝납니다.</translation>
    </message>
    <message>
      <source>{cause} Choose an encoding that can, or print exactly as previewed.</source>
      <translation>{cause} 이를 지원하는 인코딩을 고르거나 미리 보기 그대로 인쇄하세요.</translation>
    </message>
    <message>
      <source>The name {path} must end in .png or .pdf.</source>
      <translation>{path} 이름은 .png 또는 .pdf로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>The picture is larger than the limit of {limit} megapixels.</source>
      <translation>그림이 한도인 {limit}메가픽셀보다 큽니다.</translation>
    </message>
    <message>
      <source>The file is damaged, or is not a PNG, JPEG, BMP, GIF, PCX or SVG picture.</source>
      <translation>파일이 손상되었거나 PNG, JPEG, BMP, GIF, PCX, SVG 그림이 아닙니다.</translation>
    </message>
    <message>
      <source>These items are too large, or too far off the label, to combine.</source>
      <translation>이 항목들은 너무 크거나 라벨에서 너무 멀어 합칠 수 없습니다.</translation>
    </message>
    <message>
      <source>Counters and variables change from label to label, so they can't be combined.</source>
      <translation>카운터와 변수는 라벨마다 달라지므로 합칠 수 없습니다.</translation>
    </message>
    <message>
      <source>An inverse line among these items would change the dots; select it and all it covers.</source>
      <translation>이 항목들 사이의 반전 선 때문에 결과가 달라집니다. 반전 선과 그것이 덮는 것을 모두 선택하세요.</translation>
    </message>
    <message>
      <source>This item is locked, or has no fixed position.</source>
      <translation>이 항목은 잠겨 있거나 고정 위치가 없습니다.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>이동</translation>
    </message>
    <message>
      <source>Resize</source>
      <translation>크기 조절</translation>
    </message>
    <message>
      <source>Add {item}</source>
      <translation>{item} 추가</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>안내선</translation>
    </message>
    <message>
      <source>Print head</source>
      <translation>프린트 헤드</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>눈금자</translation>
    </message>
    <message>
      <source>Drag onto the label to add a guide.</source>
      <translation>라벨 위로 끌면 안내선이 생깁니다.</translation>
    </message>
    <message>
      <source>Edit text</source>
      <translation>텍스트 편집</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>선택</translation>
    </message>
    <message>
      <source>Canvas</source>
      <translation>캔버스</translation>
    </message>
    <message>
      <source>Enter finishes, Shift+Enter adds a line, Esc cancels.</source>
      <translation>Enter는 완료, Shift+Enter는 줄 추가, Esc는 취소입니다.</translation>
    </message>
    <message>
      <source>Locked items are kept.</source>
      <translation>잠긴 항목은 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>삭제</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>복제</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>붙여넣기</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>회전</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>잠금</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>맞춤</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>분배</translation>
    </message>
    <message>
      <source>Reorder</source>
      <translation>순서 변경</translation>
    </message>
    <message>
      <source>Combine into one picture</source>
      <translation>그림 하나로 합치기</translation>
    </message>
    <message>
      <source>Remove this label</source>
      <translation>이 라벨 제거</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>그림</translation>
    </message>
    <message>
      <source>Edit picture…</source>
      <translation>그림 편집…</translation>
    </message>
    <message>
      <source>Something went wrong inside the program. Your work is still here; saving it now is wise.</source>
      <translation>프로그램 내부에 문제가 생겼습니다. 작업 내용은 남아 있으니 지금 저장하는 것이 좋습니다.</translation>
    </message>
    <message>
      <source>The details are in {path}.</source>
      <translation>자세한 내용은 {path}에 있습니다.</translation>
    </message>
    <message>
      <source>New label</source>
      <translation>새 라벨</translation>
    </message>
    <message>
      <source>Printer</source>
      <translation>프린터</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>용지 규격</translation>
    </message>
    <message>
      <source>Blank</source>
      <translation>빈 라벨</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>미리 보기</translation>
    </message>
    <message>
      <source>{width} × {height} dots</source>
      <translation>{width} × {height}도트</translation>
    </message>
    <message>
      <source>Keep the proportions</source>
      <translation>비율 유지</translation>
    </message>
    <message>
      <source>Invert</source>
      <translation>반전</translation>
    </message>
    <message>
      <source>Threshold (logos, text)</source>
      <translation>임계값(로고, 글자)</translation>
    </message>
    <message>
      <source>Dithering (photos)</source>
      <translation>디더링(사진)</translation>
    </message>
    <message>
      <source>EG (text, safe in any editor)</source>
      <translation>EG(텍스트, 어느 편집기에서나 안전)</translation>
    </message>
    <message>
      <source>CG (binary, half the size)</source>
      <translation>CG(바이너리, 절반 크기)</translation>
    </message>
    <message>
      <source>PCX (binary, compressed)</source>
      <translation>PCX(바이너리, 압축)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>방식</translation>
    </message>
    <message>
      <source>Store as</source>
      <translation>저장 형식</translation>
    </message>
    <message>
      <source>Text as a picture</source>
      <translation>그림 텍스트</translation>
    </message>
    <message>
      <source>Italic</source>
      <translation>기울임</translation>
    </message>
    <message>
      <source>Type the text. It prints in this font on any printer.</source>
      <translation>텍스트를 입력하세요. 어느 프린터에서나 이 글꼴로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Size in dots</source>
      <translation>크기(도트)</translation>
    </message>
    <message>
      <source>The font {font} is not installed on this computer.</source>
      <translation>이 컴퓨터에 {font} 글꼴이 설치되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>CPCL commands</source>
      <translation>CPCL 명령</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>검색</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>명령</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>기능</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>패널</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>속성</translation>
    </message>
    <message>
      <source>CPCL code</source>
      <translation>CPCL 코드</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>문제</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>개체</translation>
    </message>
    <message>
      <source>The printer is still being sent a job. Quit anyway?</source>
      <translation>프린터로 작업을 보내는 중입니다. 그래도 끝낼까요?</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>끝내기</translation>
    </message>
    <message>
      <source>Open files</source>
      <translation>열린 파일</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>닫기</translation>
    </message>
    <message>
      <source>CPCL files</source>
      <translation>CPCL 파일</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>모든 파일</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>열기</translation>
    </message>
    <message>
      <source>Go back to the saved file</source>
      <translation>저장된 파일로 되돌리기</translation>
    </message>
    <message>
      <source>This is unsaved work, recovered after the program stopped.</source>
      <translation>프로그램이 중단된 뒤 복구한, 저장되지 않은 작업입니다.</translation>
    </message>
    <message>
      <source>Another program has changed {name}. Overwrite its changes?</source>
      <translation>다른 프로그램이 {name}을(를) 바꿨습니다. 그 변경을 덮어쓸까요?</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>덮어쓰기</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>{name}을(를) 바꿀까요?</translation>
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation>{name}을(를) 저장했습니다.</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>다시 불러오기</translation>
    </message>
    <message>
      <source>The file is no longer on disk. Save to write it again.</source>
      <translation>파일이 디스크에 없습니다. 저장하면 다시 씁니다.</translation>
    </message>
    <message>
      <source>Another program has changed this file.</source>
      <translation>다른 프로그램이 이 파일을 바꿨습니다.</translation>
    </message>
    <message>
      <source>Reloaded {name}, which another program changed.</source>
      <translation>다른 프로그램이 바꾼 {name}을(를) 다시 불러왔습니다.</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>{name}의 변경 내용을 저장할까요?</translation>
    </message>
    <message>
      <source>Opened again, this file would be taken for another printer or encoding.</source>
      <translation>다시 열면 이 파일은 다른 프린터나 인코딩으로 인식됩니다.</translation>
    </message>
    <message>
      <source>Store them in the file</source>
      <translation>파일에 저장</translation>
    </message>
    <message>
      <source>dots</source>
      <translation>도트</translation>
    </message>
    <message>
      <source>&amp;Insert</source>
      <translation>삽입(&amp;I)</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>최근 파일(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>파일(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>새로 만들기(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>열기(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>저장(&amp;S)</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
      <source>Export as PNG…</source>
      <translation>PNG로 내보내기…</translation>
    </message>
    <message>
      <source>Export as PDF…</source>
      <translation>PDF로 내보내기…</translation>
    </message>
    <message>
      <source>Send to &amp;printer</source>
      <translation>프린터로 보내기(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Merge with a table…</source>
      <translation>표와 병합(&amp;M)…</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>닫기(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
      <source>No recent files</source>
      <translation>최근 파일 없음</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>실행 취소</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>다시 실행</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>편집(&amp;E)</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>잘라내기(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>복사(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
      <source>Select &amp;all</source>
      <translation>모두 선택(&amp;A)</translation>
    </message>
    <message>
      <source>Select next</source>
      <translation>다음 항목 선택</translation>
    </message>
    <message>
      <source>Select previous</source>
      <translation>이전 항목 선택</translation>
    </message>
    <message>
      <source>Add a label</source>
      <translation>라벨 추가</translation>
    </message>
    <message>
      <source>Left edges</source>
      <translation>왼쪽 맞춤</translation>
    </message>
    <message>
      <source>Centres across</source>
      <translation>가로 가운데 맞춤</translation>
    </message>
    <message>
      <source>Right edges</source>
      <translation>오른쪽 맞춤</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>위쪽 맞춤</translation>
    </message>
    <message>
      <source>Centres down</source>
      <translation>세로 가운데 맞춤</translation>
    </message>
    <message>
      <source>Bottoms</source>
      <translation>아래쪽 맞춤</translation>
    </message>
    <message>
      <source>Distribute across</source>
      <translation>가로 간격을 같게</translation>
    </message>
    <message>
      <source>Distribute down</source>
      <translation>세로 간격을 같게</translation>
    </message>
    <message>
      <source>Bring to front</source>
      <translation>맨 앞으로</translation>
    </message>
    <message>
      <source>Bring forward</source>
      <translation>앞으로</translation>
    </message>
    <message>
      <source>Send backward</source>
      <translation>뒤로</translation>
    </message>
    <message>
      <source>Send to back</source>
      <translation>맨 뒤로</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>순서</translation>
    </message>
    <message>
      <source>Lock or unlock</source>
      <translation>잠금 또는 해제</translation>
    </message>
    <message>
      <source>&amp;Arrange</source>
      <translation>정렬(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>보기(&amp;V)</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>확대</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>축소</translation>
    </message>
    <message>
      <source>Fit the label</source>
      <translation>라벨에 맞추기</translation>
    </message>
    <message>
      <source>One pixel a dot</source>
      <translation>1도트를 1픽셀로</translation>
    </message>
    <message>
      <source>Actual size</source>
      <translation>실제 크기</translation>
    </message>
    <message>
      <source>Rulers</source>
      <translation>눈금자</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>격자</translation>
    </message>
    <message>
      <source>Snap to items and guides</source>
      <translation>항목과 안내선에 맞추기</translation>
    </message>
    <message>
      <source>Snap to the grid</source>
      <translation>격자에 맞추기</translation>
    </message>
    <message>
      <source>Clear the guides</source>
      <translation>안내선 지우기</translation>
    </message>
    <message>
      <source>Previous label</source>
      <translation>이전 라벨</translation>
    </message>
    <message>
      <source>Next label</source>
      <translation>다음 라벨</translation>
    </message>
    <message>
      <source>Next file</source>
      <translation>다음 파일</translation>
    </message>
    <message>
      <source>Next panel</source>
      <translation>다음 패널</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <translation>배치 초기화</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>단위</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>테마</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>언어</translation>
    </message>
    <message>
      <source>System</source>
      <translation>시스템</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>도움말(&amp;H)</translation>
    </message>
    <message>
      <source>About CPCL Designer</source>
      <translation>CPCL Designer 정보</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>알림 닫기</translation>
    </message>
    <message>
      <source>Edit code</source>
      <translation>코드 편집</translation>
    </message>
    <message>
      <source>Ctrl+Space lists the commands.</source>
      <translation>Ctrl+Space로 명령 목록을 봅니다.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>취소</translation>
    </message>
    <message>
      <source>Merge…</source>
      <translation>병합…</translation>
    </message>
    <message>
      <source>With no column, these are the same on every label: {names}</source>
      <translation>열이 없는 다음 변수는 모든 라벨에서 같습니다: {names}</translation>
    </message>
    <message>
      <source>Leave out the refused rows</source>
      <translation>거부된 행 건너뛰기</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>인쇄</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>저장…</translation>
    </message>
    <message>
      <source>Checking the rows…</source>
      <translation>행을 검사하는 중…</translation>
    </message>
    <message>
      <source>PDF file</source>
      <translation>PDF 파일</translation>
    </message>
    <message>
      <source>CPCL file</source>
      <translation>CPCL 파일</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>바꾸기</translation>
    </message>
    <message>
      <source>{names} will print unfilled.</source>
      <translation>{names}이(가) 채워지지 않은 채 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{cause} The rows before {row} were sent; Print resumes from there.</source>
      <translation>{cause} {row}행 앞까지 보냈습니다. 인쇄를 누르면 거기서 이어집니다.</translation>
    </message>
    <message>
      <source>All, or as in 1-20, 35</source>
      <translation>전체, 또는 1-20, 35처럼</translation>
    </message>
    <message>
      <source>Start at row</source>
      <translation>시작 행</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>매수</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>출력</translation>
    </message>
    <message>
      <source>As in file</source>
      <translation>파일대로</translation>
    </message>
    <message>
      <source>From column {name}</source>
      <translation>{name} 열에서</translation>
    </message>
    <message>
      <source>A whole label for each row</source>
      <translation>행마다 라벨 전체</translation>
    </message>
    <message>
      <source>Store the format once, then send only data</source>
      <translation>서식을 한 번 저장하고 데이터만 보내기</translation>
    </message>
    <message>
      <source>Type {example} in a text or a barcode to make a variable, then fill it from a table.</source>
      <translation>텍스트나 바코드에 {example}을(를) 입력해 변수를 만들고 표로 채우세요.</translation>
    </message>
    <message>
      <source>Add a variable</source>
      <translation>변수 추가</translation>
    </message>
    <message>
      <source>Open table…</source>
      <translation>표 열기…</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>변수</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>표</translation>
    </message>
    <message>
      <source>A variable's name has only letters, digits, spaces, dots and dashes.</source>
      <translation>변수 이름에는 글자, 숫자, 공백, 점, 대시만 쓸 수 있습니다.</translation>
    </message>
    <message>
      <source>Sample value</source>
      <translation>예시 값</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>시트</translation>
    </message>
    <message>
      <source>The encoding is a guess; change it if the text looks wrong.</source>
      <translation>인코딩은 추정한 것입니다. 글자가 이상하면 바꾸세요.</translation>
    </message>
    <message>
      <source>Has a header row</source>
      <translation>머리글 행 있음</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>행</translation>
    </message>
    <message>
      <source>Previous row</source>
      <translation>이전 행</translation>
    </message>
    <message>
      <source>Next row</source>
      <translation>다음 행</translation>
    </message>
    <message>
      <source>Read the table again</source>
      <translation>표 다시 읽기</translation>
    </message>
    <message>
      <source>Close the table</source>
      <translation>표 닫기</translation>
    </message>
    <message>
      <source>of {count:,}</source>
      <translation>/ {count:,}</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>일반 텍스트</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>열 없음</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path}을(를) 저장했습니다.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>글자</translation>
    </message>
    <message>
      <source>Print its letters</source>
      <translation>글자 인쇄</translation>
    </message>
    <message>
      <source>Measure a row from the start of its first letter to the start of its last.</source>
      <translation>한 행의 첫 글자 시작부터 마지막 글자 시작까지 재세요.</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>보정</translation>
    </message>
    <message>
      <source>Print calibration label</source>
      <translation>보정 라벨 인쇄</translation>
    </message>
    <message>
      <source>Correct the profile</source>
      <translation>프로필 보정</translation>
    </message>
    <message>
      <source>Restore defaults</source>
      <translation>기본값 복원</translation>
    </message>
    <message>
      <source>Print the label and measure each row. Change the answers that differ from your printout.</source>
      <translation>라벨을 인쇄하고 각 행을 재어 보세요. 인쇄물과 다른 답을 고치세요.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>예</translation>
    </message>
    <message>
      <source>Forget your corrections to {name}?</source>
      <translation>{name}에 대한 보정을 지울까요?</translation>
    </message>
    <message>
      <source>Forget</source>
      <translation>지우기</translation>
    </message>
    <message>
      <source>Saved your copy of the {name} profile.</source>
      <translation>{name} 프로필의 사본을 저장했습니다.</translation>
    </message>
    <message>
      <source>Add a printer</source>
      <translation>프린터 추가</translation>
    </message>
    <message>
      <source>Change this printer</source>
      <translation>이 프린터 수정</translation>
    </message>
    <message>
      <source>Choose a printer, or type an address such as tcp://192.168.1.50</source>
      <translation>프린터를 고르거나 tcp://192.168.1.50 같은 주소를 입력하세요</translation>
    </message>
    <message>
      <source>Ask the printer</source>
      <translation>프린터에 묻기</translation>
    </message>
    <message>
      <source>One-way: no status, settings or list of files.</source>
      <translation>단방향: 상태, 설정, 파일 목록이 없습니다.</translation>
    </message>
    <message>
      <source>Not asked yet</source>
      <translation>아직 묻지 않음</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>네트워크</translation>
    </message>
    <message>
      <source>Search finds Zebra printers on this network.</source>
      <translation>검색하면 이 네트워크의 Zebra 프린터를 찾습니다.</translation>
    </message>
    <message>
      <source>Serial port or paired Bluetooth</source>
      <translation>직렬 포트 또는 페어링된 블루투스</translation>
    </message>
    <message>
      <source>Pair a Bluetooth printer in the system's settings first; it then has a port.</source>
      <translation>먼저 시스템 설정에서 블루투스 프린터를 페어링하면 포트가 생깁니다.</translation>
    </message>
    <message>
      <source>Bluetooth LE</source>
      <translation>블루투스 LE</translation>
    </message>
    <message>
      <source>Switch the printer on, then press Search.</source>
      <translation>프린터를 켜고 검색을 누르세요.</translation>
    </message>
    <message>
      <source>USB or shared (print queue)</source>
      <translation>USB 또는 공유(인쇄 대기열)</translation>
    </message>
    <message>
      <source>File or device</source>
      <translation>파일 또는 장치</translation>
    </message>
    <message>
      <source>Virtual printer</source>
      <translation>가상 프린터</translation>
    </message>
    <message>
      <source>Labels sent to the virtual printer come out in the tray.</source>
      <translation>가상 프린터로 보낸 라벨은 트레이에 나옵니다.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Even</source>
      <translation>짝수</translation>
    </message>
    <message>
      <source>Odd</source>
      <translation>홀수</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>찾은 항목</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>주소</translation>
    </message>
    <message>
      <source>Same as the label</source>
      <translation>라벨과 같음</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>연결</translation>
    </message>
    <message>
      <source>Parity</source>
      <translation>패리티</translation>
    </message>
    <message>
      <source>Flow control</source>
      <translation>흐름 제어</translation>
    </message>
    <message>
      <source>Offset (dots)</source>
      <translation>오프셋(도트)</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>검색 중…</translation>
    </message>
    <message>
      <source>Nothing was found. Check that the printer is on, or type its address.</source>
      <translation>찾지 못했습니다. 프린터가 켜져 있는지 확인하거나 주소를 입력하세요.</translation>
    </message>
    <message>
      <source>Type the printer's address, or press Search.</source>
      <translation>프린터 주소를 입력하거나 검색을 누르세요.</translation>
    </message>
    <message>
      <source>Forget {name}?</source>
      <translation>{name}을(를) 지울까요?</translation>
    </message>
    <message>
      <source>All that goes to the printer and comes back is shown here.</source>
      <translation>프린터와 주고받는 모든 내용이 여기에 나옵니다.</translation>
    </message>
    <message>
      <source>Console</source>
      <translation>콘솔</translation>
    </message>
    <message>
      <source>Hex</source>
      <translation>16진수</translation>
    </message>
    <message>
      <source>Send</source>
      <translation>보내기</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>지우기</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>새로 고침</translation>
    </message>
    <message>
      <source>Upload…</source>
      <translation>올리기…</translation>
    </message>
    <message>
      <source>Store label as format…</source>
      <translation>라벨을 서식으로 저장…</translation>
    </message>
    <message>
      <source>View</source>
      <translation>보기</translation>
    </message>
    <message>
      <source>Open in the designer</source>
      <translation>디자이너에서 열기</translation>
    </message>
    <message>
      <source>Download…</source>
      <translation>내려받기…</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>실행</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>이름 바꾸기…</translation>
    </message>
    <message>
      <source>Choose a file and press View to read it here.</source>
      <translation>파일을 고르고 보기를 누르면 여기에서 읽을 수 있습니다.</translation>
    </message>
    <message>
      <source>The printer holds no files. Upload one, or store the label as a format.</source>
      <translation>프린터에 파일이 없습니다. 파일을 올리거나 라벨을 서식으로 저장하세요.</translation>
    </message>
    <message>
      <source>{size} free</source>
      <translation>{size} 남음</translation>
    </message>
    <message>
      <source>The printer's list is in an unknown form, and is shown as it came.</source>
      <translation>프린터의 목록이 알 수 없는 형식이어서 받은 그대로 표시합니다.</translation>
    </message>
    <message>
      <source>Sent.</source>
      <translation>보냈습니다.</translation>
    </message>
    <message>
      <source>Use what arrived</source>
      <translation>받은 내용 사용</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>파일</translation>
    </message>
    <message>
      <source>Name on the printer</source>
      <translation>프린터에서의 이름</translation>
    </message>
    <message>
      <source>Replace {name}, if it exists?</source>
      <translation>{name}이(가) 있으면 바꿀까요?</translation>
    </message>
    <message>
      <source>Open a label first.</source>
      <translation>먼저 라벨을 여세요.</translation>
    </message>
    <message>
      <source>The printer carries out whatever commands the file holds.</source>
      <translation>프린터는 파일에 든 명령을 모두 실행합니다.</translation>
    </message>
    <message>
      <source>Run {name}?</source>
      <translation>{name}을(를) 실행할까요?</translation>
    </message>
    <message>
      <source>Delete {name} from the printer?</source>
      <translation>프린터에서 {name}을(를) 삭제할까요?</translation>
    </message>
    <message>
      <source>Job</source>
      <translation>작업</translation>
    </message>
    <message>
      <source>Sent</source>
      <translation>보낸 양</translation>
    </message>
    <message>
      <source>Resend</source>
      <translation>다시 보내기</translation>
    </message>
    <message>
      <source>Jobs that you send are listed here.</source>
      <translation>보낸 작업이 여기에 나옵니다.</translation>
    </message>
    <message>
      <source>The printer answered: {reply}</source>
      <translation>프린터 응답: {reply}</translation>
    </message>
    <message>
      <source>Disconnect</source>
      <translation>연결 끊기</translation>
    </message>
    <message>
      <source>Let other programs use the printer until the next job.</source>
      <translation>다음 작업까지 다른 프로그램이 프린터를 쓰게 합니다.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>알 수 없음</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>설정</translation>
    </message>
    <message>
      <source>Utilities</source>
      <translation>유틸리티</translation>
    </message>
    <message>
      <source>Preview and check for this printer</source>
      <translation>이 프린터 기준으로 미리 보기 및 검사</translation>
    </message>
    <message>
      <source>Send the preview's dots as a picture, whatever the printer's fonts.</source>
      <translation>프린터의 글꼴과 상관없이 미리 보기의 도트를 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>Test label</source>
      <translation>테스트 라벨</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>급지</translation>
    </message>
    <message>
      <source>Manage…</source>
      <translation>관리…</translation>
    </message>
    <message>
      <source>Files, settings, calibration and the console</source>
      <translation>파일, 설정, 보정, 콘솔</translation>
    </message>
    <message>
      <source>Recent jobs</source>
      <translation>최근 작업</translation>
    </message>
    <message>
      <source>The printer is in use; wait, or press Cancel.</source>
      <translation>프린터가 사용 중입니다. 기다리거나 취소를 누르세요.</translation>
    </message>
    <message>
      <source>The preview is for another model: {name}.</source>
      <translation>미리 보기는 다른 모델용입니다: {name}.</translation>
    </message>
    <message>
      <source>Send {title} anyway?</source>
      <translation>그래도 {title}을(를) 보낼까요?</translation>
    </message>
    <message>
      <source>Sent {title} ({size}).</source>
      <translation>{title}을(를) 보냈습니다({size}).</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>설정 항목</translation>
    </message>
    <message>
      <source>Choose a setting above, or type any name</source>
      <translation>위에서 설정을 고르거나 이름을 입력하세요</translation>
    </message>
    <message>
      <source>Get</source>
      <translation>읽기</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>쓰기</translation>
    </message>
    <message>
      <source>Do</source>
      <translation>실행</translation>
    </message>
    <message>
      <source>Read all</source>
      <translation>모두 읽기</translation>
    </message>
    <message>
      <source>This can delete data, reset the printer or break the connection.</source>
      <translation>데이터가 지워지거나 프린터가 초기화되거나 연결이 끊길 수 있습니다.</translation>
    </message>
    <message>
      <source>{name} is now {value}.</source>
      <translation>{name}은(는) 이제 {value}입니다.</translation>
    </message>
    <message>
      <source>Send a label to the virtual printer, and it comes out here.</source>
      <translation>가상 프린터로 라벨을 보내면 여기에 나옵니다.</translation>
    </message>
    <message>
      <source>Empty the tray</source>
      <translation>트레이 비우기</translation>
    </message>
    <message>
      <source>Take jobs on port</source>
      <translation>포트에서 작업 받기</translation>
    </message>
    <message>
      <source>Catch what another program on this computer prints.</source>
      <translation>이 컴퓨터의 다른 프로그램이 인쇄하는 내용을 받습니다.</translation>
    </message>
    <message>
      <source>Port</source>
      <translation>포트</translation>
    </message>
    <message>
      <source>Tray</source>
      <translation>트레이</translation>
    </message>
    <message>
      <source>Printed label {number}</source>
      <translation>인쇄된 라벨 {number}</translation>
    </message>
    <message>
      <source>Other programs can now print to {uri}.</source>
      <translation>이제 다른 프로그램이 {uri}(으)로 인쇄할 수 있습니다.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>이름 바꾸기</translation>
    </message>
    <message>
      <source>Show the commands that draw nothing</source>
      <translation>아무것도 그리지 않는 명령 표시</translation>
    </message>
    <message>
      <source>Nothing here yet. Pick a tool on the left, then click or drag on the label.</source>
      <translation>아직 아무것도 없습니다. 왼쪽에서 도구를 고르고 라벨을 클릭하거나 끄세요.</translation>
    </message>
    <message>
      <source>Copy number</source>
      <translation>인쇄 순번</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>문제가 없습니다.</translation>
    </message>
    <message>
      <source>It must be at least {low}.</source>
      <translation>{low} 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>The items differ.</source>
      <translation>항목마다 값이 다릅니다.</translation>
    </message>
    <message>
      <source>Other…</source>
      <translation>기타…</translation>
    </message>
    <message>
      <source>The number of a font, or the name of a font file on the printer:</source>
      <translation>글꼴 번호 또는 프린터에 있는 글꼴 파일의 이름:</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>왼쪽</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>가운데</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>오른쪽</translation>
    </message>
    <message>
      <source>Solid</source>
      <translation>단색</translation>
    </message>
    <message>
      <source>Horizontal lines</source>
      <translation>가로줄</translation>
    </message>
    <message>
      <source>Vertical lines</source>
      <translation>세로줄</translation>
    </message>
    <message>
      <source>Rising lines</source>
      <translation>오른쪽 위 사선</translation>
    </message>
    <message>
      <source>Falling lines</source>
      <translation>왼쪽 위 사선</translation>
    </message>
    <message>
      <source>Squares</source>
      <translation>격자</translation>
    </message>
    <message>
      <source>Cross hatch</source>
      <translation>교차 사선</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>세그먼트</translation>
    </message>
    <message>
      <source>Steps the number at the end of the data on each copy.</source>
      <translation>한 장마다 데이터 끝의 숫자를 증감합니다.</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>잠김</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>스타일</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>수동</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>모드</translation>
    </message>
    <message>
      <source>Justify</source>
      <translation>정렬</translation>
    </message>
    <message>
      <source>Magnify ↔</source>
      <translation>배율 ↔</translation>
    </message>
    <message>
      <source>Magnify ↕</source>
      <translation>배율 ↕</translation>
    </message>
    <message>
      <source>Print the data below</source>
      <translation>아래에 데이터 인쇄</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>갭</translation>
    </message>
    <message>
      <source>Black marks</source>
      <translation>블랙 마크</translation>
    </message>
    <message>
      <source>Continuous</source>
      <translation>연속 용지</translation>
    </message>
    <message>
      <source>Feed key</source>
      <translation>급지 키</translation>
    </message>
    <message>
      <source>When taken</source>
      <translation>가져간 뒤</translation>
    </message>
    <message>
      <source>File encoding</source>
      <translation>파일 인코딩</translation>
    </message>
    <message>
      <source>Converts the file. To read it differently, use the status bar.</source>
      <translation>파일을 변환합니다. 다른 인코딩으로 읽으려면 상태 표시줄을 사용하세요.</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>기본값</translation>
    </message>
    <message>
      <source>Media</source>
      <translation>용지 종류</translation>
    </message>
    <message>
      <source>Contrast {level}</source>
      <translation>대비 {level}</translation>
    </message>
    <message>
      <source>Tone {level}</source>
      <translation>톤 {level}</translation>
    </message>
    <message>
      <source>Gap offset</source>
      <translation>갭 오프셋</translation>
    </message>
    <message>
      <source>Feed before</source>
      <translation>인쇄 전 급지</translation>
    </message>
    <message>
      <source>Feed after</source>
      <translation>인쇄 후 급지</translation>
    </message>
    <message>
      <source>Pause (1/8 s)</source>
      <translation>대기(1/8초)</translation>
    </message>
    <message>
      <source>Pacing</source>
      <translation>낱장 인쇄</translation>
    </message>
    <message>
      <source>The code page in which the printer is sent text.</source>
      <translation>프린터로 텍스트를 보낼 때 쓰는 코드 페이지입니다.</translation>
    </message>
    <message>
      <source>Feed to the next label</source>
      <translation>다음 라벨까지 급지</translation>
    </message>
    <message>
      <source>Print turned by 180°</source>
      <translation>180° 돌려 인쇄</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>정확함</translation>
    </message>
    <message>
      <source>Exact size, stand-in glyphs</source>
      <translation>크기 정확, 대체 글꼴</translation>
    </message>
    <message>
      <source>Approximate</source>
      <translation>근사치</translation>
    </message>
    <message>
      <source>{count} items</source>
      <translation>항목 {count}개</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>라벨</translation>
    </message>
    <message>
      <source>Receipts and uses of a format are edited in the code pane.</source>
      <translation>영수증과 서식 사용은 코드 창에서 편집합니다.</translation>
    </message>
    <message>
      <source>Does not scan.</source>
      <translation>스캔되지 않습니다.</translation>
    </message>
    <message>
      <source>Scans as “{text}”.</source>
      <translation>스캔 결과: “{text}”.</translation>
    </message>
    <message>
      <source>Change {property}</source>
      <translation>{property} 변경</translation>
    </message>
    <message>
      <source>Add a run</source>
      <translation>조각 추가</translation>
    </message>
    <message>
      <source>Remove the run</source>
      <translation>조각 제거</translation>
    </message>
    <message>
      <source>The text is too large for a label.</source>
      <translation>텍스트가 라벨에 넣기에 너무 큽니다.</translation>
    </message>
    <message>
      <source>This picture's dots are not all in the label, so it can't be resized.</source>
      <translation>이 그림의 도트가 라벨에 모두 들어 있지 않아 크기를 바꿀 수 없습니다.</translation>
    </message>
    <message>
      <source>Shipping 4×6</source>
      <translation>배송 4×6</translation>
    </message>
    <message>
      <source>Shelf price</source>
      <translation>매대 가격표</translation>
    </message>
    <message>
      <source>Asset tag</source>
      <translation>자산 태그</translation>
    </message>
    <message>
      <source>Chinese waybill</source>
      <translation>중국어 운송장</translation>
    </message>
    <message>
      <source>Receipt</source>
      <translation>영수증</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>서식</translation>
    </message>
    <message>
      <source>Use of a format</source>
      <translation>서식 사용</translation>
    </message>
    <message>
      <source>The file can't be read as {encoding}.</source>
      <translation>파일을 {encoding}(으)로 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>Reopen with another encoding</source>
      <translation>다른 인코딩으로 다시 열기</translation>
    </message>
    <message>
      <source>{name} (guessed)</source>
      <translation>{name}(추정)</translation>
    </message>
    <message>
      <source>This file has no label to draw.</source>
      <translation>이 파일에는 그릴 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>밝게</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>어둡게</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>도구 모음</translation>
    </message>
    <message>
      <source>Picture…</source>
      <translation>그림…</translation>
    </message>
    <message>
      <source>Text as a picture…</source>
      <translation>그림 텍스트…</translation>
    </message>
    <message>
      <source>More tools</source>
      <translation>도구 더 보기</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>도구</translation>
    </message>
    <message>
      <source>Click or drag on the label, or press Enter.</source>
      <translation>라벨을 클릭하거나 끌거나 Enter를 누르세요.</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>밀리미터</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>인치</translation>
    </message>
    <message>
      <source>Dots</source>
      <translation>도트</translation>
    </message>
    <message>
      <source>Start a label with File ▸ New, or drop a file here.</source>
      <translation>파일 ▸ 새로 만들기로 라벨을 시작하거나 여기에 파일을 놓으세요.</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>제목 없음</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>내보내기</translation>
    </message>
    <message>
      <source>The language changes when the program is next started.</source>
      <translation>언어는 프로그램을 다음에 시작할 때 바뀝니다.</translation>
    </message>
    <message>
      <source>A label designer for CPCL printers, under the MIT licence. The preview has not been checked against a printer. The Chinese and Korean texts are model-translated.</source>
      <translation>MIT 라이선스의 CPCL 프린터용 라벨 디자이너입니다. 미리 보기는 실제 프린터와 대조하지 않았습니다. 중국어와 한국어 문구는 모델이 번역했습니다.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong: {cause}</source>
      <translation>예상치 못한 문제가 생겼습니다: {cause}</translation>
    </message>
  </context>
</TS>
