import katex from 'katex';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MathText } from '../../src/core/explain/outcome';
import { splitScripts, type Run } from '../../src/draw/mathText';

const VARIABLES = /((?<!\p{L})(?:[A-Za-zα-ω]|[xyz]{2,3})(?!\p{L}))/u;

function typeset(text: MathText, plain: (text: string) => ComponentChildren): ComponentChildren {
  if (!/[_^]/.test(text)) return plain(text);
  const runs = splitScripts(text);
  const script = ({ script, text }: Run): JSX.Element =>
    script === 'super' ? <sup>{typeset(text, plain)}</sup> : <sub>{typeset(text, plain)}</sub>;
  const isStacked = (i: number): boolean =>
    i >= 0 && !runs[i].script && runs[i + 1]?.script === 'sub' && runs[i + 2]?.script === 'super';
  return runs.map((run, i) => {
    if (run.script) return isStacked(i - 1) || isStacked(i - 2) ? undefined : script(run);
    if (!isStacked(i)) return plain(run.text);
    const base = run.text.lastIndexOf(' ') + 1;
    return [
      plain(run.text.slice(0, base)),
      <span class="scripted">
        {plain(run.text.slice(base))}
        <span class="scripts">{runs.slice(i + 1, i + 3).map(script)}</span>
      </span>,
    ];
  });
}

/** A sentence, label or cell, with its superscripts and subscripts. */
export function prose(text: MathText): ComponentChildren {
  return typeset(text, (run) => run);
}

/** KaTeX's font draws a prime on the baseline, where it reads as a slash. */
function upright(text: string): ComponentChildren {
  return text
    .replaceAll(' - ', ' − ')
    .split(/(′+)/)
    .map((part, i) => (i % 2 === 1 ? <sup>{part}</sup> : part));
}

/** In the type of a textbook. It wraps like text, so a long polynomial needs no scrolling. */
export function Formula({ text }: { text: MathText }): JSX.Element {
  const italicised = (run: string): ComponentChildren =>
    run.split(VARIABLES).map((part, i) => (i % 2 === 1 ? <var>{part}</var> : upright(part)));
  return <span class="formula">{typeset(text, italicised)}</span>;
}

/** KaTeX is told to trust nothing: no links, no HTML, no styles from the text. */
export function Tex({ tex, text }: { tex: string; text: MathText }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    try {
      katex.render(`\\displaystyle ${tex}`, holder.current, { trust: false, strict: 'ignore' });
    } catch {
      holder.current.textContent = text;
    }
  }, [tex, text]);
  return <span ref={holder} />;
}
