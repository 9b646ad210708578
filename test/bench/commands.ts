import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from '../support/files.ts'

const PRINT_USAGE = `data:text/javascript,import{isMainThread}from"node:worker_threads";import fs from"node:fs";
const status=()=>fs.existsSync("/proc/self/status")&&fs.readFileSync("/proc/self/status");
if(isMainThread)process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())+"\\n"+status()))`

/** A whole command, from the start of its process, with all its threads. `prefix` starts it. */
export function timeCommand(args, { prefix = [], env } = {}) {
  const [program, ...rest] = [
    ...prefix,
    process.execPath,
    '--import',
    PRINT_USAGE,
    join(ROOT, 'bin/revsmith.js'),
    ...args.map(String),
  ]
  const start = performance.now()
  const { status, stderr } = spawnSync(program, rest, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(stderr)
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(/^usage (.*)/m.exec(stderr)[1])
  // Linux's maxRSS starts at the size of the process that forked, and would hide a smaller peak.
  const peakKb = Number(/^VmHWM:\s*(\d+)/m.exec(stderr)?.[1] ?? maxRSS)
  return { seconds, cpuS: (userCPUTime + systemCPUTime) / 1e6, megabytes: (peakKb * 1024) / 1e6 }
}
