# Sourced with $root and JAVA_HOME set: where the build leaves the product for this system.
case $OSTYPE in
  darwin*) system=macos-aarch64 ;;
  msys* | cygwin*) system=windows-x86_64 ;;
  *) system=linux-x86_64 ;;
esac
product=$root/releng/product/target/dovela/$system

# Gives a product a cache of the classes that a check loads. It holds no machine code, so any processor can use it.
warm() {
  local home
  home=$(mktemp -d)
  rm -f "$1/lib/start.aot"
  DOVELA_HOME=$home "$1/dovela" --version
  DOVELA_HOME=$home DOVELA_JAVA_OPTIONS="-XX:-AOTAdapterCaching -XX:AOTCacheOutput=start.aot" \
    bash -c 'cd "$DOVELA_HOME" && "$0/dovela" check "$0/examples/ramp.dovela" --json - && mv start.aot "$0/lib"' "$1" &>/dev/null || true
  rm -rf "$home"
}
