# shellcheck shell=bash
# What both building and running Foothold need of their surroundings.

fail() {
    echo "error: $*" >&2
    exit 1
}

# Sets $java.
find_java() {
    if [[ -n ${JAVA_HOME:-} ]]; then
        java=$JAVA_HOME/bin/java
        [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to a JDK 17 or newer, or unset it."
    else
        java=$(command -v java) ||
            fail "Foothold needs Java 17 or newer, and found none. Install a JDK, or set JAVA_HOME to one."
    fi
}

check_java() {
    local answer pattern='version "(1\.)?([0-9]+)'
    answer=$("$java" -version 2>&1) || fail "Foothold needs Java 17 or newer, but $java does not start: $answer"
    if [[ $answer =~ $pattern ]] && ((BASH_REMATCH[2] < 17)); then
        fail "Foothold needs Java 17 or newer, but $java is Java ${BASH_REMATCH[2]}. Install a newer JDK, or set JAVA_HOME to one."
    fi
}

# Java opens no path with an accent if the locale is ASCII, or if any part of it is not installed.
use_utf8() {
    local installed
    case $(locale charmap 2>&1) in
        '' | ANSI_X3.4-1968 | *ASCII* | *' '*)
            installed=$(locale -a 2>/dev/null | LC_ALL=C grep -aiE '^(C|en_US)\.utf-?8$') || installed=C.UTF-8
            export LC_ALL=${installed%%$'\n'*}
            ;;
    esac
}
