import { berlekampMassey } from '../../../core/decoders/keyEquation/berlekampMassey';
import { keyEquationView } from '../../../core/decoders/keyEquation/checks';
import { decodeByKeyEquation, keyEquationRadius } from '../../../core/decoders/keyEquation/frame';
import { peterson } from '../../../core/decoders/keyEquation/peterson';
import { sugiyama } from '../../../core/decoders/keyEquation/sugiyama';
import { systemValues } from '../../../core/decoders/keyEquation/values';
import { defineDecoder } from '../../entries';

/** What the entries of all key-equation decoders share. */
export const keyEquationEntry = {
  fitsWhat: 'BCH, Reed-Solomon, GRS, alternant and Goppa codes, and cyclic codes with known zeros',
  guarantee: 'bounded',
  takesErasures: true,
  keys: {},
  recognise: keyEquationView,
  radius: keyEquationRadius,
} as const;

export const berlekampMasseyDecoder = defineDecoder({
  ...keyEquationEntry,
  name: 'berlekamp-massey',
  title: 'Berlekamp-Massey',
  help: 'Finds the error locator as the shortest recurrence of the syndromes.',
  priority: 8,
  // A run of zeros may promise less than d does, so other cyclic codes keep syndrome decoding while its table is small.
  priorityFor: (view) => (view.designed || view.code.field.order ** view.code.redundancy > 2 ** 24 ? 60 : 8),
  decode: (view, received, { steps }) => decodeByKeyEquation(view, received, berlekampMassey, steps),
});

export const euclidDecoder = defineDecoder({
  ...keyEquationEntry,
  name: 'euclid',
  title: 'Euclid (Sugiyama)',
  help: "Solves the key equation by stopping Euclid's algorithm half way.",
  priority: 7,
  decode: (view, received, { steps }) => decodeByKeyEquation(view, received, sugiyama, steps),
});

export const pgzDecoder = defineDecoder({
  ...keyEquationEntry,
  name: 'pgz',
  title: 'Peterson-Gorenstein-Zierler',
  help: 'Finds the error locator and the error values from two linear systems.',
  priority: 6,
  decode: (view, received, { steps }) => decodeByKeyEquation(view, received, peterson, steps, systemValues),
});
