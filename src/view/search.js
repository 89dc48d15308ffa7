// @ts-check
// Finding words in a define, for view.js. It reads the page, and never writes markup.
/* exported readParts, filter, highlight */
"use strict";

const MOST_HIGHLIGHTS = 300;

/**
 * A table's row, or a section's facts, or its findings: what a search shows or hides as one.
 * @typedef {object} Unit
 * @property {Element[]} elements
 * @property {string} text its own, and the titles of all that it stands under
 * @property {Unit | null} parent the row that it folds under
 * @property {Element | null} values the fold that it is in
 */

/**
 * @typedef {object} Part
 * @property {Element} section
 * @property {string} title with those of the sections around it
 * @property {Unit[]} units
 * @property {Part[]} parts
 */

/**
 * Without letter case, and with the full-width and half-width forms of Japanese as one.
 * @param {string | null} text
 * @returns {string}
 */
function plain(text) {
  return (text ?? "").normalize("NFKC").toLowerCase();
}

/**
 * A change to an attribute costs layout even if it changes nothing.
 * @param {Element} element
 * @param {boolean} isShown
 * @returns {void}
 */
function show(element, isShown) {
  if (element.hasAttribute("hidden") === isShown) {
    element.toggleAttribute("hidden", !isShown);
  }
}

/**
 * @param {HTMLTableElement} table
 * @param {string} title
 * @returns {Unit[]}
 */
function readRows(table, title) {
  /** @type {Unit[]} */
  const units = [];
  /** @type {{unit: Unit, title: string}[]} the last row of each depth */
  const above = [];
  for (const body of table.tBodies) {
    const values = body.matches(".values") ? body : null;
    for (const row of body.querySelectorAll("tr")) {
      const text = plain(Array.from(row.querySelectorAll("p, pre"), (line) => line.textContent).join("\n"));
      if (row.matches(".marks")) {
        units[units.length - 1].elements.push(row);
        units[units.length - 1].text += text;
        continue;
      }
      const depth = values ? Number(row.style.getPropertyValue("--depth") || 1) : 0;
      const owner = depth ? above[depth - 1] : { unit: null, title };
      const unit = { elements: [row], text: `${owner.title}\n${text}\n`, parent: owner.unit, values };
      // With a dot, so that AE.AETERM finds the variable.
      const name = `${owner.title}.${text.split("\n", 1)[0]}`;
      unit.text += depth ? "" : name;
      above[depth] = { unit, title: name };
      units.push(unit);
    }
  }
  return units;
}

/**
 * @param {Element} parent
 * @param {string} outerTitle
 * @returns {Part[]}
 */
function readParts(parent, outerTitle) {
  return Array.from(parent.querySelectorAll(":scope > section"), (section) => {
    const [heading, ...blocks] = section.children[0].children;
    const name = heading.firstChild?.textContent?.trim() ?? "";
    // The titles at the top are ours, and would make "data" match every variable.
    const title = heading.matches("h2") ? "" : plain(`${outerTitle}\n${heading.textContent}\n${name}`);
    const units = blocks.flatMap((block) =>
      block instanceof HTMLTableElement
        ? readRows(block, title)
        : [{ elements: [block], text: `${title}\n${plain(block.textContent)}`, parent: null, values: null }],
    );
    return { section, title, units, parts: readParts(section, title) };
  });
}

/**
 * @param {Unit} unit
 * @returns {boolean}
 */
function isFacts(unit) {
  return unit.elements[0].matches("dl");
}

/**
 * Shows what has all the words, under its headings, and hides the rest.
 * @param {Part} part
 * @param {string[]} words
 * @param {Element[]} found gets what has them
 * @returns {boolean} whether the part is shown
 */
function filter(part, words, found) {
  /** @type {Set<Unit>} */
  const shown = new Set();
  for (const unit of part.units.filter(({ text }) => words.every((word) => text.includes(word)))) {
    found.push(unit.elements[0]);
    for (let /** @type {Unit | null} */ step = unit; step; step = step.parent) {
      shown.add(step);
    }
  }
  // Of a codelist or a result, the facts are of little use alone. A dataset would be too much.
  if (part.title && !part.section.matches(".new-page") && Array.from(shown).some(isFacts)) {
    part.units.forEach((unit) => shown.add(unit));
  }
  const shownParts = part.parts.filter((inner) => filter(inner, words, found));
  const isShown = shown.size + shownParts.length > 0 || words.every((word) => part.title.includes(word));
  show(part.section, isShown);
  if (!isShown) {
    return false;
  }
  for (const unit of part.units) {
    unit.elements.forEach((element) => show(element, shown.has(unit)));
  }
  const tables = new Set(Array.from(shown, (unit) => unit.elements[0].closest("table")));
  for (const table of part.section.children[0].querySelectorAll("table")) {
    show(table, tables.has(table));
  }
  const rowCount = Array.from(shown).filter((unit) => !unit.values || words.length).length;
  part.section.querySelector("div")?.style.setProperty("--rows", String(rowCount));
  return true;
}

/**
 * @param {Element[]} found
 * @param {string[]} words
 * @returns {void}
 */
function highlight(found, words) {
  if (!CSS.highlights) {
    return;
  }
  /** @type {Range[]} */
  const ranges = [];
  for (const element of words.length ? found.slice(0, MOST_HIGHLIGHTS) : []) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const text = plain(node.textContent);
      // Where the plain form has another length, its offsets are not the page's.
      for (const word of text.length === node.textContent?.length ? words : []) {
        const start = text.indexOf(word);
        if (start >= 0 && ranges.length < MOST_HIGHLIGHTS) {
          const range = new Range();
          range.setStart(node, start);
          range.setEnd(node, start + word.length);
          ranges.push(range);
        }
      }
    }
  }
  CSS.highlights.set("found", new Highlight(...ranges));
}
