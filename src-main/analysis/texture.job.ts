import { parse } from 'node:path'
import { levelChannelWarnings } from '../../src-core/analysis/level-channel.ts'
import {
  prepareVoice,
  TEXTURE_BUDGET_S,
  texturePatch,
  type TextureVoice,
} from '../../src-core/analysis/texture.ts'
import type { Texture } from '../../src-core/api/textures.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export default defineJob<SoundFile[], Texture>('texture', async (sounds, progress) => {
  const voices: TextureVoice[] = []
  const warnings: string[] = []
  for (const [index, sound] of sounds.entries()) {
    await withSound(sound, (signal, fileWarnings) => {
      const report = (fraction: number, stage: string): void =>
        progress((index + fraction) / sounds.length, stage)
      const name = parse(sound.name).base
      voices.push(prepareVoice(signal, name, TEXTURE_BUDGET_S / sounds.length, report))
      warnings.push(...fileWarnings, ...levelChannelWarnings(signal, name))
    })
  }
  const patch = texturePatch(
    `${parse(sounds[0].name).name} texture`,
    voices.map((voice) => voice.audio),
  )
  const stretches = voices.map(({ audio, startS, endS }) => ({ name: audio.name, startS, endS }))
  const sources = stretches.map(
    ({ name, startS, endS }) => `${name}, ${startS.toFixed(1)} to ${endS.toFixed(1)} s`,
  )
  return { patch: { ...patch, notes: `Grains from ${sources.join('; ')}.` }, stretches, warnings }
})
