import type { DataEditor } from '../inspector/data-editors.ts'
import MapData from './MapData.vue'

export default { types: ['map'], view: MapData } satisfies DataEditor
