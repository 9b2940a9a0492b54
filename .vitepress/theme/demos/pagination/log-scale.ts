export interface LogScale {
  /** The powers of ten that lie on the axis. */
  readonly ticks: readonly number[];
  /** How far along the axis a value lies, in per cent. */
  position(value: number): number;
}

/** An axis from the power of ten at or below the least value to the one at or above the greatest. */
export function logScale(values: readonly number[]): LogScale {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  if (!Number.isFinite(high - low)) throw new RangeError('A log scale needs values above zero.');
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`)),
    // Rounded, so that the server and the browser render the same text.
    position: (value) => Number((((Math.log10(value) - low) / (high - low)) * 100).toFixed(2)),
  };
}
