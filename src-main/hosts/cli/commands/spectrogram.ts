import { InvalidArgumentError, Option, type Command } from 'commander'
import { FREQUENCY_SCALES } from '../../../../src-core/analysis/frequency-axis.ts'
import { USUAL_RANGE_DB } from '../../../../src-core/analysis/tile-levels.ts'
import { WINDOW_SIZES } from '../../../../src-core/analysis/window-size.ts'
import { WINDOW_TYPES } from '../../../../src-core/dsp/windows.ts'
import { MOST_HOURS } from '../../../../src-core/media/limits.ts'
import { runs } from '../action.ts'
import { channelOption, integerFrom, numberFrom, outputOption } from '../options.ts'

function parseWindowSize(text: string): number {
  if (WINDOW_SIZES.includes(Number(text))) return Number(text)
  throw new InvalidArgumentError(
    `Give a power of two from ${WINDOW_SIZES[0]} to ${WINDOW_SIZES.at(-1)}.`,
  )
}

export default function addSpectrogram(program: Command): void {
  const [seconds, hertz] = [numberFrom(0, MOST_HOURS * 3600), numberFrom(0, 384_000)]
  const command = program
    .command('spectrogram')
    .description('draw a recording’s waveform and spectrogram')
    .argument('<audio>')
    .addOption(outputOption('the PNG file'))
    .addOption(channelOption())
    .option('--width <pixels>', 'of the whole picture', integerFrom(320, 8192), 1200)
    .option('--height <pixels>', 'of the whole picture', integerFrom(240, 8192), 700)
    .option('--start <s>', 'the time at the left edge', seconds)
    .option('--end <s>', 'the time at the right edge', seconds)
    .addOption(
      new Option('--scale <scale>', 'of frequency').choices(FREQUENCY_SCALES).default('log'),
    )
    .option('--min-hz <hz>', 'the frequency at the bottom', hertz)
    .option('--max-hz <hz>', 'the frequency at the top', hertz)
    .addOption(new Option('--window <type>', 'the window').choices(WINDOW_TYPES).default('hann'))
    .option('--window-size <samples>', 'its length; about 0.17 s if left out', parseWindowSize)
    .option(
      '--top-db <dbfs>',
      'the brightest level; the loudest if left out',
      numberFrom(-200, 200),
    )
    .option('--range-db <db>', 'the levels shown below it', numberFrom(10, 200), USUAL_RANGE_DB)
  runs(command, async () => (await import('../actions/spectrogram.ts')).spectrogram)
}
