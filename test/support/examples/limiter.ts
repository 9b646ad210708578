export default { params: { driveDb: 18 } }
