export const presetNames: Record<string,string> = {}
