import { z } from 'zod'

// The page's policy forbids eval, which zod would otherwise try. Import this before any schema.
z.config({ jitless: true })
