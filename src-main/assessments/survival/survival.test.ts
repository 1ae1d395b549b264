import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { atRisk, survivalTestSchema } from '../../../src-shared/assessments/survival.ts'
import { guessFollowUp } from '../../../src-shared/follow-up.ts'
import { annotationOf } from '../../formats/annotations.ts'
import { adjustedFor } from './adjust.ts'
import reference from './fixtures/r-survival.json' with { type: 'json' }
import { readFollowUp } from './follow-up.ts'
import { testSurvival } from './survival.ts'

const sheet = (columns) => ({
  columnAnnotations: Object.entries(columns).map(([name, cells]) =>
    annotationOf(
      name,
      cells.map((cell) => (cell === null ? null : String(cell))),
    ),
  ),
})

function survivalOf({ time, event, isInside }, tests = 1) {
  const followUp = readFollowUp(sheet({ time, event }), { time: 'time', event: 'event', happened: null })
  const [inside, outside] = [1, 0].map((side) => [...isInside.keys()].filter((at) => isInside[at] === side))
  return adjustedFor(testSurvival(followUp, inside, outside), tests)
}

const expectRatio = (found, wanted) => expect(found / wanted).toBeCloseTo(1, 8)

describe('against R', () => {
  it.each(reference.cases)('$name', (r) => {
    const found = survivalOf(r, 4)
    expect(adjustedFor(survivalTestSchema.parse(JSON.parse(JSON.stringify(found))), 4)).toEqual(found)
    expect(found.leftOut).toBe(r.time.length - r.used)
    expectRatio(found.chiSquare, r.chiSquare)
    expectRatio(found.pValue, r.pValue)
    expectRatio(found.adjustedP, Math.min(1, 4 * r.pValue))
    for (const side of ['inside', 'outside']) {
      const { times, survival, median } = found[side]
      expect(times).toEqual(r[side].times.map((time) => expect.closeTo(time, 8)))
      expect(survival).toEqual(r[side].survival.map((share) => expect.closeTo(share, 12)))
      expect(times.map((time) => atRisk(found[side], time))).toEqual(r[side].atRisk)
      expect(median).toEqual(r[side].median === null ? null : expect.closeTo(r[side].median, 8))
    }
    // Where the likelihood has no maximum, R stops at some huge coefficient and warns.
    if (Math.abs(Math.log(r.hazardRatio)) > 15) {
      expect([found.hazardRatio, found.interval]).toEqual([r.hazardRatio < 1 ? 0 : null, null])
      return
    }
    expectRatio(found.hazardRatio, r.hazardRatio)
    found.interval.forEach((end, at) => expectRatio(end, r.interval[at]))
    found.adjustedInterval.forEach((end, at) => expectRatio(end, r.intervalOfFour[at]))
  })
})

it('gives the same test and the inverse ratio when the sides are swapped', () => {
  const sample = fc.tuple(fc.nat(6), fc.nat(1), fc.nat(1))
  const property = fc.property(fc.array(sample, { minLength: 1, maxLength: 30 }), (samples) => {
    const [time, event, isInside] = [0, 1, 2].map((field) => samples.map((each) => each[field]))
    const one = survivalOf({ time, event, isInside })
    const other = survivalOf({ time, event, isInside: isInside.map((side) => 1 - side) })
    expect(other.chiSquare).toEqual(one.chiSquare === null ? null : expect.closeTo(one.chiSquare, 9))
    if (one.chiSquare === null) expect(one.hazardRatio).toBeNull()
    else if (one.interval) expectRatio(one.hazardRatio, 1 / other.hazardRatio)
    else expect(new Set([one.hazardRatio, other.hazardRatio])).toEqual(new Set([0, null]))
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

it('has no test without events, or with nobody on one side', () => {
  const nothing = { chiSquare: null, pValue: null, hazardRatio: null, adjustedP: null }
  expect(survivalOf({ time: [1, 2, 3], event: [0, 0, 0], isInside: [1, 0, 0] })).toMatchObject(nothing)
  expect(survivalOf({ time: [null, 2, 3], event: [1, 1, 0], isInside: [1, 0, 0] })).toMatchObject(nothing)
})

describe('reading a follow-up', () => {
  const read = (name, states, happened = null, time = states.map((_, at) => at + 1)) =>
    readFollowUp(sheet({ time, [name]: states }), { time: 'time', event: name, happened }).outcomes.map(
      (outcome) => outcome?.happened ?? null,
    )

  it.each([
    ['1', '0'],
    ['1.0', '0.0'],
    ['TRUE', 'FALSE'],
    ['Yes', 'no'],
    ['Dead', 'Alive'],
    ['1:DECEASED', '0:LIVING'],
    ['1:Recurred/Progressed', '0:DiseaseFree'],
    ['1:DEAD WITH TUMOR', '0:ALIVE OR DEAD TUMOR FREE'],
    ['relapse', 'no relapse'],
    ['Recurrence', 'recurrence-free'],
    ['event', 'censored'],
  ])('%s and %s', (happened, not) => {
    expect(read('status', [happened, not, 'Not Reported', null])).toEqual([true, false, null, null])
  })

  it.each([
    ['status', ['1', '2']],
    ['status', ['0', '1', '2']],
    ['censored', ['1', '0']],
    ['is_alive', ['TRUE', 'FALSE']],
    ['status', ['Died of Disease', 'Living', 'Died of Other Causes']],
    ['status', ['1:LIVING', '0:DECEASED']],
  ])('names the column %s when it holds %j, and reads it once told', (name, states) => {
    expect(() => read(name, states)).toThrow(new RegExp(`values of "${name}".*--survival time,${name}=VALUE`))
    expect(read(name, states, [states[0]])).toEqual(states.map((_, at) => at === 0))
  })

  it('leaves out unknown and negative times, and refuses one that is no plain number', () => {
    expect(read('status', [1, 1, 0, 0], null, ['unknown', -3, 0, 5])).toEqual([null, null, false, false])
    expect(() => read('status', [1, 0], null, [5, '>60'])).toThrow(/"time" must be a plain number.*">60"/)
    expect(() => read('status', [1, 0], null, ['Dead', 'Alive'])).toThrow(/"time" holds no follow-up times/)
  })

  it('guesses the pair that belongs together, and none where the names suggest none', () => {
    const [numbers, states] = [
      [3, 8, 21],
      [1, 0, 1],
    ]
    const guess = (columns) => guessFollowUp(sheet(columns).columnAnnotations)
    expect(guess({ age: numbers, DFS_STATUS: states, OS_MONTHS: numbers, OS_STATUS: states })).toEqual({
      time: 'OS_MONTHS',
      event: 'OS_STATUS',
    })
    expect(guess({ age: numbers, sex: states })).toBeNull()
  })
})
