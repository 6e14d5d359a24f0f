const MEGABYTE = 1024 * 1024

/** Input past any of these is refused before work starts on it. */
export const LIMITS = {
  rescuers: 100_000,
  scenarios: 200,
  /** Those that have not ended. Under day timing, that is all of them. */
  openScenarios: 12,
  sitesPerScenario: 1_000,
  bases: 1_000,
  /** In one case. */
  tasks: 16,
  catalogueTasks: 200,
  /** The tasks that one base has training targets for. */
  targetsPerBase: 30,
  skills: 200,
  crewSize: 30,
  /** Of one person or crew. */
  absences: 2_000,
  certificateKinds: 200,
  responseDays: 365,
  /** Of one outbreak site. An import keeps the newest. */
  reports: 2_000,
  /** The longest notice, rest, stay or wave. */
  hours: 365 * 24,
  /** Posts for one task at one site. */
  demand: 1_000_000,
  /** Keeps every sum of costs, hours and penalties finite and precise. */
  magnitude: 1e12,
  idLength: 200,
  textLength: 4_000,
  jsonBytes: 100 * MEGABYTE,
  jsonNesting: 32,
  /** In one file. Parsing more would take gigabytes. */
  jsonValues: 10_000_000,
  jsonContainers: 2_000_000,
  /** One entry for each rescuer in each scenario: the longest list of pins or assignments. */
  listLength: 1_200_000,
  particles: 100_000,
  iterations: 1_000_000,
  /** Through a browser. The desktop app and the command line restore a backup of any size. */
  uploadedBackupBytes: 100 * MEGABYTE,
  sheetBytes: 50 * MEGABYTE,
  unpackedBytes: 500 * MEGABYTE,
  sheetRows: 1_000_000
} as const

export function megabytes(bytes: number): number {
  return bytes / MEGABYTE
}
