import type { FoundTrace } from '../../src-core/api/engines.ts'
import { defineJob } from '../jobs/job.ts'
import { findTrace, type TraceRequest } from './find-trace.ts'

export default defineJob<TraceRequest, FoundTrace>('rpm-trace', findTrace)
