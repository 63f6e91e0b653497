@echo off
rem Runs the PivotLP command line. JAVA_HOME chooses the JVM, and JAVA_OPTS is passed to it.
rem No path stands inside parentheses, where the ")" of "Program Files (x86)" would end the block.
setlocal DisableDelayedExpansion

set "PIVOTLP_JAR=%~dp0..\pivotlp-cli.jar"
if not exist "%PIVOTLP_JAR%" goto noJar

if defined JAVA_HOME goto fromJavaHome
set "PIVOTLP_JAVA=java.exe"
where /q java.exe || goto noJava
goto run

:fromJavaHome
set "PIVOTLP_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%PIVOTLP_JAVA%" goto noJava

:run
rem Newer JVMs would warn that the protobuf library of OR-Tools uses Unsafe.
rem Most solves are too short to repay an early start of the optimising compiler.
set PIVOTLP_TIERS=
if "%~1"=="solve" set PIVOTLP_TIERS=-XX:Tier3BackEdgeThreshold=3000 -XX:Tier4BackEdgeThreshold=400000 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=150000
"%PIVOTLP_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -Dsun.misc.unsafe.memory.access=allow %PIVOTLP_TIERS% %JAVA_OPTS% -jar "%PIVOTLP_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo pivotlp: cannot find "%PIVOTLP_JAR%"; keep the launcher in its folder
exit /b 2

:noJava
>&2 echo pivotlp: cannot find "%PIVOTLP_JAVA%"; install Java 17 or newer, or set JAVA_HOME
exit /b 2
