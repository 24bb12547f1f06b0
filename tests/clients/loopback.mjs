// fetch() for the clients. Records link to other sites, and no test may follow such a link.
export function fetchOnLoopback(input, init) {
  const url = new URL(input.url ?? input);
  if (url.hostname !== '127.0.0.1') {
    throw new Error(`${url} is not on loopback`);
  }
  return fetch(input, { ...init, redirect: 'error' });
}
