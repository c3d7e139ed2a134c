<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>designer</name>
    <message>
      <source>{dots} dots</source>
      <translation>{dots} 点</translation>
    </message>
    <message>
      <source>{first} {rest}</source>
      <translation>{first}{rest}</translation>
    </message>
    <message>
      <source>The value of {name} can't be printed: {reason}</source>
      <translation>{name} 的值无法打印：{reason}</translation>
    </message>
    <message>
      <source>Line {line}: {cause}</source>
      <translation>第 {line} 行：{cause}</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>The package {name} is missing; install the program again.</source>
      <translation>缺少软件包 {name}；请重新安装本程序。</translation>
    </message>
    <message>
      <source>Can't write {path}: {cause}.</source>
      <translation>无法写入 {path}：{cause}。</translation>
    </message>
    <message>
      <source>Can't read {path}: {cause}.</source>
      <translation>无法读取 {path}：{cause}。</translation>
    </message>
    <message>
      <source>The output would replace {path}; choose another name.</source>
      <translation>输出会覆盖 {path}；请换一个名称。</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>它是只读的</translation>
    </message>
    <message>
      <source>Can't replace {path}; another program may have it open. The new file is beside it, as {name}.</source>
      <translation>无法替换 {path}；可能有其他程序打开了它。新文件在它旁边，名为 {name}。</translation>
    </message>
    <message>
      <source>{account} To skip nothing, resume on this printer alone, with --from-row {row}.</source>
      <translation>{account} 要不遗漏任何行，请只在此打印机上用 --from-row {row} 继续。</translation>
    </message>
    <message>
      <source>{account} To skip nothing, resume with --from-row {row}.</source>
      <translation>{account}如需一行不漏，请用 --from-row {row} 继续。</translation>
    </message>
    <message>
      <source>{path}: {cause}</source>
      <translation>{path}：{cause}</translation>
    </message>
    <message>
      <source>No printer is saved; save one with: printer --to URI save NAME</source>
      <translation>没有已保存的打印机；请用以下命令保存：printer --to URI save NAME</translation>
    </message>
    <message>
      <source>{path} can be read only once; save it as a file for several printers.</source>
      <translation>{path} 只能读取一次；要发给多台打印机，请先保存为文件。</translation>
    </message>
    <message>
      <source>Nothing was sent. Look at the printer's last labels, and then add --yes.</source>
      <translation>未发送任何内容。请先查看打印机最后打出的标签，再加上 --yes。</translation>
    </message>
    <message>
      <source>{path} is a file; several files need a folder.</source>
      <translation>{path} 是文件；多个文件需要一个文件夹。</translation>
    </message>
    <message>
      <source>{problem} Nothing was merged; --skip-refused leaves the row out.</source>
      <translation>{problem}未合并任何内容；--skip-refused 可跳过该行。</translation>
    </message>
    <message>
      <source>{problem} Also refused: row {rows}. Nothing was merged; --check says why, and --skip-refused leaves them out.</source>
      <translation>{problem}同样被拒绝的还有第 {rows} 行。未合并任何内容；--check 可说明原因，--skip-refused 可跳过这些行。</translation>
    </message>
    <message>
      <source>Rows: {count}. Refused: {refused}. With a warning: {warned}.</source>
      <translation>行数：{count}。被拒绝：{refused}。有警告：{warned}。</translation>
    </message>
    <message>
      <source>{count} more rows have problems; --check lists them.</source>
      <translation>另有 {count} 行存在问题；--check 可将其列出。</translation>
    </message>
    <message>
      <source>Rows merged: {count}.</source>
      <translation>已合并行数：{count}。</translation>
    </message>
    <message>
      <source>The label's table, {path}, is outside its folder; name it as DATA, or add --yes.</source>
      <translation>标签的数据表 {path} 不在标签所在文件夹中；请将其指定为 DATA，或加上 --yes。</translation>
    </message>
    <message>
      <source>{path} has no variables to fill; write them as in {example}.</source>
      <translation>{path} 中没有可填充的变量；请按 {example} 的形式书写。</translation>
    </message>
    <message>
      <source>The label has no variable {name}; it has {names}.</source>
      <translation>标签中没有变量 {name}；现有的变量：{names}。</translation>
    </message>
    <message>
      <source>{problem} If that is wrong, use {option}.</source>
      <translation>{problem}如有误，请使用 {option}。</translation>
    </message>
    <message>
      <source>The label takes {name} from the column “{heading}”, which this table lacks, so “{name}” is used.</source>
      <translation>标签的 {name} 取自“{heading}”列，但此表格没有该列，因此使用“{name}”。</translation>
    </message>
    <message>
      <source>{problem} Use --map NAME=COLUMN or --set NAME=VALUE.</source>
      <translation>{problem}请使用 --map NAME=COLUMN 或 --set NAME=VALUE。</translation>
    </message>
    <message>
      <source>No row is left from row {number} on.</source>
      <translation>从第 {number} 行起没有剩余的行。</translation>
    </message>
    <message>
      <source>Nothing was sent, because line {line} changes the printer ({cause}); add --yes to send it.</source>
      <translation>未发送任何内容，因为第 {line} 行会更改打印机（{cause}）；加上 --yes 即可发送。</translation>
    </message>
    <message>
      <source>The printer has another file called {name}; add --yes to replace it.</source>
      <translation>打印机上已有另一个名为 {name} 的文件；加上 --yes 可将其替换。</translation>
    </message>
    <message>
      <source>Sent, but it could not be read back.</source>
      <translation>已发送，但无法回读。</translation>
    </message>
    <message>
      <source>{name} is now {value}.</source>
      <translation>{name} 现为 {value}。</translation>
    </message>
    <message>
      <source>{name} is stored as it is, so a CPCL label can't print it.</source>
      <translation>{name} 按原样存储，因此 CPCL 标签无法打印它。</translation>
    </message>
    <message>
      <source>{path} holds CPCL commands but no label to draw.</source>
      <translation>{path} 含有 CPCL 命令，但没有可绘制的标签。</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>已保存 {path}。</translation>
    </message>
    <message>
      <source>{path} differs from the printer's; add --yes to replace it.</source>
      <translation>{path} 与打印机中的不同；加上 --yes 可替换它。</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>Choose one picture with --line. Lines that have one: {lines}.</source>
      <translation>请用 --line 选择一张图片。有图片的行：{lines}。</translation>
    </message>
    <message>
      <source>Two printers must not share an address; restore with --network to one printer.</source>
      <translation>两台打印机不能使用同一地址；带 --network 时只能还原到一台打印机。</translation>
    </message>
    <message>
      <source>Nothing was changed; add --yes to make these changes.</source>
      <translation>未做任何更改；加上 --yes 即可执行这些更改。</translation>
    </message>
    <message>
      <source>There is no label {number}; the file has {count}.</source>
      <translation>没有第 {number} 个标签；文件中共有 {count} 个。</translation>
    </message>
    <message>
      <source>Sent {size} bytes to {name}.</source>
      <translation>已向 {name} 发送 {size} 字节。</translation>
    </message>
    <message>
      <source>Nothing was sent, because a barcode was lost; add --yes to send it.</source>
      <translation>有条码丢失，因此未发送任何内容；加上 --yes 可发送。</translation>
    </message>
    <message>
      <source>Nothing was sent, because the label would not say what its source does; add --yes to send it.</source>
      <translation>标签的内容会与源文件不符，因此未发送任何内容；加上 --yes 可发送。</translation>
    </message>
    <message>
      <source>{names} will print unfilled; use --set NAME=VALUE.</source>
      <translation>{names} 将不经填充直接打印；请使用 --set NAME=VALUE。</translation>
    </message>
    <message>
      <source>Something unexpected went wrong: {cause}</source>
      <translation>发生意外错误：{cause}</translation>
    </message>
    <message>
      <source>{name}: {cause}</source>
      <translation>{name}：{cause}</translation>
    </message>
    <message>
      <source>{cause} {name} waits, and is tried again.</source>
      <translation>{cause} {name} 正在等待，稍后重试。</translation>
    </message>
    <message>
      <source>{verdict}: {name}: {cause}</source>
      <translation>{verdict}：{name}：{cause}</translation>
    </message>
    <message>
      <source>{name} is in use or can't be moved, so it was left.</source>
      <translation>{name} 正在使用或无法移动，因此保留原处。</translation>
    </message>
    <message>
      <source>Qt can't start ({cause}); the README lists the libraries it needs.</source>
      <translation>Qt 无法启动（{cause}）；README 列出了所需的库。</translation>
    </message>
    <message>
      <source>There is no display for the window; the subcommands in --help need none.</source>
      <translation>没有可用于窗口的显示器；--help 中的子命令不需要显示器。</translation>
    </message>
    <message>
      <source>This text stands for folded data; copy its whole line, or copy the item on the canvas.</source>
      <translation>此文本代表已折叠的数据；请复制整行，或在画布上复制该对象。</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>长度</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>值</translation>
    </message>
    <message>
      <source>Time (1/8 s)</source>
      <translation>时间（1/8 秒）</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>End</source>
      <translation>结束点</translation>
    </message>
    <message>
      <source>Starts a label.</source>
      <translation>开始一个标签。</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>偏移量</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>分辨率</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>高度</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Starts a session of utility commands, ended by PRINT.</source>
      <translation>开始实用工具会话，以 PRINT 结束。</translation>
    </message>
    <message>
      <source>Runs the one command that follows on the line.</source>
      <translation>执行同一行中紧随其后的一条命令。</translation>
    </message>
    <message>
      <source>Stores what follows, up to PRINT or END, as a file.</source>
      <translation>将其后直到 PRINT 或 END 的内容存为文件。</translation>
    </message>
    <message>
      <source>Prints a stored format; each following line fills one field.</source>
      <translation>打印已存储的格式文件；其后每行填充一个字段。</translation>
    </message>
    <message>
      <source>Stores a binary file.</source>
      <translation>存储二进制文件。</translation>
    </message>
    <message>
      <source>Ends the session and prints.</source>
      <translation>结束会话并打印。</translation>
    </message>
    <message>
      <source>Ends the label and prints it turned by 180 degrees.</source>
      <translation>结束标签并旋转 180 度打印。</translation>
    </message>
    <message>
      <source>Ends the session without printing.</source>
      <translation>结束会话但不打印。</translation>
    </message>
    <message>
      <source>Abandons the session.</source>
      <translation>中止会话。</translation>
    </message>
    <message>
      <source>Steps the number that ends the previous text or barcode on each copy.</source>
      <translation>每打印一份，递增或递减前一个文本或条码末尾的数字。</translation>
    </message>
    <message>
      <source>Count by</source>
      <translation>计数步长</translation>
    </message>
    <message>
      <source>Measures in dots.</source>
      <translation>以点为单位。</translation>
    </message>
    <message>
      <source>Measures in millimetres.</source>
      <translation>以毫米为单位。</translation>
    </message>
    <message>
      <source>Measures in centimetres.</source>
      <translation>以厘米为单位。</translation>
    </message>
    <message>
      <source>Measures in inches.</source>
      <translation>以英寸为单位。</translation>
    </message>
    <message>
      <source>Starts fields at their x.</source>
      <translation>字段从其 x 位置开始（左对齐）。</translation>
    </message>
    <message>
      <source>Centres fields between their x and the end.</source>
      <translation>字段在其 x 位置与结束点之间居中。</translation>
    </message>
    <message>
      <source>Ends fields at the end.</source>
      <translation>字段止于结束点（右对齐）。</translation>
    </message>
    <message>
      <source>Sets the width of the page.</source>
      <translation>设置页面宽度。</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>宽度</translation>
    </message>
    <message>
      <source>Magnifies text, in later labels too; 0 0 cancels.</source>
      <translation>放大文本，对后续标签同样有效；0 0 为取消。</translation>
    </message>
    <message>
      <source>Thickens text.</source>
      <translation>加粗文本。</translation>
    </message>
    <message>
      <source>Bold</source>
      <translation>加粗</translation>
    </message>
    <message>
      <source>Adds space between characters.</source>
      <translation>增加字符间距。</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>字符间距</translation>
    </message>
    <message>
      <source>Underlines text.</source>
      <translation>为文本加下划线。</translation>
    </message>
    <message>
      <source>Underline</source>
      <translation>下划线</translation>
    </message>
    <message>
      <source>Prints the data under linear barcodes; OFF stops it.</source>
      <translation>在一维条码下方打印数据；OFF 为关闭。</translation>
    </message>
    <message>
      <source>Fills straight lines and scalable text with a pattern.</source>
      <translation>用图案填充直线和可缩放文本。</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>图案</translation>
    </message>
    <message>
      <source>Sets how dark watermarks are; 0 is solid.</source>
      <translation>设置水印的深浅；0 为实心。</translation>
    </message>
    <message>
      <source>Shade</source>
      <translation>灰度</translation>
    </message>
    <message>
      <source>Turns scalable text counter-clockwise, in degrees.</source>
      <translation>按度数逆时针旋转可缩放文本。</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>角度</translation>
    </message>
    <message>
      <source>Groups fonts; text in font FG takes the largest that fits.</source>
      <translation>定义字体组；字体为 FG 的文本使用放得下的最大字体。</translation>
    </message>
    <message>
      <source>Font</source>
      <translation>字体</translation>
    </message>
    <message>
      <source>Selects a national character set or a code page.</source>
      <translation>选择国家字符集或代码页。</translation>
    </message>
    <message>
      <source>Character set</source>
      <translation>字符集</translation>
    </message>
    <message>
      <source>Selects the encoding of text.</source>
      <translation>选择文本的编码。</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <source>Feeds to the next gap or mark after printing. On a plain roll it feeds on and on.</source>
      <translation>打印后走纸到下一个间隙或黑条。使用连续纸时会不停走纸。</translation>
    </message>
    <message>
      <source>Prints on continuous paper, ignoring marks and gaps.</source>
      <translation>在连续纸上打印，忽略黑条和间隙。</translation>
    </message>
    <message>
      <source>Prints on labels with marks or gaps.</source>
      <translation>在带黑条或间隙的标签纸上打印。</translation>
    </message>
    <message>
      <source>Finds labels by their gaps.</source>
      <translation>通过间隙定位标签。</translation>
    </message>
    <message>
      <source>Finds labels by their black marks.</source>
      <translation>通过黑条定位标签。</translation>
    </message>
    <message>
      <source>Sets the darkness of this label.</source>
      <translation>设置本标签的打印黑度。</translation>
    </message>
    <message>
      <source>Darkness</source>
      <translation>黑度</translation>
    </message>
    <message>
      <source>Sets the darkness until it is changed.</source>
      <translation>设置打印黑度，直到再次更改。</translation>
    </message>
    <message>
      <source>Sets the top speed.</source>
      <translation>设置最高速度。</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <source>Divides a receipt into pages of this height.</source>
      <translation>按此高度将收据分页。</translation>
    </message>
    <message>
      <source>Feeds before printing.</source>
      <translation>打印前走纸。</translation>
    </message>
    <message>
      <source>Feeds after printing.</source>
      <translation>打印后走纸。</translation>
    </message>
    <message>
      <source>Draws the paper back before printing.</source>
      <translation>打印前回退纸张。</translation>
    </message>
    <message>
      <source>Advances the label to the tear bar after a delay.</source>
      <translation>延时后将标签送到撕纸口。</translation>
    </message>
    <message>
      <source>Waits for the feed key between copies.</source>
      <translation>每份之间等待按下走纸键。</translation>
    </message>
    <message>
      <source>Waits until each label is taken.</source>
      <translation>等待每张标签被取走。</translation>
    </message>
    <message>
      <source>Cancels PACE and AUTO-PACE.</source>
      <translation>取消 PACE 和 AUTO-PACE。</translation>
    </message>
    <message>
      <source>Pauses after each label.</source>
      <translation>每张标签之后暂停。</translation>
    </message>
    <message>
      <source>Sounds the beeper.</source>
      <translation>使蜂鸣器鸣响。</translation>
    </message>
    <message>
      <source>Tightens the liner before printing.</source>
      <translation>打印前拉紧底纸。</translation>
    </message>
    <message>
      <source>Tightens the liner after printing.</source>
      <translation>打印后拉紧底纸。</translation>
    </message>
    <message>
      <source>Sets what the feed key does.</source>
      <translation>设置走纸键的作用。</translation>
    </message>
    <message>
      <source>Sets what happens to a label when the paper runs out.</source>
      <translation>设置缺纸时如何处理标签。</translation>
    </message>
    <message>
      <source>Sets how far a form feed searches, and how far past the mark it stops.</source>
      <translation>设置换页时的最大搜索距离，以及越过标记后的停止距离。</translation>
    </message>
    <message>
      <source>Sets the distance from the top of the label to its mark or gap.</source>
      <translation>设置标签顶部到黑条或间隙的距离。</translation>
    </message>
    <message>
      <source>Cuts the paper.</source>
      <translation>切纸。</translation>
    </message>
    <message>
      <source>Sets where the paper is cut.</source>
      <translation>设置切纸位置。</translation>
    </message>
    <message>
      <source>Switches the liner rewinder.</source>
      <translation>开关底纸回卷器。</translation>
    </message>
    <message>
      <source>Prints the label again after an error.</source>
      <translation>出错后重新打印标签。</translation>
    </message>
    <message>
      <source>Selects red (0) or black (1) on two-colour models.</source>
      <translation>在双色机型上选择红色（0）或黑色（1）。</translation>
    </message>
    <message>
      <source>Prints the label upright.</source>
      <translation>正向打印标签。</translation>
    </message>
    <message>
      <source>Prints the label turned by 180 degrees.</source>
      <translation>将标签旋转 180 度打印。</translation>
    </message>
    <message>
      <source>Brackets a job that is printed in several parts.</source>
      <translation>标记分多部分打印的任务的起止。</translation>
    </message>
    <message>
      <source>Sets the font and line height of receipts.</source>
      <translation>设置行式打印的字体和行高。</translation>
    </message>
    <message>
      <source>Line height</source>
      <translation>行高</translation>
    </message>
    <message>
      <source>Sets what a line feed adds to the line height of receipts.</source>
      <translation>设置行式打印换行时在行高之外增加的距离。</translation>
    </message>
    <message>
      <source>Moves to a position on a receipt.</source>
      <translation>移动到收据上的某个位置。</translation>
    </message>
    <message>
      <source>Moves by a distance on a receipt.</source>
      <translation>在收据上移动一段距离。</translation>
    </message>
    <message>
      <source>Sets the left margin of receipts.</source>
      <translation>设置行式打印的左边距。</translation>
    </message>
    <message>
      <source>Turns the characters of receipts.</source>
      <translation>旋转行式打印的字符。</translation>
    </message>
    <message>
      <source>Sets the pause after which a receipt prints.</source>
      <translation>设置等待多久后开始行式打印。</translation>
    </message>
    <message>
      <source>Reports the firmware version.</source>
      <translation>报告固件版本。</translation>
    </message>
    <message>
      <source>Reports the firmware checksum.</source>
      <translation>报告固件校验和。</translation>
    </message>
    <message>
      <source>Lists the stored files.</source>
      <translation>列出已存储的文件。</translation>
    </message>
    <message>
      <source>Sends a stored text file back.</source>
      <translation>回传已存储的文本文件。</translation>
    </message>
    <message>
      <source>Deletes a stored file.</source>
      <translation>删除已存储的文件。</translation>
    </message>
    <message>
      <source>Sets the serial speed.</source>
      <translation>设置串口速率。</translation>
    </message>
    <message>
      <source>Switches the printer off when idle; 0 never does.</source>
      <translation>空闲时关闭打印机；0 为从不关闭。</translation>
    </message>
    <message>
      <source>Sets the ALERT message or ALARM for a low battery.</source>
      <translation>设置电量不足时的 ALERT 消息或 ALARM。</translation>
    </message>
    <message>
      <source>Sets the line terminator.</source>
      <translation>设置行结束符。</translation>
    </message>
    <message>
      <source>Sets the clock, as hh:mm:ss.</source>
      <translation>设置时间，格式为 hh:mm:ss。</translation>
    </message>
    <message>
      <source>Sets the date, as mm-dd-yyyy.</source>
      <translation>设置日期，格式为 mm-dd-yyyy。</translation>
    </message>
    <message>
      <source>Reports the time.</source>
      <translation>报告时间。</translation>
    </message>
    <message>
      <source>Reports the date.</source>
      <translation>报告日期。</translation>
    </message>
    <message>
      <source>Sets how a paper jam is detected.</source>
      <translation>设置卡纸的检测方式。</translation>
    </message>
    <message>
      <source>Measures the labels and sets the sensor.</source>
      <translation>测量标签并校准传感器。</translation>
    </message>
    <message>
      <source>Changes a setting.</source>
      <translation>更改一项设置。</translation>
    </message>
    <message>
      <source>Reports a setting.</source>
      <translation>报告一项设置。</translation>
    </message>
    <message>
      <source>Runs a named action.</source>
      <translation>执行指定的操作。</translation>
    </message>
    <message>
      <source>Known by name only.</source>
      <translation>仅知其名称。</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>大小</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文本</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>数据</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>模块</translation>
    </message>
    <message>
      <source>End X</source>
      <translation>终点 X</translation>
    </message>
    <message>
      <source>End Y</source>
      <translation>终点 Y</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>线宽</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>图片</translation>
    </message>
    <message>
      <source>Prints a linear barcode.</source>
      <translation>打印一维条码。</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>Narrow bar</source>
      <translation>窄条</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>比率</translation>
    </message>
    <message>
      <source>Barcode</source>
      <translation>条码</translation>
    </message>
    <message>
      <source>Prints several lines with the text command that follows.</source>
      <translation>用其后的文本命令打印多行。</translation>
    </message>
    <message>
      <source>QR code</source>
      <translation>QR 码</translation>
    </message>
    <message>
      <source>Prints a QR code. Its data starts with the level and mode, as in MA,text.</source>
      <translation>打印 QR 码。数据以纠错级别和模式开头，如 MA,text。</translation>
    </message>
    <message>
      <source>QR model</source>
      <translation>QR 规范</translation>
    </message>
    <message>
      <source>Prints a QR code in Sewoo's syntax.</source>
      <translation>以 Sewoo 的语法打印 QR 码。</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>Error correction</source>
      <translation>纠错级别</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>掩码</translation>
    </message>
    <message>
      <source>Prints a PDF-417 code.</source>
      <translation>打印 PDF-417 码。</translation>
    </message>
    <message>
      <source>Row height</source>
      <translation>行高</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Prints a MaxiCode from one tag a line: POST, CC, SC, MSG or the UPS5 tags.</source>
      <translation>打印 MaxiCode，每行一个标记：POST、CC、SC、MSG 或 UPS5 标记。</translation>
    </message>
    <message>
      <source>Prints a Data Matrix code.</source>
      <translation>打印 Data Matrix 码。</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>行</translation>
    </message>
    <message>
      <source>Escape character</source>
      <translation>转义字符</translation>
    </message>
    <message>
      <source>Prints an Aztec code.</source>
      <translation>打印 Aztec 码。</translation>
    </message>
    <message>
      <source>Prints a GS1 DataBar code; a composite part follows a vertical bar.</source>
      <translation>打印 GS1 DataBar 码；复合部分写在竖线之后。</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>分隔条</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>数据段</translation>
    </message>
    <message>
      <source>Prints one line of text.</source>
      <translation>打印一行文本。</translation>
    </message>
    <message>
      <source>Reverse text</source>
      <translation>反白文本</translation>
    </message>
    <message>
      <source>Prints white text on black.</source>
      <translation>打印黑底白字。</translation>
    </message>
    <message>
      <source>Watermark</source>
      <translation>水印</translation>
    </message>
    <message>
      <source>Prints grey text, as dark as BACKGROUND says.</source>
      <translation>打印灰色文本，深浅由 BACKGROUND 决定。</translation>
    </message>
    <message>
      <source>Wrapped text</source>
      <translation>自动换行文本</translation>
    </message>
    <message>
      <source>Prints text wrapped to a width.</source>
      <translation>按指定宽度换行打印文本。</translation>
    </message>
    <message>
      <source>Line spacing</source>
      <translation>行距</translation>
    </message>
    <message>
      <source>Joined text</source>
      <translation>串联文本</translation>
    </message>
    <message>
      <source>Joins runs of text; each line holds a font, a size, an offset and the text.</source>
      <translation>串联多段文本；每行包含字体、大小、偏移量和文本。</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>文本段</translation>
    </message>
    <message>
      <source>Scaled text</source>
      <translation>可缩放文本</translation>
    </message>
    <message>
      <source>Prints text in a scalable font, sized in points.</source>
      <translation>以可缩放字体打印文本，大小以磅为单位。</translation>
    </message>
    <message>
      <source>Width (pt)</source>
      <translation>宽度（磅）</translation>
    </message>
    <message>
      <source>Height (pt)</source>
      <translation>高度（磅）</translation>
    </message>
    <message>
      <source>Fitted text</source>
      <translation>填满区域的文本</translation>
    </message>
    <message>
      <source>Prints text in a scalable font, stretched to fill a window.</source>
      <translation>以可缩放字体打印文本，并拉伸填满指定区域。</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>矩形</translation>
    </message>
    <message>
      <source>Draws a rectangle.</source>
      <translation>绘制矩形。</translation>
    </message>
    <message>
      <source>Ellipse</source>
      <translation>椭圆</translation>
    </message>
    <message>
      <source>Draws an ellipse inside a rectangle.</source>
      <translation>在矩形范围内绘制椭圆。</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>线条</translation>
    </message>
    <message>
      <source>Draws a line at any angle.</source>
      <translation>绘制任意角度的线条。</translation>
    </message>
    <message>
      <source>Inverse line</source>
      <translation>反色线条</translation>
    </message>
    <message>
      <source>Swaps black and white in what was drawn before it.</source>
      <translation>将此前绘制的内容黑白反转。</translation>
    </message>
    <message>
      <source>Prints a bitmap given in hex; the width is in bytes.</source>
      <translation>打印十六进制位图；宽度以字节为单位。</translation>
    </message>
    <message>
      <source>Prints a bitmap given in binary; the width is in bytes.</source>
      <translation>打印二进制位图；宽度以字节为单位。</translation>
    </message>
    <message>
      <source>Prints a black and white PCX picture that follows, or the file !&lt;NAME.</source>
      <translation>打印其后的黑白 PCX 图片，或文件 !&lt;NAME。</translation>
    </message>
    <message>
      <source>Prints an LZO-compressed bitmap.</source>
      <translation>打印 LZO 压缩的位图。</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>“{text}”不是数字。</translation>
    </message>
    <message>
      <source>The comma in “{text}” could mark thousands or decimals; write {decimal} or {whole}.</source>
      <translation>“{text}”中的逗号可能是千位分隔符，也可能是小数点；请写成 {decimal} 或 {whole}。</translation>
    </message>
    <message>
      <source>{mistake} Or give the number a locale, such as en or de.</source>
      <translation>{mistake}或者为数字指定语言区域，如 en 或 de。</translation>
    </message>
    <message>
      <source>The dash in “{text}” could be a minus or a zero; write it as in 0.50 or -0.50.</source>
      <translation>“{text}”中的横线可能是负号，也可能是零；请写成 0.50 或 -0.50 的形式。</translation>
    </message>
    <message>
      <source>The dash in “{text}” may not be a minus; write it as in Rs. 50 or -Rs. 50.</source>
      <translation>“{text}”中的横线不一定是负号；请写成 Rs. 50 或 -Rs. 50 的形式。</translation>
    </message>
    <message>
      <source>The cell “{text}” holds a date or a time, not a number.</source>
      <translation>单元格“{text}”中是日期或时间，不是数字。</translation>
    </message>
    <message>
      <source>The point in “{text}” was read as a decimal point, not as a thousands mark.</source>
      <translation>“{text}”中的点已按小数点读取，而非千位分隔符。</translation>
    </message>
    <message>
      <source>¤ needs a locale with a country, such as de_DE; or write the currency's sign in the format.</source>
      <translation>¤ 需要带国家或地区的语言区域，如 de_DE；也可在格式中直接写出货币符号。</translation>
    </message>
    <message>
      <source>“{pattern}” is not a number format; write one as in {example}.</source>
      <translation>“{pattern}”不是数字格式；请写成 {example} 的形式。</translation>
    </message>
    <message>
      <source>The comma in the format “{pattern}” could mark thousands or decimals; write #,##0 or 0.000.</source>
      <translation>格式“{pattern}”中的逗号可能是千位分隔符，也可能是小数点；请写成 #,##0 或 0.000。</translation>
    </message>
    <message>
      <source>The format “{pattern}” has a dash for the cents, so {amount} prints as {text}.</source>
      <translation>格式“{pattern}”用横线代替角分，因此 {amount} 会打印为 {text}。</translation>
    </message>
    <message>
      <source>is</source>
      <translation>等于</translation>
    </message>
    <message>
      <source>is not</source>
      <translation>不等于</translation>
    </message>
    <message>
      <source>is filled in</source>
      <translation>已填写</translation>
    </message>
    <message>
      <source>is empty</source>
      <translation>为空</translation>
    </message>
    <message>
      <source>is yes (not no, 0 or empty)</source>
      <translation>为是（不是 no、0 或空）</translation>
    </message>
    <message>
      <source>is no, 0 or empty</source>
      <translation>为 no、0 或空</translation>
    </message>
    <message>
      <source>is less than</source>
      <translation>小于</translation>
    </message>
    <message>
      <source>is at most</source>
      <translation>不大于</translation>
    </message>
    <message>
      <source>is more than</source>
      <translation>大于</translation>
    </message>
    <message>
      <source>is at least</source>
      <translation>不小于</translation>
    </message>
    <message>
      <source>contains</source>
      <translation>包含</translation>
    </message>
    <message>
      <source>does not contain</source>
      <translation>不包含</translation>
    </message>
    <message>
      <source>it has been emptied</source>
      <translation>文件已被清空</translation>
    </message>
    <message>
      <source>The remembered counters in {path} can't be used: {cause}.</source>
      <translation>无法使用 {path} 中记住的计数器：{cause}。</translation>
    </message>
    <message>
      <source>The remembered counters in {path} can't be used: {cause}. Set the next number in the counter's form.</source>
      <translation>无法使用 {path} 中记住的计数器：{cause}。请在计数器的表单中设置下一个编号。</translation>
    </message>
    <message>
      <source>it has lost the counter {name}</source>
      <translation>其中的计数器 {name} 已丢失</translation>
    </message>
    <message>
      <source>The series {name} has counted the other way, so its numbers would repeat. Give the counter another series, or set its next number in its form.</source>
      <translation>序列 {name} 曾朝相反方向计数，编号会重复。请为计数器指定另一个序列，或在其表单中设置下一个编号。</translation>
    </message>
    <message>
      <source>The date format “{pattern}” has an era's year, which can't be written.</source>
      <translation>日期格式“{pattern}”含有年号纪年，无法写出。</translation>
    </message>
    <message>
      <source>In the date format “{pattern}”, “{word}” mixes text and fields; put the text in single quotation marks, as in 'L'yyDDD.</source>
      <translation>日期格式“{pattern}”中，“{word}”混合了文本和字段；请把文本放在单引号中，如 'L'yyDDD。</translation>
    </message>
    <message>
      <source>In the date format “{pattern}”, JJ could be the day or the year; write dd or yy.</source>
      <translation>日期格式“{pattern}”中的 JJ 可能是日，也可能是年；请写成 dd 或 yy。</translation>
    </message>
    <message>
      <source>“{text}” is not a date; write it as in 2026-01-31.</source>
      <translation>“{text}”不是日期；请写成 2026-01-31 的形式。</translation>
    </message>
    <message>
      <source>The weekday in “{text}” is not that of {day}; correct one of them.</source>
      <translation>“{text}”中的星期与 {day} 不符；请更正其中之一。</translation>
    </message>
    <message>
      <source>“{text}” could have the year first or last; write the year with four digits.</source>
      <translation>“{text}”中的年份可能在最前，也可能在最后；请用四位数字写年份。</translation>
    </message>
    <message>
      <source>“{text}” could have the day or the month first; write it as in 2026-01-31.</source>
      <translation>“{text}”可能是日在前，也可能是月在前；请写成 2026-01-31 的形式。</translation>
    </message>
    <message>
      <source>{mistake} Or give the date a locale, such as en_GB or en_US.</source>
      <translation>{mistake}或者为日期指定语言区域，如 en_GB 或 en_US。</translation>
    </message>
    <message>
      <source>“{text}” is not a date under the locale {locale}, which takes {month} for the month.</source>
      <translation>“{text}”在语言区域 {locale} 下不是日期，该区域把 {month} 当作月份。</translation>
    </message>
    <message>
      <source>In “{text}”, midnight could start the day or end it; write 00:00 or 23:59.</source>
      <translation>“{text}”中的午夜可能是当天的开始，也可能是结束；请写成 00:00 或 23:59。</translation>
    </message>
    <message>
      <source>“{text}” was read as a date in {year}; write the year with four digits.</source>
      <translation>“{text}”被读作 {year} 年的日期；请用四位数字写年份。</translation>
    </message>
    <message>
      <source>“{text}” was read with the year last; give the date a locale, such as en_GB or ja.</source>
      <translation>“{text}”按年份在最后读取；请为日期指定语言区域，如 en_GB 或 ja。</translation>
    </message>
    <message>
      <source>“{text}” was read with the day first, as dates with points are.</source>
      <translation>“{text}”按日在最前读取，用点分隔的日期通常如此。</translation>
    </message>
    <message>
      <source>The format “{pattern}” gives the minute; the month is MM.</source>
      <translation>格式“{pattern}”给出的是分钟；月份是 MM。</translation>
    </message>
    <message>
      <source>The format “{pattern}” gives the day and the year; the month is MM.</source>
      <translation>格式“{pattern}”给出的是日和年；月份应写作 MM。</translation>
    </message>
    <message>
      <source>{time} is only a time of day, with no date.</source>
      <translation>{time} 只是一天中的时间，没有日期。</translation>
    </message>
    <message>
      <source>The date is outside the years 1 to 9999.</source>
      <translation>日期的年份不在 1 到 9999 之间。</translation>
    </message>
    <message>
      <source>A day such as 1st is only written in English; use d, and put any word in single quotation marks.</source>
      <translation>1st 这样的日期写法只用于英语；请使用 d，并把文字放在单引号中。</translation>
    </message>
    <message>
      <source>“{pattern}” is not a date format; write one as in dd.MM.yyyy.</source>
      <translation>“{pattern}”不是日期格式；请写成 dd.MM.yyyy 的形式。</translation>
    </message>
    <message>
      <source>A counter starts at 0 or more, has a step, and has up to {most} digits.</source>
      <translation>计数器的起始值不能小于 0，须有步长，且最多 {most} 位。</translation>
    </message>
    <message>
      <source>A number needs a source: the column or variable that holds it.</source>
      <translation>数字需要来源，即其所在的列或变量。</translation>
    </message>
    <message>
      <source>GS1 data takes 1 to {most} fields, each identifier once.</source>
      <translation>GS1 数据需要 1 到 {most} 个字段，且标识符不能重复。</translation>
    </message>
    <message>
      <source>The option {name} has a value of the wrong type or size.</source>
      <translation>选项 {name} 的值类型或大小有误。</translation>
    </message>
    <message>
      <source>There is no computed value of the kind “{kind}”; use {kinds}.</source>
      <translation>没有“{kind}”类型的计算值；请使用 {kinds}。</translation>
    </message>
    <message>
      <source>“{kind}” has no option {name}; it has {names}.</source>
      <translation>“{kind}”没有选项 {name}；现有的选项：{names}。</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} computed values.</source>
      <translation>文件中的计算值超过 {limit} 个的上限。</translation>
    </message>
    <message>
      <source>In “{part}”: {mistake}</source>
      <translation>在“{part}”中：{mistake}</translation>
    </message>
    <message>
      <source>{share} is only {number}; for a share of the amount, multiply it by (1 {sign} {share}).</source>
      <translation>{share} 只是 {number}；要按金额的比例计算，请乘以 (1 {sign} {share})。</translation>
    </message>
    <message>
      <source>SWITCH has no case for “{text}”, and no last value for all others.</source>
      <translation>SWITCH 没有对应“{text}”的情况，也没有用于其余情况的最后一个值。</translation>
    </message>
    <message>
      <source>Line {line} of the label: {mistake}</source>
      <translation>标签的第 {line} 条明细：{mistake}</translation>
    </message>
    <message>
      <source>At character {position} of the formula: {mistake}</source>
      <translation>公式的第 {position} 个字符处：{mistake}</translation>
    </message>
    <message>
      <source>Join texts with &amp;, as in a &amp; b.</source>
      <translation>请用 &amp; 连接文本，如 a &amp; b。</translation>
    </message>
    <message>
      <source>There is no function {name}; did you mean {likely}?</source>
      <translation>没有函数 {name}；是否指 {likely}？</translation>
    </message>
    <message>
      <source>There is no function {name}.</source>
      <translation>没有函数 {name}。</translation>
    </message>
    <message>
      <source>The formula is empty.</source>
      <translation>公式为空。</translation>
    </message>
    <message>
      <source>Compare two values at a time, as in AND(1 &lt; x, x &lt; 5).</source>
      <translation>每次只能比较两个值，如 AND(1 &lt; x, x &lt; 5)。</translation>
    </message>
    <message>
      <source>A name is missing between the brackets.</source>
      <translation>方括号中缺少名称。</translation>
    </message>
    <message>
      <source>Brackets are nested deeper than the limit of {limit}.</source>
      <translation>括号嵌套超过 {limit} 层的上限。</translation>
    </message>
    <message>
      <source>This bracket is never closed.</source>
      <translation>此括号没有闭合。</translation>
    </message>
    <message>
      <source>Write decimals with a point, as in 1.5.</source>
      <translation>小数请用点书写，如 1.5。</translation>
    </message>
    <message>
      <source>{name} is written as {form}.</source>
      <translation>{name} 的写法是 {form}。</translation>
    </message>
    <message>
      <source>A value is missing after “{text}”.</source>
      <translation>“{text}”之后缺少一个值。</translation>
    </message>
    <message>
      <source>A value is missing before “{text}”.</source>
      <translation>“{text}”之前缺少一个值。</translation>
    </message>
    <message>
      <source>Write it as {name}(first, second).</source>
      <translation>请写成 {name}(第一个, 第二个)。</translation>
    </message>
    <message>
      <source>An operator is missing before “{text}”; &amp; joins texts, and * multiplies.</source>
      <translation>“{text}”之前缺少运算符；&amp; 连接文本，* 表示相乘。</translation>
    </message>
    <message>
      <source>This {sign} is never closed.</source>
      <translation>此 {sign} 没有闭合。</translation>
    </message>
    <message>
      <source>This bracket was never opened.</source>
      <translation>此括号没有对应的左括号。</translation>
    </message>
    <message>
      <source>“{sign}” has no meaning here; a text goes in quotation marks.</source>
      <translation>“{sign}”在此处没有意义；文本要放在引号中。</translation>
    </message>
    <message>
      <source>A name with spaces goes in square brackets: [{name}].</source>
      <translation>含空格的名称要放在方括号中：[{name}]。</translation>
    </message>
    <message>
      <source>The number has more than the limit of {limit} digits.</source>
      <translation>数字超过 {limit} 位的上限。</translation>
    </message>
    <message>
      <source>The formula is longer than the limit of {limit:,} characters.</source>
      <translation>公式超过 {limit:,} 个字符的上限。</translation>
    </message>
    <message>
      <source>Numbers and dates can't be compared with each other.</source>
      <translation>数字和日期不能互相比较。</translation>
    </message>
    <message>
      <source>Characters are counted from 1, and their count can't be negative.</source>
      <translation>字符从 1 开始计数，且个数不能为负。</translation>
    </message>
    <message>
      <source>Occurrences are counted from 1.</source>
      <translation>出现次数从 1 开始计数。</translation>
    </message>
    <message>
      <source>{number} is negative, so it can't be written in digits alone.</source>
      <translation>{number} 是负数，无法只用数字写出。</translation>
    </message>
    <message>
      <source>{number} has too many digits; there is room for {count}.</source>
      <translation>{number} 的位数太多；最多只能容纳 {count} 位。</translation>
    </message>
    <message>
      <source>One value if the condition is true, and another if not.</source>
      <translation>条件为真时取一个值，否则取另一个值。</translation>
    </message>
    <message>
      <source>The result of the first case that equals the value.</source>
      <translation>第一个与该值相等的情况的结果。</translation>
    </message>
    <message>
      <source>True if all the conditions are.</source>
      <translation>所有条件都为真时为真。</translation>
    </message>
    <message>
      <source>True if any of the conditions is.</source>
      <translation>任一条件为真时为真。</translation>
    </message>
    <message>
      <source>True if the condition is false.</source>
      <translation>条件为假时为真。</translation>
    </message>
    <message>
      <source>True if the value is empty.</source>
      <translation>值为空时为真。</translation>
    </message>
    <message>
      <source>True if the text has that part, in any letter case.</source>
      <translation>文本包含该部分时为真，不区分大小写。</translation>
    </message>
    <message>
      <source>Rounds, with halves away from zero.</source>
      <translation>四舍五入，恰为一半时远离零。</translation>
    </message>
    <message>
      <source>Rounds away from zero.</source>
      <translation>向远离零的方向舍入。</translation>
    </message>
    <message>
      <source>Rounds towards zero.</source>
      <translation>向零的方向舍入。</translation>
    </message>
    <message>
      <source>The whole number at or below it.</source>
      <translation>不大于该数的最大整数。</translation>
    </message>
    <message>
      <source>What is left over from a division.</source>
      <translation>相除的余数。</translation>
    </message>
    <message>
      <source>The number without its sign.</source>
      <translation>数字的绝对值。</translation>
    </message>
    <message>
      <source>The smallest number, or the earliest date.</source>
      <translation>最小的数或最早的日期。</translation>
    </message>
    <message>
      <source>The largest number, or the latest date.</source>
      <translation>最大的数或最晚的日期。</translation>
    </message>
    <message>
      <source>The number that a text holds.</source>
      <translation>文本所表示的数字。</translation>
    </message>
    <message>
      <source>The first characters of a text.</source>
      <translation>文本开头的字符。</translation>
    </message>
    <message>
      <source>The last characters of a text.</source>
      <translation>文本末尾的字符。</translation>
    </message>
    <message>
      <source>Characters from within a text; the first is number 1.</source>
      <translation>文本中间的字符；第一个字符的序号是 1。</translation>
    </message>
    <message>
      <source>How many characters a text has.</source>
      <translation>文本的字符数。</translation>
    </message>
    <message>
      <source>The text in capitals.</source>
      <translation>转为大写的文本。</translation>
    </message>
    <message>
      <source>The text in small letters.</source>
      <translation>转为小写的文本。</translation>
    </message>
    <message>
      <source>The text with single spaces between its words, and none round it.</source>
      <translation>词间只留一个空格、两端不留空格的文本。</translation>
    </message>
    <message>
      <source>Replaces a part of a text.</source>
      <translation>替换文本的一部分。</translation>
    </message>
    <message>
      <source>Writes a number or a date in a format.</source>
      <translation>按格式写出数字或日期。</translation>
    </message>
    <message>
      <source>A whole number in exactly so many digits, for a barcode.</source>
      <translation>恰好为指定位数的整数，用于条码。</translation>
    </message>
    <message>
      <source>The day of printing.</source>
      <translation>打印当天的日期。</translation>
    </message>
    <message>
      <source>The day and time of printing.</source>
      <translation>打印时的日期和时间。</translation>
    </message>
    <message>
      <source>The date so many months later.</source>
      <translation>若干个月之后的日期。</translation>
    </message>
    <message>
      <source>Which copy of its row this label is, from 1.</source>
      <translation>此标签是该行的第几份，从 1 开始。</translation>
    </message>
    <message>
      <source>How many copies this row has.</source>
      <translation>此行共有多少份。</translation>
    </message>
    <message>
      <source>Which row of the run this is, from 1.</source>
      <translation>这是本次打印的第几行，从 1 开始。</translation>
    </message>
    <message>
      <source>How many rows the run has.</source>
      <translation>本次打印共有多少行。</translation>
    </message>
    <message>
      <source>Adds a number up over the lines of the label.</source>
      <translation>对标签的各条明细求和。</translation>
    </message>
    <message>
      <source>Logic</source>
      <translation>逻辑</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>The print run</source>
      <translation>本次打印</translation>
    </message>
    <message>
      <source>{count} digits</source>
      <translation>{count} 位数字</translation>
    </message>
    <message>
      <source>up to {count} digits</source>
      <translation>最多 {count} 位数字</translation>
    </message>
    <message>
      <source>up to {count} letters, digits and signs, with no spaces</source>
      <translation>最多 {count} 个字母、数字或符号（不含空格）</translation>
    </message>
    <message>
      <source>the format {format}</source>
      <translation>{format} 格式</translation>
    </message>
    <message>
      <source>GS1 has no application identifier ({code}).</source>
      <translation>GS1 没有应用标识符 ({code})。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) is empty.</source>
      <translation>GS1 字段 ({code}) 为空。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes a date as {form}, not “{text}”.</source>
      <translation>GS1 字段 ({code}) 应为 {form} 格式的日期，而不是“{text}”。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes {what}, not “{text}”.</source>
      <translation>GS1 字段 ({code}) 不能是“{text}”，应为：{what}。</translation>
    </message>
    <message>
      <source>The check digit of GS1 field ({code}) should be {expected}, not {given}.</source>
      <translation>GS1 字段 ({code}) 的校验位应为 {expected}，而不是 {given}。</translation>
    </message>
    <message>
      <source>GS1 has no application identifier at the start of “{text}”.</source>
      <translation>“{text}”的开头不是 GS1 应用标识符。</translation>
    </message>
    <message>
      <source>The barcode has no data.</source>
      <translation>条码没有数据。</translation>
    </message>
    <message>
      <source>There is no locale “{name}”; write one as in de or en_GB.</source>
      <translation>没有语言区域“{name}”；请写成 de 或 en_GB 的形式。</translation>
    </message>
    <message>
      <source>The text is longer than the limit of {limit:,} characters.</source>
      <translation>文本超过 {limit:,} 个字符的上限。</translation>
    </message>
    <message>
      <source>“{text}” is a date, not a number.</source>
      <translation>“{text}”是日期，不是数字。</translation>
    </message>
    <message>
      <source>It is empty, and an empty value is never taken for 0.</source>
      <translation>它是空的，而空值不会被当作 0。</translation>
    </message>
    <message>
      <source>It is empty, where a date is needed.</source>
      <translation>此处需要日期，但它是空的。</translation>
    </message>
    <message>
      <source>“{text}” counts as true; only an empty text, 0, no and false are false.</source>
      <translation>“{text}”算作真；只有空文本、0、no 和 false 为假。</translation>
    </message>
    <message>
      <source>“{text}” was read as a number; if it is a date, put it in EDATE(…, 0).</source>
      <translation>“{text}”被读作数字；如果它是日期，请写在 EDATE(…, 0) 中。</translation>
    </message>
    <message>
      <source>{number} is a number, but “{pattern}” is a date's format.</source>
      <translation>{number} 是数字，但“{pattern}”是日期格式。</translation>
    </message>
    <message>
      <source>An empty value is neither smaller nor larger than another; test it with ISBLANK first.</source>
      <translation>空值无法与其他值比较大小；请先用 ISBLANK 判断。</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” were compared as texts, not as numbers or dates.</source>
      <translation>“{first}”和“{second}”是按文本比较的，而不是按数字或日期。</translation>
    </message>
    <message>
      <source>Two dates can't be added; add a number of days to a date.</source>
      <translation>两个日期不能相加；请给日期加上天数。</translation>
    </message>
    <message>
      <source>A date can't be taken from a number.</source>
      <translation>不能从数字中减去日期。</translation>
    </message>
    <message>
      <source>It is 0, and nothing can be divided by 0.</source>
      <translation>它是 0，而 0 不能作除数。</translation>
    </message>
    <message>
      <source>GS1-128 holds {most} characters, not {count}; use Data Matrix or a second barcode.</source>
      <translation>GS1-128 最多容纳 {most} 个字符，现有 {count} 个；请改用 Data Matrix 或再加一个条码。</translation>
    </message>
    <message>
      <source>GS1 data needs GS1-128, Data Matrix or QR.</source>
      <translation>GS1 数据需要使用 GS1-128、Data Matrix 或 QR 码。</translation>
    </message>
    <message>
      <source>The condition can't be tested: {cause}</source>
      <translation>无法判断条件：{cause}</translation>
    </message>
    <message>
      <source>{name} can't be computed: {cause}</source>
      <translation>无法计算 {name}：{cause}</translation>
    </message>
    <message>
      <source>It is computed from itself, or through too many other values.</source>
      <translation>它引用了自身，或引用其他值的层数过多。</translation>
    </message>
    <message>
      <source>Its formulas are nested too deeply, one inside the other.</source>
      <translation>它的公式相互嵌套过深。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) adds its own decimals, so “{text}” becomes {digits}; give it the weight or measure in its whole unit, such as kilograms.</source>
      <translation>GS1 字段 ({code}) 自带小数位，因此“{text}”会变成 {digits}；请以整单位（如千克）提供重量或度量值。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) can't tell whether “{text}” has its {count} decimals; use a computed number there.</source>
      <translation>GS1 字段 ({code}) 无法判断“{text}”是否已含 {count} 位小数；请在此使用计算数字。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) takes the last {count} digits of “{text}” for decimals; if it is a whole amount, use a computed number there.</source>
      <translation>GS1 字段 ({code}) 把“{text}”的最后 {count} 位当作小数；如果它是整数数量，请在此使用计算数字。</translation>
    </message>
    <message>
      <source>{name} prints blank: an empty value of the same name overrules the computed one.</source>
      <translation>{name} 会打印为空白：同名的空值取代了计算值。</translation>
    </message>
    <message>
      <source>The counter has run below 0.</source>
      <translation>计数器已小于 0。</translation>
    </message>
    <message>
      <source>The text was read as {encoding}, but that is a doubtful guess: in {other} this line reads “{text}”.</source>
      <translation>文本按 {encoding} 读取，但这一推测未必准确：按 {other} 读取时，此行为“{text}”。</translation>
    </message>
    <message>
      <source>This is an SVG picture, not CPCL.</source>
      <translation>这是 SVG 图片，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a gLabels design, not CPCL.</source>
      <translation>这是 gLabels 设计文件，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a DYMO design, not CPCL.</source>
      <translation>这是 DYMO 设计文件，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a NiceLabel or ZebraDesigner binary (an OLE file), not CPCL.</source>
      <translation>这是 NiceLabel 或 ZebraDesigner 的二进制文件（OLE 文件），不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a ZIP archive, such as a NiceLabel .nlbl or an Office file, not CPCL.</source>
      <translation>这是 ZIP 压缩包（如 NiceLabel .nlbl 或 Office 文件），不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a BarTender design, not CPCL.</source>
      <translation>这是 BarTender 设计文件，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a compressed file, such as a gLabels design, not CPCL.</source>
      <translation>这是压缩文件（例如 gLabels 设计文件），不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a PostScript document, not CPCL.</source>
      <translation>这是 PostScript 文档，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is an XML document, not CPCL.</source>
      <translation>这是 XML 文档，不是 CPCL。</translation>
    </message>
    <message>
      <source>{what} Open it in the window, or use the import command.</source>
      <translation>{what} 请在窗口中打开，或使用 import 命令。</translation>
    </message>
    <message>
      <source>{what} Print it to PDF from its own program, and open or import that.</source>
      <translation>{what} 请在其原程序中打印为 PDF，再打开或导入该 PDF。</translation>
    </message>
    <message>
      <source>This is a {format} picture, not CPCL.</source>
      <translation>这是 {format} 图片，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a PDF document, not CPCL.</source>
      <translation>这是 PDF 文档，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is {language}, another printer language, not CPCL.</source>
      <translation>这是另一种打印机语言 {language}，不是 CPCL。</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>文件为空。</translation>
    </message>
    <message>
      <source>This is a binary file, not CPCL.</source>
      <translation>这是二进制文件，不是 CPCL。</translation>
    </message>
    <message>
      <source>This is a program's code that builds CPCL, not CPCL itself.</source>
      <translation>这是生成 CPCL 的程序代码，不是 CPCL 本身。</translation>
    </message>
    <message>
      <source>This is text that lists the bytes of a job, not CPCL itself.</source>
      <translation>这是列出任务字节的文本，不是 CPCL 本身。</translation>
    </message>
    <message>
      <source>This is text with no CPCL in it; a label starts with a line such as ! 0 200 200 400 1.</source>
      <translation>此文本不含 CPCL；标签应以 ! 0 200 200 400 1 这样的行开头。</translation>
    </message>
    <message>
      <source>The item on line {line} has no fixed position to change.</source>
      <translation>第 {line} 行的对象没有可更改的固定位置。</translation>
    </message>
    <message>
      <source>A size must be at least one dot.</source>
      <translation>尺寸至少应为 1 点。</translation>
    </message>
    <message>
      <source>A variable's name has only letters, digits, spaces, dots and dashes.</source>
      <translation>变量名只能包含文字、数字、空格、点和连字符。</translation>
    </message>
    <message>
      <source>{name} can't be computed from itself; give the computed value another name.</source>
      <translation>{name} 不能由自身计算得出；请为计算值另取名称。</translation>
    </message>
    <message>
      <source>The printer can't wrap or redraw what COUNT steps; use a counter variable instead.</source>
      <translation>打印机无法对 COUNT 计数的内容换行或重绘；请改用计数器变量。</translation>
    </message>
    <message>
      <source>Only a text box can become a plain text.</source>
      <translation>只有文本框可以转为纯文本。</translation>
    </message>
    <message>
      <source>Only a label with its own header can be edited here; use the code pane.</source>
      <translation>此处只能编辑带有命令起始行的标签；请使用代码窗格。</translation>
    </message>
    <message>
      <source>Only a plain group of this label can take other objects.</source>
      <translation>只有本标签中的普通组合可以加入其他对象。</translation>
    </message>
    <message>
      <source>An unclosed block would swallow the lines after it; close it in the code pane first.</source>
      <translation>未结束的命令块会吞掉其后的行；请先在代码窗格中将其结束。</translation>
    </message>
    <message>
      <source>The printer would take a line of this data for a command.</source>
      <translation>打印机会把这些数据中的某一行当作命令。</translation>
    </message>
    <message>
      <source>This data must be a single line.</source>
      <translation>此数据只能有一行。</translation>
    </message>
    <message>
      <source>These objects print under different conditions, so they can't become one.</source>
      <translation>这些对象的打印条件不同，因此无法合为一个。</translation>
    </message>
    <message>
      <source>A plain group has no property {name}.</source>
      <translation>普通组合没有属性 {name}。</translation>
    </message>
    <message>
      <source>Groups can't be nested more than {limit} deep.</source>
      <translation>组合最多嵌套 {limit} 层。</translation>
    </message>
    <message>
      <source>An inverse line lies between these items in print order; group it with them.</source>
      <translation>按打印顺序，这些对象之间有一条反色线条；请将它一并组合。</translation>
    </message>
    <message>
      <source>This label can't be written in another unit without changing it.</source>
      <translation>此标签改用其他单位后无法保持原样。</translation>
    </message>
    <message>
      <source>A font group holds at most {most} fonts.</source>
      <translation>一个字体组最多包含 {most} 种字体。</translation>
    </message>
    <message>
      <source>{value} is not a usable value for {name}.</source>
      <translation>{value} 不是 {name} 的可用值。</translation>
    </message>
    <message>
      <source>Aligned text can't be moved wholly off the label.</source>
      <translation>设置了对齐方式的文本不能完全移出标签。</translation>
    </message>
    <message>
      <source>Manual mode counts the data's bytes, which a variable changes.</source>
      <translation>手动模式要统计数据的字节数，而变量会改变它。</translation>
    </message>
    <message>
      <source>{command} has no property {name}.</source>
      <translation>{command} 没有属性 {name}。</translation>
    </message>
    <message>
      <source>This text would not read back. Convert the file to UTF-8 in the label settings.</source>
      <translation>此文本再次打开时无法正确读取。请在标签设置中将文件转换为 UTF-8。</translation>
    </message>
    <message>
      <source>This part of the receipt can only be changed in the code pane.</source>
      <translation>收据的这一部分只能在代码窗格中更改。</translation>
    </message>
    <message>
      <source>Choose some lines of one receipt.</source>
      <translation>请选择同一张收据中的行。</translation>
    </message>
    <message>
      <source>It must be from {low} to {high}.</source>
      <translation>应在 {low} 到 {high} 之间。</translation>
    </message>
    <message>
      <source>Text can't hold control characters.</source>
      <translation>文本不能包含控制字符。</translation>
    </message>
    <message>
      <source>A line of a receipt has no property {name}.</source>
      <translation>收据的行没有属性 {name}。</translation>
    </message>
    <message>
      <source>“{name}” is not an encoding that a CPCL file can have.</source>
      <translation>“{name}”不是 CPCL 文件可用的编码。</translation>
    </message>
    <message>
      <source>A group can't be put inside itself.</source>
      <translation>不能将组合放入其自身。</translation>
    </message>
    <message>
      <source>{command} does not draw anything.</source>
      <translation>{command} 不绘制任何内容。</translation>
    </message>
    <message>
      <source>The picture on line {line} can't be copied as text.</source>
      <translation>第 {line} 行的图片无法作为文本复制。</translation>
    </message>
    <message>
      <source>The copied style is of another kind of object.</source>
      <translation>复制的样式属于另一类对象。</translation>
    </message>
    <message>
      <source>There is no barcode type “{text}”.</source>
      <translation>没有“{text}”这种条码类型。</translation>
    </message>
    <message>
      <source>{type} takes {counts} digits, not {count}.</source>
      <translation>{type} 需要 {counts} 位数字，而不是 {count} 位。</translation>
    </message>
    <message>
      <source>{type} can't hold “{text}”.</source>
      <translation>{type} 无法容纳“{text}”。</translation>
    </message>
    <message>
      <source>The check digit should be {expected}, not {given}.</source>
      <translation>校验位应为 {expected}，而不是 {given}。</translation>
    </message>
    <message>
      <source>The add-on takes {count} digits.</source>
      <translation>附加码需要 {count} 位数字。</translation>
    </message>
    <message>
      <source>UPC-E starts with 0 or 1.</source>
      <translation>UPC-E 以 0 或 1 开头。</translation>
    </message>
    <message>
      <source>Code 128 C takes an even number of digits.</source>
      <translation>Code 128 C 需要偶数位数字。</translation>
    </message>
    <message>
      <source>Codabar starts and ends with A, B, C or D; A is shown.</source>
      <translation>Codabar 以 A、B、C 或 D 开头和结尾；此处按 A 显示。</translation>
    </message>
    <message>
      <source>Codabar starts and ends with A, B, C or D, and has digits or signs between them.</source>
      <translation>Codabar 以 A、B、C 或 D 开头和结尾，中间为数字或符号。</translation>
    </message>
    <message>
      <source>QR model 1 is shown as model 2.</source>
      <translation>QR 规范 1 按规范 2 显示。</translation>
    </message>
    <message>
      <source>An unmasked QR code is shown with a mask.</source>
      <translation>无掩码的 QR 码按有掩码显示。</translation>
    </message>
    <message>
      <source>Shown as a standard ECC 200 symbol of the smallest size, without escapes.</source>
      <translation>按最小尺寸的标准 ECC 200 符号显示，不处理转义。</translation>
    </message>
    <message>
      <source>MaxiCode has no tag “{text}”.</source>
      <translation>MaxiCode 没有标记“{text}”。</translation>
    </message>
    <message>
      <source>The data is too long for this barcode.</source>
      <translation>数据对此条码而言太长。</translation>
    </message>
    <message>
      <source>MaxiCode needs a postcode of up to 9 digits or 6 capitals, and a country and service class in digits.</source>
      <translation>MaxiCode 需要邮编（最多 9 位数字或 6 个大写字母），以及用数字表示的国家代码和服务类别。</translation>
    </message>
    <message>
      <source>GS1 data needs each application identifier in brackets before its value, as in (01)09501101530003.</source>
      <translation>GS1 数据的每个值之前都要有带括号的应用标识符，如 (01)09501101530003。</translation>
    </message>
    <message>
      <source>The check digit is wrong.</source>
      <translation>校验位有误。</translation>
    </message>
    <message>
      <source>The data has a character that this barcode can't hold.</source>
      <translation>数据中有此条码无法容纳的字符。</translation>
    </message>
    <message>
      <source>The number is too large for this barcode.</source>
      <translation>数值对此条码而言太大。</translation>
    </message>
    <message>
      <source>The data has the wrong length for this barcode.</source>
      <translation>数据长度不符合此条码的要求。</translation>
    </message>
    <message>
      <source>The barcode can't hold this data.</source>
      <translation>条码无法容纳此数据。</translation>
    </message>
    <message>
      <source>“{text}” is not a QR segment: N digits, A capitals, K kanji, or B with a 4-digit byte count.</source>
      <translation>“{text}”不是 QR 数据段：应为 N 加数字、A 加大写字母、K 加日文汉字，或 B 加 4 位字节数。</translation>
    </message>
    <message>
      <source>An A segment holds only capitals, digits and a few signs; it is shown as bytes.</source>
      <translation>A 数据段只能包含大写字母、数字和少数符号；此处按字节显示。</translation>
    </message>
    <message>
      <source>Only a text that is upright or turned by quarter turns can become a text box.</source>
      <translation>只有正向或旋转了 90 度整数倍的文本才能转为文本框。</translation>
    </message>
    <message>
      <source>This item is not a barcode.</source>
      <translation>此对象不是条码。</translation>
    </message>
    <message>
      <source>Merged cells must lie in the table, and apart.</source>
      <translation>合并的单元格必须位于表格内，且互不重叠。</translation>
    </message>
    <message>
      <source>Select the lines of a grid, with the texts in it.</source>
      <translation>请选中构成表格的线条及其中的文本。</translation>
    </message>
    <message>
      <source>The object would need a picture larger than the limit of {limit} dots.</source>
      <translation>此对象所需的图片超过 {limit} 点的上限。</translation>
    </message>
    <message>
      <source>This object has no property {name}.</source>
      <translation>此对象没有属性 {name}。</translation>
    </message>
    <message>
      <source>The list is longer than the limit of {limit}.</source>
      <translation>列表超过 {limit} 项的上限。</translation>
    </message>
    <message>
      <source>The text is longer than the limit of {limit} characters.</source>
      <translation>文本超过 {limit} 个字符的上限。</translation>
    </message>
    <message>
      <source>There is no kind of group “{kind}”; choose from {known}.</source>
      <translation>没有“{kind}”类型的组合；可选：{known}。</translation>
    </message>
    <message>
      <source>The picture {name} is looked for in the label's folder; save the label first.</source>
      <translation>图片 {name} 要在标签所在的文件夹中查找；请先保存标签。</translation>
    </message>
    <message>
      <source>The picture {name} is not in the label's folder, or below it.</source>
      <translation>图片 {name} 不在标签的文件夹或其子文件夹中。</translation>
    </message>
    <message>
      <source>There is no picture {name} in the label's folder.</source>
      <translation>标签的文件夹中没有图片 {name}。</translation>
    </message>
    <message>
      <source>The picture {name} can't be used: {cause}</source>
      <translation>无法使用图片 {name}：{cause}</translation>
    </message>
    <message>
      <source>The picture {name} is blank in black and white; it may be too light.</source>
      <translation>图片 {name} 转为黑白后是空白的；它可能太浅。</translation>
    </message>
    <message>
      <source>There is no symbol called “{name}”.</source>
      <translation>没有名为“{name}”的符号。</translation>
    </message>
    <message>
      <source>This object needs a value for {name}.</source>
      <translation>此对象需要 {name} 的值。</translation>
    </message>
    <message>
      <source>A group can only be turned by quarter turns.</source>
      <translation>组合只能按 90 度的整数倍旋转。</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>矩形</translation>
    </message>
    <message>
      <source>The table is past the limit of {cells} cells, {characters} characters or {length} dots.</source>
      <translation>表格超过上限：{cells} 个单元格、{characters} 个字符或 {length} 点。</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>表格</translation>
    </message>
    <message>
      <source>The table would have more than the limit of {limit} rows.</source>
      <translation>表格将超过 {limit} 行的上限。</translation>
    </message>
    <message>
      <source>The table has no such cell.</source>
      <translation>表格中没有此单元格。</translation>
    </message>
    <message>
      <source>A table needs at least one row and one column.</source>
      <translation>表格至少需要一行一列。</translation>
    </message>
    <message>
      <source>“{text}” holds “{word}”, but is not bold. List it with the words, or the exceptions.</source>
      <translation>“{text}”含有“{word}”，但未加粗。请把它列入加粗词或例外。</translation>
    </message>
    <message>
      <source>It holds a line end or a control character.</source>
      <translation>其中含有换行或控制字符。</translation>
    </message>
    <message>
      <source>The text has more than the limit of {limit} styles.</source>
      <translation>文本的样式超过 {limit} 个的上限。</translation>
    </message>
    <message>
      <source>{font} has no “{text}”.</source>
      <translation>{font} 中没有“{text}”。</translation>
    </message>
    <message>
      <source>{font} has no “{text}”, so {other} draws it.</source>
      <translation>{font} 中没有“{text}”，已改用 {other} 绘制。</translation>
    </message>
    <message>
      <source>Text box</source>
      <translation>文本框</translation>
    </message>
    <message>
      <source>“{text}” does not fit in its frame.</source>
      <translation>“{text}”在框内放不下。</translation>
    </message>
    <message>
      <source>{name} has no value.</source>
      <translation>{name} 没有值。</translation>
    </message>
    <message>
      <source>Commands run together, because their line ends are written out as text, such as \r\n.</source>
      <translation>命令连在了一起，因为行结束符被写成了 \r\n 之类的文本。</translation>
    </message>
    <message>
      <source>Commands run together on this line; each needs a line end after it.</source>
      <translation>此行有多条命令连在一起；每条命令之后都需要行结束符。</translation>
    </message>
    <message>
      <source>This command has no-break spaces, or other special ones, between its fields; it won't print right.</source>
      <translation>此命令的字段之间有不换行空格或其他特殊空格，无法正确打印。</translation>
    </message>
    <message>
      <source>A stray character, “{text}”, stands before the header.</source>
      <translation>命令起始行之前有多余的字符“{text}”。</translation>
    </message>
    <message>
      <source>Printers take commands in capitals only; Send corrects this.</source>
      <translation>打印机只接受大写命令；发送时会自动更正。</translation>
    </message>
    <message>
      <source>The header does not start with “!”; Send corrects this.</source>
      <translation>起始行不以“!”开头；发送时会自动更正。</translation>
    </message>
    <message>
      <source>Printers want no indentation and spaces between fields; Send corrects this.</source>
      <translation>打印机要求不缩进且字段间用空格分隔；发送时会自动更正。</translation>
    </message>
    <message>
      <source>The space between y and the picture's data is missing; it is sent as it is.</source>
      <translation>y 与图片数据之间缺少空格；将原样发送。</translation>
    </message>
    <message>
      <source>An escape has made “{mark}” start sessions, so “!” no longer does.</source>
      <translation>转义命令已将会话起始符改为“{mark}”，“!”不再起作用。</translation>
    </message>
    <message>
      <source>This block has no closing line; Send adds one.</source>
      <translation>此命令块没有结束行；发送时会自动补上。</translation>
    </message>
    <message>
      <source>{command} is kept and sent, but not previewed.</source>
      <translation>{command} 会保留并发送，但不预览。</translation>
    </message>
    <message>
      <source>“{text}” is ZPL, not CPCL; it is kept and sent.</source>
      <translation>“{text}”是 ZPL，不是 CPCL；会保留并发送。</translation>
    </message>
    <message>
      <source>“{text}” is not a CPCL command; it is kept, and sent with its data unchanged.</source>
      <translation>“{text}”不是 CPCL 命令；会保留，并连同其数据原样发送。</translation>
    </message>
    <message>
      <source>“{text}” is not a CPCL command; it is kept.</source>
      <translation>“{text}”不是 CPCL 命令；已原样保留。</translation>
    </message>
    <message>
      <source>This designer comment is damaged or from a later version, so its settings are ignored.</source>
      <translation>此设计器注释已损坏或来自更高版本，因此其设置被忽略。</translation>
    </message>
    <message>
      <source>This text is outside any label; it is kept but not sent.</source>
      <translation>此文本不在任何标签内；会保留但不发送。</translation>
    </message>
    <message>
      <source>NUL bytes come before the job; they are kept but not sent.</source>
      <translation>任务之前有 NUL 字节；它们会保留，但不发送。</translation>
    </message>
    <message>
      <source>The file ends in NUL or Ctrl-Z bytes; they are kept but not sent.</source>
      <translation>文件以 NUL 或 Ctrl-Z 字节结尾；会保留但不发送。</translation>
    </message>
    <message>
      <source>Lines end in {end}, where the printer needs CR LF; Send corrects this.</source>
      <translation>行以 {end} 结尾，而打印机需要 CR LF；发送时会自动更正。</translation>
    </message>
    <message>
      <source>The lines of this barcode's data end in LF; Send ends them in CR LF, as the preview does.</source>
      <translation>此条码的数据行以 LF 结尾；发送时会改为 CR LF，与预览一致。</translation>
    </message>
    <message>
      <source>The last line has no line end, so the printer would wait for it; Send adds one.</source>
      <translation>最后一行没有行结束符，打印机会一直等待；发送时会自动补上。</translation>
    </message>
    <message>
      <source>The label is {length} long, and the last {empty} are empty; check its height and unit.</source>
      <translation>标签长 {length}，最后 {empty} 是空白；请检查其高度和单位。</translation>
    </message>
    <message>
      <source>The label has no PRINT; Send adds one.</source>
      <translation>标签没有 PRINT；发送时会自动补上。</translation>
    </message>
    <message>
      <source>This label ends in {command}, not PRINT, so nothing is printed.</source>
      <translation>此标签以 {command} 而非 PRINT 结束，因此不会打印。</translation>
    </message>
    <message>
      <source>The label has no header; Send adds one.</source>
      <translation>标签没有命令起始行；发送时会自动补上。</translation>
    </message>
    <message>
      <source>Printers don't read UTF-16 or a byte-order mark; Send converts the file.</source>
      <translation>打印机无法读取 UTF-16 或字节顺序标记；发送时会自动转换。</translation>
    </message>
    <message>
      <source>The format {name} is not in this file; the printer must have it.</source>
      <translation>此文件中没有格式 {name}；打印机中必须有该格式文件。</translation>
    </message>
    <message>
      <source>The format {name} has {needed} fields, but {given} values follow.</source>
      <translation>格式 {name} 有 {needed} 个字段，但其后有 {given} 个值。</translation>
    </message>
    <message>
      <source>The uses of formats come to more than the limit of {limit:,} statements.</source>
      <translation>格式的调用合计超过 {limit:,} 条语句的上限。</translation>
    </message>
    <message>
      <source>The comment that ends this group is missing, so its settings are ignored.</source>
      <translation>缺少结束此组合的注释，因此其设置被忽略。</translation>
    </message>
    <message>
      <source>This group's settings can't be used, so it prints nothing: {cause}</source>
      <translation>此组合的设置无法使用，因此不打印任何内容：{cause}</translation>
    </message>
    <message>
      <source>{cause} So {names} may print unfilled, unwrapped or without emphasis.</source>
      <translation>{cause}因此 {names} 打印时可能未填充、未换行或没有强调。</translation>
    </message>
    <message>
      <source>This group's settings can't be used, so it is now a plain group: {cause}</source>
      <translation>此组合的设置无法使用，已变为普通组合：{cause}</translation>
    </message>
    <message>
      <source>The commands of this group were changed by hand, so it is now a plain group.</source>
      <translation>此组合的命令经过手动修改，已变为普通组合。</translation>
    </message>
    <message>
      <source>A file of several labels with computed values is limited to {size} MB and {lines:,} lines.</source>
      <translation>含计算值的多标签文件不得超过 {size} MB 和 {lines:,} 行。</translation>
    </message>
    <message>
      <source>A receipt's lines can only be edited, moved or removed, and by themselves.</source>
      <translation>收据的行只能单独编辑、移动或删除。</translation>
    </message>
    <message>
      <source>The item is not in a label of this document that can be edited.</source>
      <translation>该对象不在本文档可编辑的标签中。</translation>
    </message>
    <message>
      <source>Choose some items of one label.</source>
      <translation>请选择同一个标签中的对象。</translation>
    </message>
    <message>
      <source>The label has more than the limit of {limit:,} statements.</source>
      <translation>标签的语句数超过 {limit:,} 条的上限。</translation>
    </message>
    <message>
      <source>The quantity is {quantity}; printers take 1 to {most}.</source>
      <translation>数量为 {quantity}；打印机接受 1 到 {most}。</translation>
    </message>
    <message>
      <source>The quantity {text} is not a whole number.</source>
      <translation>数量 {text} 不是整数。</translation>
    </message>
    <message>
      <source>The height is 0; the preview fits the items.</source>
      <translation>高度为 0；预览按对象调整高度。</translation>
    </message>
    <message>
      <source>The height is read in the label's unit, since dots would be too few. A printer may do so only if the units command directly follows the header.</source>
      <translation>高度按标签的单位读取，因为按点计太小。只有单位命令紧跟起始行时，打印机才可能这样读取。</translation>
    </message>
    <message>
      <source>This condition is not directly before an item, so it may hide another; delete it if its own is gone.</source>
      <translation>此条件并非紧接在某个项目之前，因此可能隐藏别的项目；如果它原来的项目已不存在，请将其删除。</translation>
    </message>
    <message>
      <source>COUNT must follow text or a barcode that ends in a number.</source>
      <translation>COUNT 必须跟在以数字结尾的文本或条码之后。</translation>
    </message>
    <message>
      <source>From byte {offset:,}: {cause}</source>
      <translation>从第 {offset:,} 字节起：{cause}</translation>
    </message>
    <message>
      <source>COUNT steps {name}, which counts by itself, so numbers would repeat; remove the COUNT after line {line}.</source>
      <translation>COUNT 会递增 {name}，而它本身已在计数，编号会重复；请删除第 {line} 行之后的 COUNT。</translation>
    </message>
    <message>
      <source>That would damage the folded data. Delete its whole line, or edit it on the canvas.</source>
      <translation>这会损坏已折叠的数据。请删除整行，或在画布上编辑。</translation>
    </message>
    <message>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>文件超过 {limit} MB 的上限。</translation>
    </message>
    <message>
      <source>{command} does not take “{text}”.</source>
      <translation>{command} 不接受“{text}”。</translation>
    </message>
    <message>
      <source>The {printer} does not take {command}.</source>
      <translation>{printer} 不支持 {command}。</translation>
    </message>
    <message>
      <source>The {printer} does not take {command}; it spells it {spelling}.</source>
      <translation>{printer} 不支持 {command}；应写作 {spelling}。</translation>
    </message>
    <message>
      <source>{command} lacks its parameter “{name}”.</source>
      <translation>{command} 缺少参数“{name}”。</translation>
    </message>
    <message>
      <source>{name} in {command} can't be “{text}”.</source>
      <translation>{command} 的{name}不能是“{text}”。</translation>
    </message>
    <message>
      <source>“{text}” is not a number; it reads as {number}.</source>
      <translation>“{text}”不是数字，按 {number} 处理。</translation>
    </message>
    <message>
      <source>{name} in {command} must be at least {low}, not {value}.</source>
      <translation>{command} 的{name}至少应为 {low}，不能是 {value}。</translation>
    </message>
    <message>
      <source>{name} in {command} must be from {low} to {high}, not {value}.</source>
      <translation>{command} 的{name}应在 {low} 到 {high} 之间，不能是 {value}。</translation>
    </message>
    <message>
      <source>The label is {width} x {height} dots; the limit is {most_width} x {most_height}.</source>
      <translation>标签为 {width} x {height} 点；上限为 {most_width} x {most_height}。</translation>
    </message>
    <message>
      <source>The name {name} is too long: a name has at most 8.3 characters, as in SHIPPING.FMT.</source>
      <translation>名称 {name} 太长：应符合 8.3 格式，如 SHIPPING.FMT。</translation>
    </message>
    <message>
      <source>A font group has at most {most} pairs of font and size, not {count}.</source>
      <translation>字体组最多包含 {most} 对字体和大小，现有 {count} 对。</translation>
    </message>
    <message>
      <source>The last font of this group lacks its size.</source>
      <translation>此字体组的最后一种字体缺少大小。</translation>
    </message>
    <message>
      <source>The time {text} is out of range; write it as hh:mm:ss, up to 23:59:59.</source>
      <translation>时间 {text} 超出范围；请写成 hh:mm:ss，最大为 23:59:59。</translation>
    </message>
    <message>
      <source>The date {text} is out of range; write it as mm-dd-yyyy, from 1990 to 2089.</source>
      <translation>日期 {text} 超出范围；请写成 mm-dd-yyyy，年份为 1990 到 2089。</translation>
    </message>
    <message>
      <source>The code calls its own functions more than the limit of {limit} times.</source>
      <translation>代码调用自身函数的次数超过 {limit} 次的上限。</translation>
    </message>
    <message>
      <source>What “{code}” adds is not in this code, and was skipped.</source>
      <translation>“{code}”添加的内容不在此代码中，已跳过。</translation>
    </message>
    <message>
      <source>“{code}” became the variable {name}.</source>
      <translation>“{code}”已变为变量 {name}。</translation>
    </message>
    <message>
      <source>What “{code}” comes to depends on the language or on a condition, so give {name} its value.</source>
      <translation>“{code}”的结果取决于编程语言或某个条件，因此请为 {name} 提供值。</translation>
    </message>
    <message>
      <source>The code writes {name} in the format “{format}”; give its values that form.</source>
      <translation>代码按格式“{format}”写出 {name}；请按该形式提供它的值。</translation>
    </message>
    <message>
      <source>What “{code}” comes to depends on the language or on a condition. It was taken as {value}.</source>
      <translation>“{code}”的结果取决于编程语言或某个条件。已按 {value} 处理。</translation>
    </message>
    <message>
      <source>{code} was skipped.</source>
      <translation>已跳过 {code}。</translation>
    </message>
    <message>
      <source>The code is longer than the limit of {limit} characters.</source>
      <translation>代码超过 {limit} 个字符的上限。</translation>
    </message>
    <message>
      <source>The code builds a text past the limit of {parts} parts or {limit} characters.</source>
      <translation>代码生成的文本超过 {parts} 段或 {limit} 个字符的上限。</translation>
    </message>
    <message>
      <source>What “{code}” does to the commands is not followed.</source>
      <translation>未跟踪“{code}”对命令所做的处理。</translation>
    </message>
    <message>
      <source>What the code prints only under “{code}” is now always printed.</source>
      <translation>代码仅在“{code}”条件下打印的内容，现在总是打印。</translation>
    </message>
    <message>
      <source>What the code repeats under “{code}” is here once.</source>
      <translation>代码在“{code}”下重复的内容，这里只出现一次。</translation>
    </message>
    <message>
      <source>{cause} {text} looks like a variable.</source>
      <translation>{cause}{text} 看起来像变量。</translation>
    </message>
    <message>
      <source>The printer fills in this value.</source>
      <translation>此值由打印机填入。</translation>
    </message>
    <message>
      <source>The printer's encoding, {encoding}, can't carry “{text}”.</source>
      <translation>打印机的编码 {encoding} 无法表示“{text}”。</translation>
    </message>
    <message>
      <source>“{text}” would scan as “{scanned}”; use a QR code.</source>
      <translation>“{text}”会被扫描为“{scanned}”；请使用 QR 码。</translation>
    </message>
    <message>
      <source>QR data must start with a level, a mode and a comma, as in MA,text.</source>
      <translation>QR 数据必须以纠错级别、模式和逗号开头，如 MA,text。</translation>
    </message>
    <message>
      <source>Print the data below</source>
      <translation>在下方打印数据</translation>
    </message>
    <message>
      <source>The data ends in a space, which the barcode will hold.</source>
      <translation>数据以空格结尾，该空格会编入条码。</translation>
    </message>
    <message>
      <source>The options lack their keywords: {syntax}</source>
      <translation>选项缺少关键字：{syntax}</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>模式</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手动</translation>
    </message>
    <message>
      <source>GS1 DataBar is shown at its likely size and type.</source>
      <translation>GS1 DataBar 按推测的尺寸和类型显示。</translation>
    </message>
    <message>
      <source>Under COUNTRY {country}, “{letter}” prints as “{other}”. Choose another code page, or a typeface.</source>
      <translation>在 COUNTRY {country} 下，“{letter}”会打印为“{other}”。请选择其他代码页或系统字体。</translation>
    </message>
    <message>
      <source>The printer fills in one of its settings here.</source>
      <translation>打印机会在此处填入其某项设置的值。</translation>
    </message>
    <message>
      <source>Some bytes here are not {encoding}; they are sent as they are.</source>
      <translation>此处有些字节不是 {encoding}；将原样发送。</translation>
    </message>
    <message>
      <source>The {printer} has no time and date stamps in its manual.</source>
      <translation>{printer} 的手册中没有时间戳和日期戳。</translation>
    </message>
    <message>
      <source>The font {font} is drawn from your copy; the printer must have it too.</source>
      <translation>字体 {font} 按您的副本绘制；打印机中也必须有此字体。</translation>
    </message>
    <message>
      <source>The font {font} is a file on the printer; a stand-in is shown.</source>
      <translation>字体 {font} 是打印机中的文件；此处显示替代字体。</translation>
    </message>
    <message>
      <source>The {printer} has no font {font}.</source>
      <translation>{printer} 没有字体 {font}。</translation>
    </message>
    <message>
      <source>Font {font} has no size {size}.</source>
      <translation>字体 {font} 没有大小 {size}。</translation>
    </message>
    <message>
      <source>Font group {group} is not defined.</source>
      <translation>字体组 {group} 未定义。</translation>
    </message>
    <message>
      <source>The picture is larger than the limit of {width} x {height} dots.</source>
      <translation>图片超过 {width} x {height} 点的上限。</translation>
    </message>
    <message>
      <source>The picture has {found} bytes of data where its size needs {needed}.</source>
      <translation>图片有 {found} 字节数据，而其尺寸需要 {needed} 字节。</translation>
    </message>
    <message>
      <source>{name} is not in the label's folder; the printer must have it.</source>
      <translation>标签所在文件夹中没有 {name}；打印机中必须有此文件。</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}. Send and merge embed it, but the file itself prints without it.</source>
      <translation>{name} 无法存储在 {printer} 上。发送和合并时会嵌入它，但文件本身打印时没有它。</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it will be missing. Put the file beside the label.</source>
      <translation>{name} 无法存储在 {printer} 上，因此会缺失。请把该文件放在标签旁边。</translation>
    </message>
    <message>
      <source>The picture's data is not all hexadecimal.</source>
      <translation>图片数据不全是十六进制。</translation>
    </message>
    <message>
      <source>The data is not a PCX picture.</source>
      <translation>数据不是 PCX 图片。</translation>
    </message>
    <message>
      <source>The PCX picture is not black and white.</source>
      <translation>PCX 图片不是黑白的。</translation>
    </message>
    <message>
      <source>The picture's compressed data is damaged, or holds more than the picture's size.</source>
      <translation>图片的压缩数据已损坏，或超出了图片的尺寸。</translation>
    </message>
    <message>
      <source>Solid</source>
      <translation>实心</translation>
    </message>
    <message>
      <source>Horizontal lines</source>
      <translation>水平线</translation>
    </message>
    <message>
      <source>Vertical lines</source>
      <translation>垂直线</translation>
    </message>
    <message>
      <source>Rising lines</source>
      <translation>向右上升斜线</translation>
    </message>
    <message>
      <source>Falling lines</source>
      <translation>向左上升斜线</translation>
    </message>
    <message>
      <source>Squares</source>
      <translation>正方形</translation>
    </message>
    <message>
      <source>Cross hatch</source>
      <translation>剖面线</translation>
    </message>
    <message>
      <source>Magnifies the letters (SETMAG).</source>
      <translation>放大文字（SETMAG）。</translation>
    </message>
    <message>
      <source>Steps the number at the end of the data on each copy.</source>
      <translation>每打印一份，递增或递减数据末尾的数字。</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>样式</translation>
    </message>
    <message>
      <source>Times wider</source>
      <translation>宽度倍数</translation>
    </message>
    <message>
      <source>Times taller</source>
      <translation>高度倍数</translation>
    </message>
    <message>
      <source>Tilt (°)</source>
      <translation>倾斜（°）</translation>
    </message>
    <message>
      <source>No manual shows where {command} puts text at 270 degrees.</source>
      <translation>没有手册说明 {command} 把 270 度的文本放在何处。</translation>
    </message>
    <message>
      <source>{font} is not in the label's folder or your font folder; a stand-in is shown.</source>
      <translation>标签所在文件夹和您的字体文件夹中都没有 {font}；此处显示替代字体。</translation>
    </message>
    <message>
      <source>A comment is not allowed inside CONCAT.</source>
      <translation>CONCAT 内不允许有注释。</translation>
    </message>
    <message>
      <source>A run needs a font, a size, an offset and text: “{text}”.</source>
      <translation>每段需要字体、大小、偏移量和文本：“{text}”。</translation>
    </message>
    <message>
      <source>The file's encoding, {encoding}, has no “{text}”. Convert the file to UTF-8 in the label settings.</source>
      <translation>文件的编码 {encoding} 中没有“{text}”。请在标签设置中将文件转换为 UTF-8。</translation>
    </message>
    <message>
      <source>The printer would take “{text}” for a command.</source>
      <translation>打印机会把“{text}”当作命令。</translation>
    </message>
    <message>
      <source>{command} has no {name} “{text}”.</source>
      <translation>{command} 的 {name} 不能是“{text}”。</translation>
    </message>
    <message>
      <source>{command} can't be turned by {angle} degrees.</source>
      <translation>{command} 无法旋转 {angle} 度。</translation>
    </message>
    <message>
      <source>{target} is not a host and port; write it like 192.168.1.50:9100.</source>
      <translation>{target} 不是主机和端口；请写成 192.168.1.50:9100 的形式。</translation>
    </message>
    <message>
      <source>This connection can't take {name}={value}; check the value, or use one of: {known}.</source>
      <translation>此连接不接受 {name}={value}；请检查该值，或使用：{known}。</translation>
    </message>
    <message>
      <source>"{uri}" is not a saved printer or an address like these: {forms}</source>
      <translation>“{uri}”既不是已保存的打印机，也不是如下形式的地址：{forms}</translation>
    </message>
    <message>
      <source>The printer is set to continuous paper, but the label has FORM, which feeds on in search of a gap or mark. On a plain roll, remove FORM; with labels loaded, change the printer's paper type.</source>
      <translation>打印机设为连续纸，但标签含有 FORM，会为寻找间隙或黑条而不停走纸。若装的是连续纸，请删除 FORM；若装的是标签纸，请更改打印机的纸张类型。</translation>
    </message>
    <message>
      <source>Settings: {settings}. Files: {files}.</source>
      <translation>设置：{settings} 项。文件：{files} 个。</translation>
    </message>
    <message>
      <source>The printer gave no settings and no files; check the printer model.</source>
      <translation>打印机没有返回设置和文件；请检查机型。</translation>
    </message>
    <message>
      <source>Passwords and keys are left out: {names}.</source>
      <translation>不含密码和密钥：{names}。</translation>
    </message>
    <message>
      <source>The printer gave no settings.</source>
      <translation>打印机没有返回设置。</translation>
    </message>
    <message>
      <source>The printer does not answer; check that it is on and awake, and check the printer model.</source>
      <translation>打印机没有应答；请确认它已开机且未休眠，并检查打印机机型。</translation>
    </message>
    <message>
      <source>The printer did not list its files, so none is in the backup.</source>
      <translation>打印机没有列出文件，因此备份中不含文件。</translation>
    </message>
    <message>
      <source>It holds a password, a PIN or a key.</source>
      <translation>其中含有密码、PIN 或密钥。</translation>
    </message>
    <message>
      <source>{name} is left out: {cause}</source>
      <translation>已跳过 {name}：{cause}</translation>
    </message>
    <message>
      <source>{path} is not a printer backup, or is damaged.</source>
      <translation>{path} 不是打印机备份，或已损坏。</translation>
    </message>
    <message>
      <source>A backup holds at most {files} files and {size} MB.</source>
      <translation>一份备份最多包含 {files} 个文件，且不超过 {size} MB。</translation>
    </message>
    <message>
      <source>{name} is left out: it is not a printer's file name.</source>
      <translation>已跳过 {name}：它不是有效的打印机文件名。</translation>
    </message>
    <message>
      <source>This backup was made by a later version of the program.</source>
      <translation>此备份由本程序的更高版本创建。</translation>
    </message>
    <message>
      <source>Cancelled inside a label; restart the printer to clear it before you send again.</source>
      <translation>取消时有一张标签只发送了一部分；再次发送前请重启打印机将其清除。</translation>
    </message>
    <message>
      <source>From the start of the first H to the start of the last</source>
      <translation>从第一个 H 的起点到最后一个 H 的起点</translation>
    </message>
    <message>
      <source>Length of the barcode</source>
      <translation>条码的长度</translation>
    </message>
    <message>
      <source>The bar is solid, with no white lines</source>
      <translation>色条是实心的，没有白线</translation>
    </message>
    <message>
      <source>Length of the ruler</source>
      <translation>标尺的长度</translation>
    </message>
    <message>
      <source>Outer width of the box</source>
      <translation>矩形的外宽</translation>
    </message>
    <message>
      <source>Gap between the corner and the QR code</source>
      <translation>角标与 QR 码之间的间距</translation>
    </message>
    <message>
      <source>No printer setting gives {length} mm for row {row}; measure it again.</source>
      <translation>没有哪种打印机设置会使 {row} 行为 {length} mm；请重新测量。</translation>
    </message>
    <message>
      <source>{name} takes one of: {known}.</source>
      <translation>{name} 的可选值：{known}。</translation>
    </message>
    <message>
      <source>This connection is one-way; use a network, USB, serial or Bluetooth one to get answers.</source>
      <translation>此连接是单向的；要获得应答，请使用网络、USB、串口或蓝牙连接。</translation>
    </message>
    <message>
      <source>The printer dropped the connection before it had read the job; check what it printed.</source>
      <translation>打印机在读完任务前断开了连接；请检查已打印的内容。</translation>
    </message>
    <message>
      <source>The printer will drop whatever it has not printed yet.</source>
      <translation>打印机将丢弃尚未打印的内容。</translation>
    </message>
    <message>
      <source>Set the clock from this computer</source>
      <translation>按本机时间设置时钟</translation>
    </message>
    <message>
      <source>Find labels by</source>
      <translation>标签定位方式</translation>
    </message>
    <message>
      <source>Switch off when idle (seconds, 0 for never)</source>
      <translation>空闲后关机（秒，0 为从不）</translation>
    </message>
    <message>
      <source>Baud rate</source>
      <translation>波特率</translation>
    </message>
    <message>
      <source>A serial connection will stop working until its baud rate is changed to match.</source>
      <translation>在改用相同的波特率之前，串口连接将无法使用。</translation>
    </message>
    <message>
      <source>Switch off after (minutes)</source>
      <translation>定时关机（分钟）</translation>
    </message>
    <message>
      <source>Stand by after (minutes)</source>
      <translation>定时待机（分钟）</translation>
    </message>
    <message>
      <source>Never stand by or switch off</source>
      <translation>从不待机或关机</translation>
    </message>
    <message>
      <source>Switch to CPCL</source>
      <translation>切换到 CPCL</translation>
    </message>
    <message>
      <source>Print the printer's own report</source>
      <translation>打印自检报告</translation>
    </message>
    <message>
      <source>Keep the settings after switching off</source>
      <translation>关机后保留设置</translation>
    </message>
    <message>
      <source>Reset the label count</source>
      <translation>清零标签计数</translation>
    </message>
    <message>
      <source>The count can't be restored.</source>
      <translation>计数无法恢复。</translation>
    </message>
    <message>
      <source>Read the CCL code</source>
      <translation>读取 CCL 代码</translation>
    </message>
    <message>
      <source>Set the CCL code</source>
      <translation>设置 CCL 代码</translation>
    </message>
    <message>
      <source>Labels that start with ! print as plain text until the code is ! again.</source>
      <translation>在代码改回 ! 之前，以 ! 开头的标签会作为纯文本打印。</translation>
    </message>
    <message>
      <source>Restart the printer</source>
      <translation>重启打印机</translation>
    </message>
    <message>
      <source>Switch the printer off</source>
      <translation>关闭打印机</translation>
    </message>
    <message>
      <source>{name} takes one ASCII character.</source>
      <translation>{name} 需要一个 ASCII 字符。</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>标签</translation>
    </message>
    <message>
      <source>Continuous (plain roll)</source>
      <translation>连续纸（普通卷纸）</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>间隙</translation>
    </message>
    <message>
      <source>Black mark</source>
      <translation>黑条</translation>
    </message>
    <message>
      <source>Black marks, {inches}-inch paper</source>
      <translation>黑条，{inches} 英寸纸</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>淡</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>正常</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>浓</translation>
    </message>
    <message>
      <source>Darkest</source>
      <translation>最浓</translation>
    </message>
    <message>
      <source>{level} (slow)</source>
      <translation>{level}（慢）</translation>
    </message>
    <message>
      <source>{level}</source>
      <translation>{level}</translation>
    </message>
    <message>
      <source>{level} (fast)</source>
      <translation>{level}（快）</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>从不</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} 分钟</translation>
    </message>
    <message>
      <source>Paper type</source>
      <translation>纸张类型</translation>
    </message>
    <message>
      <source>Sleep after</source>
      <translation>自动休眠</translation>
    </message>
    <message>
      <source>{title} ({name})</source>
      <translation>{title}（{name}）</translation>
    </message>
    <message>
      <source>The end of the printer's list did not arrive, so files may be missing from it.</source>
      <translation>打印机的列表接收不完整，可能缺少部分文件。</translation>
    </message>
    <message>
      <source>The printer did not list its files; check the printer model.</source>
      <translation>打印机没有列出文件；请检查机型。</translation>
    </message>
    <message>
      <source>The printer sent nothing for {name}; check the name in its list of files.</source>
      <translation>打印机没有返回 {name} 的内容；请在文件列表中核对名称。</translation>
    </message>
    <message>
      <source>Only {got} of the {size} bytes of {name} arrived; try again.</source>
      <translation>{name} 共 {size} 字节，只收到 {got} 字节；请重试。</translation>
    </message>
    <message>
      <source>{name} arrived cut short; check the connection and try again.</source>
      <translation>{name} 接收不完整；请检查连接后重试。</translation>
    </message>
    <message>
      <source>{name} did not read back as it was sent; check the free space and upload it again.</source>
      <translation>{name} 回读的内容与发送的不一致；请检查剩余空间后重新上传。</translation>
    </message>
    <message>
      <source>This printer model stores text files only; put pictures into the label instead.</source>
      <translation>此机型只能存储文本文件；请改为把图片放入标签。</translation>
    </message>
    <message>
      <source>The printer has no file {name}.</source>
      <translation>打印机中没有文件 {name}。</translation>
    </message>
    <message>
      <source>The printer still has {name}; it may be a protected file.</source>
      <translation>{name} 仍在打印机中；它可能是受保护的文件。</translation>
    </message>
    <message>
      <source>Stored {name} and read it back.</source>
      <translation>已存储 {name} 并回读核对。</translation>
    </message>
    <message>
      <source>Sent {name}, but could not read it back to check it.</source>
      <translation>已发送 {name}，但无法回读核对。</translation>
    </message>
    <message>
      <source>Deleted {name}; the printer no longer lists it.</source>
      <translation>已删除 {name}；打印机不再列出它。</translation>
    </message>
    <message>
      <source>Asked the printer to delete {name}, but could not check that it is gone.</source>
      <translation>已要求打印机删除 {name}，但无法确认它已不存在。</translation>
    </message>
    <message>
      <source>{first} and {second} are the same printer; choose it once.</source>
      <translation>{first} 和 {second} 是同一台打印机；请只选一次。</translation>
    </message>
    <message>
      <source>Every printer would print the same numbers for the counter {name}. Have it carry on from job to job, or send to one printer at a time.</source>
      <translation>每台打印机都会为计数器 {name} 打印相同的编号。请让它在任务之间继续计数，或每次只发给一台打印机。</translation>
    </message>
    <message>
      <source>Every printer would print the same numbers for COUNT. Use a counter that carries on from job to job, or send to one printer at a time.</source>
      <translation>每台打印机都会为 COUNT 打印相同的编号。请改用在任务之间继续计数的计数器，或每次只发给一台打印机。</translation>
    </message>
    <message>
      <source>The printer gave no status, so check that it printed.</source>
      <translation>打印机没有返回状态，请确认它已打印。</translation>
    </message>
    <message>
      <source>The printer gave no settings to compare; check the printer model.</source>
      <translation>打印机没有返回可供比较的设置；请检查机型。</translation>
    </message>
    <message>
      <source>The printer's reply doesn't end; check the printer model and the baud rate.</source>
      <translation>打印机的应答没有结束；请检查机型和波特率。</translation>
    </message>
    <message>
      <source>{cause} Printing goes on, but labels may be missing from the history.</source>
      <translation>{cause} 打印会继续，但历史记录中可能缺少标签。</translation>
    </message>
    <message>
      <source>The label can't be found in what was sent.</source>
      <translation>在已发送的内容中找不到该标签。</translation>
    </message>
    <message>
      <source>Only the printer has this label's format, so there is no picture.</source>
      <translation>此标签的格式只在打印机中，因此没有图像。</translation>
    </message>
    <message>
      <source>It was printed on the {old}, whose dots have another size than this printer's.</source>
      <translation>它是在 {old} 上打印的，其点的大小与此打印机不同。</translation>
    </message>
    <message>
      <source>It needs {width}, which is more than the {new} prints.</source>
      <translation>它需要 {width}，超过了 {new} 的打印宽度。</translation>
    </message>
    <message>
      <source>It uses a format that the printer must have.</source>
      <translation>它使用的格式必须已在打印机中。</translation>
    </message>
    <message>
      <source>It was printed on the {old}, so it goes as a picture of its preview.</source>
      <translation>它是在 {old} 上打印的，因此将以预览图像发送。</translation>
    </message>
    <message>
      <source>Its commands would print otherwise by themselves, so it goes as a picture of its preview.</source>
      <translation>单独发送它的命令会得到不同的结果，因此将以预览图像发送。</translation>
    </message>
    <message>
      <source>It prints {name} only if this printer has that file.</source>
      <translation>只有此打印机中有 {name} 文件时，才会打印它。</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it will be missing.</source>
      <translation>{name} 无法存储在 {printer} 上，因此会缺失。</translation>
    </message>
    <message>
      <source>It was a trial on the virtual printer, and its number goes to another label.</source>
      <translation>它是在虚拟打印机上的试打，其编号会用于另一张标签。</translation>
    </message>
    <message>
      <source>Label {number} can't be printed again. {cause}</source>
      <translation>标签 {number} 无法再次打印。{cause}</translation>
    </message>
    <message>
      <source>Label {number}: {cause}</source>
      <translation>标签 {number}：{cause}</translation>
    </message>
    <message>
      <source>Starting at row {first} leaves out {rows}, which the batch that stopped at {time} did not print.</source>
      <translation>从第 {first} 行开始会漏掉 {rows}，而在 {time} 中断的批量打印并未打印这些行。</translation>
    </message>
    <message>
      <source>The table has been sorted or edited since the batch broke off. {cause}</source>
      <translation>批量打印中断后，表格已被排序或编辑。{cause}</translation>
    </message>
    <message>
      <source>The history's settings in {path} can't be read; switch it on or off again.</source>
      <translation>无法读取 {path} 中的历史记录设置；请重新开启或关闭历史记录。</translation>
    </message>
    <message>
      <source>Labels can be kept for 1 to {most} days.</source>
      <translation>标签可保留 1 到 {most} 天。</translation>
    </message>
    <message>
      <source>Printed</source>
      <translation>已打印</translation>
    </message>
    <message>
      <source>Sent</source>
      <translation>已发送</translation>
    </message>
    <message>
      <source>Queued</source>
      <translation>已排队</translation>
    </message>
    <message>
      <source>In doubt</source>
      <translation>不确定</translation>
    </message>
    <message>
      <source>Sending</source>
      <translation>正在发送</translation>
    </message>
    <message>
      <source>The history in {path} is full, or its disk is.</source>
      <translation>{path} 中的历史记录已满，或其磁盘已满。</translation>
    </message>
    <message>
      <source>The history in {path} is damaged; clear it to start afresh.</source>
      <translation>{path} 中的历史记录已损坏；请清空它以重新开始。</translation>
    </message>
    <message>
      <source>The history in {path} can't be used: {cause}.</source>
      <translation>无法使用 {path} 中的历史记录：{cause}。</translation>
    </message>
    <message>
      <source>The history was written by a later version of this program.</source>
      <translation>历史记录是由本程序的更高版本写入的。</translation>
    </message>
    <message>
      <source>The history has no label {number}; it may have expired.</source>
      <translation>历史记录中没有标签 {number}；它可能已过期。</translation>
    </message>
    <message>
      <source>The printer dropped the connection; it may be in use by another program or computer.</source>
      <translation>打印机断开了连接；它可能正被其他程序或电脑占用。</translation>
    </message>
    <message>
      <source>{cause}; check its paper, cover and cable, then try again.</source>
      <translation>{cause}；请检查纸张、纸仓盖和线缆后重试。</translation>
    </message>
    <message>
      <source>{sent} of {total} bytes</source>
      <translation>{sent} / {total} 字节</translation>
    </message>
    <message>
      <source>{size} bytes</source>
      <translation>{size} 字节</translation>
    </message>
    <message>
      <source>{cause} after {amount}; check what was printed before you send again.</source>
      <translation>已发送 {amount}后，{cause}；再次发送前请检查已打印的内容。</translation>
    </message>
    <message>
      <source>{cause} after {amount}. Let the printer print what it holds, and then restart it to clear the unfinished label before you send again.</source>
      <translation>已发送 {amount}后，{cause}。请等打印机打完已收到的内容，再重启打印机以清除未完成的标签，然后重新发送。</translation>
    </message>
    <message>
      <source>Sending was cancelled</source>
      <translation>发送被取消</translation>
    </message>
    <message>
      <source>The printer stopped taking data</source>
      <translation>打印机停止接收数据</translation>
    </message>
    <message>
      <source>The printer dropped the connection</source>
      <translation>打印机断开了连接</translation>
    </message>
    <message>
      <source>{name} is not a letter of a proportional font of this printer.</source>
      <translation>{name} 不是此打印机比例字体中的字符。</translation>
    </message>
    <message>
      <source>{port} is in use; close the program that has it open.</source>
      <translation>{port} 正被占用；请关闭正在使用它的程序。</translation>
    </message>
    <message>
      <source>You have no permission to use {port}; join the group that owns it (on Linux usually dialout for serial ports and lp for USB printers) and log in again.</source>
      <translation>您无权使用 {port}；请加入其所属的用户组（Linux 上串口通常为 dialout，USB 打印机为 lp）并重新登录。</translation>
    </message>
    <message>
      <source>Can't open {port} ({cause}); check the name, and that the printer is on and plugged in or paired.</source>
      <translation>无法打开 {port}（{cause}）；请检查名称，并确认打印机已开机且已连接或配对。</translation>
    </message>
    <message>
      <source>{name} has nothing to print to; check that it is the printer.</source>
      <translation>{name} 没有可用于打印的通道；请确认它是打印机。</translation>
    </message>
    <message>
      <source>Bluetooth is not available ({cause}); check that this computer has an adapter and that it is on.</source>
      <translation>蓝牙不可用（{cause}）；请确认本机有蓝牙适配器且已开启。</translation>
    </message>
    <message>
      <source>{name} is not paired; pair it in the system's Bluetooth settings, then try again.</source>
      <translation>{name} 尚未配对；请在系统的蓝牙设置中配对后重试。</translation>
    </message>
    <message>
      <source>{name} has both kinds of Bluetooth, and the system tried Classic instead of LE. Pair it and use its serial port, or set the printer to Bluetooth LE only.</source>
      <translation>{name} 支持两种蓝牙，而系统尝试的是经典蓝牙，不是低功耗蓝牙。请配对后使用其串口，或将打印机设为仅使用低功耗蓝牙。</translation>
    </message>
    <message>
      <source>Can't connect to {name}; check that it is on, near, and not connected to another device.</source>
      <translation>无法连接到 {name}；请确认它已开机、在附近且未连接其他设备。</translation>
    </message>
    <message>
      <source>Windows refused access to {name}; close any other program that uses it, or remove it in the Bluetooth settings and pair it again.</source>
      <translation>Windows 拒绝访问 {name}；请关闭正在使用它的其他程序，或在蓝牙设置中删除它后重新配对。</translation>
    </message>
    <message>
      <source>Can't connect to {name} over Bluetooth: {cause}.</source>
      <translation>无法通过蓝牙连接 {name}：{cause}。</translation>
    </message>
    <message>
      <source>Can't search the network; check that this computer is connected to one.</source>
      <translation>无法搜索网络；请确认本机已联网。</translation>
    </message>
    <message>
      <source>The print system's {program} command is missing or doesn't answer; install and start CUPS.</source>
      <translation>打印系统的 {program} 命令不存在或无响应；请安装并启动 CUPS。</translation>
    </message>
    <message>
      <source>The print queue {name} did not take the job ({cause}); check it in the system's printer settings.</source>
      <translation>打印队列 {name} 未接受任务（{cause}）；请在系统的打印机设置中检查。</translation>
    </message>
    <message>
      <source>The job is queued on {name}; a print queue doesn't say whether it prints.</source>
      <translation>任务已加入队列 {name}；打印队列不会反馈是否已打印。</translation>
    </message>
    <message>
      <source>The job is queued on {name}, but that queue is stopped; resume it in the system's printer settings.</source>
      <translation>任务已加入队列 {name}，但该队列已停止；请在系统的打印机设置中恢复。</translation>
    </message>
    <message>
      <source>{host} refused the connection on port {port}; check the address and the port (usually 9100, or 6101 on older Zebra printers). If they are right, it may be in use by another program or computer.</source>
      <translation>{host} 拒绝了端口 {port} 上的连接；请检查地址和端口（通常为 9100，较旧的 Zebra 打印机为 6101）。如果无误，它可能正被其他程序或电脑占用。</translation>
    </message>
    <message>
      <source>The name {host} was not found; check it, or use the printer's IP address.</source>
      <translation>找不到名称 {host}；请检查，或改用打印机的 IP 地址。</translation>
    </message>
    <message>
      <source>Can't reach {host} ({cause}); check that the printer is on and on this network.</source>
      <translation>无法访问 {host}（{cause}）；请确认打印机已开机且在此网络中。</translation>
    </message>
    <message>
      <source>{path} is not a printer's device; press Search, or run: printer find usb</source>
      <translation>{path} 不是打印机设备；请按“搜索”，或运行：printer find usb</translation>
    </message>
    <message>
      <source>macOS has no device for USB printers; add a print queue for it instead.</source>
      <translation>macOS 不为 USB 打印机提供设备文件；请改为给它添加打印队列。</translation>
    </message>
    <message>
      <source>{outcome} It is a black and white picture of {width} × {height} dots, which PCX x y !&lt;{name} prints.</source>
      <translation>{outcome} 它是 {width} × {height} 点的黑白图片，可用 PCX x y !&lt;{name} 打印。</translation>
    </message>
    <message>
      <source>Pictures can't be stored on the {printer}; embed the picture in the label.</source>
      <translation>{printer} 无法存储图片；请把图片嵌入标签。</translation>
    </message>
    <message>
      <source>The {printer} prints at most {most} dots across.</source>
      <translation>{printer} 的打印宽度最多为 {most} 点。</translation>
    </message>
    <message>
      <source>No dot of the picture would print; use a darker one.</source>
      <translation>该图片不会打印出任何点；请使用更深的图片。</translation>
    </message>
    <message>
      <source>{name} is not a black and white PCX picture, so a label can't print it.</source>
      <translation>{name} 不是黑白 PCX 图片，因此标签无法打印它。</translation>
    </message>
    <message>
      <source>The label names no picture on the printer.</source>
      <translation>标签没有引用打印机中的图片。</translation>
    </message>
    <message>
      <source>The printer has no format {name}, so its labels would not print. Store the format on the printer first, or correct the name.</source>
      <translation>打印机上没有格式 {name}，因此其标签不会打印。请先将该格式存储到打印机，或更正名称。</translation>
    </message>
    <message>
      <source>The printer has no picture {name}, so it will be missing from the label. Store the picture on the printer first, or embed it.</source>
      <translation>打印机上没有图片 {name}，因此标签上将缺少它。请先将该图片存储到打印机，或将其嵌入。</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>机型</translation>
    </message>
    <message>
      <source>Serial number</source>
      <translation>序列号</translation>
    </message>
    <message>
      <source>Firmware</source>
      <translation>固件</translation>
    </message>
    <message>
      <source>Checksum</source>
      <translation>校验和</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>电池</translation>
    </message>
    <message>
      <source>Label count</source>
      <translation>标签计数</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Command language</source>
      <translation>命令语言</translation>
    </message>
    <message>
      <source>The printer is not ready ({state}); put that right and send again.</source>
      <translation>打印机未就绪（{state}）；请处理后重新发送。</translation>
    </message>
    <message>
      <source>The printer has stopped answering; check that it is on and awake, and send again.</source>
      <translation>打印机已停止应答；请确认它已开机且未休眠，然后重新发送。</translation>
    </message>
    <message>
      <source>The printer gave no value for {name}; check the name and the printer model.</source>
      <translation>打印机没有返回 {name} 的值；请检查名称和机型。</translation>
    </message>
    <message>
      <source>Actions take no value on this printer model; leave it empty.</source>
      <translation>此机型的操作不带值；请留空。</translation>
    </message>
    <message>
      <source>{value} can't be sent as a value; leave out quotes, line ends, commands and characters that the printer lacks.</source>
      <translation>{value} 不能作为值发送；请去掉引号、换行、命令以及打印机不支持的字符。</translation>
    </message>
    <message>
      <source>The printer's language is {language}, so it may not print CPCL.</source>
      <translation>打印机的语言是 {language}，可能无法打印 CPCL。</translation>
    </message>
    <message>
      <source>{name} is not the name of a setting; they look like media.type.</source>
      <translation>{name} 不是设置项的名称；名称形如 media.type。</translation>
    </message>
    <message>
      <source>{name} takes at most {most} characters.</source>
      <translation>{name} 最多 {most} 个字符。</translation>
    </message>
    <message>
      <source>{name} takes a whole number from {low} to {high}.</source>
      <translation>{name} 需要 {low} 到 {high} 之间的整数。</translation>
    </message>
    <message>
      <source>This printer model has no {action} command.</source>
      <translation>此机型没有 {action} 命令。</translation>
    </message>
    <message>
      <source>Busy</source>
      <translation>忙</translation>
    </message>
    <message>
      <source>Out of paper</source>
      <translation>缺纸</translation>
    </message>
    <message>
      <source>Cover open</source>
      <translation>纸仓盖打开</translation>
    </message>
    <message>
      <source>Battery low</source>
      <translation>电量不足</translation>
    </message>
    <message>
      <source>Switched off</source>
      <translation>已关机</translation>
    </message>
    <message>
      <source>Paper jam</source>
      <translation>卡纸</translation>
    </message>
    <message>
      <source>Label not taken</source>
      <translation>标签未取走</translation>
    </message>
    <message>
      <source>Paper low</source>
      <translation>纸将用尽</translation>
    </message>
    <message>
      <source>No ribbon</source>
      <translation>无色带</translation>
    </message>
    <message>
      <source>Status unknown</source>
      <translation>状态未知</translation>
    </message>
    <message>
      <source>Ready</source>
      <translation>就绪</translation>
    </message>
    <message>
      <source>Set {name} from {old} to {new}</source>
      <translation>将 {name} 从 {old} 改为 {new}</translation>
    </message>
    <message>
      <source>Store {name}, replacing any file of that name</source>
      <translation>存储 {name}，并替换同名文件</translation>
    </message>
    <message>
      <source>Replace the file {name}</source>
      <translation>替换文件 {name}</translation>
    </message>
    <message>
      <source>Add the file {name}</source>
      <translation>添加文件 {name}</translation>
    </message>
    <message>
      <source>Network identity is left out: {names}.</source>
      <translation>不含网络标识：{names}。</translation>
    </message>
    <message>
      <source>This printer lacks these settings: {names}.</source>
      <translation>此打印机没有以下设置项：{names}。</translation>
    </message>
    <message>
      <source>Restored. Changes confirmed: {confirmed}.</source>
      <translation>已还原。已确认的更改：{confirmed}。</translation>
    </message>
    <message>
      <source>Changes confirmed: {confirmed}. Sent but not checked: {unchecked}. Refused: {refused}.</source>
      <translation>已确认的更改：{confirmed}。已发送但未核对：{unchecked}。被拒绝：{refused}。</translation>
    </message>
    <message>
      <source>{cause} The restore stopped at {name}.</source>
      <translation>{cause}还原在 {name} 处停止。</translation>
    </message>
    <message>
      <source>Some saved printers could not be read; their file is kept as it is.</source>
      <translation>部分已保存的打印机无法读取；其文件保持原样。</translation>
    </message>
    <message>
      <source>Give the printer a name that is not an address.</source>
      <translation>请给打印机取一个不是地址的名称。</translation>
    </message>
    <message>
      <source>An offset can be at most {most} dots.</source>
      <translation>偏移量最多为 {most} 点。</translation>
    </message>
    <message>
      <source>No printer is saved as {name}.</source>
      <translation>没有名为 {name} 的已保存打印机。</translation>
    </message>
    <message>
      <source>{name} could not be fetched, so what it prints is not in the history.</source>
      <translation>无法获取 {name}，因此它打印的内容不在历史记录中。</translation>
    </message>
    <message>
      <source>Only a label can be stored as a format; this is a receipt or a format's use.</source>
      <translation>只有标签可以存为格式文件；这是收据或格式的调用。</translation>
    </message>
    <message>
      <source>A format has fields only in text and barcodes; give {names} a value.</source>
      <translation>格式文件只能在文本和条码中使用字段；请为 {names} 赋值。</translation>
    </message>
    <message>
      <source>The printer's list of settings stopped before its end; try again.</source>
      <translation>打印机的设置列表接收不完整；请重试。</translation>
    </message>
    <message>
      <source>The printer has no setting {name}; check the name.</source>
      <translation>打印机没有设置项 {name}；请检查名称。</translation>
    </message>
    <message>
      <source>The printer did not take {value} for {name}; it has {now}.</source>
      <translation>打印机未接受将 {name} 设为 {value}；当前值为 {now}。</translation>
    </message>
    <message>
      <source>Printed: the printer confirmed every row.</source>
      <translation>已打印：每一行均经打印机确认。</translation>
    </message>
    <message>
      <source>Sent, without word from the printer on the result.</source>
      <translation>已发送，但打印机未反馈结果。</translation>
    </message>
    <message>
      <source>Sent {title} ({size}) to {name}.</source>
      <translation>已向 {name} 发送 {title}（{size}）。</translation>
    </message>
    <message>
      <source>Sent {title} ({size}) to {name}; it prints no label.</source>
      <translation>已把 {title}（{size}）发送到 {name}；它不打印任何标签。</translation>
    </message>
    <message>
      <source>Printed {title} on {name}.</source>
      <translation>已在 {name} 上打印 {title}。</translation>
    </message>
    <message>
      <source>In doubt: {rows}. It confirmed the others.</source>
      <translation>未确认：{rows}。其余均经打印机确认。</translation>
    </message>
    <message>
      <source>It paused during {rows}; check the label on which it stopped.</source>
      <translation>打印机在打印{rows}时曾暂停；请检查暂停处的那张标签。</translation>
    </message>
    <message>
      <source>{cause} Confirmed: {confirmed}. In doubt: {doubtful}.</source>
      <translation>{cause}已确认：{confirmed}。未确认：{doubtful}。</translation>
    </message>
    <message>
      <source>{account} The printer may still print those once it is ready, so look at its last label first.</source>
      <translation>{account}打印机就绪后仍可能打印未确认的部分，请先查看它打出的最后一张标签。</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>第 {number} 行</translation>
    </message>
    <message>
      <source>label {number}</source>
      <translation>第 {number} 个标签</translation>
    </message>
    <message>
      <source>rows {numbers}</source>
      <translation>第 {numbers} 行</translation>
    </message>
    <message>
      <source>labels {numbers}</source>
      <translation>第 {numbers} 个标签</translation>
    </message>
    <message>
      <source>Type pairs of hex digits such as 1b 68, or text that the printer's encoding has.</source>
      <translation>请输入成对的十六进制数字（如 1b 68），或打印机编码支持的文本。</translation>
    </message>
    <message>
      <source>{name} can't be a file name on the printer; use letters, digits and a dot.</source>
      <translation>{name} 不能用作打印机中的文件名；请使用字母、数字和一个点。</translation>
    </message>
    <message>
      <source>{name} doesn't fit the printer; use up to 8 letters or digits, a dot and up to 3 more, like {like}.</source>
      <translation>{name} 不符合打印机的要求；请使用最多 8 个字母或数字、一个点和最多 3 个字符，如 {like}。</translation>
    </message>
    <message>
      <source>Line {line} holds the terminator PRINT or END, so the printer would run the rest instead of storing it; split the file there.</source>
      <translation>第 {line} 行是结束符 PRINT 或 END，打印机会执行其余内容而不是存储；请在该处拆分文件。</translation>
    </message>
    <message>
      <source>Can't listen on port {port}, which is in use or reserved; choose another.</source>
      <translation>无法监听端口 {port}，它已被占用或保留；请换一个。</translation>
    </message>
    <message>
      <source>The printer was switched off or restarted.</source>
      <translation>打印机曾关机或重启。</translation>
    </message>
    <message>
      <source>It does not answer; check its paper, cover and battery</source>
      <translation>无应答；请检查纸张、纸仓盖和电池</translation>
    </message>
    <message>
      <source>The printer is still not ready ({state}).</source>
      <translation>打印机仍未就绪（{state}）。</translation>
    </message>
    <message>
      <source>It takes no data; check its paper and cover</source>
      <translation>不接收数据；请检查纸张和纸仓盖</translation>
    </message>
    <message>
      <source>Waiting for the printer: {state}.</source>
      <translation>正在等待打印机：{state}。</translation>
    </message>
    <message>
      <source>The printer missed a status request, so it may have restarted or slept, and lost labels. If that happens with every job, check the printer model.</source>
      <translation>打印机漏答了一次状态请求，可能已重启或休眠并丢失了标签。如果每个作业都这样，请检查机型。</translation>
    </message>
    <message>
      <source>The file was still being written, so only its first part was sent.</source>
      <translation>文件当时仍在写入，因此只发送了前一部分。</translation>
    </message>
    <message>
      <source>{cause} Nothing of this file was printed.</source>
      <translation>{cause} 此文件未打印任何内容。</translation>
    </message>
    <message>
      <source>The program stopped while this file was being sent. Look at the printer before you drop it again.</source>
      <translation>发送此文件时程序停止了。再次放入之前请先查看打印机。</translation>
    </message>
    <message>
      <source>{path} is not a folder.</source>
      <translation>{path} 不是文件夹。</translation>
    </message>
    <message>
      <source>{path} is being watched already.</source>
      <translation>{path} 已在监视中。</translation>
    </message>
    <message>
      <source>{path} is in the watched folder; keep it somewhere else.</source>
      <translation>{path} 位于被监视的文件夹中；请把它放到别处。</translation>
    </message>
    <message>
      <source>The program stopped while this file was being read. Nothing of it was printed.</source>
      <translation>读取此文件时程序停止了。它未打印任何内容。</translation>
    </message>
    <message>
      <source>The file ends after {count} of the {fields} values of {name}, so it may have been cut short.</source>
      <translation>文件在 {name} 的 {fields} 个值中的第 {count} 个之后就结束了，可能被截断。</translation>
    </message>
    <message>
      <source>A watched folder sends nothing that changes the printer. {cause}</source>
      <translation>监视文件夹不发送任何会更改打印机的内容。{cause}</translation>
    </message>
    <message>
      <source>{names} would print unfilled.</source>
      <translation>{names} 将在未填写的情况下打印。</translation>
    </message>
    <message>
      <source>The file has no label that prints.</source>
      <translation>文件中没有会打印的标签。</translation>
    </message>
    <message>
      <source>The last label has no PRINT, so the file may have been cut short.</source>
      <translation>最后一个标签没有 PRINT，文件可能被截断了。</translation>
    </message>
    <message>
      <source>The last line has no line end, so the file may have been cut short.</source>
      <translation>最后一行没有行结束符，文件可能被截断。</translation>
    </message>
    <message>
      <source>It can't be imported as it is. {cause}</source>
      <translation>无法按原样导入。{cause}</translation>
    </message>
    <message>
      <source>This is a table, and the folder is watched without a template to fill from it.</source>
      <translation>这是数据表，但监视该文件夹时没有指定要填写的模板。</translation>
    </message>
    <message>
      <source>The picture is larger than the limit of {limit} megapixels.</source>
      <translation>图片超过 {limit} 百万像素的上限。</translation>
    </message>
    <message>
      <source>This label has no pictures to lift barcodes and rules from.</source>
      <translation>此标签没有可从中提取条码和线条的图片。</translation>
    </message>
    <message>
      <source>No barcodes or rules were found in this label's pictures.</source>
      <translation>此标签的图片中没有找到条码或线条。</translation>
    </message>
    <message>
      <source>The barcode “{data}” would no longer scan.</source>
      <translation>条码“{data}”将无法扫描。</translation>
    </message>
    <message>
      <source>The quantity of {count} is now {most}, the most that a label takes.</source>
      <translation>数量 {count} 已改为 {most}，这是标签允许的最大值。</translation>
    </message>
    <message>
      <source>A label turns by 90, 180 or 270 degrees.</source>
      <translation>标签只能旋转 90、180 或 270 度。</translation>
    </message>
    <message>
      <source>A label is from 1 x 1 to {width} x {height} dots.</source>
      <translation>标签尺寸应在 1 x 1 到 {width} x {height} 点之间。</translation>
    </message>
    <message>
      <source>The labels would be larger than the limit of {limit} MB; import fewer pages.</source>
      <translation>这些标签将超过 {limit} MB 的上限；请减少导入的页数。</translation>
    </message>
    <message>
      <source>What is outside the frame was left out.</source>
      <translation>框外的内容已略去。</translation>
    </message>
    <message>
      <source>A label does not end before the next starts or the log stops: rows are mixed or missing.</source>
      <translation>某个标签在下一个开始或日志结束之前没有结束：行有混杂或缺失。</translation>
    </message>
    <message>
      <source>Lines of another kind also hold bytes, such as a printer's answers; they were left out.</source>
      <translation>另一类行中也有字节（如打印机的应答）；它们已略去。</translation>
    </message>
    <message>
      <source>Lines of another kind hold bytes that may belong to a label; they were left out.</source>
      <translation>其他类型的行中含有可能属于标签的字节；这些行已被略去。</translation>
    </message>
    <message>
      <source>The log cuts a row short or leaves rows out, so bytes may be missing.</source>
      <translation>日志截断或省略了某些行，因此可能缺少字节。</translation>
    </message>
    <message>
      <source>Lines of another kind hold what looks like commands; they were left out.</source>
      <translation>其他类型的行中含有像是命令的内容；这些行已被略去。</translation>
    </message>
    <message>
      <source>Bytes are missing from the dump: the next row's offset is further on.</source>
      <translation>转储中缺少字节：下一行的偏移量跳过了一段。</translation>
    </message>
    <message>
      <source>The dump's offsets are out of order.</source>
      <translation>转储的偏移量顺序不对。</translation>
    </message>
    <message>
      <source>A row does not have the number of bytes that its line gives.</source>
      <translation>某一行的字节数与该行注明的不符。</translation>
    </message>
    <message>
      <source>A row is logged at another level than the rest, so it may not be a part of the job.</source>
      <translation>某一行的日志级别与其余各行不同，因此可能不属于该作业。</translation>
    </message>
    <message>
      <source>The rows of several jobs were mixed in the log; each job was read apart.</source>
      <translation>日志中混有多个作业的行；各作业已分别读取。</translation>
    </message>
    <message>
      <source>The label was turned by {angle} degrees.</source>
      <translation>标签已旋转 {angle} 度。</translation>
    </message>
    <message>
      <source>The label is now {width} x {height}.</source>
      <translation>标签现为 {width} x {height}。</translation>
    </message>
    <message>
      <source>It was scaled down to {percent}%, to fit the printer.</source>
      <translation>已缩小到 {percent}% 以适应打印机。</translation>
    </message>
    <message>
      <source>The label is now {width} wide, but the {printer} prints {most}. Choose a size that fits.</source>
      <translation>标签现宽 {width}，但 {printer} 只能打印 {most}。请选择合适的尺寸。</translation>
    </message>
    <message>
      <source>The code has no header, so the label's size is a guess.</source>
      <translation>代码中没有起始行，因此标签尺寸是推测的。</translation>
    </message>
    <message>
      <source>No label was found in this code.</source>
      <translation>此代码中没有找到标签。</translation>
    </message>
    <message>
      <source>The pages hold more than the limit of {limit} MB of pictures.</source>
      <translation>各页的图片超过 {limit} MB 的上限。</translation>
    </message>
    <message>
      <source>A page takes longer to read than the limit of {limit} seconds.</source>
      <translation>读取某一页的时间超过 {limit} 秒的上限。</translation>
    </message>
    <message>
      <source>The file is damaged, or needs more than the limit of {limit} MB to read.</source>
      <translation>文件已损坏，或读取它所需的内存超过 {limit} MB 的上限。</translation>
    </message>
    <message>
      <source>The file can't be imported: {cause}.</source>
      <translation>无法导入文件：{cause}。</translation>
    </message>
    <message>
      <source>There is no page {page}; the file has {count}.</source>
      <translation>没有第 {page} 页；文件共 {count} 页。</translation>
    </message>
    <message>
      <source>The file has {count} pages, more than the limit of {limit}.</source>
      <translation>文件有 {count} 页，超过 {limit} 页的上限。</translation>
    </message>
    <message>
      <source>The file has nothing to print: it is blank, or damaged.</source>
      <translation>文件没有可打印的内容：它是空白的，或已损坏。</translation>
    </message>
    <message>
      <source>Blank pages were left out.</source>
      <translation>空白页已略去。</translation>
    </message>
    <message>
      <source>The text “{text}” lies outside the label, and was left out.</source>
      <translation>文本“{text}”位于标签之外，已略去。</translation>
    </message>
    <message>
      <source>A shape or picture lies outside the label, and was left out.</source>
      <translation>有形状或图片位于标签之外，已略去。</translation>
    </message>
    <message>
      <source>A label's objects cover more than the limit of {limit} dots.</source>
      <translation>某个标签的对象覆盖的点数超过 {limit} 的上限。</translation>
    </message>
    <message>
      <source>The text “{text}” was left out: {cause}</source>
      <translation>文本“{text}”已略去：{cause}</translation>
    </message>
    <message>
      <source>A shape or picture was left out: {cause}</source>
      <translation>有形状或图片已略去：{cause}</translation>
    </message>
    <message>
      <source>Text that no printer font will do for is sent as a picture.</source>
      <translation>没有合适打印机字体的文本将作为图片发送。</translation>
    </message>
    <message>
      <source>The text “{text}” runs off the label.</source>
      <translation>文本“{text}”超出了标签。</translation>
    </message>
    <message>
      <source>The reversed text “{text}” lies on both black and white, and is a picture.</source>
      <translation>反白文本“{text}”同时位于黑底和白底上，已成为图片。</translation>
    </message>
    <message>
      <source>The reversed text “{text}” lies on both black and white; it has one colour.</source>
      <translation>反白文本“{text}”同时位于黑底和白底上；它只有一种颜色。</translation>
    </message>
    <message>
      <source>It lies outside the label.</source>
      <translation>它位于标签之外。</translation>
    </message>
    <message>
      <source>The barcode “{data}” was left out: {cause}</source>
      <translation>条码“{data}”已略去：{cause}</translation>
    </message>
    <message>
      <source>The barcode “{data}” ran off the label, and was made to fit.</source>
      <translation>条码“{data}”超出了标签，已调整到标签之内。</translation>
    </message>
    <message>
      <source>The barcode “{data}” has modules of one dot, which some scanners can't read.</source>
      <translation>条码“{data}”的模块只有一个点宽，有些扫描器无法读取。</translation>
    </message>
    <message>
      <source>The barcode “{data}” was moved out from under other ink.</source>
      <translation>条码“{data}”已从其他内容下面移开。</translation>
    </message>
    <message>
      <source>A stamp or a drawing on the page was left out, because the PDF does not say how it looks.</source>
      <translation>页面上的图章或绘图已被略去，因为 PDF 没有说明它的外观。</translation>
    </message>
    <message>
      <source>The note or field “{text}” was left out, because the PDF marks it not to print.</source>
      <translation>批注或字段“{text}”已被略去，因为 PDF 将其标记为不打印。</translation>
    </message>
    <message>
      <source>The note or field “{text}” was left out, because the PDF does not say how it looks. Open it in a PDF viewer, and print it to a new PDF.</source>
      <translation>批注或字段“{text}”已被略去，因为 PDF 没有说明它的外观。请在 PDF 阅读器中打开，并打印为新的 PDF。</translation>
    </message>
    <message>
      <source>A page is longer than the limit of {limit} mm.</source>
      <translation>某一页的长度超过 {limit} 毫米的上限。</translation>
    </message>
    <message>
      <source>The PDF is damaged. Download or export it again.</source>
      <translation>PDF 已损坏。请重新下载或导出。</translation>
    </message>
    <message>
      <source>The PDF is locked with a password. Open it in a PDF viewer, and print it to a new PDF.</source>
      <translation>PDF 有密码保护。请用 PDF 阅读器打开，再打印为新的 PDF。</translation>
    </message>
    <message>
      <source>A page has more than the limit of {limit} objects.</source>
      <translation>某一页的对象超过 {limit} 个的上限。</translation>
    </message>
    <message>
      <source>A page has more than the limit of {limit} letters.</source>
      <translation>某一页的文字超过 {limit} 个的上限。</translation>
    </message>
    <message>
      <source>The letters “{text}” were left out, because the PDF's font {font} is missing or damaged.</source>
      <translation>PDF 的字体 {font} 缺失或损坏，文字“{text}”已略去。</translation>
    </message>
    <message>
      <source>Text that is askew, pale, partly hidden or in letters that can't be told stays a picture.</source>
      <translation>倾斜、过淡、部分被遮住或无法辨认的文本仍保留为图片。</translation>
    </message>
    <message>
      <source>It was straightened by {angle} degrees.</source>
      <translation>已摆正 {angle} 度。</translation>
    </message>
    <message>
      <source>Something that looks like a barcode can't be read. It stays a picture, and may not scan.</source>
      <translation>有看似条码的内容无法读取。它仍保留为图片，可能无法扫描。</translation>
    </message>
    <message>
      <source>The label was cut out of its sheet, and the rest was left out.</source>
      <translation>标签已从页面中裁出，其余部分已略去。</translation>
    </message>
    <message>
      <source>It is not clear where the label ends on its sheet, or how many there are. Look at the result, and crop it if need be.</source>
      <translation>无法确定标签在页面上的边界或数量。请查看结果，必要时裁剪。</translation>
    </message>
    <message>
      <source>“{text}” was left out as instructions, a receipt, a heading or a footer.</source>
      <translation>“{text}”被视为说明、收据、标题或页脚，已被略去。</translation>
    </message>
    <message>
      <source>It is not clear where the label ends on its sheet. Look at the result, and crop it if need be.</source>
      <translation>无法确定标签在页面上的边界。请查看结果，必要时裁剪。</translation>
    </message>
    <message>
      <source>“{text}” is in no label on its sheet, and was left out.</source>
      <translation>“{text}”不在页面上的任何标签内，已被略去。</translation>
    </message>
    <message>
      <source>Something {x} mm from the left of the sheet and {y} mm from its top is in no label, and was left out.</source>
      <translation>距页面左边 {x} mm、上边 {y} mm 处的内容不在任何标签内，已被略去。</translation>
    </message>
    <message>
      <source>More of the sheet is in no label, and was left out. Parts not listed: {count}.</source>
      <translation>页面上还有其他内容不在任何标签内，已被略去。未列出的部分：{count}。</translation>
    </message>
    <message>
      <source>The barcode “{data}” is outside the label, and was left out.</source>
      <translation>条码“{data}”位于标签之外，已略去。</translation>
    </message>
    <message>
      <source>The label was turned upright.</source>
      <translation>标签已转正。</translation>
    </message>
    <message>
      <source>This is not a PDF, a picture or ZPL.</source>
      <translation>这不是 PDF、图片或 ZPL。</translation>
    </message>
    <message>
      <source>The barcode “{data}” scans only from close by.</source>
      <translation>条码“{data}”只能近距离扫描。</translation>
    </message>
    <message>
      <source>The barcode “{data}” does not scan: the source prints something else on it.</source>
      <translation>条码“{data}”无法扫描：源文件在它上面打印了其他内容。</translation>
    </message>
    <message>
      <source>The barcode “{data}” no longer scans.</source>
      <translation>条码“{data}”已无法扫描。</translation>
    </message>
    <message>
      <source>A QR code's mode can't hold some of “{text}”, so a printer leaves those characters out.</source>
      <translation>QR 码的模式无法容纳“{text}”中的部分字符，打印机会略去这些字符。</translation>
    </message>
    <message>
      <source>The data of a QR code must start with switches such as QA, so its first three characters are lost.</source>
      <translation>QR 码的数据必须以 QA 之类的开关开头，因此其前三个字符丢失了。</translation>
    </message>
    <message>
      <source>An old kind of Data Matrix became ECC 200.</source>
      <translation>旧式 Data Matrix 已改为 ECC 200。</translation>
    </message>
    <message>
      <source>This program can't make the type {command}.</source>
      <translation>本程序无法生成 {command} 类型。</translation>
    </message>
    <message>
      <source>Its data is damaged.</source>
      <translation>其数据已损坏。</translation>
    </message>
    <message>
      <source>A picture has more than the limit of {limit} dots.</source>
      <translation>某张图片超过 {limit} 点的上限。</translation>
    </message>
    <message>
      <source>FNC2 and FNC3 can't be kept.</source>
      <translation>无法保留 FNC2 和 FNC3。</translation>
    </message>
    <message>
      <source>Zebra's compressed binary format is not documented.</source>
      <translation>Zebra 的压缩二进制格式没有公开文档。</translation>
    </message>
    <message>
      <source>It stores a font or another file in the printer.</source>
      <translation>它会在打印机中存储字体或其他文件。</translation>
    </message>
    <message>
      <source>The picture {name} is in the source's printer, not in the file.</source>
      <translation>图片 {name} 在源文件的打印机中，不在文件里。</translation>
    </message>
    <message>
      <source>A label that was saved as a picture can't be magnified.</source>
      <translation>保存为图片的标签无法放大。</translation>
    </message>
    <message>
      <source>The pictures have more than the limit of {limit} dots in all.</source>
      <translation>图片合计超过 {limit} 点的上限。</translation>
    </message>
    <message>
      <source>{command} was left out: {cause}</source>
      <translation>{command} 已略去：{cause}</translation>
    </message>
    <message>
      <source>The stored format {name} is not in the file.</source>
      <translation>文件中没有已存储的格式 {name}。</translation>
    </message>
    <message>
      <source>A serial number is in the picture that is kept of an earlier label; here it starts again.</source>
      <translation>先前标签保留的图像中含有序列号；此处它重新开始计数。</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} objects.</source>
      <translation>文件的对象超过 {limit} 个的上限。</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} pages.</source>
      <translation>文件超过 {limit} 页的上限。</translation>
    </message>
    <message>
      <source>This ZPL prints nothing.</source>
      <translation>此 ZPL 不打印任何内容。</translation>
    </message>
    <message>
      <source>The source prints as a mirror image; this label does not.</source>
      <translation>源文件以镜像方式打印；此标签不是镜像。</translation>
    </message>
    <message>
      <source>A date or time from the printer's clock is now fixed text; make it a computed date.</source>
      <translation>取自打印机时钟的日期或时间现在是固定文本；请把它改为计算日期。</translation>
    </message>
    <message>
      <source>The source uses an RFID tag; this label does not.</source>
      <translation>源文件使用 RFID 标签；此标签不使用。</translation>
    </message>
    <message>
      <source>{command} sets the printer up, and was left out.</source>
      <translation>{command} 用于设置打印机，已略去。</translation>
    </message>
    <message>
      <source>{command} is not a command that can be imported, and was left out.</source>
      <translation>{command} 不是可导入的命令，已略去。</translation>
    </message>
    <message>
      <source>The source repeats each serial number; here a counter steps with every copy.</source>
      <translation>源文件会重复每个序列号；这里的计数器每份递增一次。</translation>
    </message>
    <message>
      <source>The font {name} is in the source's printer; a condensed typeface stands in.</source>
      <translation>字体 {name} 在源文件的打印机中；以窄体系统字体替代。</translation>
    </message>
    <message>
      <source>Text that runs down or backwards now runs from left to right.</source>
      <translation>竖排或反向排列的文本现在从左到右排列。</translation>
    </message>
    <message>
      <source>Only decimal numbers can be counted.</source>
      <translation>只能对十进制数计数。</translation>
    </message>
    <message>
      <source>“{text}” is in a national character set, where a sign such as # or [ may stand for another.</source>
      <translation>“{text}”使用国家字符集，其中 # 或 [ 之类的符号可能代表别的字符。</translation>
    </message>
    <message>
      <source>“{text}” is in an encoding that only the source's printer knows.</source>
      <translation>“{text}”使用的编码只有源文件的打印机才能识别。</translation>
    </message>
    <message>
      <source>A picture has less data than it declares, so a part of it is missing.</source>
      <translation>某张图片的数据少于其声明的量，因此缺了一部分。</translation>
    </message>
    <message>
      <source>The file has more than the limit of {limit} commands.</source>
      <translation>文件的命令超过 {limit} 条的上限。</translation>
    </message>
    <message>
      <source>The last label has no ^XZ, so the file may have been cut short.</source>
      <translation>最后一个标签没有 ^XZ，文件可能被截断了。</translation>
    </message>
    <message>
      <source>“{text}” has more lines than its block, as it has in the source.</source>
      <translation>“{text}”的行数多于其文本块，与源文件相同。</translation>
    </message>
    <message>
      <source>“{text}” does not print, because its block is too narrow.</source>
      <translation>“{text}”的文本块太窄，因此不会打印。</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>Outside the labels</source>
      <translation>标签之外</translation>
    </message>
    <message>
      <source>Label {number}</source>
      <translation>标签 {number}</translation>
    </message>
    <message>
      <source>Label {number} (it was {former})</source>
      <translation>标签 {number}（原为 {former}）</translation>
    </message>
    <message>
      <source>Taken out: {commands}.</source>
      <translation>已去掉：{commands}。</translation>
    </message>
    <message>
      <source>Put in: {commands}.</source>
      <translation>已加入：{commands}。</translation>
    </message>
    <message>
      <source>No longer left on for the next job: {commands}.</source>
      <translation>不再保留到下一个任务：{commands}。</translation>
    </message>
    <message>
      <source>Now left on for the next job: {commands}.</source>
      <translation>现在会保留到下一个任务：{commands}。</translation>
    </message>
    <message>
      <source>Text that Send leaves out, but that prints if the file is sent as it is, was “{old}” and is “{new}”.</source>
      <translation>“发送”会略去、但原样发送文件时会打印的文本，原为“{old}”，现为“{new}”。</translation>
    </message>
    <message>
      <source>Its commands come in another order or number.</source>
      <translation>命令的顺序或数量不同。</translation>
    </message>
    <message>
      <source>It is for a printer of another resolution.</source>
      <translation>它用于另一种分辨率的打印机。</translation>
    </message>
    <message>
      <source>Its size was {was_across} x {was_down}, and is {across} x {down}.</source>
      <translation>尺寸原为 {was_across} x {was_down}，现为 {across} x {down}。</translation>
    </message>
    <message>
      <source>It looks different.</source>
      <translation>外观不同。</translation>
    </message>
    <message>
      <source>Its later copies count differently.</source>
      <translation>后续各份的计数不同。</translation>
    </message>
    <message>
      <source>It looks the same here, but other parts of it are red.</source>
      <translation>此处看起来相同，但红色的部分不同。</translation>
    </message>
    <message>
      <source>It looks the same here, but its text is in another code page, which nothing in the job selects.</source>
      <translation>此处看起来相同，但其文本使用另一个代码页，而作业中没有任何命令选择该代码页。</translation>
    </message>
    <message>
      <source>It looks the same here, but a variable, a condition or something that the printer draws differs.</source>
      <translation>这里看起来相同，但某个变量、条件或由打印机绘制的内容不同。</translation>
    </message>
    <message>
      <source>Its quantity was {old}, and is {new}.</source>
      <translation>数量原为 {old}，现为 {new}。</translation>
    </message>
    <message>
      <source>It was added.</source>
      <translation>它是新增的。</translation>
    </message>
    <message>
      <source>It was removed.</source>
      <translation>它已被删除。</translation>
    </message>
    <message>
      <source>A merge takes another table, or reads it differently.</source>
      <translation>合并使用另一个表格，或以不同方式读取它。</translation>
    </message>
    <message>
      <source>A merge takes other columns for its variables, its copies or its lines.</source>
      <translation>合并的变量、份数或明细行取自其他列。</translation>
    </message>
    <message>
      <source>The two files print the same.</source>
      <translation>两个文件的打印结果相同。</translation>
    </message>
    <message>
      <source>Further differences: {count:,}.</source>
      <translation>其他差异：{count:,} 处。</translation>
    </message>
    <message>
      <source>Before: {name}</source>
      <translation>之前：{name}</translation>
    </message>
    <message>
      <source>After: {name}</source>
      <translation>之后：{name}</translation>
    </message>
    <message>
      <source>Red is gone, and blue is new</source>
      <translation>红色为已去掉的，蓝色为新增的</translation>
    </message>
    <message>
      <source>{count} variables have no value and would print as they are written: {names}</source>
      <translation>{count} 个变量没有值，将按原样打印：{names}</translation>
    </message>
    <message>
      <source>{name} has no value, so it would print as it is written.</source>
      <translation>{name} 没有值，将按原样打印。</translation>
    </message>
    <message>
      <source>Mark as plain text</source>
      <translation>标记为纯文本</translation>
    </message>
    <message>
      <source>Only the first {count} barcodes were scanned.</source>
      <translation>只扫描了前 {count} 个条码。</translation>
    </message>
    <message>
      <source>{item} has {gap} of clear space beside it; scanners need {needed}.</source>
      <translation>{item}旁边只有 {gap}的空白；扫描器需要 {needed}。</translation>
    </message>
    <message>
      <source>The narrow bars of {item} are {width} mm wide; GS1 asks for at least {least} mm.</source>
      <translation>{item}的窄条宽 {width} 毫米；GS1 要求至少 {least} 毫米。</translation>
    </message>
    <message>
      <source>Widen the bars</source>
      <translation>加宽条</translation>
    </message>
    <message>
      <source>A picture on line {line} covers part of {item}.</source>
      <translation>第 {line} 行的图片遮住了{item}的一部分。</translation>
    </message>
    <message>
      <source>{item} did not scan, even by itself; try a higher ratio or longer data.</source>
      <translation>{item}即使单独也无法扫描；请尝试更高的比率或更长的数据。</translation>
    </message>
    <message>
      <source>{item} does not scan: it is cut off, or something is on it or too near.</source>
      <translation>{item}无法扫描：它被截断，或有对象压在其上或离得太近。</translation>
    </message>
    <message>
      <source>{text} names the column “{column}” but is not a variable, so it would print as it is written.</source>
      <translation>{text} 写的是“{column}”列，但它不是变量，因此会按原样打印。</translation>
    </message>
    <message>
      <source>Make it a variable</source>
      <translation>改为变量</translation>
    </message>
    <message>
      <source>The header says {value} dots an inch, which the {printer} does not print.</source>
      <translation>命令起始行指定每英寸 {value} 点，{printer} 不支持。</translation>
    </message>
    <message>
      <source>Use the nearest valid value</source>
      <translation>改用最接近的有效值</translation>
    </message>
    <message>
      <source>The label has {count} COUNT commands; printers take {most}.</source>
      <translation>标签有 {count} 条 COUNT 命令；打印机最多接受 {most} 条。</translation>
    </message>
    <message>
      <source>On copy {copy}, after COUNT: {cause}</source>
      <translation>第 {copy} 份（COUNT 之后）：{cause}</translation>
    </message>
    <message>
      <source>COUNT takes {item} below zero before the last copy.</source>
      <translation>在最后一份之前，COUNT 会使{item}小于零。</translation>
    </message>
    <message>
      <source>Remove {command}</source>
      <translation>删除 {command}</translation>
    </message>
    <message>
      <source>TONE and CONTRAST can't be used together.</source>
      <translation>TONE 和 CONTRAST 不能同时使用。</translation>
    </message>
    <message>
      <source>PREFEED draws back {length}, more than the label's {height}; the paper may slip out.</source>
      <translation>PREFEED 回退 {length}，超过标签高度 {height}；纸张可能脱出。</translation>
    </message>
    <message>
      <source>Make it a computed date</source>
      <translation>改为日期计算值</translation>
    </message>
    <message>
      <source>Make it a formula</source>
      <translation>改为公式</translation>
    </message>
    <message>
      <source>{text} is not a variable's name, so it would print as it is written.</source>
      <translation>{text} 不是变量名，将按原样打印。</translation>
    </message>
    <message>
      <source>{text} is the name of one variable, and not a subtraction.</source>
      <translation>{text} 是一个变量的名称，不是减法。</translation>
    </message>
    <message>
      <source>COUNT starts again with each row of a merge, so {item} would repeat; a counter does not.</source>
      <translation>合并时 COUNT 在每一行都会重新开始，因此{item}会重复；使用计数器则不会。</translation>
    </message>
    <message>
      <source>Make it a counter</source>
      <translation>改为计数器</translation>
    </message>
    <message>
      <source>Number the copies of each row</source>
      <translation>为每行的各份编号</translation>
    </message>
    <message>
      <source>{problem} Other lines like it: {lines}.</source>
      <translation>{problem}类似的行：{lines}。</translation>
    </message>
    <message>
      <source>Print exactly as previewed</source>
      <translation>完全按预览打印</translation>
    </message>
    <message>
      <source>End every line with CR LF</source>
      <translation>所有行以 CR LF 结尾</translation>
    </message>
    <message>
      <source>Write the commands in capitals</source>
      <translation>将命令改为大写</translation>
    </message>
    <message>
      <source>Split the lines</source>
      <translation>拆分为多行</translation>
    </message>
    <message>
      <source>Correct the check digit</source>
      <translation>更正校验位</translation>
    </message>
    <message>
      <source>Add PRINT</source>
      <translation>添加 PRINT</translation>
    </message>
    <message>
      <source>Add a header</source>
      <translation>添加起始行</translation>
    </message>
    <message>
      <source>Put the unit after the header</source>
      <translation>把单位放到起始行之后</translation>
    </message>
    <message>
      <source>End the label below its last item</source>
      <translation>在最后一个对象下方结束标签</translation>
    </message>
    <message>
      <source>End it with PRINT</source>
      <translation>以 PRINT 结束</translation>
    </message>
    <message>
      <source>Move the comment out</source>
      <translation>将注释移出</translation>
    </message>
    <message>
      <source>Keep as a plain group</source>
      <translation>保留为普通组合</translation>
    </message>
    <message>
      <source>Draw it again</source>
      <translation>重新绘制</translation>
    </message>
    <message>
      <source>Write it as Send does</source>
      <translation>改为发送时的写法</translation>
    </message>
    <message>
      <source>Use ordinary spaces</source>
      <translation>改用普通空格</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>将其删除</translation>
    </message>
    <message>
      <source>Add the space</source>
      <translation>补上空格</translation>
    </message>
    <message>
      <source>Write {command}</source>
      <translation>改写为 {command}</translation>
    </message>
    <message>
      <source>Turn this text into a picture</source>
      <translation>将此文本转为图片</translation>
    </message>
    <message>
      <source>Send it as UTF-8</source>
      <translation>以 UTF-8 发送</translation>
    </message>
    <message>
      <source>Embed the picture</source>
      <translation>嵌入图片</translation>
    </message>
    <message>
      <source>Move it onto the label</source>
      <translation>移到标签内</translation>
    </message>
    <message>
      <source>{item} may run off the label, but the width of its font is only a guess.</source>
      <translation>{item}可能超出标签，但其字体宽度只是推测值。</translation>
    </message>
    <message>
      <source>{item} runs {length} past the end of the print head.</source>
      <translation>{item}超出打印头末端 {length}。</translation>
    </message>
    <message>
      <source>{item} runs {length} off the label.</source>
      <translation>{item}超出标签 {length}。</translation>
    </message>
    <message>
      <source>{item} is outside the label and won't print.</source>
      <translation>{item}在标签之外，不会打印。</translation>
    </message>
    <message>
      <source>The label is {width} wide; the {printer} prints {most}.</source>
      <translation>标签宽 {width}；{printer} 只能打印 {most}。</translation>
    </message>
    <message>
      <source>Use the printer's width</source>
      <translation>使用打印机的宽度</translation>
    </message>
    <message>
      <source>This line is too long for the paper, and breaks between “{before}” and “{after}”.</source>
      <translation>此行超出纸宽，会在“{before}”和“{after}”之间换行。</translation>
    </message>
    <message>
      <source>This is GS1 data in a plain barcode: scanners will read its brackets as text.</source>
      <translation>这是放在普通条码中的 GS1 数据：扫描器会把括号读作文本。</translation>
    </message>
    <message>
      <source>A GS1 field of variable length needs a separator after it, which the printer may not add.</source>
      <translation>可变长度的 GS1 字段之后需要分隔符，而打印机可能不会添加。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) is on this label twice, as “{first}” and “{second}”.</source>
      <translation>GS1 字段 ({code}) 在此标签上出现两次，分别为“{first}”和“{second}”。</translation>
    </message>
    <message>
      <source>Make it a GS1 value</source>
      <translation>改为 GS1 计算值</translation>
    </message>
    <message>
      <source>GS1 does not allow ({code}) together with ({other}).</source>
      <translation>GS1 不允许 ({code}) 与 ({other}) 同时出现。</translation>
    </message>
    <message>
      <source>GS1 field ({code}) needs one of these on its label: {others}.</source>
      <translation>GS1 字段 ({code}) 要求标签上还有以下之一：{others}。</translation>
    </message>
    <message>
      <source>The lines of this label differ in {name}: “{first}” and “{other}”. Outside a table's row that repeats, only the first line counts.</source>
      <translation>此标签各条明细的 {name} 不同：“{first}”和“{other}”。在表格的重复行之外，只采用第一条明细。</translation>
    </message>
    <message>
      <source>These values make the content {length} longer than the label, and what lies past its end won't print. Use a longer label, or frames that grow on continuous paper.</source>
      <translation>按这些值，内容比标签长 {length}，超出末端的部分不会打印。请使用更长的标签，或在连续纸上使用可增高的框。</translation>
    </message>
    <message>
      <source>Treat as variables</source>
      <translation>视为变量</translation>
    </message>
    <message>
      <source>These look like variables, but print as they are written: {names}</source>
      <translation>以下内容看起来像变量，但会按原样打印：{names}</translation>
    </message>
    <message>
      <source>{item} may overlap {other} on line {line}, but the font's size is only a guess.</source>
      <translation>{item}可能与第 {line} 行的{other}重叠，但字体大小只是推测值。</translation>
    </message>
    <message>
      <source>{item} overlaps {other} on line {line}.</source>
      <translation>{item}与第 {line} 行的{other}重叠。</translation>
    </message>
    <message>
      <source>{item} is white on white, wholly or in part; it needs a black ground.</source>
      <translation>{item}全部或部分是白底白字；它需要黑色背景。</translation>
    </message>
    <message>
      <source>{item} runs into the black area on line {line}, where it can't be read.</source>
      <translation>{item} 伸入第 {line} 行的黑色区域，在那里无法辨认。</translation>
    </message>
    <message>
      <source>The lines of {item} overprint: they are {pitch} apart, and the font needs {needed}.</source>
      <translation>{item}的各行相互重叠：行高为 {pitch}，而字体需要 {needed}。</translation>
    </message>
    <message>
      <source>Use the font's line height</source>
      <translation>使用字体的行高</translation>
    </message>
    <message>
      <source>The job is {size:,} bytes and will take about {seconds} seconds on this connection.</source>
      <translation>任务有 {size:,} 字节，通过此连接约需 {seconds} 秒。</translation>
    </message>
    <message>
      <source>{item} reads from right to left, but a printer's font prints it backwards.</source>
      <translation>{item}应从右向左阅读，但打印机字体会把它打印反。</translation>
    </message>
    <message>
      <source>Set it in a typeface</source>
      <translation>改用系统字体</translation>
    </message>
    <message>
      <source>Add COUNTRY {name}</source>
      <translation>添加 COUNTRY {name}</translation>
    </message>
    <message>
      <source>Nothing in the job selects {encoding}, and the {printer} reads {usual} unless it is set up otherwise. Select the code page with COUNTRY, or print exactly as previewed.</source>
      <translation>作业中没有任何命令选择 {encoding}，而 {printer} 若未另行设置则按 {usual} 读取。请用 COUNTRY 选择代码页，或完全按预览打印。</translation>
    </message>
    <message>
      <source>A receipt has no page, so it keeps its size and direction.</source>
      <translation>收据没有页面，因此尺寸和方向保持不变。</translation>
    </message>
    <message>
      <source>Lines now end in CR LF.</source>
      <translation>各行现以 CR LF 结尾。</translation>
    </message>
    <message>
      <source>This file has too many labels to convert; convert its template.</source>
      <translation>此文件的标签太多，无法转换；请转换其模板。</translation>
    </message>
    <message>
      <source>An item with no fixed place was left where it was.</source>
      <translation>没有固定位置的对象留在了原处。</translation>
    </message>
    <message>
      <source>A picture that is not in the file keeps its size.</source>
      <translation>不在文件中的图片保持原有大小。</translation>
    </message>
    <message>
      <source>{name} can't be stored on the {printer}, so it was embedded.</source>
      <translation>{name} 无法存储在 {printer} 上，因此已嵌入。</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it became a plain picture.</source>
      <translation>{printer} 不支持 {command}，已改为普通图片。</translation>
    </message>
    <message>
      <source>A barcode's module is now a single dot, which some scanners can't read.</source>
      <translation>条码的模块现在只有 1 点，部分扫描器可能无法识读。</translation>
    </message>
    <message>
      <source>A barcode's module of {old} dots became {new}.</source>
      <translation>条码的模块已从 {old} 点改为 {new} 点。</translation>
    </message>
    <message>
      <source>{command} is written as the {printer} takes it.</source>
      <translation>{command} 已改为 {printer} 支持的写法。</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is sent as dots.</source>
      <translation>{printer} 不支持 {command}，改以点阵发送。</translation>
    </message>
    <message>
      <source>The file is now in the encoding {name}.</source>
      <translation>文件的编码现为 {name}。</translation>
    </message>
    <message>
      <source>A group could not be drawn again, so it is now a plain one: {cause}</source>
      <translation>有组合无法重新绘制，已变为普通组合：{cause}</translation>
    </message>
    <message>
      <source>{command} is kept as it is: its place is not known.</source>
      <translation>{command} 的位置未知，保持原样。</translation>
    </message>
    <message>
      <source>The {printer} takes no font files, such as {font}.</source>
      <translation>{printer} 不接受 {font} 之类的字体文件。</translation>
    </message>
    <message>
      <source>The {printer} lacks COUNTRY {name}, so it is now USA.</source>
      <translation>{printer} 没有 COUNTRY {name}，因此现为 USA。</translation>
    </message>
    <message>
      <source>The font file {old} became one of the printer's own fonts.</source>
      <translation>字体文件 {old} 已改为打印机的内置字体。</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is now a comment.</source>
      <translation>{printer} 不支持 {command}，已改为注释。</translation>
    </message>
    <message>
      <source>A receipt's fonts and lengths were changed to the nearest.</source>
      <translation>收据的字体和长度已改为最接近的值。</translation>
    </message>
    <message>
      <source>Some text is now sent in the code page {name}.</source>
      <translation>部分文本现以代码页 {name} 发送。</translation>
    </message>
    <message>
      <source>The {printer} lacks {command}, so it is written with other commands.</source>
      <translation>{printer} 不支持 {command}，已用其他命令代替。</translation>
    </message>
    <message>
      <source>Text that no font of the printer is small enough for is sent as a picture.</source>
      <translation>打印机没有足够小的字体，相应文本改以图片发送。</translation>
    </message>
    <message>
      <source>Arabic or Hebrew that printed from left to right now runs from right to left.</source>
      <translation>原先从左到右打印的阿拉伯文或希伯来文现在从右到左排列。</translation>
    </message>
    <message>
      <source>Text that no longer fitted its frame now shrinks to fit.</source>
      <translation>框内放不下的文本现会自动缩小。</translation>
    </message>
    <message>
      <source>A text with variables became a text box, which fits each value.</source>
      <translation>含变量的文本已转为文本框，以适应每个值。</translation>
    </message>
    <message>
      <source>Joined text became separate texts, which a longer value won't push along.</source>
      <translation>串联文本已拆为独立的文本，值变长时后面的文本不会随之后移。</translation>
    </message>
    <message>
      <source>An underline or black ground is now a line, which won't follow a value's length.</source>
      <translation>下划线或黑底已改为线条，不会随值的长度变化。</translation>
    </message>
    <message>
      <source>The {printer} lacks some letters, so their text is sent as a picture.</source>
      <translation>{printer} 缺少部分字符，相应文本改以图片发送。</translation>
    </message>
    <message>
      <source>Some text is now only {height} high.</source>
      <translation>部分文本的高度现在只有 {height}。</translation>
    </message>
    <message>
      <source>Text {old} high is now {new} high, in font {font}.</source>
      <translation>文本高度已从 {old}改为 {new}，使用字体 {font}。</translation>
    </message>
    <message>
      <source>Letters {old} wide are now {new} wide, in font {font}.</source>
      <translation>宽 {old} 的文字现在宽 {new}，字体为 {font}。</translation>
    </message>
    <message>
      <source>The printer can't justify this item, so longer values won't stay aligned.</source>
      <translation>打印机无法对齐此对象，值变长后将不再对齐。</translation>
    </message>
    <message>
      <source>A justified text became a text box, so that it stays aligned.</source>
      <translation>设置了对齐方式的文本已转为文本框，以保持对齐。</translation>
    </message>
    <message>
      <source>A barcode has no command for this angle, so it is sent as dots.</source>
      <translation>没有按此角度打印条码的命令，改以点阵发送。</translation>
    </message>
    <message>
      <source>{command} can't be turned so, and became a TEXT for each part.</source>
      <translation>{command} 无法这样旋转，已将每段改为一条 TEXT。</translation>
    </message>
    <message>
      <source>{command} can't print these dots turned, so it became a picture.</source>
      <translation>{command} 无法旋转打印这些点阵，已改为图片。</translation>
    </message>
    <message>
      <source>{command} is in its place, but could not be turned.</source>
      <translation>{command} 已移到相应位置，但无法旋转。</translation>
    </message>
    <message>
      <source>Longer values of this item now grow in another direction, and may leave the label.</source>
      <translation>此项目较长的值现在会向另一方向延伸，可能超出标签。</translation>
    </message>
    <message>
      <source>On line {line} of the result: {cause}</source>
      <translation>转换结果的第 {line} 行：{cause}</translation>
    </message>
    <message>
      <source>This text started past the new paper's edge, so it now starts on the next line.</source>
      <translation>此文本的起点超出了新纸张的边缘，因此现在从下一行开始。</translation>
    </message>
    <message>
      <source>This line of the receipt is too long for the new paper, and wraps.</source>
      <translation>收据的这一行对新纸张来说太长，会自动换行。</translation>
    </message>
    <message>
      <source>COUNT can't step a variable's value in a picture.</source>
      <translation>COUNT 无法对图片中的变量值计数。</translation>
    </message>
    <message>
      <source>COUNT became the counter {name}, which this program steps when it prints.</source>
      <translation>COUNT 已改为计数器 {name}，由本程序在打印时计数。</translation>
    </message>
    <message>
      <source>A variable chooses its font or type. Give it a fixed one.</source>
      <translation>它的字体或类型由变量决定。请改为固定值。</translation>
    </message>
    <message>
      <source>An export can't build GS1 data. Use GS1-128 with a plain variable, for the digits without brackets.</source>
      <translation>导出的代码无法生成 GS1 数据。请使用带普通变量的 GS1-128，填入不带括号的数字。</translation>
    </message>
    <message>
      <source>An export can't check the segments of a QR code. Set Mode to Automatic, and take the segments' codes, such as N or B0005, out of Data.</source>
      <translation>导出的代码无法检查 QR 码的数据段。请把“模式”设为“自动”，并从“数据”中去掉 N、B0005 之类的数据段代码。</translation>
    </message>
    <message>
      <source>An export can't check the data of this type. Choose another type, or fixed data.</source>
      <translation>导出的代码无法检查此类型的数据。请选择其他类型或固定数据。</translation>
    </message>
    <message>
      <source>Only a barcode's data can hold variables. Give it a fixed type, place and size.</source>
      <translation>条码只有数据可以含变量。请使用固定的类型、位置和尺寸。</translation>
    </message>
    <message>
      <source>Its picture is drawn for each value. Give it a fixed place.</source>
      <translation>它的图像要按每个值绘制。请给它固定的位置。</translation>
    </message>
    <message>
      <source>A variable chooses its picture. Insert each picture, with a condition.</source>
      <translation>它的图片由变量决定。请分别插入每张图片，并加上条件。</translation>
    </message>
    <message>
      <source>The printer can't align this barcode. Set Justify to Left.</source>
      <translation>打印机无法对齐此条码。请把对齐方式设为左对齐。</translation>
    </message>
    <message>
      <source>It is a picture that is drawn for each value. Untick “Retail layout, with long guard bars”.</source>
      <translation>它是按每个值绘制的图片。请取消勾选“商品条码样式，带加长护条”。</translation>
    </message>
    <message>
      <source>The printer has no command for it. Choose a type, angle and size that it has, without escapes.</source>
      <translation>打印机没有对应的命令。请选择它支持的类型、角度和尺寸，且不使用转义。</translation>
    </message>
    <message>
      <source>The printer's font {font} takes the place of {typeface} at {points} pt.</source>
      <translation>打印机的字体 {font} 取代了 {points} 磅的 {typeface}。</translation>
    </message>
    <message>
      <source>Its lines all get the same style.</source>
      <translation>它的各行都将使用相同的样式。</translation>
    </message>
    <message>
      <source>The printer draws it, with plain bars and the digits beneath them.</source>
      <translation>它由打印机绘制，使用普通的条，数字在其下方。</translation>
    </message>
    <message>
      <source>{item}: {cause}</source>
      <translation>{item}：{cause}</translation>
    </message>
    <message>
      <source>The file is too large for one source file. Export fewer labels, or smaller pictures.</source>
      <translation>文件太大，无法放入一个源文件。请减少标签或缩小图片。</translation>
    </message>
    <message>
      <source>The class gets the file's name, and can't be called “{name}”. Name the file {example}, for instance.</source>
      <translation>类名取自文件名，不能叫“{name}”。请把文件命名为 {example} 之类。</translation>
    </message>
    <message>
      <source>“{name}” is not a name such as com.example.labels.</source>
      <translation>“{name}”不是 com.example.labels 这样的名称。</translation>
    </message>
    <message>
      <source>{language} has its own use for “{word}”, so {name} would not compile. Choose another package.</source>
      <translation>“{word}”是 {language} 的保留字，因此 {name} 无法编译。请选择其他包名。</translation>
    </message>
    <message>
      <source>{name} must end in .java, .cs or .js.</source>
      <translation>{name} 必须以 .java、.cs 或 .js 结尾。</translation>
    </message>
    <message>
      <source>Nothing was exported, because an app could not print these as shown:</source>
      <translation>未导出任何内容，因为应用无法按所示效果打印以下对象：</translation>
    </message>
    <message>
      <source>An export can't fill a stored format. Export the label itself.</source>
      <translation>导出的代码无法填写已存储的格式。请导出标签本身。</translation>
    </message>
    <message>
      <source>A variable here could change other objects too. Give it a fixed value.</source>
      <translation>此处的变量可能还会改变其他对象。请给它固定的值。</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>标签</translation>
    </message>
    <message>
      <source>Each of its copies has values of its own. Set the quantity to 1, and build each copy.</source>
      <translation>它的每一份都有各自的值。请把数量设为 1，并逐份生成。</translation>
    </message>
    <message>
      <source>Another label has the counter {name} too. Give each label its own.</source>
      <translation>另一个标签也使用计数器 {name}。请让每个标签使用各自的计数器。</translation>
    </message>
    <message>
      <source>An export can't make a frame grow. Untick Grow with the text, and enlarge the frame.</source>
      <translation>导出的代码无法让框增高。请取消勾选“随文本增高”，并把框放大。</translation>
    </message>
    <message>
      <source>These look like variables, but the app can't fill them: {names}. Press Treat as variables in the Data tab.</source>
      <translation>以下内容看似变量，但应用无法填写：{names}。请在“数据”选项卡中把它们视为变量。</translation>
    </message>
    <message>
      <source>An export can't mix styles, emphasize or strike out words. Give each style a text box of its own.</source>
      <translation>导出的代码无法混合样式、强调词语或加删除线。请为每种样式使用单独的文本框。</translation>
    </message>
    <message>
      <source>It has both a variable and the printer's clock. Give the clock a text of its own.</source>
      <translation>它同时含有变量和打印机时钟。请把时钟放在单独的文本中。</translation>
    </message>
    <message>
      <source>A variable in a typeface is drawn as a picture. Choose one of the printer's fonts.</source>
      <translation>系统字体中的变量会绘制为图片。请选择打印机的字体。</translation>
    </message>
    <message>
      <source>Its font is measured from a font file. Choose one of the printer's own fonts.</source>
      <translation>它的字体按字体文件测量。请选择打印机的内置字体。</translation>
    </message>
    <message>
      <source>An export can't repeat a row. Set “Row that repeats” to None, and give each line a row.</source>
      <translation>导出的代码无法重复行。请把“重复的行”设为“无”，并为每条明细建一行。</translation>
    </message>
    <message>
      <source>Table, row {row}, column {column}</source>
      <translation>表格，第 {row} 行，第 {column} 列</translation>
    </message>
    <message>
      <source>This row has 0 copies, so a merge leaves it out.</source>
      <translation>此行的份数为 0，因此合并时会略去它。</translation>
    </message>
    <message>
      <source>This has to be filled in.</source>
      <translation>此项必须填写。</translation>
    </message>
    <message>
      <source>“{text}” is not in the list.</source>
      <translation>“{text}”不在列表中。</translation>
    </message>
    <message>
      <source>The table has no column “{name}”; it has {columns}.</source>
      <translation>数据表中没有“{name}”列；现有的列：{columns}。</translation>
    </message>
    <message>
      <source>{field}: “{text}” looks like a scan for “{key}”.</source>
      <translation>{field}：“{text}”像是为“{key}”扫描的内容。</translation>
    </message>
    <message>
      <source>{field}: “{text}” has no decimal point, and is far more than the example, {sample}.</source>
      <translation>{field}：“{text}”没有小数点，且远大于示例 {sample}。</translation>
    </message>
    <message>
      <source>{field}: “{text}” is not more than zero.</source>
      <translation>{field}：“{text}”不大于零。</translation>
    </message>
    <message>
      <source>Copies is set to {count:,}.</source>
      <translation>份数设为 {count:,}。</translation>
    </message>
    <message>
      <source>An escape command changes the printer's settings.</source>
      <translation>转义命令会更改打印机的设置。</translation>
    </message>
    <message>
      <source>A ZPL command changes the printer's settings.</source>
      <translation>ZPL 命令会更改打印机的设置。</translation>
    </message>
    <message>
      <source>This stores a file on the printer, replacing any of the same name.</source>
      <translation>这会在打印机中存储文件，并覆盖同名文件。</translation>
    </message>
    <message>
      <source>{command} resets the printer or deletes from it.</source>
      <translation>{command} 会重置打印机或删除其中的内容。</translation>
    </message>
    <message>
      <source>{command} changes the printer's settings.</source>
      <translation>{command} 会更改打印机的设置。</translation>
    </message>
    <message>
      <source>There is no file in {path} that ends in {endings}.</source>
      <translation>{path} 中没有以 {endings} 结尾的文件。</translation>
    </message>
    <message>
      <source>This picture is like the old logo but differs in a detail, so it is left as it is.</source>
      <translation>此图片与旧徽标相似，但细节不同，因此保持不变。</translation>
    </message>
    <message>
      <source>This picture may differ from the old logo in a detail, such as small lettering; look at it.</source>
      <translation>此图片可能在细节（如小字）上与旧徽标不同；请查看。</translation>
    </message>
    <message>
      <source>This file has too many labels; change its template.</source>
      <translation>此文件的标签太多；请更改它的模板。</translation>
    </message>
    <message>
      <source>{path} must have exactly one picture, to say which logo is meant.</source>
      <translation>{path} 必须恰好有一张图片，才能确定指的是哪个徽标。</translation>
    </message>
    <message>
      <source>This picture is read from the label's folder; put {name} there.</source>
      <translation>此图片从标签的文件夹读取；请把 {name} 放到那里。</translation>
    </message>
    <message>
      <source>The size of {name} is not known; put a copy of it in the label's folder.</source>
      <translation>{name} 的尺寸未知；请在标签的文件夹中放一份副本。</translation>
    </message>
    <message>
      <source>The picture is replaced, in its frame of {width} x {height} dots.</source>
      <translation>图片已替换，仍在其 {width} x {height} 点的框内。</translation>
    </message>
    <message>
      <source>The label now holds the new picture, and no longer names {name}.</source>
      <translation>标签现在包含新图片，不再引用 {name}。</translation>
    </message>
    <message>
      <source>It has changed since the dry run.</source>
      <translation>它在试运行之后已被更改。</translation>
    </message>
    <message>
      <source>The file is read-only.</source>
      <translation>文件是只读的。</translation>
    </message>
    <message>
      <source>Its folder is read-only.</source>
      <translation>它所在的文件夹是只读的。</translation>
    </message>
    <message>
      <source>In the new folder: {cause}</source>
      <translation>在新文件夹中：{cause}</translation>
    </message>
    <message>
      <source>{other} has the same name, and is written to {path}.</source>
      <translation>{other} 与它同名，且已写入 {path}。</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>组合</translation>
    </message>
    <message>
      <source>{subject} on line {line}</source>
      <translation>第 {line} 行的{subject}</translation>
    </message>
    <message>
      <source>{kind} “{text}”</source>
      <translation>{kind}“{text}”</translation>
    </message>
    <message>
      <source>{count} more like these are not listed.</source>
      <translation>另有 {count} 个类似问题未列出。</translation>
    </message>
    <message>
      <source>Its GS1 barcode is drawn for each row.</source>
      <translation>其 GS1 条码要按每行数据分别绘制。</translation>
    </message>
    <message>
      <source>Its picture is drawn for each row.</source>
      <translation>它的图片要为每一行绘制。</translation>
    </message>
    <message>
      <source>COUNT can't step GS1 data; put a counter in one of its fields.</source>
      <translation>COUNT 无法对 GS1 数据计数；请在其某个字段中使用计数器。</translation>
    </message>
    <message>
      <source>A field of a stored format can't have a condition, since the printer counts its fields.</source>
      <translation>已存储格式的字段不能带条件，因为打印机按顺序计数字段。</translation>
    </message>
    <message>
      <source>The counter {name} can't step inside a stored format.</source>
      <translation>计数器 {name} 无法在已存储的格式中计数。</translation>
    </message>
    <message>
      <source>This font would stay on for the next receipt. Start the receipt with a SETLP too.</source>
      <translation>此字体会保留到下一张收据。请在收据开头也加上 SETLP。</translation>
    </message>
    <message>
      <source>The label can't be stored as a format: {cause}</source>
      <translation>标签无法存为格式文件：{cause}</translation>
    </message>
    <message>
      <source>{subject} can't be copied as text.</source>
      <translation>{subject}无法作为文本复制。</translation>
    </message>
    <message>
      <source>{subject} adapts to each row's values.</source>
      <translation>{subject}会随每行的值而变化。</translation>
    </message>
    <message>
      <source>{subject} is drawn for each row.</source>
      <translation>{subject}要为每一行绘制。</translation>
    </message>
    <message>
      <source>{subject} is wrapped and drawn for each row, as a picture.</source>
      <translation>{subject}要为每一行换行并绘制为图片。</translation>
    </message>
    <message>
      <source>The file must hold one label that ends in PRINT.</source>
      <translation>文件必须只含一个以 PRINT 结尾的标签。</translation>
    </message>
    <message>
      <source>COUNT would start again with each copy of {subject}.</source>
      <translation>{subject}的每一份都会让 COUNT 重新开始。</translation>
    </message>
    <message>
      <source>{subject} prints only under a condition.</source>
      <translation>{subject}只在满足条件时打印。</translation>
    </message>
    <message>
      <source>{subject}: {cause}</source>
      <translation>{subject}：{cause}</translation>
    </message>
    <message>
      <source>A name has up to 8 letters or digits, and up to 3 after a dot.</source>
      <translation>名称最多 8 个字母或数字，点之后最多 3 个。</translation>
    </message>
    <message>
      <source>It has a variable outside the label, or two backslashes that are not a field.</source>
      <translation>其中有位于标签之外的变量，或有不是字段的两个反斜杠。</translation>
    </message>
    <message>
      <source>Copies must be from {low} to {high}.</source>
      <translation>份数应在 {low} 到 {high} 之间。</translation>
    </message>
    <message>
      <source>Only text has a font.</source>
      <translation>只有文本才有字体。</translation>
    </message>
    <message>
      <source>The file is now in UTF-8, but the printer reads {encoding}. Send converts it; a program that sends the file as it is will print other letters.</source>
      <translation>文件现为 UTF-8，但打印机按 {encoding} 读取。“发送”会转换它；原样发送文件的程序则会打印出别的字符。</translation>
    </message>
    <message>
      <source>Opened again, the file would be taken for the {new}, not the {old}. Choose its model when you open it.</source>
      <translation>再次打开时，文件会被识别为 {new} 而不是 {old}。打开时请选择其机型。</translation>
    </message>
    <message>
      <source>COUNT would step {new} instead of {old}; put what follows the number into a text of its own.</source>
      <translation>COUNT 将对 {new} 而不是 {old} 计数；请把数字后面的内容放到单独的文本中。</translation>
    </message>
    <message>
      <source>The new text can't hold a line break or a control character.</source>
      <translation>新文本不能含有换行或控制字符。</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal commas, so the point in “{text}” may mark thousands; write it as in 1299 or 1.299,00.</source>
      <translation>“{column}”列使用逗号作小数点，因此“{text}”中的点可能是千位分隔符；请写成 1299 或 1.299,00 的形式。</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal commas, but the comma in “{text}” would be read as a thousands mark; give the computed value a locale such as de, or write it as in 1.25 or 1250.</source>
      <translation>“{column}”列使用逗号作小数点，但“{text}”中的逗号会被读作千位分隔符；请为计算值指定语言区域（如 de），或写成 1.25 或 1250 的形式。</translation>
    </message>
    <message>
      <source>Column “{column}” has decimal points, but the comma in “{text}” would be read as a decimal comma; give the computed value a locale such as en, or write it as in 1.25 or 1250.</source>
      <translation>“{column}”列使用点作小数点，但“{text}”中的逗号会被读作小数点；请为计算值指定语言区域（如 en），或写成 1.25 或 1250 的形式。</translation>
    </message>
    <message>
      <source>The comma in “{text}” was read as a thousands mark, not as a decimal comma.</source>
      <translation>“{text}”中的逗号已按千位分隔符读取，而非小数点。</translation>
    </message>
    <message>
      <source>The comma in “{text}” was read as a decimal comma, not as a thousands mark.</source>
      <translation>“{text}”中的逗号已按小数点读取，而非千位分隔符。</translation>
    </message>
    <message>
      <source>Row {row} has no value in {column}, and may be a line of “{value}”.</source>
      <translation>第 {row} 行的 {column} 没有值，它可能是“{value}”的一条明细。</translation>
    </message>
    <message>
      <source>Row {row} has no usable value in {column}, and may be a line of “{value}”.</source>
      <translation>第 {row} 行的 {column} 没有可用的值，它可能是“{value}”的一行。</translation>
    </message>
    <message>
      <source>Row {row} has more or fewer cells than the header, and may be a line of “{value}” in {column}.</source>
      <translation>第 {row} 行的单元格比表头多或少，它可能是 {column} 中“{value}”的一行。</translation>
    </message>
    <message>
      <source>Row {row} has no value in {column}, which says what label it is a line of.</source>
      <translation>第 {row} 行的 {column} 没有值，而该列决定它属于哪个标签。</translation>
    </message>
    <message>
      <source>Rows {first} and {row} both have “{value}” in {column}, but are apart; sort by it.</source>
      <translation>第 {first} 行和第 {row} 行的 {column} 都是“{value}”，但不相邻；请按该列排序。</translation>
    </message>
    <message>
      <source>This label has only {count} of the {total} rows with “{value}” in {column}; the others are not chosen, or spell it differently.</source>
      <translation>{column} 为“{value}”的行共 {total} 行，此标签只有其中 {count} 行；其余的未被选中，或写法不同。</translation>
    </message>
    <message>
      <source>None of the chosen rows has “{value}” in {column}.</source>
      <translation>所选的行中没有一行的 {column} 是“{value}”。</translation>
    </message>
    <message>
      <source>No row has “{value}” in {column}.</source>
      <translation>没有哪一行的 {column} 是“{value}”。</translation>
    </message>
    <message>
      <source>“{text}” is not a number of copies from 0 to {most}.</source>
      <translation>“{text}”不是 0 到 {most} 之间的份数。</translation>
    </message>
    <message>
      <source>“{text}” is not among rows 1 to {count}; write rows as in 1-20, 35.</source>
      <translation>“{text}”不在第 1 到 {count} 行之内；请写成 1-20, 35 的形式。</translation>
    </message>
    <message>
      <source>No broken batch of these rows is on record, so they get new numbers.</source>
      <translation>没有这些行的批量打印中断记录，因此将使用新的编号。</translation>
    </message>
    <message>
      <source>Row {row} (line {line} of the table): {cause}</source>
      <translation>第 {row} 行（数据表文件第 {line} 行）：{cause}</translation>
    </message>
    <message>
      <source>{names} will print unfilled.</source>
      <translation>{names} 将不经填充直接打印。</translation>
    </message>
    <message>
      <source>The column “{column}” is used in place of the computed value {name}; if that is not meant, rename one of them.</source>
      <translation>“{column}”列取代了计算值 {name}；如果并非有意，请重命名其中之一。</translation>
    </message>
    <message>
      <source>This table lacks “{name}”, the label's column for copies, so each row gets the label's own quantity.</source>
      <translation>此数据表缺少标签的份数列“{name}”，因此每行按标签自身的数量打印。</translation>
    </message>
    <message>
      <source>A stored format can't wrap or shrink text: the printer puts each value on one line.</source>
      <translation>已存储的格式无法换行或缩小文本：打印机会把每个值打印在一行上。</translation>
    </message>
    <message>
      <source>{item} holds UTF-8, which some scanners read as other letters.</source>
      <translation>{item}含有 UTF-8，有些扫描器会读成其他字符。</translation>
    </message>
    <message>
      <source>A stored format can't draw {subject} as it is previewed.</source>
      <translation>已存储的格式无法按预览绘制{subject}。</translation>
    </message>
    <message>
      <source>A stored format can't wrap, shrink or align {subject}.</source>
      <translation>已存储的格式无法对{subject}换行、缩小或对齐。</translation>
    </message>
    <message>
      <source>{code} seems to have its check digit already, but {type} adds another, so it scans as {scanned}; if it has one, write it as 0{code}.</source>
      <translation>{code} 似乎已含校验位，但 {type} 会再加一位，因此扫描结果为 {scanned}；如果已含校验位，请写成 0{code}。</translation>
    </message>
    <message>
      <source>{code} is shorter than the other codes of its column; {type} adds a check digit, so it scans as {scanned}.</source>
      <translation>{code} 比同列的其他代码短；{type} 会添加校验位，因此扫描结果为 {scanned}。</translation>
    </message>
    <message>
      <source>Columns {numbers} are all called “{name}”; give the one you mean by its number.</source>
      <translation>第 {numbers} 列都名为“{name}”；请用列号指定。</translation>
    </message>
    <message>
      <source>The label takes {name} from the column “{heading}”, which the table lacks (it has {columns}); rename that column back, or choose another.</source>
      <translation>标签的 {name} 取自“{heading}”列，但表格没有该列（现有：{columns}）；请把该列改回原名，或选择另一列。</translation>
    </message>
    <message>
      <source>The table has no column for {names} (it has {columns}).</source>
      <translation>表格没有对应 {names} 的列（现有：{columns}）。</translation>
    </message>
    <message>
      <source>{name} is set to have no column, so its sample “{text}” prints on every label.</source>
      <translation>{name} 被设为不使用任何列，因此每个标签都会打印其示例值“{text}”。</translation>
    </message>
    <message>
      <source>{name} is “{text}”, but the label is in {currency}; only the number is used, unconverted.</source>
      <translation>{name} 是“{text}”，但标签使用 {currency}；只采用其中的数字，不做换算。</translation>
    </message>
    <message>
      <source>{name} is “{text}”, but other rows are in {unit}; only the number is used, unconverted.</source>
      <translation>{name} 是“{text}”，但其他行使用 {unit}；只采用其中的数字，不做换算。</translation>
    </message>
    <message>
      <source>“{text}” was found but not replaced in the formula or the sample of {name}; edit it in the Data tab.</source>
      <translation>在 {name} 的公式或示例值中找到了“{text}”，但未替换；请在“数据”选项卡中编辑。</translation>
    </message>
    <message>
      <source>“{text}” was found but not replaced, because it is split across runs of CONCAT; edit it by hand.</source>
      <translation>找到了“{text}”但未替换，因为它跨越了 CONCAT 的多个文本段；请手动修改。</translation>
    </message>
    <message>
      <source>This label can't be printed without the rest of its file.</source>
      <translation>此标签离开文件的其余部分无法打印。</translation>
    </message>
    <message>
      <source>The printer would take it for a command.</source>
      <translation>打印机会把它当作命令。</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number.</source>
      <translation>“{text}”不是整数。</translation>
    </message>
    <message>
      <source>It must be one word.</source>
      <translation>必须是一个词。</translation>
    </message>
    <message>
      <source>A comma would start a new segment of this manual-mode QR code.</source>
      <translation>在此手动模式 QR 码中，逗号会开始新的数据段。</translation>
    </message>
    <message>
      <source>The formula in cell {cell} has no result; open the file in a spreadsheet and save it.</source>
      <translation>单元格 {cell} 中的公式没有结果；请用电子表格软件打开并保存该文件。</translation>
    </message>
    <message>
      <source>Column “{column}” holds binary data, not text.</source>
      <translation>“{column}”列中是二进制数据，不是文本。</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}; delete what is struck out.</source>
      <translation>“{column}”列中是 {text}；请删除被划掉的内容。</translation>
    </message>
    <message>
      <source>Column “{column}” has raised or lowered digits, which would print as {text}; write it on one level, as in 4.99.</source>
      <translation>“{column}”列含有上标或下标数字，会打印成 {text}；请写在同一水平线上，如 4.99。</translation>
    </message>
    <message>
      <source>Column “{column}” holds the spreadsheet error {text}.</source>
      <translation>“{column}”列含有电子表格错误值 {text}。</translation>
    </message>
    <message>
      <source>In column “{column}”, {text} is struck out, but is used all the same.</source>
      <translation>“{column}”列中的 {text} 带有删除线，但仍被使用。</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}: a spreadsheet shortened the number, and its digits are lost. Format the column as text and enter it again, or use the workbook itself.</source>
      <translation>“{column}”列含有 {text}：电子表格软件缩写了该数字，部分数位已丢失。请将该列设为文本格式后重新输入，或直接使用工作簿文件。</translation>
    </message>
    <message>
      <source>Column “{column}” holds {text}, a database's word for an empty cell.</source>
      <translation>“{column}”列中是 {text}，这是数据库表示空单元格的词。</translation>
    </message>
    <message>
      <source>The formula in cell {cell} gives 0, and may never have been worked out; open the file in a spreadsheet and save it.</source>
      <translation>单元格 {cell} 中的公式结果为 0，可能从未计算过；请用电子表格软件打开并保存该文件。</translation>
    </message>
    <message>
      <source>The format of cell {cell} can't be followed, so it prints as {text}.</source>
      <translation>无法套用单元格 {cell} 的格式，将打印为 {text}。</translation>
    </message>
    <message>
      <source>The view takes more than the limit of {limit:,} steps to work out.</source>
      <translation>计算该视图所需的步数超过 {limit:,} 的上限。</translation>
    </message>
    <message>
      <source>“{name}” can't be read from the database: {cause}.</source>
      <translation>无法从数据库读取“{name}”：{cause}。</translation>
    </message>
    <message>
      <source>The database can't be read: {cause}.</source>
      <translation>无法读取数据库：{cause}。</translation>
    </message>
    <message>
      <source>Line {line} of the table is not {encoding}; name its encoding, or save it as UTF-8.</source>
      <translation>数据表第 {line} 行不是 {encoding}；请指定其编码，或另存为 UTF-8。</translation>
    </message>
    <message>
      <source>The table is not {encoding}; name its encoding, or save it as UTF-8.</source>
      <translation>数据表的编码不是 {encoding}；请指定其编码，或另存为 UTF-8。</translation>
    </message>
    <message>
      <source>DuckDB may have shortened or wrapped this table to fit the screen; export it with .mode csv.</source>
      <translation>DuckDB 可能为适应屏幕而截短或折行了此数据表；请用 .mode csv 导出。</translation>
    </message>
    <message>
      <source>The table has a line for each cell; export it again without psql's \x or MySQL's \G.</source>
      <translation>数据表的每个单元格各占一行；请不用 psql 的 \x 或 MySQL 的 \G 重新导出。</translation>
    </message>
    <message>
      <source>The table is larger than the limit of {size} MB for its format; save it as CSV or XLSX.</source>
      <translation>数据表超过此格式 {size} MB 的上限；请另存为 CSV 或 XLSX。</translation>
    </message>
    <message>
      <source>No row has “{key}” in column “{column}”.</source>
      <translation>没有哪一行的“{column}”列是“{key}”。</translation>
    </message>
    <message>
      <source>More than one row has “{key}” in column “{column}”: see lines {first} and {second} of the table.</source>
      <translation>不止一行的“{column}”列是“{key}”：见数据表的第 {first} 行和第 {second} 行。</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} of the table is never closed.</source>
      <translation>数据表第 {line} 行的引号没有闭合。</translation>
    </message>
    <message>
      <source>{path} is damaged, protected or not a table; save it as CSV, XLSX or ODS.</source>
      <translation>{path} 已损坏、受保护或不是数据表；请另存为 CSV、XLSX 或 ODS。</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”; choose from {names}.</source>
      <translation>没有工作表“{name}”；可选：{names}。</translation>
    </message>
    <message>
      <source>Sheet “{name}” was used; {others} would fit too.</source>
      <translation>已使用工作表“{name}”；{others} 也适用。</translation>
    </message>
    <message>
      <source>Sheet “{name}” was used, and not “{other}”, which has no column for {names}.</source>
      <translation>已使用工作表“{name}”，而不是“{other}”，后者没有对应 {names} 的列。</translation>
    </message>
    <message>
      <source>The table was read as {encoding}, but that is a doubtful guess: it may be {other}.</source>
      <translation>数据表按 {encoding} 读取，但这一推测未必准确：也可能是 {other}。</translation>
    </message>
    <message>
      <source>The table was read as {encoding}, which is a guess.</source>
      <translation>数据表按推测的编码 {encoding} 读取。</translation>
    </message>
    <message>
      <source>Every row of {path} is hidden.</source>
      <translation>{path} 的所有行都已隐藏。</translation>
    </message>
    <message>
      <source>{path} has no rows of data under a header.</source>
      <translation>{path} 的表头下没有数据行。</translation>
    </message>
    <message>
      <source>Lines that are no rows of the table are left out: {count}, from line {line} on.</source>
      <translation>不属于数据表的行已略去：共 {count} 行，从第 {line} 行起。</translation>
    </message>
    <message>
      <source>Rows that the sheet hides or filters out are printed too: {count}.</source>
      <translation>工作表中被隐藏或筛选掉的 {count} 行也会打印。</translation>
    </message>
    <message>
      <source>Line {line} ({cells}) was taken for the header; it and the rows above it are not printed.</source>
      <translation>第 {line} 行（{cells}）被视为表头；该行及其上方各行不会打印。</translation>
    </message>
    <message>
      <source>Line {line} ({cells}) was taken for the header, and is not printed.</source>
      <translation>第 {line} 行（{cells}）被视为表头，不会打印。</translation>
    </message>
    <message>
      <source>It has more cells than the header; a value with a separator in it needs quotation marks.</source>
      <translation>其单元格比表头多；含分隔符的值需要加引号。</translation>
    </message>
    <message>
      <source>It has fewer cells than the header; a value with a line break in it needs quotation marks.</source>
      <translation>它的单元格少于标题行；含换行的值需要加引号。</translation>
    </message>
    <message>
      <source>A quoted cell spans several lines that look like rows of their own; look for a stray quotation mark.</source>
      <translation>有带引号的单元格跨了多行，而这些行看起来是独立的数据行；请检查是否有多余的引号。</translation>
    </message>
    <message>
      <source>The table is longer than the limit of {limit:,} rows; split it.</source>
      <translation>数据表超过 {limit:,} 行的上限；请拆分。</translation>
    </message>
    <message>
      <source>The table is wider than the limit of {limit:,} columns.</source>
      <translation>数据表超过 {limit:,} 列的上限。</translation>
    </message>
    <message>
      <source>The table is too large to read: the limit is {cells:,} cells or {size} MB, unpacked.</source>
      <translation>数据表太大，无法读取：上限为 {cells:,} 个单元格或解压后 {size} MB。</translation>
    </message>
    <message>
      <source>The table's rows can't be kept in a temporary file ({cause}); make room in the temporary folder.</source>
      <translation>无法将数据表的行存入临时文件（{cause}）；请为临时文件夹腾出空间。</translation>
    </message>
    <message>
      <source>Every cell that the label prints is blank.</source>
      <translation>标签要打印的单元格全部为空。</translation>
    </message>
    <message>
      <source>One merged cell fills both “{first}” and “{second}” with “{text}”.</source>
      <translation>“{first}”和“{second}”取自同一个合并单元格，值都是“{text}”。</translation>
    </message>
    <message>
      <source>The table is a binary workbook (.xlsb), which can't be read; save it as XLSX.</source>
      <translation>数据表是二进制工作簿（.xlsb），无法读取；请另存为 XLSX。</translation>
    </message>
    <message>
      <source>The file ends in the middle of the data on line {line}.</source>
      <translation>文件在第 {line} 行的数据中途结束。</translation>
    </message>
    <message>
      <source>Line {line} seems to hold binary data, which Send could damage. Send the file unchanged, with --raw.</source>
      <translation>第 {line} 行似乎含有二进制数据，发送时可能被损坏。请用 --raw 原样发送文件。</translation>
    </message>
    <message>
      <source>{cause} Split the lines in the window, or send the file as it is with --raw.</source>
      <translation>{cause}请在窗口中拆分这些行，或用 --raw 原样发送文件。</translation>
    </message>
    <message>
      <source>{cause} Choose an encoding that can, or print exactly as previewed.</source>
      <translation>{cause}请选择能表示它的编码，或完全按预览打印。</translation>
    </message>
    <message>
      <source>{name} is damaged, or is not a TrueType font.</source>
      <translation>{name} 已损坏，或不是 TrueType 字体。</translation>
    </message>
    <message>
      <source>{name} is a collection, or has PostScript outlines; choose a plain .ttf file.</source>
      <translation>{name} 是字体集，或使用 PostScript 轮廓；请选择普通的 .ttf 文件。</translation>
    </message>
    <message>
      <source>The font file {name} is not on this computer.</source>
      <translation>本机没有字体文件 {name}。</translation>
    </message>
    <message>
      <source>{name} is not a TrueType or OpenType font.</source>
      <translation>{name} 不是 TrueType 或 OpenType 字体。</translation>
    </message>
    <message>
      <source>The typeface {name} is not installed on this computer.</source>
      <translation>本机未安装系统字体 {name}。</translation>
    </message>
    <message>
      <source>Give the model a name.</source>
      <translation>请为机型命名。</translation>
    </message>
    <message>
      <source>There is already a model called {name}.</source>
      <translation>已有名为 {name} 的机型。</translation>
    </message>
    <message>
      <source>{name} is not one of your own models.</source>
      <translation>{name} 不是您自定义的机型。</translation>
    </message>
    <message>
      <source>There is no profile {id}; choose from {known}.</source>
      <translation>没有机型配置 {id}；可选：{known}。</translation>
    </message>
    <message>
      <source>The name {path} must end in .png or .pdf.</source>
      <translation>名称 {path} 必须以 .png 或 .pdf 结尾。</translation>
    </message>
    <message>
      <source>There is no label to draw.</source>
      <translation>没有可绘制的标签。</translation>
    </message>
    <message>
      <source>This picture is in the label already.</source>
      <translation>此图片已在标签中。</translation>
    </message>
    <message>
      <source>A variable chooses this picture, so it has no one set of dots.</source>
      <translation>此图片由变量决定，因此没有固定的点阵。</translation>
    </message>
    <message>
      <source>The label only names this picture's file. Save the label in a folder, with a fixed name for the file.</source>
      <translation>标签只记录了此图片的文件名。请把标签保存到文件夹中，并为该文件使用固定的名称。</translation>
    </message>
    <message>
      <source>Nothing of the picture lies in that rectangle.</source>
      <translation>该矩形内没有图片的任何部分。</translation>
    </message>
    <message>
      <source>Only a picture can be given another picture.</source>
      <translation>只有图片才能换成另一张图片。</translation>
    </message>
    <message>
      <source>The file is damaged, or is not a PNG, JPEG, BMP, GIF, PCX or SVG picture.</source>
      <translation>文件已损坏，或不是 PNG、JPEG、BMP、GIF、PCX 或 SVG 图片。</translation>
    </message>
    <message>
      <source>{name} can't be read from the label's folder. Put it there, or use Replace picture.</source>
      <translation>无法从标签的文件夹读取 {name}。请把它放到那里，或使用“替换图片”。</translation>
    </message>
    <message>
      <source>The item on line {line} can't be drawn, so it has no dots to work on.</source>
      <translation>第 {line} 行的对象无法绘制，因此没有可处理的点。</translation>
    </message>
    <message>
      <source>These items are too large, or too far off the label, to combine.</source>
      <translation>这些对象太大或离标签太远，无法合成。</translation>
    </message>
    <message>
      <source>Counters and variables change from label to label, so they can't be combined.</source>
      <translation>计数器和变量在每张标签上都不同，无法合成。</translation>
    </message>
    <message>
      <source>An inverse line among these items would change the dots; select it and all it covers.</source>
      <translation>这些对象之间的反色线条会改变图像；请连同它及其覆盖的对象一起选中。</translation>
    </message>
    <message>
      <source>Nothing was sent, because the job changes the printer.</source>
      <translation>该任务会更改打印机，因此未发送任何内容。</translation>
    </message>
    <message>
      <source>Row {row} has no value for {name}.</source>
      <translation>第 {row} 行没有 {name} 的值。</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <translation>简体中文</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <translation>繁体中文</translation>
    </message>
    <message>
      <source>Korean</source>
      <translation>韩文</translation>
    </message>
    <message>
      <source>Japanese</source>
      <translation>日文</translation>
    </message>
    <message>
      <source>Thai</source>
      <translation>泰文</translation>
    </message>
    <message>
      <source>Central European</source>
      <translation>中欧</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>西里尔文</translation>
    </message>
    <message>
      <source>Western European</source>
      <translation>西欧</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>希腊文</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>土耳其文</translation>
    </message>
    <message>
      <source>Hebrew</source>
      <translation>希伯来文</translation>
    </message>
    <message>
      <source>Arabic</source>
      <translation>阿拉伯文</translation>
    </message>
    <message>
      <source>Baltic</source>
      <translation>波罗的海</translation>
    </message>
    <message>
      <source>Vietnamese</source>
      <translation>越南文</translation>
    </message>
    <message>
      <source>Shipping 4×6</source>
      <translation>4×6 运单</translation>
    </message>
    <message>
      <source>Shelf price</source>
      <translation>货架价签</translation>
    </message>
    <message>
      <source>Asset tag</source>
      <translation>资产标签</translation>
    </message>
    <message>
      <source>Chinese waybill</source>
      <translation>中文快递面单</translation>
    </message>
    <message>
      <source>Receipt</source>
      <translation>收据</translation>
    </message>
    <message>
      <source>Shelf offer</source>
      <translation>促销价签</translation>
    </message>
    <message>
      <source>Deli label</source>
      <translation>熟食标签</translation>
    </message>
    <message>
      <source>Carton</source>
      <translation>纸箱</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>地址</translation>
    </message>
    <message>
      <source>Delivery note</source>
      <translation>送货单</translation>
    </message>
    <message>
      <source>Parking ticket</source>
      <translation>违停罚单</translation>
    </message>
    <message>
      <source>System</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation>浅色主题</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <translation>深色主题</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>毫米</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>英寸</translation>
    </message>
    <message>
      <source>Dots</source>
      <translation>点</translation>
    </message>
    <message>
      <source>Locked items are kept.</source>
      <translation>已锁定的对象会保留。</translation>
    </message>
    <message>
      <source>Insert a row</source>
      <translation>插入行</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Insert a column</source>
      <translation>插入列</translation>
    </message>
    <message>
      <source>Delete the rows</source>
      <translation>删除行</translation>
    </message>
    <message>
      <source>Delete the columns</source>
      <translation>删除列</translation>
    </message>
    <message>
      <source>Merge the cells</source>
      <translation>合并单元格</translation>
    </message>
    <message>
      <source>Split the cells</source>
      <translation>拆分单元格</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>对齐</translation>
    </message>
    <message>
      <source>Borders</source>
      <translation>边框</translation>
    </message>
    <message>
      <source>This item is locked, or has no fixed position.</source>
      <translation>此对象已锁定，或没有固定位置。</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>移动</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>参考线</translation>
    </message>
    <message>
      <source>Rows and columns</source>
      <translation>行和列</translation>
    </message>
    <message>
      <source>Rows: {rows}, columns: {columns}</source>
      <translation>{rows} 行 × {columns} 列</translation>
    </message>
    <message>
      <source>Slanting line, {length}</source>
      <translation>斜线，{length}</translation>
    </message>
    <message>
      <source>Horizontal line, {length}</source>
      <translation>水平线，{length}</translation>
    </message>
    <message>
      <source>Vertical line, {length}</source>
      <translation>垂直线，{length}</translation>
    </message>
    <message>
      <source>Table, {rows} × {columns} cells</source>
      <translation>表格，{rows} 行 × {columns} 列</translation>
    </message>
    <message>
      <source>Picture in rows</source>
      <translation>分行图片</translation>
    </message>
    <message>
      <source>Receipt text</source>
      <translation>收据文本</translation>
    </message>
    <message>
      <source>Group of {count}</source>
      <translation>组合（{count} 个对象）</translation>
    </message>
    <message>
      <source>{kind}, {width} × {height}</source>
      <translation>{kind}，{width} × {height}</translation>
    </message>
    <message>
      <source>Print head</source>
      <translation>打印头</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>创建副本</translation>
    </message>
    <message>
      <source>Reorder</source>
      <translation>调整顺序</translation>
    </message>
    <message>
      <source>Resize</source>
      <translation>调整大小</translation>
    </message>
    <message>
      <source>Printer fonts and barcodes take the nearest size that the printer has.</source>
      <translation>打印机字体和条码会采用打印机支持的最接近的尺寸。</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>旋转</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>标尺</translation>
    </message>
    <message>
      <source>Drag onto the label to add a guide.</source>
      <translation>拖到标签上可添加参考线。</translation>
    </message>
    <message>
      <source>Canvas</source>
      <translation>画布</translation>
    </message>
    <message>
      <source>Drag a rectangle over the picture.</source>
      <translation>在图片上拖出一个矩形。</translation>
    </message>
    <message>
      <source>Click or drag on the label, or press Enter.</source>
      <translation>在标签上单击或拖动，或按 Enter。</translation>
    </message>
    <message>
      <source>This label uses a stored format. Its values are in Properties.</source>
      <translation>此标签使用已存储的格式，其值见“属性”。</translation>
    </message>
    <message>
      <source>This item is locked.</source>
      <translation>此对象已锁定。</translation>
    </message>
    <message>
      <source>This item is hidden.</source>
      <translation>此对象已隐藏。</translation>
    </message>
    <message>
      <source>{count} objects selected</source>
      <translation>已选择 {count} 个对象</translation>
    </message>
    <message>
      <source>Esc cancels.</source>
      <translation>按 Esc 取消。</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>选择</translation>
    </message>
    <message>
      <source>Text in a printer font</source>
      <translation>打印机字体文本</translation>
    </message>
    <message>
      <source>Text in any typeface</source>
      <translation>系统字体文本</translation>
    </message>
    <message>
      <source>Retail barcode (EAN, UPC)</source>
      <translation>商品条码（EAN、UPC）</translation>
    </message>
    <message>
      <source>Rounded rectangle</source>
      <translation>圆角矩形</translation>
    </message>
    <message>
      <source>Filled rectangle</source>
      <translation>实心矩形</translation>
    </message>
    <message>
      <source>Filled ellipse</source>
      <translation>实心椭圆</translation>
    </message>
    <message>
      <source>Erase a rectangle</source>
      <translation>擦除矩形区域</translation>
    </message>
    <message>
      <source>Crop</source>
      <translation>裁剪</translation>
    </message>
    <message>
      <source>Replace a part…</source>
      <translation>替换一部分…</translation>
    </message>
    <message>
      <source>Edit text</source>
      <translation>编辑文本</translation>
    </message>
    <message>
      <source>Tab goes to the next cell, Enter finishes, Shift+Enter adds a line, Esc cancels.</source>
      <translation>Tab 转到下一个单元格，Enter 完成，Shift+Enter 换行，Esc 取消。</translation>
    </message>
    <message>
      <source>Enter finishes, Shift+Enter adds a line, Esc cancels.</source>
      <translation>Enter 完成，Shift+Enter 换行，Esc 取消。</translation>
    </message>
    <message>
      <source>Enter finishes, Esc cancels.</source>
      <translation>Enter 完成，Esc 取消。</translation>
    </message>
    <message>
      <source>Turn into a text box</source>
      <translation>转为文本框</translation>
    </message>
    <message>
      <source>Add {item}</source>
      <translation>添加{item}</translation>
    </message>
    <message>
      <source>Choose the rows and columns.</source>
      <translation>请选择行数和列数。</translation>
    </message>
    <message>
      <source>Italic</source>
      <translation>斜体</translation>
    </message>
    <message>
      <source>Strike through</source>
      <translation>删除线</translation>
    </message>
    <message>
      <source>Small and raised</source>
      <translation>小号上标</translation>
    </message>
    <message>
      <source>Larger</source>
      <translation>增大</translation>
    </message>
    <message>
      <source>Smaller</source>
      <translation>减小</translation>
    </message>
    <message>
      <source>Before and after</source>
      <translation>前后对比</translation>
    </message>
    <message>
      <source>{name} on disk</source>
      <translation>磁盘上的 {name}</translation>
    </message>
    <message>
      <source>One pixel a dot</source>
      <translation>一个像素对应一点</translation>
    </message>
    <message>
      <source>Save the sheet…</source>
      <translation>保存对比图…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Save the sheet</source>
      <translation>保存对比图</translation>
    </message>
    <message>
      <source>The name {path} must end in .png.</source>
      <translation>名称 {path} 必须以 .png 结尾。</translation>
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation>已保存 {name}。</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>转换</translation>
    </message>
    <message>
      <source>This turns what is printed. To see a sideways label upright, use Landscape in Properties.</source>
      <translation>这会旋转打印结果。若只想摆正查看侧向的标签，请使用“属性”中的“横向”。</translation>
    </message>
    <message>
      <source>No</source>
      <translation>不旋转</translation>
    </message>
    <message>
      <source>Before: {label}</source>
      <translation>转换前：{label}</translation>
    </message>
    <message>
      <source>After: {label}</source>
      <translation>转换后：{label}</translation>
    </message>
    <message>
      <source>Everything is kept, and there are no new problems.</source>
      <translation>所有内容均已保留，没有新的问题。</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>第 {line} 行</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>更改内容</translation>
    </message>
    <message>
      <source>Printer</source>
      <translation>打印机</translation>
    </message>
    <message>
      <source>Turn counter-clockwise</source>
      <translation>逆时针旋转</translation>
    </message>
    <message>
      <source>As it is, or smaller to fit</source>
      <translation>保持原样，必要时缩小</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>自定义</translation>
    </message>
    <message>
      <source>Converting…</source>
      <translation>正在转换…</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Import and print</source>
      <translation>导入并打印</translation>
    </message>
    <message>
      <source>To fit</source>
      <translation>按需旋转</translation>
    </message>
    <message>
      <source>Resolution of the source</source>
      <translation>源文件的分辨率</translation>
    </message>
    <message>
      <source>Typefaces</source>
      <translation>系统字体</translation>
    </message>
    <message>
      <source>Printer fonts</source>
      <translation>打印机字体</translation>
    </message>
    <message>
      <source>Typefaces look like the source. Printer fonts make the job small.</source>
      <translation>系统字体更像源文件。打印机字体使任务更小。</translation>
    </message>
    <message>
      <source>Automatic resolution</source>
      <translation>自动分辨率</translation>
    </message>
    <message>
      <source>Made for {dpi} dpi</source>
      <translation>按 {dpi} dpi 制作</translation>
    </message>
    <message>
      <source>Reset the frame</source>
      <translation>重置裁剪框</translation>
    </message>
    <message>
      <source>Only this one</source>
      <translation>仅此一个</translation>
    </message>
    <message>
      <source>All of the label is kept.</source>
      <translation>标签的全部内容都已保留。</translation>
    </message>
    <message>
      <source>page {page}</source>
      <translation>第 {page} 页</translation>
    </message>
    <message>
      <source>User manual</source>
      <translation>用户手册</translation>
    </message>
    <message>
      <source>The manual is missing; install the program again.</source>
      <translation>缺少手册；请重新安装本程序。</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>后退</translation>
    </message>
    <message>
      <source>It replaces {path}.</source>
      <translation>它将替换 {path}。</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>失败</translation>
    </message>
    <message>
      <source>Problems: {count:,}</source>
      <translation>问题：{count:,} 个</translation>
    </message>
    <message>
      <source>Changes: {count:,}</source>
      <translation>更改：{count:,} 处</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>正常</translation>
    </message>
    <message>
      <source>Many files</source>
      <translation>批量处理文件</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>With subfolders</source>
      <translation>包括子文件夹</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>浏览…</translation>
    </message>
    <message>
      <source>Replace a text</source>
      <translation>替换文本</translation>
    </message>
    <message>
      <source>Replace a logo</source>
      <translation>替换徽标</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>检查</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Double-click a file to open it.</source>
      <translation>双击文件即可打开。</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>之前</translation>
    </message>
    <message>
      <source>After</source>
      <translation>之后</translation>
    </message>
    <message>
      <source>There is no folder {path}.</source>
      <translation>没有文件夹 {path}。</translation>
    </message>
    <message>
      <source>Files checked: {count:,}. With problems: {faulty:,}.</source>
      <translation>已检查的文件：{count:,} 个。有问题的：{faulty:,} 个。</translation>
    </message>
    <message>
      <source>Nothing has been written yet. Files to write: {count:,} of {all:,}. Failed: {failed:,}.</source>
      <translation>尚未写入任何内容。待写入的文件：{count:,} 个，共 {all:,} 个。失败：{failed:,} 个。</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>已写入</translation>
    </message>
    <message>
      <source>Files written: {count:,}. Failed: {failed:,}.</source>
      <translation>已写入的文件：{count:,} 个。失败：{failed:,} 个。</translation>
    </message>
    <message>
      <source>Dry run</source>
      <translation>试运行</translation>
    </message>
    <message>
      <source>Write the files ({count:,})</source>
      <translation>写入文件（{count:,}）</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>查找</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>替换为</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>区分大小写</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>全词匹配</translation>
    </message>
    <message>
      <source>Type the text to look for.</source>
      <translation>请输入要查找的文本。</translation>
    </message>
    <message>
      <source>Old logo</source>
      <translation>旧徽标</translation>
    </message>
    <message>
      <source>A picture file</source>
      <translation>图片文件</translation>
    </message>
    <message>
      <source>New logo</source>
      <translation>新徽标</translation>
    </message>
    <message>
      <source>Files: {count:,}</source>
      <translation>文件：{count:,} 个</translation>
    </message>
    <message>
      <source>The labels in this folder have no picture.</source>
      <translation>此文件夹中的标签没有图片。</translation>
    </message>
    <message>
      <source>Choose the new logo.</source>
      <translation>请选择新徽标。</translation>
    </message>
    <message>
      <source>As in each file</source>
      <translation>按各文件</translation>
    </message>
    <message>
      <source>Into the folder</source>
      <translation>输出到文件夹</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>旋转</translation>
    </message>
    <message>
      <source>Choose a printer, a size or a turn.</source>
      <translation>请选择打印机、尺寸或旋转。</translation>
    </message>
    <message>
      <source>Choose another folder for the results, so that the files stay as they are.</source>
      <translation>请为结果选择另一个文件夹，以保持原文件不变。</translation>
    </message>
    <message>
      <source>New label</source>
      <translation>新建标签</translation>
    </message>
    <message>
      <source>Blank</source>
      <translation>空白</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>纸张规格</translation>
    </message>
    <message>
      <source>Landscape: design it upright, and print it sideways</source>
      <translation>横向：正向设计，侧向打印</translation>
    </message>
    <message>
      <source>The {printer} prints {width} across.</source>
      <translation>{printer} 的打印宽度为 {width}。</translation>
    </message>
    <message>
      <source>Tick Landscape to print it sideways.</source>
      <translation>勾选“横向”即可侧向打印。</translation>
    </message>
    <message>
      <source>New printer model</source>
      <translation>新建机型</translation>
    </message>
    <message>
      <source>As on its nameplate, such as HM-E300</source>
      <translation>与铭牌一致，如 HM-E300</translation>
    </message>
    <message>
      <source>{dpi} dpi, {count} dots a millimetre</source>
      <translation>{dpi} dpi，每毫米 {count} 点</translation>
    </message>
    <message>
      <source>A new model has the fonts, commands and calibration of the one that it is based on.</source>
      <translation>新机型沿用所基于机型的字体、命令和校准数据。</translation>
    </message>
    <message>
      <source>Based on</source>
      <translation>基于</translation>
    </message>
    <message>
      <source>Print width</source>
      <translation>打印宽度</translation>
    </message>
    <message>
      <source>This label is for {name}; choose another model for it first.</source>
      <translation>此标签正在使用 {name}；请先为它选择其他机型。</translation>
    </message>
    <message>
      <source>Delete the model {name}?</source>
      <translation>要删除机型 {name} 吗？</translation>
    </message>
    <message>
      <source>Text, safe in any editor (EG)</source>
      <translation>文本，可用任何编辑器打开（EG）</translation>
    </message>
    <message>
      <source>Binary, half the size (CG)</source>
      <translation>二进制，大小减半（CG）</translation>
    </message>
    <message>
      <source>Binary, compressed (PCX)</source>
      <translation>二进制，已压缩（PCX）</translation>
    </message>
    <message>
      <source>Binary, smallest ({command})</source>
      <translation>二进制，最小（{command}）</translation>
    </message>
    <message>
      <source>{width} × {height} dots</source>
      <translation>{width} × {height} 点</translation>
    </message>
    <message>
      <source>Keep the proportions</source>
      <translation>保持比例</translation>
    </message>
    <message>
      <source>Invert</source>
      <translation>反色</translation>
    </message>
    <message>
      <source>Threshold (logos, text)</source>
      <translation>阈值（徽标、文字）</translation>
    </message>
    <message>
      <source>Dithering (photos)</source>
      <translation>抖动（照片）</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>Store as</source>
      <translation>存储为</translation>
    </message>
    <message>
      <source>New model…</source>
      <translation>新建机型…</translation>
    </message>
    <message>
      <source>CPCL commands</source>
      <translation>CPCL 命令</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>命令</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>作用</translation>
    </message>
    <message>
      <source>The {printer} does not take the commands in grey.</source>
      <translation>{printer} 不支持灰色显示的命令。</translation>
    </message>
    <message>
      <source>Drag the frame to crop. The arrow keys move it, and with Shift they size it.</source>
      <translation>拖动框以裁剪。方向键可移动它，按住 Shift 可调整大小。</translation>
    </message>
    <message>
      <source>Sans, like Arial</source>
      <translation>无衬线，类似 Arial</translation>
    </message>
    <message>
      <source>Sans, bold</source>
      <translation>无衬线，粗体</translation>
    </message>
    <message>
      <source>Condensed</source>
      <translation>窄体</translation>
    </message>
    <message>
      <source>Condensed, bold</source>
      <translation>窄体，粗体</translation>
    </message>
    <message>
      <source>Serif, bold</source>
      <translation>衬线，粗体</translation>
    </message>
    <message>
      <source>Fixed width</source>
      <translation>等宽</translation>
    </message>
    <message>
      <source>Script</source>
      <translation>手写体</translation>
    </message>
    <message>
      <source>Stand-in for {font}</source>
      <translation>{font} 的替代字体</translation>
    </message>
    <message>
      <source>Only the printer can read {font}. Choose what looks like it on paper, and the preview and checks will use that in every label. What is sent does not change.</source>
      <translation>只有打印机能读取 {font}。请选择与其打印效果相近的字体，所有标签的预览和检查都将使用它。发送的内容不变。</translation>
    </message>
    <message>
      <source>Font file…</source>
      <translation>字体文件…</translation>
    </message>
    <message>
      <source>Typeface</source>
      <translation>系统字体</translation>
    </message>
    <message>
      <source>Guess from the name</source>
      <translation>根据名称推测</translation>
    </message>
    <message>
      <source>The text below prints {width} wide.</source>
      <translation>下方文本的打印宽度为 {width}。</translation>
    </message>
    <message>
      <source>This font file is no longer there.</source>
      <translation>此字体文件已不存在。</translation>
    </message>
    <message>
      <source>Fonts</source>
      <translation>字体</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>符号</translation>
    </message>
    <message>
      <source>Search the English names: fragile, recycle, snowflake…</source>
      <translation>按英文名称搜索：fragile、recycle、snowflake…</translation>
    </message>
    <message>
      <source>Symbols</source>
      <translation>符号</translation>
    </message>
    <message>
      <source>No symbol has that name. For a hazard pictogram, use a picture file of the official one.</source>
      <translation>没有该名称的符号。危险象形图请使用官方图片文件。</translation>
    </message>
    <message>
      <source>Upload a TrueType font</source>
      <translation>上传 TrueType 字体</translation>
    </message>
    <message>
      <source>No file chosen</source>
      <translation>未选择文件</translation>
    </message>
    <message>
      <source>The printer keeps the font and draws the text itself, so jobs stay small and other programs can still fill its variables. Every printer that prints this label needs the font.</source>
      <translation>字体保存在打印机中，由打印机自行绘制文本，因此任务数据量小，其他程序也仍可填充其中的变量。打印此标签的每台打印机都需要有该字体。</translation>
    </message>
    <message>
      <source>Font file</source>
      <translation>字体文件</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <source>Name on the printer</source>
      <translation>打印机中的名称</translation>
    </message>
    <message>
      <source>Upload</source>
      <translation>上传</translation>
    </message>
    <message>
      <source>The printer has it already</source>
      <translation>打印机中已有此字体</translation>
    </message>
    <message>
      <source>TrueType fonts</source>
      <translation>TrueType 字体</translation>
    </message>
    <message>
      <source>A name is up to 8 letters or digits, and then .TTF.</source>
      <translation>名称为最多 8 个字母或数字，后接 .TTF。</translation>
    </message>
    <message>
      <source>Upload to {printer}</source>
      <translation>上传到 {printer}</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>图片</translation>
    </message>
    <message>
      <source>This picture's dots are not all in the label, so it can't be resized.</source>
      <translation>此图片的点阵不全在标签文件中，无法调整大小。</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>更改</translation>
    </message>
    <message>
      <source>The lines of the chosen change</source>
      <translation>所选更改的代码行</translation>
    </message>
    <message>
      <source>The difference</source>
      <translation>差异</translation>
    </message>
    <message>
      <source>Revert</source>
      <translation>撤回</translation>
    </message>
    <message>
      <source>Revert all</source>
      <translation>全部撤回</translation>
    </message>
    <message>
      <source>Before and after…</source>
      <translation>前后对比…</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>正在比较…</translation>
    </message>
    <message>
      <source>The two can't be drawn. {cause}</source>
      <translation>无法绘制两者。{cause}</translation>
    </message>
    <message>
      <source>It is the same as the file on disk.</source>
      <translation>与磁盘上的文件相同。</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <translation>没有任何更改。</translation>
    </message>
    <message>
      <source>It prints the same as before.</source>
      <translation>打印结果与之前相同。</translation>
    </message>
    <message>
      <source>Only the first {count:,} changes are listed.</source>
      <translation>只列出前 {count:,} 处更改。</translation>
    </message>
    <message>
      <source>Added: {what}</source>
      <translation>已添加：{what}</translation>
    </message>
    <message>
      <source>Removed: {what}</source>
      <translation>已删除：{what}</translation>
    </message>
    <message>
      <source>Moved: {what}</source>
      <translation>已移动：{what}</translation>
    </message>
    <message>
      <source>Reordered: {what}</source>
      <translation>已调整顺序：{what}</translation>
    </message>
    <message>
      <source>Changed: {what}</source>
      <translation>已更改：{what}</translation>
    </message>
    <message>
      <source>the whole file</source>
      <translation>整个文件</translation>
    </message>
    <message>
      <source>a whole label</source>
      <translation>整个标签</translation>
    </message>
    <message>
      <source>{count} objects</source>
      <translation>{count} 个对象</translation>
    </message>
    <message>
      <source>the label's height, offset or quantity</source>
      <translation>标签的高度、偏移量或数量</translation>
    </message>
    <message>
      <source>a comment</source>
      <translation>注释</translation>
    </message>
    <message>
      <source>lines of the file</source>
      <translation>文件中的行</translation>
    </message>
    <message>
      <source>{change}, and its place or style</source>
      <translation>{change}，以及它的位置或样式</translation>
    </message>
    <message>
      <source>Find in the code</source>
      <translation>在代码中查找</translation>
    </message>
    <message>
      <source>Replaced: {count:,}.</source>
      <translation>已替换：{count:,} 处。</translation>
    </message>
    <message>
      <source>Of this long file, only the labels that the code shows are searched.</source>
      <translation>在此长文件中，只搜索代码窗格显示的标签。</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>替换</translation>
    </message>
    <message>
      <source>Edit code</source>
      <translation>编辑代码</translation>
    </message>
    <message>
      <source>Ctrl+Space lists the commands.</source>
      <translation>按 Ctrl+Space 列出命令。</translation>
    </message>
    <message>
      <source>CPCL code</source>
      <translation>CPCL 代码</translation>
    </message>
    <message>
      <source>{name} can't be reached, so the values are those that were last read.</source>
      <translation>无法访问 {name}，因此使用的是上次读取的值。</translation>
    </message>
    <message>
      <source>Drag onto the label to make a text of it.</source>
      <translation>拖到标签上可生成文本。</translation>
    </message>
    <message>
      <source>Add a variable</source>
      <translation>添加变量</translation>
    </message>
    <message>
      <source>Add to the label</source>
      <translation>添加到标签</translation>
    </message>
    <message>
      <source>As the selected barcode's data</source>
      <translation>用作所选条码的数据</translation>
    </message>
    <message>
      <source>Into the selected text</source>
      <translation>插入所选文本</translation>
    </message>
    <message>
      <source>Change a computed value</source>
      <translation>更改计算值</translation>
    </message>
    <message>
      <source>Counter</source>
      <translation>计数器</translation>
    </message>
    <message>
      <source>Number or price</source>
      <translation>数字或价格</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>公式</translation>
    </message>
    <message>
      <source>GS1 data</source>
      <translation>GS1 数据</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>示例</translation>
    </message>
    <message>
      <source>Stop computing it</source>
      <translation>不再计算</translation>
    </message>
    <message>
      <source>The name becomes an ordinary variable.</source>
      <translation>该名称将变为普通变量。</translation>
    </message>
    <message>
      <source>Type a formula, or choose a ready-made one.</source>
      <translation>输入公式，或选择现成的公式。</translation>
    </message>
    <message>
      <source>A calculation can't be the name. Choose a word, and make the calculation a formula.</source>
      <translation>算式不能作为名称。请选一个词作名称，并把算式写成公式。</translation>
    </message>
    <message>
      <source>There is a computed value called {name} already.</source>
      <translation>已有名为 {name} 的计算值。</translation>
    </message>
    <message>
      <source>Type a value above to see an example.</source>
      <translation>在上方输入一个值即可查看示例。</translation>
    </message>
    <message>
      <source>That is a calculation, so it is kept as a formula.</source>
      <translation>这是算式，因此保存为公式。</translation>
    </message>
    <message>
      <source>The result is empty for these values.</source>
      <translation>按这些值，结果为空。</translation>
    </message>
    <message>
      <source>A value to try</source>
      <translation>试算值</translation>
    </message>
    <message>
      <source>My own formula</source>
      <translation>自定义公式</translation>
    </message>
    <message>
      <source>As it comes</source>
      <translation>保持原样</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>语言</translation>
    </message>
    <message>
      <source>Ready-made</source>
      <translation>现成公式</translation>
    </message>
    <message>
      <source>GTIN (product number)</source>
      <translation>GTIN（商品代码）</translation>
    </message>
    <message>
      <source>Batch or lot</source>
      <translation>批号</translation>
    </message>
    <message>
      <source>Expiry date</source>
      <translation>有效期至</translation>
    </message>
    <message>
      <source>Best-before date</source>
      <translation>保质期至</translation>
    </message>
    <message>
      <source>Production date</source>
      <translation>生产日期</translation>
    </message>
    <message>
      <source>Net weight in kg, 3 decimals</source>
      <translation>净重（kg，3 位小数）</translation>
    </message>
    <message>
      <source>SSCC (shipping container)</source>
      <translation>SSCC（系列货运包装箱代码）</translation>
    </message>
    <message>
      <source>GTIN of the contents</source>
      <translation>内装商品的 GTIN</translation>
    </message>
    <message>
      <source>Count of the contents</source>
      <translation>内装商品的数量</translation>
    </message>
    <message>
      <source>Decimals: {count}</source>
      <translation>{count} 位小数</translation>
    </message>
    <message>
      <source>Place as</source>
      <translation>放置为</translation>
    </message>
    <message>
      <source>Add a field</source>
      <translation>添加字段</translation>
    </message>
    <message>
      <source>Remove this field</source>
      <translation>删除此字段</translation>
    </message>
    <message>
      <source>Type a name or a number</source>
      <translation>输入名称或编号</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>字段</translation>
    </message>
    <message>
      <source>Insert a variable</source>
      <translation>插入变量</translation>
    </message>
    <message>
      <source>New counter</source>
      <translation>新建计数器</translation>
    </message>
    <message>
      <source>New variable</source>
      <translation>新建变量</translation>
    </message>
    <message>
      <source>A date variable, or YYMMDD</source>
      <translation>日期变量或 YYMMDD</translation>
    </message>
    <message>
      <source>A digit, your company prefix and a counter</source>
      <translation>一位数字、厂商识别代码和计数器</translation>
    </message>
    <message>
      <source>Choose each field from the list.</source>
      <translation>请从列表中选择每个字段。</translation>
    </message>
    <message>
      <source>Variable or computed value</source>
      <translation>变量或计算值</translation>
    </message>
    <message>
      <source>Ready-made formula</source>
      <translation>现成的公式</translation>
    </message>
    <message>
      <source>Open a label first</source>
      <translation>请先打开一个标签</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>变量</translation>
    </message>
    <message>
      <source>The day of printing</source>
      <translation>打印当天</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>天</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>个月</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>年</translation>
    </message>
    <message>
      <source>From</source>
      <translation>来源</translation>
    </message>
    <message>
      <source>Plus</source>
      <translation>加上</translation>
    </message>
    <message>
      <source>d day, M month, MMM its name, y year, H hour, m minute. Put other letters in 'quotes'.</source>
      <translation>d 日，M 月，MMM 月份名称，y 年，H 时，m 分。其他字母请放在 '单引号' 中。</translation>
    </message>
    <message>
      <source>A column or a variable</source>
      <translation>列或变量</translation>
    </message>
    <message>
      <source>0 is a digit, # one that may be left out, and ¤ the country's currency. Halves round up.</source>
      <translation>0 表示一位数字，# 表示可省略的数字，¤ 表示该国货币符号。按四舍五入处理。</translation>
    </message>
    <message>
      <source>Carry on from job to job, on this computer</source>
      <translation>在本机上跨任务连续计数</translation>
    </message>
    <message>
      <source>The counter's name</source>
      <translation>计数器的名称</translation>
    </message>
    <message>
      <source>Labels whose counters are remembered under one name share their numbers.</source>
      <translation>计数器以同一名称记住的标签会共用编号。</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>起始值</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>步长</translation>
    </message>
    <message>
      <source>Digits</source>
      <translation>位数</translation>
    </message>
    <message>
      <source>Next number</source>
      <translation>下一个编号</translation>
    </message>
    <message>
      <source>Remember as</source>
      <translation>记忆名称</translation>
    </message>
    <message>
      <source>The next number can't come before the start, {start}.</source>
      <translation>下一个编号不能在起始值 {start} 之前。</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>价格</translation>
    </message>
    <message>
      <source>Grams</source>
      <translation>克</translation>
    </message>
    <message>
      <source>Kilograms</source>
      <translation>千克</translation>
    </message>
    <message>
      <source>Item number</source>
      <translation>商品编号</translation>
    </message>
    <message>
      <source>Unit price, per kg or litre</source>
      <translation>单价，每千克或每升</translation>
    </message>
    <message>
      <source>Unit price, per 100 g or ml</source>
      <translation>单价，每 100 克或毫升</translation>
    </message>
    <message>
      <source>Unit price, per piece</source>
      <translation>单价，每件</translation>
    </message>
    <message>
      <source>Price times weight</source>
      <translation>价格乘以重量</translation>
    </message>
    <message>
      <source>Whole part of a price</source>
      <translation>价格的整数部分</translation>
    </message>
    <message>
      <source>Cents of a price</source>
      <translation>价格的角分部分</translation>
    </message>
    <message>
      <source>Today plus a column of days</source>
      <translation>今天加上某列的天数</translation>
    </message>
    <message>
      <source>Today plus a column of months</source>
      <translation>今天加上某列的月数</translation>
    </message>
    <message>
      <source>A date plus a column of days</source>
      <translation>某日期加上某列的天数</translation>
    </message>
    <message>
      <source>Copy n of m</source>
      <translation>第 n 份，共 m 份</translation>
    </message>
    <message>
      <source>Row n of m</source>
      <translation>第 n 行，共 m 行</translation>
    </message>
    <message>
      <source>Total of the lines</source>
      <translation>各条明细的合计</translation>
    </message>
    <message>
      <source>EAN-13 that holds a price</source>
      <translation>含价格的 EAN-13</translation>
    </message>
    <message>
      <source>EAN-13 that holds a weight in kg</source>
      <translation>含重量（千克）的 EAN-13</translation>
    </message>
    <message>
      <source>EAN-13 that holds a weight in grams</source>
      <translation>含重量（克）的 EAN-13</translation>
    </message>
    <message>
      <source>Design the print form</source>
      <translation>设计打印表单</translation>
    </message>
    <message>
      <source>Look rows up by</source>
      <translation>查找行的依据</translation>
    </message>
    <message>
      <source>Nothing: no row is looked up</source>
      <translation>无：不查找行</translation>
    </message>
    <message>
      <source>Prompt</source>
      <translation>提示</translation>
    </message>
    <message>
      <source>Pick list</source>
      <translation>选择列表</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>必填</translation>
    </message>
    <message>
      <source>Open a table to have the form fill in a row when its key is typed or scanned.</source>
      <translation>打开数据表后，输入或扫描关键字时表单会自动填入对应的行。</translation>
    </message>
    <message>
      <source>Is asked for</source>
      <translation>需要输入</translation>
    </message>
    <message>
      <source>From the table</source>
      <translation>取自数据表</translation>
    </message>
    <message>
      <source>Keeps its sample</source>
      <translation>保留示例值</translation>
    </message>
    <message>
      <source>Any text</source>
      <translation>任意文本</translation>
    </message>
    <message>
      <source>The values to pick from, with commas or semicolons between them.</source>
      <translation>可供选择的值，用逗号或分号分隔。</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>{name} has no sample value to keep.</source>
      <translation>{name} 没有可保留的示例值。</translation>
    </message>
    <message>
      <source>{name} can come from the table only if rows are looked up.</source>
      <translation>只有查找行时，{name} 才能取自数据表。</translation>
    </message>
    <message>
      <source>{name} has no column in the table.</source>
      <translation>数据表中没有 {name} 对应的列。</translation>
    </message>
    <message>
      <source>From this form</source>
      <translation>来自此表单</translation>
    </message>
    <message>
      <source>This label has nothing to fill in.</source>
      <translation>此标签没有需要填写的内容。</translation>
    </message>
    <message>
      <source>For example: {text}</source>
      <translation>例如：{text}</translation>
    </message>
    <message>
      <source>Keep this value for the next labels</source>
      <translation>为后续标签保留此值</translation>
    </message>
    <message>
      <source>This form looks rows up, but the label's table is not open.</source>
      <translation>此表单要查找行，但标签的数据表没有打开。</translation>
    </message>
    <message>
      <source>Start at row</source>
      <translation>起始行</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>仅限</translation>
    </message>
    <message>
      <source>Any row</source>
      <translation>任意行</translation>
    </message>
    <message>
      <source>{name} is</source>
      <translation>{name} 等于</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>份数</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>输出</translation>
    </message>
    <message>
      <source>As in file</source>
      <translation>按文件</translation>
    </message>
    <message>
      <source>From column {name}</source>
      <translation>取自 {name} 列</translation>
    </message>
    <message>
      <source>CPCL file</source>
      <translation>CPCL 文件</translation>
    </message>
    <message>
      <source>PDF file</source>
      <translation>PDF 文件</translation>
    </message>
    <message>
      <source>A whole label for each row</source>
      <translation>每行发送完整的标签</translation>
    </message>
    <message>
      <source>Store the format once, then send only data</source>
      <translation>先存储格式，之后只发送数据</translation>
    </message>
    <message>
      <source>All, or as in 1-20, 35</source>
      <translation>全部，或如 1-20, 35</translation>
    </message>
    <message>
      <source>Ticked: {count:,}</source>
      <translation>已勾选 {count:,} 行</translation>
    </message>
    <message>
      <source>Tick the rows to print.</source>
      <translation>请勾选要打印的行。</translation>
    </message>
    <message>
      <source>This row was sent, but the printer did not confirm it.</source>
      <translation>此行已发送，但未经打印机确认。</translation>
    </message>
    <message>
      <source>Ticked rows that were not found again, and so are not ticked: {count:,}.</source>
      <translation>未能再次找到、因而未勾选的原勾选行：{count:,}。</translation>
    </message>
    <message>
      <source>The table was read again; check the ticked rows and “Start at row”.</source>
      <translation>表格已重新读取；请检查勾选的行和“起始行”。</translation>
    </message>
    <message>
      <source>Rows to merge</source>
      <translation>要合并的行</translation>
    </message>
    <message>
      <source>Leave out the refused rows</source>
      <translation>跳过被拒绝的行</translation>
    </message>
    <message>
      <source>Print labels: {count:,}</source>
      <translation>打印 {count:,} 张标签</translation>
    </message>
    <message>
      <source>Print rows: {count:,}</source>
      <translation>打印 {count:,} 行</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>打印</translation>
    </message>
    <message>
      <source>With no column, these are the same on every label: {names}</source>
      <translation>以下变量没有对应的列，在每张标签上都相同：{names}</translation>
    </message>
    <message>
      <source>Checking the rows…</source>
      <translation>正在检查各行…</translation>
    </message>
    <message>
      <source>Labels: {count}. Refused: {refused}. With a warning: {warned}.</source>
      <translation>标签：{count}。被拒绝：{refused}。有警告：{warned}。</translation>
    </message>
    <message>
      <source>The printer has not finished another job; print this one after it.</source>
      <translation>打印机尚未完成另一个作业；请在它之后再打印此作业。</translation>
    </message>
    <message>
      <source>Merge anyway?</source>
      <translation>仍要合并吗？</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>合并</translation>
    </message>
    <message>
      <source>Ticked rows that the search hides: {count:,}.</source>
      <translation>有 {count:,} 个已勾选的行被搜索隐藏。</translation>
    </message>
    <message>
      <source>Only the rows shown</source>
      <translation>仅显示的行</translation>
    </message>
    <message>
      <source>All ticked rows</source>
      <translation>所有勾选的行</translation>
    </message>
    <message>
      <source>{name} has changed on disk since it was opened.</source>
      <translation>{name} 打开后已在磁盘上更改。</translation>
    </message>
    <message>
      <source>Use the rows shown</source>
      <translation>使用显示的行</translation>
    </message>
    <message>
      <source>Read it again</source>
      <translation>重新读取</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>另存为</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>要替换 {name} 吗？</translation>
    </message>
    <message>
      <source>{done} of {total} sent</source>
      <translation>已发送 {done} / {total}</translation>
    </message>
    <message>
      <source>{account} Then check Start at row: starting at {row} skips nothing.</source>
      <translation>{account}然后请核对“起始行”：从第 {row} 行开始不会漏打。</translation>
    </message>
    <message>
      <source>Left out: {count}.</source>
      <translation>已跳过 {count} 行。</translation>
    </message>
    <message>
      <source>{title}: {outcome}</source>
      <translation>{title}：{outcome}</translation>
    </message>
    <message>
      <source>Type {example} in a text or a barcode to make a variable, or add a date, a counter or GS1 data.</source>
      <translation>在文本或条码中输入 {example} 即可创建变量，也可添加日期、计数器或 GS1 数据。</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <source>Open table…</source>
      <translation>打开数据表…</translation>
    </message>
    <message>
      <source>Merge…</source>
      <translation>合并…</translation>
    </message>
    <message>
      <source>Print form…</source>
      <translation>填写打印…</translation>
    </message>
    <message>
      <source>Design the form…</source>
      <translation>设计表单…</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>变量</translation>
    </message>
    <message>
      <source>Open {name}</source>
      <translation>打开 {name}</translation>
    </message>
    <message>
      <source>The table is being read; try again in a moment.</source>
      <translation>正在读取表格；请稍后再试。</translation>
    </message>
    <message>
      <source>This file has too many labels to be a template.</source>
      <translation>此文件的标签太多，不能用作模板。</translation>
    </message>
    <message>
      <source>Sample value</source>
      <translation>示例值</translation>
    </message>
    <message>
      <source>The other values are taken from {name}; untick the box above to type them.</source>
      <translation>其他值取自 {name}；要自行输入，请取消勾选上方的选项。</translation>
    </message>
    <message>
      <source>Print form</source>
      <translation>填写打印</translation>
    </message>
    <message>
      <source>Fill in the rest from {name}</source>
      <translation>其余内容从 {name} 填入</translation>
    </message>
    <message>
      <source>Enter moves on, and prints at the last field.</source>
      <translation>按 Enter 转到下一项，在最后一项按 Enter 即打印。</translation>
    </message>
    <message>
      <source>The printer is still being sent a job. Quit anyway?</source>
      <translation>仍在向打印机发送任务。仍要退出吗？</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <source>Nothing was printed.</source>
      <translation>未打印任何内容。</translation>
    </message>
    <message>
      <source>{name} is empty. Press Enter again to leave it blank.</source>
      <translation>{name} 为空。再按一次 Enter 即可留空。</translation>
    </message>
    <message>
      <source>{doubt} Press Enter again to keep it.</source>
      <translation>{doubt} 再按一次 Enter 即可保留。</translation>
    </message>
    <message>
      <source>Not printed yet. Is this right? {values}. Enter prints it, and Esc starts over.</source>
      <translation>尚未打印。是否正确？{values}。按 Enter 打印，按 Esc 重新开始。</translation>
    </message>
    <message>
      <source>{name} has changed on disk; open the form again to print the new version.</source>
      <translation>{name} 已在磁盘上更改；请重新打开表单以打印新版本。</translation>
    </message>
    <message>
      <source>Search the rows</source>
      <translation>搜索行</translation>
    </message>
    <message>
      <source>Only problems</source>
      <translation>仅有问题的行</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>全部勾选</translation>
    </message>
    <message>
      <source>Untick all</source>
      <translation>全部取消</translation>
    </message>
    <message>
      <source>Tick only these</source>
      <translation>仅勾选这些行</translation>
    </message>
    <message>
      <source>Found: {count:,}</source>
      <translation>找到 {count:,} 行</translation>
    </message>
    <message>
      <source>Tick these</source>
      <translation>勾选这些行</translation>
    </message>
    <message>
      <source>Untick these</source>
      <translation>取消勾选这些行</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>行</translation>
    </message>
    <message>
      <source>“Only where” or “Start at row” leaves this row out.</source>
      <translation>“仅限”或“起始行”排除了此行。</translation>
    </message>
    <message>
      <source>The table has no column for {name}, so its sample “{text}” prints.</source>
      <translation>表格没有对应 {name} 的列，因此将打印其示例值“{text}”。</translation>
    </message>
    <message>
      <source>Use this row of {name} anyway?</source>
      <translation>仍要使用 {name} 的这一行吗？</translation>
    </message>
    <message>
      <source>Use it</source>
      <translation>使用</translation>
    </message>
    <message>
      <source>The label's table, {name}, is not open. Use the sample values?</source>
      <translation>标签的表格 {name} 未打开。要使用示例值吗？</translation>
    </message>
    <message>
      <source>Use the samples</source>
      <translation>使用示例值</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <source>The encoding is a guess; change it if the text looks wrong.</source>
      <translation>编码是推测的；如果文字显示有误，请更改。</translation>
    </message>
    <message>
      <source>One label for each</source>
      <translation>每张标签对应</translation>
    </message>
    <message>
      <source>Adjacent rows with the same value in a column are the lines of one label.</source>
      <translation>某列的值相同的相邻行，是同一张标签的明细。</translation>
    </message>
    <message>
      <source>Has a header row</source>
      <translation>有表头行</translation>
    </message>
    <message>
      <source>Leave out hidden rows</source>
      <translation>跳过隐藏的行</translation>
    </message>
    <message>
      <source>Remember this table in the label</source>
      <translation>在标签中记住此数据表</translation>
    </message>
    <message>
      <source>All rows…</source>
      <translation>所有行…</translation>
    </message>
    <message>
      <source>Previous row</source>
      <translation>上一行</translation>
    </message>
    <message>
      <source>Next row</source>
      <translation>下一行</translation>
    </message>
    <message>
      <source>Read the table again</source>
      <translation>重新读取数据表</translation>
    </message>
    <message>
      <source>Close the table</source>
      <translation>关闭数据表</translation>
    </message>
    <message>
      <source>of {count:,}</source>
      <translation>/ {count:,}</translation>
    </message>
    <message>
      <source>The label's table is outside its folder. Open it?</source>
      <translation>标签的数据表不在标签所在文件夹中。要打开吗？</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>数据表</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>{name} has changed on disk, and is read again.</source>
      <translation>{name} 已在磁盘上更改，现已重新读取。</translation>
    </message>
    <message>
      <source>Choose a column</source>
      <translation>选择列</translation>
    </message>
    <message>
      <source>The label will remember this table once it is saved.</source>
      <translation>标签保存后将记住此数据表。</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>纯文本</translation>
    </message>
    <message>
      <source>No value yet</source>
      <translation>尚无值</translation>
    </message>
    <message>
      <source>Drag a column onto the label:</source>
      <translation>把某一列拖到标签上：</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>计算值</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>无对应列</translation>
    </message>
    <message>
      <source>Not a variable: print it as it is written</source>
      <translation>不是变量：按原样打印</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Preparing… {percent}%</source>
      <translation>正在准备… {percent}%</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>字符</translation>
    </message>
    <message>
      <source>Print its letters</source>
      <translation>打印其字符</translation>
    </message>
    <message>
      <source>Measure a row from the start of its first letter to the start of its last.</source>
      <translation>测量一行中从第一个字符起点到最后一个字符起点的距离。</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>校准</translation>
    </message>
    <message>
      <source>Print calibration label</source>
      <translation>打印校准标签</translation>
    </message>
    <message>
      <source>Correct the profile</source>
      <translation>修正机型配置</translation>
    </message>
    <message>
      <source>Restore defaults</source>
      <translation>恢复默认值</translation>
    </message>
    <message>
      <source>Print the label and measure each row. Change the answers that differ from your printout.</source>
      <translation>打印标签并测量每一行。请修改与打印结果不符的答案。</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>Forget your corrections to {name}?</source>
      <translation>要清除您对 {name} 的修正吗？</translation>
    </message>
    <message>
      <source>Forget</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Saved your copy of the {name} profile.</source>
      <translation>已保存您的 {name} 机型配置副本。</translation>
    </message>
    <message>
      <source>Add a printer</source>
      <translation>添加打印机</translation>
    </message>
    <message>
      <source>Change this printer</source>
      <translation>修改此打印机</translation>
    </message>
    <message>
      <source>Choose a printer, or type an address such as tcp://192.168.1.50</source>
      <translation>选择打印机，或输入地址，如 tcp://192.168.1.50</translation>
    </message>
    <message>
      <source>Ask the printer</source>
      <translation>查询打印机</translation>
    </message>
    <message>
      <source>One-way: no status, settings or list of files.</source>
      <translation>单向连接：没有状态、设置或文件列表。</translation>
    </message>
    <message>
      <source>Not asked yet</source>
      <translation>尚未查询</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>网络</translation>
    </message>
    <message>
      <source>Search finds Zebra printers on this network.</source>
      <translation>搜索可找到此网络中的 Zebra 打印机。</translation>
    </message>
    <message>
      <source>USB</source>
      <translation>USB</translation>
    </message>
    <message>
      <source>Plug the printer in, then press Search. It needs no driver.</source>
      <translation>插上打印机，然后按“搜索”。无需驱动程序。</translation>
    </message>
    <message>
      <source>Serial port or paired Bluetooth</source>
      <translation>串口或已配对的蓝牙</translation>
    </message>
    <message>
      <source>Pair a Bluetooth printer in the system's settings first; it then has a port.</source>
      <translation>请先在系统设置中配对蓝牙打印机，之后它会有一个端口。</translation>
    </message>
    <message>
      <source>Bluetooth LE</source>
      <translation>低功耗蓝牙</translation>
    </message>
    <message>
      <source>Switch the printer on, then press Search.</source>
      <translation>打开打印机电源，然后按“搜索”。</translation>
    </message>
    <message>
      <source>Print queue</source>
      <translation>打印队列</translation>
    </message>
    <message>
      <source>File or device</source>
      <translation>文件或设备</translation>
    </message>
    <message>
      <source>Virtual printer</source>
      <translation>虚拟打印机</translation>
    </message>
    <message>
      <source>Labels sent to the virtual printer come out in the tray.</source>
      <translation>发送到虚拟打印机的标签会出现在出纸盘中。</translation>
    </message>
    <message>
      <source>Even</source>
      <translation>偶校验</translation>
    </message>
    <message>
      <source>Odd</source>
      <translation>奇校验</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>已找到</translation>
    </message>
    <message>
      <source>Same as the label</source>
      <translation>与标签相同</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>连接</translation>
    </message>
    <message>
      <source>Parity</source>
      <translation>奇偶校验</translation>
    </message>
    <message>
      <source>Flow control</source>
      <translation>流控制</translation>
    </message>
    <message>
      <source>Offset (dots)</source>
      <translation>偏移量（点）</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜索…</translation>
    </message>
    <message>
      <source>Nothing was found. Check that the printer is on, or type its address.</source>
      <translation>未找到。请确认打印机已开机，或输入其地址。</translation>
    </message>
    <message>
      <source>Type the printer's address, or press Search.</source>
      <translation>请输入打印机的地址，或按“搜索”。</translation>
    </message>
    <message>
      <source>Forget {name}?</source>
      <translation>要移除 {name} 吗？</translation>
    </message>
    <message>
      <source>All that goes to the printer and comes back is shown here.</source>
      <translation>发往打印机及其返回的所有内容都显示在这里。</translation>
    </message>
    <message>
      <source>Console</source>
      <translation>控制台</translation>
    </message>
    <message>
      <source>Hex</source>
      <translation>十六进制</translation>
    </message>
    <message>
      <source>Send</source>
      <translation>发送</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>清空</translation>
    </message>
    <message>
      <source>Passwords and keys are masked in the file.</source>
      <translation>文件中的密码和密钥已隐去。</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>未知</translation>
    </message>
    <message>
      <source>Choose to set</source>
      <translation>选择以设置</translation>
    </message>
    <message>
      <source>Sent {name}: {value}. The printer does not confirm it.</source>
      <translation>已发送 {name}：{value}。打印机不会对此确认。</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>刷新</translation>
    </message>
    <message>
      <source>Upload…</source>
      <translation>上传…</translation>
    </message>
    <message>
      <source>Store label as format…</source>
      <translation>将标签存为格式…</translation>
    </message>
    <message>
      <source>View</source>
      <translation>查看</translation>
    </message>
    <message>
      <source>Open in the designer</source>
      <translation>在设计器中打开</translation>
    </message>
    <message>
      <source>Insert into the label</source>
      <translation>插入到标签</translation>
    </message>
    <message>
      <source>Download…</source>
      <translation>下载…</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>运行</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>重命名…</translation>
    </message>
    <message>
      <source>Choose a file and press View to read it here.</source>
      <translation>选择文件并按“查看”，即可在此阅读。</translation>
    </message>
    <message>
      <source>The printer holds no files. Upload one, or store the label as a format.</source>
      <translation>打印机中没有文件。请上传文件，或将标签存为格式。</translation>
    </message>
    <message>
      <source>{size} free</source>
      <translation>剩余 {size}</translation>
    </message>
    <message>
      <source>The printer's list is in an unknown form, and is shown as it came.</source>
      <translation>打印机返回的列数据表式未知，按原样显示。</translation>
    </message>
    <message>
      <source>Sent.</source>
      <translation>已发送。</translation>
    </message>
    <message>
      <source>Use what arrived</source>
      <translation>使用已收到的部分</translation>
    </message>
    <message>
      <source>Save stores {name} on this printer again.</source>
      <translation>保存时会把 {name} 重新存储到此打印机。</translation>
    </message>
    <message>
      <source>Open a label first.</source>
      <translation>请先打开一个标签。</translation>
    </message>
    <message>
      <source>The printer carries out whatever commands the file holds.</source>
      <translation>打印机会执行文件中的所有命令。</translation>
    </message>
    <message>
      <source>Run {name}?</source>
      <translation>要运行 {name} 吗？</translation>
    </message>
    <message>
      <source>Delete {name} from the printer?</source>
      <translation>要从打印机中删除 {name} 吗？</translation>
    </message>
    <message>
      <source>The {printer} has no such setting.</source>
      <translation>{printer} 没有该设置。</translation>
    </message>
    <message>
      <source>Send a setting</source>
      <translation>发送设置</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>设置项</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>还原</translation>
    </message>
    <message>
      <source>These changes will be made:</source>
      <translation>将进行以下更改：</translation>
    </message>
    <message>
      <source>Asking…</source>
      <translation>正在查询…</translation>
    </message>
    <message>
      <source>There is nothing to change.</source>
      <translation>没有需要更改的内容。</translation>
    </message>
    <message>
      <source>Compare settings</source>
      <translation>比较设置</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>（无）</translation>
    </message>
    <message>
      <source>Settings that differ: {count}.</source>
      <translation>不同的设置：{count} 项。</translation>
    </message>
    <message>
      <source>The settings are the same.</source>
      <translation>设置相同。</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Not reached</source>
      <translation>无法连接</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>单向</translation>
    </message>
    <message>
      <source>No printer is saved. Add one with + in the Printer tab.</source>
      <translation>没有已保存的打印机。请在“打印机”选项卡中用 + 添加。</translation>
    </message>
    <message>
      <source>The printer is in use; wait, or press Cancel.</source>
      <translation>打印机正在使用；请稍候，或按“取消”。</translation>
    </message>
    <message>
      <source>{cause} To print it anyway, send it from the Printer tab.</source>
      <translation>{cause} 如仍要打印，请从“打印机”选项卡发送。</translation>
    </message>
    <message>
      <source>All printers</source>
      <translation>所有打印机</translation>
    </message>
    <message>
      <source>Test label</source>
      <translation>测试标签</translation>
    </message>
    <message>
      <source>Send the open label</source>
      <translation>发送打开的标签</translation>
    </message>
    <message>
      <source>Setting…</source>
      <translation>设置…</translation>
    </message>
    <message>
      <source>Back up…</source>
      <translation>备份…</translation>
    </message>
    <message>
      <source>Restore…</source>
      <translation>还原…</translation>
    </message>
    <message>
      <source>Tick two printers.</source>
      <translation>请勾选两台打印机。</translation>
    </message>
    <message>
      <source>Manage…</source>
      <translation>管理…</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>正在处理…</translation>
    </message>
    <message>
      <source>Done: {done}. To check: {unsure}. Failed: {failed}. Working: {busy}.</source>
      <translation>完成：{done}。待确认：{unsure}。失败：{failed}。处理中：{busy}。</translation>
    </message>
    <message>
      <source>Print all of {title} on each of the {count} ticked printers?</source>
      <translation>在勾选的 {count} 台打印机上各打印 {title} 的全部内容？</translation>
    </message>
    <message>
      <source>Store {name} on each of the {count} ticked printers?</source>
      <translation>把 {name} 存储到勾选的 {count} 台打印机上？</translation>
    </message>
    <message>
      <source>Store</source>
      <translation>存储</translation>
    </message>
    <message>
      <source>Any file of that name is replaced.</source>
      <translation>同名文件将被替换。</translation>
    </message>
    <message>
      <source>This can delete data, reset the printer or break the connection.</source>
      <translation>这可能删除数据、重置打印机或中断连接。</translation>
    </message>
    <message>
      <source>Send {title} anyway?</source>
      <translation>仍要发送 {title} 吗？</translation>
    </message>
    <message>
      <source>Printer backup</source>
      <translation>打印机备份</translation>
    </message>
    <message>
      <source>Not restored.</source>
      <translation>未还原。</translation>
    </message>
    <message>
      <source>Settings read: {count}.</source>
      <translation>已读取的设置：{count} 项。</translation>
    </message>
    <message>
      <source>Was in doubt</source>
      <translation>曾不确定</translation>
    </message>
    <message>
      <source>the label</source>
      <translation>该标签</translation>
    </message>
    <message>
      <source>{count:,} labels</source>
      <translation>{count:,} 张标签</translation>
    </message>
    <message>
      <source>Labels that you print are listed here.</source>
      <translation>您打印的标签会列在这里。</translation>
    </message>
    <message>
      <source>The history is switched off.</source>
      <translation>历史记录已关闭。</translation>
    </message>
    <message>
      <source>Reprint</source>
      <translation>重新打印</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>搜索…</translation>
    </message>
    <message>
      <source>History</source>
      <translation>历史记录</translation>
    </message>
    <message>
      <source>Type or scan any text or barcode of the label</source>
      <translation>输入或扫描标签上的任意文本或条码</translation>
    </message>
    <message>
      <source>Only those in doubt</source>
      <translation>仅不确定的</translation>
    </message>
    <message>
      <source>As before</source>
      <translation>同之前</translation>
    </message>
    <message>
      <source>Reprint those in doubt…</source>
      <translation>重新打印不确定的…</translation>
    </message>
    <message>
      <source>It did print</source>
      <translation>它已打印</translation>
    </message>
    <message>
      <source>You have seen it on paper, so it is no longer in doubt.</source>
      <translation>您已在纸上看到它，因此它不再是不确定的。</translation>
    </message>
    <message>
      <source>Save the label as a CPCL file of its own.</source>
      <translation>把标签保存为单独的 CPCL 文件。</translation>
    </message>
    <message>
      <source>Export as CSV…</source>
      <translation>导出为 CSV…</translation>
    </message>
    <message>
      <source>Clear…</source>
      <translation>清空…</translation>
    </message>
    <message>
      <source>Keep a history</source>
      <translation>保留历史记录</translation>
    </message>
    <message>
      <source>Days to keep</source>
      <translation>保留天数</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <source>The newest {count:,}; search for others.</source>
      <translation>仅显示最新的 {count:,} 张；其他请搜索。</translation>
    </message>
    <message>
      <source>Labels: {count:,}</source>
      <translation>标签：{count:,} 张</translation>
    </message>
    <message>
      <source>No label was found.</source>
      <translation>没有找到标签。</translation>
    </message>
    <message>
      <source>Labels in doubt: {count:,}. Print them again on {printer}?</source>
      <translation>不确定的标签：{count:,} 张。在 {printer} 上重新打印？</translation>
    </message>
    <message>
      <source>The printer may have printed some of them since, so look at its last labels first.</source>
      <translation>打印机此后可能已打出其中一部分，请先查看它最后打出的标签。</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Delete every label from the history?</source>
      <translation>从历史记录中删除所有标签？</translation>
    </message>
    <message>
      <source>Delete the labels that are more than {days} days old?</source>
      <translation>删除超过 {days} 天的标签？</translation>
    </message>
    <message>
      <source>Label {number}: {result}</source>
      <translation>标签 {number}：{result}</translation>
    </message>
    <message>
      <source>{file}, row {row}</source>
      <translation>{file}，第 {row} 行</translation>
    </message>
    <message>
      <source>A reprint of label {number}</source>
      <translation>标签 {number} 的重新打印</translation>
    </message>
    <message>
      <source>Disconnect</source>
      <translation>断开连接</translation>
    </message>
    <message>
      <source>Let other programs use the printer until the next job.</source>
      <translation>在下一个任务之前，让其他程序使用打印机。</translation>
    </message>
    <message>
      <source>Support report…</source>
      <translation>技术支持报告…</translation>
    </message>
    <message>
      <source>One text file with the status, settings, files and recent traffic.</source>
      <translation>将状态、设置、文件和最近的通信记录汇总为一个文本文件。</translation>
    </message>
    <message>
      <source>Save the settings and files, to put them onto this printer or another.</source>
      <translation>保存设置和文件，以便还原到此打印机或其他打印机。</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Utilities</source>
      <translation>实用工具</translation>
    </message>
    <message>
      <source>Preview and check for this printer</source>
      <translation>按此打印机预览和检查</translation>
    </message>
    <message>
      <source>Send the preview's dots as a picture, whatever the printer's fonts.</source>
      <translation>将预览的点阵作为图片发送，不受打印机字体影响。</translation>
    </message>
    <message>
      <source>Only this label</source>
      <translation>仅此标签</translation>
    </message>
    <message>
      <source>Send the label in view, and not the whole file.</source>
      <translation>只发送当前显示的标签，而不是整个文件。</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>走纸</translation>
    </message>
    <message>
      <source>Files, settings, calibration and the console</source>
      <translation>文件、设置、校准和控制台</translation>
    </message>
    <message>
      <source>{title}, label {page:,}</source>
      <translation>{title}，第 {page:,} 个标签</translation>
    </message>
    <message>
      <source>Copies is set to {copies}, in place of the row's {count}.</source>
      <translation>份数设为 {copies}，取代了该行的 {count}。</translation>
    </message>
    <message>
      <source>Send every label in {title}?</source>
      <translation>要发送 {title} 中的所有标签吗？</translation>
    </message>
    <message>
      <source>To send just the label in view, tick “Only this label”.</source>
      <translation>如只需发送当前显示的标签，请勾选“仅此标签”。</translation>
    </message>
    <message>
      <source>Work on {names} has not finished. Quit anyway?</source>
      <translation>{names} 上的工作尚未完成。仍要退出？</translation>
    </message>
    <message>
      <source>{title} is still being printed. Quit anyway?</source>
      <translation>{title} 仍在打印。仍要退出吗？</translation>
    </message>
    <message>
      <source>The rest will not be printed. To learn where to resume, stay and press Cancel on the job.</source>
      <translation>其余部分将不会打印。若想知道从何处继续，请不要退出，并对该任务按“取消”。</translation>
    </message>
    <message>
      <source>The preview is for another model: {name}.</source>
      <translation>预览针对的是另一机型：{name}。</translation>
    </message>
    <message>
      <source>{count} (table)</source>
      <translation>{count}（数据表）</translation>
    </message>
    <message>
      <source>Fetched {names} for the preview.</source>
      <translation>已获取 {names} 用于预览。</translation>
    </message>
    <message>
      <source>{title} now prints {name} from the printer.</source>
      <translation>{title} 现在打印打印机中的 {name}。</translation>
    </message>
    <message>
      <source>Store on the printer</source>
      <translation>存储到打印机</translation>
    </message>
    <message>
      <source>{name} is not saved on {printer}. {cause} Save as keeps it on this computer.</source>
      <translation>{name} 未保存到 {printer}。{cause} “另存为”可把它保存在本机。</translation>
    </message>
    <message>
      <source>Change the number of fields from {before} to {after}?</source>
      <translation>把字段数从 {before} 改为 {after}？</translation>
    </message>
    <message>
      <source>Programs that use {name} fill its fields in order, and must be changed too.</source>
      <translation>使用 {name} 的程序按顺序填写其字段，因此也必须修改。</translation>
    </message>
    <message>
      <source>Another program has changed {name}. Overwrite its changes?</source>
      <translation>另一个程序已更改 {name}。要覆盖其更改吗？</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <source>Saving to {printer}…</source>
      <translation>正在保存到 {printer}…</translation>
    </message>
    <message>
      <source>Replace {name}, if it exists?</source>
      <translation>如果 {name} 已存在，要替换吗？</translation>
    </message>
    <message>
      <source>The printer answered: {reply}</source>
      <translation>打印机应答：{reply}</translation>
    </message>
    <message>
      <source>Choose a setting above, or type any name. Read all fills the table.</source>
      <translation>在上方选择设置项，或输入任意名称。按“全部读取”可列出所有设置。</translation>
    </message>
    <message>
      <source>Get</source>
      <translation>读取</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>写入</translation>
    </message>
    <message>
      <source>Do</source>
      <translation>执行</translation>
    </message>
    <message>
      <source>Read all</source>
      <translation>全部读取</translation>
    </message>
    <message>
      <source>The printer gave no settings; check the printer model.</source>
      <translation>打印机没有返回设置；请检查机型。</translation>
    </message>
    <message>
      <source>Saved {path}. It holds no passwords, keys or label data.</source>
      <translation>已保存 {path}。其中不含密码、密钥或标签数据。</translation>
    </message>
    <message>
      <source>Restore to {name}</source>
      <translation>还原到 {name}</translation>
    </message>
    <message>
      <source>Also restore its name, addresses, Wi-Fi, Bluetooth and baud rate</source>
      <translation>同时还原名称、地址、Wi-Fi、蓝牙和波特率</translation>
    </message>
    <message>
      <source>For a replacement printer. Two printers must not share an address.</source>
      <translation>适用于更换打印机。两台打印机不能使用同一地址。</translation>
    </message>
    <message>
      <source>Send a label to the virtual printer, and it comes out here.</source>
      <translation>向虚拟打印机发送标签，它就会出现在这里。</translation>
    </message>
    <message>
      <source>Empty the tray</source>
      <translation>清空出纸盘</translation>
    </message>
    <message>
      <source>Take jobs on port</source>
      <translation>在端口上接收任务</translation>
    </message>
    <message>
      <source>Catch what another program on this computer prints.</source>
      <translation>捕获本机其他程序打印的内容。</translation>
    </message>
    <message>
      <source>Port</source>
      <translation>端口</translation>
    </message>
    <message>
      <source>Labels left on the roll</source>
      <translation>纸卷剩余标签数</translation>
    </message>
    <message>
      <source>Endless</source>
      <translation>无限</translation>
    </message>
    <message>
      <source>Try a paper change: the printer runs out after this many labels.</source>
      <translation>模拟换纸：打印这么多张标签后，打印机将缺纸。</translation>
    </message>
    <message>
      <source>Tray</source>
      <translation>出纸盘</translation>
    </message>
    <message>
      <source>Printed label {number}</source>
      <translation>已打印的标签 {number}</translation>
    </message>
    <message>
      <source>Other programs can now print to {uri}.</source>
      <translation>其他程序现在可以打印到 {uri}。</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>已完成</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>已拒绝</translation>
    </message>
    <message>
      <source>Watched folder</source>
      <translation>监视文件夹</translation>
    </message>
    <message>
      <source>Template for tables</source>
      <translation>用于数据表的模板</translation>
    </message>
    <message>
      <source>None: tables are refused</source>
      <translation>无：拒绝数据表</translation>
    </message>
    <message>
      <source>Set imported text in the printer's fonts</source>
      <translation>导入的文本使用打印机字体</translation>
    </message>
    <message>
      <source>Choose the folder</source>
      <translation>选择文件夹</translation>
    </message>
    <message>
      <source>Choose the template</source>
      <translation>选择模板</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>显示文件夹</translation>
    </message>
    <message>
      <source>Each PDF, picture, ZPL or CPCL file or table that is dropped into the folder is printed once.</source>
      <translation>放入该文件夹的每个 PDF、图片、ZPL、CPCL 文件或数据表都会打印一次。</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <source>Watching has stopped, because another printer was chosen.</source>
      <translation>已选择另一台打印机，监视已停止。</translation>
    </message>
    <message>
      <source>Watching. This goes on when this window is closed, until the program ends.</source>
      <translation>正在监视。关闭此窗口后仍会继续，直到程序退出。</translation>
    </message>
    <message>
      <source>Find a label by its text</source>
      <translation>按文本查找标签</translation>
    </message>
    <message>
      <source>Searching: label {page:,}…</source>
      <translation>正在搜索：第 {page:,} 个标签…</translation>
    </message>
    <message>
      <source>Found on label {page:,}. Enter finds the next.</source>
      <translation>在第 {page:,} 个标签中找到。按 Enter 查找下一个。</translation>
    </message>
    <message>
      <source>No label has this text.</source>
      <translation>没有标签包含此文本。</translation>
    </message>
    <message>
      <source>{kind}, line {line}</source>
      <translation>{kind}，第 {line} 行</translation>
    </message>
    <message>
      <source>Hidden while working. It still prints.</source>
      <translation>编辑时隐藏。它仍会打印。</translation>
    </message>
    <message>
      <source>Its condition keeps it from printing with these values.</source>
      <translation>按这些值，其条件不满足，因此不打印。</translation>
    </message>
    <message>
      <source>Changed since the file was saved.</source>
      <translation>文件保存后已更改。</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>重命名</translation>
    </message>
    <message>
      <source>Nothing here yet. Pick a tool on the left, then click or drag on the label.</source>
      <translation>这里还没有内容。请在左侧选择工具，然后在标签上单击或拖动。</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>对象</translation>
    </message>
    <message>
      <source>Double-click to see it dot for dot.</source>
      <translation>双击可逐点查看。</translation>
    </message>
    <message>
      <source>Large preview</source>
      <translation>大图预览</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>缩放</translation>
    </message>
    <message>
      <source>Copy number</source>
      <translation>份号</translation>
    </message>
    <message>
      <source>Line {line}</source>
      <translation>第 {line} 行</translation>
    </message>
    <message>
      <source>Label {page:,}, line {line}</source>
      <translation>第 {page:,} 个标签，第 {line} 行</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Choose a stand-in…</source>
      <translation>选择替代字体…</translation>
    </message>
    <message>
      <source>Give it a value</source>
      <translation>为其赋值</translation>
    </message>
    <message>
      <source>Check the whole file</source>
      <translation>检查整个文件</translation>
    </message>
    <message>
      <source>Checking every label…</source>
      <translation>正在检查所有标签…</translation>
    </message>
    <message>
      <source>Only labels {first:,} to {last:,} are checked.</source>
      <translation>仅检查了第 {first:,} 到 {last:,} 个标签。</translation>
    </message>
    <message>
      <source>Only label {last:,} is checked.</source>
      <translation>仅检查了第 {last:,} 个标签。</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>正在检查…</translation>
    </message>
    <message>
      <source>No problems found.</source>
      <translation>未发现问题。</translation>
    </message>
    <message>
      <source>Words to make bold</source>
      <translation>要加粗的词</translation>
    </message>
    <message>
      <source>Bold wherever they stand, in values too. Put commas between them; *milk* also finds buttermilk.</source>
      <translation>无论出现在何处都加粗，包括值中。用逗号分隔；*milk* 也能匹配 buttermilk。</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>词</translation>
    </message>
    <message>
      <source>Phrases to leave alone, such as coconut milk.</source>
      <translation>不加粗的短语，如 coconut milk。</translation>
    </message>
    <message>
      <source>Except in</source>
      <translation>例外</translation>
    </message>
    <message>
      <source>English words to start from. They can't know your ingredients: edit them, and read the printed label.</source>
      <translation>作为起点的英文词。它们无法了解您的配料：请修改，并核对打印出的标签。</translation>
    </message>
    <message>
      <source>Add the 14 EU allergens</source>
      <translation>添加欧盟 14 种过敏原</translation>
    </message>
    <message>
      <source>Row {number}</source>
      <translation>第 {number} 行</translation>
    </message>
    <message>
      <source>Printed once for each line of the label, as on a delivery note.</source>
      <translation>为标签的每条明细打印一次，如送货单。</translation>
    </message>
    <message>
      <source>Row that repeats</source>
      <translation>重复的行</translation>
    </message>
    <message>
      <source>When the values change</source>
      <translation>值变化时</translation>
    </message>
    <message>
      <source>A line that holds variables, and comes out empty, takes no room.</source>
      <translation>含变量且结果为空的行不占位置。</translation>
    </message>
    <message>
      <source>Close up empty lines</source>
      <translation>收起空行</translation>
    </message>
    <message>
      <source>The frame takes the height of its text, and what lies below moves with it.</source>
      <translation>框的高度随文本变化，下方的内容随之移动。</translation>
    </message>
    <message>
      <source>Grow with the text</source>
      <translation>随文本增高</translation>
    </message>
    <message>
      <source>Save the label first: its pictures are found in its folder.</source>
      <translation>请先保存标签：它的图片要在其文件夹中查找。</translation>
    </message>
    <message>
      <source>Put the picture into the label's folder, or a folder in it.</source>
      <translation>请把图片放入标签的文件夹或其子文件夹。</translation>
    </message>
    <message>
      <source>Change {property}</source>
      <translation>更改{property}</translation>
    </message>
    <message>
      <source>A file in the label's folder, or a symbol. With {example}, each row names its own.</source>
      <translation>标签文件夹中的文件，或一个符号。使用 {example} 时，每行指定各自的图片。</translation>
    </message>
    <message>
      <source>File or symbol</source>
      <translation>文件或符号</translation>
    </message>
    <message>
      <source>Symbol…</source>
      <translation>符号…</translation>
    </message>
    <message>
      <source>File…</source>
      <translation>文件…</translation>
    </message>
    <message>
      <source>Solid, for logos</source>
      <translation>纯色，适合徽标</translation>
    </message>
    <message>
      <source>Dotted, for photos</source>
      <translation>网点，适合照片</translation>
    </message>
    <message>
      <source>Greys</source>
      <translation>灰色</translation>
    </message>
    <message>
      <source>{type} (as a picture)</source>
      <translation>{type}（以图片发送）</translation>
    </message>
    <message>
      <source>Auto</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>{count} chosen</source>
      <translation>已选 {count} 项</translation>
    </message>
    <message>
      <source>Print only when</source>
      <translation>打印条件</translation>
    </message>
    <message>
      <source>It must be at least {low}.</source>
      <translation>至少应为 {low}。</translation>
    </message>
    <message>
      <source>The items differ.</source>
      <translation>各对象的值不同。</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>等宽</translation>
    </message>
    <message>
      <source>Serif</source>
      <translation>衬线</translation>
    </message>
    <message>
      <source>Font group {number}</source>
      <translation>字体组 {number}</translation>
    </message>
    <message>
      <source>Sans</source>
      <translation>无衬线</translation>
    </message>
    <message>
      <source>bold</source>
      <translation>粗体</translation>
    </message>
    <message>
      <source>wide</source>
      <translation>宽体</translation>
    </message>
    <message>
      <source>narrow</source>
      <translation>窄体</translation>
    </message>
    <message>
      <source>{looks} (font {number})</source>
      <translation>{looks}（字体 {number}）</translation>
    </message>
    <message>
      <source>Another font of the printer…</source>
      <translation>其他打印机字体…</translation>
    </message>
    <message>
      <source>The printer's fonts; typefaces are further down</source>
      <translation>打印机字体；系统字体见下方</translation>
    </message>
    <message>
      <source>This computer's typefaces, sent as a picture</source>
      <translation>系统字体，以图片发送</translation>
    </message>
    <message>
      <source>The number of a font, or the name of a font file on the printer:</source>
      <translation>字体编号，或打印机中字体文件的名称：</translation>
    </message>
    <message>
      <source>{name}  TrueType, on the printer</source>
      <translation>{name}  TrueType，在打印机中</translation>
    </message>
    <message>
      <source>Upload a TrueType font to the printer…</source>
      <translation>向打印机上传 TrueType 字体…</translation>
    </message>
    <message>
      <source>{name}  Scalable</source>
      <translation>{name}  可缩放</translation>
    </message>
    <message>
      <source>{name}  Scalable, bold</source>
      <translation>{name}  可缩放，粗体</translation>
    </message>
    <message>
      <source>Stand-in for {name}…</source>
      <translation>{name} 的替代字体…</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>左对齐</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>居中</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>右对齐</translation>
    </message>
    <message>
      <source>Retail layout, with long guard bars</source>
      <translation>商品条码样式，带加长护条</translation>
    </message>
    <message>
      <source>Justify</source>
      <translation>对齐方式</translation>
    </message>
    <message>
      <source>Which end, or the middle, stays in place when the data changes.</source>
      <translation>数据变化时，哪一端（或中间）保持不动。</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>厘米</translation>
    </message>
    <message>
      <source>Converts the file. To read it differently, use the status bar.</source>
      <translation>这会转换文件。若要按其他编码读取，请使用状态栏。</translation>
    </message>
    <message>
      <source>File encoding</source>
      <translation>文件编码</translation>
    </message>
    <message>
      <source>Barcodes in the printer's encoding</source>
      <translation>条码使用打印机编码</translation>
    </message>
    <message>
      <source>Barcode data is otherwise sent byte for byte, in the file's encoding.</source>
      <translation>否则，条码数据将按文件编码逐字节发送。</translation>
    </message>
    <message>
      <source>Print turned by 180°</source>
      <translation>旋转 180° 打印</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>横向</translation>
    </message>
    <message>
      <source>Design the label upright though it prints sideways. The file holds what the printer gets.</source>
      <translation>标签侧向打印，但按正向设计。文件中保存的是打印机实际收到的内容。</translation>
    </message>
    <message>
      <source>Shifts everything across the print head.</source>
      <translation>沿打印头方向平移所有内容。</translation>
    </message>
    <message>
      <source>Encoding and unit</source>
      <translation>编码和单位</translation>
    </message>
    <message>
      <source>The national letters or the code page in which the printer is sent text (COUNTRY).</source>
      <translation>向打印机发送文本所用的国家字符集或代码页（COUNTRY）。</translation>
    </message>
    <message>
      <source>The encoding in which the printer is sent text (ENCODING).</source>
      <translation>向打印机发送文本所用的编码（ENCODING）。</translation>
    </message>
    <message>
      <source>Printer's encoding</source>
      <translation>打印机编码</translation>
    </message>
    <message>
      <source>Unit in the file</source>
      <translation>文件中的单位</translation>
    </message>
    <message>
      <source>Writes every length of the label in this unit. Nothing moves.</source>
      <translation>以此单位写入标签的所有长度，位置不变。</translation>
    </message>
    <message>
      <source>Font groups</source>
      <translation>字体组</translation>
    </message>
    <message>
      <source>Text whose font is a group prints in the largest of the group's fonts that fits on the label.</source>
      <translation>使用字体组的文本，会以组内在标签上放得下的最大字体打印。</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>默认</translation>
    </message>
    <message>
      <source>Media</source>
      <translation>介质</translation>
    </message>
    <message>
      <source>Labels with gaps</source>
      <translation>间隙标签纸</translation>
    </message>
    <message>
      <source>Black marks</source>
      <translation>黑条</translation>
    </message>
    <message>
      <source>Gaps or marks</source>
      <translation>间隙或黑条</translation>
    </message>
    <message>
      <source>Continuous paper</source>
      <translation>连续纸</translation>
    </message>
    <message>
      <source>As the printer is set</source>
      <translation>按打印机设置</translation>
    </message>
    <message>
      <source>Feed to the next label</source>
      <translation>走纸到下一张标签</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>中等</translation>
    </message>
    <message>
      <source>Very dark</source>
      <translation>很浓</translation>
    </message>
    <message>
      <source>Lightest</source>
      <translation>最淡</translation>
    </message>
    <message>
      <source>Feed key</source>
      <translation>按走纸键</translation>
    </message>
    <message>
      <source>When taken</source>
      <translation>取走后</translation>
    </message>
    <message>
      <source>Feeds</source>
      <translation>走纸</translation>
    </message>
    <message>
      <source>Reprints</source>
      <translation>重新打印</translation>
    </message>
    <message>
      <source>Ignored</source>
      <translation>忽略</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>丢弃</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>等待</translation>
    </message>
    <message>
      <source>Feeding and cutting</source>
      <translation>走纸和切纸</translation>
    </message>
    <message>
      <source>Feed before</source>
      <translation>打印前走纸</translation>
    </message>
    <message>
      <source>Feed after</source>
      <translation>打印后走纸</translation>
    </message>
    <message>
      <source>Gap offset</source>
      <translation>间隙偏移</translation>
    </message>
    <message>
      <source>Present at</source>
      <translation>撕纸位置</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>延时</translation>
    </message>
    <message>
      <source>Longest feed</source>
      <translation>最大走纸</translation>
    </message>
    <message>
      <source>Past the mark</source>
      <translation>越过标记</translation>
    </message>
    <message>
      <source>Pre-tension</source>
      <translation>打印前拉紧</translation>
    </message>
    <message>
      <source>Post-tension</source>
      <translation>打印后拉紧</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>切纸</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>全切</translation>
    </message>
    <message>
      <source>Partial</source>
      <translation>半切</translation>
    </message>
    <message>
      <source>Cut at</source>
      <translation>切纸位置</translation>
    </message>
    <message>
      <source>Rewinder</source>
      <translation>回卷器</translation>
    </message>
    <message>
      <source>On</source>
      <translation>开</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>关</translation>
    </message>
    <message>
      <source>Gap threshold</source>
      <translation>间隙阈值</translation>
    </message>
    <message>
      <source>Page height</source>
      <translation>页面高度</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>颜色</translation>
    </message>
    <message>
      <source>Black</source>
      <translation>黑色</translation>
    </message>
    <message>
      <source>Red</source>
      <translation>红色</translation>
    </message>
    <message>
      <source>Draw the paper back first</source>
      <translation>先回退纸张</translation>
    </message>
    <message>
      <source>Between labels</source>
      <translation>标签之间</translation>
    </message>
    <message>
      <source>Pacing</source>
      <translation>逐张打印</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>暂停</translation>
    </message>
    <message>
      <source>Beep</source>
      <translation>蜂鸣</translation>
    </message>
    <message>
      <source>Attempts</source>
      <translation>尝试次数</translation>
    </message>
    <message>
      <source>Print again after an error</source>
      <translation>出错后重新打印</translation>
    </message>
    <message>
      <source>Continuous paper has no gap to stop at, so it may feed a long way. Turn it off (FORM).</source>
      <translation>连续纸没有可停下的间隙，可能会走很长的纸。请关闭此项（FORM）。</translation>
    </message>
    <message>
      <source>The paper goes on to the next gap or mark. On continuous paper, turn it off (FORM).</source>
      <translation>纸会走到下一个间隙或黑条。使用连续纸时请关闭此项（FORM）。</translation>
    </message>
    <message>
      <source>The paper stops where the label ends, as continuous paper should (no FORM).</source>
      <translation>纸在标签结束处停止，适合连续纸（无 FORM）。</translation>
    </message>
    <message>
      <source>The paper stops where the label ends, and may miss the next gap or mark (no FORM).</source>
      <translation>纸在标签结束处停止，可能对不上下一个间隙或黑条（无 FORM）。</translation>
    </message>
    <message>
      <source>Replace picture…</source>
      <translation>替换图片…</translation>
    </message>
    <message>
      <source>Edit picture…</source>
      <translation>编辑图片…</translation>
    </message>
    <message>
      <source>This line is wider than the paper, so the printer breaks it.</source>
      <translation>此行超出纸宽，打印机会将其换行。</translation>
    </message>
    <message>
      <source>Insert a variable, a date or a counter</source>
      <translation>插入变量、日期或计数器</translation>
    </message>
    <message>
      <source>Insert a value</source>
      <translation>插入值</translation>
    </message>
    <message>
      <source>Counter-clockwise, as in CPCL.</source>
      <translation>逆时针方向，与 CPCL 一致。</translation>
    </message>
    <message>
      <source>Locked</source>
      <translation>已锁定</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>边距</translation>
    </message>
    <message>
      <source>Indent</source>
      <translation>缩进</translation>
    </message>
    <message>
      <source>Space above</source>
      <translation>上方间距</translation>
    </message>
    <message>
      <source>Blank lines</source>
      <translation>空行</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>粗细</translation>
    </message>
    <message>
      <source>Field {number}</source>
      <translation>字段 {number}</translation>
    </message>
    <message>
      <source>These values fill the format {name}. Its design is on the format's own page.</source>
      <translation>这些值用于填充格式 {name}。其版面在该格式自己的页面中。</translation>
    </message>
    <message>
      <source>Corner radius</source>
      <translation>圆角半径</translation>
    </message>
    <message>
      <source>Filled</source>
      <translation>填充</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>子类型</translation>
    </message>
    <message>
      <source>Add a run</source>
      <translation>添加文本段</translation>
    </message>
    <message>
      <source>Remove the run</source>
      <translation>删除文本段</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>精确</translation>
    </message>
    <message>
      <source>Exact size, stand-in glyphs</source>
      <translation>尺寸精确，替代字形</translation>
    </message>
    <message>
      <source>Approximate</source>
      <translation>近似</translation>
    </message>
    <message>
      <source>Use of a format</source>
      <translation>格式的调用</translation>
    </message>
    <message>
      <source>{count} rows of dots</source>
      <translation>{count} 行点</translation>
    </message>
    <message>
      <source>Click a line to change it. The tools add a line, a barcode or a rule.</source>
      <translation>单击某一行即可修改。可用工具添加文本行、条码或分隔线。</translation>
    </message>
    <message>
      <source>{rows} × {columns} cells</source>
      <translation>{rows} 行 × {columns} 列</translation>
    </message>
    <message>
      <source>Cell in row {row}, column {column}</source>
      <translation>第 {row} 行第 {column} 列的单元格</translation>
    </message>
    <message>
      <source>A text box wraps, aligns and shrinks its text in a frame.</source>
      <translation>文本框可在框内自动换行、对齐和缩小文本。</translation>
    </message>
    <message>
      <source>Make it a text box</source>
      <translation>转为文本框</translation>
    </message>
    <message>
      <source>Makes the frame as tall as the text needs at its full size.</source>
      <translation>调整框的高度，使其正好容纳未缩小的文本。</translation>
    </message>
    <message>
      <source>Fit the frame to the text</source>
      <translation>使框适合文本</translation>
    </message>
    <message>
      <source>Without a frame, and with its lines broken where they are now (one TEXT command).</source>
      <translation>不带框，并在当前位置断行（一条 TEXT 命令）。</translation>
    </message>
    <message>
      <source>Make it a plain text</source>
      <translation>转为纯文本</translation>
    </message>
    <message>
      <source>Letter width (%)</source>
      <translation>字宽（%）</translation>
    </message>
    <message>
      <source>Struck out</source>
      <translation>删除线</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>顶端对齐</translation>
    </message>
    <message>
      <source>Middle</source>
      <translation>垂直居中</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>底端对齐</translation>
    </message>
    <message>
      <source>Align ↔</source>
      <translation>对齐 ↔</translation>
    </message>
    <message>
      <source>Align ↕</source>
      <translation>对齐 ↕</translation>
    </message>
    <message>
      <source>White on black</source>
      <translation>黑底白字</translation>
    </message>
    <message>
      <source>White on a filled shape</source>
      <translation>白字（用于实心图形上）</translation>
    </message>
    <message>
      <source>Padding</source>
      <translation>内边距</translation>
    </message>
    <message>
      <source>Steps down through smaller fonts until the text fits its frame.</source>
      <translation>逐级改用更小的字体，直到文本在框内放得下。</translation>
    </message>
    <message>
      <source>Shrink to fit</source>
      <translation>自动缩小</translation>
    </message>
    <message>
      <source>Spacing and letter shape</source>
      <translation>间距和字形</translation>
    </message>
    <message>
      <source>Letter spacing</source>
      <translation>字符间距</translation>
    </message>
    <message>
      <source>Border</source>
      <translation>边框</translation>
    </message>
    <message>
      <source>Inner rules</source>
      <translation>内框线</translation>
    </message>
    <message>
      <source>Rules between</source>
      <translation>内框线位置</translation>
    </message>
    <message>
      <source>Column width</source>
      <translation>列宽</translation>
    </message>
    <message>
      <source>Does not scan.</source>
      <translation>无法扫描。</translation>
    </message>
    <message>
      <source>Scans as “{text}”.</source>
      <translation>扫描结果：“{text}”。</translation>
    </message>
    <message>
      <source>To fit, it prints in {font}.</source>
      <translation>为放入框内，将以 {font} 打印。</translation>
    </message>
    <message>
      <source>To fit, it prints at about {points} pt.</source>
      <translation>为放入框内，将以约 {points} 磅打印。</translation>
    </message>
    <message>
      <source>Enlarge the frame, or tick Shrink to fit.</source>
      <translation>请加大文本框，或勾选“自动缩小”。</translation>
    </message>
    <message>
      <source>New label…</source>
      <translation>新建标签…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>最近的文件</translation>
    </message>
    <message>
      <source>You can also drop a file here.</source>
      <translation>也可以将文件拖放到此处。</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>示例</translation>
    </message>
    <message>
      <source>The details list all {count}.</source>
      <translation>详细信息中列出了全部 {count} 项。</translation>
    </message>
    <message>
      <source>An app can only print variables in the printer's fonts. Change the label? Undo takes it back.</source>
      <translation>应用只能用打印机的字体打印变量。要更改标签吗？可用“撤销”恢复。</translation>
    </message>
    <message>
      <source>Use the printer's fonts</source>
      <translation>使用打印机的字体</translation>
    </message>
    <message>
      <source>Export for an app</source>
      <translation>导出给应用</translation>
    </message>
    <message>
      <source>{name} was exported, but every label will have these problems:</source>
      <translation>{name} 已导出，但每张标签都会有以下问题：</translation>
    </message>
    <message>
      <source>The style is copied.</source>
      <translation>样式已复制。</translation>
    </message>
    <message>
      <source>This has no style to copy.</source>
      <translation>它没有可复制的样式。</translation>
    </message>
    <message>
      <source>Paste style</source>
      <translation>粘贴样式</translation>
    </message>
    <message>
      <source>Copy a style first.</source>
      <translation>请先复制样式。</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>锁定</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>分布</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>取消组合</translation>
    </message>
    <message>
      <source>Turn into plain text</source>
      <translation>转为纯文本</translation>
    </message>
    <message>
      <source>Make a table</source>
      <translation>转为表格</translation>
    </message>
    <message>
      <source>Combine into one picture</source>
      <translation>合成为一张图片</translation>
    </message>
    <message>
      <source>Remove this label</source>
      <translation>删除此标签</translation>
    </message>
    <message>
      <source>The commands are still those for the {old}. Convert can fit them to the {new}.</source>
      <translation>这些命令仍是针对 {old} 的。“转换”可使其适用于 {new}。</translation>
    </message>
    <message>
      <source>Convert…</source>
      <translation>转换…</translation>
    </message>
    <message>
      <source>Something went wrong inside the program. Your work is still here; saving it now is wise.</source>
      <translation>程序内部出错。您的内容仍在，建议立即保存。</translation>
    </message>
    <message>
      <source>The details are in {path}.</source>
      <translation>详细信息见 {path}。</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>面板</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>属性</translation>
    </message>
    <message>
      <source>Show the commands that draw nothing</source>
      <translation>显示不绘制内容的命令</translation>
    </message>
    <message>
      <source>CPCL code and problems</source>
      <translation>CPCL 代码和问题</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation>问题（{count}）</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>关闭(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <source>Open a sample</source>
      <translation>打开示例</translation>
    </message>
    <message>
      <source>For another printer or size…</source>
      <translation>用于其他打印机或尺寸…</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>新建(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <source>Save a&amp;ll</source>
      <translation>全部保存(&amp;L)</translation>
    </message>
    <message>
      <source>Show the c&amp;hanges</source>
      <translation>显示更改(&amp;H)</translation>
    </message>
    <message>
      <source>Con&amp;vert…</source>
      <translation>转换(&amp;V)…</translation>
    </message>
    <message>
      <source>Many files…</source>
      <translation>批量处理文件…</translation>
    </message>
    <message>
      <source>Export as PNG…</source>
      <translation>导出为 PNG…</translation>
    </message>
    <message>
      <source>Export as PDF…</source>
      <translation>导出为 PDF…</translation>
    </message>
    <message>
      <source>Export for an app…</source>
      <translation>导出给应用…</translation>
    </message>
    <message>
      <source>Send to &amp;printer</source>
      <translation>发送到打印机(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Merge with a table…</source>
      <translation>与数据表合并(&amp;M)…</translation>
    </message>
    <message>
      <source>Print &amp;form…</source>
      <translation>填写打印(&amp;F)…</translation>
    </message>
    <message>
      <source>&amp;Watch a folder…</source>
      <translation>监视文件夹(&amp;W)…</translation>
    </message>
    <message>
      <source>History…</source>
      <translation>历史记录…</translation>
    </message>
    <message>
      <source>Mana&amp;ge the printer…</source>
      <translation>管理打印机(&amp;G)…</translation>
    </message>
    <message>
      <source>All pr&amp;inters…</source>
      <translation>所有打印机(&amp;I)…</translation>
    </message>
    <message>
      <source>No recent files</source>
      <translation>没有最近的文件</translation>
    </message>
    <message>
      <source>Open files</source>
      <translation>已打开的文件</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <source>CPCL files</source>
      <translation>CPCL 文件</translation>
    </message>
    <message>
      <source>Files saved: {count}.</source>
      <translation>已保存的文件：{count} 个。</translation>
    </message>
    <message>
      <source>There is nothing to save.</source>
      <translation>没有需要保存的内容。</translation>
    </message>
    <message>
      <source>Not saved: {count}.</source>
      <translation>未保存：{count} 个。</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>另存为</translation>
    </message>
    <message>
      <source>The label takes a picture from its folder, and this folder's is different or missing.</source>
      <translation>标签从其所在文件夹取用图片，而此文件夹中的图片不同或缺失。</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>要保存对 {name} 的更改吗？</translation>
    </message>
    <message>
      <source>Show the changes</source>
      <translation>显示更改</translation>
    </message>
    <message>
      <source>Opened again, this file would be taken for another printer or encoding.</source>
      <translation>再次打开时，此文件会被识别为另一种打印机或编码。</translation>
    </message>
    <message>
      <source>Store them in the file</source>
      <translation>将其存入文件</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>重新加载</translation>
    </message>
    <message>
      <source>The file is no longer on disk. Save to write it again.</source>
      <translation>磁盘上已没有此文件。保存即可重新写入。</translation>
    </message>
    <message>
      <source>Another program has changed this file.</source>
      <translation>另一个程序已更改此文件。</translation>
    </message>
    <message>
      <source>Reloaded {name}, which another program changed.</source>
      <translation>{name} 已被另一个程序更改，已重新加载。</translation>
    </message>
    <message>
      <source>In all open files</source>
      <translation>在所有打开的文件中</translation>
    </message>
    <message>
      <source>Find in text and barcodes</source>
      <translation>在文本和条码中查找</translation>
    </message>
    <message>
      <source>Replace all</source>
      <translation>全部替换</translation>
    </message>
    <message>
      <source>{name} was not changed. {cause}</source>
      <translation>{name} 未更改。{cause}</translation>
    </message>
    <message>
      <source>{name} has a new problem. {cause}</source>
      <translation>{name} 有新问题。{cause}</translation>
    </message>
    <message>
      <source>Replaced: {count:,}. Files changed: {files}.</source>
      <translation>已替换：{count:,} 处。已更改的文件：{files} 个。</translation>
    </message>
    <message>
      <source>Undo in all</source>
      <translation>全部撤销</translation>
    </message>
    <message>
      <source>Save all</source>
      <translation>全部保存</translation>
    </message>
    <message>
      <source>{name} has been edited since, and is kept.</source>
      <translation>{name} 此后又被编辑过，因此保持不变。</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>About CPCL Designer</source>
      <translation>关于 CPCL Designer</translation>
    </message>
    <message>
      <source>A label designer for CPCL printers, under the MIT licence. The preview has not been checked against a printer. The Chinese and Korean texts are model-translated.</source>
      <translation>用于 CPCL 打印机的标签设计器，采用 MIT 许可证。预览尚未与实际打印机核对。中文和韩文文本由模型翻译。</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>剪贴板</translation>
    </message>
    <message>
      <source>Lift barcodes and rules</source>
      <translation>提取条码和线条</translation>
    </message>
    <message>
      <source>&amp;Insert</source>
      <translation>插入(&amp;I)</translation>
    </message>
    <message>
      <source>Clear the guides</source>
      <translation>清除参考线</translation>
    </message>
    <message>
      <source>Show hidden objects</source>
      <translation>显示隐藏的对象</translation>
    </message>
    <message>
      <source>Underlay…</source>
      <translation>底图…</translation>
    </message>
    <message>
      <source>Remove the underlay</source>
      <translation>移除底图</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>&amp;Find and replace…</source>
      <translation>查找和替换(&amp;F)…</translation>
    </message>
    <message>
      <source>Next match</source>
      <translation>下一个匹配项</translation>
    </message>
    <message>
      <source>Previous match</source>
      <translation>上一个匹配项</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>剪切(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>复制(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
      <source>Copy style</source>
      <translation>复制样式</translation>
    </message>
    <message>
      <source>Select &amp;all</source>
      <translation>全选(&amp;A)</translation>
    </message>
    <message>
      <source>Select next</source>
      <translation>选择下一个</translation>
    </message>
    <message>
      <source>Select previous</source>
      <translation>选择上一个</translation>
    </message>
    <message>
      <source>Add a label</source>
      <translation>添加标签</translation>
    </message>
    <message>
      <source>Insert from the printer…</source>
      <translation>从打印机插入…</translation>
    </message>
    <message>
      <source>Fetch from the printer</source>
      <translation>从打印机获取</translation>
    </message>
    <message>
      <source>Store on the printer…</source>
      <translation>存储到打印机…</translation>
    </message>
    <message>
      <source>Insert a row above</source>
      <translation>在上方插入行</translation>
    </message>
    <message>
      <source>Insert a row below</source>
      <translation>在下方插入行</translation>
    </message>
    <message>
      <source>Insert a column on the left</source>
      <translation>在左侧插入列</translation>
    </message>
    <message>
      <source>Insert a column on the right</source>
      <translation>在右侧插入列</translation>
    </message>
    <message>
      <source>Add a line of text</source>
      <translation>添加文本行</translation>
    </message>
    <message>
      <source>Add a barcode</source>
      <translation>添加条码</translation>
    </message>
    <message>
      <source>Add a rule</source>
      <translation>添加分隔线</translation>
    </message>
    <message>
      <source>Move the line up</source>
      <translation>上移此行</translation>
    </message>
    <message>
      <source>Move the line down</source>
      <translation>下移此行</translation>
    </message>
    <message>
      <source>All borders</source>
      <translation>所有框线</translation>
    </message>
    <message>
      <source>Outside only</source>
      <translation>仅外框线</translation>
    </message>
    <message>
      <source>Inside only</source>
      <translation>仅内框线</translation>
    </message>
    <message>
      <source>Between rows only</source>
      <translation>仅行间框线</translation>
    </message>
    <message>
      <source>Between columns only</source>
      <translation>仅列间框线</translation>
    </message>
    <message>
      <source>No borders</source>
      <translation>无框线</translation>
    </message>
    <message>
      <source>Date and time from the printer's clock</source>
      <translation>打印机时钟的日期和时间</translation>
    </message>
    <message>
      <source>Date (month first)</source>
      <translation>日期（月在前）</translation>
    </message>
    <message>
      <source>Date (day first)</source>
      <translation>日期（日在前）</translation>
    </message>
    <message>
      <source>Left edges</source>
      <translation>左对齐</translation>
    </message>
    <message>
      <source>Centres across</source>
      <translation>水平居中</translation>
    </message>
    <message>
      <source>Right edges</source>
      <translation>右对齐</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>顶端对齐</translation>
    </message>
    <message>
      <source>Centres down</source>
      <translation>垂直居中</translation>
    </message>
    <message>
      <source>Bottoms</source>
      <translation>底端对齐</translation>
    </message>
    <message>
      <source>Distribute across</source>
      <translation>横向分布</translation>
    </message>
    <message>
      <source>Distribute down</source>
      <translation>纵向分布</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>顺序</translation>
    </message>
    <message>
      <source>Bring to front</source>
      <translation>置于顶层</translation>
    </message>
    <message>
      <source>Bring forward</source>
      <translation>上移一层</translation>
    </message>
    <message>
      <source>Send backward</source>
      <translation>下移一层</translation>
    </message>
    <message>
      <source>Send to back</source>
      <translation>置于底层</translation>
    </message>
    <message>
      <source>&amp;Arrange</source>
      <translation>排列(&amp;A)</translation>
    </message>
    <message>
      <source>Lock or unlock</source>
      <translation>锁定或解锁</translation>
    </message>
    <message>
      <source>Hide while working</source>
      <translation>编辑时隐藏</translation>
    </message>
    <message>
      <source>Select one picture first.</source>
      <translation>请先选择一张图片。</translation>
    </message>
    <message>
      <source>This picture is many commands; use “Combine into one picture” first.</source>
      <translation>此图片由多条命令组成；请先把它们合并为一张图片。</translation>
    </message>
    <message>
      <source>The new picture is the file {name}, in the label's folder. The printer must have it too.</source>
      <translation>新图片是标签文件夹中的文件 {name}。打印机中也必须有它。</translation>
    </message>
    <message>
      <source>Replace picture</source>
      <translation>替换图片</translation>
    </message>
    <message>
      <source>There is no picture in that rectangle that can be changed.</source>
      <translation>该矩形内没有可更改的图片。</translation>
    </message>
    <message>
      <source>Underlay</source>
      <translation>底图</translation>
    </message>
    <message>
      <source>Edit picture</source>
      <translation>编辑图片</translation>
    </message>
    <message>
      <source>The font {font} is not installed on this computer.</source>
      <translation>本机未安装字体 {font}。</translation>
    </message>
    <message>
      <source>Use {font}</source>
      <translation>使用 {font}</translation>
    </message>
    <message>
      <source>Go back to the saved file</source>
      <translation>恢复为已保存的文件</translation>
    </message>
    <message>
      <source>This is unsaved work, recovered after the program stopped.</source>
      <translation>这是程序中止后恢复的未保存内容。</translation>
    </message>
    <message>
      <source>The file can't be read as {encoding}.</source>
      <translation>无法按 {encoding} 读取此文件。</translation>
    </message>
    <message>
      <source>Reopen with another encoding</source>
      <translation>以其他编码重新打开</translation>
    </message>
    <message>
      <source>{name} (guessed)</source>
      <translation>{name}（推测）</translation>
    </message>
    <message>
      <source>No problems</source>
      <translation>没有问题</translation>
    </message>
    <message>
      <source>{count:,} so far</source>
      <translation>至少 {count:,}</translation>
    </message>
    <message>
      <source>This file has no label to draw.</source>
      <translation>此文件没有可绘制的标签。</translation>
    </message>
    <message>
      <source>This label ends in {command}, so it is not printed.</source>
      <translation>此标签以 {command} 结束，因此不会打印。</translation>
    </message>
    <message>
      <source>Most of this label prints turned. Looking at it upright changes nothing in the file.</source>
      <translation>此标签的大部分内容是旋转打印的。摆正查看不会更改文件。</translation>
    </message>
    <message>
      <source>View it upright</source>
      <translation>摆正查看</translation>
    </message>
    <message>
      <source>Hidden objects still print.</source>
      <translation>隐藏的对象仍会打印。</translation>
    </message>
    <message>
      <source>Show them</source>
      <translation>显示它们</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>工具栏</translation>
    </message>
    <message>
      <source>Picture…</source>
      <translation>图片…</translation>
    </message>
    <message>
      <source>Picture from a column</source>
      <translation>取自某列的图片</translation>
    </message>
    <message>
      <source>More tools</source>
      <translation>更多工具</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>工具</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>Next panel</source>
      <translation>下一个面板</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <translation>重置布局</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>Fit the label</source>
      <translation>适合标签</translation>
    </message>
    <message>
      <source>Actual size</source>
      <translation>实际大小</translation>
    </message>
    <message>
      <source>Rulers</source>
      <translation>标尺</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>网格</translation>
    </message>
    <message>
      <source>Snap to items and guides</source>
      <translation>吸附到对象和参考线</translation>
    </message>
    <message>
      <source>Snap to the grid</source>
      <translation>吸附到网格</translation>
    </message>
    <message>
      <source>Go to</source>
      <translation>转到</translation>
    </message>
    <message>
      <source>Previous label</source>
      <translation>上一个标签</translation>
    </message>
    <message>
      <source>Next label</source>
      <translation>下一个标签</translation>
    </message>
    <message>
      <source>Find a label…</source>
      <translation>查找标签…</translation>
    </message>
    <message>
      <source>Next file</source>
      <translation>下一个文件</translation>
    </message>
    <message>
      <source>Previous file</source>
      <translation>上一个文件</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>单位</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <source>The language changes when the program restarts. Restart now?</source>
      <translation>语言将在程序重启后更改。要立即重启吗？</translation>
    </message>
    <message>
      <source>Restart</source>
      <translation>重启</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>稍后</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>判断方式</translation>
    </message>
    <message>
      <source>Write the condition as a formula</source>
      <translation>把条件写成公式</translation>
    </message>
    <message>
      <source>Always print</source>
      <translation>总是打印</translation>
    </message>
    <message>
      <source>A formula</source>
      <translation>公式</translation>
    </message>
    <message>
      <source>They differ</source>
      <translation>各不相同</translation>
    </message>
    <message>
      <source>This row would be refused. {cause}</source>
      <translation>此行将被拒绝。{cause}</translation>
    </message>
    <message>
      <source>Open a table or type a sample value to try it.</source>
      <translation>打开数据表或输入示例值即可试算。</translation>
    </message>
    <message>
      <source>It prints for this row.</source>
      <translation>此行会打印它。</translation>
    </message>
    <message>
      <source>It is hidden for this row.</source>
      <translation>此行会隐藏它。</translation>
    </message>
    <message>
      <source>Match capital and small letters</source>
      <translation>区分大小写</translation>
    </message>
    <message>
      <source>Whole words only</source>
      <translation>全词匹配</translation>
    </message>
    <message>
      <source>Match {number:,} of {total}</source>
      <translation>第 {number:,} 个，共 {total} 个</translation>
    </message>
    <message>
      <source>Matches: {total}</source>
      <translation>匹配项：{total} 个</translation>
    </message>
    <message>
      <source>No matches</source>
      <translation>没有匹配项</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Operator</source>
      <translation>运算符</translation>
    </message>
    <message>
      <source>Function</source>
      <translation>函数</translation>
    </message>
    <message>
      <source>Open a table, or type a new name</source>
      <translation>打开数据表，或输入新名称</translation>
    </message>
    <message>
      <source>plus</source>
      <translation>加</translation>
    </message>
    <message>
      <source>minus</source>
      <translation>减</translation>
    </message>
    <message>
      <source>times</source>
      <translation>乘</translation>
    </message>
    <message>
      <source>divided by</source>
      <translation>除以</translation>
    </message>
    <message>
      <source>joins texts</source>
      <translation>连接文本</translation>
    </message>
    <message>
      <source>Good</source>
      <translation>正常</translation>
    </message>
    <message>
      <source>Information</source>
      <translation>信息</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>错误</translation>
    </message>
    <message>
      <source>dots</source>
      <translation>点</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>关闭提示</translation>
    </message>
  </context>
</TS>
