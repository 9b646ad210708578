export default { params: { rateHz: 20 } }
