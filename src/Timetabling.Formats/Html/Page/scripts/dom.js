// Builds elements. A string always becomes a text node, so no name can turn into markup.

const byId = id => document.getElementById(id);

/** h('a.link', { href }, 'text'). Children may be nested arrays. A child or an attribute that is null or false is left out. */
function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {}).filter(([, value]) => isPresent(value))) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name.startsWith('--')) element.style.setProperty(name, value);
    else element.setAttribute(name, value);
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity).filter(isPresent)) element.append(child);
  return element;
}

function isPresent(value) {
  return value !== undefined && value !== null && value !== false;
}
