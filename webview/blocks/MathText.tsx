import katex from 'katex';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MathText } from '../../src/core/explain/outcome';
import { splitScripts } from '../../src/draw/mathText';

const VARIABLES = /((?<!\p{L})(?:[A-Za-zα-ω]|[xyz]{2,3})(?!\p{L}))/u;

function typeset(text: MathText, plain: (text: string) => ComponentChildren): ComponentChildren {
  if (!/[_^]/.test(text)) return plain(text);
  const runs = splitScripts(text);
  const drawn = runs.map((run) => {
    if (!run.script) return plain(run.text);
    return run.script === 'super' ? <sup>{typeset(run.text, plain)}</sup> : <sub>{typeset(run.text, plain)}</sub>;
  });
  const startsPair = (i: number): boolean => runs[i]?.script === 'sub' && runs[i + 1]?.script === 'super';
  return drawn.map((item, i) => {
    if (startsPair(i)) return <span class="scripts">{[item, drawn[i + 1]]}</span>;
    return startsPair(i - 1) ? undefined : item;
  });
}

/** A sentence, label or cell, with its superscripts and subscripts. */
export function prose(text: MathText): ComponentChildren {
  return typeset(text, (run) => run);
}

/** In the type of a textbook. It wraps like text, so a long polynomial needs no scrolling. */
export function Formula({ text }: { text: MathText }): JSX.Element {
  const italicised = (run: string): ComponentChildren =>
    run.split(VARIABLES).map((part, i) => (i % 2 === 1 ? <var>{part}</var> : part.replaceAll(' - ', ' − ')));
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
