import { currentTab } from '../measure/tab.ts'
import { openDemo } from './demo.ts'

export interface TourStop {
  workspace: string
  title: string
  text: string
  /** Shows what the text speaks of. */
  arrive?(): unknown
  action?: { label: string; run(): unknown }
}

export const STOPS: readonly TourStop[] = [
  {
    workspace: 'design',
    title: 'Drive a sound',
    text: 'Press Space to play, and hold ↑ to accelerate or ↓ to brake. The drive bar below stays with you everywhere.',
  },
  {
    workspace: 'analyze',
    title: 'From a recording to an engine',
    text: 'Drop a run-up on the window, or try ours. The Engine tab finds its RPM, builds a model and opens it in Design.',
    action: { label: 'Open the demo recording', run: openDemo },
  },
  {
    workspace: 'design',
    title: 'Shape it while you drive',
    text: 'Click a node to edit it. The curve button beside a value makes it follow speed, throttle or RPM. N adds a node, and ? lists the keys.',
  },
  {
    workspace: 'drive',
    title: 'Replay a drive',
    text: 'Click a built-in drive, or drop an OBD or CAN log, and play. To take over again, choose Pedals in the drive bar.',
  },
  {
    workspace: 'measure',
    title: 'Check it against the rules',
    text: 'The pre-check shows each margin to UN R138 and FMVSS 141. Fit adds the smallest change that passes.',
    arrive: () => (currentTab.value = 'check'),
  },
  {
    workspace: 'jury',
    title: 'Ask listeners',
    text: 'Build a listening test from your sounds, run it here or send it as one page, and get the statistics.',
  },
  {
    workspace: 'device',
    title: 'Put it in the vehicle',
    text: 'Push to a Teensy, or to the virtual one. It plays the same samples that you heard.',
  },
]
