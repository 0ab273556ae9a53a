const CHUNK_LENGTH = 1 << 16;
/** Slow results, such as cuts found one by one, appear as they come. */
const CHUNK_MILLISECONDS = 200;

/** Joins small pieces of text into chunks that are worth a system call. */
export function* inChunks(pieces: Iterable<string>): Iterable<string> {
  let chunk = '';
  let due = Date.now() + CHUNK_MILLISECONDS;
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH && Date.now() < due) continue;
    yield chunk;
    chunk = '';
    due = Date.now() + CHUNK_MILLISECONDS;
  }
  if (chunk) yield chunk;
}
