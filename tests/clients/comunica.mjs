// Answers {sources, query} with Comunica's rows. The engine keeps its default headers.
import { json } from 'node:stream/consumers';
import { QueryEngine } from '@comunica/query-sparql';
import { fetchOnLoopback } from './loopback.mjs';

const { sources, query } = await json(process.stdin);
const stream = await new QueryEngine().queryBindings(query, { sources, fetch: fetchOnLoopback });
const rows = [];
for (const bindings of await stream.toArray()) {
  rows.push(Object.fromEntries([...bindings].map(([name, term]) => [name.value, term.value])));
}
console.log(JSON.stringify(rows));
