// The view of room use: a heat map of the week, and a strip of the week for each room.

function roomsView() {
  const term = currentTerm();
  const all = ownersOf('Room');
  const { campus, type } = route();
  const rooms = all.filter(room => (!campus || room.campus === campus) && (!type || room.type === type));
  const facts = `${count(all.length, 'room')}, booked for ${percent(data.roomUsePercent)} of their open time`;
  return [
    heading({ title: 'Room use', facts },
      roomFilter(all, 'campus', 'All campuses'), roomFilter(all, 'type', 'All types'), termSwitcher(term)),
    rooms.length === 0 ? h('p', null, 'No room is of that campus and type.') : [
      panel(`Rooms in use, out of ${number(rooms.length)}`, h('div.scroller', { tabindex: 0 }, heatMap(rooms, term))),
      panel('Room by room, the busiest first',
        h('div.room.legend', { 'aria-hidden': 'true' }, h('span'), h('span.strip', null, data.days.map(day => h('span', null, day))),
          h('span.figure', null, data.terms.length > 1 ? 'All terms' : 'Booked')),
        longList('ol.rows', rooms.sort((a, b) => b.use.usePercent - a.use.usePercent), room => roomRow(room, term), 100)),
    ],
  ];
}

function roomFilter(rooms, field, everything) {
  const values = [...new Set(rooms.map(room => room[field]).filter(Boolean))].sort(collator.compare);
  const onchange = ({ target }) => { location.hash = linkToHere({ [field]: target.value }); };
  return values.length > 1 && h('select', { id: `filter-${field}`, 'aria-label': `Room ${field}`, onchange },
    h('option', { value: '' }, everything),
    values.map(value => h('option', { value, selected: value === route()[field] && '' }, value)));
}

function heatMap(rooms, term) {
  const busy = data.days.map(() => data.slots.map(() => new Set()));
  for (const room of rooms) {
    for (const { place } of placedIn(room, term)) {
      busy[place.day].slice(place.start, place.end).forEach(inUse => inUse.add(room));
    }
  }
  // The busiest slot is the darkest. Squaring spreads the shades over the busy end, where rooms run short.
  const peak = Math.max(1, ...busy.flat().map(inUse => inUse.size));
  const cell = day => ({ size }, slot) => h(size / peak > 0.84 ? 'td.hot' : 'td', {
    '--share': (size / peak) ** 2 * 0.9 + (size > 0 ? 0.1 : 0),
    title: `${whenOf({ place: { day, start: slot, end: slot + 1 } })}: ${percent(100 * size / rooms.length)} of the rooms`,
  }, size);
  return h('table.heat', null,
    h('tr', null, h('td'), data.slots.map(({ start }, slot) =>
      h('th', { scope: 'col', 'aria-label': clock(start) }, labelledSlots.includes(slot) && clock(start)))),
    data.days.map((name, day) => h('tr', null, h('th', { scope: 'row' }, name), busy[day].map(cell(day)))));
}

function roomRow(room, term) {
  const lectures = placedIn(room, term);
  return h('li.room', null,
    h('span.name', null, ownerLink(room), h('small', null, factsOf(room))),
    h('span.strip', { 'aria-hidden': 'true' }, data.days.map((_, day) => h('span', null,
      lectures.filter(({ place }) => place.day === day).map(({ place }) => h('i', stretch(place.start, place.end)))))),
    h('span.figure', null, percent(room.use.usePercent)));
}
