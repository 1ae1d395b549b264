// The sentences that say how the sub-matrices were searched for, and what is known of them.
import { PAPER_SOLVER_SECONDS } from '../../../src-shared/comparison.ts'
import { countOf, formatCount } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import type { Overlap, Settings, SolverName } from '../../../src-shared/settings.ts'
import { VERSION } from '../json.ts'
import { exact, listOf, type Sentences } from './prose.ts'

const SOLVERS: Record<SolverName, string> = {
  auto: 'local search followed by branch and bound',
  cpgc: 'constraint programming with a global constraint (CPGC)',
  'cp-lns': 'constraint programming with large neighbourhood search (CP-LNS; Le Van et al., 2014)',
  milp: 'mixed integer linear programming (MILP) with the HiGHS solver',
}

function overlapRule({ settings, weighting }: Run, column: string): string {
  const penalty = weighting?.penalty ?? settings.penalty
  const amount = penalty === null ? 'a penalty' : `a penalty of ${exact(penalty)}`
  const rules: Record<Overlap, string> = {
    disjoint: 'each barred from the cells of the earlier ones',
    'new-rows': 'each barred from the genes of the earlier ones',
    'new-columns': `each barred from the ${column}s of the earlier ones`,
    penalty: `each after subtracting ${amount} from every cell whose gene or ${column} was in an earlier one (and barring the earlier cells where that gave a repeat)`,
    cover:
      'each with the cells of the earlier ones counting 0, and then refined together by local search for the total weight that they cover',
  }
  return rules[settings.overlap]
}

function sizeRange(least: number | null, most: number | null, noun: string): string | null {
  if (least === null) return most === null ? null : `at most ${countOf(most, noun)}`
  if (most === null) return `at least ${countOf(least, noun)}`
  return least === most ? `exactly ${countOf(most, noun)}` : `${formatCount(least)} to ${countOf(most, noun)}`
}

function stoppingRule({ solver, time }: Settings): string {
  const limit = time ?? (solver === 'auto' ? null : PAPER_SOLVER_SECONDS)
  const mayStall = time === null && (solver === 'auto' || solver === 'cp-lns')
  const ends = [
    'it had proved optimality',
    mayStall && 'it had stalled',
    limit !== null && `${exact(limit)} s had passed`,
  ]
  return `until ${listOf(ends, 'disjunction')}`
}

function proofs({ submatrices }: Run): string | null {
  const count = submatrices.length
  const proved = submatrices.flatMap(({ optimal }, index) => (optimal ? [String(index + 1)] : []))
  const given = count > 1 ? ' given the earlier ones' : ''
  const proof = `proved optimal${given}, to a relative tolerance of 10⁻⁶`
  if (count === 0) return null
  if (proved.length === count) return `${count > 1 ? 'Each' : 'The'} sub-matrix was ${proof}.`
  if (proved.length === 0) {
    return `Optimality was not proved: ${count > 1 ? 'each' : 'the'} sub-matrix is the best one found, and is reported with an upper bound on the optimum.`
  }
  const subject = proved.length > 1 ? `Sub-matrices ${listOf(proved)} were` : `Sub-matrix ${proved[0]} was`
  return `${subject} ${proof}; any other is the best one found, and is reported with an upper bound on the optimum.`
}

export function searchSentences(run: Run): Sentences {
  const { settings, submatrices, exhausted, status } = run
  const { solver, seed, threads, count } = settings
  const column = settings.contrast ? 'pair' : 'sample'
  const limits = listOf([
    sizeRange(settings.minRows, settings.maxRows, 'gene'),
    sizeRange(settings.minColumns, settings.maxColumns, column),
  ])
  const details = [
    solver !== 'cpgc' && `seed ${seed}`,
    solver === 'auto' && threads !== null && countOf(threads, 'thread'),
  ].filter(Boolean)
  const found = submatrices.length
  const worth = settings.geneCost ? 'sum after that cost' : 'sum'
  return [
    `The max-sum sub-matrix, the set of genes and of ${column}s whose weights have the greatest sum (Branders et al., 2017), was searched for with Maxsum ${VERSION}${details.length > 0 ? ` (${details.join(', ')})` : ''} by ${SOLVERS[solver]}.`,
    limits && `Only sub-matrices of ${limits} were allowed.`,
    !!settings.geneCost && `A cost of ${exact(settings.geneCost)} was subtracted from the sum for each chosen gene.`,
    count > 1 &&
      `${found < count ? 'Up to ' : 'In all, '}${formatCount(count)} sub-matrices were mined in turn, ${overlapRule(run, column)}.`,
    `${count > 1 ? 'Each' : 'The'} search ran ${stoppingRule(settings)}${run.continued ? '; the run was later resumed, and searched further' : ''}.`,
    exhausted &&
      (found > 0
        ? `Mining ended after ${formatCount(found)}, as no other had a positive ${worth}.`
        : `No sub-matrix had a positive ${worth}.`),
    status !== 'done' && `The run was not completed, and had found ${countOf(found, 'sub-matrix', 'sub-matrices')}.`,
    proofs(run),
  ]
}
