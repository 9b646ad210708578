import { MODEL_PARAMS } from '../models/model-params.ts'
import { orderMapSchema, packOrderMap, type OrderMap } from '../models/order-map.ts'
import { AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

/** A plain four-cylinder, to paint over. */
const INITIAL: OrderMap = {
  orders: [0.5, 1, 1.5, 2, 2.5, 3, 4, 6, 8],
  layers: [
    {
      loadPct: 100,
      rpm: [800, 7000],
      levelsDb: [
        [-46, -40, -44, -22, -46, -44, -30, -38, -46],
        [-42, -34, -38, -16, -38, -36, -22, -28, -34],
      ],
      noiseDb: [
        [-54, -54, -62, -84],
        [-52, -46, -48, -68],
      ],
    },
  ],
  pulse: { order: 2, shape: [1.8, 1.1, 0.6, 0.5] },
}

export default declareNode({
  type: 'orders',
  label: 'Engine orders',
  group: 'Sources',
  help: 'Sines locked to the crank, and noise that pulses with the firing, from a map of levels against RPM and load.',
  outputs: AUDIO_OUT,
  params: {
    ...MODEL_PARAMS,
    ordersDb: levelParam(0, 'The level of the orders alone.', 'Orders'),
    noiseDb: levelParam(0, 'The level of the noise alone.', 'Noise'),
    pulse: {
      label: 'Pulse',
      unit: '×',
      min: 0,
      max: 3,
      initial: 1,
      help: 'How deeply the noise above 700 Hz pulses with the firing. 1 is as in the map.',
    },
  },
  data: { schema: orderMapSchema, initial: INITIAL, pack: packOrderMap },
})
