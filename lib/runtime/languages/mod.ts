import compiler from "./compiler.sh" with { type: "text" };
import editionC11 from "./edition_c11.c" with { type: "text" };
import editionC89 from "./edition_c89.c" with { type: "text" };
import editionC99 from "./edition_c99.c" with { type: "text" };
import editionCxx11 from "./edition_cxx11.cpp" with { type: "text" };
import editionCxx98 from "./edition_cxx98.cpp" with { type: "text" };
import onlyGnu from "./only_gnu.c" with { type: "text" };

export const languages: Readonly<Record<string, string>> = {
  "compiler.sh": compiler,
  "edition_c11.c": editionC11,
  "edition_c89.c": editionC89,
  "edition_c99.c": editionC99,
  "edition_cxx11.cpp": editionCxx11,
  "edition_cxx98.cpp": editionCxx98,
  "only_gnu.c": onlyGnu,
};
