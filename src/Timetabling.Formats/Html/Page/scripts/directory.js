// The first view: every class, professor and room, to browse.

const GROUP_OF = {
  Curriculum: curriculum => curriculum.degree ?? '',
  Professor: professor => (professor.name ? [...folded(professor.name)][0]?.toUpperCase() ?? '' : ''),
  Room: room => dotted(room.campus, room.type),
};

function directoryView() {
  const kinds = Object.keys(KINDS).filter(kind => ownersOf(kind).length > 0);
  const shown = kinds.find(kind => KINDS[kind].key === route().list) ?? kinds[0];
  const choices = kinds.map(kind => ({
    text: KINDS[kind].many,
    note: number(ownersOf(kind).length),
    href: linkTo({ list: KINDS[kind].key }),
    isCurrent: kind === shown,
  }));
  const span = datesOf({ start: data.terms[0].start, end: data.terms.at(-1).end });
  const facts = dotted(count(data.lectures.length, 'lecture'), data.terms.length > 1 && count(data.terms.length, 'term'), span);
  return [
    heading({ eyebrow: data.isWhole ? 'Timetable' : 'Part of a timetable', title: data.title, facts }, shown && switcher('List', choices)),
    data.violations.length > 0 && h('a.alert', { href: linkTo({ view: 'problems' }) },
      `This timetable is not final: it has ${count(data.violations.length, 'problem')}.`),
    shown && directory(shown),
  ];
}

function directory(kind) {
  const groups = [...groupBy(ownersOf(kind), GROUP_OF[kind])].sort(([a], [b]) => collator.compare(a, b));
  const longestName = ownersOf(kind).reduce((longest, owner) => Math.max(longest, nameOf(owner).length), 0);
  return h('div.directory', { '--longest-name': longestName }, groups.map(([name, owners]) => h('section', null,
    name && h('h2', { dir: 'auto' }, name),
    h('ul', null, owners.sort((a, b) => collator.compare(nameOf(a), nameOf(b))).map(owner =>
      h('li', null, h('a', { href: linkToOwner(owner), dir: 'auto' }, nameOf(owner), h('small', null, aliasOf(owner)))))))));
}
