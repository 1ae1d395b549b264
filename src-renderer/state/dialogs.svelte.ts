import type { PickedFile } from '../../src-shared/api/bridge.ts'
import type { SheetMatch } from '../../src-shared/dataset.ts'
import type { Item } from './views.ts'

export type OpenDialog =
  | { kind: 'import'; file: PickedFile }
  | { kind: 'rename' | 'delete'; item: Item }
  | { kind: 'sheet-key'; datasetId: number; file: PickedFile; columns: string[] }
  | { kind: 'sheet-match'; fileName: string; match: SheetMatch }
  | { kind: 'generate' | 'export' | 'help' | 'about' }

/** One dialog at a time. */
class Dialogs {
  current = $state.raw<OpenDialog | null>(null)

  open(dialog: OpenDialog): void {
    this.current = dialog
  }

  readonly close = (): void => {
    this.current = null
  }
}

export const dialogs = new Dialogs()
