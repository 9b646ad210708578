import { pathToFileURL } from 'node:url'
import { dataPath } from './files.ts'

const tool = (name) => import(pathToFileURL(dataPath(`../tools/${name}`)).href)

/** The band error, in dB, by the tool that comes with the test data. */
export async function bandErrorBetween(referencePath, candidatePath) {
  const [{ bandErrorDb }, { readWav }] = await Promise.all([
    tool('band-error.mjs'),
    tool('wav.mjs'),
  ])
  return bandErrorDb(readWav(referencePath), readWav(candidatePath))
}
