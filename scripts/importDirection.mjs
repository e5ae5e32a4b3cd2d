// An ESLint rule: imports point one way, doors → engine → spec, formats → core (docs/architecture.md).
import { isBuiltin } from 'node:module';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const BELOW_DOORS = ['engine', 'spec', 'formats', 'draw', 'core', 'node', 'library'];

/** What each layer may import besides itself and @vscode/l10n. `types` is what it may import with `import type` only. */
const LAYERS = {
  core: { values: [], types: [] },
  draw: { values: ['library'], types: ['core'] },
  formats: { values: ['spec', 'draw', 'core', 'library'], types: [] },
  spec: { values: ['formats', 'draw', 'core', 'library'], types: [] },
  engine: { values: BELOW_DOORS, types: [] },
  protocol: { values: [], types: BELOW_DOORS },
  cli: { values: [...BELOW_DOORS, 'package.json'], types: [] },
  vscode: { values: [...BELOW_DOORS, 'protocol', 'the vscode module'], types: [] },
  webview: { values: ['draw', 'library'], types: [...BELOW_DOORS, 'protocol'] },
};

function layerOfFile(file) {
  const [top, folder] = path.relative(root, file).split(path.sep);
  return top === 'src' ? path.parse(folder).name : top;
}

function layerOfImport(source, importer) {
  if (source.startsWith('.')) return layerOfFile(path.resolve(path.dirname(importer), source));
  if (source === 'vscode') return 'the vscode module';
  return isBuiltin(source) ? 'node' : 'library';
}

export default {
  meta: {
    type: 'problem',
    messages: {
      forbidden: '{{from}} may not import {{to}}.',
      typesOnly: '{{from}} may only `import type` from {{to}}.',
    },
  },
  create(context) {
    const from = layerOfFile(context.filename);
    const { values, types } = LAYERS[from] ?? { values: [], types: [] };
    const check = (node) => {
      const source = node.source?.value;
      if (typeof source !== 'string' || source === '@vscode/l10n') return;
      const to = layerOfImport(source, context.filename);
      const onlyTypes = node.importKind === 'type' || node.exportKind === 'type';
      if (to === from || values.includes(to) || (onlyTypes && types.includes(to))) return;
      context.report({ node, messageId: types.includes(to) ? 'typesOnly' : 'forbidden', data: { from, to } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
