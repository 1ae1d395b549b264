import Braces from '@lucide/svelte/icons/braces'
import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet'
import FileText from '@lucide/svelte/icons/file-text'
import Image from '@lucide/svelte/icons/image'
import ListTree from '@lucide/svelte/icons/list-tree'
import Printer from '@lucide/svelte/icons/printer'
import Sigma from '@lucide/svelte/icons/sigma'
import Table from '@lucide/svelte/icons/table'
import type { Figure } from '../../src-shared/api/exports.ts'
import { setsFrom } from '../../src-shared/findings/gene-function.ts'
import { numberOf } from '../../src-shared/findings/subgroup.ts'
import type { Run } from '../../src-shared/run.ts'
import type { Icon, Option } from '../ui/types.ts'

export type ExportKind = 'html' | 'pdf' | 'xlsx' | 'tsv' | 'gmt' | 'json' | 'figure' | 'model'

interface ExportChoice {
  value: ExportKind
  label: string
  explanation: string
  icon: Icon
}

export const CHOICES: ExportChoice[] = [
  { value: 'html', label: 'Report (HTML)', explanation: 'Figures, tables and methods in one file.', icon: FileText },
  { value: 'pdf', label: 'Report (PDF)', explanation: 'The same report, in pages.', icon: Printer },
  {
    value: 'xlsx',
    label: 'Excel workbook',
    explanation: 'A summary, and tables to sort and filter.',
    icon: FileSpreadsheet,
  },
  { value: 'figure', label: 'Figure', explanation: 'A heatmap or a chart, or its values.', icon: Image },
  { value: 'tsv', label: 'Table (TSV)', explanation: 'A line for each gene and each sample.', icon: Table },
  { value: 'gmt', label: 'Gene sets (GMT)', explanation: 'For GSEA, Enrichr and g:Profiler.', icon: ListTree },
  { value: 'json', label: 'Everything (JSON)', explanation: 'All results and settings, for scripts.', icon: Braces },
  { value: 'model', label: 'Integer program', explanation: 'The first search, for Gurobi or CBC.', icon: Sigma },
]

interface FigureChoice {
  figure: Figure
  submatrix: number | null
}

/** The figures that a run has: those of the whole, then those of the selected sub-matrix. */
export function figureChoices(run: Run, selected: number | null): Option<FigureChoice>[] {
  const submatrix = selected ?? 0
  const chosen = run.submatrices.at(submatrix)
  const ofChosen = (figure: Figure, name: string): Option<FigureChoice> => ({
    label: `${numberOf(chosen ?? {}, submatrix)}: ${name}`,
    value: { figure, submatrix },
  })
  const ofRun = (figure: Figure, label: string): Option<FigureChoice> => ({ label, value: { figure, submatrix: null } })
  return [
    ofRun('heatmap', 'Heatmap of the whole run'),
    ...(run.weighting?.sweep ? [ofRun('sweep', 'Choice of the threshold')] : []),
    ...(chosen ? [ofChosen('heatmap', 'heatmap'), ofChosen('profile', chosen.subgroup ? 'scores' : 'profile')] : []),
    ...(chosen && setsFrom(chosen, 'ontology').length > 0 ? [ofChosen('ontology', 'Gene Ontology terms')] : []),
    ...(chosen && setsFrom(chosen, 'gene-sets').length > 0 ? [ofChosen('gene-sets', 'gene sets')] : []),
    ...(chosen && !chosen.subgroup ? [ofChosen('anytime', 'search over time')] : []),
    ...(chosen?.significance ? [ofChosen('null', 'shuffled data')] : []),
  ]
}
