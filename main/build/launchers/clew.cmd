@echo off
rem The `clew` command of the desktop application, which needs no Node. Put this folder on your PATH.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\clew.exe" "%~dp0..\resources\app.asar.unpacked\dist\node\cli.js" %*
exit /b %errorlevel%
