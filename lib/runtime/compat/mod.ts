export const compat: Readonly<Record<string, string>> = {};
