import type { SmallSetValues } from '../small-set-values.ts';

export interface DensityOrder {
  readonly elements: Int32Array;
  /** For each element, at least the density of any step that brings it in. */
  readonly densities: Float64Array;
}

/** The elements by falling density alone, so that likely winners come first and a scan can stop early. */
export function densityOrder(
  { singles, feasibleAlone }: SmallSetValues,
  densityCosts: Float64Array,
): DensityOrder {
  const densities = singles.map((gain, x) => (gain > 0 ? gain / densityCosts[x] : -1));
  const elements = new Int32Array(singles.length).map((_, x) => x);
  // Where no single element has been asked for, every bound is infinite.
  if (feasibleAlone.length > 0) elements.sort((a, b) => densities[b] - densities[a] || 0);
  return { elements, densities };
}
