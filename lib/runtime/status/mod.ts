export const status: Readonly<Record<string, string>> = {};
