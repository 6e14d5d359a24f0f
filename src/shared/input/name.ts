import { z } from 'zod'
import { LIMITS } from '../limits'

export const nameSchema = z.string().trim().min(1).max(LIMITS.textLength)
