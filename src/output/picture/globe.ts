/** Longitude and latitude on a plane, with the countries of Natural Earth around them. */
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-50m.json' with { type: 'json' };
import { EXTENT, type Projection } from './points.js';

/** In radians from the centre: places that reach further get a map of the world, and less far, no outlines. */
const WORLD_WIDE = 1.2;
const TOWN_WIDE = 0.003;
/** Outlines reach this many times the map's size beyond it, and have a point for each such share of it at most. */
const MARGIN = 1;
const DETAIL = 1 / 1200;

export function projectionOf(places: [number, number][]): Projection {
  const all = { type: 'MultiPoint' as const, coordinates: places };
  const [longitude = 0, latitude = 0] = geoCentroid(all).map((angle) => angle || 0);
  const reach = places.reduce((most, place) => Math.max(most, geoDistance(place, [longitude, latitude])), 0);
  const projection =
    reach > WORLD_WIDE
      ? geoEqualEarth().rotate([-longitude, 0])
      : geoAzimuthalEqualArea().rotate([-longitude, -latitude]);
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
  return { project, outlines: rings.filter(({ length }) => length > 6).map((ring) => [...ring, ring[0], ring[1]]) };
}
