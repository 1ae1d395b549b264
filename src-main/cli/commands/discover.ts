import type { Command } from 'commander'
import { DEFAULT_SUBGROUP_COUNT } from '../../../src-shared/discovery.ts'
import { addAnalysisCommand } from '../analyse-file.ts'

export function register(program: Command): void {
  addAnalysisCommand(program, 'discover', {
    count: `the most subgroups to list, ${DEFAULT_SUBGROUP_COUNT} unless told; it stops sooner when no more stand out`,
  }).description('find the subgroups of the samples and the genes that mark them, with no threshold to choose')
}
