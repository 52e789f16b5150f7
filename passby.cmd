@echo off
rem Runs passby: the jar beside this script, or in a checkout the one that Maven builds, first if it is stale.
rem JAVA_HOME picks the Java, and PASSBY_JAVA_OPTS adds options for it.
setlocal
set "PASSBY_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "JAR=%PASSBY_HOME%passby.jar"
if exist "%JAR%" goto run

set "JAR=%PASSBY_HOME%target\passby.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:PASSBY_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, amendments -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo passby: building, which takes about a minute the first time... 1>&2
call mvn -q -B -f "%PASSBY_HOME%pom.xml" -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 (
    echo passby: the build failed. 1>&2
    exit /b 2
)

:run
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %PASSBY_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
