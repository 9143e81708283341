const FIRST_SIZE = 1024;

function grown<Numbers extends Int32Array | Float64Array>(numbers: Numbers, size: number): Numbers {
  const larger = new (numbers.constructor as new (size: number) => Numbers)(size);
  larger.set(numbers);
  return larger;
}

/** What an entry holds: the sums of its figures by sign, whether one is missing, and its days out of stock. */
type Field = 'plus' | 'minus' | 'missing' | 'daysOut';

/** Sums by account and date, in a hash table of typed arrays. Lines that share both share one entry, so memory does not follow lines. */
export class Sums {
  size = 0;
  private account = new Int32Array(FIRST_SIZE);
  mark = new Int32Array(FIRST_SIZE);
  /** The account's entry before this one, or −1. */
  previous = new Int32Array(FIRST_SIZE);
  /** By account: its latest entry. */
  readonly last: number[] = [];
  /** Most histories need only one of these, so each is made when it is first written. */
  readonly fields: Partial<Record<Field, Float64Array>> = {};
  /** An entry plus 1, or 0 where free. None is needed while each account's dates come in order. */
  private slots: Int32Array | undefined;

  newAccount(): number {
    return this.last.push(-1) - 1;
  }

  entry(account: number, mark: number): number {
    if (this.size === this.account.length) this.grow();
    const last = this.last[account]!;
    if (last >= 0 && this.mark[last] === mark) return last;
    if (this.slots || (last >= 0 && this.mark[last]! > mark)) {
      const slots = (this.slots ??= this.hashed());
      const slot = this.slotOf(slots, account, mark);
      if (slots[slot]) return slots[slot] - 1;
      slots[slot] = this.size + 1;
    }
    const entry = this.size++;
    this.account[entry] = account;
    this.mark[entry] = mark;
    this.previous[entry] = last;
    return (this.last[account] = entry);
  }

  /** Puts each account's entries side by side, where they are several times quicker to go through. No entry may follow. */
  close(): void {
    const { size, account, last } = this;
    const counts = new Int32Array(last.length);
    for (let entry = 0; entry < size; entry++) counts[account[entry]!]!++;
    let start = 0;
    const starts = counts.map((count) => (start += count) - count);
    const places = new Int32Array(size);
    last.fill(-1);
    for (let entry = 0; entry < size; entry++) {
      const own = account[entry]!;
      const place = (places[entry] = starts[own]!++);
      this.previous[place] = last[own]!;
      last[own] = place;
    }
    this.slots = undefined;
    for (const numbers of [this.mark, ...Object.values(this.fields)]) {
      const before = numbers.slice(0, size);
      for (let entry = 0; entry < size; entry++) numbers[places[entry]!] = before[entry]!;
    }
  }

  entriesOf(account: number): number[] {
    const entries: number[] = [];
    for (let entry = this.last[account]!; entry >= 0; entry = this.previous[entry]!) entries.push(entry);
    return entries;
  }

  get(field: Field, entry: number): number {
    return this.fields[field]?.[entry] ?? 0;
  }

  set(field: Field, entry: number, value: number): void {
    (this.fields[field] ??= new Float64Array(this.account.length))[entry] = value;
  }

  private slotOf(slots: Int32Array, account: number, mark: number): number {
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(account, 0x9e3779b1) ^ mark, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot]! - 1;
      if (entry < 0 || (this.account[entry] === account && this.mark[entry] === mark)) return slot;
    }
  }

  private grow(): void {
    const size = 2 * this.size;
    [this.account, this.mark, this.previous] = [
      grown(this.account, size),
      grown(this.mark, size),
      grown(this.previous, size),
    ];
    for (const field of Object.keys(this.fields) as Field[]) this.fields[field] = grown(this.fields[field]!, size);
    this.slots &&= this.hashed();
  }

  private hashed(): Int32Array {
    const slots = new Int32Array(2 * this.account.length);
    for (let entry = 0; entry < this.size; entry++)
      slots[this.slotOf(slots, this.account[entry]!, this.mark[entry]!)] = entry + 1;
    return slots;
  }
}
