export const configure: Readonly<Record<string, string>> = {};
