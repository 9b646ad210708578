// Preloaded in each of the host's threads. On SIGUSR2 they all collect, and the sum is printed.
import { BroadcastChannel, isMainThread } from 'node:worker_threads'

const channel = new BroadcastChannel('host-probe').unref()
let threads = 0

function bytesHeld() {
  // The second collection waits for the buffers that the first one freed.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

async function printHeld() {
  const sizes = [bytesHeld()]
  await new Promise((resolve) => {
    channel.onmessage = ({ data }) => sizes.push(data) > threads && resolve()
    if (threads === 0) resolve()
    channel.postMessage('collect')
  })
  const bytes = sizes.reduce((sum, size) => sum + size)
  console.log(`held ${++readings}: ${bytes} of ${process.memoryUsage.rss()} resident.`)
}

let readings = 0
if (isMainThread) {
  process.on('worker', (worker) => {
    threads++
    worker.once('exit', () => threads--)
  })
  process.on('SIGUSR2', printHeld)
  console.log(`probing ${process.pid}.`)
} else {
  channel.onmessage = ({ data }) => data === 'collect' && channel.postMessage(bytesHeld())
}
