export default { params: { resonanceHz: 600, levelDb: 0 } }
