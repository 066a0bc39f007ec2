@echo off
rem Runs Saltus. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it, such as -Xmx128m.
setlocal
set "SALTUS_HOME=%~dp0.."
set "SALTUS_JAVA=java"
if defined JAVA_HOME set "SALTUS_JAVA=%JAVA_HOME%\bin\java.exe"
set "SALTUS_PLUGINS="
if exist "%SALTUS_HOME%\plugins\" set "SALTUS_PLUGINS=%SALTUS_HOME%\plugins"
"%SALTUS_JAVA%" -Xlog:disable -Dsun.misc.unsafe.memory.access=allow "-Dsaltus.plugins=%SALTUS_PLUGINS%" %JAVA_OPTS% -cp "%SALTUS_HOME%\lib\*" dev.saltus.cli.Main %*
exit /b %ERRORLEVEL%
