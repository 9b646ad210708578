#!/usr/bin/env node
import { runUnderModernNode } from './modern-node.js'

await runUnderModernNode(new URL('../out/main/cli.js', import.meta.url), 22)
