import type { Command } from 'commander'
import { addAnalysisCommand } from '../analyse-file.ts'

export function register(program: Command): void {
  addAnalysisCommand(program, 'mine').description('find the sub-matrices of maximal sum in an expression file')
}
