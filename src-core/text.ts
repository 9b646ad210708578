import { analyse } from 'chardet'
import { UserError } from './errors.ts'

const SAMPLE_BYTES = 2 ** 18
const WESTERN = 'windows-1252'

/** The code pages that Windows saves in, by chardet's name and by TextDecoder's. */
const CODE_PAGES: Record<string, string> = {
  'windows-1251': 'windows-1251',
  Shift_JIS: 'shift_jis',
  GB18030: 'gb18030',
  'EUC-KR': 'euc-kr',
  Big5: 'big5',
  'KOI8-R': 'koi8-r',
  'windows-1253': 'windows-1253',
  'ISO-8859-7': 'windows-1253',
}

function guessUtf16(bytes: Uint8Array): string | undefined {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] > 0 && bytes[1] === 0))
    return 'utf-16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0))
    return 'utf-16be'
  return undefined
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}

/** Only the words that are not ASCII are judged: a table's numbers would drown them. */
function guessCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const asUtf8 = new TextDecoder().decode(sample)
  if (count(asUtf8, /[\u0080-\ufffc]/g) > 2 * count(asUtf8, /\ufffd/g)) return 'utf-8'

  const letters = Array.from(sample, (byte) => String.fromCharCode(byte)).join('')
  // Western accents stand alone among ASCII letters. Other scripts come in runs.
  const runs = [...new Set(letters.match(/[\x80-\xff][\x40-\xff ]*/g))].join(' ')
  if (!/[\x80-\xff]{3}/.test(runs)) return WESTERN
  const words = Uint8Array.from(` ${runs} `.repeat(8), (letter) => letter.charCodeAt(0))
  const best = analyse(words).find(({ name }) => name in CODE_PAGES)
  return best ? CODE_PAGES[best.name] : 'windows-1251'
}

/** Text as editors save it: UTF-8 or UTF-16 with or without a byte-order mark, or a Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = guessUtf16(bytes)
  if (utf16) return new TextDecoder(utf16).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder(guessCodePage(bytes)).decode(bytes)
  }
}

/** A user's text, short enough for a one-line message. */
export function shortened(text: string): string {
  const line = text.replace(/\s+/g, ' ')
  return line.length > 60 ? `${line.slice(0, 59)}…` : line
}

export function quoted(text: string): string {
  return `"${shortened(text)}"`
}

/** Refuses a file before it is read. */
export function requireSize(bytes: number, maxBytes: number, cure?: string): void {
  if (bytes > maxBytes)
    throw new UserError(
      `the file is over the limit of ${maxBytes / 2 ** 20} MiB.${cure ? ` ${cure}` : ''}`,
    )
}
