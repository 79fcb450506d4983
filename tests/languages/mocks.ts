// Compilers with faults, made from real ones.

/**
 * A script that runs the shell text `before` and then `real`. In that text, `says PATTERN` tells
 * whether the test source matches, and `given OPTION` whether the command line has it.
 */
export const wrapper = (real, before) =>
  `#!/bin/sh
args=" $* "
given() { case $args in *" $1 "*) return 0 ;; esac; return 1; }
says() {
  for word in $args; do
    case $word in conftest.*) test -f "$word" && grep -v '^#define' "$word" | grep -Eq "$1" && return ;; esac
  done
  return 1
}
${before}
exec ${real} "$@"
`;

/** A run in which the variable `name` holds a wrapper. */
export const mocked = (name, real, before, args = []) => ({
  files: { "bin/mock": wrapper(real, before) },
  args: [`${name}=mock`, ...args],
  needs: [real.split(" ")[0]],
});

export const AARCH64 = {
  args: ["--host=aarch64-linux-gnu", "--build=x86_64-linux-gnu"],
  needs: ["aarch64-linux-gnu-gcc"],
};

export const MINGW = { args: ["--host=x86_64-w64-mingw32"], needs: ["x86_64-w64-mingw32-gcc"] };
