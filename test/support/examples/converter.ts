export default { params: { rateHz: 11_025, bits: 6 } }
