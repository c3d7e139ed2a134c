<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cpcl">
    <comment>CPCL label</comment>
    <comment xml:lang="zh_CN">CPCL 标签</comment>
    <comment xml:lang="ko">CPCL 라벨</comment>
    <icon name="cpcl-designer"/>
    <glob pattern="*.lbl"/>
    <glob pattern="*.cpcl"/>
    <magic priority="50">
      <match type="string" offset="0" value="! 0 200 200 "/>
    </magic>
  </mime-type>
</mime-info>
