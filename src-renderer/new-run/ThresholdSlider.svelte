<!-- The histogram of scores, with a slider along its axis. -->
<script lang="ts">
  import { histogramOption, rankLevelsOption } from '../../src-shared/charts/histogram.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import type { ScoreHistogram } from '../../src-shared/run.ts'
  import Chart from '../charts/Chart.svelte'
  import { theme } from '../state/theme.svelte.ts'
  import { stopsWithin, tidy } from './threshold-scale.ts'

  interface Props {
    histogram: ScoreHistogram
    threshold: number
    /** With ranks, the number of samples: the axis then shows shares of it. */
    unit: number | null
    /** The ranks count from the highest value down. */
    isLow: boolean
    valueText: string
    /** In units, where there is one. */
    onchange(value: number): void
  }

  const { histogram, threshold, unit, isLow, valueText, onchange }: Props = $props()
  /** Fixed margins, so that the slider lines up with the axis. */
  const GRID = { left: 12, right: 12, top: 24, bottom: 44, outerBoundsMode: 'none' } as const

  const scale = $derived(unit ?? 1)
  const position = $derived(tidy(threshold / scale))
  const edges = $derived(histogram.edges.map((edge) => edge / scale))
  const [first, last] = $derived([edges[0], edges[edges.length - 1]])
  const stops = $derived(unit ? stopsWithin(first, Math.min(1, last), 0.01) : stopsWithin(first, last))
  // The axis stretches to a threshold typed beyond the scores.
  const [low, high] = $derived([Math.min(first, position), Math.max(last, position)])

  const option = $derived.by(() => {
    const colours = chartTheme(theme.dark)
    const plot =
      unit && histogram.levels
        ? rankLevelsOption(edges, histogram.levels, position, isLow, colours)
        : histogramOption({ edges, counts: histogram.counts }, position, colours, 'Score of a cell')
    return { ...plot, grid: GRID }
  })
</script>

<div class="figure">
  <Chart {option} label="Distribution of the scores, split at the threshold" />
  <div class="axis" style:inset="{GRID.top}px {GRID.right}px {GRID.bottom}px {GRID.left}px">
    <input
      type="range"
      aria-label="Threshold"
      aria-valuetext={valueText}
      {...stops}
      value={position}
      style:--start="{(100 * (stops.min - low)) / (high - low)}%"
      style:--length="{(100 * (stops.max - stops.min)) / (high - low)}%"
      oninput={(event) => onchange(event.currentTarget.valueAsNumber)}
    />
  </div>
</div>

<style>
  .figure {
    position: relative;
    height: 100%;
  }

  .axis {
    position: absolute;
  }

  /* As tall as the plot, so that a drag can start anywhere on it. The handle sits on the axis. */
  input {
    --handle: 18px;
    position: absolute;
    top: 0;
    left: calc(var(--start) - var(--handle) / 2);
    width: calc(var(--length) + var(--handle));
    height: 200%;
    margin: 0;
    outline: none;
    background: none;
    clip-path: inset(0 -8px calc(50% - var(--handle)));
    appearance: none;
    cursor: ew-resize;
  }

  input::-webkit-slider-thumb {
    width: var(--handle);
    height: var(--handle);
    border: 4px solid var(--accent);
    border-radius: 50%;
    background: var(--on-accent);
    box-shadow: 0 0 0 2px var(--surface);
    appearance: none;
  }

  input::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--handle);
    height: var(--handle);
    border: 4px solid var(--accent);
    border-radius: 50%;
    background: var(--on-accent);
  }

  input:focus-visible::-webkit-slider-thumb {
    outline: 2px solid var(--accent-text);
    outline-offset: 2px;
  }

  input:focus-visible::-moz-range-thumb {
    outline: 2px solid var(--accent-text);
  }
</style>
