import { isJsonArray, isJsonObject, type Json } from '../../core/json';
import { checkOccurrences } from '../../core/limits';

/** The cells of a Jupyter notebook and their printed output, as one text; nothing if the text is not a notebook. */
export function notebookText(text: string): string | undefined {
  if (!/^\s*\{/.test(text) || !text.includes('"nbformat"')) return undefined;
  checkOccurrences(text, /\\n|[[{]/g);
  let json: Json;
  try {
    json = JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
  if (!isJsonObject(json) || !isJsonArray(json.cells)) return undefined;
  const joined = (value: Json | undefined): string =>
    (isJsonArray(value) ? value : [value]).filter((line) => typeof line === 'string').join('');
  const printed = (output: Json): string =>
    isJsonObject(output) ? joined(isJsonObject(output.data) ? output.data['text/plain'] : output.text) : '';
  return json.cells
    .filter(isJsonObject)
    .flatMap(({ source, outputs }) => [joined(source), ...(isJsonArray(outputs) ? outputs.map(printed) : [])])
    .join('\n\n');
}
