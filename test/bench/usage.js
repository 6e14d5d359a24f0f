// Loaded into each measured process, which then tells its CPU time and peak memory on its fourth pipe.
import { writeSync } from 'node:fs'

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))
