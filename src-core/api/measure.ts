export const measureCalls = {}
