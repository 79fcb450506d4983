import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { installed, ROOT, Scratch } from "../support.ts";

const OURS = join(ROOT, "lib/package/helpers");
const DEBIAN = "/usr/share/misc";
const words = (text) => text.trim().split(/\s+/);

const TRIPLETS = words(`
  x86_64 amd64 i386 i686 arm aarch64 arm64 x86_64-linux amd64-linux arm64-linux i686-linux
  aarch64-linux arm-linux s390x-linux s390-linux powerpc-linux ppc-linux ppc64-linux ppc64le-linux
  ppcle-linux mips-linux mipsel-linux sparc64-linux riscv64-linux riscv32-elf riscv64-none-elf
  riscv64-unknown-elf x86_64-linux-gnu x86_64-linux-gnux32 x86_64-linux-musl arm-linux-gnueabihf
  armv7l-linux-musleabihf arm-linux-androideabi aarch64-linux-android21 x86_64-unknown-linux
  x86_64-redhat-linux x86_64-alpine-linux-musl x86_64-pc-linux-uclibc x86_64-unknown-linux-gnu
  loongarch64-linux-gnu hppa-linux-gnu sh4-linux-gnu m68k-linux-gnu alpha-linux-gnu ia64-linux-gnu
  mips64el-linux-gnuabi64 mipsisa64r6el-linux-gnuabi64 x86_64-kfreebsd-gnu i686-gnu i686-pc-gnu0.9
  arm-uclinux-uclibc arm-uclinux x64-linux arm64-apple-darwin23.1.0 x86_64-apple-darwin
  x86_64-darwin arm64-apple-ios14 arm64-apple-macos11 powerpc-darwin amd64-freebsd14.0
  amd64-unknown-openbsd7.4 amd64-portbld-freebsd13 x86_64-netbsd armv7-unknown-netbsd-eabihf
  armv7-netbsd-eabihf x86_64-dragonfly x86_64-midnightbsd sparc-solaris2.11 sparcv9-solaris2
  x86_64-solaris2.11 i386-solaris sparc-sun-sunos5.10 sparc-sunos4 powerpc-aix7.2 rs6000-aix
  rs6000 powerpc64-aix x86_64-haiku i586-haiku powerpc-haiku x86_64-cygwin x86_64-msys
  x86_64-w64-mingw32 i686-mingw32 x86_64-mingw64 mingw32 mingw64 cygwin msys x86_64-windows
  wasm32-wasi wasm32-unknown-wasi wasm32-wasip1 wasm32-emscripten wasm32-unknown-emscripten wasm32
  wasm32-unknown-unknown arm-none-eabi arm-eabi arm-none-eabihf arm-elf aarch64-none-elf
  aarch64-elf avr msp430 msp430-elf xtensa-esp32-elf thumbv7m-none-eabi mips-elf mips powerpc m68k
  or1k-elf arm-rtems6 x86_64-fuchsia x86_64-redox i586-pc-msdosdjgpp hppa2.0w-hpux11.31 ia64-hpux
  x86_64-nto-qnx arm-nto-qnx7 i386-minix arm-vxworks x86_64-none bpf nvptx-none
  arm-none-linux-gnueabi x86-linux x86_64-pc riscv64 s390x x86_64-elf arm-unknown-none
  amdgcn-amdhsa foo-linux x86_64-foo x86_64-pc-foo x86_64-pc-linux-foo a-b-c-d-e x86_64-musl
  x86_64-pc-musl x86_64-pc-freebsd-gnu local i786-linux armeb-linux aarch64_be-linux-gnu_ilp32
  x86_64--netbsd x86_64-serenity arm-zephyr-eabi
`);

/** What config.sub of the folder answers for each name. A refusal is an empty answer. */
function canonical(folder, names) {
  using scratch = new Scratch();
  const loop = 'for name do echo "$name=$(sh "$0" "$name" 2>/dev/null)"; done';
  return words(scratch.ok(["sh", "-c", loop, join(folder, "config.sub"), ...names]));
}

Deno.test({
  name: "config.sub agrees with Debian's",
  ignore: !installed(`${DEBIAN}/config.sub`),
  fn: () => assertEquals(canonical(OURS, TRIPLETS), canonical(DEBIAN, TRIPLETS)),
});

Deno.test("config.sub knows systems that are newer than Debian's copy, and explains a refusal", () => {
  const expected = words(`
    x86_64-illumos=x86_64-pc-illumos x86_64-uefi=x86_64-pc-uefi
    x86_64-pc-windows-msvc=x86_64-pc-windows-msvc arm64e-apple-darwin=arm64e-apple-darwin
    arm64-apple-ios-simulator=aarch64-apple-ios-simulator
    wasm32-wasip1-threads=wasm32-unknown-wasip1-threads`);
  assertEquals(canonical(OURS, expected.map((row) => row.split("=")[0])), expected);
  using scratch = new Scratch();
  const { status, stderr } = scratch.run(["sh", join(OURS, "config.sub"), "x86_64-pc-plan10"]);
  assertEquals(status, 1);
  assertStringIncludes(stderr, "system 'plan10' not recognized");
});

const MOCKS = {
  "bin/uname": `#!/bin/sh
case $1 in -s) echo "$S";; -m) echo "$M";; -r) echo "$R";; -v) echo "$V";; -p) echo "$P";;
-o) echo "$O";; *) exit 1;; esac
`,
  "bin/arch": '#!/bin/sh\necho "OpenBSD.$M"\n',
  "bin/ldd": '#!/bin/sh\necho "$LDD libc"\n',
  // The real preprocessor, with the headers and the macros of the system that is pretended.
  "bin/mockcc": '#!/bin/sh\nexec cc -undef -nostdinc -I"${0%/*}" $DEFINES "$@"\n',
  "bin/features.h": "",
  "bin/stdarg.h": "",
};
const GLIBC = "-D__GLIBC__=2";

/** `uname -s -m -r`, the answer, and what else differs from a machine without C library. */
const SYSTEMS = [
  ["Linux x86_64 6.1.0", "x86_64-pc-linux-gnu", { DEFINES: GLIBC }],
  ["Linux x86_64 6.1.0", "x86_64-pc-linux-gnux32", { DEFINES: `${GLIBC} -D__ILP32__` }],
  ["Linux x86_64 6.1.0", "x86_64-pc-linux-musl", { LDD: "musl" }],
  ["Linux i686 6.1.0", "i686-pc-linux-uclibc", { DEFINES: "-D__UCLIBC__" }],
  ["Linux aarch64 6.1.0", "aarch64-unknown-linux-gnu", { DEFINES: GLIBC }],
  ["Linux aarch64 6.1.0", "aarch64-unknown-linux-musl", { LDD: "musl" }],
  ["Linux armv7l 6.1.0", "armv7l-unknown-linux-gnueabi", { DEFINES: "-D__ARM_EABI__" }],
  ["Linux armv7l 6.1.0", "armv7l-unknown-linux-gnueabihf", {
    DEFINES: "-D__ARM_EABI__ -D__ARM_PCS_VFP",
  }],
  ["Linux mips 6.1.0", "mipsel-unknown-linux-gnu", { DEFINES: "-D__MIPSEL__" }],
  ["Linux ppc64le 6.1.0", "powerpc64le-unknown-linux-gnu"],
  ["Linux riscv64 6.1.0", "riscv64-unknown-linux-gnu"],
  ["Linux loongarch64 6.1.0", "loongarch64-unknown-linux-gnu"],
  ["Linux s390x 6.1.0", "s390x-ibm-linux-gnu"],
  ["Darwin arm64 23.1.0", "aarch64-apple-darwin23.1.0", { P: "arm" }],
  ["Darwin x86_64 21.6.0", "x86_64-apple-darwin21.6.0", { P: "i386", DEFINES: "-D__LP64__" }],
  ["FreeBSD amd64 14.0-RELEASE-p3", "x86_64-unknown-freebsd14.0", { P: "amd64" }],
  ["NetBSD amd64 10.0_STABLE", "x86_64-unknown-netbsd10.0", { P: "x86_64" }],
  ["NetBSD evbarm 10.0", "aarch64-unknown-netbsd10.0", { P: "aarch64" }],
  ["OpenBSD amd64 7.4", "x86_64-unknown-openbsd7.4"],
  ["DragonFly x86_64 6.4-RELEASE", "x86_64-unknown-dragonfly6.4"],
  ["SunOS i86pc 5.11", "x86_64-pc-solaris2.11", { DEFINES: "-D__amd64", V: "illumos-1" }],
  ["SunOS i86pc 5.10", "i386-pc-solaris2.10"],
  ["SunOS sun4v 5.11", "sparc-sun-solaris2.11"],
  ["AIX 00F84C0C4C00 2", "powerpc-ibm-aix7.2", { V: "7" }],
  ["Haiku x86_64 1", "x86_64-unknown-haiku"],
  ["Haiku BePC 1", "i586-pc-haiku"],
  ["GNU i686-AT386 0.9", "i686-unknown-gnu0.9"],
  ["CYGWIN_NT-10.0 x86_64 3.4.9", "x86_64-pc-cygwin"],
  ["MSYS_NT-10.0 x86_64 3.4.9", "x86_64-pc-msys"],
  ["MINGW64_NT-10.0 x86_64 3.4.9", "x86_64-pc-mingw64"],
  ["MINGW32_NT-10.0 i686 3.4.9", "i686-pc-mingw32"],
];

/** What config.guess of the folder answers on each mock system. */
function guesses(folder, systems) {
  using scratch = new Scratch(MOCKS);
  const PATH = `${scratch.path}/bin:${Deno.env.get("PATH")}`;
  return systems.map(([uname, , others]) => {
    const [S, M, R] = words(uname);
    const env = { PATH, CC_FOR_BUILD: "mockcc", S, M, R, V: "1", P: "unknown", ...others };
    return scratch.run(["sh", join(folder, "config.guess")], { env }).stdout.trim();
  });
}

Deno.test("config.guess names each mock system, in a form that config.sub keeps", () => {
  const systems = [
    ...SYSTEMS,
    ["Linux aarch64 5.10", "aarch64-unknown-linux-android", { O: "Android" }],
  ];
  const expected = systems.map(([, answer]) => answer);
  assertEquals(guesses(OURS, [...systems, ["Plan10 z80 1"]]), [...expected, ""]);
  assertEquals(canonical(OURS, expected), expected.map((name) => `${name}=${name}`));
});

Deno.test({
  name: "Debian's config.guess gives the same names, also for this machine",
  ignore: !installed(`${DEBIAN}/config.guess`),
  fn() {
    // On FreeBSD it looks past the mock, and on OpenBSD it leaves "amd64" to config.sub.
    const systems = SYSTEMS.filter(([uname]) => !uname.startsWith("FreeBSD"));
    const answers = guesses(DEBIAN, systems).map((name) => name.replace("amd64", "x86_64"));
    assertEquals(answers, systems.map(([, answer]) => answer));
    using scratch = new Scratch();
    const [ours, theirs] = [OURS, DEBIAN].map((at) => scratch.ok(["sh", `${at}/config.guess`]));
    assertEquals(ours, theirs);
  },
});

Deno.test("install-sh installs files and directories", () => {
  using scratch = new Scratch({ a: "A", "-b c": "B", strip: '#!/bin/sh\necho stripped >"$1"\n' });
  const install = (...args) => scratch.run(["sh", join(OURS, "install-sh"), ...args], { env });
  const env = { STRIPPROG: `${scratch.path}/strip` };
  const stat = (name) => Deno.statSync(join(scratch.path, name));

  install("-d", "-m", "700", "x/y", "z");
  assertEquals([stat("x").mode & 0o777, stat("x/y").mode & 0o777], [0o755, 0o700]);
  install("-c", "-m", "644", "--", "a", "-b c", "z");
  assertEquals([scratch.read("z/-b c"), stat("z/a").mode & 0o777], ["B", 0o644]);
  install("-s", "a", "new/deep/name");
  assertEquals(scratch.read("new/deep/name"), "stripped\n");
  install("-t", "made", "a");
  assertEquals(stat("made/a").mode & 0o777, 0o755);

  Deno.utimeSync(join(scratch.path, "made/a"), 1000, 1000);
  install("-C", "a", "made");
  assertEquals(stat("made/a").mtime.getTime(), 1000_000);
  install("-C", "-S", "~", "--", "-b c", "made/a");
  assertEquals([scratch.read("made/a"), scratch.read("made/a~")], ["B", "A"]);

  for (const wrong of [["a"], ["none", "z"], ["a", "a", "file"], ["-T", "a", "z"]]) {
    assertEquals(install(...wrong).status, 1, wrong.join(" "));
  }
  assert(install("-m", "nonsense", "a", "z").status !== 0);
  assertEquals(words(scratch.ok(["ls", "-A", "z"])), ["-b", "c", "a"]);
});
