/** This release of ottoconf. */
export const OTTOCONF_VERSION = "0.1.0";

/** The release of the Autoconf language that ottoconf implements. */
export const LANGUAGE_VERSION = "2.73";
