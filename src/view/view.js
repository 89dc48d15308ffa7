// @ts-check
// The search, the folds and the menu of a define. It reads the page, and never writes markup.
"use strict";

(() => {
  const MOST_HIGHLIGHTS = 300;
  const NARROW = matchMedia("(max-width: 59.99rem)");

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
   * @param {Element} values
   * @returns {Element | null | undefined} the row that they fold under
   */
  function ownerOf(values) {
    const last = values.previousElementSibling?.lastElementChild;
    return last?.matches(".marks") ? last.previousElementSibling : last;
  }

  /**
   * @param {Element} values
   * @param {boolean} isOpen
   * @returns {void}
   */
  function fold(values, isOpen) {
    if (values.classList.contains("open") !== isOpen) {
      values.classList.toggle("open", isOpen);
      ownerOf(values)?.querySelector(".fold")?.setAttribute("aria-expanded", String(isOpen));
    }
  }

  /**
   * @param {Element} values
   * @returns {void}
   */
  function addFoldButton(values) {
    const count = values.querySelectorAll("tr:not(.marks)").length;
    const button = document.createElement("button");
    button.type = "button";
    button.className = "fold";
    button.textContent = `${count} value${count === 1 ? "" : "s"}`;
    button.setAttribute("aria-expanded", String(values.classList.contains("open")));
    button.addEventListener("click", () => fold(values, !values.classList.contains("open")));
    ownerOf(values)?.firstElementChild?.append(button);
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

  /** One define on the page. */
  class Define {
    /** @param {Element} root */
    constructor(root) {
      /**
       * @template {Element} T
       * @param {string} selector
       * @param {new () => T} type
       * @returns {T}
       */
      const find = (selector, type) => {
        const element = root.querySelector(selector);
        if (!(element instanceof type)) {
          throw new Error(`the define has no ${selector}`);
        }
        return element;
      };
      this.root = root;
      this.sections = find(".sections", HTMLElement);
      this.menu = find(".menu", HTMLDetailsElement);
      this.form = find("form", HTMLFormElement);
      this.input = find("input", HTMLInputElement);
      this.status = find("output", HTMLOutputElement);
      this.allValues = find("form button", HTMLButtonElement);
      this.folds = Array.from(root.querySelectorAll(".values"));
      this.links = new Map(Array.from(this.menu.querySelectorAll("a"), (link) => [link.hash.slice(1), link]));
      /** @type {Part[] | undefined} read when first needed */
      this.index = undefined;
      /** @type {Set<Element> | undefined} the folds that were open when the search began */
      this.openBefore = undefined;
    }

    /** @returns {void} */
    start() {
      this.folds.forEach(addFoldButton);
      this.form.addEventListener("submit", (event) => event.preventDefault());
      this.input.addEventListener("focus", () => setTimeout(() => this.parts()));
      this.input.addEventListener("input", () => {
        this.search();
        this.root.scrollIntoView();
      });
      show(this.allValues, this.folds.length > 0);
      this.allValues.addEventListener("click", () => {
        const isOpen = this.allValues.getAttribute("aria-pressed") !== "true";
        this.allValues.setAttribute("aria-pressed", String(isOpen));
        this.folds.forEach((values) => fold(values, isOpen));
      });
      const fitMenu = () => this.menu.toggleAttribute("open", !NARROW.matches);
      NARROW.addEventListener("change", fitMenu);
      this.links.forEach((link) => link.addEventListener("click", fitMenu));
      fitMenu();
      this.followReader();
      this.form.hidden = false;
    }

    /** @returns {Part[]} */
    parts() {
      return (this.index ??= readParts(this.sections, ""));
    }

    /** @returns {void} */
    search() {
      const words = plain(this.input.value).split(/\s+/).filter(Boolean);
      /** @type {Element[]} */
      const found = [];
      this.parts().forEach((part) => filter(part, words, found));
      const openBefore = this.openBefore ?? new Set(this.folds.filter((values) => values.matches(".open")));
      /** @type {Set<Element | null>} */
      const open = words.length ? new Set(found.map((element) => element.parentElement)) : openBefore;
      this.openBefore = words.length ? openBefore : undefined;
      for (const values of this.folds) {
        fold(values, open.has(values));
        // A variable that is found can still be unfolded.
        if (!open.has(values)) {
          Array.from(values.children).forEach((row) => show(row, !ownerOf(values)?.hasAttribute("hidden")));
        }
      }
      for (const [id, link] of this.links) {
        show(link.parentElement ?? link, !document.getElementById(id)?.hidden);
      }
      highlight(found, words);
      const count = `${found.length || "No"} match${found.length === 1 ? "" : "es"}`;
      this.status.value = words.length ? `${count} for “${this.input.value.trim()}”` : "";
    }

    /**
     * Ends a search that hides the element or a part of it, and opens its fold or its own values.
     * @param {Element} target
     * @param {boolean} keepsSearch if the target itself is shown
     * @returns {void}
     */
    reveal(target, keepsSearch) {
      if (this.input.value && (!keepsSearch || target.closest("[hidden]"))) {
        this.input.value = "";
        this.search();
      }
      const body = target.closest("tbody");
      for (const values of [body, body?.nextElementSibling]) {
        if (values?.matches(".values") && (values === body || ownerOf(values) === target)) {
          fold(values, true);
        }
      }
    }

    /**
     * Marks in the menu the section that is at the top of the window.
     * @returns {void}
     */
    followReader() {
      /** @type {Element | undefined} */
      let current;
      const observer = new IntersectionObserver(
        (entries) => {
          const section = entries.find((entry) => entry.isIntersecting)?.target.parentElement;
          const link = this.links.get(section?.id ?? "") ?? this.links.get(section?.parentElement?.id ?? "");
          if (link) {
            current?.removeAttribute("aria-current");
            current = link.closest("details:not([open], .menu)")?.previousElementSibling ?? link;
            current.setAttribute("aria-current", "location");
          }
        },
        { rootMargin: "-5% 0px -95% 0px" },
      );
      this.sections.querySelectorAll(".part").forEach((part) => observer.observe(part));
    }
  }

  /** @returns {void} */
  function startAll() {
    const defines = Array.from(document.querySelectorAll(".define"), (root) => new Define(root));
    defines.forEach((define) => define.start());

    /** @type {(hash: string, keepsSearch: boolean) => Element | null} */
    const reveal = (hash, keepsSearch) => {
      const target = document.getElementById(hash.slice(1));
      if (target) {
        defines.find(({ root }) => root.contains(target))?.reveal(target, keepsSearch);
      }
      return target;
    };
    // Before the browser follows the link, so that it finds its target.
    document.addEventListener("click", ({ target }) => {
      const link = target instanceof Element ? target.closest("a[href^='#']") : null;
      if (link instanceof HTMLAnchorElement) {
        reveal(link.hash, link.closest(".menu") !== null);
      }
    });
    const arrive = () => {
      const wasShown = document.getElementById(location.hash.slice(1))?.getClientRects().length;
      const target = reveal(location.hash, true);
      if (!wasShown) {
        target?.scrollIntoView();
      }
    };
    addEventListener("hashchange", arrive);
    arrive();

    document.addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof Element && event.target.matches("input, select, textarea");
      const inSight = defines.find(({ root }) => {
        const { top, bottom } = event.key === "/" ? root.getBoundingClientRect() : new DOMRect();
        return top < innerHeight && bottom > 1;
      });
      if (inSight && !isTyping && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        inSight.input.select();
        inSight.input.focus();
      }
    });
  }

  document.documentElement.classList.add("scripted");
  document.addEventListener("DOMContentLoaded", startAll);
})();
