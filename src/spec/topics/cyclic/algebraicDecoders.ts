import { berlekampMassey } from '../../../core/decoders/keyEquation/berlekampMassey';
import { keyEquationView } from '../../../core/decoders/keyEquation/checks';
import { decodeByKeyEquation, keyEquationRadius } from '../../../core/decoders/keyEquation/frame';
import { peterson } from '../../../core/decoders/keyEquation/peterson';
import { sugiyama } from '../../../core/decoders/keyEquation/sugiyama';
import { systemValues } from '../../../core/decoders/keyEquation/values';
import { guruswamiSudan, listRadius } from '../../../core/decoders/listDecoding/guruswamiSudan';
import { irreducibleBinaryGoppa, patterson } from '../../../core/decoders/patterson';
import { defineDecoder } from '../../entries';
import { maxErrorsKey } from './keys';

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

export const pattersonDecoder = defineDecoder({
  name: 'patterson',
  title: 'Patterson',
  help: 'Corrects deg g errors with one square root modulo the Goppa polynomial.',
  fitsWhat: 'binary Goppa codes of an irreducible polynomial of degree at most 256',
  guarantee: 'bounded',
  takesErasures: false,
  priority: 5,
  keys: {},
  recognise: irreducibleBinaryGoppa,
  radius: (code) => code.definingChecks.count,
  decode: (code, { word }, { steps }) => patterson(code, word, steps),
});

export const guruswamiSudanDecoder = defineDecoder({
  ...keyEquationEntry,
  name: 'guruswami-sudan',
  title: 'Guruswami-Sudan list decoding',
  help: 'Lists every codeword within a radius past half the minimum distance, and takes the nearest.',
  guarantee: 'list',
  priority: 4,
  keys: { maxErrors: maxErrorsKey },
  radius: listRadius,
  decode: (view, received, { options, ...context }) => guruswamiSudan(view, received, { ...options, ...context }),
});
