// Loads each of [{url, type}] into a new Oxigraph store, and answers with its triples, sorted.
// A request may have `contexts`, by URL, which a JSON-LD document then need not fetch.
// Blank nodes lose their labels, which differ from one load to the next.
import { webcrypto } from 'node:crypto';
import { json } from 'node:stream/consumers';
import oxigraph from 'oxigraph';
import { fetchOnLoopback } from './loopback.mjs';

// Oxigraph draws the labels of blank nodes from this global, which Node.js 18 lacks.
globalThis.crypto ??= webcrypto;

function spell(term) {
  if (term.termType === 'BlankNode') {
    return '[]';
  }
  return term.toString();
}

function withContexts(text, contexts) {
  if (!contexts) {
    return text;
  }
  const document = JSON.parse(text);
  document['@context'] = [document['@context']].flat().map((entry) => contexts[entry] ?? entry);
  return JSON.stringify(document);
}

async function load({ url, type, contexts }) {
  const response = await fetchOnLoopback(url, { headers: { Accept: type } });
  const store = new oxigraph.Store();
  try {
    store.load(withContexts(await response.text(), contexts), { format: type });
  } catch (error) {
    throw new Error(`${url} as ${type}: ${error.message}`);
  }
  return store.match()
    .map((quad) => [quad.subject, quad.predicate, quad.object].map(spell).join(' '))
    .sort();
}

const graphs = [];
for (const request of await json(process.stdin)) {
  graphs.push(await load(request));
}
console.log(JSON.stringify(graphs));
