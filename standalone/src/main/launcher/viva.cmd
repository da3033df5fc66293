@echo off
rem Runs Viva on the Java in JAVA_HOME or on the path. VIVA_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "VIVA_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" (
  set "VIVA_JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  where /q java || (
    echo Viva needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
    exit /b 1
  )
)
"%VIVA_JAVA%" "@%~dp0jvm.options" %VIVA_JAVA_OPTS% -jar "%~dp0quarkus-run.jar" %*
exit /b %ERRORLEVEL%
