const TECHNICAL =
  /\b(batch\w*|plates?(id)?|date|lane|run|chip|slide|flow ?cell|sentrix|scanner|operator|platform|instrument|lab|laboratory|cent(er|re)|site|tss|institution|hospital|study|cohort)\b/
/** Beside these words, a site or a date belongs to the patient and not to the experiment. */
const CLINICAL =
  /\b(tumou?r|primary|anatomic\w*|metasta\w+|biopsy|body|disease|relapse|recurrence|birth|death|diagnosis|follow\w*|germinal|stay)\b/

/** Whether an annotation's name says that it records how samples were handled: a batch, plate, site or date. */
export function isTechnicalField(name: string): boolean {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\P{L}+/gu, ' ')
    .toLowerCase()
  return TECHNICAL.test(words) && !CLINICAL.test(words)
}
