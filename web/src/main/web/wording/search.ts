const COLLATOR = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Orders names as people do: "r2" before "r10". */
export const alphabetically = COLLATOR.compare;

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Whether every word of the search stands in one of the texts, whatever the case and accents. */
export function matches(search: string, texts: (string | undefined)[]): boolean {
  if (!search.trim()) return true;
  const all = plain(texts.join(' '));
  return plain(search)
    .split(/\s+/)
    .every((word) => all.includes(word));
}
