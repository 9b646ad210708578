export const loopCalls = {}
