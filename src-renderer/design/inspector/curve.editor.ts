import CurveData from './CurveData.vue'
import type { DataEditor } from './data-editors.ts'

export default { types: ['curve'], view: CurveData } satisfies DataEditor
