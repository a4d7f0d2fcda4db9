import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { PostRecord } from '../../content/records.ts';

const NO_PROBLEMS: Diagnostic[] = [];

/** A record with a rendered body and no problems, left as JSON until it is looked into. After an edit few are. */
export class StoredRecord implements PostRecord {
  #parsed: PostRecord | undefined;

  constructor(
    readonly version: string,
    private readonly bytes: Buffer,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get json(): Buffer {
    return this.bytes.subarray(this.start, this.end);
  }

  get whole(): PostRecord {
    return (this.#parsed ??= JSON.parse(this.bytes.toString('utf8', this.start, this.end)) as PostRecord);
  }

  get diagnostics(): Diagnostic[] {
    return NO_PROBLEMS;
  }

  get hash(): string {
    return this.whole.hash;
  }

  get inputs(): PostRecord['inputs'] {
    return this.whole.inputs;
  }

  get text(): PostRecord['text'] {
    return this.whole.text;
  }

  get head(): PostRecord['head'] {
    return this.whole.head;
  }

  get body(): PostRecord['body'] {
    return this.whole.body;
  }
}

export const canStayStored = (record: PostRecord): boolean =>
  record instanceof StoredRecord || (Boolean(record.body) && !record.diagnostics.length);

/** A copy with some fields replaced. Spreading a stored record would lose its fields. */
export const amended = (record: PostRecord, changes: Partial<PostRecord>): PostRecord => ({
  ...(record instanceof StoredRecord ? record.whole : record),
  ...changes,
});
