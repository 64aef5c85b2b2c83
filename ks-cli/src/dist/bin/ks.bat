@echo off
rem Starts ks from the jars beside this script. JAVA_HOME chooses the Java, and KS_JAVA_OPTS passes
rem it options, such as -Xmx8g. Plugins are also found in ..\plugins and on the CLASSPATH.
setlocal DisableDelayedExpansion
set "KS_JAVA=java"
if defined JAVA_HOME set "KS_JAVA=%JAVA_HOME%\bin\java"
set "KS_JARS=%~dp0..\lib\*"
if defined CLASSPATH set "KS_JARS=%KS_JARS%;%CLASSPATH%"
"%KS_JAVA%" -Xss16m -XX:+DisplayVMOutputToStderr "-Dks.plugins=%~dp0..\plugins" %JAVA_OPTS% %KS_JAVA_OPTS% -cp "%KS_JARS%" ks.cli.Main %*
exit /b %ERRORLEVEL%
