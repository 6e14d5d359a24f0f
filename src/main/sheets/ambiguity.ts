import type { Question } from '@shared/api/importing'
import { Refusal } from '@shared/refusal'

/** The file can be read in more than one way. The app asks the question; the command line names the flag. */
export class Ambiguity extends Refusal {
  constructor(readonly question: Question) {
    super([question.reason])
  }
}
