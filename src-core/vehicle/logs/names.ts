import { nameKey } from '../../table/cells.ts'
import { INPUTS } from '../signals.ts'
import type { MappedName } from './log.ts'
import { findUnit } from './units.ts'

/** How well a name fits a signal. */
export const FIT = { none: 0, possible: 1, standIn: 2, pedal: 3, good: 4, sure: 5, own: 6 }

export interface NameFit {
  fit: number
  /** The unit that the name states, or empty. */
  unit: string
}

interface Parting {
  key: string
  unit: string
  standsApart: boolean
}

interface Vocabulary {
  sure: string
  good?: string
  /** The accelerator pedal, where the others are the throttle plate. */
  pedal?: string
  standIn?: string
  /** Matched anywhere in the name. The others must be all of it. */
  possible?: string
  never?: string
}

const SPEED =
  'speed|spd|velocity|vel|geschwindigkeit|vitesse|velocidade?|velocita|snelheid|hastighet|predkosc|скорость|速度|속도'
const VEHICLE =
  'vehicle|veh|car|road|fahrzeug|(du)?vehicule|del?vehiculo|doveiculo|(del)?veicolo|автомобиля|車両|차량'
const THROTTLE =
  'throttle|thr|tps|tp|drosselklappen?|(du)?papillon|(del|do)?acelerador|дроссел(ь|я|ьнои)(заслонки)?|节气门|スロットル'
const POSITION = '(position|pos|posn|opening|stellung|posicion|posicao|положение|开度|位置|開度)?'
const PEDAL =
  '(accelerator|accel|acc|gas|fahr|throttle)?pedal|accelerator|accelerateur|gas|app|aps|педал[ьи](газа|акселератора)'
const SUMMARY =
  'average|avg|mean|max|minimum|diff|delta|limit|error|status|valid|warn|fault|средн|макс'

const VOCABULARIES: Partial<Record<MappedName, Vocabulary>> = {
  time: {
    sure: '(elapsed|device|log|test|session|rel|relative|abs|absolute|unix|epoch|utc|local|system|sample)?(date)?(time(stamps?)?|stamp)(utc|elapsed|ofday)?|t|ts|elapsed|clock|epoch|utc|date|datum|(uhr)?zeit(stempel)?|temps|heure|tiempo|tempo|hora|tijd|tid|czas|время|时间|時間|時刻|시간|',
    standIn:
      'gpstime|(engine)?run(ning)?ti[mn]e(sinceenginestart)?|timesince(engine)?start|triptime(sincejourneystart)?|uptime|(time)?offset',
    possible: 'time|zeit',
    never: '^\\d|mil$|milon|cleared|lap|whilst|idle|zone|inject|dwell|delta|step|remaining',
  },
  speed: {
    sure: `(${VEHICLE})?(${SPEED})(${VEHICLE})?|v|vs|vss|vveh|vfzg|车速|車速|차속|`,
    good: `(wheelbased|target|ground|displayed|indicated)(vehicle)?(${SPEED})`,
    standIn: `(gps|gnss)(${SPEED})|(${SPEED})(gps|gnss)|(wheel|whl)(speed|spd)(fl|fr|rl|rr)?`,
    possible: SPEED,
    never: `${SUMMARY}|engine|motor|wind|fan|pump|turb|shaft|steer|sas|yaw|vertical|cruise|set|time|wiper|idle|двигател`,
  },
  rpm: {
    sure: '(engine|eng|motor)?(rpm|revs)(engine|(del|do)?motor)?|(engine|eng|motor)(speed|spd)|n|ne|neng|nmot|(motor)?drehzahl|regime(moteur)?|giri(motore)?|rotacao(domotor)?|revoluciones|toerental|obroty(silnika)?|обороты(двигателя)?|(发动机)?转速|(エンジン)?回転数|(엔진)?회전수|tacho(meter)?|',
    possible: 'rpm|drehzahl|enginespeed|motorspeed',
    never: `${SUMMARY}|target|tgt|desired|idle|fan|pump|turb|shaft|wheel|compressor|x1000`,
  },
  throttle: {
    sure: `${POSITION}(${THROTTLE})${POSITION}(manifold)?`,
    pedal: `${POSITION}(${PEDAL})${POSITION}[d1]?|pvav`,
    good: `(absolute|абсолютное)${POSITION}(${THROTTLE})${POSITION}a?`,
    standIn: `(relative|относительное)${POSITION}(${THROTTLE}|${PEDAL})${POSITION}`,
    possible: 'throttle|accel.*ped|gaspedal',
    never: `${SUMMARY}|volt|rate|switch|learn|closed`,
  },
  brake: { sure: `(brake|bremse|brems|frein|freno|тормоз)(pedal)?${POSITION}` },
  steering: { sure: 'steer(ing)?(wheel)?(angle)?|sasangle|lenk(rad)?winkel' },
  gear: { sure: '(engaged|selected)?gear(position|number)?|gang|rapport|marcha|передача' },
  mode: { sure: 'driv(e|ing)mode' },
  indicator: { sure: 'turnsignal|blinker' },
}

/** Words that loggers put around a name without changing its meaning. */
const PADDING =
  /^(obd(ii|2)?|ecu|ecm|pcm|cyc(le)?|current|actual)+|(obd(ii|2)?|ecu|can|sae|sensor|value|actual)+$/g

const PATTERNS = new Map(
  Object.entries(VOCABULARIES).map(([signal, { sure, good, pedal, standIn, possible, never }]) => {
    const whole = (words?: string): RegExp => new RegExp(words ? `^(${words})$` : '(?!)', 'u')
    const part = (words?: string): RegExp => new RegExp(words ?? '(?!)', 'u')
    return [
      signal,
      {
        sure: whole(sure),
        good: whole(good),
        pedal: whole(pedal),
        standIn: whole(standIn),
        possible: part(possible),
        never: part(never),
      },
    ]
  }),
)

function fitOfKey(signal: MappedName, key: string, hasUnit: boolean): number {
  const patterns = PATTERNS.get(signal)
  const bare = key.replace(PADDING, '')
  if (!patterns || (bare === '' && !hasUnit)) return FIT.none
  for (const level of ['sure', 'good', 'pedal', 'standIn'] as const)
    if (patterns[level].test(bare)) return FIT[level]
  if (patterns.never.test(bare)) return FIT.none
  const unitTells = hasUnit && (signal === 'speed' || signal === 'rpm')
  return unitTells || patterns.possible.test(bare) ? FIT.possible : FIT.none
}

/** Every way to part a name into its words and a unit of this signal. */
function partings(signal: MappedName, name: string): Parting[] {
  const bracketed = [...name.matchAll(/[([{]([^()[\]{}]*)[)\]}]/g)].flatMap((match) => {
    const unit = findUnit(signal, match[1])
    return unit ? [{ key: nameKey(name.replace(match[0], '')), unit, standsApart: true }] : []
  })
  if (bracketed.length > 0) return bracketed
  const letters = [...name]
  return letters.flatMap((letter, start) => {
    const isStart = letters.length - start <= 24 && /[\p{L}1%°]/u.test(letter)
    const unit = isStart && findUnit(signal, letters.slice(start).join(''))
    const key = nameKey(letters.slice(0, start).join('')).replace(/(?<=..)in$/, '')
    // The last letters of any word can spell a short unit: "items" does not end in m/s.
    const standsApart = !/^(\p{L}\p{Ll}|\p{Lu}\p{Lu}|\/.)$/u.test(
      (letters[start - 1] ?? '') + letter,
    )
    return unit ? [{ key, unit, standsApart }] : []
  })
}

/** Judges a column's name, as in "Speed (OBD)(km/h)", "VEHICLE_SPEED" or "cycMps". */
export function fitOfName(signal: MappedName, fullName: string, statedUnit = ''): NameFit {
  const name = fullName.normalize('NFKC').slice(0, 200)
  const column = signal === 'time' ? 'time_s' : INPUTS[signal].column
  const isOwn = nameKey(name) === nameKey(column)
  const hasUnit = findUnit(signal, statedUnit) !== undefined
  let best = { fit: fitOfKey(signal, nameKey(name), hasUnit && name !== ''), unit: '' }
  const isPlain = best.fit >= FIT.standIn && signal !== 'rpm'

  for (const { key, unit, standsApart } of isPlain ? [] : partings(signal, name)) {
    const fit = fitOfKey(signal, key, true)
    if (fit === FIT.possible && !standsApart) continue
    if (fit > best.fit || (fit === best.fit && !best.unit && (fit > 0 || standsApart)))
      best = { fit, unit }
  }
  if (isOwn) return { ...best, fit: FIT.own }

  // A unit that does not fit, as in "Throttle (V)", is passed on to be refused.
  const [bracket, strange] = /[([]([^()[\]]+)[)\]]\s*$/.exec(name) ?? []
  if (!bracket || best.unit || best.fit >= FIT.standIn) return best
  const rest = fitOfKey(signal, nameKey(name.replace(bracket, '')), false)
  return signal === 'time'
    ? { fit: Math.max(rest, best.fit), unit: '' }
    : { fit: Math.min(FIT.possible, Math.max(rest, best.fit)), unit: strange }
}
