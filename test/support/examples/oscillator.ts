export default { params: { tremoloDepth: 0.5 } }
