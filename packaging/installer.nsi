; The Windows installer, for the current user. build-windows compiles it, and defines the names in capitals that it lacks.
; Settings, counters and history are in %LOCALAPPDATA%\cpcl-designer, which nothing here touches.

Target ${TARGET}
SetCompressor /SOLID lzma
SetCompressorDictSize 32
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh

!define NAME "CPCL Designer"
!define PROGRAM "$INSTDIR\${NAME}.exe"
!define FILE_TYPE "CPCLDesigner.Label"
!define CLASSES "Software\Classes"
!define CAPABILITIES "Software\${NAME}\Capabilities"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\cpcl-designer"

Name "${NAME}"
OutFile "${SETUP}"
BrandingText "${NAME} ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese
!insertmacro MUI_LANGUAGE Korean

; The Chinese and Korean are model-translated.
LangString IS_RUNNING ${LANG_ENGLISH} "${NAME} is running. Save your labels, close it, and try again."
LangString IS_RUNNING ${LANG_SIMPCHINESE} "${NAME} 正在运行。请保存标签并关闭它，然后重试。"
LangString IS_RUNNING ${LANG_KOREAN} "${NAME}가 실행 중입니다. 라벨을 저장하고 프로그램을 닫은 뒤 다시 시도하세요."
LangString LABEL_FILE ${LANG_ENGLISH} "CPCL label"
LangString LABEL_FILE ${LANG_SIMPCHINESE} "CPCL 标签"
LangString LABEL_FILE ${LANG_KOREAN} "CPCL 라벨"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "${NAME} Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

; A program that runs can't be opened for writing. Going on would leave half of its files replaced or gone.
!macro WaitUntilClosed path
    ${DoWhile} ${FileExists} "${path}"
        ClearErrors
        FileOpen $0 "${path}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IS_RUNNING)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Abort "$(IS_RUNNING)"
        ${EndIf}
    ${Loop}
!macroend

!macro WaitUntilAllClosed folder
    !insertmacro WaitUntilClosed "${folder}\${NAME}.exe"
    !insertmacro WaitUntilClosed "${folder}\cpcl-designer.exe"
!macroend

; Other label programs use .lbl too, so it becomes ours only if it is nobody's. "Open with" always lists us.
!macro OfferFor extension
    ReadRegStr $0 HKCU "${CLASSES}\${extension}" ""
    ReadRegStr $1 HKCR "${extension}" ""
    ${If} "$0$1" == ""
        WriteRegStr HKCU "${CLASSES}\${extension}" "" "${FILE_TYPE}"
    ${EndIf}
    WriteRegStr HKCU "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}" ""
    WriteRegStr HKCU "${CAPABILITIES}\FileAssociations" "${extension}" "${FILE_TYPE}"
!macroend

!macro WithdrawFrom extension
    ReadRegStr $0 HKCU "${CLASSES}\${extension}" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegValue HKCU "${CLASSES}\${extension}" ""
    ${EndIf}
    DeleteRegValue HKCU "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}"
    DeleteRegKey /ifempty HKCU "${CLASSES}\${extension}\OpenWithProgids"
    DeleteRegKey /ifempty HKCU "${CLASSES}\${extension}"
!macroend

!macro AnnounceFileTypes
    ; SHCNE_ASSOCCHANGED
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

; Only the earlier version's uninstaller knows which files that version had.
Function RemoveEarlierVersion
    ReadRegStr $R0 HKCU "${UNINSTALL}" InstallLocation
    ${If} $R0 != ""
    ${AndIf} ${FileExists} "$R0\uninstall.exe"
        !insertmacro WaitUntilAllClosed $R0
        ; With _?= it runs in place, so it can be waited for but can't delete itself.
        ExecWait '"$R0\uninstall.exe" /S _?=$R0'
        Delete "$R0\uninstall.exe"
        RMDir $R0
    ${EndIf}
FunctionEnd

Section
    !insertmacro WaitUntilAllClosed $INSTDIR
    ; A folder that can't be written must fail before the earlier version is gone.
    SetOutPath $INSTDIR
    File "/oname=cpcl-designer.ico" "${ICON}"
    ${IfNot} ${FileExists} "$INSTDIR\cpcl-designer.ico"
        SetErrorLevel 2
        Abort
    ${EndIf}
    SetOutPath $TEMP
    Call RemoveEarlierVersion

    SetOutPath $INSTDIR
    File "/oname=cpcl-designer.ico" "${ICON}"
    File /r "${BUNDLE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; The shortcut starts in this folder, and so do the file dialogs.
    SetOutPath $DOCUMENTS
    CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${PROGRAM}"

    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "$(LABEL_FILE)"
    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\cpcl-designer.ico"
    WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"${PROGRAM}" "%1"'
    WriteRegStr HKCU "${CAPABILITIES}" ApplicationName "${NAME}"
    WriteRegStr HKCU "${CAPABILITIES}" ApplicationDescription "Design and print labels for CPCL mobile printers"
    WriteRegStr HKCU "Software\RegisteredApplications" "${NAME}" "${CAPABILITIES}"
    !insertmacro OfferFor .lbl
    !insertmacro OfferFor .cpcl
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${UNINSTALL}" DisplayName "${NAME}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\cpcl-designer.ico"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${UNINSTALL}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro WaitUntilAllClosed $INSTDIR
    !include "${REMOVAL}"
    Delete "$INSTDIR\cpcl-designer.ico"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\${NAME}.lnk"

    !insertmacro WithdrawFrom .lbl
    !insertmacro WithdrawFrom .cpcl
    DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
    DeleteRegValue HKCU "Software\RegisteredApplications" "${NAME}"
    DeleteRegKey HKCU "${CAPABILITIES}"
    DeleteRegKey /ifempty HKCU "Software\${NAME}"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro AnnounceFileTypes
SectionEnd
