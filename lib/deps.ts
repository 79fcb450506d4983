// The only file that names outside code. The package has no types, so what we use is typed here.
import * as untypedColors from "npm:deno-std@1.4.0/fmt/colors.js";
import { basename as untypedBasename } from "npm:deno-std@1.4.0/path/basename.js";
import { dirname as untypedDirname } from "npm:deno-std@1.4.0/path/dirname.js";
import { fromFileUrl as untypedFromFileUrl } from "npm:deno-std@1.4.0/path/from_file_url.js";
import { globToRegExp as untypedGlobToRegExp } from "npm:deno-std@1.4.0/path/glob_to_regexp.js";
import { isAbsolute as untypedIsAbsolute } from "npm:deno-std@1.4.0/path/is_absolute.js";
import { join as untypedJoin } from "npm:deno-std@1.4.0/path/join.js";
import { normalize as untypedNormalize } from "npm:deno-std@1.4.0/path/normalize.js";

export const basename: (path: string) => string = untypedBasename;
export const dirname: (path: string) => string = untypedDirname;
export const fromFileUrl: (url: string) => string = untypedFromFileUrl;
export const globToRegExp: (glob: string) => RegExp = untypedGlobToRegExp;
export const isAbsolute: (path: string) => boolean = untypedIsAbsolute;
export const join: (first: string, ...rest: string[]) => string = untypedJoin;
export const normalize: (path: string) => string = untypedNormalize;

type Style = "bold" | "cyan" | "green" | "red" | "yellow";
export const colors: Readonly<Record<Style, (text: string) => string>> = untypedColors;
