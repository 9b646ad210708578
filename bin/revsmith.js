#!/usr/bin/env node
import { runUnderModernNode } from './modern-node.js'

// These load nothing that needs a newer Node, and starting a second one would double their time.
const onlyDescribes = ['--help', '-h', '--version', '-V'].includes(process.argv[2])

await runUnderModernNode(new URL('../out/main/cli.js', import.meta.url), onlyDescribes ? 20 : 22)
