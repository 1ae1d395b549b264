import { perform, type Script } from '../team/script.ts'
import { MAX_SIDE, type Pairing, type Side } from './pairing.ts'
import { countAbove, SetListBuilder, type SetList } from './set-list.ts'

type Listed = Pick<Side, 'part' | 'list'>

const MOST_TILES_IN_A_BATCH = 64
/** Most pairs are dropped within the first fifth of the rows. */
const PAIR_WORK_FOR_A_ROW = 0.1

/** The pairs whose bounds add up to more than the level, in tiles. */
function* tilesOf(left: Listed, right: Listed, level: number): Generator<Pairing> {
  const stretch = (side: Listed, from: number, end: number): Side => ({
    ...side,
    from,
    to: Math.min(end, from + MAX_SIDE),
  })
  const lefts = countAbove(left.list, level - (right.list.bounds.at(0) ?? -Infinity))
  for (let first = 0; first < lefts; first += MAX_SIDE) {
    const rights = countAbove(right.list, level - left.list.bounds[first])
    for (let second = 0; second < rights; second += MAX_SIDE) {
      yield { sides: [stretch(left, first, lefts), stretch(right, second, rights)], level }
    }
  }
}

/** Batches start small, so that a list that explodes shows it early. */
function* batchesOf(tiles: Iterable<Pairing>): Generator<Pairing[]> {
  let batch: Pairing[] = []
  let done = 0
  for (const tile of tiles) {
    batch.push(tile)
    if (batch.length < Math.min(MOST_TILES_IN_A_BATCH, 6 + done++ / 16)) continue
    yield batch
    batch = []
  }
  if (batch.length > 0) yield batch
}

/** The unions of a set from each list that may be above the level. */
export function* listUnions(left: Listed, right: Listed, level: number): Script<SetList> {
  const unions = new SetListBuilder()
  for (const batch of batchesOf(tilesOf(left, right, level))) {
    const [first, second] = batch[0].sides.map(({ from, to }) => to - from)
    for (const found of yield* perform(
      'pair',
      batch,
      first * second * (100 + PAIR_WORK_FOR_A_ROW * left.part.offsets.length),
    )) {
      for (let at = 0; at < found.length; at += 3) {
        unions.takeFrom(left.list, found[at])
        unions.takeFrom(right.list, found[at + 1])
        unions.finishSet(found[at + 2])
      }
    }
  }
  return unions.build()
}
