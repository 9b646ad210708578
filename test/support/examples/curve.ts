export default {
  data: {
    shape: 'exponential',
    points: [
      [0, 0.1],
      [50, 0.4],
      [200, 1],
    ],
  },
  params: { input: 20 },
}
