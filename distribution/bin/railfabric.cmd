@echo off
rem Runs Railfabric from an unpacked archive. Paths may hold spaces and brackets, so there are no blocks here.
setlocal DisableDelayedExpansion
set "root=%~dp0.."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

rem Java has known this option since version 17.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_java
if not exist "%root%\railfabric.jar" goto no_jar

set collector="@%root%\conf\collector.options"
for %%o in (%RAILFABRIC_JAVA_OPTS%) do for %%c in (Serial Parallel G1 Z Shenandoah Epsilon) do if "%%~o"=="-XX:+Use%%cGC" set collector=

set paced=
:next_argument
for %%w in (real --speed --real-from --console) do if "%~1"=="%%w" set paced="@%root%\conf\paced.options"
shift /1
if not "%~1"=="" goto next_argument

"%java%" "@%root%\conf\always.options" %collector% %paced% "-Drailfabric.launcher=%~f0" %RAILFABRIC_JAVA_OPTS% -jar "%root%\railfabric.jar" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo error: "%java%" is missing or too old; install Java 17 or later, or set JAVA_HOME to it
exit /b 3

:no_jar
>&2 echo error: cannot find "%root%\railfabric.jar"; leave this script where it was unpacked
exit /b 3
