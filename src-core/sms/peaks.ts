export interface Peak {
  hz: number
  amplitude: number
  turns: number
  /** What is left of its glide after the frame's warp, in hertz a second. */
  chirp: number
  /** Its power over that of the spectrum around it. */
  prominence: number
}

export interface PeakLimits {
  lowestAmplitude: number
  count: number
  highestHz: number
}

/** Against the geometric mean nearby. About one bin in fifty of pure noise gets over it. */
const LEAST_PROMINENCE = 7
const FLOOR_BINS = 32

/** Wind and road rumble below this would pass for partials, and mislead the glide. */
const LOWEST_HZ = 18

/** The Hann window's transform, 1 at its centre. */
function hannLobe(bins: number): number {
  const x = Math.abs(bins) + 1e-7
  return Math.sin(Math.PI * x) / (Math.PI * x * (1 - x * x))
}

/** A phase of c u², with u from -1/2 to 1/2 across the frame, turns a bin this far off by c times this. */
function chirpTurn(bins: number): number {
  const step = 0.01
  const bend = hannLobe(bins + step) - 2 * hannLobe(bins) + hannLobe(bins - step)
  return -bend / (2 * Math.PI * step) ** 2 / hannLobe(bins)
}

const STEPS = 128

/** For each offset of a peak from its bin, up to half a bin. */
const LOBE = Array.from({ length: STEPS + 1 }, (_, step) => {
  const offset = step / STEPS / 2
  const [own, near, far] = [offset, 1 - offset, 1 + offset].map(chirpTurn)
  return {
    gain: hannLobe(offset),
    bendPerChirp: near + far - 2 * own,
    phasePerChirp: (1 - offset) * own + offset * near,
  }
})

let power = new Float32Array(0)

/** Fills `power`, and returns the geometric mean of each block of bins. */
function measureBlocks(spectrum: Float32Array, bins: number): Float64Array {
  if (power.length < bins) power = new Float32Array(bins)
  const levels = power
  const blocks = new Float64Array(Math.ceil(bins / FLOOR_BINS))
  for (let first = 0; first < bins; first += 8) {
    let product = 1
    for (let bin = first; bin < first + 8; bin++) {
      const value = spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2
      levels[bin] = value
      product *= value + 1e-30
    }
    blocks[Math.floor(first / FLOOR_BINS)] += Math.log(product)
  }
  for (let block = 0; block < blocks.length; block++)
    blocks[block] = Math.exp(blocks[block] / Math.min(bins, FLOOR_BINS))
  return blocks
}

/** The phase of a neighbour against the peak's bin. A centred window flips every other bin's sign. */
function phaseAgainst(spectrum: Float32Array, bin: number, neighbour: number): number {
  const re = spectrum[2 * bin]
  const im = spectrum[2 * bin + 1]
  return Math.atan2(
    spectrum[2 * neighbour] * im - spectrum[2 * neighbour + 1] * re,
    -spectrum[2 * neighbour] * re - spectrum[2 * neighbour + 1] * im,
  )
}

/** Interpolates between three bins by the ratio that is exact for a Hann window. */
function refine(spectrum: Float32Array, bin: number, windowS: number, floor: number): Peak {
  const below = Math.sqrt(power[bin - 1])
  const centre = Math.sqrt(power[bin])
  const above = Math.sqrt(power[bin + 1])
  const offset = (2 * (above - below)) / (below + 2 * centre + above)
  const distance = Math.min(0.5, Math.abs(offset))
  const lobe = LOBE[Math.round(2 * STEPS * distance)]
  const down = phaseAgainst(spectrum, bin, bin - 1)
  const up = phaseAgainst(spectrum, bin, bin + 1)
  const chirp = (down + up) / lobe.bendPerChirp
  const phase =
    Math.atan2(spectrum[2 * bin + 1], spectrum[2 * bin]) +
    distance * (offset > 0 ? up : down) -
    chirp * lobe.phasePerChirp
  return {
    hz: (bin + offset) / windowS,
    amplitude: (4 * centre) / spectrum.length / lobe.gain,
    turns: phase / (2 * Math.PI) + (bin % 2) / 2,
    chirp: chirp / (Math.PI * windowS * windowS),
    prominence: power[bin] / floor,
  }
}

/** The bins from `first` up to `end` that top their neighbours, `lowestPower` and their block's floor. */
function prominentBins(
  floors: Float64Array,
  first: number,
  end: number,
  lowestPower: number,
): number[] {
  const levels = power
  const found: number[] = []
  for (let block = 0; block < floors.length; block++) {
    // The block above counts too, since a few strong harmonics can fill the first one.
    if (block + 1 < floors.length) floors[block] = Math.min(floors[block], 2 * floors[block + 1])
    const least = Math.max(lowestPower, LEAST_PROMINENCE * floors[block])
    const last = Math.min(end, (block + 1) * FLOOR_BINS)
    for (let bin = Math.max(first, block * FLOOR_BINS); bin < last; bin++) {
      const value = levels[bin]
      if (value > least && value > levels[bin - 1] && value >= levels[bin + 1]) found.push(bin)
    }
  }
  return found
}

function strongest(bins: number[], count: number): number[] {
  if (bins.length <= count) return bins
  const cut = new Float32Array(bins.map((bin) => power[bin])).sort()[bins.length - count - 1]
  return bins.filter((bin) => power[bin] > cut)
}

/** The strongest peaks that stand out from their surroundings, by rising frequency. */
export function findPeaks(spectrum: Float32Array, windowS: number, limits: PeakLimits): Peak[] {
  const bins = spectrum.length / 2
  const floors = measureBlocks(spectrum, bins)
  const lowestPower = ((limits.lowestAmplitude * spectrum.length) / 4) ** 2
  const first = Math.max(2, Math.floor(LOWEST_HZ * windowS))
  const end = Math.min(bins - 1, Math.floor(limits.highestHz * windowS))
  return strongest(prominentBins(floors, first, end, lowestPower), limits.count).map((bin) =>
    refine(spectrum, bin, windowS, floors[Math.floor(bin / FLOOR_BINS)]),
  )
}
