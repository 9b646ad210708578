export default { params: { carrierHz: 15_625, bits: 6 } }
