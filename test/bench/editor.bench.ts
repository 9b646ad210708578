import { compile, compileLive } from '../../src-core/patch/compile.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf, largePatch } from '../support/editor.ts'
import { launchWindow } from '../support/window.ts'
import { medianSeconds } from './timing.ts'

const NODES = 200
const DRAG_FRAMES = 180

/** Moves the pointer once a frame, from inside the page, and counts the frames that it manages. */
function dragFrames(page, from) {
  return page.evaluate(
    async ([{ x, y }, frames]) => {
      const send = (target, type, frame) =>
        target.dispatchEvent(
          new MouseEvent(type, {
            bubbles: true,
            view: window,
            buttons: 1,
            clientX: x + 90 * Math.sin(frame / 20),
            clientY: y + 70 * Math.sin(frame / 13),
          }),
        )
      const node = document.elementFromPoint(x, y).closest('.vue-flow__node')
      const [times, places] = [[], new Set()]
      send(node, 'mousedown', 0)
      for (let frame = -10; frame <= frames; frame++) {
        times.push(await new Promise(requestAnimationFrame))
        places.add(node.style.transform)
        send(window, 'mousemove', frame + 20)
      }
      send(window, 'mouseup', frames + 20)
      if (places.size < frames / 2) throw new Error('The node did not follow the pointer.')
      return (1000 * frames) / (times.at(-1) - times[10])
    },
    [from, DRAG_FRAMES],
  )
}

export default async function (report) {
  for (const [name, compiler] of [
    ['for the editor', compileLive],
    ['for a board', compile],
  ]) {
    // Fresh copies, since checks are remembered for each node.
    const patches = Array.from({ length: 32 }, () => largePatch(NODES))
    const seconds = await medianSeconds(() => compiler(patches.pop()), 31)
    report({
      name: `Compile ${NODES} nodes ${name}`,
      value: 1000 * seconds,
      unit: 'ms',
      atMost: 20,
    })
  }

  const host = startRevsmith(['open', '--browser', '--no-launch'])
  const { browser, page } = await launchWindow((await host.printed(/http:\S+/))[0])
  try {
    const editor = editorOf(page)
    await editor.open(largePatch(NODES))
    await page.keyboard.press('Space')
    const rate = await dragFrames(page, await editor.title('n110'))
    // The display's clock gives 60 at most, to within its own rounding.
    report({
      name: `Drag among ${NODES} nodes, all in view and playing`,
      value: Math.round(rate),
      unit: 'frames/s',
      atLeast: 60,
    })
  } finally {
    await browser.close()
    await host.stop()
  }
}
