// @ts-check
// The folds, the menu and the search box of a define. It follows search.js in the page.
"use strict";

const NARROW = matchMedia("(max-width: 59.99rem)");
const HIDDEN_BY_SEARCH = '[hidden=""]';

/**
 * @param {Element} values
 * @returns {Element | null | undefined} the row that they fold under
 */
function ownerOf(values) {
  const last = values.previousElementSibling?.lastElementChild;
  return last?.matches(".marks") ? last.previousElementSibling : last;
}

/**
 * Lets the browser's own Find see into a closed fold, if it can.
 * @param {Element} values
 * @returns {void}
 */
function keepFindable(values) {
  if (!values.classList.contains("open") && "onbeforematch" in document.body) {
    values.setAttribute("hidden", "until-found");
  } else {
    values.removeAttribute("hidden");
  }
}

/**
 * @param {Element} values
 * @param {boolean} isOpen
 * @returns {void}
 */
function fold(values, isOpen) {
  if (values.classList.contains("open") !== isOpen) {
    values.classList.toggle("open", isOpen);
    keepFindable(values);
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
  values.addEventListener("beforematch", () => {
    fold(values, true);
    // Chromium also asks for the row that an address names, and then may not scroll to it.
    const target = document.getElementById(location.hash.slice(1));
    if (values.contains(target)) {
      target?.scrollIntoView();
    }
  });
  keepFindable(values);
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
    // Put back anew, the parts are laid out only if they are then in sight, not if they were before.
    this.sections.remove();
    this.parts().forEach((part) => filter(part, words, found));
    this.root.append(this.sections);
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
    if (this.input.value && (!keepsSearch || target.closest(HIDDEN_BY_SEARCH))) {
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
    const wasShown = !document.getElementById(location.hash.slice(1))?.closest("[hidden], .values:not(.open)");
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
