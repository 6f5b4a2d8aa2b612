@echo off
rem Runs one of Dovela's commands. With no argument, or with a model alone, it hands over to the workbench's script.
if "%~1"=="" "%~dp0dovela-workbench.cmd"
if "%~2"=="" if not "%~x1"=="" "%~dp0dovela-workbench.cmd" %1
setlocal
set "JAVA=%~dp0runtime\bin"
if not exist "%JAVA%\java.exe" set "JAVA=%JAVA_HOME%\bin"
if not exist "%JAVA%\java.exe" (
  echo dovela: this package has no Java of its own. Install Java 25 and point JAVA_HOME at it. 1>&2
  echo dovela: este paquete no trae Java. Instale Java 25 y ponga su carpeta en JAVA_HOME. 1>&2
  exit /b 70
)
"%JAVA%\java.exe" "@%~dp0lib\java.options" "@%~dp0lib\command.options" ^
  "-XX:CompilerDirectivesFile=%~dp0lib\compiler-directives.json" "-Ddovela.product=%~dp0." %DOVELA_JAVA_OPTIONS% ^
  -cp "%~dp0lib\launcher.jar;%~dp0lib\equinox.jar" org.dovela.launcher.Main %*
exit /b %ERRORLEVEL%
