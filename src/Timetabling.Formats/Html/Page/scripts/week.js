// The view of one class, professor or room.

function weekView(owner) {
  const term = currentTerm();
  const lectures = placedIn(owner, term);
  const violations = [...new Set(owner.lectures.filter(lecture => runsIn(lecture, term)).flatMap(lecture => lecture.violations))]
    .filter(violation => holdsIn(violation, term));
  const unplaced = owner.lectures.filter(lecture => !lecture.place && runsIn(lecture, term));
  const eyebrow = [KINDS[owner.kind].one, h('span.on-paper', null, ` · ${data.title}`)];
  return [
    heading({ eyebrow, title: nameOf(owner), facts: factsOf(owner) },
      termSwitcher(term), h('button.print', { onclick: () => print() }, 'Print')),
    h('p.summary', null,
      h('span', null, term.id && h('b', null, nameOf(term)), ' ', datesOf(term)),
      h('span', null, workload(lectures))),
    unplaced.length > 0 && h('p.alert', null, 'Not placed yet: ', unplaced.map(lectureButton)),
    weekGrid(owner, term),
    violations.length > 0 && panel(count(violations.length, 'problem'), problemList(violations)),
    owner.shares.length > 0 && h('p.aside', null, `Cost ${number(totalCost(owner))}${data.terms.length > 1 ? ' over all terms' : ''}: `,
      costsInWords(owner)),
    owner.use && h('p.aside', null, dotted(`Booked for ${percent(owner.use.usePercent)} of its open time`,
      isPresent(owner.use.seatPercent) && `${percent(owner.use.seatPercent)} of its seats taken while in use`)),
  ];
}

function workload(lectures) {
  if (lectures.length === 0) return 'No lectures';
  const hours = lectures.reduce((sum, lecture) => sum + minutesOf(lecture.place), 0) / 60;
  const days = new Set(lectures.map(lecture => lecture.place.day)).size;
  return dotted(count(lectures.length, 'lecture'), count(hours, 'hour'), count(days, 'day'));
}

function missingView(kind, id) {
  return [
    heading({ eyebrow: KINDS[kind].one, title: id, facts: `This timetable has no such ${KINDS[kind].key}.` }),
    h('p', null, 'Search above, or ', h('a', { href: linkTo({}) }, 'browse the list'), '.'),
  ];
}
