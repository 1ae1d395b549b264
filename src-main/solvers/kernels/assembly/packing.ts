/** Raises the cells of a row to at least `floor`, which is not positive, and returns the largest absolute cell. */
export function raiseTo(row: usize, width: usize, floor: f32): f32 {
  const floors = f32x4.splat(floor)
  let largest = f32x4.splat(0)
  for (let at: usize = 0; at < width; at += 16) {
    const cells = f32x4.pmax(floors, v128.load(row + at))
    v128.store(row + at, cells)
    largest = f32x4.pmax(largest, f32x4.abs(cells))
  }
  const pairs = f32x4.pmax(largest, v128.shuffle<f32>(largest, largest, 2, 3, 0, 1))
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1))
}

/** Copies a matrix held by row into columns that are `height` bytes apart. */
export function transpose(matrix: usize, rows: u32, width: usize, count: u32, target: usize, height: usize): void {
  for (let first: u32 = 0; first < rows; first += 16) {
    const end = min(rows, first + 16)
    for (let column: u32 = 0; column < count; column++) {
      const cells = target + column * height
      for (let row = first; row < end; row++) store<f32>(cells + 4 * row, load<f32>(matrix + row * width + 4 * column))
    }
  }
  for (let column: u32 = 0; column < count; column++)
    memory.fill(target + column * height + 4 * rows, 0, height - 4 * rows)
}

/** One bit a lane: the rows that may yet end on either side of zero. */
function undecided(up: v128, lo: v128): i32 {
  const zero = f32x4.splat(0)
  return i32x4.bitmask(v128.and(f32x4.gt(up, zero), f32x4.lt(lo, zero)))
}

export function countUndecided(up: usize, lo: usize, height: usize): u32 {
  let count: u32 = 0
  for (let at: usize = 0; at < height; at += 16) count += popcnt(undecided(v128.load(up + at), v128.load(lo + at)))
  return count
}

/**
 * Prepares `keepRows` to keep the undecided rows. `table` holds, for each of the 16 masks, the shuffle that moves its
 * lanes to the front; `plan` gets 32 bytes for every four rows. `sureUp` gets `up` for the rows that are surely in, else 0.
 */
export function planKeptRows(up: usize, lo: usize, height: usize, table: usize, plan: usize, sureUp: usize): void {
  let written: u32 = 0
  for (let at: usize = 0; at < height; at += 16) {
    const high = v128.load(up + at)
    const low = v128.load(lo + at)
    const mask = undecided(high, low)
    v128.store(plan + 2 * at, v128.load(table + 16 * mask))
    store<u32>(plan + 2 * at, written, 16)
    written += 4 * popcnt(mask)
    v128.store(sureUp + at, v128.and(high, f32x4.ge(low, f32x4.splat(0))))
  }
}

/** Moves the `kept` planned rows to the front of `target`, which may be `cells`, and writes 32 bytes of zeros after them. */
export function keepRows(cells: usize, height: usize, plan: usize, kept: u32, target: usize): void {
  for (let at: usize = 0, step = plan; at < height; at += 32, step += 64) {
    v128.store(target + load<u32>(step, 16), i8x16.swizzle(v128.load(cells + at), v128.load(step)))
    v128.store(target + load<u32>(step, 48), i8x16.swizzle(v128.load(cells + at, 16), v128.load(step, 32)))
  }
  v128.store(target + 4 * kept, i32x4.splat(0))
  v128.store(target + 4 * kept, i32x4.splat(0), 16)
}

/** Adds `shift` to a column's cells, rounding up, and their positive parts to `rowMass`. Returns the column's own mass. */
export function shiftColumn(cells: usize, rows: u32, shift: f32, rowMass: usize): f64 {
  const bump: f32 = shift == 0 ? 0 : 2.3841858e-7
  let mass: f64 = 0
  for (let at: usize = 0; at < 4 * rows; at += 4) {
    const sum = load<f32>(cells + at) + shift
    const cell = sum + abs(sum) * bump
    const positive = (cell + abs(cell)) * 0.5
    store<f32>(cells + at, cell)
    store<f32>(rowMass + at, load<f32>(rowMass + at) + positive)
    mass += <f64>positive
  }
  return mass
}
