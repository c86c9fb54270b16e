@echo off
rem Starts Erlux: the workbench for model files or no arguments, the command line otherwise.
rem Nothing is written to the installation. ERLUX_JAVA_OPTIONS is passed to Java.
setlocal
set "home=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if "%~1"=="" goto window
if /i "%~x1"==".erlux" goto window

"%bin%java" -XX:+UseSerialGC -Djava.awt.headless=true %ERLUX_JAVA_OPTIONS% -cp "%home%plugins\*;%home%dropins\*" org.erlux.cli.Main %*
exit /b %errorlevel%

:window
rem Sirius's diagram editor does not open without AWT's clipboard.
set "headless=true"
if exist "%home%plugins\org.eclipse.sirius.diagram.ui_*" set "headless=false"
for %%f in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
start "" "%bin%javaw" -XX:+UseSerialGC -Xms256m -Djava.awt.headless=%headless% %ERLUX_JAVA_OPTIONS% ^
    -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=%home%configuration" ^
    -jar "%launcher%" -name Erlux -nosplash -clean -clearPersistedState ^
    -configuration "%LOCALAPPDATA%\Erlux\cache" -data "%LOCALAPPDATA%\Erlux\state" -open %*
