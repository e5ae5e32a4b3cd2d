const FOLLOW_MS = 20_000;

let following: AbortController | undefined;

/** Scrolls to an element, and keeps it there while results arrive around it, until the person does anything. */
export function bringIntoView(id: string, { focus = false } = {}): void {
  following?.abort();
  const mine = (following = new AbortController());
  const scroll = (): void => {
    const element = document.getElementById(id);
    if (mine.signal.aborted || !element) return;
    element.scrollIntoView();
    if (focus && !element.contains(document.activeElement)) element.focus({ preventScroll: true });
  };
  const observer = new ResizeObserver(scroll);
  observer.observe(document.body);
  mine.signal.addEventListener('abort', () => observer.disconnect());
  setTimeout(() => mine.abort(), FOLLOW_MS);
  // Not at once: the key or click that asked for this may still be on its way up.
  setTimeout(() => {
    for (const type of ['wheel', 'pointerdown', 'keydown'])
      window.addEventListener(type, () => mine.abort(), { signal: mine.signal, capture: true, passive: true });
  });
}
