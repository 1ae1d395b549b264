import { ScriptRunner } from '../team/script-runner.ts'
import type { Script } from '../team/script.ts'
import type { Team } from '../team/team.ts'
import type { Strategy } from './strategy.ts'

/** Work that bounds nothing itself, but that other strategies wait for. */
export class Preparation<Outcome> extends ScriptRunner implements Strategy {
  readonly bound = Infinity

  constructor(team: Team, script: Script<Outcome>, onReady: (outcome: Outcome) => void) {
    super(
      team,
      (function* () {
        onReady(yield* script)
      })(),
    )
  }
}
