; The Windows installer. bundle.py defines VERSION, BUNDLE, ICON and OUTPUT.
Unicode true
Name "cotadesk"
OutFile "${OUTPUT}"
RequestExecutionLevel user
InstallDir "$LOCALAPPDATA\Programs\cotadesk"
SetCompressor /SOLID lzma
ManifestDPIAware true

!include MUI2.nsh
!define CLASSES "Software\Classes"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\cotadesk"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\cotadesk.exe"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataIsKept)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Italian
!insertmacro MUI_LANGUAGE Russian
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString DataIsKept ${LANG_ENGLISH} "The program is removed. Your logs and your stored data are kept."
LangString DataIsKept ${LANG_ITALIAN} "Il programma viene rimosso. I tuoi log e i dati salvati restano."
LangString DataIsKept ${LANG_RUSSIAN} "Программа будет удалена. Ваши журналы и сохранённые данные останутся."
LangString DataIsKept ${LANG_SPANISH} "Se quita el programa. Sus logs y sus datos guardados se conservan."
LangString CloseIt ${LANG_ENGLISH} "Please close cotadesk first."
LangString CloseIt ${LANG_ITALIAN} "Chiudi prima cotadesk."
LangString CloseIt ${LANG_RUSSIAN} "Сначала закройте cotadesk."
LangString CloseIt ${LANG_SPANISH} "Cierre antes cotadesk."

; A running program cannot be deleted, and half of it must not be.
!macro RemoveProgram
  retry:
  ClearErrors
  Delete "$INSTDIR\cotadesk.exe"
  IfErrors 0 removed
  MessageBox MB_RETRYCANCEL "$(CloseIt)" /SD IDCANCEL IDRETRY retry
  Abort
  removed:
  Delete "$INSTDIR\cotadesk-cli.exe"
  RMDir /r "$INSTDIR\_internal"
!macroend

!macro ForEachEnding action
  !insertmacro ${action} ".adi"
  !insertmacro ${action} ".adif"
  !insertmacro ${action} ".adx"
  !insertmacro ${action} ".cbr"
!macroend

; "Open with" only: the user's logger stays the default program.
!macro Offer ending
  WriteRegStr HKCU "${CLASSES}\${ending}\OpenWithProgids" "cotadesk.log" ""
!macroend

!macro Withdraw ending
  DeleteRegValue HKCU "${CLASSES}\${ending}\OpenWithProgids" "cotadesk.log"
!macroend

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\cotadesk.lnk" "$INSTDIR\cotadesk.exe"

  WriteRegStr HKCU "${CLASSES}\cotadesk.log\DefaultIcon" "" "$INSTDIR\cotadesk.exe,0"
  WriteRegStr HKCU "${CLASSES}\cotadesk.log\shell\open\command" "" '"$INSTDIR\cotadesk.exe" "%1"'
  !insertmacro ForEachEnding Offer

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "cotadesk"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\cotadesk.exe"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
SectionEnd

; The user's data is in $LOCALAPPDATA\cotadesk, which nothing here touches.
Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\cotadesk.lnk"
  !insertmacro ForEachEnding Withdraw
  DeleteRegKey HKCU "${CLASSES}\cotadesk.log"
  DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
