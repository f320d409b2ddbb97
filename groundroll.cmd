@echo off
rem Starts Groundroll on Windows. This launcher is untested.
setlocal
set "HERE=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined GROUNDROLL_JAVA_HOME set "JAVA=%GROUNDROLL_JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java is not installed. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)

set "APP=%HERE%lib"
if exist "%HERE%pom.xml" set "APP=%HERE%target\quarkus-app"
if not exist "%APP%\quarkus-run.jar" (
  echo error: This checkout is not built. Run: mvn -Dquick -Dmaven.test.skip=true package 1>&2
  exit /b 1
)

rem The dot keeps the folder's last backslash from escaping the quote.
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=70 -Xlog:disable -Dfile.encoding=UTF-8 "-Dgroundroll.home=%HERE%." %GROUNDROLL_JAVA_OPTS% -jar "%APP%\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
