// Puts numbers, times and the module's names into the page's English.

const KINDS = {
  Curriculum: { key: 'class', one: 'Class', many: 'Classes' },
  Professor: { key: 'professor', one: 'Professor', many: 'Professors' },
  Room: { key: 'room', one: 'Room', many: 'Rooms' },
};

const numberFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const dateFormat = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' });
const collator = new Intl.Collator('en', { numeric: true });

const number = value => numberFormat.format(value);
const percent = value => `${Math.round(value)}%`;
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
const clock = minutes => [Math.floor(minutes / 60), minutes % 60].map(part => String(part).padStart(2, '0')).join(':');
const dotted = (...parts) => parts.filter(Boolean).join(' · ');
const nameOf = item => item.name ?? item.id;

/** The id of something that is shown by another name. */
const aliasOf = item => (nameOf(item) === item.id ? null : item.id);

/** "EarlyHours" becomes "Early hours". */
function spaced(name) {
  const words = { CurriculumIdle: 'Gaps for classes', ProfessorIdle: 'Gaps for professors', Lunch: 'No lunch break' }[name];
  return words ?? name.replace('Curriculum', 'Class').replace(/(?!^)[A-Z]/g, capital => ` ${capital.toLowerCase()}`);
}

function datesOf(term) {
  const range = term.start && term.end && dateFormat.formatRange(new Date(term.start), new Date(term.end));
  return dotted(range, term.everyWeeks > 1 && `every ${term.everyWeeks} weeks`);
}

function factsOf(owner) {
  return dotted(aliasOf(owner), owner.degree, owner.year && `Year ${owner.year}`, owner.campus, owner.type,
    owner.capacity && count(owner.capacity, 'seat'));
}
