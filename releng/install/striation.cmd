@echo off
rem Starts Striation. The installation may be read-only. See docs/installing.md for the environment variables.
setlocal
set "STRIATION_JAVA=java"
if defined JAVA_HOME set "STRIATION_JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.striation.launcher_*.jar") do set "STRIATION_LAUNCHER=%%~fj"
if not defined STRIATION_EXAMPLES set "STRIATION_EXAMPLES=%~dp0examples"

rem The dot keeps a final backslash from escaping the quote.
set STRIATION_TMP=
if defined TMPDIR set STRIATION_TMP="-Djava.io.tmpdir=%TMPDIR%\."

rem Java before 25 rejects this option.
"%STRIATION_JAVA%" -XX:+UseCompactObjectHeaders -version >nul 2>&1
if errorlevel 1 (
  echo striation: found no Java 25 or newer. Install a JDK 25 and point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem Striation writes UTF-8, so the console reads that until the run ends. chcp would swallow a piped input.
set STRIATION_CODE_PAGE=
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "STRIATION_CODE_PAGE=%%p"
if defined STRIATION_CODE_PAGE chcp 65001 <nul >nul

rem The JVM logs to stdout unless told otherwise, and results go there.
"%STRIATION_JAVA%" -Xlog:disable "-Xlog:all=warning,aot*=off,cds*=off:stderr" -XX:+DisplayVMOutputToStderr ^
  -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=40000 -XX:Tier4BackEdgeThreshold=150000 ^
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:C1MaxInlineSize=12 -XX:C1MaxInlineLevel=3 ^
  -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,sun.security.provider.*::implCompress*,0.05" ^
  -XX:-UsePerfData -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow ^
  --add-exports java.base/jdk.internal.module=ALL-UNNAMED ^
  "-Dstriation.launcher=%~f0" "-Dstriation.examples=%STRIATION_EXAMPLES%" %STRIATION_TMP% ^
  -cp "%STRIATION_LAUNCHER%;%~dp0equinox.jar" %STRIATION_JAVA_OPTS% org.striation.launcher.Launcher %*
set "STRIATION_STATUS=%errorlevel%"

if defined STRIATION_CODE_PAGE chcp %STRIATION_CODE_PAGE% <nul >nul
exit /b %STRIATION_STATUS%
