// Draws a week. Each day is a list in time order, which the styles lay on a grid or, on a phone, leave as an agenda.

const LONGEST_DRAWN_PAUSE = 30;
const HUES = [222, 150, 42, 268, 188, 322, 84, 22];

/** Where each slot lies down the day, in minutes. A long pause between two slots is drawn short. */
const axis = [];
data.slots.forEach((slot, position) => {
  const pause = position === 0 ? 0 : Math.min(slot.start - data.slots[position - 1].end, LONGEST_DRAWN_PAUSE);
  const top = (axis.at(-1)?.bottom ?? 0) + pause;
  axis.push({ top, bottom: top + slot.end - slot.start });
});
const dayLength = axis.at(-1).bottom;

/** The place of the slots from start up to end, as shares of the day. */
const stretch = (start, end) =>
  ({ '--top': axis[start].top / dayLength, '--height': (axis[end - 1].bottom - axis[start].top) / dayLength });

/** The slots whose start is worth a label: the long ones, and the others once an hour. */
const labelledSlots = [];
axis.forEach(({ top, bottom }, slot) => {
  const sinceLabel = slot === 0 ? Infinity : top - axis[labelledSlots.at(-1)].top;
  if (sinceLabel >= (bottom - top > 30 ? 30 : 60)) labelledSlots.push(slot);
});

function weekGrid(owner, term) {
  const lectures = placedIn(owner, term).sort((a, b) => a.place.start - b.place.start);
  const courses = [...new Set(lectures.map(lecture => lecture.course ?? lecture.title))];
  const shortest = lectures.reduce((least, lecture) => Math.min(least, minutesOf(lecture.place)), 120);
  const card = ({ lecture, lane, lanes }) => h('li', {
    ...stretch(lecture.place.start, lecture.place.end),
    '--lane': lane,
    '--lanes': lanes,
    '--hue': HUES[courses.indexOf(lecture.course ?? lecture.title) % HUES.length],
  }, lectureCard(lecture, owner, term));

  return h('div.week', { '--days': data.days.length, '--shortest-share': shortest / dayLength },
    h('div.hours', { 'aria-hidden': 'true' },
      labelledSlots.map(slot => h('span', stretch(slot, slot + 1), clock(data.slots[slot].start)))),
    data.days.map((name, day) => h('section.day', null,
      h('h2', { dir: 'auto' }, name),
      h('div.track', null,
        labelledSlots.map(slot => h('i.line', stretch(slot, slot + 1))),
        data.breaks[day].map(slot => h('i.break', stretch(slot, slot + 1))),
        h('ol', null, inLanes(lectures.filter(lecture => lecture.place.day === day)).map(card))))));
}

/** Puts lectures that overlap side by side. They come in order of their start. */
function inLanes(lectures) {
  const clusters = [];
  for (const lecture of lectures) {
    const { start, end } = lecture.place;
    if (clusters.at(-1)?.laneEnds.every(laneEnd => laneEnd <= start) ?? true) clusters.push({ laneEnds: [], members: [] });
    const { laneEnds, members } = clusters.at(-1);
    const free = laneEnds.findIndex(laneEnd => laneEnd <= start);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = end;
    members.push({ lecture, lane });
  }
  return clusters.flatMap(({ laneEnds, members }) => members.map(member => ({ ...member, lanes: laneEnds.length })));
}

function lectureCard(lecture, owner, term) {
  const MOST_NAMES = 3;
  const few = names => names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ` +${names.length - MOST_NAMES}` : '');
  const isBroken = lecture.violations.some(violation => holdsIn(violation, term));
  const people = dotted(
    few(lecture.professors.filter(professor => professor !== owner).map(nameOf)),
    owner.kind !== 'Curriculum' && few(lecture.curricula.map(curriculum => curriculum.id)));
  return h(isBroken ? 'button.card.broken' : 'button.card', { onclick: () => openLecture(lecture), 'aria-haspopup': 'dialog' },
    h('b', { dir: 'auto', title: lecture.title },
      isBroken && h('span.mark', { role: 'img', 'aria-label': 'Breaks a rule:' }, '!'), lecture.title),
    h('span.when', null, h('time', null, hoursOf(lecture.place)), lecture.room !== owner && h('span', null, lecture.room?.id)),
    h('span.who', null, people));
}
