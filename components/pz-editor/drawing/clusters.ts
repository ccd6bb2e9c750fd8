import type { Point } from '../../chart/types.js';

/** Points that are too near to tell apart, placed on the first of them. */
export interface Cluster extends Point {
  count: number;
}

/** Wider than any plot in cells, so that each cell has its own number. */
const ROW_CELLS = 1 << 16;
const NEIGHBOURS = [0, -1, 1].flatMap((row) => [0, -1, 1].map((cell) => row * ROW_CELLS + cell));

/** Gathers points within `reachPx` of each other, in time proportional to their number. */
export function clustersOf(points: readonly Point[], reachPx: number): Cluster[] {
  const byCell = new Map<number, Cluster[]>();
  const clusters: Cluster[] = [];
  for (let k = 0; k < points.length; k++) {
    const { x, y } = points[k];
    const cell = Math.floor(y / reachPx) * ROW_CELLS + Math.floor(x / reachPx);
    let hasJoined = false;
    for (let step = 0; step < NEIGHBOURS.length && !hasJoined; step++) {
      const near = byCell.get(cell + NEIGHBOURS[step]);
      hasJoined = near !== undefined && join(near, x, y, reachPx);
    }
    if (hasJoined) continue;
    const cluster = { x, y, count: 1 };
    clusters.push(cluster);
    if (!byCell.get(cell)?.push(cluster)) byCell.set(cell, [cluster]);
  }
  return clusters;
}

/** Adds a point to the first cluster within reach. Returns whether there is one. */
function join(clusters: readonly Cluster[], x: number, y: number, reachPx: number): boolean {
  for (let k = 0; k < clusters.length; k++) {
    const cluster = clusters[k];
    if ((cluster.x - x) ** 2 + (cluster.y - y) ** 2 > reachPx ** 2) continue;
    cluster.count++;
    return true;
  }
  return false;
}
