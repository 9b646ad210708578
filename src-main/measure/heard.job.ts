import { defineJob } from '../jobs/job.ts'
import { withScene, type Scene } from './scene.ts'

/** The whole of a short scene, in memory. */
export default defineJob<Scene, Float32Array>('heard', (scene) =>
  withScene(scene, (heard) => heard.read(0, heard.frames)),
)
