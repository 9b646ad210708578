declare module 'jstat' {
  const jStat: {
    ibeta(x: number, a: number, b: number): number
    quantiles(values: readonly number[], shares: number[], alpha: number, beta: number): number[]
    corrcoeff(a: readonly number[], b: readonly number[]): number
    studentt: { inv(p: number, df: number): number }
    tukey: {
      cdf(q: number, groups: number, df: number): number
      inv(p: number, groups: number, df: number): number
    }
  }
  export default jStat
}
