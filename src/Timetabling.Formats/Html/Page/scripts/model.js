// Reads the data that PageData.cs wrote, and replaces its ids by the objects that they name.

const data = JSON.parse(byId('data').textContent);
const ownersById = { Curriculum: new Map(), Professor: new Map(), Room: new Map() };
const lecturesById = new Map(data.lectures.map(lecture => [lecture.id, lecture]));

const ownerOf = (kind, id) => ownersById[kind]?.get(id);
const ownersOf = kind => data.owners.filter(owner => owner.kind === kind);
const lecturesNamed = ids => ids.map(id => lecturesById.get(id)).filter(Boolean);
const runsIn = (lecture, term) => lecture.terms.length === 0 || lecture.terms.includes(term.id);
const placedIn = (owner, term) => owner.lectures.filter(lecture => lecture.place && runsIn(lecture, term));
const holdsIn = (violation, term) => violation.terms === '' || `;${violation.terms};`.includes(`;${term.id};`);
const minutesOf = ({ start, end }) => data.slots.slice(start, end).reduce((sum, slot) => sum + slot.end - slot.start, 0);
const hoursOf = ({ start, end }) => `${clock(data.slots[start].start)}–${clock(data.slots[end - 1].end)}`;
const whenOf = ({ place }) => (place ? `${data.days[place.day]} ${hoursOf(place)}` : 'Not placed');

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

for (const owner of data.owners) owner.hasWeek = true;
for (const owner of [...data.owners, ...data.otherOwners]) {
  ownersById[owner.kind].set(owner.id, Object.assign(owner, { lectures: [], shares: [] }));
}

for (const lecture of data.lectures) {
  lecture.curricula = lecture.curricula.map(id => ownerOf('Curriculum', id));
  lecture.professors = lecture.professors.map(id => ownerOf('Professor', id));
  lecture.room = ownerOf('Room', lecture.room);
  lecture.violations = [];
  for (const owner of [...lecture.curricula, ...lecture.professors, lecture.room]) owner?.lectures.push(lecture);
}

for (const reason of data.reasons) reason.lectures = lecturesNamed(reason.lectures);
for (const violation of data.violations) {
  violation.owner = ownerOf(violation.ownerKind, violation.owner);
  violation.lectures = lecturesNamed(violation.lectures);
  for (const lecture of violation.lectures) lecture.violations.push(violation);
}

for (const share of data.shares) ownerOf(share.kind, share.id)?.shares.push(share);
for (const use of data.roomUse) ownerOf('Room', use.room).use = use;
