# Sourced by the scripts: points JAVA_HOME at a JDK 25, whatever `java` is on the PATH.
find_jdk() {
  local jdk
  for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/*jdk* "$HOME"/.sdkman/candidates/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if [[ -x $jdk/bin/javac && -r $jdk/release && $(<"$jdk/release") == *JAVA_VERSION=\"25* ]]; then
      export JAVA_HOME=$jdk
      return
    fi
  done
  echo "dovela: JDK 25 was not found. Install one (Temurin 25, for example) or point JAVA_HOME at it." >&2
  echo "dovela: no se encontró un JDK 25. Instale uno (por ejemplo, Temurin 25) o indíquelo en JAVA_HOME." >&2
  exit 70
}
find_jdk
