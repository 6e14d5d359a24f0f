import type { ExampleName } from '@shared/api/incidents'
import type { Case } from '@shared/model/case'
import { parseCase } from '../input/read-case'

const DOCUMENTS: Record<ExampleName, () => Promise<{ default: unknown }>> = {
  flood: () => import('../../../resources/examples/flood.json'),
  paper: () => import('../../../resources/examples/paper.json'),
  earthquake: () => import('../../../resources/examples/earthquake.json'),
  wildfire: () => import('../../../resources/examples/wildfire.json')
}

export async function exampleCase(name: ExampleName): Promise<Case> {
  return parseCase((await DOCUMENTS[name]()).default)
}
