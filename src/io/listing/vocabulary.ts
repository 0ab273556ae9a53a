/** What the name of a column or an attribute says about its values. */

/** The words of a name, in lower case: `fromNode_ID2` has from, node, id and 2. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** The name without letter case and punctuation. */
export const bare = (name: string): string => wordsOf(name).join('');

/** The position of the name that was asked for: as written, else in any letter case, else -1. */
export function positionOfName(names: readonly string[], asked: string): number {
  const exact = names.indexOf(asked);
  return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === asked.toLowerCase());
}

/** The names that fit one of the patterns, by the first pattern that they fit. */
export function ranked(names: readonly string[], patterns: RegExp[]): string[] {
  return [...new Set(patterns.flatMap((pattern) => names.filter((name) => pattern.test(bare(name)))))];
}

/** Each list has the best first. yEd calls its labels `NodeLabel`. */
export const LABEL_NAMES = [/^label$/, /^name$/, /^nodelabel$/, /name$/];
export const NODE_ID_NAMES = [/^(node|vertex)(id)?$/, /^(id|key)$/, /(id|code)$/, /^name$/];
export const CLUSTER_NAMES = [
  /^cluster(id)?$/,
  /^(community|modularityclass|group|membership|side)$/,
  /cluster|communit|leiden|louvain|infomap|partition|^(module|block|class)(id)?$/,
];
export const COST_NAMES = [/^(cost|price)$/, /cost|price|capex/];

const EDGE = '(edge|link|line|arc|branch|circuit|pipe|road|segment|cable|asset|route|row|record|e|l)';
export const EDGE_ID_NAMES = [
  /^id$/,
  new RegExp(`^${EDGE}(id|no|nr|number|code)$`),
  new RegExp(`^(s?uid|fid|objectid|no|nr|index|name|${EDGE}(name)?)$`),
];

const PLACE_AFFIX = '(node|point|pos|position|geo|coord|coords|coordinate|deg|degrees|dd|wgs84|utm|m|km|ft)*';
const axis = (name: string): RegExp => new RegExp(`^${PLACE_AFFIX}(${name})${PLACE_AFFIX}$`);
const LONGITUDE = axis('lon|lng|long|longitude');
const PLACE_NAMES = [
  [LONGITUDE, axis('lat|latitude')],
  [axis('x|easting'), axis('y|northing')],
];

/** The names of the two coordinates, if there are both. */
export function placeNames(names: readonly string[]): string[] | undefined {
  const pairs = PLACE_NAMES.map((axes) => axes.flatMap((pattern) => ranked(names, [pattern]).slice(0, 1)));
  return pairs.find((pair) => pair.length === 2) ?? alikeButForAxis(names);
}

export const namesLongitude = (name: string): boolean =>
  LONGITUDE.test(bare(name)) || wordsOf(name).some((word) => /^(lon|lng|long|longitude)$/.test(word));

/** Such as `stop_lon` and `stop_lat`. Two such pairs are the ends of an edge. */
function alikeButForAxis(names: readonly string[]): string[] | undefined {
  const pairs = names.filter(namesLongitude).flatMap((lon) => {
    const twin = wordsOf(lon).map((word) =>
      word === 'longitude' ? 'latitude' : word.replace(/^(lon|lng|long)$/, 'lat'),
    );
    return names.filter((lat) => lat !== lon && bare(lat) === twin.join('')).map((lat) => [lon, lat]);
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}

/** Whether the values are nodes, by the last word: `bus`, `hv_bus` or `station_id`. */
export const namesNode = (name: string): boolean =>
  /(^| )(node|vertex|bus|junction|site|station|substation|stop|airport|router)( id)?$/.test(wordsOf(name).join(' '));

const hasWord = (words: string): ((name: string) => boolean) => {
  const pattern = new RegExp(`^(${words})s?$`);
  return (name) => wordsOf(name).some((word) => pattern.test(word));
};

export const namesTimeOrLength = hasWord(
  'time|timestamp|date|datetime|year|month|day|hour|minute|second|duration|length|len|distance|dist|km|mile',
);

/** Whether the values measure something, and so name no nodes. */
export const namesQuantity = (name: string): boolean => namesTimeOrLength(name) || namesAmount(name);

const namesAmount = hasWord(
  'weight|wt|value|capacity|count|cost|score|rating|amount|volume|flow|load|demand|population|lane|speed|voltage|kv|mw|' +
    'mva|kw|kva|gw|kwh|mwh|bandwidth|mbps|gbps|price|diameter|elevation|elev|depth|lat|latitude|lon|lng|longitude|coord|valid',
);
