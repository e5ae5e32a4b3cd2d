/** A binary heap: the least item comes out first. */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly compare: (a: T, b: T) => number) {}

  peek(): T | undefined {
    return this.items[0];
  }

  push(item: T): void {
    const { items } = this;
    let i = items.length;
    for (; i > 0 && this.compare(item, items[(i - 1) >> 1]) < 0; i = (i - 1) >> 1) items[i] = items[(i - 1) >> 1];
    items[i] = item;
  }

  pop(): T | undefined {
    const { items } = this;
    const [least, last] = [items.at(0), items.pop()];
    if (last === undefined || items.length === 0) return least;
    let i = 0;
    for (let child = 1; child < items.length; i = child, child = 2 * i + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) < 0) child++;
      if (this.compare(last, items[child]) <= 0) break;
      items[i] = items[child];
    }
    items[i] = last;
    return least;
  }
}
