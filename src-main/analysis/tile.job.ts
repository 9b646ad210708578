import {
  spectrogramTile,
  type Tile,
  type TileRequest,
} from '../../src-core/analysis/spectrogram.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export default defineJob<{ sound: SoundFile; tile: TileRequest }, Tile>('tile', ({ sound, tile }) =>
  withSound(sound, (signal) => spectrogramTile(signal, tile)),
)
