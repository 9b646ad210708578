import { AUDIO_IN, declareNode, levelParam } from './declaration.ts'

export default declareNode({
  type: 'output',
  label: 'Output',
  group: 'Output',
  help: 'Sends sound to a loudspeaker bus. A wire into Left or Right makes the bus stereo.',
  inputs: {
    ...AUDIO_IN,
    left: { label: 'Left', kind: 'audio' },
    right: { label: 'Right', kind: 'audio' },
  },
  params: { levelDb: levelParam(0, 'The master level.') },
  options: {
    bus: {
      label: 'Bus',
      choices: { exterior: 'Exterior', interior: 'Interior' },
      help: 'Outside the vehicle, or in the cabin.',
    },
  },
})
