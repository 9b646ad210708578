import type { Decomposition } from '../../src-core/sms/decompose.ts'
import { defineJob } from '../jobs/job.ts'
import { analysed, type SmsSource } from './analysed.ts'

export default defineJob<SmsSource, Decomposition>('sms-analyse', analysed)
