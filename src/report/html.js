// @ts-check
// The search and the filters of the HTML report. It reads the page, and never writes markup.
"use strict";

/**
 * @typedef {object} Finding
 * @property {Element} card of its cause, which other findings may share
 * @property {string} severity
 * @property {string} rule
 * @property {string} family as the filter names it: "ref-*"
 * @property {string} dataset as the filter names it
 * @property {string} text all of it, in lower case
 */

/**
 * The filter's value for a dataset. "" means any, so a name, even the empty one, gets a prefix.
 * @param {string | undefined} name
 * @returns {string}
 */
function datasetValue(name) {
  return name === undefined ? "" : `=${name}`;
}

/**
 * @param {HTMLElement} element
 * @returns {Finding}
 */
function readFinding(element) {
  const { severity = "", rule = "", dataset } = element.dataset;
  const family = `${rule.split("-")[0]}-*`;
  const card = element.closest("li") ?? element;
  // A folded finding has only its name. The rest is as in its card, but for the other names.
  const shared = Array.from(card.querySelectorAll(":scope > :is(p, pre)"));
  const parts = card === element ? shared : [element, ...shared.filter((part) => !part.matches(".about"))];
  const text = [rule, ...parts.map((part) => part.textContent)].join(" ").toLowerCase();
  return { card, severity, rule, family, dataset: datasetValue(dataset), text };
}

/**
 * Offers each distinct value, with how often it occurs.
 * @param {HTMLSelectElement} select
 * @param {string[]} values
 * @param {(value: string) => string} label
 * @returns {void}
 */
function offer(select, values, label = (value) => value) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const value of values.sort()) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  select.add(new Option("All", ""));
  for (const [value, count] of counts) {
    select.add(new Option(`${label(value)} (${count})`, value));
  }
}

/**
 * Hides the causes that have no finding which meets the form, and says how many findings do.
 * @param {HTMLFormElement} form
 * @param {Finding[]} findings
 * @param {Element} status
 * @returns {void}
 */
function applyFilters(form, findings, status) {
  const fields = new FormData(form);
  const [search, severity, rule, dataset] = ["words", "severity", "rule", "dataset"].map((name) =>
    String(fields.get(name)),
  );
  const words = search.toLowerCase().split(/\s+/);
  const matching = findings.filter(
    (finding) =>
      (!severity || severity === finding.severity) &&
      (!rule || rule === finding.rule || rule === finding.family) &&
      (!dataset || dataset === finding.dataset) &&
      words.every((word) => finding.text.includes(word)),
  );
  const cards = new Set(matching.map((finding) => finding.card));
  for (const { card } of findings) {
    card.toggleAttribute("hidden", !cards.has(card));
  }
  const shown = matching.length;
  // What a filter finds must not stay out of sight.
  form.parentElement?.querySelector(".more")?.toggleAttribute("open", shown < findings.length);
  const total = `${findings.length} finding${findings.length === 1 ? "" : "s"}`;
  status.textContent = shown === findings.length ? total : `Filtered: ${shown} of ${total}`;
}

/**
 * @param {HTMLElement} article about one file
 * @returns {void}
 */
function addFilters(article) {
  const section = article.querySelector(".findings");
  const form = section?.querySelector("form");
  const status = section?.querySelector("[role=status]");
  if (!section || !form || !status) {
    return;
  }
  /** @type {NodeListOf<HTMLElement>} */
  const elements = section.querySelectorAll("[data-severity]");
  const findings = Array.from(elements, readFinding);
  /** @type {(name: string) => HTMLSelectElement} */
  const select = (name) => /** @type {HTMLSelectElement} */ (form.elements.namedItem(name));
  offer(select("severity"), findings.map((finding) => finding.severity));
  offer(select("rule"), findings.flatMap((finding) => [finding.family, finding.rule]));
  offer(
    select("dataset"),
    findings.map((finding) => finding.dataset),
    (value) => value.slice(1) || "No dataset",
  );

  const refresh = () => applyFilters(form, findings, status);
  form.addEventListener("input", refresh);
  form.addEventListener("submit", (event) => event.preventDefault());
  // The event comes before the fields are cleared.
  form.addEventListener("reset", () => setTimeout(refresh));

  // Without the script, these links lead to the first of their findings.
  article.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a[data-rule]");
    if (link instanceof HTMLElement) {
      event.preventDefault();
      form.reset();
      select("rule").value = link.dataset.rule ?? "";
      select("dataset").value = datasetValue(link.dataset.dataset);
      refresh();
      select("rule").focus({ preventScroll: true });
      section.scrollIntoView();
    }
  });
  form.hidden = false;
  refresh();
}

document.querySelectorAll("article").forEach(addFilters);
