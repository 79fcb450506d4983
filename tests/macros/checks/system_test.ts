import { assertEquals, assertStringIncludes } from "../../deps.ts";
import { installed } from "../../support.ts";
import { compare, configure, generate, OURS } from "../compare.ts";
import { COMPILER, GCC, GLIBC, MINGW, MISSING, TCC, withHeaders } from "./toolchains.ts";

/** Headers whose off_t and time_t are narrow unless the symbols widen them. */
const narrowUnless = (offsetSymbol, timeSymbol) => ({
  "sys/types.h": `#ifdef ${offsetSymbol}\n#include_next <sys/types.h>\n#else
#define __off_t_defined\ntypedef int off_t;\n#include_next <sys/types.h>\n#endif\n`,
  "time.h": `#ifdef ${timeSymbol}\ntypedef long long time_t;\n#else\ntypedef int time_t;\n#endif\n`,
});

compare("system services", {
  source: COMPILER + "AC_USE_SYSTEM_EXTENSIONS\nAC_SYS_LARGEFILE\nAC_SYS_POSIX_TERMIOS",
  variables: ["MINIX"],
  runs: [
    {
      ...MINGW,
      name: "--disable-largefile",
      args: [...MINGW.args, "--disable-largefile"],
      expect: { "#_FILE_OFFSET_BITS": undefined },
    },
    {
      ...withHeaders("other systems' headers", {
        "sys/types.h": narrowUnless("_LARGE_FILES")["sys/types.h"],
        "minix/config.h": "",
        "termios.h": MISSING,
        "wchar.h": "#if _XOPEN_SOURCE == 500\ntypedef int mbstate_t;\n#endif\n",
      }),
      expect: {
        "#_LARGE_FILES": "1",
        "#_MINIX": "1",
        "#_POSIX_1_SOURCE": "2",
        "#_XOPEN_SOURCE": "500",
      },
    },
  ],
});

// GNU 2.71 has none of this.
Deno.test("year 2038", { ignore: !installed(...GLIBC) }, () => {
  const widening = withHeaders("", narrowUnless("_FILE_OFFSET_BITS", "_TIME_BITS"));
  const stuck = withHeaders("", narrowUnless("_FILE_OFFSET_BITS", "NOTHING"));
  const cases = {
    AC_SYS_LARGEFILE: [[widening, [], "no"], [widening, ["--enable-year2038"], "yes", "64"]],
    "AC_SYS_LARGEFILE\nAC_SYS_YEAR2038": [
      [widening, [], "yes", "64"],
      [widening, ["--disable-year2038"], "no"],
      [stuck, [], "no"],
    ],
    AC_SYS_YEAR2038_RECOMMENDED: [
      [widening, [], "yes", "64"],
      [stuck, ["--disable-year2038"], "no"],
      [stuck, [], undefined],
    ],
  };
  for (const [macros, runs] of Object.entries(cases)) {
    const table = { source: COMPILER + macros, variables: ["ac_have_year2038"] };
    const script = generate(OURS, table);
    for (const [system, args, supported, bits] of runs) {
      const { results, output } = configure(script, table, { ...system, args });
      assertEquals([results.ac_have_year2038, results["#_TIME_BITS"]], [supported, bits], output);
      if (supported) assertEquals(results["#_FILE_OFFSET_BITS"], "64");
      else assertStringIncludes(output, "--disable-year2038");
    }
  }
});

const NO_X = withHeaders("no X", { "X11/Xlib.h": MISSING });
const XMKMF = `#!/bin/sh
{ echo "INCROOT = $X/include"; echo "USRLIBDIR = $X/lib"; cat Imakefile; } >Makefile
`;

compare("X", {
  source: COMPILER + "AC_PATH_XTRA",
  variables: ["no_x", "have_x", "x_includes", "x_libraries"],
  traces: true,
  runs: [
    GCC,
    MINGW,
    {
      name: "--without-x",
      args: ["--without-x"],
      expect: { "#X_DISPLAY_MISSING": "1", no_x: "yes" },
    },
    {
      name: "given folders",
      args: ["--x-includes=/x/include", "--x-libraries=/x/lib"],
      expect: { "@X_CFLAGS": "-I/x/include", x_libraries: "/x/lib" },
    },
    {
      ...NO_X,
      name: "xmkmf",
      env: { ...NO_X.env, X: "$PWD/x" },
      files: {
        ...NO_X.files,
        "bin/xmkmf": XMKMF,
        "x/include/X11/Xos.h": "",
        "x/lib/libX11.la": "",
      },
      expect: { x_includes: "$PWD/x/include", x_libraries: "$PWD/x/lib" },
    },
  ],
});

compare("AC_USE_SYSTEM_EXTENSIONS beside Gnulib", {
  source: "AC_DEFUN([gl_USE_SYSTEM_EXTENSIONS])AC_USE_SYSTEM_EXTENSIONS",
  differs: /^#__STDC_WANT_IEC_60559_EXT__$/,
  runs: [{ ...TCC, expect: { "#__STDC_WANT_IEC_60559_EXT__": "1" } }],
});
