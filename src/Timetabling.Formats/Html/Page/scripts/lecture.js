// The dialog that tells everything about one lecture.

const lectureDialog = byId('lecture');

function openLecture(lecture) {
  const terms = data.terms.filter(term => term.id && runsIn(lecture, term));
  const links = owners => owners.length > 0 && h('ul.inline', null, owners.map(owner => h('li', null, ownerLink(owner))));
  const rows = [
    ['When', whenOf(lecture)],
    ['Terms', terms.length > 0 && terms.map(term => h('div', null, nameOf(term), ' ', h('small', null, datesOf(term))))],
    ['Room', lecture.room && [ownerLink(lecture.room), h('small', null, factsOf(lecture.room))]],
    ['Professors', links(lecture.professors)],
    ['Classes', links(lecture.curricula)],
    ['Students', lecture.students && number(lecture.students)],
  ];
  fill(lectureDialog, h('article', null,
    h('button.close', { 'aria-label': 'Close', onclick: () => lectureDialog.close() }, '×'),
    h('p.eyebrow', null, `Lecture ${lecture.id}`),
    h('h2', { id: 'lecture-title', dir: 'auto' }, lecture.title),
    h('dl', null, rows.filter(([, value]) => value).map(([label, value]) => [h('dt', null, label), h('dd', null, value)])),
    lecture.violations.length > 0 && longList('ul.problems', lecture.violations, ({ message }) => h('li', null, message), 5)));
  lectureDialog.showModal();
}

const lectureButton = lecture => h('button.chip', { onclick: () => openLecture(lecture) }, lecture.id);

// The article fills the dialog, so a click on the dialog itself is one on its backdrop.
lectureDialog.addEventListener('click', ({ target }) => {
  if (target === lectureDialog || target.closest('a')) lectureDialog.close();
});
