/** What a figure's menu offers. */
export const FIGURE_CHOICES = [
  ['svg', 'Save as SVG'],
  ['png', 'Save as PNG'],
  ['tsv', 'Save its values as TSV'],
] as const
