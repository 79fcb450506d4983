import { compare } from "../compare.ts";
import { COMPILER, MISSING, TYPES, withHeaders } from "./toolchains.ts";

compare("types", {
  source: COMPILER + TYPES,
  runs: [
    {
      ...withHeaders("headers without them", {
        ...Object.fromEntries(
          ["stdio.h", "stdlib.h", "stdint.h", "inttypes.h", "unistd.h", "sys/stat.h", "wchar.h"]
            .map((header) => [header, MISSING]),
        ),
        "sys/types.h": "",
        "signal.h": "#define SIGINT 2\n#define SIG_IGN 0\nint (*signal(int, int (*)(int)))(int);\n",
      }),
      // GNU gives gid_t for a getgroups that is not declared, and void for any signal.
      differs: /GETGROUPS_T|RETSIGTYPE|_type_(getgroups|signal)/,
      args: ["ac_cv_sizeof_int=2", "ac_cv_sizeof_long_int=4"],
      expect: {
        "#INT_16_BITS": "1",
        "#RETSIGTYPE": "int",
        "#_UINT8_T": "1",
        "#int16_t": "short int",
        "#intmax_t": "long long int",
        "#mbstate_t": "int",
        "#pid_t": "int",
        "#uint8_t": "unsigned char",
      },
    },
  ],
});
