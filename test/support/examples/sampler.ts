export default { params: { startPct: 10, endPct: 90, pitchSt: 19 } }
