export const languages: Readonly<Record<string, string>> = {};
