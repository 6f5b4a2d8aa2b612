@echo off
rem Opens the workbench, on a model if one is given.
setlocal
set "JAVA=%~dp0runtime\bin"
if not exist "%JAVA%\java.exe" set "JAVA=%JAVA_HOME%\bin"
if not exist "%JAVA%\java.exe" (
  echo dovela: this package has no Java of its own. Install Java 25 and point JAVA_HOME at it. 1>&2
  echo dovela: este paquete no trae Java. Instale Java 25 y ponga su carpeta en JAVA_HOME. 1>&2
  exit /b 70
)
start "" "%JAVA%\javaw.exe" "@%~dp0lib\java.options" -Ddovela.workbench=true "-Ddovela.script=%~f0" ^
  "-XX:CompilerDirectivesFile=%~dp0lib\compiler-directives.json" "-Ddovela.product=%~dp0." %DOVELA_JAVA_OPTIONS% ^
  -cp "%~dp0lib\launcher.jar;%~dp0lib\equinox.jar" org.dovela.launcher.Main %*
