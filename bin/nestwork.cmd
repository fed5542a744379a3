@echo off
rem Runs Nestwork on Windows, from nestwork-cli.jar beside this file or in a checkout's target, which it builds if need be.
setlocal
set "jar=%~dp0nestwork-cli.jar"
if not exist "%jar%" set "jar=%~dp0..\target\nestwork-cli.jar"
if not exist "%jar%" (
    echo nestwork: building with Maven. After a change of the sources, run "mvn -DskipTests package". 1>&2
    call mvn -q -B -f "%~dp0..\pom.xml" -DskipTests -Dmaven.javadoc.skip=true package 1>&2
    if errorlevel 1 exit /b 1
)
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined OPENBLAS_NUM_THREADS set OPENBLAS_NUM_THREADS=1
"%java%" -XX:MaxRAMPercentage=75 %NESTWORK_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
