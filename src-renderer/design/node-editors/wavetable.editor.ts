import type { DataEditor } from '../inspector/data-editors.ts'
import WavetableData from './WavetableData.vue'

export default { types: ['wavetable'], view: WavetableData } satisfies DataEditor
