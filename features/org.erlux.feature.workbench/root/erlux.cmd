@echo off
rem Starts Erlux: the workbench for model files or no arguments, the command line otherwise.
rem Nothing is written to the installation. ERLUX_JAVA_OPTIONS is passed to Java.
setlocal
set "home=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if "%~1"=="" goto window
if /i "%~x1"==".erlux" goto window

rem Erlux prints UTF-8, so the console is set to that meanwhile. Unless it reads from nul, chcp would use up piped input.
set "codepage="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "codepage=%%p"
if defined codepage chcp 65001 <nul >nul
rem Java exits with 1 when it cannot start, so Erlux reports a missed target as 10, and this script translates.
"%bin%java" -XX:+UseSerialGC -XX:+DisplayVMOutputToStderr -Djava.awt.headless=true -Derlux.targetMissedStatus=10 ^
    %ERLUX_JAVA_OPTIONS% -cp "%home%plugins\*;%home%dropins\*" org.erlux.cli.Main %*
set "status=%errorlevel%"
if defined codepage chcp %codepage% <nul >nul
if "%status%"=="10" exit /b 1
for %%s in (0 2 3 130) do if "%status%"=="%%s" exit /b %%s

:failed
echo erlux: Java could not run Erlux. It needs Java 17 or newer; check JAVA_HOME and ERLUX_JAVA_OPTIONS. 1>&2
exit /b 3

:window
rem Sirius's diagram editor does not open without AWT's clipboard.
set "headless=true"
if exist "%home%plugins\org.eclipse.sirius.diagram.ui_*" set "headless=false"
for %%f in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
"%bin%java" -Xms256m %ERLUX_JAVA_OPTIONS% --dry-run -jar "%launcher%" || goto failed
start "" "%bin%javaw" -XX:+UseSerialGC -Xms256m -Djava.awt.headless=%headless% %ERLUX_JAVA_OPTIONS% ^
    --enable-native-access=ALL-UNNAMED -Dosgi.configuration.cascaded=true ^
    "-Dosgi.sharedConfiguration.area=%home%configuration" ^
    -jar "%launcher%" -name Erlux -nosplash -clean -clearPersistedState ^
    -configuration "%LOCALAPPDATA%\Erlux\cache" -data "%LOCALAPPDATA%\Erlux\state" -open %*
