import type { DataEditor } from '../inspector/data-editors.ts'
import SamplerRegion from './SamplerRegion.vue'

export default { types: ['sampler'], view: SamplerRegion } satisfies DataEditor
