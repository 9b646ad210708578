export const engineCalls = {}
