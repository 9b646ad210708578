import { execFileSync } from 'node:child_process'
import { appendFileSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { seededRandom } from '../../src-core/dsp/random.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { startRevsmith } from '../support/cli.ts'
import { ROOT, scratchFile, scratchFolder } from '../support/files.ts'
import { sine } from '../support/sound.ts'
import { goTo, launchWindow } from '../support/window.ts'
import { interleavedSeconds } from './timing.ts'

const RATE = 48_000
const PAN_FRAMES = 300

/** Tones in noise: 48 kHz, stereo, 16 bits. */
function recording(minutes) {
  const random = seededRandom(1)
  const header = wavHeader({ sampleRate: RATE, channels: 2, frames: minutes * 60 * RATE, bits: 16 })
  const path = scratchFile(`${minutes} minutes.wav`, header)
  const noisy = (hz) => sine(hz, 60, 0.3, RATE).map((x) => x + 0.1 * (random() - 0.5))
  const minute = wavEncoder(16)([noisy(220), noisy(330)])
  for (let i = 0; i < minutes; i++) appendFileSync(path, minute)
  return path
}

/** The highest resident size that a process has had, as Linux counts it. */
function peakMegabytes(pid) {
  return (
    (1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1])) / 1e6
  )
}

/** Pans by 12 pixels in every frame, through about a minute of sound a screen. */
async function panRate(page, plot) {
  await plot.hover()
  await page.mouse.wheel(0, -920)
  await page.waitForTimeout(1000)
  return plot.evaluate(async (canvas, frames) => {
    const start = await new Promise(requestAnimationFrame)
    let now = start
    for (let i = 0; i < frames; i++) {
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaX: 12, bubbles: true, cancelable: true }))
      now = await new Promise(requestAnimationFrame)
    }
    return (1000 * frames) / (now - start)
  }, PAN_FRAMES)
}

/** Opens a file in a new window, with an empty library. */
async function opened(path, then) {
  const home = scratchFolder()
  const host = startRevsmith(['open', '--browser', '--no-launch'], { REVSMITH_HOME: home })
  const { browser, page } = await launchWindow((await host.printed(/http:\S+/))[0])
  try {
    await goTo(page, 'Analyze')
    const button = page.getByRole('button', { name: 'Import', exact: true })
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()])
    const start = performance.now()
    const secondsUntil = (condition) =>
      page
        .waitForFunction(condition, null, { timeout: 600_000 })
        .then(() => (performance.now() - start) / 1000)
    await chooser.setFiles(path)
    const firstS = await secondsUntil(() => document.querySelector('canvas[aria-busy=false]'))
    const wholeS = await secondsUntil(() =>
      document.querySelector('canvas[aria-busy=false]:not([data-draft])'),
    )
    const plot = page.getByRole('img', { name: `Spectrogram of ${basename(path)}` })
    return { firstS, wholeS, ...(await then?.({ browser, page, plot, home })) }
  } finally {
    await browser.close()
    await host.stop()
    rmSync(home, { recursive: true })
  }
}

async function memory({ browser }) {
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo')
  const pages = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => peakMegabytes(id))
  const children = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, 'utf8')
    .trim()
    .split(' ')
  const host = children.find((pid) =>
    readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('revsmith.js'),
  )
  return { windowMb: Math.max(...pages), hostMb: peakMegabytes(host) }
}

export default async function (report) {
  const [six, ten, sixty] = [6, 10, 60].map(recording)
  const png = scratchFile('picture.png')
  const draw = (path) =>
    execFileSync(process.execPath, [join(ROOT, 'bin/revsmith.js'), 'spectrogram', path, '-o', png])
  // The same 1060 columns, in a picture no larger than 1200 x 700.
  const [soxS, ownS] = await interleavedSeconds(
    [
      () => execFileSync('sox', [ten, '-n', 'spectrogram', '-x', '1060', '-Y', '700', '-o', png]),
      () => draw(ten),
    ],
    7,
  )
  report({ name: 'Spectrogram command, ten minutes', value: ownS, unit: 's' })
  report({
    name: 'Spectrogram command, against sox',
    value: ownS / soxS,
    unit: 'x its time',
    atMost: 1,
  })

  const usual = await opened(ten, async ({ page, plot }) => ({ fps: await panRate(page, plot) }))
  report({ name: 'Analyze, ten minutes, first picture', value: usual.firstS, unit: 's', atMost: 1 })
  report({
    name: 'Analyze, ten minutes, panning',
    value: Math.round(usual.fps),
    unit: 'frames/s',
    atLeast: 60,
  })

  const [short, long] = [
    await opened(six),
    await opened(sixty, process.platform === 'linux' ? memory : undefined),
  ]
  report({ name: 'Analyze, an hour, imported and drawn in full', value: long.wholeS, unit: 's' })
  report({
    name: 'Analyze, an hour against six minutes',
    value: long.wholeS / short.wholeS,
    unit: 'x the time',
    atMost: 12,
  })
  if (!long.hostMb) return
  report({
    name: 'Analyze, an hour, peak memory of the main process',
    value: long.hostMb,
    unit: 'MB',
  })
  report({
    name: 'Analyze, an hour, peak memory with the window',
    value: long.hostMb + long.windowMb,
    unit: 'MB',
    atMost: 500,
  })
}
