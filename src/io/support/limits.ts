/** Bounds far above real use, so that a damaged file is refused before it takes all memory. See docs/formats.md. */

export const MEBIBYTE = 2 ** 20;
/** Input is read in chunks of this size, and its format is found from the first. */
export const CHUNK_BYTES = MEBIBYTE;

/** Room for a METIS row that lists seven million neighbours. */
export const MAX_LINE_BYTES = 64 * MEBIBYTE;
/** One quoted cell, string, comment, XML tag or run of XML text. */
export const MAX_TOKEN_BYTES = 16 * MEBIBYTE;
export const MAX_NESTING = 200;
/** All names together: their positions are 32-bit integers. */
export const MAX_NAME_BYTES = 2 ** 31 - 1;

/** A gzip file may unpack to the allowance plus a multiple of its size. Networks pack by 3 to 40 times. */
export const UNPACKED_ALLOWANCE = 256 * MEBIBYTE;
export const UNPACKED_RATIO = 200;
/** The allowance of a workbook or a Parquet file, whose bytes take longer to read. Either is held whole, up to a limit. */
export const ARCHIVE_ALLOWANCE = 32 * MEBIBYTE;
export const MAX_ARCHIVE_BYTES = 2000 * MEBIBYTE;
export const MAX_SHEETS = 1000;
/** The bends of EPANET's pipes, which only shape a drawing. Further ones are left out. */
export const MAX_BENDS = 1_000_000;

/** A header may declare the allowance plus some nodes for each edge, since a node that is only counted costs memory. */
export const COUNTED_NODES_ALLOWANCE = 1_000_000;
export const COUNTED_NODES_PER_EDGE = 100;

/** What one DOT edge between two subgraphs may stand for, since a few kilobytes can spell billions. */
export const MAX_GROUP_EDGES = 1_000_000;
/** The edges, attributes and members that a whole DOT file may stand for: the allowance, and some for each token. */
export const DOT_ALLOWANCE = 5_000_000;
export const DOT_PER_TOKEN = 10;
/** Named subgraphs of DOT, which are held in case they are opened again. */
export const MAX_SUBGRAPHS = 500_000;
/** Edges in one DOT statement, `a -- b -- c`: they are held until the attributes at its end have been read. */
export const MAX_CHAIN = 2000;

/** Of nodes, and of edges. No real file comes near this; any further ones are left out, with a note. */
export const MAX_ATTRIBUTES = 1000;

/** The share of the JavaScript heap that JSON or a row group of Parquet may take while it is held, and the heap where its size is not known. */
export const HELD_SHARE = 1 / 3;
export const USUAL_HEAP_BYTES = 2048 * MEBIBYTE;

/** So many ends of lines may lie within the distance that joins them. More would take time in their square. */
export const MAX_SNAPPED = 1000;
