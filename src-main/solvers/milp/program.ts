import { rowOf, type Matrix } from '../../../src-shared/matrix.ts'
import type { SizeTerms } from '../solver.ts'

export interface Variable {
  name: string
  cost: number
  binary: boolean
  /** Always finite: HiGHS 1.15 can cut off the optimum of a program that has unbounded variables. */
  lower: number
  upper: number
}

export interface Constraint {
  name: string
  relation: '<=' | '=' | '>='
  side: number
}

/** A program to maximise. Its first variables are U_1 … U_n; its coefficients are in compressed sparse rows. */
export interface Program {
  variables: Variable[]
  constraints: Constraint[]
  starts: Int32Array
  indices: Int32Array
  coefficients: Float64Array
}

class ProgramBuilder implements Program {
  readonly variables: Variable[] = []
  readonly constraints: Constraint[] = []
  starts: Int32Array
  indices: Int32Array
  coefficients: Float64Array
  private size = 0

  constructor(mostConstraints: number, mostTerms: number) {
    this.starts = new Int32Array(mostConstraints + 1)
    this.indices = new Int32Array(mostTerms)
    this.coefficients = new Float64Array(mostTerms)
  }

  binary(name: string, cost = 0): number {
    return this.variables.push({ name, cost, binary: true, lower: 0, upper: 1 }) - 1
  }

  continuous(name: string, lower: number, upper: number, cost = 0): number {
    return this.variables.push({ name, cost, binary: false, lower, upper }) - 1
  }

  term(coefficient: number, variable: number): this {
    if (coefficient === 0) return this
    this.indices[this.size] = variable
    this.coefficients[this.size++] = coefficient
    return this
  }

  /** Makes a constraint of the terms added since the last one. */
  constrain(relation: Constraint['relation'], side: number, name: string): void {
    this.starts[this.constraints.push({ name, relation, side })] = this.size
  }

  limitCount(name: string, binaries: number[], least: number, most: number): void {
    for (const binary of binaries) this.term(1, binary)
    this.constrain('>=', least, `min_${name}`)
    for (const binary of binaries) this.term(1, binary)
    this.constrain('<=', most, `max_${name}`)
  }

  finish(): Program {
    const { variables, constraints, size } = this
    const starts = this.starts.subarray(0, constraints.length + 1)
    const [indices, coefficients] = [this.indices.subarray(0, size), this.coefficients.subarray(0, size)]
    return { variables, constraints, starts, indices, coefficients }
  }
}

export const positiveSum = (cells: Float64Array): number => cells.reduce((sum, weight) => sum + Math.max(0, weight), 0)

/** The paper's equations 6 to 9, with each row's own big-M values. `rowScales` weighs the rows in the objective. */
export function buildProgram(
  weights: Matrix,
  { limits, rowCost = 0 }: SizeTerms = {},
  rowScales?: Float64Array,
): Program {
  const { rows, columns } = weights
  const program = new ProgramBuilder(3 * rows + 4, rows * (columns + 8) + 2 * columns)
  const selected = Array.from({ length: columns }, (_, column) => program.binary(`U${column + 1}`))
  const taken = Array.from({ length: rows }, (_, row) => program.binary(`T${row + 1}`, 0 - rowCost))
  for (let row = 0; row < rows; row++) {
    const cells = rowOf(weights, row)
    const most = positiveSum(cells)
    const deepest = positiveSum(cells.map((weight) => -weight))
    const sum = program.continuous(`r${row + 1}`, -deepest, most)
    // A minimum size can make a row with a negative sum worth taking.
    const gain = program.continuous(`rplus${row + 1}`, limits ? -deepest : 0, most, rowScales?.[row] ?? 1)
    // Equations 7, 8 and 9 in turn, in which `most` and `deepest` are the big M.
    program.term(1, gain).term(-most, taken[row])
    program.constrain('<=', 0, `out${row + 1}`)
    program.term(1, gain).term(-1, sum).term(deepest, taken[row])
    program.constrain('<=', deepest, `in${row + 1}`)
    cells.forEach((weight, column) => program.term(weight, selected[column]))
    program.term(-1, sum).constrain('=', 0, `sum${row + 1}`)
  }
  if (limits) {
    program.limitCount('rows', taken, limits.minRows, limits.maxRows)
    program.limitCount('columns', selected, limits.minColumns, limits.maxColumns)
  }
  return program.finish()
}
