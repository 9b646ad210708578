// Looks into a page's threads through the DevTools protocol, so the product carries no probe.

/** Playwright has no session for a worklet, so its messages go by way of the page's. */
function sessionWithin(page, sessionId) {
  const waiting = new Map()
  let count = 0
  page.on('Target.receivedMessageFromTarget', (event) => {
    if (event.sessionId !== sessionId) return
    const { id, result, error } = JSON.parse(event.message)
    const call = waiting.get(id)
    waiting.delete(id)
    if (error ?? result?.exceptionDetails) call?.reject(new Error(event.message))
    else call?.resolve(result)
  })
  return {
    async send(method, params) {
      const [id, call] = [++count, Promise.withResolvers()]
      waiting.set(id, call)
      const message = JSON.stringify({ id, method, params })
      await page.send('Target.sendMessageToTarget', { sessionId, message })
      return call.promise
    },
  }
}

async function heldBytes(session) {
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize, embedderHeapUsedSize, backingStorageSize } =
    await session.send('Runtime.getHeapUsage')
  return usedSize + embedderHeapUsedSize + backingStorageSize
}

/** Calls `use` inside the session's thread, with every live object of a class. */
async function withInstances(session, className, use) {
  const objectGroup = 'instances'
  const expression = `${className}.prototype`
  const { result } = await session.send('Runtime.evaluate', { expression, objectGroup })
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId: result.objectId,
    objectGroup,
  })
  const answer = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: `function () { return (${use})(this) }`,
    returnByValue: true,
  })
  await session.send('Runtime.releaseObjectGroup', { objectGroup })
  return answer.result.value
}

/** Counts the blocks that leave the last processor, the limiter, and those among them with no sound. */
function watchOutput(processors) {
  // It alone takes no messages. The list also holds the classes' prototypes.
  const last = processors.find((each) => !Object.hasOwn(each, 'process') && !each.port.onmessage)
  const { process } = last
  globalThis.output = { blocks: 0, silent: 0 }
  last.process = (inputs, outputs) => {
    const goesOn = process.call(last, inputs, outputs)
    globalThis.output.blocks++
    if (!outputs[0][0].some((sample) => Math.abs(sample) > 0)) globalThis.output.silent++
    return goesOn
  }
}

export async function probePage(page) {
  const main = await page.context().newCDPSession(page)
  const threads = new Map()
  main.on('Target.attachedToTarget', ({ sessionId, targetInfo: { type } }) =>
    threads.set(sessionId, { type, ...sessionWithin(main, sessionId) }),
  )
  main.on('Target.detachedFromTarget', ({ sessionId }) => threads.delete(sessionId))
  await main.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false })
  const ofType = (wanted) => [...threads.values()].filter(({ type }) => type === wanted)
  const [audio] = ofType('worklet')
  const inAudio = (expression) =>
    audio.send('Runtime.evaluate', { expression, returnByValue: true })
  await withInstances(audio, 'AudioWorkletProcessor', watchOutput)
  await withInstances(main, 'AudioContext', ([context]) => void (globalThis.heard = context))

  return {
    /** Running totals. `late` is the browser's count of times that the device found no sound ready. */
    async playback() {
      // The browser brings its count up to date once a second.
      await page.waitForTimeout(2000)
      const late = await page.evaluate(() => globalThis.heard.playbackStats.underrunEvents)
      return { late, ...(await inAudio('output')).result.value }
    },

    stallAudio: (ms) => inAudio(`for (const end = Date.now() + ${ms}; Date.now() < end; );`),

    /** In bytes, after collection. Taking it stalls the sound. */
    async memory() {
      const workers = await Promise.all(ofType('worker').map(heldBytes))
      return {
        page: workers.reduce((sum, bytes) => sum + bytes, await heldBytes(main)),
        worklet: await heldBytes(audio),
        engine: await withInstances(audio, 'WebAssembly.Memory', (memories) =>
          memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
        ),
        ...(await main.send('Memory.getDOMCounters')),
      }
    },
  }
}
