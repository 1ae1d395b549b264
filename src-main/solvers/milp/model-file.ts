import { MaxsumError } from '../../../src-shared/errors.ts'
import { formatCount } from '../../../src-shared/format.ts'
import type { Matrix } from '../../../src-shared/matrix.ts'
import type { SizeTerms } from '../solver.ts'
import { buildProgram, type Program, type Variable } from './program.ts'

/** About a gigabyte of text. */
const MOST_CELLS = 40_000_000
/** Some readers of LP files take no long lines. */
const TERMS_PER_LINE = 6
const PIECE_LENGTH = 1 << 20
const MPS_RELATIONS = { '<=': 'L', '=': 'E', '>=': 'G' }
const LEGEND = [
  'Max-sum sub-matrix (Branders, Schaus and Dupont 2017, equations 6 to 9).',
  'Uj selects column j and Ti takes row i, both counted from 1.',
]

function lpSum(terms: [number, Variable][]): string {
  const texts = terms.map(([coefficient, { name }], at) => {
    const lineBreak = at > 0 && at % TERMS_PER_LINE === 0 ? '\n ' : ''
    return `${lineBreak} ${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${name}`
  })
  return texts.join('')
}

function* lpLines({ variables, constraints, starts, indices, coefficients }: Program): Generator<string> {
  yield* LEGEND.map((line) => `\\ ${line}`)
  yield 'Maximize'
  // Naming every binary here declares those that no constraint holds, such as a column of zeros.
  const listed = variables.filter(({ cost, binary }) => cost !== 0 || binary)
  yield ` value:${lpSum(listed.map((variable) => [variable.cost, variable]))}`
  yield 'Subject To'
  for (const [row, { name, relation, side }] of constraints.entries()) {
    const terms: [number, Variable][] = []
    for (let at = starts[row]; at < starts[row + 1]; at++) terms.push([coefficients[at], variables[indices[at]]])
    yield ` ${name}:${lpSum(terms)} ${relation} ${side}`
  }
  yield 'Bounds'
  for (const { name, binary, lower, upper } of variables) if (!binary) yield ` ${lower} <= ${name} <= ${upper}`
  yield 'Binaries'
  for (const { name, binary } of variables) if (binary) yield ` ${name}`
  yield 'End'
}

/** The same coefficients in compressed sparse columns. */
function byVariable(program: Program): Pick<Program, 'starts' | 'indices' | 'coefficients'> {
  const starts = new Int32Array(program.variables.length + 1)
  for (const variable of program.indices) starts[variable + 1]++
  for (let variable = 1; variable < starts.length; variable++) starts[variable] += starts[variable - 1]
  const next = starts.slice()
  const indices = new Int32Array(program.indices.length)
  const coefficients = new Float64Array(indices.length)
  for (let row = 0; row < program.constraints.length; row++) {
    for (let at = program.starts[row]; at < program.starts[row + 1]; at++) {
      const place = next[program.indices[at]]++
      indices[place] = row
      coefficients[place] = program.coefficients[at]
    }
  }
  return { starts, indices, coefficients }
}

function* mpsLines(program: Program): Generator<string> {
  const { variables, constraints } = program
  const { starts, indices, coefficients } = byVariable(program)
  // Readers disagree on how an MPS file asks for a maximum, and some ignore the request.
  yield* [...LEGEND, 'The objective is minimised: it is minus the value.'].map((line) => `* ${line}`)
  yield* ['NAME maxsum FREE', 'ROWS', ' N minus_value']
  for (const { name, relation } of constraints) yield ` ${MPS_RELATIONS[relation]} ${name}`
  yield 'COLUMNS'
  for (const [column, { name, cost }] of variables.entries()) {
    yield ` ${name} minus_value ${-cost}`
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      yield ` ${name} ${constraints[indices[at]].name} ${coefficients[at]}`
    }
  }
  yield 'RHS'
  for (const { name, side } of constraints) if (side !== 0) yield ` RHS ${name} ${side}`
  yield 'BOUNDS'
  for (const { name, binary, lower, upper } of variables) {
    yield* binary ? [` BV BOUND ${name}`] : [` LO BOUND ${name} ${lower}`, ` UP BOUND ${name} ${upper}`]
  }
  yield 'ENDATA'
}

function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece = ''
  for (const line of lines) {
    piece += `${line}\n`
    if (piece.length < PIECE_LENGTH) continue
    yield piece
    piece = ''
  }
  yield piece
}

/** The paper's integer program on the weights as they are, as a CPLEX LP or a free MPS file. */
export function modelFile(weights: Matrix, format: 'lp' | 'mps', terms?: SizeTerms): Iterable<string> {
  if (weights.values.length > MOST_CELLS) {
    const sizes = `at most ${formatCount(MOST_CELLS)} cells, not ${formatCount(weights.values.length)}`
    throw new MaxsumError('input', `A model file holds ${sizes}: keep only the most variable genes.`)
  }
  const program = buildProgram(weights, terms)
  return inPieces(format === 'lp' ? lpLines(program) : mpsLines(program))
}
