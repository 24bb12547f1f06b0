// Validates each of {shapes, documents}, all in Turtle, and answers with the faults of each.
import { webcrypto } from 'node:crypto';
import { json } from 'node:stream/consumers';
import oxigraph from 'oxigraph';
import Validator from 'rdf-validate-shacl';
import factory from 'rdf-validate-shacl/src/defaultEnv.js';

// Oxigraph draws the labels of blank nodes from this global, which Node.js 18 lacks.
globalThis.crypto ??= webcrypto;

function parse(turtle) {
  const store = new oxigraph.Store();
  store.load(turtle, { format: 'text/turtle' });
  return factory.dataset(store.match().map((quad) => factory.fromQuad(quad)));
}

const { shapes, documents } = await json(process.stdin);
const faults = [];
for (const document of documents) {
  const report = await new Validator(parse(shapes)).validate(parse(document));
  faults.push(report.results.map((result) => `${result.focusNode.value} ${result.path?.value}`));
}
console.log(JSON.stringify(faults));
