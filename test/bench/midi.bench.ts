import { revsmithJson } from '../support/cli.ts'
import { dataPath, scratchFile } from '../support/files.ts'
import { medianSeconds } from './timing.ts'

export default async function (report) {
  for (const [name, file, atLeast] of [
    ['the Bach prelude and fugue', 'bach-bwv846-piano-format-1.mid', 30],
    ['the short Bach piece', 'bach-piano-format-0.mid', 30],
    ['the Bartók movement', 'bartok-orchestra-format-1.mid'],
  ]) {
    let lengthS = 0
    const seconds = await medianSeconds(async () => {
      ;({ lengthS } = await revsmithJson(
        'midi',
        dataPath(`midi/${file}`),
        '-o',
        scratchFile('a.wav'),
      ))
    }, 1)
    report({
      name: `midi, ${name}, the whole command`,
      value: lengthS / seconds,
      unit: 'x real time',
      atLeast,
    })
  }
}
