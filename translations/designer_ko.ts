<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="ko" sourcelanguage="en">
  <context>
    <name>designer</name>
    <message>
      <source>{dots} dots</source>
      <translation>{dots}도트</translation>
    </message>
    <message>
      <source>{first} {rest}</source>
      <translation>{first} {rest}</translation>
    </message>
    <message>
      <source>The value of {name} can't be printed: {reason}</source>
      <translation>{name}의 값을 인쇄할 수 없습니다: {reason}</translation>
    </message>
    <message>
      <source>Line {line}: {cause}</source>
      <translation>{line}번째 줄: {cause}</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>취소했습니다.</translation>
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
      <translation>{path} 파일을 읽을 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>The output would replace {path}; choose another name.</source>
      <translation>출력이 {path} 파일을 덮어쓰게 됩니다. 다른 이름을 고르세요.</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>읽기 전용임</translation>
    </message>
    <message>
      <source>Can't replace {path}; another program may have it open. The new file is beside it, as {name}.</source>
      <translation>{path} 파일을 바꿀 수 없습니다. 다른 프로그램이 열고 있을 수 있습니다. 새 파일은 그 옆에 {name}(으)로 있습니다.</translation>
    </message>
    <message>
      <source>{account} To skip nothing, resume on this printer alone, with --from-row {row}.</source>
      <translation>{account} 빠뜨리지 않으려면 이 프린터에서만 --from-row {row}(으)로 이어서 하세요.</translation>
    </message>
    <message>
      <source>{account} To skip nothing, resume with --from-row {row}.</source>
      <translation>{account} 빠짐없이 이어 보내려면 --from-row {row} 옵션을 사용하세요.</translation>
    </message>
    <message>
      <source>{path}: {cause}</source>
      <translation>{path}: {cause}</translation>
    </message>
    <message>
      <source>No printer is saved; save one with: printer --to URI save NAME</source>
      <translation>저장된 프린터가 없습니다. 다음 명령으로 저장하세요: printer --to URI save NAME</translation>
    </message>
    <message>
      <source>{path} can be read only once; save it as a file for several printers.</source>
      <translation>{path}은(는) 한 번만 읽을 수 있습니다. 여러 프린터에 보내려면 파일로 저장하세요.</translation>
    </message>
    <message>
      <source>Nothing was sent. Look at the printer's last labels, and then add --yes.</source>
      <translation>아무것도 보내지 않았습니다. 프린터의 마지막 라벨을 확인한 뒤 --yes를 붙이세요.</translation>
    </message>
    <message>
      <source>{path} is a file; several files need a folder.</source>
      <translation>{path}은(는) 파일입니다. 여러 파일에는 폴더가 필요합니다.</translation>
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
      <source>Rows: {count}. Refused: {refused}. With a warning: {warned}.</source>
      <translation>행: {count}. 거부: {refused}. 경고: {warned}.</translation>
    </message>
    <message>
      <source>{count} more rows have problems; --check lists them.</source>
      <translation>{count}개 행에 문제가 더 있습니다. --check로 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>Rows merged: {count}.</source>
      <translation>병합한 행: {count}.</translation>
    </message>
    <message>
      <source>The label's table, {path}, is outside its folder; name it as DATA, or add --yes.</source>
      <translation>라벨의 데이터 표({path})가 라벨 폴더 밖에 있습니다. DATA로 지정하거나 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>{path} has no variables to fill; write them as in {example}.</source>
      <translation>{path}에 채울 변수가 없습니다. {example} 형식으로 쓰세요.</translation>
    </message>
    <message>
      <source>The label has no variable {name}; it has {names}.</source>
      <translation>라벨에 {name} 변수가 없습니다. 있는 변수: {names}.</translation>
    </message>
    <message>
      <source>{problem} If that is wrong, use {option}.</source>
      <translation>{problem} 틀렸다면 {option} 옵션을 사용하세요.</translation>
    </message>
    <message>
      <source>The label takes {name} from the column “{heading}”, which this table lacks, so “{name}” is used.</source>
      <translation>라벨은 {name} 값을 “{heading}” 열에서 가져오지만 이 표에는 그 열이 없어 “{name}” 열을 사용합니다.</translation>
    </message>
    <message>
      <source>{problem} Use --map NAME=COLUMN or --set NAME=VALUE.</source>
      <translation>{problem} --map NAME=COLUMN 또는 --set NAME=VALUE를 사용하세요.</translation>
    </message>
    <message>
      <source>No row is left from row {number} on.</source>
      <translation>{number}행부터는 남은 행이 없습니다.</translation>
    </message>
    <message>
      <source>Nothing was sent, because line {line} changes the printer ({cause}); add --yes to send it.</source>
      <translation>{line}번째 줄이 프린터를 변경하므로({cause}) 보내지 않았습니다. 보내려면 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>The printer has another file called {name}; add --yes to replace it.</source>
      <translation>프린터에 이름이 {name}인 다른 파일이 있습니다. 바꾸려면 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>Sent, but it could not be read back.</source>
      <translation>보냈지만 다시 읽지 못했습니다.</translation>
    </message>
    <message>
      <source>{name} is now {value}.</source>
      <translation>{name} 값은 이제 {value}입니다.</translation>
    </message>
    <message>
      <source>{name} is stored as it is, so a CPCL label can't print it.</source>
      <translation>{name} 파일은 그대로 저장되므로 CPCL 라벨이 인쇄할 수 없습니다.</translation>
    </message>
    <message>
      <source>{path} holds CPCL commands but no label to draw.</source>
      <translation>{path}에 CPCL 명령은 있지만 그릴 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path} 파일을 저장했습니다.</translation>
    </message>
    <message>
      <source>{path} differs from the printer's; add --yes to replace it.</source>
      <translation>{path} 파일이 프린터의 것과 다릅니다. 바꾸려면 --yes를 붙이세요.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Choose one picture with --line. Lines that have one: {lines}.</source>
      <translation>--line으로 그림 하나를 고르세요. 그림이 있는 줄: {lines}.</translation>
    </message>
    <message>
      <source>Two printers must not share an address; restore with --network to one printer.</source>
      <translation>두 프린터가 같은 주소를 쓰면 안 됩니다. --network로는 프린터 한 대에만 복원하세요.</translation>
    </message>
    <message>
      <source>Nothing was changed; add --yes to make these changes.</source>
      <translation>아무것도 바꾸지 않았습니다. 이대로 바꾸려면 --yes를 추가하세요.</translation>
    </message>
    <message>
      <source>There is no label {number}; the file has {count}.</source>
      <translation>{number}번째 라벨이 없습니다. 파일에는 {count}개가 있습니다.</translation>
    </message>
    <message>
      <source>Sent {size} bytes to {name}.</source>
      <translation>{name}에 {size}바이트를 보냈습니다.</translation>
    </message>
    <message>
      <source>Nothing was sent, because a barcode was lost; add --yes to send it.</source>
      <translation>바코드가 빠져서 아무것도 보내지 않았습니다. 보내려면 --yes를 붙이세요.</translation>
    </message>
    <message>
      <source>Nothing was sent, because the label would not say what its source does; add --yes to send it.</source>
      <translation>라벨 내용이 원본과 달라지므로 아무것도 보내지 않았습니다. 보내려면 --yes를 붙이세요.</translation>
    </message>
    <message>
      <source>{names} will print unfilled; use --set NAME=VALUE.</source>
      <translation>{names} 변수가 채워지지 않은 채 인쇄됩니다. --set NAME=VALUE를 사용하세요.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong: {cause}</source>
      <translation>예상치 못한 문제가 생겼습니다: {cause}</translation>
    </message>
    <message>
      <source>{name}: {cause}</source>
      <translation>{name}: {cause}</translation>
    </message>
    <message>
      <source>{cause} {name} waits, and is tried again.</source>
      <translation>{cause} {name} 파일은 기다렸다가 다시 시도합니다.</translation>
    </message>
    <message>
      <source>{verdict}: {name}: {cause}</source>
      <translation>{verdict}: {name}: {cause}</translation>
    </message>
    <message>
      <source>{name} is in use or can't be moved, so it was left.</source>
      <translation>{name} 파일이 사용 중이거나 옮길 수 없어 그대로 두었습니다.</translation>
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
      <source>This text stands for folded data; copy its whole line, or copy the item on the canvas.</source>
      <translation>이 텍스트는 접힌 데이터를 나타냅니다. 줄 전체를 복사하거나 캔버스에서 항목을 복사하세요.</translation>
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
      <source>Feeds to the next gap or mark after printing. On a plain roll it feeds on and on.</source>
      <translation>인쇄 후 다음 갭이나 마크까지 급지합니다. 연속 용지에서는 계속 급지됩니다.</translation>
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
      <source>Prints the label upright.</source>
      <translation>라벨을 정방향으로 인쇄합니다.</translation>
    </message>
    <message>
      <source>Prints the label turned by 180 degrees.</source>
      <translation>라벨을 180도 돌려 인쇄합니다.</translation>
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
      <source>Sets what a line feed adds to the line height of receipts.</source>
      <translation>줄을 바꿀 때 영수증의 줄 높이에 더할 간격을 설정합니다.</translation>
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
      <source>Measures the labels and sets the sensor.</source>
      <translation>라벨을 측정하고 센서를 설정합니다.</translation>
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
      <translation>열</translation>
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
      <source>Prints a GS1 DataBar code; a composite part follows a vertical bar.</source>
      <translation>GS1 DataBar 코드를 인쇄합니다. 복합 부분은 세로 막대 기호 뒤에 씁니다.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>분리 패턴</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>세그먼트</translation>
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
      <source>Ellipse</source>
      <translation>타원</translation>
    </message>
    <message>
      <source>Draws an ellipse inside a rectangle.</source>
      <translation>사각형 안에 타원을 그립니다.</translation>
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
      <source>“{text}” is not a number.</source>
      <translation>“{text}” 값은 숫자가 아닙니다.</translation>
    </message>
    <message>
      <source>The comma in “{text}” could mark thousands or decimals; write {decimal} or {whole}.</source>
      <translation>“{text}”의 쉼표는 천 단위 구분일 수도, 소수점일 수도 있습니다. {decimal} 또는 {whole}(으)로 쓰세요.</translation>
    </message>
    <message>
      <source>{mistake} Or give the number a locale, such as en or de.</source>
      <translation>{mistake} 또는 숫자에 en, de 같은 로캘을 지정하세요.</translation>
    </message>
    <message>
      <source>The dash in “{text}” could be a minus or a zero; write it as in 0.50 or -0.50.</source>
      <translation>“{text}”의 줄표는 음수 부호일 수도, 0일 수도 있습니다. 0.50 또는 -0.50처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The dash in “{text}” may not be a minus; write it as in Rs. 50 or -Rs. 50.</source>
      <translation>“{text}”의 줄표는 음수 부호가 아닐 수 있습니다. Rs. 50 또는 -Rs. 50처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The cell “{text}” holds a date or a time, not a number.</source>
      <translation>“{text}” 셀에는 숫자가 아니라 날짜나 시각이 들어 있습니다.</translation>
    </message>
    <message>
      <source>The point in “{text}” was read as a decimal point, not as a thousands mark.</source>
      <translation>“{text}”의 점을 천 단위 구분이 아닌 소수점으로 읽었습니다.</translation>
    </message>
    <message>
      <source>¤ needs a locale with a country, such as de_DE; or write the currency's sign in the format.</source>
      <translation>¤ 기호에는 de_DE처럼 국가가 있는 로캘이 필요합니다. 또는 서식에 통화 기호를 직접 쓰세요.</translation>
    </message>
    <message>
      <source>“{pattern}” is not a number format; write one as in {example}.</source>
      <translation>“{pattern}”은(는) 숫자 형식이 아닙니다. {example}처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The comma in the format “{pattern}” could mark thousands or decimals; write #,##0 or 0.000.</source>
      <translation>“{pattern}” 형식의 쉼표는 천 단위 구분일 수도, 소수점일 수도 있습니다. #,##0 또는 0.000으로 쓰세요.</translation>
    </message>
    <message>
      <source>The format “{pattern}” has a dash for the cents, so {amount} prints as {text}.</source>
      <translation>“{pattern}” 형식은 소수 부분을 줄표로 쓰므로 {amount}이(가) {text}(으)로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>is</source>
      <translation>같음</translation>
    </message>
    <message>
      <source>is not</source>
      <translation>같지 않음</translation>
    </message>
    <message>
      <source>is filled in</source>
      <translation>값이 있음</translation>
    </message>
    <message>
      <source>is empty</source>
      <translation>비어 있음</translation>
    </message>
    <message>
      <source>is yes (not no, 0 or empty)</source>
      <translation>예(no, 0, 빈 값이 아님)</translation>
    </message>
    <message>
      <source>is no, 0 or empty</source>
      <translation>no, 0 또는 빈 값</translation>
    </message>
    <message>
      <source>is less than</source>
      <translation>미만</translation>
    </message>
    <message>
      <source>is at most</source>
      <translation>이하</translation>
    </message>
    <message>
      <source>is more than</source>
      <translation>초과</translation>
    </message>
    <message>
      <source>is at least</source>
      <translation>이상</translation>
    </message>
    <message>
      <source>contains</source>
      <translation>포함</translation>
    </message>
    <message>
      <source>does not contain</source>
      <translation>포함하지 않음</translation>
    </message>
    <message>
      <source>it has been emptied</source>
      <translation>파일이 비워짐</translation>
    </message>
    <message>
      <source>The remembered counters in {path} can't be used: {cause}.</source>
      <translation>{path}에 기억된 카운터를 쓸 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>The remembered counters in {path} can't be used: {cause}. Set the next number in the counter's form.</source>
      <translation>{path}에 기억된 카운터를 쓸 수 없습니다: {cause}. 카운터 양식에서 다음 번호를 정하세요.</translation>
    </message>
    <message>
      <source>it has lost the counter {name}</source>
      <translation>{name} 카운터가 사라짐</translation>
    </message>
    <message>
      <source>The series {name} has counted the other way, so its numbers would repeat. Give the counter another series, or set its next number in its form.</source>
      <translation>{name} 계열은 반대 방향으로 센 적이 있어 번호가 겹칩니다. 카운터에 다른 계열을 지정하거나 양식에서 다음 번호를 정하세요.</translation>
    </message>
    <message>
      <source>The date format “{pattern}” has an era's year, which can't be written.</source>
      <translation>날짜 형식 “{pattern}”에는 쓸 수 없는 연호 연도가 있습니다.</translation>
    </message>
    <message>
      <source>In the date format “{pattern}”, “{word}” mixes text and fields; put the text in single quotation marks, as in 'L'yyDDD.</source>
      <translation>날짜 형식 “{pattern}”의 “{word}”에 텍스트와 필드가 섞여 있습니다. 'L'yyDDD처럼 텍스트를 작은따옴표로 묶으세요.</translation>
    </message>
    <message>
      <source>In the date format “{pattern}”, JJ could be the day or the year; write dd or yy.</source>
      <translation>날짜 형식 “{pattern}”의 JJ는 일일 수도, 연도일 수도 있습니다. dd 또는 yy로 쓰세요.</translation>
    </message>
    <message>
      <source>“{text}” is not a date; write it as in 2026-01-31.</source>
      <translation>날짜가 아닙니다: “{text}”. 2026-01-31처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The weekday in “{text}” is not that of {day}; correct one of them.</source>
      <translation>“{text}”의 요일이 {day}의 요일과 다릅니다. 둘 중 하나를 고치세요.</translation>
    </message>
    <message>
      <source>“{text}” could have the year first or last; write the year with four digits.</source>
      <translation>“{text}”의 연도는 맨 앞일 수도, 맨 뒤일 수도 있습니다. 연도를 네 자리로 쓰세요.</translation>
    </message>
    <message>
      <source>“{text}” could have the day or the month first; write it as in 2026-01-31.</source>
      <translation>“{text}”은(는) 일이 먼저일 수도, 월이 먼저일 수도 있습니다. 2026-01-31처럼 쓰세요.</translation>
    </message>
    <message>
      <source>{mistake} Or give the date a locale, such as en_GB or en_US.</source>
      <translation>{mistake} 또는 날짜에 en_GB, en_US 같은 로캘을 지정하세요.</translation>
    </message>
    <message>
      <source>“{text}” is not a date under the locale {locale}, which takes {month} for the month.</source>
      <translation>“{text}”은(는) {month}을(를) 월로 읽는 {locale} 로캘에서는 날짜가 아닙니다.</translation>
    </message>
    <message>
      <source>In “{text}”, midnight could start the day or end it; write 00:00 or 23:59.</source>
      <translation>“{text}”의 자정은 그날의 시작일 수도, 끝일 수도 있습니다. 00:00 또는 23:59로 쓰세요.</translation>
    </message>
    <message>
      <source>“{text}” was read as a date in {year}; write the year with four digits.</source>
      <translation>“{text}”을(를) {year}년의 날짜로 읽었습니다. 연도를 네 자리로 쓰세요.</translation>
    </message>
    <message>
      <source>“{text}” was read with the year last; give the date a locale, such as en_GB or ja.</source>
      <translation>“{text}”은(는) 연도가 맨 뒤인 것으로 읽었습니다. 날짜에 en_GB, ja 같은 로캘을 지정하세요.</translation>
    </message>
    <message>
      <source>“{text}” was read with the day first, as dates with points are.</source>
      <translation>“{text}”은(는) 점으로 나눈 날짜의 관례대로 일이 맨 앞인 것으로 읽었습니다.</translation>
    </message>
    <message>
      <source>The format “{pattern}” gives the minute; the month is MM.</source>
      <translation>“{pattern}” 형식은 분을 나타냅니다. 월은 MM입니다.</translation>
    </message>
    <message>
      <source>The format “{pattern}” gives the day and the year; the month is MM.</source>
      <translation>“{pattern}” 형식은 일과 연도를 나타냅니다. 월은 MM입니다.</translation>
    </message>
    <message>
      <source>{time} is only a time of day, with no date.</source>
      <translation>{time}은(는) 날짜 없는 시각일 뿐입니다.</translation>
    </message>
    <message>
      <source>The date is outside the years 1 to 9999.</source>
      <translation>날짜가 1~9999년을 벗어납니다.</translation>
    </message>
    <message>
      <source>A day such as 1st is only written in English; use d, and put any word in single quotation marks.</source>
      <translation>1st 같은 날짜 표기는 영어에만 있습니다. d를 쓰고 글자는 작은따옴표로 묶으세요.</translation>
    </message>
    <message>
      <source>“{pattern}” is not a date format; write one as in dd.MM.yyyy.</source>
      <translation>날짜 서식이 아닙니다: “{pattern}”. dd.MM.yyyy처럼 쓰세요.</translation>
    </message>
    <message>
      <source>A counter starts at 0 or more, has a step, and has up to {most} digits.</source>
      <translation>카운터는 0 이상에서 시작하고 증감값이 있어야 하며 최대 {most}자리입니다.</translation>
    </message>
    <message>
      <source>A number needs a source: the column or variable that holds it.</source>
      <translation>숫자에는 원본, 즉 그 값이 든 열이나 변수가 필요합니다.</translation>
    </message>
    <message>
      <source>GS1 data takes 1 to {most} fields, each identifier once.</source>
      <translation>GS1 데이터의 필드는 1~{most}개이며 각 식별자는 한 번만 쓸 수 있습니다.</translation>
    </message>
    <message>
      <source>The option {name} has a value of the wrong type or size.</source>
      <translation>{name} 옵션 값의 종류나 크기가 잘못되었습니다.</translation>
    </message>
    <message>
      <source>There is no computed value of the kind “{kind}”; use {kinds}.</source>
      <translation>“{kind}” 종류의 계산 값은 없습니다. 다음에서 고르세요: {kinds}.</translation>
    </message>
    <message>
      <source>“{kind}” has no option {name}; it has {names}.</source>
      <translation>“{kind}”에는 {name} 옵션이 없습니다. 있는 옵션: {names}.</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} computed values.</source>
      <translation>파일의 계산 값이 한도인 {limit}개를 넘습니다.</translation>
    </message>
    <message>
      <source>In “{part}”: {mistake}</source>
      <translation>“{part}”에서: {mistake}</translation>
    </message>
    <message>
      <source>{share} is only {number}; for a share of the amount, multiply it by (1 {sign} {share}).</source>
      <translation>{share}은(는) {number}일 뿐입니다. 금액의 비율이라면 (1 {sign} {share})을(를) 곱하세요.</translation>
    </message>
    <message>
      <source>SWITCH has no case for “{text}”, and no last value for all others.</source>
      <translation>SWITCH에 “{text}”에 맞는 경우가 없고, 나머지를 위한 마지막 값도 없습니다.</translation>
    </message>
    <message>
      <source>Line {line} of the label: {mistake}</source>
      <translation>라벨의 {line}번째 항목: {mistake}</translation>
    </message>
    <message>
      <source>At character {position} of the formula: {mistake}</source>
      <translation>수식의 {position}번째 글자: {mistake}</translation>
    </message>
    <message>
      <source>Join texts with &amp;, as in a &amp; b.</source>
      <translation>텍스트는 a &amp; b처럼 &amp;로 이으세요.</translation>
    </message>
    <message>
      <source>There is no function {name}; did you mean {likely}?</source>
      <translation>{name} 함수는 없습니다. {likely} 함수인가요?</translation>
    </message>
    <message>
      <source>There is no function {name}.</source>
      <translation>{name} 함수는 없습니다.</translation>
    </message>
    <message>
      <source>The formula is empty.</source>
      <translation>수식이 비어 있습니다.</translation>
    </message>
    <message>
      <source>Compare two values at a time, as in AND(1 &lt; x, x &lt; 5).</source>
      <translation>AND(1 &lt; x, x &lt; 5)처럼 한 번에 두 값씩 비교하세요.</translation>
    </message>
    <message>
      <source>A name is missing between the brackets.</source>
      <translation>대괄호 안에 이름이 없습니다.</translation>
    </message>
    <message>
      <source>Brackets are nested deeper than the limit of {limit}.</source>
      <translation>괄호가 한도인 {limit}단계보다 깊게 중첩되었습니다.</translation>
    </message>
    <message>
      <source>This bracket is never closed.</source>
      <translation>이 괄호가 닫히지 않았습니다.</translation>
    </message>
    <message>
      <source>Write decimals with a point, as in 1.5.</source>
      <translation>소수는 1.5처럼 점으로 쓰세요.</translation>
    </message>
    <message>
      <source>{name} is written as {form}.</source>
      <translation>{name} 함수는 {form} 형태로 씁니다.</translation>
    </message>
    <message>
      <source>A value is missing after “{text}”.</source>
      <translation>“{text}” 뒤에 값이 없습니다.</translation>
    </message>
    <message>
      <source>A value is missing before “{text}”.</source>
      <translation>“{text}” 앞에 값이 없습니다.</translation>
    </message>
    <message>
      <source>Write it as {name}(first, second).</source>
      <translation>{name}(첫째, 둘째) 형태로 쓰세요.</translation>
    </message>
    <message>
      <source>An operator is missing before “{text}”; &amp; joins texts, and * multiplies.</source>
      <translation>“{text}” 앞에 연산자가 없습니다. &amp;는 텍스트를 잇고 *는 곱합니다.</translation>
    </message>
    <message>
      <source>This {sign} is never closed.</source>
      <translation>이 {sign} 기호가 닫히지 않았습니다.</translation>
    </message>
    <message>
      <source>This bracket was never opened.</source>
      <translation>이 괄호는 열린 적이 없습니다.</translation>
    </message>
    <message>
      <source>“{sign}” has no meaning here; a text goes in quotation marks.</source>
      <translation>“{sign}”은(는) 여기서 뜻이 없습니다. 텍스트는 따옴표로 묶으세요.</translation>
    </message>
    <message>
      <source>A name with spaces goes in square brackets: [{name}].</source>
      <translation>공백이 있는 이름은 대괄호로 묶으세요: [{name}].</translation>
    </message>
    <message>
      <source>The number has more than the limit of {limit} digits.</source>
      <translation>숫자가 한도인 {limit}자리보다 깁니다.</translation>
    </message>
    <message>
      <source>The formula is longer than the limit of {limit:,} characters.</source>
      <translation>수식이 한도인 {limit:,}자보다 깁니다.</translation>
    </message>
    <message>
      <source>Numbers and dates can't be compared with each other.</source>
      <translation>숫자와 날짜는 서로 비교할 수 없습니다.</translation>
    </message>
    <message>
      <source>Characters are counted from 1, and their count can't be negative.</source>
      <translation>글자는 1부터 세며, 개수는 음수일 수 없습니다.</translation>
    </message>
    <message>
      <source>Occurrences are counted from 1.</source>
      <translation>나타나는 차례는 1부터 셉니다.</translation>
    </message>
    <message>
      <source>{number} is negative, so it can't be written in digits alone.</source>
      <translation>{number}은(는) 음수여서 숫자만으로 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>{number} has too many digits; there is room for {count}.</source>
      <translation>{number}은(는) 자릿수가 너무 많습니다. {count}자리까지 들어갑니다.</translation>
    </message>
    <message>
      <source>One value if the condition is true, and another if not.</source>
      <translation>조건이 참이면 한 값, 아니면 다른 값입니다.</translation>
    </message>
    <message>
      <source>The result of the first case that equals the value.</source>
      <translation>값과 같은 첫 번째 경우의 결과입니다.</translation>
    </message>
    <message>
      <source>True if all the conditions are.</source>
      <translation>모든 조건이 참이면 참입니다.</translation>
    </message>
    <message>
      <source>True if any of the conditions is.</source>
      <translation>조건 중 하나라도 참이면 참입니다.</translation>
    </message>
    <message>
      <source>True if the condition is false.</source>
      <translation>조건이 거짓이면 참입니다.</translation>
    </message>
    <message>
      <source>True if the value is empty.</source>
      <translation>값이 비어 있으면 참입니다.</translation>
    </message>
    <message>
      <source>True if the text has that part, in any letter case.</source>
      <translation>대소문자와 상관없이 텍스트에 그 부분이 있으면 참입니다.</translation>
    </message>
    <message>
      <source>Rounds, with halves away from zero.</source>
      <translation>반올림합니다. 절반은 0에서 먼 쪽으로 갑니다.</translation>
    </message>
    <message>
      <source>Rounds away from zero.</source>
      <translation>0에서 먼 쪽으로 올립니다.</translation>
    </message>
    <message>
      <source>Rounds towards zero.</source>
      <translation>0 쪽으로 내립니다.</translation>
    </message>
    <message>
      <source>The whole number at or below it.</source>
      <translation>그 수보다 크지 않은 가장 큰 정수입니다.</translation>
    </message>
    <message>
      <source>What is left over from a division.</source>
      <translation>나눗셈의 나머지입니다.</translation>
    </message>
    <message>
      <source>The number without its sign.</source>
      <translation>부호를 뺀 숫자입니다.</translation>
    </message>
    <message>
      <source>The smallest number, or the earliest date.</source>
      <translation>가장 작은 수 또는 가장 이른 날짜입니다.</translation>
    </message>
    <message>
      <source>The largest number, or the latest date.</source>
      <translation>가장 큰 수 또는 가장 늦은 날짜입니다.</translation>
    </message>
    <message>
      <source>The number that a text holds.</source>
      <translation>텍스트에 담긴 숫자입니다.</translation>
    </message>
    <message>
      <source>The first characters of a text.</source>
      <translation>텍스트의 앞쪽 글자입니다.</translation>
    </message>
    <message>
      <source>The last characters of a text.</source>
      <translation>텍스트의 뒤쪽 글자입니다.</translation>
    </message>
    <message>
      <source>Characters from within a text; the first is number 1.</source>
      <translation>텍스트 중간의 글자입니다. 첫 글자가 1번입니다.</translation>
    </message>
    <message>
      <source>How many characters a text has.</source>
      <translation>텍스트의 글자 수입니다.</translation>
    </message>
    <message>
      <source>The text in capitals.</source>
      <translation>대문자로 바꾼 텍스트입니다.</translation>
    </message>
    <message>
      <source>The text in small letters.</source>
      <translation>소문자로 바꾼 텍스트입니다.</translation>
    </message>
    <message>
      <source>The text with single spaces between its words, and none round it.</source>
      <translation>단어 사이에 공백을 하나만 두고 앞뒤 공백을 없앤 텍스트입니다.</translation>
    </message>
    <message>
      <source>Replaces a part of a text.</source>
      <translation>텍스트의 일부를 바꿉니다.</translation>
    </message>
    <message>
      <source>Writes a number or a date in a format.</source>
      <translation>숫자나 날짜를 형식에 맞춰 씁니다.</translation>
    </message>
    <message>
      <source>A whole number in exactly so many digits, for a barcode.</source>
      <translation>바코드에 쓸, 정확히 그 자릿수의 정수입니다.</translation>
    </message>
    <message>
      <source>The day of printing.</source>
      <translation>인쇄하는 날입니다.</translation>
    </message>
    <message>
      <source>The day and time of printing.</source>
      <translation>인쇄하는 날과 시각입니다.</translation>
    </message>
    <message>
      <source>The date so many months later.</source>
      <translation>그만큼의 개월이 지난 날짜입니다.</translation>
    </message>
    <message>
      <source>Which copy of its row this label is, from 1.</source>
      <translation>이 라벨이 그 행의 몇 번째 장인지입니다(1부터).</translation>
    </message>
    <message>
      <source>How many copies this row has.</source>
      <translation>이 행의 매수입니다.</translation>
    </message>
    <message>
      <source>Which row of the run this is, from 1.</source>
      <translation>이번 인쇄의 몇 번째 행인지입니다(1부터).</translation>
    </message>
    <message>
      <source>How many rows the run has.</source>
      <translation>이번 인쇄의 행 수입니다.</translation>
    </message>
    <message>
      <source>Adds a number up over the lines of the label.</source>
      <translation>라벨의 모든 항목에 걸쳐 숫자를 더합니다.</translation>
    </message>
    <message>
      <source>Logic</source>
      <translation>논리</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>숫자</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>날짜</translation>
    </message>
    <message>
      <source>The print run</source>
      <translation>이번 인쇄</translation>
    </message>
    <message>
      <source>{count} digits</source>
      <translation>숫자 {count}자리</translation>
    </message>
    <message>
      <source>up to {count} digits</source>
      <translation>숫자 {count}자리 이내</translation>
    </message>
    <message>
      <source>up to {count} letters, digits and signs, with no spaces</source>
      <translation>공백 없이 영문자, 숫자, 기호 {count}자 이내</translation>
    </message>
    <message>
      <source>the format {format}</source>
      <translation>{format} 형식</translation>
    </message>
    <message>
      <source>GS1 has no application identifier ({code}).</source>
      <translation>GS1에 ({code}) 응용 식별자는 없습니다.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) is empty.</source>
      <translation>GS1 ({code}) 필드가 비어 있습니다.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes a date as {form}, not “{text}”.</source>
      <translation>GS1 ({code}) 필드의 날짜는 {form} 형식이어야 합니다. 입력된 값: “{text}”.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes {what}, not “{text}”.</source>
      <translation>GS1 ({code}) 필드에는 {what}만 쓸 수 있습니다. 입력된 값: “{text}”.</translation>
    </message>
    <message>
      <source>The check digit of GS1 field ({code}) should be {expected}, not {given}.</source>
      <translation>GS1 ({code}) 필드의 체크 디지트가 {given}입니다. 올바른 값은 {expected}입니다.</translation>
    </message>
    <message>
      <source>GS1 has no application identifier at the start of “{text}”.</source>
      <translation>“{text}”의 맨 앞에 GS1 응용 식별자가 없습니다.</translation>
    </message>
    <message>
      <source>The barcode has no data.</source>
      <translation>바코드에 데이터가 없습니다.</translation>
    </message>
    <message>
      <source>There is no locale “{name}”; write one as in de or en_GB.</source>
      <translation>“{name}” 로캘은 없습니다. de나 en_GB처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The text is longer than the limit of {limit:,} characters.</source>
      <translation>텍스트가 한도인 {limit:,}자보다 깁니다.</translation>
    </message>
    <message>
      <source>“{text}” is a date, not a number.</source>
      <translation>“{text}”은(는) 숫자가 아니라 날짜입니다.</translation>
    </message>
    <message>
      <source>It is empty, and an empty value is never taken for 0.</source>
      <translation>비어 있습니다. 빈 값은 0으로 보지 않습니다.</translation>
    </message>
    <message>
      <source>It is empty, where a date is needed.</source>
      <translation>날짜가 필요한 곳인데 비어 있습니다.</translation>
    </message>
    <message>
      <source>“{text}” counts as true; only an empty text, 0, no and false are false.</source>
      <translation>“{text}”은(는) 참으로 칩니다. 빈 텍스트, 0, no, false만 거짓입니다.</translation>
    </message>
    <message>
      <source>“{text}” was read as a number; if it is a date, put it in EDATE(…, 0).</source>
      <translation>“{text}”을(를) 숫자로 읽었습니다. 날짜라면 EDATE(…, 0) 안에 넣으세요.</translation>
    </message>
    <message>
      <source>{number} is a number, but “{pattern}” is a date's format.</source>
      <translation>{number}은(는) 숫자인데 “{pattern}”은(는) 날짜 형식입니다.</translation>
    </message>
    <message>
      <source>An empty value is neither smaller nor larger than another; test it with ISBLANK first.</source>
      <translation>빈 값은 다른 값보다 작지도 크지도 않습니다. 먼저 ISBLANK로 확인하세요.</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” were compared as texts, not as numbers or dates.</source>
      <translation>“{first}”과(와) “{second}”을(를) 숫자나 날짜가 아닌 텍스트로 비교했습니다.</translation>
    </message>
    <message>
      <source>Two dates can't be added; add a number of days to a date.</source>
      <translation>두 날짜는 더할 수 없습니다. 날짜에 일수를 더하세요.</translation>
    </message>
    <message>
      <source>A date can't be taken from a number.</source>
      <translation>숫자에서 날짜를 뺄 수 없습니다.</translation>
    </message>
    <message>
      <source>It is 0, and nothing can be divided by 0.</source>
      <translation>0입니다. 0으로는 나눌 수 없습니다.</translation>
    </message>
    <message>
      <source>GS1-128 holds {most} characters, not {count}; use Data Matrix or a second barcode.</source>
      <translation>GS1-128에는 {most}자까지 들어가는데 {count}자입니다. Data Matrix를 쓰거나 바코드를 하나 더 넣으세요.</translation>
    </message>
    <message>
      <source>GS1 data needs GS1-128, Data Matrix or QR.</source>
      <translation>GS1 데이터에는 GS1-128, Data Matrix 또는 QR이 필요합니다.</translation>
    </message>
    <message>
      <source>The condition can't be tested: {cause}</source>
      <translation>조건을 확인할 수 없습니다: {cause}</translation>
    </message>
    <message>
      <source>{name} can't be computed: {cause}</source>
      <translation>{name} 값을 계산할 수 없습니다: {cause}</translation>
    </message>
    <message>
      <source>It is computed from itself, or through too many other values.</source>
      <translation>자기 자신을 참조하거나 다른 값을 너무 많이 거칩니다.</translation>
    </message>
    <message>
      <source>Its formulas are nested too deeply, one inside the other.</source>
      <translation>수식이 서로 너무 깊게 중첩되었습니다.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) adds its own decimals, so “{text}” becomes {digits}; give it the weight or measure in its whole unit, such as kilograms.</source>
      <translation>GS1 ({code}) 필드는 소수 자리를 스스로 붙이므로 “{text}”은(는) {digits}이(가) 됩니다. 무게나 치수를 킬로그램 같은 기본 단위로 입력하세요.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) can't tell whether “{text}” has its {count} decimals; use a computed number there.</source>
      <translation>GS1 ({code}) 필드는 “{text}”에 소수 {count}자리가 들어 있는지 알 수 없습니다. 계산된 숫자를 사용하세요.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes the last {count} digits of “{text}” for decimals; if it is a whole amount, use a computed number there.</source>
      <translation>GS1 ({code}) 필드는 “{text}”의 마지막 {count}자리를 소수로 봅니다. 정수 값이라면 계산된 숫자를 쓰세요.</translation>
    </message>
    <message>
      <source>{name} prints blank: an empty value of the same name overrules the computed one.</source>
      <translation>{name}이(가) 빈칸으로 인쇄됩니다. 이름이 같은 빈 값이 계산된 값보다 우선합니다.</translation>
    </message>
    <message>
      <source>The counter has run below 0.</source>
      <translation>카운터가 0보다 작아졌습니다.</translation>
    </message>
    <message>
      <source>The text was read as {encoding}, but that is a doubtful guess: in {other} this line reads “{text}”.</source>
      <translation>텍스트를 {encoding} 인코딩으로 읽었지만 확실하지 않습니다. {other}에서는 이 줄이 “{text}”입니다.</translation>
    </message>
    <message>
      <source>This is an SVG picture, not CPCL.</source>
      <translation>CPCL이 아니라 SVG 그림입니다.</translation>
    </message>
    <message>
      <source>This is a gLabels design, not CPCL.</source>
      <translation>CPCL이 아니라 gLabels 디자인입니다.</translation>
    </message>
    <message>
      <source>This is a DYMO design, not CPCL.</source>
      <translation>CPCL이 아니라 DYMO 디자인입니다.</translation>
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
      <source>This is a BarTender design, not CPCL.</source>
      <translation>CPCL이 아니라 BarTender 디자인입니다.</translation>
    </message>
    <message>
      <source>This is a compressed file, such as a gLabels design, not CPCL.</source>
      <translation>CPCL이 아니라 gLabels 디자인 같은 압축 파일입니다.</translation>
    </message>
    <message>
      <source>This is a PostScript document, not CPCL.</source>
      <translation>CPCL이 아니라 PostScript 문서입니다.</translation>
    </message>
    <message>
      <source>This is an XML document, not CPCL.</source>
      <translation>CPCL이 아니라 XML 문서입니다.</translation>
    </message>
    <message>
      <source>{what} Open it in the window, or use the import command.</source>
      <translation>{what} 창에서 열거나 import 명령을 쓰세요.</translation>
    </message>
    <message>
      <source>{what} Print it to PDF from its own program, and open or import that.</source>
      <translation>{what} 원래 프로그램에서 PDF로 인쇄한 뒤 그 파일을 열거나 가져오세요.</translation>
    </message>
    <message>
      <source>This is a {format} picture, not CPCL.</source>
      <translation>CPCL이 아니라 {format} 그림입니다.</translation>
    </message>
    <message>
      <source>This is a PDF document, not CPCL.</source>
      <translation>CPCL이 아니라 PDF 문서입니다.</translation>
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
      <source>This is a program's code that builds CPCL, not CPCL itself.</source>
      <translation>CPCL 자체가 아니라 CPCL을 만드는 프로그램 코드입니다.</translation>
    </message>
    <message>
      <source>This is text that lists the bytes of a job, not CPCL itself.</source>
      <translation>CPCL 자체가 아니라 작업의 바이트를 나열한 텍스트입니다.</translation>
    </message>
    <message>
      <source>This is text with no CPCL in it; a label starts with a line such as ! 0 200 200 400 1.</source>
      <translation>CPCL이 없는 텍스트입니다. 라벨은 ! 0 200 200 400 1 같은 줄로 시작합니다.</translation>
    </message>
    <message>
      <source>The item on line {line} has no fixed position to change.</source>
      <translation>{line}번째 줄의 항목에는 바꿀 수 있는 고정 위치가 없습니다.</translation>
    </message>
    <message>
      <source>A size must be at least one dot.</source>
      <translation>크기는 1도트 이상이어야 합니다.</translation>
    </message>
    <message>
      <source>A variable's name has only letters, digits, spaces, dots and dashes.</source>
      <translation>변수 이름에는 글자, 숫자, 공백, 점, 대시만 쓸 수 있습니다.</translation>
    </message>
    <message>
      <source>{name} can't be computed from itself; give the computed value another name.</source>
      <translation>{name} 값은 자기 자신으로 계산할 수 없습니다. 계산 값에 다른 이름을 붙이세요.</translation>
    </message>
    <message>
      <source>The printer can't wrap or redraw what COUNT steps; use a counter variable instead.</source>
      <translation>프린터는 COUNT로 증감하는 내용을 줄 바꿈하거나 다시 그릴 수 없습니다. 카운터 변수를 사용하세요.</translation>
    </message>
    <message>
      <source>Only a text box can become a plain text.</source>
      <translation>텍스트 상자만 일반 텍스트로 바꿀 수 있습니다.</translation>
    </message>
    <message>
      <source>Only a label with its own header can be edited here; use the code pane.</source>
      <translation>시작 줄이 있는 라벨만 여기서 편집할 수 있습니다. 코드 창을 사용하세요.</translation>
    </message>
    <message>
      <source>Only a plain group of this label can take other objects.</source>
      <translation>이 라벨의 일반 그룹에만 다른 개체를 넣을 수 있습니다.</translation>
    </message>
    <message>
      <source>An unclosed block would swallow the lines after it; close it in the code pane first.</source>
      <translation>닫히지 않은 블록이 뒤의 줄을 삼키게 됩니다. 먼저 코드 창에서 닫으세요.</translation>
    </message>
    <message>
      <source>The printer would take a line of this data for a command.</source>
      <translation>프린터가 이 데이터의 한 줄을 명령으로 받아들이게 됩니다.</translation>
    </message>
    <message>
      <source>This data must be a single line.</source>
      <translation>이 데이터는 한 줄이어야 합니다.</translation>
    </message>
    <message>
      <source>These objects print under different conditions, so they can't become one.</source>
      <translation>이 개체들은 인쇄 조건이 서로 달라 하나로 합칠 수 없습니다.</translation>
    </message>
    <message>
      <source>A plain group has no property {name}.</source>
      <translation>일반 그룹에는 {name} 속성이 없습니다.</translation>
    </message>
    <message>
      <source>Groups can't be nested more than {limit} deep.</source>
      <translation>그룹은 {limit}단계까지만 중첩할 수 있습니다.</translation>
    </message>
    <message>
      <source>An inverse line lies between these items in print order; group it with them.</source>
      <translation>인쇄 순서상 이 항목들 사이에 반전 선이 있습니다. 함께 그룹으로 묶으세요.</translation>
    </message>
    <message>
      <source>This label can't be written in another unit without changing it.</source>
      <translation>이 라벨은 모양을 바꾸지 않고는 다른 단위로 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>A font group holds at most {most} fonts.</source>
      <translation>글꼴 그룹에는 글꼴이 {most}개까지 들어갑니다.</translation>
    </message>
    <message>
      <source>{value} is not a usable value for {name}.</source>
      <translation>{value} 값은 {name}에 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>Aligned text can't be moved wholly off the label.</source>
      <translation>정렬된 텍스트는 라벨 밖으로 완전히 옮길 수 없습니다.</translation>
    </message>
    <message>
      <source>Manual mode counts the data's bytes, which a variable changes.</source>
      <translation>수동 모드는 데이터의 바이트 수를 세는데, 변수가 이를 바꿉니다.</translation>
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
      <source>This part of the receipt can only be changed in the code pane.</source>
      <translation>영수증의 이 부분은 코드 창에서만 바꿀 수 있습니다.</translation>
    </message>
    <message>
      <source>Choose some lines of one receipt.</source>
      <translation>한 영수증 안에서 줄을 선택하세요.</translation>
    </message>
    <message>
      <source>It must be from {low} to {high}.</source>
      <translation>{low}~{high} 사이여야 합니다.</translation>
    </message>
    <message>
      <source>Text can't hold control characters.</source>
      <translation>텍스트에 제어 문자를 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>A line of a receipt has no property {name}.</source>
      <translation>영수증의 줄에는 {name} 속성이 없습니다.</translation>
    </message>
    <message>
      <source>“{name}” is not an encoding that a CPCL file can have.</source>
      <translation>“{name}” 인코딩은 CPCL 파일에 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>A group can't be put inside itself.</source>
      <translation>그룹을 자기 자신 안에 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>{command} does not draw anything.</source>
      <translation>{command} 명령은 아무것도 그리지 않습니다.</translation>
    </message>
    <message>
      <source>The picture on line {line} can't be copied as text.</source>
      <translation>{line}번째 줄의 그림은 텍스트로 복사할 수 없습니다.</translation>
    </message>
    <message>
      <source>The copied style is of another kind of object.</source>
      <translation>복사한 스타일은 다른 종류의 개체 것입니다.</translation>
    </message>
    <message>
      <source>There is no barcode type “{text}”.</source>
      <translation>“{text}” 바코드 종류는 없습니다.</translation>
    </message>
    <message>
      <source>{type} takes {counts} digits, not {count}.</source>
      <translation>{type}에는 {count}자리가 아니라 {counts}자리 숫자가 필요합니다.</translation>
    </message>
    <message>
      <source>{type} can't hold “{text}”.</source>
      <translation>{type}에는 “{text}” 문자를 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>The check digit should be {expected}, not {given}.</source>
      <translation>체크 디지트가 {given}입니다. 올바른 값은 {expected}입니다.</translation>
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
      <source>Codabar starts and ends with A, B, C or D, and has digits or signs between them.</source>
      <translation>Codabar는 A, B, C, D로 시작하고 끝나며 그 사이에 숫자나 기호가 들어갑니다.</translation>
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
      <source>The data is too long for this barcode.</source>
      <translation>이 바코드에 담기에는 데이터가 너무 깁니다.</translation>
    </message>
    <message>
      <source>MaxiCode needs a postcode of up to 9 digits or 6 capitals, and a country and service class in digits.</source>
      <translation>MaxiCode에는 숫자 9자리 또는 대문자 6자 이내의 우편 번호와, 숫자로 된 국가 및 서비스 등급이 필요합니다.</translation>
    </message>
    <message>
      <source>GS1 data needs each application identifier in brackets before its value, as in (01)09501101530003.</source>
      <translation>GS1 데이터는 (01)09501101530003처럼 각 값 앞에 응용 식별자를 괄호로 묶어 써야 합니다.</translation>
    </message>
    <message>
      <source>The check digit is wrong.</source>
      <translation>체크 디지트가 틀렸습니다.</translation>
    </message>
    <message>
      <source>The data has a character that this barcode can't hold.</source>
      <translation>이 바코드에 담을 수 없는 문자가 데이터에 있습니다.</translation>
    </message>
    <message>
      <source>The number is too large for this barcode.</source>
      <translation>이 바코드에 담기에는 수가 너무 큽니다.</translation>
    </message>
    <message>
      <source>The data has the wrong length for this barcode.</source>
      <translation>데이터 길이가 이 바코드에 맞지 않습니다.</translation>
    </message>
    <message>
      <source>The barcode can't hold this data.</source>
      <translation>바코드에 이 데이터를 담을 수 없습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a QR segment: N digits, A capitals, K kanji, or B with a 4-digit byte count.</source>
      <translation>“{text}” 부분은 QR 세그먼트가 아닙니다: N 숫자, A 대문자, K 한자, 또는 B와 4자리 바이트 수.</translation>
    </message>
    <message>
      <source>An A segment holds only capitals, digits and a few signs; it is shown as bytes.</source>
      <translation>A 세그먼트에는 대문자, 숫자, 일부 기호만 들어갑니다. 바이트로 표시합니다.</translation>
    </message>
    <message>
      <source>Only a text that is upright or turned by quarter turns can become a text box.</source>
      <translation>정방향이거나 90도 단위로 돌린 텍스트만 텍스트 상자로 바꿀 수 있습니다.</translation>
    </message>
    <message>
      <source>This item is not a barcode.</source>
      <translation>이 항목은 바코드가 아닙니다.</translation>
    </message>
    <message>
      <source>Merged cells must lie in the table, and apart.</source>
      <translation>병합한 셀은 표 안에 있어야 하며 서로 겹칠 수 없습니다.</translation>
    </message>
    <message>
      <source>Select the lines of a grid, with the texts in it.</source>
      <translation>격자를 이루는 선과 그 안의 텍스트를 선택하세요.</translation>
    </message>
    <message>
      <source>The object would need a picture larger than the limit of {limit} dots.</source>
      <translation>이 개체에는 한도인 {limit}도트보다 큰 그림이 필요합니다.</translation>
    </message>
    <message>
      <source>This object has no property {name}.</source>
      <translation>이 개체에는 {name} 속성이 없습니다.</translation>
    </message>
    <message>
      <source>The list is longer than the limit of {limit}.</source>
      <translation>목록이 한도인 {limit}개보다 깁니다.</translation>
    </message>
    <message>
      <source>The text is longer than the limit of {limit} characters.</source>
      <translation>텍스트가 한도인 {limit}자보다 깁니다.</translation>
    </message>
    <message>
      <source>There is no kind of group “{kind}”; choose from {known}.</source>
      <translation>“{kind}” 종류의 그룹은 없습니다. 다음에서 고르세요: {known}.</translation>
    </message>
    <message>
      <source>The picture {name} is looked for in the label's folder; save the label first.</source>
      <translation>{name} 그림은 라벨의 폴더에서 찾습니다. 먼저 라벨을 저장하세요.</translation>
    </message>
    <message>
      <source>The picture {name} is not in the label's folder, or below it.</source>
      <translation>{name} 그림이 라벨의 폴더나 그 하위 폴더에 있지 않습니다.</translation>
    </message>
    <message>
      <source>There is no picture {name} in the label's folder.</source>
      <translation>라벨의 폴더에 {name} 그림이 없습니다.</translation>
    </message>
    <message>
      <source>The picture {name} can't be used: {cause}</source>
      <translation>{name} 그림을 쓸 수 없습니다: {cause}</translation>
    </message>
    <message>
      <source>The picture {name} is blank in black and white; it may be too light.</source>
      <translation>{name} 그림은 흑백으로 바꾸면 비어 있습니다. 너무 밝은 것 같습니다.</translation>
    </message>
    <message>
      <source>There is no symbol called “{name}”.</source>
      <translation>“{name}” 기호는 없습니다.</translation>
    </message>
    <message>
      <source>This object needs a value for {name}.</source>
      <translation>이 개체에는 {name} 값이 필요합니다.</translation>
    </message>
    <message>
      <source>A group can only be turned by quarter turns.</source>
      <translation>그룹은 90도 단위로만 돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>사각형</translation>
    </message>
    <message>
      <source>The table is past the limit of {cells} cells, {characters} characters or {length} dots.</source>
      <translation>표가 한도(셀 {cells}개, {characters}자 또는 {length}도트)를 넘습니다.</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>표</translation>
    </message>
    <message>
      <source>The table would have more than the limit of {limit} rows.</source>
      <translation>표가 한도인 {limit}행을 넘게 됩니다.</translation>
    </message>
    <message>
      <source>The table has no such cell.</source>
      <translation>표에 그런 셀이 없습니다.</translation>
    </message>
    <message>
      <source>A table needs at least one row and one column.</source>
      <translation>표에는 행과 열이 하나 이상 있어야 합니다.</translation>
    </message>
    <message>
      <source>“{text}” holds “{word}”, but is not bold. List it with the words, or the exceptions.</source>
      <translation>“{text}”에 “{word}”이(가) 들어 있지만 굵지 않습니다. 단어나 예외 목록에 넣으세요.</translation>
    </message>
    <message>
      <source>It holds a line end or a control character.</source>
      <translation>줄 바꿈이나 제어 문자가 들어 있습니다.</translation>
    </message>
    <message>
      <source>The text has more than the limit of {limit} styles.</source>
      <translation>텍스트의 스타일이 한도인 {limit}개보다 많습니다.</translation>
    </message>
    <message>
      <source>{font} has no “{text}”.</source>
      <translation>{font}에 “{text}” 글자가 없습니다.</translation>
    </message>
    <message>
      <source>{font} has no “{text}”, so {other} draws it.</source>
      <translation>{font}에 “{text}” 글자가 없어 {other} 서체로 그립니다.</translation>
    </message>
    <message>
      <source>Text box</source>
      <translation>텍스트 상자</translation>
    </message>
    <message>
      <source>“{text}” does not fit in its frame.</source>
      <translation>“{text}” 텍스트가 틀에 다 들어가지 않습니다.</translation>
    </message>
    <message>
      <source>{name} has no value.</source>
      <translation>{name}에 값이 없습니다.</translation>
    </message>
    <message>
      <source>Commands run together, because their line ends are written out as text, such as \r\n.</source>
      <translation>줄 끝이 \r\n 같은 텍스트로 쓰여 있어 명령들이 이어 붙었습니다.</translation>
    </message>
    <message>
      <source>Commands run together on this line; each needs a line end after it.</source>
      <translation>이 줄에 명령들이 이어 붙어 있습니다. 명령마다 줄을 바꿔야 합니다.</translation>
    </message>
    <message>
      <source>This command has no-break spaces, or other special ones, between its fields; it won't print right.</source>
      <translation>이 명령의 필드 사이에 줄 바꿈 없는 공백 등 특수 공백이 있어 제대로 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>A stray character, “{text}”, stands before the header.</source>
      <translation>시작 줄 앞에 불필요한 “{text}” 문자가 있습니다.</translation>
    </message>
    <message>
      <source>Printers take commands in capitals only; Send corrects this.</source>
      <translation>프린터는 대문자 명령만 받습니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>The header does not start with “!”; Send corrects this.</source>
      <translation>시작 줄이 “!”로 시작하지 않습니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>Printers want no indentation and spaces between fields; Send corrects this.</source>
      <translation>프린터는 들여쓰기 없이 공백으로 구분한 필드를 요구합니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>The space between y and the picture's data is missing; it is sent as it is.</source>
      <translation>y와 그림 데이터 사이에 공백이 없습니다. 그대로 보냅니다.</translation>
    </message>
    <message>
      <source>An escape has made “{mark}” start sessions, so “!” no longer does.</source>
      <translation>이스케이프 명령 때문에 이제 “!” 대신 “{mark}” 문자가 세션을 시작합니다.</translation>
    </message>
    <message>
      <source>This block has no closing line; Send adds one.</source>
      <translation>이 블록에 닫는 줄이 없습니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>{command} is kept and sent, but not previewed.</source>
      <translation>{command} 명령은 유지되고 전송되지만 미리 보기에는 나오지 않습니다.</translation>
    </message>
    <message>
      <source>“{text}” is ZPL, not CPCL; it is kept and sent.</source>
      <translation>“{text}” 부분은 CPCL이 아니라 ZPL입니다. 그대로 유지되고 전송됩니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a CPCL command; it is kept, and sent with its data unchanged.</source>
      <translation>“{text}” 부분은 CPCL 명령이 아닙니다. 데이터와 함께 그대로 유지되고 전송됩니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a CPCL command; it is kept.</source>
      <translation>“{text}” 부분은 CPCL 명령이 아닙니다. 그대로 유지됩니다.</translation>
    </message>
    <message>
      <source>This designer comment is damaged or from a later version, so its settings are ignored.</source>
      <translation>이 디자이너 주석은 손상되었거나 더 새 버전의 것이어서 그 설정을 무시합니다.</translation>
    </message>
    <message>
      <source>This text is outside any label; it is kept but not sent.</source>
      <translation>이 텍스트는 라벨 밖에 있습니다. 유지되지만 보내지 않습니다.</translation>
    </message>
    <message>
      <source>NUL bytes come before the job; they are kept but not sent.</source>
      <translation>작업 앞에 NUL 바이트가 있습니다. 그대로 두되 보내지는 않습니다.</translation>
    </message>
    <message>
      <source>The file ends in NUL or Ctrl-Z bytes; they are kept but not sent.</source>
      <translation>파일이 NUL 또는 Ctrl-Z 바이트로 끝납니다. 유지되지만 보내지 않습니다.</translation>
    </message>
    <message>
      <source>Lines end in {end}, where the printer needs CR LF; Send corrects this.</source>
      <translation>줄 끝이 {end}이지만 프린터에는 CR LF가 필요합니다. 보낼 때 고쳐집니다.</translation>
    </message>
    <message>
      <source>The lines of this barcode's data end in LF; Send ends them in CR LF, as the preview does.</source>
      <translation>이 바코드 데이터의 줄이 LF로 끝납니다. 보낼 때는 미리 보기처럼 CR LF로 끝냅니다.</translation>
    </message>
    <message>
      <source>The last line has no line end, so the printer would wait for it; Send adds one.</source>
      <translation>마지막 줄에 줄 끝이 없어 프린터가 기다리게 됩니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>The label is {length} long, and the last {empty} are empty; check its height and unit.</source>
      <translation>라벨 길이가 {length}이고 마지막 {empty}이(가) 비어 있습니다. 높이와 단위를 확인하세요.</translation>
    </message>
    <message>
      <source>The label has no PRINT; Send adds one.</source>
      <translation>라벨에 PRINT가 없습니다. 보낼 때 추가됩니다.</translation>
    </message>
    <message>
      <source>This label ends in {command}, not PRINT, so nothing is printed.</source>
      <translation>이 라벨은 PRINT가 아닌 {command} 명령으로 끝나므로 인쇄되지 않습니다.</translation>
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
      <source>The format {name} is not in this file; the printer must have it.</source>
      <translation>이 파일에 {name} 서식이 없습니다. 프린터에 있어야 합니다.</translation>
    </message>
    <message>
      <source>The format {name} has {needed} fields, but {given} values follow.</source>
      <translation>{name} 서식의 필드는 {needed}개인데 값은 {given}개입니다.</translation>
    </message>
    <message>
      <source>The uses of formats come to more than the limit of {limit:,} statements.</source>
      <translation>서식 사용을 모두 합하면 한도인 명령문 {limit:,}개를 넘습니다.</translation>
    </message>
    <message>
      <source>The comment that ends this group is missing, so its settings are ignored.</source>
      <translation>이 그룹을 끝내는 주석이 없어 그룹 설정을 무시합니다.</translation>
    </message>
    <message>
      <source>This group's settings can't be used, so it prints nothing: {cause}</source>
      <translation>이 그룹의 설정을 쓸 수 없어 아무것도 인쇄하지 않습니다: {cause}</translation>
    </message>
    <message>
      <source>{cause} So {names} may print unfilled, unwrapped or without emphasis.</source>
      <translation>{cause} 따라서 {names}이(가) 값이 채워지지 않거나 줄 바꿈 또는 강조 없이 인쇄될 수 있습니다.</translation>
    </message>
    <message>
      <source>This group's settings can't be used, so it is now a plain group: {cause}</source>
      <translation>이 그룹의 설정을 쓸 수 없어 일반 그룹이 되었습니다: {cause}</translation>
    </message>
    <message>
      <source>The commands of this group were changed by hand, so it is now a plain group.</source>
      <translation>이 그룹의 명령이 직접 수정되어 일반 그룹이 되었습니다.</translation>
    </message>
    <message>
      <source>A file of several labels with computed values is limited to {size} MB and {lines:,} lines.</source>
      <translation>계산 값이 있는 여러 라벨의 파일은 {size}MB, {lines:,}줄까지만 가능합니다.</translation>
    </message>
    <message>
      <source>A receipt's lines can only be edited, moved or removed, and by themselves.</source>
      <translation>영수증의 줄은 따로 편집, 이동 또는 삭제만 할 수 있습니다.</translation>
    </message>
    <message>
      <source>The item is not in a label of this document that can be edited.</source>
      <translation>이 항목은 이 문서의 편집 가능한 라벨에 없습니다.</translation>
    </message>
    <message>
      <source>Choose some items of one label.</source>
      <translation>한 라벨 안에서 항목을 선택하세요.</translation>
    </message>
    <message>
      <source>The label has more than the limit of {limit:,} statements.</source>
      <translation>라벨의 명령문이 한도인 {limit:,}개를 넘습니다.</translation>
    </message>
    <message>
      <source>The quantity is {quantity}; printers take 1 to {most}.</source>
      <translation>수량이 {quantity}입니다. 프린터는 1~{most}만 받습니다.</translation>
    </message>
    <message>
      <source>The quantity {text} is not a whole number.</source>
      <translation>수량({text})이 정수가 아닙니다.</translation>
    </message>
    <message>
      <source>The height is 0; the preview fits the items.</source>
      <translation>높이가 0입니다. 미리 보기는 항목에 맞춥니다.</translation>
    </message>
    <message>
      <source>The height is read in the label's unit, since dots would be too few. A printer may do so only if the units command directly follows the header.</source>
      <translation>도트로는 너무 작아 높이를 라벨의 단위로 읽습니다. 프린터는 단위 명령이 시작 줄 바로 뒤에 있을 때만 그렇게 읽을 수 있습니다.</translation>
    </message>
    <message>
      <source>This condition is not directly before an item, so it may hide another; delete it if its own is gone.</source>
      <translation>이 조건은 항목 바로 앞에 있지 않아 다른 항목을 숨길 수 있습니다. 원래 항목이 없어졌다면 삭제하세요.</translation>
    </message>
    <message>
      <source>COUNT must follow text or a barcode that ends in a number.</source>
      <translation>COUNT는 숫자로 끝나는 텍스트나 바코드 뒤에 와야 합니다.</translation>
    </message>
    <message>
      <source>From byte {offset:,}: {cause}</source>
      <translation>{offset:,}바이트 지점부터: {cause}</translation>
    </message>
    <message>
      <source>COUNT steps {name}, which counts by itself, so numbers would repeat; remove the COUNT after line {line}.</source>
      <translation>스스로 증가하는 {name}을(를) COUNT가 또 증가시켜 번호가 겹칩니다. {line}번째 줄 뒤의 COUNT를 지우세요.</translation>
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
      <source>{command} does not take “{text}”.</source>
      <translation>{command} 명령은 “{text}” 값을 받지 않습니다.</translation>
    </message>
    <message>
      <source>The {printer} does not take {command}.</source>
      <translation>{printer} 프린터는 {command} 명령을 지원하지 않습니다.</translation>
    </message>
    <message>
      <source>The {printer} does not take {command}; it spells it {spelling}.</source>
      <translation>{printer} 프린터는 {command} 명령을 지원하지 않습니다. 대신 {spelling} 표기를 씁니다.</translation>
    </message>
    <message>
      <source>{command} lacks its parameter “{name}”.</source>
      <translation>{command}에 “{name}” 매개변수가 없습니다.</translation>
    </message>
    <message>
      <source>{name} in {command} can't be “{text}”.</source>
      <translation>{command}의 {name}에 “{text}” 값은 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a number; it reads as {number}.</source>
      <translation>“{text}” 값은 숫자가 아닙니다. 읽히는 값은 {number}입니다.</translation>
    </message>
    <message>
      <source>{name} in {command} must be at least {low}, not {value}.</source>
      <translation>{command}의 {name} 값은 {low} 이상이어야 하는데 {value}입니다.</translation>
    </message>
    <message>
      <source>{name} in {command} must be from {low} to {high}, not {value}.</source>
      <translation>{command}의 {name} 값은 {low}~{high} 사이여야 하는데 {value}입니다.</translation>
    </message>
    <message>
      <source>The label is {width} x {height} dots; the limit is {most_width} x {most_height}.</source>
      <translation>라벨이 {width} x {height}도트입니다. 한도는 {most_width} x {most_height}입니다.</translation>
    </message>
    <message>
      <source>The name {name} is too long: a name has at most 8.3 characters, as in SHIPPING.FMT.</source>
      <translation>{name} 이름이 너무 깁니다. 이름은 SHIPPING.FMT처럼 최대 8.3자입니다.</translation>
    </message>
    <message>
      <source>A font group has at most {most} pairs of font and size, not {count}.</source>
      <translation>글꼴 그룹의 글꼴과 크기는 최대 {most}쌍인데 {count}쌍입니다.</translation>
    </message>
    <message>
      <source>The last font of this group lacks its size.</source>
      <translation>이 그룹의 마지막 글꼴에 크기가 없습니다.</translation>
    </message>
    <message>
      <source>The time {text} is out of range; write it as hh:mm:ss, up to 23:59:59.</source>
      <translation>시각({text})이 범위를 벗어납니다. hh:mm:ss 형식으로 23:59:59까지 쓰세요.</translation>
    </message>
    <message>
      <source>The date {text} is out of range; write it as mm-dd-yyyy, from 1990 to 2089.</source>
      <translation>날짜({text})가 범위를 벗어납니다. mm-dd-yyyy 형식으로 1990~2089년 사이를 쓰세요.</translation>
    </message>
    <message>
      <source>The code calls its own functions more than the limit of {limit} times.</source>
      <translation>코드가 자체 함수를 한도인 {limit}번보다 많이 호출합니다.</translation>
    </message>
    <message>
      <source>What “{code}” adds is not in this code, and was skipped.</source>
      <translation>“{code}”이(가) 덧붙이는 내용은 이 코드에 없어 건너뛰었습니다.</translation>
    </message>
    <message>
      <source>“{code}” became the variable {name}.</source>
      <translation>“{code}”이(가) {name} 변수가 되었습니다.</translation>
    </message>
    <message>
      <source>What “{code}” comes to depends on the language or on a condition, so give {name} its value.</source>
      <translation>“{code}”의 결과는 언어나 조건에 따라 달라지므로 {name}에 값을 지정하세요.</translation>
    </message>
    <message>
      <source>The code writes {name} in the format “{format}”; give its values that form.</source>
      <translation>코드는 {name} 값을 “{format}” 형식으로 씁니다. 값을 그 형태로 주세요.</translation>
    </message>
    <message>
      <source>What “{code}” comes to depends on the language or on a condition. It was taken as {value}.</source>
      <translation>“{code}”의 결과는 언어나 조건에 따라 달라집니다. {value}(으)로 간주했습니다.</translation>
    </message>
    <message>
      <source>{code} was skipped.</source>
      <translation>{code} 부분을 건너뛰었습니다.</translation>
    </message>
    <message>
      <source>The code is longer than the limit of {limit} characters.</source>
      <translation>코드가 한도인 {limit}자보다 깁니다.</translation>
    </message>
    <message>
      <source>The code builds a text past the limit of {parts} parts or {limit} characters.</source>
      <translation>코드가 만드는 텍스트가 한도인 {parts}조각 또는 {limit}자를 넘습니다.</translation>
    </message>
    <message>
      <source>What “{code}” does to the commands is not followed.</source>
      <translation>“{code}”이(가) 명령에 하는 일은 따라가지 않습니다.</translation>
    </message>
    <message>
      <source>What the code prints only under “{code}” is now always printed.</source>
      <translation>코드가 “{code}”일 때만 인쇄하던 것을 이제 항상 인쇄합니다.</translation>
    </message>
    <message>
      <source>What the code repeats under “{code}” is here once.</source>
      <translation>코드가 “{code}”에서 반복하는 내용은 여기에 한 번만 있습니다.</translation>
    </message>
    <message>
      <source>{cause} {text} looks like a variable.</source>
      <translation>{cause} {text} 부분은 변수로 보입니다.</translation>
    </message>
    <message>
      <source>The printer fills in this value.</source>
      <translation>이 값은 프린터가 채웁니다.</translation>
    </message>
    <message>
      <source>The printer's encoding, {encoding}, can't carry “{text}”.</source>
      <translation>프린터의 {encoding} 인코딩으로는 “{text}” 문자를 보낼 수 없습니다.</translation>
    </message>
    <message>
      <source>“{text}” would scan as “{scanned}”; use a QR code.</source>
      <translation>“{text}”은(는) “{scanned}”(으)로 스캔됩니다. QR 코드를 쓰세요.</translation>
    </message>
    <message>
      <source>QR data must start with a level, a mode and a comma, as in MA,text.</source>
      <translation>QR 데이터는 MA,text처럼 수준, 모드, 쉼표로 시작해야 합니다.</translation>
    </message>
    <message>
      <source>Print the data below</source>
      <translation>아래에 데이터 인쇄</translation>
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
      <source>Automatic</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>None</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>모드</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>수동</translation>
    </message>
    <message>
      <source>GS1 DataBar is shown at its likely size and type.</source>
      <translation>GS1 DataBar는 예상되는 크기와 종류로 표시합니다.</translation>
    </message>
    <message>
      <source>Under COUNTRY {country}, “{letter}” prints as “{other}”. Choose another code page, or a typeface.</source>
      <translation>COUNTRY {country}에서는 “{letter}”이(가) “{other}”(으)로 인쇄됩니다. 다른 코드 페이지나 서체를 고르세요.</translation>
    </message>
    <message>
      <source>The printer fills in one of its settings here.</source>
      <translation>프린터가 여기에 자체 설정 값을 채웁니다.</translation>
    </message>
    <message>
      <source>Some bytes here are not {encoding}; they are sent as they are.</source>
      <translation>여기의 일부 바이트는 {encoding} 인코딩이 아닙니다. 그대로 보냅니다.</translation>
    </message>
    <message>
      <source>The {printer} has no time and date stamps in its manual.</source>
      <translation>{printer} 설명서에는 시각 및 날짜 스탬프가 없습니다.</translation>
    </message>
    <message>
      <source>The font {font} is drawn from your copy; the printer must have it too.</source>
      <translation>{font} 글꼴은 이 컴퓨터의 사본으로 그립니다. 프린터에도 있어야 합니다.</translation>
    </message>
    <message>
      <source>The font {font} is a file on the printer; a stand-in is shown.</source>
      <translation>{font} 글꼴은 프린터에 있는 파일입니다. 대체 글꼴로 표시합니다.</translation>
    </message>
    <message>
      <source>The {printer} has no font {font}.</source>
      <translation>{printer}에는 {font} 글꼴이 없습니다.</translation>
    </message>
    <message>
      <source>Font {font} has no size {size}.</source>
      <translation>{font} 글꼴에는 {size} 크기가 없습니다.</translation>
    </message>
    <message>
      <source>Font group {group} is not defined.</source>
      <translation>{group}번 글꼴 그룹이 정의되지 않았습니다.</translation>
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
      <source>{name} is not in the label's folder; the printer must have it.</source>
      <translation>라벨 폴더에 {name} 파일이 없습니다. 프린터에 있어야 합니다.</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}. Send and merge embed it, but the file itself prints without it.</source>
      <translation>{name} 파일은 {printer}에 저장할 수 없습니다. 보내기와 병합은 이를 포함하지만 파일 자체는 그것 없이 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it will be missing. Put the file beside the label.</source>
      <translation>{name} 파일은 {printer}에 저장할 수 없어 빠집니다. 파일을 라벨 옆에 두세요.</translation>
    </message>
    <message>
      <source>The picture's data is not all hexadecimal.</source>
      <translation>그림 데이터에 16진수가 아닌 것이 있습니다.</translation>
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
      <source>The picture's compressed data is damaged, or holds more than the picture's size.</source>
      <translation>그림의 압축 데이터가 손상되었거나 그림 크기보다 많습니다.</translation>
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
      <source>Magnifies the letters (SETMAG).</source>
      <translation>글자를 확대합니다(SETMAG).</translation>
    </message>
    <message>
      <source>Steps the number at the end of the data on each copy.</source>
      <translation>한 장마다 데이터 끝의 숫자를 증감합니다.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>스타일</translation>
    </message>
    <message>
      <source>Times wider</source>
      <translation>가로 배율</translation>
    </message>
    <message>
      <source>Times taller</source>
      <translation>세로 배율</translation>
    </message>
    <message>
      <source>Tilt (°)</source>
      <translation>기울기(°)</translation>
    </message>
    <message>
      <source>No manual shows where {command} puts text at 270 degrees.</source>
      <translation>{command} 명령이 270도 텍스트를 어디에 두는지는 어느 설명서에도 없습니다.</translation>
    </message>
    <message>
      <source>{font} is not in the label's folder or your font folder; a stand-in is shown.</source>
      <translation>라벨 폴더나 글꼴 폴더에 {font} 파일이 없습니다. 대체 글꼴로 표시합니다.</translation>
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
      <source>The file's encoding, {encoding}, has no “{text}”. Convert the file to UTF-8 in the label settings.</source>
      <translation>파일의 {encoding} 인코딩에 “{text}” 문자가 없습니다. 라벨 설정에서 파일을 UTF-8로 변환하세요.</translation>
    </message>
    <message>
      <source>The printer would take “{text}” for a command.</source>
      <translation>프린터가 “{text}” 부분을 명령으로 받아들이게 됩니다.</translation>
    </message>
    <message>
      <source>{command} has no {name} “{text}”.</source>
      <translation>{command}의 {name}에 “{text}” 값은 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>{command} can't be turned by {angle} degrees.</source>
      <translation>{command} 명령은 {angle}도로 돌릴 수 없습니다.</translation>
    </message>
    <message>
      <source>{target} is not a host and port; write it like 192.168.1.50:9100.</source>
      <translation>호스트와 포트가 아닙니다: {target}. 192.168.1.50:9100처럼 쓰세요.</translation>
    </message>
    <message>
      <source>This connection can't take {name}={value}; check the value, or use one of: {known}.</source>
      <translation>이 연결에는 {name}={value} 옵션을 쓸 수 없습니다. 값을 확인하거나 다음을 사용하세요: {known}.</translation>
    </message>
    <message>
      <source>"{uri}" is not a saved printer or an address like these: {forms}</source>
      <translation>“{uri}” 값은 저장된 프린터도, 다음과 같은 주소도 아닙니다: {forms}</translation>
    </message>
    <message>
      <source>The printer is set to continuous paper, but the label has FORM, which feeds on in search of a gap or mark. On a plain roll, remove FORM; with labels loaded, change the printer's paper type.</source>
      <translation>프린터는 연속 용지로 설정되어 있는데 라벨에 FORM이 있어 갭이나 마크를 찾아 계속 급지합니다. 연속 용지라면 FORM을 제거하고, 라벨지라면 프린터의 용지 종류를 바꾸세요.</translation>
    </message>
    <message>
      <source>Settings: {settings}. Files: {files}.</source>
      <translation>설정: {settings}. 파일: {files}.</translation>
    </message>
    <message>
      <source>The printer gave no settings and no files; check the printer model.</source>
      <translation>프린터가 설정도 파일도 보내지 않았습니다. 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>Passwords and keys are left out: {names}.</source>
      <translation>암호와 키는 제외됩니다: {names}.</translation>
    </message>
    <message>
      <source>The printer gave no settings.</source>
      <translation>프린터가 설정을 보내지 않았습니다.</translation>
    </message>
    <message>
      <source>The printer does not answer; check that it is on and awake, and check the printer model.</source>
      <translation>프린터가 응답하지 않습니다. 켜져 있고 절전 상태가 아닌지, 프린터 모델이 맞는지 확인하세요.</translation>
    </message>
    <message>
      <source>The printer did not list its files, so none is in the backup.</source>
      <translation>프린터가 파일 목록을 보내지 않아 백업에 파일이 없습니다.</translation>
    </message>
    <message>
      <source>It holds a password, a PIN or a key.</source>
      <translation>암호, PIN 또는 키가 들어 있습니다.</translation>
    </message>
    <message>
      <source>{name} is left out: {cause}</source>
      <translation>{name} 제외됨: {cause}</translation>
    </message>
    <message>
      <source>{path} is not a printer backup, or is damaged.</source>
      <translation>{path} 파일은 프린터 백업이 아니거나 손상되었습니다.</translation>
    </message>
    <message>
      <source>A backup holds at most {files} files and {size} MB.</source>
      <translation>백업에는 파일 {files}개, {size}MB까지 들어갑니다.</translation>
    </message>
    <message>
      <source>{name} is left out: it is not a printer's file name.</source>
      <translation>{name} 제외됨: 프린터의 파일 이름이 아닙니다.</translation>
    </message>
    <message>
      <source>This backup was made by a later version of the program.</source>
      <translation>이 백업은 더 새로운 버전의 프로그램으로 만들었습니다.</translation>
    </message>
    <message>
      <source>Cancelled inside a label; restart the printer to clear it before you send again.</source>
      <translation>라벨 중간에서 취소했습니다. 다시 보내기 전에 프린터를 다시 시작해 남은 내용을 지우세요.</translation>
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
      <source>This connection is one-way; use a network, USB, serial or Bluetooth one to get answers.</source>
      <translation>단방향 연결입니다. 응답을 받으려면 네트워크, USB, 직렬, 블루투스 연결을 사용하세요.</translation>
    </message>
    <message>
      <source>The printer dropped the connection before it had read the job; check what it printed.</source>
      <translation>프린터가 작업을 다 읽기 전에 연결을 끊었습니다. 인쇄된 내용을 확인하세요.</translation>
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
      <source>Labels</source>
      <translation>라벨</translation>
    </message>
    <message>
      <source>Continuous (plain roll)</source>
      <translation>연속 용지(일반 롤)</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>갭</translation>
    </message>
    <message>
      <source>Black mark</source>
      <translation>블랙 마크</translation>
    </message>
    <message>
      <source>Black marks, {inches}-inch paper</source>
      <translation>블랙 마크, {inches}인치 용지</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>연하게</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>보통</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>진하게</translation>
    </message>
    <message>
      <source>Darkest</source>
      <translation>가장 진하게</translation>
    </message>
    <message>
      <source>{level} (slow)</source>
      <translation>{level}(느림)</translation>
    </message>
    <message>
      <source>{level}</source>
      <translation>{level}</translation>
    </message>
    <message>
      <source>{level} (fast)</source>
      <translation>{level}(빠름)</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>안 함</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}분</translation>
    </message>
    <message>
      <source>Paper type</source>
      <translation>용지 종류</translation>
    </message>
    <message>
      <source>Sleep after</source>
      <translation>자동 절전</translation>
    </message>
    <message>
      <source>{title} ({name})</source>
      <translation>{title}({name})</translation>
    </message>
    <message>
      <source>The end of the printer's list did not arrive, so files may be missing from it.</source>
      <translation>프린터 목록의 끝이 도착하지 않아 빠진 파일이 있을 수 있습니다.</translation>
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
      <translation>{name} 파일이 잘려서 도착했습니다. 연결을 확인하고 다시 시도하세요.</translation>
    </message>
    <message>
      <source>{name} did not read back as it was sent; check the free space and upload it again.</source>
      <translation>{name} 파일을 다시 읽은 내용이 보낸 것과 다릅니다. 남은 공간을 확인하고 다시 올리세요.</translation>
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
      <translation>프린터에 {name} 파일이 아직 있습니다. 보호된 파일일 수 있습니다.</translation>
    </message>
    <message>
      <source>Stored {name} and read it back.</source>
      <translation>{name} 파일을 저장하고 다시 읽어 확인했습니다.</translation>
    </message>
    <message>
      <source>Sent {name}, but could not read it back to check it.</source>
      <translation>{name} 파일을 보냈지만 다시 읽어 확인하지는 못했습니다.</translation>
    </message>
    <message>
      <source>Deleted {name}; the printer no longer lists it.</source>
      <translation>{name} 파일을 삭제했습니다. 프린터 목록에 더는 없습니다.</translation>
    </message>
    <message>
      <source>Asked the printer to delete {name}, but could not check that it is gone.</source>
      <translation>프린터에 {name} 파일 삭제를 요청했지만 없어졌는지 확인하지 못했습니다.</translation>
    </message>
    <message>
      <source>{first} and {second} are the same printer; choose it once.</source>
      <translation>{first}와(과) {second}은(는) 같은 프린터입니다. 한 번만 고르세요.</translation>
    </message>
    <message>
      <source>Every printer would print the same numbers for the counter {name}. Have it carry on from job to job, or send to one printer at a time.</source>
      <translation>모든 프린터가 {name} 카운터에 같은 번호를 인쇄하게 됩니다. 작업이 바뀌어도 이어 세게 하거나 한 번에 한 대씩 보내세요.</translation>
    </message>
    <message>
      <source>Every printer would print the same numbers for COUNT. Use a counter that carries on from job to job, or send to one printer at a time.</source>
      <translation>모든 프린터가 COUNT에 같은 번호를 인쇄하게 됩니다. 작업이 바뀌어도 이어 세는 카운터를 쓰거나 한 번에 한 대씩 보내세요.</translation>
    </message>
    <message>
      <source>The printer gave no status, so check that it printed.</source>
      <translation>프린터가 상태를 알리지 않았으니 인쇄되었는지 확인하세요.</translation>
    </message>
    <message>
      <source>The printer gave no settings to compare; check the printer model.</source>
      <translation>프린터가 비교할 설정을 보내지 않았습니다. 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>The printer's reply doesn't end; check the printer model and the baud rate.</source>
      <translation>프린터의 응답이 끝나지 않습니다. 모델과 전송 속도를 확인하세요.</translation>
    </message>
    <message>
      <source>{cause} Printing goes on, but labels may be missing from the history.</source>
      <translation>{cause} 인쇄는 계속되지만 기록에서 라벨이 빠질 수 있습니다.</translation>
    </message>
    <message>
      <source>The label can't be found in what was sent.</source>
      <translation>보낸 내용에서 라벨을 찾을 수 없습니다.</translation>
    </message>
    <message>
      <source>Only the printer has this label's format, so there is no picture.</source>
      <translation>이 라벨의 서식은 프린터에만 있어 그림이 없습니다.</translation>
    </message>
    <message>
      <source>It was printed on the {old}, whose dots have another size than this printer's.</source>
      <translation>도트 크기가 이 프린터와 다른 {old}에서 인쇄되었습니다.</translation>
    </message>
    <message>
      <source>It needs {width}, which is more than the {new} prints.</source>
      <translation>{width}이(가) 필요하며, 이는 {new}의 인쇄 너비보다 넓습니다.</translation>
    </message>
    <message>
      <source>It uses a format that the printer must have.</source>
      <translation>프린터에 있어야 하는 서식을 씁니다.</translation>
    </message>
    <message>
      <source>It was printed on the {old}, so it goes as a picture of its preview.</source>
      <translation>{old}에서 인쇄되었으므로 미리 보기 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>Its commands would print otherwise by themselves, so it goes as a picture of its preview.</source>
      <translation>명령만 따로 보내면 다르게 인쇄되므로 미리 보기 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>It prints {name} only if this printer has that file.</source>
      <translation>이 프린터에 {name} 파일이 있어야만 그것이 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it will be missing.</source>
      <translation>{name} 파일은 {printer}에 저장할 수 없어 빠집니다.</translation>
    </message>
    <message>
      <source>It was a trial on the virtual printer, and its number goes to another label.</source>
      <translation>가상 프린터에서 시험한 것이어서 그 번호는 다른 라벨에 쓰입니다.</translation>
    </message>
    <message>
      <source>Label {number} can't be printed again. {cause}</source>
      <translation>라벨 {number}은(는) 다시 인쇄할 수 없습니다. {cause}</translation>
    </message>
    <message>
      <source>Label {number}: {cause}</source>
      <translation>라벨 {number}: {cause}</translation>
    </message>
    <message>
      <source>Starting at row {first} leaves out {rows}, which the batch that stopped at {time} did not print.</source>
      <translation>{first}행부터 시작하면 {time}에 중단된 일괄 작업이 인쇄하지 않은 {rows}이(가) 빠집니다.</translation>
    </message>
    <message>
      <source>The table has been sorted or edited since the batch broke off. {cause}</source>
      <translation>일괄 작업이 중단된 뒤 표가 정렬되거나 편집되었습니다. {cause}</translation>
    </message>
    <message>
      <source>The history's settings in {path} can't be read; switch it on or off again.</source>
      <translation>{path}의 기록 설정을 읽을 수 없습니다. 기록을 다시 켜거나 끄세요.</translation>
    </message>
    <message>
      <source>Labels can be kept for 1 to {most} days.</source>
      <translation>라벨은 1~{most}일 동안 보관할 수 있습니다.</translation>
    </message>
    <message>
      <source>Printed</source>
      <translation>인쇄됨</translation>
    </message>
    <message>
      <source>Sent</source>
      <translation>전송됨</translation>
    </message>
    <message>
      <source>Queued</source>
      <translation>대기열에 넣음</translation>
    </message>
    <message>
      <source>In doubt</source>
      <translation>불확실</translation>
    </message>
    <message>
      <source>Sending</source>
      <translation>보내는 중</translation>
    </message>
    <message>
      <source>The history in {path} is full, or its disk is.</source>
      <translation>{path}의 기록이나 그 디스크가 가득 찼습니다.</translation>
    </message>
    <message>
      <source>The history in {path} is damaged; clear it to start afresh.</source>
      <translation>{path}의 기록이 손상되었습니다. 지우고 새로 시작하세요.</translation>
    </message>
    <message>
      <source>The history in {path} can't be used: {cause}.</source>
      <translation>{path}의 기록을 쓸 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>The history was written by a later version of this program.</source>
      <translation>이 프로그램의 더 새 버전이 쓴 기록입니다.</translation>
    </message>
    <message>
      <source>The history has no label {number}; it may have expired.</source>
      <translation>기록에 라벨 {number}이(가) 없습니다. 기한이 지났을 수 있습니다.</translation>
    </message>
    <message>
      <source>The printer dropped the connection; it may be in use by another program or computer.</source>
      <translation>프린터가 연결을 끊었습니다. 다른 프로그램이나 컴퓨터에서 사용 중일 수 있습니다.</translation>
    </message>
    <message>
      <source>{cause}; check its paper, cover and cable, then try again.</source>
      <translation>{cause}. 용지, 덮개, 케이블을 확인하고 다시 시도하세요.</translation>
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
      <source>{cause} after {amount}; check what was printed before you send again.</source>
      <translation>{amount} 전송 후 {cause}. 다시 보내기 전에 인쇄된 내용을 확인하세요.</translation>
    </message>
    <message>
      <source>{cause} after {amount}. Let the printer print what it holds, and then restart it to clear the unfinished label before you send again.</source>
      <translation>{amount} 전송 후 {cause}. 프린터가 받은 내용을 다 인쇄하면, 다시 보내기 전에 프린터를 다시 시작해 미완성 라벨을 지우세요.</translation>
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
      <source>{name} is not a letter of a proportional font of this printer.</source>
      <translation>{name} 글자는 이 프린터의 가변 폭 글꼴에 없습니다.</translation>
    </message>
    <message>
      <source>{port} is in use; close the program that has it open.</source>
      <translation>{port} 포트가 사용 중입니다. 이를 연 프로그램을 닫으세요.</translation>
    </message>
    <message>
      <source>You have no permission to use {port}; join the group that owns it (on Linux usually dialout for serial ports and lp for USB printers) and log in again.</source>
      <translation>{port} 포트를 사용할 권한이 없습니다. 소유 그룹(Linux에서 직렬 포트는 보통 dialout, USB 프린터는 lp)에 가입하고 다시 로그인하세요.</translation>
    </message>
    <message>
      <source>Can't open {port} ({cause}); check the name, and that the printer is on and plugged in or paired.</source>
      <translation>{port} 포트를 열 수 없습니다({cause}). 이름과 프린터의 전원, 연결 또는 페어링을 확인하세요.</translation>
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
      <source>{name} is not paired; pair it in the system's Bluetooth settings, then try again.</source>
      <translation>{name} 장치가 페어링되지 않았습니다. 시스템의 블루투스 설정에서 페어링하고 다시 시도하세요.</translation>
    </message>
    <message>
      <source>{name} has both kinds of Bluetooth, and the system tried Classic instead of LE. Pair it and use its serial port, or set the printer to Bluetooth LE only.</source>
      <translation>{name} 장치는 두 가지 블루투스를 모두 지원하며 시스템이 LE 대신 클래식으로 연결을 시도했습니다. 페어링해 직렬 포트를 쓰거나 프린터를 블루투스 LE 전용으로 설정하세요.</translation>
    </message>
    <message>
      <source>Can't connect to {name}; check that it is on, near, and not connected to another device.</source>
      <translation>{name}에 연결할 수 없습니다. 켜져 있고 가까이 있으며 다른 기기에 연결되지 않았는지 확인하세요.</translation>
    </message>
    <message>
      <source>Windows refused access to {name}; close any other program that uses it, or remove it in the Bluetooth settings and pair it again.</source>
      <translation>Windows가 {name} 접근을 거부했습니다. 이를 쓰는 다른 프로그램을 닫거나 Bluetooth 설정에서 제거한 뒤 다시 페어링하세요.</translation>
    </message>
    <message>
      <source>Can't connect to {name} over Bluetooth: {cause}.</source>
      <translation>Bluetooth로 {name}에 연결할 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>Can't search the network; check that this computer is connected to one.</source>
      <translation>네트워크를 검색할 수 없습니다. 이 컴퓨터가 네트워크에 연결되었는지 확인하세요.</translation>
    </message>
    <message>
      <source>The print system's {program} command is missing or doesn't answer; install and start CUPS.</source>
      <translation>인쇄 시스템의 {program} 명령이 없거나 응답하지 않습니다. CUPS를 설치하고 시작하세요.</translation>
    </message>
    <message>
      <source>The print queue {name} did not take the job ({cause}); check it in the system's printer settings.</source>
      <translation>{name} 인쇄 대기열이 작업을 받지 않았습니다({cause}). 시스템의 프린터 설정에서 확인하세요.</translation>
    </message>
    <message>
      <source>The job is queued on {name}; a print queue doesn't say whether it prints.</source>
      <translation>작업을 {name} 대기열에 넣었습니다. 인쇄 대기열은 인쇄 여부를 알려 주지 않습니다.</translation>
    </message>
    <message>
      <source>The job is queued on {name}, but that queue is stopped; resume it in the system's printer settings.</source>
      <translation>작업을 {name} 대기열에 넣었지만 대기열이 중지되어 있습니다. 시스템의 프린터 설정에서 재개하세요.</translation>
    </message>
    <message>
      <source>{host} refused the connection on port {port}; check the address and the port (usually 9100, or 6101 on older Zebra printers). If they are right, it may be in use by another program or computer.</source>
      <translation>{host}에서 {port} 포트 연결을 거부했습니다. 주소와 포트(보통 9100, 구형 Zebra는 6101)를 확인하세요. 맞다면 다른 프로그램이나 컴퓨터에서 사용 중일 수 있습니다.</translation>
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
      <source>{path} is not a printer's device; press Search, or run: printer find usb</source>
      <translation>{path} 경로는 프린터 장치가 아닙니다. 검색을 누르거나 다음을 실행하세요: printer find usb</translation>
    </message>
    <message>
      <source>macOS has no device for USB printers; add a print queue for it instead.</source>
      <translation>macOS에는 USB 프린터용 장치가 없습니다. 대신 인쇄 대기열을 추가하세요.</translation>
    </message>
    <message>
      <source>{outcome} It is a black and white picture of {width} × {height} dots, which PCX x y !&lt;{name} prints.</source>
      <translation>{outcome} {width} × {height}도트의 흑백 그림이며 PCX x y !&lt;{name} 명령으로 인쇄합니다.</translation>
    </message>
    <message>
      <source>Pictures can't be stored on the {printer}; embed the picture in the label.</source>
      <translation>{printer}에는 그림을 저장할 수 없습니다. 그림을 라벨에 포함하세요.</translation>
    </message>
    <message>
      <source>The {printer} prints at most {most} dots across.</source>
      <translation>{printer}은(는) 가로로 최대 {most}도트를 인쇄합니다.</translation>
    </message>
    <message>
      <source>No dot of the picture would print; use a darker one.</source>
      <translation>그림에서 인쇄될 도트가 없습니다. 더 진한 그림을 쓰세요.</translation>
    </message>
    <message>
      <source>{name} is not a black and white PCX picture, so a label can't print it.</source>
      <translation>{name}은(는) 흑백 PCX 그림이 아니어서 라벨이 인쇄할 수 없습니다.</translation>
    </message>
    <message>
      <source>The label names no picture on the printer.</source>
      <translation>라벨이 프린터의 그림을 참조하지 않습니다.</translation>
    </message>
    <message>
      <source>The printer has no format {name}, so its labels would not print. Store the format on the printer first, or correct the name.</source>
      <translation>프린터에 {name} 서식이 없어 라벨이 인쇄되지 않습니다. 먼저 서식을 프린터에 저장하거나 이름을 고치세요.</translation>
    </message>
    <message>
      <source>The printer has no picture {name}, so it will be missing from the label. Store the picture on the printer first, or embed it.</source>
      <translation>프린터에 {name} 그림이 없어 라벨에서 빠집니다. 먼저 그림을 프린터에 저장하거나 라벨에 포함하세요.</translation>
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
      <source>The printer has stopped answering; check that it is on and awake, and send again.</source>
      <translation>프린터의 응답이 끊겼습니다. 켜져 있고 절전 상태가 아닌지 확인한 뒤 다시 보내세요.</translation>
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
      <translation>{value} 값은 보낼 수 없습니다. 따옴표, 줄 바꿈, 명령, 프린터에 없는 문자를 빼세요.</translation>
    </message>
    <message>
      <source>The printer's language is {language}, so it may not print CPCL.</source>
      <translation>프린터의 언어가 {language}이므로 CPCL을 인쇄하지 못할 수 있습니다.</translation>
    </message>
    <message>
      <source>{name} is not the name of a setting; they look like media.type.</source>
      <translation>설정 이름이 아닙니다: {name}. 설정 이름은 media.type과 같은 형태입니다.</translation>
    </message>
    <message>
      <source>{name} takes at most {most} characters.</source>
      <translation>{name} 값은 최대 {most}자입니다.</translation>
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
      <source>Set {name} from {old} to {new}</source>
      <translation>{name} 변경: {old} → {new}</translation>
    </message>
    <message>
      <source>Store {name}, replacing any file of that name</source>
      <translation>{name} 저장(같은 이름의 파일은 덮어씀)</translation>
    </message>
    <message>
      <source>Replace the file {name}</source>
      <translation>{name} 파일 바꾸기</translation>
    </message>
    <message>
      <source>Add the file {name}</source>
      <translation>{name} 파일 추가</translation>
    </message>
    <message>
      <source>Network identity is left out: {names}.</source>
      <translation>네트워크 식별 정보는 제외됩니다: {names}.</translation>
    </message>
    <message>
      <source>This printer lacks these settings: {names}.</source>
      <translation>이 프린터에는 다음 설정이 없습니다: {names}.</translation>
    </message>
    <message>
      <source>Restored. Changes confirmed: {confirmed}.</source>
      <translation>복원했습니다. 확인된 변경: {confirmed}.</translation>
    </message>
    <message>
      <source>Changes confirmed: {confirmed}. Sent but not checked: {unchecked}. Refused: {refused}.</source>
      <translation>확인된 변경: {confirmed}. 보냈지만 미확인: {unchecked}. 거부: {refused}.</translation>
    </message>
    <message>
      <source>{cause} The restore stopped at {name}.</source>
      <translation>{cause} 복원이 {name}에서 중단되었습니다.</translation>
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
      <translation>{name} 이름으로 저장된 프린터가 없습니다.</translation>
    </message>
    <message>
      <source>{name} could not be fetched, so what it prints is not in the history.</source>
      <translation>{name} 파일을 가져오지 못해 그 인쇄 내용은 기록에 없습니다.</translation>
    </message>
    <message>
      <source>Only a label can be stored as a format; this is a receipt or a format's use.</source>
      <translation>라벨만 서식으로 저장할 수 있습니다. 이것은 영수증이거나 서식 사용입니다.</translation>
    </message>
    <message>
      <source>A format has fields only in text and barcodes; give {names} a value.</source>
      <translation>서식에서는 텍스트와 바코드에만 필드를 쓸 수 있습니다. {names}에 값을 지정하세요.</translation>
    </message>
    <message>
      <source>The printer's list of settings stopped before its end; try again.</source>
      <translation>프린터의 설정 목록이 도중에 끊겼습니다. 다시 시도하세요.</translation>
    </message>
    <message>
      <source>The printer has no setting {name}; check the name.</source>
      <translation>프린터에 {name} 설정이 없습니다. 이름을 확인하세요.</translation>
    </message>
    <message>
      <source>The printer did not take {value} for {name}; it has {now}.</source>
      <translation>프린터가 {name}에 {value} 값을 받아들이지 않았습니다. 현재 값은 {now}입니다.</translation>
    </message>
    <message>
      <source>Printed: the printer confirmed every row.</source>
      <translation>인쇄했습니다. 프린터가 모든 행을 확인했습니다.</translation>
    </message>
    <message>
      <source>Sent, without word from the printer on the result.</source>
      <translation>보냈지만 프린터가 결과를 알려 주지 않았습니다.</translation>
    </message>
    <message>
      <source>Sent {title} ({size}) to {name}.</source>
      <translation>{name}에 {title}({size}) 작업을 보냈습니다.</translation>
    </message>
    <message>
      <source>Sent {title} ({size}) to {name}; it prints no label.</source>
      <translation>{title}({size})을(를) {name}에 보냈습니다. 인쇄되는 라벨은 없습니다.</translation>
    </message>
    <message>
      <source>Printed {title} on {name}.</source>
      <translation>{name}에서 {title} 작업을 인쇄했습니다.</translation>
    </message>
    <message>
      <source>In doubt: {rows}. It confirmed the others.</source>
      <translation>불확실: {rows}. 나머지는 프린터가 확인했습니다.</translation>
    </message>
    <message>
      <source>It paused during {rows}; check the label on which it stopped.</source>
      <translation>{rows} 인쇄 중에 잠시 멈췄습니다. 멈춘 곳의 라벨을 확인하세요.</translation>
    </message>
    <message>
      <source>{cause} Confirmed: {confirmed}. In doubt: {doubtful}.</source>
      <translation>{cause} 확인됨: {confirmed}. 불확실: {doubtful}.</translation>
    </message>
    <message>
      <source>{account} The printer may still print those once it is ready, so look at its last label first.</source>
      <translation>{account} 불확실한 것도 프린터가 준비되면 인쇄될 수 있으니 먼저 마지막 라벨을 확인하세요.</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>{number}행</translation>
    </message>
    <message>
      <source>label {number}</source>
      <translation>{number}번째 라벨</translation>
    </message>
    <message>
      <source>rows {numbers}</source>
      <translation>{numbers}행</translation>
    </message>
    <message>
      <source>labels {numbers}</source>
      <translation>{numbers}번째 라벨</translation>
    </message>
    <message>
      <source>Type pairs of hex digits such as 1b 68, or text that the printer's encoding has.</source>
      <translation>1b 68 같은 16진수 쌍이나 프린터 인코딩에 있는 텍스트를 입력하세요.</translation>
    </message>
    <message>
      <source>{name} can't be a file name on the printer; use letters, digits and a dot.</source>
      <translation>{name} 이름은 프린터의 파일에 쓸 수 없습니다. 영문자, 숫자, 점을 사용하세요.</translation>
    </message>
    <message>
      <source>{name} doesn't fit the printer; use up to 8 letters or digits, a dot and up to 3 more, like {like}.</source>
      <translation>{name} 이름은 프린터에 맞지 않습니다. {like}처럼 영문자나 숫자 8자 이내, 점, 3자 이내로 쓰세요.</translation>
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
      <source>The printer was switched off or restarted.</source>
      <translation>프린터가 꺼졌거나 다시 시작되었습니다.</translation>
    </message>
    <message>
      <source>It does not answer; check its paper, cover and battery</source>
      <translation>응답이 없습니다. 용지, 덮개, 배터리를 확인하세요</translation>
    </message>
    <message>
      <source>The printer is still not ready ({state}).</source>
      <translation>프린터가 아직 준비되지 않았습니다({state}).</translation>
    </message>
    <message>
      <source>It takes no data; check its paper and cover</source>
      <translation>데이터를 받지 않습니다. 용지와 덮개를 확인하세요</translation>
    </message>
    <message>
      <source>Waiting for the printer: {state}.</source>
      <translation>프린터를 기다리는 중: {state}.</translation>
    </message>
    <message>
      <source>The printer missed a status request, so it may have restarted or slept, and lost labels. If that happens with every job, check the printer model.</source>
      <translation>프린터가 상태 요청에 한 번 응답하지 않았습니다. 재시작되거나 절전 상태가 되어 라벨이 빠졌을 수 있습니다. 작업마다 그렇다면 프린터 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>The file was still being written, so only its first part was sent.</source>
      <translation>파일이 아직 쓰이는 중이어서 앞부분만 보냈습니다.</translation>
    </message>
    <message>
      <source>{cause} Nothing of this file was printed.</source>
      <translation>{cause} 이 파일은 아무것도 인쇄되지 않았습니다.</translation>
    </message>
    <message>
      <source>The program stopped while this file was being sent. Look at the printer before you drop it again.</source>
      <translation>이 파일을 보내는 중에 프로그램이 멈췄습니다. 다시 넣기 전에 프린터를 확인하세요.</translation>
    </message>
    <message>
      <source>{path} is not a folder.</source>
      <translation>{path}은(는) 폴더가 아닙니다.</translation>
    </message>
    <message>
      <source>{path} is being watched already.</source>
      <translation>{path} 폴더는 이미 감시 중입니다.</translation>
    </message>
    <message>
      <source>{path} is in the watched folder; keep it somewhere else.</source>
      <translation>{path} 파일이 감시 폴더 안에 있습니다. 다른 곳에 두세요.</translation>
    </message>
    <message>
      <source>The program stopped while this file was being read. Nothing of it was printed.</source>
      <translation>이 파일을 읽는 중에 프로그램이 멈췄습니다. 아무것도 인쇄되지 않았습니다.</translation>
    </message>
    <message>
      <source>The file ends after {count} of the {fields} values of {name}, so it may have been cut short.</source>
      <translation>파일이 {name}의 값 {fields}개 중 {count}개 뒤에서 끝납니다. 중간에 잘렸을 수 있습니다.</translation>
    </message>
    <message>
      <source>A watched folder sends nothing that changes the printer. {cause}</source>
      <translation>감시 폴더는 프린터를 바꾸는 내용을 보내지 않습니다. {cause}</translation>
    </message>
    <message>
      <source>{names} would print unfilled.</source>
      <translation>{names}이(가) 채워지지 않은 채 인쇄됩니다.</translation>
    </message>
    <message>
      <source>The file has no label that prints.</source>
      <translation>파일에 인쇄되는 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>The last label has no PRINT, so the file may have been cut short.</source>
      <translation>마지막 라벨에 PRINT가 없어 파일이 잘렸을 수 있습니다.</translation>
    </message>
    <message>
      <source>The last line has no line end, so the file may have been cut short.</source>
      <translation>마지막 줄에 줄 끝 문자가 없습니다. 파일이 중간에 잘렸을 수 있습니다.</translation>
    </message>
    <message>
      <source>It can't be imported as it is. {cause}</source>
      <translation>그대로는 가져올 수 없습니다. {cause}</translation>
    </message>
    <message>
      <source>This is a table, and the folder is watched without a template to fill from it.</source>
      <translation>데이터 표이지만 이 폴더는 채울 템플릿 없이 감시 중입니다.</translation>
    </message>
    <message>
      <source>The picture is larger than the limit of {limit} megapixels.</source>
      <translation>그림이 한도인 {limit}메가픽셀보다 큽니다.</translation>
    </message>
    <message>
      <source>This label has no pictures to lift barcodes and rules from.</source>
      <translation>이 라벨에는 바코드와 선을 추출할 그림이 없습니다.</translation>
    </message>
    <message>
      <source>No barcodes or rules were found in this label's pictures.</source>
      <translation>이 라벨의 그림에서 바코드나 선을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” would no longer scan.</source>
      <translation>“{data}” 바코드가 더는 스캔되지 않게 됩니다.</translation>
    </message>
    <message>
      <source>The quantity of {count} is now {most}, the most that a label takes.</source>
      <translation>수량 {count}을(를) 라벨의 최대치인 {most}(으)로 바꿨습니다.</translation>
    </message>
    <message>
      <source>A label turns by 90, 180 or 270 degrees.</source>
      <translation>라벨은 90, 180, 270도로만 돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>A label is from 1 x 1 to {width} x {height} dots.</source>
      <translation>라벨 크기는 1 x 1에서 {width} x {height}도트 사이여야 합니다.</translation>
    </message>
    <message>
      <source>The labels would be larger than the limit of {limit} MB; import fewer pages.</source>
      <translation>라벨이 한도인 {limit}MB보다 커집니다. 더 적은 페이지를 가져오세요.</translation>
    </message>
    <message>
      <source>What is outside the frame was left out.</source>
      <translation>틀 밖의 내용은 뺐습니다.</translation>
    </message>
    <message>
      <source>A label does not end before the next starts or the log stops: rows are mixed or missing.</source>
      <translation>다음 라벨이 시작되거나 로그가 끝나기 전에 끝나지 않은 라벨이 있습니다. 행이 섞였거나 빠졌습니다.</translation>
    </message>
    <message>
      <source>Lines of another kind also hold bytes, such as a printer's answers; they were left out.</source>
      <translation>프린터의 응답처럼 다른 종류의 줄에도 바이트가 있으며, 이는 뺐습니다.</translation>
    </message>
    <message>
      <source>Lines of another kind hold bytes that may belong to a label; they were left out.</source>
      <translation>다른 종류의 줄에 라벨의 일부일 수 있는 바이트가 있습니다. 그 줄은 제외했습니다.</translation>
    </message>
    <message>
      <source>The log cuts a row short or leaves rows out, so bytes may be missing.</source>
      <translation>로그가 행을 자르거나 생략해 바이트가 빠졌을 수 있습니다.</translation>
    </message>
    <message>
      <source>Lines of another kind hold what looks like commands; they were left out.</source>
      <translation>다른 종류의 줄에 명령처럼 보이는 내용이 있습니다. 그 줄은 제외했습니다.</translation>
    </message>
    <message>
      <source>Bytes are missing from the dump: the next row's offset is further on.</source>
      <translation>덤프에 바이트가 빠져 있습니다. 다음 줄의 오프셋이 더 뒤에 있습니다.</translation>
    </message>
    <message>
      <source>The dump's offsets are out of order.</source>
      <translation>덤프의 오프셋 순서가 맞지 않습니다.</translation>
    </message>
    <message>
      <source>A row does not have the number of bytes that its line gives.</source>
      <translation>바이트 수가 그 줄에 적힌 것과 다른 행이 있습니다.</translation>
    </message>
    <message>
      <source>A row is logged at another level than the rest, so it may not be a part of the job.</source>
      <translation>나머지와 로그 수준이 다른 행이 있습니다. 작업의 일부가 아닐 수 있습니다.</translation>
    </message>
    <message>
      <source>The rows of several jobs were mixed in the log; each job was read apart.</source>
      <translation>로그에 여러 작업의 행이 섞여 있어 작업별로 나누어 읽었습니다.</translation>
    </message>
    <message>
      <source>The label was turned by {angle} degrees.</source>
      <translation>라벨을 {angle}도 돌렸습니다.</translation>
    </message>
    <message>
      <source>The label is now {width} x {height}.</source>
      <translation>라벨 크기가 이제 {width} x {height}입니다.</translation>
    </message>
    <message>
      <source>It was scaled down to {percent}%, to fit the printer.</source>
      <translation>프린터에 맞게 {percent}%로 줄였습니다.</translation>
    </message>
    <message>
      <source>The label is now {width} wide, but the {printer} prints {most}. Choose a size that fits.</source>
      <translation>라벨 너비가 이제 {width}이지만 {printer} 프린터는 {most}까지 인쇄합니다. 맞는 크기를 고르세요.</translation>
    </message>
    <message>
      <source>The code has no header, so the label's size is a guess.</source>
      <translation>코드에 시작 줄이 없어 라벨 크기는 추정한 것입니다.</translation>
    </message>
    <message>
      <source>No label was found in this code.</source>
      <translation>이 코드에서 라벨을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>The pages hold more than the limit of {limit} MB of pictures.</source>
      <translation>페이지의 그림이 한도인 {limit}MB보다 많습니다.</translation>
    </message>
    <message>
      <source>A page takes longer to read than the limit of {limit} seconds.</source>
      <translation>한 페이지를 읽는 데 한도인 {limit}초보다 오래 걸립니다.</translation>
    </message>
    <message>
      <source>The file is damaged, or needs more than the limit of {limit} MB to read.</source>
      <translation>파일이 손상되었거나 읽는 데 한도인 {limit}MB보다 많이 필요합니다.</translation>
    </message>
    <message>
      <source>The file can't be imported: {cause}.</source>
      <translation>파일을 가져올 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>There is no page {page}; the file has {count}.</source>
      <translation>{page}페이지는 없습니다. 파일은 {count}페이지입니다.</translation>
    </message>
    <message>
      <source>The file has {count} pages, more than the limit of {limit}.</source>
      <translation>파일이 {count}페이지로 한도인 {limit}페이지보다 많습니다.</translation>
    </message>
    <message>
      <source>The file has nothing to print: it is blank, or damaged.</source>
      <translation>인쇄할 내용이 없습니다. 파일이 비었거나 손상되었습니다.</translation>
    </message>
    <message>
      <source>Blank pages were left out.</source>
      <translation>빈 페이지는 뺐습니다.</translation>
    </message>
    <message>
      <source>The text “{text}” lies outside the label, and was left out.</source>
      <translation>“{text}” 텍스트는 라벨 밖에 있어 뺐습니다.</translation>
    </message>
    <message>
      <source>A shape or picture lies outside the label, and was left out.</source>
      <translation>도형이나 그림이 라벨 밖에 있어 뺐습니다.</translation>
    </message>
    <message>
      <source>A label's objects cover more than the limit of {limit} dots.</source>
      <translation>라벨의 개체가 한도인 {limit}도트보다 넓은 면적을 덮습니다.</translation>
    </message>
    <message>
      <source>The text “{text}” was left out: {cause}</source>
      <translation>“{text}” 텍스트를 뺐습니다: {cause}</translation>
    </message>
    <message>
      <source>A shape or picture was left out: {cause}</source>
      <translation>도형이나 그림을 뺐습니다: {cause}</translation>
    </message>
    <message>
      <source>Text that no printer font will do for is sent as a picture.</source>
      <translation>맞는 프린터 글꼴이 없는 텍스트는 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>The text “{text}” runs off the label.</source>
      <translation>“{text}” 텍스트가 라벨을 벗어납니다.</translation>
    </message>
    <message>
      <source>The reversed text “{text}” lies on both black and white, and is a picture.</source>
      <translation>반전 텍스트 “{text}”은(는) 검은 바탕과 흰 바탕에 걸쳐 있어 그림이 되었습니다.</translation>
    </message>
    <message>
      <source>The reversed text “{text}” lies on both black and white; it has one colour.</source>
      <translation>반전 텍스트 “{text}”이(가) 검은 바탕과 흰 바탕에 걸쳐 있지만 색은 하나입니다.</translation>
    </message>
    <message>
      <source>It lies outside the label.</source>
      <translation>라벨 밖에 있습니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” was left out: {cause}</source>
      <translation>“{data}” 바코드를 뺐습니다: {cause}</translation>
    </message>
    <message>
      <source>The barcode “{data}” ran off the label, and was made to fit.</source>
      <translation>“{data}” 바코드가 라벨을 벗어나 안에 맞췄습니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” has modules of one dot, which some scanners can't read.</source>
      <translation>“{data}” 바코드는 모듈이 1도트여서 일부 스캐너가 읽지 못합니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” was moved out from under other ink.</source>
      <translation>“{data}” 바코드를 다른 내용 밑에서 옮겼습니다.</translation>
    </message>
    <message>
      <source>A stamp or a drawing on the page was left out, because the PDF does not say how it looks.</source>
      <translation>PDF에 모양 정보가 없어 페이지의 스탬프나 그림을 제외했습니다.</translation>
    </message>
    <message>
      <source>The note or field “{text}” was left out, because the PDF marks it not to print.</source>
      <translation>PDF에 인쇄하지 않도록 표시되어 있어 메모 또는 필드 “{text}”을(를) 제외했습니다.</translation>
    </message>
    <message>
      <source>The note or field “{text}” was left out, because the PDF does not say how it looks. Open it in a PDF viewer, and print it to a new PDF.</source>
      <translation>PDF에 모양 정보가 없어 메모 또는 필드 “{text}”을(를) 제외했습니다. PDF 뷰어에서 열어 새 PDF로 인쇄하세요.</translation>
    </message>
    <message>
      <source>A page is longer than the limit of {limit} mm.</source>
      <translation>페이지가 한도인 {limit}mm보다 깁니다.</translation>
    </message>
    <message>
      <source>The PDF is damaged. Download or export it again.</source>
      <translation>PDF가 손상되었습니다. 다시 내려받거나 내보내세요.</translation>
    </message>
    <message>
      <source>The PDF is locked with a password. Open it in a PDF viewer, and print it to a new PDF.</source>
      <translation>PDF가 암호로 잠겨 있습니다. PDF 뷰어에서 열어 새 PDF로 인쇄하세요.</translation>
    </message>
    <message>
      <source>A page has more than the limit of {limit} objects.</source>
      <translation>페이지의 개체가 한도인 {limit}개보다 많습니다.</translation>
    </message>
    <message>
      <source>A page has more than the limit of {limit} letters.</source>
      <translation>페이지의 글자가 한도인 {limit}자보다 많습니다.</translation>
    </message>
    <message>
      <source>The letters “{text}” were left out, because the PDF's font {font} is missing or damaged.</source>
      <translation>PDF의 {font} 글꼴이 없거나 손상되어 “{text}” 글자를 뺐습니다.</translation>
    </message>
    <message>
      <source>Text that is askew, pale, partly hidden or in letters that can't be told stays a picture.</source>
      <translation>기울었거나 옅거나 일부 가려졌거나 알아볼 수 없는 글자는 그림으로 남습니다.</translation>
    </message>
    <message>
      <source>It was straightened by {angle} degrees.</source>
      <translation>{angle}도 바로잡았습니다.</translation>
    </message>
    <message>
      <source>Something that looks like a barcode can't be read. It stays a picture, and may not scan.</source>
      <translation>바코드처럼 보이는 것을 읽을 수 없습니다. 그림으로 남으며 스캔되지 않을 수 있습니다.</translation>
    </message>
    <message>
      <source>The label was cut out of its sheet, and the rest was left out.</source>
      <translation>용지에서 라벨을 잘라 내고 나머지는 뺐습니다.</translation>
    </message>
    <message>
      <source>It is not clear where the label ends on its sheet, or how many there are. Look at the result, and crop it if need be.</source>
      <translation>용지에서 라벨이 어디까지인지, 몇 개인지 분명하지 않습니다. 결과를 확인하고 필요하면 자르세요.</translation>
    </message>
    <message>
      <source>“{text}” was left out as instructions, a receipt, a heading or a footer.</source>
      <translation>“{text}”은(는) 안내문, 영수증, 머리말 또는 꼬리말로 보아 제외했습니다.</translation>
    </message>
    <message>
      <source>It is not clear where the label ends on its sheet. Look at the result, and crop it if need be.</source>
      <translation>용지에서 라벨이 어디까지인지 분명하지 않습니다. 결과를 확인하고 필요하면 자르세요.</translation>
    </message>
    <message>
      <source>“{text}” is in no label on its sheet, and was left out.</source>
      <translation>“{text}”은(는) 용지의 어느 라벨에도 속하지 않아 제외했습니다.</translation>
    </message>
    <message>
      <source>Something {x} mm from the left of the sheet and {y} mm from its top is in no label, and was left out.</source>
      <translation>용지 왼쪽에서 {x} mm, 위에서 {y} mm에 있는 내용은 어느 라벨에도 속하지 않아 제외했습니다.</translation>
    </message>
    <message>
      <source>More of the sheet is in no label, and was left out. Parts not listed: {count}.</source>
      <translation>용지의 다른 내용도 어느 라벨에도 속하지 않아 제외했습니다. 목록에 없는 부분: {count}개.</translation>
    </message>
    <message>
      <source>The barcode “{data}” is outside the label, and was left out.</source>
      <translation>“{data}” 바코드는 라벨 밖에 있어 뺐습니다.</translation>
    </message>
    <message>
      <source>The label was turned upright.</source>
      <translation>라벨을 바로 세웠습니다.</translation>
    </message>
    <message>
      <source>This is not a PDF, a picture or ZPL.</source>
      <translation>PDF, 그림, ZPL 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” scans only from close by.</source>
      <translation>“{data}” 바코드는 가까이에서만 스캔됩니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” does not scan: the source prints something else on it.</source>
      <translation>“{data}” 바코드가 스캔되지 않습니다. 원본이 그 위에 다른 것을 인쇄합니다.</translation>
    </message>
    <message>
      <source>The barcode “{data}” no longer scans.</source>
      <translation>“{data}” 바코드가 이제 스캔되지 않습니다.</translation>
    </message>
    <message>
      <source>A QR code's mode can't hold some of “{text}”, so a printer leaves those characters out.</source>
      <translation>QR 코드의 모드가 “{text}”의 일부를 담지 못해 프린터가 그 글자를 뺍니다.</translation>
    </message>
    <message>
      <source>The data of a QR code must start with switches such as QA, so its first three characters are lost.</source>
      <translation>QR 코드의 데이터는 QA 같은 스위치로 시작해야 하므로 처음 세 글자가 사라집니다.</translation>
    </message>
    <message>
      <source>An old kind of Data Matrix became ECC 200.</source>
      <translation>옛 방식의 Data Matrix를 ECC 200으로 바꿨습니다.</translation>
    </message>
    <message>
      <source>This program can't make the type {command}.</source>
      <translation>이 프로그램은 {command} 종류를 만들 수 없습니다.</translation>
    </message>
    <message>
      <source>Its data is damaged.</source>
      <translation>데이터가 손상되었습니다.</translation>
    </message>
    <message>
      <source>A picture has more than the limit of {limit} dots.</source>
      <translation>그림이 한도인 {limit}도트보다 큽니다.</translation>
    </message>
    <message>
      <source>FNC2 and FNC3 can't be kept.</source>
      <translation>FNC2와 FNC3은 유지할 수 없습니다.</translation>
    </message>
    <message>
      <source>Zebra's compressed binary format is not documented.</source>
      <translation>Zebra의 압축 이진 형식은 문서화되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>It stores a font or another file in the printer.</source>
      <translation>프린터에 글꼴이나 다른 파일을 저장합니다.</translation>
    </message>
    <message>
      <source>The picture {name} is in the source's printer, not in the file.</source>
      <translation>{name} 그림은 파일이 아니라 원본의 프린터에 있습니다.</translation>
    </message>
    <message>
      <source>A label that was saved as a picture can't be magnified.</source>
      <translation>그림으로 저장된 라벨은 확대할 수 없습니다.</translation>
    </message>
    <message>
      <source>The pictures have more than the limit of {limit} dots in all.</source>
      <translation>그림을 모두 합치면 한도인 {limit}도트를 넘습니다.</translation>
    </message>
    <message>
      <source>{command} was left out: {cause}</source>
      <translation>{command} 명령을 뺐습니다: {cause}</translation>
    </message>
    <message>
      <source>The stored format {name} is not in the file.</source>
      <translation>저장된 서식 {name}이(가) 파일에 없습니다.</translation>
    </message>
    <message>
      <source>A serial number is in the picture that is kept of an earlier label; here it starts again.</source>
      <translation>앞선 라벨에서 유지되는 그림에 일련번호가 있습니다. 여기서는 처음부터 다시 시작합니다.</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} objects.</source>
      <translation>파일의 개체가 한도인 {limit}개보다 많습니다.</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} pages.</source>
      <translation>파일이 한도인 {limit}페이지보다 깁니다.</translation>
    </message>
    <message>
      <source>This ZPL prints nothing.</source>
      <translation>이 ZPL은 아무것도 인쇄하지 않습니다.</translation>
    </message>
    <message>
      <source>The source prints as a mirror image; this label does not.</source>
      <translation>원본은 좌우가 뒤집혀 인쇄되지만 이 라벨은 그렇지 않습니다.</translation>
    </message>
    <message>
      <source>A date or time from the printer's clock is now fixed text; make it a computed date.</source>
      <translation>프린터 시계의 날짜나 시각이 고정 텍스트가 되었습니다. 계산된 날짜로 바꾸세요.</translation>
    </message>
    <message>
      <source>The source uses an RFID tag; this label does not.</source>
      <translation>원본은 RFID 태그를 사용하지만 이 라벨은 그렇지 않습니다.</translation>
    </message>
    <message>
      <source>{command} sets the printer up, and was left out.</source>
      <translation>{command} 명령은 프린터 설정이므로 뺐습니다.</translation>
    </message>
    <message>
      <source>{command} is not a command that can be imported, and was left out.</source>
      <translation>{command} 명령은 가져올 수 없어 뺐습니다.</translation>
    </message>
    <message>
      <source>The source repeats each serial number; here a counter steps with every copy.</source>
      <translation>원본은 일련번호마다 반복하지만 여기서는 카운터가 매 장 증가합니다.</translation>
    </message>
    <message>
      <source>The font {name} is in the source's printer; a condensed typeface stands in.</source>
      <translation>{name} 글꼴은 원본의 프린터에 있어 좁은 서체로 대신합니다.</translation>
    </message>
    <message>
      <source>Text that runs down or backwards now runs from left to right.</source>
      <translation>세로나 거꾸로 놓인 텍스트가 이제 왼쪽에서 오른쪽으로 놓입니다.</translation>
    </message>
    <message>
      <source>Only decimal numbers can be counted.</source>
      <translation>10진수만 셀 수 있습니다.</translation>
    </message>
    <message>
      <source>“{text}” is in a national character set, where a sign such as # or [ may stand for another.</source>
      <translation>“{text}”은(는) 국가별 문자 집합으로 되어 있어 #이나 [ 같은 기호가 다른 글자를 뜻할 수 있습니다.</translation>
    </message>
    <message>
      <source>“{text}” is in an encoding that only the source's printer knows.</source>
      <translation>“{text}”은(는) 원본의 프린터만 아는 인코딩으로 되어 있습니다.</translation>
    </message>
    <message>
      <source>A picture has less data than it declares, so a part of it is missing.</source>
      <translation>그림의 데이터가 선언보다 적어 일부가 빠졌습니다.</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} commands.</source>
      <translation>파일의 명령이 한도인 {limit}개보다 많습니다.</translation>
    </message>
    <message>
      <source>The last label has no ^XZ, so the file may have been cut short.</source>
      <translation>마지막 라벨에 ^XZ가 없어 파일이 잘렸을 수 있습니다.</translation>
    </message>
    <message>
      <source>“{text}” has more lines than its block, as it has in the source.</source>
      <translation>“{text}”은(는) 원본에서처럼 블록보다 줄이 많습니다.</translation>
    </message>
    <message>
      <source>“{text}” does not print, because its block is too narrow.</source>
      <translation>“{text}”은(는) 블록이 너무 좁아 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>Outside the labels</source>
      <translation>라벨 밖</translation>
    </message>
    <message>
      <source>Label {number}</source>
      <translation>라벨 {number}</translation>
    </message>
    <message>
      <source>Label {number} (it was {former})</source>
      <translation>라벨 {number}(이전 {former})</translation>
    </message>
    <message>
      <source>Taken out: {commands}.</source>
      <translation>뺀 것: {commands}.</translation>
    </message>
    <message>
      <source>Put in: {commands}.</source>
      <translation>넣은 것: {commands}.</translation>
    </message>
    <message>
      <source>No longer left on for the next job: {commands}.</source>
      <translation>다음 작업까지 남지 않게 됨: {commands}.</translation>
    </message>
    <message>
      <source>Now left on for the next job: {commands}.</source>
      <translation>다음 작업까지 남게 됨: {commands}.</translation>
    </message>
    <message>
      <source>Text that Send leaves out, but that prints if the file is sent as it is, was “{old}” and is “{new}”.</source>
      <translation>보내기에서는 빠지지만 파일을 그대로 보내면 인쇄되는 텍스트가 “{old}”에서 “{new}”(으)로 바뀌었습니다.</translation>
    </message>
    <message>
      <source>Its commands come in another order or number.</source>
      <translation>명령의 순서나 개수가 다릅니다.</translation>
    </message>
    <message>
      <source>It is for a printer of another resolution.</source>
      <translation>해상도가 다른 프린터용입니다.</translation>
    </message>
    <message>
      <source>Its size was {was_across} x {was_down}, and is {across} x {down}.</source>
      <translation>크기가 {was_across} x {was_down}에서 {across} x {down}(으)로 바뀌었습니다.</translation>
    </message>
    <message>
      <source>It looks different.</source>
      <translation>모양이 다릅니다.</translation>
    </message>
    <message>
      <source>Its later copies count differently.</source>
      <translation>이후 장의 번호가 다르게 매겨집니다.</translation>
    </message>
    <message>
      <source>It looks the same here, but other parts of it are red.</source>
      <translation>여기서는 같아 보이지만 빨간색인 부분이 다릅니다.</translation>
    </message>
    <message>
      <source>It looks the same here, but its text is in another code page, which nothing in the job selects.</source>
      <translation>여기서는 같아 보이지만 텍스트가 다른 코드 페이지로 되어 있고, 작업에서 그 코드 페이지를 선택하지 않습니다.</translation>
    </message>
    <message>
      <source>It looks the same here, but a variable, a condition or something that the printer draws differs.</source>
      <translation>여기서는 같아 보이지만 변수, 조건 또는 프린터가 그리는 내용이 다릅니다.</translation>
    </message>
    <message>
      <source>Its quantity was {old}, and is {new}.</source>
      <translation>수량이 {old}에서 {new}(으)로 바뀌었습니다.</translation>
    </message>
    <message>
      <source>It was added.</source>
      <translation>추가되었습니다.</translation>
    </message>
    <message>
      <source>It was removed.</source>
      <translation>제거되었습니다.</translation>
    </message>
    <message>
      <source>A merge takes another table, or reads it differently.</source>
      <translation>병합에서 다른 표를 쓰거나 표를 다르게 읽습니다.</translation>
    </message>
    <message>
      <source>A merge takes other columns for its variables, its copies or its lines.</source>
      <translation>병합에서 변수, 매수 또는 줄에 다른 열을 씁니다.</translation>
    </message>
    <message>
      <source>The two files print the same.</source>
      <translation>두 파일은 똑같이 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Further differences: {count:,}.</source>
      <translation>그 밖의 차이: {count:,}개.</translation>
    </message>
    <message>
      <source>Before: {name}</source>
      <translation>이전: {name}</translation>
    </message>
    <message>
      <source>After: {name}</source>
      <translation>이후: {name}</translation>
    </message>
    <message>
      <source>Red is gone, and blue is new</source>
      <translation>빨강은 없어진 것, 파랑은 새것</translation>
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
      <source>{item} has {gap} of clear space beside it; scanners need {needed}.</source>
      <translation>{item} 옆의 여백이 {gap}입니다. 스캐너에는 {needed} 이상이 필요합니다.</translation>
    </message>
    <message>
      <source>The narrow bars of {item} are {width} mm wide; GS1 asks for at least {least} mm.</source>
      <translation>{item}의 좁은 막대 너비가 {width}mm입니다. GS1은 {least}mm 이상을 요구합니다.</translation>
    </message>
    <message>
      <source>Widen the bars</source>
      <translation>막대 넓히기</translation>
    </message>
    <message>
      <source>A picture on line {line} covers part of {item}.</source>
      <translation>{line}번째 줄의 그림이 {item}의 일부를 가립니다.</translation>
    </message>
    <message>
      <source>{item} did not scan, even by itself; try a higher ratio or longer data.</source>
      <translation>{item} 항목은 단독으로도 스캔되지 않습니다. 비율을 높이거나 데이터를 늘려 보세요.</translation>
    </message>
    <message>
      <source>{item} does not scan: it is cut off, or something is on it or too near.</source>
      <translation>{item} 항목이 스캔되지 않습니다. 잘렸거나 다른 것이 겹치거나 너무 가깝습니다.</translation>
    </message>
    <message>
      <source>{text} names the column “{column}” but is not a variable, so it would print as it is written.</source>
      <translation>{text}은(는) “{column}” 열을 가리키지만 변수가 아니어서 적힌 그대로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Make it a variable</source>
      <translation>변수로 만들기</translation>
    </message>
    <message>
      <source>The header says {value} dots an inch, which the {printer} does not print.</source>
      <translation>시작 줄의 해상도는 인치당 {value}도트이지만 {printer} 프린터는 이를 지원하지 않습니다.</translation>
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
      <translation>마지막 사본 전에 COUNT로 인해 {item} 값이 0보다 작아집니다.</translation>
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
      <source>PREFEED draws back {length}, more than the label's {height}; the paper may slip out.</source>
      <translation>PREFEED가 라벨 높이({height})보다 긴 {length}만큼 되감습니다. 용지가 빠질 수 있습니다.</translation>
    </message>
    <message>
      <source>Make it a computed date</source>
      <translation>계산된 날짜로 바꾸기</translation>
    </message>
    <message>
      <source>Make it a formula</source>
      <translation>수식으로 만들기</translation>
    </message>
    <message>
      <source>{text} is not a variable's name, so it would print as it is written.</source>
      <translation>{text} 부분은 변수 이름이 아니므로 쓰인 그대로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{text} is the name of one variable, and not a subtraction.</source>
      <translation>{text}은(는) 뺄셈이 아니라 변수 하나의 이름입니다.</translation>
    </message>
    <message>
      <source>COUNT starts again with each row of a merge, so {item} would repeat; a counter does not.</source>
      <translation>COUNT는 병합할 때 행마다 처음부터 시작하므로 {item} 값이 반복됩니다. 카운터는 반복되지 않습니다.</translation>
    </message>
    <message>
      <source>Make it a counter</source>
      <translation>카운터로 바꾸기</translation>
    </message>
    <message>
      <source>Number the copies of each row</source>
      <translation>각 행의 장마다 번호 매기기</translation>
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
      <source>End every line with CR LF</source>
      <translation>모든 줄을 CR LF로 끝내기</translation>
    </message>
    <message>
      <source>Write the commands in capitals</source>
      <translation>명령을 대문자로 쓰기</translation>
    </message>
    <message>
      <source>Split the lines</source>
      <translation>줄 나누기</translation>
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
      <source>Add a header</source>
      <translation>시작 줄 추가</translation>
    </message>
    <message>
      <source>Put the unit after the header</source>
      <translation>단위를 시작 줄 뒤에 두기</translation>
    </message>
    <message>
      <source>End the label below its last item</source>
      <translation>마지막 항목 아래에서 라벨 끝내기</translation>
    </message>
    <message>
      <source>End it with PRINT</source>
      <translation>PRINT로 끝내기</translation>
    </message>
    <message>
      <source>Move the comment out</source>
      <translation>주석을 밖으로 옮기기</translation>
    </message>
    <message>
      <source>Keep as a plain group</source>
      <translation>일반 그룹으로 두기</translation>
    </message>
    <message>
      <source>Draw it again</source>
      <translation>다시 그리기</translation>
    </message>
    <message>
      <source>Write it as Send does</source>
      <translation>보낼 때처럼 쓰기</translation>
    </message>
    <message>
      <source>Use ordinary spaces</source>
      <translation>일반 공백 사용</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>제거</translation>
    </message>
    <message>
      <source>Add the space</source>
      <translation>공백 추가</translation>
    </message>
    <message>
      <source>Write {command}</source>
      <translation>{command} 표기로 쓰기</translation>
    </message>
    <message>
      <source>Turn this text into a picture</source>
      <translation>이 텍스트를 그림으로 바꾸기</translation>
    </message>
    <message>
      <source>Send it as UTF-8</source>
      <translation>UTF-8로 보내기</translation>
    </message>
    <message>
      <source>Embed the picture</source>
      <translation>그림 포함</translation>
    </message>
    <message>
      <source>Move it onto the label</source>
      <translation>라벨 안으로 옮기기</translation>
    </message>
    <message>
      <source>{item} may run off the label, but the width of its font is only a guess.</source>
      <translation>{item} 항목이 라벨을 벗어날 수 있습니다. 다만 글꼴 너비는 추정값입니다.</translation>
    </message>
    <message>
      <source>{item} runs {length} past the end of the print head.</source>
      <translation>{item} 항목이 프린트 헤드 끝을 {length} 넘습니다.</translation>
    </message>
    <message>
      <source>{item} runs {length} off the label.</source>
      <translation>{item} 항목이 라벨을 {length} 벗어납니다.</translation>
    </message>
    <message>
      <source>{item} is outside the label and won't print.</source>
      <translation>{item} 항목은 라벨 밖에 있어 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>The label is {width} wide; the {printer} prints {most}.</source>
      <translation>라벨 너비가 {width}입니다. {printer} 프린터는 {most}까지 인쇄합니다.</translation>
    </message>
    <message>
      <source>Use the printer's width</source>
      <translation>프린터의 너비 사용</translation>
    </message>
    <message>
      <source>This line is too long for the paper, and breaks between “{before}” and “{after}”.</source>
      <translation>이 줄은 용지보다 길어 “{before}”, “{after}” 사이에서 줄이 바뀝니다.</translation>
    </message>
    <message>
      <source>This is GS1 data in a plain barcode: scanners will read its brackets as text.</source>
      <translation>일반 바코드에 GS1 데이터가 들어 있습니다. 스캐너가 괄호를 텍스트로 읽게 됩니다.</translation>
    </message>
    <message>
      <source>A GS1 field of variable length needs a separator after it, which the printer may not add.</source>
      <translation>가변 길이 GS1 필드 뒤에는 구분 문자가 필요한데 프린터가 넣지 않을 수 있습니다.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) is on this label twice, as “{first}” and “{second}”.</source>
      <translation>GS1 ({code}) 필드가 이 라벨에 “{first}”와(과) “{second}”(으)로 두 번 있습니다.</translation>
    </message>
    <message>
      <source>Make it a GS1 value</source>
      <translation>GS1 값으로 바꾸기</translation>
    </message>
    <message>
      <source>GS1 does not allow ({code}) together with ({other}).</source>
      <translation>GS1은 ({code})와 ({other})를 함께 쓰는 것을 허용하지 않습니다.</translation>
    </message>
    <message>
      <source>GS1 field ({code}) needs one of these on its label: {others}.</source>
      <translation>GS1 ({code}) 필드는 라벨에 다음 중 하나가 있어야 합니다: {others}.</translation>
    </message>
    <message>
      <source>The lines of this label differ in {name}: “{first}” and “{other}”. Outside a table's row that repeats, only the first line counts.</source>
      <translation>이 라벨의 항목들은 {name} 값이 “{first}”와(과) “{other}”(으)로 다릅니다. 표의 반복 행 밖에서는 첫 항목만 쓰입니다.</translation>
    </message>
    <message>
      <source>These values make the content {length} longer than the label, and what lies past its end won't print. Use a longer label, or frames that grow on continuous paper.</source>
      <translation>이 값으로는 내용이 라벨보다 {length} 길어 끝을 넘는 부분이 인쇄되지 않습니다. 더 긴 라벨을 쓰거나 연속 용지에서 늘어나는 틀을 쓰세요.</translation>
    </message>
    <message>
      <source>Treat as variables</source>
      <translation>변수로 취급</translation>
    </message>
    <message>
      <source>These look like variables, but print as they are written: {names}</source>
      <translation>변수처럼 보이지만 쓰인 그대로 인쇄됩니다: {names}</translation>
    </message>
    <message>
      <source>{item} may overlap {other} on line {line}, but the font's size is only a guess.</source>
      <translation>{item} 항목이 {line}번째 줄의 {other} 항목과 겹칠 수 있습니다. 다만 글꼴 크기는 추정값입니다.</translation>
    </message>
    <message>
      <source>{item} overlaps {other} on line {line}.</source>
      <translation>{item} 항목이 {line}번째 줄의 {other} 항목과 겹칩니다.</translation>
    </message>
    <message>
      <source>{item} is white on white, wholly or in part; it needs a black ground.</source>
      <translation>{item}의 전부 또는 일부가 흰 바탕에 흰색입니다. 검은 바탕이 필요합니다.</translation>
    </message>
    <message>
      <source>{item} runs into the black area on line {line}, where it can't be read.</source>
      <translation>{item}이(가) {line}번째 줄의 검은 영역에 걸쳐 그 부분은 읽을 수 없습니다.</translation>
    </message>
    <message>
      <source>The lines of {item} overprint: they are {pitch} apart, and the font needs {needed}.</source>
      <translation>{item}의 줄이 겹쳐 인쇄됩니다. 줄 간격이 {pitch}인데 글꼴에는 {needed} 이상이 필요합니다.</translation>
    </message>
    <message>
      <source>Use the font's line height</source>
      <translation>글꼴의 줄 높이 사용</translation>
    </message>
    <message>
      <source>The job is {size:,} bytes and will take about {seconds} seconds on this connection.</source>
      <translation>작업이 {size:,}바이트이며 이 연결에서는 약 {seconds}초가 걸립니다.</translation>
    </message>
    <message>
      <source>{item} reads from right to left, but a printer's font prints it backwards.</source>
      <translation>{item}은(는) 오른쪽에서 왼쪽으로 읽지만 프린터 글꼴은 거꾸로 인쇄합니다.</translation>
    </message>
    <message>
      <source>Set it in a typeface</source>
      <translation>서체로 바꾸기</translation>
    </message>
    <message>
      <source>Add COUNTRY {name}</source>
      <translation>COUNTRY {name} 추가</translation>
    </message>
    <message>
      <source>Nothing in the job selects {encoding}, and the {printer} reads {usual} unless it is set up otherwise. Select the code page with COUNTRY, or print exactly as previewed.</source>
      <translation>작업에서 {encoding}을(를) 선택하지 않으며, {printer}은(는) 따로 설정하지 않으면 {usual}(으)로 읽습니다. COUNTRY로 코드 페이지를 선택하거나 미리 보기 그대로 인쇄하세요.</translation>
    </message>
    <message>
      <source>A receipt has no page, so it keeps its size and direction.</source>
      <translation>영수증에는 페이지가 없어 크기와 방향이 유지됩니다.</translation>
    </message>
    <message>
      <source>Lines now end in CR LF.</source>
      <translation>이제 줄이 CR LF로 끝납니다.</translation>
    </message>
    <message>
      <source>This file has too many labels to convert; convert its template.</source>
      <translation>이 파일은 라벨이 너무 많아 변환할 수 없습니다. 템플릿을 변환하세요.</translation>
    </message>
    <message>
      <source>An item with no fixed place was left where it was.</source>
      <translation>고정 위치가 없는 항목은 그 자리에 두었습니다.</translation>
    </message>
    <message>
      <source>A picture that is not in the file keeps its size.</source>
      <translation>파일에 들어 있지 않은 그림은 크기가 유지됩니다.</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it was embedded.</source>
      <translation>{name} 파일은 {printer}에 저장할 수 없어 라벨에 포함했습니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it became a plain picture.</source>
      <translation>{printer}에 {command} 명령이 없어 일반 그림으로 바꿨습니다.</translation>
    </message>
    <message>
      <source>A barcode's module is now a single dot, which some scanners can't read.</source>
      <translation>바코드 모듈이 1도트가 되어 일부 스캐너에서 읽지 못할 수 있습니다.</translation>
    </message>
    <message>
      <source>A barcode's module of {old} dots became {new}.</source>
      <translation>바코드 모듈을 {old}도트에서 {new}도트로 바꿨습니다.</translation>
    </message>
    <message>
      <source>{command} is written as the {printer} takes it.</source>
      <translation>{command} 명령을 {printer}에 맞게 썼습니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is sent as dots.</source>
      <translation>{printer}에 {command} 명령이 없어 도트로 보냅니다.</translation>
    </message>
    <message>
      <source>The file is now in the encoding {name}.</source>
      <translation>파일 인코딩이 이제 {name}입니다.</translation>
    </message>
    <message>
      <source>A group could not be drawn again, so it is now a plain one: {cause}</source>
      <translation>그룹을 다시 그릴 수 없어 일반 그룹이 되었습니다: {cause}</translation>
    </message>
    <message>
      <source>{command} is kept as it is: its place is not known.</source>
      <translation>{command} 명령은 위치를 알 수 없어 그대로 두었습니다.</translation>
    </message>
    <message>
      <source>The {printer} takes no font files, such as {font}.</source>
      <translation>{printer}은(는) {font} 같은 글꼴 파일을 받지 않습니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks COUNTRY {name}, so it is now USA.</source>
      <translation>{printer}에는 COUNTRY {name}이(가) 없어 USA로 바꿨습니다.</translation>
    </message>
    <message>
      <source>The font file {old} became one of the printer's own fonts.</source>
      <translation>글꼴 파일 {old}을(를) 프린터 내장 글꼴로 바꿨습니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is now a comment.</source>
      <translation>{printer}에 {command} 명령이 없어 주석으로 바꿨습니다.</translation>
    </message>
    <message>
      <source>A receipt's fonts and lengths were changed to the nearest.</source>
      <translation>영수증의 글꼴과 길이를 가장 가까운 값으로 바꿨습니다.</translation>
    </message>
    <message>
      <source>Some text is now sent in the code page {name}.</source>
      <translation>일부 텍스트는 이제 {name} 코드 페이지로 보냅니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is written with other commands.</source>
      <translation>{printer}에 {command} 명령이 없어 다른 명령으로 썼습니다.</translation>
    </message>
    <message>
      <source>Text that no font of the printer is small enough for is sent as a picture.</source>
      <translation>프린터의 어느 글꼴보다도 작은 텍스트는 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>Arabic or Hebrew that printed from left to right now runs from right to left.</source>
      <translation>왼쪽에서 오른쪽으로 인쇄되던 아랍어나 히브리어가 이제 오른쪽에서 왼쪽으로 놓입니다.</translation>
    </message>
    <message>
      <source>Text that no longer fitted its frame now shrinks to fit.</source>
      <translation>틀에 들어가지 않게 된 텍스트는 이제 틀에 맞게 축소됩니다.</translation>
    </message>
    <message>
      <source>A text with variables became a text box, which fits each value.</source>
      <translation>변수가 있는 텍스트를 값마다 크기를 맞추는 텍스트 상자로 바꿨습니다.</translation>
    </message>
    <message>
      <source>Joined text became separate texts, which a longer value won't push along.</source>
      <translation>연결 텍스트를 개별 텍스트로 나눴습니다. 값이 길어져도 뒤의 텍스트가 밀리지 않습니다.</translation>
    </message>
    <message>
      <source>An underline or black ground is now a line, which won't follow a value's length.</source>
      <translation>밑줄이나 검은 바탕을 선으로 바꿨습니다. 값의 길이를 따라가지 않습니다.</translation>
    </message>
    <message>
      <source>The {printer} lacks some letters, so their text is sent as a picture.</source>
      <translation>{printer}에 없는 글자가 든 텍스트는 그림으로 보냅니다.</translation>
    </message>
    <message>
      <source>Some text is now only {height} high.</source>
      <translation>일부 텍스트의 높이가 이제 {height}에 불과합니다.</translation>
    </message>
    <message>
      <source>Text {old} high is now {new} high, in font {font}.</source>
      <translation>높이가 {old}인 텍스트가 이제 {new}(글꼴 {font})입니다.</translation>
    </message>
    <message>
      <source>Letters {old} wide are now {new} wide, in font {font}.</source>
      <translation>너비가 {old}이던 글자가 이제 {font} 글꼴로 너비 {new}입니다.</translation>
    </message>
    <message>
      <source>The printer can't justify this item, so longer values won't stay aligned.</source>
      <translation>프린터가 이 항목을 정렬할 수 없어 값이 길어지면 정렬이 어긋납니다.</translation>
    </message>
    <message>
      <source>A justified text became a text box, so that it stays aligned.</source>
      <translation>정렬이 유지되도록 정렬된 텍스트를 텍스트 상자로 바꿨습니다.</translation>
    </message>
    <message>
      <source>A barcode has no command for this angle, so it is sent as dots.</source>
      <translation>이 각도의 바코드 명령이 없어 도트로 보냅니다.</translation>
    </message>
    <message>
      <source>{command} can't be turned so, and became a TEXT for each part.</source>
      <translation>{command} 명령은 그렇게 돌릴 수 없어 부분마다 TEXT로 바꿨습니다.</translation>
    </message>
    <message>
      <source>{command} can't print these dots turned, so it became a picture.</source>
      <translation>{command} 명령으로는 이 도트를 돌려 인쇄할 수 없어 그림으로 바꿨습니다.</translation>
    </message>
    <message>
      <source>{command} is in its place, but could not be turned.</source>
      <translation>{command} 명령은 위치만 맞추고 돌리지는 못했습니다.</translation>
    </message>
    <message>
      <source>Longer values of this item now grow in another direction, and may leave the label.</source>
      <translation>이 항목의 긴 값은 이제 다른 방향으로 늘어나 라벨을 벗어날 수 있습니다.</translation>
    </message>
    <message>
      <source>On line {line} of the result: {cause}</source>
      <translation>결과의 {line}번째 줄: {cause}</translation>
    </message>
    <message>
      <source>This text started past the new paper's edge, so it now starts on the next line.</source>
      <translation>이 텍스트는 새 용지의 가장자리 밖에서 시작해 이제 다음 줄에서 시작합니다.</translation>
    </message>
    <message>
      <source>This line of the receipt is too long for the new paper, and wraps.</source>
      <translation>영수증의 이 줄은 새 용지에 비해 너무 길어 줄이 바뀝니다.</translation>
    </message>
    <message>
      <source>COUNT can't step a variable's value in a picture.</source>
      <translation>COUNT로는 그림 속 변수의 값을 증감할 수 없습니다.</translation>
    </message>
    <message>
      <source>COUNT became the counter {name}, which this program steps when it prints.</source>
      <translation>COUNT를 {name} 카운터로 바꿨습니다. 인쇄할 때 이 프로그램이 증감합니다.</translation>
    </message>
    <message>
      <source>A variable chooses its font or type. Give it a fixed one.</source>
      <translation>변수가 글꼴이나 종류를 정합니다. 고정된 값을 주세요.</translation>
    </message>
    <message>
      <source>An export can't build GS1 data. Use GS1-128 with a plain variable, for the digits without brackets.</source>
      <translation>내보낸 코드는 GS1 데이터를 만들 수 없습니다. 괄호 없는 숫자를 받는 일반 변수와 GS1-128을 쓰세요.</translation>
    </message>
    <message>
      <source>An export can't check the segments of a QR code. Set Mode to Automatic, and take the segments' codes, such as N or B0005, out of Data.</source>
      <translation>내보낸 코드는 QR 코드의 세그먼트를 검사할 수 없습니다. 모드를 자동으로 바꾸고 데이터에서 N, B0005 같은 세그먼트 코드를 빼세요.</translation>
    </message>
    <message>
      <source>An export can't check the data of this type. Choose another type, or fixed data.</source>
      <translation>내보낸 코드는 이 종류의 데이터를 검사할 수 없습니다. 다른 종류나 고정 데이터를 고르세요.</translation>
    </message>
    <message>
      <source>Only a barcode's data can hold variables. Give it a fixed type, place and size.</source>
      <translation>바코드는 데이터에만 변수를 쓸 수 있습니다. 종류, 위치, 크기를 고정하세요.</translation>
    </message>
    <message>
      <source>Its picture is drawn for each value. Give it a fixed place.</source>
      <translation>그림을 값마다 그립니다. 위치를 고정하세요.</translation>
    </message>
    <message>
      <source>A variable chooses its picture. Insert each picture, with a condition.</source>
      <translation>변수가 그림을 정합니다. 그림마다 조건을 붙여 넣으세요.</translation>
    </message>
    <message>
      <source>The printer can't align this barcode. Set Justify to Left.</source>
      <translation>프린터가 이 바코드를 정렬할 수 없습니다. 정렬을 왼쪽으로 바꾸세요.</translation>
    </message>
    <message>
      <source>It is a picture that is drawn for each value. Untick “Retail layout, with long guard bars”.</source>
      <translation>값마다 그리는 그림입니다. “유통용 배치(긴 가드 바)” 체크를 해제하세요.</translation>
    </message>
    <message>
      <source>The printer has no command for it. Choose a type, angle and size that it has, without escapes.</source>
      <translation>프린터에 맞는 명령이 없습니다. 프린터가 지원하는 종류, 각도, 크기를 이스케이프 없이 고르세요.</translation>
    </message>
    <message>
      <source>The printer's font {font} takes the place of {typeface} at {points} pt.</source>
      <translation>{points}pt {typeface} 대신 프린터 글꼴 {font}을(를) 씁니다.</translation>
    </message>
    <message>
      <source>Its lines all get the same style.</source>
      <translation>모든 줄이 같은 스타일이 됩니다.</translation>
    </message>
    <message>
      <source>The printer draws it, with plain bars and the digits beneath them.</source>
      <translation>프린터가 일반 막대와 그 아래의 숫자로 그립니다.</translation>
    </message>
    <message>
      <source>{item}: {cause}</source>
      <translation>{item}: {cause}</translation>
    </message>
    <message>
      <source>The file is too large for one source file. Export fewer labels, or smaller pictures.</source>
      <translation>소스 파일 하나에 담기에는 너무 큽니다. 라벨을 줄이거나 그림을 작게 하세요.</translation>
    </message>
    <message>
      <source>The class gets the file's name, and can't be called “{name}”. Name the file {example}, for instance.</source>
      <translation>클래스 이름은 파일 이름을 따르는데 “{name}”일 수는 없습니다. 파일 이름을 {example}처럼 지으세요.</translation>
    </message>
    <message>
      <source>“{name}” is not a name such as com.example.labels.</source>
      <translation>“{name}”은(는) com.example.labels 같은 이름이 아닙니다.</translation>
    </message>
    <message>
      <source>{language} has its own use for “{word}”, so {name} would not compile. Choose another package.</source>
      <translation>“{word}”은(는) {language}의 예약어여서 {name}이(가) 컴파일되지 않습니다. 다른 패키지를 고르세요.</translation>
    </message>
    <message>
      <source>{name} must end in .java, .cs or .js.</source>
      <translation>{name}은(는) .java, .cs 또는 .js로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>Nothing was exported, because an app could not print these as shown:</source>
      <translation>앱이 다음을 보이는 대로 인쇄할 수 없어 아무것도 내보내지 않았습니다:</translation>
    </message>
    <message>
      <source>An export can't fill a stored format. Export the label itself.</source>
      <translation>내보낸 코드는 저장된 서식을 채울 수 없습니다. 라벨 자체를 내보내세요.</translation>
    </message>
    <message>
      <source>A variable here could change other objects too. Give it a fixed value.</source>
      <translation>여기의 변수는 다른 개체도 바꿀 수 있습니다. 고정된 값을 주세요.</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>라벨</translation>
    </message>
    <message>
      <source>Each of its copies has values of its own. Set the quantity to 1, and build each copy.</source>
      <translation>장마다 값이 다릅니다. 수량을 1로 하고 한 장씩 만드세요.</translation>
    </message>
    <message>
      <source>Another label has the counter {name} too. Give each label its own.</source>
      <translation>다른 라벨에도 {name} 카운터가 있습니다. 라벨마다 따로 두세요.</translation>
    </message>
    <message>
      <source>An export can't make a frame grow. Untick Grow with the text, and enlarge the frame.</source>
      <translation>내보낸 코드는 틀을 늘릴 수 없습니다. 텍스트에 맞춰 늘리기를 해제하고 틀을 키우세요.</translation>
    </message>
    <message>
      <source>These look like variables, but the app can't fill them: {names}. Press Treat as variables in the Data tab.</source>
      <translation>변수처럼 보이지만 앱이 채울 수 없습니다: {names}. 데이터 탭에서 변수로 취급하도록 하세요.</translation>
    </message>
    <message>
      <source>An export can't mix styles, emphasize or strike out words. Give each style a text box of its own.</source>
      <translation>내보낸 코드는 스타일을 섞거나 단어를 강조하거나 취소선을 그을 수 없습니다. 스타일마다 텍스트 상자를 따로 두세요.</translation>
    </message>
    <message>
      <source>It has both a variable and the printer's clock. Give the clock a text of its own.</source>
      <translation>변수와 프린터 시계가 함께 있습니다. 시계는 별도의 텍스트에 두세요.</translation>
    </message>
    <message>
      <source>A variable in a typeface is drawn as a picture. Choose one of the printer's fonts.</source>
      <translation>서체로 된 변수는 그림으로 그립니다. 프린터 글꼴을 고르세요.</translation>
    </message>
    <message>
      <source>Its font is measured from a font file. Choose one of the printer's own fonts.</source>
      <translation>글꼴을 글꼴 파일로 측정합니다. 프린터 내장 글꼴을 고르세요.</translation>
    </message>
    <message>
      <source>An export can't repeat a row. Set “Row that repeats” to None, and give each line a row.</source>
      <translation>내보낸 코드는 행을 반복할 수 없습니다. “반복할 행”을 없음으로 하고 항목마다 행을 두세요.</translation>
    </message>
    <message>
      <source>Table, row {row}, column {column}</source>
      <translation>표, {row}행 {column}열</translation>
    </message>
    <message>
      <source>This row has 0 copies, so a merge leaves it out.</source>
      <translation>이 행의 매수가 0이므로 병합에서는 빠집니다.</translation>
    </message>
    <message>
      <source>This has to be filled in.</source>
      <translation>반드시 입력해야 합니다.</translation>
    </message>
    <message>
      <source>“{text}” is not in the list.</source>
      <translation>“{text}”은(는) 목록에 없습니다.</translation>
    </message>
    <message>
      <source>The table has no column “{name}”; it has {columns}.</source>
      <translation>데이터 표에 “{name}” 열이 없습니다. 있는 열: {columns}.</translation>
    </message>
    <message>
      <source>{field}: “{text}” looks like a scan for “{key}”.</source>
      <translation>{field}: “{text}”은(는) “{key}”에 스캔한 값 같습니다.</translation>
    </message>
    <message>
      <source>{field}: “{text}” has no decimal point, and is far more than the example, {sample}.</source>
      <translation>{field}: “{text}”에는 소수점이 없고 예시 {sample}보다 훨씬 큽니다.</translation>
    </message>
    <message>
      <source>{field}: “{text}” is not more than zero.</source>
      <translation>{field}: “{text}”은(는) 0보다 크지 않습니다.</translation>
    </message>
    <message>
      <source>Copies is set to {count:,}.</source>
      <translation>매수가 {count:,}(으)로 설정되어 있습니다.</translation>
    </message>
    <message>
      <source>An escape command changes the printer's settings.</source>
      <translation>이스케이프 명령이 프린터 설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>A ZPL command changes the printer's settings.</source>
      <translation>ZPL 명령이 프린터 설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>This stores a file on the printer, replacing any of the same name.</source>
      <translation>프린터에 파일을 저장하며 같은 이름의 파일을 덮어씁니다.</translation>
    </message>
    <message>
      <source>{command} resets the printer or deletes from it.</source>
      <translation>{command} 명령은 프린터를 초기화하거나 내용을 삭제합니다.</translation>
    </message>
    <message>
      <source>{command} changes the printer's settings.</source>
      <translation>{command} 명령은 프린터 설정을 바꿉니다.</translation>
    </message>
    <message>
      <source>There is no file in {path} that ends in {endings}.</source>
      <translation>{path}에 {endings}(으)로 끝나는 파일이 없습니다.</translation>
    </message>
    <message>
      <source>This picture is like the old logo but differs in a detail, so it is left as it is.</source>
      <translation>이 그림은 이전 로고와 비슷하지만 세부가 달라 그대로 둡니다.</translation>
    </message>
    <message>
      <source>This picture may differ from the old logo in a detail, such as small lettering; look at it.</source>
      <translation>이 그림은 작은 글자 같은 세부가 이전 로고와 다를 수 있습니다. 확인하세요.</translation>
    </message>
    <message>
      <source>This file has too many labels; change its template.</source>
      <translation>이 파일은 라벨이 너무 많습니다. 템플릿을 고치세요.</translation>
    </message>
    <message>
      <source>{path} must have exactly one picture, to say which logo is meant.</source>
      <translation>어느 로고인지 알 수 있도록 {path}에는 그림이 정확히 하나 있어야 합니다.</translation>
    </message>
    <message>
      <source>This picture is read from the label's folder; put {name} there.</source>
      <translation>이 그림은 라벨의 폴더에서 읽습니다. {name} 파일을 그곳에 두세요.</translation>
    </message>
    <message>
      <source>The size of {name} is not known; put a copy of it in the label's folder.</source>
      <translation>{name}의 크기를 알 수 없습니다. 라벨의 폴더에 사본을 두세요.</translation>
    </message>
    <message>
      <source>The picture is replaced, in its frame of {width} x {height} dots.</source>
      <translation>{width} x {height}도트 틀 안의 그림을 바꿉니다.</translation>
    </message>
    <message>
      <source>The label now holds the new picture, and no longer names {name}.</source>
      <translation>라벨이 이제 새 그림을 담고 있으며 {name} 파일을 참조하지 않습니다.</translation>
    </message>
    <message>
      <source>It has changed since the dry run.</source>
      <translation>시험 실행 뒤에 바뀌었습니다.</translation>
    </message>
    <message>
      <source>The file is read-only.</source>
      <translation>읽기 전용 파일입니다.</translation>
    </message>
    <message>
      <source>Its folder is read-only.</source>
      <translation>폴더가 읽기 전용입니다.</translation>
    </message>
    <message>
      <source>In the new folder: {cause}</source>
      <translation>새 폴더에서: {cause}</translation>
    </message>
    <message>
      <source>{other} has the same name, and is written to {path}.</source>
      <translation>{other} 파일이 이름이 같으며 {path}에 쓰입니다.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>그룹</translation>
    </message>
    <message>
      <source>{subject} on line {line}</source>
      <translation>{line}번째 줄의 {subject}</translation>
    </message>
    <message>
      <source>{kind} “{text}”</source>
      <translation>{kind} “{text}”</translation>
    </message>
    <message>
      <source>{count} more like these are not listed.</source>
      <translation>비슷한 {count}건은 표시하지 않았습니다.</translation>
    </message>
    <message>
      <source>Its GS1 barcode is drawn for each row.</source>
      <translation>GS1 바코드를 행마다 새로 그립니다.</translation>
    </message>
    <message>
      <source>Its picture is drawn for each row.</source>
      <translation>그림을 행마다 그립니다.</translation>
    </message>
    <message>
      <source>COUNT can't step GS1 data; put a counter in one of its fields.</source>
      <translation>COUNT로는 GS1 데이터를 증감할 수 없습니다. 필드에 카운터를 넣으세요.</translation>
    </message>
    <message>
      <source>A field of a stored format can't have a condition, since the printer counts its fields.</source>
      <translation>프린터가 필드를 세므로 저장된 서식의 필드에는 조건을 붙일 수 없습니다.</translation>
    </message>
    <message>
      <source>The counter {name} can't step inside a stored format.</source>
      <translation>{name} 카운터는 저장된 서식 안에서 증감할 수 없습니다.</translation>
    </message>
    <message>
      <source>This font would stay on for the next receipt. Start the receipt with a SETLP too.</source>
      <translation>이 글꼴은 다음 영수증까지 유지됩니다. 영수증 처음에도 SETLP를 넣으세요.</translation>
    </message>
    <message>
      <source>The label can't be stored as a format: {cause}</source>
      <translation>라벨을 서식으로 저장할 수 없습니다: {cause}</translation>
    </message>
    <message>
      <source>{subject} can't be copied as text.</source>
      <translation>{subject}은(는) 텍스트로 복사할 수 없습니다.</translation>
    </message>
    <message>
      <source>{subject} adapts to each row's values.</source>
      <translation>{subject}은(는) 행마다 값에 맞춰 바뀝니다.</translation>
    </message>
    <message>
      <source>{subject} is drawn for each row.</source>
      <translation>{subject}은(는) 행마다 그립니다.</translation>
    </message>
    <message>
      <source>{subject} is wrapped and drawn for each row, as a picture.</source>
      <translation>{subject}은(는) 행마다 줄을 나누어 그림으로 그립니다.</translation>
    </message>
    <message>
      <source>The file must hold one label that ends in PRINT.</source>
      <translation>파일에는 PRINT로 끝나는 라벨 하나만 있어야 합니다.</translation>
    </message>
    <message>
      <source>COUNT would start again with each copy of {subject}.</source>
      <translation>{subject}의 장마다 COUNT가 다시 시작됩니다.</translation>
    </message>
    <message>
      <source>{subject} prints only under a condition.</source>
      <translation>{subject}은(는) 조건이 맞을 때만 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{subject}: {cause}</source>
      <translation>{subject}: {cause}</translation>
    </message>
    <message>
      <source>A name has up to 8 letters or digits, and up to 3 after a dot.</source>
      <translation>이름은 영문자나 숫자 8자 이내, 점 뒤는 3자 이내입니다.</translation>
    </message>
    <message>
      <source>It has a variable outside the label, or two backslashes that are not a field.</source>
      <translation>라벨 밖에 변수가 있거나 필드가 아닌 백슬래시 두 개가 있습니다.</translation>
    </message>
    <message>
      <source>Copies must be from {low} to {high}.</source>
      <translation>매수는 {low}~{high} 사이여야 합니다.</translation>
    </message>
    <message>
      <source>Only text has a font.</source>
      <translation>글꼴은 텍스트에만 있습니다.</translation>
    </message>
    <message>
      <source>The file is now in UTF-8, but the printer reads {encoding}. Send converts it; a program that sends the file as it is will print other letters.</source>
      <translation>파일은 이제 UTF-8이지만 프린터는 {encoding}(으)로 읽습니다. 보내기는 이를 변환하지만, 파일을 그대로 보내는 프로그램은 다른 글자를 인쇄합니다.</translation>
    </message>
    <message>
      <source>Opened again, the file would be taken for the {new}, not the {old}. Choose its model when you open it.</source>
      <translation>다시 열면 이 파일은 {old}이(가) 아닌 {new}용으로 인식됩니다. 열 때 모델을 고르세요.</translation>
    </message>
    <message>
      <source>COUNT would step {new} instead of {old}; put what follows the number into a text of its own.</source>
      <translation>COUNT가 {old} 대신 {new}을(를) 증감하게 됩니다. 숫자 뒤의 내용은 별도의 텍스트에 넣으세요.</translation>
    </message>
    <message>
      <source>The new text can't hold a line break or a control character.</source>
      <translation>새 텍스트에는 줄 바꿈이나 제어 문자를 넣을 수 없습니다.</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal commas, so the point in “{text}” may mark thousands; write it as in 1299 or 1.299,00.</source>
      <translation>“{column}” 열은 쉼표를 소수점으로 쓰므로 “{text}”의 점은 천 단위 구분일 수 있습니다. 1299 또는 1.299,00처럼 쓰세요.</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal commas, but the comma in “{text}” would be read as a thousands mark; give the computed value a locale such as de, or write it as in 1.25 or 1250.</source>
      <translation>“{column}” 열은 쉼표를 소수점으로 쓰지만 “{text}”의 쉼표는 천 단위 구분으로 읽힙니다. 계산 값에 de 같은 로캘을 지정하거나 1.25 또는 1250처럼 쓰세요.</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal points, but the comma in “{text}” would be read as a decimal comma; give the computed value a locale such as en, or write it as in 1.25 or 1250.</source>
      <translation>“{column}” 열은 점을 소수점으로 쓰지만 “{text}”의 쉼표는 소수점으로 읽힙니다. 계산 값에 en 같은 로캘을 지정하거나 1.25 또는 1250처럼 쓰세요.</translation>
    </message>
    <message>
      <source>The comma in “{text}” was read as a thousands mark, not as a decimal comma.</source>
      <translation>“{text}”의 쉼표를 소수점이 아닌 천 단위 구분으로 읽었습니다.</translation>
    </message>
    <message>
      <source>The comma in “{text}” was read as a decimal comma, not as a thousands mark.</source>
      <translation>“{text}”의 쉼표를 천 단위 구분이 아닌 소수점으로 읽었습니다.</translation>
    </message>
    <message>
      <source>Row {row} has no value in {column}, and may be a line of “{value}”.</source>
      <translation>{row}행은 {column} 열에 값이 없으며 “{value}”의 항목일 수 있습니다.</translation>
    </message>
    <message>
      <source>Row {row} has no usable value in {column}, and may be a line of “{value}”.</source>
      <translation>{row}행은 {column}에 쓸 수 있는 값이 없으며 “{value}”의 한 줄일 수 있습니다.</translation>
    </message>
    <message>
      <source>Row {row} has more or fewer cells than the header, and may be a line of “{value}” in {column}.</source>
      <translation>{row}행은 셀 수가 머리글과 다르며 {column}의 “{value}”에 속한 줄일 수 있습니다.</translation>
    </message>
    <message>
      <source>Row {row} has no value in {column}, which says what label it is a line of.</source>
      <translation>{row}행의 {column} 열에 값이 없습니다. 이 열이 어느 라벨의 항목인지 정합니다.</translation>
    </message>
    <message>
      <source>Rows {first} and {row} both have “{value}” in {column}, but are apart; sort by it.</source>
      <translation>{first}행과 {row}행의 {column} 열이 모두 “{value}”이지만 떨어져 있습니다. 이 열로 정렬하세요.</translation>
    </message>
    <message>
      <source>This label has only {count} of the {total} rows with “{value}” in {column}; the others are not chosen, or spell it differently.</source>
      <translation>{column} 열이 “{value}”인 {total}개 행 중 {count}개만 이 라벨에 있습니다. 나머지는 선택되지 않았거나 표기가 다릅니다.</translation>
    </message>
    <message>
      <source>None of the chosen rows has “{value}” in {column}.</source>
      <translation>선택한 행 중 {column} 값이 “{value}”인 행이 없습니다.</translation>
    </message>
    <message>
      <source>No row has “{value}” in {column}.</source>
      <translation>{column} 열이 “{value}”인 행이 없습니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a number of copies from 0 to {most}.</source>
      <translation>“{text}” 값은 0~{most} 사이의 매수가 아닙니다.</translation>
    </message>
    <message>
      <source>“{text}” is not among rows 1 to {count}; write rows as in 1-20, 35.</source>
      <translation>“{text}” 범위는 1~{count}행에 없습니다. 1-20, 35처럼 쓰세요.</translation>
    </message>
    <message>
      <source>No broken batch of these rows is on record, so they get new numbers.</source>
      <translation>이 행들의 일괄 작업이 중단된 기록이 없어 새 번호를 매깁니다.</translation>
    </message>
    <message>
      <source>Row {row} (line {line} of the table): {cause}</source>
      <translation>{row}행(데이터 표의 {line}번째 줄): {cause}</translation>
    </message>
    <message>
      <source>{names} will print unfilled.</source>
      <translation>{names} 변수가 채워지지 않은 채 인쇄됩니다.</translation>
    </message>
    <message>
      <source>The column “{column}” is used in place of the computed value {name}; if that is not meant, rename one of them.</source>
      <translation>계산 값 {name} 대신 “{column}” 열을 사용합니다. 의도한 것이 아니라면 둘 중 하나의 이름을 바꾸세요.</translation>
    </message>
    <message>
      <source>This table lacks “{name}”, the label's column for copies, so each row gets the label's own quantity.</source>
      <translation>이 데이터 표에는 라벨의 매수 열인 “{name}” 열이 없어 각 행에 라벨 자체의 수량을 적용합니다.</translation>
    </message>
    <message>
      <source>A stored format can't wrap or shrink text: the printer puts each value on one line.</source>
      <translation>저장된 서식에서는 텍스트를 줄 바꿈하거나 축소할 수 없습니다. 프린터가 각 값을 한 줄로 인쇄합니다.</translation>
    </message>
    <message>
      <source>{item} holds UTF-8, which some scanners read as other letters.</source>
      <translation>{item}에 UTF-8이 들어 있어 일부 스캐너는 다른 글자로 읽습니다.</translation>
    </message>
    <message>
      <source>A stored format can't draw {subject} as it is previewed.</source>
      <translation>저장된 서식은 {subject}을(를) 미리 보기대로 그릴 수 없습니다.</translation>
    </message>
    <message>
      <source>A stored format can't wrap, shrink or align {subject}.</source>
      <translation>저장된 서식은 {subject}을(를) 줄 바꿈, 축소, 정렬할 수 없습니다.</translation>
    </message>
    <message>
      <source>{code} seems to have its check digit already, but {type} adds another, so it scans as {scanned}; if it has one, write it as 0{code}.</source>
      <translation>{code}에는 이미 체크 디지트가 있는 것 같지만 {type}이(가) 하나를 더 붙여 {scanned}(으)로 스캔됩니다. 이미 있다면 0{code}(으)로 쓰세요.</translation>
    </message>
    <message>
      <source>{code} is shorter than the other codes of its column; {type} adds a check digit, so it scans as {scanned}.</source>
      <translation>{code}은(는) 같은 열의 다른 코드보다 짧습니다. {type}이(가) 체크 디지트를 붙여 {scanned}(으)로 스캔됩니다.</translation>
    </message>
    <message>
      <source>Columns {numbers} are all called “{name}”; give the one you mean by its number.</source>
      <translation>{numbers}열의 이름이 모두 “{name}”입니다. 열 번호로 지정하세요.</translation>
    </message>
    <message>
      <source>The label takes {name} from the column “{heading}”, which the table lacks (it has {columns}); rename that column back, or choose another.</source>
      <translation>라벨은 {name} 값을 “{heading}” 열에서 가져오지만 표에 그 열이 없습니다(있는 열: {columns}). 열 이름을 되돌리거나 다른 열을 고르세요.</translation>
    </message>
    <message>
      <source>The table has no column for {names} (it has {columns}).</source>
      <translation>표에 {names}에 해당하는 열이 없습니다(있는 열: {columns}).</translation>
    </message>
    <message>
      <source>{name} is set to have no column, so its sample “{text}” prints on every label.</source>
      <translation>{name}은(는) 열을 쓰지 않도록 설정되어 모든 라벨에 예시 값 “{text}”이(가) 인쇄됩니다.</translation>
    </message>
    <message>
      <source>{name} is “{text}”, but the label is in {currency}; only the number is used, unconverted.</source>
      <translation>{name} 값이 “{text}”이지만 라벨은 {currency} 기준입니다. 환산 없이 숫자만 씁니다.</translation>
    </message>
    <message>
      <source>{name} is “{text}”, but other rows are in {unit}; only the number is used, unconverted.</source>
      <translation>{name} 값이 “{text}”이지만 다른 행은 {unit} 기준입니다. 환산 없이 숫자만 씁니다.</translation>
    </message>
    <message>
      <source>“{text}” was found but not replaced in the formula or the sample of {name}; edit it in the Data tab.</source>
      <translation>{name}의 수식 또는 예시 값에서 “{text}”을(를) 찾았지만 바꾸지 않았습니다. 데이터 탭에서 편집하세요.</translation>
    </message>
    <message>
      <source>“{text}” was found but not replaced, because it is split across runs of CONCAT; edit it by hand.</source>
      <translation>“{text}”을(를) 찾았지만 CONCAT의 여러 조각에 걸쳐 있어 바꾸지 않았습니다. 직접 고치세요.</translation>
    </message>
    <message>
      <source>This label can't be printed without the rest of its file.</source>
      <translation>이 라벨은 파일의 나머지 부분 없이는 인쇄할 수 없습니다.</translation>
    </message>
    <message>
      <source>The printer would take it for a command.</source>
      <translation>프린터가 이를 명령으로 받아들이게 됩니다.</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number.</source>
      <translation>“{text}” 값은 정수가 아닙니다.</translation>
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
      <source>The formula in cell {cell} has no result; open the file in a spreadsheet and save it.</source>
      <translation>{cell} 셀의 수식에 결과가 없습니다. 스프레드시트에서 파일을 열어 저장하세요.</translation>
    </message>
    <message>
      <source>Column “{column}” holds binary data, not text.</source>
      <translation>“{column}” 열에는 텍스트가 아니라 이진 데이터가 들어 있습니다.</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}; delete what is struck out.</source>
      <translation>“{column}” 열에 {text}이(가) 들어 있습니다. 취소선이 그어진 부분을 지우세요.</translation>
    </message>
    <message>
      <source>Column “{column}” has raised or lowered digits, which would print as {text}; write it on one level, as in 4.99.</source>
      <translation>“{column}” 열에 위 첨자나 아래 첨자 숫자가 있어 {text}(으)로 인쇄됩니다. 4.99처럼 같은 높이로 쓰세요.</translation>
    </message>
    <message>
      <source>Column “{column}” holds the spreadsheet error {text}.</source>
      <translation>“{column}” 열에 스프레드시트 오류({text})가 있습니다.</translation>
    </message>
    <message>
      <source>In column “{column}”, {text} is struck out, but is used all the same.</source>
      <translation>“{column}” 열의 {text}에 취소선이 있지만 그대로 사용합니다.</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}: a spreadsheet shortened the number, and its digits are lost. Format the column as text and enter it again, or use the workbook itself.</source>
      <translation>“{column}” 열의 값이 {text}입니다. 스프레드시트가 수를 줄여 써서 자릿수가 사라졌습니다. 열을 텍스트 서식으로 바꾸고 다시 입력하거나 통합 문서를 직접 사용하세요.</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}, a database's word for an empty cell.</source>
      <translation>“{column}” 열에 데이터베이스가 빈 셀을 뜻하는 {text}이(가) 들어 있습니다.</translation>
    </message>
    <message>
      <source>The formula in cell {cell} gives 0, and may never have been worked out; open the file in a spreadsheet and save it.</source>
      <translation>{cell} 셀의 수식 결과가 0이며 계산된 적이 없을 수 있습니다. 스프레드시트에서 파일을 열어 저장하세요.</translation>
    </message>
    <message>
      <source>The format of cell {cell} can't be followed, so it prints as {text}.</source>
      <translation>{cell} 셀의 서식을 적용할 수 없어 다음과 같이 인쇄됩니다: {text}.</translation>
    </message>
    <message>
      <source>The view takes more than the limit of {limit:,} steps to work out.</source>
      <translation>뷰를 계산하는 데 한도인 {limit:,}단계보다 많이 듭니다.</translation>
    </message>
    <message>
      <source>“{name}” can't be read from the database: {cause}.</source>
      <translation>데이터베이스에서 “{name}”을(를) 읽을 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>The database can't be read: {cause}.</source>
      <translation>데이터베이스를 읽을 수 없습니다: {cause}.</translation>
    </message>
    <message>
      <source>Line {line} of the table is not {encoding}; name its encoding, or save it as UTF-8.</source>
      <translation>데이터 표의 {line}번째 줄은 {encoding} 인코딩이 아닙니다. 인코딩을 지정하거나 UTF-8로 저장하세요.</translation>
    </message>
    <message>
      <source>The table is not {encoding}; name its encoding, or save it as UTF-8.</source>
      <translation>데이터 표가 {encoding} 인코딩이 아닙니다. 인코딩을 지정하거나 UTF-8로 저장하세요.</translation>
    </message>
    <message>
      <source>DuckDB may have shortened or wrapped this table to fit the screen; export it with .mode csv.</source>
      <translation>DuckDB가 화면에 맞추려고 이 데이터 표를 줄이거나 줄을 바꿨을 수 있습니다. .mode csv로 내보내세요.</translation>
    </message>
    <message>
      <source>The table has a line for each cell; export it again without psql's \x or MySQL's \G.</source>
      <translation>데이터 표가 셀마다 한 줄씩입니다. psql의 \x나 MySQL의 \G 없이 다시 내보내세요.</translation>
    </message>
    <message>
      <source>The table is larger than the limit of {size} MB for its format; save it as CSV or XLSX.</source>
      <translation>데이터 표가 이 형식의 한도인 {size}MB보다 큽니다. CSV나 XLSX로 저장하세요.</translation>
    </message>
    <message>
      <source>No row has “{key}” in column “{column}”.</source>
      <translation>“{column}” 열이 “{key}”인 행이 없습니다.</translation>
    </message>
    <message>
      <source>More than one row has “{key}” in column “{column}”: see lines {first} and {second} of the table.</source>
      <translation>“{column}” 열이 “{key}”인 행이 둘 이상입니다. 데이터 표의 {first}번째와 {second}번째 줄을 보세요.</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} of the table is never closed.</source>
      <translation>데이터 표의 {line}번째 줄에 닫히지 않은 따옴표가 있습니다.</translation>
    </message>
    <message>
      <source>{path} is damaged, protected or not a table; save it as CSV, XLSX or ODS.</source>
      <translation>{path} 파일은 손상되었거나 보호되어 있거나 데이터 표가 아닙니다. CSV, XLSX, ODS로 저장하세요.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”; choose from {names}.</source>
      <translation>“{name}” 시트가 없습니다. 다음에서 고르세요: {names}.</translation>
    </message>
    <message>
      <source>Sheet “{name}” was used; {others} would fit too.</source>
      <translation>“{name}” 시트를 사용했습니다. {others} 시트도 쓸 수 있습니다.</translation>
    </message>
    <message>
      <source>Sheet “{name}” was used, and not “{other}”, which has no column for {names}.</source>
      <translation>“{name}” 시트를 사용했습니다. “{other}” 시트에는 {names}에 해당하는 열이 없습니다.</translation>
    </message>
    <message>
      <source>The table was read as {encoding}, but that is a doubtful guess: it may be {other}.</source>
      <translation>데이터 표를 {encoding} 인코딩으로 읽었지만 확실하지 않습니다. {other}일 수도 있습니다.</translation>
    </message>
    <message>
      <source>The table was read as {encoding}, which is a guess.</source>
      <translation>데이터 표를 {encoding} 인코딩으로 추정해 읽었습니다.</translation>
    </message>
    <message>
      <source>Every row of {path} is hidden.</source>
      <translation>{path}의 모든 행이 숨겨져 있습니다.</translation>
    </message>
    <message>
      <source>{path} has no rows of data under a header.</source>
      <translation>{path}의 머리글 아래에 데이터 행이 없습니다.</translation>
    </message>
    <message>
      <source>Lines that are no rows of the table are left out: {count}, from line {line} on.</source>
      <translation>데이터 표의 행이 아닌 줄은 뺍니다: {line}번째 줄부터 {count}줄.</translation>
    </message>
    <message>
      <source>Rows that the sheet hides or filters out are printed too: {count}.</source>
      <translation>시트에서 숨겨지거나 필터로 걸러진 행도 인쇄됩니다: {count}개.</translation>
    </message>
    <message>
      <source>Line {line} ({cells}) was taken for the header; it and the rows above it are not printed.</source>
      <translation>{line}번째 줄({cells})을 머리글로 보았습니다. 이 줄과 그 위의 행은 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>Line {line} ({cells}) was taken for the header, and is not printed.</source>
      <translation>{line}번째 줄({cells})을 머리글로 보아 인쇄하지 않습니다.</translation>
    </message>
    <message>
      <source>It has more cells than the header; a value with a separator in it needs quotation marks.</source>
      <translation>머리글보다 셀이 많습니다. 구분 문자가 든 값에는 따옴표가 필요합니다.</translation>
    </message>
    <message>
      <source>It has fewer cells than the header; a value with a line break in it needs quotation marks.</source>
      <translation>머리글보다 셀이 적습니다. 줄 바꿈이 든 값은 따옴표로 묶어야 합니다.</translation>
    </message>
    <message>
      <source>A quoted cell spans several lines that look like rows of their own; look for a stray quotation mark.</source>
      <translation>따옴표로 묶인 셀이 별개의 행처럼 보이는 여러 줄에 걸쳐 있습니다. 잘못 들어간 따옴표가 있는지 확인하세요.</translation>
    </message>
    <message>
      <source>The table is longer than the limit of {limit:,} rows; split it.</source>
      <translation>데이터 표가 한도인 {limit:,}행보다 깁니다. 나누어 주세요.</translation>
    </message>
    <message>
      <source>The table is wider than the limit of {limit:,} columns.</source>
      <translation>데이터 표가 한도인 {limit:,}열보다 넓습니다.</translation>
    </message>
    <message>
      <source>The table is too large to read: the limit is {cells:,} cells or {size} MB, unpacked.</source>
      <translation>데이터 표가 너무 커서 읽을 수 없습니다. 한도는 셀 {cells:,}개 또는 압축을 푼 크기 {size}MB입니다.</translation>
    </message>
    <message>
      <source>The table's rows can't be kept in a temporary file ({cause}); make room in the temporary folder.</source>
      <translation>데이터 표의 행을 임시 파일에 보관할 수 없습니다({cause}). 임시 폴더의 공간을 확보하세요.</translation>
    </message>
    <message>
      <source>Every cell that the label prints is blank.</source>
      <translation>라벨에 인쇄할 셀이 모두 비어 있습니다.</translation>
    </message>
    <message>
      <source>One merged cell fills both “{first}” and “{second}” with “{text}”.</source>
      <translation>병합된 셀 하나가 “{first}”, “{second}” 모두를 “{text}” 값으로 채웁니다.</translation>
    </message>
    <message>
      <source>The table is a binary workbook (.xlsb), which can't be read; save it as XLSX.</source>
      <translation>데이터 표가 이진 통합 문서(.xlsb)여서 읽을 수 없습니다. XLSX로 저장하세요.</translation>
    </message>
    <message>
      <source>The file ends in the middle of the data on line {line}.</source>
      <translation>파일이 {line}번째 줄의 데이터 중간에서 끝납니다.</translation>
    </message>
    <message>
      <source>Line {line} seems to hold binary data, which Send could damage. Send the file unchanged, with --raw.</source>
      <translation>{line}번째 줄에 바이너리 데이터가 있는 것 같아 보낼 때 손상될 수 있습니다. --raw로 파일을 그대로 보내세요.</translation>
    </message>
    <message>
      <source>{cause} Split the lines in the window, or send the file as it is with --raw.</source>
      <translation>{cause} 창에서 줄을 나누거나 --raw로 파일을 그대로 보내세요.</translation>
    </message>
    <message>
      <source>{cause} Choose an encoding that can, or print exactly as previewed.</source>
      <translation>{cause} 이를 지원하는 인코딩을 고르거나 미리 보기 그대로 인쇄하세요.</translation>
    </message>
    <message>
      <source>{name} is damaged, or is not a TrueType font.</source>
      <translation>{name} 파일은 손상되었거나 TrueType 글꼴이 아닙니다.</translation>
    </message>
    <message>
      <source>{name} is a collection, or has PostScript outlines; choose a plain .ttf file.</source>
      <translation>{name} 파일은 글꼴 모음이거나 PostScript 윤곽선을 씁니다. 일반 .ttf 파일을 고르세요.</translation>
    </message>
    <message>
      <source>The font file {name} is not on this computer.</source>
      <translation>이 컴퓨터에 {name} 글꼴 파일이 없습니다.</translation>
    </message>
    <message>
      <source>{name} is not a TrueType or OpenType font.</source>
      <translation>{name} 파일은 TrueType이나 OpenType 글꼴이 아닙니다.</translation>
    </message>
    <message>
      <source>The typeface {name} is not installed on this computer.</source>
      <translation>이 컴퓨터에 {name} 서체가 설치되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Give the model a name.</source>
      <translation>모델 이름을 입력하세요.</translation>
    </message>
    <message>
      <source>There is already a model called {name}.</source>
      <translation>이름이 {name}인 모델이 이미 있습니다.</translation>
    </message>
    <message>
      <source>{name} is not one of your own models.</source>
      <translation>{name} 모델은 직접 만든 모델이 아닙니다.</translation>
    </message>
    <message>
      <source>There is no profile {id}; choose from {known}.</source>
      <translation>{id} 프로필이 없습니다. 다음에서 고르세요: {known}.</translation>
    </message>
    <message>
      <source>The name {path} must end in .png or .pdf.</source>
      <translation>{path} 이름은 .png 또는 .pdf로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>There is no label to draw.</source>
      <translation>그릴 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>This picture is in the label already.</source>
      <translation>이 그림은 이미 라벨 안에 있습니다.</translation>
    </message>
    <message>
      <source>A variable chooses this picture, so it has no one set of dots.</source>
      <translation>변수가 이 그림을 정하므로 도트가 하나로 정해지지 않습니다.</translation>
    </message>
    <message>
      <source>The label only names this picture's file. Save the label in a folder, with a fixed name for the file.</source>
      <translation>라벨에는 이 그림의 파일 이름만 있습니다. 파일 이름을 고정하고 라벨을 폴더에 저장하세요.</translation>
    </message>
    <message>
      <source>Nothing of the picture lies in that rectangle.</source>
      <translation>그 사각형 안에는 그림이 전혀 없습니다.</translation>
    </message>
    <message>
      <source>Only a picture can be given another picture.</source>
      <translation>그림만 다른 그림으로 바꿀 수 있습니다.</translation>
    </message>
    <message>
      <source>The file is damaged, or is not a PNG, JPEG, BMP, GIF, PCX or SVG picture.</source>
      <translation>파일이 손상되었거나 PNG, JPEG, BMP, GIF, PCX, SVG 그림이 아닙니다.</translation>
    </message>
    <message>
      <source>{name} can't be read from the label's folder. Put it there, or use Replace picture.</source>
      <translation>라벨의 폴더에서 {name} 파일을 읽을 수 없습니다. 그곳에 두거나 그림 바꾸기를 쓰세요.</translation>
    </message>
    <message>
      <source>The item on line {line} can't be drawn, so it has no dots to work on.</source>
      <translation>{line}번째 줄의 항목은 그릴 수 없어 작업할 도트가 없습니다.</translation>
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
      <source>Nothing was sent, because the job changes the printer.</source>
      <translation>작업이 프린터를 바꾸므로 아무것도 보내지 않았습니다.</translation>
    </message>
    <message>
      <source>Row {row} has no value for {name}.</source>
      <translation>{row}행에 {name} 값이 없습니다.</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <translation>중국어 간체</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <translation>중국어 번체</translation>
    </message>
    <message>
      <source>Korean</source>
      <translation>한국어</translation>
    </message>
    <message>
      <source>Japanese</source>
      <translation>일본어</translation>
    </message>
    <message>
      <source>Thai</source>
      <translation>태국어</translation>
    </message>
    <message>
      <source>Central European</source>
      <translation>중부 유럽어</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>키릴 문자</translation>
    </message>
    <message>
      <source>Western European</source>
      <translation>서유럽어</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>그리스어</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>튀르키예어</translation>
    </message>
    <message>
      <source>Hebrew</source>
      <translation>히브리어</translation>
    </message>
    <message>
      <source>Arabic</source>
      <translation>아랍어</translation>
    </message>
    <message>
      <source>Baltic</source>
      <translation>발트어</translation>
    </message>
    <message>
      <source>Vietnamese</source>
      <translation>베트남어</translation>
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
      <source>Shelf offer</source>
      <translation>할인 진열 라벨</translation>
    </message>
    <message>
      <source>Deli label</source>
      <translation>델리 라벨</translation>
    </message>
    <message>
      <source>Carton</source>
      <translation>상자 라벨</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>주소</translation>
    </message>
    <message>
      <source>Delivery note</source>
      <translation>납품서</translation>
    </message>
    <message>
      <source>Parking ticket</source>
      <translation>주차 위반 고지서</translation>
    </message>
    <message>
      <source>System</source>
      <translation>시스템</translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation>밝은 테마</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <translation>어두운 테마</translation>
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
      <source>Locked items are kept.</source>
      <translation>잠긴 항목은 그대로 둡니다.</translation>
    </message>
    <message>
      <source>Insert a row</source>
      <translation>행 삽입</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>붙여넣기</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>삭제</translation>
    </message>
    <message>
      <source>Insert a column</source>
      <translation>열 삽입</translation>
    </message>
    <message>
      <source>Delete the rows</source>
      <translation>행 삭제</translation>
    </message>
    <message>
      <source>Delete the columns</source>
      <translation>열 삭제</translation>
    </message>
    <message>
      <source>Merge the cells</source>
      <translation>셀 병합</translation>
    </message>
    <message>
      <source>Split the cells</source>
      <translation>셀 나누기</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>맞춤</translation>
    </message>
    <message>
      <source>Borders</source>
      <translation>테두리</translation>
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
      <source>Guide</source>
      <translation>안내선</translation>
    </message>
    <message>
      <source>Rows and columns</source>
      <translation>행과 열</translation>
    </message>
    <message>
      <source>Rows: {rows}, columns: {columns}</source>
      <translation>{rows}행 {columns}열</translation>
    </message>
    <message>
      <source>Slanting line, {length}</source>
      <translation>사선, {length}</translation>
    </message>
    <message>
      <source>Horizontal line, {length}</source>
      <translation>가로선, {length}</translation>
    </message>
    <message>
      <source>Vertical line, {length}</source>
      <translation>세로선, {length}</translation>
    </message>
    <message>
      <source>Table, {rows} × {columns} cells</source>
      <translation>표, {rows} × {columns}셀</translation>
    </message>
    <message>
      <source>Picture in rows</source>
      <translation>줄 단위 그림</translation>
    </message>
    <message>
      <source>Receipt text</source>
      <translation>영수증 텍스트</translation>
    </message>
    <message>
      <source>Group of {count}</source>
      <translation>그룹({count}개)</translation>
    </message>
    <message>
      <source>{kind}, {width} × {height}</source>
      <translation>{kind}, {width} × {height}</translation>
    </message>
    <message>
      <source>Print head</source>
      <translation>프린트 헤드</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>복제</translation>
    </message>
    <message>
      <source>Reorder</source>
      <translation>순서 변경</translation>
    </message>
    <message>
      <source>Resize</source>
      <translation>크기 조절</translation>
    </message>
    <message>
      <source>Printer fonts and barcodes take the nearest size that the printer has.</source>
      <translation>프린터 글꼴과 바코드는 프린터가 지원하는 가장 가까운 크기가 됩니다.</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>회전</translation>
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
      <source>Canvas</source>
      <translation>캔버스</translation>
    </message>
    <message>
      <source>Drag a rectangle over the picture.</source>
      <translation>그림 위에 사각형을 끌어 그리세요.</translation>
    </message>
    <message>
      <source>Click or drag on the label, or press Enter.</source>
      <translation>라벨을 클릭하거나 끌거나 Enter를 누르세요.</translation>
    </message>
    <message>
      <source>This label uses a stored format. Its values are in Properties.</source>
      <translation>이 라벨은 저장된 서식을 사용합니다. 값은 속성 패널에 있습니다.</translation>
    </message>
    <message>
      <source>This item is locked.</source>
      <translation>이 항목은 잠겨 있습니다.</translation>
    </message>
    <message>
      <source>This item is hidden.</source>
      <translation>이 항목은 숨겨져 있습니다.</translation>
    </message>
    <message>
      <source>{count} objects selected</source>
      <translation>개체 {count}개 선택됨</translation>
    </message>
    <message>
      <source>Esc cancels.</source>
      <translation>Esc는 취소입니다.</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>선택</translation>
    </message>
    <message>
      <source>Text in a printer font</source>
      <translation>프린터 글꼴 텍스트</translation>
    </message>
    <message>
      <source>Text in any typeface</source>
      <translation>원하는 서체의 텍스트</translation>
    </message>
    <message>
      <source>Retail barcode (EAN, UPC)</source>
      <translation>유통 바코드(EAN, UPC)</translation>
    </message>
    <message>
      <source>Rounded rectangle</source>
      <translation>둥근 사각형</translation>
    </message>
    <message>
      <source>Filled rectangle</source>
      <translation>채운 사각형</translation>
    </message>
    <message>
      <source>Filled ellipse</source>
      <translation>채운 타원</translation>
    </message>
    <message>
      <source>Erase a rectangle</source>
      <translation>사각형 지우기</translation>
    </message>
    <message>
      <source>Crop</source>
      <translation>자르기</translation>
    </message>
    <message>
      <source>Replace a part…</source>
      <translation>일부 바꾸기…</translation>
    </message>
    <message>
      <source>Edit text</source>
      <translation>텍스트 편집</translation>
    </message>
    <message>
      <source>Tab goes to the next cell, Enter finishes, Shift+Enter adds a line, Esc cancels.</source>
      <translation>Tab은 다음 셀, Enter는 완료, Shift+Enter는 줄 추가, Esc는 취소입니다.</translation>
    </message>
    <message>
      <source>Enter finishes, Shift+Enter adds a line, Esc cancels.</source>
      <translation>Enter는 완료, Shift+Enter는 줄 추가, Esc는 취소입니다.</translation>
    </message>
    <message>
      <source>Enter finishes, Esc cancels.</source>
      <translation>Enter는 완료, Esc는 취소입니다.</translation>
    </message>
    <message>
      <source>Turn into a text box</source>
      <translation>텍스트 상자로 바꾸기</translation>
    </message>
    <message>
      <source>Add {item}</source>
      <translation>{item} 추가</translation>
    </message>
    <message>
      <source>Choose the rows and columns.</source>
      <translation>행과 열 수를 고르세요.</translation>
    </message>
    <message>
      <source>Italic</source>
      <translation>기울임</translation>
    </message>
    <message>
      <source>Strike through</source>
      <translation>취소선</translation>
    </message>
    <message>
      <source>Small and raised</source>
      <translation>작게 올리기</translation>
    </message>
    <message>
      <source>Larger</source>
      <translation>크게</translation>
    </message>
    <message>
      <source>Smaller</source>
      <translation>작게</translation>
    </message>
    <message>
      <source>Before and after</source>
      <translation>전후 비교</translation>
    </message>
    <message>
      <source>{name} on disk</source>
      <translation>디스크의 {name}</translation>
    </message>
    <message>
      <source>One pixel a dot</source>
      <translation>1도트를 1픽셀로</translation>
    </message>
    <message>
      <source>Save the sheet…</source>
      <translation>비교 그림 저장…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>닫기</translation>
    </message>
    <message>
      <source>Save the sheet</source>
      <translation>비교 그림 저장</translation>
    </message>
    <message>
      <source>The name {path} must end in .png.</source>
      <translation>{path} 이름은 .png로 끝나야 합니다.</translation>
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation>{name} 파일을 저장했습니다.</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>변환</translation>
    </message>
    <message>
      <source>This turns what is printed. To see a sideways label upright, use Landscape in Properties.</source>
      <translation>인쇄되는 내용을 돌립니다. 옆으로 누운 라벨을 바로 세워 보려면 속성의 가로 방향을 사용하세요.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>안 함</translation>
    </message>
    <message>
      <source>Before: {label}</source>
      <translation>변환 전: {label}</translation>
    </message>
    <message>
      <source>After: {label}</source>
      <translation>변환 후: {label}</translation>
    </message>
    <message>
      <source>Everything is kept, and there are no new problems.</source>
      <translation>모든 내용이 유지되며 새로 생긴 문제가 없습니다.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>{line}번째 줄</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>바뀌는 내용</translation>
    </message>
    <message>
      <source>Printer</source>
      <translation>프린터</translation>
    </message>
    <message>
      <source>Turn counter-clockwise</source>
      <translation>반시계 방향 회전</translation>
    </message>
    <message>
      <source>As it is, or smaller to fit</source>
      <translation>그대로, 또는 맞게 축소</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>사용자 지정</translation>
    </message>
    <message>
      <source>Converting…</source>
      <translation>변환 중…</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>미리 보기</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>가져오기</translation>
    </message>
    <message>
      <source>Import and print</source>
      <translation>가져와서 인쇄</translation>
    </message>
    <message>
      <source>To fit</source>
      <translation>맞게 돌리기</translation>
    </message>
    <message>
      <source>Resolution of the source</source>
      <translation>원본 해상도</translation>
    </message>
    <message>
      <source>Typefaces</source>
      <translation>서체</translation>
    </message>
    <message>
      <source>Printer fonts</source>
      <translation>프린터 글꼴</translation>
    </message>
    <message>
      <source>Typefaces look like the source. Printer fonts make the job small.</source>
      <translation>서체는 원본처럼 보이고, 프린터 글꼴은 작업을 작게 만듭니다.</translation>
    </message>
    <message>
      <source>Automatic resolution</source>
      <translation>자동 해상도</translation>
    </message>
    <message>
      <source>Made for {dpi} dpi</source>
      <translation>{dpi}dpi용</translation>
    </message>
    <message>
      <source>Reset the frame</source>
      <translation>틀 초기화</translation>
    </message>
    <message>
      <source>Only this one</source>
      <translation>이것만</translation>
    </message>
    <message>
      <source>All of the label is kept.</source>
      <translation>라벨의 모든 내용이 유지됩니다.</translation>
    </message>
    <message>
      <source>page {page}</source>
      <translation>{page}페이지</translation>
    </message>
    <message>
      <source>User manual</source>
      <translation>사용 설명서</translation>
    </message>
    <message>
      <source>The manual is missing; install the program again.</source>
      <translation>설명서가 없습니다. 프로그램을 다시 설치하세요.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>검색</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>목차</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>뒤로</translation>
    </message>
    <message>
      <source>It replaces {path}.</source>
      <translation>{path} 파일을 대체합니다.</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>실패</translation>
    </message>
    <message>
      <source>Problems: {count:,}</source>
      <translation>문제: {count:,}개</translation>
    </message>
    <message>
      <source>Changes: {count:,}</source>
      <translation>변경: {count:,}개</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>정상</translation>
    </message>
    <message>
      <source>Many files</source>
      <translation>여러 파일</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>폴더</translation>
    </message>
    <message>
      <source>With subfolders</source>
      <translation>하위 폴더 포함</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>찾아보기…</translation>
    </message>
    <message>
      <source>Replace a text</source>
      <translation>텍스트 바꾸기</translation>
    </message>
    <message>
      <source>Replace a logo</source>
      <translation>로고 바꾸기</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>검사</translation>
    </message>
    <message>
      <source>File</source>
      <translation>파일</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>결과</translation>
    </message>
    <message>
      <source>Double-click a file to open it.</source>
      <translation>파일을 두 번 클릭하면 열립니다.</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>이전</translation>
    </message>
    <message>
      <source>After</source>
      <translation>이후</translation>
    </message>
    <message>
      <source>There is no folder {path}.</source>
      <translation>{path} 폴더가 없습니다.</translation>
    </message>
    <message>
      <source>Files checked: {count:,}. With problems: {faulty:,}.</source>
      <translation>검사한 파일: {count:,}개. 문제 있음: {faulty:,}개.</translation>
    </message>
    <message>
      <source>Nothing has been written yet. Files to write: {count:,} of {all:,}. Failed: {failed:,}.</source>
      <translation>아직 아무것도 쓰지 않았습니다. 쓸 파일: {all:,}개 중 {count:,}개. 실패: {failed:,}개.</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>저장됨</translation>
    </message>
    <message>
      <source>Files written: {count:,}. Failed: {failed:,}.</source>
      <translation>쓴 파일: {count:,}개. 실패: {failed:,}개.</translation>
    </message>
    <message>
      <source>Dry run</source>
      <translation>시험 실행</translation>
    </message>
    <message>
      <source>Write the files ({count:,})</source>
      <translation>파일 쓰기({count:,})</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>찾기</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>바꿀 내용</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>대소문자 구분</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>단어 단위로</translation>
    </message>
    <message>
      <source>Type the text to look for.</source>
      <translation>찾을 텍스트를 입력하세요.</translation>
    </message>
    <message>
      <source>Old logo</source>
      <translation>이전 로고</translation>
    </message>
    <message>
      <source>A picture file</source>
      <translation>그림 파일</translation>
    </message>
    <message>
      <source>New logo</source>
      <translation>새 로고</translation>
    </message>
    <message>
      <source>Files: {count:,}</source>
      <translation>파일: {count:,}개</translation>
    </message>
    <message>
      <source>The labels in this folder have no picture.</source>
      <translation>이 폴더의 라벨에는 그림이 없습니다.</translation>
    </message>
    <message>
      <source>Choose the new logo.</source>
      <translation>새 로고를 고르세요.</translation>
    </message>
    <message>
      <source>As in each file</source>
      <translation>각 파일대로</translation>
    </message>
    <message>
      <source>Into the folder</source>
      <translation>저장할 폴더</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>회전</translation>
    </message>
    <message>
      <source>Choose a printer, a size or a turn.</source>
      <translation>프린터, 크기 또는 회전을 고르세요.</translation>
    </message>
    <message>
      <source>Choose another folder for the results, so that the files stay as they are.</source>
      <translation>원본 파일이 그대로 남도록 결과용 폴더를 따로 고르세요.</translation>
    </message>
    <message>
      <source>New label</source>
      <translation>새 라벨</translation>
    </message>
    <message>
      <source>Blank</source>
      <translation>빈 라벨</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>용지 규격</translation>
    </message>
    <message>
      <source>Landscape: design it upright, and print it sideways</source>
      <translation>가로 방향: 바로 세워 디자인하고 옆으로 인쇄</translation>
    </message>
    <message>
      <source>The {printer} prints {width} across.</source>
      <translation>{printer}의 인쇄 너비는 {width}입니다.</translation>
    </message>
    <message>
      <source>Tick Landscape to print it sideways.</source>
      <translation>옆으로 인쇄하려면 가로 방향을 선택하세요.</translation>
    </message>
    <message>
      <source>New printer model</source>
      <translation>새 프린터 모델</translation>
    </message>
    <message>
      <source>As on its nameplate, such as HM-E300</source>
      <translation>명판에 적힌 대로(예: HM-E300)</translation>
    </message>
    <message>
      <source>{dpi} dpi, {count} dots a millimetre</source>
      <translation>{dpi} dpi, 밀리미터당 {count}도트</translation>
    </message>
    <message>
      <source>A new model has the fonts, commands and calibration of the one that it is based on.</source>
      <translation>새 모델은 기반 모델의 글꼴, 명령, 보정을 이어받습니다.</translation>
    </message>
    <message>
      <source>Based on</source>
      <translation>기반 모델</translation>
    </message>
    <message>
      <source>Print width</source>
      <translation>인쇄 너비</translation>
    </message>
    <message>
      <source>This label is for {name}; choose another model for it first.</source>
      <translation>이 라벨은 {name}용입니다. 먼저 라벨의 모델을 바꾸세요.</translation>
    </message>
    <message>
      <source>Delete the model {name}?</source>
      <translation>{name} 모델을 삭제할까요?</translation>
    </message>
    <message>
      <source>Text, safe in any editor (EG)</source>
      <translation>텍스트, 어느 편집기에서나 안전(EG)</translation>
    </message>
    <message>
      <source>Binary, half the size (CG)</source>
      <translation>이진, 절반 크기(CG)</translation>
    </message>
    <message>
      <source>Binary, compressed (PCX)</source>
      <translation>이진, 압축(PCX)</translation>
    </message>
    <message>
      <source>Binary, smallest ({command})</source>
      <translation>이진, 가장 작음({command})</translation>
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
      <source>Method</source>
      <translation>방식</translation>
    </message>
    <message>
      <source>Store as</source>
      <translation>저장 형식</translation>
    </message>
    <message>
      <source>New model…</source>
      <translation>새 모델…</translation>
    </message>
    <message>
      <source>CPCL commands</source>
      <translation>CPCL 명령</translation>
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
      <source>The {printer} does not take the commands in grey.</source>
      <translation>회색 명령은 {printer}에서 지원하지 않습니다.</translation>
    </message>
    <message>
      <source>Drag the frame to crop. The arrow keys move it, and with Shift they size it.</source>
      <translation>틀을 끌어 자릅니다. 화살표 키로 옮기고 Shift와 함께 크기를 바꿉니다.</translation>
    </message>
    <message>
      <source>Sans, like Arial</source>
      <translation>고딕, Arial 계열</translation>
    </message>
    <message>
      <source>Sans, bold</source>
      <translation>고딕, 굵게</translation>
    </message>
    <message>
      <source>Condensed</source>
      <translation>좁은 고딕</translation>
    </message>
    <message>
      <source>Condensed, bold</source>
      <translation>좁은 고딕, 굵게</translation>
    </message>
    <message>
      <source>Serif, bold</source>
      <translation>명조, 굵게</translation>
    </message>
    <message>
      <source>Fixed width</source>
      <translation>고정 폭</translation>
    </message>
    <message>
      <source>Script</source>
      <translation>필기체</translation>
    </message>
    <message>
      <source>Stand-in for {font}</source>
      <translation>{font}의 대체 글꼴</translation>
    </message>
    <message>
      <source>Only the printer can read {font}. Choose what looks like it on paper, and the preview and checks will use that in every label. What is sent does not change.</source>
      <translation>{font} 글꼴은 프린터만 읽을 수 있습니다. 인쇄물과 비슷한 것을 고르면 모든 라벨의 미리 보기와 검사에 사용합니다. 보내는 내용은 바뀌지 않습니다.</translation>
    </message>
    <message>
      <source>Font file…</source>
      <translation>글꼴 파일…</translation>
    </message>
    <message>
      <source>Typeface</source>
      <translation>서체</translation>
    </message>
    <message>
      <source>Guess from the name</source>
      <translation>이름으로 추정</translation>
    </message>
    <message>
      <source>The text below prints {width} wide.</source>
      <translation>아래 텍스트는 {width} 너비로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>This font file is no longer there.</source>
      <translation>이 글꼴 파일이 더 이상 없습니다.</translation>
    </message>
    <message>
      <source>Fonts</source>
      <translation>글꼴</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>기호</translation>
    </message>
    <message>
      <source>Search the English names: fragile, recycle, snowflake…</source>
      <translation>영어 이름으로 검색: fragile, recycle, snowflake…</translation>
    </message>
    <message>
      <source>Symbols</source>
      <translation>기호</translation>
    </message>
    <message>
      <source>No symbol has that name. For a hazard pictogram, use a picture file of the official one.</source>
      <translation>그런 이름의 기호가 없습니다. 위험 그림문자는 공식 그림 파일을 쓰세요.</translation>
    </message>
    <message>
      <source>Upload a TrueType font</source>
      <translation>TrueType 글꼴 올리기</translation>
    </message>
    <message>
      <source>No file chosen</source>
      <translation>선택한 파일 없음</translation>
    </message>
    <message>
      <source>The printer keeps the font and draws the text itself, so jobs stay small and other programs can still fill its variables. Every printer that prints this label needs the font.</source>
      <translation>프린터가 글꼴을 보관하고 텍스트를 직접 그리므로 작업 크기가 작고 다른 프로그램에서도 변수를 채울 수 있습니다. 이 라벨을 인쇄하는 모든 프린터에 글꼴이 있어야 합니다.</translation>
    </message>
    <message>
      <source>Font file</source>
      <translation>글꼴 파일</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>선택…</translation>
    </message>
    <message>
      <source>Name on the printer</source>
      <translation>프린터에서의 이름</translation>
    </message>
    <message>
      <source>Upload</source>
      <translation>올리기</translation>
    </message>
    <message>
      <source>The printer has it already</source>
      <translation>프린터에 이미 있음</translation>
    </message>
    <message>
      <source>TrueType fonts</source>
      <translation>TrueType 글꼴</translation>
    </message>
    <message>
      <source>A name is up to 8 letters or digits, and then .TTF.</source>
      <translation>이름은 영문자나 숫자 8자 이내에 .TTF를 붙입니다.</translation>
    </message>
    <message>
      <source>Upload to {printer}</source>
      <translation>{printer}에 올리기</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>그림</translation>
    </message>
    <message>
      <source>This picture's dots are not all in the label, so it can't be resized.</source>
      <translation>이 그림의 도트가 라벨에 모두 들어 있지 않아 크기를 바꿀 수 없습니다.</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>변경 내용</translation>
    </message>
    <message>
      <source>The lines of the chosen change</source>
      <translation>선택한 변경의 줄</translation>
    </message>
    <message>
      <source>The difference</source>
      <translation>차이</translation>
    </message>
    <message>
      <source>Revert</source>
      <translation>되돌리기</translation>
    </message>
    <message>
      <source>Revert all</source>
      <translation>모두 되돌리기</translation>
    </message>
    <message>
      <source>Before and after…</source>
      <translation>전후 비교…</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>저장</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>비교 중…</translation>
    </message>
    <message>
      <source>The two can't be drawn. {cause}</source>
      <translation>둘을 그릴 수 없습니다. {cause}</translation>
    </message>
    <message>
      <source>It is the same as the file on disk.</source>
      <translation>디스크의 파일과 같습니다.</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <translation>바뀐 것이 없습니다.</translation>
    </message>
    <message>
      <source>It prints the same as before.</source>
      <translation>이전과 똑같이 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Only the first {count:,} changes are listed.</source>
      <translation>처음 {count:,}개의 변경만 표시합니다.</translation>
    </message>
    <message>
      <source>Added: {what}</source>
      <translation>추가됨: {what}</translation>
    </message>
    <message>
      <source>Removed: {what}</source>
      <translation>제거됨: {what}</translation>
    </message>
    <message>
      <source>Moved: {what}</source>
      <translation>이동됨: {what}</translation>
    </message>
    <message>
      <source>Reordered: {what}</source>
      <translation>순서 바뀜: {what}</translation>
    </message>
    <message>
      <source>Changed: {what}</source>
      <translation>바뀜: {what}</translation>
    </message>
    <message>
      <source>the whole file</source>
      <translation>파일 전체</translation>
    </message>
    <message>
      <source>a whole label</source>
      <translation>라벨 전체</translation>
    </message>
    <message>
      <source>{count} objects</source>
      <translation>개체 {count}개</translation>
    </message>
    <message>
      <source>the label's height, offset or quantity</source>
      <translation>라벨의 높이, 오프셋 또는 수량</translation>
    </message>
    <message>
      <source>a comment</source>
      <translation>주석</translation>
    </message>
    <message>
      <source>lines of the file</source>
      <translation>파일의 줄</translation>
    </message>
    <message>
      <source>{change}, and its place or style</source>
      <translation>{change}, 그리고 위치나 스타일</translation>
    </message>
    <message>
      <source>Find in the code</source>
      <translation>코드에서 찾기</translation>
    </message>
    <message>
      <source>Replaced: {count:,}.</source>
      <translation>바꿈: {count:,}개.</translation>
    </message>
    <message>
      <source>Of this long file, only the labels that the code shows are searched.</source>
      <translation>이 긴 파일에서는 코드에 보이는 라벨만 검색합니다.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>바꾸기</translation>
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
      <source>CPCL code</source>
      <translation>CPCL 코드</translation>
    </message>
    <message>
      <source>{name} can't be reached, so the values are those that were last read.</source>
      <translation>{name}에 접근할 수 없어 마지막으로 읽은 값을 씁니다.</translation>
    </message>
    <message>
      <source>Drag onto the label to make a text of it.</source>
      <translation>라벨 위로 끌면 텍스트가 됩니다.</translation>
    </message>
    <message>
      <source>Add a variable</source>
      <translation>변수 추가</translation>
    </message>
    <message>
      <source>Add to the label</source>
      <translation>라벨에 추가</translation>
    </message>
    <message>
      <source>As the selected barcode's data</source>
      <translation>선택한 바코드의 데이터로</translation>
    </message>
    <message>
      <source>Into the selected text</source>
      <translation>선택한 텍스트 안에</translation>
    </message>
    <message>
      <source>Change a computed value</source>
      <translation>계산 값 변경</translation>
    </message>
    <message>
      <source>Counter</source>
      <translation>카운터</translation>
    </message>
    <message>
      <source>Number or price</source>
      <translation>숫자 또는 가격</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>수식</translation>
    </message>
    <message>
      <source>GS1 data</source>
      <translation>GS1 데이터</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>예시</translation>
    </message>
    <message>
      <source>Stop computing it</source>
      <translation>계산 해제</translation>
    </message>
    <message>
      <source>The name becomes an ordinary variable.</source>
      <translation>이 이름은 일반 변수가 됩니다.</translation>
    </message>
    <message>
      <source>Type a formula, or choose a ready-made one.</source>
      <translation>수식을 입력하거나 준비된 수식을 고르세요.</translation>
    </message>
    <message>
      <source>A calculation can't be the name. Choose a word, and make the calculation a formula.</source>
      <translation>계산식은 이름이 될 수 없습니다. 단어를 고르고 계산식은 수식으로 만드세요.</translation>
    </message>
    <message>
      <source>There is a computed value called {name} already.</source>
      <translation>이름이 {name}인 계산 값이 이미 있습니다.</translation>
    </message>
    <message>
      <source>Type a value above to see an example.</source>
      <translation>위에 값을 입력하면 예시가 나옵니다.</translation>
    </message>
    <message>
      <source>That is a calculation, so it is kept as a formula.</source>
      <translation>계산식이므로 수식으로 저장합니다.</translation>
    </message>
    <message>
      <source>The result is empty for these values.</source>
      <translation>이 값으로는 결과가 비어 있습니다.</translation>
    </message>
    <message>
      <source>A value to try</source>
      <translation>시험할 값</translation>
    </message>
    <message>
      <source>My own formula</source>
      <translation>직접 쓴 수식</translation>
    </message>
    <message>
      <source>As it comes</source>
      <translation>그대로</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>서식</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>언어</translation>
    </message>
    <message>
      <source>Ready-made</source>
      <translation>준비된 수식</translation>
    </message>
    <message>
      <source>GTIN (product number)</source>
      <translation>GTIN(상품 번호)</translation>
    </message>
    <message>
      <source>Batch or lot</source>
      <translation>배치 또는 로트</translation>
    </message>
    <message>
      <source>Expiry date</source>
      <translation>소비 기한</translation>
    </message>
    <message>
      <source>Best-before date</source>
      <translation>품질 유지 기한</translation>
    </message>
    <message>
      <source>Production date</source>
      <translation>제조일</translation>
    </message>
    <message>
      <source>Net weight in kg, 3 decimals</source>
      <translation>순중량(kg, 소수 3자리)</translation>
    </message>
    <message>
      <source>SSCC (shipping container)</source>
      <translation>SSCC(운송 용기)</translation>
    </message>
    <message>
      <source>GTIN of the contents</source>
      <translation>내용물의 GTIN</translation>
    </message>
    <message>
      <source>Count of the contents</source>
      <translation>내용물 수량</translation>
    </message>
    <message>
      <source>Decimals: {count}</source>
      <translation>소수 {count}자리</translation>
    </message>
    <message>
      <source>Place as</source>
      <translation>넣을 형태</translation>
    </message>
    <message>
      <source>Add a field</source>
      <translation>필드 추가</translation>
    </message>
    <message>
      <source>Remove this field</source>
      <translation>이 필드 제거</translation>
    </message>
    <message>
      <source>Type a name or a number</source>
      <translation>이름이나 번호 입력</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>필드</translation>
    </message>
    <message>
      <source>Insert a variable</source>
      <translation>변수 삽입</translation>
    </message>
    <message>
      <source>New counter</source>
      <translation>새 카운터</translation>
    </message>
    <message>
      <source>New variable</source>
      <translation>새 변수</translation>
    </message>
    <message>
      <source>A date variable, or YYMMDD</source>
      <translation>날짜 변수 또는 YYMMDD</translation>
    </message>
    <message>
      <source>A digit, your company prefix and a counter</source>
      <translation>숫자 하나, 업체 코드, 카운터</translation>
    </message>
    <message>
      <source>Choose each field from the list.</source>
      <translation>각 필드를 목록에서 고르세요.</translation>
    </message>
    <message>
      <source>Variable or computed value</source>
      <translation>변수 또는 계산 값</translation>
    </message>
    <message>
      <source>Ready-made formula</source>
      <translation>준비된 수식</translation>
    </message>
    <message>
      <source>Open a label first</source>
      <translation>먼저 라벨을 여세요</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>변수</translation>
    </message>
    <message>
      <source>The day of printing</source>
      <translation>인쇄하는 날</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>일</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>개월</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>년</translation>
    </message>
    <message>
      <source>From</source>
      <translation>원본</translation>
    </message>
    <message>
      <source>Plus</source>
      <translation>더하기</translation>
    </message>
    <message>
      <source>d day, M month, MMM its name, y year, H hour, m minute. Put other letters in 'quotes'.</source>
      <translation>d 일, M 월, MMM 월 이름, y 연도, H 시, m 분. 그 밖의 영문자는 '따옴표'로 묶으세요.</translation>
    </message>
    <message>
      <source>A column or a variable</source>
      <translation>열 또는 변수</translation>
    </message>
    <message>
      <source>0 is a digit, # one that may be left out, and ¤ the country's currency. Halves round up.</source>
      <translation>0은 숫자, #은 생략할 수 있는 숫자, ¤은 해당 국가의 통화입니다. 끝자리는 반올림합니다.</translation>
    </message>
    <message>
      <source>Carry on from job to job, on this computer</source>
      <translation>이 컴퓨터에서 다음 작업으로 번호 이어 가기</translation>
    </message>
    <message>
      <source>The counter's name</source>
      <translation>카운터 이름</translation>
    </message>
    <message>
      <source>Labels whose counters are remembered under one name share their numbers.</source>
      <translation>카운터를 같은 이름으로 기억하는 라벨끼리는 번호를 공유합니다.</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>시작 값</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>증감값</translation>
    </message>
    <message>
      <source>Digits</source>
      <translation>자릿수</translation>
    </message>
    <message>
      <source>Next number</source>
      <translation>다음 번호</translation>
    </message>
    <message>
      <source>Remember as</source>
      <translation>기억할 이름</translation>
    </message>
    <message>
      <source>The next number can't come before the start, {start}.</source>
      <translation>다음 번호는 시작 값({start})보다 앞설 수 없습니다.</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>가격</translation>
    </message>
    <message>
      <source>Grams</source>
      <translation>그램</translation>
    </message>
    <message>
      <source>Kilograms</source>
      <translation>킬로그램</translation>
    </message>
    <message>
      <source>Item number</source>
      <translation>품목 번호</translation>
    </message>
    <message>
      <source>Unit price, per kg or litre</source>
      <translation>단위 가격, kg 또는 리터당</translation>
    </message>
    <message>
      <source>Unit price, per 100 g or ml</source>
      <translation>단위 가격, 100g 또는 100ml당</translation>
    </message>
    <message>
      <source>Unit price, per piece</source>
      <translation>단위 가격, 개당</translation>
    </message>
    <message>
      <source>Price times weight</source>
      <translation>가격 × 무게</translation>
    </message>
    <message>
      <source>Whole part of a price</source>
      <translation>가격의 정수 부분</translation>
    </message>
    <message>
      <source>Cents of a price</source>
      <translation>가격의 소수 부분</translation>
    </message>
    <message>
      <source>Today plus a column of days</source>
      <translation>오늘 + 열의 일수</translation>
    </message>
    <message>
      <source>Today plus a column of months</source>
      <translation>오늘 + 열의 개월 수</translation>
    </message>
    <message>
      <source>A date plus a column of days</source>
      <translation>날짜 + 열의 일수</translation>
    </message>
    <message>
      <source>Copy n of m</source>
      <translation>m장 중 n번째</translation>
    </message>
    <message>
      <source>Row n of m</source>
      <translation>m행 중 n번째</translation>
    </message>
    <message>
      <source>Total of the lines</source>
      <translation>항목의 합계</translation>
    </message>
    <message>
      <source>EAN-13 that holds a price</source>
      <translation>가격을 담은 EAN-13</translation>
    </message>
    <message>
      <source>EAN-13 that holds a weight in kg</source>
      <translation>무게(kg)를 담은 EAN-13</translation>
    </message>
    <message>
      <source>EAN-13 that holds a weight in grams</source>
      <translation>무게(g)를 담은 EAN-13</translation>
    </message>
    <message>
      <source>Design the print form</source>
      <translation>인쇄 양식 디자인</translation>
    </message>
    <message>
      <source>Look rows up by</source>
      <translation>행을 찾을 기준</translation>
    </message>
    <message>
      <source>Nothing: no row is looked up</source>
      <translation>없음: 행을 찾지 않음</translation>
    </message>
    <message>
      <source>Prompt</source>
      <translation>안내 문구</translation>
    </message>
    <message>
      <source>Pick list</source>
      <translation>선택 목록</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>필수</translation>
    </message>
    <message>
      <source>Open a table to have the form fill in a row when its key is typed or scanned.</source>
      <translation>데이터 표를 열면 키를 입력하거나 스캔할 때 양식이 그 행으로 채워집니다.</translation>
    </message>
    <message>
      <source>Is asked for</source>
      <translation>입력받음</translation>
    </message>
    <message>
      <source>From the table</source>
      <translation>데이터 표에서</translation>
    </message>
    <message>
      <source>Keeps its sample</source>
      <translation>예시 값 유지</translation>
    </message>
    <message>
      <source>Any text</source>
      <translation>아무 텍스트</translation>
    </message>
    <message>
      <source>The values to pick from, with commas or semicolons between them.</source>
      <translation>고를 수 있는 값입니다. 쉼표나 세미콜론으로 구분하세요.</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>위로</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>아래로</translation>
    </message>
    <message>
      <source>{name} has no sample value to keep.</source>
      <translation>{name}에는 유지할 예시 값이 없습니다.</translation>
    </message>
    <message>
      <source>{name} can come from the table only if rows are looked up.</source>
      <translation>{name}은(는) 행을 찾을 때만 데이터 표에서 가져올 수 있습니다.</translation>
    </message>
    <message>
      <source>{name} has no column in the table.</source>
      <translation>데이터 표에 {name}에 맞는 열이 없습니다.</translation>
    </message>
    <message>
      <source>From this form</source>
      <translation>이 양식에서 보낸 것</translation>
    </message>
    <message>
      <source>This label has nothing to fill in.</source>
      <translation>이 라벨에는 입력할 내용이 없습니다.</translation>
    </message>
    <message>
      <source>For example: {text}</source>
      <translation>예: {text}</translation>
    </message>
    <message>
      <source>Keep this value for the next labels</source>
      <translation>다음 라벨에도 이 값 유지</translation>
    </message>
    <message>
      <source>This form looks rows up, but the label's table is not open.</source>
      <translation>이 양식은 행을 찾지만 라벨의 데이터 표가 열려 있지 않습니다.</translation>
    </message>
    <message>
      <source>Start at row</source>
      <translation>시작 행</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>조건</translation>
    </message>
    <message>
      <source>Any row</source>
      <translation>모든 행</translation>
    </message>
    <message>
      <source>{name} is</source>
      <translation>{name} 값</translation>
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
      <source>CPCL file</source>
      <translation>CPCL 파일</translation>
    </message>
    <message>
      <source>PDF file</source>
      <translation>PDF 파일</translation>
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
      <source>All, or as in 1-20, 35</source>
      <translation>전체, 또는 1-20, 35처럼</translation>
    </message>
    <message>
      <source>Ticked: {count:,}</source>
      <translation>체크한 행: {count:,}</translation>
    </message>
    <message>
      <source>Tick the rows to print.</source>
      <translation>인쇄할 행을 체크하세요.</translation>
    </message>
    <message>
      <source>This row was sent, but the printer did not confirm it.</source>
      <translation>이 행은 보냈지만 프린터가 확인해 주지 않았습니다.</translation>
    </message>
    <message>
      <source>Ticked rows that were not found again, and so are not ticked: {count:,}.</source>
      <translation>체크했던 행 중 다시 찾지 못해 체크되지 않은 행: {count:,}개.</translation>
    </message>
    <message>
      <source>The table was read again; check the ticked rows and “Start at row”.</source>
      <translation>표를 다시 읽었습니다. 체크한 행과 “시작 행”을 확인하세요.</translation>
    </message>
    <message>
      <source>Rows to merge</source>
      <translation>병합할 행</translation>
    </message>
    <message>
      <source>Leave out the refused rows</source>
      <translation>거부된 행 건너뛰기</translation>
    </message>
    <message>
      <source>Print labels: {count:,}</source>
      <translation>라벨 {count:,}장 인쇄</translation>
    </message>
    <message>
      <source>Print rows: {count:,}</source>
      <translation>{count:,}개 행 인쇄</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>저장…</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>인쇄</translation>
    </message>
    <message>
      <source>With no column, these are the same on every label: {names}</source>
      <translation>열이 없는 다음 변수는 모든 라벨에서 같습니다: {names}</translation>
    </message>
    <message>
      <source>Checking the rows…</source>
      <translation>행을 검사하는 중…</translation>
    </message>
    <message>
      <source>Labels: {count}. Refused: {refused}. With a warning: {warned}.</source>
      <translation>라벨: {count}. 거부: {refused}. 경고: {warned}.</translation>
    </message>
    <message>
      <source>The printer has not finished another job; print this one after it.</source>
      <translation>프린터가 다른 작업을 아직 끝내지 않았습니다. 그 작업이 끝난 뒤 인쇄하세요.</translation>
    </message>
    <message>
      <source>Merge anyway?</source>
      <translation>그래도 병합할까요?</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>병합</translation>
    </message>
    <message>
      <source>Ticked rows that the search hides: {count:,}.</source>
      <translation>체크했지만 검색으로 숨겨진 행: {count:,}개.</translation>
    </message>
    <message>
      <source>Only the rows shown</source>
      <translation>표시된 행만</translation>
    </message>
    <message>
      <source>All ticked rows</source>
      <translation>체크한 행 모두</translation>
    </message>
    <message>
      <source>{name} has changed on disk since it was opened.</source>
      <translation>{name} 파일이 연 뒤에 디스크에서 바뀌었습니다.</translation>
    </message>
    <message>
      <source>Use the rows shown</source>
      <translation>보이는 행 사용</translation>
    </message>
    <message>
      <source>Read it again</source>
      <translation>다시 읽기</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>기존 {name} 항목을 바꿀까요?</translation>
    </message>
    <message>
      <source>{done} of {total} sent</source>
      <translation>{total}개 중 {done}개 전송됨</translation>
    </message>
    <message>
      <source>{account} Then check Start at row: starting at {row} skips nothing.</source>
      <translation>{account} 그런 다음 시작 행을 확인하세요. {row}행부터 시작하면 빠지는 행이 없습니다.</translation>
    </message>
    <message>
      <source>Left out: {count}.</source>
      <translation>건너뜀: {count}.</translation>
    </message>
    <message>
      <source>{title}: {outcome}</source>
      <translation>{title}: {outcome}</translation>
    </message>
    <message>
      <source>Type {example} in a text or a barcode to make a variable, or add a date, a counter or GS1 data.</source>
      <translation>텍스트나 바코드에 {example}처럼 입력해 변수를 만들거나 날짜, 카운터, GS1 데이터를 추가하세요.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>추가</translation>
    </message>
    <message>
      <source>Open table…</source>
      <translation>데이터 표 열기…</translation>
    </message>
    <message>
      <source>Merge…</source>
      <translation>병합…</translation>
    </message>
    <message>
      <source>Print form…</source>
      <translation>인쇄 양식…</translation>
    </message>
    <message>
      <source>Design the form…</source>
      <translation>양식 디자인…</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>변수</translation>
    </message>
    <message>
      <source>Open {name}</source>
      <translation>{name} 열기</translation>
    </message>
    <message>
      <source>The table is being read; try again in a moment.</source>
      <translation>표를 읽는 중입니다. 잠시 후 다시 시도하세요.</translation>
    </message>
    <message>
      <source>This file has too many labels to be a template.</source>
      <translation>이 파일은 라벨이 너무 많아 템플릿으로 쓸 수 없습니다.</translation>
    </message>
    <message>
      <source>Sample value</source>
      <translation>예시 값</translation>
    </message>
    <message>
      <source>The other values are taken from {name}; untick the box above to type them.</source>
      <translation>나머지 값은 {name}에서 가져옵니다. 직접 입력하려면 위의 체크를 해제하세요.</translation>
    </message>
    <message>
      <source>Print form</source>
      <translation>인쇄 양식</translation>
    </message>
    <message>
      <source>Fill in the rest from {name}</source>
      <translation>나머지는 {name}에서 채우기</translation>
    </message>
    <message>
      <source>Enter moves on, and prints at the last field.</source>
      <translation>Enter를 누르면 다음 필드로 가고, 마지막 필드에서는 인쇄합니다.</translation>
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
      <source>Nothing was printed.</source>
      <translation>아무것도 인쇄하지 않았습니다.</translation>
    </message>
    <message>
      <source>{name} is empty. Press Enter again to leave it blank.</source>
      <translation>{name} 필드가 비어 있습니다. 비워 두려면 Enter를 다시 누르세요.</translation>
    </message>
    <message>
      <source>{doubt} Press Enter again to keep it.</source>
      <translation>{doubt} 그대로 쓰려면 Enter를 한 번 더 누르세요.</translation>
    </message>
    <message>
      <source>Not printed yet. Is this right? {values}. Enter prints it, and Esc starts over.</source>
      <translation>아직 인쇄하지 않았습니다. 맞습니까? {values}. Enter를 누르면 인쇄하고 Esc를 누르면 처음부터 다시 합니다.</translation>
    </message>
    <message>
      <source>{name} has changed on disk; open the form again to print the new version.</source>
      <translation>{name}이(가) 디스크에서 변경되었습니다. 새 버전을 인쇄하려면 양식을 다시 여세요.</translation>
    </message>
    <message>
      <source>Search the rows</source>
      <translation>행 검색</translation>
    </message>
    <message>
      <source>Only problems</source>
      <translation>문제만</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>모두 체크</translation>
    </message>
    <message>
      <source>Untick all</source>
      <translation>모두 해제</translation>
    </message>
    <message>
      <source>Tick only these</source>
      <translation>이 행만 체크</translation>
    </message>
    <message>
      <source>Found: {count:,}</source>
      <translation>찾은 행: {count:,}</translation>
    </message>
    <message>
      <source>Tick these</source>
      <translation>이 행 체크</translation>
    </message>
    <message>
      <source>Untick these</source>
      <translation>이 행 해제</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>행</translation>
    </message>
    <message>
      <source>“Only where” or “Start at row” leaves this row out.</source>
      <translation>“조건”이나 “시작 행” 때문에 이 행은 빠집니다.</translation>
    </message>
    <message>
      <source>The table has no column for {name}, so its sample “{text}” prints.</source>
      <translation>표에 {name}에 해당하는 열이 없어 예시 값 “{text}”이(가) 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Use this row of {name} anyway?</source>
      <translation>그래도 {name}의 이 행을 사용할까요?</translation>
    </message>
    <message>
      <source>Use it</source>
      <translation>사용</translation>
    </message>
    <message>
      <source>The label's table, {name}, is not open. Use the sample values?</source>
      <translation>라벨의 표 {name}이(가) 열려 있지 않습니다. 예시 값을 사용할까요?</translation>
    </message>
    <message>
      <source>Use the samples</source>
      <translation>예시 값 사용</translation>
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
      <source>One label for each</source>
      <translation>라벨 하나의 단위</translation>
    </message>
    <message>
      <source>Adjacent rows with the same value in a column are the lines of one label.</source>
      <translation>한 열의 값이 같은 이웃한 행들이 라벨 하나의 항목이 됩니다.</translation>
    </message>
    <message>
      <source>Has a header row</source>
      <translation>머리글 행 있음</translation>
    </message>
    <message>
      <source>Leave out hidden rows</source>
      <translation>숨겨진 행 건너뛰기</translation>
    </message>
    <message>
      <source>Remember this table in the label</source>
      <translation>이 데이터 표를 라벨에 기억</translation>
    </message>
    <message>
      <source>All rows…</source>
      <translation>모든 행…</translation>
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
      <translation>데이터 표 다시 읽기</translation>
    </message>
    <message>
      <source>Close the table</source>
      <translation>데이터 표 닫기</translation>
    </message>
    <message>
      <source>of {count:,}</source>
      <translation>/ {count:,}</translation>
    </message>
    <message>
      <source>The label's table is outside its folder. Open it?</source>
      <translation>라벨의 데이터 표가 라벨 폴더 밖에 있습니다. 열까요?</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>열기</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>데이터 표</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>모든 파일</translation>
    </message>
    <message>
      <source>{name} has changed on disk, and is read again.</source>
      <translation>{name} 파일이 디스크에서 바뀌어 다시 읽습니다.</translation>
    </message>
    <message>
      <source>Choose a column</source>
      <translation>열 선택</translation>
    </message>
    <message>
      <source>The label will remember this table once it is saved.</source>
      <translation>라벨을 저장하면 이 데이터 표를 기억합니다.</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>일반 텍스트</translation>
    </message>
    <message>
      <source>No value yet</source>
      <translation>아직 값 없음</translation>
    </message>
    <message>
      <source>Drag a column onto the label:</source>
      <translation>열을 라벨 위로 끌어 놓으세요:</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>계산 값</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>열 없음</translation>
    </message>
    <message>
      <source>Not a variable: print it as it is written</source>
      <translation>변수 아님: 쓰인 그대로 인쇄</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>취소</translation>
    </message>
    <message>
      <source>Preparing… {percent}%</source>
      <translation>준비 중… {percent}%</translation>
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
      <source>USB</source>
      <translation>USB</translation>
    </message>
    <message>
      <source>Plug the printer in, then press Search. It needs no driver.</source>
      <translation>프린터를 연결하고 검색을 누르세요. 드라이버는 필요 없습니다.</translation>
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
      <source>Print queue</source>
      <translation>인쇄 대기열</translation>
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
      <translation>{name} 프린터를 지울까요?</translation>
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
      <source>Passwords and keys are masked in the file.</source>
      <translation>파일에서는 암호와 키가 가려집니다.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>알 수 없음</translation>
    </message>
    <message>
      <source>Choose to set</source>
      <translation>골라서 설정</translation>
    </message>
    <message>
      <source>Sent {name}: {value}. The printer does not confirm it.</source>
      <translation>{name}: {value} 설정을 보냈습니다. 프린터가 확인해 주지는 않습니다.</translation>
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
      <source>Insert into the label</source>
      <translation>라벨에 삽입</translation>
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
      <source>Save stores {name} on this printer again.</source>
      <translation>저장하면 {name} 파일을 이 프린터에 다시 저장합니다.</translation>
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
      <translation>{name} 파일을 실행할까요?</translation>
    </message>
    <message>
      <source>Delete {name} from the printer?</source>
      <translation>프린터에서 {name} 파일을 삭제할까요?</translation>
    </message>
    <message>
      <source>The {printer} has no such setting.</source>
      <translation>{printer}에는 그런 설정이 없습니다.</translation>
    </message>
    <message>
      <source>Send a setting</source>
      <translation>설정 보내기</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>설정 항목</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>복원</translation>
    </message>
    <message>
      <source>These changes will be made:</source>
      <translation>다음과 같이 변경됩니다:</translation>
    </message>
    <message>
      <source>Asking…</source>
      <translation>묻는 중…</translation>
    </message>
    <message>
      <source>There is nothing to change.</source>
      <translation>바꿀 내용이 없습니다.</translation>
    </message>
    <message>
      <source>Compare settings</source>
      <translation>설정 비교</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(없음)</translation>
    </message>
    <message>
      <source>Settings that differ: {count}.</source>
      <translation>다른 설정: {count}개.</translation>
    </message>
    <message>
      <source>The settings are the same.</source>
      <translation>설정이 같습니다.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>상태</translation>
    </message>
    <message>
      <source>Not reached</source>
      <translation>연결 안 됨</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>단방향</translation>
    </message>
    <message>
      <source>No printer is saved. Add one with + in the Printer tab.</source>
      <translation>저장된 프린터가 없습니다. 프린터 탭에서 +로 추가하세요.</translation>
    </message>
    <message>
      <source>The printer is in use; wait, or press Cancel.</source>
      <translation>프린터가 사용 중입니다. 기다리거나 취소를 누르세요.</translation>
    </message>
    <message>
      <source>{cause} To print it anyway, send it from the Printer tab.</source>
      <translation>{cause} 그래도 인쇄하려면 프린터 탭에서 보내세요.</translation>
    </message>
    <message>
      <source>All printers</source>
      <translation>모든 프린터</translation>
    </message>
    <message>
      <source>Test label</source>
      <translation>테스트 라벨</translation>
    </message>
    <message>
      <source>Send the open label</source>
      <translation>열린 라벨 보내기</translation>
    </message>
    <message>
      <source>Setting…</source>
      <translation>설정…</translation>
    </message>
    <message>
      <source>Back up…</source>
      <translation>백업…</translation>
    </message>
    <message>
      <source>Restore…</source>
      <translation>복원…</translation>
    </message>
    <message>
      <source>Tick two printers.</source>
      <translation>프린터 두 대를 체크하세요.</translation>
    </message>
    <message>
      <source>Manage…</source>
      <translation>관리…</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>처리 중…</translation>
    </message>
    <message>
      <source>Done: {done}. To check: {unsure}. Failed: {failed}. Working: {busy}.</source>
      <translation>완료: {done}. 확인 필요: {unsure}. 실패: {failed}. 처리 중: {busy}.</translation>
    </message>
    <message>
      <source>Print all of {title} on each of the {count} ticked printers?</source>
      <translation>체크한 프린터 {count}대에서 각각 {title} 전체를 인쇄할까요?</translation>
    </message>
    <message>
      <source>Store {name} on each of the {count} ticked printers?</source>
      <translation>체크한 프린터 {count}대에 각각 {name} 파일을 저장할까요?</translation>
    </message>
    <message>
      <source>Store</source>
      <translation>저장</translation>
    </message>
    <message>
      <source>Any file of that name is replaced.</source>
      <translation>이름이 같은 파일은 대체됩니다.</translation>
    </message>
    <message>
      <source>This can delete data, reset the printer or break the connection.</source>
      <translation>데이터가 지워지거나 프린터가 초기화되거나 연결이 끊길 수 있습니다.</translation>
    </message>
    <message>
      <source>Send {title} anyway?</source>
      <translation>그래도 {title} 작업을 보낼까요?</translation>
    </message>
    <message>
      <source>Printer backup</source>
      <translation>프린터 백업</translation>
    </message>
    <message>
      <source>Not restored.</source>
      <translation>복원하지 않았습니다.</translation>
    </message>
    <message>
      <source>Settings read: {count}.</source>
      <translation>읽은 설정: {count}개.</translation>
    </message>
    <message>
      <source>Was in doubt</source>
      <translation>불확실했음</translation>
    </message>
    <message>
      <source>the label</source>
      <translation>라벨</translation>
    </message>
    <message>
      <source>{count:,} labels</source>
      <translation>라벨 {count:,}장</translation>
    </message>
    <message>
      <source>Labels that you print are listed here.</source>
      <translation>인쇄한 라벨이 여기에 나옵니다.</translation>
    </message>
    <message>
      <source>The history is switched off.</source>
      <translation>기록이 꺼져 있습니다.</translation>
    </message>
    <message>
      <source>Reprint</source>
      <translation>다시 인쇄</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>검색…</translation>
    </message>
    <message>
      <source>History</source>
      <translation>기록</translation>
    </message>
    <message>
      <source>Type or scan any text or barcode of the label</source>
      <translation>라벨의 텍스트나 바코드를 입력하거나 스캔하세요</translation>
    </message>
    <message>
      <source>Only those in doubt</source>
      <translation>불확실한 것만</translation>
    </message>
    <message>
      <source>As before</source>
      <translation>이전과 같이</translation>
    </message>
    <message>
      <source>Reprint those in doubt…</source>
      <translation>불확실한 것 다시 인쇄…</translation>
    </message>
    <message>
      <source>It did print</source>
      <translation>인쇄되었음</translation>
    </message>
    <message>
      <source>You have seen it on paper, so it is no longer in doubt.</source>
      <translation>종이에서 확인했으므로 더는 불확실하지 않습니다.</translation>
    </message>
    <message>
      <source>Save the label as a CPCL file of its own.</source>
      <translation>라벨을 별도의 CPCL 파일로 저장합니다.</translation>
    </message>
    <message>
      <source>Export as CSV…</source>
      <translation>CSV로 내보내기…</translation>
    </message>
    <message>
      <source>Clear…</source>
      <translation>지우기…</translation>
    </message>
    <message>
      <source>Keep a history</source>
      <translation>기록 보관</translation>
    </message>
    <message>
      <source>Days to keep</source>
      <translation>보관 일수</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>적용</translation>
    </message>
    <message>
      <source>The newest {count:,}; search for others.</source>
      <translation>최근 {count:,}장입니다. 나머지는 검색하세요.</translation>
    </message>
    <message>
      <source>Labels: {count:,}</source>
      <translation>라벨: {count:,}장</translation>
    </message>
    <message>
      <source>No label was found.</source>
      <translation>라벨을 찾지 못했습니다.</translation>
    </message>
    <message>
      <source>Labels in doubt: {count:,}. Print them again on {printer}?</source>
      <translation>불확실한 라벨: {count:,}장. {printer}에서 다시 인쇄할까요?</translation>
    </message>
    <message>
      <source>The printer may have printed some of them since, so look at its last labels first.</source>
      <translation>그 뒤에 프린터가 일부를 인쇄했을 수 있으니 마지막 라벨을 먼저 확인하세요.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>내보내기</translation>
    </message>
    <message>
      <source>Delete every label from the history?</source>
      <translation>기록에서 모든 라벨을 삭제할까요?</translation>
    </message>
    <message>
      <source>Delete the labels that are more than {days} days old?</source>
      <translation>{days}일이 지난 라벨을 삭제할까요?</translation>
    </message>
    <message>
      <source>Label {number}: {result}</source>
      <translation>라벨 {number}: {result}</translation>
    </message>
    <message>
      <source>{file}, row {row}</source>
      <translation>{file}, {row}행</translation>
    </message>
    <message>
      <source>A reprint of label {number}</source>
      <translation>라벨 {number}의 재인쇄</translation>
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
      <source>Support report…</source>
      <translation>지원 보고서…</translation>
    </message>
    <message>
      <source>One text file with the status, settings, files and recent traffic.</source>
      <translation>상태, 설정, 파일, 최근 통신 내용을 텍스트 파일 하나에 담습니다.</translation>
    </message>
    <message>
      <source>Save the settings and files, to put them onto this printer or another.</source>
      <translation>설정과 파일을 저장해 이 프린터나 다른 프린터에 복원할 수 있게 합니다.</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>파일</translation>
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
      <source>Only this label</source>
      <translation>이 라벨만</translation>
    </message>
    <message>
      <source>Send the label in view, and not the whole file.</source>
      <translation>파일 전체가 아니라 보고 있는 라벨만 보냅니다.</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>급지</translation>
    </message>
    <message>
      <source>Files, settings, calibration and the console</source>
      <translation>파일, 설정, 보정, 콘솔</translation>
    </message>
    <message>
      <source>{title}, label {page:,}</source>
      <translation>{title}, {page:,}번째 라벨</translation>
    </message>
    <message>
      <source>Copies is set to {copies}, in place of the row's {count}.</source>
      <translation>매수가 이 행의 {count} 대신 {copies}(으)로 설정되어 있습니다.</translation>
    </message>
    <message>
      <source>Send every label in {title}?</source>
      <translation>{title}의 모든 라벨을 보낼까요?</translation>
    </message>
    <message>
      <source>To send just the label in view, tick “Only this label”.</source>
      <translation>보고 있는 라벨만 보내려면 “이 라벨만”을 선택하세요.</translation>
    </message>
    <message>
      <source>Work on {names} has not finished. Quit anyway?</source>
      <translation>{names}의 작업이 끝나지 않았습니다. 그래도 끝낼까요?</translation>
    </message>
    <message>
      <source>{title} is still being printed. Quit anyway?</source>
      <translation>{title} 작업을 아직 인쇄 중입니다. 그래도 끝낼까요?</translation>
    </message>
    <message>
      <source>The rest will not be printed. To learn where to resume, stay and press Cancel on the job.</source>
      <translation>나머지는 인쇄되지 않습니다. 어디서 이어야 할지 알려면 끝내지 말고 작업의 취소를 누르세요.</translation>
    </message>
    <message>
      <source>The preview is for another model: {name}.</source>
      <translation>미리 보기는 다른 모델용입니다: {name}.</translation>
    </message>
    <message>
      <source>{count} (table)</source>
      <translation>{count}(데이터 표)</translation>
    </message>
    <message>
      <source>Fetched {names} for the preview.</source>
      <translation>미리 보기용으로 {names} 파일을 가져왔습니다.</translation>
    </message>
    <message>
      <source>{title} now prints {name} from the printer.</source>
      <translation>{title}은(는) 이제 프린터의 {name} 파일을 인쇄합니다.</translation>
    </message>
    <message>
      <source>Store on the printer</source>
      <translation>프린터에 저장</translation>
    </message>
    <message>
      <source>{name} is not saved on {printer}. {cause} Save as keeps it on this computer.</source>
      <translation>{name} 파일이 {printer}에 저장되지 않았습니다. {cause} 다른 이름으로 저장하면 이 컴퓨터에 보관됩니다.</translation>
    </message>
    <message>
      <source>Change the number of fields from {before} to {after}?</source>
      <translation>필드 수를 {before}개에서 {after}개로 바꿀까요?</translation>
    </message>
    <message>
      <source>Programs that use {name} fill its fields in order, and must be changed too.</source>
      <translation>{name} 서식을 쓰는 프로그램은 필드를 순서대로 채우므로 함께 고쳐야 합니다.</translation>
    </message>
    <message>
      <source>Another program has changed {name}. Overwrite its changes?</source>
      <translation>다른 프로그램이 {name} 파일을 바꿨습니다. 그 변경을 덮어쓸까요?</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>덮어쓰기</translation>
    </message>
    <message>
      <source>Saving to {printer}…</source>
      <translation>{printer}에 저장 중…</translation>
    </message>
    <message>
      <source>Replace {name}, if it exists?</source>
      <translation>{name} 파일이 있으면 바꿀까요?</translation>
    </message>
    <message>
      <source>The printer answered: {reply}</source>
      <translation>프린터 응답: {reply}</translation>
    </message>
    <message>
      <source>Choose a setting above, or type any name. Read all fills the table.</source>
      <translation>위에서 설정을 고르거나 이름을 입력하세요. 모두 읽기를 누르면 목록이 채워집니다.</translation>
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
      <source>The printer gave no settings; check the printer model.</source>
      <translation>프린터가 설정을 보내지 않았습니다. 모델을 확인하세요.</translation>
    </message>
    <message>
      <source>Saved {path}. It holds no passwords, keys or label data.</source>
      <translation>{path} 파일을 저장했습니다. 암호, 키, 라벨 데이터는 들어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Restore to {name}</source>
      <translation>{name}에 복원</translation>
    </message>
    <message>
      <source>Also restore its name, addresses, Wi-Fi, Bluetooth and baud rate</source>
      <translation>이름, 주소, Wi-Fi, 블루투스, 전송 속도도 복원</translation>
    </message>
    <message>
      <source>For a replacement printer. Two printers must not share an address.</source>
      <translation>교체한 프린터용입니다. 두 프린터가 같은 주소를 쓰면 안 됩니다.</translation>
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
      <source>Labels left on the roll</source>
      <translation>롤에 남은 라벨</translation>
    </message>
    <message>
      <source>Endless</source>
      <translation>무제한</translation>
    </message>
    <message>
      <source>Try a paper change: the printer runs out after this many labels.</source>
      <translation>용지 교체를 시험합니다. 이만큼 인쇄하면 용지가 떨어집니다.</translation>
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
      <translation>이제 다른 프로그램이 {uri} 주소로 인쇄할 수 있습니다.</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>완료</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>거부됨</translation>
    </message>
    <message>
      <source>Watched folder</source>
      <translation>감시 폴더</translation>
    </message>
    <message>
      <source>Template for tables</source>
      <translation>데이터 표용 템플릿</translation>
    </message>
    <message>
      <source>None: tables are refused</source>
      <translation>없음: 데이터 표는 거부</translation>
    </message>
    <message>
      <source>Set imported text in the printer's fonts</source>
      <translation>가져온 텍스트에 프린터 글꼴 사용</translation>
    </message>
    <message>
      <source>Choose the folder</source>
      <translation>폴더 선택</translation>
    </message>
    <message>
      <source>Choose the template</source>
      <translation>템플릿 선택</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>폴더 보기</translation>
    </message>
    <message>
      <source>Each PDF, picture, ZPL or CPCL file or table that is dropped into the folder is printed once.</source>
      <translation>폴더에 넣은 PDF, 그림, ZPL, CPCL 파일이나 데이터 표는 각각 한 번 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>중지</translation>
    </message>
    <message>
      <source>Watching has stopped, because another printer was chosen.</source>
      <translation>다른 프린터를 선택하여 감시를 멈췄습니다.</translation>
    </message>
    <message>
      <source>Watching. This goes on when this window is closed, until the program ends.</source>
      <translation>감시 중입니다. 이 창을 닫아도 프로그램이 끝날 때까지 계속됩니다.</translation>
    </message>
    <message>
      <source>Find a label by its text</source>
      <translation>텍스트로 라벨 찾기</translation>
    </message>
    <message>
      <source>Searching: label {page:,}…</source>
      <translation>검색 중: {page:,}번째 라벨…</translation>
    </message>
    <message>
      <source>Found on label {page:,}. Enter finds the next.</source>
      <translation>{page:,}번째 라벨에서 찾았습니다. Enter로 다음을 찾습니다.</translation>
    </message>
    <message>
      <source>No label has this text.</source>
      <translation>이 텍스트가 있는 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>{kind}, line {line}</source>
      <translation>{kind}, {line}번째 줄</translation>
    </message>
    <message>
      <source>Hidden while working. It still prints.</source>
      <translation>작업 중에만 숨깁니다. 인쇄는 됩니다.</translation>
    </message>
    <message>
      <source>Its condition keeps it from printing with these values.</source>
      <translation>이 값으로는 조건이 맞지 않아 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>Changed since the file was saved.</source>
      <translation>파일을 저장한 뒤 바뀌었습니다.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>이름 바꾸기</translation>
    </message>
    <message>
      <source>Nothing here yet. Pick a tool on the left, then click or drag on the label.</source>
      <translation>아직 아무것도 없습니다. 왼쪽에서 도구를 고르고 라벨을 클릭하거나 끄세요.</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>개체</translation>
    </message>
    <message>
      <source>Double-click to see it dot for dot.</source>
      <translation>두 번 클릭하면 도트 그대로 볼 수 있습니다.</translation>
    </message>
    <message>
      <source>Large preview</source>
      <translation>큰 미리 보기</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>배율</translation>
    </message>
    <message>
      <source>Copy number</source>
      <translation>인쇄 순번</translation>
    </message>
    <message>
      <source>Line {line}</source>
      <translation>{line}번째 줄</translation>
    </message>
    <message>
      <source>Label {page:,}, line {line}</source>
      <translation>라벨 {page:,}, {line}번째 줄</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>문제</translation>
    </message>
    <message>
      <source>Choose a stand-in…</source>
      <translation>대체 글꼴 선택…</translation>
    </message>
    <message>
      <source>Give it a value</source>
      <translation>값 지정</translation>
    </message>
    <message>
      <source>Check the whole file</source>
      <translation>파일 전체 검사</translation>
    </message>
    <message>
      <source>Checking every label…</source>
      <translation>모든 라벨을 검사하는 중…</translation>
    </message>
    <message>
      <source>Only labels {first:,} to {last:,} are checked.</source>
      <translation>{first:,}~{last:,}번째 라벨만 검사했습니다.</translation>
    </message>
    <message>
      <source>Only label {last:,} is checked.</source>
      <translation>{last:,}번째 라벨만 검사했습니다.</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>검사 중…</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>문제가 없습니다.</translation>
    </message>
    <message>
      <source>Words to make bold</source>
      <translation>굵게 할 단어</translation>
    </message>
    <message>
      <source>Bold wherever they stand, in values too. Put commas between them; *milk* also finds buttermilk.</source>
      <translation>값 안을 포함해 어디에 있든 굵게 합니다. 쉼표로 구분하세요. *milk*는 buttermilk도 찾습니다.</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>단어</translation>
    </message>
    <message>
      <source>Phrases to leave alone, such as coconut milk.</source>
      <translation>coconut milk처럼 그대로 둘 구절입니다.</translation>
    </message>
    <message>
      <source>Except in</source>
      <translation>예외</translation>
    </message>
    <message>
      <source>English words to start from. They can't know your ingredients: edit them, and read the printed label.</source>
      <translation>출발점으로 삼을 영어 단어입니다. 실제 재료는 알 수 없으니 고친 뒤 인쇄된 라벨을 확인하세요.</translation>
    </message>
    <message>
      <source>Add the 14 EU allergens</source>
      <translation>EU 알레르기 유발 물질 14종 추가</translation>
    </message>
    <message>
      <source>Row {number}</source>
      <translation>{number}행</translation>
    </message>
    <message>
      <source>Printed once for each line of the label, as on a delivery note.</source>
      <translation>납품서처럼 라벨의 항목마다 한 번씩 인쇄합니다.</translation>
    </message>
    <message>
      <source>Row that repeats</source>
      <translation>반복할 행</translation>
    </message>
    <message>
      <source>When the values change</source>
      <translation>값이 바뀔 때</translation>
    </message>
    <message>
      <source>A line that holds variables, and comes out empty, takes no room.</source>
      <translation>변수가 있고 결과가 빈 줄은 자리를 차지하지 않습니다.</translation>
    </message>
    <message>
      <source>Close up empty lines</source>
      <translation>빈 줄 없애기</translation>
    </message>
    <message>
      <source>The frame takes the height of its text, and what lies below moves with it.</source>
      <translation>틀이 텍스트 높이에 맞춰지고 아래의 내용도 함께 움직입니다.</translation>
    </message>
    <message>
      <source>Grow with the text</source>
      <translation>텍스트에 맞춰 늘리기</translation>
    </message>
    <message>
      <source>Save the label first: its pictures are found in its folder.</source>
      <translation>먼저 라벨을 저장하세요. 그림은 라벨의 폴더에서 찾습니다.</translation>
    </message>
    <message>
      <source>Put the picture into the label's folder, or a folder in it.</source>
      <translation>그림을 라벨의 폴더나 그 안의 폴더에 넣으세요.</translation>
    </message>
    <message>
      <source>Change {property}</source>
      <translation>{property} 변경</translation>
    </message>
    <message>
      <source>A file in the label's folder, or a symbol. With {example}, each row names its own.</source>
      <translation>라벨 폴더의 파일이나 기호입니다. {example}을(를) 쓰면 행마다 따로 지정합니다.</translation>
    </message>
    <message>
      <source>File or symbol</source>
      <translation>파일 또는 기호</translation>
    </message>
    <message>
      <source>Symbol…</source>
      <translation>기호…</translation>
    </message>
    <message>
      <source>File…</source>
      <translation>파일…</translation>
    </message>
    <message>
      <source>Solid, for logos</source>
      <translation>단색, 로고용</translation>
    </message>
    <message>
      <source>Dotted, for photos</source>
      <translation>망점, 사진용</translation>
    </message>
    <message>
      <source>Greys</source>
      <translation>회색</translation>
    </message>
    <message>
      <source>{type} (as a picture)</source>
      <translation>{type}(그림으로)</translation>
    </message>
    <message>
      <source>Auto</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>{count} chosen</source>
      <translation>{count}개 선택</translation>
    </message>
    <message>
      <source>Print only when</source>
      <translation>인쇄 조건</translation>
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
      <source>Fixed</source>
      <translation>고정 폭</translation>
    </message>
    <message>
      <source>Serif</source>
      <translation>명조</translation>
    </message>
    <message>
      <source>Font group {number}</source>
      <translation>글꼴 그룹 {number}</translation>
    </message>
    <message>
      <source>Sans</source>
      <translation>고딕</translation>
    </message>
    <message>
      <source>bold</source>
      <translation>굵게</translation>
    </message>
    <message>
      <source>wide</source>
      <translation>넓게</translation>
    </message>
    <message>
      <source>narrow</source>
      <translation>좁게</translation>
    </message>
    <message>
      <source>{looks} (font {number})</source>
      <translation>{looks}(글꼴 {number})</translation>
    </message>
    <message>
      <source>Another font of the printer…</source>
      <translation>프린터의 다른 글꼴…</translation>
    </message>
    <message>
      <source>The printer's fonts; typefaces are further down</source>
      <translation>프린터 글꼴(서체는 아래쪽에)</translation>
    </message>
    <message>
      <source>This computer's typefaces, sent as a picture</source>
      <translation>이 컴퓨터의 서체(그림으로 전송)</translation>
    </message>
    <message>
      <source>The number of a font, or the name of a font file on the printer:</source>
      <translation>글꼴 번호 또는 프린터에 있는 글꼴 파일의 이름:</translation>
    </message>
    <message>
      <source>{name}  TrueType, on the printer</source>
      <translation>{name}  TrueType, 프린터에 있음</translation>
    </message>
    <message>
      <source>Upload a TrueType font to the printer…</source>
      <translation>프린터에 TrueType 글꼴 올리기…</translation>
    </message>
    <message>
      <source>{name}  Scalable</source>
      <translation>{name}  가변 크기</translation>
    </message>
    <message>
      <source>{name}  Scalable, bold</source>
      <translation>{name}  가변 크기, 굵게</translation>
    </message>
    <message>
      <source>Stand-in for {name}…</source>
      <translation>{name}의 대체 글꼴…</translation>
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
      <source>Retail layout, with long guard bars</source>
      <translation>유통용 배치(긴 가드 바)</translation>
    </message>
    <message>
      <source>Justify</source>
      <translation>정렬</translation>
    </message>
    <message>
      <source>Which end, or the middle, stays in place when the data changes.</source>
      <translation>데이터가 바뀔 때 어느 쪽 끝 또는 가운데를 고정할지 정합니다.</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>센티미터</translation>
    </message>
    <message>
      <source>Converts the file. To read it differently, use the status bar.</source>
      <translation>파일을 변환합니다. 다른 인코딩으로 읽으려면 상태 표시줄을 사용하세요.</translation>
    </message>
    <message>
      <source>File encoding</source>
      <translation>파일 인코딩</translation>
    </message>
    <message>
      <source>Barcodes in the printer's encoding</source>
      <translation>바코드도 프린터 인코딩으로</translation>
    </message>
    <message>
      <source>Barcode data is otherwise sent byte for byte, in the file's encoding.</source>
      <translation>끄면 바코드 데이터를 파일 인코딩의 바이트 그대로 보냅니다.</translation>
    </message>
    <message>
      <source>Print turned by 180°</source>
      <translation>180° 돌려 인쇄</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>가로 방향</translation>
    </message>
    <message>
      <source>Design the label upright though it prints sideways. The file holds what the printer gets.</source>
      <translation>옆으로 인쇄되는 라벨을 바로 세워 디자인합니다. 파일에는 프린터가 받는 내용이 저장됩니다.</translation>
    </message>
    <message>
      <source>Shifts everything across the print head.</source>
      <translation>전체를 프린트 헤드의 가로 방향으로 옮깁니다.</translation>
    </message>
    <message>
      <source>Encoding and unit</source>
      <translation>인코딩과 단위</translation>
    </message>
    <message>
      <source>The national letters or the code page in which the printer is sent text (COUNTRY).</source>
      <translation>프린터에 텍스트를 보낼 때 쓰는 국가별 문자 또는 코드 페이지입니다(COUNTRY).</translation>
    </message>
    <message>
      <source>The encoding in which the printer is sent text (ENCODING).</source>
      <translation>프린터에 텍스트를 보낼 때 쓰는 인코딩입니다(ENCODING).</translation>
    </message>
    <message>
      <source>Printer's encoding</source>
      <translation>프린터 인코딩</translation>
    </message>
    <message>
      <source>Unit in the file</source>
      <translation>파일의 단위</translation>
    </message>
    <message>
      <source>Writes every length of the label in this unit. Nothing moves.</source>
      <translation>라벨의 모든 길이를 이 단위로 씁니다. 위치는 바뀌지 않습니다.</translation>
    </message>
    <message>
      <source>Font groups</source>
      <translation>글꼴 그룹</translation>
    </message>
    <message>
      <source>Text whose font is a group prints in the largest of the group's fonts that fits on the label.</source>
      <translation>글꼴이 그룹인 텍스트는 그룹에서 라벨에 들어가는 가장 큰 글꼴로 인쇄됩니다.</translation>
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
      <source>Labels with gaps</source>
      <translation>갭 라벨지</translation>
    </message>
    <message>
      <source>Black marks</source>
      <translation>블랙 마크</translation>
    </message>
    <message>
      <source>Gaps or marks</source>
      <translation>갭 또는 마크</translation>
    </message>
    <message>
      <source>Continuous paper</source>
      <translation>연속 용지</translation>
    </message>
    <message>
      <source>As the printer is set</source>
      <translation>프린터 설정대로</translation>
    </message>
    <message>
      <source>Feed to the next label</source>
      <translation>다음 라벨까지 급지</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>중간</translation>
    </message>
    <message>
      <source>Very dark</source>
      <translation>매우 진하게</translation>
    </message>
    <message>
      <source>Lightest</source>
      <translation>가장 연하게</translation>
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
      <source>Feeds</source>
      <translation>급지</translation>
    </message>
    <message>
      <source>Reprints</source>
      <translation>다시 인쇄</translation>
    </message>
    <message>
      <source>Ignored</source>
      <translation>무시</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>버리기</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>기다리기</translation>
    </message>
    <message>
      <source>Feeding and cutting</source>
      <translation>급지와 절단</translation>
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
      <source>Gap offset</source>
      <translation>갭 오프셋</translation>
    </message>
    <message>
      <source>Present at</source>
      <translation>배출 위치</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>지연</translation>
    </message>
    <message>
      <source>Longest feed</source>
      <translation>최대 급지</translation>
    </message>
    <message>
      <source>Past the mark</source>
      <translation>마크 뒤 거리</translation>
    </message>
    <message>
      <source>Pre-tension</source>
      <translation>인쇄 전 당김</translation>
    </message>
    <message>
      <source>Post-tension</source>
      <translation>인쇄 후 당김</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>절단</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>완전</translation>
    </message>
    <message>
      <source>Partial</source>
      <translation>부분</translation>
    </message>
    <message>
      <source>Cut at</source>
      <translation>절단 위치</translation>
    </message>
    <message>
      <source>Rewinder</source>
      <translation>리와인더</translation>
    </message>
    <message>
      <source>On</source>
      <translation>켬</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>끔</translation>
    </message>
    <message>
      <source>Gap threshold</source>
      <translation>갭 임계값</translation>
    </message>
    <message>
      <source>Page height</source>
      <translation>페이지 높이</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>색</translation>
    </message>
    <message>
      <source>Black</source>
      <translation>검정</translation>
    </message>
    <message>
      <source>Red</source>
      <translation>빨강</translation>
    </message>
    <message>
      <source>Draw the paper back first</source>
      <translation>먼저 용지 되감기</translation>
    </message>
    <message>
      <source>Between labels</source>
      <translation>라벨 사이</translation>
    </message>
    <message>
      <source>Pacing</source>
      <translation>낱장 인쇄</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>대기</translation>
    </message>
    <message>
      <source>Beep</source>
      <translation>버저</translation>
    </message>
    <message>
      <source>Attempts</source>
      <translation>시도 횟수</translation>
    </message>
    <message>
      <source>Print again after an error</source>
      <translation>오류 후 다시 인쇄</translation>
    </message>
    <message>
      <source>Continuous paper has no gap to stop at, so it may feed a long way. Turn it off (FORM).</source>
      <translation>연속 용지에는 멈출 갭이 없어 길게 급지될 수 있습니다. 끄세요(FORM).</translation>
    </message>
    <message>
      <source>The paper goes on to the next gap or mark. On continuous paper, turn it off (FORM).</source>
      <translation>용지가 다음 갭이나 마크까지 나갑니다. 연속 용지에서는 끄세요(FORM).</translation>
    </message>
    <message>
      <source>The paper stops where the label ends, as continuous paper should (no FORM).</source>
      <translation>연속 용지에 맞게 라벨이 끝나는 곳에서 멈춥니다(FORM 없음).</translation>
    </message>
    <message>
      <source>The paper stops where the label ends, and may miss the next gap or mark (no FORM).</source>
      <translation>라벨이 끝나는 곳에서 멈추므로 다음 갭이나 마크를 놓칠 수 있습니다(FORM 없음).</translation>
    </message>
    <message>
      <source>Replace picture…</source>
      <translation>그림 바꾸기…</translation>
    </message>
    <message>
      <source>Edit picture…</source>
      <translation>그림 편집…</translation>
    </message>
    <message>
      <source>This line is wider than the paper, so the printer breaks it.</source>
      <translation>이 줄은 용지보다 넓어 프린터가 줄을 바꿉니다.</translation>
    </message>
    <message>
      <source>Insert a variable, a date or a counter</source>
      <translation>변수, 날짜 또는 카운터 삽입</translation>
    </message>
    <message>
      <source>Insert a value</source>
      <translation>값 삽입</translation>
    </message>
    <message>
      <source>Counter-clockwise, as in CPCL.</source>
      <translation>CPCL과 같이 반시계 방향입니다.</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>잠김</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>여백</translation>
    </message>
    <message>
      <source>Indent</source>
      <translation>들여쓰기</translation>
    </message>
    <message>
      <source>Space above</source>
      <translation>위 간격</translation>
    </message>
    <message>
      <source>Blank lines</source>
      <translation>빈 줄</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>굵기</translation>
    </message>
    <message>
      <source>Field {number}</source>
      <translation>필드 {number}</translation>
    </message>
    <message>
      <source>These values fill the format {name}. Its design is on the format's own page.</source>
      <translation>이 값들로 {name} 서식을 채웁니다. 디자인은 해당 서식의 페이지에 있습니다.</translation>
    </message>
    <message>
      <source>Corner radius</source>
      <translation>모서리 반경</translation>
    </message>
    <message>
      <source>Filled</source>
      <translation>채우기</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>세부 종류</translation>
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
      <source>Use of a format</source>
      <translation>서식 사용</translation>
    </message>
    <message>
      <source>{count} rows of dots</source>
      <translation>도트 {count}줄</translation>
    </message>
    <message>
      <source>Click a line to change it. The tools add a line, a barcode or a rule.</source>
      <translation>바꿀 줄을 클릭하세요. 도구로 줄, 바코드, 구분선을 추가합니다.</translation>
    </message>
    <message>
      <source>{rows} × {columns} cells</source>
      <translation>{rows} × {columns}셀</translation>
    </message>
    <message>
      <source>Cell in row {row}, column {column}</source>
      <translation>{row}행 {column}열 셀</translation>
    </message>
    <message>
      <source>A text box wraps, aligns and shrinks its text in a frame.</source>
      <translation>텍스트 상자는 틀 안에서 텍스트를 줄 바꿈, 정렬, 축소합니다.</translation>
    </message>
    <message>
      <source>Make it a text box</source>
      <translation>텍스트 상자로 바꾸기</translation>
    </message>
    <message>
      <source>Makes the frame as tall as the text needs at its full size.</source>
      <translation>원래 크기의 텍스트가 다 들어가도록 틀 높이를 맞춥니다.</translation>
    </message>
    <message>
      <source>Fit the frame to the text</source>
      <translation>틀을 텍스트에 맞추기</translation>
    </message>
    <message>
      <source>Without a frame, and with its lines broken where they are now (one TEXT command).</source>
      <translation>틀 없이 지금 위치에서 줄을 나눕니다(TEXT 명령 하나).</translation>
    </message>
    <message>
      <source>Make it a plain text</source>
      <translation>일반 텍스트로 바꾸기</translation>
    </message>
    <message>
      <source>Letter width (%)</source>
      <translation>장평(%)</translation>
    </message>
    <message>
      <source>Struck out</source>
      <translation>취소선</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>위쪽</translation>
    </message>
    <message>
      <source>Middle</source>
      <translation>가운데</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>아래쪽</translation>
    </message>
    <message>
      <source>Align ↔</source>
      <translation>정렬 ↔</translation>
    </message>
    <message>
      <source>Align ↕</source>
      <translation>정렬 ↕</translation>
    </message>
    <message>
      <source>White on black</source>
      <translation>검은 바탕에 흰색</translation>
    </message>
    <message>
      <source>White on a filled shape</source>
      <translation>채운 도형 위에 흰색</translation>
    </message>
    <message>
      <source>Padding</source>
      <translation>안쪽 여백</translation>
    </message>
    <message>
      <source>Steps down through smaller fonts until the text fits its frame.</source>
      <translation>텍스트가 틀에 들어갈 때까지 더 작은 글꼴로 바꿉니다.</translation>
    </message>
    <message>
      <source>Shrink to fit</source>
      <translation>맞게 축소</translation>
    </message>
    <message>
      <source>Spacing and letter shape</source>
      <translation>간격과 글자 모양</translation>
    </message>
    <message>
      <source>Letter spacing</source>
      <translation>자간</translation>
    </message>
    <message>
      <source>Border</source>
      <translation>테두리</translation>
    </message>
    <message>
      <source>Inner rules</source>
      <translation>안쪽 선</translation>
    </message>
    <message>
      <source>Rules between</source>
      <translation>선 위치</translation>
    </message>
    <message>
      <source>Column width</source>
      <translation>열 너비</translation>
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
      <source>To fit, it prints in {font}.</source>
      <translation>틀에 맞게 {font} 글꼴로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>To fit, it prints at about {points} pt.</source>
      <translation>틀에 맞게 약 {points} pt로 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Enlarge the frame, or tick Shrink to fit.</source>
      <translation>틀을 키우거나 맞게 축소를 선택하세요.</translation>
    </message>
    <message>
      <source>New label…</source>
      <translation>새 라벨…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>열기…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>최근 파일</translation>
    </message>
    <message>
      <source>You can also drop a file here.</source>
      <translation>여기에 파일을 끌어다 놓아도 됩니다.</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>예제</translation>
    </message>
    <message>
      <source>The details list all {count}.</source>
      <translation>자세히 보기에 {count}개가 모두 있습니다.</translation>
    </message>
    <message>
      <source>An app can only print variables in the printer's fonts. Change the label? Undo takes it back.</source>
      <translation>앱은 변수를 프린터 글꼴로만 인쇄할 수 있습니다. 라벨을 바꿀까요? 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
      <source>Use the printer's fonts</source>
      <translation>프린터 글꼴 사용</translation>
    </message>
    <message>
      <source>Export for an app</source>
      <translation>앱용으로 내보내기</translation>
    </message>
    <message>
      <source>{name} was exported, but every label will have these problems:</source>
      <translation>{name} 파일을 내보냈지만 모든 라벨에 다음 문제가 있습니다:</translation>
    </message>
    <message>
      <source>The style is copied.</source>
      <translation>스타일을 복사했습니다.</translation>
    </message>
    <message>
      <source>This has no style to copy.</source>
      <translation>복사할 스타일이 없습니다.</translation>
    </message>
    <message>
      <source>Paste style</source>
      <translation>스타일 붙여넣기</translation>
    </message>
    <message>
      <source>Copy a style first.</source>
      <translation>먼저 스타일을 복사하세요.</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>잠금</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>분배</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>그룹 해제</translation>
    </message>
    <message>
      <source>Turn into plain text</source>
      <translation>일반 텍스트로 바꾸기</translation>
    </message>
    <message>
      <source>Make a table</source>
      <translation>표 만들기</translation>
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
      <source>The commands are still those for the {old}. Convert can fit them to the {new}.</source>
      <translation>명령은 아직 {old}용입니다. 변환하면 {new}에 맞출 수 있습니다.</translation>
    </message>
    <message>
      <source>Convert…</source>
      <translation>변환…</translation>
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
      <source>Panels</source>
      <translation>패널</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>속성</translation>
    </message>
    <message>
      <source>Show the commands that draw nothing</source>
      <translation>아무것도 그리지 않는 명령 표시</translation>
    </message>
    <message>
      <source>CPCL code and problems</source>
      <translation>CPCL 코드와 문제</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation>문제({count})</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>파일(&amp;F)</translation>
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
      <source>Open &amp;recent</source>
      <translation>최근 파일(&amp;R)</translation>
    </message>
    <message>
      <source>Open a sample</source>
      <translation>예제 열기</translation>
    </message>
    <message>
      <source>For another printer or size…</source>
      <translation>다른 프린터나 크기용…</translation>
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
      <source>Save a&amp;ll</source>
      <translation>모두 저장(&amp;L)</translation>
    </message>
    <message>
      <source>Show the c&amp;hanges</source>
      <translation>변경 내용 보기(&amp;H)</translation>
    </message>
    <message>
      <source>Con&amp;vert…</source>
      <translation>변환(&amp;V)…</translation>
    </message>
    <message>
      <source>Many files…</source>
      <translation>여러 파일…</translation>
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
      <source>Export for an app…</source>
      <translation>앱용으로 내보내기…</translation>
    </message>
    <message>
      <source>Send to &amp;printer</source>
      <translation>프린터로 보내기(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Merge with a table…</source>
      <translation>데이터 표와 병합(&amp;M)…</translation>
    </message>
    <message>
      <source>Print &amp;form…</source>
      <translation>인쇄 양식(&amp;F)…</translation>
    </message>
    <message>
      <source>&amp;Watch a folder…</source>
      <translation>폴더 감시(&amp;W)…</translation>
    </message>
    <message>
      <source>History…</source>
      <translation>기록…</translation>
    </message>
    <message>
      <source>Mana&amp;ge the printer…</source>
      <translation>프린터 관리(&amp;G)…</translation>
    </message>
    <message>
      <source>All pr&amp;inters…</source>
      <translation>모든 프린터(&amp;I)…</translation>
    </message>
    <message>
      <source>No recent files</source>
      <translation>최근 파일 없음</translation>
    </message>
    <message>
      <source>Open files</source>
      <translation>열린 파일</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>제목 없음</translation>
    </message>
    <message>
      <source>CPCL files</source>
      <translation>CPCL 파일</translation>
    </message>
    <message>
      <source>Files saved: {count}.</source>
      <translation>저장한 파일: {count}개.</translation>
    </message>
    <message>
      <source>There is nothing to save.</source>
      <translation>저장할 것이 없습니다.</translation>
    </message>
    <message>
      <source>Not saved: {count}.</source>
      <translation>저장하지 못함: {count}개.</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>The label takes a picture from its folder, and this folder's is different or missing.</source>
      <translation>라벨은 자기 폴더의 그림을 쓰는데, 이 폴더의 그림은 다르거나 없습니다.</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>{name}의 변경 내용을 저장할까요?</translation>
    </message>
    <message>
      <source>Show the changes</source>
      <translation>변경 내용 보기</translation>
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
      <translation>다른 프로그램이 바꾼 {name} 파일을 다시 불러왔습니다.</translation>
    </message>
    <message>
      <source>In all open files</source>
      <translation>열린 모든 파일에서</translation>
    </message>
    <message>
      <source>Find in text and barcodes</source>
      <translation>텍스트와 바코드에서 찾기</translation>
    </message>
    <message>
      <source>Replace all</source>
      <translation>모두 바꾸기</translation>
    </message>
    <message>
      <source>{name} was not changed. {cause}</source>
      <translation>{name} 파일은 바뀌지 않았습니다. {cause}</translation>
    </message>
    <message>
      <source>{name} has a new problem. {cause}</source>
      <translation>{name}에 새 문제가 있습니다. {cause}</translation>
    </message>
    <message>
      <source>Replaced: {count:,}. Files changed: {files}.</source>
      <translation>바꿈: {count:,}개. 바뀐 파일: {files}개.</translation>
    </message>
    <message>
      <source>Undo in all</source>
      <translation>모든 파일에서 실행 취소</translation>
    </message>
    <message>
      <source>Save all</source>
      <translation>모두 저장</translation>
    </message>
    <message>
      <source>{name} has been edited since, and is kept.</source>
      <translation>{name} 파일은 그 뒤에 편집되어 그대로 둡니다.</translation>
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
      <source>A label designer for CPCL printers, under the MIT licence. The preview has not been checked against a printer. The Chinese and Korean texts are model-translated.</source>
      <translation>MIT 라이선스의 CPCL 프린터용 라벨 디자이너입니다. 미리 보기는 실제 프린터와 대조하지 않았습니다. 중국어와 한국어 문구는 모델이 번역했습니다.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>클립보드</translation>
    </message>
    <message>
      <source>Lift barcodes and rules</source>
      <translation>바코드와 선 추출</translation>
    </message>
    <message>
      <source>&amp;Insert</source>
      <translation>삽입(&amp;I)</translation>
    </message>
    <message>
      <source>Clear the guides</source>
      <translation>안내선 지우기</translation>
    </message>
    <message>
      <source>Show hidden objects</source>
      <translation>숨긴 개체 보기</translation>
    </message>
    <message>
      <source>Underlay…</source>
      <translation>밑그림…</translation>
    </message>
    <message>
      <source>Remove the underlay</source>
      <translation>밑그림 제거</translation>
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
      <source>&amp;Find and replace…</source>
      <translation>찾기 및 바꾸기(&amp;F)…</translation>
    </message>
    <message>
      <source>Next match</source>
      <translation>다음 찾기</translation>
    </message>
    <message>
      <source>Previous match</source>
      <translation>이전 찾기</translation>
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
      <source>Copy style</source>
      <translation>스타일 복사</translation>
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
      <source>Insert from the printer…</source>
      <translation>프린터에서 삽입…</translation>
    </message>
    <message>
      <source>Fetch from the printer</source>
      <translation>프린터에서 가져오기</translation>
    </message>
    <message>
      <source>Store on the printer…</source>
      <translation>프린터에 저장…</translation>
    </message>
    <message>
      <source>Insert a row above</source>
      <translation>위에 행 삽입</translation>
    </message>
    <message>
      <source>Insert a row below</source>
      <translation>아래에 행 삽입</translation>
    </message>
    <message>
      <source>Insert a column on the left</source>
      <translation>왼쪽에 열 삽입</translation>
    </message>
    <message>
      <source>Insert a column on the right</source>
      <translation>오른쪽에 열 삽입</translation>
    </message>
    <message>
      <source>Add a line of text</source>
      <translation>텍스트 줄 추가</translation>
    </message>
    <message>
      <source>Add a barcode</source>
      <translation>바코드 추가</translation>
    </message>
    <message>
      <source>Add a rule</source>
      <translation>구분선 추가</translation>
    </message>
    <message>
      <source>Move the line up</source>
      <translation>줄을 위로 이동</translation>
    </message>
    <message>
      <source>Move the line down</source>
      <translation>줄을 아래로 이동</translation>
    </message>
    <message>
      <source>All borders</source>
      <translation>모든 테두리</translation>
    </message>
    <message>
      <source>Outside only</source>
      <translation>바깥쪽만</translation>
    </message>
    <message>
      <source>Inside only</source>
      <translation>안쪽만</translation>
    </message>
    <message>
      <source>Between rows only</source>
      <translation>행 사이만</translation>
    </message>
    <message>
      <source>Between columns only</source>
      <translation>열 사이만</translation>
    </message>
    <message>
      <source>No borders</source>
      <translation>테두리 없음</translation>
    </message>
    <message>
      <source>Date and time from the printer's clock</source>
      <translation>프린터 시계의 날짜와 시각</translation>
    </message>
    <message>
      <source>Date (month first)</source>
      <translation>날짜(월 먼저)</translation>
    </message>
    <message>
      <source>Date (day first)</source>
      <translation>날짜(일 먼저)</translation>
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
      <source>Order</source>
      <translation>순서</translation>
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
      <source>&amp;Arrange</source>
      <translation>정렬(&amp;A)</translation>
    </message>
    <message>
      <source>Lock or unlock</source>
      <translation>잠금 또는 해제</translation>
    </message>
    <message>
      <source>Hide while working</source>
      <translation>작업 중 숨기기</translation>
    </message>
    <message>
      <source>Select one picture first.</source>
      <translation>먼저 그림 하나를 선택하세요.</translation>
    </message>
    <message>
      <source>This picture is many commands; use “Combine into one picture” first.</source>
      <translation>이 그림은 여러 명령으로 되어 있습니다. 먼저 그림 하나로 합치세요.</translation>
    </message>
    <message>
      <source>The new picture is the file {name}, in the label's folder. The printer must have it too.</source>
      <translation>새 그림은 라벨 폴더의 {name} 파일입니다. 프린터에도 있어야 합니다.</translation>
    </message>
    <message>
      <source>Replace picture</source>
      <translation>그림 바꾸기</translation>
    </message>
    <message>
      <source>There is no picture in that rectangle that can be changed.</source>
      <translation>그 사각형 안에는 바꿀 수 있는 그림이 없습니다.</translation>
    </message>
    <message>
      <source>Underlay</source>
      <translation>밑그림</translation>
    </message>
    <message>
      <source>Edit picture</source>
      <translation>그림 편집</translation>
    </message>
    <message>
      <source>The font {font} is not installed on this computer.</source>
      <translation>이 컴퓨터에 {font} 글꼴이 설치되어 있지 않습니다.</translation>
    </message>
    <message>
      <source>Use {font}</source>
      <translation>{font} 사용</translation>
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
      <source>The file can't be read as {encoding}.</source>
      <translation>파일을 {encoding} 인코딩으로 읽을 수 없습니다.</translation>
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
      <source>No problems</source>
      <translation>문제 없음</translation>
    </message>
    <message>
      <source>{count:,} so far</source>
      <translation>현재까지 {count:,}</translation>
    </message>
    <message>
      <source>This file has no label to draw.</source>
      <translation>이 파일에는 그릴 라벨이 없습니다.</translation>
    </message>
    <message>
      <source>This label ends in {command}, so it is not printed.</source>
      <translation>이 라벨은 {command} 명령으로 끝나므로 인쇄되지 않습니다.</translation>
    </message>
    <message>
      <source>Most of this label prints turned. Looking at it upright changes nothing in the file.</source>
      <translation>이 라벨은 대부분 돌려서 인쇄됩니다. 바로 세워 보아도 파일은 바뀌지 않습니다.</translation>
    </message>
    <message>
      <source>View it upright</source>
      <translation>바로 세워 보기</translation>
    </message>
    <message>
      <source>Hidden objects still print.</source>
      <translation>숨긴 개체도 인쇄됩니다.</translation>
    </message>
    <message>
      <source>Show them</source>
      <translation>보이기</translation>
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
      <source>Picture from a column</source>
      <translation>열에서 가져온 그림</translation>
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
      <source>&amp;View</source>
      <translation>보기(&amp;V)</translation>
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
      <source>Go to</source>
      <translation>이동</translation>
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
      <source>Find a label…</source>
      <translation>라벨 찾기…</translation>
    </message>
    <message>
      <source>Next file</source>
      <translation>다음 파일</translation>
    </message>
    <message>
      <source>Previous file</source>
      <translation>이전 파일</translation>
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
      <source>The language changes when the program restarts. Restart now?</source>
      <translation>언어는 프로그램을 다시 시작하면 바뀝니다. 지금 다시 시작할까요?</translation>
    </message>
    <message>
      <source>Restart</source>
      <translation>다시 시작</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>나중에</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>비교 방법</translation>
    </message>
    <message>
      <source>Write the condition as a formula</source>
      <translation>조건을 수식으로 쓰기</translation>
    </message>
    <message>
      <source>Always print</source>
      <translation>항상 인쇄</translation>
    </message>
    <message>
      <source>A formula</source>
      <translation>수식</translation>
    </message>
    <message>
      <source>They differ</source>
      <translation>서로 다름</translation>
    </message>
    <message>
      <source>This row would be refused. {cause}</source>
      <translation>이 행은 거부됩니다. {cause}</translation>
    </message>
    <message>
      <source>Open a table or type a sample value to try it.</source>
      <translation>데이터 표를 열거나 예시 값을 입력해 시험해 보세요.</translation>
    </message>
    <message>
      <source>It prints for this row.</source>
      <translation>이 행에서는 인쇄됩니다.</translation>
    </message>
    <message>
      <source>It is hidden for this row.</source>
      <translation>이 행에서는 숨겨집니다.</translation>
    </message>
    <message>
      <source>Match capital and small letters</source>
      <translation>대소문자 구분</translation>
    </message>
    <message>
      <source>Whole words only</source>
      <translation>단어 단위로</translation>
    </message>
    <message>
      <source>Match {number:,} of {total}</source>
      <translation>{total}개 중 {number:,}번째</translation>
    </message>
    <message>
      <source>Matches: {total}</source>
      <translation>일치: {total}개</translation>
    </message>
    <message>
      <source>No matches</source>
      <translation>일치 항목 없음</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>열</translation>
    </message>
    <message>
      <source>Operator</source>
      <translation>연산자</translation>
    </message>
    <message>
      <source>Function</source>
      <translation>함수</translation>
    </message>
    <message>
      <source>Open a table, or type a new name</source>
      <translation>데이터 표를 열거나 새 이름을 입력하세요</translation>
    </message>
    <message>
      <source>plus</source>
      <translation>더하기</translation>
    </message>
    <message>
      <source>minus</source>
      <translation>빼기</translation>
    </message>
    <message>
      <source>times</source>
      <translation>곱하기</translation>
    </message>
    <message>
      <source>divided by</source>
      <translation>나누기</translation>
    </message>
    <message>
      <source>joins texts</source>
      <translation>텍스트 잇기</translation>
    </message>
    <message>
      <source>Good</source>
      <translation>정상</translation>
    </message>
    <message>
      <source>Information</source>
      <translation>정보</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>경고</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>오류</translation>
    </message>
    <message>
      <source>dots</source>
      <translation>도트</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>알림 닫기</translation>
    </message>
  </context>
</TS>
