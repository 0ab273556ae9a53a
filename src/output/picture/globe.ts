/** Longitude and latitude on a plane, with the countries of Natural Earth around them. */
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoPath, geoProjection } from 'd3-geo';
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-50m.json' with { type: 'json' };
import { EXTENT, type Projection } from './points.js';

/** In radians from the centre: places that reach further get a map of the world, and less far, no outlines. */
const WORLD_WIDE = 1.2;
const TOWN_WIDE = 0.003;
/** A map of the world has true shapes at this latitude, near which most networks lie. */
const TRUE_LATITUDE = 0.6;
/** Outlines reach this many times the map's size beyond it, and have a point for each such share of it at most. */
const MARGIN = 1;
const DETAIL = 1 / 1200;

export function projectionOf(places: [number, number][]): Projection {
  const all = { type: 'MultiPoint' as const, coordinates: places };
  const [longitude = 0, latitude = 0] = geoCentroid(all).map((angle) => angle || 0);
  const reach = places.reduce((most, place) => Math.max(most, geoDistance(place, [longitude, latitude])), 0);
  const seam = reach > WORLD_WIDE ? emptiestMeridian(places) : undefined;
  // The sides of a cylinder are straight, so a page can lead any line out of one and into the other.
  const projection =
    seam === undefined
      ? geoAzimuthalEqualArea().rotate([-longitude, -latitude])
      : geoProjection((x, y) => [x * Math.cos(TRUE_LATITUDE), y]).rotate([180 - seam, 0]);
  if (reach > 1e-9) projection.fitSize([EXTENT, EXTENT], all);
  const project = (place: [number, number]) => {
    const [x, y] = projection(place) ?? [0, 0];
    return { x, y };
  };
  if (reach < TOWN_WIDE) return { project };

  const [near, far] = [-MARGIN * EXTENT, (1 + MARGIN) * EXTENT];
  projection
    .clipExtent([
      [near, near],
      [far, far],
    ])
    .precision(DETAIL * EXTENT);
  const rings: number[][] = [];
  const pen = {
    moveTo: (x: number, y: number) => rings.push([Math.round(x), Math.round(y)]),
    lineTo(x: number, y: number) {
      const ring = rings[rings.length - 1];
      const step = Math.hypot(x - ring[ring.length - 2], y - ring[ring.length - 1]);
      if (step >= DETAIL * EXTENT) ring.push(Math.round(x), Math.round(y));
    },
    beginPath() {},
    closePath() {},
    arc() {},
  };
  const topology = world as unknown as Parameters<typeof feature>[0];
  geoPath(projection, pen)(feature(topology, 'countries'));
  const outlines = rings.filter(({ length }) => length > 6).map((ring) => [...ring, ring[0], ring[1]]);
  if (seam === undefined) return { project, outlines };
  const [middle, half] = [project([seam + 180, 0]).x, Math.PI * Math.cos(TRUE_LATITUDE) * projection.scale()];
  return { project, outlines, sides: [Math.floor(middle - half), Math.ceil(middle + half)] };
}

/** The longitude in the middle of the widest gap between places. */
function emptiestMeridian(places: [number, number][]): number {
  const sorted = Float64Array.from(places, ([longitude]) => (longitude + 360) % 360).sort();
  const gaps = sorted.map((longitude, i) => (sorted[i + 1] ?? sorted[0] + 360) - longitude);
  const widest = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b)));
  return sorted[widest] + gaps[widest] / 2;
}
