import { t } from '@vscode/l10n';
import type { MatrixRole } from '../../reading';
import { faultAt, filledRows, widthOf } from '../written';
import { fieldIn, matlabField, residues } from './fieldCalls';
import { asRow, blocksOf, gridOf, joined, reshaped, sizeOf, transposed, type Allowance } from './grids';
import { integerOf, integersOf, scalar, type Arguments, type Grid, type Space, type Value } from './values';

/** Calls that only wrap their entries. */
const CONSTRUCTOR =
  /^(?:(?:as|nd|gf2|bin|binary|bit|dense|sparse|int|immutable|cs[rc]|coo|lil)?(?:matrix|mat|array)|tensor|constant|vector|list|listof|arrayof|intarrayof|tuple|copy|deepcopy|shallowcopy|sparse|full|logical|double|single|u?int\d*|bool|astype|tolist|toarray|todense|view|changering|arr2|dataframe)$/;
const GENERATOR_CALL = /^(?:linearcode|generatormatcode(?:nc)?|codefromgeneratormatrix|rowspace)$/;
const CHECK_CALL =
  /^(?:checkmatcode(?:mutable)?|fromparitycheckmatrix|linearcodefromcheckmatrix|ldpccode|rightkernel|nullspaceoftranspose)$/;
const RING_WITHOUT_ORDER = /^(?:ZZ|QQ|int|bool|float|Int\d*|Bool)$/;

export interface CallContext {
  readonly allowance: Allowance;
  readonly isMagma: boolean;
  /** As it is written. */
  readonly callee: string;
}

/** The calls that make, join, turn and name matrices. `name` is as for `fieldCall`. */
export function matrixCall(name: string, args: Arguments, context: CallContext): Value | undefined {
  const { values } = args;
  const { allowance, callee } = context;
  const grid = gridOf(values[0]);
  if (CONSTRUCTOR.test(name)) return constructed(args, context);
  // In Julia's CodingTheory, LinearCode(M, true) takes M as H.
  if (name === 'linearcode' && grid && values.length === 2 && integerOf(values[1]) === 1)
    return asCode('parityCheck', { ...args, values: [grid] }, context);
  if (GENERATOR_CALL.test(name) || (/^(?:sub|span)$/.test(name) && (context.isMagma || fieldIn(values))))
    return grid?.label && name === 'linearcode' ? grid : asCode('generator', args, context);
  if (CHECK_CALL.test(name)) return asCode('parityCheck', args, context);
  if (/^(?:i|eye|identity|identitymat|identitymatrix|zeros|ones|zeromatrix|onesmatrix|nullmat)$/.test(name))
    return filled(name, args, allowance);
  const blocks =
    values.length > 1 && values[1].kind === 'grid'
      ? blocksOf({ kind: 'blocks', items: values.filter(({ kind }) => kind !== 'scalar') })
      : blocksOf(values[0]);
  switch (name) {
    case 'hstack':
    case 'horzcat':
    case 'hcat':
    case 'horizontaljoin':
    case 'augment':
    case 'rowjoin':
      return blocks && joined(blocks, 'sideways', allowance);
    case 'vstack':
    case 'rowstack':
    case 'vertcat':
    case 'vcat':
    case 'verticaljoin':
    case 'coljoin':
      return blocks && joined(blocks, 'down', allowance);
    case 'stack':
      return blocks && args.keywords.size === 0 && values.length === 2 && values[1].kind === 'grid'
        ? joined(blocks, 'down', allowance)
        : undefined;
    case 'columnstack':
      return (
        blocks &&
        joined(
          blocks.map((block) => (block.flat ? transposed(block) : block)),
          'sideways',
          allowance,
        )
      );
    case 'concatenate':
    case 'append': {
      const axis =
        args.keywords.get('axis') ??
        values.find(({ kind }) => kind === 'scalar') ??
        (name === 'append' ? undefined : scalar(0));
      const number = integerOf(axis);
      return blocks && number !== undefined && !blocks.some(({ flat }) => flat)
        ? joined(blocks, number === 0 ? 'down' : 'sideways', allowance)
        : undefined;
    }
    case 'cat': {
      const dimension = integerOf(values[0]);
      return blocks && (dimension === 1 || dimension === 2)
        ? joined(blocks, dimension === 1 ? 'down' : 'sideways', allowance)
        : undefined;
    }
    case 'columnmatrix': {
      const columns = constructed(args, context);
      return columns && transposed(columns);
    }
    case 'block':
    case 'bmat':
    case 'blockmatrix':
      return blockMatrix(args, allowance, name === 'block');
  }
  if (!grid) return undefined;
  allowance.spend(/^(?:transpose|reshape|permutedims)/.test(name) ? sizeOf(grid) : 0);
  switch (name) {
    case 'transpose':
    case 'transposedmat':
    case 'permutedims':
      return values.length === 1 ? transposed(grid) : undefined;
    case 'reshape': {
      const [height, width, ...more] = integersOf(values.slice(1));
      const order = args.keywords.get('order');
      // Only numpy, whose call has a dot in it, fills by rows.
      const byColumns = order ? order.kind === 'text' && order.text === 'F' : !callee.includes('.');
      return width === undefined || more.length > 0 ? undefined : reshaped(grid, height, width, byColumns);
    }
    case 'mod':
    case 'rem':
    case 'remainder':
      return reducedModulo(grid, values[1]);
    case 'gf': {
      const field = matlabField(args);
      return field && { ...grid, field };
    }
    case 'dual':
    case 'dualcode':
      return (
        grid.label && {
          ...grid,
          label: {
            role: grid.label.role === 'generator' ? 'parityCheck' : 'generator',
            by: 'call',
            source: `${callee}(${grid.label.source})`,
          },
        }
      );
    case 'len':
    case 'nrows':
    case 'numberofrows':
      return grid.flat ? undefined : scalar(grid.rows.length);
    case 'ncols':
    case 'numberofcolumns':
      return scalar(widthOf(grid.rows));
    case 'size':
      return values.length === 2
        ? scalar(integerOf(values[1]) === 1 ? grid.rows.length : widthOf(grid.rows))
        : undefined;
    default:
      return undefined;
  }
}

export function reducedModulo(grid: Grid, modulus: Value | undefined): Grid | undefined {
  const order = integerOf(modulus);
  return order === undefined ? undefined : { ...grid, field: grid.field ?? residues(order, `mod ${order}`) };
}

/** A list in a field or a space: GF([[…]]), MatrixSpace(…)([…]), R![…]. Only galois takes integers as digits. */
export function inSpace({ field, size }: Space, grid: Grid, byCall: boolean): Grid {
  const own = { ...grid, field: byCall && !size ? { ...field, reducesIntegers: false } : field };
  return size && grid.flat ? { ...reshaped(own, size[0], size[1]), flat: size[0] < 0 } : own;
}

function constructed({ values: positional, keywords }: Arguments, { isMagma }: CallContext): Grid | undefined {
  const listed = keywords.get('entries') ?? keywords.get('data');
  const values = listed ? [...positional, listed] : positional;
  const grids = values.flatMap((value) => gridOf(value) ?? []);
  if (
    grids.length !== 1 ||
    values.some(
      ({ kind }) => kind === 'blocks' || (kind === 'opaque' && values[0].kind !== 'grid' && values[0].kind !== kind),
    )
  )
    return undefined;
  if (values[0].kind === 'field' && values[0].size) return inSpace(values[0], grids[0], false);
  const field = fieldIn([...values, ...keywords.values()]) ?? grids[0].field;
  const [ring] = values;
  const hasUnknownRing =
    ring.kind === 'opaque' ||
    (ring.kind === 'scalar' && typeof ring.entry === 'string' && !RING_WITHOUT_ORDER.test(ring.entry));
  const grid = { ...grids[0], field, needsField: grids[0].needsField === true || hasUnknownRing };
  const sizes = values.flatMap((value) => integerOf(value) ?? []);
  // A lone size counts columns in Magma and rows in Sage.
  const [height = integerOf(keywords.get('nrows')) ?? -1, width = integerOf(keywords.get('ncols')) ?? -1] =
    isMagma && sizes.length === 1 ? [-1, sizes[0]] : sizes;
  const unknownSize =
    values.slice(1).some((value) => value.kind === 'scalar' && typeof value.entry === 'string') && ring.kind !== 'grid';
  if (unknownSize && grid.flat) return undefined;
  if (height < 0 && width < 0) return grid;
  if (grid.flat) return reshaped(grid, height, width);
  if ((height < 0 || height === grid.rows.length) && (width < 0 || width === widthOf(grid.rows))) return grid;
  throw faultAt(
    grid.rows[0].offset,
    t('The matrix is {0} × {1}, which is not the size given before it.', grid.rows.length, widthOf(grid.rows)),
  );
}

/** Magma lists the rows themselves, after the field and the length. */
function asCode(role: MatrixRole, { values }: Arguments, { allowance, callee }: CallContext): Grid | undefined {
  const grids = values.filter((value) => value.kind === 'grid');
  if (grids.length === 0 || values.slice(1).some(({ kind }) => kind === 'blocks' || kind === 'opaque'))
    return undefined;
  const grid = joined(grids.map(asRow), 'down', allowance);
  const length = values.map(integerOf).find((size) => size !== undefined);
  if (length !== undefined && length !== widthOf(grid.rows))
    throw faultAt(
      grid.rows[0].offset,
      t('The matrix is {0} × {1}, which is not the size given before it.', grid.rows.length, widthOf(grid.rows)),
    );
  const hasUnknownField = values.some(
    (value) => value.kind === 'opaque' || (value.kind === 'scalar' && typeof value.entry === 'string'),
  );
  return {
    ...grid,
    flat: false,
    field: fieldIn(values) ?? grid.field,
    needsField: grid.needsField === true || hasUnknownField,
    label: { role, by: 'call', source: callee.replace(/.*\./s, '') },
  };
}

function filled(name: string, { values, range }: Arguments, allowance: Allowance): Grid | undefined {
  const sizes = integersOf(values);
  if (sizes.length < 1 || sizes.length > 2 || sizes.some((size) => size < 1)) return undefined;
  const isIdentity = /^[ei]/.test(name);
  // With one size, numpy makes a vector and MATLAB a square.
  if (!isIdentity && sizes.length === 1) return undefined;
  const [height, width = height] = sizes;
  allowance.spend(height * (width + 4));
  const rows = filledRows(
    height,
    width,
    (i, j) => Number(isIdentity ? i === j : name.startsWith('ones')),
    range.offset,
  );
  return { kind: 'grid', rows, field: fieldIn(values), parts: [] };
}

function blockMatrix({ values }: Arguments, allowance: Allowance, flatIsRow: boolean): Grid | undefined {
  const list = values.find((value) => value.kind === 'blocks');
  const [height] = values.flatMap((value) => integerOf(value) ?? []);
  const flat = blocksOf(list);
  const rows = flat ? [flatIsRow || height === 1 ? flat : undefined] : (list?.items.map(blocksOf) ?? [undefined]);
  if (!rows.every((row) => row !== undefined)) return undefined;
  const grid = joined(
    rows.map((row) => joined(row, 'sideways', allowance)),
    'down',
    allowance,
  );
  return { ...grid, field: fieldIn(values) ?? grid.field };
}
