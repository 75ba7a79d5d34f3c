// The address holds all of the page's state, such as #class=CS-1A&term=T2. It uses ids, so a link outlives a new export.

const route = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** A link to another view, in the term that the reader has chosen. */
const linkTo = place => `#${new URLSearchParams(Object.entries({ ...place, term: place.term ?? route().term }).filter(([, id]) => id))}`;
const linkToOwner = (owner, term) => linkTo({ [KINDS[owner.kind].key]: owner.id, term });
const linkToHere = changes => linkTo({ ...route(), ...changes });

/** The term in the address, or else the first that has not ended. */
function currentTerm() {
  const today = new Date().toISOString().slice(0, 10);
  return data.terms.find(term => term.id === route().term) ?? data.terms.find(term => !(term.end < today)) ?? data.terms[0];
}
